// What the keys do in the table, as in a spreadsheet.

import { ROWS_A_PAGE } from "./calls";

export interface Place {
  row: number;
  column: number;
}

/** The column at which a run of Tabs began. Enter goes back to it. */
let firstColumn: number | undefined;
/** Whether the last key was Escape. Tab then leaves the table. */
let hasEscaped = false;

/** Where a key takes the cursor, if anywhere. `end` is the table's last cell. */
export function moveFor(
  event: KeyboardEvent,
  { row, column }: Place,
  end: Place,
  isTyping: boolean,
): Place | undefined {
  const input = event.target as HTMLInputElement;
  const { key, shiftKey, ctrlKey, metaKey } = event;
  if (event.isComposing || key === "Shift") return undefined;
  const wasEscaped = hasEscaped;
  hasEscaped = key === "Escape";
  const start = firstColumn;
  if (key === "Enter" || key.startsWith("Arrow")) firstColumn = undefined;

  // A cell that is all selected is not being edited, so the keys for the caret leave it.
  const [from, to] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
  const isWhole = column === 0 || (from === 0 && to === input.value.length);
  const step = shiftKey ? -1 : 1;
  switch (key) {
    case "Escape":
      if (column > 0) input.value = input.dataset.text ?? "";
      return { row, column };
    case "F2":
      if (column > 0) input.setSelectionRange(input.value.length, input.value.length);
      return undefined;
    case "Enter":
      return { row: row + step, column: start ?? column };
    case "Tab": {
      const next = column + step;
      const wraps = next < 1 || next > end.column;
      const isAtAnEnd = shiftKey ? row === 1 : row >= end.row && !isTyping;
      if (wasEscaped || (wraps && isAtAnEnd)) return undefined;
      firstColumn = wraps ? undefined : (start ?? column);
      return wraps ? { row: row + step, column: shiftKey ? end.column : 1 } : { row, column: next };
    }
    case "ArrowUp":
      return { row: ctrlKey || metaKey ? 1 : row - 1, column };
    case "ArrowDown":
      return { row: ctrlKey || metaKey ? end.row - 1 : row + 1, column };
    case "PageUp":
      return { row: row - ROWS_A_PAGE, column };
    case "PageDown":
      return { row: row + ROWS_A_PAGE, column };
    case "ArrowLeft":
      return !shiftKey && (isWhole || to === 0) ? { row, column: column - 1 } : undefined;
    case "ArrowRight": {
      const isAtTheEnd = from === input.value.length;
      return !shiftKey && (isWhole || isAtTheEnd) ? { row, column: column + 1 } : undefined;
    }
    default:
      return undefined;
  }
}
