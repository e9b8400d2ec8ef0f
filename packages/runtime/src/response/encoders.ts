import type { Encoders } from "../http/application.js";
import { decodeBytes } from "../http/charset.js";
import { entriesOf, type Pairs } from "../http/parameters.js";
import { flatten } from "../http/read-form.js";

/** For media types that only the application can ask for. Routers that never name one leave them out. */
export const encoders: Encoders = { text: encodeText, form: encodeForm };

function encodeForm(value: unknown): string {
  const pairs: Pairs = [];
  flatten(value, "", pairs, Infinity);
  return new URLSearchParams(entriesOf(pairs)).toString();
}

const tables = new Map<string, ReadonlyMap<string, readonly number[]>>();

/** Encodes an answer whose `produces` names a charset. `TextEncoder` knows only UTF-8. */
function encodeText(text: string, charset: string): Uint8Array {
  const label = charset.toLowerCase();
  if (label.startsWith("utf-16")) {
    const marked = label === "utf-16" ? `\ufeff${text}` : text;
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let at = 0; at < marked.length; at++)
      view.setUint16(at * 2, marked.charCodeAt(at), label === "utf-16le");
    return new Uint8Array(view.buffer);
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
