import fc from "fast-check";
import type { RoutingOptions } from "#generator/model/mapping.js";
import { merge, type Mapping } from "./mappings.js";

/** Up to `maxLength` of the values. Half of the time there are none. */
export const someOf = (values: string[], maxLength = 2) =>
  fc.oneof(fc.constant([]), fc.shuffledSubarray(values, { minLength: 1, maxLength }));

/** Patterns made of the given segments. Each `{v` gets a name of its own. */
export const patternOf = (segments: string[], maxLength: number, slashes = true) =>
  fc
    .tuple(fc.array(fc.constantFrom(...segments), { maxLength }), fc.nat(5))
    .map(([chosen, slash]) => {
      let count = 0;
      const text = `/${chosen.join("/")}${slashes && slash === 5 && chosen.length > 0 ? "/" : ""}`;
      return text.replace(/\{([vw])/g, (_, letter) => `{${letter}${count++}`);
    });

export const anyOptions = fc.constantFrom<Partial<RoutingOptions>>(
  {},
  {},
  {},
  { trailingSlash: true },
  { suffixes: true },
  { suffixes: [".do", ".b"] },
  { suffixes: true, trailingSlash: true },
);

const ANY_VERSIONING = { header: "v", required: false, supported: [] };

/** Applications with no two equal mappings. */
export const applicationOf = (mapping: fc.Arbitrary<Mapping>, maxLength: number) =>
  fc
    .array(mapping, { minLength: 2, maxLength })
    .map((mappings) =>
      merge(mappings, { versioning: ANY_VERSIONING }).routes.map(
        ({ handler }) => mappings[Number(handler.id.slice(1))]!,
      ),
    );

/** Every list of up to `maxLength` of the values. */
export function sequences(values: string[], maxLength: number): string[][] {
  if (maxLength === 0) return [[]];
  const shorter = sequences(values, maxLength - 1);
  return [[], ...values.flatMap((value) => shorter.map((rest) => [value, ...rest]))];
}
