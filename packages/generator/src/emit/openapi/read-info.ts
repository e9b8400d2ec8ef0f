import { dirname, join } from "node:path";
import { UsageError } from "../../diagnostics/usage-error.js";
import { currentText } from "../../files/read-text.js";
import type { Schema } from "./json-schema.js";

/** The document's `info`, from the nearest package.json above a file. */
export function readInfo(file: string): Schema {
  const manifest = nearestManifest(dirname(file));
  const text = (key: string): string | undefined =>
    typeof manifest?.[key] === "string" ? manifest[key] || undefined : undefined;
  const license = text("license");
  return {
    title: text("name") ?? "API",
    version: text("version") ?? "0.0.0",
    description: text("description"),
    license: license && { name: license },
  };
}

function nearestManifest(folder: string): Schema | null {
  const path = join(folder, "package.json");
  const text = currentText(path);
  if (text === undefined)
    return dirname(folder) === folder ? null : nearestManifest(dirname(folder));
  try {
    return JSON.parse(text.replace(/^\ufeff/, "")) as Schema | null;
  } catch (error) {
    throw new UsageError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
}
