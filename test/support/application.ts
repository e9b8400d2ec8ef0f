import * as runtime from "@premap/runtime";
import { type Adapter, connect } from "./clients.js";
import { type Files, Project } from "./project.js";

const TYPES =
  "Int Locale HandlerInterceptor HandlerMethod Converter HttpMessageConverter ViewResolver".split(
    " ",
  );

/** Puts an import of the runtime's names that a source uses in front of it. */
export function withImports(source: string) {
  const isUsed = (name: string) =>
    new RegExp(`\\b${name}\\b`).test(source) &&
    !new RegExp(`(class|interface|type|const) ${name}\\b`).test(source);
  const names = [
    ...Object.keys(runtime).filter(isUsed),
    ...TYPES.filter(isUsed).map((name) => `type ${name}`),
  ];
  return `import { ${names.join(", ")} } from "@premap/runtime";\n${source}`;
}

/** A project of one source file, `src/app.ts`, whose imports of the runtime are filled in. */
export function projectOf(source: string, config: object = {}, files: Files = {}) {
  return new Project({
    "src/app.ts": withImports(source),
    "premap.config.json": { prettier: false, ...config },
    ...files,
  });
}

/** Generates a router from one source file, and loads it with all that the file exports. */
export async function compileApplication(source: string, config: object = {}, files: Files = {}) {
  const project = projectOf(source, config, files);
  const { diagnostics } = await project.generate();
  const exports = await project.load("src/router.gen.ts", "src/app.ts");

  /** Makes a router and a way to send to it. What it logs goes to `errors`. */
  const start = async (adapter: Adapter = "fetch", options: object = {}) => {
    const errors: Error[] = [];
    const router: runtime.Router = exports.createRouter({
      onError: (error) => errors.push(error),
      ...options,
    });
    return { router, errors, send: await connect(router, adapter) };
  };
  return { project, diagnostics, exports, start };
}

export type CompiledApplication = Awaited<ReturnType<typeof compileApplication>>;

/** What the generator says of one source file. */
export async function diagnose(source: string, config: object = {}, files: Files = {}) {
  return (await projectOf(source, config, files).check()).diagnostics;
}
