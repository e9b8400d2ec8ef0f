// Each of these shows that a server does all the work that the others do.
import assert from "node:assert/strict";
import { ORDER, PADDED_ORDER, WRONG_ORDERS } from "../support/order.js";
import { fillIn } from "../support/rest-table.js";
import { ROWS, shownRow } from "../support/rows.js";
import { send } from "../support/send.js";
import { DEFAULT_LIMIT, ORIGIN, RESOURCES, ROUTES, ROWS_ON_A_PAGE } from "./application.js";

const SHOWN = ROWS.map(shownRow);

export async function checkApi(name, url) {
  const expect = async (method, target, sent, status, body) => {
    const answer = await send(url + target, method, sent);
    // This is how Elysia refuses a value.
    if (answer.status === 422) answer.status = 400;
    const request = { name, method, target, sent };
    assert.deepEqual({ request, ...answer }, { request, status, body: body ?? answer.body });
  };

  const stored = { id: 7, ...ORDER };
  const bodies = { find: SHOWN[42], list: SHOWN.slice(0, DEFAULT_LIMIT) };
  for (const { method, path, action, handler } of ROUTES) {
    const target = fillIn(path, () => "42");
    if (action === "create") await expect(method, target, ORDER, 201, stored);
    else await expect(method, target, undefined, 200, bodies[action] ?? { handler });
  }

  const { base } = RESOURCES.at(-1);
  await expect("GET", `${base}/%34%32`, undefined, 200, SHOWN[42]);
  await expect("GET", `${base}?limit=%3100`, undefined, 200, SHOWN);
  for (const wrong of ["/x", "/1.5", "?limit=x", "?limit=1.5"]) {
    await expect("GET", base + wrong, undefined, 400);
  }
  await expect("GET", "/api/v1/nothing", undefined, 404);
  await expect("POST", base, PADDED_ORDER, 201, stored);
  for (const wrong of ["{", ...WRONG_ORDERS]) await expect("POST", base, wrong, 400);
}

export async function checkGuarded(name, url) {
  const get = (id, headers) => fetch(`${url}/guarded/${id}`, { headers });
  const reader = { origin: ORIGIN, authorization: "Bearer ada" };
  const answer = await get(41, reader);
  assert.deepEqual(await answer.json(), SHOWN[42], name);
  assert.equal(answer.headers.get("access-control-allow-origin"), ORIGIN, name);
  assert.match(answer.headers.get("x-request-id"), /^\d+$/, name);

  const foreign = await get(41, { ...reader, origin: "https://other.example" });
  assert.equal(foreign.headers.get("access-control-allow-origin"), null, name);
  assert.equal((await get("x", reader)).status, 400, name);
  assert.equal((await get(41, {})).status, 401, name);
  assert.equal((await get(41, { authorization: "Bearer eve" })).status, 403, name);
}

/** Begins a session, and gives its cookie. */
export async function logIn(url, user) {
  const answer = await fetch(`${url}/login/${encodeURIComponent(user)}`, { method: "POST" });
  return answer.headers.getSetCookie()[0].split(";")[0];
}

export async function checkPage(name, url) {
  const cookies = { "&lt;ada&gt;": await logIn(url, "<ada>"), tom: await logIn(url, "tom") };
  for (const [user, cookie] of Object.entries(cookies)) {
    const answer = await fetch(`${url}/page`, { headers: { cookie } });
    const page = await answer.text();
    assert.equal(answer.headers.get("content-type"), "text/html; charset=utf-8", name);
    assert(page.includes(`Signed in as ${user}<`), `${name}: ${page}`);
    const emails = ROWS.slice(0, ROWS_ON_A_PAGE).map(({ email }) => email);
    assert.deepEqual(page.match(/[\w.]+@example\.com/g), emails, name);
  }
}
