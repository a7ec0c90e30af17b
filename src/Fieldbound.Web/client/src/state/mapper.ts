/** The column mapper: a table that waits for the user to say what its columns hold. */
import { computed, signal } from "@preact/signals";
import { call, unpack } from "../api";
import type { ColumnPreview, TablePreview } from "../schema";
import type { Files, Problem, Row } from "../types";
import { draft, fileNamed } from "./draft";
import { catalogue } from "./screen";
import { keep, recall } from "./storage";

export interface Mapping {
  /** The table, and what was dropped with it. */
  files: Files;
  /** Its columns change as the user answers. */
  table: TablePreview;
  constants: Row;
  /** Null until the user has said whether other sheets hold antennas too. */
  hasMoreSheets: boolean | null;
  sheetsRead: string[];
  problems: Problem[];
}

const MAPS = "column maps";
const MOST_MAPS = 30;

export const mapping = signal<Mapping | null>(null);

/** The table that the antennas came from, so that its columns can be mapped again. */
export const lastTable = signal<Files | null>(null);

const remembered = async () => (await recall<string[]>(MAPS).catch(() => undefined)) ?? [];

export async function remember(map: string): Promise<void> {
  const others = (await remembered()).filter((each) => each !== map);
  await keep(MAPS, [map, ...others].slice(0, MOST_MAPS)).catch(() => undefined);
}

/** Null if the files hold no table to ask about. The site's own map comes before those that this browser remembers. */
export async function previewOf(files: Files, sheet?: string | null, header_row?: number): Promise<TablePreview | null> {
  const own = fileNamed(draft.value.files, draft.value.site.column_map);
  const known_maps = [...(own ? [new TextDecoder().decode(unpack(own))] : []), ...(await remembered())];
  return (await call("POST table", { files, sheet, header_row, known_maps })).table;
}

export function openMapper(files: Files, preview: TablePreview | null, sheetsRead: string[] = []): void {
  const table = preview && { ...preview, rival_sheets: preview.rival_sheets.filter((sheet) => !sheetsRead.includes(sheet)) };
  mapping.value = table && {
    files,
    table,
    constants: {},
    hasMoreSheets: table.rival_sheets.length === 0 ? false : null,
    sheetsRead,
    problems: [],
  };
}

export async function goOnToNextSheet({ files, table, hasMoreSheets, sheetsRead }: Mapping): Promise<void> {
  if (hasMoreSheets) {
    const preview = await previewOf({ [table.file]: files[table.file] ?? "" }, table.rival_sheets[0]);
    openMapper(files, preview, [...sheetsRead, table.sheet ?? ""]);
  }
}

export async function lookAgain(sheet: string | null, headerRow?: number): Promise<void> {
  const { files, table, sheetsRead } = mapping.value ?? {};
  if (files && table) {
    openMapper(files, await previewOf({ [table.file]: files[table.file] ?? "" }, sheet, headerRow), sheetsRead);
  }
}

export function changeMapping(change: Partial<Mapping>): void {
  mapping.value = mapping.value && { ...mapping.value, problems: [], ...change };
}

export function answer(index: number, change: Partial<ColumnPreview>): void {
  const table = mapping.value?.table;
  if (table) {
    changeMapping({ table: { ...table, columns: table.columns.map((column, i) => (i === index ? { ...column, ...change } : column)) } });
  }
}

export const meaningOf = (field: string | null) => catalogue.value?.meanings.find((meaning) => meaning.field === field);

/** A tilt's sign stays as the header states it only while the column is first given its meaning. */
export function giveMeaning(index: number, column: ColumnPreview, field: string | null): void {
  const unit = field === null ? null : (column.units[field] ?? null);
  answer(index, { field, unit, question: null, positive_up: column.question === null ? null : column.positive_up });
}

export const needsUnit = (column: ColumnPreview) => column.field !== null && column.unit === null;
export const needsSign = (column: ColumnPreview) => meaningOf(column.field)?.has_sign === true && column.positive_up === null;

export const isTwin = (column: ColumnPreview, all: ColumnPreview[]) =>
  column.field !== null && all.some((other) => other !== column && other.field === column.field && other.unit === column.unit);

export const isOpen = (column: ColumnPreview, all: ColumnPreview[]) =>
  column.question !== null || needsUnit(column) || needsSign(column) || isTwin(column, all);

/** What every site needs and no column gives, with the header under which one value may be given for all rows. */
export const lacking = computed(() => {
  const has = (...fields: string[]) => mapping.value?.table.columns.some((column) => fields.includes(column.field ?? "")) === true;
  return [
    { name: "height", key: "height_m", unit: "m", isGiven: has("height") },
    { name: "frequency", key: "frequency_mhz", unit: "MHz", isGiven: has("frequency") },
    { name: "EIRP", key: "eirp_w", unit: "W", isGiven: has("power", "eirp", "erp") },
    { name: "gain", key: "gain_dbi", unit: "dBi", isGiven: !has("power") || has("gain", "pattern", "diameter") },
  ].filter((each) => !each.isGiven);
});

export const openCount = computed(() => {
  const { table, hasMoreSheets } = mapping.value ?? {};
  return (table?.columns.filter((column) => isOpen(column, table.columns)).length ?? 0) + (hasMoreSheets === null ? 1 : 0);
});

export const unfilled = computed(() => lacking.value.filter(({ key }) => !mapping.value?.constants[key]?.trim()));

/** The text of the column map. */
export async function mapOf({ table, constants }: Mapping): Promise<string> {
  const { text } = await call("POST column-map", {
    sheet: table.sheets.length > 1 ? table.sheet : null,
    columns: table.columns.map(({ header, field, unit, positive_up }) => ({
      header,
      field,
      unit: unit ?? "",
      positive_up: positive_up === true && meaningOf(field)?.has_sign === true,
    })),
    constants: Object.fromEntries(lacking.value.map(({ key }) => [key, constants[key] ?? ""])),
  });
  return text;
}
