import { ask, whyNot } from "../../../static/webauthn.js";
import { change, request, useData } from "../api";
import { BeginPasskeyDocument, FinishPasskeyDocument, MyPasskeysDocument, RemovePasskeyDocument, RenamePasskeyDocument } from "../generated/graphql";
import { LocalList } from "../ui/List";
import { Named, Time } from "../ui/bits";
import { ActionButton, ConfirmButton, FormButton } from "../ui/buttons";
import { Section } from "../ui/layout";
import { Loaded } from "../ui/states";
import { device } from "../ui/text";
import type { Input } from "../ui/values";

const newName: Input<{ name: string }> = { name: { kind: "text", required: true, hint: "" } };

async function enrol() {
  const { options, state } = (await request(BeginPasskeyDocument, {})).begin_passkey_enrolment;
  const credential = await ask("create", options).catch((cause: unknown) => {
    throw new Error(whyNot(cause), { cause });
  });
  await change(FinishPasskeyDocument, { params: { state, credential, name: device(navigator.userAgent) } });
  return "Passkey added";
}

export function Passkeys() {
  return (
    <Section title="Passkeys" lead="Sign in with your fingerprint, face or security key." actions={<ActionButton label="Add a passkey" tone="primary" run={enrol} />}>
      <Loaded query={useData(MyPasskeysDocument, {})}>
        {({ my_passkeys }) => (
          <LocalList
            noun="passkeys" empty="You have no passkey yet." rows={my_passkeys} text={(key) => key.name}
            columns={{ Name: (key) => <Named name={key.name} />, Added: (key) => <Time at={key.created_at} />, "Last used": (key) => <Time at={key.last_used_at} /> }}
            actions={({ id, name }) => (
              <>
                <FormButton
                  label="Rename" of={name} input={newName} fields={{ name: "Name" }} current={{ name }}
                  submit={(values) => change(RenamePasskeyDocument, { id, ...values }).then(() => "Passkey renamed")}
                />
                <ConfirmButton label="Remove" of={name} question={`Remove ${name}?`} run={() => change(RemovePasskeyDocument, { id }).then(() => "Passkey removed")}>
                  It will no longer sign you in.
                </ConfirmButton>
              </>
            )}
          />
        )}
      </Loaded>
    </Section>
  );
}
