// Makes up TypeScript types, each with the shape that it stands for. One might be
//
//   /** @minLength 2 */ type Alias1 = string;
//   export class Class2 { p3!: Page<Alias1>; get p4(): string { return "computed"; } }
//
// and the text `Partial<Class2>[]`. Every property has a name of its own, unless sharing one is the point.
import type { Field, ObjectShape, Random, Shape, Tag } from "./shapes.js";

export interface Type<S extends Shape = Shape> {
  text: string;
  shape: S;
}

const GENERICS = `
interface Page<T> { items: T[]; total: Int }
interface Listing<T> extends Page<T> { first?: T }
interface Tree<T> { leaf: T; branches?: Tree<T>[] }
type Box<T> = { boxed: T };
type Nullable<T> = { [K in keyof T]: T[K] | null };
type ItemOf<T> = T extends (infer Item)[] ? Item : never;
enum Size { Small, Large }
enum Colour { Red = "red", Green = "green" }
`;

// prettier-ignore
const TAGS: Partial<Record<Shape["kind"], Tag[]>> = {
  string: [["minLength", 2], ["maxLength", 6], ["pattern", "^[a-z]"], ["format", "email"]],
  number: [["minimum", 0], ["exclusiveMaximum", 8], ["maximum", 100]],
  int: [["exclusiveMinimum", -1], ["maximum", 7]],
  array: [["minItems", 1], ["maxItems", 2]],
};

const STRING: Type = { text: "string", shape: { kind: "string", tags: [] } };
const NUMBER: Type = { text: "number", shape: { kind: "number", tags: [] } };
const INT: Type = { text: "Int", shape: { kind: "int", tags: [] } };
const BOOLEAN: Type = { text: "boolean", shape: { kind: "boolean" } };
const OTHER_SCALARS: Type[] = [
  { text: "Date", shape: { kind: "date" } },
  { text: "bigint", shape: { kind: "bigint" } },
  { text: "unknown", shape: { kind: "unknown" } },
  { text: "{}", shape: { kind: "braces" } },
  { text: '("a" | "b" | 7)', shape: { kind: "literal", values: ["a", "b", 7] } },
  { text: "Size", shape: { kind: "literal", values: [0, 1] } },
  { text: "Colour", shape: { kind: "literal", values: ["red", "green"] } },
];

const field = (name: string, shape: Shape, presence: Field["presence"] = "required"): Field => ({
  name,
  shape,
  presence,
});
const objectOf = (fields: Field[]): ObjectShape => ({ kind: "object", fields });
const arrayOf = (item: Shape): Shape => ({ kind: "array", item, tags: [] });

function orNull(shape: Shape): Shape {
  if (shape.kind === "unknown") return shape;
  if (shape.kind === "union") return { ...shape, members: [...shape.members, { kind: "null" }] };
  return { kind: "union", members: [shape, { kind: "null" }] };
}

/** The type `{ name: T }`. */
export function wrapped(name: string, { text, shape }: Type): Type<ObjectShape> {
  return { text: `{ ${name}: ${text} }`, shape: objectOf([field(name, shape)]) };
}

export class TypeGenerator {
  private readonly declarations = [GENERICS];
  private count = 0;
  private readonly random: Random;

  constructor(random: Random) {
    this.random = random;
  }

  /** The declarations that the types made so far refer to. */
  get source() {
    return this.declarations.join("\n");
  }

  any(depth: number): Type {
    if (depth <= 0) return this.scalar();
    const makers = ["scalar", "collection", "object", "class", "union", "derived"] as const;
    return this[this.random.pick(makers)](depth);
  }

  /** An interface and one that extends it. Where both are returned, the compiler infers only the first. */
  family(depth: number): [Type<ObjectShape>, Type<ObjectShape>] {
    const base = this.interface(depth);
    return [base, this.interface(depth, base)];
  }

  private name(prefix: string) {
    return `${prefix}${++this.count}`;
  }

  /** A comment with a tag that suits a type, or none, and the shape that the type then has. */
  private tag(shape: Shape): [comment: string, shape: Shape] {
    const tags = TAGS[shape.kind];
    if (!tags || !("tags" in shape) || shape.tags.length > 1) return ["", shape];
    const tag = this.random.pick(tags);
    return [`/** @${tag.join(" ")} */ `, { ...shape, tags: [...shape.tags, tag] }];
  }

  private alias<S extends Shape>({ text, shape }: Type<S>): Type<S> {
    const name = this.name("Alias");
    const [comment, tagged] = this.tag(shape);
    this.declarations.push(`${comment}type ${name} = ${text};`);
    return { text: name, shape: tagged as S };
  }

  private scalar(): Type {
    if (this.random.oneIn(3)) return this.random.pick([BOOLEAN, ...OTHER_SCALARS]);
    const plain = this.random.pick([STRING, STRING, NUMBER, INT]);
    if (this.random.oneIn(3)) return plain;
    return this.random.oneIn(4) ? this.alias(this.alias(plain)) : this.alias(plain);
  }

  private list(depth: number): Type {
    const { text, shape } = this.any(depth - 1);
    const spellings = [
      `${text}[]`,
      `Array<${text}>`,
      `Readonly<${text}[]>`,
      `(readonly ${text}[])`,
    ];
    const list = { text: this.random.pick(spellings), shape: arrayOf(shape) };
    return this.random.oneIn(3) ? this.alias(list) : list;
  }

  private collection(depth: number): Type {
    const kind = this.random.pick(["array", "array", "set", "tuple", "record", "map"] as const);
    if (kind === "array") return this.list(depth);
    const { text, shape } = this.any(depth - 1);
    if (kind === "set") return { text: `Set<${text}>`, shape: { kind, item: shape, tags: [] } };
    if (kind === "record")
      return { text: `Record<string, ${text}>`, shape: { kind, key: STRING.shape, value: shape } };
    if (kind === "map") {
      const key = this.random.oneIn(2) ? STRING : this.alias(STRING);
      return { text: `Map<${key.text}, ${text}>`, shape: { kind, key: key.shape, value: shape } };
    }
    const second = this.any(depth - 1);
    return { text: `[${text}, ${second.text}]`, shape: { kind, items: [shape, second.shape] } };
  }

  /** @param mark What follows the name of a required property: `!` in a class. */
  private properties(depth: number, mark = ""): { text: string; fields: Field[] } {
    const made = this.random.several(1, 3, () => {
      const name = this.name("p");
      const type = this.any(depth - 1);
      const [comment, shape] = this.random.oneIn(3) ? this.tag(type.shape) : ["", type.shape];
      const optional = this.random.oneIn(3);
      return {
        text: `\n  ${comment}${name}${optional ? "?" : mark}: ${type.text};`,
        field: field(name, shape, optional ? "optional" : "required"),
      };
    });
    return { text: made.map(({ text }) => text).join(""), fields: made.map((one) => one.field) };
  }

  private interface(depth: number, base?: Type<ObjectShape>): Type<ObjectShape> {
    const name = this.name("Interface");
    const { text, fields } = this.properties(depth);
    this.declarations.push(`interface ${name} ${base ? `extends ${base.text} ` : ""}{${text}\n}`);
    return { text: name, shape: objectOf([...(base?.shape.fields ?? []), ...fields]) };
  }

  private object(depth: number): Type<ObjectShape> {
    if (this.random.oneIn(2)) return this.random.pick(this.family(depth));
    const { text, fields } = this.properties(depth);
    const literal = { text: `{${text}\n}`, shape: objectOf(fields) };
    return this.random.oneIn(2) ? this.alias(literal) : literal;
  }

  private class(depth: number): Type<ObjectShape> {
    const className = this.name("Class");
    const { text, fields } = this.properties(depth, "!");
    const extras = this.random.several(1, 2, () => {
      const name = this.name("p");
      const [member, added] = this.random.pick<[string, Field]>([
        [`get ${name}() { return "computed"; }`, field(name, STRING.shape, "computed")],
        [`${name} = 5;`, field(name, NUMBER.shape, "initialized")],
        [
          `#${name} = "kept"; get ${name}() { return this.#${name}; } set ${name}(to: string) { this.#${name} = to; }`,
          field(name, STRING.shape, "initialized"),
        ],
      ]);
      fields.push(added);
      return `\n  ${member}`;
    });
    this.declarations.push(`export class ${className} {${text}${extras.join("")}\n}`);
    return { text: className, shape: { kind: "object", fields, className } };
  }

  private union(depth: number): Type {
    const either = (types: Type[], tagged = false): Type => ({
      text: `(${types.map(({ text }) => text).join(" | ")})`,
      shape: { kind: "union", members: types.map(({ shape }) => shape), tagged },
    });
    const withKind = (): Type => {
      const kind = this.name("kind");
      const { text, fields } = this.properties(depth);
      const shape = objectOf([field("kind", { kind: "literal", values: [kind] }), ...fields]);
      return this.alias({ text: `{ kind: "${kind}";${text}\n}`, shape });
    };
    return this.random.pick([
      () => either(this.random.several(2, 3, withKind), true),
      () => either([this.object(depth), this.object(depth)]),
      () => either([this.alias(STRING), this.alias(STRING)]),
      () => either([this.alias(NUMBER), this.list(depth), this.class(depth), BOOLEAN]),
      () => {
        const { text, shape } = this.any(depth - 1);
        return { text: `(${text} | null)`, shape: orNull(shape) };
      },
    ])();
  }

  /** A mapped, generic, conditional, indexed or intersection type. */
  private derived(depth: number): Type {
    if (this.random.oneIn(2)) return this.generic(depth);
    const { text, shape } = this.random.oneIn(3) ? this.class(depth) : this.object(depth);
    // What is derived from a class is plain data.
    const fields = shape.fields.map(({ name, shape, presence }) =>
      field(name, shape, presence === "optional" ? presence : "required"),
    );
    const [first, ...rest] = fields as [Field, ...Field[]];
    const each = (change: (one: Field) => Partial<Field>) =>
      objectOf(fields.map((one) => ({ ...one, ...change(one) })));
    return this.random.pick<() => Type>([
      () => ({ text: `Partial<${text}>`, shape: each(() => ({ presence: "optional" })) }),
      () => ({ text: `Required<${text}>`, shape: each(() => ({ presence: "required" })) }),
      () => ({ text: `Nullable<${text}>`, shape: each((one) => ({ shape: orNull(one.shape) })) }),
      () => ({ text: `Pick<${text}, "${first.name}">`, shape: objectOf([first]) }),
      () => ({ text: `Omit<${text}, "${first.name}">`, shape: objectOf(rest) }),
      () => ({ text: `Required<${text}>["${first.name}"]`, shape: first.shape }),
      () => {
        const other = this.object(depth);
        const both = objectOf([first, ...other.shape.fields]);
        return { text: `(Pick<${text}, "${first.name}"> & ${other.text})`, shape: both };
      },
    ])();
  }

  private generic(depth: number): Type {
    const { text, shape } = this.any(depth - 1);
    const page = [field("items", arrayOf(shape)), field("total", INT.shape)];
    const tree = objectOf([field("leaf", shape)]);
    tree.fields.push(field("branches", arrayOf(tree), "optional"));
    const keyed = (presence: Field["presence"]) =>
      objectOf(["a", "b"].map((name) => field(name, shape, presence)));
    return this.random.pick<Type>([
      { text: `Page<${text}>`, shape: objectOf(page) },
      { text: `Listing<${text}>`, shape: objectOf([...page, field("first", shape, "optional")]) },
      { text: `Tree<${text}>`, shape: tree },
      { text: `Box<${text}>`, shape: objectOf([field("boxed", shape)]) },
      { text: `ItemOf<${text}[]>`, shape },
      { text: `Record<"a" | "b", ${text}>`, shape: keyed("required") },
      { text: `Partial<Record<"a" | "b", ${text}>>`, shape: keyed("optional") },
    ]);
  }
}
