// What passes between the page and its engine. Most of it is in `generated.ts`.

import type * as Engine from "./generated";

export type {
  Answer,
  Carried,
  Chart,
  FileKind,
  GridRow,
  Keeping,
  MenuItem,
  Opened,
  Shown as Plan,
  Step,
  Table,
  Trip,
  Want,
} from "./generated";

/** By the names of the command's settings: `true` for a switch, and an array for a list. */
export type Settings = Readonly<Record<string, string | true | readonly string[]>>;

/** As a saved round holds it. */
export interface Edit {
  readonly sheet?: string;
  /** Both count from 1. */
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

export type Bytes = Uint8Array<ArrayBuffer>;

export type Call = Partial<Engine.Call> & Pick<Engine.Call, "want">;

/** The page has messages of its own too, which need only their text. */
export type Message = Partial<Engine.Message> & Pick<Engine.Message, "text">;

export type InputView = Omit<Engine.InputView, "error"> & { error: Message | null };

/** The module and the file are sent only to a worker that lacks them. */
export interface WorkerMessage {
  call: Call;
  module?: WebAssembly.Module;
  file?: Uint8Array;
}

export type Role = keyof Engine.Roles;

export type Run = [first: number, last: number];
