// XML does not say what is a list and what is an object, so an element is read as whichever the
// declared type asks for. For `tags: string[]`, both of these give ["a", "b"]:
//
//   <pet><tags>a</tags><tags>b</tags></pet>                  a repeated element
//   <pet><tags><item>a</item><item>b</item></tags></pet>     a wrapper around the items
import { type Check, type Checker, type Fields, type Key, TextNode } from "../binding/check.js";
import { propertiesOf } from "./declared-properties.js";

type Entries = (readonly [Key, unknown])[];

interface Child {
  readonly name: string;
  /** Null for an element with `xsi:nil`. */
  readonly node: ElementNode | null;
}

/** An element. Its attributes and child elements are its properties alike. */
export class ElementNode extends TextNode {
  content = "";
  readonly attributes = new Map<string, string>();
  readonly children: Child[] = [];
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
    const name = children[0]?.name;
    const uniform = children.every((child) => child.name === name);
    const hasOwnFields = (): boolean => {
      const declared = propertiesOf(item, check);
      const names = [...attributes.keys(), ...children.map((child) => child.name)];
      return declared.size > 0 ? names.some((other) => declared.has(other)) : !uniform;
    };
    const holdsOnlyText = name === undefined && this.content.trim() !== "";
    const isRoot = check.depth === 0;
    const holdsItems = uniform && (name === this.name || name === "item");
    const wraps = !holdsOnlyText && (isRoot || holdsItems || !hasOwnFields());
    return wraps ? children.map(({ node }, index) => [index, node]) : [[0, this]];
  }

  fields(): Fields | undefined {
    if (this.properties !== undefined) return this.properties;
    const hasText = this.children.length === 0 && this.content.trim() !== "";
    if (hasText && this.attributes.size === 0) return undefined;
    const groups = new Map<string, unknown[]>();
    for (const { name, node } of this.children) {
      const group = groups.get(name) ?? [];
      groups.set(name, group);
      group.push(node);
    }
    this.properties = Object.fromEntries<unknown>([
      ...(hasText ? [["value", this.content] as const] : []),
      ...this.attributes,
      ...[...groups].map(([name, group]) => [name, group.length > 1 ? group : group[0]] as const),
    ]);
    return this.properties;
  }

  isList(): boolean {
    const { children, attributes } = this;
    return (
      children.length > 0 &&
      attributes.size === 0 &&
      ["item", this.name].some((item) => children.every(({ name }) => name === item))
    );
  }

  plain(): unknown {
    const plain = (value: unknown): unknown =>
      Array.isArray(value) ? value.map(plain) : value instanceof TextNode ? value.plain() : value;
    if (this.children.length === 0 && this.attributes.size === 0) return this.content;
    if (this.isList()) return this.children.map(({ node }) => plain(node));
    const fields = Object.entries(this.fields() ?? {});
    return Object.fromEntries(fields.map(([name, value]) => [name, plain(value)]));
  }
}
