import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, test } from "node:test";
import { freePort, heading, newPage, press, startSignet } from "../browser/harness.js";
import { register, signInAndAllow } from "./apps.js";
import { bin, startService } from "./service.js";

const signet = await startSignet();
for (const [username, groups] of [["ada", ["ops", "staff"]], ["bob", ["guests"]], ["cy", []]]) {
  await signet.createUser({ username, email: `${username}@example.com`, email_verified: true, groups });
}

const callers = new Set();
const wiki = createServer(({ headers }, response) => {
  callers.add(headers["x-forwarded-email"]);
  response.setHeader("Content-Type", "text/html").end(`<h1>Hello, ${headers["x-forwarded-email"]} of ${headers["x-forwarded-groups"]}</h1>`);
});
await once(wiki.listen(0, "127.0.0.1"), "listening");
after(() => wiki.close().closeAllConnections());

const origin = `http://127.0.0.1:${await freePort()}`;
const client = await register(signet, { name: "Wiki", redirect_uris: [`${origin}/oauth2/callback`] });
const proxy = await startService(join(bin, "oauth2-proxy"), ["--config", join(import.meta.dirname, "oauth2-proxy/oauth2-proxy.cfg")], {
  ready: `${origin}/ping`,
  env: {
    OAUTH2_PROXY_OIDC_ISSUER_URL: client.issuer,
    OAUTH2_PROXY_CLIENT_ID: client.id,
    OAUTH2_PROXY_CLIENT_SECRET: client.secret,
    OAUTH2_PROXY_COOKIE_SECRET: randomBytes(32).toString("base64url"),
    OAUTH2_PROXY_COOKIE_SECURE: "false",
    OAUTH2_PROXY_HTTP_ADDRESS: origin,
    OAUTH2_PROXY_REDIRECT_URL: `${origin}/oauth2/callback`,
    OAUTH2_PROXY_UPSTREAMS: `http://127.0.0.1:${wiki.address().port}`,
  },
});
after(proxy.stop);

async function signInAs(t, username) {
  const page = await newPage(t);
  await page.goto(`${origin}/pages/1`);
  await press(page, "Sign in with Signet");
  await signInAndAllow(page, username);
  return page;
}

test("oauth2-proxy lets a member of the group through to the page that they asked for", async (t) => {
  const page = await signInAs(t, "ada");
  await heading(page, "Hello, ada@example.com of ops,staff");
  assert.equal(page.url(), `${origin}/pages/1`);
});

for (const [username, who] of [["bob", "a member of another group"], ["cy", "a user with no group"]]) {
  test(`oauth2-proxy keeps out ${who}`, async (t) => {
    const page = await signInAs(t, username);
    await heading(page, "Forbidden");
    assert.equal((await page.goto(`${origin}/pages/1`)).status(), 403);
    assert.ok(!callers.has(`${username}@example.com`));
  });
}

test("oauth2-proxy keeps out a member whose address is not verified", async (t) => {
  await signet.createUser({ username: "dee", email: "dee@example.com", groups: ["staff"] });
  await heading(await signInAs(t, "dee"), "Forbidden");
  assert.match(proxy.output(), /verified/);
  assert.ok(!callers.has("dee@example.com"));
});
