/** Turns the plan's metres into SVG. */
import { minus, type XY } from "../../geometry/plane";
import { camera, toScreen } from "../../plan/camera";

const pathThrough = (points: readonly XY[], end: string) => `M${points.map(([x, y]) => `${x} ${y}`).join("L")}${end}`;

export const screenLine = (points: readonly XY[]) => (points.length === 0 ? "" : pathThrough(points.map(toScreen), ""));
export const screenRings = (rings: readonly (readonly XY[])[]) => rings.map((ring) => pathThrough(ring.map(toScreen), "Z")).join("");

/** A path that is built once, and moved by a transform. It counts from a point near it, since SVG keeps only seven digits. */
export const fixedPath = (lines: readonly (readonly XY[])[], origin: XY, end: "Z" | "") =>
  lines
    .map((line) =>
      pathThrough(
        line.map((at) => minus(at, origin)),
        end,
      ),
    )
    .join("");

/** From metres about a point of the site, with y up, to pixels. */
export function transformAt(origin: XY): string {
  const { pixelsPerMetre } = camera.value;
  return `translate(${toScreen(origin).join(" ")}) scale(${pixelsPerMetre} ${-pixelsPerMetre})`;
}

export const translateTo = (at: XY) => `translate(${toScreen(at).join(" ")})`;
