import assert from "node:assert/strict";
import { ORDER, PADDED_ORDER, WRONG_ORDERS } from "../support/order.js";
import { fillIn } from "../support/rest-table.js";
import { send } from "../support/send.js";
import { DEFAULT_LIMIT, itemOf, RESOURCES } from "./application.js";

/** Shows that a server has every route, and does all the work that the others do. */
export async function checkAnswers(name, url) {
  const expect = async (method, target, sent, status, body) => {
    const answer = await send(url + target, method, sent);
    const request = { name, method, target, sent };
    assert.deepEqual({ request, ...answer }, { request, status, body: body ?? answer.body });
  };

  for (const { method, path, action, handler } of RESOURCES.flatMap(({ routes }) => routes)) {
    const target = fillIn(path, () => "42");
    if (action === "find") await expect(method, `${target}?limit=5`, undefined, 200, itemOf(42, 5));
    else if (action === "create") await expect(method, target, ORDER, 201, ORDER);
    else await expect(method, target, undefined, 200, { handler });
  }

  const { base } = RESOURCES.at(-1);
  await expect("GET", `${base}/7`, undefined, 200, itemOf(7, DEFAULT_LIMIT));
  await expect("GET", `${base}/%34%32?a=b&limit=%35`, undefined, 200, itemOf(42, 5));
  for (const wrong of ["x", "1.5", "7?limit=x", "7?limit=1.5"]) {
    await expect("GET", `${base}/${wrong}`, undefined, 400);
  }
  await expect("GET", "/api/v1/nothing", undefined, 404);
  await expect("POST", base, PADDED_ORDER, 201, ORDER);
  for (const wrong of ["{", ...WRONG_ORDERS]) await expect("POST", base, wrong, 400);
}
