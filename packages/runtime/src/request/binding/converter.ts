// `convert` has two signatures, so that a class may implement it with a promise while code that calls
// a synchronous converter through this type gets a plain value. The first is what implementations are
// checked against, and is not for calling. The second is for callers. It holds back no implementation,
// because TypeScript erases type parameters such as `Erased` when it compares overloads.

/** A bean that implements `Converter<string, T>` turns request text into every `T`. */
export interface Converter<Source extends string, Target> {
  /** To refuse the text with a 400, throw or give `undefined`. An error with a status keeps it. */
  convert<Erased extends never = never>(
    source: Source,
    unused: Erased,
  ): Target | undefined | PromiseLike<Target | undefined>;
  /** Converts a text. If the converter may be async, `await` the result. */
  convert<Erased extends never = never>(source: Source): Target | undefined | Erased;
}
