// The warnings and skips that do not fail a run.

/** @type {{module: RegExp, reason: string}[]} */
export const skips = [
  { module: /^oidcc-idtoken-unsigned$/, reason: "Signet issues no unsigned ID token." },
  { module: /^oidcc-client-test-idtoken-sig-none$/, reason: "Signet accepts no unsigned ID token from a provider." },
  {
    module: /^oidcc-(unsigned-request-object-.*|request-uri-unsigned.*|ensure-request-object-with-redirect-uri)$/,
    reason: "The module sends an unsigned request object, and Signet accepts none.",
  },
];

/** @type {{module: RegExp, condition: string, reason: string}[]} */
export const warnings = [
  {
    module: /^fapi2-security-profile-final-test-claims-parameter-identity-claims$/,
    condition: "CheckForUnexpectedClaimsInIdToken",
    reason: "The ID token has sid, which logout needs and this module does not know.",
  },
];
