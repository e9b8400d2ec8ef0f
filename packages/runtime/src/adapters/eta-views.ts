import { relative } from "node:path";
import { Eta } from "eta";
import type { ViewResolver } from "../api/view.js";
import { folderOf } from "./folder-of.js";
import { viewFile, type ViewFiles } from "./view-files.js";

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
  return {
    render: (name, model, context) =>
      eta.render(`./${relative(views, viewFile(views, name, suffix))}`, { ...context, ...model }),
  };
}
