import { ADVICE, ADVICE_ATTRIBUTES } from "../../model/decorators.js";
import { Attributes } from "../constants/attributes.js";
import type { Component } from "../controllers/read-component.js";
import type { Reading } from "../controllers/read-parameters.js";
import { findMarker } from "../markers/find-marker.js";
import { type ExceptionHandlerSite, readExceptionHandlers } from "./read-exception-handlers.js";
import { type ModelMethodSite, readModelMethods } from "./read-model-methods.js";

/** A `@ControllerAdvice`, whose methods are shared by the controllers that it serves. */
export interface Advice {
  /** Whether it applies to a controller. `undefined` stands for a request that matched no mapping. */
  readonly serves: (controller: Component | undefined) => boolean;
  readonly modelMethods: readonly ModelMethodSite[];
  readonly exceptionHandlers: readonly ExceptionHandlerSite[];
}

export function readAdvice(component: Component, reading: Reading): Advice {
  const marker = findMarker(component.stereotypes, ...ADVICE);
  const attributes = marker && new Attributes(marker, reading, ADVICE_ATTRIBUTES);
  const classes =
    attributes?.symbols("assignableTypes").flatMap(({ symbol }) => symbol.declarations ?? []) ?? [];
  const decorators: string[] = [];
  for (const item of attributes?.items("annotations") ?? []) {
    if (item.kind === "decorator") decorators.push(item.name);
    else attributes?.refuse("annotations", item, "a decorator such as RestController");
  }
  return {
    serves(controller): boolean {
      if (classes.length + decorators.length === 0) return true;
      if (controller === undefined) return false;
      return (
        controller.chain.some((link) => classes.includes(link)) ||
        findMarker(controller.markers, ...decorators) !== undefined
      );
    },
    modelMethods: readModelMethods(component, [], reading),
    exceptionHandlers: readExceptionHandlers(component, reading),
  };
}
