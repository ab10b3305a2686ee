// Runs a real Keycloak on loopback. Needs Maven, unzip, and a JDK on the path or in JAVA_HOME.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin, startService } from "./interop/service.js";
import { freePort } from "./signet.js";

export const version = "26.7.3";

/** Unpacks Keycloak into bin/ unless it is there, and returns its folder. */
export function unpackKeycloak() {
  const name = `keycloak-${version}`;
  const home = join(bin, name);
  if (existsSync(home)) return home;
  mkdirSync(bin, { recursive: true });
  const scratch = mkdtempSync(`${home}-`);
  const run = (command, ...args) => execFileSync(command, args, { cwd: scratch, stdio: ["ignore", process.stderr, process.stderr] });
  try {
    run("mvn", "-B", "-q", "org.apache.maven.plugins:maven-dependency-plugin:3.9.0:copy", `-Dartifact=org.keycloak:keycloak-quarkus-dist:${version}:zip`, "-DoutputDirectory=.");
    run("unzip", "-q", `keycloak-quarkus-dist-${version}.zip`);
    renameSync(join(scratch, name), home);
  } finally {
    rmSync(scratch, { recursive: true });
  }
  return home;
}

/**
 * Starts Keycloak in production mode, over plain http and with a local cache. It runs in a throw-away copy, since it
 * writes its build and its data into its own folder. The caller must call stop.
 *
 * @param {object} [options]
 * @param {{realm: string}} [options.realm] A realm to import, in the form of Keycloak's export.
 * @param {string[]} [options.build] Arguments for `kc.sh build`, such as `--db=postgres`. The default database is a file.
 * @param {string[]} [options.args] More arguments for `kc.sh start`, such as `--db-url=…`.
 * @param {Record<string, string>} [options.env] More variables, such as `JAVA_OPTS_KC_HEAP`.
 * @param {string} [options.port] The default is any free one.
 * @returns {Promise<{origin: string, issuer: string, pid: number, startMs: number, output: () => string, stop: () => Promise<void>}>}
 *   The pid is the JVM's. startMs runs from its launch to its first discovery document, with the import and without the build.
 */
export async function startKeycloak({ realm, build = ["--db=dev-file"], args = [], env, port } = {}) {
  const source = unpackKeycloak();
  const home = mkdtempSync(join(tmpdir(), "signet-keycloak-"));
  const remove = () => rmSync(home, { recursive: true });
  try {
    cpSync(source, home, { recursive: true });
    const kc = join(home, "bin/kc.sh");
    execFileSync(kc, ["build", ...build], { env: { ...process.env, ...env }, encoding: "utf8" });
    if (realm) {
      mkdirSync(join(home, "data/import"), { recursive: true });
      writeFileSync(join(home, `data/import/${realm.realm}-realm.json`), JSON.stringify(realm));
    }
    port ??= await freePort();
    const origin = `http://127.0.0.1:${port}`;
    const issuer = `${origin}/realms/${realm?.realm ?? "master"}`;
    const http = ["--http-enabled=true", "--http-host=127.0.0.1", `--http-port=${port}`, `--hostname=${origin}`];
    const launched = performance.now();
    const service = await startService(kc, ["start", "--optimized", "--cache=local", ...http, ...(realm ? ["--import-realm"] : []), ...args], {
      ready: `${issuer}/.well-known/openid-configuration`, env, timeout: 300_000,
    });
    return { ...service, origin, issuer, startMs: performance.now() - launched, stop: () => service.stop().finally(remove) };
  } catch (error) {
    remove();
    throw error;
  }
}
