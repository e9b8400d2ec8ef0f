// Tells globs apart two at a time, by walking their automata side by side.
//
// {id:\d+} and {name:[a-z]+} have no first character in common, so they share no segment. A search
// walks the automata of all nearby globs at once, so each glob that is kept out of it here saves far
// more than it costs.

import type { KnownGlob, KnownStep } from "../../routing/mappings/template.js";
import { mayShareSegment } from "../../routing/variants/step-map.js";
import { Automaton, type State } from "./automaton.js";
import { Budget, withinBudget } from "../limits/budget.js";

/** The characters from `low` to before `high` lead to a state that is not dead. */
interface Move {
  readonly low: number;
  readonly high: number;
  readonly to: State;
}

/** A glob's automaton, with what has been found out about it. */
interface Explored {
  readonly automaton: Automaton;
  /** Each state's moves, by its id. They are in the order of their characters. */
  readonly moves: (readonly Move[] | undefined)[];
  readonly verdicts: Map<Explored, boolean>;
}

/** Past either limit, a pair is left to the full search. */
const STEPS_PER_GLOB = 20_000;
const STATES_PER_PAIR = 2_000;
/** Every state but the dead one costs at least a step, so ids stay below this. */
const MOST_STATES = STEPS_PER_GLOB + 2;

export class GlobPairs {
  private readonly explored = new Map<string, Explored>();

  /** Whether some segment may match both steps. A no is certain. */
  readonly mayShare = (a: KnownStep, b: KnownStep): boolean => {
    if (!mayShareSegment(a, b)) return false;
    if (typeof a !== "function" || typeof b !== "function" || a.key === b.key) return true;
    const [one, other] = [this.explore(a), this.explore(b)];
    if (one === undefined || other === undefined) return true;
    let verdict = one.verdicts.get(other) ?? other.verdicts.get(one);
    if (verdict === undefined) {
      verdict = withinBudget(() => mayMeet(one, other), true);
      one.verdicts.set(other, verdict);
    }
    return verdict;
  };

  private explore(glob: KnownGlob): Explored | undefined {
    let known = this.explored.get(glob.key);
    if (known === undefined) {
      const automaton = withinBudget(
        () => new Automaton(glob, new Budget(STEPS_PER_GLOB)),
        undefined,
      );
      known = automaton && { automaton, moves: [], verdicts: new Map() };
      if (known) this.explored.set(glob.key, known);
    }
    return known;
  }
}

/** Looks for a word, not the empty one, that both accept. */
function mayMeet(a: Explored, b: Explored): boolean {
  const seen = new Set<number>();
  const work = [{ stateA: a.automaton.start, stateB: b.automaton.start }];
  // The loop also visits the pairs that it adds.
  for (const { stateA, stateB } of work) {
    const left = movesOf(a, stateA);
    const right = movesOf(b, stateB);
    // Both lists are in order, so one pass finds every two moves that share a character.
    for (let i = 0, j = 0; i < left.length && j < right.length;) {
      const one = left[i]!;
      const other = right[j]!;
      if (one.high <= other.high) i++;
      else j++;
      if (one.high <= other.low || other.high <= one.low) continue;
      if (one.to.accepts && other.to.accepts) return true;
      const key = one.to.id * MOST_STATES + other.to.id;
      if (seen.has(key)) continue;
      seen.add(key);
      work.push({ stateA: one.to, stateB: other.to });
    }
    if (seen.size > STATES_PER_PAIR) return true;
  }
  return false;
}

function movesOf({ automaton, moves }: Explored, state: State): readonly Move[] {
  const known = moves[state.id];
  if (known) return known;
  const cuts = [...new Set([0, 0x10000, 0x110000, ...state.cuts])].sort((x, y) => x - y);
  const found = cuts.slice(0, -1).flatMap((low, index) => {
    const to = automaton.read(state, low);
    return to.threads.length > 0 ? { low, high: cuts[index + 1]!, to } : [];
  });
  moves[state.id] = found;
  return found;
}
