import { change, useData } from "../api";
import { EndMyOtherSessionsDocument, EndMySessionDocument, MySessionsDocument } from "../generated/graphql";
import { LocalList } from "../ui/List";
import { ConfirmButton } from "../ui/buttons";
import { Page, Section } from "../ui/layout";
import { sessionColumns, sessionText } from "../ui/sessions";
import { Loaded } from "../ui/states";
import { device } from "../ui/text";

export function Sessions() {
  return (
    <Page
      title="Sessions" lead="The browsers in which you are signed in."
      actions={
        <ConfirmButton label="Sign out elsewhere" question="Sign out of all other browsers?" run={() => change(EndMyOtherSessionsDocument, {}).then(() => "Signed out elsewhere")}>
          You stay signed in here. Apps with offline access keep it until you revoke them.
        </ConfirmButton>
      }
    >
      <Section>
        <Loaded query={useData(MySessionsDocument, {})}>
          {({ my_sessions }) => (
            <LocalList
              noun="sessions" empty="There are no sessions." rows={my_sessions} text={sessionText} columns={sessionColumns}
              actions={({ id, current, user_agent }) => !current && (
                <ConfirmButton label="End" of={device(user_agent)} question="End this session?" run={() => change(EndMySessionDocument, { id }).then(() => "Session ended")}>
                  That browser has to sign in again.
                </ConfirmButton>
              )}
            />
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
