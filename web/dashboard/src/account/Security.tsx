import { change } from "../api";
import { ChangePasswordDocument, RemovePasswordDocument } from "../generated/graphql";
import { ConfirmButton, FormButton } from "../ui/buttons";
import { Page, Section } from "../ui/layout";
import type { Input } from "../ui/values";
import { useViewer } from "../viewer";
import { Authenticator } from "./Authenticator";
import { Passkeys } from "./Passkeys";

const newPassword: Input<{ password: string }> = {
  password: { kind: "text", required: true, hint: "8 characters or more. Your other sessions end, and apps have to sign you in again." },
};

export function Security() {
  const { me, instance } = useViewer();
  return (
    <Page title="Security" lead="How you prove that it is you. A change here signs you out of your other browsers.">
      {instance.has_passkeys && <Passkeys />}
      <Section
        title="Password" lead={me.has_password ? "A password is set." : "You have no password."}
        actions={
          <>
            {me.has_password && (
              <ConfirmButton label="Remove password" question="Remove your password?" run={() => change(RemovePasswordDocument, {}).then(() => "Password removed")}>
                You will sign in with a passkey or through your organization only.
              </ConfirmButton>
            )}
            <FormButton
              label={me.has_password ? "Change password" : "Set a password"} input={newPassword} fields={{ password: { label: "New password", as: "password" } }}
              submit={(values) => change(ChangePasswordDocument, values).then(() => "Password saved")}
            >
              <input hidden readOnly autoComplete="username" value={me.username} />
            </FormButton>
          </>
        }
      />
      <Authenticator />
    </Page>
  );
}
