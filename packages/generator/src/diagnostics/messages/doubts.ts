/** Why a search could not finish: an inexact regex, its budget, or a request that cannot be sent. */
export type Doubt = "regex" | "size" | "unconfirmed";

/** The doubts that read the same whatever was asked. */
export const INEXACT_SEARCHES = {
  regex:
    "A regex here cannot be analysed exactly: it has a back-reference or a lookbehind, or is very large.",
  size: "There are too many combinations of patterns and conditions here to try them all.",
};
