// A REST API of up to 20,000 routes: ten for each resource, five resources at a time in an area.
const words = (text) => text.trim().split(/\s+/);

const AREAS = words(`
  accounts billing catalog delivery events finance groups hiring identity journal knowledge legal
  marketing network orders payments quality reports support travel usage vendors warehouse admin
  analytics booking compliance content devices education fleet health insurance logistics media
  partners payroll retail security storage`);

const NOUNS = words(`
  users teams projects invoices products carts coupons shipments tickets articles authors branches
  budgets campaigns categories channels contacts contracts customers dashboards deployments
  documents domains employees exports folders imports issues jobs labels licenses locations members
  messages notes offers policies prices queues refunds releases reviews roles schedules sessions
  subscriptions tasks templates tokens webhooks`);

const ACTIONS = [
  ["list", "GET", ""],
  ["create", "POST", ""],
  ["search", "GET", "/search"],
  ["find", "GET", "/{id}"],
  ["replace", "PUT", "/{id}"],
  ["remove", "DELETE", "/{id}"],
  ["comments", "GET", "/{id}/comments"],
  ["comment", "POST", "/{id}/comments"],
  ["findComment", "GET", "/{id}/comments/{commentId}"],
  ["diff", "GET", "/{id}/versions/{version}/diff"],
];

const VARIABLE = /\{(\w+)\}/g;
const capitalized = (word) => word[0].toUpperCase() + word.slice(1);

export function resourcesOf(routeCount) {
  return Array.from({ length: routeCount / ACTIONS.length }, (_, at) => {
    const group = Math.floor(at / 5);
    const area = AREAS[group % AREAS.length];
    const pass = Math.floor(group / AREAS.length);
    const noun = NOUNS[((at % 5) + 5 * (pass + (group % AREAS.length))) % NOUNS.length];
    const name = capitalized(area) + capitalized(noun);
    const base = `/api/v1/${area}/${noun}`;
    const routes = ACTIONS.map(([action, method, tail]) => ({
      action,
      method,
      tail,
      handler: `${name}.${action}`,
      path: base + tail,
      variables: [...tail.matchAll(VARIABLE)].map(([, variable]) => variable),
    }));
    return { name, base, routes };
  });
}

export const routesOf = (routeCount) => resourcesOf(routeCount).flatMap(({ routes }) => routes);

/** A pattern as the peers spell it. */
export const withColons = (pattern) => pattern.replace(VARIABLE, ":$1");

export const fillIn = (pattern, valueOf) => pattern.replace(VARIABLE, (_, name) => valueOf(name));

/** Such as `Get`, for a decorator's name. */
export const verbOf = ({ method }) => capitalized(method.toLowerCase());
