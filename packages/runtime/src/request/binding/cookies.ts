import type { Check, Fields } from "./check.js";
import { gatherPairs, type Repeats } from "./sources.js";
import { cookiesOf } from "../../http/cookies.js";

export function fromCookie(check: Check, name: string): string | undefined {
  check.from("cookie");
  return cookiesOf(check.exchange)[name];
}

export function allFromCookie(check: Check, repeats: Repeats): Fields {
  const pairs = Object.entries(cookiesOf(check.exchange)).flatMap(([name, value = ""]) => [
    name,
    value,
  ]);
  return gatherPairs(check, "cookie", pairs, repeats);
}
