// The plans, and what each needs.
import { setUpFAPI } from "./fapi.js";
import { setUpUpstream } from "./upstream.js";

/**
 * @typedef {object} Setup
 * @property {{alias?: string} & Record<string, unknown>} config With an alias, the plan's modules share one address and so take turns.
 * @property {(module: string, tab: import("./module.js").Tab) => Promise<void>} [begin] starts a module in which Signet is the client
 *
 * @typedef {object} Plan
 * @property {string} name
 * @property {import("./suite.js").Variant} [variant]
 * @property {(world: import("./module.js").World) => Promise<Setup>} setUp
 */

/** @type {Plan["setUp"]} Each module registers its own clients. */
const setUpOIDC = async ({ provider }) => ({
  config: {
    server: { discoveryUrl: `${provider.issuer}/.well-known/openid-configuration` },
    client: { client_name: "First app" },
    client2: { client_name: "Second app" },
  },
});

/** @type {(profile: string, variant?: import("./suite.js").Variant) => Plan} */
const oidc = (profile, variant) => ({ name: `oidcc-${profile}-certification-test-plan`, variant, setUp: setUpOIDC });

const discovered = { server_metadata: "discovery", client_registration: "dynamic_client" };
const code = { response_type: "code" };
const logout = { ...code, client_registration: "dynamic_client" };

/** @type {Plan[]} */
export const plans = [
  oidc("config"),
  oidc("basic", discovered),
  oidc("implicit", discovered),
  oidc("hybrid", discovered),
  oidc("formpost-basic", discovered),
  oidc("formpost-implicit", discovered),
  oidc("formpost-hybrid", discovered),
  oidc("dynamic", code),
  oidc("rp-initiated-logout", logout),
  oidc("session-management", logout),
  oidc("frontchannel-rp-initiated-logout", logout),
  oidc("backchannel-rp-initiated-logout", logout),
  oidc("3rdparty-init-login", code),
  {
    name: "oidcc-client-basic-certification-test-plan",
    variant: { request_type: "plain_http_request", client_registration: "static_client" },
    setUp: setUpUpstream,
  },
  {
    name: "fapi2-security-profile-final-test-plan",
    variant: {
      client_auth_type: "private_key_jwt", sender_constrain: "dpop", fapi_profile: "plain_fapi",
      openid: "openid_connect", authorization_request_type: "simple",
    },
    setUp: setUpFAPI,
  },
];
