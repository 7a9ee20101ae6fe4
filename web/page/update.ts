// Brings the page up to date with the round: first the table, then the plan, then the rest.

import { call, view } from "./calls";
import * as controls from "./controls";
import { byId, keepingFocusInPlace } from "./dom";
import * as engine from "./engine";
import * as grid from "./grid";
import * as history from "./history";
import { showDoubts, showError, showNotes } from "./messages";
import * as paper from "./paper";
import { showCharts, showPlan } from "./plan";
import type { Charts, Input, Plan } from "./types";

/** In milliseconds: work that takes this long gives way to a newer change, and then it is shown. */
const GRACE = 60;
const PATIENCE = 300;

let isRunning = false;
/** Whether something has changed since the update in hand began. */
let isStale = false;
/** Whether the update in hand has read the input. To start that again would only take longer. */
let hasRead = false;

async function refresh(): Promise<void> {
  const round = history.current();
  const ask = async <T>(want: string): Promise<T> => engine.parse(await call(round, want, true));
  let [input, plan]: [Input?, Plan?] = [];
  try {
    hasRead = false;
    // Measured now, since after a change it would take a layout of its own.
    view.width = byId("result").clientWidth;
    input = await ask<Input>("table");
    hasRead = true;
    if (isStale) return;
    showInput(input);
    if (input.error) throw new engine.Refusal(input.error);

    plan = await ask<Plan>("plan");
    if (isStale) return;
    [view.page, view.trip] = [plan.page, null];
    showResult(input, plan, null);

    await paper.prepare(round, plan);
    if (!isStale) showCharts(await ask<Charts>("charts"));
  } catch (error) {
    if (isStale) return;
    if (plan) return showCharts([null, null]);
    if (!input) showInput(null);
    showResult(input, null, error);
  }
}

function showInput(input: Input | null): void {
  document.body.dataset.kind = input ? (input.table ? "table" : "task") : "unread";
  keepingFocusInPlace(() => {
    controls.showChoices(input);
    grid.show(input?.table ?? null);
    showNotes(input?.table ?? null);
  });
}

function showResult(input: Input | undefined, plan: Plan | null, error: unknown): void {
  markOutdated(false);
  const message = error ? engine.told(error) : null;
  keepingFocusInPlace(() => {
    showError(message, input?.table?.faults.length ?? 0);
    showDoubts(input?.table ?? null, plan?.doubt ?? null);
    showPlan(plan);
  });
  controls.blame(message);
  if (!plan) paper.clear("There is no plan to print.");
}

/** A result that a change has outdated fades, once the new one is slow to come. */
function markOutdated(isOutdated: boolean): void {
  for (const id of ["result", "trips"]) byId(id).classList.toggle("outdated", isOutdated);
}

/** Changes that come during an update lead to one more. */
export async function update(): Promise<void> {
  paper.clear("The plan is not ready. Wait for it, and print again.");
  markOutdated(true);
  if (isRunning) {
    isStale = true;
    setTimeout(() => isStale && hasRead && engine.dropView(), GRACE);
    return;
  }
  isRunning = true;
  document.body.ariaBusy = "true";
  await whileBusy(async () => {
    do {
      isStale = false;
      await refresh();
    } while (isStale);
  });
  isRunning = false;
  document.body.ariaBusy = "false";
}

let tasks = 0;

/** Does `work`, with a way to cancel it if it takes a while. */
export async function whileBusy(work: () => Promise<void>): Promise<void> {
  const timer = setTimeout(() => document.body.classList.add("busy"), PATIENCE);
  tasks++;
  try {
    await work();
  } finally {
    clearTimeout(timer);
    if (--tasks === 0) document.body.classList.remove("busy");
  }
}
