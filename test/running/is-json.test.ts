import { expect, test } from "vitest";
import { isJson } from "#runtime/http/is-json.js";

test.each([
  ["application/json", true],
  [" Application/JSON ; charset=utf-8", true],
  ["application/problem+json", true],
  ["application/*+json", true],
  ["model/gltf+json", true],
  ["application/json-seq", false],
  ["application/x-ndjson", false],
  ["application/jsonl", false],
  ["text/json", true],
  ['text/plain; profile="a+json"', false],
  ["text/plain; profile=a+json", false],
  ["", false],
])("whether %j is JSON: %s", (mediaType, expected) => {
  expect(isJson(mediaType)).toBe(expected);
});
