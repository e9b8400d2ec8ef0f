export interface Source {
  /** Absolute, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

/** A stretch of source text. Lines and columns are worked out only for what gets reported. */
export interface Location {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A value, and where it was written. */
export interface Located<T> {
  readonly value: T;
  readonly at: Location;
}
