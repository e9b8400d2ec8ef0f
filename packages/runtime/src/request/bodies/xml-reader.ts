import { SaxesParser } from "saxes";
import { Check, type Checker, type Fields, type Key, TextNode, tooDeep } from "../binding/check.js";
import { decodeDocument, latin1 } from "../../http/charset.js";
import { HttpMessageNotReadableException } from "../../http/errors.js";

type Entries = (readonly [Key, unknown])[];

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
  parser.on("text", (content) => void (current().content += content));
  parser.on("cdata", (content) => void (current().content += content));
  parser.on("closetag", () => void open.pop());
  parser.write(text.trimStart()).close();
  return document.children[0]?.[1];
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
  parent.children.push([key, nil ? null : node]);
  return node;
}

/** An element. Its attributes and child elements are its properties alike. */
class ElementNode extends TextNode {
  content = "";
  readonly attributes = new Map<string, string>();
  readonly children: [name: string, node: ElementNode | null][] = [];
  private properties: Fields | undefined;

  constructor(private readonly name: string) {
    super();
  }

  text(): string | undefined {
    const structured = this.children.length > 0 || (this.attributes.size > 0 && !this.content);
    return structured ? undefined : this.content;
  }

  /** It is either a wrapper around the items, or the only one of a repeated element. */
  items(item: Checker<unknown>, check: Check): Entries {
    const { children, attributes } = this;
    const name = children[0]?.[0];
    const uniform = children.every(([other]) => other === name);
    const hasOwnFields = (): boolean => {
      const declared = propertiesOf(item, check);
      const names = [...attributes.keys(), ...children.map(([other]) => other)];
      return declared.size > 0 ? names.some((other) => declared.has(other)) : !uniform;
    };
    const wraps =
      (name !== undefined || this.content.trim() === "") &&
      (check.depth === 0 ||
        (uniform && (name === this.name || name === "item")) ||
        !hasOwnFields());
    return wraps ? children.map(([, child], index) => [index, child]) : [[0, this]];
  }

  fields(): Fields | undefined {
    if (this.properties !== undefined) return this.properties;
    const hasText = this.children.length === 0 && this.content.trim() !== "";
    if (hasText && this.attributes.size === 0) return undefined;
    const groups = new Map<string, unknown[]>();
    for (const [name, child] of this.children) {
      const group = groups.get(name) ?? [];
      groups.set(name, group);
      group.push(child);
    }
    return (this.properties = Object.fromEntries<unknown>([
      ...(hasText ? [["value", this.content] as const] : []),
      ...this.attributes,
      ...[...groups].map(([name, group]) => [name, group.length > 1 ? group : group[0]] as const),
    ]));
  }

  isList(): boolean {
    const { children, attributes } = this;
    return (
      children.length > 0 &&
      attributes.size === 0 &&
      ["item", this.name].some((item) => children.every(([name]) => name === item))
    );
  }

  plain(): unknown {
    const plain = (value: unknown): unknown =>
      Array.isArray(value) ? value.map(plain) : value instanceof TextNode ? value.plain() : value;
    if (this.children.length === 0 && this.attributes.size === 0) return this.content;
    if (this.isList()) return this.children.map(([, child]) => plain(child));
    const fields = Object.entries(this.fields() ?? {});
    return Object.fromEntries(fields.map(([name, value]) => [name, plain(value)]));
  }
}

/** An object with nothing in it, which notes the properties that a checker asks for. */
class Probe extends TextNode {
  readonly asked = new Set<string>();

  text(): undefined {
    return undefined;
  }

  items(): undefined {
    return undefined;
  }

  fields(): Fields {
    const note = (_: object, name: string | symbol): undefined => void this.asked.add(String(name));
    return new Proxy({}, { get: note, getOwnPropertyDescriptor: note });
  }

  isList(): boolean {
    return false;
  }

  plain(): undefined {
    return undefined;
  }
}

const PROPERTIES = new WeakMap<Checker<unknown>, ReadonlySet<string>>();

/** The properties that a type declares. Asking its checker spares every router a table of them. */
function propertiesOf(checker: Checker<unknown>, check: Check): ReadonlySet<string> {
  let names = PROPERTIES.get(checker);
  if (names === undefined) {
    const probe = new Probe();
    const scratch = new Check(check.exchange);
    scratch.from(check.source, "xml");
    checker(probe, scratch, "");
    PROPERTIES.set(checker, (names = probe.asked));
  }
  return names;
}
