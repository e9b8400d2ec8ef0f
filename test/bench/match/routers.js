// Each router's `find` gives its own kind of result, with named and decoded variables, or nothing.
// `read` turns that into a common form for checking, and is never timed.
import { withColons } from "../support/rest-table.js";

const decode = (value) => (value.includes("%") ? decodeURIComponent(value) : value);

function rou3(compiled) {
  return async (routes) => {
    const { createRouter, addRoute, findRoute } = await import("rou3");
    const { compileRouter } = await import("rou3/compiler");
    const router = createRouter();
    for (const route of routes) addRoute(router, route.method, withColons(route.path), route);
    const lookUp = compiled
      ? compileRouter(router)
      : (method, path) => findRoute(router, method, path);
    return {
      find(method, path) {
        const found = lookUp(method, path);
        if (found?.params !== undefined && path.includes("%")) {
          for (const name in found.params) found.params[name] = decode(found.params[name]);
        }
        return found;
      },
      read: ({ data, params }) => [data.handler, params],
    };
  };
}

/** Hono's routers leave naming and decoding to its request object, which does as this does. */
function hono(makeRouter) {
  return async (routes) => {
    const router = await makeRouter();
    for (const route of routes) router.add(route.method, withColons(route.path), route);
    return {
      find(method, path) {
        const [handlers, captures] = router.match(method, path);
        if (handlers.length === 0) return undefined;
        const [route, places] = handlers[0];
        const params = {};
        for (const name of route.variables) {
          params[name] = decode(captures ? captures[places[name]] : places[name]);
        }
        return { route, params };
      },
      read: ({ route, params }) => [route.handler, params],
    };
  };
}

/**
 * Hono's fastest router refuses `/search` beside `/:id`, so on this table an application gets its
 * trie. Here it is given only the routes with variables; it would look up the rest first anyway.
 */
async function regExpRouter() {
  const router = new (await import("hono/router/reg-exp-router")).RegExpRouter();
  const fixed = { GET: new Map(), POST: new Map(), PUT: new Map(), DELETE: new Map() };
  return {
    add(method, path, route) {
      if (route.variables.length > 0) router.add(method, path, route);
      else fixed[method].set(path, [[[route]]]);
    },
    match: (method, path) => fixed[method].get(path) ?? router.match(method, path),
  };
}

export const ROUTERS = {
  async premap(_routes, generated) {
    const { createRouter } = await import(generated);
    return { find: createRouter().match, read: ({ handler, variables }) => [handler, variables] };
  },

  async memoirist(routes) {
    const { Memoirist } = await import("memoirist");
    const router = new Memoirist({ onParam: decode });
    for (const route of routes) router.add(route.method, withColons(route.path), route);
    return {
      find: (method, path) => router.find(method, path),
      read: ({ store, params }) => [store.handler, params],
    };
  },

  "rou3-compiled": rou3(true),
  rou3: rou3(false),

  async "find-my-way"(routes) {
    const { default: findMyWay } = await import("find-my-way");
    const router = findMyWay();
    for (const route of routes) router.on(route.method, withColons(route.path), () => {}, route);
    return {
      find: (method, path) => router.find(method, path),
      read: ({ store, params }) => [store.handler, params],
    };
  },

  hono: hono(async () => new (await import("hono")).Hono().router),
  "hono-regexp": hono(regExpRouter),
};
