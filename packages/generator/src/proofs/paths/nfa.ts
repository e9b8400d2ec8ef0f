// Builds the nondeterministic automaton (NFA) of a glob. refa parses its regexes. Its own automata
// have no assertions, which routes use often, so the automaton is built here.
//
// a\d* becomes a node that reads "a" and leads to a fork. The fork leads either to the end, or to a node
// that reads a digit and goes back to the fork.
//
// Lookaheads, and lookbehinds of one character, are exact. A back-reference or a longer lookbehind is
// replaced by something that accepts more, and the automaton is marked as inexact. That keeps a proof
// sound: what an inexact automaton refuses, the glob refuses too.

import { createRequire } from "node:module";
import type * as Refa from "refa";
import type { Part } from "../../routing/mappings/pattern.js";
import { flagsOf, regexOf } from "../../routing/mappings/regex.js";

export type Ranges = readonly { readonly min: number; readonly max: number }[];

/** `next` and `start` are positions among the automaton's nodes. */
export type NfaNode =
  | { readonly kind: "character"; readonly ranges: Ranges; readonly next: number }
  | { readonly kind: "fork"; readonly next: number[] }
  | {
      readonly kind: "ahead";
      readonly start: number;
      readonly negate: boolean;
      readonly next: number;
    }
  | {
      readonly kind: "behind";
      readonly ranges: Ranges;
      readonly negate: boolean;
      readonly next: number;
    }
  | { readonly kind: "end" };

/** The end of the whole expression, which has to be the end of the segment. */
export const ACCEPT = 0;
/** The end of a lookahead, after which anything may follow. */
export const FOUND = 1;

export interface Nfa {
  readonly nodes: readonly NfaNode[];
  readonly start: number;
  /** If not, it accepts more than the glob does. */
  readonly exact: boolean;
  /** Whether it reads code points rather than code units. */
  readonly unicode: boolean;
}

const ANY: Ranges = [{ min: 0, max: 0x10ffff }];
const MOST_NODES = 20_000;

/** The automaton for one segment of a pattern. */
export function nfaOf(parts: readonly Part[]): Nfa {
  const builder = new Builder();
  if (parts.every((part) => part.kind !== "variable" || part.regex === undefined)) {
    const start = parts.reduceRight((next, part) => builder.part(part, next), ACCEPT);
    return { nodes: builder.nodes, start, exact: true, unicode: true };
  }
  const flags = flagsOf(parts);
  try {
    const start = builder.regex(regexOf(parts, flags).source, flags);
    return { nodes: builder.nodes, start, exact: builder.exact, unicode: flags.includes("u") };
  } catch {
    // Too large, or beyond the parser: each regex then stands for any text.
    const loose = parts.map((part): Part => (part.kind === "variable" ? { kind: "any" } : part));
    return { ...nfaOf(loose), exact: false };
  }
}

type Alternatives = readonly Refa.Concatenation[];

/** Builds from the end backwards, so each method is told the node that follows. */
class Builder {
  readonly nodes: NfaNode[] = [{ kind: "end" }, { kind: "end" }];
  exact = true;
  /** The group that each back-reference refers to. */
  private readonly referents = new Map<string, () => Alternatives>();
  /**
   * Set while a group is built again in place of a back-reference, where its assertions do not
   * apply.
   */
  private copying = false;
  private unicode = true;

  part(part: Part, next: number): number {
    if (part.kind === "one") return this.add({ kind: "character", ranges: ANY, next });
    if (part.kind !== "text") return this.anything(next);
    return [...part.text].reduceRight((after, character) => {
      const code = character.codePointAt(0)!;
      return this.add({ kind: "character", ranges: [{ min: code, max: code }], next: after });
    }, next);
  }

  regex(source: string, flags: string): number {
    this.unicode = flags.includes("u");
    // Loading refa takes longer than analysing most applications.
    const { JS } = createRequire(import.meta.url)("refa") as typeof Refa;
    const parser = JS.Parser.fromLiteral({ source, flags });
    const options: Refa.JS.ParseOptions = {
      backreferences: "unknown",
      maxBackreferenceWords: 0,
      getUnknownId: (element) => {
        if (element.type === "Backreference") {
          const group = element.resolved as Refa.JS.ParsableElement;
          this.referents.set(
            element.raw,
            () => parser.parseElement(group, options).expression.alternatives,
          );
        }
        return element.raw;
      },
    };
    return this.choice(parser.parse(options).expression.alternatives, ACCEPT);
  }

  private add(node: NfaNode): number {
    if (this.nodes.length >= MOST_NODES) throw new RangeError("The automaton is too large.");
    return this.nodes.push(node) - 1;
  }

  private repeat(body: (next: number) => number, next: number): number {
    const targets = [next];
    const fork = this.add({ kind: "fork", next: targets });
    targets.push(body(fork));
    return fork;
  }

  private anything(next: number): number {
    return this.repeat((back) => this.add({ kind: "character", ranges: ANY, next: back }), next);
  }

  private choice(alternatives: Alternatives, next: number): number {
    const starts = alternatives.map(({ elements }) =>
      elements.reduceRight((after, element) => this.element(element, after), next),
    );
    return starts.length === 1 ? starts[0]! : this.add({ kind: "fork", next: starts });
  }

  private element(element: Refa.Element, next: number): number {
    switch (element.type) {
      case "CharacterClass":
        return this.add({ kind: "character", ranges: this.rangesOf(element), next });
      case "Alternation":
        return this.choice(element.alternatives, next);
      case "Quantifier": {
        const { alternatives, min, max } = element;
        const body = (after: number): number => this.choice(alternatives, after);
        // The optional repeats come last, so they are built first.
        let start = next;
        if (max === Infinity) {
          start = this.repeat(body, next);
        } else {
          for (let count = min; count < max; count++) {
            start = this.add({ kind: "fork", next: [next, body(start)] });
          }
        }
        for (let count = 0; count < min; count++) start = body(start);
        return start;
      }
      case "Assertion":
        return this.copying ? next : this.assertion(element, next);
      case "Unknown":
        return this.backReference(element.id, next);
    }
  }

  private rangesOf({ characters: { ranges } }: Refa.CharacterClass): Ranges {
    const splitsPairs = (code: number): boolean => code > 0xd800 && code <= 0xdfff;
    if (!this.unicode && ranges.some(({ min, max }) => splitsPairs(min) || splitsPairs(max + 1))) {
      throw new RangeError("Searches do not tell surrogates apart.");
    }
    return ranges;
  }

  /** refa spells `^`, `$` and `\b` as lookarounds of one character. */
  private assertion({ kind, negate, alternatives }: Refa.Assertion, next: number): number {
    if (kind === "behind") {
      const [only, more] = alternatives.flatMap(({ elements }) => elements);
      if (alternatives.length === 1 && only?.type === "CharacterClass" && !more) {
        return this.add({ kind, ranges: this.rangesOf(only), negate, next });
      }
      this.exact = false;
      return next;
    }
    const wasExact = this.exact;
    this.exact = true;
    const start = this.choice(alternatives, FOUND);
    // An inexact negative lookahead would forbid too much, and lose matches, so it is left out.
    const isUsable = this.exact || !negate;
    this.exact &&= wasExact;
    return isUsable ? this.add({ kind, start, negate, next }) : next;
  }

  /** Stands for anything that its group matches, or for nothing if the group took no part. */
  private backReference(id: string, next: number): number {
    this.exact = false;
    const referent = this.referents.get(id);
    if (this.copying || !referent) return this.anything(next);
    this.copying = true;
    const copy = this.choice(referent(), next);
    this.copying = false;
    return this.add({ kind: "fork", next: [next, copy] });
  }
}
