import { Combobox, ComboboxInput, ComboboxOption, ComboboxOptions } from "@headlessui/react";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useDebounced } from "./useDebounced";
import type { Control } from "./values";

export interface Choice {
  id: string;
  name: string;
  detail?: string | null;
}

/** Finds one row by searching on the server. Its draft is that row's id, and known names the one that it starts with. */
export function Picker({ attributes, draft, set, find, known }: Control & { find: (search: string) => Promise<Choice[]>; known?: string }) {
  const [text, setText] = useState("");
  const [picked, setPicked] = useState<Choice | null>(null);
  const search = useDebounced(text);
  const { data, error, isFetching } = useQuery({ queryKey: ["pick", attributes.id, search], queryFn: () => find(search) });
  const settled = search === text && data;
  const value = typeof draft !== "string" || draft === "" ? null : picked?.id === draft ? picked : { id: draft, name: known ?? draft };

  function choose(choice: Choice | null) {
    setPicked(choice);
    set(choice?.id ?? "");
  }

  return (
    <Combobox value={value} by="id" onChange={choose} onClose={() => setText("")}>
      <ComboboxInput
        key={known} {...attributes} placeholder="Type to search" autoComplete="off"
        displayValue={(choice: Choice | null) => choice?.name ?? ""} onChange={(e) => setText(e.target.value)}
      />
      <ComboboxOptions anchor="bottom start" modal={false} className="options">
        {settled && data.map((choice) => (
          <ComboboxOption key={choice.id} value={choice}><bdi>{choice.name}</bdi> <small><bdi>{choice.detail}</bdi></small></ComboboxOption>
        ))}
        {!(settled && data.length > 0) && (
          <ComboboxOption value={null} disabled>{error?.message ?? (isFetching || !settled ? "Searching…" : "Nothing matches")}</ComboboxOption>
        )}
      </ComboboxOptions>
    </Combobox>
  );
}
