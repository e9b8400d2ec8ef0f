// What a generated type means, as plain data. It is made together with the type's text, and shares no
// code with the generator's own model, so that the two can be compared.
import fc from "fast-check";

/** A JSDoc tag, such as `["minLength", 2]`. */
export type Tag = readonly [name: string, argument: number | string];

export type Shape =
  | { kind: "string" | "number" | "int"; tags: Tag[] }
  /** `braces` is the type `{}`. */
  | { kind: "boolean" | "null" | "date" | "bigint" | "unknown" | "braces" }
  | { kind: "literal"; values: (string | number)[] }
  | { kind: "array" | "set"; item: Shape; tags: Tag[] }
  | { kind: "tuple"; items: Shape[] }
  | { kind: "record" | "map"; key: Shape; value: Shape }
  | ObjectShape
  /** In a `tagged` union, a literal property says which member an object is. */
  | { kind: "union"; members: Shape[]; tagged?: boolean };

export interface ObjectShape {
  kind: "object";
  fields: Field[];
  className?: string;
}

export interface Field {
  name: string;
  shape: Shape;
  /** An `initialized` field of a class need not be sent, and a `computed` one is a getter. */
  presence: "required" | "optional" | "initialized" | "computed";
}

/** The classes that the generated source exports. */
export type Classes = Record<string, new () => object>;

/** Choices that follow from a seed. */
export class Random {
  private numbers: number[] = [];
  private batch = 0;
  private readonly seed: number;

  constructor(seed: number) {
    this.seed = seed;
  }

  below(limit: number) {
    if (this.numbers.length === 0) {
      const seed = this.seed * 10_000 + this.batch++;
      this.numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
    }
    return this.numbers.pop()! % limit;
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)]!;
  }

  several<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}
