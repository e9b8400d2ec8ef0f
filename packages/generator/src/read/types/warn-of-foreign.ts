// Other libraries check and hide properties with decorators and tags, which premap does not run. A
// property with `@IsEmail()` would take any string, and one with `@Exclude()` would be sent. Each gets a
// warning, unless the property's type already does what it asks.
import { ts } from "ts-morph";
import {
  foreignCheck,
  foreignHiding,
  foreignTransform,
} from "../../diagnostics/messages/checks.js";
import { membersOf, type Property, type TypeModel, without } from "../../model/type.js";
import { constraintsOf } from "../../types/constraints.js";
import { isHiding, replacementForDecorator } from "../../types/foreign-constraints.js";
import { leavesOf } from "../../types/walk.js";
import { decoratorsOf } from "../markers/read-decorators.js";
import { type Context, locate, symbolAt } from "../project/context.js";
import { isInstalled } from "../project/declaration-queries.js";
import { packageOf } from "../project/packages.js";
import { findTags } from "./tags/read-tags.js";

/** What a library's decorators do to a property. */
type Purpose = "checks" | "transforms";

const LIBRARIES: ReadonlyMap<string, Purpose> = new Map([
  ["class-validator", "checks"],
  ["@nestjs/class-validator", "checks"],
  ["class-transformer", "transforms"],
  ["@nestjs/class-transformer", "transforms"],
  ["class-sanitizer", "transforms"],
]);

/** The decorators that ask only for a kind of value, and the kinds that satisfy each. */
const KINDS: Readonly<Record<string, readonly TypeModel["kind"][]>> = {
  IsString: ["string", "literal"],
  IsNumber: ["number", "int", "literal"],
  IsInt: ["int"],
  IsBoolean: ["boolean"],
  IsDate: ["date"],
  IsArray: ["array", "tuple"],
  IsObject: ["object", "anyObject", "map"],
  IsEnum: ["literal"],
  IsIn: ["literal"],
  Equals: ["literal"],
  ValidateNested: ["object", "converted", "array", "set", "map"],
};

/** A decorator of one of the libraries, or a function of the user's own that is made with one. */
interface Foreign {
  readonly node: ts.Decorator;
  readonly name: string;
  readonly args: readonly ts.Expression[];
  readonly purpose: Purpose;
}

export function warnOfForeign(
  property: Property,
  declarations: readonly ts.Declaration[],
  isOutput: boolean,
  context: Context,
): void {
  const { report } = context;
  for (const declaration of declarations.filter((node) => !isInstalled(node))) {
    for (const { name, at } of findTags(declaration))
      if (isHiding(name) && (isOutput || !/^writeonly$/i.test(name)))
        report(foreignHiding(at, name, property.name, isOutput));

    const own = foreignOn(declaration, context);
    // `@Exclude()` on a class is about every property that has no `@Expose()`.
    const owner = ts.findAncestor(declaration, ts.isClassLike);
    const isExposed = own.some(({ name }) => name === "Expose");
    const inherited = owner && !isExposed ? foreignOn(owner, context) : [];
    for (const foreign of [...own, ...inherited.filter(({ name }) => name === "Exclude")]) {
      const { node, name, purpose } = foreign;
      if (purpose === "checks") {
        if (!isOutput) warnOfCheck(foreign, property, context);
      } else if (hasEffect(foreign, isOutput)) {
        report(
          name === "Exclude"
            ? foreignHiding(locate(node), name, property.name, isOutput)
            : foreignTransform(locate(node), name, property.name),
        );
      }
    }
  }
}

function foreignOn(declaration: ts.Node, { checker }: Context): Foreign[] {
  return decoratorsOf(declaration).flatMap((node) => {
    const call = ts.isCallExpression(node.expression) ? node.expression : undefined;
    const callee = call?.expression ?? node.expression;
    const purpose = purposeOf(callee, checker, new Set());
    const symbol = symbolAt(callee, checker);
    const name = symbol?.valueDeclaration ? symbol.name : callee.getText();
    return purpose ? [{ node, name, args: call?.arguments ?? [], purpose }] : [];
  });
}

/** Looks into the user's own functions too, since a custom validator calls `registerDecorator`. */
function purposeOf(
  name: ts.Node,
  checker: ts.TypeChecker,
  seen: Set<ts.Node>,
): Purpose | undefined {
  const declaration = symbolAt(name, checker)?.valueDeclaration;
  if (declaration === undefined || seen.has(declaration)) return undefined;
  seen.add(declaration);
  const file = declaration.getSourceFile();
  if (file.isDeclarationFile) return LIBRARIES.get(packageOf(file.fileName) ?? "");
  const search = (node: ts.Node): Purpose | undefined =>
    (ts.isCallExpression(node) ? purposeOf(node.expression, checker, seen) : undefined) ??
    ts.forEachChild(node, search);
  return search(declaration);
}

/** Whether one of class-transformer's decorators asks for anything in this direction. */
function hasEffect({ name, args }: Foreign, isOutput: boolean): boolean {
  const options = args.filter(ts.isObjectLiteralExpression).flatMap(({ properties }) => properties);
  const isSet = (option: string): boolean =>
    options.some((one) => one.name?.getText() === option && !one.getText().endsWith("false"));
  if (isSet(isOutput ? "toClassOnly" : "toPlainOnly")) return false;
  // The property's type says all that `@Type` does.
  if (name === "Type") return false;
  return name !== "Expose" || ["name", "groups", "since", "until"].some(isSet);
}

function warnOfCheck({ node, name, args }: Foreign, property: Property, { report }: Context): void {
  const type = without(property.type, "null", "undefined");
  const texts = args.map((argument) => {
    if (ts.isRegularExpressionLiteral(argument))
      return /^\/(.*)\/u?$/.exec(argument.text)?.[1] ?? "";
    return Number.isNaN(Number(argument.getText())) ? "" : argument.getText();
  });
  const replacement = replacementForDecorator(name, texts);
  const isForEach = args.some((argument) => /\beach:\s*true/.test(argument.getText()));
  const subjects = isForEach ? leavesOf(type) : membersOf(type);
  const kinds = Object.hasOwn(KINDS, name) ? KINDS[name] : undefined;
  const isRequired = property.presence === "required" && type === property.type;
  const isMet =
    name === "Allow" ||
    (name === "IsOptional" && property.presence !== "required") ||
    (name === "IsDefined" && isRequired) ||
    (kinds ? subjects.every(({ kind }) => kinds.includes(kind)) : hasTags(type, replacement));
  if (!isMet) report(foreignCheck(locate(node), name, replacement));
}

/** Whether the tags that a fix would name are there already. */
function hasTags(type: TypeModel, replacement: string): boolean {
  const present = [...membersOf(type), ...leavesOf(type)]
    .flatMap(constraintsOf)
    .flatMap(({ tag, value }) => [`@${tag}`, `@${tag} ${value}`]);
  return replacement
    .split(/,? or /)
    .some((choice) => choice.split(" and ").every((tag) => present.includes(tag)));
}
