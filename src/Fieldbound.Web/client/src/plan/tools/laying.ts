/** The tools that lay a drawing on the site: its scale, its north and its position. */
import { changedAbout, laidOn, type Placement, toDrawing, toSite } from "../../geometry/placement";
import { bearing, centreOf, distance, type XY } from "../../geometry/plane";
import { drawing, firstPlacement, place, unscaled } from "../../state/underlay";
import { metresOf } from "../camera";
import { choose, complaint, frameWork, isLaying, placement, points, tool } from "../editor";

/** Two points closer than so many pixels would give a scale or a direction that is too rough. */
const SHORTEST_PIXELS = 20;

/** A new drawing goes on to its next step. */
export function nextStep(): void {
  choose(!isLaying.value ? "select" : tool.value === "scale" ? "north" : tool.value === "north" ? "move" : "select");
  frameWork();
}

function lay(next: Placement): void {
  place(next);
  nextStep();
}

export function setScale(scale: number): void {
  const [lying, laid] = [drawing.value, placement.value];
  if (lying && laid) {
    lay(
      unscaled.value ? firstPlacement(lying, scale) : changedAbout(laid, { scale }, points.value[0] ?? toSite(laid, centreOf(lying.box))),
    );
  }
}

/** The two points that were clicked lie so many metres apart. */
export function setDistance(metres: number): void {
  const [from, to] = points.value;
  if (from && to && placement.value) {
    setScale((placement.value.scale * metres) / distance(from, to));
  }
}

/** On the plan as it is shown, north lies so many degrees clockwise from the top. */
export function setNorth(degrees: number): void {
  const [lying, laid] = [drawing.value, placement.value];
  if (lying && laid) {
    lay(changedAbout(laid, { degrees: laid.degrees - degrees }, toSite(laid, centreOf(lying.box))));
  }
}

/** The point of the drawing that was clicked belongs here. */
export function setPosition(to: XY): void {
  const [from] = points.value;
  if (from && placement.value) {
    lay(laidOn(placement.value, toDrawing(placement.value, from), to));
  }
}

export function markDrawing(at: XY): void {
  const [first, second] = points.value;
  if (!first || second) {
    points.value = [at];
  } else if (tool.value === "move") {
    setPosition(at);
  } else if (distance(first, at) < metresOf(SHORTEST_PIXELS)) {
    complaint.value = "The two points are too close to be exact. Zoom in, or click farther away.";
  } else if (tool.value === "north") {
    setNorth(bearing(first, at));
  } else {
    points.value = [first, at];
  }
}
