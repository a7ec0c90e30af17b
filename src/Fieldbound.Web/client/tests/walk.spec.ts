import { expect } from "@playwright/test";
import { downloaded, dropFile, fieldbound, isAccessible, look, press, root, sceneIsDrawn, test, verdictIs } from "./support";

test("from a spreadsheet, past the limit and back, to a PDF", async ({ page, served }, info) => {
  await served.start(page);
  await dropFile(page, `${root}/tests/Fieldbound.Tests/Data/cernosice-as-saved.csv`);
  await press(page, "Ask me later");
  await expect(await verdictIs(page, "compliant")).toContainText(/9\.7\d% of the limit/);

  await page.getByRole("slider", { name: "Height" }).fill("3.5");
  await verdictIs(page, "exceeded");
  await expect(page.getByLabel("height_m, row 6")).toHaveValue("3.5");

  await page.getByRole("button", { name: "Find a fix" }).click();
  await page.getByRole("button", { name: /^Apply: Raise all/ }).click();
  await verdictIs(page, "compliant");

  await page.getByRole("tab", { name: "Report" }).click();
  expect((await downloaded(page, "Download PDF", info.outputPath("report.pdf"))).subarray(0, 5).toString()).toBe("%PDF-");
  const shown = JSON.parse(String(await downloaded(page, "result.json", info.outputPath("result.json"))));
  await downloaded(page, "Site file", info.outputPath("site.yaml"));
  expect(JSON.parse(fieldbound("assess", info.outputPath("site.yaml"), "--format", "json").stdout)).toEqual(shown);

  await page.getByRole("button", { name: "Undo" }).click();
  await verdictIs(page, "exceeded");
});

test("the view reads the field and drags an antenna", async ({ page, served }) => {
  await served.start(page, `${root}/examples/cernosice/site.yaml`);
  await sceneIsDrawn(page);
  await page.getByRole("button", { name: "Top" }).click();
  const canvas = page.locator("canvas");
  const { x = 0, y = 0, width = 0, height = 0 } = (await canvas.boundingBox()) ?? {};
  const at = (right: number, down: number) => ({ position: { x: width / 2 + right, y: height / 2 + down } });

  await canvas.click(at(-150, 60));
  await expect(page.locator(".reading")).toContainText(/\d V\/m · [\d.]+% of the limit \(icnirp-1998, public\).*A\d/);

  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 100, y + height / 2, { steps: 3 });
  await page.mouse.up();
  expect(Number(await page.getByLabel("x_m, row 2").inputValue())).toBeLessThan(-5);
  await expect(page.getByLabel("x_m, row 3")).toHaveValue("0");
});

test("cells are pasted, and a name stays text", async ({ page, served }) => {
  const name = "<img src=x onerror=alert(1)>";
  await served.start(page);
  await page.getByRole("button", { name: /^starter/ }).click();
  await page.getByLabel("id, row 1").evaluate((cell, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, `${name}\tX\t1,5\r\n${name}\tX\t1,5\r\n`);

  await expect(page.getByLabel("x_m, row 2")).toHaveValue("1,5");
  await verdictIs(page, "compliant");
  await page.getByRole("tab", { name: "Results" }).click();
  await expect(page.getByRole("cell", { name }).first()).toBeVisible();
});

test("without WebGL the plan, the figures and the tables work", async ({ page, served }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await served.start(page, `${root}/examples/starter/site.yaml`);

  await verdictIs(page, "compliant");
  await expect(page.getByRole("application", { name: "Plan" })).toBeVisible();
  await press(page, "Figures");
  await expect(page.getByRole("img", { name: /^Plan, to scale/ })).toBeVisible();
  await isAccessible(page);
});

test("each screen is accessible, on a desktop and on a phone", async ({ page, served }) => {
  await served.start(page);
  await expect(page.getByText("Drop an antenna table")).toBeVisible();
  await look(page, "welcome");
  await page.getByRole("button", { name: /^rooftop/ }).click();
  await sceneIsDrawn(page);
  await dropFile(page, `${root}/validation/fullwave/panel-900.msi`);
  await expect(page.getByRole("img", { name: /cuts of panel-900/ })).toBeVisible();
  await sceneIsDrawn(page);

  const screens = {
    Antennas: "3D",
    "Buildings and places": "Plan",
    Results: "Side",
    Fix: "Figures",
    Methods: "3D",
    Distance: "Top",
    Files: "Plan",
    Report: "Plan",
  };
  for (const [tab, view] of Object.entries(screens)) {
    await page.getByRole("tab", { name: tab }).click();
    await press(page, view);
    if (tab === "Methods") {
      await Promise.all([page.waitForResponse(/slice/), page.getByLabel("Cut plane").selectOption("upright")]);
    }
    await look(page, tab);
  }
});

test("the distance takes a limit of one's own", async ({ page, served }) => {
  await served.start(page, `${root}/examples/starter/site.yaml`);
  await page.getByRole("tab", { name: "Distance" }).click();

  await page.getByLabel("Own limit, V/m").fill("6");

  // √(30 Ω · 40 W · 50.1) / 6 V/m.
  await expect(page.getByRole("tabpanel")).toContainText(/40\.8\d m on the beam's axis/);
});
