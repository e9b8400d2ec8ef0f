import type { Exchange } from "../http/exchange.js";
import { setHeader, stagedHeader, vary } from "../http/response-headers.js";
import { renderNamed } from "../mvc/render-named.js";
import { logError } from "./failure.js";

/** Turns a staged problem into a page, for a browser. If that fails, the problem stays. */
export async function showProblem(x: Exchange, view: string): Promise<void> {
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
