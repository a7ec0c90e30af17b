/** What the plan can edit, read from the site file. It needs no answer from the server. */
import { numberOf } from "../format";
import { areaOf, contains, distance, leastBy, type XY } from "../geometry/plane";
import { isRemoved } from "../state/draft";
import type { Item, Site } from "../types";

export const LISTS = ["buildings", "places", "work_areas"] as const;
export type List = (typeof LISTS)[number];

/** The path is where it stands in the item's polygon, which may have courtyards and several parts. A single spot has none. */
export type Ring = { corners: XY[]; path: number[] | null };
export type Shape = { list: List; index: number; id: string; item: Item; rings: Ring[] };
export type Entry = { index: number; entry: number; id: string; at: XY };
export type Mast = { id: string; at: XY; azimuth: number };

export type Selection =
  | { kind: "shape"; list: List; index: number }
  | { kind: "corner"; list: List; index: number; ring: number; corner: number }
  | { kind: "entry"; index: number; entry: number }
  | { kind: "antenna"; id: string };

export const numberIn = (value: unknown) => numberOf(String(value ?? ""));
export const itemsOf = (site: Site, list: List): Item[] =>
  (site[list] ?? []).map((item) => (typeof item === "string" ? { file: item } : item));
export const entryItemsOf = (building: Item | undefined): Item[] => (Array.isArray(building?.entries) ? building.entries : []);
export const cornersIn = (shape: Shape) => shape.rings.map((ring) => ring.corners);

const isFinitePoint = (at: XY) => at.every(Number.isFinite);
const spotOf = (item: Item): XY => [numberIn(item.x_m), numberIn(item.y_m)];

function ringsOf(polygon: unknown, path: number[]): Ring[] {
  if (!Array.isArray(polygon) || !polygon.every(Array.isArray)) {
    return [];
  }
  if (Array.isArray(polygon[0]?.[0])) {
    return polygon.flatMap((part, i) => ringsOf(part, [...path, i]));
  }
  const corners = polygon.map(([x, y]): XY => [numberIn(x), numberIn(y)]);
  const [first, last] = [corners[0], corners.at(-1)];
  return [{ corners: first && last && distance(first, last) === 0 ? corners.slice(0, -1) : corners, path }];
}

/** Those whose corners the site file gives in plain metres. */
export const shapesOf = (site: Site): Shape[] =>
  LISTS.flatMap((list) =>
    itemsOf(site, list).flatMap((item, index) => {
      const rings = item.x_m === undefined ? ringsOf(item.polygon, []) : [{ corners: [spotOf(item)], path: null }];
      const isPlain = rings.length > 0 && rings.every((ring) => ring.corners.every(isFinitePoint));
      return isPlain ? [{ list, index, id: String(item.id ?? item.name ?? ""), item, rings }] : [];
    }),
  );

export const entriesOf = (site: Site): Entry[] =>
  itemsOf(site, "buildings")
    .flatMap((building, index) =>
      entryItemsOf(building).map((item, entry) => ({ index, entry, id: String(item.id ?? item.name ?? ""), at: spotOf(item) })),
    )
    .filter((entry) => isFinitePoint(entry.at));

/** One for each antenna. The azimuth is NaN where it is a range, or not given. */
export const mastsOf = (site: Site): Mast[] =>
  [...new Map((site.antennas ?? []).filter((row) => !isRemoved(row)).map((row) => [row.id, row])).values()]
    .map((row) => ({ id: row.id ?? "", at: spotOf(row), azimuth: row.azimuth_deg ? numberOf(row.azimuth_deg) : Number.NaN }))
    .filter((mast) => isFinitePoint(mast.at));

export const shapeOf = (site: Site, selection: Selection | null) =>
  selection && "list" in selection
    ? shapesOf(site).find(({ list, index }) => list === selection.list && index === selection.index)
    : undefined;

/** The point by which a selection is moved. */
export function gripOf(site: Site, selection: Selection): XY | undefined {
  switch (selection.kind) {
    case "antenna":
      return mastsOf(site).find((mast) => mast.id === selection.id)?.at;
    case "entry":
      return entriesOf(site).find(({ index, entry }) => index === selection.index && entry === selection.entry)?.at;
    case "corner":
      return shapeOf(site, selection)?.rings[selection.ring]?.corners[selection.corner];
    case "shape":
      return shapeOf(site, selection)?.rings[0]?.corners[0];
  }
}

export const sizeOf = (shape: Shape) => areaOf(shape.rings[0]?.corners ?? []);

/** Of those that hold a point, the one that lies on the others. */
export const smallestAt = (shapes: Shape[], at: XY) =>
  leastBy(
    shapes.filter((shape) => contains(cornersIn(shape), at)),
    sizeOf,
  );
