import Papa from "papaparse";
import { request } from "../api";
import { type AuditFilter, EventsDocument } from "../generated/graphql";
import type { AuditEvent } from "./Audit";

const pageSize = 200;
const maxRows = 50_000;

/** What a spreadsheet would run, also behind spaces and in full width. Papa's own pattern misses a cell with a second line. */
const formula = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** Saves the events that match as a CSV file, newest first. */
export async function exportEvents(filter: AuditFilter, search: string): Promise<string> {
  // Events that arrive meanwhile push rows onto the next page, where their ids give them away.
  const events = new Map<string, AuditEvent>();
  let more = true;
  for (let page = 1; more && page <= maxRows / pageSize; page++) {
    const { rows, pagination } = (await request(EventsDocument, { filter, params: { search, pagination: { page, limit: pageSize } } })).list;
    rows.forEach((event) => events.set(event.id, event));
    more = page * pageSize < pagination.total;
  }
  const csv = Papa.unparse({
    fields: ["time", "action", "actor", "actor_id", "target", "target_id", "organization_id", "ip", "request_id", "details"],
    data: [...events.values()].map((e) => [
      new Date(e.created_at * 1000).toISOString(), e.action, e.actor_name, e.actor_id, e.target_name, e.target_id, e.organization_id, e.ip, e.request_id, JSON.stringify(e.details),
    ]),
  }, { quotes: true, escapeFormulae: formula });

  // Without the byte-order mark, Excel reads the file in the Windows code page.
  const href = URL.createObjectURL(new Blob(["\uFEFF", csv], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: "audit-log.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (more) throw new Error(`The file has only the newest ${events.size.toLocaleString()} events. Filter by time to export the rest`);
  return `Exported ${events.size.toLocaleString()} events`;
}
