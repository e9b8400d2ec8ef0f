import { expect, test } from "vitest";
import { build } from "esbuild";
import { projectOf } from "../support/application.js";
import { succeed } from "../support/processes.js";

/** Whether a bundler has to read the XML parser for an application with this one method. */
async function reachesParser(method: string) {
  const project = projectOf(`@RestController() export class C { ${method} }`);
  await project.generate();
  const { metafile } = await build({
    entryPoints: [project.path("src/router.gen.ts")],
    outdir: project.path("out"),
    bundle: true,
    splitting: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs).some((input) => input.includes("saxes"));
}

test("only a router that reads a body brings the libraries for that into a bundle", async () => {
  expect(await reachesParser('@GetMapping("/{id}") find(id: Int) { return { id }; }')).toBe(false);
  expect(await reachesParser("@PostMapping() add(@RequestBody() ids: Int[]) {}")).toBe(true);
});

test("an ES module that esbuild bundled whole reads uploads and serves static files", async () => {
  const project = projectOf(
    `@RestController() export class C {
      @PostMapping("/up") up(file: MultipartFile) { return { size: file.size }; }
    }`,
    {},
    {
      "public/note.txt": "Hello",
      "main.ts": `import { staticResources } from "@premap/runtime/static";
        import { createRouter } from "./src/router.gen.js";
        const router = createRouter({ resources: staticResources("public") });
        const body = new FormData();
        body.set("file", new Blob(["abc"]), "a.txt");
        const answers = await Promise.all([
          router.fetch(new Request("http://localhost/up", { method: "POST", body })),
          router.fetch(new Request("http://localhost/note.txt")),
        ]);
        for (const answer of answers) console.log(await answer.text());
        console.log("require" in globalThis);`,
    },
  );
  await project.generate();
  await build({
    entryPoints: [project.path("main.ts")],
    outfile: project.path("main.mjs"),
    bundle: true,
    format: "esm",
    platform: "node",
  });
  const printed = await succeed(process.execPath, ["main.mjs"], { cwd: project.folder });
  expect(printed).toBe('{"size":3}\nHello\nfalse\n');
});
