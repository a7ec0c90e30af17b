import { expect } from "@playwright/test";
import { downloaded, isAccessible, root, test, verdictIs } from "./support";

test("a roof's barriers are listed, drawn, downloaded and applied", async ({ page, served }, info) => {
  await served.start(page, `${root}/examples/roof-plan/site.yaml`);
  await verdictIs(page, "exceeded");

  await page.getByRole("tab", { name: "Results" }).click();
  await expect(page.getByText(/A1 down by \d+ dB/)).toBeVisible();
  await page.getByRole("button", { name: "Figures" }).click();
  await expect(page.getByRole("img", { name: /^Warehouse, roof: plan/ })).toBeVisible();

  await page.getByRole("tab", { name: "Buildings and places" }).click();
  await expect(page.getByLabel("Entries, building 1")).toHaveValue("Roof door 19 6; Ladder 0.3 9");
  await page.getByLabel("Entries, building 1").fill("Hatch 30 7");
  await page.getByLabel("Entries, building 1").blur();
  await isAccessible(page);

  await page.getByRole("tab", { name: "Report" }).click();
  expect(String(await downloaded(page, "plan.dxf", info.outputPath("plan.dxf")))).toContain("Hatch");
  expect(String(await downloaded(page, "signs.pdf", info.outputPath("signs.pdf")))).toMatch(/^%PDF/);

  await page.getByRole("tab", { name: "Fix" }).click();
  await page.getByRole("button", { name: /^Apply: Put up barriers/ }).click();
  await verdictIs(page, "compliant");
});
