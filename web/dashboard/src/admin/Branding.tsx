import { basePath, change } from "../api";
import { type BrandingInput as Changes, UpdateBrandingDocument } from "../generated/graphql";
import { BrandingInput } from "../generated/inputs";
import { Form } from "../ui/Form";
import { ConfirmButton } from "../ui/buttons";
import { Page, Section } from "../ui/layout";
import type { Control } from "../ui/values";
import { useViewer } from "../viewer";

async function save(params: Changes) {
  await change(UpdateBrandingDocument, { params });
  document.querySelector("link[href*='/brand/accents.css']")?.setAttribute("href", `${basePath}/brand/accents.css?v=${Date.now()}`);
  return "Appearance saved";
}

function LogoFile({ attributes, draft, set }: Control) {
  function read(file?: File) {
    if (!file) return;
    const reader = new FileReader();
    reader.onload = () => set(reader.result);
    reader.readAsDataURL(file.slice(0, 300 << 10, file.type)); // enough for the server to say that it is too large
  }
  return (
    <span className="named">
      {typeof draft === "string" && <img className="avatar" src={draft} alt="The chosen logo" />}
      <input {...attributes} type="file" accept="image/png,image/jpeg,image/webp,image/gif,image/svg+xml" onChange={(e) => read(e.target.files?.[0])} />
    </span>
  );
}

export function Branding() {
  const { instance } = useViewer();
  return (
    <Page
      title="Appearance" lead="The name, colour and logo of the sign-in pages, the account page and this dashboard."
      actions={
        <ConfirmButton label="Restore defaults" question="Restore Signet's own look?" run={() => save({ name: "", color: "", logo: "" })}>
          The name and the colour are reset{instance.has_own_logo && ", and your logo is deleted"}.
        </ConfirmButton>
      }
    >
      <Section>
        <Form input={BrandingInput} current={instance} submit={save} fields={{
          name: "Name",
          color: { label: "Colour", as: "color", hint: "It is darkened or lightened until text can be read." },
          logo: { label: "Logo", hint: "A square PNG, JPEG, WebP, GIF or SVG image of up to 256 KiB.", render: (control) => <LogoFile {...control} /> },
        }} />
      </Section>
    </Page>
  );
}
