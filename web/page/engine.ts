// A worker that runs the engine. It takes one call at a time, and is replaced if it fails or is stopped.

import type { Round } from "./round";
import type { Bytes, Call, Message, WorkerMessage } from "./types";
import { compile } from "./wasm";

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

export class Engine {
  private worker?: Worker;
  private file?: Bytes;
  private refuse?: (error: Error) => void;
  private queue: Promise<unknown> = Promise.resolve();
  /** Calls that were made before the last stop are not sent. */
  private stops = 0;
  onProgress = (_share: number): void => {};

  ask(round: Round, call: Call): Promise<Bytes> {
    const [{ source, kind, settings, otherSheets, edits }, stops] = [round, this.stops];
    const reply = this.queue.then(async () => {
      module ??= compile(PACKED_ENGINE);
      const compiled = await module;
      if (stops !== this.stops) throw new Refusal({ text: "Stopped." });
      return this.send(compiled, source.bytes, {
        name: source.name,
        kind,
        settings,
        other_sheets: otherSheets,
        edits,
        ...call,
      });
    });
    this.queue = reply.catch(() => {});
    return reply;
  }

  async askFor<T>(round: Round, call: Call): Promise<T> {
    return parse(await this.ask(round, call));
  }

  /** Ends the call in hand and those that wait. An idle worker keeps what it has read. */
  stop(): void {
    this.stops++;
    if (this.refuse) this.end("Stopped.");
  }

  private end(text: string): void {
    this.worker?.terminate();
    this.worker = this.file = undefined;
    this.refuse?.(new Refusal({ text }));
  }

  private async send(compiled: WebAssembly.Module, file: Bytes, call: Call): Promise<Bytes> {
    const message: WorkerMessage = { call, module: this.worker ? undefined : compiled };
    this.worker ??= new Worker(script);
    // The file goes as bytes: from disk, a worker in WebKit cannot read a File.
    if (this.file !== file) message.file = this.file = file;
    const worker = this.worker;
    const reply = await new Promise<Bytes>((resolve, refuse) => {
      this.refuse = refuse;
      worker.onerror = () => this.end(FAILED);
      worker.onmessage = ({ data }) => {
        if (typeof data === "number") this.onProgress(data);
        else if (data) resolve(data);
        else this.end(FAILED);
      };
      worker.postMessage(message);
    }).finally(() => {
      this.refuse = undefined;
    });
    if (reply[0] === DONE) return reply.subarray(1);
    throw new Refusal(parse(reply.subarray(1)));
  }
}

/** It reads, opens and saves, and never searches, so that none of those has to wait. */
export const reader = new Engine();

export function parse<T>(bytes: Bytes): T {
  return JSON.parse(new TextDecoder().decode(bytes));
}

export function told(error: unknown): Message {
  return error instanceof Refusal ? error.told : { text: String(error) };
}
