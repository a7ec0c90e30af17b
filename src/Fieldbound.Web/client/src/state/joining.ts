/** A table that is dropped on a site with antennas. It may be another operator's, so it never replaces them unasked. */
import { signal } from "@preact/signals";
import type { Imported } from "../schema";
import type { Item, Row, Site } from "../types";
import { draft } from "./draft";
import { take } from "./session";

/** The site as it would be with the table's rows alone. */
export const incoming = signal<Imported | null>(null);

const confirmedIn = (site: Site) => [site.confirm ?? []].flat();

/** Rows with one id are one antenna, so a new antenna with an old id gets another. */
function renamed(rows: Row[], old: Row[]): Row[] {
  const taken = new Set(old.map((row) => row.id));
  const own = new Set(rows.map((row) => row.id));
  const freeId = (id: string) => {
    let name = id;
    for (let number = 2; taken.has(name) || (name !== id && own.has(name)); number++) {
      name = `${id} (${number})`;
    }
    return name;
  };
  return rows.map((row) => ({ ...row, id: freeId(row.id ?? "") }));
}

/** What was confirmed for the old rows is asked again if the new ones raise it too. */
function joined(old: Site, next: Site): Site {
  const raised = new Set(next.doubts?.map((doubt) => doubt.id));
  const doubts: Item[] = [...(old.doubts ?? []).filter((doubt) => !raised.has(doubt.id)), ...(next.doubts ?? [])];
  return {
    ...next,
    name: old.name,
    antennas: [...(old.antennas ?? []), ...renamed(next.antennas ?? [], old.antennas ?? [])],
    doubts,
    notes: [...(old.notes ?? []), ...(next.notes ?? [])],
    confirm: [...confirmedIn(old).filter((id) => !raised.has(id)), ...confirmedIn(next)],
  };
}

export function settle(how: "add" | "replace" | "cancel"): void {
  const [imported, { site }] = [incoming.value, draft.value];
  incoming.value = null;
  if (imported && how === "add") {
    take({ ...imported, site: joined(site, imported.site) });
  } else if (imported && how === "replace") {
    take({ ...imported, site: { ...imported.site, name: site.buildings?.length ? site.name : imported.site.name } });
  }
}
