// The downloaded table carries the answers that were given about it, and pasted text keeps its cells.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./headless.js";
import { COVERED, merged, workbook } from "./workbook.js";

const ROAD = { line: true, capacity: "2000" };
let files = 0;

async function open(table, answers = {}) {
  await ui.openFile(`table-${++files}.csv`, table.replaceAll(" / ", "\n"));
  await ui.change({ ...ROAD, ...answers });
  return ui.plannedStops();
}

/** Each has a table, the answers, and the stops that they mean. */
const CASES = {
  "a mark for thousands": [
    "Stop;Metres;Qty / A;1.200;1,234 / B;900;2",
    { decimal: "comma" },
    ["A at 1200: 1.234", "B at 900: 2"],
  ],
  "a decimal comma that only an unticked stop shows": [
    "Stop;Km from previous;Qty / A;2,5;1 / B;1;1.200",
    { decimal: "comma", skip_rows: ["2"] },
    ["B at 3.5: 1200"],
  ],
  "a stop that looks like a total": [
    "Stop,Km,Qty / A,1,1 / B,2,2 / Total,9,3",
    { keep_rows: ["4"] },
    ["A at 1: 1", "B at 2: 2", "Total at 9: 3"],
  ],
  "chosen columns": [
    "Stop,Position,Leg,Crates,Spare,Who / A,1,2,9,1,x / B,2,5,9,4,y",
    { position_column: "C", gaps: "next", quantity_column: "E", name_column: "F" },
    ["x at 0: 1", "y at 2: 4"],
  ],
  "no quantities and no names": [
    "Stop,Km,Crates / A,1,9 / B,2,9",
    { quantity_column: "none", name_column: "none" },
    [" at 1: 1", " at 2: 1"],
  ],
  "a running sum that an unticked stop would break": [
    "Stop,Distance,Zzyx / A,3,3 / B,7,10 / C,2,12 / D,8,20 / E,1,21",
    { skip_rows: ["4"] },
    ["A at 3: 1", "B at 10: 1", "D at 20: 1", "E at 21: 1"],
  ],
  "a header that was named": [
    "Km,Qty / 7,7 / Aa,Bb / 1,2 / 3,4",
    { header: "3", position_column: "A", quantity_column: "B" },
    [" at 1: 2", " at 3: 4"],
  ],
  "an unticked first stop, with gaps to the next": [
    "Stop,Km to next / A,2 / B,3 / C,",
    { skip_rows: ["2"] },
    ["B at 2: 1", "C at 5: 1"],
  ],
};

for (const [name, [table, answers, meant]] of Object.entries(CASES)) {
  test(`a download, and a download of that, keep ${name}`, async () => {
    assert.deepEqual(await open(table, answers), meant);
    for (let times = 0; times < 2; times++) {
      const csv = String(await ui.downloadedTable());
      assert.deepEqual(await open(csv), meant, csv);
    }
  });
}

/** Each has a workbook's rows, and the stops that they mean. */
const WORKBOOKS = {
  "a merged position for each row, and a merged quantity once": [
    [
      ["Stop", "Km", "Qty"],
      ["A", merged(2, 2), 1],
      ["B", COVERED, merged(5, 2)],
      ["C", 7, COVERED],
    ],
    ["A at 2: 1", "B at 2: 5"],
  ],
  "a merged gap once": [
    [
      ["Stop", "Km from previous", "Qty"],
      ["A", merged(2, 2), 1],
      ["B", COVERED, 2],
      ["C", 3, 4],
    ],
    ["A at 2: 1", "B at 2: 2", "C at 5: 4"],
  ],
  "stored fractions beside typed decimal commas": [
    [
      ["Stop", "Km", "Qty"],
      ["A", 1.125, "2,5"],
      ["B", "3,5", 1.2],
    ],
    ["A at 1.125: 2.5", "B at 3.5: 1.2"],
  ],
  "a stored fraction that looks like thousands of metres": [
    [
      ["Stop", "Metres", "Qty"],
      ["A", 1.125, 1],
      ["B", 900, 2],
    ],
    ["A at 1.125: 1", "B at 900: 2"],
  ],
};

for (const [name, [rows, meant]] of Object.entries(WORKBOOKS)) {
  test(`a workbook's download has ${name}`, async () => {
    await ui.openFile(`book-${++files}.ods`, workbook({ Stops: rows }));
    await ui.change(ROAD);
    assert.deepEqual(await ui.plannedStops(), meant);
    const warnings = () => ui.page.currentTable().warnings.map(({ rule }) => rule);
    const [before, csv] = [warnings(), String(await ui.downloadedTable())];
    assert.deepEqual(await open(csv), meant, csv);
    assert.deepEqual(warnings(), before, csv);
  });
}

test("a download keeps pick-ups, and a plain table keeps its headings", async () => {
  const table = "Stop,Km,Qty,Empties / A,1,1,3 / B,2,2,1";
  await open(table);
  assert.match(String(await ui.downloadedTable()), /^\ufeffStop,Km,Qty,Empties\r\n/);
  await ui.change({ pickup_column: "D" });
  await open(String(await ui.downloadedTable()));
  assert.match(ui.page.currentTable().summary, /4 to pick up/);
});

test("an edit that spoils a running sum moves only its own stop, in the download too", async () => {
  await open("Stop,Distance,Zzyx / A,3,3 / B,7,10 / C,2,12 / D,8,20");
  await ui.typeIn(4, 3, 13);
  const meant = ["A at 3: 1", "B at 10: 1", "C at 13: 1", "D at 20: 1"];
  assert.deepEqual(await ui.plannedStops(), meant);
  assert.deepEqual(await open(String(await ui.downloadedTable())), meant);
});

test("days that share one road still do so without the last stop", async () => {
  const table = "Day,Stop,Km from previous,Qty / Mon,A,2,1 / Tue,B,3,2 / Tue,C,4,2 / Mon,D,1,1";
  const [tuesday, meant] = [{ where: ["Day=Tue"] }, ["B at 5: 2", "C at 9: 2"]];
  assert.deepEqual(await open(table, { ...tuesday, skip_rows: ["5"] }), meant);
  assert.deepEqual(await open(String(await ui.downloadedTable()), tuesday), meant);
});

test("days that share one road still do so when an edit puts them in blocks", async () => {
  const table = "Day,Stop,Km from previous,Qty / Mon,A,2,1 / Tue,B,3,2 / Tue,C,4,2 / Mon,D,1,1";
  const [tuesday, meant] = [{ where: ["Day=Tue"] }, ["B at 5: 2", "C at 9: 2"]];
  await open(table);
  await ui.typeIn(5, 1, "Wed");
  await ui.change(tuesday);
  assert.deepEqual(await ui.plannedStops(), meant);
  assert.deepEqual(await open(String(await ui.downloadedTable()), tuesday), meant);
});

test("a number that is still in doubt is in doubt in the download", async () => {
  await open("Stop;Km;Qty / A;1.200;1 / B;3;2");
  await open(String(await ui.downloadedTable()));
  assert.match(ui.page.state.error.text, /could be 1.2 or 1200/);
});

test("a route keeps its name when its first row is unticked", async () => {
  await open("Line,Stop,Km / East,A,1 / ,B,4 / ,C,6 / West,D,7 / ,E,9 / ,F,12", {
    skip_rows: ["5"],
  });
  assert.match(String(await ui.downloadedTable()), /\nWest,E,9/);
});

test("a stop that is added to a route that is named only once stays on that route", async () => {
  const table = "Route,Stop,Km / North,A,2 / ,B,5 / South,C,2 / ,D,6";
  await open(table);
  const [north, , all] = ui.page.currentTable().routes.answers;
  await ui.change(ui.page.changesOf(north));
  const row = ui.page.spareRow();
  await ui.typeIn(row, 2, "New");
  await ui.typeIn(row, 3, 7);
  assert.deepEqual(await ui.plannedStops(), ["A at 2: 1", "B at 5: 1", "New at 7: 1"]);
  assert.match(String(await ui.downloadedTable()), /\nSouth,D,6\r\nNorth,New,7/);
  assert.equal(all.label, "All");
  await ui.change(ui.page.changesOf(ui.page.currentTable().routes.answers.at(-1)));
  assert.ok(ui.page.currentTable().warnings.every(({ rule }) => rule !== "routes-in-blocks"));
});

test("a length that may be thousands is one doubt", async () => {
  await open("Stop;Km;Qty / A;1,5;1 / B;3;2", { line: false, length: "12.345" });
  const rules = ui.page.currentTable().warnings.map(({ rule }) => rule);
  assert.deepEqual(rules, ["typed-thousands"]);
});

test("commas and semicolons part only what is plainly a row", () => {
  const widths = (text) => ui.page.cellsOf(text).map((row) => row.length);
  for (const whole of ["Harbour Road, 12", "Harbour Road,12", "Flat 2, Quay, 12", "A; 3", "2,5"])
    assert.deepEqual(widths(whole), [1], whole);
  assert.deepEqual(widths("Harbour Road, 12\nMill Lane, 4"), [1, 1]);
  assert.deepEqual(widths("2,5\n3,25"), [1, 1]);
  for (const row of ["Mill,3,4", "Mill, 3, 4", "Mill;2,5;4", "Harbour Road, 12\t3\t4"])
    assert.deepEqual(widths(row), [3], row);
  assert.deepEqual(ui.page.cellsOf("Mill; 2,5\nDock; 3,5")[1], ["Dock", "3,5"]);
  assert.deepEqual(widths("Mill,3\nDock,5"), [2, 2]);
});
