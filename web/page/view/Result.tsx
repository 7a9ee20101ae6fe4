// The total and the picture, and beside them all that could change the total.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { downloadPlan, printPlan } from "../exports";
import { isSearching } from "../refresh";
import { changesOf, type Round } from "../round";
import { changeRound, changeSettings, type State, update } from "../state";
import type { Plan, Table, Want } from "../types";
import { Button } from "./Button";
import { Menu, Picture } from "./fields";
import { Remark } from "./Remark";

const DOWNLOADS: [Want, string][] = [
  ["html", "Report"],
  ["csv", "CSV"],
  ["json", "JSON"],
  ["svg", "SVG"],
];
/** More routes than this make a menu. */
const MOST_ROUTE_BUTTONS = 8;

export function Result({ state }: { state: State }): JSX.Element {
  const { plan, error } = state;
  const table = state.input?.table;
  const warnings = (table?.warnings ?? []).filter(
    (it) => !(table?.routes?.chosen === null && it.rule === table.routes.doubt),
  );
  const doubts = [...warnings, ...(plan?.warnings ?? [])];
  const faults = table?.fault_count ?? 0;

  // A card that is taller than the window scrolls until its end shows, and then stays.
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const element = card.current as HTMLElement;
    const place = (): void =>
      element.style.setProperty("top", `min(8px, 100vh - ${element.offsetHeight + 8}px)`);
    new ResizeObserver(place).observe(element);
  }, []);

  return (
    <section class="card" id="plan" aria-labelledby="headline" ref={card}>
      <div id="result">
        <div aria-live="polite">
          <p id="title">{plan?.title}</p>
          <h2 id="headline" tabIndex={-1}>
            {plan?.headline ?? (isSearching() && state.isSlow ? "Searching…" : "No plan yet")}
          </h2>
          {table?.left_out && <p id="left-out">{table.left_out}</p>}
          <ul id="doubts">
            {doubts.map((doubt) => (
              <li
                key={doubt.rule ? `${doubt.rule} ${doubt.row}` : doubt.text}
                class="message warning"
              >
                <Remark message={doubt} lead="Warning: " />
              </li>
            ))}
          </ul>
          {table?.routes && <Routes table={table} routes={table.routes} />}
          <div id="findings">
            {plan?.findings.map((line) => (
              <p key={line}>{line}</p>
            ))}
          </div>
          <p id="setting">{plan?.setting}</p>
        </div>
        {!!plan?.days.length && (
          <details id="days">
            <summary>Each day's stretch</summary>
            {plan.days.map((line) => (
              <p key={line}>{line}</p>
            ))}
          </details>
        )}
        <div id="error" role="alert" class={error?.is_prompt ? "message prompt" : "message error"}>
          {error && <Remark message={error} />}
          {error && faults > 1 && (
            <p>{faults} places need mending. They are marked in the table.</p>
          )}
        </div>
        <Carried round={state.history.now} />
        <ClearedShift round={state.history.now} />
        {plan && (
          <div id="downloads" class="buttons">
            <Button id="print" class="primary" onClick={printPlan}>
              Print
            </Button>
            <span>Download:</span>
            {DOWNLOADS.map(([format, label]) => (
              <Button key={format} value={format} onClick={() => downloadPlan(format)}>
                {label}
              </Button>
            ))}
          </div>
        )}
        {plan && <TripPicture plan={plan} lit={state.litTrip} />}
      </div>
    </section>
  );
}

function Routes({
  table,
  routes,
}: {
  table: Table;
  routes: NonNullable<Table["routes"]>;
}): JSX.Element {
  const { heading, answers, chosen } = routes;
  // Once one is chosen, such a warning is about another column, and has buttons of its own.
  const warning = table.warnings.find((it) => it.rule === routes.doubt && chosen === null);
  const choose = (index: number): void => {
    const answer = answers[index];
    if (answer) changeSettings(changesOf(answer));
  };
  const items = answers.map(({ label }, index) => ({ value: String(index), label }));
  return (
    <div id="routes" class={warning ? "message warning" : ""}>
      {warning && (
        <p>
          <b>Warning: </b>
          {warning.text}
        </p>
      )}
      {answers.length > MOST_ROUTE_BUTTONS ? (
        <Menu
          name="route"
          label={heading}
          items={items}
          value={String(chosen ?? "")}
          onChoose={(index) => index && choose(Number(index))}
        />
      ) : (
        <div class="buttons">
          {heading}:
          {answers.map(({ label }, index) => (
            <Button key={label} aria-pressed={index === chosen} onClick={() => choose(index)}>
              {label}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

function ClearedShift({ round }: { round: Round }): JSX.Element | null {
  const shift = round.clearedShift;
  if (!shift) return null;
  return (
    <div id="cleared-shift" class="message warning" role="status">
      <p>
        The shift of {shift} is cleared: this plan is for the vehicles that you adopted, however
        long their day is.
      </p>
      <div class="buttons">
        <Button onClick={() => changeRound({ ...round, clearedShift: undefined })}>
          Understood
        </Button>
        <Button onClick={() => changeSettings({ shift })}>Keep the shift too</Button>
      </div>
    </div>
  );
}

/** What an earlier file has left to this one, or could not. */
function Carried({ round }: { round: Round }): JSX.Element | null {
  const { inherited, settings, dropped } = round;
  const settled = { ...round, inherited: undefined, dropped: undefined };
  if (dropped?.length) {
    return (
      <div id="dropped" class="message warning">
        <p>The file has changed. {dropped.join(" ")}</p>
        <div class="buttons">
          <Button onClick={() => changeRound(settled)}>Understood</Button>
        </div>
      </div>
    );
  }
  if (!inherited?.unconfirmed.length) return null;
  const words = (names: readonly string[]): string => names.join(", ").replaceAll("_", " ");
  const rest = Object.keys(inherited.settings).filter((name) => !(name in settings));
  const keepAll = (): void =>
    changeRound({ ...settled, settings: { ...inherited.settings, ...settings } });
  return (
    <div id="inherited" class="message warning">
      <p>
        Kept from {inherited.name}: {words(inherited.unconfirmed)}.
        {rest.length > 0 && ` Not kept: ${words(rest)}.`}
      </p>
      <div class="buttons">
        <Button onClick={() => changeRound(settled)}>That is right</Button>
        {rest.length > 0 && <Button onClick={keepAll}>Keep the rest too</Button>}
      </div>
    </div>
  );
}

/** The picture, in which one trip and the names of its stops may be `lit`. */
function TripPicture({ plan, lit }: { plan: Plan; lit: number | null }): JSX.Element {
  useLayoutEffect(() => {
    const stops = new Set(plan.trips.find((trip) => trip.index === lit)?.stops);
    for (const part of document.querySelectorAll<SVGElement>(
      "#picture :is([data-first], [data-stop])",
    )) {
      // An arc may stand for several trips.
      const { first, last, stop } = part.dataset;
      const isLit =
        lit !== null &&
        (stop ? stops.has(Number(stop)) : Number(first) <= lit && lit <= Number(last));
      part.classList.toggle("lit", isLit);
    }
  }, [plan, lit]);
  const light = ({ target }: Event): void => {
    const first = (target as Element).closest<SVGElement>("[data-first]")?.dataset.first;
    const litTrip = first === undefined || Number(first) === lit ? null : Number(first);
    const isListed = litTrip === null || plan.trips.some((trip) => trip.index === litTrip);
    update({ litTrip, wantedTrip: isListed ? undefined : litTrip });
  };
  return (
    <Picture
      id="picture"
      class={lit === null ? "" : "choosing"}
      svg={(plan.timeline ?? "") + plan.picture}
      onClick={light}
    />
  );
}
