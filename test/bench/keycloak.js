// Keycloak in production mode on PostgreSQL: `node keycloak.js PORT JDBC_URL`.
import { startKeycloak } from "../keycloak.js";

const [port, database] = process.argv.slice(2);
const client = (clientId, more) => ({ clientId, secret: "a-secret", publicClient: false, fullScopeAllowed: false, ...more });
const machine = (id) => client(id, { serviceAccountsEnabled: true, standardFlowEnabled: false, defaultClientScopes: [], attributes: { "access.token.signed.response.alg": id } });
const key = (providerId, config) => ({ name: providerId, providerId, config: { priority: ["100"], ...config } });

const realm = {
  realm: "bench",
  enabled: true,
  sslRequired: "none",
  revokeRefreshToken: true,
  accessTokenLifespan: 1800,
  components: {
    "org.keycloak.keys.KeyProvider": [
      key("rsa-generated"), key("ecdsa-generated", { ecdsaEllipticCurveKey: ["P-256"] }), key("hmac-generated", { algorithm: ["HS512"] }), key("aes-generated"),
    ],
  },
  clients: [
    client("app", {
      redirectUris: ["https://app.example.com/callback"],
      defaultClientScopes: ["basic", "profile", "email"],
      // A client may introspect only tokens that name it.
      protocolMappers: [{ name: "self", protocol: "openid-connect", protocolMapper: "oidc-audience-mapper", config: { "included.client.audience": "app", "access.token.claim": "true" } }],
    }),
    machine("RS256"),
    machine("ES256"),
  ],
  users: Array.from({ length: 16 }, (_, i) => ({
    username: `user${i}`, email: `user${i}@example.com`, firstName: "User", lastName: `user${i}`, enabled: true,
    credentials: [{ type: "password", value: "correct horse battery staple" }],
  })),
};

const options = { realm, build: ["--db=postgres"], args: [`--db-url=${database}`, "--db-username=signet", "--db-password=unused"], env: { JAVA_OPTS_KC_HEAP: "-Xms512m -Xmx2g" } };
await (await startKeycloak(options)).stop(); // so that the start that is timed has no tables to make
const keycloak = await startKeycloak({ ...options, port });
console.log(`ready in ${Math.round(keycloak.startMs)} ms`);
process.once("SIGTERM", keycloak.stop);
