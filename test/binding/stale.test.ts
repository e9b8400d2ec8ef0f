import { expect, test } from "vitest";
import { projectOf, withImports } from "../support/application.js";
import { typeErrors } from "../support/typecheck.js";

const SOURCE = `
  interface Tag { label: string }
  interface Pet { name: string; tags: Tag[]; parent?: Pet }
  export class Owner { city = ""; zip!: Int; describe() { return this.city; } }
  export enum Size { S = "s", L = "l" }
  @RestController export class Pets {
    @PostMapping("/{id}") add(id: Int, size: Size, @RequestBody() pet: Pet, @ModelAttribute() owner: Owner) { return [id, size, pet, owner].length; }
  }`;

test.each([
  ["a new required field", "name: string;", "name: string; age: Int;"],
  ["a new required field deep inside", "label: string", "label: string; color: string"],
  ["a field that became required", "parent?:", "parent:"],
  ["a new required field of a class", "zip!: Int;", "zip!: Int; street!: string;"],
  ["a changed field of a class", "zip!: Int;", "zip!: string;"],
  ["a changed parameter", "id: Int", "id: string"],
  ["an enum that became a number", "size: Size", "size: number"],
])("%s stops a stale router from compiling", async (_, before, after) => {
  const project = projectOf(SOURCE);
  await project.generate();
  expect(typeErrors(project)).toEqual([]);
  project.write({ "src/app.ts": withImports(SOURCE.replace(before, after)) });
  expect(typeErrors(project)).not.toEqual([]);
});
