// Runs bin/signet against an OpenID conformance suite that is already running on this host, in its development mode.
//
//   SUITE_URL  the suite's base URL, such as https://127.0.0.1:8443
//   SUITE_CA   a PEM file with its certificate, unless that is publicly trusted
//   PLANS      a regular expression that picks plans by name
//   MODULES    the same for modules
//   JOBS       how many modules run at once; 6 by default
//   OUTPUT     the folder for logs and pages; by default a new one in bin/conformance
//
// It needs openssl, and chromium on the path or in CHROMIUM.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launch } from "./browser.js";
import { runModule } from "./module.js";
import { plans } from "./plans.js";
import { startProvider } from "./provider.js";
import { startReport } from "./report.js";
import { connect } from "./suite.js";

const { SUITE_URL, SUITE_CA, PLANS, MODULES, JOBS, OUTPUT } = process.env;
assert.ok(SUITE_URL?.startsWith("https://"), "Set SUITE_URL to the https address of a running conformance suite.");
const workers = Number(JOBS || 6);
assert.ok(Number.isInteger(workers) && workers > 0, "JOBS must be a positive number.");
const [planFilter, moduleFilter] = [PLANS, MODULES].map((pattern) => new RegExp(pattern ?? ""));

const suite = connect(SUITE_URL.replace(/\/+$/, ""), SUITE_CA ? readFileSync(SUITE_CA, "utf8") : undefined);
const version = await suite.version();
const chosen = plans.filter(({ name }) => planFilter.test(name));
const output = OUTPUT || join(import.meta.dirname, "../../bin/conformance", new Date().toISOString().replace(/:|\..*/g, ""));
const report = startReport(output, chosen.map(({ name }) => name));

/**
 * Creates the plans, and returns batches of modules. Those of one batch must run in turn.
 * @param {import("./module.js").World} world
 * @returns {Promise<(() => Promise<void>)[][]>}
 */
async function prepare(world) {
  const batches = [];
  for (const { name, variant, setUp } of chosen) {
    try {
      const { config, begin } = await setUp(world);
      const { id, modules } = await suite.createPlan(name, variant, { description: "Signet", ...config });
      const jobs = modules
        .filter(({ testModule }) => moduleFilter.test(testModule))
        .map((module) => () => runModule(world, id, module, begin).then(
          (outcome) => report.add(name, outcome),
          (error) => report.abort(name, `${module.testModule}: ${error.message}`),
        ));
      if (config.alias) batches.unshift(jobs);
      else batches.push(...jobs.map((job) => [job]));
    } catch (error) {
      report.abort(name, error.message);
    }
  }
  return batches;
}

const browser = await launch(suite.url);
const provider = await startProvider(SUITE_CA || undefined);
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => provider.stop().then(() => process.exit(1)));
try {
  const batches = await prepare({ suite, provider, browser });
  await Promise.all(Array.from({ length: workers }, async () => {
    while (batches.length > 0) for (const job of batches.shift()) await job();
  }));
} finally {
  report.save(".", "signet.log", await provider.output());
  await Promise.all([provider.stop(), browser.close()]);
}
process.exitCode = report.finish(version) ? 0 : 1;
