// Plays the user in Chromium. The suite's own browser runs no module scripts and ignores CSP.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { password } from "../signet.js";

/**
 * @typedef {{url: string, html: string, png: Buffer, problem: boolean}} Shot
 * @typedef {object} Conduct
 * @property {boolean} [capture] take a shot of each of Signet's pages
 * @property {boolean} [onlyLook] stop at the first page
 * @property {"allow" | "deny"} [decision] the answer to the consent page
 */

/** @param {string} suiteURL */
export function launch(suiteURL) {
  const candidates = process.env.PATH.split(delimiter).flatMap((dir) => ["chromium", "chromium-browser"].map((name) => join(dir, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  assert.ok(executablePath, "Chromium was not found. Install it (Debian package: chromium) or set CHROMIUM to its path.");
  // Some modules name outside addresses, to which the browser must not go.
  const hosts = `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE ${new URL(suiteURL).hostname}`;
  return chromium.launch({ executablePath, args: [hosts, "--no-proxy-server", "--disable-gpu", "--disable-quic"] });
}

/**
 * Runs in the page, and names it once it has loaded and will not go on by itself.
 * @param {string} issuer
 */
function recognize(issuer) {
  if (document.readyState !== "complete" || document.left) return false;
  if (location.origin !== issuer) return "away";
  if (document.querySelector("[data-submit-at-once], [data-follow-when-loaded]")) return false;
  if (document.querySelector("form[action='/login'] #password")) return "login";
  if (document.querySelector("form[action='/oauth/consent']")) return "consent";
  return document.querySelector("form[action='/logout']") ? "logout" : "end";
}

/**
 * Runs in the page, and sends a URL's query as a form.
 * @param {string} url
 */
function post(url) {
  const { origin, pathname, searchParams } = new URL(url);
  const form = Object.assign(document.createElement("form"), { method: "post", action: origin + pathname });
  for (const [name, value] of searchParams) form.append(Object.assign(document.createElement("input"), { name, value }));
  document.left = true;
  document.body.appendChild(form).submit();
}

/** @type {import("playwright-core").Page[]} A new profile costs more than most modules do, so they are emptied and used again. */
const idle = [];

/**
 * Opens a tab without cookies, for a new user.
 * @param {import("playwright-core").Browser} browser
 * @param {import("./provider.js").Provider} provider
 */
export async function openTab(browser, provider) {
  const page = idle.pop() ?? (await browser.newPage({ ignoreHTTPSErrors: true, viewport: { width: 800, height: 700 } }));
  page.setDefaultTimeout(60_000);
  /** @type {string[]} */
  const violations = [];
  const watch = (message) => /Content.Security.Policy/i.test(message.text()) && violations.push(message.text());
  page.on("console", watch);
  /** @type {string | undefined} */
  let username;

  /** @type {(button: string, fields?: Record<string, string>) => Promise<void>} */
  const submit = (button, fields = {}) =>
    page.evaluate(([button, fields]) => {
      for (const [id, value] of Object.entries(fields)) document.getElementById(id).value = value;
      document.left = true;
      document.querySelector(button).click();
    }, [button, fields]);

  /** Leaves the current page. One of the suite's may be navigating just then, which cancels the first try. */
  const leave = () => page.goto("about:blank").catch(() => page.goto("about:blank"));

  /** @returns {Promise<Shot>} */
  const shoot = async () => ({
    url: page.url(), html: await page.content(), png: await page.screenshot({ fullPage: true, caret: "initial" }),
    problem: (await page.locator("#problem").count()) > 0,
  });

  return {
    violations,
    shoot,
    async close() {
      page.off("console", watch);
      await leave();
      await page.context().clearCookies();
      idle.push(page);
    },
    /** Whether Signet has a session for this browser. */
    async signedIn() {
      await page.goto(`${provider.issuer}/account`);
      return new URL(page.url()).pathname.startsWith("/account");
    },
    /**
     * Answers Signet's pages until the browser leaves Signet or a page asks nothing.
     * @param {import("./suite.js").Visit} visit
     * @param {Conduct} [conduct]
     * @returns {Promise<{left: boolean, shots: Shot[]}>}
     */
    async visit({ url, method }, { capture, onlyLook, decision = "allow" } = {}) {
      if (page.url() !== "about:blank") await leave();
      await (method === "POST" ? page.evaluate(post, url) : page.goto(url, { waitUntil: "commit" }));
      const shots = [];
      const seen = new Set();
      for (;;) {
        const kind = await (await page.waitForFunction(recognize, provider.issuer, { polling: 50 })).jsonValue();
        if (kind === "away") return { left: true, shots };
        if (capture) shots.push(await shoot());
        if (kind === "end" || onlyLook) return { left: false, shots };
        assert.ok(!seen.has(kind), `Signet showed the ${kind} page twice.`);
        seen.add(kind);
        if (kind === "login") await submit("button.primary", { username: (username ??= await provider.createUser()), password });
        else await submit(`button[value=${kind === "consent" ? decision : "allow"}]`);
      }
    },
  };
}
