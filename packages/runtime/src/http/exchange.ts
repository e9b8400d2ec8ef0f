// An exchange is one request and its answer, and the only thing that the runtime knows of a host.
// Each adapter extends it, and supplies the abstract members.
//
// Nothing writes to the host directly. A handler that returns `{ id: 7 }` only stages its answer:
//
//   exchange.status = 200;
//   exchange.headers = ["content-type", "application/json"];
//   exchange.body = '{"id":7}';
//
// The router sends what is staged once everything has run. Until then an interceptor can add to it,
// and an error can replace it.
//
// A feature keeps its own state for a request in a slot, so that this class need not know of it.
import type { Match, Miss, RoutingRequest } from "../routing/dispatcher.js";
import type { Application } from "./application.js";
import { allValues, firstValue, type Pairs, parsePairs } from "./parameters.js";

/** A response body that is produced as it is sent. The adapter pulls, which is the backpressure. */
export interface BodyStream {
  /** The next chunk, or `undefined` at the end. */
  next(): Promise<string | Uint8Array | undefined>;
  /** Nobody will read the rest. */
  cancel(): void;
}

export type Body = string | Uint8Array | BodyStream | undefined;

export function isBodyStream(body: Body): body is BodyStream {
  return typeof body === "object" && "cancel" in body;
}

/**
 * The key of one feature's state for a request. With `const USER: Slot<User> = {}`, the state is
 * `exchange.get(USER)`.
 */
export interface Slot<T> {
  /** Never set. It only ties the slot to its type. */
  readonly holds?: T;
}

/** One of a request's filled slots. It has only a few, for which a list is cheaper than a Map. */
interface FilledSlot {
  readonly slot: Slot<unknown>;
  value: unknown;
  readonly next: FilledSlot | undefined;
}

/** Work that is put off until the end of a request. */
export type EndStep = () => void | Promise<void>;

/** What a server that is stopping has to wait for, or to end. */
export interface Work {
  /** Each request calls this as it arrives, and `end` after its last clean-up. */
  begin(): void;
  end(): void;
  /** Is told of an answer that is an event stream, which may never end by itself. */
  watchEventStream(exchange: Exchange, sent: Promise<void>): void;
  /** Is told of a cancelled stream whose source is still running its `finally` blocks. */
  watchRelease(releasing: Promise<void>): void;
}

/** One request and its answer. */
export abstract class Exchange implements RoutingRequest {
  readonly app: Application;
  readonly method: string;
  /** The path and the query, as they were sent, without the base path. */
  target: string;
  /** What the client's URLs have in front of `target`. */
  basePath = "";
  /** Set before any handler runs. */
  match!: Match;

  status = 200;
  /** The answer's headers, with names in lower case. */
  headers: Pairs = [];
  body: Body = undefined;
  /** Set once the head has gone out. Settles when the whole answer has. */
  sent: Promise<void> | true | undefined = undefined;

  /** Every request parameter read so far. Use `parameters()`. */
  pairs: Pairs | undefined = undefined;
  /** The body, once it has been read whole. It is a promise while that goes on, or if it failed. */
  bytes: Uint8Array | Promise<Uint8Array> | undefined = undefined;
  /** Whether the body's fields have joined the parameters. */
  formRead = false;
  /** The media type that the path's suffix asks for, which stands in for Accept. */
  format: string | undefined = undefined;
  /** The language that the application has chosen, which stands in for Accept-Language. */
  declare language?: string;
  /** Work that must be done before the head goes out, however early a handler makes it go. */
  declare beforeHead?: (() => void)[];
  /** What the host passed to `fetch` after the request. */
  declare hostArguments?: readonly unknown[];
  /** Set if the target does not start with the router's base path, and so is still whole. */
  declare outsideBasePath?: true;
  /** Why the request is the host's to answer, unless a filter answers it first. */
  declare leftToHost?: Miss;
  /** Stores what has changed in the session since it was loaded or last stored. */
  declare saveSession?: EndStep | undefined;
  /** Ends a body that the application has been writing chunk by chunk. */
  declare endWriting?: () => void;
  /** Clean-ups for when the answer has gone out, or failed to. */
  declare afterEnd?: EndStep[];
  /** Set under a server that waits for its requests when it stops. */
  declare work?: Work | undefined;
  declare private abandoned?: AbortController;
  private slots: FilledSlot | undefined = undefined;

  constructor(app: Application, method: string, target: string) {
    this.app = app;
    this.method = method;
    this.target = target;
  }

  /** The host's own request. */
  abstract readonly native: unknown;
  abstract readonly hasBody: boolean;
  /** Whether this hop used TLS. */
  abstract readonly encrypted: boolean;
  abstract readonly host: string | undefined;
  abstract readonly remoteAddress: string | undefined;
  /** Calls `abandon` if the client has left, or when it does before the answer is complete. */
  protected abstract watchClient(): void;
  /** A header exactly as the client sent it, with repeats joined. */
  abstract sentHeader(name: string): string | undefined;
  /** Every request header, with names in lower case. */
  abstract sentHeaders(): Pairs;
  /** The body as it arrives, still compressed if it was sent so. It can be read once. */
  abstract chunks(): AsyncIterable<Uint8Array>;
  /** The same bytes all at once, or `undefined` as soon as there are more than `limit`. */
  abstract collect(limit: number): Promise<Uint8Array | undefined>;
  /** Sends the staged answer. A promise is returned for a stream, and rejects if that fails. */
  abstract transmit(withBody: boolean): Promise<void> | undefined;

  /** The other end of the socket, even in a host that works out `remoteAddress` from headers. */
  get peerAddress(): string | undefined {
    return this.remoteAddress;
  }

  /** The option, whose default depends on the host. */
  get strictPaths(): boolean {
    return Boolean(this.app.options.strictPaths);
  }

  /** Whether the request line had a whole URL, which code in front of the router may not expect. */
  get hadAbsoluteTarget(): boolean {
    return false;
  }

  /** A header that the host or its middleware has already set on the answer. */
  hostHeader(_name: string): string | undefined {
    return undefined;
  }

  /** Whether a request that matched nothing is for the framework that the router is mounted in. */
  leavesToHost(_miss: Miss): boolean {
    return false;
  }

  /** Gives that framework a request that `leavesToHost` has said is its own. */
  handOver(): void {}

  /** Fires when nobody will read the rest of the answer. */
  get signal(): AbortSignal {
    if (this.abandoned !== undefined) return this.abandoned.signal;
    this.abandoned = new AbortController();
    this.watchClient();
    return this.abandoned.signal;
  }

  abandon(): void {
    this.abandoned ??= new AbortController();
    this.abandoned.abort();
  }

  /** `match`, for code that also runs for a request that no mapping has taken. */
  get matchIfAny(): Match | undefined {
    return this.match;
  }

  /** Whether the request only asks for something, which conditions and static files need. */
  get isGetOrHead(): boolean {
    return this.method === "GET" || this.method === "HEAD";
  }

  /** The step runs as the answer is sent, so it must not throw. */
  runBeforeHead(step: () => void): void {
    this.beforeHead ??= [];
    this.beforeHead.push(step);
  }

  runAfterEnd(step: EndStep): void {
    this.afterEnd ??= [];
    this.afterEnd.push(step);
  }

  get path(): string {
    const query = this.target.indexOf("?");
    return query < 0 ? this.target : this.target.slice(0, query);
  }

  /** Whether routing has to wait for a form's fields before it can test a mapping's `params`. */
  get formPending(): boolean {
    return this.method === "POST" && this.hasUnreadForm;
  }

  get hasUnreadForm(): boolean {
    const contentType = this.formRead ? undefined : this.sentHeader("content-type");
    return (
      contentType !== undefined &&
      /^\s*application\/x-www-form-urlencoded\s*(;|$)/i.test(contentType)
    );
  }

  /** A header as routing and negotiation see it: the path's suffix may stand in for Accept. */
  header(name: string): string | undefined {
    return this.format !== undefined && name === "accept" ? this.format : this.sentHeader(name);
  }

  firstHeader(name: string): string | undefined {
    return firstValue(this.sentHeaders(), name);
  }

  /** The query's parameters, and then the form's if it has been read. */
  parameters(): Pairs {
    if (this.pairs !== undefined) return this.pairs;
    const query = this.target.indexOf("?");
    const { charset, limits } = this.app;
    this.pairs =
      query < 0 ? [] : parsePairs(this.target.slice(query + 1), charset, limits.parameters, []);
    return this.pairs;
  }

  parameter(name: string): string | undefined {
    return firstValue(this.parameters(), name);
  }

  parameterValues(name: string): string[] {
    return allValues(this.parameters(), name);
  }

  get<T>(slot: Slot<T>): T | undefined {
    return this.findSlot(slot)?.value as T | undefined;
  }

  set<T>(slot: Slot<T>, value: T): T {
    const filled = this.findSlot(slot);
    if (filled === undefined) this.slots = { slot, value, next: this.slots };
    else filled.value = value;
    return value;
  }

  private findSlot(slot: Slot<unknown>): FilledSlot | undefined {
    let filled = this.slots;
    while (filled !== undefined && filled.slot !== slot) filled = filled.next;
    return filled;
  }
}
