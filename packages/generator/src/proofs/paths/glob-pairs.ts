import type { KnownGlob, KnownStep } from "../../routing/mappings/template.js";
import { mayShareSegment } from "../../routing/variants/step-map.js";
import { Automaton, type State } from "./automaton.js";
import { Budget, OutOfBudget } from "../limits/budget.js";

/** The characters from `low` to before `high` lead to a state that is not dead. */
interface Move {
  readonly low: number;
  readonly high: number;
  readonly to: State;
}

/** A glob's automaton, with what has been found out about it. */
interface Walker {
  readonly automaton: Automaton;
  /** By the id of a state, rising. */
  readonly moves: (readonly Move[] | undefined)[];
  readonly verdicts: Map<Walker, boolean>;
}

/** Past either limit, a pair is left to the full search. A state costs at least a step. */
const STEPS_PER_GLOB = 20_000;
const STATES_PER_PAIR = 2_000;

/**
 * Tells globs apart two at a time. A search walks the automata of all nearby globs at once, so each
 * one that is kept out of it here saves far more than it costs.
 */
export class GlobPairs {
  private readonly walkers = new Map<string, Walker>();

  /** Whether some segment may match both steps. A no is certain. */
  readonly mayShare = (a: KnownStep, b: KnownStep): boolean => {
    if (!mayShareSegment(a, b)) return false;
    if (typeof a !== "function" || typeof b !== "function" || a.key === b.key) return true;
    const [one, other] = [this.walkerOf(a), this.walkerOf(b)];
    if (one === undefined || other === undefined) return true;
    let verdict = one.verdicts.get(other) ?? other.verdicts.get(one);
    if (verdict === undefined) {
      verdict = withinBudget(() => mayMeet(one, other)) ?? true;
      one.verdicts.set(other, verdict);
    }
    return verdict;
  };

  private walkerOf(glob: KnownGlob): Walker | undefined {
    let walker = this.walkers.get(glob.key);
    if (walker === undefined) {
      const automaton = withinBudget(() => new Automaton(glob, new Budget(STEPS_PER_GLOB)));
      walker = automaton && { automaton, moves: [], verdicts: new Map() };
      if (walker) this.walkers.set(glob.key, walker);
    }
    return walker;
  }
}

function withinBudget<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfBudget) return undefined;
    throw error;
  }
}

/** Looks for a word, not the empty one, that both accept. */
function mayMeet(a: Walker, b: Walker): boolean {
  const seen = new Set<number>();
  const work = [a.automaton.start, b.automaton.start];
  for (let at = 0; at < work.length; at += 2) {
    const left = movesOf(a, work[at]!);
    const right = movesOf(b, work[at + 1]!);
    for (let i = 0, j = 0; i < left.length && j < right.length;) {
      const one = left[i]!;
      const other = right[j]!;
      if (one.high <= other.high) i++;
      else j++;
      if (one.high <= other.low || other.high <= one.low) continue;
      if (one.to.accepts && other.to.accepts) return true;
      const key = one.to.id * (STEPS_PER_GLOB + 2) + other.to.id;
      if (seen.size < seen.add(key).size) work.push(one.to, other.to);
    }
    if (seen.size > STATES_PER_PAIR) return true;
  }
  return false;
}

function movesOf({ automaton, moves }: Walker, state: State): readonly Move[] {
  const known = moves[state.id];
  if (known) return known;
  const cuts = [...new Set([0, 0x10000, 0x110000, ...state.cuts])].sort((x, y) => x - y);
  return (moves[state.id] = cuts.slice(0, -1).flatMap((low, index) => {
    const to = automaton.read(state, low);
    return to.threads.length > 0 ? { low, high: cuts[index + 1]!, to } : [];
  }));
}
