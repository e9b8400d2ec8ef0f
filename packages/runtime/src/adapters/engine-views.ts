import type { ViewResolver } from "../api/view.js";
import { folderOf, viewFile, type ViewFiles } from "./view-files.js";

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
    render: (name, model, context) =>
      new Promise((resolve, reject) => {
        // Engines read their settings from the same object as the model, so ours go last.
        const options = {
          ...context,
          ...model,
          cache,
          settings: { views, "view cache": cache, "view engine": suffix.slice(1) },
        };
        Promise.resolve(
          engine(viewFile(views, name, suffix), options, (error, html = "") =>
            error
              ? reject(
                  error instanceof Error
                    ? error
                    : new Error("The engine failed.", { cause: error }),
                )
              : resolve(html),
          ),
        ).catch(reject);
      }),
  };
}
