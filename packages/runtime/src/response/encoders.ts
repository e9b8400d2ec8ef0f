import type { Encoders } from "../http/application.js";
import { decodeBytes } from "../http/charset.js";
import { entriesOf, type Pairs } from "../http/parameters.js";

/** For media types that only the application can ask for. Routers that never name one leave them out. */
export const encoders: Encoders = { text: encodeText, form: encodeForm };

function encodeForm(value: unknown): string {
  const pairs: Pairs = [];
  addFields(value, "", pairs);
  return new URLSearchParams(entriesOf(pairs)).toString();
}

/** Adds the fields that a form would send: `{ a: { b: [1, 2] } }` gives `a.b=1` and `a.b=2`. */
function addFields(value: unknown, name: string, pairs: Pairs): void {
  if (value === null) {
    // A form has no `null`, and a blank field is read as one.
    pairs.push(name, "");
  } else if (typeof value !== "object") {
    pairs.push(name, `${value as string | number | boolean}`);
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries())
      addFields(
        item,
        typeof item === "object" && item !== null ? `${name}[${index}]` : name,
        pairs,
      );
  } else {
    for (const [key, item] of Object.entries(value))
      addFields(item, name === "" ? key : `${name}.${key}`, pairs);
  }
}

/** For each charset, the bytes of each character. */
const tables = new Map<string, ReadonlyMap<string, readonly number[]>>();

/** Encodes an answer whose `produces` names a charset. `TextEncoder` knows only UTF-8. */
function encodeText(text: string, charset: string): Uint8Array {
  const label = charset.toLowerCase();
  if (label.startsWith("utf-16")) {
    const marked = label === "utf-16" ? `\ufeff${text}` : text;
    const units = new DataView(new ArrayBuffer(marked.length * 2));
    for (let at = 0; at < marked.length; at++)
      units.setUint16(at * 2, marked.charCodeAt(at), label === "utf-16le");
    return new Uint8Array(units.buffer);
  }
  const table = tables.get(label) ?? invertDecoder(label);
  tables.set(label, table);
  return Uint8Array.from(
    [...text].flatMap((character) => {
      const bytes = table.get(character);
      if (bytes === undefined)
        throw new RangeError(`The answer holds "${character}", which ${charset} cannot express.`);
      return bytes;
    }),
  );
}

/** Learns a charset's characters of one and two bytes by decoding them all. */
function invertDecoder(label: string): Map<string, readonly number[]> {
  // This throws for an unknown charset, which `learn` would hide.
  new TextDecoder(label);
  const table = new Map<string, readonly number[]>();
  const learn = (...bytes: number[]): boolean => {
    try {
      const character = decodeBytes(Uint8Array.from(bytes), label, "");
      if (!table.has(character)) table.set(character, bytes);
      return true;
    } catch {
      return false;
    }
  };
  for (let first = 0; first < 256; first++) {
    if (learn(first) || label.includes("ascii")) continue;
    for (let second = 0x40; second < 256; second++) learn(first, second);
  }
  return table;
}
