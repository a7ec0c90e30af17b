import { writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { downloaded, dropFile, fieldbound, isAccessible, sceneIsDrawn, test, verdictIs } from "./support";

// An isotropic source 5 m over a roof, against 10 W/m². At head height the direct field is 0.57 of the limit, and the image is 7 m away.
// Concrete returns 0.39 of its field: 0.57·(1 + 0.39·3/7)² = 0.78. Metal returns all: 0.57·(1 + 3/7)² = 1.16.
const site = `version: 1
antennas:
  - { id: A, height_m: 25, frequency_mhz: 2100, eirp_w: 645 }
buildings:
  - { id: host, height_m: 20, polygon: [[-9, -9], [9, -9], [9, 9], [-9, 9]] }
`;

test("materials and averaging are chosen on the page, and saved with the site", async ({ page, served }, info) => {
  writeFileSync(info.outputPath("roof.yaml"), site);
  await served.start(page);
  await dropFile(page, info.outputPath("roof.yaml"));
  await expect(await verdictIs(page, "compliant")).toContainText("from the roof of host (concrete, assumed)");
  await expect(page.getByRole("region", { name: "Warnings" })).toContainText("If they are metal, the limit is exceeded");

  await page.getByRole("tab", { name: /^Buildings/ }).click();
  await page.getByLabel("Roof material, building 1").selectOption("metal");
  await expect(await verdictIs(page, "exceeded")).toContainText(/Direct 5\.7\d W\/m², reflected 5\.9\d W\/m²/);

  await page.getByLabel(/^Ground/).selectOption("wet-soil");
  await page.getByLabel("Averaging").selectOption("body");
  await expect(await verdictIs(page, "compliant")).toContainText("mean over the body");
  await sceneIsDrawn(page);
  await isAccessible(page);
  await page.screenshot({ path: info.outputPath("surfaces.png") });

  await page.getByRole("tab", { name: "Report" }).click();
  await downloaded(page, "Site file", info.outputPath("saved.yaml"));
  const saved = JSON.parse(fieldbound("assess", info.outputPath("saved.yaml"), "--format", "json").stdout);
  expect([saved.verdict, saved.averaging]).toEqual(["compliant", "body"]);
  expect(saved.reflectors.map((each: { material: string }) => each.material)).toEqual(["wet-soil", "metal"]);
});
