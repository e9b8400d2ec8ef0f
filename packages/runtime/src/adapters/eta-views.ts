import { relative } from "node:path";
import { Eta } from "eta";
import type { ViewResolver } from "../api/view.js";
import { RecentMap } from "../http/recent-map.js";
import { folderOf } from "./folder-of.js";
import { viewFile, type ViewFiles } from "./view-files.js";

/** The key under which a template's data carries the model that it was copied from. */
const MODEL = Symbol("model");

/** How many paths are remembered. A view's name may come from the request, so there has to be a limit. */
const MAX_PATHS = 1000;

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
  // Working out a file's path takes longer than rendering a small page.
  const files = new RecentMap<string>(MAX_PATHS);
  const resolvePath = eta.resolvePath.bind(eta);
  eta.resolvePath = (path, from) =>
    remember(files, `${from?.filepath ?? ""}\0${path}`, () => resolvePath(path, from));
  const paths = new RecentMap<string>(MAX_PATHS);
  const pathOf = (name: string): string =>
    remember(paths, name, () => `./${relative(views, viewFile(views, name, suffix))}`);
  return {
    // The key comes first, since Node 20 is slow to add to an object that begins with a spread.
    render: (name, model, context) =>
      eta.render(pathOf(name), { [MODEL]: model, ...context, ...model }),
  };
}

function remember(known: Map<string, string>, key: string, find: () => string): string {
  let value = known.get(key);
  if (value === undefined) {
    value = find();
    known.set(key, value);
  }
  return value;
}

/** Gives a copy of the model those of its properties that copying skips, such as `request`. */
function withHiddenValues(data: { [MODEL]?: object }): object {
  const model = data[MODEL] ?? {};
  for (const name of Object.getOwnPropertyNames(model)) {
    if (Object.hasOwn(data, name)) continue;
    const property = Object.getOwnPropertyDescriptor(model, name) as PropertyDescriptor;
    Object.defineProperty(data, name, property);
  }
  return data;
}
