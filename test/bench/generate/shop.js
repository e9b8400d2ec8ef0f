// A project as people have them: 26 routes over Drizzle and zod, and in the same tsconfig its tests,
// its tracing and its test runner's settings. Release 0.1.0 can build it too.
import { COMPILER_OPTIONS } from "../support/projects.js";

const RESOURCES = ["Customer", "Product", "Order", "Invoice", "Review"];

const tableOf = (name) => `${name.toLowerCase()}s`;

const schemaOf = (name) => `export const ${tableOf(name)} = pgTable("${tableOf(name)}", {
  id: serial().primaryKey(),
  title: text().notNull(),
  rankOf${name}: integer().notNull(),
  active: boolean().notNull().default(true),
  note: text(),
  createdAt: timestamp().notNull().defaultNow(),
});`;

const repositoryOf = (name, table) => `import { Repository } from "@premap/runtime";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { database } from "../database.js";
import { ${table} } from "../schema.js";

export const ${name}Rules = z.object({ title: z.string().min(1), rankOf${name}: z.int() });
export type New${name} = Pick<${name}, "title" | "rankOf${name}">;
export type ${name} = typeof ${table}.$inferSelect;

@Repository()
export class ${name}Repository {
  async list(limit: number): Promise<${name}[]> {
    return database.select().from(${table}).limit(limit);
  }

  async find(id: number): Promise<${name} | undefined> {
    return (await database.select().from(${table}).where(eq(${table}.id, id)))[0];
  }

  async add(row: New${name}): Promise<${name}> {
    return (await database.insert(${table}).values(row).returning())[0]!;
  }

  async change(id: number, row: New${name}): Promise<${name} | undefined> {
    return (await database.update(${table}).set(row).where(eq(${table}.id, id)).returning())[0];
  }

  async remove(id: number): Promise<void> {
    await database.delete(${table}).where(eq(${table}.id, id));
  }
}
`;

const controllerOf = (name, table) => `import { DeleteMapping, GetMapping, type Int, PathVariable,
  PostMapping, PutMapping, RequestBody, RequestMapping, RequestParam, RestController } from "@premap/runtime";
import { type New${name}, ${name}Repository, ${name}Rules } from "./repository.js";

@RestController()
@RequestMapping("/${table}")
export class ${name}Controller {
  constructor(private readonly ${table}: ${name}Repository) {}

  @GetMapping()
  list(@RequestParam() limit: Int = 20) {
    return this.${table}.list(limit);
  }

  @GetMapping("/{id}")
  find(@PathVariable() id: Int) {
    return this.${table}.find(id);
  }

  @PostMapping()
  add(@RequestBody() body: New${name}) {
    return this.${table}.add(${name}Rules.parse(body));
  }

  @PutMapping("/{id}")
  change(@PathVariable() id: Int, @RequestBody() body: New${name}) {
    return this.${table}.change(id, ${name}Rules.parse(body));
  }

  @DeleteMapping("/{id}")
  remove(@PathVariable() id: Int) {
    return this.${table}.remove(id);
  }
}
`;

const testOf = (table) => `import fc from "fast-check";
import { expect, test } from "vitest";
import { createRouter } from "../src/router.gen.js";

test("finds one of the ${table} by any id", () => {
  const { match } = createRouter();
  fc.assert(fc.property(fc.nat(), (id) => void expect(match("GET", \`/${table}/\${id}\`)).toBeDefined()));
});
`;

export const SHOP_FILES = {
  "tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
  "vitest.config.ts": `import { defineConfig } from "vitest/config";
export default defineConfig({ test: { include: ["test/*.test.ts"] } });`,
  "src/schema.ts": `import { boolean, integer, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";
${RESOURCES.map(schemaOf).join("\n")}`,
  "src/database.ts": `import { drizzle } from "drizzle-orm/node-postgres";
export const database = drizzle("postgres://localhost/shop");`,
  "src/tracing.ts": `import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
new NodeTracerProvider().register();`,
  "src/main.ts": `import "./tracing.js";
import { serve } from "@premap/runtime/node";
import { createRouter } from "./router.gen.js";
await serve(createRouter());`,
  "src/health.ts": `import { GetMapping, RestController } from "@premap/runtime";
@RestController()
export class HealthController {
  @GetMapping("/health")
  check() {
    return { up: true };
  }
}`,
  ...Object.fromEntries(
    RESOURCES.flatMap((name) => {
      const table = tableOf(name);
      return [
        [`src/${table}/repository.ts`, repositoryOf(name, table)],
        [`src/${table}/controller.ts`, controllerOf(name, table)],
        [`test/${table}.test.ts`, testOf(table)],
      ];
    }),
  ),
};

/** A router has these only if the generator has understood the types of Drizzle and zod. */
export const SHOP_WORDS = ["createdAt", ...RESOURCES.map((name) => `rankOf${name}`)];
