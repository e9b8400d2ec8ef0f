// Lists the ways in which a request can send its API version, as far as some routers tell them apart.
//
// With the header API-Version and the supported versions 1 and 2, there are four: no header, 1, 2, and
// 3, which stands for all that is refused. A condition such as `headers: "API-Version=1"` adds a fifth,
// v1, because that is version 1 to the router but not to the condition.

import { matchesVersion, takesVersion } from "#runtime/routing/api-version.js";
import type { Versioning } from "#runtime/routing/versioning.js";
import type { Budget } from "../limits/budget.js";
import { allCandidates, type Contest, mapContests, narrowContest } from "./contest.js";
import { unusedValue } from "./media-samples.js";
import { type Assignment, HEADER, namedValues, PARAMETER } from "./expressions.js";

export interface VersionClass {
  /** The headers and parameters that were read for a version. */
  readonly values: Assignment;
  /** The contests, each among the mappings that match the version. */
  readonly contests: readonly Contest[];
}

/** The classes with which every contest can still be met. A request with no version comes first. */
export function* versionClasses(
  contests: readonly Contest[],
  budget: Budget,
): Generator<VersionClass> {
  const versionings = contests.flatMap(({ versioning }) => versioning ?? []);
  const candidates = allCandidates(contests);
  const supported = new Set(versionings.flatMap(({ settings }) => settings.supported));

  function valuesFor(name: string): (string | undefined)[] {
    const named = namedValues(name, candidates);
    const isTaken = (text: string): boolean =>
      named.has(text) || versionings.some((one) => "version" in one.interpret(text));
    const unnamed = (text: string): string => (named.has(text) ? unnamed(`v${text}`) : text);
    return [undefined, ...named, ...[...supported].map(unnamed), unusedValue(isTaken)];
  }

  /** Gives a value to each name that one of the routers would read, and to no other. */
  function* assignments(values: Assignment): Generator<Assignment> {
    const open = versionings
      .map((one) => nameToRead(one, values))
      .find((name) => !values.has(name));
    if (open === undefined) {
      yield values;
      return;
    }
    for (const value of valuesFor(open)) yield* assignments(new Map([...values, [open, value]]));
  }

  for (const values of assignments(new Map())) {
    if (versionings.length > 0) budget.spend(1 + candidates.length);
    const narrowed = mapContests(contests, (contest) => narrowByVersion(contest, values));
    if (narrowed) yield { values, contests: narrowed };
  }
}

/** The header, unless that is chosen to be absent and there is a parameter to turn to. */
function nameToRead({ header, settings: { param } }: Versioning, values: Assignment): string {
  if (header === undefined) return PARAMETER + param!;
  const name = HEADER + header;
  const isAbsent = values.has(name) && values.get(name) === undefined;
  return isAbsent && param !== undefined ? PARAMETER + param : name;
}

function narrowByVersion(contest: Contest, values: Assignment): Contest | undefined {
  const { goal, versioning, candidates } = contest;
  if (versioning === undefined) return goal === "refuse-version" ? undefined : contest;
  const reading = versioning.interpret(values.get(nameToRead(versioning, values)));
  if ("reason" in reading) return narrowContest(contest, () => undefined);

  const { version } = reading;
  if (goal !== "tie" && goal !== "refuse") {
    const isTaken = takesVersion(candidates[0]!.rules.version, version);
    if (isTaken === (goal === "refuse-version")) return undefined;
  }
  return narrowContest({ ...contest, version }, (one) =>
    matchesVersion(one.rules.version, version) ? one : undefined,
  );
}
