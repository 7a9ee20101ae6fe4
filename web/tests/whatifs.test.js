// The what-ifs agree with the plan, and adopting one keeps what the user does today.

import assert from "node:assert/strict";
import { pick, set } from "./browser.js";
import { scenario, shows } from "./scenario.js";

const TODAY = "Stop,Km,Crates,Van\nYard,3,0,\nMill,10,4,1\nDock,12,9,2\n";

scenario("today's trips keep their depot when another is adopted", async (page) => {
  await pick(page, "today.csv", TODAY, { length: "40", capacity: "9" });
  await page.selectOption("#depot-menu", "Yard");
  await page.click("#day summary");
  await page.selectOption("[name=current_column]", { label: "D: Van" });
  await shows(page, "#findings", /Today: 32 km in 2 trips\. This plan is as long/);
  await shows(page, "#by-depot", /Best: Mill at 10, which saves 28 km/);
  await page.click("#by-depot button");
  await shows(page, "#findings", /Today: 32 km in 2 trips, from the depot at 3 km.* saves 28 km/);
  await shows(page, "#command", /--current-depot Yard/);
  await page.selectOption("[name=adopt-depot]", "Dock");
  await shows(page, "#findings", /Today: 32 km/);
  await set(page, { current_depot: "0" });
  await shows(page, "#findings", /Today: 44 km/);
});

scenario("with vehicles and a shift, the shortest depot is the best", async (page) => {
  await pick(page, "both.csv", TODAY, { length: "40", capacity: "9" });
  await page.click("#day summary");
  await set(page, { speed: "30", shift: "8h", vehicles: "2" });
  await shows(page, "#by-depot", /Best found: Mill at 10, with 4 km/);
});

scenario("a what-if has the plan's own figures, and a saving that it can keep", async (page) => {
  const row = (_, at) => `S${at},${at * 7},${1 + (((at ** 3 + 40 * at) % 101) % 26)}`;
  const rows = Array.from({ length: 150 }, row);
  await pick(page, "whole.csv", `Stop,Km,Crates\n${rows.join("\n")}\n`, { capacity: "40" });
  await page.check("[name=road][value=line]");
  await page.check("[name=whole_orders]");
  await shows(page, "#by-depot", /which saves at least/);
  const km = async (selector, pattern) =>
    Number((await page.innerText(selector)).match(pattern)[1].replaceAll(",", ""));
  const before = await km("#headline", /Total (\S+)/);
  const saving = await km("#by-depot", /at least (\S+)/);
  assert.equal(await km("[name=adopt-depot] [value=S0]", /: (\S+) km/), before);
  assert.equal(await km("[name=adopt-capacity] [value='40']", /: (\S+) km/), before);
  await page.click("#by-depot button");
  await shows(page, "#setting", /depot at [1-9]/);
  assert.ok(before - (await km("#headline", /Total (\S+)/)) >= saving);
});

scenario("a shift's own point says that as many vehicles could end earlier", async (page) => {
  await pick(page, "shift.csv", TODAY, { length: "40", capacity: "13" });
  await set(page, { speed: "30", stop_time: "10min", shift: "8h", vehicles: "2" });
  await shows(page, "#headline", /1 vehicle, back within 1 h 8 min/);
  await shows(page, "#by-vehicles", /The point for 2 is your plan.* 2 vehicles, 58 min/);
});
