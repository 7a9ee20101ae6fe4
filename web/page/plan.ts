// Shows the plan: its total, its picture, its trips and the what-ifs.

import { button, byId, make } from "./dom";
import type { Charts, Plan, Trip } from "./types";

let lit: number | null = null;
let shown = "";

/** Lights up one trip, or none. */
function light(index: number | null): void {
  lit = index;
  byId("picture").classList.toggle("choosing", index !== null);
  for (const group of byId("picture").querySelectorAll<SVGElement>("[data-first]")) {
    const [first, last] = [Number(group.dataset.first), Number(group.dataset.last)];
    group.classList.toggle("lit", index !== null && first <= index && index <= last);
  }
  for (const choice of byId("trips").querySelectorAll("button")) {
    choice.ariaPressed = String(choice.value === String(index));
  }
}

function tripItem({ index, name, way, lines }: Trip): Node {
  const title = make("span", {}, make("b", {}, name), " ", way);
  const choice = button(title, () => {
    light(choice.ariaPressed === "true" ? null : index);
    byId("picture").scrollIntoView({ block: "nearest" });
  });
  choice.value = String(index);
  const steps = make("ul", {}, ...lines.map((line) => make("li", {}, line)));
  return make("li", {}, index === null ? title : choice, steps);
}

export function showPlan(plan: Plan | null): void {
  document.body.classList.toggle("solved", !!plan);
  byId("headline").textContent = plan?.headline ?? "No plan yet";
  byId("setting").textContent = plan?.setting ?? "";
  byId("picture").innerHTML = plan?.picture ?? "";
  byId("command").textContent = plan?.command ?? "";
  byId("trips").replaceChildren(...(plan?.trips ?? []).map(tripItem));
  byId("pager").hidden = !plan || plan.pages < 2;
  if (plan) {
    byId("page").textContent = `Page ${plan.page + 1} of ${plan.pages}`;
    byId("earlier").ariaDisabled = String(plan.page === 0);
    byId("later").ariaDisabled = String(plan.page + 1 === plan.pages);
  }
  // Another page or another width of the same plan keeps its trip lit.
  const identity = `${plan?.command} ${plan?.headline}`;
  light(identity === shown ? lit : null);
  shown = identity;
}

export function showCharts(charts: Charts, adopt: (field: string, value: string) => void): void {
  ["capacity", "depot"].forEach((field, index) => {
    const box = byId(`by-${field}`);
    const chart = charts?.[index];
    if (chart) box.innerHTML = chart;
    else box.replaceChildren(make("p", {}, "Not drawn for this many stops with these settings."));
    // A task file has its own capacity.
    const fixed = field === "capacity" && document.body.dataset.kind === "task";
    box.classList.toggle("fixed", fixed);
    box.onclick = ({ target }) => {
      const value = (target as Element).closest<SVGElement>("[data-value]")?.dataset.value;
      if (value && !fixed) adopt(field, value);
    };
  });
}
