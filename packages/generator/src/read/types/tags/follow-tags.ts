// Applies the tags of the aliases that a type is written with. The compiler forgets an alias of a primitive:
//
//   /** @format email */ type Email = string;
//   interface Team { members: Email[] }            // to the compiler, `string[]`
//
// So the type is followed as it is written, beside its model. The list leads to the model's item, and the
// item's shape names the declaration of `Email`, whose tag is applied there. A model that gains a tag is
// copied, since every `string[]` shares it. A tag that finds no place gets a warning.
import { ts } from "ts-morph";
import { unplacedConstraint } from "../../../diagnostics/messages/checks.js";
import {
  type IndexSignature,
  membersOf,
  type ObjectType,
  type TypeModel,
} from "../../../model/type.js";
import {
  constraintsOf,
  isAllowedOn,
  isSameConstraint,
  meaningOf,
  placeConstraint,
} from "../../../types/constraints.js";
import { mapParts, reachable } from "../../../types/walk.js";
import { locate } from "../../project/context.js";
import { findMentions } from "./find-mentions.js";
import { isUnknown, literalsOf, type Matching, membersLike } from "./match-shapes.js";
import { elementsOf, type Form, idOf, type ObjectForm, type Shape, type Written } from "./shape.js";
import { keyPatternOf } from "../facts/string-patterns.js";
import type { TagCache } from "./tag-cache.js";

/** A model that is met this often inside itself, each time written differently, is given up. */
const MAX_RETURNS = 8;

/** A model that is being followed with one written type. */
interface Visit {
  readonly model: TypeModel;
  readonly key: string;
  /** What stands for the result where the type holds itself. */
  standIn: TypeModel;
  isRecursive: boolean;
}

/** Follows the type of one declaration. */
export class TagFollower {
  private readonly open: Visit[] = [];
  private done: { model: TypeModel; key: string; result: TypeModel }[] = [];

  /** @param use The type as it is written in the declaration, which warnings point at. */
  constructor(
    private readonly use: ts.Node,
    private readonly tags: TagCache,
    private readonly matching: Matching,
  ) {}

  follow(model: TypeModel, written: Written): TypeModel {
    if (this.mentionsIn(written).length === 0) return model;
    const key = `${written.key()} ${idOf(written.node)}`;
    const isSame = (other: Pick<Visit, "model" | "key">): boolean =>
      other.model === model && other.key === key;
    const known = this.done.find(isSame);
    if (known) return known.result;
    const outer = this.open.find(isSame);
    if (outer) {
      outer.isRecursive = true;
      return outer.standIn;
    }
    if (this.open.filter((other) => other.model === model).length >= MAX_RETURNS)
      return this.giveUp(model, written);

    // A type that holds itself is first followed as if it did not change. If it does change, it is
    // followed again with a stand-in for the copy, so that the copy holds the copy.
    const visit: Visit = { model, key, standIn: model, isRecursive: false };
    const doneBefore = this.done.length;
    this.open.push(visit);
    let result = this.followAlternatives(model, written.shapes());
    if (visit.isRecursive && result !== model) {
      this.done = this.done.slice(0, doneBefore);
      visit.standIn = { ...model };
      result = Object.assign(visit.standIn, this.followAlternatives(model, written.shapes()));
    }
    this.open.pop();
    this.done.push({ model, key, result });
    return result;
  }

  private mentionsIn(written: Written): ReturnType<typeof findMentions> {
    return findMentions(written, (node) => this.tags.hasAny(node), this.matching);
  }

  /** To the compiler `Email | Url` is one string. It becomes two again, of which a value has to fit one. */
  private followAlternatives(model: TypeModel, shapes: readonly Shape[]): TypeModel {
    const members = membersOf(model);
    const placed = new Set<unknown>();
    const matches = shapes.map((shape) => ({
      shape,
      like: membersLike(shape, members, this.matching),
    }));
    const changed = members.flatMap((member) => {
      const own = matches.filter(({ like }) => like.includes(member)).map(({ shape }) => shape);
      const isOpenScalar = member.kind !== "literal" && member.kind !== "boolean";
      const literals = isOpenScalar ? own.flatMap((one) => literalsOf(one, this.matching)) : [];
      const variants = own
        .filter((shape) => literalsOf(shape, this.matching).length === 0)
        .map((shape) => ({ shape, result: this.followShape(member, shape, placed) }))
        .filter(({ shape, result }) => result !== member || !isUnknown(shape))
        .map(({ result }) => result);
      // In `Email | string`, any string will do.
      if (variants.length === 0 || variants.includes(member)) return [member];
      const literal: TypeModel[] =
        literals.length > 0 ? [{ kind: "literal", values: literals }] : [];
      return [...literal, ...new Set(variants)];
    });
    for (const { shape, like } of matches) if (like.length > 0) this.warnOfUnplaced(shape, placed);

    const [only] = changed;
    if (changed.length === members.length && changed.every((one, at) => one === members[at]))
      return model;
    if (only && changed.length === 1) return only;
    return {
      kind: "union",
      name: model.kind === "union" ? model.name : undefined,
      members: changed,
    };
  }

  private followShape(member: TypeModel, shape: Shape, placed: Set<unknown>): TypeModel {
    const inner = shape.forms.reduce((model, form) => this.followForm(model, form), member);
    const forItems = (shape.carried ?? [])
      .flatMap((node) => this.tags.of(node))
      .filter(({ value }) => meaningOf(value).on !== "lists");
    return [...shape.tagged.flatMap((node) => this.tags.of(node)), ...forItems].reduce(
      (model, tag) => {
        const { type, applies } = placeConstraint(model, tag.value);
        if (applies) placed.add(tag);
        return type;
      },
      inner,
    );
  }

  private followForm(model: TypeModel, form: Form): TypeModel {
    if (form.kind === "lost") return this.giveUp(model, form.written);
    if (model.kind === "converted")
      return mapParts(model, ({ type }) => this.followForm(type, form));
    if (form.kind === "object")
      return model.kind === "object" ? this.followObject(model, form) : model;
    if (form.kind !== model.kind) return model;
    let position = 0;
    return mapParts(model, ({ role, type }) => {
      if (form.kind === "map") return this.follow(type, role === "key" ? form.key : form.value);
      if (form.kind !== "tuple") return this.follow(type, form.item);
      const element = elementsOf(form)[position++];
      return element ? this.follow(type, element) : type;
    });
  }

  private followObject(model: ObjectType, form: ObjectForm): TypeModel {
    if (form.isPlain && form.indexes().length === 0) return model;
    if (!this.matching.complete(model)) {
      // The type is used inside its own declaration, with other arguments than its own.
      for (const name of form.names())
        for (const { scope } of form.field(name))
          for (const argument of scope.values()) this.giveUp(model, argument, true);
      return model;
    }
    const withFields = form.isPlain
      ? model
      : (mapParts(model, ({ type, name }) =>
          (name === undefined ? [] : form.field(name)).reduce(
            (field, written) => this.follow(field, written),
            type,
          ),
        ) as ObjectType);
    const indexes = model.indexes.map((index) => this.followIndex(index, form));
    return indexes.every((index, at) => index === model.indexes[at])
      ? withFields
      : { ...withFields, indexes };
  }

  private followIndex(index: IndexSignature, form: ObjectForm): IndexSignature {
    for (const { key, value } of form.indexes()) {
      const keyType = key.shapes()[0]?.type;
      if (keyType === undefined || keyPatternOf(keyType) !== index.keys) continue;
      const kind = keyType.flags & ts.TypeFlags.NumberLike ? "number" : "string";
      const before = index.key ?? { kind, constraints: [] };
      const after = this.follow(before, key);
      const type = this.follow(index.type, value);
      if (after !== before) return { ...index, type, key: after };
      return type === index.type ? index : { ...index, type };
    }
    return index;
  }

  /** A property's own tag is reported where the property is read. */
  private warnOfUnplaced({ tagged }: Shape, placed: ReadonlySet<unknown>): void {
    for (const node of tagged) {
      if (ts.isTypeElement(node) || ts.isClassElement(node) || ts.isParameter(node)) continue;
      for (const tag of this.tags.of(node))
        if (!placed.has(tag)) this.tags.reportMisplaced(node, tag);
    }
  }

  /** Warns of each tag in a type that could not be worked out, unless the model has no use for it. */
  private giveUp(model: TypeModel, written: Written, isUnread = false): TypeModel {
    const { complete, report } = this.matching;
    const partsOf = (type: TypeModel): TypeModel[] => reachable([type], complete);
    for (const { node, property } of this.mentionsIn(written)) {
      // A property takes its tags along through most type operators, so it is looked up first.
      const fields = partsOf(model)
        .flatMap((part) => (part.kind === "object" ? part.properties : []))
        .filter(({ name }) => name === property)
        .map(({ type }) => type);
      const isObject = membersOf(model).some(({ kind }) => kind === "object");
      const isLookedUp = property !== undefined && (isObject || fields.length > 0);
      const parts = (isLookedUp ? fields : [model]).flatMap(partsOf);
      for (const { value, at } of this.tags.of(node)) {
        const has = (part: TypeModel): boolean =>
          constraintsOf(part).some((other) => isSameConstraint(other, value));
        const takers = parts.filter((part) => isAllowedOn(part, value));
        const isLost = isLookedUp ? takers.length > 0 && !takers.some(has) : !takers.every(has);
        if (isLost || (isUnread && property === undefined))
          report(unplacedConstraint(locate(this.use), at, value.tag));
      }
    }
    return model;
  }
}
