// Serves the generated router, with no option but those that a setup is about.
import { etaViews } from "@premap/runtime/eta";
import { HOST, ORIGIN, store, USERS, VIEWS } from "./application.js";

let count = 0;

function identify(_request, response, next) {
  response.setHeader("x-request-id", `${++count}`);
  return next();
}

const OPTIONS = {
  guarded: { filters: [identify], cors: { origins: [ORIGIN] } },
  page: { views: etaViews({ prefix: VIEWS }) },
};

export async function listen(routerFile, setup) {
  const { createRouter } = await import(routerFile);
  const router = createRouter({ beans: { Store: store, Users: USERS }, ...OPTIONS[setup] });
  if (setup === "bun")
    return globalThis.Bun.serve({ fetch: router.fetch, hostname: HOST, port: 0 });
  const { serve } = await import("@premap/runtime/node");
  return serve(router, { host: HOST, port: 0, batchWrites: setup === "batched" });
}
