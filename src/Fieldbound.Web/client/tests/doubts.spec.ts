import { writeFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { busyRoof, downloaded, dropFile, fieldbound, look, press, root, test, verdictIs } from "./support";

// On the ground, soil returns 0.57 of the field. 4,000 W give 4,000·1.57²/(4π·10²·10 W/m²) = 78.5% there, and 2 m up
// 4,000·(1/8 + 0.57/12)²/(4π·10 W/m²) = 94.7%. Four ports give 379%, and from 10.5 m 339%.
// The default model counts from the antenna's surface, which adds under 1%.
const withPorts = "id,height_m,frequency_mhz,eirp_w,Ports\nA,10,3600,4000,4\n";

function written(name: string, text: string): string {
  const path = test.info().outputPath(name);
  writeFileSync(path, text);
  return path;
}

const openTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();

test("a dropped workbook gives the result of the plain table", async ({ page, served }) => {
  await served.start(page);
  const answer = page.waitForResponse((response) => response.url().endsWith("/assess") && response.ok());

  await dropFile(page, `${busyRoof}/schedule.xlsx`);

  const figures = (result: Record<string, unknown>) => ({ ...result, site: null, inputs: null });
  const plain = JSON.parse(fieldbound("assess", `${busyRoof}/antennas.csv`, "--format", "json").stdout);
  expect(figures(await (await answer).json())).toEqual(figures(plain));
  await verdictIs(page, plain.verdict);
});

test("a doubt survives an edit and the saved site, until it is answered", async ({ page, served }, info) => {
  await served.start(page);
  await dropFile(page, written("ports.csv", withPorts));
  await press(page, "Ask me later");
  await verdictIs(page, "inconclusive");
  await expect(page.getByLabel("Doubts")).toContainText(/"Ports" is not used.*(379|38[012])%/);
  await look(page, "doubt");

  await page.getByLabel("height_m, row 1").fill("10.5");
  await expect(page.getByLabel("Doubts")).toContainText(/(339|34[012])%/);
  await openTab(page, "Report");
  await downloaded(page, "Site file", info.outputPath("site.yaml"));
  expect(fieldbound("assess", info.outputPath("site.yaml")).status).toBe(3);

  await press(page, "It changes nothing");
  await verdictIs(page, "compliant");
  await page.getByText("Answered (1)").click();
  await page.getByRole("button", { name: /^Withdraw/ }).click();
  await verdictIs(page, "inconclusive");
  await press(page, "It multiplies the power");
  await expect(await verdictIs(page, "exceeded")).toContainText(/(339|34[012])% of the limit/);
});

test("a logo is chosen and removed, and the saved archive reopens", async ({ page, served }, info) => {
  await served.start(page, `${root}/examples/starter/site.yaml`);
  await verdictIs(page, "compliant");

  await openTab(page, "Report");
  await page.getByLabel("Choose a logo").setInputFiles(`${root}/docs/images/plan.png`);
  await expect(page.getByRole("button", { name: "Remove the logo" })).toBeVisible();
  await downloaded(page, "Site file", info.outputPath("site.zip"));
  await page.getByRole("button", { name: "Remove the logo" }).click();
  await expect(page.getByLabel("Choose a logo")).toBeAttached();

  await dropFile(page, info.outputPath("site.zip"));
  await openTab(page, "Report");
  await expect(page.getByRole("button", { name: "Remove the logo" })).toBeVisible();
  await verdictIs(page, "compliant");
});

test.describe(() => {
  test.use({ refusals: /status of 422/ });

  test("a file that failed does not spoil the next one", async ({ page, served }) => {
    await served.start(page);
    await dropFile(page, written("bad.csv", "id,height_m,frequency_mhz,eirp_w\nA,10,900,-5\n"));
    await expect(page.getByRole("alert")).toContainText("is negative");

    await dropFile(page, `${root}/examples/starter/antennas.csv`);

    await verdictIs(page, "compliant");
    await expect(page.getByText("is negative")).toHaveCount(0);
  });
});
