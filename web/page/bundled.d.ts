// What `bundle.ts` puts in.

/** The worker's script. */
declare const WORKER: string;
/** The WebAssembly module, gzipped and in base 85. */
declare const PACKED_ENGINE: string;

declare module "*.csv" {
  const text: string;
  export default text;
}

declare module "*.txt" {
  const text: string;
  export default text;
}
