/** The tools that add something: an outline corner by corner, one picked from the drawing, or an entry. */
import { toDrawing, toSite } from "../../geometry/placement";
import {
  areaOf,
  contains,
  distance,
  distanceToRing,
  leastBy,
  plus,
  rounded,
  times,
  toMillimetres,
  toward,
  type XY,
} from "../../geometry/plane";
import { draft, edit } from "../../state/draft";
import { scene } from "../../state/results";
import { drawing } from "../../state/underlay";
import type { Item, Site } from "../../types";
import { REACH } from "../aim";
import { keepInView, metresOf } from "../camera";
import { choose, complaint, isOutlineTool, type OutlineTool, placement, points, select, shapes, tool } from "../editor";
import { freeName, withEntry, withItem, withNewItem } from "../edits";
import { cornersIn, itemsOf, type List, numberIn, type Shape, sizeOf } from "../shapes";

/** A door this close to a wall is in that wall, and leads to the roof outside it. In metres. */
const IN_WALL = 0.5;

/** An outline with less than this, in square metres, is a slip of the hand. */
const SMALLEST_AREA = 0.01;

const KINDS: Record<OutlineTool, { list: List; name: string }> = {
  roof: { list: "buildings", name: "Building" },
  "stair house": { list: "buildings", name: "Stair house" },
  place: { list: "places", name: "Place" },
  "work area": { list: "work_areas", name: "Work area" },
};

type Roof = { id: string; rings: XY[][]; metres: number };

/** Those of the site file, and then those of its files of buildings. */
function roofs(): Roof[] {
  const own = shapes.value.filter((shape) => shape.list === "buildings");
  const others = scene.value?.value.buildings.filter(({ id }) => own.every((shape) => shape.id !== id)) ?? [];
  return [
    ...own.map((shape) => ({ id: shape.id, rings: cornersIn(shape), metres: numberIn(shape.item.height_m) })),
    ...others.map(({ id, rings, height_m }) => ({ id, rings: rings as unknown as XY[][], metres: height_m })),
  ];
}

const edgeDistance = (roof: Roof, at: XY) => Math.min(...roof.rings.map((ring) => distanceToRing(ring, at)));
const holds = (roof: Roof, at: XY) => contains(roof.rings, at) || edgeDistance(roof, at) <= IN_WALL;
const smallest = (candidates: Roof[]) => leastBy(candidates, (roof) => areaOf(roof.rings[0] ?? []));

/** The roof that an outline lies on, all of it. */
const roofUnder = (corners: XY[]) =>
  smallest(
    roofs().filter((roof) => areaOf(roof.rings[0] ?? []) > areaOf(corners) + SMALLEST_AREA && corners.every((at) => holds(roof, at))),
  );

/** The roof that a building stands on, if its height is known. */
export function hostOf(shape: Shape): Roof | undefined {
  const host = shape.list === "buildings" && sizeOf(shape) > 0 ? roofUnder(cornersIn(shape)[0] ?? []) : undefined;
  return host && host.metres > 0 ? host : undefined;
}

/** What stands on a roof rises and sinks with it. */
export function setHeight(building: Shape, metres: string): void {
  const rise = numberIn(metres) - numberIn(building.item.height_m);
  const carried =
    metres && Number.isFinite(rise) ? shapes.value.filter((shape) => shape.item.height_m && hostOf(shape)?.id === building.id) : [];
  const lift = (site: Site, { index, item }: Shape) =>
    withItem(site, "buildings", index, { height_m: String(toMillimetres(numberIn(item.height_m) + rise)) });
  edit({ site: carried.reduce(lift, withItem(draft.value.site, "buildings", building.index, { height_m: metres })) });
}

/** A building gets no height: until the user gives one, it is a doubt. */
function add(kind: OutlineTool, corners: XY[]): void {
  const { site } = draft.value;
  const { list, name } = KINDS[kind];
  const level: Item = list === "buildings" ? {} : { height_m: "0", on_roof_of: roofUnder(corners)?.id };
  edit({ site: withNewItem(site, list, { id: freeName(site, name), polygon: corners.map(rounded), ...level }) });
  choose("select");
  select({ kind: "shape", list, index: itemsOf(site, list).length });
}

export function finishOutline(): void {
  if (isOutlineTool(tool.value) && areaOf(points.value) >= SMALLEST_AREA) {
    add(tool.value, points.value);
  } else {
    complaint.value = "An outline needs three corners that are not in one line.";
  }
}

/** A click on the first corner closes the outline, and so does a second one on the last. */
export function addCorner(at: XY): void {
  const isAt = (corner: XY | undefined) => corner !== undefined && distance(corner, at) < metresOf(1);
  if (!isAt(points.value[0]) && !isAt(points.value.at(-1))) {
    points.value = [...points.value, at];
    keepInView(at);
  } else if (points.value.length > 2) {
    finishOutline();
  }
}

export function addSide(metres: number, degrees: number): void {
  addCorner(plus(points.value.at(-1) ?? [0, 0], times(toward(degrees), metres)));
}

/** The drawing's closed outline whose edge is at a point, or else the smallest around it. */
export function outlineAt(at: XY): XY[] | undefined {
  const [lying, laid] = [drawing.value, placement.value];
  if (!lying || !laid) {
    return undefined;
  }
  const drawn = toDrawing(laid, at);
  const touched = leastBy(lying.outlines, (ring) => distanceToRing(ring, drawn), metresOf(REACH / 2) / laid.scale);
  return (touched ?? lying.outlines.findLast((ring) => contains([ring], drawn)))?.map((corner) => toSite(laid, corner));
}

export function pickOutline(at: XY): void {
  const corners = outlineAt(at);
  if (corners) {
    add(roofUnder(corners) ? "stair house" : "roof", corners);
  } else {
    complaint.value = "The drawing has no closed outline here. Trace it with Roof: the corners snap to its lines.";
  }
}

export function addEntry(at: XY): void {
  const near = roofs().filter((roof) => holds(roof, at));
  const roof = smallest(near.filter((each) => edgeDistance(each, at) > IN_WALL)) ?? leastBy(near, (each) => each.metres) ?? near[0];
  if (!roof) {
    complaint.value = "A door leads to a roof. Click on one, or on the wall of its stair house.";
    return;
  }
  const [site, entry] = withEntry(draft.value.site, roof.id, at);
  edit({ site });
  choose("select");
  select(entry);
}
