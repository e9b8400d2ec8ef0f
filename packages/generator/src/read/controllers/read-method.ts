// Reads the signature of a method that the router will call. A "site", here and in the readers that
// follow, is a declaration as the compiler sees it, before it has been turned into the model's data.

import { ts } from "ts-morph";
import { conflictingDecorators } from "../../diagnostics/messages/decorators.js";
import { uncallableMethod } from "../../diagnostics/messages/handlers.js";
import { SOURCES } from "../../model/decorators.js";
import type { Location } from "../../model/location.js";
import type { MethodName } from "../../model/method.js";
import type { ParameterSite } from "../binding/parameter-site.js";
import type { Marker } from "../constants/constant.js";
import { findMarker, locateMarker } from "../markers/find-marker.js";
import { readDecorators } from "../markers/read-decorators.js";
import { readTypeMarkers } from "../markers/read-type-markers.js";
import { hasModifier } from "../project/class-queries.js";
import { type Context, locate } from "../project/context.js";
import { locateName, parametersOf } from "../project/declaration-queries.js";
import { membersOf } from "../project/type-queries.js";
import type { ClassMember } from "./hierarchy.js";
import type { Component } from "./read-component.js";

/** A method that the router will call, with its signature as the component sees it. */
export interface MethodSite {
  readonly name: MethodName;
  readonly at: Location;
  readonly component: Component;
  readonly member: ClassMember;
  readonly symbol: ts.Symbol;
  readonly declaration: ts.MethodDeclaration;
  readonly parameters: readonly ParameterSite[];
  /** What it returns, once awaited. */
  readonly returnType: ts.Type;
  readonly returnsPromise: boolean;
}

/** Undefined, after a reported error, for a method that generated code could not call. */
export function readMethod(
  component: Component,
  member: ClassMember,
  context: Context,
): MethodSite | undefined {
  const { checker } = context;
  const name = {
    id: `${component.name}.${member.name}`,
    owner: component.reference,
    method: member.name,
  };
  const [declaration] = member.declarations as [ts.ClassElement];
  const at = locateName(declaration);
  const refuse = (fault: string, fix: string): undefined => {
    context.report(uncallableMethod(at, name.id, fault, fix));
    return undefined;
  };

  if (hasModifier(declaration, ts.ModifierFlags.Static))
    return refuse("is static", "Remove `static`.");
  if (member.name.startsWith("#") || hasModifier(declaration, ts.ModifierFlags.Private))
    return refuse("is private", "Make it public.");
  if (hasModifier(declaration, ts.ModifierFlags.Protected))
    return refuse("is protected", "Make it public.");
  if (!ts.isMethodDeclaration(declaration))
    return refuse("is overridden by a property", "Override it with a method.");
  const symbol = component.type.getProperty(member.name);
  if (symbol === undefined) return refuse("has a computed name", "Give it a plain name.");
  if (declaration.questionToken) return refuse("is optional", "Remove the `?`.");
  const [signature, overload] = checker.getTypeOfSymbol(symbol).getCallSignatures();
  if (signature === undefined || overload !== undefined)
    return refuse("has overloads", "Give it one signature.");
  if (declaration.parameters.some(({ dotDotDotToken }) => dotDotDotToken))
    return refuse("has a rest parameter", "Name each parameter.");

  const inRestController =
    findMarker(component.stereotypes, "RestController", "RestControllerAdvice") !== undefined;
  // The parameters of the method itself, and then those of each method that it overrides.
  const versions = member.declarations.filter(ts.isMethodDeclaration).map(parametersOf);
  const parameters = signature.parameters.map((parameter, index): ParameterSite => {
    const declarations = versions.flatMap((version) => version[index] ?? []);
    const [own] = declarations as [ts.ParameterDeclaration];
    const { markers, marked = own } = inheritedMarkers(declarations, component, context);
    const type = checker.getTypeOfSymbol(parameter);
    const allowsUndefined = membersOf(type).some(
      ({ flags }) => flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Void),
    );
    return {
      method: name,
      index,
      // The name goes with the marker, so an override is free to call it `_id`.
      name: ts.isIdentifier(marked.name) ? marked.name.text : undefined,
      declaration: own,
      declarations,
      typeArguments: component.typeArguments,
      at: locate(own),
      type,
      optional: allowsUndefined || own.questionToken !== undefined || own.initializer !== undefined,
      markers,
      inRestController,
    };
  });
  const returned = signature.getReturnType();
  return {
    name,
    at,
    component,
    member,
    symbol,
    declaration,
    parameters,
    returnType: checker.getAwaitedType(returned) ?? returned,
    returnsPromise: returned.getProperty("then") !== undefined,
  };
}

/** The markers of the nearest version of a parameter that has any. */
function inheritedMarkers(
  declarations: readonly ts.ParameterDeclaration[],
  { typeArguments }: Component,
  context: Context,
): { markers: Marker[]; marked?: ts.ParameterDeclaration } {
  for (const marked of declarations) {
    const markers = [
      ...readDecorators(marked, context),
      ...readTypeMarkers(marked.type, context, typeArguments),
    ];
    if (markers.length === 0) continue;
    const [source, ...others] = markers.filter(({ name }) => SOURCES.includes(name));
    const other = others.find(({ name }) => name !== source?.name);
    if (source && other) {
      context.report(
        conflictingDecorators(
          locateMarker(other),
          locateMarker(source),
          "Keep one: a parameter's value has one source.",
        ),
      );
    }
    return { markers: markers.filter((marker) => !others.includes(marker)), marked };
  }
  return { markers: [] };
}
