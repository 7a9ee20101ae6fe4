// Shows the plan: its total, its picture, its trips and the what-ifs.

import { view } from "./calls";
import { button, byId, make } from "./dom";
import * as history from "./history";
import { withSettings } from "./round";
import type { Charts, Plan, Step, Trip } from "./types";

const picture = byId("picture");
let shown: Plan | null = null;
let lit: number | null = null;

const arcs = (): SVGElement[] => [...picture.querySelectorAll<SVGElement>("[data-first]")];

/** An arc may stand for several trips. */
function standsFor({ dataset }: SVGElement, index: number | null): boolean {
  return index !== null && Number(dataset.first) <= index && index <= Number(dataset.last);
}

/** Lights up one trip and the names of its stops, or none. */
function light(index: number | null): void {
  lit = index;
  picture.classList.toggle("choosing", index !== null);
  for (const arc of arcs()) arc.classList.toggle("lit", standsFor(arc, index));
  const stops = new Set(shown?.trips.find((trip) => trip.index === index)?.stops);
  for (const label of picture.querySelectorAll<SVGElement>("[data-stop]")) {
    label.classList.toggle("lit", index !== null && stops.has(Number(label.dataset.stop)));
  }
  for (const choice of byId("trips").querySelectorAll("button")) {
    choice.ariaPressed = String(choice.value === String(index));
  }
}

function stepRow({ name, shown, action, place, other_trips }: Step): Node {
  const small = (text: string): Node[] => (text ? [make("small", {}, text)] : []);
  const stop = make("th", { scope: "row" }, name, ...shown.flatMap(small));
  const cells = [make("td", {}, action, ...small(other_trips)), make("td", {}, place)];
  return make("tr", {}, ...(name || shown.length ? [stop] : []), ...cells);
}

function tripItem({ index, heading, details, steps }: Trip): Node {
  const title = make("span", {}, make("b", {}, heading), " ", make("small", {}, details));
  const choice = button(title, () => {
    light(lit === index ? null : index);
    picture.scrollIntoView({ block: "nearest" });
  });
  choice.value = String(index);
  const lines = make("table", {}, make("tbody", {}, ...steps.map(stepRow)));
  const item = make("li", {}, index === null ? title : choice, lines);
  const colour = arcs().find((arc) => standsFor(arc, index))?.dataset.colour;
  if (colour) item.style.setProperty("--trip", colour);
  return item;
}

export function showPlan(plan: Plan | null): void {
  document.body.classList.toggle("solved", !!plan);
  byId("title").textContent = plan?.title ?? "";
  byId("headline").textContent = plan?.headline ?? "No plan yet";
  byId("setting").textContent = plan?.setting ?? "";
  byId("whole-orders").textContent = plan?.whole_orders ?? "";
  picture.innerHTML = plan?.picture ?? "";
  byId("trips").replaceChildren(...(plan?.trips ?? []).map(tripItem));
  byId("pager").hidden = !plan || plan.pages < 2;
  if (plan) {
    byId("page").textContent = `Page ${plan.page + 1} of ${plan.pages}`;
    byId("earlier").ariaDisabled = String(plan.page === 0);
    byId("later").ariaDisabled = String(plan.page + 1 === plan.pages);
    showCommand(plan.command);
  }
  // Another page or another width of the same plan keeps its trip lit.
  const isTheSame =
    plan?.command.line === shown?.command.line && plan?.headline === shown?.headline;
  shown = plan;
  light(isTheSame ? lit : null);
}

function showCommand({ line, edited_file }: Plan["command"]): void {
  const { name, origin } = history.current().source;
  const needed = edited_file ?? (origin === "file" ? null : name);
  byId("command").textContent = line;
  byId("needed").hidden = !needed;
  byId("needed-file").textContent = needed;
}

export function showCharts(charts: Charts): void {
  ["capacity", "depot"].forEach((setting, index) => {
    const [box, chart] = [byId(`by-${setting}`), charts[index]];
    if (chart) box.innerHTML = chart;
    else box.replaceChildren(make("p", {}, "Not drawn for this many stops with these settings."));
    // A task file has its own capacity.
    const isFixed = setting === "capacity" && document.body.dataset.kind === "task";
    box.classList.toggle("fixed", isFixed);
    box.onclick = ({ target }) => {
      const value = (target as Element).closest<SVGElement>("[data-value]")?.dataset.value;
      if (value && !isFixed) history.change(withSettings(history.current(), { [setting]: value }));
    };
  });
}

export function listen(update: () => void): void {
  for (const [id, step] of Object.entries({ earlier: -1, later: 1 })) {
    byId(id).onclick = () => {
      if (byId(id).ariaDisabled === "true") return;
      view.page += step;
      update();
    };
  }
  picture.onclick = ({ target }) => {
    const first = (target as Element).closest<SVGElement>("[data-first]")?.dataset.first;
    light(first === undefined || Number(first) === lit ? null : Number(first));
    if (lit === null || shown?.trips.some((trip) => trip.index === lit)) return;
    view.trip = lit;
    update();
  };
  // A card that is taller than the window scrolls until its end shows, and then stays.
  const card = byId("plan");
  const measure = (): void =>
    card.style.setProperty("top", `min(8px, 100vh - ${card.offsetHeight + 8}px)`);
  new ResizeObserver(measure).observe(card);
}
