// What passes between the page and its engine. The Rust in `engine/` has the same types.

/** By the names of the command's settings: `true` for a switch, and an array for a list. */
export type Settings = Readonly<Record<string, string | true | readonly string[]>>;

export interface Edit {
  readonly sheet?: string;
  /** Both count from 1. */
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

export type Kind = "automatic" | "table" | "task";

export interface Call {
  want: string;
  name: string;
  kind: Kind;
  settings: Settings;
  edits: readonly Edit[];
  totals: readonly number[];
  rows: [first: number, last: number];
  page: number;
  trip: number | null;
  width: number;
}

/** The module and the file are sent only to a worker that lacks them. */
export interface WorkerMessage {
  call: Call;
  module?: WebAssembly.Module;
  file?: Uint8Array;
}

export interface Choice {
  value: string;
  label: string;
}

/** A button, and all the settings as they are after it is pressed. */
export interface Answer {
  label: string;
  settings: Settings;
}

export interface Message {
  text: string;
  /** Nothing is wrong, and something is only wanted. */
  is_prompt?: boolean;
  row?: number | null;
  column?: string | null;
  setting?: string | null;
  answers?: Answer[];
}

export interface Input {
  /** Null for a task file. */
  table: Table | null;
  depots: Choice[];
  error: Message | null;
}

export interface Table {
  summary: string | null;
  warnings: Message[];
  notes: Message[];
  faults: Message[];
  sheets: string[];
  sheet: string | null;
  columns: Choice[];
  /** The letters of the position, the quantity, the name and the pick-up. */
  roles: (string | null)[];
  gaps: string | null;
  routes: [heading: string, routes: Answer[]] | null;
  letters: string[];
  header_rows: number[];
  rows: Row[];
  last_row: number;
  totals: number[];
}

export interface Row {
  number: number;
  cells: string[];
  skipped: [reason: string, words: string] | null;
}

export interface Plan {
  title: string;
  headline: string;
  setting: string;
  whole_orders: string | null;
  doubt: Message | null;
  picture: string;
  command: { line: string; edited_file: string | null };
  trips: Trip[];
  lines: number;
  page: number;
  pages: number;
}

export interface Trip {
  /** Null for what is done at the depot. */
  index: number | null;
  heading: string;
  details: string;
  stops: number[];
  steps: Step[];
}

export interface Step {
  name: string;
  shown: string[];
  action: string;
  place: string;
  other_trips: string;
}

export type Charts = [byCapacity: string | null, byDepot: string | null];
