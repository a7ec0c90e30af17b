// Bundles the client into the folder that is named. The .NET build runs this, and embeds what it writes.
import { execSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (changed("node_modules/.package-lock.json") < changed("package-lock.json")) {
  execSync("npm ci --omit=dev --loglevel=error", { stdio: "inherit" });
}

const outdir = process.argv[2];
const { build } = await import("esbuild");
await build({
  entryPoints: { app: "src/main.tsx", index: "src/index.html", icon: "src/icon.svg" },
  loader: { ".html": "copy", ".svg": "copy" },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
  outdir,
});

const notices = ["three", "preact", "@preact/signals"].map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}`);
writeFileSync(`${outdir}/licences.txt`, notices.join("\n\n"));
