// Fields that name another row.
import { useQuery } from "@tanstack/react-query";
import { request, useData } from "../api";
import { APIsDocument, ClientsDocument, GroupsDocument, MembersDocument, OrgDocument, OrgsDocument, RolesDocument, ScopeChoicesDocument, UsersDocument } from "../generated/graphql";
import { Picker } from "../ui/Picker";
import { type Control, type Look, sameLabels } from "../ui/values";

const firstFew = (search: string) => ({ params: { search, pagination: { limit: 8 } } });

/** Searches all users, or the members of an organization. */
export function userPicker(label: string, hint = "", organization_id?: string | null): Look {
  async function find(search: string) {
    const rows = organization_id
      ? (await request(MembersDocument, { organization_id, ...firstFew(search) })).list.rows.map((member) => ({ ...member, id: member.user_id }))
      : (await request(UsersDocument, firstFew(search))).list.rows;
    return rows.map(({ id, username, email }) => ({ id, name: username, detail: email }));
  }
  return { label, hint, render: (control) => <Picker {...control} find={find} /> };
}

const findOrgs = async (search: string) => (await request(OrgsDocument, firstFew(search))).list.rows.map(({ id, name, slug }) => ({ id, name, detail: slug }));

function OrgPicker(control: Control) {
  const id = typeof control.draft === "string" ? control.draft : "";
  const { data } = useQuery({ queryKey: ["organization name", id], queryFn: () => request(OrgDocument, { id }), enabled: id !== "" });
  return <Picker {...control} find={findOrgs} known={data?._organization.name} />;
}

export const orgPicker = (hint: string): Look => ({ label: "Organization", hint, render: (control) => <OrgPicker {...control} /> });

export const suggestGroups = async (search: string): Promise<string[]> => (await request(GroupsDocument, firstFew(search))).list.rows.map(({ name }) => name);

export const suggestRoles = async (search: string): Promise<string[]> => (await request(RolesDocument, firstFew(search))).list.rows.map(({ name }) => name);

export const suggestClients = async (search: string): Promise<string[]> => (await request(ClientsDocument, firstFew(search))).list.rows.map(({ client_id }) => client_id);

const suggestAPIs = async (search: string) => (await request(APIsDocument, firstFew(search))).list.rows.map(({ identifier }) => identifier);

/** Checkboxes or a search, as for the scopes. It is false while there is no API. */
export function useAPIsLook(): Look | false {
  const list = useData(APIsDocument, { params: { pagination: { limit: 20 } } }).data?.list;
  const look = { label: "APIs", hint: "Those that it may ask for tokens for. It needs their scopes too." };
  if (!list || list.rows.length === 0) return false;
  return list.pagination.total > list.rows.length ? { ...look, suggest: suggestAPIs } : { ...look, choices: Object.fromEntries(list.rows.map((api) => [api.identifier, api.name])) };
}

/** Checkboxes while the scopes are few, and a search among them once they are many. */
export function useScopesLook(label: string, hint: string): Look {
  const names = useData(ScopeChoicesDocument, {}).data?._scope_choices.map(({ name }) => name) ?? [];
  if (names.length <= 40) return { label, hint, choices: sameLabels(...names) };
  return { label, hint, suggest: (search) => Promise.resolve(names.filter((name) => name.includes(search)).slice(0, 20)) };
}
