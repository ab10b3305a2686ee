// The profile's fields, which users and administrators both edit.
import type { Look } from "./values";

const plain = (label: string, autoComplete?: string): Look => ({ label, hint: "", autoComplete });

export const nameFields = { name: plain("Full name"), given_name: "Given name", family_name: "Family name", phone_number: "Phone number", picture: "Picture" };

export const moreFields = {
  middle_name: "Middle name", nickname: plain("Nickname"), gender: plain("Gender"), birthdate: "Date of birth", zoneinfo: "Time zone", locale: "Language",
  website: "Website", profile: "Profile page", localized_claims: "Names in other languages",
};

export const addressFields = {
  street_address: { label: "Street", as: "lines", hint: "" }, locality: "City", region: "State or province", postal_code: "Postal code", country: "Country",
  formatted: { label: "As on an envelope", as: "lines", hint: "" },
} satisfies Record<string, string | Look>;
