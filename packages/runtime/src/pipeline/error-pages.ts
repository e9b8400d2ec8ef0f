import type { Exchange, Slot } from "../http/exchange.js";
import { logError } from "../http/log-error.js";
import { setHeader, stagedHeader, vary } from "../http/response-headers.js";
import { PAGE_TYPE, renderNamed } from "../mvc/render-named.js";
import { viewValues } from "./view-values.js";

/** The problem that was last tried as a page, so that one that fails is not tried for each filter. */
const TRIED: Slot<string | undefined> = {};

/** Turns a staged problem into the page of `errorView`, for a browser. If that fails, the problem stays. */
export function showErrorPage(exchange: Exchange): void | Promise<void> {
  const { errorView } = exchange.app.options;
  const { status, body, sent } = exchange;
  if (errorView === undefined || status < 400 || sent !== undefined) return;
  const isProblem = stagedHeader(exchange, "content-type") === "application/problem+json";
  if (!isProblem || typeof body !== "string") return;
  vary(exchange, "Accept");
  if (!exchange.header("accept")?.includes("text/html") || exchange.get(TRIED) === body) return;
  exchange.set(TRIED, body);
  return renderProblem(exchange, errorView, body);
}

async function renderProblem(exchange: Exchange, view: string, json: string): Promise<void> {
  try {
    const problem = JSON.parse(json) as Record<string, unknown>;
    exchange.body = await renderNamed(exchange, view, await viewValues(exchange, problem));
    setHeader(exchange, "content-type", PAGE_TYPE);
    exchange.set(TRIED, undefined);
  } catch (error) {
    logError(exchange, error);
  }
}
