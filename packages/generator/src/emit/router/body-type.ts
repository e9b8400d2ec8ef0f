import type { BodyType, XmlRoot } from "#runtime/api/message-converter.js";
import { literal } from "../code/syntax.js";

/** An expression for what converters are told of a body's type. */
export function emitBodyType(name: string, kind: BodyType["kind"], xmlRoot?: XmlRoot): string {
  const root = xmlRoot ? `, xmlRoot: ${emitXmlRoot(xmlRoot)}` : "";
  return `{ name: ${literal(name)}, kind: ${literal(kind)}${root} }`;
}

export function emitXmlRoot({ name, namespace }: XmlRoot): string {
  return `{ name: ${literal(name)}${namespace ? `, namespace: ${literal(namespace)}` : ""} }`;
}
