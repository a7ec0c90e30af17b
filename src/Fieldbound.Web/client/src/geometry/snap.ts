/** Pulls a point to what the user most likely aims at. */
import { bearing, cross, distance, dot, leastBy, minus, nearestOn, plus, type Segment, times, toward, type XY } from "./plane";

/** An endless line. Its direction has a length of 1. */
export type Guide = { through: XY; along: XY };

export interface Targets {
  /** Of the site. They come before the drawing's. */
  corners: readonly XY[];
  drawnCorners: readonly XY[];
  edges: readonly Segment[];
  guides: readonly Guide[];
}

export type Snapped = { at: XY; to: "corner" | "drawing" | "right angle" | "edge" | null };

/** The two lines through a point that lie along a bearing and square to it. */
export const squareGuides = (through: XY, degrees: number): Guide[] =>
  [degrees, degrees + 90].map((each) => ({ through, along: toward(each) }));

/** For the next corner of an outline: square to its last side, from its last corner and from its first. */
export function guidesAfter(corners: readonly XY[], usualDegrees: number): Guide[] {
  const [first, before, last] = [corners[0], corners.at(-2), corners.at(-1)];
  if (!first || !last) {
    return [];
  }
  const degrees = before ? bearing(before, last) : usualDegrees;
  return [...squareGuides(last, degrees), ...(before ? squareGuides(first, degrees) : [])];
}

/** For a corner that is moved: square to the sides beyond its two neighbours. */
export function guidesAround(ring: readonly XY[], corner: number): Guide[] {
  const at = (step: number) => ring[(corner + step + 2 * ring.length) % ring.length] ?? [0, 0];
  return ring.length < 3 ? [] : [-1, 1].flatMap((way) => squareGuides(at(way), bearing(at(2 * way), at(way))));
}

const footOn = ({ through, along }: Guide, at: XY) => plus(through, times(along, dot(minus(at, through), along)));

function crossingOf(guide: Guide, { through, along }: Guide): XY[] {
  const sine = cross(guide.along, along);
  return Math.abs(sine) < 0.1 ? [] : [plus(guide.through, times(guide.along, cross(minus(through, guide.through), along) / sine))];
}

/**
 * @param reach How far a target pulls, in metres.
 * @param step What a free point, or a length along a guide, is rounded to.
 */
export function snap(at: XY, targets: Targets, reach: number, step: number): Snapped {
  const round = (value: number) => step * Math.round(value / step);
  const guides = targets.guides.filter((guide) => distance(footOn(guide, at), at) < reach);
  const edges = targets.edges.filter((edge) => distance(nearestOn(edge, at), at) < reach);
  const lines = [...guides, ...edges.map(([from, to]) => ({ through: from, along: toward(bearing(from, to)) }))];
  const byRank: [Snapped["to"], readonly XY[]][] = [
    ["corner", targets.corners],
    ["drawing", targets.drawnCorners],
    ["right angle", guides.flatMap((guide) => lines.flatMap((line) => crossingOf(guide, line)))],
    ["right angle", guides.map(({ through, along }) => plus(through, times(along, round(dot(minus(at, through), along)))))],
    ["edge", edges.map((edge) => nearestOn(edge, at))],
  ];
  for (const [to, points] of byRank) {
    const nearest = leastBy(points, (point) => distance(point, at), reach);
    if (nearest) {
      return { at: nearest, to };
    }
  }
  return { at: [round(at[0]), round(at[1])], to: null };
}
