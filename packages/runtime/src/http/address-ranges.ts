// Tells whether an IP address lies in a range. Each address is read as a number of 128 bits, with
// IPv4 in the place that IPv6 keeps for it. So 10.0.0.0/8 is ::ffff:10.0.0.0/104, and it holds both
// 10.1.2.3 and ::ffff:10.1.2.3, which is how a server on every interface sees that client.

/** The names that Express knows. */
const NAMED_RANGES = new Map([
  ["loopback", ["127.0.0.0/8", "::1"]],
  ["linklocal", ["169.254.0.0/16", "fe80::/10"]],
  ["uniquelocal", ["10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7"]],
]);

function isIPv4(address: bigint): boolean {
  return address >> 32n === 0xffffn;
}

function parseAddress(text: string): bigint | undefined {
  // A zone, as in fe80::1%eth0, names an interface and is no part of the number.
  const ipv6 = text.includes(":") ? text.replace(/%.*/, "") : `::ffff:${text}`;
  const url = `http://[${ipv6}]`;
  if (!/[:.]/.test(text) || !/^[\da-f:.]+$/i.test(ipv6) || !URL.canParse(url)) return undefined;
  // `URL` writes every group in hexadecimal, with at most one `::` for a run of zeros.
  const halves = new URL(url).hostname.slice(1, -1).split("::");
  const [start = "", end = ""] = halves.map((half) =>
    half
      .split(":")
      .map((group) => group.padStart(4, "0"))
      .join(""),
  );
  return BigInt(`0x${start.padEnd(32 - end.length, "0")}${end}`);
}

/** How many bits at an address's end may vary, given what follows the slash: `8`, or `255.0.0.0`. */
function freeBitsOf(suffix: string, width: number): number | undefined {
  for (let free = 0; free < width; free++) {
    if (suffix === `${width - free}`) return free;
    const mask = [24, 16, 8, 0].map((shift) => ((-1 << free) >>> shift) & 255).join(".");
    if (width === 32 && suffix === mask) return free;
  }
  return undefined;
}

function parseRange(text: string): (address: bigint) => boolean {
  const width = text.includes(":") ? 128 : 32;
  const [base = "", suffix = `${width}`, extra] = text.split("/");
  const first = parseAddress(base);
  const free = freeBitsOf(suffix, width);
  if (first === undefined || free === undefined || extra !== undefined) {
    throw new TypeError(
      `trustProxy has "${text}", which is not an address, a range such as 10.0.0.0/8, or one of ${[...NAMED_RANGES.keys()].join(", ")}.`,
    );
  }
  const shift = BigInt(free);
  // A wide range of IPv6, such as ::/1, does not take in all of IPv4.
  const holdsIPv4 = isIPv4((first >> shift) << shift);
  return (address) => isIPv4(address) === holdsIPv4 && address >> shift === first >> shift;
}

/** Makes a test for addresses. It throws for an entry that is no address, range or name of a range. */
export function inRanges(entries: readonly string[]): (address: string) => boolean {
  const ranges = entries.flatMap((entry) => NAMED_RANGES.get(entry) ?? entry).map(parseRange);
  return (text) => {
    const address = parseAddress(text);
    return address !== undefined && ranges.some((holds) => holds(address));
  };
}
