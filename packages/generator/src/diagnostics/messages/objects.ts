// What the build says about objects that are not plain data.
import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";
import { withArticle } from "../wording.js";

/** @param path Where it is inside the result, such as `owner.headers`. Empty for the result itself. */
export function opaqueResult(at: Location, type: string, path: string): Diagnostic {
  return {
    code: "opaque-result",
    severity: "warning",
    message: `${path ? `"${path}", of the type ${type},` : `The type ${type}`} is written as {}`,
    labels: [{ at, text: "its state is not in properties that JSON could hold" }],
    fixes: [
      "Return plain data that is made from it, such as a string, an array or an object literal.",
      ...(path ? ["Leave it out of the return type, with Omit."] : []),
    ],
  };
}

function cannotBeReadBack(type: string): string {
  const subject = withArticle(type).replace("a", "A");
  return `${subject} cannot be read back from the JSON that is written for it`;
}

export function oneWayType(at: Location, type: string): Diagnostic {
  return {
    code: "one-way-type",
    severity: "warning",
    message: cannotBeReadBack(type),
    labels: [{ at, text: "a request has to send the arguments of its constructor instead" }],
    fixes: [
      `Add a bean that implements \`Converter<string, ${type}>\`, or give the class a static \`parse(text: string)\`.`,
      `Declare plain data here, and make the ${type} in the handler.`,
    ],
  };
}

/** @param difference Such as `it writes a list, and a request has to send an object`. */
export function reshapedByToJson(at: Location, type: string, difference: string): Diagnostic {
  return {
    code: "one-way-type",
    severity: "warning",
    message: cannotBeReadBack(type),
    labels: [{ at, text: difference }],
    notes: ["A request fills the fields of a class and the parameters of its constructor."],
    fixes: [
      "Give the class fields, or getters and setters, with the names and types that are written.",
      `Declare the body as plain data, such as ReturnType<${type}["toJSON"]>, and make the ${type} in the handler.`,
    ],
  };
}

export function unboundConstructorParameter(at: Location, name: string): Diagnostic {
  return {
    code: "unbound-constructor-parameter",
    severity: "warning",
    message: `No request sets the constructor parameter "${name}"`,
    labels: [{ at, text: "it has a default value, and no public field" }],
    fixes: [
      `To let a request set it, make it public, or write \`${name}?\` in place of the default value.`,
      "To keep it from requests, declare it as a private field with an initial value.",
    ],
  };
}

/** @param advice What to declare instead, as a sentence. */
export function foreignParameter(at: Location, type: string, advice: string): Diagnostic {
  return {
    code: "unbindable-type",
    severity: "error",
    message: `A handler cannot be given ${withArticle(type)}`,
    labels: [{ at, text: "premap has a counterpart that is the same on every host" }],
    fixes: [advice],
  };
}
