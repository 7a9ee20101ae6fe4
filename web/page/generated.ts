// Made from the engine's Rust. To renew it, run `UPDATE_TYPES=1 cargo test -p ringroute-web`.

import type { Edit, Settings } from "./types";

/** What each setting's value belongs to, and whether it changes how a plan is written. */
export const SETTINGS = {
  depot: { scope: "round", changesWriting: false },
  one_way: { scope: "round", changesWriting: false },
  no_return: { scope: "round", changesWriting: false },
  whole_orders: { scope: "round", changesWriting: false },
  effort: { scope: "round", changesWriting: false },
  spur: { scope: "round", changesWriting: false },
  speed: { scope: "round", changesWriting: false },
  load_time: { scope: "round", changesWriting: false },
  stop_time: { scope: "round", changesWriting: false },
  unit_time: { scope: "round", changesWriting: false },
  unload_time: { scope: "round", changesWriting: false },
  longest_trip: { scope: "round", changesWriting: false },
  start: { scope: "round", changesWriting: false },
  shift: { scope: "round", changesWriting: false },
  vehicles: { scope: "round", changesWriting: false },
  days: { scope: "round", changesWriting: false },
  strict: { scope: "round", changesWriting: false },
  title: { scope: "round", changesWriting: true },
  show_column: { scope: "columns", changesWriting: true },
  units: { scope: "round", changesWriting: true },
  length: { scope: "all_files", changesWriting: false },
  line: { scope: "all_files", changesWriting: false },
  capacity: { scope: "all_files", changesWriting: false },
  position_column: { scope: "columns", changesWriting: false },
  quantity_column: { scope: "columns", changesWriting: false },
  name_column: { scope: "columns", changesWriting: false },
  pickup_column: { scope: "columns", changesWriting: false },
  due_column: { scope: "columns", changesWriting: false },
  stop_time_column: { scope: "columns", changesWriting: false },
  keep_column: { scope: "columns", changesWriting: false },
  current_column: { scope: "columns", changesWriting: false },
  current_depot: { scope: "round", changesWriting: false },
  gaps: { scope: "columns", changesWriting: false },
  header: { scope: "rows", changesWriting: false },
  skip_rows: { scope: "rows", changesWriting: false },
  keep_rows: { scope: "rows", changesWriting: false },
  where: { scope: "columns", changesWriting: false },
  accept: { scope: "sheet", changesWriting: false },
  sheet: { scope: "file", changesWriting: false },
  decimal: { scope: "round", changesWriting: false },
  encoding: { scope: "round", changesWriting: false },
  sort: { scope: "round", changesWriting: false },
} as const;

/**
 * The page leaves out what it does not need.
 */
export type Call = { want: Want, name: string, kind: FileKind,
/**
 * As they were typed.
 */
settings: Settings,
/**
 * The own settings of each sheet that is not shown.
 */
other_sheets: Record<string, Settings>, edits: readonly Edit[],
/**
 * Those of an earlier version of the file.
 */
marks: unknown,
/**
 * The first and the last row of the table's page.
 */
rows: [number, number],
/**
 * The page of the trip list, or a trip whose page is wanted.
 */
page: number, trip: number | null,
/**
 * The room for a picture, in pixels.
 */
width: number, };

export type Want = "opened" | "marks" | "carried_marks" | "table" | "plan" | "plan_in_hand" | "charts" | "keeping" | "round" | "edited_table" | "html" | "csv" | "json" | "svg";

export type FileKind = "automatic" | "table" | "task";

export type Opened = { name: string, settings: Settings, other_sheets: Record<string, Settings>, edits: Edit[], };

export type Carried = { settings: Settings, other_sheets: Record<string, Settings>,
/**
 * Those that keep the trips.
 */
edits: Edit[],
/**
 * A sentence for each mark that was dropped, and for the kept trips.
 */
dropped: Array<string>, };

export type Message = { text: string,
/**
 * The same without its place, for where that is plain.
 */
brief: string, is_prompt: boolean, rule: string | null, row: number | null, column: string | null, setting: string | null, answers: Array<Answer>, };

/**
 * A button, and what it changes.
 */
export type Answer = { label: string, changes: Changes, };

export type Changes = { set: Settings, unset: Array<string>, };

export type InputView = {
/**
 * `None` for a task file.
 */
table: Table | null, depots: Array<MenuItem>,
/**
 * Whether the plan comes from a search, so that the effort matters.
 */
needs_search: boolean,
/**
 * Why there can be no plan.
 */
error: Message | null, };

export type MenuItem = { value: string, label: string, };

export type Table = { summary: string | null, left_out: string | null, warnings: Array<Message>, notes: Array<Message>, faults: Array<Message>,
/**
 * How many cells and rows are at fault.
 */
fault_count: number, sheets: Array<string>, sheet: string | null, columns: Array<MenuItem>, roles: Roles, gaps: string | null, routes: Routes | null,
/**
 * What a new row needs in order to pass the filters: each column, from 1, and its text.
 */
filters: Array<[number, string]>,
/**
 * The first and last row of each run that the filters leave out.
 */
hidden: Array<[number, number]>, letters: Array<string>, header_rows: Array<number>, rows: Array<GridRow>, last_row: number, };

/**
 * The letter of each column that is used.
 */
export type Roles = { position: string | null, quantity: string | null, name: string | null, pickup: string | null, due: string | null, stop_time: string | null, kept: string | null, };

export type Routes = { heading: string,
/**
 * The rule of the warning that these answers end.
 */
doubt: string,
/**
 * An answer for each route, and last one for all.
 */
answers: Array<Answer>, chosen: number | null, };

export type GridRow = { number: number, cells: Array<string>,
/**
 * Why it is no stop.
 */
skipped: string | null, is_unticked: boolean, };

export type Shown = { title: string, headline: string, setting: string,
/**
 * What today's depot is by default, as a value for its setting.
 */
current_depot: string, findings: Array<string>,
/**
 * A line for each of the first days, if there are several.
 */
days: Array<string>,
/**
 * Whether some stop of a table could be kept on its trip, and is not yet.
 */
can_keep: boolean, warnings: Array<Message>, timeline: string | null, picture: string, command: Command, trips: Array<Trip>, lines: number, page: number, pages: number, };

export type Trip = {
/**
 * Its place among the plan's trips; `None` for what is done at the depot.
 */
index: number | null,
/**
 * The heading of its vehicle, if it is part of a fleet's day.
 */
vehicle: string | null, colour: string | null, heading: string, details: string, times: string | null,
/**
 * The limits that a kept trip is over.
 */
breach: string | null,
/**
 * Its stops, as the picture numbers them.
 */
stops: Array<number>, steps: Array<Step>, };

export type Step = { name: string, shown: Array<string>, action: string, place: string, arrivals: string | null, due: string, is_late: boolean, other_trips: string, };

export type Keeping = { edits: Edit[],
/**
 * The value of the setting that names the column.
 */
column: string, };

export type Command = { line: string,
/**
 * The download that has the edits, if the command reads that.
 */
edited_file: string | null, };

export type Chart = { setting: Subject,
/**
 * `None` if it would take too long.
 */
picture: string | null,
/**
 * What the best point saves, in words, and its value if that is anything.
 */
verdict: string, best: string | null, points: Array<Point>, };

export type Subject = "capacity" | "depot" | "vehicles";

export type Point = {
/**
 * As the picture has it.
 */
at: string,
/**
 * What the setting becomes.
 */
value: string, label: string, };
