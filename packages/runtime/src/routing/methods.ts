/** The methods that a mapping can name. Sets of them are bit masks, in this order. */
export const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE"];

export const GET = 1;
export const HEAD = 2;
const POST = 4;
const PUT = 8;
const PATCH = 16;
const DELETE = 32;
export const OPTIONS = 64;
const TRACE = 128;
/** Stands for every method that no mapping can name. */
export const OTHER_METHOD = 256;

/** What an OPTIONS request is told of a path whose mappings name no method. */
export const USUAL_METHODS = GET | HEAD | POST | PUT | PATCH | DELETE;

/** The names of the methods in a set. */
export function methodNames(methods: number): string[] {
  return METHODS.filter((name) => methods & methodBit(name));
}

export function methodBit(method: string): number {
  switch (method) {
    case "GET":
      return GET;
    case "POST":
      return POST;
    case "PUT":
      return PUT;
    case "DELETE":
      return DELETE;
    case "PATCH":
      return PATCH;
    case "HEAD":
      return HEAD;
    case "OPTIONS":
      return OPTIONS;
    case "TRACE":
      return TRACE;
    default:
      return OTHER_METHOD;
  }
}

/** The methods that a mapping answers, given those that it names. */
export function servedMethods(named: number): number {
  if (named === 0) return USUAL_METHODS | TRACE | OTHER_METHOD;
  return named & GET ? named | HEAD : named;
}

/** How well a mapping fits a method that it serves. Higher is better. */
export function methodRank(named: number, method: number): number {
  if (named & method) return 2;
  // A mapping that names other methods serves this one only if GET stands in for HEAD.
  return named === 0 ? 0 : 1;
}
