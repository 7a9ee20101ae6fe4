// Due times: the offer of a column, who is late, and the latest start for each fleet.

import assert from "node:assert/strict";
import { pick, set } from "./browser.js";
import { scenario, shows } from "./scenario.js";

const KIOSKS = "Stop,Km,Crates,Due\nWest,-10,2,06:40\nNear,5,2,\nEast,20,2,06:40\n";
const press = (page, name) => page.getByRole("button", { name }).first().click();

async function openKiosks(page) {
  await pick(page, "kiosks.csv", KIOSKS, { capacity: "10" });
  await page.check("[name=road][value=line]");
  await page.click("#day summary");
  await set(page, { speed: "60" });
  await press(page, /^Due: column D/);
}

scenario("a column of due times is offered, and then the latest start", async (page) => {
  await openKiosks(page);
  await press(page, "Find the latest start");
  await shows(page, "#headline", /1 vehicle, start by 06:00/);
  await shows(page, "[name=adopt-vehicles]", /2: 60 km in 2 trips, 2 vehicles, start by 06:20/);
  await page.selectOption("[name=adopt-vehicles]", "2");
  await shows(page, "#headline", /2 vehicles, start by 06:20/);
});

scenario("a late stop is marked, and each answer brings it on time", async (page) => {
  await openKiosks(page);
  await set(page, { start: "06:10", vehicles: "1" });
  await shows(page, "#trips .late", /due 06:40, LATE by 10 min/);
  await shows(page, "#picture", /A red dot/);
  await shows(page, "[name=adopt-vehicles]", /1 vehicle, start by 06:00/);
  assert.doesNotMatch(await page.innerText("#by-vehicles"), /red cross/);
  await press(page, "Vehicles: 2");
  await shows(page, "#findings", /Every stop is on time/);
  await set(page, { vehicles: "1" });
  await press(page, "Start: 06:00");
  await shows(page, "#findings", /Every stop is on time/);
  assert.equal(await page.locator("#trips .late").count(), 0);
});

scenario("next week's due times are found under their heading", async (page) => {
  await openKiosks(page);
  await set(page, { start: "latest" });
  await pick(page, "kiosks.csv", "Stop,Due,Km,Crates\nWest,07:10,-10,2\nEast,,20,2\n");
  await shows(page, "#headline", /start by 07:00/);
});
