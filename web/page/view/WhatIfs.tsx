// What another capacity or depot would give. A point is adopted by a click, or from a menu.

import type { JSX, TargetedMouseEvent } from "preact";
import { adoptDepot, adoptFleet, changeSettings, currentRound, type State } from "../state";
import type { Chart } from "../types";
import { Button } from "./Button";
import { Menu, Picture } from "./fields";

const TITLES: Record<Chart["setting"], string> = {
  capacity: "Another capacity",
  depot: "Another depot",
  vehicles: "More or fewer vehicles",
};
/** In pixels: a click that is farther than this from every point adopts none. */
const REACH = 40;

export function WhatIfs({ state }: { state: State }): JSX.Element {
  // A task file has its own capacity.
  const isFixed = (chart: Chart): boolean => chart.setting === "capacity" && !state.input?.table;
  const isOutdated = state.charted !== state.history.now;
  return (
    <section class="card" id="what-if" aria-labelledby="what-if-title">
      <h2 id="what-if-title">
        What if <small>{isOutdated ? "Working these out…" : "Click a point to adopt it."}</small>
      </h2>
      <div class="charts">
        {state.charts?.map((chart) => (
          <WhatIf
            key={chart.setting}
            chart={chart}
            isFixed={isFixed(chart)}
            isOutdated={isOutdated}
          />
        ))}
      </div>
    </section>
  );
}

/** The value of the point that is nearest to a click. */
function nearestPoint({
  currentTarget,
  clientX,
  clientY,
}: TargetedMouseEvent<HTMLElement>): string | undefined {
  let nearest: { value?: string; distance: number } = { distance: REACH };
  for (const point of currentTarget.querySelectorAll<SVGElement>("[data-value]")) {
    const { x, y, width, height } = point.getBoundingClientRect();
    const distance = Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
    if (distance < nearest.distance) nearest = { value: point.dataset.value, distance };
  }
  return nearest.value;
}

interface WhatIfProperties {
  chart: Chart;
  isFixed: boolean;
  /** It is of an earlier plan. It keeps its room and the focus, but shows and adopts nothing. */
  isOutdated: boolean;
}

function WhatIf({ chart, isFixed, isOutdated }: WhatIfProperties): JSX.Element {
  const { setting, picture, verdict, best } = chart;
  const points = isOutdated ? [] : chart.points;
  const adopt = (value?: string): void => {
    if (!value || isFixed || isOutdated) return;
    if (setting === "depot") adoptDepot(value);
    else if (setting === "vehicles") adoptFleet(value);
    else changeSettings({ [setting]: value });
  };
  const click = (event: TargetedMouseEvent<HTMLElement>): void => {
    const at = nearestPoint(event);
    adopt(points.find((point) => point.at === at)?.value ?? at);
  };
  return (
    <div
      id={`by-${setting}`}
      class={`${isFixed ? "fixed" : ""} ${isOutdated ? "outdated-chart" : ""}`}
    >
      <h3>{TITLES[setting]}</h3>
      {picture ? (
        <Picture svg={picture} onClick={click} />
      ) : (
        <p>Not drawn for this many stops with these settings.</p>
      )}
      <div class="buttons">
        {verdict && <span>{verdict}</span>}
        {setting === "vehicles" &&
          currentRound().settings.shift &&
          !currentRound().settings.days && <span>Adopting a number clears the shift.</span>}
        {best && !isOutdated && <Button onClick={() => adopt(best)}>Adopt it</Button>}
      </div>
      {picture && !isFixed && (
        <Menu
          name={`adopt-${setting}`}
          label="Or adopt one from the list"
          value=""
          items={[{ value: "", label: "Choose…" }, ...points]}
          onChoose={adopt}
        />
      )}
    </div>
  );
}
