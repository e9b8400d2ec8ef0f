// Reads each declaration's tags once, and decides how loudly a wrong one is reported. It is an error on
// the project's own properties, parameters and aliases. In a linked package, or in a place where release
// 0.1.0 did not look, it is a warning. An installed package's comments are not the user's to correct.
import { ts } from "ts-morph";
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { misplacedConstraint } from "../../../diagnostics/messages/binding.js";
import { asIgnored } from "../../../diagnostics/messages/checks.js";
import type { Located } from "../../../model/location.js";
import type { Constraint } from "../../../model/type.js";
import { TAGS } from "../../../types/constraint-table.js";
import { meaningOf } from "../../../types/constraints.js";
import type { Context } from "../../project/context.js";
import { isInstalled } from "../../project/declaration-queries.js";
import { findStrippedComments } from "./find-stripped-comments.js";
import { readTags } from "./read-tags.js";

interface Entry {
  readonly tags: readonly Located<Constraint>[];
  /** What is wrong with the comment. It is reported only if a handler's type leads there. */
  readonly faults: Diagnostic[];
}

export class TagCache {
  private readonly entries = new Map<ts.Node, Entry>();

  constructor(private readonly context: Context) {}

  /** Whether there is anything to apply or to report. */
  hasAny(node: ts.Node): boolean {
    const { tags, faults } = this.read(node);
    return tags.length + faults.length > 0;
  }

  of(node: ts.Node): readonly Located<Constraint>[] {
    const { tags, faults } = this.read(node);
    for (const fault of faults.splice(0)) this.report(node, fault);
    return tags;
  }

  /** @param substitutes The tags that would fit. They are given for a declaration's own tag. */
  reportMisplaced(
    node: ts.Node,
    { at, value }: Located<Constraint>,
    substitutes?: readonly string[],
  ): void {
    const fault = misplacedConstraint(at, value.tag, meaningOf(value).on, substitutes ?? []);
    this.report(node, substitutes && !TAGS[value.tag]?.lenient ? fault : asIgnored(fault));
  }

  private read(node: ts.Node): Entry {
    let entry = this.entries.get(node);
    if (entry === undefined) {
      const faults = findStrippedComments(node, this.context);
      // The comment on a whole class or interface is mostly prose, with tags such as `@email`.
      const isProse = ts.isClassLike(node) || ts.isInterfaceDeclaration(node);
      const tags = readTags(node, (fault) => {
        if (!isProse) faults.push(fault);
      });
      entry = { tags, faults: isInstalled(node) ? [] : faults };
      this.entries.set(node, entry);
    }
    return entry;
  }

  private report(node: ts.Node, fault: Diagnostic): void {
    if (isInstalled(node)) return;
    const { program, report } = this.context;
    const file = node.getSourceFile();
    const isLenient =
      file.isDeclarationFile ||
      program.isSourceFileFromExternalLibrary(file) ||
      ts.isTypeNode(node) ||
      (ts.isParameter(node) && isBesideField(node));
    report(isLenient ? asIgnored(fault) : fault);
  }
}

/** Whether a constructor's parameter only feeds a field of its name that is declared apart. */
function isBesideField({ parent, name }: ts.ParameterDeclaration): boolean {
  return (
    ts.isConstructorDeclaration(parent) &&
    parent.parent.members.some((member) => member.name?.getText() === name.getText())
  );
}
