import type { Interceptor } from "../../model/application.js";
import { Attributes } from "../constants/attributes.js";
import type { Component } from "../controllers/read-component.js";
import { findMarker } from "../markers/find-marker.js";
import type { Context } from "../project/context.js";
import { checkHooks, isGuard } from "./check-hooks.js";

/** In the order that they run. Names settle equal orders, so that moving a file changes nothing. */
export function readInterceptors(
  components: readonly Component[],
  context: Context,
): Interceptor[] {
  return components
    .flatMap((component) => {
      checkHooks(component, context);
      const marker = findMarker(component.stereotypes, "Interceptor");
      if (marker === undefined) return [];
      const attributes = new Attributes(marker, context, ["path", "exclude", "order"]);
      const order = attributes.one("order", "number")?.value ?? 0;
      return [
        {
          bean: component.name,
          isGuard: isGuard(component, context),
          at: component.at,
          path: attributes.strings("path"),
          exclude: attributes.strings("exclude"),
          order,
        },
      ];
    })
    .sort((a, b) => a.order - b.order || (a.bean < b.bean ? -1 : 1));
}
