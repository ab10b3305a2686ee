// Runs the WebAuthn ceremony of each form with data-passkey, and posts its
// result with that form.

/** @param {string} text base64url */
const decode = (text) => Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));

/** @param {ArrayBuffer | null} bytes */
const encode = (bytes) =>
  bytes && btoa(String.fromCharCode(...new Uint8Array(bytes))).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");

/**
 * Asks the authenticator. The options and the answer are converted here, since
 * the browser's own JSON methods fail on credentials from some password managers.
 * @param {HTMLFormElement} form
 * @param {AbortSignal} signal
 * @param {CredentialMediationRequirement} mediation
 * @returns {Promise<string>}
 */
async function ask(form, signal, mediation) {
  const publicKey = JSON.parse(form.dataset.options ?? "", (key, value) => (key === "challenge" ? decode(value) : value));
  const creating = form.dataset.passkey === "create";
  if (creating) {
    for (const holder of [publicKey.user, ...(publicKey.excludeCredentials ?? [])]) holder.id = decode(holder.id);
  }
  const answer = creating ? navigator.credentials.create({ publicKey, signal }) : navigator.credentials.get({ publicKey, signal, mediation });
  const { id, type, response } = /** @type {PublicKeyCredential} */ (await answer);
  const created = /** @type {AuthenticatorAttestationResponse} */ (response);
  const signed = /** @type {AuthenticatorAssertionResponse} */ (response);
  const parts = creating
    ? { attestationObject: encode(created.attestationObject), transports: created.getTransports?.() }
    : { authenticatorData: encode(signed.authenticatorData), signature: encode(signed.signature), userHandle: encode(signed.userHandle) };
  return JSON.stringify({ id, rawId: id, type, response: { clientDataJSON: encode(response.clientDataJSON), ...parts } });
}

/**
 * @param {HTMLFormElement} form
 * @param {unknown} error
 */
function explain(form, error) {
  const message = form.querySelector(".problem") ?? form.appendChild(document.createElement("p"));
  message.className = "problem";
  message.setAttribute("role", "alert");
  message.textContent =
    error instanceof Error && error.name === "InvalidStateError"
      ? "This device already has a passkey for your account."
      : "No passkey was used. You can try again.";
}

/** @param {HTMLFormElement} form */
function enable(form) {
  let pending = new AbortController();

  /** @param {CredentialMediationRequirement} mediation */
  async function run(mediation) {
    pending.abort(); // a browser runs one ceremony at a time
    const { signal } = (pending = new AbortController());
    try {
      const field = /** @type {HTMLInputElement} */ (form.elements.namedItem("credential"));
      field.value = await ask(form, signal, mediation);
      form.submit();
    } catch (error) {
      if (signal.aborted || mediation === "conditional") return;
      explain(form, error);
      await offerInAutofill();
    }
  }

  async function offerInAutofill() {
    if (form.hasAttribute("data-autofill") && (await PublicKeyCredential.isConditionalMediationAvailable?.())) await run("conditional");
  }

  form.hidden = false;
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void run("optional");
  });
  void offerInAutofill();
}

if ("PublicKeyCredential" in window) {
  for (const notice of document.querySelectorAll("[data-without-passkeys]")) notice.remove();
  for (const form of document.forms) if (form.dataset.passkey) enable(form);
}
