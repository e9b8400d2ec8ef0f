import type * as cookies from "./cookies.js";
import { lazily } from "./promises.js";

/** The functions that read and set cookies. */
export type CookieFunctions = typeof cookies;

/** Loads them, and the library behind them, when a request first needs a cookie. */
export const loadCookies = lazily<CookieFunctions>(() => import("./cookies.js"));
