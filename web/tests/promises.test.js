// What the page promises about stops, held against a plain model through seeded runs of actions:
//
// 1. A mark goes only to the same stop. Otherwise it is dropped, and the page says so.
// 2. What is saved or downloaded gives the same plan, for every route and sheet.
// 3. An edit changes only what it names.
//
// SEEDS sets the number of runs.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as ui from "./headless.js";
import {
  bytesOf,
  columnsOf,
  identity,
  meantStops,
  newFile,
  newStop,
  nextWeek,
  random,
} from "./weeks.js";

const SEEDS = Number(process.env.SEEDS ?? 100);
const FOUND_A_FAULT = [153, 225, 382, 471, 673];
const ACTIONS_A_RUN = 16;
const COMMAND =
  process.env.RINGROUTE ?? fileURLToPath(new URL("../../target/debug/ringroute", import.meta.url));
const { page } = ui;

function plannedByCommand(input, flags) {
  const words = ["plan", "--format", "json", "-q", ...flags];
  try {
    return ui.stopsOf(execFileSync(COMMAND, words, { input, stdio: "pipe" }));
  } catch (error) {
    assert.match(String(error.stderr), /no stops|no row passes/);
    return [];
  }
}

/** A user at the page, who knows what the file means and what has been done to it. */
class User {
  /** The route that is chosen on each sheet, by the sheet's name. */
  chosen = {};

  constructor(seed) {
    this.rng = random(seed);
    this.file = newFile(this.rng, seed % 4 === 0);
    this.fileName = `week-${seed}.${this.file.layout.isWorkbook ? "ods" : "csv"}`;
  }

  get sheet() {
    const shown = page.currentTable().sheet ?? "";
    return this.file.sheets.find(({ name }) => name === shown);
  }
  get route() {
    return this.chosen[this.sheet.name] ?? "";
  }
  aStopInView() {
    return this.rng.pick(this.sheet.stops.filter((it) => !this.route || it.route === this.route));
  }
  column(name) {
    return columnsOf(this.file.layout).indexOf(name) + 1;
  }
  filter(route) {
    return route ? ["--where", `${this.file.layout.routeHeading}=${route}`] : [];
  }

  async start() {
    await ui.openFile(this.fileName, bytesOf(this.file));
    await ui.change({ line: this.rng.below(2) === 0, length: "200", capacity: "8" });
  }

  async chooseRoute(route = this.rng.pick([...this.file.routes, ""])) {
    const answer = page.currentTable().routes?.answers.find((it) => it.label === (route || "All"));
    this.chosen[this.sheet.name] = route;
    await ui.change(answer ? page.changesOf(answer) : { where: this.filter(route).slice(1) });
  }

  async chooseSheet(sheet = this.rng.pick(this.file.sheets)) {
    if (sheet.name) await ui.change({ sheet: sheet.name });
  }

  async tick() {
    const stop = this.aStopInView();
    stop.isOut = !stop.isOut;
    await ui.tick(stop.row, !stop.isOut);
  }

  async changeQuantity() {
    const stop = this.aStopInView();
    stop.quantity += 1;
    await ui.typeIn(stop.row, this.column("quantity"), stop.quantity);
  }

  async addStop() {
    const { layout, routes } = this.file;
    const stop = newStop(this.rng, layout, this.route || this.rng.pick(routes));
    const stops = [...this.sheet.stops, stop];
    const isNew = new Set(stops.map((it) => identity(it, stops, layout))).size === stops.length;
    stop.row = page.spareRow();
    if (!isNew || stop.row > 28) return;
    this.sheet.stops = stops;
    for (const name of columnsOf(layout).filter((name) => name !== "note"))
      await ui.typeIn(stop.row, this.column(name), stop[name]);
  }

  async editAndUndo() {
    await ui.typeIn(this.aStopInView().row, this.column("distance"), 9);
    page.step("undo");
    await ui.settled();
  }

  async saveAndOpen() {
    const saved = await ui.savedRound();
    for (const sheet of this.file.sheets) {
      // A flag can replace a saved filter, but cannot take it away.
      const routes = [...this.file.routes.filter(Boolean), undefined];
      for (const route of routes) {
        const flags = [...(sheet.name ? ["--sheet", sheet.name] : []), ...this.filter(route)];
        const meant = meantStops(sheet, route ?? this.chosen[sheet.name], this.file.layout);
        assert.deepEqual(plannedByCommand(saved, flags), meant, `saved, ${flags}`);
      }
    }
    await ui.openFile("round.html", saved);
  }

  async download() {
    const csv = await ui.downloadedTable();
    assert.doesNotMatch(String(csv), /Total/);
    for (const route of new Set([...this.file.routes, ""])) {
      const meant = meantStops(this.sheet, route, this.file.layout);
      const flags = ["--line", "--capacity", "8", ...this.filter(route)];
      assert.deepEqual(plannedByCommand(csv, flags), meant, `${flags} on\n${csv}`);
    }
  }

  async openNextWeek() {
    const [old, next] = [this.file, nextWeek(this.rng, this.file)];
    let lost = 0;
    for (const { name, stops } of old.sheets) {
      const now = next.sheets.find((sheet) => sheet.name === name).stops;
      for (const stop of stops.filter(({ isOut }) => isOut)) {
        const wanted = identity(stop, stops, old.layout);
        const same = now.find((other) => identity(other, now, next.layout) === wanted);
        if (same) same.isOut = true;
        else lost++;
      }
    }
    this.file = next;
    await ui.openFile(this.fileName, bytesOf(next));
    const said = page.currentRound().dropped.filter((line) => /was left out/.test(line));
    assert.equal(said.length, lost, said.join("\n"));
  }

  async checkPlan() {
    const meant = meantStops(this.sheet, this.route, this.file.layout);
    assert.deepEqual(await ui.plannedStops(), meant, page.state.error?.text);
  }

  async checkEveryPlan() {
    for (const sheet of this.file.sheets) {
      await this.chooseSheet(sheet);
      for (const route of [this.route, ...this.file.routes, ""]) {
        await this.chooseRoute(route);
        await this.checkPlan();
      }
    }
  }
}

const ACTIONS = [
  ...["chooseRoute", "chooseRoute", "chooseSheet", "tick", "tick", "tick", "changeQuantity"],
  ...["addStop", "editAndUndo", "saveAndOpen", "download", "openNextWeek"],
];

test("after any actions, every plan has the stops that the user meant", async () => {
  for (const seed of [...Array.from({ length: SEEDS }, (_, at) => at + 1), ...FOUND_A_FAULT]) {
    const [user, done] = [new User(seed), []];
    try {
      await user.start();
      while (done.length < ACTIONS_A_RUN) {
        done.push(user.rng.pick(ACTIONS));
        await user[done.at(-1)]();
        await user.checkPlan();
      }
      await user.checkEveryPlan();
    } catch (error) {
      const { settings, edits } = page.currentRound();
      const facts = JSON.stringify({ seed, done, settings, edits, file: user.file });
      throw new Error(`${error.message}\n${error.actual}\n${error.expected}\n${facts}`, {
        cause: error,
      });
    }
  }
});
