// Conveniences only: every form works without this script.

/** A second click within this time would cancel the answer to the first. */
const repeatMilliseconds = 3000;

/** @param {HTMLFormElement} form */
function ignoreRepeats(form) {
  let submittedAt = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - submittedAt < repeatMilliseconds) event.preventDefault();
    else submittedAt = event.timeStamp;
  });
  window.addEventListener("pageshow", (event) => {
    if (event.persisted) submittedAt = -Infinity;
  });
}

for (const form of document.forms) {
  if (!form.dataset.passkey) ignoreRepeats(form);
  if (form.hasAttribute("data-submit-at-once")) form.requestSubmit();
}

/** How long an app's logout frame may keep the user waiting. */
const framePatienceMilliseconds = 3000;

const onward = document.querySelector("a[data-follow-when-loaded]");
if (onward instanceof HTMLAnchorElement) {
  Promise.race([
    new Promise((resolve) => window.addEventListener("load", resolve)),
    new Promise((resolve) => setTimeout(resolve, framePatienceMilliseconds)),
  ]).then(() => location.replace(onward.href));
}
