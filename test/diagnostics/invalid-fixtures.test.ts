// Each folder of fixtures/invalid is named after a diagnostic code, and holds source files that cause
// it, beside expected.txt with the full text. `npm run golden` writes that text. A folder with a
// base.json is compared with that by `premap diff`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { premapInProcess } from "../support/command.js";
import { Project, REPOSITORY } from "../support/project.js";

const INVALID = join(REPOSITORY, "fixtures/invalid");
const codes = readdirSync(INVALID);

function textsIn(folder: string) {
  return readdirSync(join(REPOSITORY, folder)).map((file) =>
    readFileSync(join(REPOSITORY, folder, file), "utf8"),
  );
}

test.each(codes)("%s", async (code) => {
  const inputs = readdirSync(join(INVALID, code)).filter((file) => file !== "expected.txt");
  const project = new Project(
    Object.fromEntries(
      inputs.map((file) => [
        file.endsWith(".ts") ? `src/${file}` : file,
        readFileSync(join(INVALID, code, file)),
      ]),
    ),
  );
  const { diagnostics } = inputs.includes("base.json")
    ? JSON.parse(
        (await premapInProcess(project.folder, "diff", "base.json", "--format", "json")).stdout,
      )
    : await project.check();
  const text = `${diagnostics.map((diagnostic) => diagnostic.text).join("\n\n")}\n`;

  await expect(text).toMatchFileSnapshot(join(INVALID, code, "expected.txt"));
  expect([...new Set(diagnostics.map((diagnostic) => diagnostic.code))]).toEqual([code]);
});

test("every code in the catalogue has a fixture and an entry in the docs", () => {
  const catalogue = textsIn("packages/generator/src/diagnostics/messages").join("\n");
  const used = new Set(Array.from(catalogue.matchAll(/\bcode: "([a-z-]+)"/g), ([, code]) => code));
  const documented = Array.from(
    textsIn("docs/diagnostics")
      .join("\n")
      .matchAll(/^#+ `?([a-z]+(?:-[a-z]+)+)`?$/gm),
    ([, code]) => code,
  );
  expect(codes).toEqual(expect.arrayContaining([...used]));
  expect(documented.sort()).toEqual(codes.toSorted());
});
