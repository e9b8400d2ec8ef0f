import { statusTitle } from "./problem.js";

/** What else an error answer carries. */
export interface ResponseStatusOptions {
  readonly cause?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
  /** More members for the problem's JSON. */
  readonly extensions?: Readonly<Record<string, unknown>>;
}

/** Throw it to answer with a status. The reason is sent to the client as the problem's `detail`. */
export class ResponseStatusException extends Error {
  readonly status: number;
  readonly reason: string | undefined;
  readonly headers: Readonly<Record<string, string>>;
  readonly extensions: Readonly<Record<string, unknown>>;

  constructor(status: number, reason?: string, options: ResponseStatusOptions = {}) {
    super(reason ?? statusTitle(status), "cause" in options ? { cause: options.cause } : undefined);
    this.name = new.target.name;
    this.status = status;
    this.reason = reason;
    this.headers = options.headers ?? {};
    this.extensions = options.extensions ?? {};
  }
}

/** 400: the body or the query cannot be decoded or parsed. */
export class HttpMessageNotReadableException extends ResponseStatusException {
  constructor(reason: string, cause?: unknown) {
    super(400, reason, { cause });
  }
}

/** 406: the answer cannot be written in any media type that the client accepts. */
export class HttpMediaTypeNotAcceptableException extends ResponseStatusException {
  constructor(reason: string) {
    super(406, reason);
  }
}

/** 415: the body's media type, charset or encoding cannot be read. */
export class HttpMediaTypeNotSupportedException extends ResponseStatusException {
  /** The media types that would have been taken, if the media type is what was wrong. */
  readonly supportedMediaTypes: readonly string[];

  /** The answer lists the types in Accept, and in Accept-Patch too if `method` is PATCH. */
  constructor(reason: string, supportedMediaTypes: readonly string[] = [], method?: string) {
    super(415, reason, { headers: acceptHeaders(supportedMediaTypes, method) });
    this.supportedMediaTypes = supportedMediaTypes;
  }
}

/** The headers in which a 415 says what to send instead. */
export function acceptHeaders(
  mediaTypes: readonly string[],
  method: string | undefined,
): Record<string, string> {
  if (mediaTypes.length === 0) return {};
  const accept = [...new Set(mediaTypes)].join(", ");
  return method === "PATCH" ? { accept, "accept-patch": accept } : { accept };
}

/** The 415 for a Content-Encoding, which names encodings where others name media types. */
export function unsupportedEncoding(encoding: string): HttpMediaTypeNotSupportedException {
  const error = new HttpMediaTypeNotSupportedException(
    `The Content-Encoding "${encoding}" is not supported. Use gzip or deflate.`,
  );
  return Object.assign(error, { headers: { "accept-encoding": "gzip, deflate" } });
}

/** 413 or 400: the request went past one of the router's `limits`. */
export class LimitExceededException extends ResponseStatusException {
  /** The limit's key in the `limits` option. */
  readonly limit: string;

  constructor(status: 400 | 413, limit: string, reason: string) {
    super(status, `${reason} (limits.${limit}).`, { extensions: { limit } });
    this.limit = limit;
  }
}

/** 413: a multipart body is larger than `limits.upload`. */
export class MaxUploadSizeExceededException extends LimitExceededException {
  constructor(bytes: number, limit = "upload") {
    super(413, limit, `The upload is larger than ${bytes} bytes`);
  }
}

/** 404: no mapping takes the request. */
export class NoHandlerFoundException extends ResponseStatusException {
  constructor(reason: string) {
    super(404, reason);
  }
}

/** 405: the path is mapped, but not for this method. */
export class HttpRequestMethodNotSupportedException extends ResponseStatusException {
  readonly supportedMethods: readonly string[];

  constructor(reason: string, supportedMethods: readonly string[]) {
    super(405, reason, { headers: { allow: supportedMethods.join(", ") } });
    this.supportedMethods = supportedMethods;
  }
}

/** 400: the request's parameters satisfy no mapping's `params`. */
export class UnsatisfiedServletRequestParameterException extends ResponseStatusException {
  constructor(reason: string) {
    super(400, reason);
  }
}

/** 400: a required request attribute, session attribute or model attribute is missing. */
export class ServletRequestBindingException extends ResponseStatusException {
  constructor(reason: string) {
    super(400, reason);
  }
}

/** 403: a page of another origin made a request that it may not. */
export class CrossOriginException extends ResponseStatusException {
  constructor(reason: string) {
    super(403, reason);
  }
}

/** 503: the session store failed, or did not answer in time. */
export class SessionStoreException extends ResponseStatusException {
  constructor(cause: unknown) {
    super(503, "The session store is unavailable.", { cause });
  }
}
