import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { order, upload, wire, wordOf } from "./requests.js";

/** A raw connection, so that requests can be pipelined, dribbled and cut off. */
export class Connection {
  #unread = "";

  constructor(port) {
    this.socket = connect({ host: "127.0.0.1", port, noDelay: true }).setEncoding("latin1");
    this.socket.setTimeout(60_000, () => this.socket.destroy(new Error("The server is silent")));
    this.chunks = this.socket.iterator();
  }

  /** The next answer, if the whole of it has arrived. */
  #takeAnswer() {
    const headEnd = this.#unread.indexOf("\r\n\r\n");
    if (headEnd < 0) return undefined;
    const length = /^content-length: (\d+)/im.exec(this.#unread.slice(0, headEnd))?.[1] ?? 0;
    const end = headEnd + 4 + Number(length);
    if (this.#unread.length < end) return undefined;
    const answer = this.#unread.slice(0, end);
    this.#unread = this.#unread.slice(end);
    return answer;
  }

  /** Reads an answer to each of the requests, and checks its status. */
  async expect(requests) {
    for (const { status, text } of requests) {
      let answer;
      while ((answer = this.#takeAnswer()) === undefined) {
        const { done, value } = await this.chunks.next();
        if (done) assert.fail(`The connection was closed with no answer to:\n${text}`);
        this.#unread += value;
      }
      if (!answer.startsWith(`HTTP/1.1 ${status} `)) {
        assert.fail(`Expected ${status} for:\n${text}\n\nbut got:\n${answer}`);
      }
    }
  }

  async write(text) {
    if (!this.socket.write(text, "latin1")) await once(this.socket, "drain");
  }
}

/** Sends the first part of a request, and nothing more. */
const breakOff = (write, share) => async (connection, word) => {
  const text = write(word);
  await connection.write(text.slice(0, Math.floor(text.length * share)));
  await sleep(5);
};

const UNRULY_CLIENTS = [
  async function slow(connection, word) {
    const text = order(word);
    for (let at = 0; at < text.length; at += 40) {
      await connection.write(text.slice(at, at + 40));
      await sleep(3);
    }
    await connection.expect([{ status: 200, text }]);
  },
  breakOff(order, 0.1),
  breakOff(order, 0.7),
  // Far enough into the file that it has gone to disk.
  breakOff((word) => upload(word, 1_500_000), 0.9),
  async function leavesEventStream(connection, word) {
    const text = wire(`GET /events?${word}`);
    await connection.write(text);
    await connection.expect([{ status: 200, text }]);
  },
  async function leavesUnanswered(connection, word) {
    await connection.write(order(word));
  },
];

/** One of the clients that are slow, or leave early. They close politely and abruptly by turns. */
export async function misbehave(port, n) {
  const connection = new Connection(port);
  await once(connection.socket, "connect");
  await UNRULY_CLIENTS[n % UNRULY_CLIENTS.length](connection, wordOf(n));
  if (Math.floor(n / UNRULY_CLIENTS.length) % 2 === 0) connection.socket.destroy();
  else connection.socket.resetAndDestroy();
}
