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
  readonly duties: readonly Duty[];
}

interface Duty {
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

/** A glob as a deterministic automaton, built only as far as it is walked. */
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
    this.start = this.settle([{ node: this.nfa.start, duties: [] }], NO_CHARACTER);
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
      if (!passes && thread.node !== FOUND) continue;
      const duties =
        thread.duties.length === 0
          ? thread.duties
          : openDuties(
              thread.duties.map((duty) => ({ ...duty, state: this.step(duty.state, code) })),
            );
      if (duties) moved.push({ node: passes ? node.next : FOUND, duties });
    }
    next = this.settle(moved, code);
    state.next.set(code, next);
    return next;
  }

  /** Follows every move that reads nothing. */
  private settle(work: Thread[], previous: number): State {
    const seen = new Set<string | number>();
    const resting = new Map<string | number, Thread>();
    for (let thread = work.pop(); thread !== undefined; thread = work.pop()) {
      const { duties } = thread;
      const key = duties.length === 0 ? thread.node : [thread.node, ...duties.map(dutyKey)].join();
      if (seen.has(key)) continue;
      seen.add(key);
      this.budget.spend(1);
      const node = this.nfa.nodes[thread.node]!;
      if (node.kind === "fork") {
        for (const next of node.next) work.push({ node: next, duties });
      } else if (node.kind === "behind") {
        if (node.negate !== has(node.ranges, previous)) work.push({ node: node.next, duties });
      } else if (node.kind === "ahead") {
        const state = this.settle([{ node: node.start, duties: [] }], previous);
        const open = openDuties([...duties, { state, negate: node.negate }]);
        if (open) work.push({ node: node.next, duties: open });
      } else {
        resting.set(key, thread);
      }
    }
    const key = [...resting.keys()].sort().join(" ");
    const state = this.states.get(key) ?? this.stateOf([...resting.values()]);
    this.states.set(key, state);
    return state;
  }

  private stateOf(threads: readonly Thread[]): State {
    const cuts = new Set(this.behindCuts);
    for (const { node, duties } of threads) {
      const own = this.nfa.nodes[node]!;
      if (own.kind === "character")
        for (const { min, max } of own.ranges) cuts.add(min).add(max + 1);
      for (const { state } of duties) for (const cut of state.cuts) cuts.add(cut);
    }
    return {
      id: this.states.size,
      threads,
      accepts: threads.some(
        ({ node, duties }) =>
          (node === ACCEPT || node === FOUND) &&
          duties.every(({ state, negate }) => state.accepts !== negate),
      ),
      cuts: [...cuts],
      next: new Map(),
    };
  }
}

function dutyKey({ state, negate }: Duty): number {
  return 2 * state.id + (negate ? 1 : 0);
}

/** The duties that are not yet met, each once and in order. Nothing, if one has failed. */
function openDuties(duties: readonly Duty[]): Duty[] | undefined {
  const open = new Map<number, Duty>();
  for (const duty of duties) {
    const { threads } = duty.state;
    const isFound = threads.some((thread) => thread.node === FOUND && thread.duties.length === 0);
    if (!isFound && threads.length > 0) open.set(dutyKey(duty), duty);
    else if (isFound === duty.negate) return undefined;
  }
  return [...open.values()].sort((a, b) => dutyKey(a) - dutyKey(b));
}
