import { ResponseStatusException } from "../http/errors.js";
import type { Exchange } from "../http/exchange.js";

export const PAGE_TYPE = "text/html; charset=utf-8";

/** Renders a view by its name, with the application's `views`. */
export async function renderNamed(
  exchange: Exchange,
  name: string,
  values: Record<string, unknown>,
): Promise<string> {
  const { views } = exchange.app.options;
  if (views === undefined)
    throw new Error(
      `The view ${JSON.stringify(name)} cannot be rendered: createRouter was given no \`views\`. For a body, use @ResponseBody or @RestController.`,
    );
  if (/(^|[/\\])\.\.([/\\]|$)|\0/.test(name))
    throw new Error(`The view name ${JSON.stringify(name)} would leave the views folder.`);
  try {
    return await views.render(name, values, { basePath: exchange.basePath });
  } catch (cause) {
    if (cause instanceof ResponseStatusException) throw cause;
    throw new Error(
      `The view ${JSON.stringify(name)} could not be rendered: ${(cause as Partial<Error> | undefined)?.message ?? String(cause)}`,
      { cause },
    );
  }
}
