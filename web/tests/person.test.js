// The page at a person's pace: marks, downloads, focus, and work that must not be lost.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { cell, PAGE, pick, set, settled, stops, typeIn } from "./browser.js";
import { downloaded, folder, here, RING, run, scenario, send, shows, TABLE } from "./scenario.js";

/** A press takes a tenth of a second, at the place where the thing was when the hand set out. */
async function press(page, selector) {
  const target = typeof selector === "string" ? page.locator(selector) : selector;
  await target.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await target.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2, { delay: 100 });
}
async function type(page, text) {
  for (const key of text) await page.keyboard.press(key === "\t" ? "Tab" : key, { delay: 30 });
}
const HARD = stops(150).replace(/,(\d)$/gm, (_, it, at) => `,${11 + ((it * at) % 13)}`);
const SEARCH = { length: "100", capacity: "40", whole_orders: true };

scenario("a total's row is no mark in next week's file", async (page) => {
  await pick(page, "a.csv", TABLE.replaceAll(/,[^,]*$/gm, ""), RING);
  await typeIn(page, { C2: "3" });
  await page.goto(pathToFileURL(await downloaded(page, "#save")).href);
  await shows(page, "#rows .skipped", /A total/);
  await pick(page, "a.csv", "Stop,Km,Crates\nMill,3,4\nYard,9,2\nPier,15,3\nTotal,,9\n");
  await shows(page, "#summary", /^Read 3 stops with 9/);
  await shows(page, "#dropped", /Your edits were to the earlier file/);
});

scenario("a tick and a column follow what they hold, or are dropped with a word", async (page) => {
  await pick(page, "a.csv", TABLE, { ...RING, show_column: true });
  await press(page, page.getByLabel("Use row 3"));
  await shows(page, "#left-out", /^Left out: Yard \(row 3\)/);
  await pick(page, "a.csv", "Stop,Tel,Km,Crates,Spare\nInn,x,1,1,a\nMill,x,3,4,b\nYard,x,9,3,c\n");
  await shows(page, "#left-out", /^Left out: Yard \(row 4\)/);
  await shows(page, "#command", /--show-column E/);
  assert.match(
    readFileSync(await downloaded(page, "#downloads [value=html]"), "utf8"),
    /Left out: Yard/,
  );
  await pick(page, "a.csv", "Stop,Km,Crates\nInn,1,1\nMill,3,4\nPier,15,3\n");
  await shows(page, "#dropped", /"Yard, x, 9, 3, c" was left out.*"Spare" is gone/);
  await shows(page, "#summary", /^Read 3 stops/);
});

scenario("marks stay with their sheet, and a stop may be typed over a total", async (page) => {
  await pick(page, "w.ods", readFileSync(here("web/tests/days.ods")), RING);
  await press(page, page.getByLabel("Use row 2"));
  await typeIn(page, { A4: "Pier", B4: "15", C4: "1" });
  await shows(page, "#summary", /^Read 2 stops with 3 /);
  await press(page, "text=Sheet: Tuesday");
  await shows(page, "#summary", /^Read 3 stops with 7 .*Tuesday/);
  await set(page, { sheet: "Monday" });
  await shows(page, "#left-out", /Mill/);
});

scenario("the depot moves with its stop", async (page) => {
  page.on("dialog", (dialog) => dialog.accept());
  await page.selectOption("#depot-menu", "Hospital");
  await typeIn(page, { B4: "7.5", A4: "Clinic" });
  await shows(page, "#setting", /depot at 7.5 km \(Clinic\)/);
  await pick(page, "a.csv", "Km,Qty\n3,1\n9,2\n", RING);
  await page.selectOption("#depot-menu", "9");
  await typeIn(page, { A3: "8" });
  await shows(page, "#setting", /depot at 8 km/);
});

scenario("the downloaded table gives the same plan with no flags for rows", async (page) => {
  page.on("dialog", (dialog) => dialog.accept());
  for (const heading of ["Km", "Km from previous"]) {
    await pick(
      page,
      `${heading}.csv`,
      `Stop,${heading},Qty\nA,1,1\nB,2,2\nC,4,4\nD,5,1\nTotal,,8\n`,
      RING,
    );
    await typeIn(page, { C2: "3" });
    await press(page, page.getByLabel("Use row 3"));
    await settled(page);
    const [total, file] = [
      await page.innerText("#headline"),
      await downloaded(page, "#download-table"),
    ];
    assert.doesNotMatch(readFileSync(file, "utf8"), /Total|B,2/);
    assert.ok(run(`ringroute plan '${file}' -q --strict --length 20 --capacity 4`).includes(total));
    assert.ok(run(`${await page.innerText("#command")} -q`).includes(total));
  }
});

scenario(
  "typing goes where it was meant, and a button takes a press just after it",
  async (page) => {
    page.on("dialog", (dialog) => dialog.accept());
    await press(page, cell(page, "B2"));
    await type(page, "0\t1");
    await press(page, cell(page, "C4"));
    await type(page, "20\n7");
    const download = page.waitForEvent("download");
    await press(page, "#downloads [value=csv]");
    assert.match(readFileSync(await (await download).path(), "utf8"), /,11.2,7,Old Harbour/);
    await press(page, cell(page, "C6"));
    await type(page, "9");
    await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+s")]);
    await settled(page);
    assert.equal(await page.evaluate(() => document.activeElement.ariaLabel), "C6");

    await pick(page, "a.csv", "Stop,Km,Qty,Empties\nA,3,1,1\nB,4,2,1\n", RING);
    await press(page, cell(page, "A2"));
    await type(page, "A much longer name");
    await press(page, "#doubts >> text=No pick-ups");
    await shows(page, "#command", /--pickup-column none/);
    assert.equal(await page.evaluate(() => document.activeElement.id), "headline");
  },
);

scenario("pasted text is read as it was meant", async (page) => {
  page.on("dialog", (dialog) => dialog.accept());
  await pick(page, "a.csv", TABLE, RING);
  await press(page, cell(page, "A2"));
  await send(page, "paste", '"Smith, ""J""",1,2\n"Two\nlines",2,4\n');
  assert.deepEqual(await Promise.all(["A2", "A3", "C3"].map((it) => cell(page, it).inputValue())), [
    'Smith, "J"',
    "Two lines",
    "4",
  ]);

  await press(page, "#new");
  await press(page, cell(page, "A2"));
  await send(page, "paste", "Stop\tGap\tQty\nA\t3\t1\nB\t4\t2\n");
  await shows(page, "#error", /looks like the gaps/);

  for (const text of ["Km\tQty\n2\t1\n", "6 3 23 2 6 12 13 14 16"]) {
    await press(page, "#paste");
    await page.locator("#cells").waitFor();
    await page.keyboard.insertText(text);
    await press(page, "#use");
    await settled(page);
  }
  await shows(page, "#headline", /^Total 43 in/);
  await press(page, "#bakery");
  await send(page, "paste", "6 3 23 2 6 12 13 14 16");
  await shows(page, "#headline", /^Total 43 in/);
});

scenario("the best depot is named, and is adopted by a click or by keyboard", async (page) => {
  await typeIn(page, { A11: "Inn" });
  await typeIn(page, { B11: "7.1" });
  await shows(page, "#headline", /^Total 119.7 km/);
  await shows(page, "#rows .skipped", /Not planned until/);
  await typeIn(page, { C11: "1" });
  await shows(page, "#by-depot", /Best: Hospital at 6.8, which saves [\d.]+ km/);
  await press(page, '#by-depot circle[r="6"]');
  await shows(page, "#setting", /\(Hospital\)/);
  await page.selectOption("#depot-menu", "other");
  await set(page, { depot: "13" });
  assert.match(await page.textContent("#by-depot svg"), /now/);
  await page.locator("#by-depot >> text=Adopt it").press("Enter");
  await shows(page, "#setting", /\(Hospital\)/);
});

scenario(
  "a finished search is kept through a title, a resize and a cancelled one",
  async (page) => {
    await pick(page, "a.csv", HARD, SEARCH);
    const total = await page.innerText("#headline");
    await page.evaluate(() => {
      window.searches = 0;
      new MutationObserver(() => {
        window.searches += document.querySelectorAll("progress").length;
      }).observe(document.body, { childList: true, subtree: true });
    });
    await press(page, "[name=title]");
    await type(page, "Monday");
    await page.setViewportSize({ width: 1000, height: 700 });
    await shows(page, "#title", /Monday/);
    assert.equal(await page.evaluate(() => window.searches), 0);

    await page.selectOption("[name=effort]", "1000");
    await page.locator("#busy progress").waitFor();
    assert.match(readFileSync(await downloaded(page, "#save"), "utf8"), /"effort":"1000"/);
    await press(page, "#cancel");
    await shows(page, "#error", /the plan from before/);
    assert.deepEqual(
      [await page.innerText("#headline"), await page.inputValue("[name=effort]")],
      [total, ""],
    );
  },
);

scenario("a reload asks first, and a page that is cut short says so", async (page) => {
  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.type()) && dialog.accept());
  await press(page, page.getByLabel("Use row 3"));
  await page.reload();
  writeFileSync(`${folder}/short.html`, readFileSync(new URL(PAGE)).subarray(0, -200));
  await page.goto(pathToFileURL(`${folder}/short.html`).href);
  await page.locator("text=probably cut short").waitFor();
  assert.deepEqual(asked, ["beforeunload"]);
});

scenario("one route of many is chosen, shown alone, and gets the new stop", async (page) => {
  const names = ["Smith & Sons", ...Array.from({ length: 39 }, (_, at) => `R${at}`)];
  const rows = names.flatMap((name) => [1, 2, 3].map((km) => `${name},S${km},${km},1`));
  await pick(page, "a.csv", ["Route,Stop,Km,Qty", ...rows].join("\n"), RING);
  await page.selectOption("[name=route]", { label: "R38" });
  await settled(page);
  assert.equal(await page.locator("#rows tbody").count(), 5);
  await press(page, "#add-stop");
  await type(page, "Inn\t9\t1\n");
  await shows(page, "#summary", /^Read 4 stops/);
  await page.selectOption("[name=route]", { label: "All" });
  await shows(page, "#summary", /^Read 121 stops/);
  assert.equal(await page.locator("#plan .warning").count(), 0);
  await press(page, "#more summary");
  await press(page, "[name=where]");
  await type(page, "Route=Smith & Sons");
  await shows(page, "#summary", /^Read 3 stops/);
});

scenario("faults are counted once, and Undo shows the row that it changed", async (page) => {
  await pick(page, "a.csv", "Stop,Km,Qty\nA,x,1\nB,y,2\n", { ...RING, position_column: "B" });
  await shows(page, "#error", /2 places/);
  await pick(page, "b.csv", stops(100), { length: "100" });
  await typeIn(page, { C3: "5" });
  await press(page, "#later-rows");
  await press(page, "#undo");
  await shows(page, "#rows .flashed", /^\s*3\b/);
});

scenario(
  "the clock is out of the way until it is wanted, and then gives vehicles",
  async (page) => {
    assert.equal(await page.isVisible("[name=speed]"), false);
    await press(page, "#day summary");
    await set(page, { speed: "30", start: "7:30", shift: "1h" });
    await shows(page, "#error", /takes a shift of 1 h 4 min 24 s/);
    await set(page, { shift: "2h30" });
    await shows(
      page,
      "#findings",
      /Proved best: no plan for a shift of 2 h 30 min has fewer vehicles/,
    );
    await shows(page, "#trips", /^Vehicle 1: [\s\S]*leave 07:30/);
    await page.selectOption("[name=adopt-vehicles]", "4");
    await shows(page, "#headline", /4 vehicles, back by 08:3/);
    await shows(page, "#command", /--vehicles 4/);
  },
);

scenario("a table that is pasted over a cleared row has all its stops", async (page) => {
  await press(page, "#new");
  await set(page, RING);
  await typeIn(page, { A2: "Inn", B2: "3" });
  await typeIn(page, { A2: "", B2: "" });
  await press(page, cell(page, "A2"));
  await send(page, "paste", "Stop\tKm\tQty\nMill\t3\t1\nDock\t4\t2\n");
  await shows(page, "#summary", /^Read 2 stops.*first "Mill" at 3 km, last "Dock" at 4 km/);
});

scenario("the depot stays in place when its stop is unticked", async (page) => {
  await page.selectOption("#depot-menu", "Hospital");
  await press(page, page.getByLabel("Use row 4"));
  await shows(page, "#setting", /depot at 6.8 km/);
  await typeIn(page, { C3: "5" });
  await downloaded(page, "#download-needed");
  const [command, total] = [await page.innerText("#command"), await page.innerText("#headline")];
  assert.ok(run(`${command} -q`).includes(total));
  await typeIn(page, { A4: "" });
  await press(page, "#error >> text=Start from 0");
  await shows(page, "#setting", /depot at 0 km/);
});

scenario("adopting a fleet says that it clears the shift", async (page) => {
  await set(page, { speed: "30", shift: "2h30" });
  await page.selectOption("[name=adopt-vehicles]", "4");
  await shows(page, "#cleared-shift", /The shift of 2h30 is cleared/);
  await press(page, "text=Keep the shift too");
  await shows(page, "#command", /--shift 2h30 --vehicles 4/);
  assert.equal(await page.isVisible("#cleared-shift"), false);
});

scenario(
  "on a phone, the reason for a refusal is beside the field",
  async (page) => {
    await set(page, { speed: "30", stop_time: "5" });
    await shows(page, ".reason", /expected a duration/);
    for (const selector of [".reason", "[name=stop_time]"]) {
      const { y, height } = await page.locator(selector).boundingBox();
      assert.ok(y >= 0 && y + height <= 601, selector);
    }
    await set(page, { stop_time: "5min" });
    assert.equal(await page.locator(".reason").count(), 0);
  },
  { viewport: { width: 360, height: 600 } },
);
