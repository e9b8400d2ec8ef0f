// What exists only once Conduit has been generated. Vite looks for a module's imports as it loads
// that module, even dynamic ones, so these cannot stand in the file that runs the generator.
export { createApp } from "../../fixtures/conduit/src/app.js";
export { createClient, ProblemError } from "../../fixtures/conduit/src/client.gen.js";
