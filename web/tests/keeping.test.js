// Keeping a plan's trips, and working over several days.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { cell, pick, set, settled, typeIn } from "./browser.js";
import { downloaded, run, scenario, shows } from "./scenario.js";

const KIOSKS = "Stop,Km,Crates\nFar,9,4\nMill,8,4\nBig,5,25\nNear,-2,3\nTotal,,36\n";

async function openOnALine(page, table, capacity) {
  await pick(page, "kiosks.csv", table, { capacity });
  await page.check("[name=road][value=line]");
  await settled(page);
}

const column = (page, letter, rows) =>
  Promise.all(rows.map((row) => cell(page, `${letter}${row}`).inputValue()));

scenario("kept trips stay when an order grows, and a cell moves a stop", async (page) => {
  await openOnALine(page, KIOSKS, "10");
  await page.click("#keep");
  await shows(page, "#findings", /Keeping 2 trips adds nothing/);
  assert.deepEqual(await column(page, "D", [1, 2, 3, 4, 5, 6]), [
    "Kept trip",
    "1",
    "1",
    "",
    "5",
    "",
  ]);
  assert.equal(await page.locator("#keep").count(), 0);

  await typeIn(page, { C3: "7" });
  await shows(page, "#doubts", /kept trip "1" carries 11 crates/);
  await shows(page, "#trips .late", /OVER the capacity/);
  await typeIn(page, { D3: "5" });
  await shows(page, "#trips", /Trip 5: to Mill, past the depot to Near/);
  assert.equal(await page.innerText("#doubts"), "");

  const total = /Total (\d+)/.exec(await page.innerText("#headline"))[1];
  assert.equal(run(`ringroute solve -q ${await downloaded(page, "#save")}`).trim(), total);
});

scenario("one undo takes the kept trips back, and a free stop can be kept later", async (page) => {
  await openOnALine(page, KIOSKS, "10");
  await page.click("#keep");
  await settled(page);
  await typeIn(page, { D5: "" });
  await page.click("#keep");
  await shows(page, "#findings", /Keeping 2 trips/);
  for (let step = 0; step < 3; step++) await page.click("#undo");
  await shows(page, "#keeping", /^Keep these trips/);
  assert.doesNotMatch(await page.innerText("#findings"), /Keeping/);
});

scenario("a fleet that does not fit is offered several days", async (page) => {
  await openOnALine(page, "Site,Km,Tonnes\nFord,15,80\nHill,30,80\n", "10");
  await page.click("#day summary");
  await set(page, { speed: "60", shift: "2h", vehicles: "2" });
  await page.getByRole("button", { name: "Work over several days" }).click();
  await shows(page, "#headline", /^2 vehicles, 3 days/);
  await shows(page, "#picture", /Day 3/);
  await page.selectOption("[name=adopt-vehicles]", "3");
  await shows(page, "#headline", /^3 vehicles, 2 days/);
  const report = readFileSync(await downloaded(page, "[value=html]"), "utf8");
  assert.match(report, /Day 2 of 2 · Vehicle 3/);
});

scenario(
  "three charts are drawn at their own size",
  async (page) => {
    await openOnALine(page, KIOSKS, "10");
    await page.click("#day summary");
    await set(page, { speed: "60", shift: "2h" });
    await shows(page, "#by-depot", /vehicles.*total/s);
    const scales = await page.$$eval(".charts svg", (charts) =>
      charts.map((it) => it.getBoundingClientRect().width / it.viewBox.baseVal.width),
    );
    assert.ok(scales.length === 3 && scales.every((scale) => scale > 0.95), String(scales));
  },
  { viewport: { width: 1400, height: 900 } },
);

scenario(
  "kept trips follow their stops to next week's file, and into the download",
  async (page) => {
    await openOnALine(page, KIOSKS, "10");
    await page.click("#keep");
    await settled(page);
    await typeIn(page, { D3: "Trip 5" });
    page.on("dialog", (dialog) => dialog.accept());
    await pick(page, "kiosks.csv", "Stop,Km,Crates\nNew,1,1\nNear,-2,3\nMill,8,5\n");
    await shows(page, "#dropped", /The kept trips stay, with 2 of their 3 stops/);
    assert.deepEqual(await column(page, "D", [2, 3, 4]), ["", "5", "Trip 5"]);
    await shows(page, "#findings", /Keeping 1 trip /);

    const table = await downloaded(page, "text=Download the table");
    assert.match(run(`ringroute plan -q --line --capacity 10 ${table}`), /Keeping 1 trip /);
    await pick(page, "other.csv", readFileSync(table, "utf8"));
    await shows(page, "#findings", /Keeping 1 trip /);
    await page.selectOption("[name=keep_column]", "none");
    await shows(page, "#keeping", /^Keep these trips/);
  },
);

scenario("the kept trips of two routes have different names", async (page) => {
  await openOnALine(
    page,
    "Route,Stop,Km,Qty\nNorth,A,1,1\nNorth,B,2,1\nSouth,D,1,1\nSouth,E,3,1\n",
    "9",
  );
  for (const route of ["North", "South"]) {
    await page.click(`#routes >> text=${route}`);
    await settled(page);
    await page.click("#keep");
    await settled(page);
  }
  await page.click("#routes >> text=All");
  await shows(page, "#findings", /Keeping 2 trips/);
});
