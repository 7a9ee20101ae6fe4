// Keeps the plan's trips, by writing each stop's trip into a column of the table.

import { commit } from "./editing";
import { told } from "./engine";
import { planAs } from "./refresh";
import { withEdits, withSettings } from "./round";
import { changeRound, currentRound, update, whileBusy } from "./state";
import type { Keeping } from "./types";

export function keepTrips(): void {
  commit();
  whileBusy(() => fillColumn().catch((error) => update({ alert: told(error).text })));
}

async function fillColumn(): Promise<void> {
  const round = currentRound();
  const reply = await planAs("keeping");
  // The edits are for the plan that was shown when the button was pressed.
  if (round !== currentRound()) return;
  const { edits, column }: Keeping = JSON.parse(new TextDecoder().decode(reply));
  changeRound(withSettings(withEdits(round, edits), { keep_column: column }));
}
