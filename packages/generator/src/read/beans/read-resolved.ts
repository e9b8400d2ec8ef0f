// Reads a parameter that a bean of the user's own fills, in either spelling:
//
//   @ResolvedBy(UserResolver) user: User
//   user: ResolvedBy<User, UserResolver>
//
// What the bean's `resolve` gives has to fit the parameter. `undefined` and `null` are left out of
// that comparison, because one resolver serves both required and optional parameters.

import { ts } from "ts-morph";
import { misplacedDecorator } from "../../diagnostics/messages/decorators.js";
import { invalidResolver, resolverMismatch } from "../../diagnostics/messages/resolvers.js";
import type { ResolvedParameter } from "../../model/application.js";
import { VALIDATION } from "../../model/decorators.js";
import { findCandidates, heritageTypes } from "./find-candidates.js";
import type { ParameterSite } from "../binding/parameter-site.js";
import type { Marker } from "../constants/constant.js";
import { findMarker } from "../markers/find-marker.js";
import { type Context, locate } from "../project/context.js";
import { declaredName } from "../project/references.js";
import { membersOf, propertyType } from "../project/type-queries.js";
import type { Components } from "../controllers/find-components.js";
import type { Component } from "../controllers/read-component.js";
import type { ClassScan } from "../controllers/scan-classes.js";

export class ResolverReader {
  /** The beans that some parameter has named. */
  readonly used = new Set<Component>();

  constructor(
    private readonly components: Components,
    private readonly context: Context,
  ) {}

  /** Undefined after a reported error. */
  read(site: ParameterSite, marker: Marker): ResolvedParameter | undefined {
    this.refuseChecks(site);
    const scan = this.findBean(marker, site);
    if (scan === undefined || !this.fits(scan, site)) return undefined;
    const resolver = this.components.read(scan);
    this.used.add(resolver);
    const allowsNull = membersOf(site.type).some(({ flags }) => flags & ts.TypeFlags.Null);
    return {
      kind: "resolved",
      resolver: resolver.name,
      name: site.name ?? "",
      required: !site.optional && !allowsNull,
      nullable: allowsNull && !site.optional,
    };
  }

  /** A resolved value is not checked, so a marker that asks for a check would mislead. */
  private refuseChecks({ markers }: ParameterSite): void {
    const marker = findMarker(markers, ...VALIDATION, "DateTimeFormat");
    if (marker === undefined) return;
    const fix = "Remove it, and check the value in the resolver.";
    this.context.report(
      misplacedDecorator(locate(marker.node), marker.name, "on a resolved parameter", fix),
    );
  }

  /** The class that the marker names, or else the one bean that extends or implements it. */
  private findBean(marker: Marker, site: ParameterSite): ClassScan | undefined {
    const { components, context } = this;
    const [named] = marker.args;
    if (
      named?.kind !== "symbol" ||
      !(named.symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))
    ) {
      return this.refuse(
        site,
        "ResolvedBy needs the class of a resolver",
        "Write @ResolvedBy(UserResolver), or as a type, ResolvedBy<User, UserResolver>.",
      );
    }
    const { symbol } = named;
    const own = components.injectable.find(
      ({ declaration }) => declaration === symbol.valueDeclaration,
    );
    if (own !== undefined) return own;

    const type = context.checker.getDeclaredTypeOfSymbol(symbol);
    const candidates = findCandidates(type, components, context);
    if (candidates.length === 1) return candidates[0];
    const name = declaredName(symbol);
    if (candidates.length === 0)
      return this.refuse(
        site,
        `${name} is not a bean`,
        "Add @Component() to the resolver's class.",
      );
    const names = candidates.map((scan) => components.read(scan).name).join(", ");
    return this.refuse(site, `More than one bean is a ${name}`, `Name one of them: ${names}.`);
  }

  private fits(scan: ClassScan, site: ParameterSite): boolean {
    const { checker, report } = this.context;
    const { name, type, at } = this.components.read(scan);
    const [signature] = propertyType(type, "resolve", checker).getCallSignatures();
    if (signature === undefined) {
      const wanted = checker.typeToString(checker.getNonNullableType(site.type));
      const fix = `Have it implement ArgumentResolver<${wanted}>.`;
      this.refuse(site, `${name} has no method \`resolve\``, fix);
      return false;
    }
    const given = this.resultOf(signature, scan);
    if (checker.isTypeAssignableTo(given, site.type)) return true;
    const method = signature.declaration && ts.getNameOfDeclaration(signature.declaration);
    report({
      ...resolverMismatch(
        { at: site.at, type: checker.typeToString(site.type) },
        { at: method ? locate(method) : at, type: checker.typeToString(given), name },
      ),
      handlers: [site.method.id],
    });
    return false;
  }

  /** What `resolve` gives. Where that is `any` or nothing, the `T` of `ArgumentResolver<T>` tells. */
  private resultOf(signature: ts.Signature, scan: ClassScan): ts.Type {
    const { checker, runtimeName } = this.context;
    const present = (type: ts.Type): ts.Type =>
      type.flags & ts.TypeFlags.Unknown ? type : checker.getNonNullableType(type);
    const returned = signature.getReturnType();
    const result = present(checker.getAwaitedType(returned) ?? returned);
    if (!(result.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never))) return result;
    const declared = heritageTypes(scan, this.context).find(
      (type) => runtimeName(type.getSymbol()) === "ArgumentResolver",
    );
    const [stated] = declared ? checker.getTypeArguments(declared as ts.TypeReference) : [];
    return stated === undefined || stated.isTypeParameter() ? result : present(stated);
  }

  private refuse(site: ParameterSite, message: string, fix: string): undefined {
    this.context.report({ ...invalidResolver(site.at, message, fix), handlers: [site.method.id] });
    return undefined;
  }
}
