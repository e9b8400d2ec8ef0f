import { dirname, resolve } from "node:path";
import { LAYERS } from "./layers.js";

/** For `packages/runtime/src/http/errors.ts`, that is the package `runtime` and the layer `http`. */
function placeOf(file) {
  const [, name, path] = /.*\/packages\/(\w+)\/src\/(.*)/.exec(file.replaceAll("\\", "/")) ?? [];
  if (path === undefined) return undefined;
  return { name, layer: path.includes("/") ? dirname(path) : path.replace(/\.js$/, ".ts") };
}

/** An ESLint rule: a file imports only from its own folder, and from those below it in LAYERS. */
export const importDownward = {
  meta: {
    type: "problem",
    messages: {
      upward:
        "{{from}} may not import from {{to}}, which is above it in scripts/lint/layers.js. " +
        "Move the code down, or declare an interface for it here.",
      unlisted: "Give {{layer}} a place in scripts/lint/layers.js.",
    },
  },
  create(context) {
    const { name, layer } = placeOf(context.filename);
    const order = LAYERS[name];
    if (!order.includes(layer))
      return {
        Program: (node) => context.report({ node, messageId: "unlisted", data: { layer } }),
      };

    const check = ({ source }) => {
      if (typeof source?.value !== "string" || !source.value.startsWith(".")) return;
      const to = placeOf(resolve(dirname(context.filename), source.value))?.layer;
      if (order.slice(0, order.indexOf(layer)).includes(to))
        context.report({ node: source, messageId: "upward", data: { from: layer, to } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
