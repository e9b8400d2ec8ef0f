import { ts } from "ts-morph";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Location, Source } from "../../model/location.js";
import type { Reference } from "../../model/reference.js";

/** A bean that turns text into one of the user's types. */
export interface RegisteredConverter {
  readonly target: ts.Type;
  /** Its key in the application's `textConverters`. */
  readonly bean: string;
  /** Whether `convert` may give a promise. */
  readonly isAsync: boolean;
}

/** What every reader shares while one router is read. */
export interface Context {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly report: Report;
  /** The name under which the runtime declares a symbol, seen through any import or re-export. */
  readonly runtimeName: (symbol: ts.Symbol | undefined) => string | undefined;
  /** How generated code can import a symbol. Undefined if it is not exported. */
  readonly referenceTo: (symbol: ts.Symbol) => Reference | undefined;
  readonly converters: readonly RegisteredConverter[];
  /** The router's setting: whether `null` may be sent for an optional property. */
  readonly nullAsAbsent?: boolean;
  /** The router's values for `${key}`. */
  readonly properties: Readonly<Record<string, string>>;
}

/** The part of the context that is the same for every router, and that resolves names. */
export type Symbols = Pick<Context, "program" | "checker" | "runtimeName">;

/** A context that also notes whether an error was reported through it. */
export function trackReports(context: Context): Context & { readonly hasReported: () => boolean } {
  let reported = false;
  return {
    ...context,
    report(diagnostic): void {
      reported ||= diagnostic.severity === "error";
      context.report(diagnostic);
    },
    hasReported: () => reported,
  };
}

/** One `Source` for each file, so that the starts of its lines are worked out only once. */
const sources = new WeakMap<ts.SourceFile, Source>();

/** Where a node is, as plain data that the layers without the compiler can use. */
export function locate(node: ts.Node): Location {
  const file = node.getSourceFile();
  const source = sources.get(file) ?? { path: file.fileName, text: file.text };
  sources.set(file, source);
  return { source, start: node.getStart(file), end: node.end };
}

/** The symbol that an import or re-export stands for. */
export function resolveAlias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The symbol that a name in source refers to. */
export function symbolAt(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && resolveAlias(symbol, checker);
}

/** Whether the checker gave up on a type, as it does for a name that it cannot find. */
export function isUnresolved(type: ts.Type): boolean {
  const { intrinsicName } = type as { intrinsicName?: string };
  return intrinsicName === "error" || intrinsicName === "unresolved";
}
