// Working in the table: typing, mending, undoing and saving.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { cell, pick, set, settled, stops, typeIn } from "./browser.js";
import { downloaded, here, RING, run, scenario, send, shows, TABLE } from "./scenario.js";

const marked = (page) =>
  page.locator("#rows [aria-invalid=true]").evaluateAll((all) => all.map((it) => it.ariaLabel));

scenario("five stops are typed from nothing, by keyboard alone", async (page) => {
  await page.click("#new");
  await set(page, RING);
  await shows(page, "#error.prompt", /no stops/);
  await page.click("#add-stop");
  for (const row of ["Mill 3 1", "Yard 5 1", "Pier 9 2", "Dock 15 4", "Inn 18 1"]) {
    for (const [index, text] of row.split(" ").entries()) {
      await page.keyboard.type(text);
      await page.keyboard.press(index < 2 ? "Tab" : "Enter");
    }
  }
  await shows(page, "#summary", /^Read 5 stops with a quantity of 9/);
  await shows(page, "#headline", /^Total 32 in 3 trips/);
  await shows(page, "#needed", /needs the file new-table-edited.csv/);
  await downloaded(page, "#download-needed");
  const command = await page.innerText("#command");
  const plan = readFileSync(await downloaded(page, "#downloads [value=csv]"), "utf8");
  assert.equal(run(`${command} -q --format csv --bom`), plan);
});

scenario("the command for an edited workbook reads the saved round", async (page) => {
  await pick(page, "w.xlsx", readFileSync(here("web/tests/stops.xlsx")), {
    length: "34.5",
    capacity: "10",
  });
  await typeIn(page, { C4: "7" });
  assert.match(await downloaded(page, "#download-needed"), /w-round\.html$/);
  const total = await page.innerText("#headline");
  assert.ok(
    run(`${await page.innerText("#command")} -q`).includes(total) && !total.includes("119.7"),
  );
});

scenario("bad cells are marked at once, mended, and undone", async (page) => {
  const table = "Stop,Km,Qty\nA,1,1\nB,far,lots\nC,5,2\nD,7,-\nE,9,?\nF,12,1\nG,15,1\n";
  await pick(page, "a.csv", table, RING);
  assert.deepEqual(await marked(page), ["B3", "C3", "C6"]);
  await page.click("#error >> text=Go to cell B3");
  await page.keyboard.type("3");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("2\n");
  await typeIn(page, { C6: "1" });
  await shows(page, "#headline", /^Total 30 km/);
  await page.keyboard.press("Control+z");
  await settled(page);
  assert.deepEqual(await marked(page), ["C6"]);
  await page.click("#redo");
  await set(page, { capacity: "8" });
  await shows(page, "#headline", /^Total 20 km/);
  await page.click("#undo");
  await shows(page, "#headline", /^Total 30 km/);
});

scenario("an edit never turns a total into a stop", async (page) => {
  await pick(page, "a.csv", "Stop,Km,Qty\nA,1,1\nB,2,2\nC,4,4\n,7,7\n", RING);
  await shows(page, "#summary", /^Read 3 stops/);
  await typeIn(page, { C2: "3", B3: "3" });
  await shows(page, "#summary", /^Read 3 stops with a quantity of 9/);
  await shows(page, "#rows .skipped", /A total/);
  await page.getByLabel("Use row 5").check();
  await shows(page, "#summary", /^Read 4 stops/);
});

scenario("a row is left out and taken back, and the header is chosen", async (page) => {
  await pick(page, "a.csv", `Van 1,2026\n${TABLE}`, RING);
  await page.getByLabel("Use row 4").uncheck();
  await shows(page, "#command", /--skip-rows 4/);
  await shows(page, "#headline", /^Total 6 km/);
  await page.getByLabel("Use row 4").check();
  await set(page, { header: "2" });
  await shows(page, "#command", /--capacity 4 --header 2$/);
  await shows(page, "#headline", /^Total 24 km/);
});

scenario("pasting fills cells, and one stray number replaces nothing", async (page) => {
  await send(page, "paste", "7");
  await shows(page, "#headline", /^Total 119.7 km/);
  await shows(page, "#alert", /One line is no table/);
  await pick(page, "a.csv", TABLE, RING);
  await cell(page, "B2").click();
  await send(page, "paste", "1\t2\n2\t2\n");
  await shows(page, "#headline", /^Total 4 km/);
  await page.click("#undo");
  await shows(page, "#headline", /^Total 24 km/);
});

scenario("a long table is paged, and the keys go on to the next page", async (page) => {
  await pick(page, "a.csv", stops(100), { length: "100", capacity: "10" });
  await cell(page, "A30").click();
  await page.keyboard.press("ArrowDown");
  await shows(page, "#row-page", /^Rows 31 to 60 of 102/);
  await page.keyboard.type("Last\n");
  await settled(page);
  assert.equal(await cell(page, "A31").inputValue(), "Last");
  await page.click("#earlier-rows");
  await settled(page);
  assert.equal(await cell(page, "A30").inputValue(), "Shop 29");
});

scenario("the same file keeps every setting, and another is told what it kept", async (page) => {
  const tugger = readFileSync(here("examples/tugger.csv"), "utf8");
  const rules = { length: "420", capacity: "12", one_way: true, pickup_column: "D" };
  await pick(page, "t.csv", tugger, rules);
  const total = await page.innerText("#headline");
  await pick(page, "t.csv", tugger.replace("Press", "Stamp"));
  assert.equal(await page.innerText("#headline"), total);
  assert.equal(await page.isVisible("#inherited"), false);
  await pick(page, "u.csv", tugger);
  await shows(page, "#inherited", /Kept from t.csv: length, capacity. Not kept: one way, pickup/);
  await page.click("text=Keep the rest too");
  await settled(page);
  assert.equal(await page.innerText("#headline"), total);
});

scenario("unsaved edits are not lost without a word", async (page) => {
  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.type()) && dialog.dismiss());
  await typeIn(page, { A3: "Mill Road" });
  await page.click("#tugger");
  await page.evaluate(() => location.reload());
  await shows(page, "#trips", /Mill Road/);
  assert.deepEqual(asked, ["confirm", "beforeunload"]);

  const saved = await downloaded(page, "#save");
  await page.goto(pathToFileURL(saved).href);
  await shows(page, "#trips", /Mill Road/);
  assert.equal(readFileSync(await downloaded(page, "#save"), "utf8"), readFileSync(saved, "utf8"));
  assert.equal(asked.length, 2);
});

scenario("a round that an earlier release saved opens on this page", async (page) => {
  const saved = readFileSync(here("crates/job/tests/round-2.html"), "utf8");
  await send(page, "drop", saved);
  await shows(page, "#headline", /^Total 60 km/);
  await send(page, "drop", saved.replace('"version":2', '"version":3'));
  await shows(page, "#alert", /version 3/);
  await shows(page, "#headline", /^Total 60 km/);
  await send(page, "drop", readFileSync(here("crates/job/tests/round-2-day.html"), "utf8"));
  await shows(page, "#headline", /^2 vehicles, .* 43\.6 km in 4 trips/);
});
