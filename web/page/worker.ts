// Runs the engine. It answers each message with bytes, or with null if the engine has failed.
// Meanwhile it may send numbers: the share of a search that is done.

import type { WorkerMessage } from "./types";

interface Exports {
  memory: WebAssembly.Memory;
  reserve(size: number): number;
  address(): number;
  load(): void;
  answer(): number;
}

let engine: Exports;

function buffer(size: number): Uint8Array {
  // Addresses and sizes above 2 GiB arrive as negative numbers.
  return new Uint8Array(engine.memory.buffer, engine.address() >>> 0, size >>> 0);
}

function put(bytes: Uint8Array): void {
  if (!engine.reserve(bytes.length)) throw new RangeError("not enough memory");
  buffer(bytes.length).set(bytes);
}

let lastProgress = 0;

function progress(share: number): void {
  if (performance.now() - lastProgress < 100) return;
  lastProgress = performance.now();
  postMessage(share);
}

/** The readers of workbooks link to glue for clocks and random numbers, but reading uses neither. */
async function start(module: WebAssembly.Module): Promise<Exports> {
  const imports: WebAssembly.Imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    const unused = (): never => {
      throw new Error(`${name} is not supplied`);
    };
    imports[from] = { ...imports[from], [name]: unused };
  }
  imports.page = { progress };
  return (await WebAssembly.instantiate(module, imports)).exports as unknown as Exports;
}

async function answer({ call, module, file }: WorkerMessage): Promise<Uint8Array> {
  if (module) engine = await start(module);
  if (file) {
    put(file);
    engine.load();
  }
  put(new TextEncoder().encode(JSON.stringify(call)));
  return buffer(engine.answer()).slice();
}

self.onmessage = (event: MessageEvent<WorkerMessage>): void => {
  answer(event.data).then(
    (bytes) => postMessage(bytes.length ? bytes : null, { transfer: [bytes.buffer] }),
    () => postMessage(null),
  );
};
