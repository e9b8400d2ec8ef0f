// Each folder of fixtures/golden is a small application, beside the files that premap generates from
// it. A change to the emitters shows there in review. `npm run golden` writes the files again.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { Project, REPOSITORY } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";

const GOLDEN = join(REPOSITORY, "fixtures/golden");
const OUTPUTS = ["src/router.gen.ts", "src/client.gen.ts", "openapi.gen.json"];

describe.each(readdirSync(GOLDEN))("%s", (name) => {
  const folder = join(GOLDEN, name);
  let project: Project;

  beforeAll(async () => {
    const sources = readdirSync(join(folder, "src")).map((file) => `src/${file}`);
    const inputs = ["premap.config.json", ...sources].filter((file) => !OUTPUTS.includes(file));
    project = new Project(
      Object.fromEntries(inputs.map((file) => [file, readFileSync(join(folder, file))])),
    );
    await project.generate();
  });

  test.each(OUTPUTS)("%s is as committed", async (file) => {
    await expect(project.read(file)).toMatchFileSnapshot(join(folder, file));
  });

  test("the application and its generated code compile", () => {
    expect(typeErrors(project)).toEqual([]);
    expect(typeErrors(project, /(?<!\.gen)\.ts$/, {})).toEqual([]);
  });
});
