// Invented files of stops, in the shapes that people keep them in, and what each one means.

import { workbook } from "./workbook.js";

const NAMES = ["Mill", "Co-op", "School", "Dock"];
const ROUTES = { Route: ["North", "South", "East"], Day: ["Mon", "Tue", "Wed"] };
const GAP_HEADINGS = { none: "Km", previous: "Km from previous", next: "Km to next" };

export function random(seed) {
  let state = seed * 7919 + 1;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return Math.floor(state / 7) % count;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** Few names and few places, so that one stop is easily taken for another. */
export function newStop(rng, layout, route) {
  const name = layout.hasNumbers ? String(1 + rng.below(8)) : rng.pick(NAMES);
  const distance = layout.gaps === "none" ? 1 + rng.below(8) : 1 + rng.below(3);
  return { route, name, distance, quantity: 1 + rng.below(8), isOut: false };
}

export function newFile(rng, namesRoutesOnce) {
  const layout = {
    routeHeading: rng.pick(["Route", "Day", "Day", ""]),
    gaps: rng.pick(["none", "none", "previous", "next"]),
    hasNumbers: rng.below(4) === 0,
    hasSubtotals: rng.below(2) === 0,
    hasTotal: rng.below(2) === 0,
    hasNotes: false,
    isWorkbook: rng.below(3) === 0,
    namesRoutesOnce,
  };
  const routes = ROUTES[layout.routeHeading]?.slice(0, 2 + rng.below(2)) ?? [""];
  const sheet = (name) => {
    const stops = routes.flatMap((route) =>
      Array.from({ length: 3 + rng.below(2) }, () => newStop(rng, layout, route)),
    );
    const ordered = inOrder(stops, layout, routes);
    return isTooShort(ordered, layout, routes) ? sheet(name) : { name, stops: ordered };
  };
  return { layout, routes, sheets: (layout.isWorkbook ? ["Van A", "Van B"] : [""]).map(sheet) };
}

/** Names that stand in more than half of the rows are not filled down. */
const isTooShort = (stops, layout, routes) =>
  layout.namesRoutesOnce && stops.length < 2 * routes.length;

/** Route by route, with no stop twice. */
function inOrder(stops, layout, routes) {
  const key = (stop) => (layout.gaps === "none" ? stop.distance : 0);
  const sorted = stops.toSorted(
    (a, b) => routes.indexOf(a.route) - routes.indexOf(b.route) || key(a) - key(b),
  );
  const identities = sorted.map((stop) => identity(stop, sorted, layout));
  return sorted.filter((_, at) => identities.indexOf(identities[at]) === at);
}

/** Where `stop` lies if `stops` are one route. A stop that is left out moves no other. */
function position(stop, stops, { gaps }) {
  if (gaps === "none") return stop.distance;
  const passed = stops.slice(0, stops.indexOf(stop) + (gaps === "previous" ? 1 : 0));
  return passed.reduce((sum, { distance }) => sum + distance, 0);
}

export function identity(stop, stops, layout) {
  const itsRoute = stops.filter(({ route }) => route === stop.route);
  return `${stop.route}, ${stop.name} at ${position(stop, itsRoute, layout)}`;
}

/** The stops of one `route`, or of all if that is empty, in the form of `stopsOf`. */
export function meantStops({ stops }, route, layout) {
  const [chosen, sums] = [stops.filter((stop) => !route || stop.route === route), new Map()];
  for (const stop of chosen.filter(({ isOut }) => !isOut)) {
    const place = `${stop.name} at ${position(stop, chosen, layout)}`;
    sums.set(place, (sums.get(place) ?? 0) + stop.quantity);
  }
  return [...sums].map(([place, quantity]) => `${place}: ${quantity}`).sort();
}

/** Stops come and go, quantities change, and a column or a sheet may move. Nothing is left out. */
export function nextWeek(rng, { layout, routes, sheets }) {
  const changed = ({ name, stops }) => {
    const kept = stops.filter(() => rng.below(4) > 0);
    const added = routes.map((route) => newStop(rng, layout, route));
    const all = [...kept, ...added].map((stop) => ({
      ...stop,
      quantity: 1 + rng.below(8),
      isOut: false,
    }));
    const few = routes.flatMap((route) => all.filter((it) => it.route === route).slice(-5));
    const next = inOrder(few, layout, routes);
    return isTooShort(next, layout, routes) ? changed({ name, stops }) : { name, stops: next };
  };
  return {
    layout: { ...layout, hasNotes: rng.below(2) === 0 },
    routes,
    sheets: (rng.below(3) === 0 ? sheets.toReversed() : sheets).map(changed),
  };
}

/** The columns, in order. */
export function columnsOf({ routeHeading, hasNotes }) {
  return [hasNotes && "note", routeHeading && "route", "name", "distance", "quantity"].filter(
    Boolean,
  );
}

/** It gives each stop its `row` too. */
function rowsOf({ stops }, { layout, routes }) {
  const { routeHeading, gaps, hasSubtotals, hasTotal } = layout;
  const header = { note: "Tel", route: routeHeading, name: "Stop", distance: GAP_HEADINGS[gaps] };
  const rows = [{ ...header, quantity: "Crates" }];
  const sum = (some) => some.reduce((sum, { quantity }) => sum + quantity, 0);
  for (const route of routes) {
    const own = stops.filter((stop) => stop.route === route);
    const again = layout.namesRoutesOnce ? "" : route;
    for (const stop of own) {
      const note = `0${7000 + 37 * rows.length}`;
      stop.row = rows.push({ ...stop, route: stop === own[0] ? route : again, note });
    }
    if (hasSubtotals && route) rows.push({ route: again, name: "Total", quantity: sum(own) });
  }
  if (hasTotal) rows.push({ name: "Total", quantity: sum(stops) });
  return rows.map((row) => columnsOf(layout).map((column) => String(row[column] ?? "")));
}

export function bytesOf(file) {
  const tables = file.sheets.map((sheet) => [sheet.name, rowsOf(sheet, file)]);
  if (!file.layout.isWorkbook) return tables[0][1].map((cells) => `${cells.join(",")}\n`).join("");
  return workbook(Object.fromEntries(tables));
}
