// Faults in `@CrossOrigin`.

import type { Location } from "../../model/location.js";
import type { Diagnostic } from "../diagnostic.js";

export function credentialsForAnyOrigin(at: Location, id: string): Diagnostic {
  return {
    code: "unsafe-cross-origin",
    severity: "error",
    message: "allowCredentials needs named origins",
    labels: [{ at }],
    notes: ["With any origin allowed, every site could act as your signed-in users."],
    fixes: ['Name them: @CrossOrigin({ origins: "https://app.example", allowCredentials: true }).'],
    handlers: [id],
  };
}
