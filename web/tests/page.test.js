// The page as a user drives it. RINGROUTE names the command that its files are compared with.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { launch, open, PAGE, pick, set, settled, stops } from "./browser.js";

const here = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const COMMAND = process.env.RINGROUTE ?? here("target/debug/ringroute");
const TABLE = "Stop,Km,Crates,Spare\nMill,3,4,1\nYard,9,2,30\nTotal,,6,\n";
const RING = { length: "20", capacity: "4" };

const browser = await launch();
after(() => browser.close());

function scenario(name, steps, options) {
  test(name, async () => {
    const page = await open(browser, options);
    await steps(page);
    assert.deepEqual(page.strays, []);
    await page.context().close();
  });
}

async function shows(page, selector, pattern) {
  await settled(page);
  assert.match(await page.innerText(selector), pattern);
}

scenario("it opens solved, and each example is a click away", async (page) => {
  await shows(page, "#headline", /^Total 119.7 km/);
  await page.click("#tugger");
  await shows(page, "#trips", /pick up 2 bins at 45 m/);
  await page.click("#contest");
  await shows(page, "#headline", /^Total 10 in 2 trips/);
  assert.equal(await page.isVisible("[name=capacity]"), false);
});

scenario("a file is picked, dropped or pasted", async (page) => {
  await pick(page, "a.csv", TABLE);
  await shows(page, "#error", /^Enter the length/);
  await set(page, RING);
  await shows(page, "#headline", /^Total 24 km/);

  const send = (kind, text) =>
    page.evaluate(
      ([kind, text]) => {
        const data = new DataTransfer();
        document.activeElement.blur();
        if (kind === "drop") data.items.add(new File([text], "dropped"));
        else data.setData("text/plain", text);
        const event =
          kind === "drop"
            ? new DragEvent(kind, { dataTransfer: data })
            : new ClipboardEvent(kind, { clipboardData: data });
        document.dispatchEvent(event);
      },
      [kind, text],
    );
  await send("drop", "3 2 8\n5 1 2\n");
  await shows(page, "#command", /plan dropped --sort$/);
  await send("paste", "Km\tQty\n2,5\t5\n");
  await shows(page, "#headline", /^Total 10 km/);
  await page.click("#paste");
  await page.fill("#cells", "7\t1\n");
  await page.click("#use");
  await shows(page, "#headline", /^Total 14 in/);
});

scenario("it shows what it read, and a column can be changed", async (page) => {
  await pick(page, "a.csv", TABLE, RING);
  await shows(page, "#rows thead", /A name\s+B position\s+C quantity/);
  await shows(page, "#rows .skipped", /Skipped: a total/);
  await pick(page, "a.csv", TABLE.replace("Total,,6,\n", ""), { quantity_column: "D" });
  await shows(page, "#headline", /^Total 144 km/);
});

scenario("an error points at its cell, and a doubt is answered in place", async (page) => {
  await pick(page, "a.csv", "Stop,Km,Qty\nA,3,1\nB,far,2\n", RING);
  await shows(page, "#error", /^Row 3, column B/);
  assert.deepEqual(await page.locator(".wrong").allInnerTexts(), ["far"]);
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
  assert.equal(await page.getAttribute("#picture .lit", "data-first"), "1");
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
    const folder = mkdtempSync(`${tmpdir()}/ringroute-`);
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
        const [download] = await Promise.all([
          page.waitForEvent("download"),
          page.click(`#downloads [value=${format}]`),
        ]);
        const line = `${command.replace("ringroute", `'${COMMAND}'`)} -q --format ${format}`;
        assert.equal(
          readFileSync(await download.path(), "utf8"),
          execSync(line, { cwd: folder }).toString(),
          line,
        );
      }
    }
    rmSync(folder, { recursive: true });
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

scenario("markup in a name stays text, in the report to print too", async (page) => {
  const name = "<img src=x onerror=alert(1)>";
  await pick(page, `${name}.csv`, `Stop,Km,${name}\n${name},3,</text><b>\n`, RING);
  await page.click("#print");
  const report = page.frameLocator("#report");
  for (const place of [page.locator("#trips"), page.locator("#rows"), report.locator("section")]) {
    assert.ok((await place.textContent()).includes(name));
  }
  assert.equal((await page.locator("img").count()) + (await report.locator("img").count()), 0);
});

scenario("long lists are paged, and long work can be cancelled", async (page) => {
  await pick(page, "a.csv", stops(40_000), { length: "100", capacity: "10", no_return: true });
  await page.click("#later");
  await shows(page, "#page", /^Page 2 of/);
  assert.equal(await page.locator("#trips li li").count(), 40);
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
      await pick(page, "a.csv", stops(rows));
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
