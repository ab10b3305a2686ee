import { useQuery } from "@tanstack/react-query";
import { X } from "lucide-react";
import { useState } from "react";
import { duration, sentence } from "./text";
import { useDebounced } from "./useDebounced";
import { type Control, type Field, linesOf, sameLabels } from "./values";

type Props = Control & { field: Field; draft: string };

/** The schema's description, unless it only repeats the label. */
function hintOf({ hint, label, as }: Field, draft: unknown): string {
  if (hint.toLowerCase() === `the ${label.toLowerCase()}.`) return "";
  return as === "seconds" && Number(draft) >= 120 ? `${hint} This is ${duration(Number(draft))}.` : hint;
}

export function FieldRow({ id, name, field, draft, set, error }: { id: string; name: string; field: Field; error?: string } & Omit<Control, "attributes">) {
  const attributes = { id, name, "aria-describedby": `${id}-notes`, "aria-invalid": error !== undefined, required: field.required };
  const hint = hintOf(field, draft);
  const label = <label htmlFor={id}>{field.label}</label>;
  const notes = (
    <div id={`${id}-notes`} className="notes">
      {error && <p className="error" role="alert">{sentence(error)}</p>}
      {hint && <p className="hint">{hint}</p>}
    </div>
  );
  if (field.render) return <div className="field">{label}{field.render({ attributes, draft, set })}{notes}</div>;
  if (field.kind === "boolean") {
    return <div className="field switch"><input {...attributes} type="checkbox" checked={draft === true} onChange={(e) => set(e.target.checked)} />{label}{notes}</div>;
  }
  const props = { attributes, draft: draft as string, set, field: { choices: field.values && sameLabels(...field.values), ...field } };
  if (field.list && props.field.choices) return <fieldset className="field"><legend>{field.label}</legend><Checkboxes {...props} />{notes}</fieldset>;
  return <div className="field">{label}<TextControl {...props} />{notes}</div>;
}

function TextControl(props: Props) {
  const { attributes, field, draft, set } = props;
  const common = { ...attributes, value: draft, onChange: (e: { target: { value: string } }) => set(e.target.value) };
  const typed = { ...common, placeholder: field.placeholder, autoComplete: field.autoComplete ?? "off", spellCheck: false, autoCapitalize: "none" };
  if (field.choices) {
    const choices = draft in field.choices ? field.choices : { [draft]: draft || "Choose…", ...field.choices };
    return <select {...common}>{Object.entries(choices).map(([value, text]) => <option key={value} value={value}>{text}</option>)}</select>;
  }
  if (field.as === "lines" || field.kind === "json") return <textarea {...typed} rows={Math.min(12, Math.max(2, draft.split("\n").length))} />;
  if (field.list) return <Tags {...props} />;
  if (field.as === "password") return <input {...typed} type="password" autoComplete={field.autoComplete ?? "new-password"} />;
  if (field.as) return <input {...typed} type={{ date: "datetime-local", color: "color", seconds: "text" }[field.as]} inputMode={field.as === "seconds" ? "numeric" : undefined} />;
  return <><input {...typed} type="text" list={field.suggest && `${attributes.id}-list`} /><Suggestions {...props} /></>;
}

function Checkboxes({ attributes, field, draft, set }: Props) {
  const chosen = linesOf(draft);
  const choices = { ...field.choices, ...sameLabels(...chosen.filter((value) => !(value in (field.choices ?? {})))) };
  const toggle = (value: string, on: boolean) => set([...chosen.filter((other) => other !== value), ...(on ? [value] : [])].join("\n"));
  return (
    <div className="checkboxes">
      {Object.entries(choices).map(([value, text]) => (
        <label key={value}>
          <input {...attributes} id={undefined} required={false} type="checkbox" checked={chosen.includes(value)} onChange={(e) => toggle(value, e.target.checked)} />
          {text}
        </label>
      ))}
    </div>
  );
}

/** What is still being typed counts as an item, so nobody loses one by not pressing Enter. */
function Tags(props: Props) {
  const { attributes, field, draft, set } = props;
  const items = draft.split("\n");
  const typing = items.pop() ?? "";
  const update = (kept: string[], text: string) => set([...new Set(kept.map((item) => item.trim()).filter(Boolean)), text].join("\n"));
  return (
    <div className="tags">
      {items.map((item) => (
        <span key={item} className="tag">
          <bdi>{item}</bdi>
          <button type="button" aria-label={`Remove ${item}`} onClick={() => update(items.filter((other) => other !== item), typing)}><X /></button>
        </span>
      ))}
      <input
        {...attributes} required={false} type="text" value={typing} placeholder={field.placeholder ?? "Type, then Enter"} autoComplete="off" autoCapitalize="none"
        list={field.suggest && `${attributes.id}-list`} onChange={(e) => update(items, e.target.value)}
        onKeyDown={(e) => {
          if (e.key !== "Enter" || typing === "" || e.nativeEvent.isComposing) return;
          e.preventDefault();
          update([...items, typing], "");
        }}
      />
      <Suggestions {...props} draft={typing} />
    </div>
  );
}

function Suggestions({ attributes, field, draft }: Props) {
  const [suggest] = useState(() => field.suggest);
  const search = useDebounced(draft);
  const { data } = useQuery({ queryKey: ["suggest", attributes.id, search], queryFn: () => suggest?.(search) ?? [], enabled: suggest !== undefined });
  return suggest && <datalist id={`${attributes.id}-list`}>{data?.map((name) => <option key={name} value={name} />)}</datalist>;
}
