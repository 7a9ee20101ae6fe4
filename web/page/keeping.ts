// Keeps the plan's trips, by writing each stop's trip into a column of the table.

import { attempt } from "./attempt";
import { commit } from "./editing";
import { parse } from "./engine";
import { planAs } from "./refresh";
import { withEdits, withSettings } from "./round";
import { changeRound, currentRound } from "./state";
import type { Keeping } from "./types";

export function keepTrips(): void {
  commit();
  attempt(fillColumn);
}

async function fillColumn(): Promise<void> {
  const round = currentRound();
  const reply = await planAs("keeping");
  // The edits are for the plan that was shown when the button was pressed.
  if (round !== currentRound()) return;
  const { edits, column } = parse<Keeping>(reply);
  changeRound(withSettings(withEdits(round, edits), { keep_column: column }));
}
