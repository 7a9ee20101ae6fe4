// A page of the trip sheet.

import type { JSX } from "preact";
import { keepTrips } from "../keeping";
import { list } from "../settings";
import { changeSettings, type State, update } from "../state";
import type { Plan, Step, Table, Trip } from "../types";
import { Button } from "./Button";
import { Pager, TextField } from "./fields";

const MOST_COLUMNS_OFFERED = 40;
const WHAT_KEEPING_DOES =
  "This writes each stop's trip into the table, so that later changes leave it there. Stops that are split stay free.";
const WHY_NOT =
  "These trips cannot be kept. That takes stops that are not split, at most 5,000 in all, and a carrier who returns.";

export function Trips({ state, plan }: { state: State; plan: Plan }): JSX.Element {
  const table = state.input?.table;
  const turn = (pages: number) => (): void => update({ tripPage: plan.page + pages });
  return (
    <section class="card" aria-labelledby="trips-title">
      <h2 id="trips-title">
        Trips <small>Choose one to light it up.</small>
      </h2>
      <div class="fields">
        <TextField name="title" label="Title" hint="Monday's round" />
        {table && (
          <ShownColumns table={table} shown={list(state.history.now.settings, "show_column")} />
        )}
      </div>
      {table && <KeptTrips table={table} canKeep={plan.can_keep} />}
      <ol id="trips">
        {plan.trips.map((trip, index) => (
          <TripItem
            vehicle={trip.vehicle !== plan.trips[index - 1]?.vehicle ? trip.vehicle : null}
            key={trip.index}
            trip={trip}
            isLit={trip.index === state.litTrip}
          />
        ))}
      </ol>
      {plan.pages > 1 && (
        <Pager
          ids={["earlier", "page", "later"]}
          text={`Page ${plan.page + 1} of ${plan.pages}`}
          onEarlier={plan.page > 0 ? turn(-1) : undefined}
          onLater={plan.page + 1 < plan.pages ? turn(1) : undefined}
        />
      )}
    </section>
  );
}

function KeptTrips({ table, canKeep }: { table: Table; canKeep: boolean }): JSX.Element {
  const letter = table.roles.kept;
  const howToMove = `Column ${letter} of the table has each stop's trip. Change a cell to move that stop, or empty it to leave the stop free.`;
  return (
    <div id="keeping" class="buttons">
      {canKeep && (
        <Button id="keep" onClick={keepTrips}>
          Keep these trips
        </Button>
      )}
      <span role="status">{letter ? howToMove : canKeep ? WHAT_KEEPING_DOES : WHY_NOT}</span>
    </div>
  );
}

function ShownColumns({
  table,
  shown,
}: {
  table: Table;
  shown: readonly string[];
}): JSX.Element | null {
  const used = Object.values(table.roles);
  const unused = table.columns.filter((column) => !used.includes(column.value.replace("=", "")));
  if (!unused.length) return null;
  const toggle = (value: string): void =>
    changeSettings({
      show_column: shown.includes(value) ? shown.filter((it) => it !== value) : [...shown, value],
    });
  return (
    <fieldset id="shown-columns" class="wide">
      <legend>Show with each stop</legend>
      {unused.slice(0, MOST_COLUMNS_OFFERED).map(({ value, label }) => (
        <label key={value} class="tick">
          <input
            type="checkbox"
            name="show_column"
            checked={shown.includes(value)}
            onChange={() => toggle(value)}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}

function TripItem({
  trip,
  vehicle,
  isLit,
}: {
  vehicle: string | null;
  trip: Trip;
  isLit: boolean;
}): JSX.Element {
  const title = (
    <span>
      <b>{trip.heading}</b> <small>{trip.details}</small>
      {trip.times && <small>{trip.times}</small>}
      {trip.breach && <small class="late">{trip.breach}</small>}
    </span>
  );
  const light = (): void => {
    update({ litTrip: isLit ? null : trip.index });
    document.getElementById("picture")?.scrollIntoView({ block: "nearest" });
  };
  return (
    <>
      {vehicle && (
        <li class="vehicle">
          <b>{vehicle}</b>
        </li>
      )}
      <li style={{ "--trip": trip.colour ?? "#1f2328" }}>
        {trip.index === null ? (
          title
        ) : (
          <Button aria-pressed={isLit} onClick={light}>
            {title}
          </Button>
        )}
        <table>
          <tbody>{trip.steps.map(stepRow)}</tbody>
        </table>
      </li>
    </>
  );
}

function stepRow(step: Step): JSX.Element {
  const { name, shown, action, place, arrivals, due, is_late, other_trips } = step;
  const small = (text: string): JSX.Element | false => !!text && <small>{text}</small>;
  return (
    <tr>
      {(name || shown.length > 0) && (
        <th scope="row">
          {name}
          {shown.map(small)}
        </th>
      )}
      <td>
        {action}
        {due && <small class={is_late ? "late" : ""}>{due}</small>}
        {small(other_trips)}
      </td>
      <td>
        {place}
        {small(arrivals ?? "")}
      </td>
    </tr>
  );
}
