// The settings of the route and the carrier.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Changes } from "../round";
import { adoptDepot, changeSettings, currentRound, type State } from "../state";
import type { Table } from "../types";
import { Folded, Menu, menuItems, Switch, TextField } from "./fields";

const EFFORTS = [
  { value: "", label: "About a second" },
  ...["10", "100", "1000"].map((value) => ({ value, label: `${value} times as long` })),
];
const OTHER_DEPOT = "other";
const SIGNS_OF_A_DAY = [
  "speed",
  "vehicles",
  "shift",
  "days",
  "spur",
  "current_column",
  "due_column",
  "stop_time_column",
];

export function Carrier({ state }: { state: State }): JSX.Element {
  const { settings } = state.history.now;
  const isTask = !!state.input && !state.input.table;
  const isRing = isTask || !settings.line;
  const columnMenu = (name: string, label: string): JSX.Element | null =>
    state.input?.table ? (
      <Menu
        name={name}
        label={label}
        items={[{ value: "", label: "No column" }, ...state.input.table.columns]}
      />
    ) : null;
  return (
    <section class="card" aria-labelledby="route-title">
      <h2 id="route-title">Route and carrier</h2>
      <div class="fields">
        {!isTask && (
          <fieldset class="wide">
            <legend>The stops lie on</legend>
            <label class="tick">
              <input
                type="radio"
                name="road"
                value="ring"
                checked={isRing}
                onChange={() => changeSettings({ line: false })}
              />{" "}
              A ring
            </label>
            <label class="tick">
              <input
                type="radio"
                name="road"
                value="line"
                checked={!isRing}
                onChange={() => changeSettings({ line: true, one_way: false })}
              />{" "}
              A line
            </label>
          </fieldset>
        )}
        {!isTask && isRing && <TextField name="length" label="Length of the ring" isNumber />}
        {!isTask && <TextField name="capacity" label="Capacity" isNumber />}
        <Depot state={state} />
        <div class="ticks wide">
          {isRing && <Switch name="one_way" label="One way round" />}
          <Switch name="no_return" label="No return" />
          <Switch name="whole_orders" label="Keep each order whole" />
        </div>
        {state.input?.table && <KeptColumn table={state.input.table} />}
        {state.input?.needs_search && <Menu name="effort" label="Search for" items={EFFORTS} />}
      </div>
      <Folded
        id="day"
        title="Hours and vehicles"
        isInUse={SIGNS_OF_A_DAY.some((name) => name in settings)}
      >
        <TextField name="speed" label="Speed" hint="30km/h" />
        <TextField name="load_time" label="Time to load" hint="15min" />
        <TextField name="stop_time" label="Time at each stop" hint="5min" />
        <TextField name="unit_time" label="Time for each unit" hint="20s" />
        <TextField name="unload_time" label="Time to unload" hint="10min" />
        {columnMenu("stop_time_column", "Stops' own times are in")}
        {columnMenu("due_column", "Due times are in")}
        <TextField
          name="start"
          label="Start of the day"
          hint={settings.due_column ? "07:30, or latest" : "07:30"}
        />
        <TextField name="longest_trip" label="Longest trip" hint="4h" />
        <TextField name="shift" label="Longest shift" hint="8h" />
        <TextField
          name="vehicles"
          label="Vehicles"
          hint={settings.start === "latest" ? "1" : "As few as fit"}
          isNumber
        />
        <div class="ticks wide">
          <Switch name="days" label="Work for as many days as it takes" />
        </div>
        <TextField name="spur" label="Depot off the route by" hint="1.5km" />
        {columnMenu("current_column", "Today's trips are in")}
        {settings.current_column && (
          <TextField
            name="current_depot"
            label="Today's depot"
            hint={state.plan?.current_depot ?? "A position or a stop"}
          />
        )}
      </Folded>
    </section>
  );
}

/** A tag in a heading may choose the column, and only "none" overrides that. */
function KeptColumn({ table }: { table: Table }): JSX.Element {
  const used = table.columns.find((it) => it.value.replace("=", "") === table.roles.kept);
  return (
    <Menu
      name="keep_column"
      label="Trips to keep are in"
      items={[{ value: "none", label: "No column" }, ...table.columns]}
      value={String(currentRound().settings.keep_column ?? used?.value ?? "none")}
    />
  );
}

function Depot({ state }: { state: State }): JSX.Element {
  const depot = String(state.history.now.settings.depot ?? "");
  const [isTyping, setTyping] = useState(false);
  const stops = new Map(state.input?.depots.map((item) => [item.value, item]));
  const items = [
    ...menuItems({ "": "At 0", best: "The best stop" }),
    ...stops.values(),
    { value: OTHER_DEPOT, label: "At a position…" },
  ];
  const isOther = isTyping || !items.some((item) => item.value === depot);
  // While today's depot has no field, one that was kept by an adoption gives way to the user's choice.
  const forgotten: Changes = state.history.now.settings.current_column ? {} : { current_depot: "" };
  const choose = (value: string): void => {
    setTyping(value === OTHER_DEPOT);
    if (value === "best") adoptDepot(value);
    else if (value !== OTHER_DEPOT) changeSettings({ depot: value, ...forgotten });
  };
  return (
    <>
      <Menu
        name="depot-menu"
        id="depot-menu"
        label="Depot"
        items={items}
        value={isOther ? OTHER_DEPOT : depot}
        onChoose={choose}
      />
      {isOther && <TextField name="depot" label="Depot's position" hint="0" />}
    </>
  );
}
