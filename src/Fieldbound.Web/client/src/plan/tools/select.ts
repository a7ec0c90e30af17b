/** The tool that picks, moves and removes what is there. */
import { distance, distanceToRing, leastBy, middle, minus, plus, sidesOf, type XY } from "../../geometry/plane";
import { draft, edit, selected } from "../../state/draft";
import type { Site } from "../../types";
import { aimHeld, REACH } from "../aim";
import { keepInView, metresOf } from "../camera";
import { complaint, cursor, dragged, select, selection, shapes } from "../editor";
import { canRemove, moved, movedTo, removed, withCornerAt } from "../edits";
import { cornersIn, entriesOf, gripOf, mastsOf, type Selection, type Shape, shapeOf, smallestAt } from "../shapes";

type Corner = Extract<Selection, { kind: "corner" }>;

/** A new one is the middle of a side, and becomes a corner when it is dragged. */
export type Handle = { at: XY; selection: Selection; isNew?: boolean };

/** Follows the pointer, which is free of snapping while Alt is held. */
export type Drag = (to: XY, isFree: boolean) => void;

/** A side shorter than so many pixels has no room for a handle. */
const SHORTEST_SIDE = 50;

const wholeOf = ({ list, index }: Pick<Shape, "list" | "index">): Selection => ({ kind: "shape", list, index });
export const isSame = (a: Selection | null, b: Selection | null) => JSON.stringify(a) === JSON.stringify(b);

export const cornerHandles = ({ list, index, rings }: Shape): Handle[] =>
  rings.flatMap(({ corners, path }, ring) =>
    corners.map(
      (at, corner): Handle => ({ at, selection: path ? { kind: "corner", list, index, ring, corner } : wholeOf({ list, index }) }),
    ),
  );

export const sideHandles = ({ list, index, rings }: Shape): Handle[] =>
  rings.flatMap(({ corners }, ring) =>
    sidesOf(corners).flatMap((side, i): Handle[] =>
      distance(...side) < metresOf(SHORTEST_SIDE)
        ? []
        : [{ at: middle(...side), selection: { kind: "corner", list, index, ring, corner: i + 1 }, isNew: true }],
    ),
  );

const entryHandles = (site: Site) =>
  entriesOf(site).map(({ at, index, entry }): Handle => ({ at, selection: { kind: "entry", index, entry } }));

/** Of several on one mast, the chosen one comes first. */
const antennaHandles = (site: Site) =>
  mastsOf(site)
    .toSorted((a, b) => Number(b.id === selected.value) - Number(a.id === selected.value))
    .map(({ at, id }): Handle => ({ at, selection: { kind: "antenna", id } }));

function handleAt(at: XY): Handle | undefined {
  const { site } = draft.value;
  const current = shapeOf(site, selection.value);
  const nearest = (handles: Handle[]) => leastBy(handles, (handle) => distance(handle.at, at), metresOf(REACH));
  return (
    nearest(current ? cornerHandles(current) : []) ??
    nearest([
      ...entryHandles(site),
      ...antennaHandles(site),
      ...(current ? sideHandles(current) : []),
      ...shapes.value.flatMap(cornerHandles),
    ])
  );
}

function shapeAt(at: XY): Shape | undefined {
  const toEdge = (shape: Shape) => Math.min(...cornersIn(shape).map((ring) => distanceToRing(ring, at)));
  return smallestAt(shapes.value, at) ?? leastBy(shapes.value, toEdge, metresOf(REACH));
}

export function selectAt(at: XY): void {
  const handle = handleAt(at);
  const shape = shapeAt(at);
  select(handle && !handle.isNew ? handle.selection : shape ? wholeOf(shape) : null);
}

/** A whole shape moves only once it is selected, since a roof may fill the view and leave nothing else to pan by. */
export function dragFrom(at: XY): Drag | undefined {
  const { site } = draft.value;
  const handle = handleAt(at);
  const shape = shapeAt(at);
  const held = handle?.selection ?? (shape && isSame(wholeOf(shape), selection.value) ? wholeOf(shape) : undefined);
  if (!held) {
    return undefined;
  }
  const before = handle?.isNew ? withCornerAt(site, held as Corner, handle.at) : site;
  const grip = gripOf(before, held) ?? at;
  return (to, isFree) => {
    const aimed = aimHeld(held, plus(grip, minus(to, at)), isFree, before);
    dragged.value = movedTo(before, held, aimed.at);
    cursor.value = { ...aimed, raw: to };
    select(held);
  };
}

export function nudge(held: Selection, by: XY): void {
  edit({ site: moved(draft.value.site, held, by) }, `nudge ${JSON.stringify(held)}`);
  keepInView(gripOf(draft.value.site, held) ?? by);
}

export function remove(held: Selection): void {
  if (canRemove(draft.value.site, held)) {
    edit({ site: removed(draft.value.site, held) });
    select(held.kind === "corner" ? wholeOf(held) : null);
  } else {
    complaint.value =
      held.kind === "antenna" ? "Remove an antenna in the table, where all its rows are seen." : "An outline keeps three corners.";
  }
}

/** In the middle of the side that follows a corner. */
export function addCornerAfter(held: Corner): void {
  const side = sidesOf(shapeOf(draft.value.site, held)?.rings[held.ring]?.corners ?? [])[held.corner];
  if (side) {
    const next = { ...held, corner: held.corner + 1 };
    edit({ site: withCornerAt(draft.value.site, next, middle(...side)) });
    select(next);
  }
}

/** Goes through each shape and its corners, and then the entries and the antennas. */
export function selectNext(way: 1 | -1): void {
  const { site } = draft.value;
  const corners = (shape: Shape) =>
    cornerHandles(shape).flatMap((handle) => (handle.selection.kind === "corner" ? [handle.selection] : []));
  const all = [
    ...shapes.value.flatMap((shape) => [wholeOf(shape), ...corners(shape)]),
    ...entryHandles(site).map((handle) => handle.selection),
    ...mastsOf(site).map(({ id }): Selection => ({ kind: "antenna", id })),
  ];
  const current = all.findIndex((each) => isSame(each, selection.value));
  const next = all.at(current < 0 && way < 0 ? -1 : (current + way) % all.length);
  if (next) {
    select(next);
    keepInView(gripOf(site, next) ?? [0, 0]);
  }
}
