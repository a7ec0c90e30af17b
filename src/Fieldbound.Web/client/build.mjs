// Bundles the client into the folder that is named. The .NET build runs this, and embeds what it writes.
import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (changed("node_modules/.package-lock.json") < changed("package-lock.json")) {
  execSync("npm ci --omit=dev --loglevel=error", { stdio: "inherit" });
}

const outdir = process.argv[2];
mkdirSync(outdir, { recursive: true });
for (const stale of readdirSync(outdir).filter((name) => name.startsWith("part-"))) {
  rmSync(`${outdir}/${stale}`);
}

const { build } = await import("esbuild");
await build({
  entryPoints: {
    app: "src/main.tsx",
    index: "src/index.html",
    icon: "src/icon.svg",
    "pdf-worker": "pdfjs-dist/legacy/build/pdf.worker.mjs",
    jbig2: "pdfjs-dist/wasm/jbig2.wasm",
    openjpeg: "pdfjs-dist/wasm/openjpeg.wasm",
    qcms_bg: "pdfjs-dist/wasm/qcms_bg.wasm",
  },
  loader: { ".html": "copy", ".svg": "copy", ".wasm": "copy" },
  splitting: true,
  chunkNames: "part-[hash]",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
  outdir,
});

const ofDecoders = readdirSync("node_modules/pdfjs-dist/wasm").filter((name) => /^LICENSE.*(JBIG2|OPENJPEG|QCMS)/.test(name));
const notices = [
  ...["three", "preact", "@preact/signals", "@preact/signals-core", "flatbush", "pdfjs-dist"].map((name) => `${name}/LICENSE`),
  ...ofDecoders.map((name) => `pdfjs-dist/wasm/${name}`),
].map((path) => `${path}\n\n${readFileSync(`node_modules/${path}`, "utf8")}`);
writeFileSync(`${outdir}/licences.txt`, notices.join("\n\n"));
