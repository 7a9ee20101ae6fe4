// What the keys do in the table, as in a spreadsheet.

import { letters, moveTo, spareRow } from "./editing";
import { ROWS_A_PAGE, rowAfter } from "./rows";
import { currentTable, state } from "./state";

/** Whether the last key was Escape. Tab then leaves the table. */
let hasEscaped = false;

/** Acts on a key that was pressed in a cell, and says whether it did. */
export function pressKey(event: KeyboardEvent, dropDraft: () => void): boolean {
  const input = event.target as HTMLInputElement;
  const { key, shiftKey } = event;
  if (event.isComposing || key === "Shift") return false;
  const wasEscaped = hasEscaped;
  hasEscaped = key === "Escape";

  const {
    cursor: { row, column },
    tabsFrom,
    draft,
  } = state;
  const move = (rows: number, toColumn = column, from?: number): true => {
    moveTo({ row: rowAfter(row, rows, currentTable()?.hidden), column: toColumn }, from);
    return true;
  };
  // A cell that is all selected is not being edited, so the keys for the caret leave it.
  const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
  const isWhole = column === 0 || (start === 0 && end === input.value.length);
  const [step, jumps] = [shiftKey ? -1 : 1, event.ctrlKey || event.metaKey];
  switch (key) {
    case "Escape":
      dropDraft();
      return move(0);
    case "F2":
      if (column > 0) input.setSelectionRange(input.value.length, input.value.length);
      return false;
    case "Enter":
      return move(step, tabsFrom ?? column);
    case "Tab": {
      const wraps = column + step < 1 || column + step > letters().length;
      const isAtAnEnd = shiftKey ? row === 1 : row >= spareRow() && draft === undefined;
      if (wasEscaped || (wraps && isAtAnEnd)) return false;
      return wraps
        ? move(step, shiftKey ? letters().length : 1)
        : move(0, column + step, tabsFrom ?? column);
    }
    case "ArrowUp":
      return move(jumps ? -row : -1);
    case "ArrowDown":
      if (jumps) moveTo({ row: rowAfter(spareRow(), -1, currentTable()?.hidden), column });
      return jumps || move(1);
    case "PageUp":
      return move(-ROWS_A_PAGE);
    case "PageDown":
      return move(ROWS_A_PAGE);
    case "ArrowLeft":
      return !shiftKey && (isWhole || end === 0) && move(0, column - 1);
    case "ArrowRight":
      return !shiftKey && (isWhole || start === input.value.length) && move(0, column + 1);
    default:
      return false;
  }
}
