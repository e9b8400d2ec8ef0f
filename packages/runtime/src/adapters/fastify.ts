import type { IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import type { Application, Lifecycle } from "../http/application.js";
import { stripPrefix } from "../http/target.js";
import { answerMiss } from "../router/dispatch.js";
import { handle } from "../router/handle.js";
import { applicationOf, type Router } from "../router/router.js";
import { misspelt } from "../router/strict-paths.js";
import { isPlain } from "../routing/plain-spelling.js";
import { adoptTarget, targetOf } from "./absolute-form.js";
import {
  FastifyExchange,
  type FastifyReply,
  type FastifyRequest,
  unparsed,
} from "./fastify-exchange.js";
import { mayAnswer, type Mount } from "./mounted-exchange.js";

/** What `fastify.register` takes. */
export type FastifyPlugin = (instance: unknown, options: unknown, done: () => void) => void;

/** The part of a Fastify instance that the plugin uses. */
interface Fastify {
  readonly prefix: string;
  readonly supportedMethods: readonly string[];
  addContentTypeParser(
    type: string,
    parser: (request: FastifyRequest, payload: Readable, done: (error: null) => void) => void,
  ): void;
  addHook(name: "onReady" | "onClose", hook: () => Promise<void>): void;
  hasConstraintStrategy(name: string): boolean;
  addConstraintStrategy(strategy: {
    name: string;
    storage(): Map<unknown, unknown>;
    deriveConstraint(request: IncomingMessage): true | undefined;
  }): void;
  route(options: {
    method: readonly string[];
    url: string;
    constraints: Record<string, true>;
    exposeHeadRoute: boolean;
    schema: { hide: boolean };
    handler(request: FastifyRequest, reply: FastifyReply): void;
  }): void;
}

/** Splits a URL after as many segments as the prefix has, which may be parameters. */
function splitterFor(prefix: string): (request: IncomingMessage) => Mount {
  const pattern = new RegExp(`^(?:/+[^/?#]+){${prefix.split("/").filter(Boolean).length}}`);
  return ({ url }) => {
    const target = targetOf(url);
    if (!target.startsWith("/")) return { prefix: "", target };
    const matched = pattern.exec(target)?.[0] ?? "";
    return { prefix: matched, target: stripPrefix(target, matched) ?? "/" };
  };
}

/** Fastify decodes a path before it matches a prefix, but its hooks see the path as it was sent. */
function isPrefixPlain(prefix: string, sent: string): boolean {
  if (!/[%;]/.test(sent)) return true;
  const declared = prefix.split("/").filter(Boolean);
  return sent
    .split("/")
    .filter(Boolean)
    .every((segment, at) => declared[at]?.includes(":") === true || isPlain(segment));
}

/**
 * The router is a wildcard route with a constraint that only its own paths meet. So it takes nothing
 * from the host's wildcards or its not-found handler, and several routers can share a prefix.
 */
function mount(fastify: Fastify, app: Application): void {
  const split = splitterFor(fastify.prefix);
  let name = "premap";
  for (let count = 2; fastify.hasConstraintStrategy(name); count++) name = `premap${count}`;
  fastify.addConstraintStrategy({
    name,
    storage: () => new Map(),
    deriveConstraint(request) {
      const { target } = split(request);
      if (!mayAnswer(app, request.method, target)) return undefined;
      // This runs before the hooks, which must not miss /admin in `http://shop.example/admin`.
      request.url = adoptTarget(request);
      return true;
    },
  });

  // Without a parser Fastify would answer 415. This one leaves the reading to the router.
  fastify.addContentTypeParser("*", (request, payload, done) => {
    unparsed.set(request, payload);
    done(null);
  });

  for (const url of fastify.prefix.replace(/\/$/, "") === "" ? ["/*"] : ["", "/*"]) {
    fastify.route({
      method: fastify.supportedMethods,
      url,
      constraints: { [name]: true },
      exposeHeadRoute: false,
      schema: { hide: true },
      handler(request, reply) {
        const found = split(request.raw);
        const exchange = new FastifyExchange(app, request, reply, found);
        if (!exchange.strictPaths || isPrefixPlain(fastify.prefix, found.prefix)) handle(exchange);
        else handle(exchange, () => answerMiss(exchange, misspelt()));
      },
    });
  }
}

/** The router starts when Fastify gets ready, and closes with it. */
function followLifecycle(fastify: Fastify, lifecycle: Lifecycle): void {
  let closeRouter: (() => Promise<void>) | undefined;
  fastify.addHook("onReady", async () => {
    closeRouter = await lifecycle.attach();
  });
  fastify.addHook("onClose", async () => closeRouter?.());
}

/**
 * A router as a Fastify plugin: `fastify.register(toFastifyPlugin(router), { prefix: "/api" })`.
 * Fastify's own routes come first, and its hooks and body parsers apply to the router's too.
 */
export function toFastifyPlugin(router: Router): FastifyPlugin {
  const app = applicationOf(router);
  return function premap(instance, _options, done) {
    mount(instance as Fastify, app);
    if (app.lifecycle !== undefined) followLifecycle(instance as Fastify, app.lifecycle);
    done();
  };
}
