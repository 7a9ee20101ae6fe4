// The page's one state. The view is drawn from it, and `refresh.ts` brings its results up to date.

import { changed, type History } from "./history";
import { type Changes, fresh, type Round, withSettings } from "./round";
import type { Bytes, Chart, InputView, Message, Plan, Table } from "./types";

/** A cell. Column 0 has the tick that says whether the row is used. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface State {
  readonly history: History;
  /** The round as it was last saved, or as it came from a saved page or an example. */
  readonly saved: Round;

  // What is in view. It is neither undone nor saved.
  readonly firstRow: number;
  readonly cursor: Place;
  /** What is typed at the cursor, and is not yet in the round. */
  readonly draft?: string;
  /** The column at which a run of Tabs began. Enter goes back to it. */
  readonly tabsFrom?: number;
  /** Counts the times that the cursor was moved, so that the view can take the focus there. */
  readonly moves: number;
  /** The row that Undo or Redo last changed. */
  readonly flashedRow?: number;
  /** The setting that the last change was made to. */
  readonly changedSetting?: string;
  readonly tripPage: number;
  readonly litTrip: number | null;
  /** A trip whose page of the list is wanted. */
  readonly wantedTrip?: number;
  /** The room for the picture and for a chart, in pixels. */
  readonly widths: { readonly picture: number; readonly chart: number };
  /** The text in the dialog for pasting, while that is open. */
  readonly pasted?: string;
  /** Something that went wrong outside the plan. */
  readonly alert?: string;

  // What the engine has answered.
  readonly input?: InputView;
  readonly plan?: Plan;
  /** The round that the plan is of. */
  readonly planned?: Round;
  readonly error?: Message;
  readonly charts?: readonly Chart[];
  /** The round that the charts are of. */
  readonly charted?: Round;
  /** The report to print, unless it is not ready or too long. */
  readonly report?: Bytes;
  /** How many pieces of work are under way, and whether they have taken long enough to be shown. */
  readonly tasks: number;
  readonly isSlow: boolean;
  /** The share of a search that is done. */
  readonly progress?: number;
}

const nothing = fresh({ name: "", bytes: new Uint8Array(), origin: "example" });

export let state: State = {
  history: { past: [], now: nothing, future: [] },
  saved: nothing,
  firstRow: 1,
  cursor: { row: 1, column: 1 },
  moves: 0,
  tripPage: 0,
  litTrip: null,
  widths: { picture: 0, chart: 0 },
  tasks: 0,
  isSlow: false,
};

const listeners: ((before: State) => void)[] = [];

export function onChange(listener: (before: State) => void): void {
  listeners.push(listener);
}

export function update(changes: Partial<State>): void {
  const before = state;
  state = { ...state, ...changes };
  for (const listener of listeners) listener(before);
}

export const currentRound = (): Round => state.history.now;
export const currentTable = (): Table | undefined => state.input?.table ?? undefined;

/** The table may still be that of the sheet before, so the round has the last word. */
export function shownSheet(): string {
  return String(currentRound().settings.sheet ?? currentTable()?.sheet ?? "");
}

export function setHistory(history: History, more: Partial<State> = {}): void {
  const isAnotherFile = history.now.source !== currentRound().source;
  const afresh = {
    firstRow: 1,
    cursor: { row: 1, column: 1 },
    draft: undefined,
    input: undefined,
    plan: undefined,
  };
  const view = { tripPage: 0, flashedRow: undefined, changedSetting: undefined };
  update({ history, ...view, ...(isAnotherFile && afresh), ...more });
}

export function changeRound(round: Round, typedIn?: string): void {
  setHistory(changed(state.history, round, typedIn));
}

export function changeSettings(changes: Changes, typedIn?: string): void {
  const round = withSettings(currentRound(), changes, shownSheet());
  const showsOtherRows = "sheet" in changes || "where" in changes;
  const view = { changedSetting: Object.keys(changes)[0], ...(showsOtherRows && { firstRow: 1 }) };
  setHistory(changed(state.history, round, typedIn), view);
}

/** Plans for so many `vehicles`. A what-if gives their days, or with no shift their earliest finish or latest start. */
export function adoptFleet(vehicles: string): void {
  const round = currentRound();
  if (round.settings.days) {
    changeSettings({ vehicles });
    return;
  }
  const clearedShift = round.settings.shift ? String(round.settings.shift) : round.clearedShift;
  changeRound({ ...withSettings(round, { vehicles, shift: false }), clearedShift });
}

/** Plans from another depot. Today's trips still start where they did. */
export function adoptDepot(depot: string): void {
  const { settings } = currentRound();
  const today = settings.current_depot ?? state.plan?.current_depot ?? false;
  changeSettings({ depot, current_depot: today });
}

/** In milliseconds: work that takes this long is shown. */
const PATIENCE = 300;

export async function whileBusy(work: () => Promise<void>): Promise<void> {
  const timer = setTimeout(() => update({ isSlow: true }), PATIENCE);
  update({ tasks: state.tasks + 1 });
  try {
    await work();
  } finally {
    clearTimeout(timer);
    update({ tasks: state.tasks - 1, isSlow: state.isSlow && state.tasks > 1 });
  }
}
