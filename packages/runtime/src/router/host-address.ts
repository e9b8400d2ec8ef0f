// A web `Request` does not say who sent it. Each host tells that in its own way, in the arguments
// that it passes to `fetch` after the request:
//
//   Bun       fetch(request, server)          server.requestIP(request).address
//   Deno      fetch(request, info)            info.remoteAddr.hostname
//   Workers   fetch(request, env, context)    the header CF-Connecting-IP

interface BunServer {
  readonly requestIP: (request: Request) => { readonly address: string } | null;
}

interface DenoInfo {
  readonly remoteAddr?: { readonly hostname?: string };
}

interface WorkerContext {
  readonly waitUntil?: unknown;
}

function isBunServer(host: unknown): host is BunServer {
  return typeof (host as Partial<BunServer> | null | undefined)?.requestIP === "function";
}

/** The address of the client that a host got a request from, if the host is one of those above. */
export function addressFromHost(
  request: Request,
  hostArguments: readonly unknown[],
): string | undefined {
  const [host, context] = hostArguments as [(BunServer | DenoInfo)?, WorkerContext?];
  // Cloudflare overwrites this header. On any other host it is only the client's claim.
  if (typeof context?.waitUntil === "function")
    return request.headers.get("cf-connecting-ip") ?? undefined;
  if (isBunServer(host)) return host.requestIP(request)?.address;
  return host?.remoteAddr?.hostname;
}

/**
 * Whether Bun itself has called `fetch`, which it does as a method of its server. Code that passes a
 * request on calls `router.fetch(request, server)`, where `this` is the router.
 */
export function isCalledByBun(self: unknown, hostArguments: readonly unknown[]): boolean {
  return self === hostArguments[0] && isBunServer(self);
}

/** Whether Bun has read this very request from a socket. It knows no address for a copy of one. */
export function isFromBunSocket(request: Request, hostArguments: readonly unknown[]): boolean {
  const [server] = hostArguments;
  return isBunServer(server) && Boolean(server.requestIP(request));
}
