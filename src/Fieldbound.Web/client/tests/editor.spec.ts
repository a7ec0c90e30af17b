import { writeFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { downloaded, look, press, sceneIsDrawn, test, verdictIs } from "./support";

const SITE = `version: 1
antennas:
  - { id: A, x_m: 0, y_m: 0, height_m: 30, frequency_mhz: 900, eirp_w: 100 }
  - { id: B, x_m: 10, y_m: 0, height_m: 30, frequency_mhz: 900, eirp_w: 100 }
buildings:
  - { id: Host, height_m: 20, polygon: [[-10, -6], [14, -6], [14, 6], [-10, 6], [-10, -6]] }
`;

test.beforeEach(async ({ page, served }, info) => {
  writeFileSync(info.outputPath("start.yaml"), SITE);
  await served.start(page, info.outputPath("start.yaml"));
  await press(page, "Plan");
  await sceneIsDrawn(page);
});

/** Gives the screen's pixel of a point of the plan, by where the two antennas are seen now. */
async function ruler(page: Page): Promise<(x: number, y: number) => [number, number]> {
  const [a, b] = await Promise.all([0, 1].map((i) => page.locator(".mast circle").nth(i).boundingBox()));
  const perMetre = ((b?.x ?? 0) - (a?.x ?? 0)) / 10;
  return (x, y) => [(a?.x ?? 0) + (a?.width ?? 0) / 2 + x * perMetre, (a?.y ?? 0) + (a?.height ?? 0) / 2 - y * perMetre];
}

async function siteText(page: Page): Promise<string> {
  await press(page, "Report…");
  return String(await downloaded(page, "Site file", test.info().outputPath("site.yaml")));
}

async function keys(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) {
    await page.keyboard.press(name);
  }
}

test("a drag asks the server nothing, leaves the view still, and is one undo however slow", async ({ page }) => {
  const at = await ruler(page);
  const bar = page.locator(".scale");
  const barMetres = Number.parseFloat((await bar.textContent()) ?? "");
  expect((await bar.boundingBox())?.width).toBeCloseTo(at(barMetres, 0)[0] - at(0, 0)[0], 0);
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));

  await page.mouse.move(...at(14, 6));
  await page.mouse.down();
  await page.mouse.move(...at(16, 4), { steps: 4 });
  await page.waitForTimeout(1500);
  await page.mouse.move(...at(14.1, 3), { steps: 4 });

  await expect(page.locator(".handles")).toContainText("9.00 m");
  await expect(page.locator(".zones")).toHaveCSS("opacity", "0.15");
  expect(requests).toEqual([]);
  await page.mouse.up();
  expect((await ruler(page))(14, 6)).toEqual(at(14, 6));
  expect(await siteText(page)).toContain("[[-10, -6], [14, -6], [14, 3], [-10, 6]]");

  await press(page, "Undo");
  expect(await siteText(page)).toContain("[14, 6]");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
});

test("a rough outline snaps to a corner and to right angles, and a side gets a corner", async ({ page }) => {
  const at = await ruler(page);
  await press(page, "Place");
  for (const corner of [at(-9.9, -5.9), at(-4, -6.1), at(-3.9, -2), at(-10.1, -1.9)]) {
    await page.mouse.click(...corner);
  }
  await press(page, "Finish");
  expect(await siteText(page)).toContain("polygon: [[-10, -6], [-4, -6], [-4, -2], [-10, -2]], height_m: 0, on_roof_of: Host");

  await page.mouse.move(...at(-7, -2));
  await page.mouse.down();
  await page.mouse.move(...at(-7, 1), { steps: 3 });
  await page.mouse.up();
  expect(await siteText(page)).toContain("[-4, -2], [-7, 1], [-10, -2]]");

  await page.mouse.click(...at(5, 4));
  await page.getByLabel("Name", { exact: true }).fill("Mill");
  await keys(page, "Enter");
  expect(await siteText(page)).toContain("on_roof_of: Mill");
});

test("the keyboard alone draws by typed lengths, moves and deletes", async ({ page }) => {
  await page.getByRole("button", { name: "Stair house", exact: true }).press("Enter");
  await keys(page, "2", "Tab", "1", "Enter");
  await keys(page, "4", "Tab", "9", "0", "Enter");
  await keys(page, "2", ",", "5", "Enter");
  await keys(page, "9", "Enter", "Backspace");
  await keys(page, "4", "Enter", "Enter");
  await expect(page.getByLabel("Over Host, m")).toBeFocused();
  await keys(page, "3", "Enter");
  await keys(page, "Shift+ArrowRight", "ArrowUp");
  await keys(page, "n", "Insert", "Shift+ArrowUp", "n", "Delete");
  await look(page, "keyboard");

  expect(await siteText(page)).toContain("{id: Stair house, polygon: [[3, 1.1], [5, 2.1], [7, -1.4], [3, -1.4]], height_m: 23}");

  await page.getByRole("application").press("Escape");
  await keys(page, "n");
  await page.getByLabel("Height over ground, m").fill("21");
  await keys(page, "Enter");
  expect(await siteText(page)).toContain("[3, -1.4]], height_m: 24}");

  await page.getByRole("button", { name: "Door", exact: true }).press("Enter");
  await keys(page, "ArrowDown", "Shift+ArrowLeft", "Space");
  await expect(page.getByRole("heading", { name: "Door, onto Host" })).toBeVisible();
  await keys(page, "Delete");
  await expect(page.locator(".entry")).toHaveCount(0);
});

test("a pinned state shows what an edit changes, through a reload", async ({ page }) => {
  await press(page, "Pin to compare");
  await page.getByLabel("eirp_w, row 1").fill("6000");
  await verdictIs(page, "exceeded");
  await page.reload();
  await verdictIs(page, "exceeded");

  // In free space the zone reaches √(6,000 W / (4π · 4.5 W/m²)) = 10.3 m, where it reached 1.3 m.
  const comparison = page.getByLabel("Before and after");
  await expect(comparison).toContainText(/compliant.*exceeded/);
  await expect(comparison.getByRole("row", { name: /^Longest zone, public/ })).toHaveText(/m1\.\d\d1\d\.\d\d\+\d+\.\d$/);
  await expect(comparison.getByRole("row", { name: /^Closed to public/ })).toHaveText(/m²0\.0\d{2,3}\.\d\+/);

  await press(page, "Restore the pinned site");
  await verdictIs(page, "compliant");
});
