import { join } from "node:path";
import { launch } from "../support/processes.js";
import { REPOSITORY } from "../support/project.js";

// Test files generate in place, side by side. That is safe because each writes the same bytes,
// and the generator replaces its output atomically.
export const CLINIC = join(REPOSITORY, "fixtures/clinic");

export const LOGIN = { role: "vet", password: "wagging-tail" };

/** Starts a process of the clinic on a free port, with the given arguments to Node. */
export async function startClinic(args: string[], redisUrl = "") {
  const clinic = launch(process.execPath, args, {
    cwd: CLINIC,
    env: { PORT: "0", REDIS_URL: redisUrl },
  });
  const [url, port] = await clinic.printed(/http:\/\/127\.0\.0\.1:(\d+)(?=\s)/);
  return { ...clinic, url, port: Number(port) };
}
