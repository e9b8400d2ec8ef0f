import type { Exchange } from "../http/exchange.js";
import { logError } from "../http/log-error.js";
import { setHeader, stagedHeader, vary } from "../http/response-headers.js";
import { PAGE_TYPE, renderNamed } from "../mvc/render-named.js";
import { viewValues } from "./view-values.js";

/** Arranges for `errorView` to see the answer last, since saving the session can still fail. */
export function showErrorPage(exchange: Exchange): void {
  const { errorView } = exchange.app.options;
  if (errorView === undefined || (exchange.status < 400 && exchange.beforeEnd === undefined))
    return;
  exchange.runBeforeEnd(() => showProblem(exchange, errorView));
}

/** Turns a staged problem into a page, for a browser. If that fails, the problem stays. */
async function showProblem(exchange: Exchange, view: string): Promise<void> {
  const isProblem = stagedHeader(exchange, "content-type") === "application/problem+json";
  if (!isProblem || exchange.sent !== undefined || typeof exchange.body !== "string") return;
  vary(exchange, "Accept");
  if (!exchange.header("accept")?.includes("text/html")) return;
  try {
    const problem = JSON.parse(exchange.body) as Record<string, unknown>;
    exchange.body = await renderNamed(exchange, view, await viewValues(exchange, problem));
    setHeader(exchange, "content-type", PAGE_TYPE);
  } catch (error) {
    logError(exchange, error);
  }
}
