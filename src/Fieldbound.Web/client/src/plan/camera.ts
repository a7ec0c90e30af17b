/** Which part of the plan is in view. North is always up. */
import { signal } from "@preact/signals";
import { boxOf, centreOf, minus, plus, times, type XY } from "../geometry/plane";

const [FARTHEST, NEAREST] = [0.01, 2000];

/** Of the view's smaller side, what a framed subject fills. */
const FILL = 0.88;

/** The prompt covers about so much of the view's top. */
const PROMPT_PIXELS = 90;

/** On a wide screen, the card of what is selected covers so much of its right side. */
const CARD_PIXELS = 250;
const SMALLEST_SUBJECT_METRES = 16;

export const camera = signal<{ centre: XY; pixelsPerMetre: number }>({ centre: [0, 0], pixelsPerMetre: 10 });

/** Of the view, in pixels. */
export const size = signal<XY>([800, 500]);

const flipped = ([x, y]: XY): XY => [x, -y];

export const toScreen = (at: XY) =>
  plus(times(size.value, 0.5), flipped(times(minus(at, camera.value.centre), camera.value.pixelsPerMetre)));

export const fromScreen = (pixel: XY) =>
  plus(camera.value.centre, flipped(times(minus(pixel, times(size.value, 0.5)), 1 / camera.value.pixelsPerMetre)));

export const metresOf = (pixels: number) => pixels / camera.value.pixelsPerMetre;

/** The largest of 1, 2 and 5 times a power of ten, in metres, that spans at most so many pixels. */
export function roundMetres(pixels: number): number {
  const decade = 10 ** Math.floor(Math.log10(metresOf(pixels)));
  return decade * ([5, 2].find((factor) => factor * decade <= metresOf(pixels)) ?? 1);
}

export function pan(by: XY): void {
  camera.value = { ...camera.value, centre: plus(camera.value.centre, by) };
}

export function zoom(factor: number, about = camera.value.centre): void {
  const before = camera.value;
  const pixelsPerMetre = Math.min(NEAREST, Math.max(FARTHEST, before.pixelsPerMetre * factor));
  camera.value = { pixelsPerMetre, centre: plus(about, times(minus(before.centre, about), before.pixelsPerMetre / pixelsPerMetre)) };
}

export function frame(points: readonly XY[]): void {
  const box = boxOf(points);
  const [width, height] = minus(box.high, box.low).map((side) => Math.max(side, SMALLEST_SUBJECT_METRES)) as [number, number];
  const covered = size.value[0] > 3 * CARD_PIXELS ? CARD_PIXELS : 0;
  const pixelsPerMetre = Math.max(FARTHEST, FILL * Math.min((size.value[0] - covered) / width, (size.value[1] - PROMPT_PIXELS) / height));
  camera.value = { centre: plus(centreOf(box), times([covered, PROMPT_PIXELS], 0.5 / pixelsPerMetre)), pixelsPerMetre };
}

export function keepInView(at: XY): void {
  const [x, y] = toScreen(at);
  if (x < 0 || y < 0 || x > size.value[0] || y > size.value[1]) {
    camera.value = { ...camera.value, centre: at };
  }
}
