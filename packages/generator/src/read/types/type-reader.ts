// The way into this folder. build-model.ts reads a type's structure, with the help of three folders:
//
//   tags/       adds the constraints in doc comments, also those of aliases that the compiler forgets
//   inferred/   puts back what the compiler drops when it infers the type of an answer
//   facts/      answers small questions about one type, such as its name or its public members
import type { ts } from "ts-morph";
import { type Obstacle, unsupportedType } from "../../diagnostics/messages/binding.js";
import type { Location } from "../../model/location.js";
import type { TypeModel } from "../../model/type.js";
import type { Context } from "../project/context.js";
import { Constrainer } from "./tags/constrain.js";
import type { Lineage } from "./tags/find-inherited.js";
import { displayName } from "./facts/name-type.js";
import { ModelBuilder, type Usage } from "./build-model.js";
import { warnOfCaveats } from "./warn-of-caveats.js";

/** Turns the checker's types into models, for one router. */
export class TypeReader {
  private readonly builders = new Map<Usage, ModelBuilder>();
  private readonly constrainer: Constrainer;
  private readonly outputConstrainer: Constrainer;

  constructor(private readonly context: Context) {
    const complete = this.complete.bind(this);
    this.constrainer = new Constrainer(context, complete);
    // Constraints on output only describe it, so a wrong one there is no error.
    this.outputConstrainer = new Constrainer({ ...context, report: () => {} }, complete);
  }

  /** A type that is written. Undefined after a reported error. */
  output(type: ts.Type, at: Location): TypeModel | undefined {
    return this.read(type, "output", at);
  }

  /**
   * Undefined after a reported error.
   *
   * @param written The type as the message should show it.
   */
  read(type: ts.Type, usage: Usage, at: Location, written?: string): TypeModel | undefined {
    const result = this.build(type, usage);
    const { checker, report } = this.context;
    if ("kind" in result) {
      warnOfCaveats(result, at, report);
      return result;
    }
    const name = written ?? displayName(type, checker);
    report(unsupportedType(at, name, usage === "output" ? "written" : "bound", result));
    return undefined;
  }

  /** Reads a type if it can be read, and reports nothing if not. */
  attempt(type: ts.Type, usage: Usage): TypeModel | undefined {
    const result = this.build(type, usage);
    return "kind" in result ? result : undefined;
  }

  private build(type: ts.Type, usage: Usage): TypeModel | Obstacle {
    const constrainer = usage === "output" ? this.outputConstrainer : this.constrainer;
    const builder = this.builders.get(usage) ?? new ModelBuilder(usage, this.context, constrainer);
    this.builders.set(usage, builder);
    return builder.run(type);
  }

  /** Adds the constraints of a parameter, and of the aliases that its type is written with. */
  constrain(model: TypeModel, { declarations, typeArguments }: Lineage, type: ts.Type): TypeModel {
    return this.constrainer.constrain(model, declarations, type, typeArguments);
  }

  private complete(object: TypeModel): boolean {
    return [...this.builders.values()].every((builder) => builder.complete(object));
  }
}
