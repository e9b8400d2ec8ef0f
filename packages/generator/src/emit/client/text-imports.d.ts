/** A source file's own text, which the bundler puts in. */
declare module "*?text" {
  const text: string;
  export default text;
}
