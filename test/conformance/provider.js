// The real binary over https, with a certificate that is made for the run.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { randomBytes, randomUUID } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort, password, run } from "../signet.js";
import { caller } from "./https.js";

/** @typedef {Awaited<ReturnType<typeof startProvider>>} Provider */

// The suite warns of every standard claim that a scope does not bring.
const profile = {
  name: "Ada Byron Lovelace", given_name: "Ada", middle_name: "Byron", family_name: "Lovelace", nickname: "Ada",
  profile: "https://example.org/ada", picture: "https://example.org/ada.png", website: "https://example.org",
  gender: "female", birthdate: "1985-12-10", zoneinfo: "Europe/London", locale: "en-GB",
  email_verified: true, phone_number: "+442079460000", phone_number_verified: true,
  address: { street_address: "1 Example Street", locality: "London", region: "London", postal_code: "N1 1AA", country: "GB" },
};

/** @param {string | undefined} suiteCA path of the certificate that Signet trusts when it calls the suite */
export async function startProvider(suiteCA) {
  const dir = mkdtempSync(join(tmpdir(), "signet-conformance-"));
  const [cert, key] = [join(dir, "cert.pem"), join(dir, "key.pem")];
  execFileSync("openssl", [
    "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "1", "-out", cert, "-keyout", key,
    "-subj", "/CN=127.0.0.1", "-addext", "subjectAltName=IP:127.0.0.1",
  ], { stdio: "pipe" });

  const address = `127.0.0.1:${await freePort()}`;
  const issuer = `https://${address}`;
  const token = randomBytes(24).toString("hex");
  const call = caller(issuer, readFileSync(cert, "utf8"), { Authorization: `Bearer ${token}` });
  const signet = run(["serve"], {
    SIGNET_LISTEN: address, SIGNET_PUBLIC_BASE_URL: issuer, SIGNET_TLS_CERT: cert, SIGNET_TLS_KEY: key, SIGNET_ADMIN_TOKEN: token,
    SIGNET_REGISTRATION: "open", SIGNET_RATE_LIMIT: "0", SSL_CERT_FILE: suiteCA,
  });
  await signet.printed(/issuer=(\S+) /).finally(() => rmSync(dir, { recursive: true }));

  /** @type {(query: string, variables?: object) => Promise<any>} */
  async function admin(query, variables) {
    const { data, errors } = await call("POST", "/graphql", { query, variables });
    assert.ok(!errors, JSON.stringify(errors));
    return Object.values(data)[0];
  }
  /** @type {(field: string, type: string, params: object, selection?: string) => Promise<any>} */
  const mutate = (field, type, params, selection = "__typename") =>
    admin(`mutation($params: ${type}!) { ${field}(params: $params) { ${selection} } }`, { params });

  return {
    issuer,
    admin,
    mutate,
    stop: signet.stop,
    discover: () => call("GET", "/.well-known/openid-configuration"),
    /** @type {() => Promise<string>} */
    output: () => signet.printed(/([^]*)/),
    /** Creates a user who has consented to nothing, and returns their name. */
    async createUser() {
      const username = `ada-${randomUUID().slice(0, 13)}`;
      await mutate("_create_user", "CreateUserInput", { ...profile, username, password, email: `${username}@example.org` });
      return username;
    },
  };
}
