import type { Check } from "../binding/check.js";
import { bodyTooLarge } from "../../http/read-body.js";
import { PARTS } from "../uploads/parts.js";
import type { BodyType } from "../../api/message-converter.js";
import { type Received, readMessage } from "./read-message.js";

/**
 * Reads a part like a body. Browsers label a field as nothing and a file as they please, so a part
 * with no telling type is JSON if `structured`, and text otherwise.
 */
export async function fromPart(
  check: Check,
  name: string,
  type: BodyType,
  structured: boolean,
): Promise<unknown> {
  const { exchange } = check;
  const parts = exchange.get(PARTS);
  const field = parts?.fields.find((part) => part.name === name);
  const file = field ? undefined : parts?.files.find((part) => part.name === name);
  if (file !== undefined && file.size > exchange.app.limits.body)
    throw bodyTooLarge(exchange.app.limits.body);
  const content = field?.text ?? (await file?.bytes());
  let received: Received = { value: undefined, notation: "json" };
  if (content !== undefined && (content.length > 0 || type.kind !== "data")) {
    const declared = (field ?? file)?.contentType ?? "text/plain";
    const vague = /^\s*(?:text\/plain|application\/octet-stream)/i;
    const contentType = structured ? declared.replace(vague, "application/json") : declared;
    const asText = type.kind === "data" && vague.test(contentType);
    const what = `The part "${name}"`;
    received = await readMessage(
      exchange,
      asText ? { ...type, kind: "text" } : type,
      contentType,
      content,
      what,
    );
    if (asText) received = { ...received, notation: "text" };
  }
  check.from("part", received.notation, name);
  return received.value;
}
