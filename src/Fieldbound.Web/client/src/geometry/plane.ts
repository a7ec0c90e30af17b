/** Points, lines and rings on the plan: x is east and y north. */

export type XY = readonly [number, number];
export type Segment = readonly [XY, XY];
export type Box = { low: XY; high: XY };

export const RADIANS = Math.PI / 180;

export const plus = (a: XY, b: XY): XY => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: XY, b: XY): XY => [a[0] - b[0], a[1] - b[1]];
export const times = (a: XY, factor: number): XY => [a[0] * factor, a[1] * factor];
export const dot = (a: XY, b: XY) => a[0] * b[0] + a[1] * b[1];
export const cross = (a: XY, b: XY) => a[0] * b[1] - a[1] * b[0];
export const distance = (a: XY, b: XY) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const middle = (a: XY, b: XY) => times(plus(a, b), 0.5);

/** In degrees, clockwise from north. */
export const bearing = (from: XY, to: XY) => (Math.atan2(to[0] - from[0], to[1] - from[1]) / RADIANS + 360) % 360;
export const toward = (degrees: number): XY => [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];

export function turnedClockwise([x, y]: XY, degrees: number): XY {
  const [sin, cos] = toward(degrees);
  return [x * cos + y * sin, y * cos - x * sin];
}

export const toMillimetres = (metres: number) => Math.round(1000 * metres) / 1000 + 0;
export const rounded = (at: XY): XY => [toMillimetres(at[0]), toMillimetres(at[1])];

/** From x, y, x, y and so on. */
export const pairsOf = (numbers: readonly number[]): XY[] =>
  Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i] ?? 0, numbers[2 * i + 1] ?? 0]);

export const stepsOf = (line: readonly XY[]): Segment[] => line.slice(1).map((to, i) => [line[i] ?? to, to]);
export const sidesOf = (ring: readonly XY[]): Segment[] => (ring.length < 2 ? [] : stepsOf([...ring, ...ring.slice(0, 1)]));

export function nearestOn([from, to]: Segment, at: XY): XY {
  const along = minus(to, from);
  const part = dot(minus(at, from), along) / (dot(along, along) || 1);
  return plus(from, times(along, Math.min(1, Math.max(0, part))));
}

export const distanceToRing = (ring: readonly XY[], at: XY) =>
  sidesOf(ring).reduce((least, side) => Math.min(least, distance(nearestOn(side, at), at)), ring[0] ? distance(ring[0], at) : Infinity);

/** By the even-odd rule, so that a courtyard is outside. */
export function contains(rings: readonly (readonly XY[])[], [x, y]: XY): boolean {
  const isCrossed = ([[x1, y1], [x2, y2]]: Segment) => y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);
  return rings.flatMap(sidesOf).filter(isCrossed).length % 2 === 1;
}

export function areaOf(ring: readonly XY[]): number {
  const [origin = [0, 0]] = ring;
  return Math.abs(sidesOf(ring).reduce((sum, [from, to]) => sum + cross(minus(from, origin), minus(to, origin)), 0)) / 2;
}

export function boxOf(points: readonly XY[]): Box {
  const [first = [0, 0]] = points;
  const extreme = (pick: typeof Math.min) => points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])], first);
  return { low: extreme(Math.min), high: extreme(Math.max) };
}

export const centreOf = ({ low, high }: Box) => middle(low, high);
export const cornersOf = ({ low, high }: Box): XY[] => [low, [high[0], low[1]], high, [low[0], high[1]]];

export function leastBy<T>(items: readonly T[], measure: (item: T) => number, most = Infinity): T | undefined {
  let best: T | undefined;
  let least = most;
  for (const item of items) {
    const value = measure(item);
    if (value < least) {
      best = item;
      least = value;
    }
  }
  return best;
}
