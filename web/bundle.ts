// Packs the engine, the scripts and the style into one HTML file. `web/build` runs it.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const OUTPUT = "../target/ringroute.html";
const ENGINE = "../target/cross/wasm32-unknown-unknown/web/ringroute_web.wasm";
const LARGEST = 1_600_000;

function bundled(entry: string, constants: Record<string, string> = {}): string {
  const define = Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]);
  const result = buildSync({
    entryPoints: [entry],
    define: Object.fromEntries(define),
    loader: { ".csv": "text", ".txt": "text" },
    target: "es2022",
    bundle: true,
    minify: true,
    write: false,
  });
  return result.outputFiles.map((file) => file.text).join("");
}

const script = bundled("page/main.tsx", {
  WORKER: bundled("page/worker.ts"),
  PACKED_ENGINE: gzipSync(readFileSync(ENGINE), { level: 9 }).toString("base64"),
});
const parts: Record<string, string> = {
  "<!-- style -->": `<style>${bundled("page/style/main.css")}</style>`,
  "<!-- script -->": `<script>${script}</script>`,
  SCRIPT_HASH: createHash("sha256").update(script).digest("base64"),
};
const marks = new RegExp(Object.keys(parts).join("|"), "g");
const page = readFileSync("page/index.html", "utf8").replace(marks, (mark) => parts[mark] ?? mark);

const size = Buffer.byteLength(page);
if (size > LARGEST) throw new Error(`the page has ${size} bytes; the limit is ${LARGEST}`);
writeFileSync(OUTPUT, page);
console.log(`wrote target/ringroute.html, ${Math.round(size / 1000)} KB`);
