import { execFile } from "node:child_process";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { promisify } from "node:util";
import axios from "axios";
import express from "express";
import qs from "qs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { toExpressMiddleware } from "@premap/runtime/express";
import { toNodeListener } from "@premap/runtime/node";
import { typeErrors } from "../support/typecheck.js";
import { observe, typed } from "./observe.js";

const app = observe(`
  type Author = "Smith, J." | "Smith" | "J." | "Lee";
  interface Line { sku: string; qty: Int }
  interface Order { note?: string; gift?: boolean; tags?: string[]; authors?: Author[]; address?: { city: string; zip?: Int | null }; lines?: Line[]; extra?: Record<string, unknown>; id?: bigint; grid?: Int[][] }
  interface Ids { id: bigint; size?: number; more?: bigint[]; byName?: Map<string, bigint>; note?: string; either?: { a: bigint } | { b: bigint } }
  export const stored = { name: "Ann", address: { city: "Ulm", zip: 1, street: "A" }, photo: undefined as MultipartFile | undefined };
  const names = (files?: MultipartFile[]) => files?.map((file) => file.originalFilename);

  @RestController export class Spellings {
    @RequestMapping("/lists") lists(ids?: Int[], tags?: Set<string>, pair?: [Int, string], either?: string | string[], authors?: Author[], days?: Date[]) {
      got(Object.fromEntries(Object.entries({ ids, tags: tags && [...tags], pair, either, authors, days }).filter(([, value]) => value !== undefined)));
    }
    @GetMapping("/whole") whole(@RequestParam({ split: false, defaultValue: "x,y" }) tags: string[], @RequestHeader({ split: false }) h?: string[]) { got(tags, h); }
    @GetMapping({ path: "/routed", params: "ids" }) routed(ids: Int[]) { got(ids); }
    @RequestMapping("/one") one(q?: string) { got(q); }
    @RequestMapping("/facade") facade(request: HttpRequest) { got([...request.query]); }
    @RequestMapping("/order") order(@ModelAttribute() order: Order) { got(order); }
    @PostMapping("/order/whole") wholeOrder(@ModelAttribute({ split: false }) order: Order) { got(order); }
    @PostMapping("/order/body") body(@RequestBody() order: Order) { got(order); }
    @PostMapping("/order/whole-body") wholeBody(@RequestBody({ split: false }) order: Order) { got(order); }
    @PostMapping("/raw") raw(@RequestBody() text: string, q?: string) { got(text, q); }
    @PostMapping("/ids") ids(@RequestBody() ids: Ids) { got(ids); }
    @PostMapping("/id") id(@RequestBody() id: bigint) { got(id); }
    @PostMapping("/parts") parts(@RequestPart() lines?: Line[], @RequestPart() tags?: string[], @RequestPart() ids?: bigint[], @RequestPart() line?: Line) { got({ lines, tags, ids, line }); }
    @PostMapping("/files") files(@RequestParam() one: MultipartFile, @RequestParam() all: MultipartFile[], @RequestParam() maybe?: MultipartFile, @RequestParam() some?: MultipartFile[]) {
      got(one.isEmpty(), names(all), maybe?.originalFilename, names(some));
    }
    @PostMapping("/album") album(@ModelAttribute() album: { one: MultipartFile; all: MultipartFile[]; maybe?: MultipartFile; some?: MultipartFile[] }) {
      got(album.one.isEmpty(), names(album.all), album.maybe?.originalFilename, names(album.some));
    }
    @GetMapping("/date") date(at: Date) { got(at); }
    @PostMapping("/date") dateInJson(@RequestBody() body: { at: Date }) { got(body.at); }
  }
  @RestController export class Stored {
    @ModelAttribute("user") user() { return { ...stored, address: { ...stored.address } }; }
    @PostMapping("/user") all(@ModelAttribute({ name: "user", binding: true }) user: typeof stored) { got(user); }
    @PostMapping("/user/city") city(@ModelAttribute({ name: "user", binding: ["address.city"] }) user: typeof stored) { got(user); }
  }
`);

const LINES = [
  { sku: "a,1", qty: 1 },
  { sku: "b", qty: 2 },
];
const ORDER = {
  note: "hi",
  gift: true,
  tags: ["a,b"],
  address: { city: "Ulm", zip: 1 },
  lines: LINES,
};
const jsonBlob = (value: unknown) =>
  new Blob([JSON.stringify(value)], { type: "application/json" });

function multipart(...parts: [string, string | Blob][]) {
  const form = new FormData();
  for (const [name, value] of parts) form.append(name, value);
  return { multipart: form };
}

/** A multipart body written out, with one byte for each character. A part is its header's end and its content. */
function written(parts: [disposition: string, content: string][], padding = "") {
  const texts = parts.map(
    ([disposition, content]) =>
      `--b${padding}\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`,
  );
  return typed(
    "multipart/form-data; boundary=b",
    Buffer.from(`${texts.join("")}--b--${padding}\r\n`, "latin1"),
  );
}

test("the router compiles under the strictest flags", () => {
  expect(typeErrors(app.compiled().project)).toEqual([]);
});

describe("real clients", () => {
  const server = createServer();
  let base = "";
  const received = () => app.compiled().exports.calls.splice(0)[0]?.[0];
  beforeAll(async () => {
    const { router } = await app.compiled().start();
    const hosted = express().use(
      "/hosted",
      express.json(),
      express.urlencoded({ extended: true }),
      toExpressMiddleware(router),
    );
    const direct = toNodeListener(router);
    server.on("request", (request, response) =>
      (request.url?.startsWith("/hosted") ? hosted : direct)(request, response),
    );
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  });
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  const client = () => axios.create({ baseURL: base, proxy: false, validateStatus: null });
  const curl = async (path: string, ...args: string[]) =>
    (await promisify(execFile)("curl", ["-sS", "--noproxy", "*", base + path, ...args])).stdout;

  test.each([false, true, null])("axios's lists, with indexes: %s", async (indexes) => {
    const params = {
      ids: [3, 1],
      tags: ["a,b", "c"],
      pair: [1, "x"],
      either: ["a", "b"],
      days: [new Date(0)],
    };
    await client().get("/lists", { params, paramsSerializer: { indexes } });
    expect(received()).toEqual(params);
  });

  test("axios's list of one item keeps its comma, and stays a list", async () => {
    const params = { tags: ["a,b"], either: ["a"] };
    await client().get("/lists", { params });
    expect(received()).toEqual(params);
  });

  test("axios's objects, in a query, a form and a multipart body", async () => {
    await client().get("/order", { params: ORDER });
    expect(received()).toEqual(ORDER);
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    for (const path of ["/order", "/order/body", "/hosted/order"]) {
      await client().post(path, ORDER, { headers });
      expect(received()).toEqual(ORDER);
    }
    await client().postForm("/order", ORDER);
    expect(received()).toEqual(ORDER);
    const parts = { lines: LINES, tags: ["a,b"], line: LINES[0] };
    await client().postForm("/parts", parts);
    expect(received()).toEqual(parts);
  });

  test.each(["indices", "brackets", "repeat", "comma"] as const)("qs's %s", async (arrayFormat) => {
    const lists = { ids: [3, 1, 2], tags: ["a"] };
    await fetch(`${base}/lists?${qs.stringify(lists, { arrayFormat, commaRoundTrip: true })}`);
    expect(received()).toEqual(lists);
  });

  test("qs's lists of objects need indexes, and the 400 says so", async () => {
    await fetch(`${base}/order?${qs.stringify(ORDER, { allowDots: true })}`);
    expect(received()).toEqual(ORDER);
    const refused = await fetch(
      `${base}/order?${qs.stringify(ORDER, { arrayFormat: "brackets" })}`,
    );
    expect(await refused.text()).toContain("a list with an index for each item");
  });

  test.each([
    ["/order/body", '{"note":"a=b&c"}', "JSON", "Content-Type: application/json"],
    ["/order/body", '[{"note":"50%"}]', "JSON", "Content-Type: application/json"],
    ["/order/body", "<order><note>a</note></order>", "XML", "Content-Type: application/xml"],
    ["/order", "\n{}", "JSON", "a form's fields"],
    ["/hosted/order/body", '{"note":"a"}', "JSON", "Content-Type: application/json"],
  ])("curl %s -d %j is refused", async (path, body, format, fix) => {
    const { status, detail } = JSON.parse(await curl(path, "-d", body));
    expect([status, detail]).toEqual([415, expect.stringContaining(`looks like ${format}`)]);
    expect(detail).toContain(fix);
  });

  test("curl's default Content-Type does no harm to a handler that takes the text", async () => {
    await curl("/raw?q=1", "-d", '{"a":"50%"}');
    expect(received()).toBe('{"a":"50%"}');
  });

  test("curl's parts", async () => {
    const line = (value) => ["-F", `lines=${JSON.stringify(value)};type=application/json`];
    await curl("/parts", ...LINES.flatMap(line), "-F", "tags=a", "-F", "tags=b");
    expect(received()).toEqual({ lines: LINES, tags: ["a", "b"] });
  });

  test("a number that the host's parser has rounded is refused for a bigint", async () => {
    const { status, detail } = JSON.parse(
      await curl("/hosted/ids", "--json", '{"id":9007199254740993}'),
    );
    expect([status, detail]).toEqual([400, expect.stringContaining("in quotes")]);
  });
});

const DATES: [from: string, text: string, iso?: string][] = [
  ["SQL", "2024-03-01 10:30:00"],
  ["Postgres", "2024-03-01 11:30:00.123456+01", "2024-03-01T10:30:00.123Z"],
  ["Postgres's own style", "Fri Mar 01 11:30:00 2024 CET"],
  ["Python", "2024-03-01 16:00:00+05:30"],
  ["Python's logging", "2024-03-01 10:30:00,250", "2024-03-01T10:30:00.250Z"],
  ["Python's ctime", "Fri Mar  1 10:30:00 2024"],
  ["Ruby", "2024-03-01 10:30:00 UTC"],
  ["Ruby", "2024-03-01 05:30:00 -0500"],
  ["Go", "2024-03-01 11:30:00.000000001 +0100 CET m=+0.000012501"],
  ["Go", "2024-03-01 13:30:00 +0300 +03"],
  ["Java's ZonedDateTime", "2024-03-01T11:30+01:00[Europe/Paris]"],
  ["Java's ZonedDateTime", "2024-03-01T10:30Z[UTC]"],
  ["Java's Date", "Fri Mar 01 05:30:00 EST 2024"],
  ["Java's Date", "Fri Mar 01 13:30:00 GMT+03:00 2024"],
  ["Gson", "Mar 1, 2024, 10:30:00\u202fPM", "2024-03-01T22:30:00.000Z"],
  ["JavaScript", "Fri Mar 01 2024 11:30:00 GMT+0100 (Mitteleuropäische Normalzeit)"],
  ["JavaScript, in this process's zone", new Date("2024-03-01T10:30Z").toString()],
  ["toDateString", "Fri Mar 01 2024", "2024-03-01T00:00:00.000Z"],
  ["HTTP", "Fri, 01 Mar 2024 10:30:00 GMT"],
  ["old HTTP", "Friday, 01-Mar-24 10:30:00 GMT"],
  ["mail", "1 Mar 2024 11:30 +0100 (CET)"],
  ["RSS", "Fri, 01 Mar 2024 02:30:00 PST"],
  ["iCalendar", "20240301T103000Z"],
  [".NET", "/Date(1709289000000+0100)/"],
  ["the year first", "2024/3/1 10:30"],
  ["a query that has lost its +", "2024-03-01T11:30:00 01:00"],
];

app.onBothAdapters((ask, adapter) => {
  const bound = async (line: string, sent?: object) => {
    const { args, text } = await ask(line, sent);
    return args ? args[0] : text;
  };

  test.each(DATES)("a date from %s: %s", async (_, at, iso = "2024-03-01T10:30:00.000Z") => {
    expect(await bound(`/date?at=${encodeURIComponent(at)}`)).toEqual(new Date(iso));
    expect(await bound("POST /date", { json: { at } })).toEqual(new Date(iso));
  });

  test.each([
    ["01/02/2024", "the day or the month comes first"],
    ["1.2.24 10:30", "the day or the month comes first"],
    [1709289000, "seconds or milliseconds"],
    ["Fri Mar 01 10:30:00 CST 2024", "time zone"],
    ["2024-03-01 10:30:00 IST", "time zone"],
    ["2024-03-01T10:30[Europe/Paris]", "time zone"],
    ["Mon, 01 Mar 2024 10:30:00 GMT", "weekday"],
    ["30 Feb 2024", "ISO 8601"],
    ["1 Foo 2024", "ISO 8601"],
    ["2024-03-01 10:30:00 7", "ISO 8601"],
    ["Mar 1, 2024 13:30 PM", "ISO 8601"],
  ])("the date %j is refused", async (at, cause) => {
    expect(await bound(`/date?at=${encodeURIComponent(at)}`)).toContain(cause);
    expect(await bound("POST /date", { json: { at } })).toContain(cause);
  });

  test.each([
    ["ids[2]=3&ids[0]=1", { ids: [1, 3] }],
    ["ids=1&ids[]=2", { ids: [1, 2] }],
    ["ids[]=1,2", { ids: [1, 2] }],
    ["ids=[1,2]&tags=[2024]", { ids: [1, 2], tags: ["[2024]"] }],
    ['ids=[7]&tags=["a,b","c"]', { ids: [7], tags: ["a,b", "c"] }],
    ["idsx[]=1&tags=[a],b", { tags: ["[a]", "b"] }],
    ["authors=Smith,+J.", { authors: ["Smith, J."] }],
    ["authors=Smith,Lee", { authors: ["Smith", "Lee"] }],
    ["days=Fri,+01+Mar+2024", { days: [new Date("2024-03-01")] }],
    ["days=2024-03-01,2024-03-02", { days: [new Date("2024-03-01"), new Date("2024-03-02")] }],
  ])("the lists of ?%s", async (query, lists) => {
    expect(await bound(`/lists?${query}`)).toEqual(lists);
  });

  test("a wrong item is named by its index, and none is dropped", async () => {
    expect((await ask("/lists?ids[]=1&ids[]=x")).paths).toEqual(["ids[1]"]);
    expect((await ask("/lists?ids=1&ids[0]=2")).paths).toEqual(["ids"]);
  });

  test("a params condition still means the exact name", async () => {
    expect(await bound("/routed?ids=1")).toEqual([1]);
    expect((await ask("/routed?ids[]=1")).status).toBe(400);
  });

  test("split: false", async () => {
    expect((await ask("/whole?tags=a,+b", { headers: { h: "c,d" } })).args).toEqual([
      ["a, b"],
      ["c,d"],
    ]);
    expect(await bound("/whole")).toEqual(["x,y"]);
    expect(await bound("/whole?tags=a&tags=b")).toEqual(["a", "b"]);
    for (const path of ["/order/whole", "/order/whole-body"])
      expect(await bound(`POST ${path}`, { form: "tags=a,+b" })).toEqual({ tags: ["a, b"] });
  });

  test("the items of comma lists count as parameters", async () => {
    const list = (length: number) => Array(length).fill(1).join();
    const rows = `grid=${list(6000)}&grid=${list(6000)}`;
    for (const [path, form] of [
      ["/lists", `ids=${list(1_900_000)}`],
      ["/order", `tags=${list(10_001)}`],
      ["/order", `tags=[${list(10_001)}]`],
      ["/order", rows],
    ]) {
      expect((await ask(`POST ${path}`, { form })).json).toMatchObject({
        status: 400,
        limit: "parameters",
      });
    }
    expect((await bound("POST /lists", { form: `ids=${list(10_000)}` })).ids).toHaveLength(10_000);
  });

  test.each([
    ["gift=0&gift=1", { gift: true }],
    ["gift=true&gift=false", { gift: true }],
    ["gift=&gift=on", { gift: true }],
    ["gift=0", { gift: false }],
    ["authors=Smith,+J.", { authors: ["Smith, J."] }],
    ['address={"city":"Ulm","zip":null}', { address: { city: "Ulm", zip: null } }],
    ['note={"city":"Ulm"}', { note: '{"city":"Ulm"}' }],
    [`lines=${JSON.stringify(LINES)}`, { lines: LINES }],
    [`lines=${JSON.stringify(LINES[0])}`, { lines: [LINES[0]] }],
    [LINES.map((line) => `lines=${JSON.stringify(line)}`).join("&"), { lines: LINES }],
    ['extra={"n":1,"a":[true,null],"__proto__":1}', { extra: { n: 1, a: [true, null] } }],
    ["grid=[[1],[2,3]]", { grid: [[1], [2, 3]] }],
    ["note=50%off+%C3%A9+100%", { note: "50%off é 100%" }],
    ["note=a&utm=caf%E9", { note: "a" }],
    ["_charset_=windows-1252&note=%80%E9", { note: "€é" }],
  ])("the form %s", async (form, order) => {
    expect(await bound("POST /order", { form })).toEqual(order);
    expect(await bound("POST /order/body", { form })).toEqual(order);
  });

  test("JSON text in a form is checked like fields", async () => {
    const { paths } = await ask("POST /order", {
      form: 'address={"zip":"x"}&lines={"sku":&extra=[object+Object]',
    });
    expect(paths).toEqual(["address.city", "address.zip", "lines[0]", "extra"]);
  });

  test("JSON text updates a stored object, within its `binding`", async () => {
    const form = 'address={"city":"Bonn","zip":2}';
    expect((await bound("POST /user", { form })).address).toEqual({
      city: "Bonn",
      zip: 2,
      street: "A",
    });
    expect((await bound("POST /user/city", { form })).address).toEqual({
      city: "Bonn",
      zip: 1,
      street: "A",
    });
  });

  test("a value that does not decode fails only a request that reads it", async () => {
    expect(await bound("/one?q=50%off&utm=20%added")).toBe("50%off");
    for (const line of [
      "/one?q=%E9",
      "/order?note=%E9",
      "/lists?ids[]=%E9",
      "/order?tags=a&tags=%E9",
      "/facade?q=%E9",
    ])
      expect(await bound(line)).toContain("is not valid UTF-8");
  });

  test("a JSON number of any size is an exact bigint", async () => {
    const body = `{"note":"9007199254740993 \\" 9007199254740993","id":9007199254740993,"size":9007199254740993,
      "more":[9007199254740992,-9223372036854775808,18446744073709551615.0,1],"byName":{"a.b":9007199254740995},"either":{"b":9007199254740997}}`;
    for (const type of ["application/json", "application/vnd.a+json"]) {
      expect(await bound("POST /ids", typed(type, body))).toEqual({
        note: '9007199254740993 " 9007199254740993',
        id: 9007199254740993n,
        size: 2 ** 53,
        more: [2n ** 53n, -(2n ** 63n), 2n ** 64n - 1n, 1n],
        byName: new Map([["a.b", 9007199254740995n]]),
        either: { b: 9007199254740997n },
      });
    }
    expect(await bound("POST /id", typed("application/json", "9".repeat(400)))).toBe(
      10n ** 400n - 1n,
    );
    for (const inexact of ["1.2345678901234567e25", "9007199254740993.5"])
      expect(await bound("POST /id", typed("application/json", inexact))).toContain(
        "all of its digits",
      );
  });

  test("a list is one part, or one part for each item", async () => {
    const each = (name: string, values: (string | Blob)[]) =>
      values.map((value): [string, string | Blob] => [name, value]);
    for (const lines of [
      [JSON.stringify(LINES)],
      [jsonBlob(LINES)],
      LINES.map((line) => JSON.stringify(line)),
      LINES.map(jsonBlob),
    ]) {
      expect(await bound("POST /parts", multipart(...each("lines", lines)))).toEqual({
        lines: LINES,
      });
      expect(await bound("POST /order", multipart(...each("lines", lines)))).toEqual({
        lines: LINES,
      });
    }
    expect(
      await bound(
        "POST /parts",
        multipart(["lines", jsonBlob(LINES[0])], ["tags", "a,b"], ["ids", "[9007199254740993]"]),
      ),
    ).toEqual({
      lines: [LINES[0]],
      tags: ["a,b"],
      ids: [9007199254740993n],
    });
    expect(await bound("POST /order", multipart(["address", jsonBlob({ city: "Ulm" })]))).toEqual({
      address: { city: "Ulm" },
    });
    expect(
      (
        await ask(
          "POST /parts",
          multipart(...each("lines", [JSON.stringify(LINES[0]), '{"sku":"b"}'])),
        )
      ).paths,
    ).toEqual(["lines[1].qty"]);
  });

  test.each(["/files", "/album"])(
    "an unfilled file input is absent from %s, unless one file is required",
    async (path) => {
      const unfilled = (name: string): [string, string] => [
        `name="${name}"; filename=""\r\nContent-Type: application/octet-stream`,
        "",
      ];
      const filled = (name: string, filename: string): [string, string] => [
        `name="${name}"; filename="${filename}"`,
        "",
      ];
      const blank = ["one", "all", "maybe", "some"].map(unfilled);
      expect((await ask(`POST ${path}`, written(blank))).args).toEqual([
        true,
        [],
        undefined,
        undefined,
      ]);
      const some = [
        filled("all[]", "a"),
        unfilled("all[]"),
        filled("maybe", "b"),
        filled("some[1]", "d"),
        filled("some[0]", "c"),
      ];
      expect((await ask(`POST ${path}`, written([unfilled("one"), ...some]))).args).toEqual([
        true,
        ["a"],
        "b",
        ["c", "d"],
      ]);
    },
  );

  test("an unfilled file input leaves a stored file alone", async () => {
    const { stored } = app.compiled().exports;
    stored.photo = { name: "kept" };
    expect((await bound("POST /user", written([['name="photo"; filename=""', ""]]))).photo).toBe(
      stored.photo,
    );
    stored.photo = undefined;
  });

  test("a boundary may be padded, and `_charset_` names the charset of the fields", async () => {
    expect(
      await bound(
        "POST /order",
        written(
          [
            ['name="note"', "a --b \t"],
            ['name="gift"', "1"],
          ],
          " \t ",
        ),
      ),
    ).toEqual({ note: "a --b \t", gift: true });
    expect(
      await bound(
        "POST /order",
        written([
          ['name="note"', "\x80\xe9"],
          ['name="_charset_"', "windows-1252"],
        ]),
      ),
    ).toEqual({ note: "€é" });
  });

  test.runIf(adapter === "fetch")("padding is found wherever the chunks end", async () => {
    const { headers, body } = written(
      [
        ['name="note"', "a \r\r\n-- b"],
        ['name="gift"', "1"],
      ],
      " \t",
    );
    const { router } = await app.compiled().start();
    const bytes = ReadableStream.from([...body].map((byte) => Uint8Array.of(byte)));
    await router.fetch(
      new Request("http://localhost/order", {
        method: "POST",
        headers,
        body: bytes,
        duplex: "half",
      }),
    );
    expect(app.compiled().exports.calls.splice(0)).toEqual([
      [{ note: "a \r\r\n-- b", gift: true }],
    ]);
  });
});
