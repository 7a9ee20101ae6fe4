// Brings the state's results up to date with its round and its view.
//
// A finished search is never repeated. One engine holds the plan that is shown, and draws and writes
// it. A new plan is sought by the other, which can be stopped without loss. Then the two swap.

import { Engine, Refusal, reader, told } from "./engine";
import { changed } from "./history";
import { changesOf, mayHaveSameTrips, type Round, withSettings } from "./round";
import { shownRows } from "./rows";
import { changesWriting, differences, isOfASheet, only } from "./settings";
import { currentRound, type State, setHistory, state, update, whileBusy } from "./state";
import type { Answer, Bytes, Chart, InputView, Plan, Run, Want } from "./types";

/** A longer report is made only for the page's own Print button. It has some 200 pages. */
const MOST_LINES_PREPARED = 10_000;
/** In milliseconds: work that takes longer than this gives way to a newer change. */
const GRACE = 60;

let [holder, searcher] = [new Engine(), new Engine()];
/** The round whose trips the searcher is looking for. */
let sought: Round | undefined;
let planning = Promise.resolve();

/** Runs `work`, and once more afterward if it was asked for again meanwhile. */
function repeated(work: (isStale: () => boolean) => Promise<void>): () => Promise<void> {
  let [running, isStale]: [Promise<void> | undefined, boolean] = [undefined, false];
  return () => {
    isStale = true;
    running ??= whileBusy(async () => {
      // Changes that are made together lead to one run.
      await Promise.resolve();
      while (isStale) {
        isStale = false;
        await work(() => isStale);
      }
      running = undefined;
    });
    return running;
  };
}

function rowWindow(of: State): Run {
  const rows = shownRows(of.firstRow, of.input?.table?.hidden);
  return [rows[0] ?? 1, rows.at(-1) ?? 1];
}

const refreshInput = repeated(async (isStale) => {
  const input = await reader
    .askFor<InputView>(currentRound(), { want: "table", rows: rowWindow(state) })
    .catch(
      (error): InputView => ({ table: null, depots: [], needs_search: false, error: told(error) }),
    );
  if (isStale()) return;
  // While a cell or a setting is at fault there is no request, and the menus stay as they were.
  const { depots, needs_search } = input.error ? (state.input ?? input) : input;
  update({ input: { ...input, depots, needs_search } });
});

async function fetchPlan(round: Round): Promise<Plan> {
  const call = {
    page: state.tripPage,
    trip: state.wantedTrip,
    width: state.widths.picture,
  };
  if (state.planned && mayHaveSameTrips(round, state.planned)) {
    const plan = await holder.askFor<Plan | null>(round, { want: "plan_in_hand", ...call });
    if (plan) return plan;
  }
  sought = round;
  searcher.onProgress = (progress) => update({ progress });
  try {
    const plan = await searcher.askFor<Plan>(round, { want: "plan", ...call });
    [holder, searcher] = [searcher, holder];
    searcher.stop();
    update({ planned: round, plan, litTrip: null, error: undefined });
    return plan;
  } finally {
    sought = undefined;
    update({ progress: undefined });
  }
}

const refreshPlan = repeated(async (isStale) => {
  const round = currentRound();
  try {
    const plan = await fetchPlan(round);
    if (isStale()) return;
    const error = state.error?.rule === "cancelled" ? state.error : undefined;
    update({ plan, planned: round, error, tripPage: plan.page, wantedTrip: undefined });
    refreshExtras();
  } catch (error) {
    if (isStale()) return;
    const isCancelled = state.error?.rule === "cancelled";
    update({ plan: undefined, error: isCancelled ? state.error : told(error) });
  }
});

const refreshExtras = repeated(async (isStale) => {
  const [round, engine, { plan, widths }] = [currentRound(), holder, state];
  if (!plan || state.planned !== round) return;
  try {
    const report =
      plan.lines <= MOST_LINES_PREPARED ? await engine.ask(round, { want: "html" }) : undefined;
    if (isStale() || round !== currentRound()) return;
    update({ report });
    const charts = await engine.askFor<Chart[]>(round, { want: "charts", width: widths.chart });
    if (round === currentRound()) update({ charts, charted: round });
  } catch {
    if (round === currentRound()) update({ charts: [], charted: round });
  }
});

export function refresh(before: State): void {
  const round = currentRound();
  if (!round.source.name) return;
  const isNewRound = round !== before.history.now;
  if (isNewRound || String(rowWindow(state)) !== String(rowWindow(before))) refreshInput();
  if (isNewRound) {
    update({
      report: undefined,
      error: state.error?.rule === "cancelled" ? undefined : state.error,
    });
    setTimeout(() => sought && !mayHaveSameTrips(sought, currentRound()) && searcher.stop(), GRACE);
  }
  const wantsOtherTrips =
    !!state.plan && (state.tripPage !== state.plan.page || !!state.wantedTrip);
  const isNewView = state.tripPage !== before.tripPage || state.wantedTrip !== before.wantedTrip;
  if (
    isNewRound ||
    (state.plan && state.widths !== before.widths) ||
    (isNewView && wantsOtherTrips)
  )
    planning = refreshPlan();
}

/**
 * Ends the search. If only settings have changed since the plan that is shown, it goes back to that
 * plan. Work in the table is never taken back, so then there is no plan until the user goes on.
 */
export function cancel(): void {
  const [{ planned, history }, round] = [state, currentRound()];
  if (!sought) return;
  const before = planned?.source === round.source ? planned : undefined;
  const wayBack = wayBackTo(before ?? round, round);
  const hasSameTable =
    before?.edits === round.edits &&
    before.kind === round.kind &&
    differences(before.settings, round.settings).filter(isOfTheTable).every(changesWriting);

  if (hasSameTable) {
    setHistory(changed(history, withSettings(round, changesOf(wayBack))));
    tellCancelled("This is the plan from before, with its settings. Undo tries again.", []);
  } else {
    const again = { label: "Search again", changes: { set: {}, unset: [] } };
    const answers = wayBack.changes.unset.length ? [wayBack, again] : [again];
    tellCancelled("The table is as you left it, and has no plan yet.", answers);
  }
  searcher.stop();
}

const isOfTheTable = (name: string): boolean => isOfASheet(name) || name === "sheet";

/** What gives `round` the settings of `before`, but for those of its table and its title. */
function wayBackTo(before: Round, round: Round): Answer {
  const differing = differences(before.settings, round.settings);
  const unset = differing.filter((name) => !isOfTheTable(name) && name !== "title");
  const set = only(before.settings, (name) => unset.includes(name));
  return { label: "Use the settings from before", changes: { set, unset } };
}

function tellCancelled(text: string, answers: Answer[]): void {
  update({ error: { text: `Cancelled. ${text}`, is_prompt: true, rule: "cancelled", answers } });
}

export const isSearching = (): boolean => !!sought;

/** A file, or an answer, that is made from the plan of the present round, once there is one. */
export async function planAs(format: Want): Promise<Bytes> {
  await planning;
  if (!state.plan) throw new Refusal({ text: "There is no plan for these stops and settings." });
  return holder.ask(currentRound(), { want: format });
}
