// The program that runs the user's schemas. It is no part of the generator's own process: run-schemas.ts
// starts it from its text, so it can import nothing but Node's modules and what its job names.
import { appendFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { createJiti } from "jiti";

export interface Job {
  /** The path of jiti, which loads ES modules and CommonJS alike, and each from the other. */
  readonly loader: string;
  /** The JavaScript of the project's TypeScript files, by path. */
  readonly modules: Readonly<Record<string, string>>;
  readonly schemas: readonly Wanted[];
  /** The file that gets a line of JSON for each schema, in their order. */
  readonly answers: string;
}

export interface Wanted {
  /** A file's path or a package's name. */
  readonly module: string;
  /** The export, and the members to follow from it. */
  readonly path: readonly string[];
}

export type Answer =
  | { readonly rules: Readonly<Record<string, unknown>> }
  /** Its module threw. */
  | { readonly thrown: string }
  /** It was loaded, but gives no JSON Schema. */
  | { readonly refused: string };

interface StandardProperties {
  readonly vendor: string;
  readonly jsonSchema?: { input(options: object): Record<string, unknown> };
}

/**
 * By default a library gives up on a schema that has any part which JSON Schema cannot state, such as a
 * date or a refinement. With these options it leaves out that part alone, and the type still describes it.
 */
const LENIENT: Readonly<Record<string, object>> = {
  zod: { unrepresentable: "any" },
  valibot: { errorMode: "ignore" },
  arktype: { fallback: ({ base }: { base: unknown }): unknown => base },
};

function describe(schema: unknown): Answer {
  const { vendor, jsonSchema } = (schema as { "~standard": StandardProperties })["~standard"];
  if (jsonSchema === undefined)
    return { refused: `This schema of ${vendor} does not implement Standard JSON Schema.` };
  try {
    return {
      rules: jsonSchema.input({ target: "draft-2020-12", libraryOptions: LENIENT[vendor] }),
    };
  } catch (error) {
    return { refused: `${vendor} could not convert it: ${String(error)}` };
  }
}

/** A `bigint` may be among a schema's defaults or bounds. */
function toJson(answer: Answer): string {
  return JSON.stringify(answer, (_key, value: unknown) =>
    typeof value === "bigint" ? undefined : value,
  );
}

async function run({ loader, modules, schemas, answers }: Job): Promise<void> {
  const create = createRequire(loader)(loader) as typeof createJiti;
  const from = `${process.cwd()}/schemas.js`;
  const plain = create(from, { fsCache: false });
  const jiti = create(from, {
    fsCache: false,
    tryNative: false,
    transform(options) {
      const compiled = modules[(options.filename ?? "").replaceAll("\\", "/")];
      return {
        code: plain.transform(compiled ? { ...options, source: compiled, ts: false } : options),
      };
    },
  });
  for (const { module, path } of schemas) {
    let line: string;
    try {
      let value = await jiti.import(module);
      for (const name of path) value = (value as Record<string, unknown>)[name];
      line = toJson(describe(value));
    } catch (error) {
      line = toJson({ thrown: String(error) });
    }
    appendFileSync(answers, `${line}\n`);
  }
}

// What a module starts in the background, such as a connection to a database, may fail or may go on for
// ever. Neither is any concern of its schemas.
process.on("uncaughtException", () => {});
// The argument is taken away, since a module may read the command line as it loads.
const job = JSON.parse(readFileSync(process.argv.pop() as string, "utf8")) as Job;
void run(job).then(() => process.exit());
