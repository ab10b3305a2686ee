import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { follow, freePort, heading, newPage, press, signIn, startSignet } from "../browser/harness.js";
import { askedToSignIn, register, signInAndAllow } from "./apps.js";
import { bin, startService } from "./service.js";

const signet = await startSignet();
for (const username of ["ada", "bob"]) await signet.createUser({ username, email: `${username}@example.com`, email_verified: true });

const listen = `127.0.0.1:${await freePort()}`;
const origin = `http://${listen}`;
const client = await register(signet, { name: "Notes", redirect_uris: [`${origin}/oidc/callback/`], post_logout_redirects: [`${origin}/`] });

const data = mkdtempSync(join(tmpdir(), "signet-django-"));
const python = join(bin, "venv/bin/python");
const options = {
  cwd: join(import.meta.dirname, "django"),
  env: {
    OIDC_ISSUER: client.issuer, OIDC_CLIENT_ID: client.id, OIDC_CLIENT_SECRET: client.secret,
    DJANGO_SETTINGS_MODULE: "settings", APP_SECRET: randomBytes(32).toString("hex"), APP_DATABASE: join(data, "db.sqlite3"),
  },
};
execFileSync(python, ["-B", "-m", "django", "migrate"], options);
const django = await startService(python, ["-B", "-m", "django", "runserver", "--noreload", listen], { ...options, ready: origin });
after(() => django.stop().finally(() => rmSync(data, { recursive: true })));

async function begin(t) {
  const page = await newPage(t);
  await page.goto(origin);
  await follow(page, "Sign in");
  return page;
}

test("Django signs a user in, and out of Signet too", async (t) => {
  const page = await begin(t);
  await signInAndAllow(page, "ada");
  await heading(page, "Hello, ada@example.com");
  await press(page, "Sign out");
  await heading(page, "Welcome");
  await follow(page, "Sign in");
  await askedToSignIn(page);
});

test("a user who withholds consent returns to Django signed out", async (t) => {
  const page = await begin(t);
  await signIn(page, "bob");
  await press(page, "Deny");
  await heading(page, "Welcome");
});
