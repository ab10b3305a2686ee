import { createContext, use } from "react";
import type { ViewerQuery } from "./generated/graphql";

export const ViewerContext = createContext<ViewerQuery | null>(null);

/** Who is looking, and at which instance. */
export function useViewer(): ViewerQuery {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error("useViewer is outside an app");
  return viewer;
}

export const useIsInstanceAdmin = (): boolean => useViewer().instance.administers_instance;

export const administeredOrgs = (viewer: ViewerQuery) => viewer.my_organizations.filter(({ role }) => role !== "member").map(({ organization }) => organization);

export const mayAdminister = (viewer: ViewerQuery): boolean => viewer.instance.administers_instance || administeredOrgs(viewer).length > 0;
