import type { ViewResolver } from "../api/view.js";
import { fromCallback } from "../http/promises.js";
import { folderOf } from "./folder-of.js";
import { viewFile, type ViewFiles } from "./view-files.js";

/** What Express's `app.engine` takes, such as `ejs.renderFile` or `pug.__express`. */
export type ExpressEngine = (
  file: string,
  options: Record<string, unknown>,
  done: (error: unknown, html?: string) => void,
) => unknown;

/** Renders views with any engine that was written for Express. */
export function engineViews(
  engine: ExpressEngine,
  { prefix = "views", suffix = ".html", cache = true }: ViewFiles = {},
): ViewResolver {
  const views = folderOf(prefix);
  return {
    async render(name, model, context): Promise<string> {
      const file = viewFile(views, name, suffix);
      // Engines read their settings from the same object as the model, so ours go last.
      const options = {
        ...context,
        // Engines copy what they are given, which would lose these two as they are not enumerable.
        request: model["request"],
        session: model["session"],
        ...model,
        cache,
        settings: { views, "view cache": cache, "view engine": suffix.slice(1) },
      };
      const html = await fromCallback<string>("The engine", (done) => engine(file, options, done));
      return html ?? "";
    },
  };
}
