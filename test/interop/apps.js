// What the tests of the example apps share.
import { newPage, press, signIn } from "../browser/harness.js";

/** Registers a client with Signet's defaults, and returns the three things that an app is given. */
export async function register(signet, params) {
  const { client, client_secret } = await signet.mutate("_create_oidc_client", "CreateOIDCClientInput", params, "client_secret client { client_id }");
  return { issuer: signet.issuer, id: client.client_id, secret: client_secret };
}

/** Signs in on Signet's page, and accepts its consent page. */
export async function signInAndAllow(page, username) {
  await signIn(page, username);
  await press(page, "Allow");
}

/** Opens an app that sends strangers to Signet, and signs in for the first time. */
export async function enter(t, url, username) {
  const page = await newPage(t);
  await page.goto(url);
  await signInAndAllow(page, username);
  return page;
}

/** Waits for Signet to ask for a password, which shows that neither it nor the app has a session. */
export const askedToSignIn = (page) => page.getByLabel("User name or email").waitFor();
