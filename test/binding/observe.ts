import { beforeAll, describe } from "vitest";
import { compileApplication, type CompiledApplication } from "../support/application.js";
import { ADAPTERS, type Adapter, type Received, type Sent } from "../support/clients.js";
import type { Files } from "../support/project.js";

const RECORDER = `
export const calls: unknown[][] = [];
const got = (...args: unknown[]): void => void calls.push(args);
`;

export interface Outcome extends Received {
  /** What the handler passed to `got`, if it ran. */
  args: ReturnType<typeof JSON.parse>;
  /** The paths that the 400 lists. */
  paths: string[];
}

export type Ask = (line: string, sent?: Sent) => Promise<Outcome>;

/** An application whose handlers report their arguments by calling `got`. */
export function observe(source: string, files: Files = {}) {
  let compiled: CompiledApplication;
  beforeAll(async () => {
    compiled = await compileApplication(RECORDER + source, {}, files);
  });

  const start = async (adapter: Adapter = "fetch", options: object = {}): Promise<Ask> => {
    const { send, errors } = await compiled.start(adapter, options);
    return async (line, sent) => {
      const answer = await send(line, sent);
      const [failure] = errors.splice(0);
      if (failure) throw failure;
      const listed = answer.status === 400 ? (answer.json.errors ?? []) : [];
      return Object.assign(answer, {
        args: compiled.exports.calls.splice(0)[0],
        paths: listed.map(({ path }) => path),
      });
    };
  };

  const onBothAdapters = (define: (ask: Ask, adapter: Adapter) => void, options: object = {}) =>
    describe.each(ADAPTERS)("over %s", (adapter) => {
      let ask: Ask;
      beforeAll(async () => {
        ask = await start(adapter, options);
      });
      define((line, sent) => ask(line, sent), adapter);
    });

  return { start, onBothAdapters, compiled: () => compiled };
}

export function typed(contentType: string, body: string | Uint8Array): Sent {
  return { headers: { "content-type": contentType }, body };
}
