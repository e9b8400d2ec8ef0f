// Writes the typed client. From the top, the file has the types of what travels, the interfaces `Client`
// and `Urls`, the answers and errors by status, a table with an entry for each handler, and the code of
// support/, which runs on that table.
import { describeRoute } from "../../routing/mappings/route.js";
import { groupBy } from "../../model/group-by.js";
import type { Plan } from "../../routing/plan.js";
import { either, memberName, spellFields } from "../../types/print-type.js";
import { type Emitted, HEADER, holdBack } from "../code/module.js";
import { Names } from "../code/names.js";
import { commentText, docComment, literal } from "../code/syntax.js";
import { hasBody } from "../wire/describe-request.js";
import { type Refer, withDeclarations } from "../wire/name-types.js";
import { indexNamedMethods } from "./choose-request.js";
import { SUPPORT, SUPPORT_NAMES } from "./embed-support.js";
import { Shadows } from "./find-shadows.js";
import { printAnswers, printStatusClient } from "./plan-answers.js";
import type { Argument } from "./plan-arguments.js";
import { type Call, planCall } from "./plan-call.js";
import { printErrorBodies, printErrorGuard } from "./plan-errors.js";
import { declareType } from "./print-type.js";

/** The typed client and the URL builders, as one module that imports nothing. */
export function emitClient(plan: Plan): Emitted {
  const { routes, config } = plan;
  const router = {
    options: config,
    shadows: new Shadows(routes, config),
    namedMethods: indexNamedMethods(routes),
  };
  const calls = routes.map((route) => planCall(route, router));
  const names = new Names([...SUPPORT_NAMES, "Client", "Urls", "ROUTES", "ReadableStream"]);
  const { body, declarations } = withDeclarations(
    (refer, referLast) => ({
      calls: `/** A method for each handler, by controller. */
export interface Client ${printControllers(calls, (call) => printMemberHead(call) + printMethod(call, refer))}

/** For each handler, a function that gives its path and query. */
export interface Urls ${printControllers(calls, (call) => printMemberHead(call) + printUrlBuilder(call, refer))}`,
      // Callers import the types of `Client` by name, so a type that only these need never renames one.
      answers: printControllers(
        calls,
        (call) => `${memberName(call.wire.handler)}: ${printAnswers(call, referLast)}`,
      ),
      errors: printErrorBodies(calls, plan, referLast),
    }),
    { define: declareType, claim: (hint) => names.claim(hint) },
  );

  const heldBack = new Map<string, string>();
  const entries = calls.map(printEntry).join("");
  const sections = [
    HEADER,
    ...declarations.map(([name, [before, after]]) => `${before} ${name} ${after}`),
    body.calls,
    // The user's types have been named by now, so these names are the ones that give way.
    printStatusClient(
      { answers: names.claim("Answers"), client: names.claim("StatusClient") },
      body.answers,
    ),
    printErrorGuard(names.claim("ErrorBodies"), body.errors),
    holdBack(`const ROUTES: readonly WireRoute[] = [\n${entries}];`, heldBack),
    `/** Makes a client. A call throws a \`ProblemError\` if its answer has an error status. */
export function createClient(options: ClientOptions): Client {
  return clientOf(ROUTES, options) as Client;
}

/** Makes URL builders that put a base path, or a whole base URL, in front. */
export function createUrls(base: string | URL = ""): Urls {
  return urlsOf(ROUTES, base) as Urls;
}

/** URL builders without a base path, as \`redirect:\` and \`forward:\` want them. */
export const urls: Urls = /* @__PURE__ */ createUrls();`,
    SUPPORT,
  ];
  return { code: sections.join("\n\n"), heldBack };
}

/** One entry of the table, laid out here because the formatter is slow on long data. */
function printEntry({ route, wire }: Call): string {
  const members = Object.entries(wire)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `    ${key}: ${printData(value)},\n`);
  return `  // ${commentText(describeRoute(route))}\n  {\n${members.join("")}  },\n`;
}

/** Plain data as an expression. Its keys are the table's own, so none needs quotes. */
function printData(value: unknown): string {
  if (typeof value === "string") return literal(value);
  if (Array.isArray(value)) return `[${value.map(printData).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{ ${entries.map(([key, item]) => `${key}: ${printData(item)}`).join(", ")} }`;
}

/** The body of an interface with an object for each controller, and in that a member for each call. */
function printControllers(calls: readonly Call[], print: (call: Call) => string): string {
  const byController = groupBy(calls, (call) => call.route.handler.controller);
  const controllers = [...byController].map(([{ name, documentation }, own]) => {
    const members = own.map((call) => `${print(call)};\n`);
    return `${docComment(documentation)}readonly ${memberName(name)}: {\n${members.join("")}};\n`;
  });
  return `{\n${controllers.join("")}}`;
}

/** A handler's comment, with its mapping, and its name. */
function printMemberHead({ route }: Call): string {
  const { controller, documentation, method } = route.handler;
  const mapping = `\`${describeRoute(route)}\``;
  const description = [documentation.description, mapping].filter(Boolean).join("\n\n");
  const deprecated = documentation.deprecated || controller.documentation.deprecated;
  // Unquoted, `new` would start a constructor's signature.
  const name = method === "new" ? literal(method) : memberName(method);
  return docComment({ description, deprecated }) + name;
}

function printMethod({ args, printResult }: Call, refer: Refer): string {
  return `(${printInput(args, refer)}, options?: CallOptions): Promise<${printResult(refer)}>`;
}

/** A form that posts to the URL may supply the request parameters itself. */
function printUrlBuilder({ args, wire }: Call, refer: Refer): string {
  const inUrl = args
    .filter(({ place }) => place === "path" || place === "matrix" || place === "query")
    .map((arg) =>
      arg.place === "query" && hasBody(wire.method) ? { ...arg, optional: true } : arg,
    );
  return `(${printInput(inUrl, refer)}): string`;
}

function printInput(args: readonly Argument[], refer: Refer): string {
  if (args.length === 0) return "input?: Record<string, never>";
  const fields = args.map((arg) => ({
    name: arg.key,
    optional: arg.optional,
    text: arg.optional ? either([arg.print(refer), "undefined"]) : arg.print(refer),
    comment: docComment(arg),
  }));
  const multiline = fields.some(({ comment, text }) => comment !== "" || text.includes("\n"));
  const mark = args.every(({ optional }) => optional) ? "?" : "";
  return `input${mark}: ${spellFields(fields, multiline)}`;
}
