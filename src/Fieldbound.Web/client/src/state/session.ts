/** Where the draft comes from and goes to: examples, the served site, and the browser's store. */
import { computed, effect, signal } from "@preact/signals";
import { call, download, Refusal } from "../api";
import type { DrawingFile } from "../files/pictures";
import { choose } from "../plan/editor";
import type { Imported } from "../schema";
import type { Draft, Files } from "../types";
import { draft, edit, past, selected } from "./draft";
import { lastTable, type Mapping, mapping } from "./mapper";
import { type Pinned, pinned } from "./pinned";
import { forgetResults } from "./results";
import { alerts, attempt, catalogue, openings, showPlan } from "./screen";
import { keep, recall } from "./storage";
import { unscaled } from "./underlay";

type Understanding = Pick<Imported, "inputs" | "warnings" | "patterns">;

interface Kept {
  version: 1;
  draft: Draft;
  isChanged: boolean;
  revision?: string;
  understood: Understanding | null;
}

/** Work that is no part of the site. It is stored apart, so that an edit does not write it again. */
interface Beside {
  unscaled: DrawingFile | null;
  mapping: Mapping | null;
  lastTable: Files | null;
  pinned: Pinned | null;
  replaced: Draft | null;
}

export const understood = signal<Understanding | null>(null);
export const conflict = signal<string | null>(null);

/** The file that Save writes, the revision of it that the draft began from, and the site as it was then. */
export const onDisk = signal<{ file: string; revision: string; site: Draft["site"] | null } | null>(null);
export const isChanged = computed(() => onDisk.value?.site !== draft.value.site);

/** The site that the last New or opening put aside. Undo brings it back, also after a reload. */
const replaced = signal<Draft | null>(null);

const keepInStep = (key: string, value: () => Kept | Beside) =>
  effect(() => {
    keep(key, value()).catch(() => {
      alerts.value = [{ message: "This browser cannot keep your edits. Save or download the site before you leave." }];
    });
  });

function resume(beside: Beside | undefined): void {
  unscaled.value = beside?.unscaled ?? null;
  mapping.value = beside?.mapping ?? null;
  lastTable.value = beside?.lastTable ?? null;
  pinned.value = beside?.pinned ?? null;
  choose(unscaled.value ? "scale" : "select");
  if (unscaled.value || draft.value.site.underlay) {
    showPlan();
  }
}

export const start = () =>
  attempt(async () => {
    const offered = await call("GET catalogue", undefined);
    const opened = offered.has_site ? await call("GET site", undefined) : null;
    const key = opened?.key ?? "unsaved";
    const kept = await recall<Kept>(key).catch(() => undefined);
    if (opened && !kept?.isChanged) {
      draft.value = { site: opened.site, files: opened.files, options: kept?.draft.options ?? {} };
      understood.value = understandingOf(opened);
      onDisk.value = { file: opened.file, revision: opened.revision, site: opened.site };
    } else if (kept) {
      [draft.value, understood.value] = [kept.draft, kept.understood];
      onDisk.value = opened && { file: opened.file, revision: kept.revision ?? "", site: null };
      conflict.value =
        opened && opened.revision !== kept.revision ? `${opened.file} has changed on disk since your unsaved edits began.` : null;
    }
    const beside = await recall<Beside>(`${key}, beside`).catch(() => undefined);
    resume(beside);
    replaced.value = beside?.replaced ?? null;
    past.value = replaced.value ? [replaced.value] : [];
    catalogue.value = offered;
    keepInStep(key, () => ({
      version: 1,
      draft: draft.value,
      isChanged: isChanged.value,
      revision: onDisk.value?.revision,
      understood: understood.value,
    }));
    keepInStep(`${key}, beside`, () => ({
      unscaled: unscaled.value,
      mapping: mapping.value,
      lastTable: lastTable.value,
      pinned: pinned.value,
      replaced: replaced.value,
    }));
  });

const understandingOf = ({ inputs, warnings, patterns }: Imported): Understanding => ({ inputs, warnings, patterns });

function putAside(): void {
  replaced.value = draft.value.site.antennas ? draft.value : replaced.value;
  pinned.value = null;
  forgetResults();
}

export function take(imported: Imported): void {
  const isNewSite = imported.site.name !== draft.value.site.name || !draft.value.site.antennas;
  if (isNewSite) {
    putAside();
  }
  edit({ site: { ...imported.site, version: "1" }, files: imported.files });
  understood.value = understandingOf(imported);
  selected.value = null;
  choose(unscaled.value ? "scale" : "select");
  if (isNewSite) {
    openings.value += 1;
    lastTable.value = null;
  }
  if (isNewSite && imported.site.underlay) {
    showPlan();
  }
}

/** Undo brings the site back. */
export function startAnew(): void {
  putAside();
  alerts.value = [];
  edit({ site: { version: "1" }, files: {} });
  resume(undefined);
}

export const openExample = (name: string) => attempt(async () => take(await call("GET examples/{name}", undefined, { name })));

export const downloadSite = () =>
  attempt(() => download("POST exports/{name}", draft.value, { name: "site", stem: draft.value.site.name }));

export const save = (overwrite: boolean) =>
  attempt(async () => {
    const [saved, target] = [draft.value, onDisk.value];
    conflict.value = null;
    try {
      const { revision } = await call("PUT site", { draft: saved, revision: target?.revision ?? "", overwrite });
      onDisk.value = target && { file: target.file, revision, site: saved.site };
    } catch (error) {
      if (!(error instanceof Refusal && error.status === 409)) {
        throw error;
      }
      conflict.value = error.message;
    }
  });

/** Takes the site as the disk has it. Undo brings the edits back. */
export const reopen = () =>
  attempt(async () => {
    const opened = await call("GET site", undefined);
    take(opened);
    [onDisk.value, conflict.value] = [{ file: opened.file, revision: opened.revision, site: draft.value.site }, null];
  });
