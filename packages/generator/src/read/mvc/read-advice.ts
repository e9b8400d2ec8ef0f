import { Attributes } from "../constants/attributes.js";
import type { Component } from "../controllers/find-components.js";
import { findMarker } from "../controllers/hierarchy.js";
import type { Reading } from "../controllers/read-parameters.js";
import { ADVICE, ADVICE_ATTRIBUTES } from "../../model/decorators.js";
import { type ExceptionHandlerSite, readExceptionHandlers } from "./read-errors.js";
import { type ModelMethodSite, readModelMethods } from "./read-model-methods.js";

export interface Advice {
  /** Asked with no controller for a request that matched nothing. */
  readonly serves: (controller: Component | undefined) => boolean;
  readonly modelMethods: readonly ModelMethodSite[];
  readonly exceptionHandlers: readonly ExceptionHandlerSite[];
}

export function readAdvice(component: Component, reading: Reading): Advice {
  const marker = findMarker(component.stereotypes, ...ADVICE);
  const attributes = marker && new Attributes(marker, reading, ADVICE_ATTRIBUTES);
  const classes =
    attributes?.symbols("assignableTypes").flatMap(({ symbol }) => symbol.declarations ?? []) ?? [];
  const decorators =
    attributes
      ?.items("annotations")
      .flatMap((item) =>
        item.kind === "decorator"
          ? item.name
          : (attributes.refuse("annotations", item, "a decorator such as RestController") ?? []),
      ) ?? [];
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
