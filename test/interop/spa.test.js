import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { build, preview } from "vite";
import { freePort, heading, newPage, press, startSignet } from "../browser/harness.js";
import { askedToSignIn, register, signInAndAllow } from "./apps.js";

const signet = await startSignet();
for (const username of ["ada", "bob"]) await signet.createUser({ username, email: `${username}@example.com` });

const port = await freePort();
const origin = `http://127.0.0.1:${port}`;
const client = await register(signet, {
  name: "Tasks", client_type: "public", refresh_grace_seconds: 30, redirect_uris: [`${origin}/callback`], post_logout_redirects: [`${origin}/`],
  // The library renews a minute before expiry, so every four seconds.
  access_token_ttl: 64,
});

Object.assign(process.env, { VITE_OIDC_ISSUER: client.issuer, VITE_OIDC_CLIENT_ID: client.id });
const outDir = mkdtempSync(join(tmpdir(), "signet-spa-"));
const config = { root: join(import.meta.dirname, "spa"), logLevel: "error", build: { outDir }, preview: { host: "127.0.0.1", port, strictPort: true } };
await build(config);
const server = await preview(config);
after(() => server.close().finally(() => rmSync(outDir, { recursive: true })));

const tokenEndpoint = `${signet.issuer}/oauth/token`;
const nextTokens = (page) => page.waitForResponse(tokenEndpoint);

/** Signs in, and returns the page with its first tokens. */
async function signInAs(t, username) {
  const page = await newPage(t);
  await page.goto(origin);
  await heading(page, "Welcome");
  await press(page, "Sign in");
  const [tokens] = await Promise.all([nextTokens(page).then((response) => response.json()), signInAndAllow(page, username)]);
  await heading(page, `Hello, ${username}@example.com`);
  return { page, tokens };
}

test("two tabs of a single-page app renew with the same refresh token, and both stay signed in", { timeout: 90_000 }, async (t) => {
  const { page } = await signInAs(t, "ada");
  const tabs = [page, await page.context().newPage()];

  // The first tab's renewal is held until the second has sent its own, so that they always race.
  const held = [];
  await page.context().route(tokenEndpoint, async (route) => {
    if (held.length === 2) return route.continue();
    if (held.push(route) === 2) await Promise.all(held.map((each) => each.continue()));
  });
  const [raced] = await Promise.all([Promise.all(tabs.map(nextTokens)), tabs[1].goto(origin)]);
  const sent = raced.map((response) => response.request().postDataJSON().refresh_token);
  assert.ok(sent[0]);
  assert.equal(sent[0], sent[1]);
  assert.deepEqual(raced.map((response) => response.status()), [200, 200]);

  const later = await Promise.all(tabs.map(nextTokens));
  assert.deepEqual(later.map((response) => response.status()), [200, 200]);
  for (const tab of tabs) {
    assert.equal(await tab.getByRole("status").textContent(), "");
    await press(tab, "Load profile");
    await tab.getByRole("status").getByText("ada@example.com").waitFor();
  }
});

test("a single-page app's logout ends its tokens and Signet's session", async (t) => {
  const { page, tokens } = await signInAs(t, "bob");
  const userinfo = async () => (await fetch(`${signet.issuer}/userinfo`, { headers: { Authorization: `Bearer ${tokens.access_token}` } })).status;
  assert.equal(await userinfo(), 200);
  await Promise.all([page.waitForEvent("load"), press(page, "Sign out")]);
  await heading(page, "Welcome");
  assert.equal(await userinfo(), 401);
  await press(page, "Sign in");
  await askedToSignIn(page);
});
