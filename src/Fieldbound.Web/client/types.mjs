// Writes src/schema.ts from the OpenAPI document of the built command. Run it after a change to the API: npm run types
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { compile } from "json-schema-to-typescript";

const command = resolve(import.meta.dirname, "../../../artifacts/bin/Fieldbound.Cli/release/fieldbound.dll");
const server = spawn("dotnet", [command, "serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
const address = /http:\S+/.exec(String(await once(server.stdout, "data")))[0];
const document = await (await fetch(new URL("api/v1/openapi.json", address)).finally(() => setTimeout(() => server.kill(), 500))).json();

const objectOf = (properties) => ({ type: "object", properties, required: Object.keys(properties) });
const jsonOf = (message) => message?.content["application/json"]?.schema ?? { tsType: "undefined" };
const routes = Object.entries(document.paths).flatMap(([path, operations]) =>
  Object.entries(operations).map(([method, { requestBody, responses }]) => [
    `${method.toUpperCase()} ${path.replace("/api/v1/", "")}`,
    objectOf({
      body: jsonOf(requestBody),
      answer: jsonOf(responses[200]),
      refusal: responses[422].content["application/problem+json"].schema,
    }),
  ]),
);

// To the API a site file is any object. The page knows its keys.
const definitions = { ...document.components.schemas, JsonObject: { tsType: "SiteFile" } };
const schema = JSON.stringify({ ...objectOf(Object.fromEntries(routes)), definitions }).replaceAll(
  "#/components/schemas/",
  "#/definitions/",
);

// A description beside a reference would make a second type of the same name.
const withoutNotesOnReferences = (_, value) => (value?.$ref ? { $ref: value.$ref } : value);
const types = await compile(JSON.parse(schema, withoutNotesOnReferences), "Routes", {
  additionalProperties: false,
  bannerComment: '// Written by types.mjs from the OpenAPI document. Do not edit.\nimport type { Site as SiteFile } from "./types";',
  style: { printWidth: 140 },
});
writeFileSync(process.argv[2] ?? resolve(import.meta.dirname, "src/schema.ts"), types);
