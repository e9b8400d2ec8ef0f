// Shows a form, or an object that the model holds, to a checker as if it were a plain object.

import type { Fields } from "../binding/check.js";

/**
 * An object whose properties are read when a checker asks for them. It is a proxy, because only the
 * type knows which names are fields, and a getter has no own key that could be listed.
 */
export function lazyFields(read: (name: string) => unknown, listNames: () => string[]): Fields {
  return new Proxy<Fields>(
    {},
    {
      get: (_, name) => read(String(name)),
      ownKeys: listNames,
      getOwnPropertyDescriptor: (_, name) =>
        read(String(name)) === undefined ? undefined : { enumerable: true, configurable: true },
    },
  );
}

/** An object's own field or its class's getter, but not what every object has, such as `toString`. */
export function readField(object: unknown, name: string): unknown {
  if (typeof object !== "object" || object === null) return undefined;
  return Object.hasOwn(object, name) || !(name in {}) ? (object as Fields)[name] : undefined;
}
