import { catalogue } from "../state/screen";
import { openExample } from "../state/session";
import { unscaled } from "../state/underlay";
import { FilePicker } from "./FilePicker";

const ABOUT: Record<string, string> = {
  rooftop: "Two operators on an office roof, among flats and a school",
  "roof-plan": "A warehouse roof with its doors, barriers and signs",
  hillside: "A mast in a valley, with houses up the hill in its beam",
  cernosice: "A real base station near Prague",
  mixed: "Three operators, two links and an FM transmitter on one mast",
  starter: "Three sectors to make your own",
  albanian: "A cellular site for the Albanian method",
  greek: "An earth station and a link for the Greek method",
  swiss: "A roof with a change, measurements and flats, for the Swiss sheet",
  slovenian: "Broadcast and mobile services for the Slovenian method",
};

export function Welcome() {
  return (
    <main class="welcome">
      <h2>Does your site keep people within the limits?</h2>
      <div class="drop">
        <p>
          <strong>Drop an antenna table here</strong>
        </p>
        <p>XLSX, XLS or CSV, with your own headers: we ask about those that we do not know. Nothing leaves this computer.</p>
        <FilePicker label="Choose files" primary />
        {unscaled.value ? (
          <p role="status">The drawing {unscaled.value.file} is kept, and is laid under the antennas once they are here.</p>
        ) : (
          <p class="note">
            Then add a drawing of the roof (DXF, PDF, PNG, JPEG), trace it, and get the report. A saved site, pattern files, terrain and
            files of buildings are dropped in the same way.
          </p>
        )}
      </div>
      <h3>Or open an example</h3>
      <div class="examples">
        {Object.keys(ABOUT)
          .filter((name) => catalogue.value?.examples.includes(name))
          .map((name) => (
            <button type="button" key={name} onClick={() => openExample(name)}>
              <strong>{name}</strong> {ABOUT[name]}
            </button>
          ))}
      </div>
    </main>
  );
}
