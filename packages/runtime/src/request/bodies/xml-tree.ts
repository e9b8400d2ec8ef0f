// Builds the tree of an XML document from its tags, as the parser meets them.
//
// `<a/>` is four bytes, so a body can hold a million elements. To keep that cheap, elements that are
// written alike share one `Tag`, and those among them that are empty are all one node.
import { type Attribute, ElementNode, Rank, type Tag } from "./xml-element.js";
import { isDeclaration, namespaceOf, resolveName, type Scope, scopeWithin } from "./xml-names.js";

type WrittenAttributes = readonly (readonly [name: string, value: string])[];

interface OpenElement {
  readonly node: ElementNode;
  readonly scope: Scope | undefined;
  /** Whether it is an extension, or inside one. */
  readonly inExtension: boolean;
}

/** A tag, and the node for each element that has it and nothing else. */
interface KnownTag {
  readonly tag: Tag;
  empty?: ElementNode;
}

/** A real vocabulary is far smaller. More tags than this are not worth remembering. */
const MOST_KNOWN_TAGS = 1000;

export class TreeBuilder {
  root: ElementNode | undefined;
  hasExtensions = false;
  private readonly opened: OpenElement[] = [];
  private readonly ownNames = new Set<string>();
  /** By the name as it is written. */
  private readonly known = new Map<string, KnownTag>();
  /** The entry of the element that was opened last. */
  private latest: KnownTag | undefined;

  get depth(): number {
    return this.opened.length;
  }

  open(written: string, attributesByName: Readonly<Record<string, string>>): void {
    const parent = this.opened.at(-1);
    const attributes = Object.entries(attributesByName);
    const scope = scopeWithin(parent?.scope, attributes);
    // `_entry` is how a key that is no XML name is written.
    const key = written === "_entry" ? attributesByName["key"] : undefined;
    const tag = this.tagOf(written, key, scope, parent);
    const node = new ElementNode(tag);
    const others = key === undefined ? attributes : attributes.filter(([name]) => name !== "key");
    if (others.length > 0) addAttributes(node, others, scope);

    const inExtension = tag.rank === Rank.extension || parent?.inExtension === true;
    if (inExtension) this.hasExtensions = true;
    else this.ownNames.add(tag.local);
    this.opened.push({ node, scope, inExtension });
  }

  addText(content: string): void {
    const current = this.opened.at(-1);
    if (current !== undefined) current.node.content += content;
  }

  close(): void {
    let { node } = this.opened.pop() as OpenElement;
    const isEmpty = node.content === "" && node.children.length === 0 && !node.attributes;
    if (isEmpty && !node.isNil && this.latest?.tag === node.tag) {
      this.latest.empty ??= node;
      node = this.latest.empty;
    }
    const parent = this.opened.at(-1);
    if (parent === undefined) this.root = node;
    else parent.node.add(node);
  }

  private tagOf(
    written: string,
    key: string | undefined,
    scope: Scope | undefined,
    parent: OpenElement | undefined,
  ): Tag {
    const { local: writtenLocal, namespace, prefixed } = resolveName(written, scope);
    const local = key ?? writtenLocal;
    const rank = rankOf(namespace, parent);
    this.latest = this.known.get(written);
    const earlier = this.latest?.tag;
    if (earlier?.local === local && earlier.namespace === namespace && earlier.rank === rank)
      return earlier;
    const tag = { local, namespace, prefixed, rank, ownNames: this.ownNames };
    this.latest = { tag };
    if (this.known.size < MOST_KNOWN_TAGS) this.known.set(written, this.latest);
    return tag;
  }
}

function rankOf(namespace: string, parent: OpenElement | undefined): number {
  if (parent === undefined || namespace === parent.node.tag.namespace) return Rank.parentNamespace;
  // Many documents give only the root a prefix, as in `<p:pet xmlns:p="…"><name>`.
  const isDefault = namespace === "" || namespace === namespaceOf("", parent.scope);
  return isDefault ? Rank.defaultNamespace : Rank.extension;
}

function addAttributes(node: ElementNode, written: WrittenAttributes, scope?: Scope): void {
  const plain: Attribute[] = [];
  const withPrefix: Attribute[] = [];
  for (const [name, value] of written) {
    if (isDeclaration(name) || name.startsWith("xml:")) continue;
    if (!name.includes(":")) {
      plain.push({ local: name, prefixed: undefined, value });
      continue;
    }
    const { local, prefixed = name } = resolveName(name, scope);
    if (local === "nil" && (value === "true" || value === "1")) node.isNil = true;
    if (local === "nil" || prefixed.startsWith("xsi:") || name.startsWith("xsi:")) continue;
    withPrefix.push({ local, prefixed, value });
  }
  // An attribute without a prefix has the better right to its name, so it comes later and wins.
  if (plain.length + withPrefix.length > 0) node.attributes = withPrefix.concat(plain);
}
