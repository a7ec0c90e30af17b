import { draft, editSite, future, past, redo, undo } from "../state/draft";
import { showTab } from "../state/screen";
import { downloadSite, isChanged, onDisk, save, startAnew } from "../state/session";
import { FilePicker } from "./FilePicker";

function Save() {
  return onDisk.value ? (
    <button
      type="button"
      disabled={!isChanged.value}
      title={`Writes ${onDisk.value.file}, with the antennas in it and without its comments`}
      onClick={() => save(false)}
    >
      {isChanged.value ? "Save" : "Saved"}
    </button>
  ) : (
    <button type="button" title="Downloads the site with its files. Drop that file here to go on." onClick={downloadSite}>
      Save
    </button>
  );
}

export function Header({ hasBench }: { hasBench: boolean }) {
  return (
    <header>
      <h1>
        <img src="icon.svg" alt="" /> Fieldbound
      </h1>
      {hasBench && (
        <input
          aria-label="Site name"
          value={draft.value.site.name ?? ""}
          onInput={(event) => editSite({ name: event.currentTarget.value }, "name")}
        />
      )}
      <div class="actions">
        <button type="button" disabled={past.value.length === 0} onClick={undo}>
          Undo
        </button>
        <button type="button" disabled={future.value.length === 0} onClick={redo}>
          Redo
        </button>
        {hasBench && !onDisk.value && (
          <button type="button" onClick={startAnew}>
            New
          </button>
        )}
        <FilePicker label="Add files" />
        {hasBench && <Save />}
        {hasBench && (
          <button type="button" class="primary" onClick={() => showTab("Report")}>
            Report…
          </button>
        )}
      </div>
    </header>
  );
}
