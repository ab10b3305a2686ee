// The conformance suite's REST API.
import { caller } from "./https.js";

/**
 * @typedef {Record<string, string>} Variant
 * @typedef {{testModule: string, variant?: Variant}} Module
 * @typedef {{url: string, method: string}} Visit
 * @typedef {{src: string, msg?: string, result?: string, upload?: string}} LogEntry
 * @typedef {ReturnType<typeof connect>} Suite
 */

/**
 * @param {string} url
 * @param {string | undefined} ca the suite's PEM certificate
 */
export function connect(url, ca) {
  const call = caller(`${url}/api`, ca);
  const query = (params, variant) => new URLSearchParams({ ...params, ...(variant && { variant: JSON.stringify(variant) }) });
  return {
    url,
    /** @type {() => Promise<string>} */
    version: async () => (await call("GET", "/server")).version,
    /** @type {(planName: string, variant: Variant | undefined, config: object) => Promise<{id: string, modules: Module[]}>} */
    createPlan: (planName, variant, config) => call("POST", `/plan?${query({ planName }, variant)}`, config),

    /**
     * Creates a run of a module. Nearly all start by themselves.
     * @param {string} plan the plan's id
     * @param {Module} module
     */
    async createTest(plan, { testModule, variant }) {
      const { id } = await call("POST", `/runner?${query({ plan, test: testModule }, variant)}`);
      return {
        url: `${url}/log-detail.html?log=${id}`,
        start: () => call("POST", `/runner/${id}`),
        stop: () => call("DELETE", `/runner/${id}`),
        /** @type {() => Promise<{status: string, result?: string}>} */
        state: () => call("GET", `/info/${id}`),
        /** @type {() => Promise<LogEntry[]>} */
        log: () => call("GET", `/log/${id}`),
        /** @type {() => Promise<Visit | undefined>} */
        nextVisit: async () => (await call("GET", `/runner/${id}`)).browser.urlsWithMethod[0],
        /** @type {(visit: Visit) => Promise<void>} */
        markVisited: (visit) => call("POST", `/runner/browser/${id}/visit?${query({ url: visit.url })}`),
        /** @type {() => Promise<string | undefined>} the name under which the module would take a screenshot */
        placeholder: async () => (await call("GET", `/log/${id}/images`)).find((entry) => entry.upload)?.upload,
        /** @type {(placeholder: string, png: Buffer) => Promise<void>} */
        upload: (placeholder, png) => call("POST", `/log/${id}/images/${placeholder}`, `data:image/png;base64,${png.toString("base64")}`),
      };
    },
  };
}
