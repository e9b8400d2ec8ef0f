// An extension stands in for the property of its local name only where it has that property's shape.
// A podcast with `<itunes:image href="…"/>` and no `<image>` has not sent an `image?: { url: string }`,
// and must not be refused for lacking its `url`.
//
// Only the checker knows the shapes. So it is run once beforehand, and each stand-in that it cannot read
// is withdrawn. A stand-in of the right shape with a wrong value, such as a bad `<dc:date>`, stays a fault.
import { Check, type Checker, type Fault } from "../binding/check.js";
import { splitName } from "../forms/form-tree.js";
import { ElementNode, Rank } from "./xml-element.js";

interface StandIn {
  readonly parent: ElementNode;
  readonly name: string;
}

/** A check that keeps every fault, however many a long feed has. */
class Rehearsal extends Check {
  readonly all: Fault[] = [];

  override add(fault: Fault): void {
    if (!this.inTrial) this.all.push(fault);
    if (this.inTrial || this.faults.length === 0) super.add(fault);
  }
}

export function withdrawMisfits(root: ElementNode, checker: Checker<unknown>, check: Check): void {
  const misfits = rehearse(root, checker, check)
    .filter(isAboutShape)
    .flatMap(({ path }) => standInAlong(root, splitName(path)) ?? []);
  if (misfits.length === 0) return;
  for (const { parent, name } of misfits) parent.allowStandIn(name, false);

  // A property that is required keeps its stand-in, so that the 400 says what is wrong with that.
  for (const { path, code } of rehearse(root, checker, check)) {
    const steps = splitName(path);
    const name = steps.pop() as string;
    const parent = code === "required" ? elementsAlong(root, steps)[steps.length] : undefined;
    parent?.allowStandIn(name, true);
  }
}

function rehearse(root: ElementNode, checker: Checker<unknown>, check: Check): Fault[] {
  const rehearsal = new Rehearsal(check.exchange);
  rehearsal.from(check.source, "xml");
  // The application's converters are left for the real check, since they may query a database.
  rehearsal.replay = (_bean, text) => text;
  try {
    checker(root, rehearsal, "");
  } catch {
    // The real check will come to the same error.
  }
  return rehearsal.all;
}

function isAboutShape({ code, expected, rejected }: Fault): boolean {
  if (code !== "typeMismatch") return code === "required";
  if (rejected instanceof ElementNode)
    return expected === "an object" || rejected.text() === undefined;
  return Array.isArray(rejected);
}

/** The innermost stand-in on a path. */
function standInAlong(root: ElementNode, steps: readonly string[]): StandIn | undefined {
  const parents = elementsAlong(root, steps);
  let found: StandIn | undefined;
  for (const [at, name] of steps.entries()) {
    const parent = parents[at];
    const value: unknown = /^\d+$/.test(name) ? undefined : parent?.fields()?.[name];
    const first: unknown = Array.isArray(value) ? value[0] : value;
    const { rank, local } = first instanceof ElementNode ? first.tag : { rank: 0, local: "" };
    if (parent && rank === Rank.extension && local === name) found = { parent, name };
  }
  return found;
}

/** The root, and the element after each step. A step that leads to a repeated element has none. */
function elementsAlong(root: ElementNode, steps: readonly string[]): (ElementNode | undefined)[] {
  const values: unknown[] = [root];
  for (const step of steps) values.push(stepInto(values.at(-1), step));
  return values.map((value) => (value instanceof ElementNode ? value : undefined));
}

function stepInto(value: unknown, step: string): unknown {
  if (Array.isArray(value)) return value[Number(step)];
  if (!(value instanceof ElementNode)) return undefined;
  if (!/^\d+$/.test(step)) return value.fields()?.[step];
  return value.wrappedItems ? value.wrappedItems[Number(step)] : value;
}
