import type { ts } from "ts-morph";
import type { XmlRoot } from "#runtime/api/message-converter.js";
import { ignoredConstraint } from "../../diagnostics/messages/binding.js";
import type { Context } from "../project/context.js";
import { findTags } from "./tags/read-tags.js";

const ROOT = /^([A-Za-z_][\w.-]*)(?:\s+([A-Za-z][\w+.-]*:\S+))?$/;

/** The root element that a type names, as in `@xmlRoot feed http://www.w3.org/2005/Atom`. */
export function readXmlRoot(declared: ts.Type, { checker, report }: Context): XmlRoot | undefined {
  const type = checker.getNonNullableType(declared);
  const tag = [declared.aliasSymbol, type.aliasSymbol, type.getSymbol()]
    .flatMap((symbol) => symbol?.declarations ?? [])
    .flatMap((declaration) => findTags(declaration))
    .find(({ name }) => name === "xmlRoot");
  if (tag === undefined) return undefined;
  const [, name, namespace] = ROOT.exec(tag.text.trim()) ?? [];
  if (name !== undefined) return namespace === undefined ? { name } : { name, namespace };
  const why =
    "it needs the name of an element, without a prefix, and may have a namespace after that";
  const fix = "Write, for example, @xmlRoot rss or @xmlRoot feed http://www.w3.org/2005/Atom";
  report(ignoredConstraint(tag.at, "xmlRoot", why, fix));
  return undefined;
}
