import { relative } from "node:path";
import { Eta } from "eta";
import type { ViewResolver } from "../api/view.js";
import { folderOf } from "./folder-of.js";
import { viewFile, type ViewFiles } from "./view-files.js";

/** The key under which a template's data carries the model that it was copied from. */
const MODEL = Symbol("model");

/** Renders views with Eta. `<%= %>` escapes, and the model is `it`. The default suffix is `.eta`. */
export function etaViews({
  prefix = "views",
  suffix = ".eta",
  cache = true,
}: ViewFiles = {}): ViewResolver {
  const views = folderOf(prefix);
  const eta = new Eta({
    views,
    cache,
    autoEscape: true,
    defaultExtension: suffix,
    cacheFilepaths: false,
  });
  // Eta copies the data for each layout and partial, which loses what is not enumerable. It renders
  // those through this method, so here they get it back.
  const render = eta.render.bind(eta);
  eta.render = (template, data, meta) => render(template, withHiddenValues(data), meta);
  return {
    render: (name, model, context) =>
      eta.render(`./${relative(views, viewFile(views, name, suffix))}`, {
        ...context,
        ...model,
        [MODEL]: model,
      }),
  };
}

/** Gives a copy of the model those of its properties that copying skips, such as `request`. */
function withHiddenValues(data: { [MODEL]?: object }): object {
  const properties = Object.getOwnPropertyDescriptors(data[MODEL] ?? {});
  for (const [name, property] of Object.entries(properties)) {
    if (!Object.hasOwn(data, name)) Object.defineProperty(data, name, property);
  }
  return data;
}
