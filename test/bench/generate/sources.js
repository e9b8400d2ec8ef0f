// One project in two dialects. Each resource has a controller of ten handlers and five types.
// Each controller imports zod, so a generator has a library's typings to load, as it usually does.
import { resourcesOf, verbOf } from "../support/rest-table.js";

export const PREMAP_DIALECT = {
  imports: `import { DeleteMapping, GetMapping, PathVariable, PostMapping, PutMapping, RequestBody,
  RequestMapping, RequestParam, RestController } from "@premap/runtime";`,
  controller: (base) => `@RestController()\n@RequestMapping("${base}")`,
  mapping: (route) => `@${verbOf(route)}Mapping("${route.tail}")`,
  path: "@PathVariable()",
  query: "@RequestParam()",
  body: "@RequestBody()",
};

export const TSOA_DIALECT = {
  imports: `import { Body, Delete, Get, Path, Post, Put, Query, Route } from "tsoa";`,
  controller: (base) => `@Route("${base}")`,
  mapping: (route) => `@${verbOf(route)}("${route.tail}")`,
  path: "@Path()",
  query: "@Query()",
  body: "@Body()",
};

/** Every type has a property of its own, so that no two can share a validator. */
const typesOf = (name) => `export interface ${name}Owner {
  id: number;
  /** @maxLength 200 */
  email: string;
  roleIn${name}: "viewer" | "editor" | "admin";
}

export interface New${name} {
  /** @minLength 1 */
  title: string;
  /** @minimum 0 */
  rankIn${name}: number;
  tags: string[];
  owner: ${name}Owner;
  note?: string;
}

export interface ${name} extends New${name} {
  id: number;
  createdAt: Date;
}

export interface ${name}Comment {
  text: string;
  author: ${name}Owner;
  pinnedIn${name}?: boolean;
}

export interface ${name}Page {
  items: ${name}[];
  totalOf${name}: number;
  next?: string;
}
`;

/** Each action's parameters after its path variables, and its result. */
function signaturesOf(name, { query, body }) {
  return {
    list: [[`${query} limit?: number`, `${query} after?: string`], `${name}Page`],
    create: [[`${body} body: New${name}`], name],
    search: [[`${query} text: string`], `${name}Page`],
    find: [[`${query} verbose?: boolean`], name],
    replace: [[`${body} body: New${name}`], name],
    remove: [[], "void"],
    comments: [[`${query} limit?: number`], `${name}Comment[]`],
    comment: [[`${body} body: ${name}Comment`], `${name}Comment`],
    findComment: [[], `${name}Comment`],
    diff: [[], "string[]"],
  };
}

function controllerOf({ name, base, routes }, dialect) {
  const signatures = signaturesOf(name, dialect);
  const methods = routes.map((route) => {
    const [others, result] = signatures[route.action];
    const variables = route.variables.map((variable) => `${dialect.path} ${variable}: number`);
    return `  ${dialect.mapping(route)}
  async ${route.action}(${[...variables, ...others].join(", ")}): Promise<${result}> {
    return load(Key.parse("${route.handler}"));
  }`;
  });
  return `${dialect.imports}
import { z } from "zod";
import { load } from "../load.js";
import type { ${name}, ${name}Comment, ${name}Page, New${name} } from "../types/${name}.js";

const Key = z.string().min(1);

${dialect.controller(base)}
export class ${name}Controller {
${methods.join("\n\n")}
}
`;
}

export function sourcesOf(handlers, dialect) {
  const files = resourcesOf(handlers).flatMap((resource) => [
    [`src/controllers/${resource.name}.ts`, controllerOf(resource, dialect)],
    [`src/types/${resource.name}.ts`, typesOf(resource.name)],
  ]);
  return {
    "src/load.ts": "export const load = <T>(key: string): T => ({ key }) as T;\n",
    ...Object.fromEntries(files),
  };
}
