// Signet as the client: the suite is an organization's provider.
import assert from "node:assert/strict";
import { randomBytes, randomUUID } from "node:crypto";

// The suite sees only which endpoints were called, so whether the user got in is checked here.
const mustRefuse = /-(invalid|missing)-|-nonce-invalid$|-sig-none$/;

/** @type {import("./plans.js").Plan["setUp"]} */
export async function setUpUpstream({ suite, provider }) {
  const alias = `signet-${randomUUID()}`;
  const client = { client_id: "signet", client_secret: randomBytes(32).toString("hex") };
  const { id } = await provider.mutate("_create_organization", "CreateOrganizationInput", { name: "Conformance", slug: "conformance" }, "id");
  // The suite's user is user@example.com.
  await provider.mutate("_add_org_domain", "AddOrgDomainInput", { organization_id: id, domain: "example.com", verified: true });
  const base = `${provider.issuer}/auth/oidc/${id}/suite`;
  return {
    config: { alias, waitTimeoutSeconds: 5, client: { ...client, redirect_uri: `${base}/callback` } },
    async begin(module, tab) {
      // Saving fetches the discovery document, which is served only while a module runs.
      await provider.mutate("_upsert_org_oidc_provider", "OrgOIDCProviderInput", {
        ...client, organization_id: id, provider_id: "suite", enabled: true, issuer_url: `${suite.url}/test/a/${alias}/`,
      });
      await tab.visit({ url: `${base}/start`, method: "GET" });
      const refusal = mustRefuse.test(module);
      assert.equal(await tab.signedIn(), !refusal, refusal ? "Signet signed the user in." : "Signet did not sign the user in.");
    },
  };
}
