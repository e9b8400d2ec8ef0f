// An application with awkward operations, and a call of each. Most handlers echo what they were given.

export const SOURCE = `
export enum Size { Small = "small", Large = "large" }
interface Address { city: string; zip?: Int }
interface Cat { kind: "cat"; lives: Int }
interface Dog { kind: "dog"; tricks: string[] }
type Animal = Cat | Dog;
interface Search { q: string; tags: string[]; page?: Int }
interface Near { address: Address }
interface Order { items: { sku: string; count: Int }[] }
interface Signup { name: string; age: Int; agrees: boolean }
interface Conflict { taken: string }
export class NoSuchPet extends Error {}

@RestController() export class C {
  @GetMapping("/path/{name}") path(name: string) { return { name }; }
  @GetMapping("/path-list/{ids}") pathList(ids: Int[]) { return { ids }; }
  @GetMapping("/numbers") numbers(ids: Int[]) { return { ids }; }
  @GetMapping("/words") words(words: string[]) { return { words }; }
  @GetMapping("/sizes") sizes(sizes: Size[], limit: Int | "all" = 20) { return { sizes, limit }; }
  @GetMapping("/since") since(since: Date, exact: boolean) { return { since, exact }; }
  @GetMapping("/search") search(@ModelAttribute() search: Search) { return search; }
  @GetMapping("/near") near(@ModelAttribute() near: Near) { return near; }
  @GetMapping("/order") order(@ModelAttribute() order: Order) { return order; }
  @GetMapping("/record") record(@RequestParam() all: Record<string, string>) { return all; }
  @PostMapping("/signup") signup(@ModelAttribute() form: Signup) { return form; }
  @PostMapping("/search") formList(@ModelAttribute() form: Search) { return form; }
  @PostMapping("/near") formObject(@ModelAttribute() form: Near) { return form; }
  @PostMapping("/photo") photo(photo: MultipartFile) { return { size: photo.size }; }
  @PostMapping("/photos") photos(photos: MultipartFile[]) { return { sizes: photos.map(({ size }) => size) }; }
  @PostMapping("/part") part(@RequestPart() address: Address, photo: MultipartFile) { return { address, size: photo.size }; }
  @PostMapping("/album") album(@ModelAttribute() form: Search & Near, photo: MultipartFile) { return { ...form, size: photo.size }; }
  @PostMapping("/animals") adopt(@RequestBody() animal: Animal) { return ResponseEntity.created("/animals/1").body(animal); }
  @PostMapping("/place") place(@RequestBody() body: { at: [number, string]; id: bigint; note: string | null }) { return body; }
  @PostMapping("/note") note(@RequestBody() text: string) { return { text }; }
  @PutMapping("/bytes") bytes(@RequestBody() bytes: Uint8Array) { return { size: bytes.length }; }
  @PostMapping("/names") claim(name: string): ResponseEntity<Address | Conflict> {
    return name === "Rex" ? ResponseEntity.status(409).body({ taken: name }) : ResponseEntity.ok({ city: name });
  }
  @GetMapping("/pets/{id}") find(id: Int): Cat { throw new NoSuchPet(); }
  @DeleteMapping("/pets/{id}") @ResponseStatus(204) remove(id: Int): void {}
  @GetMapping("/maybe") maybe(): Address | undefined { return undefined; }
}

@RestControllerAdvice() export class Advice {
  @ExceptionHandler(NoSuchPet) @ResponseStatus(404) missing() { return { missing: true }; }
}`;

export interface Call {
  /** The handler's name. */
  handler: string;
  path?: object;
  query?: object;
  body?: unknown;
  status?: number;
  /** What the answer holds, if that is not what was sent. */
  answer?: object;
}

const file = (text: string) => new File([text], "a.txt");
const search = { q: "a&b c", tags: ["x", "y"], page: 2 };
const address = { city: "Köln", zip: 50667 };

export const CALLS: Record<string, Call> = {
  "text in a path": { handler: "path", path: { name: "Rex ü" } },
  "a list in a path": { handler: "pathList", path: { ids: [1, 2] } },
  "numbers in a query": { handler: "numbers", query: { ids: [1, 2] } },
  "one number in a query": { handler: "numbers", query: { ids: [1] } },
  "words with commas in a query": { handler: "words", query: { words: ["a,b", "c d"] } },
  "enums and a union in a query": {
    handler: "sizes",
    query: { sizes: ["small", "large"], limit: "all" },
  },
  "a date and a boolean in a query": {
    handler: "since",
    query: { since: "2020-01-02T03:04:05.000Z", exact: false },
  },
  "a form object in a query": { handler: "search", query: search },
  "an object in a query": { handler: "near", query: { address } },
  "a list of objects in a query": {
    handler: "order",
    query: {
      items: [
        { sku: "a", count: 1 },
        { sku: "b", count: 2 },
      ],
    },
  },
  "a record in a query": {
    handler: "record",
    query: { all: { a: "1", b: "2" } },
    answer: { a: "1", b: "2" },
  },
  "a form": { handler: "signup", body: { name: "A&B", age: 3, agrees: true } },
  "a list in a form": { handler: "formList", body: search },
  "an object in a form": { handler: "formObject", body: { address } },
  "an upload": { handler: "photo", body: { photo: file("abc") }, answer: { size: 3 } },
  "several uploads": {
    handler: "photos",
    body: { photos: [file("a"), file("bc")] },
    answer: { sizes: [1, 2] },
  },
  "a JSON part": {
    handler: "part",
    body: { address, photo: file("a") },
    answer: { address, size: 1 },
  },
  "a form with an upload": {
    handler: "album",
    body: { ...search, address, photo: file("a") },
    answer: { ...search, address, size: 1 },
  },
  "a union": { handler: "adopt", body: { kind: "dog", tricks: ["sit"] }, status: 201 },
  "a tuple, a bigint and null": {
    handler: "place",
    body: { at: [1, "a"], id: "12345678901234567890", note: null },
  },
  "a text body": { handler: "note", body: "a note", answer: { text: "a note" } },
  "a body of bytes": { handler: "bytes", body: new Blob(["abc"]), answer: { size: 3 } },
  "a returned error": {
    handler: "claim",
    query: { name: "Rex" },
    status: 409,
    answer: { taken: "Rex" },
  },
  "a thrown error": { handler: "find", path: { id: 1 }, status: 404, answer: { missing: true } },
  "a wrong value": {
    handler: "adopt",
    body: { kind: "cat", lives: 1.5 },
    status: 400,
    answer: { errors: [{ path: "lives" }] },
  },
  "no content": { handler: "remove", path: { id: 1 }, status: 204, answer: {} },
  "an empty answer": { handler: "maybe", answer: {} },
};
