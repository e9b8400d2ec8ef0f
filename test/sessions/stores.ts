/** Decides when a store's call takes effect, and when it is answered. */
export type Gate = (step: "act" | "answer", name: string, key: string) => unknown;

/** The ways in which stores differ. Some touch by writing all that they are given. */
export const STORE_KINDS = ["plain", "no touch", "touch writes", "compares"] as const;

/** A store as express-session defines it, over JSON text, whose timing a test controls. */
export function gatedStore(
  kind: (typeof STORE_KINDS)[number],
  gate: Gate = () => undefined,
  records = new Map<string, string>(),
) {
  const operation =
    (name: string, act: (key: string, ...rest) => unknown) =>
    async (key: string, ...rest) => {
      const done = rest.pop();
      await gate("act", name, key);
      const value = act(key, ...rest);
      await gate("answer", name, key);
      done(null, value);
    };
  const set = (key: string, session) => void records.set(key, JSON.stringify(session));
  const compareAndSet = (key: string, expected, session) => {
    const isSame = records.get(key) === JSON.stringify(expected);
    if (isSame) set(key, session);
    return isSame;
  };
  return {
    records,
    get: operation("get", (key) => JSON.parse(records.get(key) ?? "null")),
    set: operation("set", set),
    destroy: operation("destroy", (key) => void records.delete(key)),
    ...(kind !== "no touch" && {
      touch: operation("touch", kind === "touch writes" ? set : () => undefined),
    }),
    ...(kind === "compares" && { compareAndSet: operation("compareAndSet", compareAndSet) }),
  };
}

/** The id that an answer gives the client. */
export function idIn(headers: Headers) {
  return /premap\.sid=(\w+)/.exec(headers.get("set-cookie") ?? "")?.[1];
}

export const carrying = (id: string | undefined) => ({ headers: { cookie: `premap.sid=${id}` } });
