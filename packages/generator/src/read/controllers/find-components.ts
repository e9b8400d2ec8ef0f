import { ts } from "ts-morph";
import { conflictingDecorators } from "../../diagnostics/messages/decorators.js";
import {
  duplicateName,
  notExported,
  unresolvedBase,
  wrongClass,
} from "../../diagnostics/messages/classes.js";
import { noControllers, syntaxError } from "../../diagnostics/messages/project.js";
import type { RouterConfig } from "../../model/config.js";
import { relativePath } from "../../model/paths.js";
import type { Reference } from "../../model/reference.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import { type Context, isUnresolved, locate } from "../project/context.js";
import { ADVICE, ADVICE_ATTRIBUTES, CONTROLLERS, STEREOTYPES } from "../../model/decorators.js";
import {
  decoratorName,
  decoratorsOf,
  readDecorators,
  reportIfOurs,
} from "../markers/read-decorators.js";
import type { Project } from "../project/load-project.js";
import { declaredName } from "../project/references.js";
import { findMarker, hasModifier, type Hierarchy, readHierarchy } from "./hierarchy.js";
import { warnIfIdle } from "./warn-if-idle.js";
import { type ClassScan, scanClasses } from "./scan-classes.js";

/** A class that the router makes an instance of. */
export interface Component extends Hierarchy {
  readonly name: string;
  readonly reference: Reference;
  /** The decorators that made it a bean. They are its own, since those are not inherited. */
  readonly stereotypes: readonly Marker[];
}

/** The classes of one router. */
export interface Components {
  readonly controllers: readonly Component[];
  readonly advice: readonly Component[];
  readonly interceptors: readonly Component[];
  /** Every bean of the project that might be injected. Read one only when it is needed. */
  readonly injectable: readonly ClassScan[];
  /** The classes whose error statuses and converters this router knows. */
  readonly visible: readonly ClassScan[];
  readonly read: (scan: ClassScan) => Component;
}

/**
 * Controllers come from the router's own files. Advice and interceptors also come from files that
 * no router claims, so that narrowing `controllers` never drops a guard by accident.
 */
export function findComponents(
  project: Project,
  router: RouterConfig,
  context: Context,
): Components {
  const classes = scanClasses(project.sources, context);
  const selected = project.selections.get(router) ?? new Set();
  const isVisible = (file: string): boolean => selected.has(file) || !project.claimed.has(file);
  const visible = classes.filter(({ file }) => isVisible(file));
  const own = visible.filter(({ file }) => selected.has(file));
  const having = (scans: readonly ClassScan[], names: readonly string[]): ClassScan[] =>
    scans.filter(
      ({ decorators, declaration }) =>
        decorators.some((name) => names.includes(name)) &&
        !hasModifier(declaration, ts.ModifierFlags.Abstract),
    );

  let faults = 0;
  const counting: Context = {
    ...context,
    report: (diagnostic) => (faults++, context.report(diagnostic)),
  };
  for (const source of project.sources)
    if (isVisible(source.fileName)) reportSyntax(source, counting);
  for (const { declaration } of own) reportUnreadDecorators(declaration, counting);

  const read = componentReader(context);
  const controllers = having(own, CONTROLLERS).map(read);
  for (const scan of own) warnIfIdle(scan, classes, context);
  if (controllers.length === 0 && faults === 0) {
    const searched =
      router.controllers?.map((glob) => `"${glob}"`).join(", ") ??
      relativePath(project.cwd, project.config.project);
    context.report(noControllers(searched, selected.size));
  }
  return {
    controllers,
    advice: having(visible, ADVICE).map(read),
    interceptors: having(visible, ["Interceptor"]).map(read),
    injectable: having(classes, STEREOTYPES),
    visible,
    read,
  };
}

function reportSyntax(source: ts.SourceFile, { program, report }: Context): void {
  // After the first error of a file, the parser's further complaints are mostly its echoes.
  const [first] = program.getSyntacticDiagnostics(source);
  if (first === undefined) return;
  const at = { source: locate(source).source, start: first.start, end: first.start + first.length };
  report(syntaxError(at, ts.flattenDiagnosticMessageText(first.messageText, " ")));
}

/** A class decorator that cannot be resolved or evaluated might have been `@Controller`. */
function reportUnreadDecorators(declaration: ts.ClassLikeDeclaration, context: Context): void {
  for (const decorator of decoratorsOf(declaration)) {
    if (decoratorName(decorator, context) === undefined)
      reportIfOurs(decorator, undefined, context);
  }
}

/** The name that a bean's decorator gives it, or else its class's. */
export function beanName(
  symbol: ts.Symbol,
  stereotypes: readonly Marker[],
  context: Context,
): string {
  const given = stereotypes
    .filter(({ name }) => name !== "Interceptor")
    .map(
      (marker) =>
        new Attributes(
          marker,
          context,
          ADVICE.includes(marker.name) ? ADVICE_ATTRIBUTES : ["name"],
        ).one("name", "string")?.value,
    );
  return given.find(Boolean) ?? declaredName(symbol);
}

export function stereotypesOf(declaration: ts.ClassLikeDeclaration, context: Context): Marker[] {
  return readDecorators(declaration, context).filter(({ name }) => STEREOTYPES.includes(name));
}

function componentReader(context: Context): Components["read"] {
  const { checker, report } = context;
  const byDeclaration = new Map<ts.Node, Component>();
  const byName = new Map<string, Component>();
  return ({ declaration, file }) => {
    const known = byDeclaration.get(declaration);
    if (known !== undefined) return known;
    const hierarchy = readHierarchy(declaration, context);
    const stereotypes = stereotypesOf(declaration, context);
    const name = beanName(hierarchy.symbol, stereotypes, context);

    const reference = context.referenceTo(hierarchy.symbol);
    if (reference === undefined)
      report(
        notExported(
          hierarchy.at,
          findMarker(stereotypes, ...CONTROLLERS) ? "controller" : "class",
          name,
        ),
      );
    if (declaration.typeParameters?.some((parameter) => parameter.default === undefined)) {
      report(
        wrongClass(
          hierarchy.at,
          `${name} is generic, so its types are not known`,
          "Make it an `abstract` base class, and mark a subclass that fills in the type arguments.",
        ),
      );
    }
    const [one, other] = stereotypes.filter((marker) => CONTROLLERS.includes(marker.name));
    if (one && other)
      report(
        conflictingDecorators(
          locate(other.node),
          other.name,
          locate(one.node),
          one.name,
          "Keep one of them.",
        ),
      );
    for (const link of hierarchy.chain) {
      const base = link.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
        ?.types[0]?.expression;
      if (base && isUnresolved(checker.getTypeAtLocation(base)))
        report(unresolvedBase(locate(base), name));
    }

    // Reading goes on with a stand-in, so that the class's other errors show in the same run.
    const component = {
      ...hierarchy,
      name,
      stereotypes,
      reference: reference ?? { from: { file }, exported: name, members: [], hint: name },
    };
    const twin = byName.get(name);
    if (twin !== undefined)
      report(
        duplicateName(
          component.at,
          name,
          twin.at,
          findMarker(stereotypes, ...STEREOTYPES.filter((kind) => kind !== "Interceptor"))?.name ??
            "Component",
        ),
      );
    byName.set(name, twin ?? component);
    byDeclaration.set(declaration, component);
    return component;
  };
}
