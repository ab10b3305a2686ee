// The provider's frame of OpenID Connect Session Management. An app posts
// "CLIENT_ID SESSION_STATE" to it, and gets "unchanged", "changed" or "error".

/**
 * @param {MessageEvent<unknown>} event
 * @returns {Promise<string>}
 */
async function check({ data, origin }) {
  const match = typeof data === "string" && /^(.+) (\S+)$/.exec(data);
  if (!match) return "error";
  const body = new URLSearchParams({ client_id: match[1], session_state: match[2], origin });
  const response = await fetch(location.pathname, { method: "POST", body, credentials: "omit" });
  if (!response.ok) return "error";
  return (await response.json()).unchanged ? "unchanged" : "changed";
}

window.addEventListener("message", async (event) => {
  if (event.source === window || event.origin === "null") return;
  const answer = await check(event).catch(() => "error");
  event.source?.postMessage(answer, { targetOrigin: event.origin });
});
