import { expect } from "@playwright/test";
import { isAccessible, root, sceneIsDrawn, test, verdictIs } from "./support";

test("the hill decides the verdict, and a place drawn on it stands on the ground", async ({ page, served }) => {
  await served.start(page, `${root}/examples/hillside/site.yaml`);
  await expect(await verdictIs(page, "exceeded")).toContainText("Upper house");
  await sceneIsDrawn(page);

  await page.getByRole("tab", { name: "Buildings and places" }).click();
  await page.getByRole("button", { name: "Draw a place" }).click();
  const canvas = page.getByRole("application");
  const { width = 0 } = (await canvas.boundingBox()) ?? {};
  for (const [x, y] of [
    [-120, 170],
    [-90, 170],
    [-90, 190],
  ] as const) {
    await canvas.click({ position: { x: width / 2 + x, y } });
  }
  await page.getByRole("button", { name: "Finish" }).click();
  await expect(page.getByLabel("Height, m, place 2")).toHaveValue("0");
  await isAccessible(page);

  await page.getByRole("combobox", { name: "Terrain" }).selectOption("");
  await verdictIs(page, "compliant");
});
