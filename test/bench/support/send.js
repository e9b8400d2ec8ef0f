import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";

/** One request on a connection of its own. A body that is not text is sent as JSON. */
export async function send(url, method = "GET", body = undefined) {
  const headers = { accept: "application/json" };
  if (body !== undefined) headers["content-type"] = "application/json";
  const sent = request(url, { method, headers, agent: false });
  sent.end(typeof body === "object" ? JSON.stringify(body) : body);
  const [response] = await once(sent, "response");
  const content = await text(response);
  const isJson = /^application\/json/.test(response.headers["content-type"]);
  return { status: response.statusCode, body: isJson ? JSON.parse(content) : content };
}
