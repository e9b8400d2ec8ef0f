// The way into this folder: what the OpenAPI document and the client say of a handler, beyond its types.
import { ts } from "ts-morph";
import type { BeanContract, OperationTags, Raised } from "../../model/contract.js";
import type { Component } from "../controllers/read-component.js";
import type { MethodSite } from "../controllers/read-method.js";
import type { Reading } from "../controllers/read-parameters.js";
import { hasModifier } from "../project/class-queries.js";
import type { Context } from "../project/context.js";
import { membersOf } from "../project/type-queries.js";
import { ErrorFinder } from "./find-raised.js";
import { readOperationTags, readSecurity } from "./read-operation-tags.js";

/** Finding errors makes the compiler check methods' bodies, so it is done only on demand. */
export class ContractReader {
  private readonly errors: ErrorFinder;

  /** @param reportsTags Whether there is a document. Without one, a wrong tag is nobody's concern. */
  constructor(
    private readonly context: Context,
    private readonly reportsTags: boolean,
  ) {
    this.errors = new ErrorFinder(context);
  }

  tagsOf(site: MethodSite, reading: Reading): OperationTags {
    return readOperationTags(site, this.reportsTags ? reading : { ...reading, report: () => {} });
  }

  /** What a call of a method may throw, with the making of its arguments. */
  raisedBy({ declaration, parameters }: MethodSite): Raised {
    const made = parameters
      .flatMap(({ type }) => membersOf(type))
      .flatMap((type) => type.getSymbol()?.declarations?.filter(ts.isClassLike) ?? [])
      .filter((node) => !node.getSourceFile().isDeclarationFile)
      .flatMap(({ members }) => members.filter((member) => !isInstanceMethod(member)));
    return this.errors.raisedBy([declaration, ...made]);
  }

  /** Of an interceptor, a resolver or a converter, any method may run. */
  beanContractOf({ chain, members }: Component): BeanContract {
    return {
      security: this.reportsTags ? readSecurity(chain, this.context) : [],
      raised: this.errors.raisedBy(members.flatMap(({ declarations }) => declarations)),
    };
  }
}

/** Making an object runs its constructor, its setters or a static conversion, and none of these. */
function isInstanceMethod(member: ts.ClassElement): boolean {
  return ts.isMethodDeclaration(member) && !hasModifier(member, ts.ModifierFlags.Static);
}
