import { expect } from "@playwright/test";
import { downloaded, isAccessible, root, test, verdictIs } from "./support";

test("a roof's barriers are listed, drawn, downloaded and applied", async ({ page, served }, info) => {
  await served.start(page, `${root}/examples/roof-plan/site.yaml`);
  await verdictIs(page, "exceeded");

  await page.getByRole("tab", { name: "Results" }).click();
  await expect(page.getByText(/A1 down by \d+ dB/)).toBeVisible();
  await page.getByRole("button", { name: "Figures" }).click();
  await expect(page.getByRole("img", { name: /^Warehouse, roof: plan/ })).toBeVisible();

  await page.getByRole("button", { name: "Plan", exact: true }).click();
  await expect(page.locator(".entry")).toHaveText(["Roof door", "Ladder"]);
  await expect(page.locator(".barrier.public").first()).toBeVisible();
  await page.locator(".entry rect").last().click();
  await page.getByLabel("Name", { exact: true }).fill("Hatch");
  await page.keyboard.press("Enter");
  await isAccessible(page);

  await page.getByRole("tab", { name: "Report" }).click();
  expect(String(await downloaded(page, "plan.dxf", info.outputPath("plan.dxf")))).toContain("Hatch");
  expect(String(await downloaded(page, "signs.pdf", info.outputPath("signs.pdf")))).toMatch(/^%PDF/);

  await page.getByRole("tab", { name: "Fix" }).click();
  await page.getByRole("button", { name: /^Apply: Put up barriers/ }).click();
  await verdictIs(page, "compliant");
});
