// Two FAPI 2.0 clients with keys of their own. Userinfo is the protected resource.
import { generateKeyPairSync, randomUUID } from "node:crypto";

const scopes = ["openid", "profile", "email", "offline_access"];

/** @type {import("./plans.js").Plan["setUp"]} */
export async function setUpFAPI({ suite, provider }) {
  const alias = `signet-${randomUUID()}`;
  const callback = `${suite.url}/test/a/${alias}/callback`;

  /** @param {string} name */
  async function createClient(name) {
    const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
    const about = { kid: randomUUID(), alg: "PS256", use: "sig" };
    const jwks = (key) => ({ keys: [{ ...key.export({ format: "jwk" }), ...about }] });
    const { client } = await provider.mutate("_create_oidc_client", "CreateOIDCClientInput", {
      name, fapi2: true, token_endpoint_auth: "private_key_jwt", jwks: jwks(publicKey), id_token_signed_response_alg: "PS256",
      // The suite adds this query to the second client's redirect URI.
      redirect_uris: [callback, `${callback}?dummy1=lorem&dummy2=ipsum`],
      allowed_scopes: [...scopes, "phone", "address"],
    }, "client { client_id }");
    return { client_id: client.client_id, scope: scopes.join(" "), jwks: jwks(privateKey), dpop_signing_alg: "ES256" };
  }

  return {
    config: {
      alias,
      server: { discoveryUrl: `${provider.issuer}/.well-known/openid-configuration` },
      client: await createClient("First app"),
      client2: await createClient("Second app"),
      resource: { resourceUrl: (await provider.discover()).userinfo_endpoint },
    },
  };
}
