// Parses an XML body into a tree of elements, which the checkers then read by the declared type.
// The parser reports each tag as it meets it, so a document that is too deep is refused at once.
// A DOCTYPE is refused too, which rules out entities that expand or that name a file.
import { SaxesParser } from "saxes";
import { decodeDocument, latin1 } from "../../http/charset.js";
import { HttpMessageNotReadableException } from "../../http/errors.js";
import { tooDeep } from "../binding/check.js";
import { ElementNode } from "./xml-element.js";

/** The document's root, whatever its name. */
export function readXml(
  bytes: Uint8Array,
  charset: string | undefined,
  maxDepth: number,
  what: string,
): unknown {
  const text = decodeDocument(bytes, charset ?? charsetOfProlog(bytes), what);
  const document = new ElementNode("");
  const open = [document];
  const current = (): ElementNode => open.at(-1) as ElementNode;
  const parser = new SaxesParser();
  parser.on("error", (cause) => {
    const reason = cause.message.slice(0, 200);
    throw new HttpMessageNotReadableException(`${what} is not valid XML: ${reason}`, cause);
  });
  parser.on("doctype", () => {
    throw new HttpMessageNotReadableException(`${what} has a DOCTYPE, which is not allowed.`);
  });
  parser.on("opentag", ({ name, attributes }) => {
    // The innermost element holds text, and is no level of its own.
    if (open.length > maxDepth + 1) throw tooDeep(maxDepth);
    open.push(addElement(current(), name, attributes));
  });
  const addText = (content: string): void => {
    current().content += content;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => open.pop());
  parser.write(text.trimStart()).close();
  return document.children[0]?.node;
}

function charsetOfProlog(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0 || bytes[1] === 0) return "utf-16";
  const prolog = latin1(bytes.subarray(0, 200));
  const label = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(prolog)?.[1];
  // A prolog that can be read as ASCII is not UTF-16, whatever it says.
  return label !== undefined && /^utf-?16/i.test(label) ? undefined : label;
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function addElement(
  parent: ElementNode,
  tag: string,
  attributes: Record<string, string>,
): ElementNode {
  const node = new ElementNode(localName(tag));
  let key = localName(tag);
  let nil = false;
  for (const [name, value] of Object.entries(attributes)) {
    // `_entry` is how a key that is no XML name is written.
    if (tag === "_entry" && name === "key") key = value;
    else if (name.endsWith(":nil")) nil = value === "true" || value === "1";
    else if (!/^(?:xmlns(?::|$)|xsi:|xml:)/.test(name)) node.attributes.set(localName(name), value);
  }
  parent.children.push({ name: key, node: nil ? null : node });
  return node;
}
