import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

test("the client's types are those of the OpenAPI document; npm run types writes them", () => {
  const fresh = test.info().outputPath("schema.ts");

  execFileSync(process.execPath, [`${import.meta.dirname}/../types.mjs`, fresh]);

  expect(readFileSync(`${import.meta.dirname}/../src/schema.ts`, "utf8")).toBe(readFileSync(fresh, "utf8"));
});
