// Works out how a route's errors are answered. It gathers what the router, the handler and the beans around
// it may throw, and gives each error to the exception handler that would get it at run time. So with
//
//   @GetMapping("/pets/{id}") find(id: Int) { throw new NoSuchPet(); }
//
// an advice's method for `NoSuchPet` is listed, one for `NameTaken` is not, and a wrong `id` is a 400 problem.
import type { Application, ExceptionHandler } from "../../model/application.js";
import type { BeanContract, ErrorClass, Raised, RaisedError } from "../../model/contract.js";
import type { Plan, PlannedRoute } from "../../routing/plan.js";
import { reachable } from "../../types/walk.js";
import {
  describeRequest,
  type Input,
  isInBody,
  isUpload,
  mayBeMissing,
} from "./describe-request.js";

export interface RouteErrors {
  /** The exception handlers that may run, each with the statuses of the errors that it is seen to get. */
  readonly handlers: ReadonlyMap<ExceptionHandler, readonly number[]>;
  /** The statuses of the errors that no exception handler takes, which are answered with a problem. */
  readonly problems: readonly number[];
}

/** An error that the router itself throws, for some requests to some routes. */
interface RouterError {
  /** Its class, and those that it extends below `ResponseStatusException`. */
  readonly classes: readonly string[];
  /** Undefined if nearly every route may give it, so that `default` is left to cover it. */
  readonly status?: number;
  readonly isCausedBy: (input: Input) => boolean;
}

const BINDING = "ArgumentBindingException";

const isNamed = ({ kind }: Input): boolean => kind === "text" || kind === "all";
const isContent = ({ kind }: Input): boolean => kind === "body" || kind === "part";

function missing(name: string, ...sources: string[]): RouterError {
  return {
    classes: [name, "MissingRequestValueException", BINDING],
    status: 400,
    isCausedBy: (input) =>
      sources.includes(input.kind === "text" ? input.source : input.kind) && !mayBeMissing(input),
  };
}

const ROUTER_ERRORS: readonly RouterError[] = [
  missing("MissingServletRequestParameterException", "query"),
  missing("MissingRequestHeaderException", "header"),
  missing("MissingRequestCookieException", "cookie"),
  missing("MissingPathVariableException", "path"),
  missing("MissingMatrixVariableException", "matrix"),
  missing("MissingServletRequestPartException", "part", "files"),
  { classes: ["MethodArgumentTypeMismatchException", BINDING], status: 400, isCausedBy: isNamed },
  { classes: ["HandlerMethodValidationException", BINDING], status: 400, isCausedBy: isNamed },
  {
    classes: ["MethodArgumentNotValidException", "BindException", BINDING],
    status: 400,
    isCausedBy: (input) => !isNamed(input),
  },
  { classes: ["HttpMessageNotReadableException"], status: 400, isCausedBy: isContent },
  { classes: ["HttpMediaTypeNotSupportedException"], isCausedBy: isInBody },
  { classes: ["LimitExceededException"], isCausedBy: () => true },
  {
    classes: ["MaxUploadSizeExceededException", "LimitExceededException"],
    isCausedBy: isUpload,
  },
];

const UNSATISFIED = "UnsatisfiedServletRequestParameterException";

/** The runtime's classes of which it can be told whether a route raises them. */
const TRACKED = new Set([
  ...ROUTER_ERRORS.flatMap(({ classes }) => classes),
  UNSATISFIED,
  // These are for requests that reach no handler at all.
  "NoHandlerFoundException",
  "HttpRequestMethodNotSupportedException",
]);

export function listErrors(route: PlannedRoute, plan: Plan): RouteErrors {
  const { application } = plan;
  const { controller } = route.handler;
  const raised = [route.handler, ...controller.modelMethods, ...beansAround(route, application)]
    .map((one) => one.raised)
    .filter((one) => one !== undefined);
  const groups = [controller.exceptionHandlers, controller.adviceHandlers];

  const takers = new Map<ExceptionHandler, number[]>();
  const problems = new Set<number>();
  const hand = (error: RaisedError, candidates: typeof groups): void => {
    const taker = candidates.map((group) => closestIn(group, error)).find(Boolean);
    const status = error.status ?? statusOfClass(error, application);
    const statuses = status === undefined ? [] : [status];
    if (taker) takers.set(taker, [...(takers.get(taker) ?? []), ...statuses]);
    else if (status !== undefined) problems.add(status);
  };
  // A request that routing refuses has reached no controller, so only advice for all of them sees it.
  for (const error of routingErrorsOf(route, plan)) hand(error, [application.exceptionHandlers]);
  for (const error of [...bindingErrorsOf(route), ...raised.flatMap(({ errors }) => errors)])
    hand(error, groups);

  const handlers = groups
    .flat()
    .filter((one) => takers.has(one) || one.errors.some((error) => mayComeUnseen(error, raised)));
  return {
    handlers: new Map(handlers.map((one) => [one, takers.get(one) ?? []])),
    problems: [...problems],
  };
}

/** The interceptors, resolvers and converters that run for a route. */
function beansAround(route: PlannedRoute, { beanContracts }: Application): BeanContract[] {
  const { parameters, controller } = route.handler;
  const used = [...parameters, ...controller.modelMethods.flatMap((one) => one.parameters)].flatMap(
    (parameter) => {
      if (parameter.kind === "resolved") return [parameter.resolver];
      if (!("schema" in parameter)) return [];
      return reachable([parameter.type]).flatMap((type) =>
        type.kind === "converted" && "bean" in type.via ? [type.via.bean] : [],
      );
    },
  );
  return [...route.interceptors.map(({ bean }) => bean), ...used].flatMap(
    (bean) => beanContracts.get(bean) ?? [],
  );
}

/** The errors for a request that is meant for a route, but fails its `params` or has a wrong API version. */
function routingErrorsOf(route: PlannedRoute, { config }: Plan): RaisedError[] {
  return [
    ...(route.params.length > 0 ? [statusError([UNSATISFIED], 400)] : []),
    // A router with `versioning` checks the version even where no mapping has one.
    ...(config.versioning ? [statusError([], 400)] : []),
  ];
}

/** The errors for a request whose values do not fit the handler's parameters. */
function bindingErrorsOf(route: PlannedRoute): RaisedError[] {
  const { inputs } = describeRequest(route, route.methods[0] ?? "POST");
  return ROUTER_ERRORS.filter(({ isCausedBy }) => inputs.some(isCausedBy)).map(
    ({ classes, status }) => statusError(classes, status),
  );
}

function statusError(classes: readonly string[], status: number | undefined): RaisedError {
  return { lineage: [...classes, "ResponseStatusException", "Error"], status };
}

function closestIn(
  handlers: readonly ExceptionHandler[],
  { lineage }: RaisedError,
): ExceptionHandler | undefined {
  return lineage
    .map((key) => handlers.find(({ errors }) => errors.some((error) => error.key === key)))
    .find(Boolean);
}

/** From `@ResponseStatus` on the error's class. */
function statusOfClass({ lineage }: RaisedError, application: Application): number | undefined {
  return application.errorStatuses.find(({ key }) => lineage.includes(key))?.code;
}

/** Whether errors of a class may come from code that was not read. */
function mayComeUnseen({ key, origin }: ErrorClass, raised: readonly Raised[]): boolean {
  if (origin === "runtime") return !TRACKED.has(key);
  return key === "Error" || raised.some(({ unread }) => unread.includes(origin));
}
