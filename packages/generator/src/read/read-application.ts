// Turns a project's source into the plain data of model/application.ts.
//
// Reading has two halves, because what a parameter means depends on the route. In `find(id: Int)`,
// `id` is a path variable if the merged pattern is /pets/{id}, and a request parameter otherwise. So
// the first half reads only the mappings, routing/ merges them, and the second half reads the rest.

import type { Report } from "../diagnostics/diagnostic.js";
import type { Application, Controller, Handler } from "../model/application.js";
import type { RouterConfig } from "../model/config.js";
import type { MappedHandler } from "../model/mapping.js";
import type { Route } from "../routing/mappings/route.js";
import { findConverters } from "./beans/find-converters.js";
import { wireBeans } from "./beans/wire-beans.js";
import type { PathVariables } from "./binding/parameter-site.js";
import { ContractReader } from "./contracts/read-contracts.js";
import { type Components, findComponents } from "./controllers/find-components.js";
import type { Component } from "./controllers/read-component.js";
import { readHandlerMethod } from "./controllers/read-handler-method.js";
import { type HandlerSite, readMappings } from "./controllers/read-mappings.js";
import type { Reading } from "./controllers/read-parameters.js";
import { ResolverReader } from "./beans/read-resolved.js";
import { type Advice, readAdvice } from "./mvc/read-advice.js";
import { readCrossOrigin } from "./mvc/read-cross-origin.js";
import { readErrorStatuses } from "./mvc/read-error-statuses.js";
import { readExceptionHandlers, reportDuplicateHandlers } from "./mvc/read-exception-handlers.js";
import { HandlerInterceptors } from "./mvc/read-handler-interceptors.js";
import { readInterceptors } from "./mvc/read-interceptors.js";
import { orderModelMethods, readModelMethods } from "./mvc/read-model-methods.js";
import { warnOfStatusBodies } from "./controllers/warn-of-status-bodies.js";
import { checkBindings, readSessionScope, storedTypes } from "./mvc/read-session-attributes.js";
import { SessionClasses } from "./mvc/session-classes.js";
import { warnOfUnnamedAttributes } from "./mvc/warn-of-unnamed-attributes.js";
import { instanceType } from "./project/class-queries.js";
import type { Context } from "./project/context.js";
import { documentationOf } from "./project/read-documentation.js";
import { homeProjectOf } from "./project/home-project.js";
import type { Project } from "./project/load-project.js";
import { findReferences } from "./project/references.js";
import { TypeReader } from "./types/type-reader.js";

/** The variables of each of a handler's merged patterns; none if its mapping was refused. */
type VariablesOf = (handler: MappedHandler) => PathVariables;

/** The result of the first half. */
export interface Declarations {
  readonly handlers: readonly MappedHandler[];
  /** The second half. It takes the routes of `handlers`, and gives them back fully read. */
  readonly readSignatures: (merged: readonly Route[]) => Signatures;
}

interface Signatures {
  readonly application: Application;
  readonly routes: Route<Handler>[];
}

export function readDeclarations(
  project: Project,
  router: RouterConfig,
  report: Report,
): Declarations {
  const { program, checker, runtimeName } = project;
  const referenceTo = findReferences(checker, homeProjectOf(router.out, project));
  const context: Context = {
    program,
    checker,
    runtimeName,
    referenceTo,
    report,
    converters: [],
    nullAsAbsent: router.nullAsAbsent,
    properties: router.properties,
  };
  const components = findComponents(project, router, context);
  const sites = new Map(
    components.controllers.map((controller) => [controller, readMappings(controller, context)]),
  );
  const handlers: MappedHandler[] = [...sites.values()].flat();

  const readSignatures = (merged: readonly Route[]): Signatures => {
    const routeOf = new Map(merged.map((route) => [route.handler, route]));
    const variablesOf: VariablesOf = (handler) =>
      routeOf.get(handler)?.patterns.map(({ variables }) => variables) ?? [];
    const application = readApplication(components, sites, variablesOf, router, context);
    // The application's handlers are in the same order as those of the first half.
    const routes = application.handlers.flatMap((handler, index) => {
      const route = routeOf.get(handlers[index] as MappedHandler);
      return route ? [{ ...route, handler }] : [];
    });
    return { application, routes };
  };
  return { handlers, readSignatures };
}

function readApplication(
  components: Components,
  sites: ReadonlyMap<Component, readonly HandlerSite[]>,
  variablesOf: VariablesOf,
  { client, openapi }: RouterConfig,
  withoutConverters: Context,
): Application {
  // Converters come first, because they decide which types can be read from text.
  const converters = findConverters(components, withoutConverters);
  const context = { ...withoutConverters, converters };
  const resolvers = new ResolverReader(components, context);
  const contracts =
    (client ?? openapi) ? new ContractReader(context, openapi !== undefined) : undefined;
  const reading = { ...context, types: new TypeReader(context), resolvers, contracts };

  warnOfStatusBodies(context);
  warnOfUnnamedAttributes(context);

  const advice = components.advice.map((component) => readAdvice(component, reading));
  const sessionClasses = new SessionClasses(context);
  const interceptors = new HandlerInterceptors(components, context);
  const handlers = [...sites].flatMap(([controller, own]) =>
    readController(
      controller,
      own,
      { variablesOf, advice, sessionClasses, interceptors, contracts },
      reading,
    ),
  );
  sessionClasses.addSubclasses(
    components.visible.map(({ declaration }) => instanceType(declaration, context.checker)),
  );
  const exceptionHandlers = advice
    .filter(({ serves }) => serves(undefined))
    .flatMap(({ exceptionHandlers }) => exceptionHandlers);
  reportDuplicateHandlers(exceptionHandlers, context);

  const aroundHandlers = [
    ...components.interceptors,
    ...interceptors.named.keys(),
    ...resolvers.used,
    ...converters.map(({ scan }) => components.read(scan)),
  ];
  const usedByRouter = [...components.controllers, ...components.advice, ...aroundHandlers];
  return {
    handlers,
    interceptors: readInterceptors(components.interceptors, context),
    exceptionHandlers,
    errorStatuses: readErrorStatuses(components.visible, context),
    sessionClasses: sessionClasses.byStoredName(),
    textConverters: converters.map(({ bean }) => bean),
    beans: wireBeans(usedByRouter, components, context),
    beanContracts: new Map(
      contracts && aroundHandlers.map((bean) => [bean.name, contracts.beanContractOf(bean)]),
    ),
  };
}

/** What all the controllers of a router are read with. */
interface Shared {
  readonly variablesOf: VariablesOf;
  readonly advice: readonly Advice[];
  readonly sessionClasses: SessionClasses;
  readonly interceptors: HandlerInterceptors;
  readonly contracts: ContractReader | undefined;
}

function readController(
  component: Component,
  sites: readonly HandlerSite[],
  { variablesOf, advice, sessionClasses, interceptors, contracts }: Shared,
  reading: Reading,
): Handler[] {
  const serving = advice.filter(({ serves }) => serves(component));
  // A controller that is also advice must not run its own methods twice.
  const fromAdvice = serving
    .flatMap(({ modelMethods }) => modelMethods)
    .filter(({ site }) => site.component !== component);
  const modelMethods = orderModelMethods(
    [...fromAdvice, ...readModelMethods(component, sites.flatMap(variablesOf), reading)],
    reading,
  );
  const handlers = sites.map((handler) => ({
    ...handler,
    ...readHandlerMethod(handler.site, variablesOf(handler), reading),
  }));

  const scope = readSessionScope(component, reading);
  const calls = [...modelMethods, ...handlers];
  checkBindings(calls, modelMethods, scope, reading);
  for (const type of scope ? storedTypes(scope, calls, modelMethods, reading) : [])
    sessionClasses.add(type);

  const exceptionHandlers = readExceptionHandlers(component, reading);
  const adviceHandlers = serving.flatMap(({ exceptionHandlers }) => exceptionHandlers);
  reportDuplicateHandlers(exceptionHandlers, reading);
  reportDuplicateHandlers(adviceHandlers, reading);

  const controller: Controller = {
    name: component.name,
    reference: component.reference,
    documentation: documentationOf(component.symbol, reading.checker),
    modelMethods,
    exceptionHandlers,
    adviceHandlers,
    sessionAttributes: scope && { names: scope.names, types: scope.types },
  };
  return handlers.map(({ site, ...handler }) => ({
    ...handler,
    controller,
    ...interceptors.read(site),
    crossOrigin: readCrossOrigin(site, reading),
    documentation: documentationOf(site.symbol, reading.checker),
    tags: contracts?.tagsOf(site, reading),
  }));
}
