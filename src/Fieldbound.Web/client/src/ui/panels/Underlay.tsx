import { pack } from "../../api";
import { draft, edit, editSite, withCells } from "../../state/draft";
import { attempt } from "../../state/session";
import { Field } from "../parts";

const SETTINGS = {
  width_m: "Underlay's width, m",
  x_m: "Its origin, m east",
  y_m: "Its origin, m north",
  rotation_deg: "Turned clockwise, °",
};

/** The drawing or picture beneath the plans. */
export function Underlay() {
  const { site, files } = draft.value;
  const underlay = typeof site.underlay === "string" ? { file: site.underlay } : site.underlay;
  if (!underlay) {
    const choose = (file: File | undefined) =>
      file &&
      attempt(async () => edit({ site: { ...site, underlay: { file: file.name } }, files: { ...files, [file.name]: await pack(file) } }));
    return (
      <label class="button">
        Choose an underlay
        <input type="file" class="unseen" accept=".dxf,.png,.jpg,.jpeg" onChange={(event) => choose(event.currentTarget.files?.[0])} />
      </label>
    );
  }
  const others = Object.fromEntries(Object.entries(files).filter(([name]) => name !== underlay.file));
  return (
    <>
      {Object.entries(SETTINGS).map(([key, label]) => (
        <Field
          key={key}
          label={label}
          value={underlay[key]}
          set={(text) => editSite({ underlay: withCells(underlay, { [key]: text }) }, key)}
        />
      ))}
      <button type="button" onClick={() => edit({ site: { ...site, underlay: undefined }, files: others })}>
        Remove the underlay {underlay.file}
      </button>
    </>
  );
}
