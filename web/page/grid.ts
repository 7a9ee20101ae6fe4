// The table: a page of rows, in which each cell is a field. `keys.ts` moves between them.

import { ROWS_A_PAGE, view } from "./calls";
import { byId, capitalised, make } from "./dom";
import * as history from "./history";
import { moveFor, type Place } from "./keys";
import { withEdits, withRow } from "./round";
import type { Edit, Row, Table } from "./types";

const ROLE_WORDS = ["position", "quantity", "name", "pick-up"];
const MOST_PASTED = 20_000;

const [head, body] = [byId("grid-head"), byId<HTMLTableSectionElement>("grid-body")];
let table: Table | null = null;
/** Column 0 has the tick that says whether a row is used. */
let cursor: Place = { row: 1, column: 1 };
let pageChanged = (): void => {};

const letters = (): string[] => (table?.letters.length ? table.letters : ["A", "B", "C"]);
const sheet = (): string | undefined => table?.sheet ?? undefined;
const edits = (): Edit[] => history.current().edits.filter((edit) => edit.sheet === sheet());
const fileRow = (number: number): Row | undefined => table?.rows.find((it) => it.number === number);

/** The empty row that follows the table, for a new stop. */
function spareRow(): number {
  const filled = edits().filter((edit) => edit.text);
  return 1 + filled.reduce((last, edit) => Math.max(last, edit.row), table?.last_row ?? 0);
}

function field({ row, column }: Place): HTMLInputElement | undefined {
  return body.rows[row - view.firstRow]?.querySelectorAll("input")[column];
}

function placeOf(target: EventTarget | null): Place | undefined {
  const cell = (target as Element).closest<HTMLTableCellElement>("td, th");
  const line = cell?.parentElement as HTMLTableRowElement | undefined;
  return cell && line
    ? { row: view.firstRow + line.sectionRowIndex, column: cell.cellIndex }
    : undefined;
}

/** Whether the cell in focus has text that is not yet in the round. */
export function isTyping(): boolean {
  const input = field(cursor);
  return (
    input === document.activeElement && cursor.column > 0 && input.value !== input.dataset.text
  );
}

export function reset(): void {
  [table, view.firstRow, cursor] = [null, 1, { row: 1, column: 1 }];
  body.replaceChildren();
}

export function show(latest: Table | null): void {
  // Most settings leave the table as it is, and it takes longer to lay out than a plan to make.
  const isTheSame = JSON.stringify(latest) === JSON.stringify(table);
  table = latest;
  if (!isTheSame) drawAll();
  [...body.rows].forEach(drawTick);
}

function drawAll(): void {
  const role = (letter: string): string => ROLE_WORDS[table?.roles.indexOf(letter) ?? -1] ?? "";
  const heading = (...parts: (Node | string)[]): Node => make("th", { scope: "col" }, ...parts);
  const columns = letters().map((letter) => heading(letter, " ", make("mark", {}, role(letter))));
  head.replaceChildren(heading("Row"), ...columns, heading("Remark"));
  draw();
}

/** Only the reader knows whether a row is used, so a tick waits for its word. */
function drawTick(line: HTMLTableRowElement, index: number): void {
  const [tick, row] = [line.querySelector("input"), fileRow(view.firstRow + index)];
  const isData = !!row && !table?.header_rows.includes(row.number);
  if (!tick) return;
  tick.checked = isData && !row.skipped;
  tick.disabled = !isData || row.skipped?.[0] === "filtered";
}

function newLine(): HTMLTableRowElement {
  const tick = make(
    "label",
    { className: "tick" },
    make("input", { type: "checkbox", disabled: true }),
    make("span"),
  );
  const cell = (): Node => make("td", {}, make("input", { type: "text", enterKeyHint: "next" }));
  const remark = make("td", { className: "remark" });
  return make("tr", {}, make("th", { scope: "row" }, tick), ...letters().map(cell), remark);
}

/** Fields are changed in place, so that the one in focus keeps it, and what is typed in it. */
export function draw(): void {
  if (!table) return;
  const last = Math.max(spareRow(), cursor.row);
  const count = Math.max(1, Math.min(ROWS_A_PAGE, last - view.firstRow + 1));
  if (body.rows[0]?.cells.length !== letters().length + 2) body.replaceChildren();
  while (body.rows.length > count) body.deleteRow(-1);
  while (body.rows.length < count) body.append(newLine());
  const typed = new Map(edits().map((edit) => [`${edit.row} ${edit.column}`, edit.text]));
  const wasTyping = isTyping();
  [...body.rows].forEach((line, index) => {
    drawLine(line, view.firstRow + index, typed, wasTyping);
  });
  (field(cursor) ?? field({ row: view.firstRow, column: 1 }))?.setAttribute("tabindex", "0");

  byId("row-pager").hidden = last <= ROWS_A_PAGE;
  byId("row-page").textContent = `Rows ${view.firstRow} to ${view.firstRow + count - 1} of ${last}`;
  byId("earlier-rows").ariaDisabled = String(view.firstRow === 1);
  byId("later-rows").ariaDisabled = String(view.firstRow + ROWS_A_PAGE > last);
}

function drawLine(
  line: HTMLTableRowElement,
  number: number,
  typed: Map<string, string>,
  wasTyping: boolean,
): void {
  const row = fileRow(number);
  const faults = table?.faults.filter((fault) => fault.row === number) ?? [];
  const isHeader = !!table?.header_rows.includes(number);
  line.className = isHeader ? "header" : row?.skipped ? "skipped" : "";

  const [tick, ...inputs] = line.querySelectorAll("input");
  if (!tick) return;
  tick.tabIndex = -1;
  tick.ariaLabel = `Use row ${number}`;
  setText(tick.nextElementSibling, String(number));

  inputs.forEach((input, index) => {
    const letter = letters()[index];
    const text = typed.get(`${number} ${index + 1}`) ?? row?.cells[index] ?? "";
    const isInHand = wasTyping && input === document.activeElement;
    if (!isInHand && input.value !== text) {
      input.value = text;
      if (input === document.activeElement) input.select();
    }
    const fault = faults.find((it) => (it.column ?? letter) === letter);
    const isEdited = typed.has(`${number} ${index + 1}`);
    input.dataset.text = text;
    input.style.setProperty("--letters", String(text.length));
    input.className = `${isEdited ? "edited" : ""} ${table?.roles.includes(letter ?? "") ? "used" : ""}`;
    Object.assign(input, {
      tabIndex: -1,
      title: fault?.text ?? "",
      ariaLabel: `${letter}${number}`,
    });
    input.ariaInvalid = fault ? "true" : null;
  });

  const isTotal = history.current().totals.includes(number);
  const why = row?.skipped ? (isTotal ? "a total" : row.skipped[1]) : isHeader ? "the header" : "";
  const fault = capitalised(faults[0]?.text.replace(/^.*?: /, "") ?? "");
  setText(line.lastElementChild, fault || capitalised(why));
  line.lastElementChild?.classList.toggle("fault", !!fault);
}

function setText(element: Element | null, text: string): void {
  if (element && element.textContent !== text) element.textContent = text;
}

function edit(cells: (Place & { text: string })[]): void {
  const changes = cells.map((cell) => ({ sheet: sheet(), ...cell }));
  history.change(withEdits(history.current(), changes, table?.totals ?? []));
}

/** Puts what was typed at the cursor into the round. */
function commit(): void {
  const input = field(cursor);
  if (!input || cursor.column === 0 || input.value === input.dataset.text) return;
  input.dataset.text = input.value;
  edit([{ ...cursor, text: input.value }]);
}

function turnTo(row: number): void {
  const first = row - ((row - 1) % ROWS_A_PAGE);
  if (first === view.firstRow) return;
  view.firstRow = first;
  pageChanged();
}

function moveTo(place: Place): void {
  commit();
  const row = Math.max(1, Math.min(place.row, spareRow()));
  const target = { row, column: Math.max(0, Math.min(place.column, letters().length)) };
  // The same fields show the next page, so the one in focus must let go of its old text.
  field(cursor)?.blur();
  cursor = target;
  turnTo(row);
  draw();
  const input = field(target)?.disabled ? field({ row, column: 1 }) : field(target);
  input?.focus();
  if (input?.type === "text") input.select();
}

export function goTo(row: number, letter?: string | null): void {
  moveTo({ row, column: 1 + Math.max(0, letters().indexOf(letter ?? "A")) });
}

/** Cells from a spreadsheet go in from the cursor on. */
function paste(event: ClipboardEvent): void {
  const text = (event.clipboardData?.getData("text/plain") ?? "").replace(/\r?\n$/, "");
  if (!/[\t\n]/.test(text) || cursor.column === 0) return;
  const cells = text.split(/\r?\n/).flatMap((line, down) =>
    line.split("\t").map((cell, across) => ({
      row: cursor.row + down,
      column: cursor.column + across,
      text: cell,
    })),
  );
  // A quoted cell may span lines, and so needs the reader.
  if (cells.length > MOST_PASTED || cells.some((cell) => /^"[^"]*$/.test(cell.text))) {
    byId("paste").click();
    byId<HTMLTextAreaElement>("cells").value = text;
  } else {
    (event.target as HTMLInputElement).value =
      (event.target as HTMLInputElement).dataset.text ?? "";
    edit(cells);
  }
  event.preventDefault();
}

function useRow(number: number, isUsed: boolean): void {
  const round = history.current();
  const wasByHand = fileRow(number)?.skipped?.[0] === "requested" && !round.totals.includes(number);
  history.change(withRow(round, number, !isUsed ? "skip" : wasByHand ? "read" : "keep"));
}

export function listen(update: () => void): void {
  pageChanged = update;
  body.addEventListener("focusin", ({ target }) => {
    cursor = placeOf(target) ?? cursor;
  });
  // As in a spreadsheet, a first click chooses a cell, and a second one goes into its text.
  let hadFocus: Element | null = null;
  body.onpointerdown = () => {
    hadFocus = document.activeElement;
  };
  body.onclick = ({ target }) => {
    if (target instanceof HTMLInputElement && target !== hadFocus) target.select();
  };
  body.addEventListener("focusout", commit);
  body.addEventListener("paste", paste);
  body.addEventListener("change", ({ target }) => {
    const [input, place] = [target as HTMLInputElement, placeOf(target)];
    if (input.type === "checkbox" && place) useRow(place.row, input.checked);
  });
  body.addEventListener("keydown", (event) => {
    const end = { row: spareRow(), column: letters().length };
    const target = moveFor(event, cursor, end, isTyping());
    if (!target) return;
    event.preventDefault();
    moveTo(target);
  });
  byId("add-stop").onclick = () => moveTo({ row: spareRow(), column: 1 });
  for (const [id, step] of Object.entries({ "earlier-rows": -1, "later-rows": 1 })) {
    byId(id).onclick = () => {
      if (byId(id).ariaDisabled === "true") return;
      cursor = { ...cursor, row: view.firstRow + step * ROWS_A_PAGE };
      turnTo(cursor.row);
      draw();
    };
  }
}
