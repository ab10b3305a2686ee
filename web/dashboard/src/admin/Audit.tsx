import { useState } from "react";
import { type AuditFilter as Filter, EventsDocument, type EventsQuery } from "../generated/graphql";
import { AuditFilter } from "../generated/inputs";
import { List } from "../ui/List";
import { Code, Facts, Named, Time } from "../ui/bits";
import { ActionButton, FormButton } from "../ui/buttons";
import { Page, Section } from "../ui/layout";
import { announce, notice } from "../ui/overlays";
import { absolute } from "../ui/text";
import { orgPicker } from "./pickers";

export type AuditEvent = EventsQuery["list"]["rows"][number];

export function Audit() {
  return <Page title="Audit log" lead="Every change and every sign-in."><Section><Events /></Section></Page>;
}

const filterFields = {
  since: { label: "From", as: "date", hint: "" }, until: { label: "Until", as: "date", hint: "" }, action: "Action",
  actor_id: { label: "Actor", hint: "The id of who did it." }, target_id: { label: "Target", hint: "The id of what it was done to." },
} as const;

/** The log, or the part of it that matches fixed. */
export function Events({ fixed }: { fixed?: Filter }) {
  const [chosen, setChosen] = useState<Filter>({});
  const filter = { ...chosen, ...fixed };
  const count = Object.keys(chosen).length;
  const narrow = (to: Filter) => Promise.resolve(void setChosen(to));
  return (
    <List
      key={JSON.stringify(filter)} noun="events" empty="There are no such events." query={EventsDocument} variables={{ filter }}
      tools={(search) => (
        <>
          <FormButton
            label={count > 0 ? `Filter (${count})` : "Filter"} title="Filter the log" action="Apply" input={AuditFilter} defaults={chosen} submit={narrow}
            fields={{ ...filterFields, organization_id: !fixed?.organization_id && orgPicker("") }}
          />
          {count > 0 && <ActionButton label="Clear" run={() => narrow({})} />}
          <ActionButton label="Export CSV" run={async () => (await import("./exportEvents")).exportEvents(filter, search)} />
        </>
      )}
      columns={{
        Action: (e) => <Named name={e.action} detail={e.target_name ?? subjectOf(e)} />,
        By: (e) => <><bdi>{e.actor_name ?? e.actor_id ?? "Someone unknown"}</bdi><small>{e.ip}</small></>,
        When: (e) => <Time at={e.created_at} />,
      }}
      actions={(e) => <button type="button" aria-label={`Details: ${e.action}`} onClick={() => announce(notice(e.action, <Details {...e} />))}>Details</button>}
    />
  );
}

/** What an event itself calls its target, which may be gone. */
function subjectOf({ details }: AuditEvent): string | undefined {
  return ["name", "username", "email", "domain", "provider"].map((key) => details[key]).find((value) => typeof value === "string");
}

function Details(e: AuditEvent) {
  const id = (value?: string | null) => value && <code>{value}</code>;
  return (
    <>
      <Facts facts={{ When: absolute(e.created_at), Actor: id(e.actor_id), Target: id(e.target_id), Organization: id(e.organization_id), From: e.ip, "In the log": id(e.request_id) }} />
      <Code value={e.details} />
    </>
  );
}
