// Refuses a parameter whose type belongs to a host or to another framework, such as Express's `Request`,
// and names what to declare instead. read-streams.ts has the hosts' types that a handler can be given.
import { ts } from "ts-morph";
import { foreignParameter } from "../../diagnostics/messages/objects.js";
import { type Context, isUnresolved } from "../project/context.js";
import { ancestry } from "../project/type-queries.js";
import { findConversion } from "../types/find-conversion.js";
import type { ParameterSite } from "./parameter-site.js";

/** The files that declare hosts' types. A `Request` from anywhere else may well be data. */
const HOST_FILE =
  /\/node_modules\/(?:@types\/(?:node|express[\w-]*|koa|multer)|typescript\/lib|undici-types|fastify|@fastify|hono|next|bun-types)\//;

/** The names of types in Java, Node and their frameworks, and the advice for each. */
const COUNTERPARTS: readonly (readonly [names: RegExp, advice: string])[] = [
  [
    /^(?:(?:Http)?ServletRequest|MultipartHttpServletRequest|(?:Native)?WebRequest|ServerHttpRequest|RequestEntity|HttpEntity|IncomingMessage|(?:Http2Server|Fastify|Hono|Next|NextApi)?Request)$/,
    "Declare it as HttpRequest, from premap's runtime.",
  ],
  [
    /^(?:(?:Http)?ServletResponse|ServerHttpResponse|FastifyReply|(?:Server|Http2Server|Next|NextApi)?Response)$/,
    "Declare it as HttpResponse, from premap's runtime, or return a ResponseEntity.",
  ],
  [
    /^(?:ServerWebExchange|Context|ExtendableContext)$/,
    "Declare an HttpRequest and an HttpResponse, from premap's runtime.",
  ],
  [
    /^(?:NextFunction|FilterChain|HookHandlerDoneFunction)$/,
    "Remove it. Throw an error to pass it on, and write middleware as an @Interceptor.",
  ],
  [/^(?:TLS)?Socket$/, "Declare an HttpRequest, which has remoteAddress and secure."],
  [
    /^(?:Http)?Headers$/,
    "Declare it as `@RequestHeader() headers: Record<string, string>`, or use HttpRequest.",
  ],
  [
    /^(?:URLSearchParams|MultiValueMap)$/,
    "Declare it as `@RequestParam() all: Record<string, string[]>`.",
  ],
  [/^FormData$/, "Declare a @ModelAttribute object, with a MultipartFile for each upload."],
  [
    /^(?:File|Blob|Part|FilePart|MultipartFile)$/,
    "Declare an upload as MultipartFile, from premap's runtime, and a whole body as `@RequestBody() body: Blob`.",
  ],
  [
    /^(?:(?:Servlet)?InputStream|(?:Buffered)?Reader|ReadStream|Readable|ReadableStream)$/,
    "For the body, declare a Readable or a ReadableStream<Uint8Array>, with no marker or with @RequestBody.",
  ],
  [
    /^(?:(?:Servlet)?OutputStream|(?:Print)?Writer|WriteStream|Writable|WritableStream)$/,
    "For the answer, declare a Writable or a WritableStream, with no marker.",
  ],
  [/^Errors$/, "Declare it as BindingResult, from premap's runtime."],
  [/^WebSession$/, "Declare it as HttpSession, from premap's runtime."],
];

/** Reports a parameter of a type that premap has a counterpart for. True if it did. */
export function refuseHostType(site: ParameterSite, context: Context): boolean {
  const names = hostNamesOf(site, context);
  for (const name of names) {
    const [, advice] = COUNTERPARTS.find(([pattern]) => pattern.test(name)) ?? [];
    if (advice === undefined) continue;
    const diagnostic = foreignParameter(site.at, names[0] ?? name, advice);
    context.report({ ...diagnostic, handlers: [site.method.id] });
    return true;
  }
  return false;
}

/** The names of the hosts' types that a parameter's is or extends, or the name that did not resolve. */
function hostNamesOf({ type: declared, declaration }: ParameterSite, context: Context): string[] {
  const { checker } = context;
  if (isUnresolved(declared)) {
    const node = declaration.type;
    if (node === undefined || !ts.isTypeReferenceNode(node)) return [];
    return [(ts.isIdentifier(node.typeName) ? node.typeName : node.typeName.right).text];
  }
  const type = checker.getNonNullableType(declared);
  const names = ancestry(type, checker)
    .flatMap((supertype) => [supertype.aliasSymbol, supertype.getSymbol()])
    .flatMap((symbol) => (symbol && isFromHost(symbol, context) ? [symbol.name] : []));
  const isConverted = context.converters.length > 0 && names.length > 0 && converts(type, context);
  return isConverted ? [] : names;
}

function converts(type: ts.Type, context: Context): boolean {
  return findConversion(type, "body", context) !== undefined;
}

/** Whether Node, the platform or a web framework declares a symbol. */
export function isFromHost({ declarations = [] }: ts.Symbol, { program }: Context): boolean {
  return declarations
    .map((node) => node.getSourceFile())
    .some((file) => HOST_FILE.test(file.fileName) || program.isSourceFileDefaultLibrary(file));
}
