// Joins a class's path and a method's, as Spring does. The first rule that applies decides.
//
//     /*       + /a     = /a          the class's path matches the method's
//     /pets/*  + /{id}  = /pets/{id}  a final /* is replaced
//     /*.html  + /a     = /a.html     the class gives the extension
//     /pets    + /{id}  = /pets/{id}  otherwise one follows the other

import { fitTemplate } from "#runtime/routing/template.js";
import type { ExtensionClash } from "../../diagnostics/messages/mapping.js";
import type { Pattern } from "./pattern.js";
import { templateOf } from "./template.js";

function concatenate(first: string, second: string): string {
  return (first.endsWith("/") ? first.slice(0, -1) : first) + second;
}

/** Joins a class's path and a method's, neither of them empty. */
export function joinPaths(outer: Pattern, inner: Pattern): string | ExtensionClash {
  const { text } = outer;
  const hasVariable = text.includes("{");
  if (!hasVariable && text !== inner.text && /[*?]/.test(text)) {
    const segments = inner.text.split("/").filter((segment) => segment !== "");
    if (fitTemplate(templateOf(outer), { segments, slash: inner.slash })) return inner.text;
  }
  if (text.endsWith("/*")) return concatenate(text.slice(0, -2), inner.text);

  const starDot = text.indexOf("*.");
  if (hasVariable || starDot < 0 || text.endsWith("/**")) return concatenate(text, inner.text);

  const dot = inner.text.includes(".") ? inner.text.indexOf(".") : inner.text.length;
  const outerExtension = text.slice(starDot + 1);
  const innerExtension = inner.text.slice(dot);
  if (outerExtension === ".*") return inner.text;
  return innerExtension === "" || innerExtension === ".*"
    ? inner.text.slice(0, dot) + outerExtension
    : { extensions: [outerExtension, innerExtension] };
}
