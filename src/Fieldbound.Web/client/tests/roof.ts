/** A drawing of the busy roof as an architect might send it: at no round scale, and with north not up. */
import type { Page } from "@playwright/test";

export type XY = [number, number];

const SHEET = { width: 1200, height: 800 };
const PIXELS_PER_METRE = 27.3;
const NORTH_DEGREES = 20;

export const HOST: XY[] = [
  [-15, -8],
  [15, -8],
  [15, 8],
  [-15, 8],
];
export const STAIR_HOUSE: XY[] = [
  [-2.5, -2],
  [2.5, -2],
  [2.5, 3],
  [-2.5, 3],
];
export const NORTH_ARROW: XY[] = [
  [18, -4],
  [18, 8],
];

/** From metres east and north to pixels from the sheet's top left corner. */
function onSheet([east, north]: XY): XY {
  const [sin, cos] = [Math.sin((NORTH_DEGREES * Math.PI) / 180), Math.cos((NORTH_DEGREES * Math.PI) / 180)];
  return [560 + PIXELS_PER_METRE * (east * cos + north * sin), 390 - PIXELS_PER_METRE * (north * cos - east * sin)];
}

const through = (points: XY[]) => points.map(onSheet).join(" ");
const label = (at: XY, text: string) => `<text transform="translate(${onSheet(at)}) rotate(${NORTH_DEGREES})">${text}</text>`;

const SVG = `<svg width="${SHEET.width}" height="${SHEET.height}" font-size="20" font-family="sans-serif" style="display: block">
  <g fill="none" stroke="#000" stroke-width="2">
    <polygon points="${through(HOST)}"/><polygon points="${through(STAIR_HOUSE)}"/>
    <polyline points="${through([...NORTH_ARROW, [17.5, 6.5], [18, 8], [18.5, 6.5]])}"/>
  </g>
  ${label([-1, -9.2], "30.00 m")}${label([17.7, 8.4], "N")}${label([-11, -4], "Roof +19.00")}${label([-2, 0], "Stairs +22.00")}
</svg>`;

/** Writes it as a PNG or a JPEG, or as the second page of a PDF. */
export async function writeDrawing(page: Page, path: string): Promise<string> {
  const sheet = await (page.context().browser() ?? page.context()).newPage();
  const isPdf = path.endsWith(".pdf");
  await sheet.setViewportSize(SHEET);
  await sheet.setContent(`<body style="margin: 0">${isPdf ? '<h1 style="break-after: page">Cover</h1>' : ""}${SVG}`);
  await (isPdf ? sheet.pdf({ path, width: SHEET.width, height: SHEET.height + 2 }) : sheet.screenshot({ path }));
  await sheet.close();
  return path;
}

/** Where a point of the drawing is seen on the screen, however the picture lies. */
export function seenAt(page: Page, at: XY): Promise<XY> {
  return page.locator(".underlay image").evaluate(
    (image: SVGImageElement, [x = 0, y = 0, width = 1]): XY => {
      const perPixel = image.width.baseVal.value / width;
      const seen = new DOMPoint(x * perPixel, y * perPixel).matrixTransform(image.getScreenCTM() ?? undefined);
      return [seen.x, seen.y];
    },
    [...onSheet(at), SHEET.width],
  );
}

export async function clickDrawing(page: Page, ...points: XY[]): Promise<void> {
  for (const at of points) {
    await page.mouse.click(...(await seenAt(page, at)));
  }
}
