import type { AuthMethod, OrgFieldsFragment, OrgRole } from "../../generated/graphql";

export interface OrgProps {
  org: OrgFieldsFragment;
}

export const authMethods: Record<AuthMethod, string> = { password: "Password", passkey: "Passkey", oidc: "Single sign-on" };

export const orgRoles: Record<OrgRole, string> = { member: "Member", admin: "Admin", owner: "Owner" };

export const roleField = { label: "Role", choices: orgRoles, hint: "Admins manage the organization. Owners also decide about owners and auto-linking." };
