// Writes the handler of each route: the function that calls its method, inside just those layers that
// the route needs. A route that needs none is `withPetController(PetController_find)`. One that needs
// all is
//
//   compose(
//     runAfterCompletion,
//     renderView,
//     handlePetControllerErrors,
//     loadSession,
//     loadForm,
//     setMeta({ role: "admin" }),
//     interceptWithLoginGuard,
//     resolveUser,
//     loadFormOrUploads,
//     preparePetControllerModel,
//     withPetController(PetController_add),
//   )
//
// A request passes down the list, and its answer or its error comes back up. `compose` nests the
// layers once, when the router is made.
import {
  type Controller,
  type ExceptionHandler,
  type Invocation,
  type MetaValue,
  type ModelMethod,
  takes,
} from "../../model/application.js";
import type { ChainLink, Plan, PlannedRoute } from "../../routing/plan.js";
import { call, list, rows } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { constantCase, pascalCase } from "../code/names.js";
import { literal, propertyKey } from "../code/syntax.js";
import { emitScopeTest } from "./dispatcher.js";
import {
  exceptionFunction,
  type HandlerFunction,
  modelFunction,
  type Receiver,
} from "./handler-function.js";
import { loadsSession, needsFields, needsModel, needsSession, rendersView } from "./needs.js";
import { resolverLayer } from "./resolved-arguments.js";
import type { Wiring } from "./wiring.js";

/** The methods that `@CrossOrigin` allows if neither it nor the mapping names any. */
const SIMPLE_METHODS = ["GET", "HEAD", "POST"];

export class Layers {
  /** The functions of exception handlers and model methods, for the top level of the module. */
  readonly functions: string[] = [];
  /** Whether any handler has a layer around it. */
  isComposed = false;
  /** An advice's method has one function, however many controllers it serves. */
  private readonly shared = new Map<Invocation, string>();
  private readonly hasFlash: boolean;

  constructor(
    private readonly plan: Plan,
    private readonly wiring: Wiring,
    private readonly module: Module,
  ) {
    this.hasFlash = leavesFlash(plan);
  }

  /** An expression for a route's `Handler`, given the name of its method's function. */
  around(route: PlannedRoute, name: string): string {
    const { module } = this;
    const { handler, interceptors, methods } = route;
    const { controller } = handler;
    const innermost = call(this.wiring.withController(controller), name);

    const invocations = [handler, ...controller.modelMethods];
    const isIntercepted = interceptors.length > 0;
    const mayHaveForm =
      methods.length === 0 || methods.some((method) => method !== "GET" && method !== "HEAD");
    const seesRequest = isIntercepted || invocations.some((one) => takes(one, "HttpRequest"));
    const resolvers = resolverLayer([...controller.modelMethods, handler], this.wiring, module);
    const [loadFormEarly, loadFormLate] =
      mayHaveForm && seesRequest ? this.formLayers(isIntercepted, resolvers !== undefined) : [];

    return this.compose(innermost, [
      isIntercepted && module.runtime("runAfterCompletion", "pipeline"),
      // This is outside the exception handlers, because one of them may choose the view.
      rendersView(handler) && module.runtime("renderView", "mvc"),
      this.exceptionLayer(controller),
      loadsSession(handler) && module.runtime("loadSession", "mvc"),
      loadFormEarly,
      isIntercepted &&
        Object.keys(handler.meta).length > 0 &&
        call(module.runtime("setMeta", "pipeline"), emitMeta(handler.meta)),
      isIntercepted && this.interceptorLayer(interceptors),
      resolvers,
      loadFormLate,
      // Uploads wait until the interceptors and the resolvers have let the request in.
      mayHaveForm && invocations.some(needsFields) && module.runtime("loadFormOrUploads", "bodies"),
      needsModel(handler, controller) && this.modelLayer(controller),
    ]);
  }

  /** The name of a constant for a route's `@CrossOrigin`, if it has one. */
  corsPolicyOf({ handler, methods }: PlannedRoute): string | undefined {
    const { crossOrigin, controller } = handler;
    if (crossOrigin === undefined) return undefined;
    const allowed = crossOrigin.methods ?? (methods.length > 0 ? methods : SIMPLE_METHODS);
    const fields = Object.entries({ ...crossOrigin, methods: allowed })
      .filter(([, value]) => value !== undefined)
      .map(
        ([name, value]) =>
          `${name}: ${Array.isArray(value) ? list(value.map(literal)) : String(value)}`,
      );
    const type = this.module.runtimeType("CorsPolicy", "mvc");
    const name = constantCase(`${controller.name} ${allowed.join(" ")} cors`);
    return this.module.constant(name, rows("{}", fields), type);
  }

  /** The exception handlers of a controller, or without one, of a request that matched nothing. */
  exceptionLayer(controller: Controller | undefined): string | undefined {
    const { module } = this;
    const own = controller?.exceptionHandlers ?? [];
    const advised = controller?.adviceHandlers ?? this.plan.application.exceptionHandlers;
    if (own.length + advised.length === 0) return undefined;

    // The first row that fits is taken, so a class comes before those that it extends.
    const rowsOf = (handlers: readonly ExceptionHandler[], owner?: Controller): string[] =>
      handlers
        .flatMap((handler) => handler.errors.map((error) => ({ handler, error })))
        .sort((a, b) => b.error.depth - a.error.depth)
        .map(({ handler, error }) =>
          list([module.value(error.reference), this.exceptionHandler(handler, owner)]),
        );
    const table = rows("[]", [...rowsOf(own, controller), ...rowsOf(advised)]);
    const hint = own[0] ? `handle${pascalCase(own[0].bean)}Errors` : "handleErrorsWithAdvice";
    return this.wiring.constant(hint, call(module.runtime("handleExceptions"), table));
  }

  private exceptionHandler(handler: ExceptionHandler, owner: Controller | undefined): string {
    const { module } = this;
    const innermost = this.bind(handler, owner, (receiver) =>
      exceptionFunction(handler, receiver, module),
    );
    return this.compose(innermost, [
      needsSession(handler) && module.runtime("loadSession", "mvc"),
      rendersView(handler) && module.runtime("renderView", "mvc"),
      resolverLayer([handler], this.wiring, module),
    ]);
  }

  /**
   * `HttpRequest` gives parameters without waiting, so a form has to be read for whoever takes one.
   * The first layer goes before the interceptors and the second after the resolvers, because a
   * resolver's refusal comes before any fault of the form.
   */
  private formLayers(isIntercepted: boolean, hasResolvers: boolean): (string | undefined)[] {
    const { module } = this;
    if (!hasResolvers) return [module.runtime("loadForm"), undefined];
    if (!isIntercepted) return [undefined, module.runtime("loadForm")];
    return [module.runtime("tryLoadForm", "pipeline"), module.runtime("requireForm", "pipeline")];
  }

  private interceptorLayer(interceptors: readonly ChainLink[]): string {
    const { module, wiring } = this;
    const links = interceptors.map(({ bean, isGuard, scope }) => {
      const traits = isGuard ? ["isGuard: true"] : [];
      if (scope) traits.push(`covers: ${emitScopeTest(scope, module)}`);
      const instance = wiring.bean(bean);
      return list(traits.length > 0 ? [instance, `{ ${traits.join(", ")} }`] : [instance]);
    });
    const beans = interceptors.map(({ bean }) => bean);
    const named = beans.length <= 2 ? beans : [beans[0], `${beans.length - 1} more`];
    return wiring.constant(
      `interceptWith${pascalCase(named.join(" and "))}`,
      call(module.runtime("runInterceptors", "pipeline"), rows("[]", links)),
    );
  }

  /** Undefined if nothing goes into the model before the handler runs. */
  private modelLayer(controller: Controller): string | undefined {
    const { module } = this;
    const { sessionAttributes, modelMethods } = controller;
    const fields = this.hasFlash ? ["flash: true"] : [];
    if (sessionAttributes !== undefined) {
      const names = list(sessionAttributes.names.map(literal));
      const types = list(sessionAttributes.types.map((type) => module.value(type)));
      fields.push(`session: { names: ${names}, types: ${types} }`);
    }
    if (modelMethods.length > 0) {
      const methods = modelMethods.map((method) => this.modelMethod(method, controller));
      fields.push(`methods: ${rows("[]", methods)}`);
    }
    if (fields.length === 0) return undefined;

    const hasOwn =
      sessionAttributes !== undefined || modelMethods.some(({ bean }) => bean === controller.name);
    return this.wiring.constant(
      `prepare${hasOwn ? pascalCase(controller.name) : "Shared"}Model`,
      call(module.runtime("prepareModel", "mvc"), rows("{}", fields)),
    );
  }

  private modelMethod(method: ModelMethod, controller: Controller): string {
    const owner = method.bean === controller.name ? controller : undefined;
    const handler = this.bind(method, owner, (receiver) =>
      modelFunction(method, receiver, this.module),
    );
    return list([
      method.attribute === undefined ? "undefined" : literal(method.attribute),
      handler,
    ]);
  }

  /**
   * A `Handler` that calls an exception handler or a model method.
   *
   * @param owner The controller whose own method it is, which then runs on the request's instance.
   */
  private bind(
    invocation: Invocation,
    owner: Controller | undefined,
    write: (receiver: Receiver) => HandlerFunction,
  ): string {
    let name = this.shared.get(invocation);
    if (name === undefined) {
      const written = write(owner ? "controller" : "advice");
      name = written.name;
      this.functions.push(written.declaration);
      this.shared.set(invocation, name);
    }
    const { wiring } = this;
    return call(owner ? wiring.withController(owner) : wiring.withAdvice(invocation.bean), name);
  }

  /** @param layers From the outside in, with `false` or `undefined` for each that is not needed. */
  private compose(innermost: string, layers: readonly (string | false | undefined)[]): string {
    const needed = layers.filter((layer) => typeof layer === "string");
    if (needed.length === 0) return innermost;
    this.isComposed = true;
    return this.module.runtime("compose") + rows("()", [...needed, innermost]);
  }
}

function emitMeta(value: MetaValue): string {
  if (typeof value === "string") return literal(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return list(value.map(emitMeta));
  const fields = Object.entries(value).map(([key, one]) => `${propertyKey(key)}: ${emitMeta(one)}`);
  return `{ ${fields.join(", ")} }`;
}

/** Whether any method can leave flash attributes. If none can, no route looks for them. */
function leavesFlash({ application: { handlers, exceptionHandlers } }: Plan): boolean {
  const controllers = new Set(handlers.map(({ controller }) => controller));
  const others = [...controllers].flatMap((controller) => [
    ...controller.exceptionHandlers,
    ...controller.adviceHandlers,
    ...controller.modelMethods,
  ]);
  return [...handlers, ...exceptionHandlers, ...others].some((invocation) =>
    takes(invocation, "RedirectAttributes"),
  );
}
