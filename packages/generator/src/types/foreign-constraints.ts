// The constraints of other libraries, which premap does not enforce, and what to write in their place.
// Bean Validation, tsoa and class-validator share many names, so one table serves tags and decorators.

const SCHEMA = "a schema, with @Valid(schema)";

/** By name in lower case. `$1` and `$2` stand for a decorator's arguments. */
const REPLACEMENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    min: "@minimum $1",
    max: "@maximum $1",
    decimalmin: "@minimum",
    decimalmax: "@maximum",
    range: "@minimum and @maximum",
    digits: "@maximum and @multipleOf",
    positive: "@exclusiveMinimum 0",
    negative: "@exclusiveMaximum 0",
    positiveorzero: "@minimum 0",
    negativeorzero: "@maximum 0",
    divisibleby: "@multipleOf $1",
    size: "@minLength and @maxLength, or @minItems and @maxItems",
    length: "@minLength $1 and @maxLength $2",
    minlength: "@minLength $1",
    maxlength: "@maxLength $1",
    notempty: "@minLength 1 or @minItems 1",
    arraynotempty: "@minItems 1",
    arrayminsize: "@minItems $1",
    arraymaxsize: "@maxItems $1",
    arrayunique: "@uniqueItems",
    regex: "@pattern",
    regexp: "@pattern",
    matches: "@pattern $1",
    email: "@format email",
    url: "@format url",
    uuid: "@format uuid",
    fqdn: "@format hostname",
    ip: "@format ipv4 or @format ipv6",
    base64: "@format byte",
    datestring: "@format date-time",
    iso8601: "@format date-time",
    mindate: `@future, or ${SCHEMA}`,
    maxdate: `@past, or ${SCHEMA}`,
    asserttrue: "the type true",
    assertfalse: "the type false",
    notnull: "a required property whose type has no null",
    defined: "a required property whose type has no null",
    optional: "a ? after the name",
    nullable: "a type with | null",
    null: "the type null",
    int: "the type Int",
    integer: "the type Int",
    long: "the type Int",
    float: "the type number",
    double: "the type number",
    number: "the type number",
    string: "the type string",
    boolean: "the type boolean",
    bool: "the type boolean",
    date: "the type Date",
    datetime: "the type Date",
    array: "an array type",
    enum: "an enum, or a union of literals, as the type",
    in: "a union of literals as the type",
    equals: "a literal as the type",
    minproperties: SCHEMA,
    maxproperties: SCHEMA,
    additionalproperties: SCHEMA,
    creditcardnumber: SCHEMA,
    isbn: SCHEMA,
  }),
);

/** Words that are other things in a comment, such as JSDoc's `@enum` or the `@date` of a change. */
const ORDINARY_WORDS = new Set(["date", "datetime", "enum", "in", "optional", "defined", "ip"]);

/** What to write for a JSDoc tag of another library. Undefined if it is no known constraint. */
export function replacementForTag(name: string): string | undefined {
  if (ORDINARY_WORDS.has(name.toLowerCase())) return undefined;
  return findReplacement(name, []);
}

/** What to write for a validation decorator, such as `@minimum 1` for `@Min(1)`. */
export function replacementForDecorator(name: string, args: readonly string[]): string {
  return findReplacement(name, args) ?? SCHEMA;
}

function findReplacement(name: string, args: readonly string[]): string | undefined {
  const key = name.toLowerCase();
  const text = REPLACEMENTS.get(key) ?? REPLACEMENTS.get(key.replace(/^is/, ""));
  return text?.replace(/ \$(\d)/g, (_, place: string) => {
    const argument = args[Number(place) - 1];
    return argument ? ` ${argument}` : "";
  });
}

/** Whether a tag or a decorator is meant to keep a property from travelling. */
export function isHiding(name: string): boolean {
  return /^(?:ignore|hidden|exclude|jsonignore|transient|writeonly)$/i.test(name);
}
