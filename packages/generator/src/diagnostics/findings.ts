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
      const isOwn = labels.length === 0 || diagnostic.example !== undefined;
      const key = JSON.stringify([code, severity, message, places, isOwn && router]);
      if (!this.found.has(key)) this.found.set(key, { ...diagnostic, router });
    };
  }

  /** In the order of their places. */
  list(): Finding[] {
    const placeOf = ({ labels: [first] }: Finding): [string, number] => [
      first?.at.source.path ?? "",
      first?.at.start ?? 0,
    ];
    return [...this.found.values()].sort((a, b) => {
      const [[fileA, startA], [fileB, startB]] = [placeOf(a), placeOf(b)];
      return fileA === fileB ? startA - startB : fileA < fileB ? -1 : 1;
    });
  }
}
