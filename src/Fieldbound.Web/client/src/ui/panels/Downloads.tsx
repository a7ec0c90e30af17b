import { signal } from "@preact/signals";
import { download, offer, pack, unpack } from "../../api";
import type { ReportFormat } from "../../schema";
import { draft, edit, editSite, fileNamed, withCells, withoutFiles } from "../../state/draft";
import { attempt, catalogue } from "../../state/screen";
import { Choice, Field } from "../parts";
import { methodOf, reportKind } from "./Methods";

const DETAILS = {
  author: "Author",
  company: "Company",
  operator: "Operator",
  reference: "Site reference",
  address: "Address",
  contact: "Contact on signs",
  structure: "Structure",
  description: "Description",
  remarks: "Remarks",
};
const EXPORTS = ["result.json", "plan.dxf", "zones.geojson", "zones.kml", "zones.glb"];

const language = signal("");
const pending = signal<string | null>(null);

function Download(props: { label: string; write: () => Promise<void>; primary?: boolean }) {
  const start = async () => {
    pending.value = props.label;
    await attempt(props.write);
    pending.value = null;
  };
  return (
    <button
      type="button"
      class={props.primary ? "primary" : undefined}
      aria-busy={pending.value === props.label}
      onClick={() => pending.value ?? start()}
    >
      {pending.value === props.label ? "Writing…" : props.label}
    </button>
  );
}

function Logo() {
  const { site, files } = draft.value;
  const logo = site.report?.logo;
  const others = withoutFiles(files, [logo]);
  const use = (name: string, content: Record<string, string>) =>
    edit({ site: { ...site, report: withCells(site.report ?? {}, { logo: name }) }, files: { ...others, ...content } });
  const choose = (file: File | undefined) => file && attempt(async () => use(file.name, { [file.name]: await pack(file) }));
  return logo ? (
    <button type="button" onClick={() => use("", {})}>
      Remove the logo {logo}
    </button>
  ) : (
    <label class="button">
      Choose a logo
      <input type="file" class="unseen" accept="image/png,image/jpeg" onChange={(event) => choose(event.currentTarget.files?.[0])} />
    </label>
  );
}

export function Downloads() {
  const { site, options } = draft.value;
  const set = (key: string) => (text: string) => editSite({ report: withCells(site.report ?? {}, { [key]: text }) }, key);
  const report = (format: ReportFormat) => () =>
    download(
      "POST report",
      {
        draft: draft.value,
        format,
        language: language.value || undefined,
        method: reportKind.value ? methodOf(reportKind.value) : undefined,
      },
      { stem: site.name },
    );
  const exported = (name: string) => () => download("POST exports/{name}", draft.value, { name });
  const map = fileNamed(draft.value.files, site.column_map);
  const flags = Object.entries(options).flatMap(([key, value]) => (value === undefined ? [] : ` --${key} ${value}`));
  return (
    <>
      <div class="form">
        <Choice
          label="Report"
          value={reportKind.value}
          options={[["", "Assessment"], ...(catalogue.value?.methods ?? []).map((name): [string, string] => [name, `Method: ${name}`])]}
          set={(value) => {
            reportKind.value = value;
            language.value = language.value === "en" ? "" : language.value;
          }}
        />
        <Choice
          label="Language"
          value={language.value}
          options={[
            ["", reportKind.value ? "The method's usual" : "English"],
            ...(catalogue.value?.languages ?? [])
              .filter(({ code }) => reportKind.value || code !== "en")
              .map(({ code, name }): [string, string] => [code, name]),
          ]}
          set={(code) => {
            language.value = code;
          }}
        />
        <Download label="Download PDF" write={report("pdf")} primary />
        <Download label="DOCX" write={report("docx")} />
        <Download label="HTML" write={report("html")} />
        <Download label="signs.pdf" write={() => download("POST signs", { draft: draft.value, language: language.value || undefined })} />
      </div>
      <div class="form">
        {Object.entries(DETAILS).map(([key, label]) => (
          <Field key={key} label={label} value={site.report?.[key]} set={set(key)} />
        ))}
        <Field label="Date" type="date" value={site.report?.date} set={set("date")} />
        <Logo />
      </div>
      <div class="form">
        <Download label="Site file" write={exported("site")} />
        {map && <Download label="Column map" write={async () => offer(new Blob([unpack(map)]), site.column_map ?? "")} />}
        {EXPORTS.map((name) => (
          <Download key={name} label={name} write={exported(name)} />
        ))}
        <p class="note">
          The same result: <code>fieldbound assess site.yaml{flags.join("")}</code>.
        </p>
      </div>
    </>
  );
}
