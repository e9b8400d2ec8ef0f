// What a method needs from the layers around it, as far as its signature tells.
import {
  type Controller,
  type Handler,
  type HandlerMethod,
  type Invocation,
  takes,
} from "../../model/application.js";

export function needsSession(invocation: Invocation): boolean {
  const readsAttribute = invocation.parameters.some(
    (parameter) => parameter.kind === "attribute" && parameter.scope === "session",
  );
  return readsAttribute || takes(invocation, "HttpSession", "RedirectAttributes");
}

/** Whether the session has to be loaded for a handler, its model methods or its controller. */
export function loadsSession(handler: Handler): boolean {
  const { sessionAttributes, modelMethods } = handler.controller;
  return sessionAttributes !== undefined || [handler, ...modelMethods].some(needsSession);
}

/** Whether an argument may come from the fields or the files of a form. */
export function needsFields({ parameters }: Invocation): boolean {
  return parameters.some((parameter) => {
    switch (parameter.kind) {
      case "text":
      case "all":
        return parameter.source === "query" || parameter.source === "files";
      case "part":
        return true;
      case "form":
        return parameter.type.kind !== "unknown" && parameter.binding !== false;
      default:
        return false;
    }
  });
}

export function rendersView({ results }: HandlerMethod): boolean {
  return results.some(({ kind }) => kind === "view");
}

/** Whether anything would see a model that was kept for this call. */
export function needsModel(method: HandlerMethod, controller?: Controller): boolean {
  if (rendersView(method) || takes(method, "Model")) return true;
  if (controller === undefined) return false;
  return controller.sessionAttributes !== undefined || controller.modelMethods.length > 0;
}
