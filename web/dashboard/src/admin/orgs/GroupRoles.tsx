import { X } from "lucide-react";
import type { GroupRoleInput, OrgRole } from "../../generated/graphql";
import type { Control } from "../../ui/values";
import { orgRoles } from "./labels";

/** The rules that map a provider's groups to roles. */
export function GroupRoles({ attributes, draft, set }: Control) {
  const rules = draft as GroupRoleInput[];
  return (
    <div className="stack tight" role="group" aria-label="Roles by group">
      {rules.map((rule, index) => (
        <div key={index} className="rule">
          <input type="text" aria-label={`Group ${index + 1}`} value={rule.group} onChange={(e) => set(rules.with(index, { ...rule, group: e.target.value }))} />
          <select aria-label={`Role ${index + 1}`} value={rule.role} onChange={(e) => set(rules.with(index, { ...rule, role: e.target.value as OrgRole }))}>
            {Object.entries(orgRoles).map(([role, label]) => <option key={role} value={role}>{label}</option>)}
          </select>
          <button type="button" aria-label={`Remove rule ${index + 1}`} onClick={() => set(rules.toSpliced(index, 1))}><X /></button>
        </div>
      ))}
      <div><button type="button" aria-describedby={attributes["aria-describedby"]} onClick={() => set([...rules, { group: "", role: "member" }])}>Add a rule</button></div>
    </div>
  );
}
