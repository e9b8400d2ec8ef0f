import type { Report } from "../diagnostics/diagnostic.js";
import type { Route } from "../routing/mappings/route.js";
import type { Application, Controller, Handler } from "../model/application.js";
import type { RouterConfig } from "../model/config.js";
import type { MappedHandler } from "../model/mapping.js";
import { findConverters } from "./beans/find-candidates.js";
import { wireBeans } from "./beans/wire-beans.js";
import { type Context, documentationOf } from "./project/context.js";
import { type Component, findComponents } from "./controllers/find-components.js";
import { instanceType } from "./controllers/hierarchy.js";
import { type HandlerSite, readMappings } from "./controllers/read-mappings.js";
import type { Reading } from "./controllers/read-parameters.js";
import { readResponder, type Variables } from "./controllers/read-responder.js";
import { type Advice, readAdvice } from "./mvc/read-advice.js";
import { readCrossOrigin } from "./mvc/read-cross-origin.js";
import { distinct, readErrorStatuses, readExceptionHandlers } from "./mvc/read-errors.js";
import { readInterceptors } from "./mvc/read-interceptors.js";
import { orderModelMethods, readModelMethods } from "./mvc/read-model-methods.js";
import { checkBindings, readSessionScope, storedTypes } from "./mvc/read-session-attributes.js";
import { SessionClasses } from "./mvc/session-classes.js";
import type { Project } from "./project/load-project.js";
import { TypeReader } from "./types/type-reader.js";

/** The variables of each of a handler's merged patterns; none if its mapping was refused. */
type VariablesOf = (handler: MappedHandler) => Variables;

/** Reading has two halves, because what a parameter means depends on the merged patterns. */
export interface Declarations {
  readonly handlers: readonly MappedHandler[];
  /** Takes the routes of `handlers`, and gives them back with all else that is known. */
  readonly readSignatures: (merged: readonly Route[]) => {
    application: Application;
    routes: Route<Handler>[];
  };
}

export function readDeclarations(
  project: Project,
  router: RouterConfig,
  report: Report,
): Declarations {
  const { program, checker, runtimeName } = project;
  const referenceTo = project.referencesAt(router.out);
  const early: Context = { program, checker, runtimeName, referenceTo, report, converters: [] };
  const components = findComponents(project, router, early);
  const sites = new Map(
    components.controllers.map((controller) => [controller, readMappings(controller, early)]),
  );

  const declared: MappedHandler[] = [...sites.values()].flat();

  const readSignatures: Declarations["readSignatures"] = (merged) => {
    const routeOf = new Map(merged.map((route) => [route.handler, route]));
    const variablesOf: VariablesOf = (handler) =>
      routeOf.get(handler)?.patterns.map(({ variables }) => variables) ?? [];
    const converters = findConverters(components, early);
    const context = { ...early, converters };
    const reading = { ...context, types: new TypeReader(context) };
    const advice = components.advice.map((component) => readAdvice(component, reading));
    const sessionClasses = new SessionClasses(context);
    const handlers = [...sites].flatMap(([controller, own]) =>
      readController(controller, own, { variablesOf, advice, sessionClasses }, reading),
    );
    sessionClasses.addSubclasses(
      components.visible.map(({ declaration }) => instanceType(declaration, checker)),
    );

    const roots = [
      ...components.controllers,
      ...components.advice,
      ...components.interceptors,
      ...converters.map(({ scan }) => components.read(scan)),
    ];
    const application = {
      handlers,
      interceptors: readInterceptors(components.interceptors, context),
      exceptionHandlers: distinct(
        advice.flatMap(({ serves, exceptionHandlers }) =>
          serves(undefined) ? exceptionHandlers : [],
        ),
        context,
      ),
      errorStatuses: readErrorStatuses(components.visible, context),
      sessionClasses: sessionClasses.byStoredName(),
      textConverters: converters.map(({ bean }) => bean),
      beans: wireBeans(roots, components, context),
    };
    const routes = handlers.flatMap((handler, index) => {
      const route = routeOf.get(declared[index] as MappedHandler);
      return route ? [{ ...route, handler }] : [];
    });
    return { application, routes };
  };
  return { handlers: declared, readSignatures };
}

interface Surroundings {
  readonly variablesOf: VariablesOf;
  readonly advice: readonly Advice[];
  readonly sessionClasses: SessionClasses;
}

function readController(
  component: Component,
  sites: readonly HandlerSite[],
  { variablesOf, advice, sessionClasses }: Surroundings,
  reading: Reading,
): Handler[] {
  const serving = advice.filter(({ serves }) => serves(component));
  const inherited = serving
    .flatMap(({ modelMethods }) => modelMethods)
    .filter(({ site }) => site.component !== component);
  const methods = orderModelMethods(
    [...inherited, ...readModelMethods(component, sites.flatMap(variablesOf), reading)],
    reading,
  );
  const responders = sites.map((handler) => ({
    ...handler,
    ...readResponder(handler.site, variablesOf(handler), reading),
  }));

  const scope = readSessionScope(component, reading);
  const users = [...methods, ...responders];
  checkBindings(users, methods, scope, reading);
  for (const type of scope ? storedTypes(scope, users, methods, reading) : [])
    sessionClasses.add(type);

  const controller: Controller = {
    name: component.name,
    reference: component.reference,
    documentation: documentationOf(component.symbol, reading.checker),
    modelMethods: methods,
    exceptionHandlers: distinct(readExceptionHandlers(component, reading), reading),
    adviceHandlers: distinct(
      serving.flatMap(({ exceptionHandlers }) => exceptionHandlers),
      reading,
    ),
    sessionAttributes: scope && { names: scope.names, types: scope.types },
  };
  return responders.map(({ site, ...handler }) => ({
    ...handler,
    controller,
    crossOrigin: readCrossOrigin(site, reading),
    documentation: documentationOf(site.symbol, reading.checker),
  }));
}
