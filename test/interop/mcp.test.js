// The MCP SDK's own client, told nothing but the server's URL.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:https";
import { test } from "node:test";
import { UnauthorizedError } from "@modelcontextprotocol/sdk/client/auth.js";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { makeCertificate, startSignet, startUnder } from "../signet.js";
import { startMCPServer } from "./mcp-server.js";
import { visitor } from "./visitor.js";

const clientMetadata = (redirect) => ({
  client_name: "Example agent", redirect_uris: [redirect], grant_types: ["authorization_code", "refresh_token"], response_types: ["code"], token_endpoint_auth_method: "none",
});

/** Signs in, calls a tool, loses its access token, and calls it again. Returns its client id. */
async function useServer(t, signet, identity) {
  const [user, server] = [await signet.createUser({ username: "taro" }), await startMCPServer(signet.issuer)];
  t.after(server.stop);
  await signet.mutate("_create_api", "CreateAPIInput", { name: "Tools", identifier: server.resource, scopes: ["mcp:tools"], open_to_registration: true });

  const kept = { visits: [] };
  const authProvider = {
    ...identity,
    clientInformation: () => kept.client, saveClientInformation: (client) => void (kept.client = client),
    tokens: () => kept.tokens, saveTokens: (tokens) => void (kept.tokens = tokens),
    codeVerifier: () => kept.verifier, saveCodeVerifier: (verifier) => void (kept.verifier = verifier),
    redirectToAuthorization: (url) => void kept.visits.push(url),
  };
  const transport = () => new StreamableHTTPClientTransport(new URL(server.resource), { authProvider });
  const [first, client] = [transport(), new Client({ name: "agent", version: "1.0.0" })];
  await assert.rejects(client.connect(first), UnauthorizedError);
  await first.finishAuth((await visitor("taro")(kept.visits[0])).searchParams.get("code"));
  await client.connect(transport());
  t.after(() => client.close());

  const whoami = async () => (await client.callTool({ name: "whoami" })).content[0].text;
  assert.equal(await whoami(), user.id);
  const { refresh_token } = kept.tokens;
  kept.tokens.access_token = "expired";
  assert.equal(await whoami(), user.id);
  assert.notEqual(kept.tokens.refresh_token, refresh_token);
  assert.equal(kept.visits.length, 1, "it refreshed, and did not ask the user again");
  return kept.client.client_id;
}

for (const redirectUrl of ["http://localhost:33418/callback", "cursor://anysphere.cursor-mcp/oauth/callback"]) {
  test(`it discovers Signet, registers with ${redirectUrl}, calls a tool and refreshes`, async (t) => {
    await useServer(t, await startSignet({ SIGNET_REGISTRATION: "open" }), { redirectUrl, clientMetadata: clientMetadata(redirectUrl) });
  });
}

test("the same under a sub-path", async (t) => {
  const redirectUrl = "http://127.0.0.1:33418/";
  await useServer(t, await startUnder("/auth", { SIGNET_REGISTRATION: "open" }), { redirectUrl, clientMetadata: clientMetadata(redirectUrl) });
});

test("with a metadata document it needs no registration", async (t) => {
  const certificate = makeCertificate();
  const metadata = clientMetadata("http://localhost/callback");
  const publisher = createServer(certificate, (_, response) => response.end(JSON.stringify({ client_id: clientMetadataUrl, ...metadata })));
  await once(publisher.listen(0, "127.0.0.1"), "listening");
  t.after(() => publisher.close().closeAllConnections());
  const clientMetadataUrl = `https://127.0.0.1:${publisher.address().port}/agent.json`;

  const signet = await startSignet({ SIGNET_REGISTRATION: "off", SSL_CERT_FILE: certificate.path });
  await signet.admin("mutation($host: String!) { _allow_metadata_host(host: $host) { id } }", { host: clientMetadataUrl });
  assert.equal(await useServer(t, signet, { redirectUrl: "http://localhost:49567/callback", clientMetadata: metadata, clientMetadataUrl }), clientMetadataUrl);
});
