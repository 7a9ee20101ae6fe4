// Marks in next week's file, where a stop is easily taken for another.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./headless.js";
import { workbook } from "./workbook.js";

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
  "not to a file whose only title is another day": [
    "Monday / Stop,Km,Qty / Mill,2,4 / Inn,9,6",
    "4",
    "Tuesday / Stop,Km,Qty / Mill,2,4 / Inn,9,6",
  ],
  "not to a file whose only title is another route's number": [
    "Route 1 / Stop,Km,Qty / Mill,2,4 / Inn,9,6",
    "4",
    "Route 2 / Stop,Km,Qty / Mill,2,4 / Inn,9,6",
  ],
  "not to a file that is all of another day": [
    "When,Stop,Km,Qty / Mon,Mill,2,4 / Mon,Inn,9,6",
    "3",
    "When,Stop,Km,Qty / Tue,Mill,2,4 / Tue,Inn,9,6",
  ],
  "past a title's number, and a column that had blocks by chance": [
    "Week 51 / Stop,Km,Paid / A,1,yes / B,2,yes / C,3,no / D,4,no",
    "4",
    "Week 52 / Stop,Km,Paid / A,1,yes / B,2,no / C,3,yes / D,4,no",
    "4",
  ],
  "to its stop, though every stop had one": [
    "Stop,Km,Qty / Mill,2,4 / Inn,9,6 / Total,,10",
    "2-3",
    "Stop,Km,Qty / Ash,1,1 / Mill,2,3 / Inn,9,2 / Total,,6",
    "3-4",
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

test("a new stop on a day that was left out row by row is pointed out", async () => {
  const week = (more) => `Stop,Km,Qty\nMonday\nA,2,4\nB,5,6\n${more}Tuesday\nA,2,3\nC,9,7\n`;
  await ui.openFile("days.csv", week(""));
  await ui.change({ line: true, capacity: "8", skip_rows: ["3-4"] });
  await ui.openFile("days.csv", week("Mill,15,3\n"));
  assert.match(ui.page.currentRound().dropped.join(), /^All of "Monday" was left out.*row 5\.$/);
});

test("a subtotal is no day to choose", async () => {
  await ui.openFile(
    "sums.csv",
    "Day,Stop,Km,Qty\nMon,A,2,4\nMon,B,5,6\nMon total,,5,10\nTue,A,2,3\nTue,C,9,7",
  );
  const { answers } = ui.page.currentTable().routes;
  assert.deepEqual(
    answers.map(({ label }) => label),
    ["Mon", "Tue", "All"],
  );
});

const SHEET = [
  ["Stop", "Km", "Qty", "Spare"],
  ["Mill", "2", "4", "1"],
  ["Inn", "9", "6", "3"],
];

async function markFirstSheet(fileName) {
  await ui.openFile(fileName, workbook({ "Week 51": SHEET, Notes: [["none"]] }));
  await ui.change({ line: true, capacity: "8", skip_rows: ["3"], quantity_column: "D" });
  assert.deepEqual(await ui.plannedStops(), ["Mill at 2: 1"]);
}

test("a renamed sheet keeps its columns, and its stops' marks are dropped with a word", async () => {
  await markFirstSheet("renamed.ods");
  await ui.openFile("renamed.ods", workbook({ "Week 52": SHEET, Notes: [["none"]] }));
  assert.deepEqual(await ui.plannedStops(), ["Inn at 9: 3", "Mill at 2: 1"]);
  assert.match(ui.page.currentRound().dropped.join(), /"Week 51".*"Inn, 9, 6, 3".*sheet is gone/);
});

test("a new first sheet gets the columns, and the marks stay on their own sheet", async () => {
  await markFirstSheet("grown.ods");
  await ui.openFile("grown.ods", workbook({ "Week 52": SHEET, "Week 51": SHEET }));
  assert.deepEqual(await ui.plannedStops(), ["Inn at 9: 3", "Mill at 2: 1"]);
  await ui.change({ sheet: "Week 51" });
  assert.deepEqual(await ui.plannedStops(), ["Mill at 2: 1"]);
});

test("a sheet that is gone gives its columns to no sheet that was there, and that is said", async () => {
  await ui.openFile("shrunk.ods", workbook({ "Week 51": SHEET, "Week 52": SHEET }));
  await ui.change({ line: true, capacity: "8", quantity_column: "D" });
  await ui.openFile("shrunk.ods", workbook({ "Week 52": SHEET }));
  assert.deepEqual(await ui.plannedStops(), ["Inn at 9: 6", "Mill at 2: 4"]);
  assert.match(ui.page.currentRound().dropped.join(), /"Week 51", the chosen columns.*dropped/);
});
