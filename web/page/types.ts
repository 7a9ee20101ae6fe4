// What the page and the engine say to each other; `engine/view.rs` has the same types.

export type Values = Record<string, string>;

export interface Call {
  want: string;
  name: string;
  form: Values;
  width: number;
  page: number;
}

/** The module and the file go to a worker once each. */
export interface Message {
  call: Call;
  module?: WebAssembly.Module;
  file?: Blob;
}

export interface Choice {
  value: string;
  label: string;
}

export interface Issue {
  text: string;
  prompt?: boolean;
  row?: number | null;
  column?: string | null;
  field?: string | null;
  choices?: Choice[];
}

export interface Row {
  number: number;
  cells: string[];
  header: boolean;
  skipped: string | null;
}

export interface Table {
  summary: string | null;
  notes: Issue[];
  sheets: string[];
  sheet: string | null;
  columns: { column: string; heading: string }[];
  roles: (string | null)[];
  gaps: string | null;
  rows: Row[];
}

export interface Trip {
  index: number | null;
  name: string;
  way: string;
  lines: string[];
}

export interface Plan {
  headline: string;
  setting: string;
  picture: string;
  command: string;
  trips: Trip[];
  page: number;
  pages: number;
}

export interface View {
  table: Table | null;
  depots: Choice[];
  error: Issue | null;
  plan: Plan | null;
}

export type Charts = (string | null)[] | null;
