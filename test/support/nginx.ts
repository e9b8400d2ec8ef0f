// Runs the real nginx on loopback:
//
//   describeWithNginx(() => {
//     test("…", async () => {
//       const { port } = await startNginx(proxyTo(await listen(router), "proxy_buffering off;"));
//       await overPort(port)("/pets");
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { eventually } from "./clients.js";
import { onCleanUp, temporaryFolder } from "./project.js";
import { describeWith, findProgram, freePort } from "./services.js";

/** Declares tests that need nginx. */
export function describeWithNginx(declare: () => void) {
  describeWith("nginx", "NGINX", () => declare());
}

/** A server that passes everything to one port, with nginx's defaults and the directives given. */
export function proxyTo(upstream: number, directives = "") {
  return (port: number) => `server {
    listen 127.0.0.1:${port};
    location / { proxy_pass http://127.0.0.1:${upstream}; ${directives} }
  }`;
}

/**
 * Starts nginx, which is ended with the test file. `configure` gives the inside of the `http` block,
 * in which relative paths, as in `proxy_cache_path cache keys_zone=all:1m;`, lie in a temporary folder.
 */
export async function startNginx(configure: (port: number) => string) {
  const folder = temporaryFolder();
  const port = await freePort();
  const temporaryPaths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((name) => `${name}_temp_path ${name};`)
    .join("\n");
  // As one process, it keeps the test's user, and leaves no worker behind.
  const configuration = `daemon off; master_process off; pid nginx.pid; error_log stderr;
    ${process.getuid?.() === 0 ? "user root;" : ""}
    events {}
    http { access_log off; ${temporaryPaths}\n${configure(port)}\n}`;
  writeFileSync(join(folder, "nginx.conf"), configuration);

  const program = findProgram("nginx", "NGINX") ?? "nginx";
  const child = spawn(program, ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  let log = "";
  child.stderr.on("data", (chunk) => (log += chunk));
  let hasEnded = false;
  const ended = once(child, "close").then(() => (hasEnded = true));
  onCleanUp(() => {
    child.kill("SIGKILL");
    return ended;
  });

  // It writes its process id once it is listening.
  await eventually(() => hasEnded || existsSync(join(folder, "nginx.pid")), "nginx is listening");
  if (hasEnded) throw new Error(`nginx did not start:\n${log}`);
  return { port, url: `http://127.0.0.1:${port}`, errorLog: () => log };
}
