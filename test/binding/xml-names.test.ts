import { Feed } from "feed";
import { expect, test } from "vitest";
import { readXml } from "../../packages/runtime/src/request/bodies/xml-reader.js";
import { diagnose } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";
import { observe, typed } from "./observe.js";

const app = observe(`
  interface Item { title?: string; link?: string; pubDate?: Date; creator?: string; date?: Date; category?: string[]; "content:encoded"?: string; "media:title"?: string; thumbnail?: { url: string } }
  /** @xmlRoot rss */
  interface Rss { channel: { title: string; link: string; image?: { url: string }; category?: string[]; "atom:link"?: { href: string }[]; item: Item[] } }
  /** @xmlRoot feed http://www.w3.org/2005/Atom */
  interface Atom { title: string; entry: { title: string; updated: Date }[] }
  /** @xmlRoot pets */
  type Pets = { name: string }[];
  @RestController export class Feeds {
    @PostMapping("/rss") rss(@RequestBody() rss: Rss) { got(rss.channel); }
    @PostMapping("/optional") optional(@RequestBody() rss?: Rss) { got(rss?.channel); }
    @PostMapping("/atom") atom(@RequestBody() feed: Atom): Atom { got(feed); return feed; }
    @PostMapping("/pets") pets(@RequestBody() pets: Pets): ResponseEntity<Pets> { got(pets); return ResponseEntity.ok(pets); }
    @PostMapping("/any") any(@RequestBody() value: unknown) { got(value); }
    @PostMapping("/soap") soap(@RequestBody() envelope: { Body: { Find: { id: Int } } }) { got(envelope); }
  }
`);

const ATOM = "http://www.w3.org/2005/Atom";
const NAMESPACES = [
  `xmlns:atom="${ATOM}"`,
  'xmlns:media="http://search.yahoo.com/mrss/"',
  'xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd"',
  'xmlns:dc="http://purl.org/dc/elements/1.1/"',
  'xmlns:content="http://purl.org/rss/1.0/modules/content/"',
].join(" ");
const CHANNEL = { title: "T", link: "L", item: [] };
const rss = (inside: string) =>
  `<rss version="2.0" ${NAMESPACES}><channel><title>T</title><link>L</link>${inside}</channel></rss>`;
const xml = (text: string) => typed("application/xml", text);

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.compiled().project)).toEqual([]);
});

app.onBothAdapters((ask) => {
  const bound = async (path: string, text: string) => {
    const answer = await ask(`POST ${path}`, xml(text));
    return answer.args ? answer.args[0] : answer.json.detail;
  };

  test("the feeds that the feed package writes", async () => {
    const date = new Date("2024-03-01T10:30:00Z");
    const site = "https://example.com/";
    const feedLinks = { rss: `${site}rss`, atom: `${site}atom` };
    const feed = new Feed({
      id: site,
      title: "News",
      link: site,
      copyright: "",
      updated: date,
      feedLinks,
    });
    feed.addItem({ title: "One", link: `${site}1`, date, content: "<p>Hi</p>" });
    expect(await bound("/rss", feed.rss2())).toEqual({
      title: "News",
      link: site,
      "atom:link": [{ href: feedLinks.rss }],
      item: [{ title: "One", link: `${site}1`, pubDate: date, "content:encoded": "<p>Hi</p>" }],
    });
    expect(await bound("/atom", feed.atom1())).toEqual({
      title: "News",
      entry: [{ title: "One", updated: date }],
    });
  });

  test.each([
    ['<atom:link href="a"/>', { "atom:link": [{ href: "a" }] }],
    [
      `<a10:link xmlns:a10="${ATOM}" href="a"/><link xmlns="${ATOM}" href="b"/>`,
      { "atom:link": [{ href: "a" }, { href: "b" }] },
    ],
    ['<atom:link xmlns:atom="urn:other" href="a"/>', {}],
    ["<undeclared:link>x</undeclared:link>", {}],
    [
      '<itunes:title>x</itunes:title><itunes:image href="i"/><itunes:category text="a"><itunes:category text="b"/></itunes:category>',
      {},
    ],
    ['<itunes:image href="i"/><image><url>u</url></image>', { image: { url: "u" } }],
    ["<itunes:image>i</itunes:image>", {}],
    [
      "<item><media:title>m</media:title><title>t</title></item>",
      { item: [{ title: "t", "media:title": "m" }] },
    ],
    [
      '<item><media:title>m</media:title><atom:link href="a"/></item>',
      { item: [{ "media:title": "m" }] },
    ],
    [
      '<item><dc:creator>Ann</dc:creator><media:thumbnail url="u"/></item>',
      { item: [{ creator: "Ann", thumbnail: { url: "u" } }] },
    ],
    [
      '<item><c:encoded xmlns:c="http://purl.org/rss/1.0/modules/content/">x</c:encoded></item>',
      { item: [{ "content:encoded": "x" }] },
    ],
  ])("a channel with %s", async (inside, more) => {
    for (const path of ["/rss", "/optional"])
      expect(await bound(path, rss(inside))).toEqual({ ...CHANNEL, ...more });
  });

  test("every item of a long podcast is read", async () => {
    const items =
      '<item><title>t</title><itunes:category text="a"><itunes:x a="1"/></itunes:category><media:thumbnail width="1"/></item>';
    expect((await bound("/rss", rss(items.repeat(300)))).item).toEqual(
      Array(300).fill({ title: "t" }),
    );
  });

  test("a wrong value in an extension is still an error", async () => {
    expect(await bound("/rss", rss("<item><dc:date>soon</dc:date></item>"))).toContain(
      '"channel.item[0].date"',
    );
    const soap = (find: string) =>
      `<s:Envelope xmlns:s="urn:s"><s:Body><Find xmlns="urn:m">${find}</Find></s:Body></s:Envelope>`;
    expect(await bound("/soap", soap("<id>7</id>"))).toEqual({ Body: { Find: { id: 7 } } });
    expect(await bound("/soap", soap("<other/>"))).toContain('"Body.Find.id": is required');
  });

  test("without a type, each element is kept once", async () => {
    const text = `<a ${NAMESPACES} dc:id="2" id="1" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="t"><link>L</link><atom:link>M</atom:link><dc:creator>C</dc:creator><n i:nil="true"/></a>`;
    expect(await bound("/any", text)).toEqual({
      id: "1",
      link: "L",
      "atom:link": "M",
      creator: "C",
      n: null,
    });
  });

  test("a type's root is written, and is required of a request", async () => {
    const headers = { accept: "application/xml" };
    const feed = { title: "T", entry: [] };
    const { text } = await ask("POST /atom", { json: feed, headers });
    expect(text).toContain(`?><feed xmlns="${ATOM}"><title>T</title>`);
    expect(await bound("/atom", text)).toEqual(feed);
    expect(
      await bound(
        "/atom",
        `<a:feed xmlns:a="${ATOM}" xmlns="urn:x"><title>X</title><a:title>T</a:title></a:feed>`,
      ),
    ).toEqual(feed);
    expect(await bound("/atom", "<feed><title>T</title></feed>")).toContain(
      `<feed>, but it must be <feed xmlns="${ATOM}">`,
    );
    expect(await bound("/rss", text)).toContain("<feed>, but it must be <rss>");
    expect((await ask("POST /pets", { json: [{ name: "Rex" }], headers })).text).toContain(
      "?><pets><item><name>Rex</name></item></pets>",
    );
  });
});

test("a root that is no XML name gets a warning", async () => {
  const diagnostics = await diagnose(`
    /** @xmlRoot <pet> */
    interface Pet { name: string }
    @RestController export class Pets { @PostMapping("/") add(@RequestBody() pet: Pet): Pet { return pet; } }`);
  expect(diagnostics).toMatchObject([{ code: "ignored-constraint", severity: "warning" }]);
});

test("empty elements that are written alike take the memory of one", () => {
  const bytes = Buffer.from(`<r>${"<a/><b></b>".repeat(5000)}</r>`);
  const { children } = readXml(bytes, undefined, 128, "The body").value;
  expect([children.length, new Set(children).size]).toEqual([10_000, 2]);
});
