import type {
  Controller,
  FrameworkType,
  Invocation,
  ModelMethod,
  Parameter,
  Responder,
} from "../../model/application.js";
import type { ValueParameter } from "../../model/binding.js";
import { Binder, type FieldsNeeded, type ModelAccess } from "./binder.js";
import { bindValues } from "./bind-values.js";
import type { Module } from "../code/module.js";
import { literal, member } from "../code/syntax.js";
import { emitReply } from "./writers.js";

/** The function that binds a method's arguments, calls it, and deals with its result. */
export interface Call {
  readonly code: string;
  readonly fields: FieldsNeeded;
}

/** What a call is made on: the parameters of the generated function, and the instance among them. */
export interface Receiver {
  readonly parameters: string;
  readonly instance: string;
}

export const OWN_CONTROLLER: Receiver = { parameters: "x, c", instance: "c" };

const SUPPLIERS: Readonly<Record<Exclude<FrameworkType, "AbortSignal">, string>> = {
  HttpRequest: "requestOf",
  HttpResponse: "responseOf",
  Model: "modelAs",
  HttpSession: "sessionOf",
  SessionStatus: "sessionStatusOf",
  RedirectAttributes: "redirectAttributesOf",
  MessageSource: "messagesOf",
  Locale: "localeOf",
};

export function takes({ parameters }: Invocation, ...types: readonly FrameworkType[]): boolean {
  return parameters.some(
    (parameter) => parameter.kind === "framework" && types.includes(parameter.type),
  );
}

export function needsSession(invocation: Invocation): boolean {
  const readsAttribute = invocation.parameters.some(
    (parameter) => parameter.kind === "attribute" && parameter.scope === "session",
  );
  return readsAttribute || takes(invocation, "HttpSession", "RedirectAttributes");
}

export function rendersView({ outputs }: Responder): boolean {
  return outputs.some(({ kind }) => kind === "view");
}

/** Whether anything can see a model that is kept for this call. */
export function hasModel(responder: Responder, controller?: Controller): boolean {
  return (
    rendersView(responder) ||
    takes(responder, "Model") ||
    Boolean(controller?.sessionAttributes ?? controller?.modelMethods.length)
  );
}

export function responderCall(
  responder: Responder,
  receiver: Receiver,
  withModel: boolean,
  produces: readonly string[],
  module: Module,
): Call {
  const { status, outputs } = responder;
  return emitCall(responder, receiver, withModel, module, (call, binder) => {
    if (status?.reason && status.code >= 400)
      return `${module.runtime("refuse")}(x, ${call}, ${status.code}, ${literal(status.reason)})`;
    if (status !== undefined) binder.add(`x.status = ${status.code};`);
    return emitReply(call, outputs, produces, module);
  });
}

export function modelCall(method: ModelMethod, receiver: Receiver, module: Module): Call {
  const name = method.attribute === undefined ? "undefined" : literal(method.attribute);
  return emitCall(
    method,
    receiver,
    true,
    module,
    (call) => `${module.runtime("contribute", "mvc")}(x, ${name}, ${call})`,
  );
}

function emitCall(
  invocation: Invocation,
  receiver: Receiver,
  withModel: boolean,
  module: Module,
  finish: (call: string, binder: Binder) => string,
): Call {
  const binder = new Binder(
    module,
    withModel ? modelAccess(module) : undefined,
    receiver === OWN_CONTROLLER,
  );
  const values = bindValues(invocation.parameters.filter(isValue), binder);
  const args = invocation.parameters.map((parameter) =>
    isValue(parameter) ? (values.shift() as string) : supply(parameter, module),
  );
  const result = finish(
    `${member(receiver.instance, invocation.method)}(${args.join(", ")})`,
    binder,
  );
  const body =
    binder.statements.length === 0
      ? result
      : `{\n${binder.statements.join("\n")}\nreturn ${result};\n}`;
  return {
    code: binder.write(receiver.parameters, body),
    fields: binder.fields,
  };
}

function isValue(parameter: Parameter): parameter is ValueParameter {
  return (
    parameter.kind !== "framework" && parameter.kind !== "attribute" && parameter.kind !== "error"
  );
}

function supply(parameter: Exclude<Parameter, ValueParameter>, module: Module): string {
  switch (parameter.kind) {
    case "error":
      return `${module.runtime("caught")}(x)`;
    case "attribute":
      return `${module.runtime(`${parameter.scope}Attribute`, "mvc")}(x, ${literal(parameter.name)}, ${parameter.required})`;
    case "framework":
      return parameter.type === "AbortSignal"
        ? "x.signal"
        : `${module.runtime(SUPPLIERS[parameter.type], "mvc")}(x)`;
  }
}

function modelAccess(module: Module): ModelAccess {
  return {
    existing: (name) => `${module.runtime("modelOf", "mvc")}(x).get(${literal(name)})`,
    expose: (name, value, errors) =>
      `${module.runtime("exposeForm", "mvc")}(${["x", literal(name), value, ...(errors ? [errors] : [])].join(", ")});`,
  };
}
