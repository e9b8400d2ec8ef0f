import { beforeAll, expect, test } from "vitest";
import { eventually, overPort, withCookies } from "../support/clients.js";
import { launch, PREMAP, succeed } from "../support/processes.js";
import { temporaryFolder } from "../support/project.js";
import { describeWith, freePort } from "../support/services.js";
import { CLINIC, LOGIN, startClinic } from "./clinic.js";

describeWith("redis-server", "REDIS_SERVER", (executable) => {
  let port, folder, redis, first, second;

  /** With a save point, Redis writes its data when it is stopped and reads it when it starts. */
  async function startRedis() {
    const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "3600", "1"];
    redis = launch(executable, args, { cwd: folder });
    await redis.printed(/ready to accept connections/i);
  }

  const start = () => startClinic(["--import", "tsx", "src/main.ts"], `redis://127.0.0.1:${port}`);

  beforeAll(async () => {
    // Redis has to come back on the same port, with the same data.
    [port, folder] = [await freePort(), temporaryFolder()];
    await Promise.all([
      startRedis(),
      succeed(process.execPath, [PREMAP, "generate"], { cwd: CLINIC }),
    ]);
    [first, second] = await Promise.all([start(), start()]);
  });

  test("a booking begun on a process that is then killed is finished on another", async () => {
    const onFirst = withCookies(overPort(first.port));
    const onSecond = withCookies(overPort(second.port), onFirst.jar);
    await onFirst("POST /login", { form: LOGIN });
    const begun = await onFirst("POST /pets/3/booking/reason", {
      form: { reason: "dental", notes: "Chews on the left only" },
    });
    expect(begun.headers.get("location")).toBe("/pets/3/booking/time");

    first.child.kill("SIGKILL");
    await first.ended;

    expect((await onSecond("/pets/3/booking/time")).text).toContain("Chews on the left only");
    const booked = await onSecond("POST /pets/3/booking/time", {
      form: { day: "2999-03-01", time: "14:00", room: "courtyard" },
    });
    expect(booked.headers.get("location")).toBe("/pets/3");
    const { text } = await onSecond("/pets/3");
    for (const part of [
      "The visit is booked.",
      "Dental care",
      "March 1, 2999 · 14:00 · Courtyard room",
      "Chews on the left only",
    ])
      expect(text).toContain(part);
    expect((await onSecond("/pets/3/booking/reason")).text).not.toContain("Chews");
  });

  test("while Redis is away only the routes that need a session fail, and then they recover", async () => {
    const send = withCookies(overPort(second.port));
    await send("POST /login", { form: LOGIN });
    await send("POST /pets/1/booking/reason", { form: { reason: "injury", notes: "A sore paw" } });
    const cookies = new Map(send.jar);

    redis.child.kill("SIGTERM");
    await redis.ended;

    expect((await send("/pets")).json).toMatchObject({
      status: 503,
      detail: "The session store is unavailable.",
    });
    const page = await send("/pets/1/booking/time", { headers: { accept: "text/html" } });
    expect(page.status).toBe(503);
    expect(page.text).toContain("We cannot reach your session");
    const newcomer = await overPort(second.port)("POST /login", { form: LOGIN });
    expect([newcomer.status, newcomer.headers.get("set-cookie")]).toEqual([503, null]);
    for (const path of ["/", "/login", "/api/pets/1", "/clinic.css"])
      expect([path, (await send(path)).status]).toEqual([path, 200]);

    const latecomer = withCookies(overPort((await start()).port), send.jar);
    expect((await latecomer("/pets")).status).toBe(503);

    await startRedis();

    for (const each of [send, latecomer]) {
      await eventually(async () => (await each("/pets")).status !== 503);
      expect((await each("/pets/1/booking/time")).text).toContain("A sore paw");
    }
    expect(send.jar).toEqual(cookies);
  });
});
