// Every client here is registered and driven by the npm package openid-client,
// with its signature checks on.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { test } from "node:test";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import * as oidc from "openid-client";
import { startSignet } from "../signet.js";
import { visitor } from "./visitor.js";

const signet = await startSignet();
const user = await signet.createUser({
  username: "taro", email: "taro@example.com", name: "Taro", localized_claims: { "name#ja": "太郎" }, address: { country: "JP" },
});
const { token: initialAccessToken } = await signet.admin(`mutation { _create_initial_access_token(params: {name: "Tests", max_uses: 100}) { token } }`);
const redirect_uri = "https://app.example.com/callback";
const visit = visitor("taro");

function register(metadata = {}, authentication, ...options) {
  return oidc.dynamicClientRegistration(
    new URL(signet.issuer),
    { redirect_uris: [redirect_uri], grant_types: ["authorization_code", "refresh_token", "client_credentials"], ...metadata },
    authentication,
    { initialAccessToken, execute: [oidc.allowInsecureRequests, ...options] },
  );
}
const checking = (metadata, authentication, ...options) => register(metadata, authentication, oidc.enableNonRepudiationChecks, ...options);

async function keyPair(alg, use = "sig") {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  const kid = randomUUID();
  return { key: { key: privateKey, kid, alg }, jwks: { keys: [{ ...(await exportJWK(publicKey)), kid, alg, use }] } };
}

async function signIn(config, more = {}, build = oidc.buildAuthorizationUrl) {
  const [pkceCodeVerifier, state, nonce] = [oidc.randomPKCECodeVerifier(), oidc.randomState(), oidc.randomNonce()];
  const url = await build(config, {
    redirect_uri, scope: "openid profile email offline_access", state, nonce, max_age: "600",
    code_challenge: await oidc.calculatePKCECodeChallenge(pkceCodeVerifier), code_challenge_method: "S256", ...more,
  });
  return oidc.authorizationCodeGrant(config, await visit(url), { pkceCodeVerifier, expectedState: state, expectedNonce: nonce, maxAge: 600 });
}

const userInfo = (config, tokens) => oidc.fetchUserInfo(config, tokens.access_token, tokens.claims().sub);

for (const [token_endpoint_auth_method, authenticate, alg] of [
  ["client_secret_basic", oidc.ClientSecretBasic], ["client_secret_post", oidc.ClientSecretPost], ["client_secret_jwt", oidc.ClientSecretJwt],
  ...["RS256", "PS256", "ES256"].map((alg) => ["private_key_jwt", oidc.PrivateKeyJwt, alg]),
]) {
  test(`every endpoint, with ${token_endpoint_auth_method} ${alg ?? ""}`, async () => {
    const { key, jwks } = alg ? await keyPair(alg) : {};
    const config = await checking({ token_endpoint_auth_method, jwks }, authenticate(key));
    const tokens = await oidc.refreshTokenGrant(config, (await signIn(config)).refresh_token);
    assert.equal((await userInfo(config, tokens)).email, "taro@example.com");
    assert.equal((await oidc.tokenIntrospection(config, tokens.access_token)).sub, user.id);
    await oidc.tokenRevocation(config, tokens.refresh_token);
    await assert.rejects(userInfo(config, tokens), { status: 401 });
    assert.equal((await oidc.clientCredentialsGrant(config)).token_type, "bearer");
  });
}

test("a public client, by form_post", async () => {
  const config = await checking({ token_endpoint_auth_method: "none", grant_types: ["authorization_code"] }, oidc.None());
  assert.equal((await signIn(config, { response_mode: "form_post" })).claims().sub, user.id);
});

for (const alg of ["RS256", "PS256", "ES256", "HS256"]) {
  test(`ID tokens and userinfo signed with ${alg}`, async () => {
    // The library checks no signature that is made with the client's secret.
    const config = await (alg === "HS256" ? register : checking)({ id_token_signed_response_alg: alg, userinfo_signed_response_alg: alg });
    assert.equal((await userInfo(config, await signIn(config))).iss, signet.issuer);
  });
}

for (const alg of ["RSA-OAEP-256", "ECDH-ES"]) {
  for (const enc of ["A128GCM", "A256GCM", "A128CBC-HS256", "A256CBC-HS512"]) {
    test(`ID tokens and userinfo encrypted with ${alg} and ${enc}`, async () => {
      const { key, jwks } = await keyPair(alg, "enc");
      const config = await checking({
        jwks, id_token_encrypted_response_alg: alg, id_token_encrypted_response_enc: enc,
        userinfo_signed_response_alg: "RS256", userinfo_encrypted_response_alg: alg, userinfo_encrypted_response_enc: enc,
      });
      oidc.enableDecryptingResponses(config, [enc], key);
      const tokens = await signIn(config);
      assert.equal(tokens.id_token.split(".").length, 5);
      assert.equal((await userInfo(config, tokens)).name, "Taro");
    });
  }
}

for (const response_mode of ["fragment", "form_post"]) {
  test(`the hybrid flow, by ${response_mode}`, async () => {
    const config = await checking({ response_types: ["code id_token"] }, undefined, oidc.useCodeIdTokenResponseType);
    assert.equal((await signIn(config, { response_mode })).claims().sub, user.id);
  });

  test(`the implicit flow, by ${response_mode}`, async () => {
    const config = await register({ response_types: ["id_token"], grant_types: ["implicit"] }, undefined, oidc.useIdTokenResponseType);
    const nonce = oidc.randomNonce();
    const answer = await visit(oidc.buildAuthorizationUrl(config, { redirect_uri, scope: "openid email", nonce, response_mode }));
    assert.equal((await oidc.implicitAuthentication(config, answer, nonce)).email, "taro@example.com");
  });
}

for (const alg of ["RS256", "PS256", "ES256"]) {
  test(`a request object signed with ${alg}, asking for single claims`, async () => {
    const { key, jwks } = await keyPair(alg);
    const config = await checking({ jwks });
    const claims = JSON.stringify({ id_token: { email: { essential: true } }, userinfo: { address: null, "name#ja": null } });
    const tokens = await signIn(config, { scope: "openid", claims }, (config, params) => oidc.buildAuthorizationUrlWithJAR(config, params, key));
    assert.equal(tokens.claims().email, "taro@example.com");
    assert.deepEqual(await userInfo(config, tokens), { sub: user.id, address: { country: "JP" }, "name#ja": "太郎" });
  });
}

test("pairwise subjects, localized claims and a claim source", async () => {
  const jwt = await new SignJWT({ credit: 700 }).setProtectedHeader({ alg: "ES256" }).sign((await keyPair("ES256")).key.key);
  await signet.admin("mutation($params: ClaimSourceInput!) { _set_claim_source(params: $params) { name } }", {
    params: { user_id: user.id, name: "bank", scope: "profile", jwt },
  });
  const config = await checking({ subject_type: "pairwise" });
  const { sub, name, _claim_sources } = await userInfo(config, await signIn(config, { claims_locales: "ja" }));
  assert.notEqual(sub, user.id);
  assert.deepEqual({ name, _claim_sources }, { name: "太郎", _claim_sources: { bank: { JWT: jwt } } });
});

test("an app with a cached JWKS carries on through a rotation, and then signs out", async () => {
  const post_logout_redirect_uri = "https://app.example.com/bye";
  const config = await checking({ post_logout_redirect_uris: [post_logout_redirect_uri] });
  const before = await signIn(config);
  await signet.admin("mutation { _rotate_signing_keys { message } }");
  const after = await oidc.refreshTokenGrant(config, before.refresh_token);
  assert.notEqual(after.id_token.split(".")[0], before.id_token.split(".")[0]);

  const back = await visit(oidc.buildEndSessionUrl(config, { id_token_hint: before.id_token, post_logout_redirect_uri, state: "s" }));
  assert.equal(back.href, `${post_logout_redirect_uri}?state=s`);
  await assert.rejects(signIn(config, { prompt: "none" }), { error: "login_required" });
});
