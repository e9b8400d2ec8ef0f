/** A bean that implements `Converter<string, T>` turns request text into every `T`. */
export interface Converter<Source extends string, Target> {
  /** To refuse the text with a 400, throw or give `undefined`. An error with a status keeps it. */
  convert(source: Source): Target | undefined | PromiseLike<Target | undefined>;
}
