import type { SessionFieldsFragment as Session } from "../generated/graphql";
import { Badge, Named, Time } from "./bits";
import { device, methods } from "./text";

export const sessionText = (s: Session): string => `${device(s.user_agent)} ${s.ip} ${methods(s.methods)}`;

export const sessionColumns = {
  Browser: (s: Session) => <Named name={device(s.user_agent)} detail={s.ip}>{s.current && <Badge tone="good">This browser</Badge>}</Named>,
  "Signed in": (s: Session) => <><Time at={s.signed_in_at} /><small>with {methods(s.methods)}</small></>,
  Ends: (s: Session) => <Time at={s.expires_at} />,
};
