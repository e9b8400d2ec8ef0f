// Writes the function that calls one method of a controller or an advice. It binds the arguments,
// makes the call and stages the result. For
//
//   @GetMapping("/pets/{petId}") async find(petId: Int): Promise<Pet>
//
// it is
//
//   /** GET /pets/{petId} */
//   async function PetController_find(exchange: Exchange, controller: PetController): Promise<void> {
//     const check = new Check(exchange);
//     const petId = asInt(fromPath(check, "petId"), check, "petId");
//     throwIfInvalidValues(check);
//     return sendData(exchange, await controller.find(petId), projectPet, "Pet");
//   }
//
// It knows nothing of sessions, interceptors or exception handlers. Those are in layers.ts.
import type {
  ExceptionHandler,
  FrameworkType,
  Invocation,
  ModelMethod,
  Parameter,
  HandlerMethod,
} from "../../model/application.js";
import type { ValueParameter } from "../../model/binding.js";
import { describeCondition, describeRoute } from "../../routing/mappings/route.js";
import type { PlannedRoute } from "../../routing/plan.js";
import { block, call } from "../code/layout.js";
import type { Module } from "../code/module.js";
import { docComment, literal, member } from "../code/syntax.js";
import { bindValues } from "./bind-values.js";
import { FunctionBody } from "./function-body.js";
import { needsModel } from "./needs.js";
import { resolvedValue } from "./resolved-arguments.js";
import { openOutputs } from "./stream-arguments.js";
import { emitSend } from "./writers.js";

/** What a generated function calls the instance that has the method. */
export type Receiver = "controller" | "advice";

export interface HandlerFunction {
  readonly name: string;
  readonly declaration: string;
}

/** What differs between the functions of handlers, exception handlers and model methods. */
interface Role {
  readonly description: string;
  readonly receiver: Receiver;
  readonly hasModel: boolean;
  readonly produces?: readonly string[];
  /** The expression to return, given one for the method's result. */
  readonly finish: (result: string, body: FunctionBody) => string;
}

/** The runtime's function for each type of parameter that the framework supplies. */
const SUPPLIERS: Readonly<
  Record<Exclude<FrameworkType, "AbortSignal" | "Writable" | "WritableStream">, string>
> = {
  HttpRequest: "requestOf",
  HttpResponse: "responseOf",
  Model: "modelAs",
  HttpSession: "sessionOf",
  SessionStatus: "sessionStatusOf",
  RedirectAttributes: "redirectAttributesOf",
  MessageSource: "messagesOf",
  Locale: "localeOf",
};

export function routeFunction(route: PlannedRoute, module: Module): HandlerFunction {
  const { handler } = route;
  const produces = route.produces.map(describeCondition);
  return writeFunction(handler, module, {
    description: describeRoute(route),
    receiver: "controller",
    produces,
    hasModel: needsModel(handler, handler.controller),
    finish: (result, body) => respond(handler, result, produces, body),
  });
}

export function exceptionFunction(
  handler: ExceptionHandler,
  receiver: Receiver,
  module: Module,
): HandlerFunction {
  const errors = handler.errors.map(({ reference }) => reference.members.at(-1) ?? reference.hint);
  return writeFunction(handler, module, {
    description: `Answers when ${errors.join(" or ")} is thrown.`,
    receiver,
    hasModel: needsModel(handler),
    finish: (result, body) => respond(handler, result, [], body),
  });
}

export function modelFunction(
  method: ModelMethod,
  receiver: Receiver,
  module: Module,
): HandlerFunction {
  const name = method.attribute === undefined ? undefined : literal(method.attribute);
  return writeFunction(method, module, {
    description: name ? `Puts ${name} in the model.` : "Fills the model.",
    receiver,
    hasModel: true,
    finish: (result) =>
      call(module.runtime("addToModel", "mvc"), "exchange", name ?? "undefined", result),
  });
}

function writeFunction(invocation: Invocation, module: Module, role: Role): HandlerFunction {
  const name = module.name(invocation.id);
  const body = new FunctionBody(module);
  const parameters = [
    `${body.names.claim("exchange")}: ${module.runtimeType("Exchange")}`,
    `${body.names.claim(role.receiver)}: ${module.type(invocation.owner)}`,
  ];

  const bound = bindValues(
    invocation.id,
    invocation.parameters.filter(isValue),
    role.hasModel,
    body,
  );
  const outputs = openOutputs(invocation, role.produces ?? [], body);
  const args = invocation.parameters.map((parameter) =>
    isValue(parameter) ? bound.get(parameter) : supply(parameter, outputs, module),
  );
  const invoke = call(member(role.receiver, invocation.method), ...args);
  // With `await`, this function is still in the stack trace of an error that is thrown later.
  let result = invocation.returnsPromise ? body.awaited(invoke) : invoke;
  for (const output of outputs.values())
    result = body.awaited(
      call(module.runtime("finishOutput", "pipeline"), "exchange", output, result),
    );
  body.add(`return ${role.finish(result, body)};`);

  const signature = body.isAsync
    ? `async function ${call(name, ...parameters)}: Promise<void>`
    : `function ${call(name, ...parameters)}: void | Promise<void>`;
  const comment = docComment({ description: role.description, deprecated: false });
  const declaration = `${comment}${signature} ${block(body.statements)}`;
  return { name, declaration };
}

function respond(
  method: HandlerMethod,
  result: string,
  produces: readonly string[],
  body: FunctionBody,
): string {
  const { module } = body;
  const { status } = method;
  if (status?.reason && status.code >= 400)
    return call(
      module.runtime("sendError"),
      "exchange",
      result,
      status.code,
      literal(status.reason),
    );
  if (status !== undefined) body.add(`exchange.status = ${status.code};`);
  return emitSend(method, result, produces, module);
}

function isValue(parameter: Parameter): parameter is ValueParameter {
  return !["framework", "attribute", "resolved", "error"].includes(parameter.kind);
}

/** An expression for an argument that needs no check. */
function supply(
  parameter: Exclude<Parameter, ValueParameter>,
  outputs: ReadonlyMap<string, string>,
  module: Module,
): string {
  switch (parameter.kind) {
    case "error":
      return call(module.runtime("getCaughtError"), "exchange");
    case "resolved":
      return resolvedValue(parameter, module);
    case "attribute": {
      const { scope, name, required } = parameter;
      const getter = scope === "session" ? "getSessionAttribute" : "getRequestAttribute";
      return call(module.runtime(getter, "mvc"), "exchange", literal(name), String(required));
    }
    case "framework": {
      const { type } = parameter;
      if (type === "AbortSignal") return "exchange.signal";
      if (type === "Writable" || type === "WritableStream") return `${outputs.get(type)}.stream`;
      const entry = type === "HttpRequest" || type === "HttpResponse" ? "pipeline" : "mvc";
      return call(module.runtime(SUPPLIERS[type], entry), "exchange");
    }
  }
}
