// The names by which tools list and call an operation: its id, its tags and its summary.
import type { Handler } from "../../model/application.js";
import type { Route } from "../../routing/mappings/route.js";
import { KEYS, Names } from "../code/names.js";
import type { Schema } from "./json-schema.js";

/** One operation, by the route that comes first in it. */
interface Named {
  readonly route: Route<Handler>;
  readonly method: string;
}

/** `PetController.find` gives `PetController_find`, and a second one `PetController_find_2`. */
export function operationIds<T extends Named>(operations: readonly T[]): Map<T, string> {
  const ids = new Names([], { ...KEYS, separator: "_" });
  const idOf = ({ route: { handler, methods }, method }: T): string => {
    const own = handler.tags?.operationId?.value ?? handler.id.replace(/[^\p{L}\d_-]+/gu, "_");
    return ids.claim(methods.length === 1 ? own : `${own}_${method.toLowerCase()}`);
  };
  // An id that the author has chosen is never the one that gets a number.
  const isStated = ({ route }: T): boolean => route.handler.tags?.operationId !== undefined;
  const ordered = [...operations.filter(isStated), ...operations.filter((one) => !isStated(one))];
  return new Map(ordered.map((operation) => [operation, idOf(operation)]));
}

export function tagsOf({ tags, controller }: Handler): readonly string[] {
  return tags?.tags.length ? tags.tags : [controller.name];
}

/** The document's list of tags. A controller's own tag takes its description. */
export function listTags(handlers: readonly Handler[]): Schema[] {
  const descriptions = new Map<string, string | undefined>();
  for (const handler of handlers) {
    const { controller, tags } = handler;
    for (const name of tagsOf(handler)) {
      const isOwn = name === (tags?.controllerTag ?? controller.name);
      const description = isOwn ? controller.documentation.description : undefined;
      descriptions.set(name, descriptions.get(name) ?? description);
    }
  }
  return [...descriptions].map(([name, description]) => ({ name, description }));
}

/** `@summary`, or the JSDoc's first sentence, or else the method's name in words: "Find by owner". */
export function summaryOf({ tags, documentation, method }: Handler): string {
  const sentence = documentation.description?.split(/(?<=[.!?])\s|\n\n/)[0]?.replace(/\s+/g, " ");
  const words = method
    .replace(/(?<=[\p{Ll}\d])\p{Lu}(?!\p{Lu})/gu, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|_+/gu, " ")
    .trim();
  return tags?.summary ?? sentence ?? (words.charAt(0).toUpperCase() + words.slice(1) || method);
}
