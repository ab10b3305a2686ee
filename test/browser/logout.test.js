import assert from "node:assert/strict";
import { test } from "node:test";
import { createRemoteJWKSet, jwtVerify } from "jose";
import { heading, newPage, press, review, signIn, startApp, startSignet } from "./harness.js";

const signet = await startSignet();
const keys = createRemoteJWKSet(new URL(`${signet.issuer}/.well-known/jwks.json`));

/** Embeds the check-session frame in an app's page, and returns the means to ask it. */
async function sessionFrame(page, origin) {
  await page.goto(origin);
  await page.evaluate((src) => new Promise((onload) => document.body.append(Object.assign(document.createElement("iframe"), { src, onload }))), `${signet.issuer}/oauth/checksession`);
  return (message) => page.evaluate(([message, issuer]) => new Promise((resolve) => {
    addEventListener("message", (event) => event.origin === issuer && resolve(event.data), { once: true });
    frames[0].postMessage(message, issuer);
  }), [message, signet.issuer]);
}

async function signOutOf(page, app) {
  await app.update({ post_logout_redirects: [`${app.origin}/done`] });
  await page.goto(`${signet.issuer}/logout?${new URLSearchParams({ client_id: app.client_id, post_logout_redirect_uri: `${app.origin}/done` })}`);
  await page.getByRole("button", { name: "Sign out" }).click({ noWaitAfter: true });
}

test("signing out of one of three apps ends the other two, and the frame says so", async (t) => {
  await signet.createUser({ username: "alice" });
  const [first, front, back] = await Promise.all([1, 2, 3].map(() => startApp(t, signet, { require_consent: false })));
  await front.update({ frontchannel_logout_uri: `${front.origin}/logout/front` });
  await back.update({ backchannel_logout_uri: `${back.origin}/logout/back` });
  const page = await newPage(t);
  const signedIn = new Map();
  for (const app of [first, front, back]) {
    await app.begin(page);
    if (app === first) await signIn(page, "alice");
    const { code, session_state } = await app.answer(page);
    signedIn.set(app, { session_state, ...(await app.claims(code)) });
  }
  const message = `${front.client_id} ${signedIn.get(front).session_state}`;
  const check = await sessionFrame(await page.context().newPage(), front.origin);
  assert.equal(await check(message), "unchanged");
  assert.equal(await check("malformed"), "error");
  assert.equal(await (await sessionFrame(await page.context().newPage(), back.origin))(message), "changed", "another origin learns nothing");

  await signOutOf(page, first);
  await heading(page, "App done");
  assert.deepEqual(await front.toldOfLogout(), { channel: "front", iss: signet.issuer, sid: signedIn.get(front).sid });
  const { payload } = await jwtVerify((await back.toldOfLogout()).logout_token, keys, { issuer: signet.issuer, audience: back.client_id, typ: "logout+jwt" });
  assert.deepEqual([payload.sub, payload.sid], [signedIn.get(back).sub, signedIn.get(back).sid]);
  assert.equal(await check(message), "changed");
});

for (const javaScriptEnabled of [true, false]) {
  test(`an app whose logout frame hangs does not keep the user, with JavaScript ${javaScriptEnabled ? "on" : "off"}`, async (t) => {
    const { username } = await signet.createUser({ username: `bob-${javaScriptEnabled}` });
    const app = await startApp(t, signet, { require_consent: false });
    await app.update({ frontchannel_logout_uri: `${app.origin}/logout/hanging` });
    const page = await newPage(t, { javaScriptEnabled });
    await page.goto(app.authorizeURL());
    await signIn(page, username);
    await app.answer(page);
    await signOutOf(page, app);
    await app.toldOfLogout();
    if (!javaScriptEnabled) await page.getByRole("link", { name: "Continue" }).click();
    await heading(page, "App done");
  });
}

test("the page that signs out of apps, without JavaScript", async (t) => {
  await signet.createUser({ username: "carol" });
  const app = await startApp(t, signet, { require_consent: false });
  await app.update({ frontchannel_logout_uri: `${app.origin}/logout/front` });
  const page = await newPage(t, { javaScriptEnabled: false });
  await page.goto(app.authorizeURL());
  await signIn(page, "carol");
  await app.answer(page);
  await page.goto(`${signet.issuer}/account`);
  await press(page, "Sign out");
  await heading(page, "Signing you out of your apps");
  await review(page, "signing-out");
  await page.getByRole("link", { name: "Continue" }).click();
  await heading(page, "You are signed out");
});
