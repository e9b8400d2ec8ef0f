// Resolves the names of XML by namespace. A prefix is only a document's own abbreviation, so inside an
// RSS `<channel>` these three are one element, and none of them is RSS's `<link>`:
//
//   <atom:link/>     <a10:link/>     <link xmlns="http://www.w3.org/2005/Atom"/>
//
// Its name for a type is "atom:link". A prefix that nothing declares stands for itself.

/** The prefixes that these namespaces go by. A key has no scheme, no capitals and no last `/` or `#`. */
const USUAL_PREFIXES: ReadonlyMap<string, string> = new Map([
  ["www.w3.org/2005/atom", "atom"],
  ["purl.org/rss/1.0/modules/content", "content"],
  ["purl.org/dc/elements/1.1", "dc"],
  ["purl.org/dc/terms", "dcterms"],
  ["www.itunes.com/dtds/podcast-1.0.dtd", "itunes"],
  ["search.yahoo.com/mrss", "media"],
  ["www.w3.org/1999/02/22-rdf-syntax-ns", "rdf"],
  ["www.w3.org/2001/xmlschema-instance", "xsi"],
]);
const RESERVED_PREFIXES = new Set(USUAL_PREFIXES.values());

/** The namespaces that are declared around an element, by their prefixes. The default one has "". */
export interface Scope {
  readonly declared: ReadonlyMap<string, string>;
  readonly outer: Scope | undefined;
}

export interface XmlName {
  readonly local: string;
  /** Empty for none. */
  readonly namespace: string;
  /** Such as `dc:creator`. Undefined if the name has no prefix, and its namespace no usual one. */
  readonly prefixed: string | undefined;
}

export function isDeclaration(attribute: string): boolean {
  return attribute === "xmlns" || attribute.startsWith("xmlns:");
}

/** The scope inside an element that has these attributes. */
export function scopeWithin(
  outer: Scope | undefined,
  attributes: readonly (readonly [name: string, value: string])[],
): Scope | undefined {
  const declarations = attributes
    .filter(([name]) => isDeclaration(name))
    .map(([name, namespace]) => [name.slice("xmlns:".length), namespace] as const);
  return declarations.length === 0 ? outer : { declared: new Map(declarations), outer };
}

export function namespaceOf(prefix: string, scope: Scope | undefined): string | undefined {
  return scope && (scope.declared.get(prefix) ?? namespaceOf(prefix, scope.outer));
}

/** Resolves an element's name, or the name of an attribute that has a prefix. */
export function resolveName(written: string, scope: Scope | undefined): XmlName {
  const colon = written.indexOf(":");
  const prefix = colon < 0 ? "" : written.slice(0, colon);
  const local = written.slice(colon + 1);
  const namespace = namespaceOf(prefix, scope);
  if (!namespace) return { local, namespace: prefix, prefixed: prefix ? written : undefined };
  const usual = usualPrefixOf(namespace);
  if (usual !== undefined) return { local, namespace, prefixed: `${usual}:${local}` };
  if (prefix === "") return { local, namespace, prefixed: undefined };
  // A document may give `dc` to something else, and that must not pass for Dublin Core.
  return { local, namespace, prefixed: RESERVED_PREFIXES.has(prefix) ? `_${written}` : written };
}

function usualPrefixOf(namespace: string): string | undefined {
  // None of them is long, and every element of a namespace comes by here.
  if (namespace.length > 64) return undefined;
  return USUAL_PREFIXES.get(namespace.toLowerCase().replace(/^https?:\/\/|[/#]$/g, ""));
}
