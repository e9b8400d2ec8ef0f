import { describeCondition } from "../../routing/mappings/route.js";
import type {
  Controller,
  ExceptionHandler,
  Invocation,
  ModelMethod,
} from "../../model/application.js";
import type { Plan, PlannedRoute } from "../../routing/plan.js";
import { type Beans, lowerFirst } from "./beans.js";
import {
  type Call,
  hasModel,
  modelCall,
  needsSession,
  OWN_CONTROLLER,
  type Receiver,
  rendersView,
  responderCall,
  takes,
} from "./calls.js";
import { emitScopeTest } from "./dispatcher.js";
import type { Module } from "../code/module.js";
import { literal } from "../code/syntax.js";

/**
 * Writes each route's handler: its call, inside just those layers that the route needs. From the
 * outside in they are CORS, afterCompletion, views, exception handlers, the session, preHandle and
 * postHandle, the form, and the model.
 */
export class Handlers {
  /** For the body of `createRouter`, after the beans. */
  readonly statements: string[] = [];
  /** The beans that exist even when `resolve` makes the controllers. */
  readonly singletons = new Set<string>();
  private readonly locals = new Map<unknown, string>();
  private readonly modelFields = new Map<ModelMethod, Call["fields"]>();
  private readonly leavesFlash: boolean;

  constructor(
    private readonly plan: Plan,
    private readonly beans: Beans,
    private readonly module: Module,
  ) {
    const { handlers, exceptionHandlers } = plan.application;
    const local = [...new Set(handlers.map(({ controller }) => controller))].flatMap(
      (controller) => [
        ...controller.exceptionHandlers,
        ...controller.adviceHandlers,
        ...controller.modelMethods,
      ],
    );
    this.leavesFlash = [...handlers, ...exceptionHandlers, ...local].some((invocation) =>
      takes(invocation, "RedirectAttributes"),
    );
  }

  route(route: PlannedRoute): string {
    const { module } = this;
    const { handler, interceptors } = route;
    const { controller } = handler;
    const modelled = hasModel(handler, controller);
    const call = responderCall(
      handler,
      OWN_CONTROLLER,
      modelled,
      route.produces.map(describeCondition),
      module,
    );
    let code = `${this.controller(controller)}(${call.code})`;
    const wrap = (layer: string, entry: string, ...before: string[]): void => {
      code = `${module.runtime(layer, entry)}(${[...before, code].join(", ")})`;
    };

    const modelPlan = modelled ? this.modelPlan(controller) : undefined;
    if (modelPlan !== undefined) wrap("withModel", "mvc", modelPlan);

    const invocations = [handler, ...controller.modelMethods];
    const mayHaveForm =
      route.methods.length === 0 ||
      route.methods.some((method) => method !== "GET" && method !== "HEAD");
    const fields = [
      call.fields,
      ...controller.modelMethods.map((method) => this.modelFields.get(method)),
    ];
    if (mayHaveForm && fields.includes("multipart")) wrap("withFields", "bodies");
    if (interceptors.length > 0) wrap("intercepting", "mvc", this.chain(route));
    // `HttpRequest` gives parameters without waiting, so they have to be there.
    const asksRequest =
      interceptors.length > 0 || invocations.some((invocation) => takes(invocation, "HttpRequest"));
    if (mayHaveForm && (asksRequest || fields.includes("form"))) wrap("withForm", "internal");
    if (controller.sessionAttributes || invocations.some(needsSession)) wrap("withSession", "mvc");

    const recoveries = [
      ...controller.exceptionHandlers,
      ...this.plan.application.exceptionHandlers,
    ];
    if (recoveries.length > 0) wrap("recovering", "internal", this.recoveries(controller));
    if (rendersView(handler)) wrap("rendering", "mvc");
    if (interceptors.length > 0) wrap("completing", "mvc");
    const policy = this.policy(route);
    if (policy !== undefined) wrap("crossOrigin", "mvc", policy);
    return code;
  }

  /** The advice's exception handlers, as a function that puts them around a handler. */
  advise(): string | undefined {
    if (this.plan.application.exceptionHandlers.length === 0) return undefined;
    return `(h) => ${this.module.runtime("recovering")}(${this.recoveries(undefined)}, h)`;
  }

  policy({ handler: { crossOrigin }, methods }: PlannedRoute): string | undefined {
    if (crossOrigin === undefined) return undefined;
    const allowed = [crossOrigin.methods, methods].find((list) => list.length > 0) ?? [
      "GET",
      "HEAD",
      "POST",
    ];
    return this.module.constant(
      "corsPolicy",
      JSON.stringify({ ...crossOrigin, methods: allowed }),
      this.module.runtimeType("CorsPolicy", "mvc"),
    );
  }

  singleton(bean: string): string {
    this.singletons.add(bean);
    return this.local(`bean ${bean}`, `the${bean}`, () => `${this.beans.getter(bean)}()`);
  }

  /** A constant in `createRouter`, declared once for each key. */
  private local(key: unknown, hint: string, expression: () => string, type?: string): string {
    let name = this.locals.get(key);
    if (name === undefined) {
      const value = expression();
      name = this.module.name(hint);
      this.locals.set(key, name);
      this.statements.push(`const ${name}${type ? `: ${type}` : ""} = ${value};`);
    }
    return name;
  }

  private controller({ name, reference }: Controller): string {
    const { module } = this;
    return this.local(
      `controller ${name}`,
      `on${name}`,
      () =>
        `${module.runtime("controller")}(${module.value(reference)}, ${literal(name)}, ${this.beans.getter(name)}, options?.resolve)`,
    );
  }

  /** A controller's own method runs on the request's instance, and an advice's on the one there is. */
  private helper(
    invocation: Invocation,
    controller: Controller | undefined,
    write: (receiver: Receiver) => string,
  ): string {
    if (
      controller?.name === invocation.bean &&
      !controller.adviceHandlers.includes(invocation as ExceptionHandler)
    )
      return `${this.controller(controller)}(${write(OWN_CONTROLLER)})`;
    return write({ parameters: "x", instance: this.singleton(invocation.bean) });
  }

  private modelPlan(controller: Controller): string | undefined {
    const { module } = this;
    const { sessionAttributes: scope, modelMethods } = controller;
    if (!this.leavesFlash && scope === undefined && modelMethods.length === 0) return undefined;
    const methods = modelMethods.map((method) => {
      const call = (): string =>
        this.helper(method, controller, (receiver) => {
          const { code, fields } = modelCall(method, receiver, module);
          this.modelFields.set(method, fields);
          return code;
        });
      const name = this.local(
        method,
        lowerFirst(method.id.replace(".", "_")),
        call,
        module.runtimeType("Handler"),
      );
      return `[${method.attribute === undefined ? "undefined" : literal(method.attribute)}, ${name}]`;
    });
    const plan = [
      this.leavesFlash && "flash: true",
      scope &&
        `session: { names: [${scope.names.map(literal).join(", ")}], types: [${scope.types.map((type) => module.value(type)).join(", ")}] }`,
      methods.length > 0 && `methods: [${methods.join(", ")}]`,
    ];
    const code = `{ ${plan.filter(Boolean).join(", ")} }`;
    return this.local(code, "modelPlan", () => code, module.runtimeType("ModelPlan", "mvc"));
  }

  private recoveries(controller: Controller | undefined): string {
    const { module } = this;
    const rows = (handlers: readonly ExceptionHandler[]): string[] =>
      handlers
        .flatMap((handler) => handler.errors.map((error) => ({ handler, error })))
        .sort((a, b) => b.error.depth - a.error.depth)
        .map(
          ({ handler, error }) =>
            `[${module.value(error.reference)}, ${this.exceptionHandler(handler, controller)}]`,
        );
    const code = `[${[...rows(controller?.exceptionHandlers ?? []), ...rows(controller?.adviceHandlers ?? this.plan.application.exceptionHandlers)].join(", ")}]`;
    return this.local(code, "recoveries", () => code, module.runtimeType("Recoveries"));
  }

  private exceptionHandler(handler: ExceptionHandler, controller: Controller | undefined): string {
    const { module } = this;
    const write = (): string => {
      let code = this.helper(
        handler,
        controller,
        (receiver) => responderCall(handler, receiver, hasModel(handler), [], module).code,
      );
      if (rendersView(handler)) code = `${module.runtime("rendering", "mvc")}(${code})`;
      return needsSession(handler) ? `${module.runtime("withSession", "mvc")}(${code})` : code;
    };
    return this.local(
      handler,
      lowerFirst(handler.id.replace(".", "_")),
      write,
      module.runtimeType("Handler"),
    );
  }

  private chain({ interceptors }: PlannedRoute): string {
    const links = interceptors.map(
      ({ bean, scope }) =>
        `[${[this.singleton(bean), ...(scope ? [emitScopeTest(scope, this.module)] : [])].join(", ")}]`,
    );
    const code = `[${links.join(", ")}]`;
    return this.local(
      code,
      "interceptors",
      () => code,
      `${this.module.runtimeType("Link", "mvc")}[]`,
    );
  }
}
