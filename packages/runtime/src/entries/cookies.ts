// For generated routers that bind cookies. It is apart because it loads a library.
import type { Check, Fields } from "../binding/check.js";
import { gatherPairs, type Repeats } from "../binding/sources.js";
import { cookiesOf } from "../http/cookies.js";

export function fromCookie(c: Check, name: string): string | undefined {
  c.from("cookie");
  return cookiesOf(c.x)[name];
}

export function allFromCookie(c: Check, repeats: Repeats): Fields {
  const pairs = Object.entries(cookiesOf(c.x)).flatMap(([name, value = ""]) => [name, value]);
  return gatherPairs(c, "cookie", pairs, repeats);
}
