import { writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { downloaded, dropFile, look, press, root, test, verdictIs } from "./support";

test("a change, its measurements, its uncertainty and its Swiss sheet are on the page", async ({ page, served }, info) => {
  await served.start(page, `${root}/examples/swiss/site.yaml`);
  await expect(await verdictIs(page, "compliant")).toContainText("Before the change: compliant");
  await page.getByRole("tab", { name: "Results" }).click();
  await press(page, "▲ Larger");
  await expect(page.getByRole("table", { name: /^Before and after the change/ })).toContainText("School");

  await page.getByText(/^Uncertainty: ±/).click();
  await page.getByLabel("Transmitter power, ± dB").fill("6");
  await expect(page.getByRole("row", { name: /^Transmitter power stated for this site rectangular 6.00 3.46/ })).toBeVisible();
  await look(page, "filing");

  await page.getByRole("tab", { name: "Methods" }).click();
  await page.getByRole("combobox", { name: "Method" }).selectOption("swiss");
  await expect(page.getByRole("table", { name: "Place School" })).toContainText("V/m");
  await press(page, "Its report…");
  expect(String(await downloaded(page, "HTML", info.outputPath("sheet.html")))).toContain('lang="de"');

  // 70 V/m is over the limit of every band.
  writeFileSync(info.outputPath("probe.csv"), "x_m,y_m,z_m,e_v_m\n30,30,1.5,70\n");
  await dropFile(page, info.outputPath("probe.csv"));
  await expect(await verdictIs(page, "exceeded")).toContainText("A given value is");
});

test.describe(() => {
  test.use({ refusals: /400|422/ });

  test("values with no unit get one on the page, and an unknown factor is a doubt", async ({ page, served }, info) => {
    await served.start(page, `${root}/examples/swiss/site.yaml`);
    await verdictIs(page, "compliant");
    writeFileSync(info.outputPath("filed.csv"), "OMEN_ID;X;Y;Z;Efield;Multiplier\n2;30;30;1.5;0.1;40\n");
    await dropFile(page, info.outputPath("filed.csv"));
    await expect(page.getByText(/has no unit/).first()).toBeVisible();

    await page.getByRole("tab", { name: "Results" }).click();
    await page.getByLabel("Unit of the values that state none").selectOption("V/m");

    await verdictIs(page, "inconclusive");
    await expect(page.getByText(/"Multiplier" holds numbers/).first()).toBeVisible();
    await look(page, "values");
  });
});
