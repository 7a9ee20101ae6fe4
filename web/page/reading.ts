// Shows what was read: the menus, the notes and the first rows.

import { fill, menu } from "./controls";
import { button, byId, make } from "./dom";
import type { Choice, Issue, Row, Table } from "./types";

export type Answer = (field: string, value: string) => void;

const ROLES = ["position", "quantity", "name", "pickup"];
const ROLE_WORDS = ["position", "quantity", "name", "pick-up"];
const GAPS: Record<string, string> = {
  none: "From the start",
  previous: "From the row before",
  next: "To the row after",
};

function answerLabel(field: string, { value, label }: Choice): string {
  if (field.endsWith("_column") && value !== "none") return `Column ${value} ${label}`.trim();
  const words = label || value;
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** An issue's text, with a button for each answer. */
export function issueParts(issue: Issue, answer: Answer): Node[] {
  const { field, choices = [] } = issue;
  const offer = (name: string, choice: Choice): Node =>
    button(answerLabel(name, choice), () => answer(name, choice.value));
  const buttons = field ? choices.map((choice) => offer(field, choice)) : [];
  return [make("p", {}, issue.text), make("div", { className: "buttons" }, ...buttons)];
}

function showMenus(table: Table): void {
  const columns = table.columns.map(({ column, heading }) => ({
    value: column,
    label: heading ? `${column}: ${heading}` : column,
  }));
  ROLES.forEach((role, index) => {
    const found = columns.find((column) => column.value === table.roles[index]);
    const select = menu(`${role}_column`);
    const automatic = select.value ? "Automatic" : `${found?.label ?? "None"} (found)`;
    fill(select, [
      { value: "", label: role === "pickup" ? "None" : automatic },
      ...(role === "quantity" ? [{ value: "none", label: "None: 1 a row" }] : []),
      ...columns,
    ]);
  });
  const ways = Object.entries(GAPS).map(([value, label]) => ({ value, label }));
  const found = menu("gaps").value ? "Automatic" : `${GAPS[table.gaps ?? "none"]} (found)`;
  fill(menu("gaps"), [{ value: "", label: found }, ...ways]);
  const sheets = table.sheets.map((sheet) => ({ value: sheet, label: sheet }));
  const chosen = menu("sheet").value || !table.sheet ? "Automatic" : `${table.sheet} (found)`;
  fill(menu("sheet"), [{ value: "", label: chosen }, ...sheets]);
  byId("sheet-field").hidden = sheets.length < 2;
}

function showRows(table: Table, error: Issue | null): void {
  const width = Math.max(0, ...table.rows.map((row) => row.cells.length));
  const letters = Array.from({ length: width }, (_, at) => table.columns[at]?.column ?? "");
  const role = (letter: string): string => ROLE_WORDS[table.roles.indexOf(letter)] ?? "";
  const heading = (letter: string): Node =>
    make("th", { scope: "col" }, letter || "–", " ", make("mark", {}, role(letter)));

  const line = (row: Row): Node => {
    const wrong = row.number === error?.row;
    const cells = letters.map((letter, at) => {
      const cell = make("td", { className: role(letter) && "used" }, row.cells[at] ?? "");
      cell.classList.toggle("wrong", wrong && (error?.column ?? letter) === letter);
      return cell;
    });
    const remark = wrong ? "◀ see the message" : row.skipped ? `Skipped: ${row.skipped}` : "";
    const className = row.skipped ? "skipped" : row.header ? "header" : "";
    const number = make("th", { scope: "row" }, String(row.number));
    return make("tr", { className }, number, ...cells, make("td", { className: "why" }, remark));
  };
  const [first, last] = ["Row", "Remark"].map((text) => make("th", { scope: "col" }, text));
  const head = make("tr", {}, first ?? "", ...letters.map(heading), last ?? "");
  const box = byId("rows");
  box.hidden = !table.rows.length;
  box.replaceChildren(
    make("table", {}, make("thead", {}, head), make("tbody", {}, ...table.rows.map(line))),
  );
  const wrong = box.querySelector<HTMLElement>(".wrong");
  if (wrong) box.scrollTo(wrong.offsetLeft - 80, wrong.offsetTop - 120);
}

let shown = "";

export function showReading(table: Table | null, error: Issue | null, answer: Answer): void {
  document.body.dataset.kind = table ? "table" : "task";
  const task = "A task file: N, K and L, and then the positions. It has its own ring and capacity.";
  byId("summary").textContent = table ? (table.summary ?? "") : task;
  const notes = (table?.notes ?? []).map((note) => make("li", {}, ...issueParts(note, answer)));
  byId("notes").replaceChildren(...notes);
  if (table) {
    showMenus(table);
    // Laying out the rows takes longer than a plan, and most changes leave them as they are.
    const identity = JSON.stringify([table, error]);
    if (identity !== shown) showRows(table, error);
    shown = identity;
  }
}
