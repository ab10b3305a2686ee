// Judges outcomes, saves what there is to read, and prints the table.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { skips, warnings } from "./expected.js";

/** @typedef {import("./module.js").Outcome} Outcome */

const columns = { passed: "PASSED", warnings: "WARNING", review: "REVIEW", skipped: "SKIPPED", failed: "FAILED" };

/**
 * Lists a module's failures, warnings and skip. One that is expected has its reason.
 * @param {Outcome} outcome
 * @returns {{text: string, reason?: string}[]}
 */
function findings({ name, result, log }) {
  const found = log.flatMap((entry) => {
    const text = `${entry.result} ${entry.src}: ${entry.msg}`;
    if (entry.result === "FAILURE") return [{ text }];
    if (entry.result !== "WARNING") return [];
    return [{ text, reason: warnings.find(({ module, condition }) => module.test(name) && condition === entry.src)?.reason }];
  });
  if (result === "SKIPPED") {
    const text = `SKIPPED: ${log.findLast((entry) => entry.result === "SKIPPED")?.msg}`;
    found.push({ text, reason: skips.find(({ module }) => module.test(name))?.reason });
  }
  const unexplained = result === "FAILED" ? found.every(({ reason }) => reason) : result === "WARNING" && found.length === 0;
  if (unexplained) found.push({ text: `${result}, and the log names no condition` });
  return found;
}

/**
 * @param {string} dir where logs and pages are saved
 * @param {string[]} plans their names, in the table's order
 */
export function startReport(dir, plans) {
  mkdirSync(dir, { recursive: true });
  /** @type {Map<string, string[]>} */
  const results = new Map(plans.map((plan) => [plan, []]));
  const [expected, unexpected] = [new Set(), []];

  /** @type {(folder: string, file: string, content: string | Buffer) => void} */
  function save(folder, file, content) {
    mkdirSync(join(dir, folder), { recursive: true });
    writeFileSync(join(dir, folder, file), content);
  }

  return {
    save,
    /** @type {(plan: string, outcome: Outcome) => void} */
    add(plan, outcome) {
      const { name, variant, result, url, log, shots } = outcome;
      const label = [name, variant.response_type].filter(Boolean).join(".").replaceAll(" ", "+");
      results.get(plan).push(result);
      console.error(`${result.padEnd(8)}${plan} ${label}`);
      for (const { text, reason } of findings(outcome)) {
        if (reason) expected.add(`${name}: ${reason}`);
        else unexpected.push(`${plan} ${label}\n    ${text}\n    ${url}`);
      }
      if (result === "PASSED") return;
      save(join("logs", plan), `${label}.json`, JSON.stringify(log, null, 2));
      for (const [index, { png, html }] of shots.entries()) {
        const folder = join(result === "FAILED" ? "logs" : "review", plan);
        save(folder, `${label}.${index + 1}.png`, png);
        save(folder, `${label}.${index + 1}.html`, html);
      }
    },
    /** @type {(plan: string, cause: string) => void} records a plan or a module that could not be run */
    abort(plan, cause) {
      results.get(plan).push("FAILED");
      unexpected.push(`${plan}\n    ${cause}`);
    },
    /**
     * Prints the table and the findings, and returns whether the run passed.
     * @param {string} version the suite's
     */
    finish(version) {
      const ran = [...results].filter(([, all]) => all.length > 0);
      if (ran.length === 0) unexpected.push("No module matches PLANS and MODULES.");
      const row = (cells) => `| ${cells.join(" | ")} |`;
      const list = (title, items) => (items.length > 0 ? ["", title, ...items.sort().map((item) => `- ${item}`)] : []);
      const summary = [
        `Conformance suite ${version}`, "",
        row(["plan", ...Object.keys(columns)]),
        row(["---", ...Object.keys(columns).map(() => "--:")]),
        ...ran.map(([plan, all]) => row([plan, ...Object.values(columns).map((wanted) => all.filter((result) => result === wanted).length)])),
        ...list("Expected:", [...expected]),
        ...list("Not expected:", unexpected),
      ].join("\n");
      save(".", "summary.md", `${summary}\n`);
      console.log(`\n${summary}\n\nLogs and the pages to review are in ${dir}`);
      return unexpected.length === 0;
    },
  };
}
