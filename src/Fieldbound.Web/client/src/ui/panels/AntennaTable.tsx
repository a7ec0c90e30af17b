import { signal } from "@preact/signals";
import { editSite, isRemoved, rows, selected, withCells } from "../../state/draft";
import { drop, mapAgain } from "../../state/dropping";
import { lastTable } from "../../state/mapper";
import { problems } from "../../state/results";
import { catalogue } from "../../state/screen";
import type { Row } from "../../types";
import { Button } from "../parts";

const USUAL = ["id", "x_m", "y_m", "height_m", "azimuth_deg", "mechanical_tilt_deg", "frequency_mhz", "power_w", "gain_dbi", "pattern"];

const OF_ARRAYS = ["antenna_kind", "array_columns", "array_rows", "width_m", "length_m", "steering_azimuth_deg", "steering_tilt_deg"];

/** The bands of an antenna have to agree on these, so an edit goes to all of them. */
const SHARED = ["x_m", "y_m", "height_m", "azimuth_deg", "mechanical_tilt_deg", "on_roof_of"];
const WORDS = ["id", "operator", "pattern", "antenna_kind", "antenna_model", "mounted_on", "on_roof_of", "stage"];
const UNITS: Record<string, string> = { m: "m", deg: "°", mhz: "MHz", w: "W", db: "dB", dbi: "dBi" };

/** A column stays in view once it has been, even if its last cell is emptied. */
const seen = signal(new Set(USUAL));

function titleOf(column: string): string {
  const [, name = column, unit = ""] = /^(.*)_(m|deg|mhz|w|db|dbi)$/.exec(column) ?? [];
  return `${name.replaceAll("_", " ")}${unit && `, ${UNITS[unit]}`}`;
}

function setCell(index: number, column: string, text: string): void {
  const id = rows.value[index]?.id;
  const changes = (row: Row, i: number) =>
    i === index || (SHARED.includes(column) && id !== undefined && row.id === id && isRemoved(row) === isRemoved(rows.value[index]));
  editSite({ antennas: rows.value.map((row, i) => (changes(row, i) ? withCells(row, { [column]: text }) : row)) }, `${index} ${column}`);
}

/** Cells fill the table from the one in focus. With a row of headers, they are read as a whole table. */
function paste(event: ClipboardEvent, index: number, columns: string[]): void {
  const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
  const block = text.split(/\r\n|\n|\r/).map((line) => line.split("\t").map((cell) => cell.trim()));
  const [first = [], ...others] = block;
  if (first.length + others.length < 2) {
    return;
  }
  event.preventDefault();
  const isHeader = first.length > 2 && others.length > 0 && !first.some((cell) => /^[-−]?\d/.test(cell));
  if (isHeader || block.some((line) => line.length > columns.length)) {
    void drop([new File([text], "pasted.tsv")]);
    return;
  }
  const antennas = [...rows.value];
  block.forEach((line, i) => {
    antennas[index + i] = withCells(antennas[index + i] ?? {}, Object.fromEntries(line.map((cell, j) => [columns[j], cell])));
  });
  editSite({ antennas });
}

function addRow(): void {
  const last = rows.value.at(-1) ?? { height_m: "30", frequency_mhz: "900", power_w: "40", gain_dbi: "17" };
  let number = 1;
  while (rows.value.some((row) => row.id === `A${number}`)) {
    number++;
  }
  editSite({ antennas: [...rows.value, { ...last, id: `A${number}` }] });
}

function moveDown(event: KeyboardEvent, cell: HTMLElement): void {
  const row = cell.closest("tr");
  const next =
    event.key === "ArrowUp"
      ? row?.previousElementSibling
      : event.key === "ArrowDown" || event.key === "Enter"
        ? row?.nextElementSibling
        : null;
  next?.children[cell.closest("td")?.cellIndex ?? 0]?.querySelector("input")?.select();
}

function reveal(...columns: string[]): void {
  seen.value = new Set([...seen.value, ...columns]);
}

export function AntennaTable() {
  const source = lastTable.value;
  const all = catalogue.value?.columns ?? [];
  for (const column of [...rows.value.flatMap(Object.keys), ...problems.value.flatMap((problem) => problem.column ?? [])]) {
    seen.value.add(column);
  }
  const columns = all.filter((column) => seen.value.has(column));
  return (
    <>
      <table class="sheet">
        <caption class="unseen">A row for each band of each antenna</caption>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col" class={WORDS.includes(column) ? "words" : "number"}>
                {titleOf(column)}
              </th>
            ))}
            <th scope="col">
              <span class="unseen">Remove</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.value.map((row, index) => (
            <tr
              key={index}
              class={`${row.id === selected.value ? "chosen" : ""} ${isRemoved(row) ? "removed" : ""} ${row.stage === "proposed" ? "proposed" : ""}`}
            >
              {columns.map((column, j) => {
                const problem = problems.value.find((each) => each.list === "antennas" && each.index === index && each.column === column);
                return (
                  <td key={column} class={`${WORDS.includes(column) ? "words" : "number"} ${problem ? "invalid" : ""}`}>
                    <input
                      aria-label={`${column}, row ${index + 1}`}
                      aria-invalid={problem !== undefined}
                      title={problem && `${problem.cause} ${problem.remedy}`}
                      value={row[column] ?? ""}
                      onFocus={() => {
                        selected.value = row.id ?? null;
                      }}
                      onInput={(event) => setCell(index, column, event.currentTarget.value)}
                      onKeyDown={(event) => moveDown(event, event.currentTarget)}
                      onPaste={(event) => paste(event, index, columns.slice(j))}
                    />
                  </td>
                );
              })}
              <td>
                <button
                  type="button"
                  class="quiet"
                  aria-label={`Remove row ${index + 1}`}
                  onClick={() => editSite({ antennas: rows.value.toSpliced(index, 1) })}
                >
                  ✕
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div class="form">
        <button type="button" onClick={addRow}>
          Add row
        </button>
        <select aria-label="Add a column" value="" onChange={(event) => reveal(event.currentTarget.value)}>
          <option value="">Add a column…</option>
          {all
            .filter((column) => !seen.value.has(column))
            .map((column) => (
              <option key={column}>{column}</option>
            ))}
        </select>
        {!OF_ARRAYS.every((column) => seen.value.has(column)) && (
          <Button onClick={() => reveal(...OF_ARRAYS)}>Add the columns of planar arrays</Button>
        )}
        {source && <Button onClick={() => mapAgain(source)}>Check the columns of {Object.keys(source)[0]}…</Button>}
        <p class="note">
          Rows with one id are one antenna. A range is written 2..10. Paste cells from a spreadsheet, or a whole table with its headers.
          {seen.value.has("stage") && " A row's stage is existing, proposed or removed."}
          {seen.value.has("antenna_kind") && " An antenna's kind is panel, omni, planar, yagi or dish."}
        </p>
      </div>
    </>
  );
}
