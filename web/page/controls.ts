// The controls hold all the settings. Each is named as the engine knows it.

import { byId } from "./dom";
import type { Choice, Issue, Values } from "./types";

const form = byId<HTMLFormElement>("form");
const depotMenu = byId<HTMLSelectElement>("depot-menu");
const OTHER = "other";

function control(name: string): HTMLInputElement | HTMLSelectElement {
  return form.elements.namedItem(name) as HTMLInputElement | HTMLSelectElement;
}

export function values(): Values {
  return Object.fromEntries(new FormData(form)) as Values;
}

export function set(name: string, value: string): void {
  const target = control(name);
  if (target instanceof HTMLSelectElement && ![...target.options].some((o) => o.value === value)) {
    target.add(new Option(value, value));
  }
  if (target instanceof HTMLInputElement && target.type === "checkbox") target.checked = !!value;
  else target.value = value;
  if (name === "depot") depotMenu.value = "";
}

export function reset(to: Values): void {
  form.reset();
  for (const [name, value] of Object.entries({ depot: "0", ...to })) set(name, value);
}

/** Gives a menu these choices, and keeps what is chosen. */
export function fill(menu: HTMLSelectElement, choices: Choice[], chosen = menu.value): void {
  const key = JSON.stringify(choices);
  if (menu.dataset.choices !== key) {
    menu.dataset.choices = key;
    menu.replaceChildren(...choices.map(({ label, value }) => new Option(label, value)));
  }
  if (![...menu.options].some((option) => option.value === chosen)) {
    menu.add(new Option(chosen, chosen));
  }
  menu.value = chosen;
}

export function menu(name: string): HTMLSelectElement {
  return control(name) as HTMLSelectElement;
}

export function showDepots(stops: Choice[]): void {
  const choices = [
    { value: "best", label: "The best stop" },
    ...stops,
    { value: OTHER, label: "At a position…" },
  ];
  const depot = control("depot").value;
  const listed = choices.some((choice) => choice.value === depot);
  fill(depotMenu, choices, listed && depotMenu.value !== OTHER ? depot : OTHER);
  byId("depot-position").hidden = depotMenu.value !== OTHER;
}

/** Marks the control that an error is about. */
export function blame(error: Issue | null): void {
  for (const element of form.querySelectorAll("input, select")) {
    const blamed = !!error?.field && element.getAttribute("name") === error.field;
    element.ariaInvalid = blamed ? "true" : null;
    if (blamed) element.closest("details")?.setAttribute("open", "");
  }
}

export function onChange(update: () => void): void {
  form.onsubmit = (event) => event.preventDefault();
  form.oninput = ({ target }) => {
    const [depot, { name }] = [control("depot"), target as HTMLInputElement];
    if (target === depotMenu && depotMenu.value !== OTHER) depot.value = depotMenu.value;
    else if (target === depotMenu && depot.value === "best") depot.value = "0";
    if (name === "road" && values().road === "line") set("one_way", "");
    // Another sheet has other columns.
    if (name === "sheet") {
      for (const role of ["position", "quantity", "name", "pickup"]) set(`${role}_column`, "");
    }
    if (target === depotMenu || name) update();
  };
}
