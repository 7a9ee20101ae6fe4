// The controls for the settings. Each is named for its setting, and shows what the round has.

import { button, byId, capitalised, make } from "./dom";
import * as history from "./history";
import { list, type Round, type Source, withSettings } from "./round";
import type { Choice, Input, Kind, Message, Table } from "./types";

type Control = HTMLInputElement | HTMLSelectElement;

const ROLES = ["position", "quantity", "name", "pickup"];
const GAPS: Record<string, string> = {
  none: "From the start",
  previous: "From the row before",
  next: "To the row after",
};
/** What belongs to one sheet, and means nothing on another. */
const OF_A_SHEET = [
  ...ROLES.map((role) => `${role}_column`),
  ...["show_column", "gaps", "header", "skip_rows", "keep_rows", "where"],
];
const OTHER_DEPOT = "other";

const form = byId<HTMLFormElement>("form");
const depotMenu = byId<HTMLSelectElement>("depot-menu");
let sourceOfDepots: Source | undefined;
const named = (): Control[] => [...form.querySelectorAll<Control>("[name]")];
const menu = (name: string): HTMLSelectElement =>
  form.elements.namedItem(name) as HTMLSelectElement;

function choose(select: HTMLSelectElement, value: string): void {
  if (![...select.options].some((option) => option.value === value)) {
    select.add(new Option(value, value));
  }
  select.value = value;
}

function fill(select: HTMLSelectElement, choices: Choice[]): void {
  const key = JSON.stringify(choices);
  if (select.dataset.choices === key) return;
  select.dataset.choices = key;
  select.replaceChildren(...choices.map(({ label, value }) => new Option(label, value)));
}

export function show(round: Round): void {
  const road = round.settings.line ? "line" : "ring";
  document.body.dataset.road = road;
  byId("file").textContent = round.source.name;
  const shown = { ...round.settings, road, kind: round.kind };
  for (const control of named()) {
    const values = list(shown, control.name);
    const text = values.join(" & ");
    if (control instanceof HTMLSelectElement) choose(control, text);
    else if (control.type !== "text") control.checked = values.includes(control.value);
    else if (control.value !== text) control.value = text;
  }
  const depot = String(round.settings.depot ?? "0");
  const isListed = [...depotMenu.options].some((option) => option.value === depot);
  const isTyped = [depotMenu, menu("depot")].some((it) => it === document.activeElement);
  if (!(isTyped && depotMenu.value === OTHER_DEPOT))
    depotMenu.value = isListed ? depot : OTHER_DEPOT;
  byId("depot-position").hidden = depotMenu.value !== OTHER_DEPOT;
  showInherited(round);
}

/** Marks what another file's round has left, and offers the rest of its settings. */
function showInherited(round: Round): void {
  const { inherited, settings } = round;
  const unconfirmed = inherited?.unconfirmed ?? [];
  for (const control of named()) {
    const name = control.name === "road" ? "line" : control.name;
    control.closest("label")?.classList.toggle("inherited", unconfirmed.includes(name));
  }
  const box = byId("inherited");
  box.replaceChildren();
  if (!inherited || !unconfirmed.length) return;
  const words = (names: readonly string[]): string => names.join(", ").replaceAll("_", " ");
  const left = Object.keys(inherited.settings).filter((name) => !(name in settings));
  const rest = left.length ? ` Not kept: ${words(left)}.` : "";
  const settled = { ...round, inherited: undefined };
  const useAll = (): void =>
    history.change({ ...settled, settings: { ...inherited.settings, ...settings } });
  box.append(
    make("p", {}, `Kept from ${inherited.name}: ${words(unconfirmed)}.${rest}`),
    make(
      "div",
      { className: "buttons" },
      button("That is right", () => history.change(settled)),
      ...(left.length ? [button("Keep the rest too", useAll)] : []),
    ),
  );
}

/** Fills the menus whose choices depend on the input. */
export function showChoices(input: Input | null): void {
  // While a cell is at fault there are no stops, and the menu stays as it was.
  const { source } = history.current();
  if (input?.depots.length || source !== sourceOfDepots) {
    sourceOfDepots = source;
    const other = { value: OTHER_DEPOT, label: "At a position…" };
    fill(depotMenu, [{ value: "best", label: "The best stop" }, ...(input?.depots ?? []), other]);
  }
  if (input?.table) showTableChoices(input.table);
  show(history.current());
}

function showTableChoices(table: Table): void {
  const { settings } = history.current();
  const withFound = (name: string, found: string, choices: Choice[]): void => {
    const label = name in settings ? "Automatic" : `${found} (found)`;
    fill(menu(name), [{ value: "", label }, ...choices]);
  };
  const letter = (column: Choice): string => column.value.replace("=", "");
  ROLES.forEach((role, index) => {
    const found = table.columns.find((column) => letter(column) === table.roles[index]);
    const none = role === "quantity" ? [{ value: "none", label: "None: 1 a row" }] : [];
    withFound(`${role}_column`, found?.label ?? "None", [...none, ...table.columns]);
  });
  const ways = Object.entries(GAPS).map(([value, label]) => ({ value, label }));
  withFound("gaps", GAPS[table.gaps ?? "none"] ?? "", ways);
  const sheets = table.sheets.map((sheet) => ({ value: sheet, label: sheet }));
  withFound("sheet", table.sheet ?? "None", sheets);
  byId("sheet-field").hidden = sheets.length < 2;

  const headers = table.rows.map(({ number, cells }) => ({
    value: String(number),
    label: `Row ${number}: ${cells.filter(Boolean).join(", ").slice(0, 30)}`,
  }));
  const header = table.header_rows.length ? `row ${table.header_rows.join(", ")}` : "none";
  withFound("header", capitalised(header), [{ value: "none", label: "None" }, ...headers]);

  const unused = table.columns.filter((column) => !table.roles.includes(letter(column)));
  const [box, key] = [byId("shown-columns"), JSON.stringify(unused)];
  box.hidden = !unused.length;
  if (box.dataset.choices === key) return;
  box.dataset.choices = key;
  const tick = ({ value, label }: Choice): Node => {
    const input = make("input", { type: "checkbox", name: "show_column", value });
    return make("label", { className: "tick" }, input, label);
  };
  box.replaceChildren(make("legend", {}, "Show with each stop"), ...unused.slice(0, 40).map(tick));
}

/** Marks the control that an error is about. */
export function blame(error: Message | null): void {
  for (const control of named()) {
    const isBlamed = control.name === error?.setting && !error.row;
    control.ariaInvalid = isBlamed ? "true" : null;
    if (isBlamed) control.closest("details")?.setAttribute("open", "");
  }
}

function changed(round: Round, control: Control): Round {
  const { name, value } = control;
  const isTicked = control instanceof HTMLInputElement && control.checked;
  switch (name) {
    case "kind":
      return { ...round, kind: value as Kind };
    case "road":
      return withSettings(
        round,
        value === "line" ? { line: true, one_way: false } : { line: false },
      );
    case "where":
      return withSettings(round, { where: value.split(" & ").filter(Boolean) });
    case "show_column": {
      const others = list(round.settings, name).filter((column) => column !== value);
      return withSettings(round, { [name]: isTicked ? [...others, value] : others });
    }
    case "sheet": {
      const cleared = Object.fromEntries(OF_A_SHEET.map((setting) => [setting, ""]));
      return withSettings({ ...round, totals: [] }, { ...cleared, sheet: value });
    }
    default:
      return withSettings(round, { [name]: control.type === "checkbox" ? isTicked : value });
  }
}

export function listen(): void {
  form.onsubmit = (event) => event.preventDefault();
  form.addEventListener("input", ({ target }) => {
    const [round, control] = [history.current(), target as Control];
    if (control.name) {
      history.change(changed(round, control), control.type === "text" ? control.name : undefined);
    } else if (control === depotMenu && depotMenu.value !== OTHER_DEPOT) {
      history.change(withSettings(round, { depot: depotMenu.value !== "0" && depotMenu.value }));
    } else if (control === depotMenu) {
      byId("depot-position").hidden = false;
      menu("depot").focus();
    }
  });
}
