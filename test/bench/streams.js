// How much resident memory a large upload and a large streamed download add to a server.
import assert from "node:assert/strict";
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { memoryOf } from "./support/processes.js";
import { compile, generateProject } from "./support/projects.js";
import { interleave } from "./support/rounds.js";
import { startServer } from "./support/start-server.js";

const CHUNK = 64 * 1024;
const MIB = 1024 * 1024;

const API = `import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { GetMapping, type Int, MultipartFile, PostMapping, RequestParam, RestController }
  from "@premap/runtime";

/** Each chunk is new memory, so that holding on to chunks shows. */
const chunkAt = (at: number): Uint8Array => Buffer.alloc(${CHUNK}, at % 251);

@RestController()
export class Files {
  @PostMapping("/upload")
  async upload(@RequestParam() file: MultipartFile): Promise<{ size: number; digest: string }> {
    const hash = createHash("sha1");
    for await (const chunk of file.stream()) hash.update(chunk);
    return { size: file.size, digest: hash.digest("hex") };
  }

  @GetMapping("/web")
  web(@RequestParam() chunks: Int): ReadableStream<Uint8Array> {
    let at = 0;
    return new ReadableStream({
      pull: (stream) => (at < chunks ? stream.enqueue(chunkAt(at++)) : stream.close()),
    });
  }

  @GetMapping("/node")
  node(@RequestParam() chunks: Int): Readable {
    let at = 0;
    return new Readable({ read() { this.push(at < chunks ? chunkAt(at++) : null); } });
  }
}`;

const MAIN = `import { serve } from "@premap/runtime/node";
import { createRouter } from "./router.gen.js";

export const listen = () => serve(createRouter(), { host: "127.0.0.1", port: 0 });`;

async function upload(url, size) {
  const hash = createHash("sha1");
  const chunk = randomBytes(CHUNK);
  const boundary = "benchmark-boundary-7f3a";
  function* body() {
    yield `--${boundary}\r\ncontent-disposition: form-data; name="file"; filename="a.bin"\r\n\r\n`;
    for (let sent = 0; sent < size; sent += CHUNK) {
      hash.update(chunk);
      yield chunk;
    }
    yield `\r\n--${boundary}--\r\n`;
  }
  const headers = { "content-type": `multipart/form-data; boundary=${boundary}` };
  const sent = request(`${url}/upload`, { method: "POST", headers, agent: false });
  const [[response]] = await Promise.all([once(sent, "response"), pipeline(body, sent)]);
  assert.deepEqual(await json(response), { size, digest: hash.digest("hex") });
}

const download = (path) => async (url, size) => {
  const sent = request(`${url}${path}?chunks=${size / CHUNK}`, { agent: false }).end();
  const [response] = await once(sent, "response");
  assert.equal(response.statusCode, 200);
  // While the client reads nothing, a server that ignores backpressure fills its memory.
  await sleep(size > MIB ? 150 : 0);
  let received = 0;
  for await (const piece of response) {
    received += piece.length;
    assert.equal(piece.at(-1), Math.floor((received - 1) / CHUNK) % 251);
  }
  assert.equal(received, size);
};

export async function measure({ rounds, smoke }, report) {
  const [up, down] = smoke ? [4, 8] : [100, 1024];
  const transfers = {
    [`Upload of ${up} MiB`]: [upload, up],
    [`Download of ${down} MiB from a web stream`]: [download("/web"), down],
    [`Download of ${down} MiB from a Node stream`]: [download("/node"), down],
  };
  const folder = await generateProject("streams", { "src/api.ts": API, "src/main.ts": MAIN });
  const main = await compile(folder, "src/main.ts");

  const added = await interleave(Object.keys(transfers), rounds, async (title) => {
    const [transfer, mebibytes] = transfers[title];
    // A new process each time: memory that an earlier transfer left resident would hide the cost.
    const server = await startServer(main);
    await transfer(server.url, CHUNK);
    const before = memoryOf(server.child.pid).now;
    await transfer(server.url, mebibytes * MIB);
    const { peak } = memoryOf(server.child.pid);
    await server.stop();
    return peak - before;
  });
  for (const [title, samples] of Object.entries(added)) {
    report.result(`${title}: resident memory added`, samples, { unit: "MiB", atMost: 64 });
  }
}
