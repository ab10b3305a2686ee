import { useLocation } from "wouter";
import { change } from "../../api";
import { DeleteClientDocument } from "../../generated/graphql";
import { ActionButton, ConfirmButton } from "../../ui/buttons";
import { Section } from "../../ui/layout";
import { useAPIsLook, useScopesLook } from "../pickers";
import { ClientForm, type ClientProps, saveClient } from "./ClientForm";

const grantTypes = {
  authorization_code: "Authorization code", refresh_token: "Refresh token", client_credentials: "Client credentials",
  "urn:ietf:params:oauth:grant-type:device_code": "Device code", "urn:ietf:params:oauth:grant-type:token-exchange": "Token exchange",
};

export function Settings({ client }: ClientProps) {
  const [, navigate] = useLocation();
  const { id, name } = client;
  return (
    <>
      <ClientForm client={client} title="What it may do" fields={{
        allowed_scopes: useScopesLook("Allowed scopes", "What the app may ask for."),
        allowed_resources: useAPIsLook(),
        allowed_grant_types: { label: "Grant types", choices: grantTypes, hint: "" },
        require_pkce: "Require PKCE", require_consent: "Ask users for consent",
      }} />
      <ClientForm client={client} title="What users see" fields={{
        name: "Name", description: "Description", logo_url: "Logo URL", client_uri: "Home page", policy_uri: "Privacy policy", tos_uri: "Terms of service", initiate_login_uri: "Sign-in link",
      }} />
      <Section
        title="Disable or delete" lead="A disabled client keeps its settings and its users' consents."
        actions={
          <>
            {client.is_active ? (
              <ConfirmButton label="Disable" question={`Disable ${name}?`} run={() => saveClient(client, { is_active: false })}>
                Nobody can sign in to it, and its tokens are refused, until you enable it again.
              </ConfirmButton>
            ) : <ActionButton label="Enable" run={() => saveClient(client, { is_active: true })} />}
            <ConfirmButton label="Delete" question={`Delete ${name}?`} run={() => change(DeleteClientDocument, { id }, () => navigate("/clients")).then(() => "Client deleted")}>
              Its consents and tokens go with it. This cannot be undone.
            </ConfirmButton>
          </>
        }
      />
    </>
  );
}
