import type { RouterOptions } from "../api/router-options.js";
import { inRanges } from "./address-ranges.js";

/** Whether to believe what the proxy at an address says. Hop 0 is the other end of the socket. */
export type ProxyTrust = (address: string, hop: number) => boolean;

/** Reads the `trustProxy` option as Express reads "trust proxy". Undefined trusts nobody. */
export function settleTrust(option: RouterOptions["trustProxy"]): ProxyTrust | undefined {
  if (!option && !Number.isNaN(option)) return undefined;
  if (option === true) return () => true;
  if (typeof option === "function") return option;
  if (typeof option === "number" && Number.isInteger(option) && option > 0)
    return (_address, hop) => hop < option;
  const entries: unknown = typeof option === "string" ? option.split(",") : option;
  if (Array.isArray(entries)) return inRanges(entries.map((entry) => String(entry).trim()));
  throw new TypeError(
    "trustProxy must be true, a whole number of proxies, or a list of their addresses and ranges.",
  );
}
