import { change } from "../api";
import { CreateScopeDocument, DeleteScopeDocument, ScopesDocument, UpdateScopeDocument } from "../generated/graphql";
import { CreateScopeInput, UpdateScopeInput } from "../generated/inputs";
import { List } from "../ui/List";
import { Badges, Named } from "../ui/bits";
import { ConfirmButton, FormButton } from "../ui/buttons";
import { Page, Section } from "../ui/layout";

export const openFields = { open_to_organizations: "Open to organizations", open_to_registration: "Open to registration" };

export function OpenTo(open: Record<keyof typeof openFields, boolean>) {
  return <Badges names={[open.open_to_organizations ? "organizations" : "", open.open_to_registration ? "registration" : ""].filter(Boolean)} />;
}

const fields = { description: "Description", ...openFields };

export function Scopes() {
  return (
    <Page
      title="Scopes" lead="What clients can ask for at your APIs, beside the standard scopes."
      actions={
        <FormButton
          label="New scope" tone="primary" action="Create" input={CreateScopeInput} fields={{ name: "Name", ...fields }}
          submit={(params) => change(CreateScopeDocument, { params }).then(() => "Scope created")}
        />
      }
    >
      <Section>
        <List
          noun="scopes" empty="There are no API scopes yet." query={ScopesDocument}
          columns={{
            Scope: (scope) => <Named name={scope.name} detail={scope.description} />,
            "Open to": (scope) => <OpenTo {...scope} />,
          }}
          actions={({ id, name, ...scope }) => (
            <>
              <FormButton
                label="Edit" of={name} title={name} input={UpdateScopeInput} fields={fields} current={scope}
                submit={(values) => change(UpdateScopeDocument, { params: { id, ...values } }).then(() => "Scope saved")}
              />
              <ConfirmButton label="Delete" of={name} question={`Delete ${name}?`} run={() => change(DeleteScopeDocument, { id }).then(() => "Scope deleted")}>
                Every client loses it.
              </ConfirmButton>
            </>
          )}
        />
      </Section>
    </Page>
  );
}
