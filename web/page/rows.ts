// Which rows the table shows: a page of them, without those that a filter hides.

import type { Run } from "./types";

export const ROWS_A_PAGE = 30;

function hiddenRunAt(row: number, hidden: readonly Run[]): Run | undefined {
  let [low, high] = [0, hidden.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((hidden[middle]?.[1] ?? 0) < row) low = middle + 1;
    else high = middle;
  }
  const run = hidden[low];
  return run && run[0] <= row ? run : undefined;
}

/** The row that is shown so many `steps` below `row`, or above it; at least 1. */
export function rowAfter(row: number, steps: number, hidden: readonly Run[] = []): number {
  let reached = row;
  for (let left = Math.abs(steps); left > 0; left--) {
    const next = reached + Math.sign(steps);
    const run = hiddenRunAt(next, hidden);
    const shown = !run ? next : steps > 0 ? run[1] + 1 : run[0] - 1;
    if (shown >= 1) reached = shown;
  }
  return reached;
}

/** The numbers of the rows on the page that starts at `first`. */
export function shownRows(first: number, hidden: readonly Run[] = []): number[] {
  const rows = [rowAfter(first - 1, 1, hidden)];
  while (rows.length < ROWS_A_PAGE) rows.push(rowAfter(rows.at(-1) ?? first, 1, hidden));
  return rows;
}

/** The first row of a page that shows `row`: the present one if it does. */
export function pageWith(row: number, first: number, hidden: readonly Run[] = []): number {
  const last = shownRows(first, hidden).at(-1) ?? first;
  if (first <= row && row <= last) return first;
  if (!hidden.length) return row - ((row - 1) % ROWS_A_PAGE);
  return row > last ? row : rowAfter(row, 1 - ROWS_A_PAGE, hidden);
}
