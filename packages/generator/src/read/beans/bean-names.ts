// A name is a key of `createRouter({ beans })`, so each stands for one thing. This keeps track of them.

import type { ts } from "ts-morph";
import { duplicateName } from "../../diagnostics/messages/classes.js";
import type { Location } from "../../model/location.js";
import type { Components } from "../controllers/find-components.js";
import type { Context } from "../project/context.js";
import { declaredName } from "../project/references.js";
import { namesOf, symbolOfType } from "./find-candidates.js";
import type { Dependency } from "./find-dependencies.js";

/** What a name stands for. */
interface Owner {
  readonly type: ts.Type;
  readonly at: Location;
  readonly isClass?: boolean;
  /** The type alias that it was declared with. */
  readonly alias?: ts.Symbol | undefined;
}

export class BeanNames {
  private readonly owners = new Map<string, Owner>();

  constructor(
    private readonly components: Components,
    private readonly context: Context,
  ) {}

  typeOf(name: string): ts.Type | undefined {
    return this.owners.get(name)?.type;
  }

  /** Whether no bean has the name, and no component would have it once it is wired. */
  isUnused(name: string): boolean {
    return (
      !this.owners.has(name) &&
      !this.components.injectable.some((scan) => namesOf(scan, this.context)[0] === name)
    );
  }

  /** The name of the type alias that a dependency is declared with, unless another bean has it. */
  aliasNameOf({ alias, type, qualifier }: Dependency): string | undefined {
    if (alias === undefined || qualifier !== undefined) return undefined;
    const name = declaredName(alias);
    const owner = this.owners.get(name);
    const isOwn = owner?.alias === alias || owner?.type === type;
    return isOwn || this.isUnused(name) ? name : undefined;
  }

  /** True if the name is new. Two classes of one name were reported when they were read. */
  reserve(name: string, owner: Owner): boolean {
    const { checker, report } = this.context;
    const other = this.owners.get(name);
    if (other === undefined) {
      this.owners.set(name, owner);
      return true;
    }
    const same =
      other.type === owner.type ||
      // `Config` and `Readonly<Config>` are two types, and one bean.
      (owner.alias !== undefined && other.alias === owner.alias) ||
      (symbolOfType(other.type) === symbolOfType(owner.type) &&
        checker.isTypeAssignableTo(other.type, owner.type));
    if (!same && !(owner.isClass && other.isClass))
      report(duplicateName(owner.at, name, other.at, undefined));
    return false;
  }
}
