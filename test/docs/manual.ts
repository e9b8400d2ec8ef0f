// Reads the manual's pages, their code blocks, and the `$ curl` lines in those.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY } from "../support/project.js";

export const read = (file: string) => readFileSync(join(REPOSITORY, file), "utf8");

export const PAGES = readdirSync(join(REPOSITORY, "docs"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".md"))
  .map((file) => `docs/${file}`);

/** A page's code blocks. `file` is the name in a comment on a block's first line. */
export function blocksOf(page: string) {
  const blocks = read(page).matchAll(/^(<!-- unchecked: .* -->\n+)?```(\w+)\n([^]*?)^```$/gm);
  return Array.from(blocks, ([, unchecked, language, text = ""]) => ({
    language,
    text,
    file: /^(?:\/\/|<!--) ([\w./-]+\.\w+)/.exec(text)?.[1],
    unchecked: unchecked !== undefined,
  }));
}

/** The `$ curl` lines of a block, each with the answer shown below it, in which `…` is any text. */
export function curlsOf(block: string) {
  return block
    .split("$ curl ")
    .slice(1)
    .map((exchange) => {
      const [command = "", ...lines] = exchange.trimEnd().split("\n");
      const flag = (name: string) => new RegExp(` ${name} '([^']*)'`).exec(command)?.[1];
      const [json, form, header] = [flag("--json"), flag("-d"), flag("-H")];
      const target = /localhost:8080([^\s"]*)/.exec(command)![1];
      const shown = lines
        .join("\n")
        .replace(/[^\w…]/g, "\\$&")
        .replaceAll("…", "[^]*");
      return {
        request: `${(json ?? form) ? "POST" : "GET"} ${target}`,
        options: {
          json: json && JSON.parse(json),
          form,
          headers: Object.fromEntries(header ? [header.split(": ")] : []),
        },
        answer: new RegExp(`^${shown}\n?$`),
      };
    });
}
