// The device flow, PAR, JARM, DPoP, token exchange and FAPI 2.0, as the npm package openid-client speaks them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeJwt, exportJWK, generateKeyPair } from "jose";
import * as oidc from "openid-client";
import { startSignet } from "../signet.js";
import { visitor } from "./visitor.js";

const signet = await startSignet({ SIGNET_DPOP_NONCE: "true" });
const user = await signet.createUser({ username: "taro", email: "taro@example.com" });
const visit = visitor("taro");
const redirect_uri = "https://app.example.com/callback";
const scope = "openid email offline_access";
const grant = (name) => `urn:ietf:params:oauth:grant-type:${name}`;

async function configure(params, authentication, ...options) {
  const { client, client_secret } = await signet.mutate(
    "_create_oidc_client", "CreateOIDCClientInput", { name: "App", redirect_uris: [redirect_uri], ...params }, "client { client_id } client_secret",
  );
  const metadata = { client_secret: client_secret || undefined, id_token_signed_response_alg: params.fapi2 ? "PS256" : "RS256" };
  return oidc.discovery(new URL(signet.issuer), client.client_id, metadata, authentication, { execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks, ...options] });
}

async function signIn(config, { more, build = oidc.buildAuthorizationUrlWithPAR, ...options } = {}) {
  const [pkceCodeVerifier, state] = [oidc.randomPKCECodeVerifier(), oidc.randomState()];
  const url = await build(config, { redirect_uri, scope, state, code_challenge: await oidc.calculatePKCECodeChallenge(pkceCodeVerifier), code_challenge_method: "S256", ...more }, options);
  return oidc.authorizationCodeGrant(config, await visit(url), { pkceCodeVerifier, expectedState: state }, undefined, options);
}

test("the device flow", async () => {
  const config = await configure({ client_type: "public", allowed_grant_types: [grant("device_code"), "refresh_token"] });
  const device = await oidc.initiateDeviceAuthorization(config, { scope });
  const [tokens] = await Promise.all([oidc.pollDeviceAuthorizationGrant(config, device), visit(new URL(device.verification_uri_complete))]);
  assert.equal(tokens.claims().sub, user.id);
  assert.ok((await oidc.refreshTokenGrant(config, tokens.refresh_token)).access_token);
});

test("a pushed request, where one is required", async () => {
  const config = await configure({ require_pushed_authorization_requests: true });
  assert.equal((await signIn(config)).claims().sub, user.id);
  await assert.rejects(signIn(config, { build: oidc.buildAuthorizationUrl }), { error: "invalid_request" });
});

for (const response_mode of ["jwt", "query.jwt", "form_post.jwt"]) {
  test(`JARM, with response_mode ${response_mode}`, async () => {
    const config = await configure({}, undefined, oidc.useJwtResponseMode);
    const build = oidc.buildAuthorizationUrl;
    assert.equal((await signIn(config, { build, more: { response_mode } })).claims().sub, user.id);
    await assert.rejects(signIn(config, { build, more: { response_mode, scope: "phone" } }), { error: "invalid_scope" });
  });
}

for (const alg of ["ES256", "PS256", "RS256"]) {
  test(`DPoP with ${alg} and a server nonce, for a public client`, async () => {
    const config = await configure({ client_type: "public" });
    const [DPoP, otherKey] = [oidc.getDPoPHandle(config, await oidc.randomDPoPKeyPair(alg)), oidc.getDPoPHandle(config, await oidc.randomDPoPKeyPair())];
    const first = await signIn(config, { DPoP });
    await assert.rejects(oidc.refreshTokenGrant(config, first.refresh_token, undefined, { DPoP: otherKey }), { error: "invalid_grant" });
    const tokens = await oidc.refreshTokenGrant(config, first.refresh_token, undefined, { DPoP });
    assert.equal(tokens.token_type, "dpop");
    assert.equal((await oidc.fetchUserInfo(config, tokens.access_token, user.id, { DPoP })).email, "taro@example.com");
    await assert.rejects(oidc.fetchUserInfo(config, tokens.access_token, user.id), { status: 401 });
    await assert.rejects(oidc.fetchUserInfo(config, tokens.access_token, user.id, { DPoP: otherKey }), { status: 401 });
  });
}

test("a backend exchanges an app's token for a narrower one", async () => {
  const resource = "https://api.example.com";
  await signet.mutate("_create_api", "CreateAPIInput", { name: "Invoices", identifier: resource, scopes: ["read", "write"] });
  const allowed = { allowed_resources: [resource], allowed_scopes: ["openid", "read", "write"] };
  const app = await configure(allowed);
  const backend = await configure({ ...allowed, allowed_grant_types: [grant("token-exchange")], delegation_from: [app.clientMetadata().client_id] });
  const { access_token } = await signIn(app, { more: { resource, scope: "openid read write" } });
  const exchange = (subject_token, scope) =>
    oidc.genericGrantRequest(backend, grant("token-exchange"), { subject_token, subject_token_type: "urn:ietf:params:oauth:token-type:access_token", scope });

  const narrow = (await exchange(access_token, "read")).access_token;
  const { sub, aud, act } = decodeJwt(narrow);
  assert.deepEqual({ sub, aud, actor: act.sub }, { sub: user.id, aud: resource, actor: backend.clientMetadata().client_id });
  await assert.rejects(exchange(narrow, "write"), { error: "invalid_scope" });
  await oidc.tokenRevocation(app, access_token);
  assert.equal((await oidc.tokenIntrospection(backend, narrow)).active, false);
});

test("a FAPI 2.0 client", async () => {
  const { publicKey, privateKey } = await generateKeyPair("ES256");
  const config = await configure({ fapi2: true, token_endpoint_auth: "private_key_jwt", jwks: { keys: [await exportJWK(publicKey)] } }, oidc.PrivateKeyJwt(privateKey));
  const DPoP = oidc.getDPoPHandle(config, await oidc.randomDPoPKeyPair());
  await assert.rejects(signIn(config), { error: "invalid_dpop_proof" });
  const tokens = await oidc.refreshTokenGrant(config, (await signIn(config, { DPoP })).refresh_token, undefined, { DPoP });
  assert.equal((await oidc.fetchUserInfo(config, tokens.access_token, user.id, { DPoP })).sub, user.id);
});
