// Reads the parts of a multipart body that `@RequestPart` names. Clients send an object as one part of
// JSON, or field by field as in `pet[name]`. They send a list as one JSON array, or one part for each item.
import type { BodyType } from "../../api/message-converter.js";
import type { Exchange } from "../../http/exchange.js";
import { bodyTooLarge } from "../../http/read-body.js";
import type { Check } from "../binding/check.js";
import { readJsonText } from "../forms/form-node.js";
import { fieldTree } from "../forms/form-tree.js";
import { MultipartFile } from "../uploads/multipart-file.js";
import { type FieldPart, isUnfilled, PARTS } from "../uploads/parts.js";
import { type Received, readMessage } from "./read-message.js";

type Part = FieldPart | MultipartFile;

const NOTHING: Received = { value: undefined, notation: "json" };
/** Browsers label a field as nothing, and a file as they please. */
const VAGUE_TYPE = /^\s*(?:text\/plain|application\/octet-stream)/i;

/**
 * Reads a part like a body.
 *
 * @param structured Whether a part with no telling type is JSON, and not text.
 */
export async function fromPart(
  check: Check,
  name: string,
  type: BodyType,
  structured: boolean,
): Promise<unknown> {
  const { exchange } = check;
  const [part] = partsNamed(exchange, name);
  if (part !== undefined)
    return startChecking(check, name, await readPart(exchange, part, type, structured));
  return startChecking(
    check,
    name,
    (structured ? readNestedFields(exchange, name) : undefined) ?? NOTHING,
  );
}

/**
 * `fromPart` for a list.
 *
 * @param structuredItems Whether its items are objects or lists.
 * @param orSingle Whether the type also takes one value that is no list, as `Pet | Pet[]` does.
 */
export async function fromPartList(
  check: Check,
  name: string,
  type: BodyType,
  structuredItems: boolean,
  orSingle = false,
): Promise<unknown> {
  const { exchange } = check;
  const nested = readNestedFields(exchange, name);
  if (nested !== undefined) return startChecking(check, name, nested);
  const parts = partsNamed(exchange, name).filter((part) => !("size" in part && isUnfilled(part)));
  const [first] = parts;
  if (first === undefined) return startChecking(check, name, NOTHING);
  if (parts.length > 1) {
    const size = parts.reduce((sum, part) => sum + ("size" in part ? part.size : 0), 0);
    if (size > exchange.app.limits.body) throw bodyTooLarge(exchange.app.limits.body);
    const items: Received[] = [];
    for (const part of parts) {
      const item = await readPart(exchange, part, type, structuredItems);
      // Among others, an empty part is blank text and not a gap.
      items.push(item === NOTHING ? { value: "", notation: "text" } : item);
    }
    return startChecking(check, name, listOf(items));
  }

  let received = await readPart(exchange, first, type, structuredItems);
  const { value, notation } = received;
  const spellsJson = notation === "text" && readJsonText(value as string, exchange.app.limits);
  if (spellsJson && (orSingle || Array.isArray(spellsJson)))
    received = await readPart(exchange, first, type, true);
  // XML and forms decide for themselves whether they are a list.
  const isOneItem =
    ["json", "text"].includes(received.notation) &&
    !Array.isArray(received.value) &&
    received.value !== undefined &&
    received.value !== null;
  return startChecking(check, name, isOneItem && !orSingle ? listOf([received]) : received);
}

function startChecking(
  check: Check,
  name: string,
  { value, notation, jsonText }: Received,
): unknown {
  check.from("part", notation, name);
  check.jsonText = jsonText;
  return value;
}

function partsNamed(exchange: Exchange, name: string): Part[] {
  const { fields = [], files = [] } = exchange.get(PARTS) ?? {};
  return [...fields, ...files].filter((part) => part.name === name);
}

/** The value that parts such as `pet[name]`, `pet.name` or `tags[]` spell, if there are any. */
function readNestedFields(exchange: Exchange, name: string): Received | undefined {
  const { fields = [], files = [] } = exchange.get(PARTS) ?? {};
  const isNested = (sent: string): boolean =>
    sent.startsWith(`${name}[`) || sent.startsWith(`${name}.`);
  if (![...fields, ...files].some((part) => isNested(part.name))) return undefined;
  const pairs = fields.flatMap((field) => [field.name, field.text]);
  const belongs = (sent: string): boolean => sent === name || isNested(sent);
  const value = fieldTree(name, belongs, pairs, files, exchange.app.limits);
  return value && { value, notation: "form" };
}

function listOf(items: readonly Received[]): Received {
  const texts = items.map(({ jsonText }) => jsonText);
  return {
    value: items.map(({ value }) => value),
    notation: items.find(({ notation }) => notation !== "json")?.notation ?? "json",
    jsonText: texts.includes(undefined) ? undefined : `[${texts.join(",")}]`,
  };
}

async function readPart(
  exchange: Exchange,
  part: Part,
  type: BodyType,
  structured: boolean,
): Promise<Received> {
  const { limits } = exchange.app;
  if (part instanceof MultipartFile && part.size > limits.body) throw bodyTooLarge(limits.body);
  const content = part instanceof MultipartFile ? await part.bytes() : part.text;
  if (content.length === 0 && type.kind === "data") return NOTHING;

  const declared = part.contentType ?? "text/plain";
  const contentType = structured ? declared.replace(VAGUE_TYPE, "application/json") : declared;
  const asText = type.kind === "data" && VAGUE_TYPE.test(contentType);
  const asked: BodyType = asText ? { ...type, kind: "text" } : type;
  const what = `The part "${part.name}"`;
  const received = await readMessage(exchange, asked, contentType, content, what);
  return asText ? { ...received, notation: "text" } : received;
}
