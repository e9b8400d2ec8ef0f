import { expect, test } from "vitest";
import { build } from "esbuild";
import { projectOf } from "../support/application.js";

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
