// Ties the page together: any change asks the engine for a new view.

import * as controls from "./controls";
import { byId } from "./dom";
import * as engine from "./engine";
import * as exports from "./exports";
import { showCharts, showPlan } from "./plan";
import { issueParts, showReading } from "./reading";
import * as sources from "./sources";
import type { Call, Charts, Issue, Values, View } from "./types";

/** Work that takes longer than this, in milliseconds, is shown and can be cancelled. */
const PATIENCE = 400;

let file = new File([], "");
let isExample = true;
let page = 0;
/** Whether something has changed since the update in hand began; undefined between updates. */
let stale: boolean | undefined;

function call(want: string, box: string): Call {
  return { want, name: file.name, form: controls.values(), width: byId(box).clientWidth, page };
}

function showError(error: Issue | null): void {
  const box = byId("error");
  box.className = error?.prompt ? "prompt" : "";
  box.replaceChildren(...(error ? issueParts(error, answer) : []));
  controls.blame(error);
}

/** Waits for `work`, with a way to cancel it. What goes wrong is shown. */
async function watch(work: () => Promise<void>): Promise<void> {
  const timer = setTimeout(() => byId("busy").removeAttribute("hidden"), PATIENCE);
  try {
    await work();
  } catch (error) {
    const prompt = error instanceof engine.Cancelled;
    if (!stale) showError({ text: (error as Error).message, prompt });
  } finally {
    clearTimeout(timer);
    byId("busy").hidden = true;
  }
}

async function refresh(): Promise<void> {
  let view: View | undefined;
  await watch(async () => {
    view = await engine.json<View>(file, call("view", "result"));
    if (stale) return;
    showError(view.error);
    showReading(view.table, view.error, answer);
    showPlan(view.plan);
    controls.showDepots(view.depots);
    if (view.plan) showCharts(await engine.json<Charts>(file, call("charts", "by-depot")), answer);
  });
  if (!view && !stale) {
    showReading(null, null, answer);
    showPlan(null);
    document.body.dataset.kind = "unread";
  }
}

/** Changes that come during an update lead to one more, and end one that is slow. */
async function update(toPage = 0): Promise<void> {
  page = toPage;
  document.body.dataset.road = controls.values().road;
  if (stale !== undefined) {
    stale = true;
    if (!byId("busy").hidden) engine.cancel();
    return;
  }
  document.body.ariaBusy = "true";
  do {
    stale = false;
    await refresh();
  } while (stale);
  stale = undefined;
  document.body.ariaBusy = "false";
}

function answer(field: string, value: string): void {
  controls.set(field, value);
  update();
}

/** A user's next file keeps the ring and the capacity of the last, but not those of an example. */
function open(chosen: File, settings?: Values): void {
  const { road = "ring", length = "", capacity = "" } = isExample ? {} : controls.values();
  controls.reset(settings ?? { road, length, capacity });
  [file, isExample] = [chosen, !!settings];
  byId("file").textContent = file.name;
  update();
}

controls.onChange(update);
sources.listen(open);
exports.listen((extension, use) =>
  watch(async () => {
    const bytes = await engine.bytes(file, call(extension, "result"));
    await use(new File([bytes], `${file.name.replace(/\.\w+$/, "")}-plan.${extension}`));
  }),
);
byId("cancel").onclick = engine.cancel;
for (const [id, step] of Object.entries({ earlier: -1, later: 1 })) {
  byId(id).onclick = () => byId(id).ariaDisabled === "true" || update(page + step);
}
let width = innerWidth;
window.onresize = () => {
  if (width !== innerWidth) update(page);
  width = innerWidth;
};
byId("bakery").click();
