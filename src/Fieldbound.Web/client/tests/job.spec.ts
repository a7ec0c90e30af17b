import { readFileSync, writeFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { clickDrawing, HOST, NORTH_ARROW, STAIR_HOUSE, writeDrawing } from "./roof";
import { assessed, busyRoof, downloaded, dropFile, look, press, sceneIsDrawn, test, unzip, verdictIs } from "./support";

/** own-headers.xlsx is antennas.csv under Hungarian headers, in GHz and dBm, and with tilts that are positive up. */
const MEANINGS = {
  Jel: "Antenna's name",
  Szolgáltató: "Operator",
  Kelet: "East",
  Észak: "North",
  Magasság: "Height",
  Irány: "Azimuth",
  Billentés: "Mechanical",
  Nyaláb: "Electrical",
  "Sáv (GHz)": "Frequency",
  Teljesítmény: "Transmitter",
  Vivők: "Number",
  Veszteség: "Feeder",
  Kitöltés: "Duty",
  Csökkentés: "Power reduction",
  "Nyereség (dBi)": "Gain",
  Vízszintes: "Horizontal",
  Függőleges: "Vertical",
  Hossz: "Antenna's length",
  Átmérő: "Dish diameter",
};

const answer = (page: Page, header: string, name: string) =>
  page.getByRole("group", { name: header }).getByRole("button", { name }).click();

async function enter(page: Page, text: string): Promise<void> {
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

test("from a workbook with unknown headers and a drawing to a report, with mouse and keyboard", async ({ page, served }, info) => {
  test.setTimeout(420_000);
  await served.start(page);

  await test.step("map the columns", async () => {
    await dropFile(page, `${busyRoof}/own-headers.xlsx`);
    await expect(page.getByRole("button", { name: "Use this table" })).toBeDisabled();
    await look(page, "mapper-open");
    for (const [header, meaning] of Object.entries(MEANINGS)) {
      await page.getByLabel(`Meaning of ${header}`).pressSequentially(meaning);
    }
    await answer(page, "Magasság", "metres");
    await answer(page, "Teljesítmény", "dBm");
    await answer(page, "Billentés", "+6° is up");
    await answer(page, "Nyaláb", "+6° is up");
    await answer(page, "Leltár", "Leave it out");
    await look(page, "mapper-answered");
    await press(page, "Use this table");
    await expect(await verdictIs(page, "compliant")).toContainText("for the ground alone");
    await page.getByRole("tab", { name: "Buildings and places" }).click();
  });

  await test.step("lay the drawing", async () => {
    await dropFile(page, await writeDrawing(page, info.outputPath("roof.png")));
    await expect(page.getByText("Step 1 of 3")).toBeVisible();
    await clickDrawing(page, [-15, -8], [15, -8]);
    await look(page, "scale");
    await enter(page, "30");
    await look(page, "north");
    await clickDrawing(page, ...NORTH_ARROW);
    await clickDrawing(page, [-15, -8]);
    await look(page, "position");
    await page.getByLabel("x, m east").pressSequentially("-15");
    await page.keyboard.press("Tab");
    await enter(page, "-8");
  });

  await test.step("trace a roof and a stair house, and add a door", async () => {
    await press(page, "Roof");
    await clickDrawing(page, ...HOST.slice(0, 3));
    await look(page, "tracing");
    await clickDrawing(page, ...HOST.slice(3), ...HOST.slice(0, 1));
    await expect(page.getByLabel("Height over ground, m")).toBeFocused();
    await enter(page, "19");
    await page.getByLabel("Who can get on its roof").pressSequentially("Only");
    await press(page, "Stair house");
    await clickDrawing(page, ...STAIR_HOUSE);
    await page.keyboard.press("Enter");
    await expect(page.getByLabel("Over Building, m")).toBeFocused();
    await enter(page, "3");
    await page.getByLabel("Who can get on its roof").pressSequentially("Only");
    await look(page, "inspector");
    await press(page, "Door");
    await clickDrawing(page, [0, -2]);
    await expect(page.getByRole("heading", { name: "Door, onto Building" })).toBeVisible();
    await press(page, "Done");
    await verdictIs(page, "exceeded");
    await sceneIsDrawn(page);
    await look(page, "traced");
  });

  await test.step("it is the site that was drawn", async () => {
    const buildings = [
      { id: "Roof", polygon: HOST, height_m: 19, roof: "occupational" },
      { id: "Stair house", polygon: STAIR_HOUSE, height_m: 22, roof: "occupational" },
    ];
    writeFileSync(info.outputPath("typed.yaml"), `version: 1\nantennas: ${busyRoof}/antennas.csv\nbuildings: ${JSON.stringify(buildings)}`);
    await press(page, "Report…");
    const traced = JSON.parse(String(await downloaded(page, "result.json", info.outputPath("traced.json"))));
    const typed = assessed(info.outputPath("typed.yaml"));
    expect(traced.max_ratio / typed.max_ratio).toBeCloseTo(1, 1);
    expect(traced.surfaces[0].public.closed_m2 / typed.surfaces[0].public.closed_m2).toBeCloseTo(1, 1);
  });

  await test.step("apply a fix", async () => {
    await press(page, "Find a fix");
    await page
      .getByRole("button", { name: /^Apply: / })
      .first()
      .click();
    await verdictIs(page, "compliant");
    await expect(page.getByLabel("Before and after")).toContainText(/exceeded.*compliant.*Closed to public/);
    await sceneIsDrawn(page);
    await look(page, "fixed");
  });

  await test.step("download the PDF, save, and reopen", async () => {
    await press(page, "Report…");
    expect(String(await downloaded(page, "Download PDF", info.outputPath("report.pdf")))).toMatch(/^%PDF-.*\/Subtype\s*\/Image/s);
    await downloaded(page, "Save", info.outputPath("site.zip"));
    await press(page, "New");
    await dropFile(page, info.outputPath("site.zip"));
    await verdictIs(page, "compliant");
    await expect(page.locator(".underlay image")).toBeVisible();
    await expect(page.locator(".entry")).toHaveText("Door");
  });

  await test.step("the command gives the same", async () => {
    await press(page, "Report…");
    const shown = JSON.parse(String(await downloaded(page, "result.json", info.outputPath("result.json"))));
    const saved = unzip(info.outputPath("site.zip"));
    expect(assessed(`${saved}/site.yaml`)).toEqual(shown);

    const mapped = assessed(`${busyRoof}/own-headers.xlsx`, "--columns", `${saved}/own-headers.columns.yaml`);
    expect(mapped.max_ratio).toBeCloseTo(assessed(`${busyRoof}/antennas.csv`).max_ratio, 6);
    expect(readFileSync(`${saved}/site.yaml`, "utf8")).toContain("column_map: own-headers.columns.yaml");
  });

  await test.step("the map is offered for the next table", async () => {
    await press(page, "New");
    await dropFile(page, `${busyRoof}/own-headers.xlsx`);
    await expect(page.getByText("Your earlier answers")).toBeVisible();
    await expect(page.getByText("Every column is settled.")).toBeVisible();
  });
});
