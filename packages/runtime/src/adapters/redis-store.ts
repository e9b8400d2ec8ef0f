// Keeps each session as JSON under `<prefix><id>`, with Redis's own expiry. connect-redis does the
// same, so either opens what the other has stored.
import type { SessionStore, StoredSession } from "../api/session-store.js";

/** What the store needs of a client, of a cluster or of a single server. */
export type RedisClient = NodeRedisClient | IoRedisClient;

interface CommonCommands {
  get(key: string): Promise<unknown>;
  del(key: string): Promise<unknown>;
}

/** A client from the `redis` package. */
interface NodeRedisClient extends CommonCommands {
  pSetEx(key: string, milliseconds: number, value: string): Promise<unknown>;
  pExpire(key: string, milliseconds: number): Promise<unknown>;
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
}

/** A client from the `ioredis` package. */
interface IoRedisClient extends CommonCommands {
  psetex(key: string, milliseconds: number, value: string): Promise<unknown>;
  pexpire(key: string, milliseconds: number): Promise<unknown>;
  eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
}

/** Where a `RedisSessionStore` keeps its sessions. */
export interface RedisStoreOptions {
  /** A client from node-redis or ioredis. Connecting and closing it are up to you. */
  readonly client: RedisClient;
  /** What each key starts with. The default is `sess:`, as in connect-redis. */
  readonly prefix?: string | undefined;
}

/** Redis runs a script as one step, so nothing comes between the comparison and the write. */
const COMPARE_AND_SET = `
if redis.call("GET", KEYS[1]) ~= ARGV[1] then return 0 end
redis.call("SET", KEYS[1], ARGV[2], "PX", ARGV[3])
return 1`;

/** For a session that names no expiry. */
const ONE_DAY = 86_400_000;

type Done<T = void> = (error: unknown, value?: T) => void;

/** Keeps sessions in Redis. It can compare and set, so several processes lose no change. */
export class RedisSessionStore implements SessionStore {
  private readonly client: RedisClient;
  private readonly prefix: string;
  /** The exact text that each session was read from, which is what Redis compares. */
  private readonly texts = new WeakMap<StoredSession, string>();

  constructor(options: RedisStoreOptions) {
    const { client, prefix = "sess:" } = options;
    if (typeof client !== "object" || !("pSetEx" in client || "psetex" in client))
      throw new TypeError(
        "RedisSessionStore takes { client }, with a client from node-redis 4 or later, or from ioredis.",
      );
    this.client = client;
    this.prefix = prefix;
  }

  get(id: string, done: Done<StoredSession | null>): void {
    report(done, async () => {
      // A client can be set to answer with buffers.
      const text = ((await this.client.get(this.prefix + id)) as string | null)?.toString();
      if (!text) return null;
      const session = JSON.parse(text) as StoredSession;
      this.texts.set(session, text);
      return session;
    });
  }

  set(id: string, session: StoredSession, done: Done): void {
    const { client } = this;
    report(done, async () => {
      const command = [this.prefix + id, lifetimeOf(session), JSON.stringify(session)] as const;
      await ("pSetEx" in client ? client.pSetEx(...command) : client.psetex(...command));
    });
  }

  compareAndSet(
    id: string,
    expected: StoredSession,
    session: StoredSession,
    done: Done<boolean>,
  ): void {
    const { client } = this;
    report(done, async () => {
      const key = this.prefix + id;
      const expectedText = this.texts.get(expected) ?? JSON.stringify(expected);
      const values = [expectedText, JSON.stringify(session), `${lifetimeOf(session)}`];
      const answer = await ("pSetEx" in client
        ? client.eval(COMPARE_AND_SET, { keys: [key], arguments: values })
        : client.eval(COMPARE_AND_SET, 1, key, ...values));
      return Number(answer) === 1;
    });
  }

  touch(id: string, session: StoredSession, done: Done): void {
    const { client } = this;
    report(done, async () => {
      const command = [this.prefix + id, lifetimeOf(session)] as const;
      await ("pSetEx" in client ? client.pExpire(...command) : client.pexpire(...command));
    });
  }

  destroy(id: string, done: Done): void {
    report(done, async () => {
      await this.client.del(this.prefix + id);
    });
  }
}

/** In milliseconds. Redis refuses a lifetime that is not positive. */
function lifetimeOf({ cookie: { expires } }: StoredSession): number {
  return expires ? Math.max(1, new Date(expires).getTime() - Date.now()) : ONE_DAY;
}

function report<T>(done: Done<T>, command: () => Promise<T>): void {
  command().then((value) => done(null, value), done);
}
