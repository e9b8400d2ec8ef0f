import { expect, test } from "@jest/globals";
import { FetchExchange } from "#runtime/adapters/fetch-exchange.js";
import { Check } from "#runtime/binding/check.js";
import { asUnknown } from "#runtime/binding/objects.js";
import { bodyValue, receiveBody } from "#runtime/converters/read-body-value.js";
import { configure } from "#runtime/router/application.js";

test.each([
  ["application/json", "data", { a: [1] }, { a: [1] }],
  ["application/json", "data", Buffer.from('{"a":1}'), { a: 1 }],
  ["application/json", "text", { a: 1 }, '{"a":1}'],
  ["application/x-www-form-urlencoded", "data", { a: { b: ["1", "2"] } }, { a: { b: ["1", "2"] } }],
  ["text/xml", "data", "<r><a>é</a></r>", { a: "é" }],
  ["text/plain; charset=latin1", "text", "é", "é"],
] as const)("%s that a host has parsed binds as %s", async (type, kind, parsed, value) => {
  const init = { method: "POST", headers: { "content-type": type }, body: "already consumed" };
  const x = new FetchExchange(
    configure({} as never, {}),
    new Request("http://localhost/", init),
    () => {},
  );
  x.parsedBody = parsed;
  const check = new Check(x);
  expect(
    asUnknown(bodyValue(check, "body", await receiveBody(x, "Body", kind)), check, ""),
  ).toEqual(value);
});
