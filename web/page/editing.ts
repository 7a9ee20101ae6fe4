// Working in the table: moving the cursor, typing, pasting, ticking and undoing.

import { cellsOf, startsWithHeadings } from "./cells";
import { redone, undone } from "./history";
import { changedRow, type Round, withEdits, withRow, withSettings } from "./round";
import { pageWith, rowAfter } from "./rows";
import { isBlankTable, openCells } from "./sources";
import {
  changeRound,
  currentRound,
  currentTable,
  type Place,
  setHistory,
  state,
  update,
} from "./state";
import type { Edit, GridRow } from "./types";

/** More cells than this are opened as a table of their own. */
const MOST_PASTED = 20_000;

export function letters(): string[] {
  const known = currentTable()?.letters ?? [];
  return known.length ? known : ["A", "B", "C"];
}

export function editsOfSheet(): Edit[] {
  return currentRound().edits.filter((edit) => edit.sheet === (currentTable()?.sheet ?? undefined));
}

/** The empty row that follows the table, for a new stop. */
export function spareRow(): number {
  const filled = editsOfSheet().filter((edit) => edit.text);
  return 1 + filled.reduce((last, edit) => Math.max(last, edit.row), currentTable()?.last_row ?? 0);
}

export function textAt({ row, column }: Place): string {
  const edit = editsOfSheet().find((it) => it.row === row && it.column === column);
  return (
    edit?.text ?? currentTable()?.rows.find((it) => it.number === row)?.cells[column - 1] ?? ""
  );
}

/** A depot that was chosen by a stop's name or position follows a change to that cell. */
function withDepotFollowing(round: Round, name: string, cell: Place & { text: string }): Round {
  const [depot, table, old] = [round.settings[name], currentTable(), textAt(cell)];
  const letter = letters()[cell.column - 1];
  const isItsName = letter === table?.roles.name && old === depot;
  const isItsPosition =
    letter === table?.roles.position &&
    !table?.gaps &&
    Number.parseFloat(old.replace(",", ".")) === Number(depot);
  return cell.text && (isItsName || isItsPosition)
    ? withSettings(round, { [name]: cell.text })
    : round;
}

function edit(cells: (Place & { text: string })[]): void {
  const [table, spare] = [currentTable(), spareRow()];
  // A new stop joins the route that is chosen.
  const newRows = new Set(cells.map((cell) => cell.row).filter((row) => row >= spare));
  const routeCells = [...newRows].flatMap((row) =>
    (table?.filters ?? []).map(([column, text]) => ({ row, column, text })),
  );
  const isFree = ({ row, column }: Place): boolean =>
    !cells.some((it) => it.row === row && it.column === column);
  const edits = [...routeCells.filter(isFree), ...cells].map((cell) => ({
    sheet: table?.sheet ?? undefined,
    ...cell,
  }));
  let round = currentRound();
  for (const name of ["depot", "current_depot"].filter((name) => name in round.settings))
    round = cells.reduce((round, cell) => withDepotFollowing(round, name, cell), round);
  changeRound(withEdits(round, edits));
}

/** Puts what was typed at the cursor into the round. */
export function commit(): void {
  const { draft, cursor } = state;
  if (draft === undefined) return;
  update({ draft: undefined });
  if (draft !== textAt(cursor)) edit([{ ...cursor, text: draft }]);
}

export function moveTo(place: Place, tabsFrom?: number): void {
  commit();
  const row = Math.max(1, Math.min(place.row, spareRow()));
  const cursor = { row, column: Math.max(0, Math.min(place.column, letters().length)) };
  const firstRow = pageWith(row, state.firstRow, currentTable()?.hidden);
  update({ cursor, tabsFrom, firstRow, moves: state.moves + 1 });
}

export function goTo(row: number, letter?: string | null): void {
  moveTo({ row, column: 1 + Math.max(0, letters().indexOf(letter ?? "A")) });
}

/** Pastes several cells from the cursor on. It says whether it did; plain text is left to the browser. */
export function paste(text: string): boolean {
  const [rows, { cursor }] = [cellsOf(text), state];
  const count = rows.flat().length;
  if (cursor.column === 0 || (count === 1 && !text.startsWith('"'))) return false;
  update({ draft: undefined });
  if (isBlankTable(currentRound()) && startsWithHeadings(text)) openCells(text, true);
  else if (count > MOST_PASTED) update({ pasted: text });
  else {
    const hidden = currentTable()?.hidden;
    let row = cursor.row;
    edit(
      rows.flatMap((cells, down) => {
        row = down ? rowAfter(row, 1, hidden) : row;
        return cells.map((cell, across) => ({ row, column: cursor.column + across, text: cell }));
      }),
    );
  }
  return true;
}

export function useRow(row: GridRow, isUsed: boolean): void {
  changeRound(
    withRow(currentRound(), row.number, !isUsed ? "skip" : row.is_unticked ? "read" : "keep"),
  );
}

export function step(way: "undo" | "redo"): void {
  const history = (way === "undo" ? undone : redone)(state.history);
  const flashedRow = changedRow(currentRound(), history.now);
  const firstRow = flashedRow && pageWith(flashedRow, state.firstRow, currentTable()?.hidden);
  setHistory(history, firstRow ? { flashedRow, firstRow } : {});
}
