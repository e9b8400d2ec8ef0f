import { expect, test } from "vitest";
import { projectOf } from "../support/application.js";
import { succeed } from "../support/processes.js";

const SOURCE = `
  export class Note { text = ""; }
  @Controller() export class Pages {
    @GetMapping("/page") page(model: Model) { model.addAttribute("name", "Rex"); return "page"; }
    @PostMapping("/flash") flash(_attributes: RedirectAttributes) { return "redirect:/page"; }
  }
  @RestController() export class Api {
    @PostMapping("/notes") add(@RequestBody() note: Note) { return ResponseEntity.ok(note); }
    @PostMapping("/files") upload(@RequestParam() file: MultipartFile) { return file.size; }
    @GetMapping("/cookie") cookie() { return ResponseEntity.ok().cookie("a", "b").body("set"); }
  }`;

/** Prints, after each step, the libraries that the step has made Node load. */
const MAIN = `
  import { Session } from "node:inspector";
  import { staticResources } from "@premap/runtime/static";
  import { createRouter } from "./src/router.gen.ts";

  const loaded = new Set();
  const inspector = new Session();
  inspector.connect();
  inspector.on("Debugger.scriptParsed", ({ params }) => {
    const library = /node_modules\\/(?:@fastify\\/)?(busboy|send|cookie|eta|saxes)\\//.exec(params.url);
    if (library) loaded.add(library[1]);
  });
  inspector.post("Debugger.enable");

  const steps = {};
  function note(step) {
    steps[step] = [...loaded];
    loaded.clear();
  }
  const views = { render: (_, model) => model.name };
  const router = createRouter({ views, resources: staticResources("public") });
  async function send(step, path, init) {
    const response = await router.fetch(new Request("http://localhost" + path, init));
    if (!response.ok) throw new Error(step + ": " + (await response.text()));
    note(step);
  }
  const post = (type, body) => ({ method: "POST", headers: { "content-type": type }, body });
  const upload = new FormData();
  upload.append("file", new Blob(["abc"]));

  note("start");
  await send("view", "/page");
  await send("json", "/notes", post("application/json", '{"text":"a"}'));
  await send("form", "/notes", post("application/x-www-form-urlencoded", "text=a"));
  await send("xml", "/notes", post("application/xml", "<note><text>a</text></note>"));
  await send("upload", "/files", { method: "POST", body: upload });
  await send("file", "/a.txt");
  await send("cookie", "/cookie");
  await import("@premap/runtime/eta");
  note("eta");
  console.log(JSON.stringify(steps));`;

test("each library is loaded only when it is first needed", async () => {
  const project = projectOf(SOURCE, {}, { "public/a.txt": "a" });
  await project.generate();
  const main = await project.bundle(MAIN);
  expect(JSON.parse(await succeed(process.execPath, [main], { cwd: project.folder }))).toEqual({
    start: [],
    view: [],
    json: [],
    form: [],
    xml: ["saxes"],
    upload: ["busboy"],
    file: ["send"],
    cookie: ["cookie"],
    eta: ["eta"],
  });
});
