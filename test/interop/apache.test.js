import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { follow, freePort, heading, newPage, press, signIn, startSignet } from "../browser/harness.js";
import { askedToSignIn, enter, register } from "./apps.js";
import { startService } from "./service.js";

const signet = await startSignet();
for (const username of ["ada", "bob"]) await signet.createUser({ username, email: `${username}@example.com` });

const listen = `127.0.0.1:${await freePort()}`;
const origin = `http://${listen}`;
const client = await register(signet, {
  name: "Intranet",
  redirect_uris: [`${origin}/private/callback`],
  post_logout_redirects: [`${origin}/`],
  backchannel_logout_uri: `${origin}/private/callback?logout=backchannel`,
});

// Apache drops root, and then may be unable to read the checkout.
const root = mkdtempSync(join(tmpdir(), "signet-apache-"));
cpSync(join(import.meta.dirname, "apache"), root, { recursive: true });
execFileSync("chmod", ["-R", "a+rX", root]);
// NO_DETACH gives it a process group of its own, all of which it signals when it stops.
const apache = await startService("/usr/sbin/apache2", ["-d", root, "-f", "httpd.conf", "-D", "NO_DETACH"], {
  ready: origin,
  env: {
    OIDC_ISSUER: client.issuer, OIDC_CLIENT_ID: client.id, OIDC_CLIENT_SECRET: client.secret,
    APP_LISTEN: listen, APP_URL: origin, APP_SECRET: randomBytes(32).toString("hex"),
  },
});
after(() => apache.stop().finally(() => rmSync(root, { recursive: true })));

test("Apache signs a user in, and out of Signet too", async (t) => {
  const page = await enter(t, `${origin}/private/`, "ada");
  await heading(page, "Hello, ada@example.com");
  await follow(page, "Sign out");
  await heading(page, "Welcome");
  await follow(page, "Sign in");
  await askedToSignIn(page);
});

test("a logout at Signet ends that session at Apache by the back channel, and no other", async (t) => {
  const laptop = await enter(t, `${origin}/private/`, "bob");
  await heading(laptop, "Hello, bob@example.com");
  const phone = await newPage(t);
  await phone.goto(`${origin}/private/`);
  await signIn(phone, "bob");
  await heading(phone, "Hello, bob@example.com");

  const status = async (page) => (await page.request.get(`${origin}/private/`, { maxRedirects: 0 })).status();
  assert.equal(await status(laptop), 200);
  await laptop.goto(`${signet.issuer}/logout`);
  await press(laptop, "Sign out");
  for (let tries = 0; tries < 200 && (await status(laptop)) === 200; tries++) await sleep(100);
  assert.equal(await status(laptop), 302, apache.output());
  assert.equal(await status(phone), 200);
});
