// A glob as a deterministic automaton, built only as far as it is walked.
//
// A state is the set of all places in the NFA that the text so far can lead to. Each such place is a
// thread. A thread that passes a lookahead carries it along, as a state of its own that reads the same
// characters. In (?!new$).+, the thread still carries the lookahead after "ne". After "new" it would
// hold if the text ended, so that state does not accept. After "news" it cannot hold, and is dropped.

import type { KnownGlob } from "../../routing/mappings/template.js";
import type { Budget } from "../limits/budget.js";
import { ACCEPT, FOUND, nfaOf, type Nfa, type Ranges } from "./nfa.js";

/** All the places that an automaton can be in after some text. With no threads, it is dead. */
export interface State {
  readonly id: number;
  readonly threads: readonly Thread[];
  /** Whether the text matches if it ends here. */
  readonly accepts: boolean;
  /** The characters at which what happens next may change. */
  readonly cuts: readonly number[];
  readonly next: Map<number, State>;
}

/** One place, with the lookaheads that it has passed and that the rest of the text must bear out. */
interface Thread {
  readonly node: number;
  readonly lookaheads: readonly Lookahead[];
}

/** A lookahead that is not decided yet, and the state that its own expression has got to. */
interface Lookahead {
  readonly state: State;
  readonly negate: boolean;
}

const NO_CHARACTER = -1;

/** An application uses the same few regexes on many paths. */
const nfas = new Map<string, Nfa>();
const MOST_KEPT = 256;

function has(ranges: Ranges, code: number): boolean {
  return ranges.some(({ min, max }) => min <= code && code <= max);
}

function cutsOf(ranges: Ranges): number[] {
  return ranges.flatMap(({ min, max }) => [min, max + 1]);
}

export class Automaton {
  readonly start: State;
  /** If not, it accepts more than the glob does. */
  readonly exact: boolean;
  private readonly nfa: Nfa;
  private readonly behindCuts: readonly number[];
  private readonly states = new Map<string, State>();

  constructor(
    glob: KnownGlob,
    private readonly budget: Budget,
  ) {
    this.nfa = nfas.get(glob.key) ?? nfaOf(glob.parts);
    if (nfas.size >= MOST_KEPT) nfas.clear();
    nfas.set(glob.key, this.nfa);
    this.exact = this.nfa.exact;
    this.behindCuts = this.nfa.nodes.flatMap((one) =>
      one.kind === "behind" ? cutsOf(one.ranges) : [],
    );
    this.start = this.closure([{ node: this.nfa.start, lookaheads: [] }], NO_CHARACTER);
  }

  read(state: State, codePoint: number): State {
    if (this.nfa.unicode || codePoint <= 0xffff) return this.step(state, codePoint);
    const pair = String.fromCodePoint(codePoint);
    return this.step(this.step(state, pair.charCodeAt(0)), pair.charCodeAt(1));
  }

  private step(state: State, code: number): State {
    let next = state.next.get(code);
    if (next !== undefined) return next;
    const moved: Thread[] = [];
    for (const thread of state.threads) {
      const node = this.nfa.nodes[thread.node]!;
      const passes = node.kind === "character" && has(node.ranges, code);
      // A thread at the end of a lookahead stays there, whatever follows.
      if (!passes && thread.node !== FOUND) continue;
      const lookaheads =
        thread.lookaheads.length === 0
          ? thread.lookaheads
          : stillPending(
              thread.lookaheads.map((lookahead) => ({
                ...lookahead,
                state: this.step(lookahead.state, code),
              })),
            );
      if (lookaheads) moved.push({ node: passes ? node.next : FOUND, lookaheads });
    }
    next = this.closure(moved, code);
    state.next.set(code, next);
    return next;
  }

  /**
   * The state after every move that reads nothing. `previous` is the character before, for
   * lookbehinds.
   */
  private closure(work: Thread[], previous: number): State {
    const seen = new Set<string | number>();
    const waiting = new Map<string | number, Thread>();
    for (let thread = work.pop(); thread !== undefined; thread = work.pop()) {
      const { lookaheads } = thread;
      const key =
        lookaheads.length === 0
          ? thread.node
          : [thread.node, ...lookaheads.map(lookaheadKey)].join();
      if (seen.has(key)) continue;
      seen.add(key);
      this.budget.spend(1);
      const node = this.nfa.nodes[thread.node]!;
      if (node.kind === "fork") {
        for (const next of node.next) work.push({ node: next, lookaheads });
      } else if (node.kind === "behind") {
        if (node.negate !== has(node.ranges, previous)) work.push({ node: node.next, lookaheads });
      } else if (node.kind === "ahead") {
        const state = this.closure([{ node: node.start, lookaheads: [] }], previous);
        const open = stillPending([...lookaheads, { state, negate: node.negate }]);
        if (open) work.push({ node: node.next, lookaheads: open });
      } else {
        waiting.set(key, thread);
      }
    }
    const key = [...waiting.keys()].sort().join(" ");
    const state = this.states.get(key) ?? this.stateOf([...waiting.values()]);
    this.states.set(key, state);
    return state;
  }

  private stateOf(threads: readonly Thread[]): State {
    const cuts = new Set(this.behindCuts);
    for (const { node, lookaheads } of threads) {
      const own = this.nfa.nodes[node]!;
      if (own.kind === "character")
        for (const { min, max } of own.ranges) cuts.add(min).add(max + 1);
      for (const { state } of lookaheads) for (const cut of state.cuts) cuts.add(cut);
    }
    return {
      id: this.states.size,
      threads,
      accepts: threads.some(
        ({ node, lookaheads }) =>
          (node === ACCEPT || node === FOUND) &&
          lookaheads.every(({ state, negate }) => state.accepts !== negate),
      ),
      cuts: [...cuts],
      next: new Map(),
    };
  }
}

function lookaheadKey({ state, negate }: Lookahead): number {
  return 2 * state.id + (negate ? 1 : 0);
}

/** The lookaheads that are still undecided, each once and in order. Gives nothing if one has failed. */
function stillPending(lookaheads: readonly Lookahead[]): Lookahead[] | undefined {
  const open = new Map<number, Lookahead>();
  for (const lookahead of lookaheads) {
    const { threads } = lookahead.state;
    const isFound = threads.some(
      (thread) => thread.node === FOUND && thread.lookaheads.length === 0,
    );
    const isDecided = isFound || threads.length === 0;
    if (!isDecided) open.set(lookaheadKey(lookahead), lookahead);
    else if (isFound === lookahead.negate) return undefined;
  }
  return [...open.values()].sort((a, b) => lookaheadKey(a) - lookaheadKey(b));
}
