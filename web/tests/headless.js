// The page's own code and its engine in this process, without a browser or a view. An action then
// takes a few milliseconds, so that tests can try thousands.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const folder = fileURLToPath(new URL("../page/", import.meta.url));
const ENGINE = `${folder}../../target/cross/wasm32-unknown-unknown/web/ringroute_web.wasm`;

/** What the page's `modules` export. They see `globals` as their own. */
function run(modules, globals = {}) {
  const contents = modules.map((name) => `export * from "./${name}";`).join("");
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder },
    loader: { ".csv": "text", ".txt": "text" },
    globalName: "exported",
    bundle: true,
    write: false,
  });
  const script = new Function(...Object.keys(globals), `${outputFiles[0].text}; return exported;`);
  return script(...Object.values(globals));
}

class Worker {
  constructor() {
    this.self = {};
    run(["worker"], { self: this.self, postMessage: (data) => this.onmessage?.({ data }) });
  }
  postMessage(data) {
    setImmediate(() => this.self.onmessage({ data }));
  }
  terminate() {
    this.onmessage = undefined;
  }
}

export const page = run(["state", "editing", "sources", "refresh", "round", "engine", "cells"], {
  PACKED_ENGINE: run(["base85"]).encoded(gzipSync(readFileSync(ENGINE), { level: 1 })),
  WORKER: "",
  Worker,
  confirm: () => true,
});
page.update({ widths: { picture: 600, chart: 400 } });
page.onChange(page.refresh);

export async function settled() {
  do await new Promise(setImmediate);
  while (page.state.tasks > 0);
}

export async function openFile(name, content) {
  page.openFile({ name, arrayBuffer: async () => new Uint8Array(Buffer.from(content)).buffer });
  await settled();
}

export async function change(settings) {
  page.changeSettings(settings);
  await settled();
}

export async function typeIn(row, column, text) {
  page.update({ cursor: { row, column }, draft: String(text) });
  page.commit();
  await settled();
}

export async function tick(row, isUsed) {
  page.useRow(
    page.currentTable().rows.find(({ number }) => number === row),
    isUsed,
  );
  await settled();
}

const asText = async (want) => Buffer.from(await page.reader.ask(page.currentRound(), { want }));

export const downloadedTable = () => asText("edited_table");
export const savedRound = async () =>
  `<script id="ringroute-round">${await asText("round")}</script>`;

/** What a plan in JSON brings to each stop, such as "Mill at 2: 4", in order. */
export function stopsOf(json) {
  const { at_depot, trips } = JSON.parse(json);
  const sums = new Map();
  for (const { drops, repeat } of [{ drops: at_depot, repeat: 1 }, ...trips]) {
    for (const { name = "", position, quantity } of drops) {
      const stop = `${name} at ${position}`;
      sums.set(stop, (sums.get(stop) ?? 0) + quantity * repeat);
    }
  }
  return [...sums].map(([stop, quantity]) => `${stop}: ${quantity}`).sort();
}

export async function plannedStops() {
  return page.state.plan ? stopsOf(Buffer.from(await page.planAs("json"))) : [];
}
