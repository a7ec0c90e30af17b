import { svgSource } from "../../format";
import { draft } from "../../state/draft";
import { understood } from "../../state/session";
import { List, Table } from "../parts";

export function Files() {
  const { inputs = [], patterns = [], warnings = [] } = understood.value ?? {};
  const held = Object.keys(draft.value.files);
  return (
    <>
      <p class="note">How the last files were understood. {held.length > 0 && `The site holds: ${held.join(", ")}.`}</p>
      <List items={warnings} />
      {patterns.map((file) => (
        <div key={file.file} class="columns">
          <div>
            <Table
              name={`${file.file}: ${file.format}. Name it in an antenna's pattern column.`}
              headers={["Pattern", "Gain, dBi", "Horizontal, °", "Vertical, °"]}
              rows={file.patterns.map((each) => [
                each.name,
                each.gain_dbi?.toFixed(2),
                each.h_beamwidth_deg?.toFixed(1),
                each.v_beamwidth_deg?.toFixed(1),
              ])}
            />
            <List items={file.warnings} />
          </div>
          <img src={svgSource(file.svg)} alt={`The horizontal and vertical cuts of ${file.file}`} />
        </div>
      ))}
      {inputs.map((input) => (
        <div key={input.file}>
          <h3>
            {input.file}: {input.read_as}
          </h3>
          <ul class="chips">
            {input.columns.map(({ header, meaning }) => (
              <li key={header} class={meaning ? undefined : "ignored"}>
                {header === meaning ? header : `${header} → ${meaning ?? "ignored"}`}
              </li>
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}
