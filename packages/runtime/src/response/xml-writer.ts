// Writes data as XML. A Pet that is `{ name: "Rex", tags: ["a"], owner: null }` becomes
//
//   <Pet><name>Rex</name><tags><tags>a</tags></tags><owner xsi:nil="true"/></Pet>
//
// A key that is no XML name, such as `2024`, is written as `<_entry key="2024">`.
import type { BodyType } from "../api/message-converter.js";
import { isUtf8 } from "../http/charset.js";

const NIL = ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"';
const NAME = /^(?![\d.-])[\w.\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u037f-\u1fff\u3041-\ud7ff-]+$/;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Writes plain JSON values. Unless the type names its root, that is the type's name, or `List`. */
export function writeXml(value: unknown, type: BodyType): string {
  const { xmlRoot } = type;
  const root =
    xmlRoot?.name ?? (Array.isArray(value) ? "List" : /^[A-Za-z_]\w*/.exec(type.name)?.[0]);
  const declaration = xmlRoot?.namespace ? attribute("xmlns", xmlRoot.namespace) : "";
  return `<?xml version="1.0" encoding="UTF-8"?>${element(root ?? "Object", value, "item", declaration)}`;
}

/** Has a document's prolog name the charset that it is sent in. A parser that is given bytes goes by that. */
export function declareCharset(xml: string, charset = "utf-8"): string {
  if (isUtf8(charset)) return xml;
  return xml.replace(/(?<=^<\?xml version="1\.0" encoding=")[^"]*/, charset);
}

function attribute(name: string, value: string): string {
  return ` ${name}="${escape(value, /[&<>"\t\n\r]/g)}"`;
}

function element(key: string, value: unknown, itemName: string, declaration = ""): string {
  const name = NAME.test(key) ? key : "_entry";
  const start = name + declaration + (name === "_entry" ? attribute("key", key) : "");
  if (value === null || value === undefined) return `<${start}${NIL}/>`;
  let content = "";
  if (Array.isArray(value)) {
    for (const item of value) content += element(name === key ? itemName : "item", item, "item");
  } else if (typeof value === "object") {
    for (const [field, item] of Object.entries(value)) {
      if (item !== undefined) content += element(field, item, field);
    }
  } else {
    content = escape(`${value as string}`, /[&<>\r]/g);
  }
  return `<${start}>${content}</${name}>`;
}

/** XML has no way to write most control characters, so they become U+FFFD. */
function escape(text: string, special: RegExp): string {
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(special, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);
}
