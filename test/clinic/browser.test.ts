import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { overPort, withCookies } from "../support/clients.js";
import { REPOSITORY } from "../support/project.js";
import { LOGIN, startClinic } from "./clinic.js";
import { describeWith, OFFLINE_FLAGS } from "../support/services.js";

/** It would also break out of an attribute or a textarea, if it were not escaped. */
const SCRIPT = `"></textarea><script>alert(1)</script>`;

describeWith("chromium", "CHROMIUM", (executablePath) => {
  let browser: Browser, page: Page, clinic;
  const surprises: string[] = [];

  async function newPage(options: BrowserContextOptions) {
    const opened = await browser.newPage({ baseURL: clinic.url, ...options });
    opened.on("pageerror", (error) => surprises.push(error.message));
    opened.on("dialog", (dialog) => {
      surprises.push(`A script ran on ${opened.url()}`);
      void dialog.dismiss();
    });
    opened.on("response", (response) => {
      if (response.status() >= 400 && !response.request().isNavigationRequest())
        surprises.push(`${response.status()} for ${response.url()}`);
    });
    return opened;
  }

  /** Every link and button of the clinic leads to a new page. */
  async function press(text: string) {
    const target = page.locator("a, button").filter({ hasText: text });
    await Promise.all([page.waitForEvent("load"), target.click()]);
  }

  const path = () => new URL(page.url()).pathname;
  const texts = (selector: string) => page.locator(selector).allInnerTexts();
  const field = (label: string) => page.getByLabel(label, { exact: true });
  const errors = () => texts(".error:not(:empty)");
  const sessionCookie = async () => (await page.context().cookies())[0];

  async function signIn(password: string) {
    await field("Vet").check();
    await field("Password").fill(password);
    await press("Sign in");
  }

  async function upload(buffer: Buffer) {
    await page.setInputFiles("#file", { name: "photo.png", mimeType: "image/png", buffer });
    await press("Upload");
  }

  beforeAll(async () => {
    [clinic, browser] = await Promise.all([
      startClinic([join(REPOSITORY, "scripts/start.js")]),
      chromium.launch({ executablePath, args: OFFLINE_FLAGS }),
    ]);
    page = await newPage({ locale: "en-US" });
  });
  afterEach(() => {
    expect(surprises.splice(0)).toEqual([]);
    expect(clinic.output.stderr).not.toContain("Error");
  });
  afterAll(() => browser?.close());

  // One visit to the clinic: each test goes on from where the one before it ended.

  test("the patient list is behind a login", async () => {
    await page.goto("/");
    await press("Open the patient list");
    expect(path()).toBe("/login");
    expect(await sessionCookie()).toBeUndefined();

    await signIn("a guess");
    expect(await errors()).toEqual(["That is not the password."]);
    expect(await page.content()).not.toContain("a guess");

    await signIn(LOGIN.password);
    expect(path()).toBe("/pets");
    expect(await texts("nav .role")).toEqual(["Vet"]);
    expect(await sessionCookie()).toMatchObject({ httpOnly: true, sameSite: "Lax" });
  });

  test("search narrows the list, and a script in the query stays text", async () => {
    await field("Name").fill("IS");
    await press("Search");
    expect(await texts(".pet h2")).toEqual(["Biscuit", "Pistachio"]);

    await field("Species").selectOption("Bird");
    await press("Search");
    expect(await texts(".pet h2")).toEqual(["Pistachio"]);

    await field("Name").fill(SCRIPT);
    await press("Search");
    expect(await texts(".empty")).toEqual(["No patient matches this search."]);
    expect(await field("Name").inputValue()).toBe(SCRIPT);
  });

  test("a wrong form comes back with its errors and with what was typed", async () => {
    await press("Register a pet");
    await field("Name").fill(SCRIPT);
    await field("Weight in kg").fill("heavy");
    await field("Rabbit").check();
    await field("House number").fill("0");
    await press("Register");

    expect(await errors()).toEqual([
      "Give a number, such as 4.5.",
      "This cannot be blank.",
      "This must be at least 1.",
    ]);
    expect(await field("Name").inputValue()).toBe(SCRIPT);
    expect(await field("Weight in kg").inputValue()).toBe("heavy");
    expect(await field("House number").inputValue()).toBe("0");
    expect(await field("Rabbit").isChecked()).toBe(true);
  });

  test("the corrected form redirects to a flash message that shows once", async () => {
    await field("Weight in kg").fill("2.5");
    await field("Street").fill("Mühlenweg");
    await field("House number").fill("9");
    await press("Register");

    expect(path()).toBe("/pets/7");
    expect(await texts(".flash")).toEqual(["The pet is registered."]);
    expect(await texts(".profile .muted")).toEqual(["Rabbit · 2.5 kg\n9 Mühlenweg"]);
    await page.reload();
    expect(await texts(".flash")).toEqual([]);
  });

  test("a script that was stored stays text", async () => {
    expect(await texts("h1")).toEqual([SCRIPT]);
    expect(await page.locator("script").count()).toBe(0);
  });

  test("a photo is uploaded and shown, and other files are refused", async () => {
    await upload(Buffer.from(SCRIPT));
    expect(await texts(".flash")).toEqual(["That file is not a PNG or JPEG picture."]);
    await upload(Buffer.alloc(2 * 1024 * 1024 + 1));
    expect(await texts(".flash")).toEqual(["That picture is too large."]);

    const picture = readFileSync(join(REPOSITORY, "docs/clinic.png"));
    await upload(picture);
    expect(await texts(".flash")).toEqual(["The photo is saved."]);
    const width = await page.evaluate("document.querySelector('.portrait').naturalWidth");
    expect(width).toBe(picture.readUInt32BE(16));
  });

  test("a booking is kept in the session between its two steps, and no longer", async () => {
    await press("Book a visit");
    await field("Notes for the vet").fill("x".repeat(201));
    await press("Continue");
    expect(await errors()).toEqual(["Use at most 200 characters."]);
    await page.goto("/pets/7/booking/time");
    expect(await texts(".notes")).toEqual([""]);
    await press("Change");

    await field("Vaccination").check();
    await field("Notes for the vet").fill(SCRIPT);
    await press("Continue");
    await press("Change");
    expect(await field("Notes for the vet").inputValue()).toBe(SCRIPT);
    await press("Continue");

    await field("Day").fill("");
    await press("Book the visit");
    expect(await errors()).toEqual(["This is required."]);

    await field("Day").fill("2001-01-01");
    await field("14:00").check();
    await press("Book the visit");
    expect(await errors()).toEqual(["Choose tomorrow or a later day."]);
    expect(await field("Day").inputValue()).toBe("2001-01-01");

    await field("Day").fill("2999-03-01");
    await press("Book the visit");
    expect(await texts(".flash")).toEqual(["The visit is booked."]);
    expect(await texts(".visit > *")).toEqual([
      "Vaccination",
      "Friday, March 1, 2999 · 14:00 · Garden room",
      SCRIPT,
    ]);

    await press("Book a visit");
    expect(await field("Notes for the vet").inputValue()).toBe("");
    await press("Cancel");
    expect(path()).toBe("/pets/7");
  });

  test.each(["/pets/99", "/nowhere"])("%s has an error page", async (target) => {
    expect((await page.goto(target))?.status()).toBe(404);
    expect(await texts("h1")).toEqual(["This page has wandered off"]);
  });

  test("signing out ends the session, and signing in changes its id", async () => {
    await page.goto("/pets");
    await press("Sign out");
    expect(await texts(".flash")).toEqual(["You are signed out."]);
    await press("Patients");
    expect(path()).toBe("/login");

    const before = await sessionCookie();
    await signIn(LOGIN.password);
    expect((await sessionCookie())?.value).not.toBe(before!.value);
    await page.context().addCookies([before!]);
    await page.reload();
    expect(path()).toBe("/login");
  });

  test("a phone that asks for German gets German, validation included, and no page is too wide", async () => {
    page = await newPage({ locale: "de-CH", viewport: { width: 360, height: 700 } });
    await page.request.post("/login", { form: LOGIN });
    for (const target of [
      "/",
      "/pets",
      "/pets/7",
      "/pets/7/booking/time",
      "/pets/7/edit",
      "/pets/7/delete",
      "/pets/new",
    ]) {
      await page.goto(target);
      const width = await page.evaluate("document.documentElement.scrollWidth");
      expect([path(), width]).toEqual([target, 360]);
    }
    await press("Aufnehmen");
    expect(await page.getAttribute("html", "lang")).toBe("de");
    expect(await texts("#species-error")).toEqual(["Diese Angabe fehlt."]);
  });

  test("a chosen language outranks the browser's, on later pages too", async () => {
    await press("English");
    await press("Register");
    expect(await texts("#species-error")).toEqual(["This is required."]);
  });

  test("the API speaks JSON and XML, leaves households out, and guards changes", async () => {
    const xml =
      "<pet><name>Pebble</name><species>cat</species><weightKg>3</weightKg><household><street>Canal Street</street><number>2</number></household></pet>";
    const post = (password: string) =>
      page.request.post("/api/pets", {
        data: xml,
        headers: {
          "content-type": "application/xml",
          authorization: `Basic ${btoa(`vet:${password}`)}`,
        },
      });
    expect((await post("a guess")).status()).toBe(401);

    const created = await post(LOGIN.password);
    expect(created.status()).toBe(201);
    expect(await created.json()).toEqual({ id: 8, name: "Pebble", species: "cat", weightKg: 3 });
    const found = await page.request.get(created.headers()["location"]!, {
      headers: { accept: "application/xml" },
    });
    expect(await found.text()).toContain(
      "<Patient><id>8</id><name>Pebble</name><species>cat</species><weightKg>3</weightKg></Patient>",
    );
  });

  test("any origin may read the API, and a filter's headers are on every answer", async () => {
    const send = overPort(clinic.port);
    const read = await send("/api/pets/1", { headers: { origin: "https://app.example" } });
    expect(read.headers.get("access-control-allow-origin")).toBe("*");
    for (const target of ["/", "/clinic.css", "/nowhere"]) {
      expect((await send(target)).headers.get("content-security-policy")).toContain("'self'");
    }
  });

  test("the login leads back to the page that was asked for, also after a wrong password", async () => {
    page = await newPage({ locale: "en-US" });
    const asked = `${clinic.url}/pets?name={petId}+%26&species=cat`;
    await page.goto(asked);
    await signIn("a guess");
    await signIn(LOGIN.password);
    expect(path()).toBe("/pets");
    expect(await field("Name").inputValue()).toBe("{petId} &");
    expect(await field("Species").inputValue()).toBe("cat");
  });

  test("the login never leads to another site, or back to a POST", async () => {
    const send = overPort(clinic.port);
    for (const next of [
      "https://other.example/",
      "//other.example",
      "/\\other.example",
      "/\t/other.example",
      " //other.example",
      "/.//other.example",
      "javascript:alert(1)",
      "/pets\r\nX-Added: 1",
    ]) {
      const { status, headers } = await send("POST /login", { form: { ...LOGIN, next } });
      const { origin } = new URL(headers.get("location")!, clinic.url);
      expect([status, origin], next).toEqual([302, clinic.url]);
    }
    expect((await send(`/login?next=${encodeURIComponent(SCRIPT)}`)).text).not.toContain(
      "<script>",
    );
    expect((await send("POST /pets/1/delete")).headers.get("location")).toBe("/login");
  });

  test("an edit starts from what is stored, and a wrong one changes nothing", async () => {
    await page.goto("/pets/1");
    await press("Edit");
    expect(await field("Street").inputValue()).toBe("Orchard Lane");
    expect(await field("Dog").isChecked()).toBe(true);
    await field("Name").fill("Crumpet");
    await field("Weight in kg").fill("500");
    await press("Save");
    expect(await errors()).toEqual(["This must be at most 120."]);
    expect(await (await page.request.get("/api/pets/1")).json()).toMatchObject({ name: "Biscuit" });

    await field("Weight in kg").fill("15");
    await press("Save");
    expect([path(), await texts("h1")]).toEqual(["/pets/1", ["Crumpet"]]);
    expect(await texts(".profile .muted")).toEqual(["Dog · 15 kg\n12 Orchard Lane"]);
  });

  test("only a vet deletes a pet, which frees its visit's room and not its number", async () => {
    const nurse = withCookies(overPort(clinic.port));
    await nurse("POST /login", { form: { ...LOGIN, role: "nurse" } });
    const book = () =>
      nurse("POST /pets/2/booking/time", {
        form: { day: "2999-03-01", time: "14:00", room: "garden" },
      });
    expect((await book()).text).toContain("The room is taken");
    expect((await nurse("/pets/7")).text).not.toContain("/delete");
    expect((await nurse("POST /pets/7/delete")).status).toBe(403);

    await page.goto("/pets/7");
    await press("Delete");
    expect(await texts("h1")).toEqual([`Delete ${SCRIPT}?`]);
    await press("Delete");
    expect([path(), await texts(".flash")]).toEqual(["/pets", ["The pet is deleted."]]);
    for (const target of ["/pets/7", "/pets/7/photo", "/pets/7/edit"]) {
      expect((await nurse(target)).status).toBe(404);
    }
    expect((await book()).headers.get("location")).toBe("/pets/2");

    const form = "name=Fig&species=cat&weightKg=3&household.street=Mill+Lane&household.number=1";
    expect((await nurse("POST /pets/new", { form })).headers.get("location")).toBe("/pets/9");
  });
});
