/** What the first files depend on. */
export interface Starter {
  /** The runtime's package. */
  readonly runtime: string;
  /** Whether decorators may sit on parameters, which standard ones may not. */
  readonly legacyDecorators: boolean;
  /** Whether the server's file is an ES module, and so may await at its top level. */
  readonly awaits: boolean;
  /** If not, the server's file asks for them: a new `types` list would hide the project's others. */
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
  return `import { GetMapping, ${legacyDecorators ? "" : "type "}PathVariable, RestController } from "${runtime}";

@RestController()
export class HelloController {
  @GetMapping("/hello/{name}")
  hello(${legacyDecorators ? "@PathVariable() name: string" : "name: PathVariable<string>"}): { message: string } {
    return { message: \`Hello, \${name}!\` };
  }
}
`;
}

export function serverText({ runtime, awaits, hasNodeTypes, router }: Starter): string {
  const announce = "console.log(`Try ${server.url}/hello/world`);";
  const start = awaits
    ? `const server = await serve(createRouter(), { port });\n${announce}`
    : `void serve(createRouter(), { port }).then((server) => {\n  ${announce}\n});`;
  const reference = hasNodeTypes ? "" : '/// <reference types="node" />\n';
  return `${reference}import { serve } from "${runtime}/node";
import { createRouter } from ${JSON.stringify(router)};

const port = Number(process.env["PORT"] ?? 8080);
${start}
`;
}
