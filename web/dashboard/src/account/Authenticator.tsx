import { change, request, useData } from "../api";
import { BeginTOTPDocument, ConfirmTOTPDocument, MyRecoveryCodesDocument, RemoveTOTPDocument, ReplaceRecoveryCodesDocument } from "../generated/graphql";
import { Form } from "../ui/Form";
import { Copyable, shownOnce } from "../ui/bits";
import { ActionButton, ConfirmButton } from "../ui/buttons";
import { Section } from "../ui/layout";
import { type Modal, closeModal } from "../ui/overlays";
import { Loaded } from "../ui/states";
import type { Input } from "../ui/values";
import { useViewer } from "../viewer";

const firstCode: Input<{ code: string }> = { code: { kind: "text", required: true, hint: "The six digits that the app now shows." } };

const showCodes = ({ codes }: { codes: string[] }) =>
  shownOnce("Your recovery codes", { Codes: codes.join("\n") }, "Keep these somewhere safe. Each stands in for the app once, and they are not shown again.");

async function enrol(): Promise<Modal> {
  const { secret, uri, qr_code } = (await request(BeginTOTPDocument, {})).begin_totp_enrolment;
  return {
    title: "Set up an authenticator app",
    body: (
      <Form
        input={firstCode} fields={{ code: { label: "Code", autoComplete: "one-time-code" } }} action="Turn on" cancel={closeModal}
        submit={async (values) => showCodes((await change(ConfirmTOTPDocument, values)).confirm_totp)}
      >
        <p>Scan this with the app, <a href={uri}>open it on this device</a>, or type the key.</p>
        <img className="qr" src={qr_code} alt="QR code with the key" width={200} height={200} />
        <Copyable label="the key" value={secret} />
      </Form>
    ),
  };
}

export function Authenticator() {
  const { has_totp } = useViewer().me;
  return (
    <Section
      title="Authenticator app" lead={has_totp ? "A code from your app is asked for after your password." : "Adds a code to your password."}
      actions={
        <>
          {has_totp && (
            <ConfirmButton label="Remove app" question="Remove the authenticator app?" run={() => change(RemoveTOTPDocument, {}).then(() => "Authenticator app removed")}>
              Its codes and your recovery codes will stop working.
            </ConfirmButton>
          )}
          <ActionButton label={has_totp ? "Use another app" : "Set up an app"} run={enrol} />
        </>
      }
    >
      {has_totp && <RecoveryCodes />}
    </Section>
  );
}

function RecoveryCodes() {
  return (
    <div className="heading">
      <Loaded query={useData(MyRecoveryCodesDocument, {})}>{({ recovery_codes_left }) => <p>Unused recovery codes: {recovery_codes_left}</p>}</Loaded>
      <ConfirmButton
        label="Replace codes" question="Replace your recovery codes?"
        run={async () => showCodes((await change(ReplaceRecoveryCodesDocument, {})).replace_recovery_codes)}
      >
        The ones that you have now will stop working.
      </ConfirmButton>
    </div>
  );
}
