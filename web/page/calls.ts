// Makes a call from a round and from the part of it that is in view.

import { byId } from "./dom";
import { ask } from "./engine";
import type { Round } from "./round";

export const ROWS_A_PAGE = 30;

/** What is in view. It is no part of the round, so it is neither undone nor saved. */
export const view = { firstRow: 1, page: 0, trip: null as number | null, width: 0 };

export function call(
  round: Round,
  want: string,
  isForTheView = false,
): Promise<Uint8Array<ArrayBuffer>> {
  const { source, kind, settings, edits, totals } = round;
  const { firstRow, page, trip } = view;
  const rows: [number, number] = [firstRow, firstRow + ROWS_A_PAGE - 1];
  const width = want === "charts" ? byId("by-depot").clientWidth : view.width;
  const all = { want, name: source.name, kind, settings, edits, totals, rows, page, trip, width };
  return ask(source.bytes, all, isForTheView);
}
