import type { Module } from "../../code/module.js";

/** Gives the state that an emitter keeps for each module. */
export function perModule<T>(create: (module: Module) => T): (module: Module) => T {
  const states = new WeakMap<Module, T>();
  return (module) => {
    const state = states.get(module) ?? create(module);
    states.set(module, state);
    return state;
  };
}
