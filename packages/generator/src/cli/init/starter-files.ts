/** The facts about a project that the text of its first controller and server depends on. */
export interface Starter {
  /** The runtime's package. */
  readonly runtime: string;
  /** Whether decorators may sit on parameters, which standard ones may not. */
  readonly legacyDecorators: boolean;
  /** Whether the server's file is an ES module, and so may await at its top level. */
  readonly hasTopLevelAwait: boolean;
  /**
   * Whether the tsconfig names Node's types. If it does not, the server's file refers to them
   * itself, because adding a `types` list would hide the project's other typings.
   */
  readonly hasNodeTypes: boolean;
  /** How the server's file imports the router. */
  readonly router: string;
}

export const TSCONFIG = `{
  "compilerOptions": {
    "target": "ES2022",
    "module": "NodeNext",
    "types": ["node"],
    "strict": true,
    "skipLibCheck": true,
    // Lets decorators sit on parameters.
    "experimentalDecorators": true,
    "rootDir": "src",
    "outDir": "dist"
  },
  "include": ["src"]
}
`;

export function controllerText({ runtime, legacyDecorators }: Starter): string {
  const pathVariable = legacyDecorators ? "PathVariable" : "type PathVariable";
  const parameter = legacyDecorators
    ? "@PathVariable() name: string"
    : "name: PathVariable<string>";
  return `import { GetMapping, ${pathVariable}, RestController } from "${runtime}";

@RestController()
export class HelloController {
  @GetMapping("/hello/{name}")
  hello(${parameter}): { message: string } {
    return { message: \`Hello, \${name}!\` };
  }
}
`;
}

export function serverText({ runtime, hasTopLevelAwait, hasNodeTypes, router }: Starter): string {
  const announce = "console.log(`Try ${server.url}/hello/world`);";
  const start = hasTopLevelAwait
    ? `const server = await serve(router, { port });\n${announce}`
    : `void serve(router, { port }).then((server) => {\n  ${announce}\n});`;
  const reference = hasNodeTypes ? "" : '/// <reference types="node" />\n';
  return `${reference}import { serve } from "${runtime}/node";
import { createRouter } from ${JSON.stringify(router)};

const port = Number(process.env["PORT"] ?? 8080);
const router = createRouter({ strictPaths: true });
${start}
`;
}
