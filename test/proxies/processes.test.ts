import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { projectOf } from "../support/application.js";
import { eventually, overPort } from "../support/clients.js";
import { describeWithNginx, startNginx } from "../support/nginx.js";
import { launch } from "../support/processes.js";
import { REPOSITORY } from "../support/project.js";
import { freePort } from "../support/services.js";
import { SOURCE } from "./application.js";

const project = projectOf(SOURCE);
beforeAll(() => project.generate());

/** A program that serves the application, with code of its own before and after `serve`. */
function program(before = "", after = "") {
  return project.bundle(`
    import { serve } from "@premap/runtime/node";
    import { onExit } from "signal-exit";
    import onExit3 from "signal-exit-3";
    import { gate } from "./src/app.ts";
    import { createRouter } from "./src/router.gen.ts";
    gate.onNote = console.log;
    process.on("SIGWINCH", () => gate.open());
    // Like a pool of connections, this keeps the process from ending by itself.
    const pool = setInterval(() => server?.server.listening === false && console.log("closing"), 20);
    ${before};
    const router = createRouter({ trustProxy: 1, strictPaths: true });
    var server = await serve(router, { port: Number(process.argv[2]), host: "127.0.0.1" });
    ${after};
    console.log("port " + server.port);`);
}

async function start(main: string, port = 0) {
  const running = launch(process.execPath, [main, `${port}`]);
  return { ...running, port: Number((await running.printed(/port (\d+)/))[1]) };
}

/** Starts a program, and sends it SIGTERM while a handler is at work. */
async function interrupt(before: string, after = "") {
  const running = await start(await program(before, after));
  const answer = overPort(running.port)("/work");
  answer.catch(() => {});
  await running.printed(/entered/);
  running.child.kill("SIGTERM");
  await running.printed(/closing/);
  return { ...running, answer };
}

const HOOK = '() => void console.log("hook")';
const OWN_LISTENER = `process.once("SIGTERM", async () => {
  await server.close();
  await new Promise((resolve) => setTimeout(resolve, 50));
  console.log("own");
  clearInterval(pool);
})`;

test.each([
  ["signal-exit, loaded first", `onExit(${HOOK})`, "", "hook"],
  // Even with no server, only the version that was loaded last runs its hooks on `process.exit()`.
  ["both its versions, loaded last", "", `onExit(() => {}); onExit3(${HOOK})`, "hook"],
  ["a listener from before serve", OWN_LISTENER, "", "own"],
  ["a listener and signal-exit", OWN_LISTENER, `onExit(${HOOK})`, "own hook"],
])("with %s, SIGTERM lets everything finish in order", async (_name, before, after, last) => {
  const { child, answer, ended } = await interrupt(before, after);
  child.kill("SIGWINCH");
  expect((await answer).text).toBe("done");
  const { status, stdout } = await ended;
  const steps = stdout.match(/worked|destroyed|own|hook/g)?.join(" ");
  expect([status, steps]).toEqual([0, `worked destroyed ${last}`]);
});

test.each(["", `onExit(${HOOK})`])(
  "a second signal ends the process at once %s",
  async (before) => {
    const { child, ended } = await interrupt(before);
    child.kill("SIGINT");
    expect((await ended).stdout.includes("hook")).toBe(before !== "");
    expect(child.signalCode).toBe("SIGINT");
  },
);

describeWithNginx(() => {
  let main: string;
  let servers: Awaited<ReturnType<typeof start>>[];
  let nginx: Awaited<ReturnType<typeof startNginx>>;

  // nginx runs the configuration in the manual, with only its ports changed.
  beforeAll(async () => {
    main = await program();
    servers = [await start(main, await freePort()), await start(main, await freePort())];
    const page = readFileSync(join(REPOSITORY, "docs/deployment.md"), "utf8");
    const configuration = /```nginx\n(.*?)```/s.exec(page)![1]!;
    nginx = await startNginx((port) =>
      configuration
        .replace("listen 80;", `listen 127.0.0.1:${port};`)
        .replace(/:808([12])\b/g, (_port, number) => `:${servers[number - 1]!.port}`),
    );
  });

  test("the client's address and URL arrive, and what it forges does not", async () => {
    const headers = {
      host: "shop.example:8000",
      "x-forwarded-for": "192.0.2.66",
      "x-forwarded-proto": "https",
      "x-forwarded-host": "forged.example",
      "x-forwarded-port": "1",
      forwarded: "for=192.0.2.66;host=forged.example",
    };
    expect((await overPort(nginx.port)("/who", { headers })).json).toEqual({
      remoteAddress: "127.0.0.1",
      url: "http://shop.example:8000/who",
    });
  });

  test("an event arrives while its stream is open", async () => {
    const [response] = await once(get(`${nginx.url}/silence`), "response");
    expect(String(await once(response, "data"))).toBe("data: hello\n\n");
    response.destroy();
  });

  test("a rolling restart under load fails no request", async () => {
    const send = overPort(nginx.port);
    const failures: unknown[] = [];
    const answeredBy = new Map<number, number>();
    let isLoading = true;
    const client = async () => {
      for (let id = 0; isLoading && id < 3000; id++) {
        const answer = await send("POST /orders", { json: id });
        if (answer.status !== 200 || answer.json.id !== id) failures.push(answer.text);
        else answeredBy.set(answer.json.pid, (answeredBy.get(answer.json.pid) ?? 0) + 1);
      }
    };
    const load = Promise.all(Array.from({ length: 8 }, client));
    const allAreBusy = () =>
      eventually(() => servers.every(({ child }) => (answeredBy.get(child.pid!) ?? 0) > 50));

    for (const [at, { child, ended, port }] of [...servers].entries()) {
      await allAreBusy();
      child.kill("SIGTERM");
      expect((await ended).status).toBe(0);
      servers[at] = await start(main, port);
    }
    await allAreBusy();
    isLoading = false;
    await load;
    expect(failures, nginx.errorLog()).toEqual([]);
    expect(answeredBy.size).toBe(4);
  });
});
