import type { Located } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

export function invalidVersion({ value, at }: Located<string>): Diagnostic {
  return {
    code: "invalid-version",
    severity: "error",
    message: `${JSON.stringify(value)} is not an API version`,
    labels: [{ at }],
    fixes: [
      'Write up to three numbers with dots between them, such as "1.2". "1.2+" takes later versions too.',
    ],
  };
}

export function missingVersioning({ value, at }: Located<string>): Diagnostic {
  return {
    code: "missing-versioning",
    severity: "error",
    message: `This mapping has the version ${JSON.stringify(value)}, but the router does not know where requests send theirs`,
    labels: [{ at }],
    fixes: ['Add "versioning": { "header": "API-Version" } to premap.config.json.'],
  };
}
