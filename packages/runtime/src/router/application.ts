import type { encoders } from "../response/encoders.js";
import type { Class } from "../decorators/components.js";
import type { Dispatcher } from "../routing/dispatcher.js";
import type { Exchange } from "../http/exchange.js";
import type { Limits, RouterOptions } from "./options.js";

/** Stages the answer to a request. It returns a promise only if it has to wait. */
export type Handler = (exchange: Exchange) => void | Promise<void>;

/** What a generated module gives the runtime. Features that it does not use are left out. */
export interface Definition {
  readonly dispatcher: Dispatcher;
  /** One for each route, in the dispatcher's order. */
  readonly handlers: readonly Handler[];
  /** Reads a form whose fields decide the route. */
  readonly readForm?: (exchange: Exchange) => Promise<void>;
  /** Answers a CORS preflight request, if it is for one of these routes. */
  readonly preflight?: (exchange: Exchange, method: string) => boolean;
  /** Puts the global exception handlers around the answer to a request that matched nothing. */
  readonly advise?: (handler: Handler) => Handler;
  /** There whenever a mapping or a handler can name the answer's media type. */
  readonly encoders?: typeof encoders;
  /** Shows problems as pages. Only routers with views have it. */
  readonly errorPages?: (exchange: Exchange) => void;
  /** Error classes with `@ResponseStatus`, each before the classes it extends. */
  readonly errorStatuses?: readonly (readonly [type: Class, status: number, reason?: string])[];
  /** The classes whose instances a session may hold, by the name they are stored under. */
  readonly sessionClasses?: Readonly<Record<string, Class>>;
  /** Beans that implement `Converter`, by name. */
  readonly textConverters?: Readonly<Record<string, { convert(source: string): unknown }>>;
}

/** A definition with its options settled. */
export interface Application extends Definition {
  readonly options: RouterOptions;
  readonly basePath: string;
  readonly charset: string;
  readonly limits: Limits;
  /** The media type that each path suffix asks for. */
  readonly formats: ReadonlyMap<string, string> | undefined;
}

const MEBIBYTE = 1024 * 1024;

const DEFAULT_LIMITS: Limits = {
  body: 4 * MEBIBYTE,
  upload: 100 * MEBIBYTE,
  parts: 100,
  depth: 128,
  parameters: 10_000,
  formIndex: 1000,
  acceptEntries: 50,
};

const DEFAULT_FORMATS = {
  json: "application/json",
  xml: "application/xml",
  atom: "application/atom+xml",
  rss: "application/rss+xml",
};

export function configure(definition: Definition, options: RouterOptions): Application {
  const { favorPathExtension: formats, defaultCharset } = options;
  // An unknown charset should fail now, not on some later request.
  if (defaultCharset !== undefined) new TextDecoder(defaultCharset);
  if (options.errorView !== undefined && definition.errorPages === undefined) {
    throw new TypeError("errorView needs a router that has a handler with a view.");
  }
  return {
    ...definition,
    options,
    basePath: normalizePrefix(options.basePath ?? ""),
    charset: defaultCharset?.toLowerCase() ?? "utf-8",
    limits: settleLimits(options.limits ?? {}),
    formats: formats
      ? new Map(Object.entries(formats === true ? DEFAULT_FORMATS : formats))
      : undefined,
  };
}

/** A prefix as it appears in a URL: encoded, with a leading slash and no trailing one. */
export function normalizePrefix(prefix: string): string {
  if (/[?#;{}*\\]/.test(prefix))
    throw new TypeError(`The base path "${prefix}" must be a plain path.`);
  const segments = prefix.split("/").filter(Boolean);
  return segments.map((segment) => `/${encodeURI(decodeURI(segment))}`).join("");
}

function settleLimits(given: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(limits, name) || typeof value !== "number" || !(value >= 0)) {
      throw new TypeError(
        `limits.${name} is not valid. Give a number of 0 or more for any of: ${Object.keys(limits).join(", ")}.`,
      );
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}
