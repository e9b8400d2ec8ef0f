// The build puts this module in the place of "ts-morph", of which only the compiler is used. It
// loads that alone, with the code that V8 made of it in an earlier run: a short run would otherwise
// spend a noticeable share of its time compiling the compiler.
import { isAscii } from "node:buffer";
import {
  closeSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";

const fromTsMorph = createRequire(createRequire(import.meta.url).resolve("ts-morph"));
const { version } = fromTsMorph("@ts-morph/common/package.json") as { version: string };
const filename = fromTsMorph.resolve("@ts-morph/common/dist/typescript.js");

/** The cache holds code, so its folder must be one that nobody else can write to. */
function cacheFile(): string | undefined {
  if (process.env["NODE_DISABLE_COMPILE_CACHE"]) return undefined;
  const user = process.getuid?.();
  const folder = join(tmpdir(), `premap-cache-${user ?? "user"}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = lstatSync(folder);
  const isOurs =
    stats.isDirectory() &&
    (user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0));
  return isOurs
    ? join(folder, `compiler-${version}-${process.version}-${cachedDataVersionTag()}`)
    : undefined;
}

/** A cache that cannot be had only costs time. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The compiler as a function. It is 9 MB, so every copy or decoding that is spared counts. */
function readSource(): string {
  const [head, tail] = ["(function (module, require, __filename, __dirname) {", "\n})"];
  const file = openSync(filename, "r");
  try {
    const bytes = Buffer.alloc(head.length + fstatSync(file).size + tail.length);
    let end = bytes.write(head);
    for (let count = 1; count > 0; end += count) count = readSync(file, bytes, { offset: end });
    bytes.write(tail, end);
    return bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  } finally {
    closeSync(file);
  }
}

function load(): unknown {
  const file = attempt(cacheFile);
  const cachedData = file === undefined ? undefined : attempt(() => readFileSync(file));
  const script = new Script(readSource(), { filename, cachedData });
  if (file !== undefined && (cachedData === undefined || script.cachedDataRejected === true)) {
    // At exit, the cache includes every function that the run has needed.
    process.once("exit", () =>
      attempt(() => {
        writeFileSync(`${file}.${process.pid}`, script.createCachedData());
        renameSync(`${file}.${process.pid}`, file);
      }),
    );
  }
  const module = { exports: {} };
  (script.runInThisContext() as (...args: unknown[]) => void)(
    module,
    createRequire(filename),
    filename,
    dirname(filename),
  );
  return module.exports;
}

export const ts = load();
