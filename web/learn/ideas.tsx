// Why the method works: one idea to a figure, each drawn on the student's own input.

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Solved } from "./engine";
import { Figure } from "./ring";
import { columns, counted, halves, inLoads, prefixCosts, sum, tripsFor, tripTo } from "./trips";

interface Props {
  solved: Solved;
}

function Neighbours({ solved }: Props): VNode {
  const { teams, capacity, length } = solved;
  const count = Math.ceil(teams.length / capacity);
  const dealt = Array.from({ length: count }, (_, trip) =>
    teams.filter((_, at) => at % count === trip),
  );
  const plan = (loads: number[][]) => loads.map((load) => tripTo(load, length));
  return (
    <>
      <h3>1. A trip takes neighbours</h3>
      <p>
        A trip that turns back costs twice its farthest team's distance, whoever else it serves.
        Suppose two trips on one side are tangled: the longer one serves a team that is nearer than
        one of the shorter trip's. Swap those two teams. The longer trip passes both anyway, and the
        shorter one goes no farther than before. Swap until nothing is tangled, and each trip serves
        a run of neighbours.
      </p>
      <div class="pair">
        <Figure input={solved} trips={plan(dealt)} caption="Teams dealt out in turn" />
        <Figure input={solved} trips={solved.trips} caption="The best runs of neighbours" />
      </div>
    </>
  );
}

function FarthestFirst({ solved }: Props): VNode {
  const sides = halves(solved);
  const nearestFirst = sides.map((side) => side.toReversed());
  return (
    <>
      <h3>2. Farthest first</h3>
      <p>
        Leave laps aside for now, and cut the ring at the dotted line. Some trip must reach the
        farthest team of a half, so let it take the K farthest: they cost it nothing more. Then do
        the same with the rest. The load that is not full goes to the nearest teams, where a trip is
        cheap.
      </p>
      <div class="pair">
        <Figure input={solved} trips={tripsFor(nearestFirst, solved)} caption="Nearest first" />
        <Figure input={solved} trips={tripsFor(sides, solved)} caption="Farthest first" />
      </div>
      <p class="aside">The two agree if each half has only full loads, or just one load.</p>
    </>
  );
}

function Slider(props: {
  label: string;
  value: number;
  least: number;
  most: number;
  onInput(value: number): void;
}): VNode {
  return (
    <label>
      {props.label}
      <input
        type="range"
        min={props.least}
        max={props.most}
        value={props.value}
        onInput={(event) => props.onInput(+event.currentTarget.value)}
      />
    </label>
  );
}

function OneLap({ solved }: Props): VNode {
  const [near, far] = halves(solved);
  const load = Math.min(solved.capacity, solved.teams.length);
  const [least, most] = [Math.max(0, load - near.length), Math.min(load, far.length)];
  const [chosen, choose] = useState(0);
  const fromFar = Math.max(least, Math.min(most, chosen));
  const teams = [...near.slice(0, load - fromFar), ...far.slice(0, fromFar)];
  const others = tripsFor([near.slice(load - fromFar), far.slice(fromFar)], solved);
  const trips = [{ way: "lap", teams, seconds: solved.length } as const, ...others];
  return (
    <>
      <h3>3. One full lap is enough</h3>
      <p>
        A lap costs L whatever it carries, so it should take the K teams that are hardest to reach:
        the farthest of each half. Two laps are never needed. If K of their teams are in one half, a
        trip that turns back can take those, and one lap the rest. If not, each half gets one trip
        that turns back. Such a trip never costs more than L, so nothing is lost.
      </p>
      <p>
        All that is left to choose is whether there is a lap, and how it shares its load between the
        halves. The best total here is {solved.total}. Can you find it?
      </p>
      <Slider
        label={`The lap takes ${counted(fromFar, "team")} from the left half`}
        value={fromFar}
        least={least}
        most={most}
        onInput={choose}
      />
      <div class="pair">
        <Figure input={solved} trips={tripsFor([near, far], solved)} caption="No lap" />
        <Figure input={solved} trips={trips} caption="One lap" />
      </div>
    </>
  );
}

/** Rows of numbers under their headings, with one column marked. */
function Numbers(props: {
  name: string;
  rows: [string, (string | number)[]][];
  marked: number;
}): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
    <section class="scrolls" tabIndex={0} aria-label={props.name}>
      <table class="numbers">
        <tbody>
          {props.rows.map(([heading, cells]) => (
            <tr key={heading}>
              <th scope="row">{heading}</th>
              {cells.map((cell, at) => (
                <td key={at} class={at === props.marked ? "marked" : ""}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function TwoArrays({ solved }: Props): VNode {
  const { teams, length, capacity } = solved;
  const up = prefixCosts(teams, solved);
  const down = prefixCosts(
    teams.map((sector) => length - sector).toReversed(),
    solved,
  ).toReversed();
  const totals = up.map((cost, at) => cost + (down[at] ?? 0));
  const [chosen, choose] = useState<number | null>(null);
  const split = Math.min(teams.length, chosen ?? totals.indexOf(Math.min(...totals)));
  const setOut = (side: number[], way: "clockwise" | "counterclockwise") =>
    inLoads(side, capacity).map((load) => {
      const reach = way === "clockwise" ? Math.max(...load) : length - Math.min(...load);
      return {
        way: 2 * reach > length ? ("lap" as const) : way,
        teams: load,
        seconds: Math.min(length, 2 * reach),
      };
    });
  const trips = [
    ...setOut(teams.slice(0, split).toReversed(), "clockwise"),
    ...setOut(teams.slice(split), "counterclockwise"),
  ];
  return (
    <>
      <h3>4. Two arrays</h3>
      <p>
        Here is a way to try every choice without thinking about the lap. Let <code>up[i]</code> be
        the least time for the first i teams if you always set out clockwise. The farthest K of them
        make one trip, which turns back or goes on round, whichever is quicker. The rest is a
        smaller case that you have solved already:
      </p>
      <pre>up[i] = up[max(0, i - K)] + min(L, 2 * p[i - 1])</pre>
      <p>
        <code>down[i]</code> is the same for the last i teams, setting out the other way. The answer
        is the least <code>up[i] + down[N - i]</code>. That is three loops over the teams, and it
        earns all 100 points.
      </p>
      <Numbers
        name="The two arrays"
        marked={split}
        rows={[
          ["i", up.map((_, at) => at)],
          ["up[i]", up],
          ["down[N − i]", down],
          ["Sum", totals],
        ]}
      />
      <Slider
        label={`Serve the first ${counted(split, "team")} clockwise`}
        value={split}
        least={0}
        most={teams.length}
        onInput={choose}
      />
      <Figure input={solved} trips={trips} caption={`The split at i = ${split}`} />
    </>
  );
}

function ColumnSums({ solved }: Props): VNode {
  const table = columns(solved);
  const sums = table.map((column) => sum(column.flat()));
  const [home, least] = [sums[0] ?? 0, Math.min(...sums)];
  const withALap = solved.length + 2 * least;
  return (
    <>
      <h3>5. Column sums</h3>
      <p>
        You can do without the arrays. Say the lap takes c teams from the left half and K − c from
        the right. On each side, the other trips then turn at every K-th team after those. So write
        each half's distances from sector 0, farthest first, into K columns. Both start in column 0.
        The left half runs on to columns 1, 2, …, and the right half runs backward, to K − 1, K − 2,
        …. Column c then holds just the distances at which the trips turn.
      </p>
      <Numbers
        name="The columns"
        marked={withALap < 2 * home ? sums.indexOf(least) : 0}
        rows={[
          ["Column", sums.map((_, at) => at)],
          ["Right half", table.map(([near]) => near.join(" + "))],
          ["Left half", table.map(([, far]) => far.join(" + "))],
          ["Sum", sums],
        ]}
      />
      <p id="by-columns">
        With no lap the trips turn at column 0: 2 × {home} = {2 * home}. With a lap, take the least
        column: {solved.length} + 2 × {least} = {withALap}. The answer is the smaller,{" "}
        <b>{Math.min(2 * home, withALap)}</b>. That is one loop, and K numbers of memory.
        {solved.capacity > solved.teams.length &&
          " A K above N is no better than N, so N columns do."}
      </p>
    </>
  );
}

export function Ideas({ solved }: Props): VNode {
  return (
    <>
      <p>
        Every figure here shows your own ring. <a href="#play">Change it</a>, and they all follow.
      </p>
      <Neighbours solved={solved} />
      <FarthestFirst solved={solved} />
      <OneLap solved={solved} />
      <TwoArrays solved={solved} />
      <ColumnSums solved={solved} />
    </>
  );
}
