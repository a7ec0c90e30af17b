/** Where a click would land: on what each tool snaps to. */
import { toDrawing, toSite } from "../geometry/placement";
import { distance, type Segment, sidesOf, type XY } from "../geometry/plane";
import { guidesAfter, guidesAround, type Snapped, snap, squareGuides, type Targets } from "../geometry/snap";
import { draft } from "../state/draft";
import { drawing } from "../state/underlay";
import type { Site } from "../types";
import { metresOf, roundMetres } from "./camera";
import { isOutlineTool, placement, points, tool } from "./editor";
import { cornersIn, gripOf, mastsOf, type Selection, shapeOf, shapesOf } from "./shapes";

/** A target pulls from so many pixels. */
export const REACH = 10;

/** A free point is rounded to a step of at most so many pixels. */
const STEP = 2;

const NOTHING: Targets = { corners: [], drawnCorners: [], edges: [], guides: [] };

function ofDrawing(at: XY): Targets {
  const [lying, laid] = [drawing.value, placement.value];
  if (!lying || !laid) {
    return NOTHING;
  }
  const near = lying.segmentsNear(toDrawing(laid, at), metresOf(REACH) / laid.scale);
  const edges = near.map(([from, to]): Segment => [toSite(laid, from), toSite(laid, to)]);
  return { ...NOTHING, drawnCorners: edges.flat(), edges };
}

/** What is dragged does not snap to itself. */
function ofSiteAndDrawing(at: XY, held?: Selection): Targets {
  const { site } = draft.value;
  const own = shapeOf(site, held ?? null);
  const rings = shapesOf(site)
    .filter((shape) => shape.list !== own?.list || shape.index !== own.index)
    .flatMap(cornersIn);
  const drawn = ofDrawing(at);
  return { ...drawn, corners: rings.flat(), edges: [...drawn.edges, ...rings.flatMap(sidesOf)] };
}

function ofTool(at: XY): Targets {
  const [first] = points.value;
  const { site } = draft.value;
  if (isOutlineTool(tool.value)) {
    const around = ofSiteAndDrawing(at);
    const corners = [...points.value.slice(0, 1), ...around.corners];
    return { ...around, corners, guides: guidesAfter(points.value, placement.value?.degrees ?? 0) };
  }
  switch (tool.value) {
    case "entry":
      return ofSiteAndDrawing(at);
    case "scale":
      return { ...ofDrawing(at), guides: first ? squareGuides(first, placement.value?.degrees ?? 0) : [] };
    case "north":
      return ofDrawing(at);
    case "move":
      return first
        ? { ...NOTHING, corners: [[0, 0], ...mastsOf(site).map((mast) => mast.at), ...shapesOf(site).flatMap(cornersIn).flat()] }
        : ofDrawing(at);
    default:
      return NOTHING;
  }
}

const snapped = (at: XY, targets: Targets, isFree: boolean) => snap(at, isFree ? NOTHING : targets, metresOf(REACH), roundMetres(STEP));

export const aim = (at: XY, isFree: boolean): Snapped => snapped(at, ofTool(at), isFree);

/** For the grip of what is dragged. It also snaps back to where it was. */
export function aimHeld(held: Selection, at: XY, isFree: boolean, site: Site): Snapped {
  const around = ofSiteAndDrawing(at, held);
  const ring = held.kind === "corner" ? shapeOf(site, held)?.rings[held.ring]?.corners : undefined;
  const home = gripOf(site, held);
  const corners = home && distance(home, at) < metresOf(REACH / 2) ? [home] : around.corners;
  return snapped(at, { ...around, corners, guides: ring && held.kind === "corner" ? guidesAround(ring, held.corner) : [] }, isFree);
}
