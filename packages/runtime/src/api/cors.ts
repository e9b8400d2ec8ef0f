/** Says whether pages of an origin, such as `https://app.example`, may call. */
export type OriginTest = (origin: string) => boolean | PromiseLike<boolean>;

/** What pages of other origins may do anywhere in a router. `@CrossOrigin` adds to it. */
export interface CorsOptions {
  /**
   * Such as `https://app.example` or `https://*.example`, or a function that decides. The default
   * is any origin, and an empty list allows none.
   */
  readonly origins?: string | readonly string[] | OriginTest | undefined;
  /** More origins, as in `@CrossOrigin`. */
  readonly originPatterns?: string | readonly string[] | undefined;
  /** The default is the methods that each mapping takes. */
  readonly methods?: string | readonly string[] | undefined;
  /** The default is any header. */
  readonly allowedHeaders?: string | readonly string[] | undefined;
  /** Response headers that the page may read. */
  readonly exposedHeaders?: string | readonly string[] | undefined;
  /** Whether cookies may be sent. This needs `origins`. */
  readonly allowCredentials?: boolean | undefined;
  /** Seconds for which a preflight may be cached. The default is 1800. */
  readonly maxAge?: number | undefined;
}

/**
 * The `cors` option or a handler's `@CrossOrigin`, once it has been checked. Origins and request
 * headers are in lower case. What was left out stays undefined, so that another policy can fill it in.
 */
export interface CorsPolicy {
  readonly origins?: readonly string[] | undefined;
  readonly methods?: readonly string[] | undefined;
  readonly allowedHeaders?: readonly string[] | undefined;
  readonly exposedHeaders?: readonly string[] | undefined;
  readonly allowCredentials?: boolean | undefined;
  readonly maxAge?: number | undefined;
}
