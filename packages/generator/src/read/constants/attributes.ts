import { ts } from "ts-morph";
import { unknownAttribute, wrongAttribute } from "../../diagnostics/messages/decorators.js";
import type { Located } from "../../model/location.js";
import { type Context, locate } from "../project/context.js";
import type { Constant, Marker } from "./constant.js";
import { reportNotConstant } from "./report-not-constant.js";

interface Primitives {
  string: string;
  number: number;
  boolean: boolean;
}

/**
 * A marker's arguments by name, with their kinds checked. The generator does not run the type
 * checker's diagnostics, so it cannot count on them. For `@GetMapping("/a")`, and equally for
 * `@GetMapping({ path: ["/a"] })`:
 *
 *     new Attributes(marker, context, ["path", "priority"]).strings("path") // "/a", with its place
 *
 * A value of the wrong kind is reported, and then counts as absent.
 */
export class Attributes {
  private readonly fields = new Map<string, Constant>();

  /** @param known The attributes that the marker has. A lone argument, or `value`, is the first of them. */
  constructor(
    private readonly marker: Marker,
    private readonly context: Context,
    known: readonly string[],
  ) {
    const [first] = marker.args;
    if (first === undefined) return;
    const given = first.kind === "record" ? first.fields : new Map([["value", first]]);
    for (const [key, constant] of given) {
      if (constant.kind === "primitive" && constant.value === undefined) continue;
      const name = key === "value" ? (known[0] ?? key) : key;
      if (!known.includes(name))
        context.report(unknownAttribute(locate(keyOf(constant.node)), marker.name, key, known));
      else if (this.fields.has(name))
        this.refuse(name, constant, `given once, but "${key}" is another name for it`);
      else this.fields.set(name, constant);
    }
  }

  /** The value as it was given, of any kind. */
  raw(name: string): Constant | undefined {
    return this.fields.get(name);
  }

  /** One string, number or boolean. */
  one<Kind extends keyof Primitives>(
    name: string,
    kind: Kind,
  ): Located<Primitives[Kind]> | undefined {
    const constant = this.fields.get(name);
    return constant && this.primitive(name, constant, kind, `a ${kind}`);
  }

  /** One string or a list of them. */
  strings(name: string): Located<string>[] {
    return this.items(name).flatMap(
      (item) => this.primitive(name, item, "string", "a string or a list of strings") ?? [],
    );
  }

  /** One class or a list of them. */
  symbols(name: string): { readonly symbol: ts.Symbol; readonly node: ts.Node }[] {
    return this.items(name).flatMap((item) => {
      if (item.kind === "symbol") return [item];
      this.refuse(name, item, "a class or a list of classes");
      return [];
    });
  }

  /** Reports that an attribute's value is not `expected`. */
  refuse(name: string, constant: Constant, expected: string): undefined {
    this.context.report(wrongAttribute(locate(constant.node), this.marker.name, name, expected));
    return undefined;
  }

  /** One value or a list of them, of any kind. */
  items(name: string): readonly Constant[] {
    const constant = this.fields.get(name);
    if (constant === undefined) return [];
    return constant.kind === "list" ? constant.items : [constant];
  }

  private primitive<Kind extends keyof Primitives>(
    name: string,
    constant: Constant,
    kind: Kind,
    expected: string,
  ): Located<Primitives[Kind]> | undefined {
    if (constant.kind === "primitive" && typeof constant.value === kind) {
      return { value: constant.value as Primitives[Kind], at: locate(constant.node) };
    }
    if (constant.kind !== "symbol") return this.refuse(name, constant, expected);
    reportNotConstant(constant, this.context);
    return undefined;
  }
}

/** The `path` in `{ path: value }`, for an error to point at. */
function keyOf(value: ts.Node): ts.Node {
  return ts.isPropertyAssignment(value.parent) ? value.parent.name : value;
}
