import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function noticeOf(library) {
  const { name, version, license } = JSON.parse(
    readFileSync(join(library, "package.json"), "utf8"),
  );
  // A library may hold others' code, with its own licence, in a folder.
  const texts = readdirSync(library, { recursive: true })
    .filter((file) => /(^|[\\/])licen[cs]e[^\\/]*$/i.test(file) && !file.includes("node_modules"))
    .sort()
    .map((file) => readFileSync(join(library, file), "utf8").trim());
  if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence to go with it.`);
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** Writes the licences of the libraries among a bundle's inputs. */
export function writeNotices(folder, inputs) {
  const libraries = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
  );
  if (libraries.size === 0) return;
  const notices = [...libraries].map((library) => noticeOf(join(folder, library))).sort();
  writeFileSync(join(folder, "dist/NOTICES.txt"), `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
}
