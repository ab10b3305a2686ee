import { type User, UserManager, WebStorageStateStore } from "oidc-client-ts";

const users = new UserManager({
  authority: import.meta.env.VITE_OIDC_ISSUER as string,
  client_id: import.meta.env.VITE_OIDC_CLIENT_ID as string,
  redirect_uri: `${location.origin}/callback`,
  post_logout_redirect_uri: `${location.origin}/`,
  scope: "openid email offline_access",
  // All tabs share one sign-in.
  userStore: new WebStorageStateStore({ store: localStorage }),
  revokeTokensOnSignout: true,
});

function element(selector: string): HTMLElement {
  const found = document.querySelector<HTMLElement>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

function report(status: unknown): void {
  element("[role=status]").textContent = String(status);
}

function show(user: User | null): void {
  element("h1").textContent = user ? `Hello, ${user.profile.email}` : "Welcome";
  element("#sign-in").hidden = user !== null;
  element("#profile").hidden = element("#sign-out").hidden = user === null;
}

/** Calls an API with the current access token. */
async function loadProfile(): Promise<void> {
  const user = await users.getUser();
  if (!user) return show(null);
  const response = await fetch(await users.metadataService.getUserInfoEndpoint(), { headers: { Authorization: `Bearer ${user.access_token}` } });
  report(await response.text());
}

async function start(): Promise<void> {
  if (location.pathname === "/callback") {
    await users.signinCallback().catch(report);
    history.replaceState(null, "", "/");
  }
  show(await users.getUser());
}

users.events.addUserLoaded(show);
users.events.addSilentRenewError(report);
element("#sign-in").onclick = () => users.signinRedirect().catch(report);
element("#profile").onclick = () => loadProfile().catch(report);
element("#sign-out").onclick = () => users.signoutRedirect().catch(report);
start().catch(report);
