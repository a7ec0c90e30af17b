import { acceptMapping } from "../../state/dropping";
import { changeMapping, lacking, lookAgain, type Mapping, mapping, openCount, unfilled } from "../../state/mapper";
import { attempt } from "../../state/screen";
import { Button, Choice, Field, Problems } from "../parts";
import { Column } from "./Column";

function close(): void {
  mapping.value = null;
}

function Source({ table, hasMoreSheets }: Mapping) {
  return (
    <>
      <div class="form">
        {table.sheets.length > 1 && (
          <Choice label="Sheet" value={table.sheet ?? ""} options={table.sheets} set={(sheet) => attempt(() => lookAgain(sheet))} />
        )}
        {table.top_rows.length > 1 && (
          <Choice
            label="The headers are in row"
            value={String(table.header_row)}
            options={table.top_rows.map(({ number, text }): [string, string] => [String(number), `${number}: ${text}`])}
            set={(row) => attempt(() => lookAgain(table.sheet, Number(row)))}
          />
        )}
      </div>
      {table.rival_sheets.length > 0 && (
        <fieldset class={hasMoreSheets === null ? "answers open" : "answers"}>
          <legend>Are there more antennas of this site in {table.rival_sheets.join(", ")}?</legend>
          {[false, true].map((isSo) => (
            <button type="button" key={isSo} aria-pressed={hasMoreSheets === isSo} onClick={() => changeMapping({ hasMoreSheets: isSo })}>
              {isSo ? "Yes, go on with the next sheet" : "No, this sheet is all"}
            </button>
          ))}
        </fieldset>
      )}
    </>
  );
}

function Lacking({ constants }: Mapping) {
  return lacking.value.length === 0 || openCount.value > 0 ? null : (
    <div class="form open">
      <p>No column gives these. Choose one above, or type a value that holds for every row.</p>
      {lacking.value.map(({ name, key, unit }) => (
        <Field
          key={key}
          label={`Every row's ${name}, ${unit}`}
          value={constants[key]}
          set={(text) => changeMapping({ constants: { ...constants, [key]: text } })}
        />
      ))}
    </div>
  );
}

function showNextQuestion(): void {
  const open = document.querySelector(".dialogue .open");
  open?.scrollIntoView({ block: "center" });
  open?.querySelector<HTMLElement>("button, input, select")?.focus();
}

function status(): string {
  if (openCount.value > 0) {
    return openCount.value === 1 ? "1 question is open." : `${openCount.value} questions are open.`;
  }
  return unfilled.value.length > 0 ? `Still needed: ${unfilled.value.map(({ name }) => name).join(", ")}.` : "Every column is settled.";
}

export function Mapper(current: Mapping) {
  const { table, problems } = current;
  return (
    <main class="dialogue">
      <h2>What do the columns of {table.file} hold?</h2>
      <p>
        {table.row_count} {table.row_count === 1 ? "row" : "rows"}, each one band of one antenna.{" "}
        {table.has_known_map
          ? "Your earlier answers for these headers are filled in. Check that they hold for this table too."
          : "What we recognise is filled in. Your answers are saved with the site, and offered again for these headers."}
      </p>
      <Source {...current} />
      <ul class="mapped" aria-label="Columns">
        {table.columns.map((column, index) => (
          <Column key={`${index} ${column.header}`} column={column} index={index} all={table.columns} />
        ))}
      </ul>
      <Lacking {...current} />
      <div class="closing">
        {problems.length > 0 && <Problems problems={problems} />}
        <div class="form">
          <button
            type="button"
            class="primary"
            disabled={openCount.value + unfilled.value.length > 0}
            onClick={() => acceptMapping(current, true)}
          >
            Use this table
          </button>
          <p role="status">{status()}</p>
          {openCount.value + unfilled.value.length > 0 && <Button onClick={showNextQuestion}>Go to it</Button>}
          {table.is_readable && table.sheets.length < 2 && openCount.value > 0 && (
            <button
              type="button"
              title="Reads it by its headers alone. What is unclear stays a doubt."
              onClick={() => acceptMapping(current, false)}
            >
              Ask me later
            </button>
          )}
          <button type="button" onClick={close}>
            Cancel
          </button>
        </div>
      </div>
    </main>
  );
}
