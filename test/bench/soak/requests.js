// The mixture, as bytes on the wire. Every request carries a word that no other has, in whichever
// part the server might be tempted to cache by.
import { ORDER, WRONG_ORDERS } from "../support/order.js";

export function wire(line, headers = {}, body = undefined) {
  const all = { host: "localhost", ...headers };
  if (body !== undefined) all["content-length"] = body.length;
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return `${line} HTTP/1.1\r\n${lines.join("")}\r\n${body ?? ""}`;
}

const get = (target, headers) => wire(`GET ${target}`, headers);
const post = (target, type, body) => wire(`POST ${target}`, { "content-type": type }, body);

export const order = (word, type = "application/json") =>
  post("/orders", type, JSON.stringify({ ...ORDER, customer: word, [word]: 1 }));

export function upload(word, size) {
  const head = `content-disposition: form-data; name="file"; filename="${word}.txt"`;
  const body = `--${word}\r\n${head}\r\n\r\n${"x".repeat(size)}\r\n--${word}--\r\n`;
  return post("/upload", `multipart/form-data; boundary=${word}`, body);
}

const FORM = "application/x-www-form-urlencoded";
const wrongOrder = (n) => JSON.stringify(WRONG_ORDERS[n % WRONG_ORDERS.length]);

/** How many in a hundred, the status that it must get, and the request. */
const KINDS = [
  [26, 200, (word, n) => get(`/items/${n}?limit=${n % 100}&${word}=1`)],
  [10, 200, (word, n) => get(`/items/${n}`, { accept: `text/${word}, */*;q=0.${1 + (n % 9)}` })],
  [8, 200, (word) => get(`/files/${word}/caf%C3%A9/${word}.txt`)],
  [8, 200, (word) => get("/report", { accept: `application/${word}, text/plain;q=0.5` })],
  [7, 200, (word) => get(`/search?q=${word}`, { "accept-language": `en-x-${word}, de;q=0.5` })],
  [8, 200, (word) => get("/me", { cookie: `${word}=1; theme=${word}`, "x-trace": word })],
  [1, 200, (word) => get("/visit", { cookie: `${word}=1` })],
  [10, 200, (word) => order(word)],
  [3, 200, (word) => order(word, `application/json; charset=utf-8; trace=${word}`)],
  [3, 200, (word, n) => post("/sign-up", FORM, `name=${word}&age=${n % 99}&${word}=1`)],
  [1, 200, (word) => upload(word, 100)],
  [1, 400, (word) => get(`/items/${word}`)],
  [1, 400, (word) => get(`/files/${word}/%E0%A4%A`)],
  [1, 400, (word) => get(`/search?${word}=1`)],
  [1, 400, (word) => get("/me", { cookie: `${word}=1`, "x-trace": word })],
  [1, 400, (word) => post("/orders", "application/json", `{"${word}":`)],
  [1, 400, (_, n) => post("/orders", "application/json", wrongOrder(Math.floor(n / 100)))],
  [4, 404, (word) => get(`/${word}/${word}`)],
  [1, 405, (_, n) => wire(`DELETE /items/${n}`)],
  [2, 406, (word) => get("/report", { accept: `image/${word}` })],
  [1, 409, (word) => get(`/locked/${word}`)],
  [1, 415, (word) => order(word, `application/${word}`)],
];

const HUNDRED = KINDS.flatMap((kind) => Array(kind[0]).fill(kind));

export const wordOf = (n) => `w${n.toString(36)}`;

/** The request with this number. A stride that is prime to 100 shuffles the kinds. */
export function requestAt(n) {
  const [, status, write] = HUNDRED[(n * 37) % HUNDRED.length];
  return { status, text: write(wordOf(n), n) };
}
