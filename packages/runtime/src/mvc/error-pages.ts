import type { Exchange } from "../http/exchange.js";
import { setHeader, stagedHeader, vary } from "../http/response-headers.js";
import { renderNamed } from "./render-named.js";
import { logError } from "../router/failure.js";

/** Arranges for `errorView` to see the answer last, since saving the session can still fail. */
export function errorPages(x: Exchange): void {
  const { errorView } = x.app.options;
  if (errorView === undefined || (x.status < 400 && x.beforeEnd === undefined)) return;
  (x.beforeEnd ??= []).push(() => showProblem(x, errorView));
}

/** Turns a staged problem into a page, for a browser. If that fails, the problem stays. */
async function showProblem(x: Exchange, view: string): Promise<void> {
  const isProblem = stagedHeader(x, "content-type") === "application/problem+json";
  if (!isProblem || x.sent !== undefined || typeof x.body !== "string") return;
  vary(x, "Accept");
  if (!x.header("accept")?.includes("text/html")) return;
  try {
    x.body = await renderNamed(x, view, JSON.parse(x.body) as Record<string, unknown>);
    setHeader(x, "content-type", "text/html; charset=utf-8");
  } catch (error) {
    logError(x, error);
  }
}
