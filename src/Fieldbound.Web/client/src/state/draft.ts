/** The site that is being edited, and its history. Every change goes through edit. */
import { computed, signal } from "@preact/signals";
import { numberOf } from "../format";
import type { Draft, Files, Row, Site } from "../types";

const MOST_UNDOS = 200;

/** Changes with one label are one step while the pointer is held, or if they follow each other within this many milliseconds, as keys do. */
const ONE_GESTURE = 1200;

export const draft = signal<Draft>({ site: { version: "1" }, files: {}, options: {} });
export const rows = computed(() => draft.value.site.antennas ?? []);
export const past = signal<Draft[]>([]);
export const future = signal<Draft[]>([]);

/** The id of the antenna that the sliders move, or null for all of them. */
export const selected = signal<string | null>(null);

let gesture = { label: "", time: 0 };
let isPointerHeld = false;

/** A press starts a new step, however soon it comes. */
export function notePointer(isHeld: boolean): void {
  isPointerHeld = isHeld;
  gesture = isHeld ? { label: "", time: 0 } : gesture;
}

export function edit(change: Partial<Draft>, label = ""): void {
  if (label === "" || label !== gesture.label || (!isPointerHeld && Date.now() - gesture.time > ONE_GESTURE)) {
    past.value = [...past.value.slice(-MOST_UNDOS), draft.value];
  }
  gesture = { label, time: Date.now() };
  future.value = [];
  draft.value = { ...draft.value, ...change };
}

export const editSite = (change: Partial<Site>, label = "") => edit({ site: { ...draft.value.site, ...change } }, label);
export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

function travel(from: typeof past, to: typeof past): void {
  const target = from.value.at(-1);
  if (target) {
    gesture = { label: "", time: 0 };
    to.value = [...to.value, draft.value];
    from.value = from.value.slice(0, -1);
    draft.value = target;
  }
}

/** A dropped file has lost its folder, and answers to its bare name. */
export const fileNamed = (files: Files, path: string | undefined): string | undefined =>
  path === undefined ? undefined : (files[path.replaceAll("\\", "/").replace(/^\.\//, "")] ?? files[path.split(/[/\\]/).at(-1) ?? ""]);

export const withoutFiles = (files: Files, names: (string | undefined)[]): Files =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !names.includes(name)));

export const withCells = (row: Row, cells: Row): Row =>
  Object.fromEntries(Object.entries({ ...row, ...cells }).filter(([, text]) => text !== ""));

/** A removed row tells how the site was, so no slider and no drag moves it. */
export const isRemoved = (row: Row | undefined) => /^removed?$/i.test(row?.stage?.trim() ?? "");

/** Changes the numbers in some columns of one antenna, or of all. Both ends of a range move. A cell with a unit is left alone. */
export function adjust(id: string | null, changes: Record<string, (value: number) => number>, label: string): void {
  const changed = (text: string | undefined, change: (value: number) => number) => {
    const ends = (text ?? "").split("..").map((end) => change(numberOf(end)));
    return ends.some(Number.isNaN) ? (text ?? "") : ends.map((end) => Number(end.toPrecision(9))).join("..");
  };
  const cellsOf = (row: Row) =>
    Object.entries(changes).flatMap(([column, change]) =>
      column.endsWith("_w") && !row[column] ? [] : [[column, changed(row[column], change)]],
    );
  editSite(
    {
      antennas: rows.value.map((row) =>
        (id === null || row.id === id) && !isRemoved(row) ? withCells(row, Object.fromEntries(cellsOf(row))) : row,
      ),
    },
    label,
  );
}
