/** The changes that the plan makes to a site. Each gives a new site, and leaves the old one as it is. */
import { minus, plus, rounded, type XY } from "../geometry/plane";
import { isRemoved } from "../state/draft";
import type { Item, Row, Site } from "../types";
import {
  entriesOf,
  entryItemsOf,
  gripOf,
  itemsOf,
  LISTS,
  type List,
  numberIn,
  type Ring,
  type Selection,
  type Shape,
  shapeOf,
} from "./shapes";

const FEWEST_CORNERS = 3;

const keysOf = (at: XY): Row => ({ x_m: String(rounded(at)[0]), y_m: String(rounded(at)[1]) });
const shifted = <T extends Item>(item: T, by: XY): T => ({ ...item, ...keysOf(plus([numberIn(item.x_m), numberIn(item.y_m)], by)) });

export const withItem = (site: Site, list: List, index: number, change: Item): Site => ({
  ...site,
  [list]: site[list]?.map((item, i) => (i === index ? { ...itemsOf(site, list)[i], ...change } : item)),
});

export const withNewItem = (site: Site, list: List, item: Item): Site => ({ ...site, [list]: [...(site[list] ?? []), item] });

/** "Door", then "Door 2". */
export function freeName(site: Site, stem: string): string {
  const taken = new Set([...LISTS.flatMap((list) => itemsOf(site, list)), ...entriesOf(site)].map((item) => item.id));
  let name = stem;
  for (let number = 2; taken.has(name); number++) {
    name = `${stem} ${number}`;
  }
  return name;
}

function replaced(polygon: unknown, [index, ...deeper]: number[], corners: XY[]): unknown {
  return index === undefined || !Array.isArray(polygon)
    ? corners.map(rounded)
    : polygon.with(index, replaced(polygon[index], deeper, corners));
}

function withRing(site: Site, { list, index }: Shape, { path }: Ring, corners: XY[]): Site {
  const change = path ? { polygon: replaced(itemsOf(site, list)[index]?.polygon, path, corners) } : keysOf(corners[0] ?? [0, 0]);
  return withItem(site, list, index, change);
}

type Corner = Extract<Selection, { kind: "corner" }>;

function withCorners(site: Site, selection: Corner, change: (corners: XY[]) => XY[]): Site {
  const shape = shapeOf(site, selection);
  const ring = shape?.rings[selection.ring];
  return shape && ring ? withRing(site, shape, ring, change(ring.corners)) : site;
}

export function withEntries(site: Site, index: number, change: (entries: Item[]) => Item[]): Site {
  return withItem(site, "buildings", index, { entries: change(entryItemsOf(itemsOf(site, "buildings")[index])) });
}

/** A building of a file gets an item of its own, which only adds to it. */
export function withEntry(site: Site, buildingId: string, at: XY): [Site, Selection] {
  const isNamed = (item: Item) => (item.id ?? item.name) === buildingId;
  const listed = itemsOf(site, "buildings").some(isNamed) ? site : withNewItem(site, "buildings", { id: buildingId });
  const index = itemsOf(listed, "buildings").findIndex(isNamed);
  const entry = entryItemsOf(itemsOf(listed, "buildings")[index]).length;
  return [
    withEntries(listed, index, (entries) => [...entries, { id: freeName(site, "Door"), ...keysOf(at) }]),
    { kind: "entry", index, entry },
  ];
}

/** The new corner takes the selection's place in the ring. */
export const withCornerAt = (site: Site, selection: Corner, at: XY) =>
  withCorners(site, selection, (corners) => corners.toSpliced(selection.corner, 0, at));

/** A building takes its entries along. */
export function moved(site: Site, selection: Selection, by: XY): Site {
  const shift = (at: XY) => plus(at, by);
  switch (selection.kind) {
    case "antenna":
      return {
        ...site,
        antennas: site.antennas?.map((row) => ((row.id ?? "") === selection.id && !isRemoved(row) ? shifted(row, by) : row)),
      };
    case "entry":
      return withEntries(site, selection.index, (entries) =>
        entries.map((entry, i) => (i === selection.entry ? shifted(entry, by) : entry)),
      );
    case "corner":
      return withCorners(site, selection, (corners) => corners.map((at, i) => (i === selection.corner ? shift(at) : at)));
    case "shape": {
      const shape = shapeOf(site, selection);
      const outlined = shape?.rings.reduce((each, ring) => withRing(each, shape, ring, ring.corners.map(shift)), site) ?? site;
      return shape?.item.entries ? withEntries(outlined, shape.index, (entries) => entries.map((entry) => shifted(entry, by))) : outlined;
    }
  }
}

export const movedTo = (site: Site, selection: Selection, to: XY) => moved(site, selection, minus(to, gripOf(site, selection) ?? to));

/** An antenna is removed in its table, where all its rows are seen. An outline keeps three corners. */
export function canRemove(site: Site, selection: Selection): boolean {
  const corners = selection.kind === "corner" ? shapeOf(site, selection)?.rings[selection.ring]?.corners : undefined;
  return selection.kind !== "antenna" && (corners === undefined || corners.length > FEWEST_CORNERS);
}

export function removed(site: Site, selection: Selection): Site {
  switch (selection.kind) {
    case "antenna":
      return site;
    case "entry":
      return withEntries(site, selection.index, (entries) => entries.toSpliced(selection.entry, 1));
    case "corner":
      return withCorners(site, selection, (corners) => corners.toSpliced(selection.corner, 1));
    case "shape":
      return { ...site, [selection.list]: site[selection.list]?.toSpliced(selection.index, 1) };
  }
}

/** What stands on a roof follows its new name. */
export function renamed(site: Site, { list, index, id }: Pick<Shape, "list" | "index" | "id">, name: string): Site {
  const follow = <T extends Item>(item: T): T => (list === "buildings" && item.on_roof_of === id ? { ...item, on_roof_of: name } : item);
  const named = withItem(site, list, index, { id: name });
  return { ...named, antennas: named.antennas?.map(follow), places: named.places?.map(follow), work_areas: named.work_areas?.map(follow) };
}
