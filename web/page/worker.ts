// Runs the engine. It answers each message with bytes, or with null if the engine has failed.
// Meanwhile it may send numbers: the share of a search that is done.

import type { WorkerMessage } from "./types";

import { buffer, type Exports, put, start } from "./wasm";

let engine: Exports;
let lastProgress = 0;

function progress(share: number): void {
  if (performance.now() - lastProgress < 100) return;
  lastProgress = performance.now();
  postMessage(share);
}

async function answer({ call, module, file }: WorkerMessage): Promise<Uint8Array> {
  if (module) engine = await start(module, progress);
  if (file) {
    put(engine, file);
    engine.load();
  }
  put(engine, new TextEncoder().encode(JSON.stringify(call)));
  return buffer(engine, engine.answer()).slice();
}

self.onmessage = (event: MessageEvent<WorkerMessage>): void => {
  answer(event.data).then(
    (bytes) => postMessage(bytes.length ? bytes : null, { transfer: [bytes.buffer] }),
    () => postMessage(null),
  );
};
