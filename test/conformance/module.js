// Runs one module, doing what the suite would ask of a person.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { openTab } from "./browser.js";

/**
 * @typedef {Awaited<ReturnType<typeof openTab>>} Tab
 * @typedef {object} World
 * @property {import("./suite.js").Suite} suite
 * @property {import("./provider.js").Provider} provider
 * @property {import("playwright-core").Browser} browser
 *
 * @typedef {object} Outcome
 * @property {string} name
 * @property {import("./suite.js").Variant} variant
 * @property {string} result PASSED, WARNING, REVIEW, SKIPPED or FAILED
 * @property {string} url of its log in the suite
 * @property {import("./suite.js").LogEntry[]} log
 * @property {import("./browser.js").Shot[]} shots
 */

const timeLimit = 240_000;

// These want a picture of the sign-in page. The others take one only if the browser stays at Signet.
const wantsSignInPage = /^oidcc-(prompt-login|max-age-1|registration-(logo|policy|tos)-uri)$/;

/**
 * @param {string} name
 * @param {number} visits how many the module has had
 * @returns {import("./browser.js").Conduct}
 */
const conduct = (name, visits) => ({
  decision: name.endsWith("-user-rejects-authentication") ? "deny" : "allow",
  onlyLook: name.endsWith("-prior-to-auth-completion-succeeds") && visits === 0,
});

/**
 * @param {World} world
 * @param {string} planID
 * @param {import("./suite.js").Module} module
 * @param {import("./plans.js").Setup["begin"]} begin
 * @returns {Promise<Outcome>}
 */
export async function runModule({ suite, provider, browser }, planID, module, begin) {
  const name = module.testModule;
  const test = await suite.createTest(planID, module);
  /** @type {import("./browser.js").Shot[]} */
  const shots = [];
  /** @type {Tab | undefined} */
  let tab;
  let visits = 0;

  /** @param {import("./suite.js").Visit} visit */
  async function follow(visit) {
    tab ??= await openTab(browser, provider);
    const placeholder = await test.placeholder();
    await test.markVisited(visit);
    const how = { ...conduct(name, visits++), capture: Boolean(placeholder) };
    const { left, shots: pages } = await tab.visit(visit, how);
    shots.push(...pages);
    if (!placeholder) {
      assert.ok(left || how.onlyLook, "The browser stayed at Signet, and the module expects it back.");
    } else if (wantsSignInPage.test(name)) {
      assert.ok(pages.length > 0, "Signet showed no page.");
      await test.upload(placeholder, pages[0].png);
    } else if (!left) {
      await test.upload(placeholder, (pages.find((page) => page.problem) ?? pages.at(-1)).png);
    }
  }

  async function drive() {
    let rotated = false;
    for (const deadline = Date.now() + timeLimit; Date.now() < deadline; await sleep(250)) {
      const { status } = await test.state();
      if (status === "FINISHED") return;
      assert.notEqual(status, "INTERRUPTED", "The suite interrupted the module.");
      if (status === "CONFIGURED" && name === "oidcc-server-rotate-keys" && !rotated) {
        rotated = true;
        await provider.admin("mutation { _rotate_signing_keys { message } }");
        await test.start();
      } else if (status === "WAITING" && begin && !tab) {
        tab = await openTab(browser, provider);
        await begin(name, tab);
      } else if (status === "WAITING") {
        const visit = await test.nextVisit();
        if (visit) await follow(visit);
      }
    }
    assert.fail(`The module did not finish in ${timeLimit / 1000} seconds.`);
  }

  const faults = [];
  try {
    await drive();
  } catch (error) {
    faults.push(error.message);
    await test.stop();
    // The page itself may be what broke.
    await tab?.shoot().then((shot) => shots.push(shot), () => {});
  }
  faults.push(...(tab?.violations ?? []));
  await tab?.close();

  const { result } = await test.state();
  const log = [...(await test.log()), ...faults.map((msg) => ({ src: "runner", result: "FAILURE", msg }))];
  const sound = faults.length === 0 && ["PASSED", "WARNING", "REVIEW", "SKIPPED"].includes(result);
  return { name, variant: module.variant ?? {}, result: sound ? result : "FAILED", url: test.url, log, shots };
}
