// Finds the errors that running a method may throw, so that an exception handler's answer is listed only
// where it can happen. It reads the method, and then all of the project's code that the method names:
//
//   find(id: Int) { return this.pets.get(id); }
//   get(id: Int) { if (!this.has(id)) throw new NoSuchPet(id); return JSON.parse(this.rows[id]); }
//
// gives `NoSuchPet`, and any error of the platform, since `JSON.parse` cannot be read. An error counts where
// it is made, whether or not something catches it, so in doubt too much is listed and not too little.
import { ts } from "ts-morph";
import type { Origin, Raised, RaisedError } from "../../model/contract.js";
import { groupBy } from "../../model/group-by.js";
import { statusesOf } from "../controllers/read-entities.js";
import { errorClassOf, originOf } from "../mvc/named-classes.js";
import { supertypesOf } from "../project/class-queries.js";
import { type Context, resolveAlias } from "../project/context.js";
import { ancestry, isErrorType } from "../project/type-queries.js";
import { hasRequiredNames } from "../types/facts/type-facts.js";
import { symbolReadBy } from "../types/inferred/find-sources.js";

/** What one declaration does by itself, and the declarations that it leads to. */
interface Summary {
  readonly errors: RaisedError[];
  readonly unread: Set<Origin>;
  readonly next: Set<ts.Node>;
}

const ALL_ORIGINS: readonly Origin[] = ["project", "runtime", "platform", "library"];

export class ErrorFinder {
  private readonly summaries = new Map<ts.Node, Summary>();
  private membersByName: Map<string, ts.NamedDeclaration[]> | undefined;

  constructor(private readonly context: Context) {}

  raisedBy(declarations: readonly ts.Node[]): Raised {
    // A set's iterator also visits what is added on the way, and recursion adds nothing new.
    const reached = new Set(declarations);
    const summaries: Summary[] = [];
    for (const declaration of reached) {
      const summary = this.summaries.get(declaration) ?? this.summarize(declaration);
      summaries.push(summary);
      for (const next of summary.next) reached.add(next);
    }
    return {
      errors: summaries.flatMap(({ errors }) => errors),
      unread: [...new Set(summaries.flatMap(({ unread }) => [...unread]))],
    };
  }

  private summarize(declaration: ts.Node): Summary {
    const summary: Summary = { errors: [], unread: new Set(), next: new Set() };
    const visit = (node: ts.Node): void => {
      if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
      if (ts.isDecorator(node)) return;
      if (ts.isThrowStatement(node) && !this.isMadeNearby(node.expression)) allowAnyError(summary);
      if (ts.isPropertyAccessExpression(node)) {
        this.follow(node, summary);
        visit(node.expression);
      } else if (ts.isIdentifier(node)) {
        this.follow(node, summary);
      } else {
        // Of a callee such as `actions[name]` or `pick()`, nothing is known.
        if (ts.isCallExpression(node) && isComputed(node.expression)) allowAnyError(summary);
        ts.forEachChild(node, visit);
      }
    };
    ts.forEachChild(declaration, (child) => {
      if (child !== (declaration as ts.NamedDeclaration).name) visit(child);
    });
    this.summaries.set(declaration, summary);
    return summary;
  }

  /** Notes what comes of using a name. */
  private follow(name: ts.Expression, summary: Summary): void {
    const { checker } = this.context;
    const { parent } = name;
    if (isTestedFor(name)) return;
    const isCalled =
      (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === name;
    const read = symbolReadBy(name, checker);
    const symbol = read && resolveAlias(read, checker);
    const declaration = symbol?.valueDeclaration;
    if (symbol === undefined || declaration === undefined) {
      if (isCalled) allowAnyError(summary);
      return;
    }
    const error = this.errorMadeBy(symbol, name);
    summary.errors.push(...error);
    if (error.length > 0) return;

    const origin = originOf(symbol, this.context);
    if (origin !== "project") {
      // A library may let the platform's errors out as well as its own.
      if (isCalled) summary.unread.add(origin);
      if (isCalled && origin === "library") summary.unread.add("platform");
      return;
    }
    const code = this.codeOf(symbol, declaration, isCalled);
    for (const node of code) summary.next.add(node);
    // A callback that is a parameter has been read where it was passed. One that is stored has not.
    const isPassed = ts.isParameter(declaration) && !ts.isPropertyAccessExpression(name);
    // An interface that nothing is said to implement may be filled from outside the project.
    const isKnown = code.some(
      (node) => !isMember(declaration) || this.implements(node, declaration),
    );
    if (isCalled && !isKnown && !isPassed && !ts.isClassLike(declaration)) allowAnyError(summary);
  }

  /** The errors that a name stands for, if it is a class of errors. There is one for each status. */
  private errorMadeBy(symbol: ts.Symbol, name: ts.Expression): RaisedError[] {
    const { context } = this;
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return [];
    const declared = context.checker.getDeclaredTypeOfSymbol(symbol);
    if (!isErrorType(declared, context)) return [];
    const types = ancestry(declared, context.checker);
    const lineage = types.flatMap(({ symbol }) =>
      symbol ? errorClassOf(symbol, context).key : [],
    );
    const argument = this.statusArgumentOf(types, name.parent);
    const statuses = argument ? statusesOf(argument, context) : [undefined];
    return statuses.map((status) => ({ lineage, status }));
  }

  /** The first argument that reaches `ResponseStatusException`, from `new` or from a subclass's `super`. */
  private statusArgumentOf(types: readonly ts.Type[], use: ts.Node): ts.Expression | undefined {
    let argument = ts.isNewExpression(use) ? use.arguments?.[0] : undefined;
    for (const { symbol } of types) {
      const name = this.context.runtimeName(symbol);
      if (name) return name === "ResponseStatusException" ? argument : undefined;
      const declaration = symbol?.valueDeclaration;
      if (!declaration || !ts.isClassLike(declaration)) return undefined;
      const constructor = declaration.members.findLast(ts.isConstructorDeclaration);
      if (constructor) argument = superCallOf(constructor)?.arguments[0];
    }
    return undefined;
  }

  /** The code that may run when one of the project's names is used. */
  private codeOf(symbol: ts.Symbol, declaration: ts.Declaration, isCalled: boolean): ts.Node[] {
    if (ts.isClassLike(declaration)) {
      const making = declaration.members.filter(
        (member) => ts.isConstructorDeclaration(member) || ts.isPropertyDeclaration(member),
      );
      return isCalled ? [...(declaration.heritageClauses ?? []), ...making] : [];
    }
    const own = (symbol.declarations ?? []).filter(hasCode);
    // The object at run time may be of a subclass, or of any class that fits an interface.
    if (
      !isMember(declaration) ||
      !(isCalled || symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor))
    )
      return own;
    return [
      ...own,
      ...this.namesakesOf(symbol.name).filter((one) => this.mayStandIn(one, declaration)),
    ];
  }

  /** Whether a member is in the class that declares another, or in one that extends or implements that. */
  private implements({ parent }: ts.Node, declared: ts.Declaration): boolean {
    const { checker } = this.context;
    if (!ts.isClassLike(parent)) return false;
    const wanted = checker.getTypeAtLocation(declared.parent).symbol;
    return [parent, ...supertypesOf(parent)]
      .flatMap((node) => ancestry(checker.getTypeAtLocation(node), checker))
      .some(({ symbol }) => symbol === wanted);
  }

  /** Whether a member may be the one that runs where `declared` is called. */
  private mayStandIn(member: ts.Node, declared: ts.Declaration): boolean {
    const { checker } = this.context;
    const owner = checker.getTypeAtLocation(member.parent);
    const wanted = checker.getTypeAtLocation(declared.parent);
    if (this.implements(member, declared)) return true;
    if (ts.isClassLike(declared.parent) && hasCode(declared)) return false;
    return hasRequiredNames(owner, wanted);
  }

  /** The members of one name, in all of the project's classes and object literals. */
  private namesakesOf(name: string): readonly ts.Node[] {
    if (this.membersByName === undefined) {
      const members: ts.NamedDeclaration[] = [];
      const visit = (node: ts.Node): void => {
        if ((ts.isClassElement(node) || ts.isObjectLiteralElement(node)) && hasCode(node))
          members.push(node);
        ts.forEachChild(node, visit);
      };
      for (const file of this.context.program.getSourceFiles())
        if (!file.isDeclarationFile) visit(file);
      this.membersByName = groupBy(members, (member) => member.name?.getText() ?? "");
    }
    return this.membersByName.get(name) ?? [];
  }

  /** Whether what is thrown comes from code that is read anyway, and not out of a store. */
  private isMadeNearby(thrown: ts.Expression): boolean {
    if (ts.isNewExpression(thrown) || ts.isCallExpression(thrown)) return true;
    const declaration = symbolReadBy(thrown, this.context.checker)?.valueDeclaration;
    if (!declaration || !ts.isVariableDeclaration(declaration)) return false;
    const { parent, initializer } = declaration;
    return (
      ts.isCatchClause(parent) || (initializer !== undefined && ts.isNewExpression(initializer))
    );
  }
}

/** For code that cannot be followed, and so may throw an error of any origin. */
function allowAnyError({ unread }: Summary): void {
  for (const origin of ALL_ORIGINS) unread.add(origin);
}

function isMember(node: ts.Node): boolean {
  return ts.isClassElement(node) || ts.isTypeElement(node);
}

function hasCode(node: ts.Node): boolean {
  const { body, initializer } = node as { body?: ts.Node; initializer?: ts.Node };
  if (ts.isModuleDeclaration(node) || ts.isParameter(node)) return false;
  return body !== undefined || initializer !== undefined || ts.isShorthandPropertyAssignment(node);
}

function isComputed(callee: ts.Expression): boolean {
  return ts.isElementAccessExpression(callee) || ts.isCallExpression(callee);
}

/** `error instanceof NoSuchPet` makes no error. */
function isTestedFor(name: ts.Node): boolean {
  const { parent } = name;
  return (
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword &&
    parent.right === name
  );
}

function superCallOf({ body }: ts.ConstructorDeclaration): ts.CallExpression | undefined {
  return body?.statements
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);
}
