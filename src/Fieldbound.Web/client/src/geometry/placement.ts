/** Where a drawing lies on the site, as the site file's underlay has it. A picture's own origin is its lower left corner. */
import { minus, plus, times, turnedClockwise, type XY } from "./plane";

export interface Placement {
  /** Metres for each unit or pixel. */
  scale: number;
  /** Clockwise, about the drawing's origin. */
  degrees: number;
  origin: XY;
}

export const toSite = ({ scale, degrees, origin }: Placement, drawn: XY) => plus(origin, times(turnedClockwise(drawn, degrees), scale));

export const toDrawing = ({ scale, degrees, origin }: Placement, at: XY) => times(turnedClockwise(minus(at, origin), -degrees), 1 / scale);

/** Moved so that a point of the drawing comes to lie on a point of the site. */
export const laidOn = (placement: Placement, drawn: XY, at: XY): Placement => ({
  ...placement,
  origin: plus(placement.origin, minus(at, toSite(placement, drawn))),
});

/** With another scale or turn. One point of the site stays under the same point of the drawing. */
export const changedAbout = (placement: Placement, change: Partial<Placement>, pivot: XY) =>
  laidOn({ ...placement, ...change }, toDrawing(placement, pivot), pivot);
