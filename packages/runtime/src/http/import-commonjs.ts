// busboy and send are CommonJS, and call `require("node:stream")` as they load. When esbuild bundles
// an application into an ES module, it gives them a stand-in for `require`, which calls a global
// `require` if there is one and otherwise throws. So in such a bundle, and only while one of them
// loads, there is a global `require` for Node's own modules. Everywhere else this does nothing.

let loading = 0;

/** Imports a CommonJS library that needs Node's modules: `importCommonJs(() => import("x"))`. */
export async function importCommonJs<T>(load: () => Promise<T>): Promise<T> {
  // An ES module that is not bundled has no `require`, and a real one has `resolve`.
  const hasStandIn = typeof require === "function" && typeof require.resolve !== "function";
  if (!hasStandIn) return load();

  loading++;
  Reflect.set(globalThis, "require", (name: string) => process.getBuiltinModule(name));
  try {
    return await load();
  } finally {
    loading--;
    if (loading === 0) Reflect.deleteProperty(globalThis, "require");
  }
}
