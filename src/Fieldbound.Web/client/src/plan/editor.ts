/** The state of the plan editor. Nothing here is part of the site until a gesture ends. */
import { batch, computed, signal } from "@preact/signals";
import { toSite } from "../geometry/placement";
import { boxOf, cornersOf, distance, minus, plus, type XY } from "../geometry/plane";
import type { Snapped } from "../geometry/snap";
import { draft, selected } from "../state/draft";
import { drawing, placementIn, unscaled } from "../state/underlay";
import type { Site } from "../types";
import { frame } from "./camera";
import { cornersIn, gripOf, mastsOf, type Selection, shapesOf } from "./shapes";

export type OutlineTool = "roof" | "stair house" | "place" | "work area";
export type DrawingTool = "scale" | "north" | "move";
export type Tool = "select" | "entry" | "pick" | OutlineTool | DrawingTool;

const WIDEST_MAST_METRES = 10;
const ROOF_BEYOND_ANTENNAS_METRES = 3;

export const tool = signal<Tool>("select");

/** The points that the tool has been given so far. */
export const points = signal<XY[]>([]);

/** Where the pointer or the arrow keys are, and where a click would land. */
export const cursor = signal<(Snapped & { raw: XY }) | null>(null);

/** The site while something is dragged. It becomes the draft on release, so a drag is one undo and asks the server nothing. */
export const dragged = signal<Site | null>(null);

/** Why the last click did nothing. */
export const complaint = signal<string | null>(null);

/** Whether a new drawing is being led through its three steps. */
export const isLaying = signal(false);

const chosen = signal<Selection | null>(null);

export const shownSite = computed(() => dragged.value ?? draft.value.site);
export const shapes = computed(() => shapesOf(shownSite.value));
export const placement = computed(() => placementIn(shownSite.value));

/** Null too once an undo has taken it away. */
export const selection = computed(() => (chosen.value && gripOf(shownSite.value, chosen.value) ? chosen.value : null));

export const isOutlineTool = (name: Tool): name is OutlineTool => ["roof", "stair house", "place", "work area"].includes(name);
export const isDrawingTool = (name: Tool): name is DrawingTool => ["scale", "north", "move"].includes(name);

export function select(next: Selection | null): void {
  chosen.value = next;
  selected.value = next?.kind === "antenna" ? next.id : selected.value;
}

/** A drawing with no scale must not be traced, so it allows no other tool. */
export function choose(next: Tool): void {
  batch(() => {
    tool.value = unscaled.value ? "scale" : next;
    isLaying.value = unscaled.value !== null || (isLaying.value && isDrawingTool(next));
    points.value = [];
    complaint.value = null;
    cursor.value = cursor.value && { ...cursor.value, to: null };
    chosen.value = null;
  });
}

const ofSite = () => [...mastsOf(shownSite.value).map((mast) => mast.at), ...shapes.value.flatMap(cornersIn).flat()];

export function frameAll(): void {
  const [lying, laid] = [drawing.value, placement.value];
  const ofDrawing = lying && laid ? cornersOf(lying.box).map((at) => toSite(laid, at)) : [];
  frame(unscaled.value ? ofDrawing : [...ofDrawing, ...ofSite()]);
}

/** A sheet is mostly margin. So once it is laid, the view closes in on the site, if that is more than one mast. */
export function frameWork(): void {
  const { low, high } = boxOf(ofSite());
  if (isDrawingTool(tool.value) || distance(low, high) < WIDEST_MAST_METRES) {
    frameAll();
  } else {
    const margin = shapes.value.length > 0 ? 0 : ROOF_BEYOND_ANTENNAS_METRES;
    frame([minus(low, [margin, margin]), plus(high, [margin, margin])]);
  }
}
