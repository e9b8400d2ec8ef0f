/** Handlers that answer with what they were given, in every way that there is to give it. */
export const ECHOES = String.raw`
import { urls } from "./client.gen.js";

export enum Size { Small, Large }
export enum Power { On = "on", Off = "off" }
export interface Address { city: string; zip?: Int }
/** What a search looks for. */
export interface Filter {
  name?: string;
  tags: string[];
  address?: Address;
  items: { sku: string; qty: Int; due?: DateTimeFormat<Date, "dd.MM.yyyy"> }[];
  prices?: Map<string, number>;
  active: boolean;
  _id?: string;
}
/** A pet, as in a/*b*${"\\"}/c. */
export interface Pet {
  /** Ends a comment, once the line is joined: *${"\u2028"}/ and ${"`"}$\{x}${"`"} */
  name: string;
  born: Date;
  chip: bigint;
  toys: Set<string>;
  weights: Map<string, number>;
  /** @deprecated */
  nick?: string | null;
  mother?: Pet;
  "odd */ name"?: Size;
}

@RestController()
@RequestMapping("/owners/{ownerId}")
export class Paths {
  @GetMapping("/pets/{petId}") find(@PathVariable("petId") id: string, @RequestParam("v") verbose = false) { return { id, verbose }; }
  @GetMapping("/pets/new") new() { return "form"; }
  @GetMapping("/pets/{id}.json") json(id: string) { return id; }
  @GetMapping({ path: "/pets/{id:0+}", priority: 1 }) zero() {}
  @GetMapping("/tree/secret/{name}") secret() {}
  @GetMapping("/digits/{id:\\d+}") digits(id: string) { return [id]; }
  @GetMapping("/files/{name}.{ext}") mixed(name: string, ext: string) { return [name, ext]; }
  @GetMapping("/tree/{*path}") rest(path: string) { return [path]; }
  @GetMapping(["/all", "/all/{id:\\d+}", "/named/{id}"]) several(request: HttpRequest, id?: string) { return [request.path, id]; }
  @GetMapping("/img/**/v?/*.png") wild(request: HttpRequest) { return request.path; }
  @GetMapping("/a b;c/{ids}:run") list(ids: Int[], ownerId: string) { return { ids, ownerId }; }
  @GetMapping("/cars/{car}") matrix(car: string, @MatrixVariable({ pathVar: "car" }) colors: string[], @MatrixVariable({ name: "q", pathVar: "ownerId" }) rank?: Int) { return { car, colors, rank }; }
}

@RestController()
export class Values {
  @GetMapping("/text") text(q: string, @CookieValue("sid") cookie: string) { return [q, cookie]; }
  @GetMapping("/list") list(tags: string[]) { return tags; }
  @GetMapping("/set") set(tags: Set<string>) { return tags; }
  @GetMapping("/all") all(@RequestParam() values: Record<string, string[]>) { return values; }
  @GetMapping("/header") header(@RequestHeader("X-Token") token: string, @RequestHeader("X-Ids") ids?: Int[]) { return { token, ids }; }
  @GetMapping("/typed") typed(big: bigint, size: Size, at: Date, link: URL, @DateTimeFormat("d MMM yy 'at' h:mm a") when: Date, @DateTimeFormat({ iso: "DATE" }) day: Date) { return { big, size, at, link, when, day }; }
  @GetMapping("/search") search(@ModelAttribute() filter: Filter) { return filter; }
  @PutMapping("/search") save(@ModelAttribute() filter: Filter) { return filter; }
  @PostMapping("/pets") add(@RequestBody() pet: Pet) { return pet; }
  @PostMapping({ path: "/filter", consumes: "application/xml" }) xml(@RequestBody() filter: Filter) { return filter; }
  @PostMapping({ path: "/filter", consumes: "application/x-www-form-urlencoded" }) form(@RequestBody() filter: Filter) { return filter; }
  @PostMapping("/note") note(@RequestBody() text?: string) { return [text ?? "none"]; }
  @PostMapping("/bytes") bytes(@RequestBody() bytes: Uint8Array) { return bytes; }
  @PostMapping("/pair") pair(@RequestBody() { city }: Address) { return city; }
  @PostMapping({ path: "/upload", consumes: "multipart/form-data", params: "v=2" })
  async upload(@RequestPart() meta: Address, @RequestParam("file") files: MultipartFile[], @RequestParam() title: string) {
    return { meta, title, files: await Promise.all(files.map(async (file) => [file.originalFilename, file.contentType, new TextDecoder().decode(await file.bytes())])) };
  }
}

@RestController()
@RequestMapping("/which")
export class Conditions {
  @GetMapping() plain() { return ["plain"]; }
  @RequestMapping() other(request: HttpRequest) { return [request.method]; }
  @GetMapping({ params: ["kind=dog", "full", "!draft"] }) params(kind: string, draft?: string) { return [kind, draft]; }
  @GetMapping({ headers: "X-Version=2" }) headers() { return ["headers"]; }
  @GetMapping({ produces: "text/csv" }) csv() { return "a,b"; }
  @GetMapping({ produces: "application/vnd.pets+json" }) vendor() { return ["vendor"]; }
  @GetMapping({ produces: "application/xml" }) xml() { return { a: 1 }; }
  @PostMapping({ consumes: "application/*+json" }) range(@RequestBody() body: Int[]) { return body; }
  @PostMapping({ consumes: "text/*" }) text(@RequestBody() body: string) { return [body]; }
  @PatchMapping({ consumes: "!application/json", produces: "!text/plain" }) negated(@RequestBody() body: Int[]) { return body; }
}

@RestController()
@RequestMapping("/siblings")
export class Siblings {
  @GetMapping("/q") any(name?: string, @RequestHeader("X-Beta") beta?: string) { return ["any"]; }
  @GetMapping({ path: "/q", params: "name=x" }) named() { return ["named"]; }
  @GetMapping({ path: "/q", headers: "X-Beta" }) beta() { return ["beta"]; }
  @PostMapping("/k") loose(@RequestBody() body: Address) { return ["loose", body.city]; }
  @PostMapping({ path: "/k", consumes: "application/json" }) json(@RequestBody() body: Address) { return ["json"]; }
  @PutMapping("/k/{id}") put(id: string, @RequestBody() body?: Address) { return ["put"]; }
  @PutMapping({ path: "/k/new", consumes: "application/json" }) putNew() { return ["putNew"]; }
  @PostMapping("/f") form(@ModelAttribute() form: Address) { return ["form"]; }
  @PostMapping({ path: "/f", params: "zip" }) zipped() { return ["zipped"]; }
  @PostMapping("/optional") optional(request: HttpRequest, @RequestBody() body?: { t: [string, number?, number?] }) { return [request.getHeader("content-type"), body]; }
}

export const closed: string[] = [];

@RestController()
export class Answers {
  @DeleteMapping("/nothing") @ResponseStatus(204) nothing() {}
  @GetMapping("/maybe") maybe(give: string): Address | string | undefined { return give === "data" ? { city: "Bonn" } : give === "text" ? "" : undefined; }
  @GetMapping("/null") nullable(): Address | null { return null; }
  @GetMapping({ path: "/latin", produces: "text/plain;charset=ISO-8859-1" }) latin() { return "café"; }
  @PostMapping("/entity") entity(): ResponseEntity<Address> { return ResponseEntity.created(urls.Paths.find({ ownerId: 1, id: "a b" })).body({ city: "Bonn" }); }
  @GetMapping("/stream") stream() { return new Blob(["abc"]); }
  @GetMapping("/raw") raw() { return new Response("raw", { status: 202 }); }
  @GetMapping("/self") async self(response: HttpResponse) { await response.end("self"); }
  @GetMapping("/lines") async *lines(): AsyncIterable<Address> { try { for (let zip = 0; ; zip++) yield { city: "é\n", zip }; } finally { closed.push("lines"); } }
  @GetMapping({ path: "/events", produces: "text/event-stream" }) async *events() { yield new ServerSentEvent({ at: new Date(0) }, { event: "tick", id: "1", retry: 5, comment: "hi" }); }
  @GetMapping({ path: "/words", produces: "text/event-stream" }) async *words(): AsyncIterable<string> { yield "a\n b"; yield "7"; }
  @GetMapping("/power") power(): Power { return Power.On; }
  @GetMapping({ path: "/side", produces: "application/json" }) side(left: boolean): "left" | Address { return left ? "left" : { city: "Bonn" }; }
  @GetMapping("/int") int(n: Int) { return n; }
  @GetMapping("/missing") missing(): Address { throw new ResponseStatusException(404, "No such pet"); }
}

@Controller()
export class Pages {
  @ModelAttribute("theme") theme(@RequestParam() theme: string) { return theme; }
  /** @deprecated */
  @GetMapping("/old/{id}") old(id: string) { return "redirect:" + urls.Paths.find({ ownerId: 1, id }); }
}
`;
