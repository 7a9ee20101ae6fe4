// A long search: what repeats it, what Cancel takes back, and what is shown meanwhile.

import assert from "node:assert/strict";
import { cell, pick, set, settled, stops } from "./browser.js";
import { scenario, shows } from "./scenario.js";

const HARD = stops(150)
  .replace(/,(\d)$/gm, (_, it, at) => `,${11 + ((it * at) % 13)},Gate ${at}`)
  .replace("Crates", "Crates,Note");
const SEARCH = { length: "100", capacity: "40", whole_orders: true };

/** From now on, `window.searches` counts the reports of a search's progress. */
const watchSearches = (page) =>
  page.evaluate(() => {
    window.searches = 0;
    new MutationObserver(() => {
      window.searches += document.querySelectorAll("progress").length;
    }).observe(document.body, { childList: true, subtree: true });
  });

scenario(
  "a shown column and other units repeat no search, unless the speed changes",
  async (page) => {
    await pick(page, "a.csv", HARD, { ...SEARCH, speed: "30km/h" });
    const total = (await page.innerText("#headline")).match(/Total (\S+)/)[1];
    await watchSearches(page);
    await set(page, { show_column: true, units: "km,boxes" });
    await shows(page, "#trips", /Gate \d+[\s\S]*boxes/);
    assert.ok((await page.innerText("#headline")).includes(total));
    assert.equal(await page.evaluate(() => window.searches), 0);
    await set(page, { units: "mi,boxes" });
    await shows(page, "#findings", /Speed 18.64/);
  },
);

scenario("Cancel keeps what was typed in the table, and old what-ifs are gone", async (page) => {
  await pick(page, "a.csv", HARD, SEARCH);
  await page.selectOption("[name=effort]", "1000");
  await page.locator("#busy progress").waitFor();
  await page.locator("#by-capacity svg").waitFor({ state: "hidden" });
  assert.equal(await page.locator("[name=adopt-capacity] option").count(), 1);

  await cell(page, "C2").fill("39");
  await page.keyboard.press("Enter");
  await page.waitForTimeout(600);
  await page.click("#cancel");
  await shows(page, "#error", /The table is as you left it/);
  assert.equal(await page.innerText("#headline"), "No plan yet");
  await page.click("text=Use the settings from before");
  await settled(page);
  assert.deepEqual(
    [await cell(page, "C2").inputValue(), await page.inputValue("[name=effort]")],
    ["39", ""],
  );
  await page.locator("#by-capacity svg").waitFor();
});
