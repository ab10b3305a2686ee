import { AppWindow, Building2, MonitorSmartphone, ShieldCheck, UserRound } from "lucide-react";
import { Route, Switch } from "wouter";
import { start } from "../start";
import { NotFound, Page, Shell } from "../ui/layout";
import { mayAdminister, useViewer } from "../viewer";
import { Apps } from "./Apps";
import { Organizations } from "./Organizations";
import { Profile } from "./Profile";
import { Security } from "./Security";
import { Sessions } from "./Sessions";

const menu = [
  { path: "/", label: "Profile", icon: UserRound },
  { path: "/security", label: "Security", icon: ShieldCheck },
  { path: "/apps", label: "Apps", icon: AppWindow },
  { path: "/sessions", label: "Sessions", icon: MonitorSmartphone },
  { path: "/organizations", label: "Organizations", icon: Building2 },
];

function Account() {
  return (
    <Shell menu={menu} other={mayAdminister(useViewer()) ? { href: "/admin", label: "Administration" } : undefined}>
      <Switch>
        <Route path="/" component={Profile} />
        <Route path="/security" component={Security} />
        <Route path="/apps" component={Apps} />
        <Route path="/sessions" component={Sessions} />
        <Route path="/organizations" component={Organizations} />
        <Route path="/confirmed"><Page title="You are signed in again" lead="Close this tab, and try again in the one that you came from." /></Route>
        <NotFound />
      </Switch>
    </Shell>
  );
}

start("/account", <Account />);
