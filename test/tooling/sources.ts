/** A controller with one route, whose path is an expression. `imports` go above it. */
export function controller(name: string, path: string, imports = "") {
  return `import { GetMapping, RestController } from "@premap/runtime";
${imports}
@RestController()
export class ${name} {
  @GetMapping(${path})
  get(): string { return "${name}"; }
}
`;
}
