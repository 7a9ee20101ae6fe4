// Calls to the worker, one at a time. A worker that fails or is cancelled is replaced.

import type { Call, Message, WorkerMessage } from "./types";

type Bytes = Uint8Array<ArrayBuffer>;

/** A call that has no result, and what to tell the user. */
export class Refusal extends Error {
  constructor(readonly told: Message) {
    super(told.text);
  }
}

const FAILED = "The browser has too little memory for this. Try fewer rows, or use the command.";
/** The first byte of a reply that has what was wanted. */
const DONE = 1;

const script = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
let module: Promise<WebAssembly.Module> | undefined;
let current: { worker: Worker; file?: Bytes } | undefined;
let running: { refuse: (error: Error) => void; isForTheView: boolean } | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function compile(): Promise<WebAssembly.Module> {
  const text = atob(PACKED_ENGINE);
  const packed = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

function end(told: Message): void {
  current?.worker.terminate();
  current = undefined;
  running?.refuse(new Refusal(told));
}

export function cancel(): void {
  if (running) end({ text: "Cancelled. Change anything to go on.", is_prompt: true });
}

/** Ends the call in hand, unless it makes or opens a file that the user is waiting for. */
export function dropView(): void {
  if (running?.isForTheView) cancel();
}

async function send(file: Bytes, call: Call, isForTheView: boolean): Promise<Bytes> {
  module ??= compile();
  const compiled = await module;
  const message: WorkerMessage = { call, module: current ? undefined : compiled };
  current ??= { worker: new Worker(script) };
  // The file goes as bytes: from disk, a worker in WebKit cannot read a File.
  if (current.file !== file) message.file = current.file = file;
  const { worker } = current;
  const reply = await new Promise<Bytes>((resolve, refuse) => {
    running = { refuse, isForTheView };
    worker.onerror = () => end({ text: FAILED });
    worker.onmessage = ({ data }) => (data ? resolve(data) : end({ text: FAILED }));
    worker.postMessage(message);
  }).finally(() => {
    running = undefined;
  });
  if (reply[0] === DONE) return reply.subarray(1);
  throw new Refusal(parse(reply.subarray(1)));
}

export function parse<T>(bytes: Bytes): T {
  return JSON.parse(new TextDecoder().decode(bytes));
}

export function ask(file: Bytes, call: Call, isForTheView = false): Promise<Bytes> {
  const reply = queue.then(() => send(file, call, isForTheView));
  queue = reply.catch(() => {});
  return reply;
}

export function told(error: unknown): Message {
  return error instanceof Refusal ? error.told : { text: String(error) };
}
