// Calls the RealWorld example through its typed client, with no socket. The tests share one database
// in memory. To run them on Postgres, name an empty database in CONDUIT_DATABASE_URL.
import { join } from "node:path";
import { generate } from "@premap/generator";
import { SignJWT } from "jose";
import { chromium } from "playwright-core";
import { afterAll, describe, expect, test } from "vitest";
import { readConfig } from "../../fixtures/conduit/src/config.js";
import { createLogger } from "../../fixtures/conduit/src/logging.js";
import { listen, overFetch } from "../support/clients.js";
import { REPOSITORY } from "../support/project.js";
import { describeWith, OFFLINE_FLAGS } from "../support/services.js";

const { diagnostics } = await generate({ cwd: join(REPOSITORY, "fixtures/conduit") });
const { createApp, createClient, ProblemError } = await import("./generated.js");

const JWT_SECRET = "a secret that only these tests know";
const PASSWORD = "correct horse";

const logged: Record<string, unknown>[] = [];
const app = createApp(
  readConfig({
    JWT_SECRET,
    DATABASE_URL: process.env["CONDUIT_DATABASE_URL"],
    CORS_ORIGINS: "https://app.example, https://admin.example",
  }),
  createLogger("info", { write: (line) => logged.push(JSON.parse(line)) }),
);
afterAll(() => app.close());

const send = overFetch(app);
const anyone = createClient({ baseUrl: "http://localhost", fetch: app.fetch });
const withToken = (token: string) =>
  createClient({
    baseUrl: "http://localhost",
    fetch: app.fetch,
    headers: { authorization: `Token ${token}` },
  });

async function register(username: string) {
  const user = { username, email: `${username}@example.com`, password: PASSWORD };
  const { token } = (await anyone.UserController.register({ body: { user } })).user;
  return withToken(token);
}

/** The status and the body of a call that has to fail. */
async function refusal(call: Promise<unknown>) {
  const error = await call.then(
    () => expect.unreachable("The call succeeded."),
    (thrown: unknown) => thrown,
  );
  if (!(error instanceof ProblemError)) throw error;
  return { status: error.status, ...(error.body as object) };
}

const [ada, bob] = await Promise.all([register("ada"), register("bob")]);

async function publish(author: typeof ada, title: string, tagList?: string[]) {
  const article = { title, description: "In short", body: "At length", tagList };
  return (await author.ArticleController.add({ body: { article } })).article;
}

test("it builds without a warning", () => {
  expect(diagnostics.map(({ text }) => text)).toEqual([]);
});

describe("users", () => {
  const logIn = (email: string, password: string) =>
    anyone.UserController.logIn({ body: { user: { email, password } } });

  test("a login gives the account, without its id and its hash", async () => {
    const { user } = await logIn("ADA@example.com", PASSWORD);
    const account = { email: "ada@example.com", username: "ada", bio: null, image: null };
    expect(user).toEqual({ ...account, token: expect.any(String) });
    expect((await withToken(user.token).UserController.show()).user).toMatchObject(account);
  });

  test("one password is stored as two different hashes", async () => {
    const first = await app.beans.UserRepository.byEmail("ada@example.com");
    const second = await app.beans.UserRepository.byEmail("bob@example.com");
    expect(JSON.stringify(first)).not.toContain(PASSWORD);
    expect(first!.passwordHash).not.toBe(second!.passwordHash);
  });

  test("a wrong password and an unknown address get the same answer", async () => {
    const answer = { status: 401, errors: { body: ["email or password is wrong"] } };
    expect(await refusal(logIn("ada@example.com", "a guess"))).toEqual(answer);
    expect(await refusal(logIn("nobody@example.com", PASSWORD))).toEqual(answer);
  });

  test("wrong, missing and taken fields are listed by name, in a 422", async () => {
    const user = { username: "..", email: "nobody", password: "short" };
    const messages = [expect.any(String)];
    expect(await refusal(anyone.UserController.register({ body: { user } }))).toEqual({
      status: 422,
      errors: { username: messages, email: messages, password: messages },
    });
    expect((await send("POST /api/users/login", { json: { user: {} } })).json).toEqual({
      errors: { email: ["is required"], password: ["is required"] },
    });
    for (const [field, value] of [
      ["email", "Ada@example.com"],
      ["username", "ada"],
    ] as const) {
      const taken = bob.UserController.update({ body: { user: { [field]: value } } });
      expect(await refusal(taken)).toEqual({
        status: 422,
        errors: { [field]: ["has already been taken"] },
      });
    }
    expect((await refusal(bob.UserController.update({ body: { user: {} } }))).status).toBe(422);
  });

  test("an update changes only the fields that it has", async () => {
    await bob.UserController.update({ body: { user: { bio: "Reads a lot" } } });
    await bob.UserController.update({ body: { user: { password: "another horse" } } });
    expect((await logIn("bob@example.com", "another horse")).user.bio).toBe("Reads a lot");
  });

  test("a token that is malformed, forged, expired or nobody's is refused", async () => {
    const { id } = (await app.beans.UserRepository.byEmail("ada@example.com"))!;
    const sign = (subject: string, secret: string, expiry: string) =>
      new SignJWT()
        .setProtectedHeader({ alg: "HS256" })
        .setSubject(subject)
        .setExpirationTime(expiry)
        .sign(Buffer.from(secret));
    const valid = withToken(await sign(id, JWT_SECRET, "1 hour"));
    expect((await valid.UserController.show()).user.username).toBe("ada");

    for (const token of [
      "nonsense",
      await sign(id, "some other secret of the same length", "1 hour"),
      await sign(id, JWT_SECRET, "1 hour ago"),
      await sign(crypto.randomUUID(), JWT_SECRET, "1 hour"),
    ]) {
      expect((await refusal(withToken(token).UserController.show())).status).toBe(401);
      const open = withToken(token).ProfileController.show({ username: "ada" });
      expect((await refusal(open)).status).toBe(401);
    }
  });

  test.each([
    "GET /api/user",
    "PUT /api/user",
    "POST /api/profiles/ada/follow",
    "DELETE /api/profiles/ada/follow",
    "GET /api/articles/feed",
    "POST /api/articles",
    "PUT /api/articles/any",
    "DELETE /api/articles/any",
    "POST /api/articles/any/favorite",
    "DELETE /api/articles/any/favorite",
    "POST /api/articles/any/comments",
    "DELETE /api/articles/any/comments/1",
  ])("%s asks for a token before anything else", async (line) => {
    const { status, headers } = await send(line);
    expect([status, headers.get("www-authenticate")]).toEqual([401, "Token"]);
  });
});

describe("articles", () => {
  const titles = async (query: object) => {
    const { articles, articlesCount } = await anyone.ArticleController.search({ query });
    return [articlesCount, ...articles.map(({ title }) => title)];
  };

  test("an article is published, changed by its author alone, and deleted", async () => {
    const article = await publish(ada, "Über Engines!", ["steam", "brass", "steam"]);
    expect(article).toEqual({
      slug: expect.stringMatching(/^über-engines-\w+$/),
      title: "Über Engines!",
      description: "In short",
      body: "At length",
      tagList: ["brass", "steam"],
      createdAt: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/),
      updatedAt: article.createdAt,
      favorited: false,
      favoritesCount: 0,
      author: { username: "ada", bio: null, image: null, following: false },
    });
    const { slug } = article;
    expect(await anyone.ArticleController.show({ slug })).toEqual({ article });

    const change = (author: typeof ada, changes: object) =>
      author.ArticleController.update({ slug, body: { article: changes } });
    expect((await refusal(change(bob, { body: "Mine" }))).status).toBe(403);
    expect((await refusal(bob.ArticleController.remove({ slug }))).status).toBe(403);
    expect((await change(ada, { body: "Anew" })).article).toMatchObject({ slug, body: "Anew" });
    const renamed = (await change(ada, { title: "Looms" })).article;
    expect(renamed).toMatchObject({ slug: expect.stringMatching(/^looms-/), body: "Anew" });

    await ada.CommentController.add({ slug: renamed.slug, body: { comment: { body: "First" } } });
    await ada.ArticleController.remove({ slug: renamed.slug });
    expect((await refusal(anyone.ArticleController.show({ slug: renamed.slug }))).status).toBe(404);
  });

  test("lists are filtered and paged, the newest first, and count all pages", async () => {
    const { slug } = await publish(ada, "One", ["odd"]);
    await publish(bob, "Two");
    await publish(ada, "Three", ["prime", "odd"]);
    await bob.ArticleController.favorite({ slug });

    expect(await titles({})).toEqual([3, "Three", "Two", "One"]);
    expect(await titles({ limit: 1, offset: 1 })).toEqual([3, "Two"]);
    expect(await titles({ tag: "odd" })).toEqual([2, "Three", "One"]);
    expect(await titles({ author: "bob" })).toEqual([1, "Two"]);
    expect(await titles({ favorited: "bob", author: "ada" })).toEqual([1, "One"]);
    expect(await titles({ favorited: "ada" })).toEqual([0]);
    expect(await refusal(titles({ limit: 101 }))).toMatchObject({
      errors: { limit: [expect.stringContaining("100")] },
    });
    expect(await anyone.ArticleController.tags()).toEqual({ tags: ["odd", "prime"] });
  });

  test("a favorite counts once, and is marked for its owner alone", async () => {
    const { slug } = await publish(ada, "Liked");
    await bob.ArticleController.favorite({ slug });
    const seen = [
      await bob.ArticleController.favorite({ slug }),
      await ada.ArticleController.show({ slug }),
      await bob.ArticleController.unfavorite({ slug }),
    ];
    expect(seen.map(({ article }) => [article.favorited, article.favoritesCount])).toEqual([
      [true, 1],
      [false, 1],
      [false, 0],
    ]);
  });

  test("the feed has the articles of those whom the caller follows", async () => {
    const { slug } = await publish(bob, "News");
    const feed = () => ada.ArticleController.feed({ page: { limit: 1 } });
    const follows = async (caller: typeof anyone) =>
      (await caller.ProfileController.show({ username: "bob" })).profile.following;

    expect((await ada.ProfileController.follow({ username: "bob" })).profile.following).toBe(true);
    expect([await follows(ada), await follows(bob), await follows(anyone)]).toEqual([
      true,
      false,
      false,
    ]);
    expect((await feed()).articles).toMatchObject([{ slug, author: { following: true } }]);

    await ada.ProfileController.unfollow({ username: "bob" });
    expect(await feed()).toEqual({ articles: [], articlesCount: 0 });
    expect((await refusal(ada.ProfileController.follow({ username: "eve" }))).status).toBe(404);
  });

  test("a comment is deleted by its author alone, and only under its own article", async () => {
    const [{ slug }, other] = [await publish(ada, "Open"), await publish(bob, "Open")];
    const { comment } = await bob.CommentController.add({
      slug,
      body: { comment: { body: "Hi" } },
    });
    expect(comment).toMatchObject({ body: "Hi", author: { username: "bob" } });
    expect(await anyone.CommentController.list({ slug })).toEqual({ comments: [comment] });

    const { id } = comment;
    expect((await refusal(ada.CommentController.remove({ slug, id }))).status).toBe(403);
    expect((await refusal(bob.CommentController.remove({ slug: other.slug, id }))).status).toBe(
      404,
    );
    await bob.CommentController.remove({ slug, id });
    expect(await anyone.CommentController.list({ slug })).toEqual({ comments: [] });
  });

  test("text that Postgres cannot hold is the client's error", async () => {
    expect((await refusal(publish(ada, "a\0b"))).status).toBe(422);
  });
});

describe("running it", () => {
  test("an answer and its log line have the request's id", async () => {
    const idFor = async (given: string) =>
      (await send("/nowhere", { headers: { "x-request-id": given } })).headers.get("x-request-id");
    expect(await idFor("from-the-proxy")).toBe("from-the-proxy");
    const requestId = await idFor("not an id");
    expect(requestId).toMatch(/^[\da-f-]{36}$/);
    expect(logged).toContainEqual(expect.objectContaining({ requestId, status: 404 }));
  });

  test("only the origins in the environment may call, and they can read errors", async () => {
    const from = (origin: string) => send("/api/user", { headers: { origin } });
    const { status, headers } = await from("https://admin.example");
    expect([status, headers.get("access-control-allow-origin")]).toEqual([
      401,
      "https://admin.example",
    ]);
    expect((await from("https://other.example")).status).toBe(403);
  });

  test("routing's errors keep their headers", async () => {
    const { status, headers, json } = await send("PATCH /api/tags");
    expect([status, headers.get("allow")]).toEqual([405, expect.stringContaining("GET")]);
    expect(json).toEqual({ errors: { body: [expect.any(String)] } });
  });

  test("a database that lasts needs a secret, and a long one", () => {
    expect(() => readConfig({ DATABASE_URL: "postgres://127.0.0.1/a" })).toThrow("JWT_SECRET");
    expect(() => readConfig({ JWT_SECRET: "short" })).toThrow("JWT_SECRET");
  });

  describeWith("chromium", "CHROMIUM", (executablePath) => {
    test("Swagger UI lists the operations, and asks no other host for anything", async () => {
      const origin = `http://127.0.0.1:${await listen(app)}`;
      const browser = await chromium.launch({ executablePath, args: OFFLINE_FLAGS });
      try {
        const page = await browser.newPage();
        const elsewhere: string[] = [];
        await page.route(
          (url) => url.origin !== origin,
          (route) => {
            elsewhere.push(route.request().url());
            return route.abort();
          },
        );
        await page.goto(origin);
        await page.waitForSelector(".opblock");
        expect(await page.locator(".opblock").count()).toBe(20);
        expect(elsewhere).toEqual([]);
      } finally {
        await browser.close();
      }
    });
  });

  // This test comes last, since it takes the database away.
  test("the health check follows the database, and a failed query's values are not logged", async () => {
    expect(await anyone.HealthController.check()).toEqual({ status: "up" });
    const database = app.beans.Database;
    await database.close();
    database.close = () => Promise.resolve();

    expect(await send("/health")).toMatchObject({ status: 503, json: { status: "down" } });
    expect((await refusal(register("eve"))).status).toBe(500);
    expect(logged.filter(({ msg }) => msg === "failed")).toHaveLength(1);
    expect(JSON.stringify(logged)).not.toContain("eve@example.com");
  });
});
