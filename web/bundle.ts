// Packs the engine, the scripts and the style into one HTML file for each page. `web/build` runs it.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { gzipAsync } from "@gfx/zopfli";
import { buildSync } from "esbuild";
import { encoded } from "./page/base85";

const ENGINES = "../target/cross/wasm32-unknown-unknown/web";
const LARGEST = 1_600_000;
/** The examples that a page shows. */
const TEXTS = [".csv", ".txt", ".c", ".cpp", ".java", ".pas", ".py", ".rs"];

function bundled(entry: string, constants: Record<string, string> = {}): string {
  const define = Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]);
  const result = buildSync({
    entryPoints: [entry],
    define: Object.fromEntries(define),
    loader: Object.fromEntries(TEXTS.map((extension) => [extension, "text"])),
    target: "es2022",
    bundle: true,
    minify: true,
    write: false,
  });
  return result.outputFiles.map((file) => file.text).join("");
}

function write(name: string, frame: string, script: string, style: string): void {
  const parts: Record<string, string> = {
    "<!-- style -->": `<style>${bundled(style)}</style>`,
    "<!-- script -->": `<script>${script}</script>`,
    SCRIPT_HASH: createHash("sha256").update(script).digest("base64"),
  };
  const marks = new RegExp(Object.keys(parts).join("|"), "g");
  const page = readFileSync(frame, "utf8").replace(marks, (mark) => parts[mark] ?? mark);

  const size = Buffer.byteLength(page);
  if (size > LARGEST) {
    console.error(`error: ${name} has ${size} bytes; the limit is ${LARGEST}`);
    process.exit(1);
  }
  writeFileSync(`../target/${name}`, page);
  console.log(`wrote target/${name}, ${Math.round(size / 1000)} KB`);
}

/** Zopfli writes ordinary gzip, 4% smaller than zlib does. */
async function packed(engine: string): Promise<string> {
  return encoded(await gzipAsync(readFileSync(`${ENGINES}/${engine}`), { numiterations: 5 }));
}

const planner = bundled("page/main.tsx", {
  WORKER: bundled("page/worker.ts"),
  PACKED_ENGINE: await packed("planner.wasm"),
});
write("ringroute.html", "page/index.html", planner, "page/style/main.css");
const lesson = bundled("learn/main.tsx", { PACKED_ENGINE: await packed("examples/lesson.wasm") });
write("learn.html", "learn/index.html", lesson, "learn/style.css");
