export interface Period {
  start: number;
  label: string;
}

/** Rounds up to 1, 2 or 5 times a power of ten. */
function ceiling(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(value, 1)));
  return power * ([1, 2, 5].find((step) => step * power >= value) ?? 10);
}

/** Bars side by side for each period. A screen reader gets the same figures as a table. */
export function Chart({ tone, periods, series }: { tone: "good" | "danger"; periods: Period[]; series: Record<string, number[]> }) {
  const named = Object.entries(series);
  const top = ceiling(Math.max(...Object.values(series).flat()));
  return (
    <div className={`chart ${tone}`}>
      <dl className="legend">
        {named.map(([name, values]) => <div key={name}><dt>{name}</dt><dd>{values.reduce((a, b) => a + b, 0).toLocaleString()}</dd></div>)}
      </dl>
      <div aria-hidden>
        <small>{top.toLocaleString()}</small>
        <div className="bars">
          {periods.map(({ start, label }, index) => (
            <div key={start} title={[label, ...named.map(([name, values]) => `${name}: ${values[index]}`)].join("\n")}>
              {named.map(([name, values]) => <span key={name} style={{ height: `${(100 * (values[index] ?? 0)) / top}%` }} />)}
            </div>
          ))}
        </div>
        <div className="axis"><small>{periods[0]?.label}</small><small>{periods.at(-1)?.label}</small></div>
      </div>
      <div className="unseen">
        <table>
          <thead><tr><th>Period</th>{named.map(([name]) => <th key={name}>{name}</th>)}</tr></thead>
          <tbody>{periods.map(({ start, label }, index) => <tr key={start}><th>{label}</th>{named.map(([name, values]) => <td key={name}>{values[index]}</td>)}</tr>)}</tbody>
        </table>
      </div>
    </div>
  );
}
