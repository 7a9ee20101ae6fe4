// Marks in next week's file, where a stop is easily taken for another.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./headless.js";

/** Each has this week's table, its unticked rows, next week's table, and the rows unticked there. */
const CASES = {
  "not to another day's stop": [
    "Day,Stop,Km,Qty / Mon,Mill,2,4 / Mon,School,9,6 / Tue,Mill,2,2 / Tue,School,9,5",
    "3",
    "Day,Stop,Km,Qty / Mon,Mill,2,4 / Mon,Dock,5,3 / Tue,Mill,2,2 / Tue,School,9,6",
  ],
  "not to a namesake whose quantity is the old position": [
    "Stop,Km,Qty / Mill,2,4 / Co-op,5,3 / Co-op,14,2",
    "3",
    "Stop,Km,Qty / Mill,2,4 / Kiln,11,2 / Co-op,14,5",
  ],
  "not to a stop whose number is the old position": [
    "Stop,Km,Qty / 1,2,4 / 3,8,6 / 5,14,2",
    "3",
    "Stop,Km,Qty / 1,2,4 / 5,14,2 / 8,18,3",
  ],
  "not to a stop under another title": [
    "Stop,Km,Qty / Monday / Mill,2,4 / Inn,9,6 / Tuesday / Dock,3,2",
    "4",
    "Tuesday / Stop,Km,Qty / Dock,3,2 / Inn,9,6",
  ],
  "not to a route that is named only on its first row": [
    "Line,Stop,Km / East,Ash,1 / ,Bay,4 / ,Cove,6 / West,Dam,2 / ,Elm,9 / ,Fen,12",
    "3",
    "Line,Stop,Km / East,Ash,1 / ,Cove,6 / ,Hut,7 / West,Dam,2 / ,Bay,4 / ,Fen,12",
  ],
  "not to a route under an unknown heading": [
    "Water,Stop,Km / Ash,P,1 / Ash,Q,4 / Brent,R,7 / Brent,S,9",
    "3",
    "Water,Stop,Km / Ash,P,1 / Ash,T,2 / Brent,Q,4 / Brent,S,9",
  ],
  "to the same place, however it is written": [
    "Stop,Km,Qty / Mill,2,4 / Inn,9.5,6",
    "3",
    "Qty;Stop;Km / 1;Ash;1 / 4;Mill;2 / 7;Inn;9,50",
    "4",
  ],
  "to the same one of a stop's two orders": [
    "Stop,Km,Qty / Mill,2,4 / Inn,9,6 / Inn,9,1",
    "4",
    "Stop,Km,Qty / Mill,2,4 / Inn,9,1 / Inn,9,5",
    "3",
  ],
  "to neither, if that cannot be told": [
    "Stop,Km,Qty / Mill,2,4 / Inn,9,6 / Inn,9,1",
    "4",
    "Stop,Km,Qty / Mill,2,4 / Inn,9,7",
  ],
  "to both, if both had it": [
    "Stop,Km,Qty / Mill,2,4 / Inn,9,6 / Inn,9,1",
    "3-4",
    "Stop,Km,Qty / Inn,9,2 / Inn,9,3 / Mill,2,4",
    "2-3",
  ],
};

for (const [name, [thisWeek, unticked, nextWeek, untickedNow]] of Object.entries(CASES)) {
  test(`a mark goes ${name}`, async () => {
    await ui.openFile(`${name}.csv`, thisWeek.replaceAll(" / ", "\n"));
    await ui.change({ line: true, capacity: "8", skip_rows: [unticked] });
    await ui.openFile(`${name}.csv`, nextWeek.replaceAll(" / ", "\n"));
    const { settings, dropped } = ui.page.currentRound();
    assert.equal(settings.skip_rows?.join(), untickedNow);
    assert.equal(dropped.length, untickedNow ? 0 : 1);
  });
}
