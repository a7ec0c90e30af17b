import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "@playwright/test";
import { fieldbound, root } from "./support";

test("GDAL reads the map files, and the Khronos validator passes the GLB", async () => {
  const out = test.info().outputPath();
  expect(fieldbound("assess", `${root}/examples/rooftop/site.yaml`, "--out", out).status).toBe(0);

  const { issues } = await createRequire(import.meta.url)("gltf-validator").validateBytes(new Uint8Array(readFileSync(`${out}/zones.glb`)));
  expect([issues.numErrors, issues.numWarnings]).toEqual([0, 0]);

  // Six antennas with two zones each, six pins, and the worst point.
  for (const file of ["zones.geojson", "zones.kml"]) {
    const { stdout, stderr } = spawnSync("ogrinfo", ["-ro", "-so", "-al", `${out}/${file}`], { encoding: "utf8" });
    expect([stderr, [...stdout.matchAll(/Feature Count: (\d+)/g)].reduce((sum, match) => sum + Number(match[1]), 0)]).toEqual(["", 19]);
  }
});
