// Calls to the worker, one at a time. A worker that fails or is cancelled is replaced.

import type { Call, Message } from "./types";

export class Cancelled extends Error {}

const FAILED =
  "The browser has too little memory for this, or the file is damaged. " +
  "Try fewer rows, or save the sheet as CSV.";

const script = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
let module: Promise<WebAssembly.Module> | undefined;
let current: { worker: Worker; file?: Blob } | undefined;
let refuse: ((error: Error) => void) | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function compile(): Promise<WebAssembly.Module> {
  const text = atob(PACKED_ENGINE);
  const packed = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

function end(error: Error): void {
  current?.worker.terminate();
  current = undefined;
  refuse?.(error);
}

export function cancel(): void {
  end(new Cancelled("Cancelled. Change anything to go on."));
}

async function send(file: Blob, call: Call): Promise<Uint8Array<ArrayBuffer>> {
  module ??= compile();
  const compiled = await module;
  const message: Message = { call, module: current ? undefined : compiled };
  current ??= { worker: new Worker(script) };
  if (current.file !== file) message.file = current.file = file;
  const { worker } = current;
  return new Promise((resolve, reject) => {
    refuse = reject;
    worker.onerror = () => end(new Error(FAILED));
    worker.onmessage = ({ data }) => (data ? resolve(data) : end(new Error(FAILED)));
    worker.postMessage(message);
  });
}

export function bytes(file: Blob, call: Call): Promise<Uint8Array<ArrayBuffer>> {
  const answer = queue.then(() => send(file, call));
  queue = answer.catch(() => {});
  return answer;
}

export async function json<T>(file: Blob, call: Call): Promise<T> {
  return JSON.parse(new TextDecoder().decode(await bytes(file, call)));
}
