// The runtime's decorators, and where each may stand. To add a decorator:
//   1. Declare it in packages/runtime/src/decorators/, where it does nothing, and export it.
//   2. Add its name to `BY_PLACE` below. From then on it arrives among the `markers` of its class,
//      member or parameter, and is reported if it stands anywhere else.
//   3. Read its arguments with `findMarker` and `Attributes`, into a field of model/application.ts.
//      read/mvc/read-cross-origin.ts is a short example.
//   4. Use that field in emit/.

export type Place = "class" | "method" | "property" | "parameter" | "constructor parameter";

/** The HTTP method that each mapping decorator stands for. */
export const MAPPINGS: ReadonlyMap<string, string | undefined> = new Map([
  ["RequestMapping", undefined],
  ["GetMapping", "GET"],
  ["PostMapping", "POST"],
  ["PutMapping", "PUT"],
  ["DeleteMapping", "DELETE"],
  ["PatchMapping", "PATCH"],
]);

/** The runtime's function that joins several decorators into one. */
export const APPLY_DECORATORS = "applyDecorators";

export const CONTROLLERS = ["Controller", "RestController"];
export const ADVICE = ["ControllerAdvice", "RestControllerAdvice"];
/** The attributes that the decorators in `ADVICE` take. */
export const ADVICE_ATTRIBUTES = ["name", "assignableTypes", "annotations"];
/** The decorators that make a class a bean. */
export const STEREOTYPES = [
  ...CONTROLLERS,
  ...ADVICE,
  "Interceptor",
  "Component",
  "Service",
  "Repository",
];

/** The markers that say where a parameter's value comes from. A parameter has at most one. */
export const SOURCES = [
  "PathVariable",
  "RequestParam",
  "RequestHeader",
  "CookieValue",
  "MatrixVariable",
  "RequestBody",
  "RequestPart",
  "RequestAttribute",
  "SessionAttribute",
  "ModelAttribute",
  "ResolvedBy",
];

/** The markers that ask for a value to be checked, with a schema or without. */
export const VALIDATION = ["Valid", "Validated"];

/** The decorators that say what runs around a handler. */
export const INTERCEPTION = ["UseInterceptors", "Meta", "PermitAll"];

/** The names that release 0.1.0 did not have, and that no program written for it can use. */
export const ADDED_SINCE_FIRST_RELEASE = [
  ...INTERCEPTION,
  APPLY_DECORATORS,
  "ResolvedBy",
  "PostConstruct",
  "PreDestroy",
];

const BY_PLACE: Readonly<Record<Place, readonly string[]>> = {
  class: [
    ...STEREOTYPES,
    ...INTERCEPTION,
    "RequestMapping",
    "ResponseBody",
    "ResponseStatus",
    "CrossOrigin",
    "SessionAttributes",
    "Qualifier",
    "Validated",
  ],
  method: [
    ...MAPPINGS.keys(),
    ...INTERCEPTION,
    "ResponseBody",
    "ResponseStatus",
    "CrossOrigin",
    "ModelAttribute",
    "ExceptionHandler",
    "PostConstruct",
    "PreDestroy",
  ],
  property: ["Autowired", "Resource", "Qualifier", "DateTimeFormat", "Valid"],
  parameter: [...SOURCES, "DateTimeFormat", "Valid", "Validated"],
  "constructor parameter": ["Autowired", "Resource", "Qualifier", "DateTimeFormat"],
};

export const DECORATORS: ReadonlySet<string> = new Set(Object.values(BY_PLACE).flat());

export function placesOf(decorator: string): Place[] {
  return (Object.keys(BY_PLACE) as Place[]).filter((place) => BY_PLACE[place].includes(decorator));
}
