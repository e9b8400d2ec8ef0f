import type { Exchange, Slot } from "./exchange.js";

const ATTRIBUTES: Slot<Map<string, unknown>> = {};

export function attributesOf(exchange: Exchange): Map<string, unknown> {
  return exchange.get(ATTRIBUTES) ?? exchange.set(ATTRIBUTES, new Map<string, unknown>());
}
