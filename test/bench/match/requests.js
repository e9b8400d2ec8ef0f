import { seeded } from "../support/random.js";
import { fillIn } from "../support/rest-table.js";

/** Numbers, UUIDs and slugs. One value in twenty has to be decoded. */
function valueOf({ below, pick }) {
  const hex = (digits) => Array.from({ length: digits }, () => below(16).toString(16)).join("");
  const kind = below(20);
  if (kind === 0) return `${pick(["café", "new york", "東京"])} ${below(1000)}`;
  if (kind < 4) return [8, 4, 4, 4, 12].map(hex).join("-");
  if (kind < 8) return `${pick(["blue", "summer", "north"])}-${pick(["sale", "team"])}-${hex(3)}`;
  return String(below(1_000_000));
}

/** Requests spread evenly over the table, each with the answer that it must get. */
export function hitsOf(routes, count) {
  const random = seeded(1);
  return Array.from({ length: count }, () => {
    const { method, path, handler, variables: names } = random.pick(routes);
    const variables = Object.fromEntries(names.map((name) => [name, valueOf(random)]));
    const target = fillIn(path, (name) => encodeURIComponent(variables[name]));
    return { method, target, expected: { handler, variables } };
  });
}

/** The same requests, spoiled so that they leave the table at its root, in its middle and past its leaves. */
export function missesOf(hits) {
  const random = seeded(2);
  const spoilers = [
    () => random.pick(["/favicon.ico", "/robots.txt", `/assets/app-${random.below(9999)}.js`]),
    (target) => target.replace("/v1/", "/v2/"),
    (target) => target.replace(/^(\/\w+){4}/, "$&x"),
    (target) => `${target}/history/${random.below(9999)}/raw`,
  ];
  return hits.map(({ method, target }) => ({
    method,
    target: random.pick(spoilers)(target),
    expected: undefined,
  }));
}
