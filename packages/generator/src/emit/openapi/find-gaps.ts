import type { Report } from "../../diagnostics/diagnostic.js";
import { type Gap, looseDescription, undescribedPath } from "../../diagnostics/messages/openapi.js";
import type { Handler } from "../../model/application.js";
import type { Location } from "../../model/location.js";
import { membersOf, type TypeModel } from "../../model/type.js";
import type { Plan } from "../../routing/plan.js";
import { enforcementsOf } from "../../types/constraints.js";
import { childrenOf, reachable } from "../../types/walk.js";
import { describeRequest, type Input, mayBeMissing } from "../wire/describe-request.js";
import { hasFields } from "./fields.js";
import { hasAnyDepth } from "./listed-routes.js";

/** Warns of all that the document leaves out, or describes more loosely than the router checks it. */
export function findOpenApiGaps({ routes, config }: Plan, report: Report): void {
  if (config.openapi === undefined) return;
  for (const route of routes) {
    const { handler, patterns } = route;
    if (handler.tags?.hidden) continue;
    for (const pattern of patterns) {
      const last = pattern.segments.at(-1);
      if (hasAnyDepth(pattern))
        report(undescribedPath(locationOf("**", handler), handler.id, pattern.text));
      else if (last?.kind === "deep")
        report(looseDescription(locationOf(last.text, handler), handler.id, last.text, "rest"));
    }
    if (patterns.every(hasAnyDepth)) continue;
    for (const input of describeRequest(route, "POST").inputs) {
      for (const [what, gap] of gapsOf(input))
        report(looseDescription(input.at, handler.id, what, gap));
    }
  }
}

/** The method's path that holds some text, or else its mapping. */
function locationOf(text: string, { mapping }: Handler): Location {
  return mapping.path.find(({ value }) => value.includes(text))?.at ?? mapping.at;
}

function gapsOf(input: Input): [what: string, gap: Gap][] {
  const name = `"${input.identifier ?? input.name}"`;
  const gaps: [string, Gap][] = [];
  if (input.place === "matrix" && mayBeMissing(input))
    gaps.push([`the matrix variable ${name}`, "matrix"]);
  if (input.kind === "form") {
    const deep = membersOf(input.type)
      .flatMap((member) => (member.kind === "object" ? member.properties : []))
      .find(({ type }) =>
        membersOf(type).some(
          (member) => member.kind !== "converted" && childrenOf(member).some(hasFields),
        ),
      );
    if (deep) gaps.push([`the nested field "${deep.name}" of ${name}`, "nested"]);
  }
  const inside = reachable([input.type]);
  const isBounded = (type: TypeModel): boolean =>
    type.kind === "bigint" && enforcementsOf(type).length > 0;
  if ((input.kind === "body" || input.kind === "part") && inside.some(isBounded))
    gaps.push([`the bounds of a bigint in ${name}`, "bigint"]);
  if (inside.some((type) => type.kind === "tuple" && type.trailing.length > 0))
    gaps.push([`the end of a tuple in ${name}`, "tuple"]);
  return gaps;
}
