// Finds the classes that make up one router.
//
// Controllers come from the router's own files. Advice and interceptors also come from files that
// no router selects, so that narrowing `controllers` never drops a guard by accident. With routers
// for src/admin/ and src/shop/, an interceptor in src/auth/ serves both, and one in src/admin/
// serves only the first.

import { ts } from "ts-morph";
import { noControllers, syntaxError } from "../../diagnostics/messages/project.js";
import type { RouterConfig } from "../../model/config.js";
import { ADVICE, CONTROLLERS, STEREOTYPES } from "../../model/decorators.js";
import { relativePath } from "../../model/paths.js";
import {
  decoratorNames,
  decoratorsOf,
  isForeignDecorator,
  readDecorator,
} from "../markers/read-decorators.js";
import { hasModifier } from "../project/class-queries.js";
import { type Context, locate, trackReports } from "../project/context.js";
import type { Project } from "../project/load-project.js";
import { type Component, type ComponentReader, componentReader } from "./read-component.js";
import { reportIdleInterceptors } from "./report-idle-interceptors.js";
import { type ClassScan, isMarked, scanClasses } from "./scan-classes.js";
import { warnOfMissingDecorators } from "./warn-of-missing-decorators.js";

/** The classes of one router. */
export interface Components {
  readonly controllers: readonly Component[];
  readonly advice: readonly Component[];
  readonly interceptors: readonly Component[];
  /** Every bean of the project that might be injected. Read one only when it is needed. */
  readonly injectable: readonly ClassScan[];
  /** The classes whose error statuses and converters this router knows. */
  readonly visible: readonly ClassScan[];
  readonly read: ComponentReader;
}

export function findComponents(
  project: Project,
  router: RouterConfig,
  context: Context,
): Components {
  const selections = [...project.selections.values()];
  const selected = project.selections.get(router) ?? new Set();
  const isVisible = (file: string): boolean =>
    selected.has(file) || !selections.some((files) => files.has(file));
  const classes = scanClasses(project.sources, context);
  const visible = classes.filter(({ file }) => isVisible(file));
  const own = visible.filter(({ file }) => selected.has(file));

  // These faults may hide a controller, and then it would only mislead to say that there is none.
  const tracked = trackReports(context);
  for (const source of project.sources)
    if (isVisible(source.fileName)) reportSyntax(source, tracked);
  for (const scan of visible) reportUnreadDecorators(scan, selected.has(scan.file), tracked);

  const read = componentReader(context);
  const readAll = (scans: readonly ClassScan[]): Component[] => scans.map((scan) => read(scan));
  const controllers = readAll(concreteClassesWith(own, CONTROLLERS));
  for (const scan of own) warnOfMissingDecorators(scan, classes, context);
  reportIdleInterceptors(controllers, classes, context);
  if (controllers.length === 0 && !tracked.hasReported()) {
    const searched =
      router.controllers?.map((glob) => `"${glob}"`).join(", ") ??
      relativePath(project.cwd, project.config.project);
    context.report(noControllers(searched, selected.size));
  }
  return {
    controllers,
    advice: readAll(concreteClassesWith(visible, ADVICE)),
    interceptors: readAll(concreteClassesWith(visible, ["Interceptor"])),
    injectable: concreteClassesWith(classes, STEREOTYPES),
    visible,
    read,
  };
}

/** The classes that have one of the decorators, and are not abstract. */
function concreteClassesWith(scans: readonly ClassScan[], names: readonly string[]): ClassScan[] {
  return scans.filter(
    (scan) => isMarked(scan, names) && !hasModifier(scan.declaration, ts.ModifierFlags.Abstract),
  );
}

function reportSyntax(source: ts.SourceFile, { program, report }: Context): void {
  // After the first error of a file, the parser's further complaints are mostly its echoes.
  const [first] = program.getSyntacticDiagnostics(source);
  if (first === undefined) return;
  const at = { source: locate(source).source, start: first.start, end: first.start + first.length };
  report(syntaxError(at, ts.flattenDiagnosticMessageText(first.messageText, " ")));
}

/** A class decorator that cannot be resolved or evaluated might have been `@Controller`, or a guard's. */
function reportUnreadDecorators(
  { declaration }: ClassScan,
  isOwn: boolean,
  context: Context,
): void {
  for (const decorator of decoratorsOf(declaration)) {
    const mayMatter = isOwn || !isForeignDecorator(decorator, context);
    if (mayMatter && decoratorNames(decorator, context).length === 0)
      readDecorator(decorator, context);
  }
}
