// A user's browser without a browser: it keeps cookies, follows redirects and submits Signet's forms.
import assert from "node:assert/strict";
import { password } from "../signet.js";

const entities = { "&amp;": "&", "&#34;": '"', "&#39;": "'", "&#43;": "+" };
const unescape = (html) => html.replace(/&(amp|#\d+);/g, (entity) => entities[entity]);

export function visitor(username) {
  const cookies = new Map();
  const answers = { "/login": { username, password }, "/oauth/consent": { decision: "allow" }, "/device": {} };

  /** Goes through whichever pages appear, and returns what reaches the app: a URL, or for form_post a Request. For a device, it returns the last page. */
  return async function visit(url, body) {
    const headers = { Cookie: [...cookies.values()].join("; "), Origin: url.origin };
    const response = await fetch(url, { method: body ? "POST" : "GET", body, headers, redirect: "manual" });
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split("=")[0], cookie.split(";")[0]);
    const html = await response.text();
    if (response.headers.has("Location")) {
      const next = new URL(response.headers.get("Location"), url);
      return next.origin === url.origin ? visit(next) : next;
    }
    if (html.includes("is connected")) return html;
    const [, action, form] = html.match(/<form method="post" action="(.*?)"(.*?)<\/form>/s) ?? assert.fail(html);
    const fields = [...form.matchAll(/<input [^>]*?name="([^"]*)"[^>]*? value="([^"]+)"/g)].map(([, name, value]) => [name, unescape(value)]);
    const target = new URL(action, url);
    if (target.origin !== url.origin) return new Request(target, { method: "POST", body: new URLSearchParams(fields) });
    assert.equal(response.status, 200, html);
    return visit(target, new URLSearchParams({ ...Object.fromEntries(fields), ...answers[Object.keys(answers).find((path) => action.endsWith(path))] }));
  };
}
