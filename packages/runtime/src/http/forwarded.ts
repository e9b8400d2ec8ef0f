// Finds what trusted proxies say of the client. Each proxy appends the address that it got the
// request from, so the list is read from its end, for as long as the one who wrote it is trusted.
// With `trustProxy: ["10.0.0.0/8"]`, a socket from 10.0.0.1 that brings
//
//   X-Forwarded-For: 192.0.2.66, 203.0.113.7, 10.0.0.2
//
// has the client 203.0.113.7. Nobody vouches for 192.0.2.66: the client wrote that itself.
import type { Exchange } from "./exchange.js";
import type { ProxyTrust } from "./trust-proxy.js";

/** What one proxy says of the request that it received. */
export interface Forwarding {
  readonly address?: string | undefined;
  readonly protocol?: string | undefined;
  readonly host?: string | undefined;
  readonly port?: string | undefined;
}

/** Undefined if the request did not come from a trusted proxy. */
export function forwardingOf(exchange: Exchange): Forwarding | undefined {
  const { trusts, options } = exchange.app;
  if (trusts === undefined || !trusts(exchange.peerAddress ?? "", 0)) return undefined;
  // Quotes do not protect a comma here. A client could open one to swallow the proxy's own entry.
  const entries = (header: string): string[] =>
    (exchange.sentHeader(header)?.split(",") ?? []).map((entry) => entry.trim()).filter(Boolean);

  const hops = entries("x-forwarded-for").map((address) => ({ address }));
  // A proxy that writes X-Forwarded-For may pass on a Forwarded that the client made up.
  const readsForwarded = hops.length === 0 || options.trustProxy === true;
  const elements = readsForwarded ? entries("forwarded").map(parseElement) : [];
  const standard = outermostTrusted(elements, trusts);
  return {
    address: outermostTrusted(hops, trusts)?.address ?? standard?.address,
    protocol: entries("x-forwarded-proto")[0] ?? standard?.protocol,
    host: entries("x-forwarded-host")[0] ?? standard?.host,
    port: entries("x-forwarded-port")[0],
  };
}

/** The earliest entry that a trusted proxy wrote, given that the last entry's writer is trusted. */
function outermostTrusted(hops: readonly Forwarding[], trusts: ProxyTrust): Forwarding | undefined {
  let at = hops.length - 1;
  while (at > 0 && trusts(hops[at]?.address ?? "", hops.length - at)) at--;
  return hops[at];
}

/** One element of Forwarded (RFC 7239), such as `for="[2001:db8::1]:4711";proto=https`. */
function parseElement(element: string): Forwarding {
  const values = new Map<string, string>();
  for (const pair of element.split(";")) {
    const [, name, value] = /^(\w+)="?([^"]+)/.exec(pair.trim()) ?? [];
    if (name !== undefined && value !== undefined) values.set(name.toLowerCase(), value);
  }
  const node = values.get("for");
  return {
    address: node && bareAddress(node),
    protocol: values.get("proto"),
    host: values.get("host"),
  };
}

/** Takes the brackets and the port off `[2001:db8::1]:4711` and `192.0.2.1:4711`. */
function bareAddress(node: string): string {
  return /^\[(.+)\]/.exec(node)?.[1] ?? /^([^:]+):[^:]*$/.exec(node)?.[1] ?? node;
}
