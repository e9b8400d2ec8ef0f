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

export const CONTROLLERS = ["Controller", "RestController"];
export const ADVICE = ["ControllerAdvice", "RestControllerAdvice"];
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
];

const BY_PLACE: Readonly<Record<Place, readonly string[]>> = {
  class: [
    ...STEREOTYPES,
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
    "ResponseBody",
    "ResponseStatus",
    "CrossOrigin",
    "ModelAttribute",
    "ExceptionHandler",
  ],
  property: ["Autowired", "Resource", "Qualifier", "DateTimeFormat", "Valid"],
  parameter: [...SOURCES, "DateTimeFormat", "Valid", "Validated"],
  "constructor parameter": ["Autowired", "Resource", "Qualifier", "DateTimeFormat"],
};

export const DECORATORS: ReadonlySet<string> = new Set(Object.values(BY_PLACE).flat());

export function placesOf(decorator: string): Place[] {
  return (Object.keys(BY_PLACE) as Place[]).filter((place) => BY_PLACE[place].includes(decorator));
}
