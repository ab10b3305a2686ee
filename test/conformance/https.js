// HTTPS with a certificate that is only known at run time, which fetch cannot be told to trust.
import assert from "node:assert/strict";
import { once } from "node:events";
import { Agent, request } from "node:https";
import { text } from "node:stream/consumers";

/**
 * Returns a function that calls a path under base, and gives the JSON answer, if there is one.
 * A string is sent as it is, and any other body as JSON.
 * @param {string} base
 * @param {string | undefined} ca a PEM certificate to trust in place of the usual ones
 * @param {Record<string, string>} [headers]
 * @returns {(method: string, path: string, body?: unknown) => Promise<any>}
 */
export function caller(base, ca, headers = {}) {
  const agent = new Agent({ ca, keepAlive: true, timeout: 4000 });
  return async (method, path, body) => {
    const plain = typeof body === "string";
    const sent = request(base + path, {
      method, agent, signal: AbortSignal.timeout(60_000),
      headers: { "Content-Type": plain ? "text/plain" : "application/json", ...headers },
    });
    const [response] = await once(sent.end(plain ? body : JSON.stringify(body)), "response");
    const answer = await text(response);
    assert.ok(response.statusCode < 300, `${method} ${base}${path} answered ${response.statusCode}: ${answer}`);
    return answer ? JSON.parse(answer) : undefined;
  };
}
