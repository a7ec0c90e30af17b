import { useEffect, useState } from "preact/hooks";
import { draft, edit, editSite, future, past, redo, undo } from "../state/draft";
import { alerts, catalogue, conflict, dismiss, drop, isChanged, onDisk, openExample, reopen, save } from "../state/session";
import { Panels } from "./Panels";
import { Problems } from "./parts";
import { Sidebar } from "./Sidebar";
import { View } from "./View";

const ABOUT: Record<string, string> = {
  rooftop: "Two operators on an office roof, among flats and a school",
  hillside: "A mast in a valley, with houses up the hill in its beam",
  cernosice: "A real base station near Prague",
  mixed: "Three operators, two links and an FM transmitter on one mast",
  starter: "Three sectors to make your own",
  albanian: "A cellular site for the Albanian method",
  greek: "An earth station and a link for the Greek method",
  slovenian: "Broadcast and mobile services for the Slovenian method",
};

function FilePicker({ label, primary }: { label: string; primary?: boolean }) {
  return (
    <label class={primary ? "button primary" : "button"}>
      {label}
      <input
        type="file"
        class="unseen"
        multiple
        onChange={({ currentTarget: input }) => {
          void drop([...(input.files ?? [])]);
          input.value = "";
        }}
      />
    </label>
  );
}

function Welcome() {
  return (
    <main class="welcome">
      <h2>Does your site keep people within the limits?</h2>
      <div class="drop">
        <p>
          <strong>Drop an antenna table here</strong>
        </p>
        <p>
          CSV, XLSX, XLS, a site file or a saved archive, with any pattern files, terrain and files of buildings. Nothing leaves this
          computer.
        </p>
        <FilePicker label="Choose files" primary />
        <p class="note">
          A table needs a height, a frequency and a power with its unit. Headers may be in English, Albanian, Czech, Greek or Slovenian.
        </p>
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

function Header() {
  const { site } = draft.value;
  return (
    <header>
      <h1>
        <img src="icon.svg" alt="" /> Fieldbound
      </h1>
      {site.antennas && (
        <input aria-label="Site name" value={site.name ?? ""} onInput={(event) => editSite({ name: event.currentTarget.value }, "name")} />
      )}
      <div class="actions">
        <button type="button" disabled={past.value.length === 0} onClick={undo}>
          Undo
        </button>
        <button type="button" disabled={future.value.length === 0} onClick={redo}>
          Redo
        </button>
        {site.antennas && !onDisk.value && (
          <button type="button" onClick={() => edit({ site: { version: "1" }, files: {} })}>
            New
          </button>
        )}
        <FilePicker label="Add files" />
        {onDisk.value && (
          <button
            type="button"
            class="primary"
            disabled={!isChanged.value}
            title={`Writes ${onDisk.value.file}, with the antennas in it and without its comments`}
            onClick={() => save(false)}
          >
            {isChanged.value ? "Save" : "Saved"}
          </button>
        )}
      </div>
    </header>
  );
}

function Alerts() {
  const [sheet, setSheet] = useState("");
  return (
    <>
      {alerts.value.length > 0 && (
        <section class="alert" aria-label="Problems">
          <Problems problems={alerts.value} />
          {alerts.value.some((problem) => problem.remedy?.includes("sheet")) && (
            <>
              <input aria-label="Sheet" placeholder="Sheet" value={sheet} onInput={(event) => setSheet(event.currentTarget.value)} />
              <button type="button" onClick={() => drop([], sheet)}>
                Read this sheet
              </button>
            </>
          )}
          <button type="button" onClick={dismiss}>
            Dismiss
          </button>
        </section>
      )}
      {conflict.value && (
        <section class="alert" aria-label="Conflict">
          <Problems problems={[{ message: conflict.value }]} />
          <button type="button" onClick={() => save(true)}>
            Overwrite it
          </button>
          <button type="button" onClick={reopen}>
            Load it from disk
          </button>
        </section>
      )}
    </>
  );
}

export function App() {
  useEffect(() => {
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      if (event.dataTransfer?.files.length) {
        event.preventDefault();
        void drop([...event.dataTransfer.files]);
      }
    });
  }, []);
  return (
    <>
      <Header />
      <Alerts />
      {catalogue.value &&
        (draft.value.site.antennas ? (
          <main class="bench">
            <View />
            <Sidebar />
            <Panels />
          </main>
        ) : (
          <Welcome />
        ))}
    </>
  );
}
