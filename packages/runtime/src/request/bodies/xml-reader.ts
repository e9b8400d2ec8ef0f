// Parses an XML body into a tree of elements, which the checkers then read by the declared type.
// The parser reports each tag as it meets it, so a document that is too deep is refused at once.
// A DOCTYPE is refused too, which rules out entities that expand or that name a file.
import { SaxesParser } from "saxes";
import type { XmlRoot } from "../../api/message-converter.js";
import { decodeDocument, latin1 } from "../../http/charset.js";
import { HttpMessageNotReadableException } from "../../http/errors.js";
import { type Check, type Checker, tooDeep } from "../binding/check.js";
import { type ElementNode, valueOf } from "./xml-element.js";
import { withdrawMisfits } from "./xml-stand-ins.js";
import { TreeBuilder } from "./xml-tree.js";

export interface XmlDocument {
  /** The root element. */
  readonly value: unknown;
  /** Settles which elements the properties of a type mean, before the value is checked against it. */
  readonly prepare: (checker: Checker<unknown>, check: Check) => void;
}

/** @param expectedRoot Without one, the root may have any name. */
export function readXml(
  bytes: Uint8Array,
  charset: string | undefined,
  maxDepth: number,
  what: string,
  expectedRoot?: XmlRoot,
): XmlDocument {
  const text = decodeDocument(bytes, charset ?? charsetOfProlog(bytes), what);
  const tree = new TreeBuilder();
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
    if (tree.depth > maxDepth) throw tooDeep(maxDepth);
    tree.open(name, attributes);
  });
  parser.on("text", (content) => tree.addText(content));
  parser.on("cdata", (content) => tree.addText(content));
  parser.on("closetag", () => tree.close());
  parser.write(text.trimStart()).close();

  // The parser has refused a document without a root.
  const root = tree.root as ElementNode;
  if (expectedRoot !== undefined) requireRoot(root, expectedRoot, what);
  return {
    value: valueOf(root),
    prepare(checker, check): void {
      if (tree.hasExtensions) withdrawMisfits(root, checker, check);
    },
  };
}

function requireRoot({ tag }: ElementNode, { name, namespace }: XmlRoot, what: string): void {
  if (tag.local === name && (namespace === undefined || tag.namespace === namespace)) return;
  const describe = (local: string, uri = ""): string =>
    namespace === undefined || uri === "" ? `<${local}>` : `<${local} xmlns="${uri}">`;
  const sent = describe(tag.local.slice(0, 100), tag.namespace.slice(0, 200));
  throw new HttpMessageNotReadableException(
    `${what} has the root element ${sent}, but it must be ${describe(name, namespace)}.`,
  );
}

function charsetOfProlog(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0 || bytes[1] === 0) return "utf-16";
  const prolog = latin1(bytes.subarray(0, 200));
  const label = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(prolog)?.[1];
  // A prolog that can be read as ASCII is not UTF-16, whatever it says.
  return label !== undefined && /^utf-?16/i.test(label) ? undefined : label;
}
