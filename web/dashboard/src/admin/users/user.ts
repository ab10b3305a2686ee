import { change } from "../../api";
import { UpdateUserDocument, type UpdateUserInput, type UserFieldsFragment } from "../../generated/graphql";

export interface UserProps {
  user: UserFieldsFragment;
}

export const userSaver = ({ id }: UserFieldsFragment) => (changes: Omit<UpdateUserInput, "id">): Promise<string> =>
  change(UpdateUserDocument, { params: { ...changes, id } }).then(() => "User saved");
