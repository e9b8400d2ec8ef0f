// Adds constraint tags to a type's model. A tag on the declaration itself is simply applied, and
// follow-tags.ts finds those of the aliases that the declaration's type is written with.
import { ts } from "ts-morph";
import type { Constraint, TypeModel } from "../../../model/type.js";
import { placeConstraint, substitutesFor } from "../../../types/constraints.js";
import { mapOutermost } from "../../../types/walk.js";
import type { Context } from "../../project/context.js";
import type { TypeArguments } from "./find-inherited.js";
import { TagFollower } from "./follow-tags.js";
import type { Matching } from "./match-shapes.js";
import { ShapeReader } from "./read-shapes.js";
import { type Scope, type Written, writtenTypeOf } from "./shape.js";
import { TagCache } from "./tag-cache.js";
import { annotationOf } from "../facts/type-facts.js";

/** Adds the JSDoc constraints of declarations, and of the aliases that their types are written with. */
export class Constrainer {
  private readonly tags: TagCache;
  private readonly shapes: ShapeReader;
  private readonly matching: Matching;

  /** @param complete Reads an object's properties if they are waiting, and says whether they are read. */
  constructor(context: Context, complete: (object: TypeModel) => boolean) {
    this.tags = new TagCache(context);
    this.shapes = new ShapeReader(context);
    this.matching = { ...context, complete };
  }

  /** @param declared The type that was read. A mapped type may have changed it from a declaration's. */
  constrain(
    type: TypeModel,
    declarations: readonly ts.Declaration[],
    declared: ts.Type,
    typeArguments: TypeArguments = new Map(),
  ): TypeModel {
    return declarations.flatMap(withConstructorParameter).reduce((model, declaration) => {
      const node = writtenTypeOf(declaration);
      const followed = node
        ? new TagFollower(node, this.tags, this.matching).follow(
            model,
            this.writtenAt(node, typeArguments),
          )
        : model;
      return this.applyTags(followed, declaration, declared);
    }, type);
  }

  private applyTags(type: TypeModel, declaration: ts.Declaration, declared: ts.Type): TypeModel {
    return this.tags.of(declaration).reduce((before, tag) => {
      const { type: after, applies } = placeConstraint(before, tag.value);
      if (!applies && this.isAsDeclared(declaration, declared))
        this.tags.reportMisplaced(declaration, tag, substitutesIn(before, tag.value));
      return after;
    }, type);
  }

  /** Whether this is the type that a tag's author saw, and not what a mapped type made of it. */
  private isAsDeclared(declaration: ts.Declaration, declared: ts.Type): boolean {
    const { checker } = this.matching;
    const node = annotationOf(declaration);
    const own = node ? checker.getTypeFromTypeNode(node) : checker.getTypeAtLocation(declaration);
    return checker.getNonNullableType(own) === checker.getNonNullableType(declared);
  }

  /** A type, with what the type parameters of the class or interface around it stand for. */
  private writtenAt(node: ts.Node, typeArguments: TypeArguments): Written {
    const entries = [...typeArguments].flatMap(([parameter, argument]) => {
      const owners = parameter.declarations?.map(({ parent }) => parent);
      if (!ts.findAncestor(node, (around) => owners?.includes(around) ?? false)) return [];
      const others = new Map([...typeArguments].filter(([other]) => other !== parameter));
      return [[parameter, this.writtenAt(argument, others)] as const];
    });
    const scope: Scope = new Map(entries);
    return this.shapes.written(node, scope);
  }
}

/** A field that the constructor sets has the tags of the constructor's parameter of its name too. */
function withConstructorParameter(declaration: ts.Declaration): ts.Declaration[] {
  if (!ts.isPropertyDeclaration(declaration) && !ts.isAccessor(declaration)) return [declaration];
  if (!ts.isClassLike(declaration.parent)) return [declaration];
  const parameters = declaration.parent.members
    .filter(ts.isConstructorDeclaration)
    .flatMap((constructor) => constructor.parameters)
    .filter(({ name }) => name.getText() === declaration.name.getText());
  return [declaration, ...parameters];
}

function substitutesIn(type: TypeModel, constraint: Constraint): string[] {
  const substitutes = new Set<string>();
  mapOutermost(type, (inner) => {
    for (const tag of substitutesFor(constraint, inner)) substitutes.add(tag);
    return undefined;
  });
  return [...substitutes];
}
