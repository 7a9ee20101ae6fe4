// Starts the engine, and passes bytes to it and from it.

import { decoded } from "./base85";

export interface Exports {
  memory: WebAssembly.Memory;
  reserve(size: number): number;
  address(): number;
  /** Only the planner's engine takes a file. */
  load(): void;
  answer(): number;
}

/** From the engine as it is packed into a page: gzip, in base 85. */
export async function compile(text: string): Promise<WebAssembly.Module> {
  const packed = decoded(text);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/** The readers of workbooks link to glue for clocks and random numbers, but reading uses neither. */
export async function start(
  module: WebAssembly.Module,
  progress: (share: number) => void,
): Promise<Exports> {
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

export function buffer(engine: Exports, size: number): Uint8Array {
  // Addresses and sizes above 2 GiB arrive as negative numbers.
  return new Uint8Array(engine.memory.buffer, engine.address() >>> 0, size >>> 0);
}

export function put(engine: Exports, bytes: Uint8Array): void {
  if (!engine.reserve(bytes.length)) throw new RangeError("not enough memory");
  buffer(engine, bytes.length).set(bytes);
}
