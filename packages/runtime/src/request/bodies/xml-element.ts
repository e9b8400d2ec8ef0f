// XML does not say what is a list and what is an object, so an element is read as whichever the
// declared type asks for. For `tags: string[]`, both of these give ["a", "b"]:
//
//   <pet><tags>a</tags><tags>b</tags></pet>                  a repeated element
//   <pet><tags><item>a</item><item>b</item></tags></pet>     a wrapper around the items
//
// A child from another namespace than its parent's is an *extension*, as `<dc:creator>` is in RSS. It is
// the property "dc:creator". It also *stands in* for `creator`, unless the document has a `<creator>`.
import { type Check, type Checker, type Fields, type Items, TextNode } from "../binding/check.js";
import { propertiesOf } from "./declared-properties.js";
import type { XmlName } from "./xml-names.js";

/** Of children with one local name, those of the lowest rank are the property of that name. */
export const Rank = { parentNamespace: 0, defaultNamespace: 1, extension: 2 } as const;

/** What the elements that are written alike share, so that each of them stays small. */
export interface Tag extends XmlName {
  readonly rank: number;
  /** The local names that the document uses outside its extensions. */
  readonly ownNames: ReadonlySet<string>;
}

export interface Attribute extends Pick<XmlName, "local" | "prefixed"> {
  readonly value: string;
}

const NO_CHILDREN: readonly ElementNode[] = [];

/** An element. Its attributes and child elements are its properties alike. */
export class ElementNode extends TextNode {
  content = "";
  private added: ElementNode[] | undefined;
  private properties: Fields | undefined;
  // Few elements have any of these, so they take no room in the others.
  declare attributes?: readonly Attribute[];
  /** Set for an element with `xsi:nil`. */
  declare isNil?: true;
  /** The items, once it has been read as a wrapper around those of a list. */
  declare wrappedItems?: readonly ElementNode[];
  /** The local names that no extension may stand in for. */
  declare private withoutStandIn?: Set<string>;

  constructor(readonly tag: Tag) {
    super();
  }

  get children(): readonly ElementNode[] {
    return this.added ?? NO_CHILDREN;
  }

  /** The children that are the items if it is a wrapper. Extensions among them are not. */
  private get wrapped(): readonly ElementNode[] {
    const { children } = this;
    const isOwn = ({ tag }: ElementNode): boolean => tag.rank !== Rank.extension;
    return children.every(isOwn) || !children.some(isOwn) ? children : children.filter(isOwn);
  }

  add(child: ElementNode): void {
    if (this.added === undefined) this.added = [child];
    else this.added.push(child);
  }

  allowStandIn(name: string, allowed: boolean): void {
    this.withoutStandIn ??= new Set();
    if (this.withoutStandIn.has(name) !== allowed) return;
    if (allowed) this.withoutStandIn.delete(name);
    else this.withoutStandIn.add(name);
    this.properties = undefined;
  }

  text(): string | undefined {
    const structured = this.children.length > 0 || (this.attributes && !this.content);
    return structured ? undefined : this.content;
  }

  /** It is either a wrapper around the items, or the only one of a repeated element. */
  items(item: Checker<unknown>, check: Check): Items {
    const children = this.wrapped;
    const name = children[0]?.tag.local;
    const uniform = children.every(({ tag }) => tag.local === name);
    const hasOwnFields = (): boolean => {
      const declared = [...propertiesOf(item, check)];
      const fields = this.fields() ?? {};
      return declared.length > 0
        ? declared.some((other) => Object.hasOwn(fields, other))
        : !uniform;
    };
    const holdsOnlyText = name === undefined && this.content.trim() !== "";
    const isRoot = check.depth === 0;
    const holdsItems = uniform && (name === this.tag.local || name === "item");
    if (holdsOnlyText || (!isRoot && !holdsItems && hasOwnFields())) return [[0, this]];
    this.wrappedItems = children;
    return children.map((child, index) => [index, valueOf(child)]);
  }

  fields(): Fields | undefined {
    const hasText = this.children.length === 0 && this.content.trim() !== "";
    if (hasText && this.attributes === undefined) return undefined;
    this.properties ??= this.gatherProperties(hasText);
    return this.properties;
  }

  isList(): boolean {
    const { children } = this;
    return (
      children.length > 0 &&
      this.attributes === undefined &&
      ["item", this.tag.local].some((item) => children.every(({ tag }) => tag.local === item))
    );
  }

  plain(): unknown {
    const plain = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(plain);
      return value instanceof TextNode ? value.plain() : value;
    };
    if (this.children.length === 0 && this.attributes === undefined) return this.content;
    if (this.isList()) return this.children.map((child) => plain(valueOf(child)));
    const fields = Object.entries(this.fields() ?? {});
    return Object.fromEntries(fields.map(([name, value]) => [name, plain(value)]));
  }

  private gatherProperties(hasText: boolean): Fields {
    const properties = Object.create(null) as Record<string, unknown>;
    if (hasText) properties["value"] = this.content;

    // A record takes each child once, so a second name for one is not enumerable.
    const define = (name: string, value: unknown, enumerable: boolean): unknown =>
      Object.defineProperty(properties, name, {
        value,
        enumerable,
        configurable: true,
        writable: true,
      });
    for (const { local, prefixed, value } of this.attributes ?? []) {
      properties[local] = value;
      if (prefixed !== undefined) define(prefixed, value, false);
    }
    for (const [name, namesakes] of groupBy(this.children, ({ local }) => local)) {
      const chosen = this.chooseAmong(namesakes, name, name in properties);
      if (chosen.length > 0) properties[name] = valueOfAll(chosen);
      for (const [prefixed, group] of groupBy(namesakes, (tag) => tag.prefixed)) {
        const isChosen = group[0]?.tag.namespace === chosen[0]?.tag.namespace;
        define(prefixed, valueOfAll(group), !isChosen);
      }
    }
    return properties;
  }

  /** Which of the children that share a local name are the property of that name. */
  private chooseAmong(namesakes: ElementNode[], name: string, isAttribute: boolean): ElementNode[] {
    const rank = namesakes.reduce((least, { tag }) => Math.min(least, tag.rank), Infinity);
    if (rank !== Rank.extension) {
      const isChosen = ({ tag }: ElementNode): boolean => tag.rank === rank;
      return namesakes.every(isChosen) ? namesakes : namesakes.filter(isChosen);
    }
    const namespace = namesakes[0]?.tag.namespace;
    const standsIn =
      namesakes.every(({ tag }) => tag.namespace === namespace) &&
      !this.tag.ownNames.has(name) &&
      !isAttribute &&
      !this.withoutStandIn?.has(name);
    return standsIn ? namesakes : [];
  }
}

export function valueOf(element: ElementNode): ElementNode | null {
  return element.isNil ? null : element;
}

function valueOfAll(elements: readonly ElementNode[]): unknown {
  const values = elements.map(valueOf);
  return values.length > 1 ? values : values[0];
}

/** Groups elements by one of their names, and leaves out those that lack it. */
function groupBy(
  elements: readonly ElementNode[],
  nameOf: (tag: Tag) => string | undefined,
): Map<string, ElementNode[]> {
  const groups = new Map<string, ElementNode[]>();
  for (const element of elements) {
    const name = nameOf(element.tag);
    if (name === undefined) continue;
    const group = groups.get(name);
    if (group === undefined) groups.set(name, [element]);
    else group.push(element);
  }
  return groups;
}
