// Shows premap at work on the example application, and fails if any step goes otherwise.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";

const root = join(import.meta.dirname, "..");
const SHOWN_HEADERS = ["content-type", "location", "allow"];

function heading(text) {
  console.log(`\n== ${text}\n`);
}

/** Runs the command line in a folder of fixtures/, and checks how it ends and what it says. */
function premap(folder, command, expectedStatus, expectedText) {
  console.log(`fixtures/${folder}$ premap ${command}`);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, "packages/generator/bin/premap.js"), command],
    { cwd: join(root, "fixtures", folder), encoding: "utf8" },
  );
  console.log(stdout + stderr);
  assert.equal(status, expectedStatus, `premap ${command} exited with ${status}`);
  assert.match(stdout + stderr, expectedText);
}

async function addressOf(clinic) {
  for await (const line of createInterface({ input: clinic.stdout })) {
    console.log(line);
    const [url] = /http:\/\/\S+/.exec(line) ?? [];
    if (url !== undefined) return url;
  }
  throw new Error("The clinic ended before it was listening.");
}

/** Gives a function that sends a request, prints the exchange, and checks the answer. */
function clientOf(url) {
  let cookie = "";
  return async (line, { headers = {}, body }, expectedStatus, expectedText) => {
    const [method, target] = line.split(" ");
    const response = await fetch(url + target, {
      method,
      headers: { ...headers, cookie },
      body,
      redirect: "manual",
      signal: AbortSignal.timeout(30_000),
    });
    cookie = response.headers.get("set-cookie")?.split(";")[0] ?? cookie;
    const text = await response.text();
    const isPage = response.headers.get("content-type")?.startsWith("text/html");
    const answer = [
      `${response.status} ${response.statusText}`,
      ...SHOWN_HEADERS.filter((name) => response.headers.has(name)).map(
        (name) => `${name}: ${response.headers.get(name)}`,
      ),
      // Of a page, only its heading and its messages.
      ...(isPage ? text.match(/<(h1|p class="(error|flash)").*?>[^<\n]+<\/\w+>/g) : [text]),
    ].filter(Boolean);
    const request = [line, ...Object.entries(headers).map((pair) => pair.join(": ")), body];

    console.log();
    for (const part of request.filter(Boolean)) console.log(`> ${part}`);
    for (const part of answer) console.log(`< ${part}`);
    assert.equal(response.status, expectedStatus, `${line} was answered with ${response.status}`);
    assert.match(answer.join("\n"), expectedText);
  };
}

async function showRequests(send) {
  const form = (fields) => ({ body: new URLSearchParams(fields) });
  const pet = {
    name: "Pretzel",
    species: "dog",
    weightKg: "8.5",
    "household.street": "Canal Street",
    "household.number": "7",
  };

  await send("GET /api/pets?species=rabbit", {}, 200, /"name":"Turnip"/);
  await send("GET /api/pets/1", { headers: { accept: "application/xml" } }, 200, /<name>Biscuit</);
  await send("GET /api/pets/first", {}, 400, /"expected":"an integer"/);
  await send("DELETE /api/pets/1", {}, 405, /allow: GET/);
  await send("GET /pets", {}, 302, /location: \/login/);
  await send(
    "POST /login",
    form({ role: "vet", password: "wagging-tail" }),
    302,
    /location: \/pets/,
  );
  await send("POST /pets/new", form({ ...pet, weightKg: "heavy" }), 200, /Give a number/);
  await send("POST /pets/new", form(pet), 302, /location: \/pets\/7/);
  await send("GET /pets/7", { headers: { "accept-language": "de" } }, 200, /ist aufgenommen/);
}

heading("The controllers of fixtures/clinic become a router");
premap("clinic", "generate", 0, /router\.gen\.ts/);
premap("clinic", "routes", 0, /PetController\.show/);

heading("The router answers requests");
const clinic = spawn(process.execPath, ["--import", "tsx", "src/main.ts"], {
  cwd: join(root, "fixtures/clinic"),
  env: { ...process.env, PORT: "0", REDIS_URL: "" },
  stdio: ["ignore", "pipe", "inherit"],
});
const ended = once(clinic, "exit");
try {
  await showRequests(clientOf(await addressOf(clinic)));
} finally {
  clinic.kill();
  await ended;
}

heading("Mappings that tie are refused before anything runs");
premap("conflict", "generate", 1, /ambiguous-mapping/);

console.log("Every step did what it should. `npm start` serves the clinic for a browser.");
