/** What routing may ask of a request. Header names are in lower case. */
export interface RoutingRequest {
  readonly method: string;
  /** The path and query as they were sent, without the base path. */
  readonly target: string;
  /** Whether there is a Transfer-Encoding, or a Content-Length above 0. */
  readonly hasBody: boolean;
  /** Whether a URL-encoded POST body holds parameters that have not been read yet. */
  readonly formPending: boolean;
  /** Every value of a header, joined with commas. */
  header(name: string): string | undefined;
  /** The first value of a header that may have been sent several times. */
  firstHeader(name: string): string | undefined;
  /** The first value of a request parameter. */
  parameter(name: string): string | undefined;
}

/** The handler that a request goes to. */
export interface RouteMatch {
  /** Such as `PetController.find`. */
  readonly handler: string;
  /** The path variables, decoded. */
  readonly variables: Record<string, string>;
}

export interface Match extends RouteMatch {
  /** The route's position among those that the dispatcher was built from. */
  readonly route: number;
  /** The pattern that matched, as merged: without a suffix or slash that an option added. */
  readonly pattern: string;
  /** The end of the decoded path that only an option let through: a suffix, `/`, or nothing. */
  readonly added: string;
  /** Each variable's first and last path segment. Left out where the pattern alone tells. */
  readonly places?: () => readonly Place[];
  /** The request headers that could have chosen another route on this path, or a miss. */
  readonly vary?: readonly string[];
}

/** A variable's name, and the positions of the first and last path segment that it lies in. */
export type Place = readonly [name: string, first: number, last: number];

/**
 * Why a request goes to no handler: a malformed `target`, the condition that left no mapping, or
 * a `tie`. `form` is no answer yet: read the form, and ask again.
 */
export type MissReason =
  | "target"
  | "path"
  | "method"
  | "consumes"
  | "produces"
  | "params"
  | "headers"
  | "version"
  | "tie"
  | "form";

export interface Miss {
  readonly route: -1;
  readonly reason: MissReason;
  /** 200 for an OPTIONS request that `allow` answers. */
  readonly status: number;
  /** A sentence for the client; for a tie, for the log. */
  readonly detail: string;
  readonly allow?: readonly string[];
  /** For a 415, the media types that the mappings on the path consume. */
  readonly consumable?: readonly string[];
  /** The limit that the request went over. */
  readonly limit?: "acceptEntries";
  /** The routes that tie. */
  readonly tied?: readonly number[];
  /** The request headers that could have chosen a route on this path, or another miss. */
  readonly vary?: readonly string[];
}

/** Headers as `router.match` takes them. */
export type HeaderSource =
  | Readonly<Record<string, string | readonly string[] | undefined>>
  | { get(name: string): string | null };

/** A router's precompiled routing table, with the code that walks it. */
export interface Dispatcher {
  readonly resolve: (request: RoutingRequest, maxAcceptEntries: number) => Match | Miss;
  readonly match: (
    method: string,
    target: string,
    headers?: HeaderSource,
  ) => RouteMatch | undefined;
}
