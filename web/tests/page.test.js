// The page as a user drives it.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import { launch, open, PAGE, pick, set, settled, stops } from "./browser.js";
import {
  browser,
  downloaded,
  folder,
  here,
  RING,
  run,
  scenario,
  send,
  shows,
  TABLE,
} from "./scenario.js";

scenario("it opens solved, and each example is a click away", async (page) => {
  await shows(page, "#headline", /^Total 119.7 km/);
  await page.click("#tugger");
  await shows(page, "#trips", /Press shop\s+pick up 2 bins\s+at 45 m/);
  await page.click("#contest");
  await shows(page, "#headline", /^Total 10 in 2 trips/);
  assert.equal(await page.isVisible("[name=capacity]"), false);
});

scenario("a file is picked, dropped or pasted", async (page) => {
  await pick(page, "a.csv", TABLE);
  await shows(page, "#error", /^Enter the length/);
  await set(page, RING);
  await shows(page, "#headline", /^Total 24 km/);

  await page.click("h1");
  await send(page, "drop", "3 2 8\n5 1 2\n");
  await shows(page, "#command", /plan dropped --sort$/);
  await send(page, "paste", "Km\tQty\n2,5\t5\n");
  await shows(page, "#headline", /^Total 10 km/);
  await page.click("#paste");
  await page.fill("#cells", "7\t1\n");
  await page.click("#use");
  await shows(page, "#headline", /^Total 14 in/);
});

scenario("it shows what it read, and a column can be changed", async (page) => {
  await pick(page, "a.csv", TABLE, RING);
  await shows(page, "#rows thead", /A name\s+B position\s+C quantity/);
  await shows(page, "#rows .skipped", /A total/);
  await pick(page, "a.csv", TABLE.replace("Total,,6,\n", ""), { quantity_column: "D" });
  await shows(page, "#headline", /^Total 144 km/);
});

scenario("an error points at its cell, and a doubt is answered in place", async (page) => {
  await pick(page, "a.csv", "Stop,Km,Qty\nA,3,1\nB,far,2\n", RING);
  await shows(page, "#error", /^Row 3, column B/);
  assert.equal(await page.inputValue("#rows [aria-invalid=true]"), "far");
  await pick(page, "a.csv", "Stop,Gap,Qty\nA,3,1\nB,4,2\n");
  assert.doesNotMatch(await page.innerText("body"), /--gaps/);
  await page.click("#error >> text=The distance from the row before");
  await shows(page, "#headline", /^Total 14 in/);
  await page.click("#tugger");
  await set(page, { one_way: false });
  await page.click("#error >> text=Go one way round");
  await shows(page, "#setting", /^One-way ring/);
});

scenario("a trip lights up by keyboard, and a chart's point is adopted", async (page) => {
  await page.locator("#trips button").nth(1).press("Enter");
  assert.equal(await page.getAttribute(".lit[data-first]", "data-first"), "1");
  const names = await page.locator("#trips > li").nth(1).locator("th").allInnerTexts();
  const lit = await page.locator(".lit[data-stop] text:first-child").allTextContents();
  assert.deepEqual(lit.sort(), names.sort());
  await page.locator('#picture [data-first="2"] text').first().dispatchEvent("click");
  await shows(page, "#trips [aria-pressed=true]", /^Trips 3-4/);
  await page.click('#by-capacity [data-value="20"]');
  await shows(page, "#setting", /capacity 20 crates/);
  await page.click('#by-depot [data-value="6.8"]');
  await shows(page, "#setting", /depot at 6.8 km \(Hospital\)/);
  await page.selectOption("#depot-menu", "other");
  await set(page, { depot: "1,5" });
  await shows(page, "#setting", /depot at 1.5 km/);
});

scenario(
  "each download is what the copied command writes",
  async (page) => {
    const tugger = readFileSync(here("examples/tugger.csv"));
    for (const [name, content, values] of [
      ["it's.csv", TABLE, RING],
      ["t.csv", tugger, { length: "420", pickup_column: "D", one_way: true }],
      ["task.txt", "3 2 8\n1 2 5\n", { no_return: true }],
    ]) {
      writeFileSync(`${folder}/${name}`, content);
      await pick(page, name, content, values);
      await page.selectOption("#depot-menu", name === "t.csv" ? "best" : { index: 2 });
      await settled(page);
      await page.click("#copy");
      const command = await page.evaluate(() => navigator.clipboard.readText());
      for (const format of ["csv", "json", "svg", "html"]) {
        const file = await downloaded(page, `#downloads [value=${format}]`);
        const flags = `-q --format ${format} ${format === "csv" ? "--bom" : ""}`;
        assert.equal(readFileSync(file, "utf8"), run(`${command} ${flags}`), command);
      }
    }
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

scenario("markup in a name stays text, in the report to print too", async (page) => {
  const name = "<img src=x onerror=alert(1)>";
  await pick(page, `${name}.csv`, `Stop,Km,${name}\n${name},3,</text><b>\n`, RING);
  await page.emulateMedia({ media: "print" });
  for (const place of ["#trips", "#paper .trips"]) {
    assert.ok((await page.locator(place).textContent()).includes(name));
  }
  assert.equal(await page.locator("img").count(), 0);
});

scenario("the browser's own Print gives the report, with every trip", async (page) => {
  await pick(page, "a.csv", stops(100), { length: "100", capacity: "10" });
  const trips = Number((await page.innerText("#headline")).match(/in (\d+) trips/)[1]);
  assert.ok((await page.locator("#trips > li").count()) < trips);
  await page.emulateMedia({ media: "print" });
  await page
    .locator("#paper .trip")
    .nth(trips - 1)
    .waitFor();
  assert.equal(await page.isVisible("#plan"), false);
});

scenario(
  "a doubt stands beside the total, and a route is switched where it was chosen",
  async (page) => {
    const table =
      "Route,Stop,Km,Qty\nNorth,A,1,1\nNorth,B,2,1\nNorth,C,3,1\nNorth,F,6,1\nSouth,D,1,1\nSouth,E,2,1\n";
    await pick(page, "a.csv", table, RING);
    await page.evaluate(() => scrollTo(0, 0));
    const { y, height } = await page.locator("#routes.warning").boundingBox();
    assert.ok(height > 0 && y + height < 640 && y < (await page.locator("#print").boundingBox()).y);
    await page.click("#routes >> text=North");
    await shows(page, "#headline", /^Total 12 km/);
    await page.click("#routes >> text=South");
    await shows(page, "#headline", /^Total 4 km/);
    await shows(page, "#title", /Route=South/);
  },
  { viewport: { width: 360, height: 640 } },
);

scenario("whole orders say whether they are proved, and typing never waits", async (page) => {
  await set(page, { whole_orders: true });
  await shows(page, "#findings", /proved shortest/);
  const odd = stops(150).replace(/,(\d)$/gm, (_, it, at) => `,${11 + ((it * at) % 13)}`);
  await pick(page, "a.csv", odd, { length: "100", capacity: "40", whole_orders: true });
  await shows(page, "#doubts", /not proved shortest/);
  await page.click("#doubts >> text=Search longer");
  await page.locator("#busy").waitFor();
  await set(page, { whole_orders: false });
  await shows(page, "#headline", /trips$/);
});

scenario("a title and a shown column reach the trips and the command", async (page) => {
  await pick(page, "a.csv", "Stop,Km,Qty,Address\nMill,3,4,1 Weir Rd\n", RING);
  await set(page, { title: "Van 2", show_column: true });
  await shows(page, "#trips", /Mill\s+Address: 1 Weir Rd/);
  await shows(page, "#command", /--title "Van 2" --show-column D/);
});

scenario("long lists are paged, and long work can be cancelled", async (page) => {
  await pick(page, "a.csv", stops(40_000), { length: "100", capacity: "10", no_return: true });
  await page.click("#later");
  await shows(page, "#page", /^Page 2 of/);
  assert.equal(await page.locator("#trips tr").count(), 40);
  await page.selectOption("#depot-menu", "best");
  await page.click("#cancel");
  await shows(page, "#error", /^Cancelled/);
  await set(page, { no_return: false });
  await shows(page, "#headline", /^Total/);
});

test("too little memory gives a message, and the page goes on", async () => {
  const small = await launch("--js-flags=--wasm-max-mem-pages=400");
  try {
    const page = await open(small);
    for (const rows of [600_000, 2_000_000]) {
      writeFileSync(`${folder}/long.csv`, stops(rows));
      await page.setInputFiles("#picker", `${folder}/long.csv`);
      await shows(page, "#error", /memory/);
      await page.click("#bakery");
      await shows(page, "#headline", /^Total 119.7 km/);
    }
  } finally {
    await small.close();
  }
});

test("it stores nothing, and its policy stops a request", async () => {
  const page = await open(browser);
  await pick(page, "a.csv", TABLE, RING);
  assert.deepEqual(await page.context().storageState({ indexedDB: true }), {
    cookies: [],
    origins: [],
  });
  const stopped = page.evaluate(
    () =>
      new Promise((resolve) =>
        document.addEventListener("securitypolicyviolation", (event) =>
          resolve(event.effectiveDirective),
        ),
      ),
  );
  await assert.rejects(page.evaluate(() => fetch("data:,1")));
  assert.equal(await stopped, "connect-src");
  assert.doesNotMatch(
    readFileSync(new URL(PAGE), "utf8"),
    /localStorage|sessionStorage|indexedDB|\.cookie/,
  );
});

for (const colorScheme of ["light", "dark"]) {
  for (const width of [360, 1280]) {
    scenario(
      `axe finds nothing serious, ${colorScheme} at ${width} px`,
      async (page) => {
        await page.evaluate(axe.source);
        for (const table of [TABLE, TABLE.replace("9", "far")]) {
          await pick(page, "a.csv", table, RING);
          const { violations } = await page.evaluate(() => window.axe.run());
          const serious = violations.filter((found) =>
            ["serious", "critical"].includes(found.impact),
          );
          assert.deepEqual(
            serious.map((found) => `${found.id}: ${found.nodes[0].html}`),
            [],
          );
          assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
        }
      },
      { colorScheme, viewport: { width, height: 800 } },
    );
  }
}
