/** Hands the pointer and the keys to the tool in use. */
import { distance, middle, minus, plus, times, type XY } from "../geometry/plane";
import { draft, edit } from "../state/draft";
import { placedAs } from "../state/underlay";
import { aim } from "./aim";
import { camera, fromScreen, keepInView, pan, roundMetres, zoom } from "./camera";
import { choose, complaint, cursor, dragged, frameAll, isDrawingTool, isOutlineTool, placement, points, selection, tool } from "./editor";
import { markDrawing } from "./tools/laying";
import { addCorner, addEntry, finishOutline, pickOutline } from "./tools/outline";
import { addCornerAfter, type Drag, dragFrom, nudge, remove, selectAt, selectNext } from "./tools/select";

/** Within so many pixels a release is still a click. */
const STILL = 5;
const ZOOM_STEP = 1.25;
const WHEEL_PIXELS_PER_STEP = 100;
const NUDGE_METRES = 0.1;

/** An arrow key moves the cursor by at most so many pixels. */
const CURSOR_STEP = 8;

const ARROWS: Record<string, XY> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

function point(raw: XY, isFree = false): void {
  cursor.value = { ...aim(raw, isFree), raw };
}

function click(): void {
  const { at, raw } = cursor.value ?? { at: camera.value.centre, raw: camera.value.centre };
  complaint.value = null;
  if (isOutlineTool(tool.value)) {
    addCorner(at);
  } else if (isDrawingTool(tool.value)) {
    markDrawing(at);
  } else {
    ({ select: () => selectAt(raw), pick: () => pickOutline(raw), entry: () => addEntry(at) })[tool.value]();
  }
}

function dragOfTool(from: XY): Drag | undefined {
  const laid = placement.value;
  if (tool.value === "move" && laid && points.value.length === 0) {
    return (to) => {
      dragged.value = placedAs(draft.value.site, { ...laid, origin: plus(laid.origin, minus(to, from)) });
    };
  }
  return tool.value === "select" ? dragFrom(from) : undefined;
}

/** With no drag, moving pans the view. */
let press: { pixel: XY; at: XY; drag?: Drag; hasMoved: boolean; isPrimary: boolean } | null = null;

/** The fingers on the plan. Two of them zoom it. */
const fingers = new Map<number, XY>();

function pixelOf(event: MouseEvent): XY {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

function abandonDrag(): void {
  press = null;
  dragged.value = null;
}

export function onPointerDown(event: PointerEvent): void {
  const pixel = pixelOf(event);
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  fingers.set(event.pointerId, pixel);
  if (fingers.size > 1) {
    abandonDrag();
    return;
  }
  const at = fromScreen(pixel);
  const isPrimary = event.button === 0;
  press = { pixel, at, drag: isPrimary ? dragOfTool(at) : undefined, hasMoved: false, isPrimary };
}

export function onPointerMove(event: PointerEvent): void {
  const pixel = pixelOf(event);
  const before = fingers.get(event.pointerId);
  const [other] = [...fingers].flatMap(([id, at]) => (id === event.pointerId ? [] : [at]));
  if (before && other) {
    zoom(distance(pixel, other) / Math.max(1, distance(before, other)), fromScreen(middle(pixel, other)));
    fingers.set(event.pointerId, pixel);
  } else if (!press) {
    point(fromScreen(pixel), event.altKey);
  } else if (press.hasMoved || distance(press.pixel, pixel) >= STILL) {
    press.hasMoved = true;
    if (press.drag) {
      press.drag(fromScreen(pixel), event.altKey);
    } else {
      pan(minus(press.at, fromScreen(pixel)));
    }
  }
}

export function onPointerUp(event: PointerEvent): void {
  fingers.delete(event.pointerId);
  if (event.type === "pointerup" && dragged.value) {
    edit({ site: dragged.value });
  } else if (event.type === "pointerup" && press?.isPrimary && !press.hasMoved) {
    point(press.at, event.altKey);
    click();
  }
  abandonDrag();
}

export function onWheel(event: WheelEvent): void {
  event.preventDefault();
  const steps = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / WHEEL_PIXELS_PER_STEP : Math.sign(event.deltaY);
  zoom(ZOOM_STEP ** -steps, fromScreen(pixelOf(event)));
}

export const zoomIn = () => zoom(ZOOM_STEP);
export const zoomOut = () => zoom(1 / ZOOM_STEP);

function onArrow(way: XY, event: KeyboardEvent): void {
  const factor = event.shiftKey ? 10 : 1;
  if (selection.value) {
    nudge(selection.value, times(way, factor * NUDGE_METRES));
  } else {
    const raw = plus(cursor.value?.raw ?? points.value.at(-1) ?? camera.value.centre, times(way, factor * roundMetres(CURSOR_STEP)));
    point(raw, event.altKey);
    keepInView(raw);
  }
}

/** Whether there was a point to take back. */
export function takeBackPoint(): boolean {
  const hadOne = points.value.length > 0;
  points.value = points.value.slice(0, -1);
  return hadOne;
}

function erase(): void {
  if (!takeBackPoint() && selection.value) {
    remove(selection.value);
  }
}

export const cancel = () => (dragged.value ? abandonDrag() : choose("select"));

const KEYS: Record<string, () => void> = {
  " ": click,
  Enter: () => (isOutlineTool(tool.value) && points.value.length > 2 ? finishOutline() : click()),
  Escape: cancel,
  Backspace: erase,
  Delete: erase,
  Insert: () => selection.value?.kind === "corner" && addCornerAfter(selection.value),
  "+": zoomIn,
  "=": zoomIn,
  "-": zoomOut,
  Home: frameAll,
  n: () => tool.value === "select" && selectNext(1),
  p: () => tool.value === "select" && selectNext(-1),
};

export function onKeyDown(event: KeyboardEvent): void {
  const [way, action] = [ARROWS[event.key], KEYS[event.key]];
  if (event.ctrlKey || event.metaKey) {
    return;
  }
  if (way || action) {
    event.preventDefault();
    complaint.value = null;
    way ? onArrow(way, event) : action?.();
  } else if (/^[\d.,]$/.test(event.key)) {
    // The figure goes on to the field that the tool offers.
    document.querySelector<HTMLInputElement>(".prompt input")?.select();
  }
}
