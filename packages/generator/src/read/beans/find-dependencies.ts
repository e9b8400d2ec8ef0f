import { ts } from "ts-morph";
import { misplacedDecorator } from "../../diagnostics/messages/decorators.js";
import type { BeanType } from "../../model/bean.js";
import type { Located, Location } from "../../model/location.js";
import { Attributes } from "../constants/attributes.js";
import type { Marker } from "../constants/constant.js";
import type { Component } from "../controllers/read-component.js";
import { findMarker } from "../markers/find-marker.js";
import { readDecorators } from "../markers/read-decorators.js";
import { readTypeMarkers } from "../markers/read-type-markers.js";
import { hasModifier } from "../project/class-queries.js";
import { type Context, locate } from "../project/context.js";
import { isObjectType, writtenAlias } from "./written-alias.js";

/** A constructor parameter or a property that wants a bean. */
export interface Dependency {
  readonly name: string;
  readonly at: Location;
  /** Without `undefined`. */
  readonly type: ts.Type;
  /** The type alias that it is declared with, if that stands for an object. */
  readonly alias: ts.Symbol | undefined;
  /** How generated code can spell the type if it has no name to import. */
  readonly place: BeanType;
  readonly optional: boolean;
  readonly qualifier: Located<string> | undefined;
  /** Whether its own name may choose among candidates, as with a bare `@Resource`. */
  readonly byName: boolean;
}

export interface Dependencies {
  readonly parameters: readonly Dependency[];
  readonly properties: readonly Dependency[];
}

/** What a class needs, or undefined if plain `new` cannot be called on it. */
export function findDependencies(component: Component, context: Context): Dependencies | undefined {
  const { checker } = context;
  const owner = component.reference;
  const signatures = checker.getTypeOfSymbol(component.symbol).getConstructSignatures();
  const [signature] = signatures;
  const constructor = signature?.declaration;
  if (
    !signature ||
    signatures.length > 1 ||
    (constructor && hasModifier(constructor, ts.ModifierFlags.NonPublicAccessibilityModifier))
  )
    return undefined;

  const parameters = signature.parameters.flatMap((symbol, parameter) => {
    const declaration = symbol.valueDeclaration;
    if (!declaration || !ts.isParameter(declaration) || declaration.dotDotDotToken) return [];
    return [
      readDependency(
        symbol,
        declaration,
        readDecorators(declaration, context),
        { owner, parameter },
        context,
      ),
    ];
  });
  const properties = component.members.flatMap(({ name, markers, declarations: [declaration] }) => {
    const marker = findMarker(markers, "Autowired", "Resource", "Qualifier");
    if (!marker || !declaration || !ts.isPropertyDeclaration(declaration)) return [];
    const symbol =
      name.startsWith("#") || hasModifier(declaration, ts.ModifierFlags.Static)
        ? undefined
        : component.type.getProperty(name);
    if (symbol)
      return [readDependency(symbol, declaration, markers, { owner, property: name }, context)];
    context.report(
      misplacedDecorator(
        locate(marker.node),
        marker.name,
        "on a static or #private property",
        "Take the bean as a constructor parameter.",
      ),
    );
    return [];
  });
  return { parameters, properties };
}

function readDependency(
  symbol: ts.Symbol,
  declaration: ts.ParameterDeclaration | ts.PropertyDeclaration,
  decorators: readonly Marker[],
  place: BeanType,
  context: Context,
): Dependency {
  const markers = [...decorators, ...readTypeMarkers(declaration.type, context)];
  const attributes = (name: string, known: string): Attributes | undefined => {
    const marker = findMarker(markers, name);
    return marker && new Attributes(marker, context, [known]);
  };
  const declared = context.checker.getTypeOfSymbol(symbol);
  const allowsUndefined =
    declared.isUnion() && declared.types.some(({ flags }) => flags & ts.TypeFlags.Undefined);
  const required = attributes("Autowired", "required")?.one("required", "boolean")?.value;
  const mayGoWithout = allowsUndefined || declaration.initializer !== undefined;
  const type = context.checker.getNonNullableType(declared);
  return {
    name: symbol.name,
    at: locate(declaration),
    type,
    alias: isObjectType(type) ? writtenAlias(declaration.type, context) : undefined,
    place,
    // `@Autowired({ required })` counts only on a property. A parameter goes by its type alone.
    optional: ts.isParameter(declaration) || required === undefined ? mayGoWithout : !required,
    qualifier: (attributes("Qualifier", "name") ?? attributes("Resource", "name"))?.one(
      "name",
      "string",
    ),
    byName: findMarker(markers, "Resource") !== undefined,
  };
}
