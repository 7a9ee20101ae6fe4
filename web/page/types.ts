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

export type FileKind = "automatic" | "table" | "task";

export type Bytes = Uint8Array<ArrayBuffer>;

export interface Call {
  want: string;
  name?: string;
  kind?: FileKind;
  settings?: Settings;
  edits?: readonly Edit[];
  marks?: unknown;
  rows?: [first: number, last: number];
  page?: number;
  trip?: number | null;
  width?: number;
}

/** The module and the file are sent only to a worker that lacks them. */
export interface WorkerMessage {
  call: Call;
  module?: WebAssembly.Module;
  file?: Uint8Array;
}

export interface MenuItem {
  value: string;
  label: string;
}

/** A button, and what it changes. */
export interface Answer {
  label: string;
  changes: { set: Settings; unset: string[] };
}

export interface Message {
  rule?: string | null;
  text: string;
  /** The same without its place, for where that is plain. */
  brief?: string;
  /** Nothing is wrong, and something is only wanted. */
  is_prompt?: boolean;
  row?: number | null;
  column?: string | null;
  setting?: string | null;
  answers?: Answer[];
}

export interface InputView {
  /** Null for a task file. */
  table: Table | null;
  depots: MenuItem[];
  /** Whether the plan comes from a search, so that the effort matters. */
  needs_search: boolean;
  error: Message | null;
}

export interface Table {
  summary: string | null;
  left_out: string | null;
  fault_count: number;
  warnings: Message[];
  notes: Message[];
  faults: Message[];
  sheets: string[];
  sheet: string | null;
  columns: MenuItem[];
  /** The letter of each column that is used. */
  roles: Record<Role, string | null>;
  gaps: string | null;
  /** The last answer is that for all routes. */
  routes: { heading: string; answers: Answer[]; chosen: number | null } | null;
  /** What a new row needs in order to pass the filters. */
  filters: [column: number, text: string][];
  hidden: Run[];
  letters: string[];
  header_rows: number[];
  rows: GridRow[];
  last_row: number;
}

export type Role = "position" | "quantity" | "name" | "pickup";

export type Run = [first: number, last: number];

export interface GridRow {
  number: number;
  cells: string[];
  /** Why it is no stop. */
  skipped: string | null;
  is_unticked: boolean;
}

export interface Plan {
  title: string;
  headline: string;
  setting: string;
  /** What today's depot is by default, as a value for its setting. */
  current_depot: string;
  findings: string[];
  warnings: Message[];
  timeline: string | null;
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
  /** The heading of its vehicle, if it is part of a fleet's day. */
  vehicle: string | null;
  /** Null if it is not drawn. */
  colour: string | null;
  heading: string;
  details: string;
  times: string | null;
  stops: number[];
  steps: Step[];
}

export interface Step {
  name: string;
  shown: string[];
  action: string;
  place: string;
  arrivals: string | null;
  other_trips: string;
}

export interface Chart {
  setting: string;
  /** Null if it would take too long. */
  picture: string | null;
  verdict: string;
  /** The value of the best point, if that is better than the present one. */
  best: string | null;
  points: { at: string; value: string; label: string }[];
}
