import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { dropFile, isAccessible, look, press, root, test, verdictIs } from "./support";

test.use({ refusals: /status of (409|422)|ERR_CONNECTION|ERR_EMPTY_RESPONSE/ });

test("a bad cell is marked in place, and the last good result stays", async ({ page, served }) => {
  await served.start(page, `${root}/examples/starter/site.yaml`);
  await verdictIs(page, "compliant");

  await page.getByLabel("power_w, row 3").fill("-4");

  await expect(page.locator('[aria-invalid="true"]')).toHaveAttribute("aria-label", "power_w, row 3");
  await expect(page.getByLabel("Verdict")).toContainText(/compliant.*Stale: the last good result/);
  await expect(page.getByRole("alert")).toContainText("is negative");
  await isAccessible(page);
  await page.keyboard.press("Control+z");
  await verdictIs(page, "compliant");
});

test("a reload and a stopped server lose no edit, and the file changes only on saving", async ({ page, served }, info) => {
  cpSync(`${root}/examples/starter`, info.outputPath("site"), { recursive: true });
  const path = info.outputPath("site", "site.yaml");
  const before = readFileSync(path, "utf8");
  await served.start(page, path);
  await page.getByLabel("height_m, row 1").fill("27.5");
  await page.reload();
  await expect(page.getByLabel("height_m, row 2")).toHaveValue("27.5");

  await served.stop();
  await page.getByLabel("height_m, row 1").fill("31.5");
  await expect(page.getByRole("alert")).toContainText("does not answer");
  await served.start(page, path);
  await verdictIs(page, "compliant");
  expect(readFileSync(path, "utf8")).toBe(before);

  appendFileSync(path, "# a colleague's note\n");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByLabel("Conflict")).toContainText("has changed on disk");
  expect(readFileSync(path, "utf8")).toContain("colleague");
  await page.getByRole("button", { name: "Overwrite it" }).click();
  await expect(page.getByRole("button", { name: "Saved" })).toBeVisible();
  expect(readFileSync(path, "utf8")).toContain("height_m: 31.5");
});

test("a second table is added or replaces only when asked, and New can be undone after a reload", async ({ page, served }, info) => {
  writeFileSync(info.outputPath("other.csv"), "id,height_m,frequency_mhz,eirp_w\nS1,20,900,10\n");
  await served.start(page);
  await dropFile(page, `${root}/examples/starter/antennas.csv`);
  await verdictIs(page, "compliant");

  await dropFile(page, info.outputPath("other.csv"));
  await look(page, "joining");
  await press(page, "Add it to them");
  await expect(page.getByLabel("id, row 1", { exact: true })).toHaveValue("S1");
  await expect(page.getByLabel("id, row 7")).toHaveValue("S1 (2)");
  await verdictIs(page, "compliant");

  await press(page, "New");
  await page.reload();
  await press(page, "Undo");
  await dropFile(page, info.outputPath("other.csv"));
  await expect(page.getByText("the site has 7 rows")).toBeVisible();
  await press(page, "Replace them, and my edits to them");
  await expect(page.getByLabel(/^id, row/)).toHaveCount(1);
});
