import { change } from "../../api";
import { ClientAccessDocument, type ClientAccessInput as Params, GrantAccessDocument, RevokeAccessDocument } from "../../generated/graphql";
import { ClientAccessInput } from "../../generated/inputs";
import { List } from "../../ui/List";
import { Badge, Named, Time } from "../../ui/bits";
import { ConfirmButton, FormButton } from "../../ui/buttons";
import { Section } from "../../ui/layout";
import { useIsInstanceAdmin } from "../../viewer";
import { orgPicker, suggestGroups, userPicker } from "../pickers";
import { ClientForm, type ClientProps } from "./ClientForm";
import { accessLabels } from "./Clients";

export function Access({ client }: ClientProps) {
  const instanceAdmin = useIsInstanceAdmin();
  const { client_id } = client;
  const { everyone, ...closed } = accessLabels;
  const assign = (who: Omit<Params, "client_id">) => change(GrantAccessDocument, { params: { client_id, ...who } }).then(() => "Assigned");
  return (
    <>
      <ClientForm client={client} title="Who may use it" fields={{
        access: { label: "Open to", choices: instanceAdmin ? { everyone, ...closed } : closed, hint: "" },
        organization_id: instanceAdmin && orgPicker("Its admins may manage the client."),
        access_contact: "Whom to ask for access", require_mfa: "Require a second factor",
      }} />
      <Section
        title="Assigned users and groups" lead={client.access === "assigned" ? undefined : "These count only while the client is open to assigned users and groups."}
        actions={
          <>
            <FormButton label="Assign a user" action="Assign" input={ClientAccessInput} fields={{ user_id: userPicker("User", "", client.organization_id) }} submit={assign} />
            <FormButton
              label="Assign a group" action="Assign" input={ClientAccessInput} submit={assign}
              fields={{ group: { label: "Group", hint: "A new name makes a new group. An organization's are named slug:name.", suggest: instanceAdmin ? suggestGroups : undefined } }}
            />
          </>
        }
      >
        <List
          noun="assignments" empty="Nobody is assigned." query={ClientAccessDocument} variables={{ client_id }}
          columns={{ Who: (a) => <Named name={a.username ?? a.group ?? ""}>{a.group && <Badge>Group</Badge>}</Named>, Assigned: (a) => <Time at={a.created_at} /> }}
          actions={({ user_id, username, group }) => (
            <ConfirmButton
              label="Remove" of={username ?? group ?? ""} question={`Remove ${username ?? group}?`}
              run={() => change(RevokeAccessDocument, { params: { client_id, user_id, group } }).then(() => "Assignment removed")}
            >
              Tokens that rested on this assignment stop at once.
            </ConfirmButton>
          )}
        />
      </Section>
    </>
  );
}
