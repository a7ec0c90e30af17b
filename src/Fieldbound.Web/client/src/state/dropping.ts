/** Takes dropped files where they belong: a drawing under the plan, a table to the column mapper, and the rest into the site. */
import { signal } from "@preact/signals";
import { pack } from "../api";
import { readDrawing } from "../files/drawing";
import { openPdf, type Pdf } from "../files/pdf";
import { type DrawingFile, pictureOf, stemOf } from "../files/pictures";
import { choose } from "../plan/editor";
import type { Files } from "../types";
import { draft, withoutFiles } from "./draft";
import { forgetWaiting, importFiles } from "./importing";
import { incoming } from "./joining";
import { changeMapping, goOnToNextSheet, lastTable, type Mapping, mapOf, mapping, openMapper, previewOf, remember } from "./mapper";
import { alerts, attempt, showPlan, tab } from "./screen";
import { take } from "./session";
import { unscaled } from "./underlay";

/** A PDF of several pages, until the user has chosen one. */
export const leafing = signal<Pdf | null>(null);

const isDrawing = ({ name }: File) => /\.(dxf|dwg|pdf|png|jpe?g|gif|bmp|webp|avif|heic)$/i.test(name);

/** Such files can be large, and are not sent to be searched for a table. */
const isSurelyNoTable = (name: string) => /\.(tiff?|hgt|asc|gpkg|shp|dbf|gml|osm|geojson)$/i.test(name);

/** A site file may name the drawing that comes with it. */
const isSiteFile = async (file: File) => /\.ya?ml$/i.test(file.name) && /^antennas:/m.test(await file.text());

async function underlay(source: DrawingFile): Promise<void> {
  await readDrawing(source);
  unscaled.value = source;
  choose("scale");
  showPlan();
}

export function closePdf(): void {
  leafing.value?.close();
  leafing.value = null;
}

export const choosePage = (pdf: Pdf, page: number) =>
  attempt(async () => {
    await underlay(await pdf.picture(page));
    closePdf();
  }, "Drawing the page…");

async function takeDrawing(file: File): Promise<void> {
  if (/\.(dxf|dwg)$/i.test(file.name)) {
    return underlay({ file: file.name, content: await pack(file) });
  }
  if (!/\.pdf$/i.test(file.name)) {
    return underlay(await pictureOf(file));
  }
  closePdf();
  const pdf = await openPdf(file);
  if (pdf.pages > 1) {
    leafing.value = pdf;
  } else {
    await underlay(await pdf.picture(1).finally(pdf.close));
  }
}

/** A saved site is a whole of its own. Any other file that brings antennas is a table. */
const holdsSite = (files: Files) =>
  Object.entries(files).some(([name, content]) => /\.zip$/i.test(name) || (/\.ya?ml$/i.test(name) && /^antennas:/m.test(atob(content))));

async function importAll(files: Files, table?: string): Promise<void> {
  const before = draft.value.site.antennas;
  const { taken, refusal } = await importFiles(draft.value, files);
  if (taken) {
    const bringsAntennas = table !== undefined || JSON.stringify(taken.site.antennas) !== JSON.stringify(before);
    if (before?.length && bringsAntennas && !holdsSite(files)) {
      incoming.value = taken;
    } else {
      take(taken);
    }
    mapping.value = null;
    lastTable.value = table === undefined ? lastTable.value : { [table]: files[table] ?? "" };
    tab.value = taken.patterns.length > 0 ? "Files" : tab.value;
  }
  alerts.value = refusal?.problems ?? taken?.unused.map((message) => ({ message })) ?? [];
}

async function takeOthers(dropped: Files): Promise<void> {
  const tableIn = (files: Files) => previewOf(withoutFiles(files, Object.keys(files).filter(isSurelyNoTable)));
  const table = await tableIn(dropped);
  const waiting = mapping.value?.files;
  if (table && !table.is_understood) {
    openMapper(dropped, table);
  } else if (table || !waiting) {
    await importAll(dropped, table?.file);
  } else if (await tableIn({ ...waiting, ...dropped })) {
    changeMapping({ files: { ...waiting, ...dropped } });
  } else {
    // A column map, or a site, has come for the table that waits.
    await importAll({ ...waiting, ...dropped });
  }
}

export const drop = (files: File[]) =>
  attempt(async () => {
    const hasSiteFile = (await Promise.all(files.map(isSiteFile))).includes(true);
    const [drawing, ...moreDrawings] = hasSiteFile ? [] : files.filter(isDrawing);
    const others = files.filter((file) => file !== drawing && !moreDrawings.includes(file));
    if (others.length > 0) {
      await takeOthers(Object.fromEntries(await Promise.all(others.map(async (file) => [file.name, await pack(file)]))));
    }
    if (drawing) {
      await takeDrawing(drawing);
      const unused = moreDrawings.map(({ name }) => ({ message: `${name} is not used: one drawing lies under the plan at a time.` }));
      alerts.value = [...alerts.value, ...unused];
    }
  }, "Reading…");

/** Reads the table with the user's answers, or else by its headers alone. What is refused is shown in the mapper. */
export const acceptMapping = (current: Mapping, isMapped: boolean) =>
  attempt(async () => {
    const map = isMapped ? await mapOf(current) : null;
    const ofMap = map === null ? {} : { [`${stemOf(current.table.file)}.columns.yaml`]: await pack(new Blob([map])) };
    forgetWaiting();
    await importAll({ ...current.files, ...ofMap }, current.table.file);
    forgetWaiting();
    if (mapping.value) {
      changeMapping({ problems: alerts.value });
      alerts.value = [];
    } else if (map !== null) {
      await remember(map);
      await goOnToNextSheet(current);
    }
  }, "Reading…");

export const mapAgain = (files: Files) => attempt(async () => openMapper(files, await previewOf(files)), "Reading…");

export function dismiss(): void {
  forgetWaiting();
  alerts.value = [];
}
