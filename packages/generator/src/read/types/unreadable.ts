/** Thrown at the part of a type that cannot be read. The reader adds where that is. */
export class Unreadable extends Error {
  constructor(
    why: string,
    readonly fix: string,
  ) {
    super(why);
  }
}
