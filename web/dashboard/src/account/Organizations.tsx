import { change, request, useData } from "../api";
import { AcceptInvitationDocument, BeginLinkDocument, MyInvitationsDocument, MyProvidersDocument, type MyProvidersQuery, UnlinkDocument } from "../generated/graphql";
import { LocalList } from "../ui/List";
import { Badge, Named, Time } from "../ui/bits";
import { ActionButton, ConfirmButton } from "../ui/buttons";
import { Page, Section } from "../ui/layout";
import { Loaded } from "../ui/states";
import { useViewer } from "../viewer";

export function Organizations() {
  return (
    <Page title="Organizations" lead="Where you are a member, and the accounts there that sign you in here.">
      <Invitations />
      <Section title="Memberships">
        <LocalList
          noun="organizations" empty="You are in no organization." rows={useViewer().my_organizations} text={({ organization }) => organization.name}
          columns={{ Organization: ({ organization }) => <Named name={organization.name} avatar />, Role: ({ role }) => <Badge>{role}</Badge> }}
        />
      </Section>
      <Section title="Linked providers">
        <Loaded query={useData(MyProvidersDocument, {})}>{(data) => <Providers {...data} />}</Loaded>
      </Section>
    </Page>
  );
}

export function Invitations() {
  return useData(MyInvitationsDocument, {}).data?.my_invitations.map(({ id, organization_name, role, expires_at }) => (
    <Section
      key={id} title={`${organization_name} invites you`} lead={<>As {role}. The invitation lapses <Time at={expires_at} />.</>}
      actions={<ActionButton label="Join" of={organization_name} tone="primary" run={() => change(AcceptInvitationDocument, { id }).then(() => "You have joined")} />}
    />
  ));
}

type Place = { organization_id: string; provider_id: string };
const same = (a: Place) => (b: Place) => a.organization_id === b.organization_id && a.provider_id === b.provider_id;

async function link({ organization_id, provider_id }: Place) {
  location.assign((await request(BeginLinkDocument, { organization_id, provider_id })).begin_identity_link.url ?? "");
  return undefined;
}

function Providers({ my_providers, my_identities }: MyProvidersQuery) {
  const rows = [
    ...my_identities.map((identity) => ({ name: identity.provider_id, organization_name: "", ...my_providers.find(same(identity)), ...identity, identity })),
    ...my_providers.filter((provider) => !my_identities.some(same(provider))).map((provider) => ({ ...provider, identity: undefined })),
  ];
  return (
    <LocalList
      noun="providers" empty="None of your organizations has single sign-on." rows={rows} text={(row) => `${row.name} ${row.organization_name}`}
      columns={{
        Provider: (row) => <Named name={row.name} detail={row.organization_name} />,
        Account: ({ identity }) => identity ? <><bdi>{identity.email ?? identity.subject}</bdi><small>Last used <Time at={identity.last_sign_in_at} /></small></> : "Not linked",
      }}
      actions={({ identity, ...row }) => identity ? (
        <ConfirmButton label="Unlink" of={row.name} question={`Unlink ${row.name}?`} run={() => change(UnlinkDocument, { id: identity.id }).then(() => "Provider unlinked")}>
          It will no longer sign you in, and the sessions that came through it end.
        </ConfirmButton>
      ) : <ActionButton label="Link" of={row.name} run={() => link(row)} />}
    />
  );
}
