// node:http by hand, with no framework, no promise and no `URL`. Given "batched", it also writes its
// answers in batches as premap does with `batchWrites`.
import { once } from "node:events";
import { createServer } from "node:http";
import { findItem, HOST, RESOURCES } from "./application.js";

const BODY_LIMIT = 4 * 1024 * 1024;
const MOST_WAITING = 8;
const PRIORITIES = ["low", "normal", "high"];

let finish = (response, body) => response.end(body);
let batch;

function writeBatch() {
  for (const [response, body] of batch.splice(0)) response.end(body);
}

function endTurn() {
  writeBatch();
  batch = undefined;
}

function endInBatch(response, body) {
  if (batch === undefined) {
    batch = [];
    setImmediate(endTurn);
    response.end(body);
  } else if (batch.push([response, body]) > MOST_WAITING) {
    writeBatch();
  }
}

function reply(response, status, value) {
  const body = JSON.stringify(value);
  const length = String(Buffer.byteLength(body));
  response.writeHead(status, ["content-type", "application/json", "content-length", length]);
  finish(response, body);
}

const isObject = (value) => typeof value === "object" && value !== null;
const isFilled = (value) => typeof value === "string" && value !== "";
const decode = (text) => (text.includes("%") ? decodeURIComponent(text) : text);

function lineOf(value) {
  if (!isObject(value)) return undefined;
  const { sku, quantity, price } = value;
  if (!isFilled(sku) || typeof price !== "number" || price < 0) return undefined;
  if (!Number.isInteger(quantity) || quantity < 1 || quantity > 1000) return undefined;
  return { sku, quantity, price };
}

/** A copy of the declared properties, or nothing if one is wrong. */
function orderOf(value) {
  if (!isObject(value) || !isObject(value.address) || !Array.isArray(value.lines)) return undefined;
  const { customer, priority, gift, note, tags } = value;
  const { street, city, zip } = value.address;
  const lines = value.lines.map(lineOf);
  const valid =
    isFilled(customer) &&
    customer.length <= 100 &&
    PRIORITIES.includes(priority) &&
    typeof gift === "boolean" &&
    (note === undefined || typeof note === "string") &&
    Array.isArray(tags) &&
    tags.every((tag) => typeof tag === "string") &&
    isFilled(street) &&
    isFilled(city) &&
    typeof zip === "string" &&
    /^[0-9]{5}$/.test(zip) &&
    lines.length > 0 &&
    !lines.includes(undefined);
  if (!valid) return undefined;
  return { customer, priority, gift, note, tags, address: { street, city, zip }, lines };
}

function create(request, response) {
  if (!request.headers["content-type"]?.startsWith("application/json")) {
    return reply(response, 415, { error: "Send JSON" });
  }
  const chunks = [];
  let size = 0;
  request.on("data", (chunk) => {
    if ((size += chunk.length) <= BODY_LIMIT) chunks.push(chunk);
  });
  request.on("end", () => {
    if (size > BODY_LIMIT) return reply(response, 413, { error: "Too large" });
    let order;
    try {
      const bytes = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      order = orderOf(JSON.parse(bytes.toString()));
    } catch {
      return reply(response, 400, { error: "Malformed JSON" });
    }
    reply(response, order ? 201 : 400, order ?? { error: "Invalid order" });
  });
}

function parameterOf(query, name) {
  for (let start = 0, end; start < query.length; start = end + 1) {
    end = query.indexOf("&", start);
    if (end < 0) end = query.length;
    if (query.startsWith(name, start) && query[start + name.length] === "=") {
      return decode(query.slice(start + name.length + 1, end));
    }
  }
  return undefined;
}

function find(response, id, query) {
  let item;
  try {
    item = findItem(decode(id), parameterOf(query, "limit"));
  } catch {
    return reply(response, 400, { error: "Malformed escape" });
  }
  reply(response, item ? 200 : 400, item ?? { error: "Not an integer" });
}

const resources = new Map(RESOURCES.map((resource) => [resource.base, resource]));
const TAILS = RESOURCES[0].routes.map(
  ({ tail }) => new RegExp(`^${tail.replace(/\{\w+\}/g, "[^/]+")}$`),
);

/** A resource's base is the first four segments. */
function endOfBase(path) {
  let end = 0;
  for (let count = 0; count < 4 && end >= 0; count++) end = path.indexOf("/", end + 1);
  return end < 0 ? path.length : end;
}

function handle(request, response) {
  const { method, url } = request;
  const mark = url.indexOf("?");
  const path = mark < 0 ? url : url.slice(0, mark);
  const end = endOfBase(path);
  const resource = resources.get(path.slice(0, end));
  if (resource === undefined) return reply(response, 404, { error: "Not found" });

  const tail = path.slice(end);
  if (method === "POST" && tail === "") return create(request, response);
  if (method === "GET" && tail.length > 1 && tail !== "/search" && !tail.includes("/", 1)) {
    return find(response, tail.slice(1), mark < 0 ? "" : url.slice(mark + 1));
  }
  const route = resource.routes.find((one, at) => one.method === method && TAILS[at].test(tail));
  reply(response, route ? 200 : 404, route ? { handler: route.handler } : { error: "Not found" });
}

export async function listen(mode) {
  if (mode === "batched") finish = endInBatch;
  const server = createServer(handle).listen(0, HOST);
  await once(server, "listening");
  return server;
}
