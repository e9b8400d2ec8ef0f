import type { CorsOptions } from "./cors.js";
import type { Filter } from "./filter.js";
import type { HttpMessageConverter } from "./message-converter.js";
import type { MessageSource } from "./message-source.js";
import type { ViewResolver } from "./view.js";
import type { SessionOptions } from "./session-store.js";

/** How much a request may hold. Each is enforced while reading. */
export interface Limits {
  /** Bytes of a body, after decompression. 4 MiB. */
  readonly body: number;
  /** Bytes of uploaded files in one request. 100 MiB. */
  readonly upload: number;
  /** Parts of a multipart body. 100. */
  readonly parts: number;
  /** Levels of nesting in a body or a form field's name. 128. */
  readonly depth: number;
  /** Query and form parameters together. 10,000. */
  readonly parameters: number;
  /** The highest index in a form field's name, as in `items[7]`. 1,000. */
  readonly formIndex: number;
  /** Entries of the Accept header. 50. */
  readonly acceptEntries: number;
}

/** Where uploaded files are kept while their request lasts, on hosts that have a file system. */
export interface UploadOptions {
  /** The folder for large files, made if it is missing. The default is the system's temporary one. */
  readonly folder?: string | URL | undefined;
  /** The most bytes of one file that stay in memory. 1 MiB. */
  readonly threshold?: number | undefined;
}

/** Which request something happened to. */
export interface RequestSummary {
  readonly method: string;
  /** The path as it was sent, without the query. */
  readonly path: string;
  /** The pattern that matched, such as `/owners/{id}`. */
  readonly pattern: string | undefined;
  /** Such as `PetController.find`. */
  readonly handler: string | undefined;
}

/** A finished request, for loggers and tracers. */
export interface ResponseEvent extends RequestSummary {
  readonly status: number;
  /** Milliseconds from the request's arrival until its answer was handed to the host. */
  readonly duration: number;
}

/** Serves what no mapping does. `staticResources` from the `static` entry makes one. */
export interface Resources {
  /** Stages the answer, if there is such a resource. */
  readonly serve: (exchange: never) => Promise<boolean>;
}

/** The options that every generated `createRouter` takes, beside its own `beans`. */
export interface RouterOptions {
  /** A prefix for the whole application, honoured by redirects and cookies. */
  readonly basePath?: string | undefined;
  /** Functions that run in order around every request, the first one outermost. */
  readonly filters?: readonly Filter[] | undefined;
  /** What pages of other origins may do. By default, only what `@CrossOrigin` allows. */
  readonly cors?: CorsOptions | undefined;
  /** Extra body converters, which are asked before the built-in ones. */
  readonly converters?: readonly HttpMessageConverter[] | undefined;
  readonly limits?: Partial<Limits> | undefined;
  readonly uploads?: UploadOptions | undefined;
  /** Milliseconds of silence after which server-sent events get a comment. 15,000, or 0 for never. */
  readonly heartbeat?: number | undefined;
  /** The charset of queries, and of forms that declare none. The default is UTF-8. */
  readonly defaultCharset?: string | undefined;
  /**
   * Lets a path's suffix stand in for Accept. `true` knows `json`, `xml`, `atom` and `rss`; a
   * record gives the media type of each suffix.
   */
  readonly favorPathExtension?: boolean | Readonly<Record<string, string>> | undefined;
  /** Renders the views that handlers name. */
  readonly views?: ViewResolver | undefined;
  /**
   * The view that shows an unhandled error to a client that asks for HTML. Its model is the
   * problem: `status`, `title`, `detail` and `instance`.
   */
  readonly errorView?: string | undefined;
  /** Texts by language, for handlers, views and validation messages. */
  readonly messageSource?: MessageSource | undefined;
  readonly session?: SessionOptions | undefined;
  /** Static files, for GET and HEAD requests whose path no mapping has. */
  readonly resources?: Resources | readonly Resources[] | undefined;
  /**
   * Whose `Forwarded` and `X-Forwarded-*` to believe, as with Express's "trust proxy": a number of
   * proxies, their addresses and ranges, or a test for each. `true` also believes what the client
   * wrote, so it is safe only behind a proxy that overwrites those headers.
   */
  readonly trustProxy?:
    | boolean
    | number
    | string
    | readonly string[]
    | ((address: string, hop: number) => boolean)
    | undefined;
  /**
   * Refuses spellings such as `/%61dmin` and `/admin;x`, which a guard in front of the router would
   * not take for `/admin`. The default is true inside Express and Fastify, and false elsewhere.
   * With `"all"`, the values of path variables have only one spelling too, and a target in absolute
   * form is refused.
   */
  readonly strictPaths?: boolean | "all" | undefined;
  /** Where unexpected errors are logged. The default is `console.error`. */
  readonly onError?: ((error: unknown, request: RequestSummary) => unknown) | undefined;
  /** Called once for each request that the router answers. */
  readonly onResponse?: ((event: ResponseEvent) => unknown) | undefined;
}
