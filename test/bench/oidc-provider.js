// The npm package oidc-provider, set up for speed: `node oidc-provider.js PORT`.
import { generateKeyPairSync, randomBytes } from "node:crypto";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const port = Number(process.argv[2]);
const rows = new Map();

/** Keeps everything in memory. Its own adapter holds only 1,000 rows, and would drop sessions. */
class Adapter {
  constructor(kind) { this.kind = kind; }
  async upsert(id, payload) {
    rows.set(this.kind + id, payload);
    if (this.kind === "Session") rows.set(`uid${payload.uid}`, id);
    if (payload.grantId) rows.set(`of${payload.grantId}`, (rows.get(`of${payload.grantId}`) ?? new Set()).add(this.kind + id));
  }
  async find(id) { return rows.get(this.kind + id); }
  async findByUid(uid) { return this.find(rows.get(`uid${uid}`)); }
  async consume(id) { rows.get(this.kind + id).consumed = Math.floor(Date.now() / 1000); }
  async revokeByGrantId(id) { for (const key of rows.get(`of${id}`) ?? []) rows.delete(key); }
  async destroy(id) { rows.delete(this.kind + id); }
}

const machine = (client_id) => ({ client_id, client_secret: "a-secret", grant_types: ["client_credentials"], response_types: [] });
const jwk = (...options) => generateKeyPairSync(...options).privateKey.export({ format: "jwk" });

const provider = new Provider(`http://127.0.0.1:${port}`, {
  adapter: Adapter,
  clients: [
    { client_id: "app", client_secret: "a-secret", redirect_uris: ["https://app.example.com/callback"], grant_types: ["authorization_code", "refresh_token"] },
    machine("RS256"),
    machine("ES256"),
  ],
  jwks: { keys: [jwk("rsa", { modulusLength: 2048 }), jwk("ec", { namedCurve: "P-256" })] },
  cookies: { keys: [randomBytes(32).toString("hex")] },
  claims: { email: ["email", "email_verified"], profile: ["name", "preferred_username"] },
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, email: `${sub}@example.com`, email_verified: false, name: `User ${sub}`, preferred_username: sub }) }),
  issueRefreshToken: () => true,
  rotateRefreshToken: true,
  ttl: { AccessToken: 1800, ClientCredentials: 1800, IdToken: 3600, RefreshToken: 86400, Grant: 86400, Session: 86400, Interaction: 3600 },
  features: {
    devInteractions: { enabled: false },
    clientCredentials: { enabled: true },
    introspection: { enabled: true, allowedPolicy: () => true },
    // Only machines get JWTs. Its userinfo and introspection take opaque tokens alone.
    resourceIndicators: {
      defaultResource: (_, client) => (client.clientId === "app" ? undefined : "https://api.example.com"),
      getResourceServerInfo: (_context, _resource, client) => ({ scope: "", accessTokenFormat: "jwt", jwt: { sign: { alg: client.clientId } } }),
    },
  },
});

/** Takes any password, and asks for no consent. */
async function interact(request, response) {
  if (request.method === "GET") return response.end(`<form method="post" action="${request.url}"><input name="password"></form>`);
  const accountId = new URLSearchParams(await text(request)).get("username");
  const grant = new provider.Grant({ accountId, clientId: "app" });
  grant.addOIDCScope("openid profile email");
  return provider.interactionFinished(request, response, { login: { accountId }, consent: { grantId: await grant.save() } });
}

const protocol = provider.callback();
createServer((request, response) => (request.url.startsWith("/interaction/") ? interact : protocol)(request, response)).listen(port, "127.0.0.1");
