// Follows the README and then the tutorial: a code block that starts with a file's name is saved,
// and each `$ curl` line is sent to the application as it stands, and must give the answer shown.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { overPort } from "../support/clients.js";
import { launch, succeed } from "../support/processes.js";
import { Project, REPOSITORY } from "../support/project.js";
import { typeErrors } from "../support/typecheck.js";
import { blocksOf, curlsOf, PAGES, read } from "./manual.js";

async function replay(project: Project, session: string) {
  await project.generate();
  expect(typeErrors(project, /\.ts$/, {})).toEqual([]);
  // Only the port differs from what the reader runs.
  project.write({
    "served/main.ts": project
      .read("src/main.ts")
      .replace("./router", "../src/router")
      .replace(
        /(?:const server = )?await serve\((.*), \{ port(?:: 8080)? \}\);/,
        'const server = await serve($1, { port: 0, host: "127.0.0.1" }); console.log(server.port);',
      ),
  });
  const server = launch(process.execPath, [await project.bundle('import "./served/main.ts";')], {
    cwd: project.folder,
  });
  const send = overPort(Number(await server.printed(/\d+/)));

  for (const { request, options, answer } of curlsOf(session)) {
    expect((await send(request, options)).text).toMatch(answer);
  }
  server.child.kill();
}

test("the README and the tutorial work as they are written", async () => {
  const project = new Project({});
  let sessions = 0;
  for (const { language, text } of [...blocksOf("README.md"), ...blocksOf("docs/tutorial.md")]) {
    const [, file, refused] = /^(?:\/\/|<!--) ([\w./-]+)( \(refused\))?/.exec(text) ?? [];
    if (language === "ts") expect(file).toBeDefined();
    if (file) project.write({ [file]: text });
    if (refused)
      expect((await project.check()).diagnostics).toMatchObject([
        { code: "ambiguous-mapping", example: { target: "/api/pets/1" } },
      ]);
    if (language === "console") await replay(project, text).then(() => sessions++);
  }
  expect(sessions).toBeGreaterThan(4);

  expect((await project.generate()).diagnostics).toEqual([]);
  expect(typeErrors(project, /\.ts$/, {})).toEqual([]);
  expect(
    await succeed(process.execPath, [
      "--test-reporter=tap",
      await project.bundle('import "./src/pets.test.ts";'),
    ]),
  ).toContain("# pass 1");
});

test.each(["ambiguous-mapping", "unguarded-mapping"])("the README's %s is a real one", (code) => {
  const shown = blocksOf("README.md").find(({ text }) => text.startsWith(`error[${code}]`))!;
  expect(read(`fixtures/invalid/${code}/expected.txt`)).toContain(shown.text);
});

test("every link within the manual leads somewhere", () => {
  const pages = ["README.md", "CONTRIBUTING.md", ...PAGES];
  const anchorsOf = (page: string) =>
    Array.from(read(page).matchAll(/^#+ (.*)$/gm), ([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]*))?\)/g)).flatMap(
      ([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return existsSync(join(REPOSITORY, target)) &&
          (!anchor || anchorsOf(target).includes(anchor))
          ? []
          : `${page}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});

test("the README's table has every page of the manual", () => {
  const readme = read("README.md");
  const topLevel = PAGES.filter((page) => dirname(page) === "docs");
  expect(topLevel.filter((page) => !readme.includes(`](${page})`))).toEqual([]);
});

test.each(["docs/architecture.md", "CONTRIBUTING.md"])("each path that %s names exists", (page) => {
  const sources = ["generator", "runtime"].flatMap((name) =>
    readdirSync(join(REPOSITORY, "packages", name, "src"), {
      recursive: true,
      encoding: "utf8",
    }).map((file) => `/${name}/${file}`),
  );
  // A page leaves out the folders that its context gives, so a path has only to end a source's.
  const exists = (path: string) =>
    sources.some((source) => source.endsWith(`/${path}`)) || existsSync(join(REPOSITORY, path));
  const paths = Array.from(
    read(page).matchAll(/`([a-z]+(?:\/[\w.-]+)+)\/?`/g),
    ([, path]) => path!,
  ).filter((path) => !/^(text|image|application)\//.test(path));
  expect(paths.length).toBeGreaterThan(10);
  expect(paths.filter((path) => !exists(path))).toEqual([]);
});
