import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { clickDrawing, writeDrawing } from "./roof";
import { downloaded, dropFile, look, press, root, test, unzip, verdictIs } from "./support";

const corpus = process.env.FIELDBOUND_CORPUS;

test.use({ refusals: /status of 422|ERR_CONNECTION|ERR_EMPTY_RESPONSE/ });

test.beforeEach(async ({ page, served }) => {
  await served.start(page);
  await page.getByRole("button", { name: /^starter/ }).click();
  await verdictIs(page, "compliant");
});

async function savedSite(page: Page): Promise<string> {
  await downloaded(page, "Save", test.info().outputPath("site.zip"));
  return readFileSync(`${unzip(test.info().outputPath("site.zip"))}/site.yaml`, "utf8");
}

async function scaleByTheLongSide(page: Page): Promise<void> {
  await clickDrawing(page, [-15, -8], [15, -8]);
  await page.getByLabel("Distance, m").fill("30");
  await press(page, "Set the scale");

  // The sheet is 1,200 pixels wide, at 27.3 to the metre.
  await expect(page.getByLabel("What to do")).toContainText(/The drawing is (43\.[7-9]|44\.[0-2]) × 29\.\d m/);
}

test("a page of a PDF is chosen and scaled", async ({ page }, info) => {
  await dropFile(page, await writeDrawing(page, info.outputPath("plans.pdf")));
  await press(page, "Next page");
  await expect(page.getByRole("img", { name: "Page 2" })).toBeVisible();
  await look(page, "pages");
  await press(page, "Use this page");

  await scaleByTheLongSide(page);

  await page.screenshot({ path: info.outputPath("pdf.png") });
  expect(await savedSite(page)).toContain("file: plans-page-2.png");
});

test("a reload, a stopped server and a failed drop lose no drawing, scaled or not", async ({ page, served }, info) => {
  await dropFile(page, await writeDrawing(page, info.outputPath("roof.jpeg")));
  await expect(page.getByRole("button", { name: "Roof", exact: true })).toBeDisabled();
  await page.reload();
  await served.stop();
  await scaleByTheLongSide(page);
  await served.start(page);
  await page.reload();

  const wrong = {
    "roof.dwg": /This is a DWG/,
    "roof.png": /damaged/,
    "roof.pdf": /This PDF is damaged/,
    "roof.rar": /RAR archive.*We take/,
  };
  for (const [name, cause] of Object.entries(wrong)) {
    writeFileSync(info.outputPath(name), name.endsWith("rar") ? "Rar!\0\0" : "AC1032\0\0");
    await dropFile(page, info.outputPath(name));
    await expect(page.getByLabel("Problems")).toContainText(cause);
  }

  await look(page, "wrong-file");
  await expect(page.locator(".underlay image")).toBeVisible();
  expect(await savedSite(page)).toMatch(/underlay: \{file: roof.jpg, scale: 0.036/);
});

test("a closed outline of a DXF becomes a roof, where the drawing has been turned and moved to", async ({ page }, info) => {
  const corners = "10 50000 20 0 10 70000 20 0 10 70000 20 8000 10 50000 20 8000";
  const entities = `0 SECTION 2 ENTITIES 0 LWPOLYLINE 70 1 ${corners} 0 ENDSEC 0 EOF`;
  writeFileSync(info.outputPath("roof.dxf"), `0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC ${entities}`.replaceAll(" ", "\n"));
  await dropFile(page, info.outputPath("roof.dxf"));
  await press(page, "millimetres: 20.0 × 8.0 m");
  await page.getByLabel("Or north is").fill("90");
  await press(page, "Turn");
  const { x = 0, y = 0, width = 0, height = 0 } = (await page.locator(".underlay path").boundingBox()) ?? {};

  await page.mouse.click(x + 3, y + height - 4);
  await page.getByLabel("x, m east").fill("-4");
  await page.getByLabel("y, m north").fill("-5");
  await press(page, "Move it there");
  await press(page, "Pick outline");
  await page.mouse.click(x + width / 2, y + height / 2);

  expect(await savedSite(page)).toContain("polygon: [[4, -5], [4, 15], [-4, 15], [-4, -5]]");
});

test("each drawing of the corpus is shown, and is in the report", async ({ page }, info) => {
  test.skip(!corpus, "FIELDBOUND_CORPUS does not name the folder of third-party files.");

  // By GDAL's extents, and the units that their labels show.
  const sizes: Record<string, RegExp> = {
    "barcelona_pavilion_plan.dxf": /^metres: 52\.0 × 22\.[78] m/,
    "barcelona_pavilion_roof.dxf": /^metres: 52\.0 × 22\.7 m/,
    "floorplan.dxf": /^inches/,
  };
  for (const name of readdirSync(`${corpus}/plans`)) {
    await dropFile(page, `${corpus}/plans/${name}`);
    await expect(page.getByLabel(`Remove the drawing ${name}`)).toBeVisible();
    await page.screenshot({ path: info.outputPath(`${name}-dropped.png`) });
    await page.getByRole("button", { name: sizes[name] }).click();
    await press(page, "North is up already");
    await press(page, "It is in place");

    expect((await page.locator(".underlay path").boundingBox())?.height).toBeGreaterThan(200);
    await page.screenshot({ path: info.outputPath(`${name}.png`) });
    await press(page, "Report…");
    expect(String(await downloaded(page, "HTML", info.outputPath(`${name}.html`)))).toContain(name);
  }
});

test("a site's own drawing lies where its file says", async ({ page }, info) => {
  const underlay = "underlay: { file: roof.dxf, width_m: 28, rotation_deg: 90, x_m: 0, y_m: 28 }";
  const rectangle = "0 SECTION 2 ENTITIES 0 LWPOLYLINE 70 1 10 0 20 0 10 7 20 0 10 7 20 11 10 0 20 11 0 ENDSEC 0 EOF";
  writeFileSync(info.outputPath("roof.dxf"), rectangle.replaceAll(" ", "\n"));
  writeFileSync(info.outputPath("site.yaml"), `${readFileSync(`${root}/examples/roof-plan/site.yaml`)}${underlay}`);

  await dropFile(page, info.outputPath("site.yaml"), info.outputPath("roof.dxf"), `${root}/examples/roof-plan/antennas.csv`);
  await verdictIs(page, "exceeded");

  // The warehouse is 44 by 28 m, from the origin.
  const [drawn, roof] = await Promise.all(
    [".underlay path", ".shape.buildings path"].map((part) => page.locator(part).first().boundingBox()),
  );
  for (const measure of ["x", "y", "width", "height"] as const) {
    expect(Math.abs((drawn?.[measure] ?? 0) - (roof?.[measure] ?? 99))).toBeLessThan(8);
  }
});
