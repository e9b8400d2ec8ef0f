import type { Diagnostic, Report } from "./diagnostic.js";

/** A diagnostic, and the router that it was found in. */
export interface Finding extends Diagnostic {
  /** The router's output file. */
  readonly router: string;
}

/** Gathers diagnostics. A fault in code that several passes or routers read is kept once. */
export class Findings {
  private readonly found = new Map<string, Finding>();

  reporterFor(router: string): Report {
    return (diagnostic) => {
      const { code, severity, message, labels } = diagnostic;
      const places = labels.map(({ at }) => `${at.source.path}:${at.start}`);
      // What one router proves about its routes says nothing of another's.
      const isAboutRouter = labels.length === 0 || diagnostic.example !== undefined;
      const key = JSON.stringify([code, severity, message, places, isAboutRouter && router]);
      if (!this.found.has(key)) this.found.set(key, { ...diagnostic, router });
    };
  }

  /** By file and then by position. Those with no place in the source come first. */
  list(): Finding[] {
    return [...this.found.values()].sort(byPlace);
  }
}

function byPlace(a: Finding, b: Finding): number {
  const fileOf = ({ labels }: Finding): string => labels[0]?.at.source.path ?? "";
  const startOf = ({ labels }: Finding): number => labels[0]?.at.start ?? 0;
  if (fileOf(a) !== fileOf(b)) return fileOf(a) < fileOf(b) ? -1 : 1;
  return startOf(a) - startOf(b);
}
