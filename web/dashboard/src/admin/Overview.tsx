import { useState } from "react";
import { Link } from "wouter";
import { useData } from "../api";
import { ActivityDocument, type ActivityQuery } from "../generated/graphql";
import { Chart, type Period } from "../ui/Chart";
import { CopyFacts } from "../ui/bits";
import { Page, Section } from "../ui/layout";
import { Loaded } from "../ui/states";
import { useViewer } from "../viewer";
import { Failures } from "./Debugger";

type Hour = ActivityQuery["_activity"][number];

const ranges = { 1: "Last 24 hours", 14: "Last 14 days", 90: "Last 90 days" };

/** The hours of one day, or the local days of a longer range, oldest first. */
function periodsOf(days: number): Period[] {
  const now = new Date();
  const count = days === 1 ? 24 : days;
  return Array.from({ length: count }, (_, index) => {
    const back = count - 1 - index;
    const date = days === 1 ? new Date((Math.floor(now.getTime() / 3_600_000) - back) * 3_600_000) : new Date(now.getFullYear(), now.getMonth(), now.getDate() - back);
    return { start: date.getTime() / 1000, label: date.toLocaleString(undefined, days === 1 ? { timeStyle: "short" } : { day: "numeric", month: "short" }) };
  });
}

function totals(periods: Period[], hours: Hour[], kind: keyof Hour): number[] {
  return periods.map(({ start }, index) =>
    hours.filter((hour) => hour.start >= start && hour.start < (periods[index + 1]?.start ?? Infinity)).reduce((sum, hour) => sum + hour[kind], 0));
}

export function Overview() {
  const { instance } = useViewer();
  const [days, setDays] = useState(14);
  const periods = periodsOf(days);
  const activity = useData(ActivityDocument, { since: periods[0]?.start ?? 0 }, true);
  return (
    <Page
      title="Overview" lead={instance.administers_instance ? undefined : "Sign-ins through your organizations' providers and to their clients."}
      actions={
        <>
          <select aria-label="Period" value={days} onChange={(e) => setDays(Number(e.target.value))}>
            {Object.entries(ranges).map(([value, label]) => <option key={value} value={value}>{label}</option>)}
          </select>
          <Link className="button primary" to="/clients/new">Connect an app</Link>
        </>
      }
    >
      <Loaded query={activity}>
        {({ _activity: hours }) => (
          <div className="columns">
            <Section title="Sign-ins">
              <Chart tone="good" periods={periods} series={{ "To an app": totals(periods, hours, "app_sign_ins"), "To an account": totals(periods, hours, "sign_ins") }} />
            </Section>
            <Section title="Failures">
              <Chart tone="danger" periods={periods} series={{ "Refused requests": totals(periods, hours, "refusals"), "Failed sign-ins": totals(periods, hours, "failed_sign_ins") }} />
            </Section>
          </div>
        )}
      </Loaded>
      <Section title="Latest refusals"><Failures limit={5} /></Section>
      <Section title="For apps">
        <CopyFacts facts={{ Issuer: instance.issuer, "Discovery URL": `${instance.issuer}/.well-known/openid-configuration` }} />
      </Section>
    </Page>
  );
}
