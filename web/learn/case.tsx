// A case that breaks a solution: its input, its picture and its right answer.

import type { VNode } from "preact";
import { type Input, type Solved, textOf } from "./engine";
import { Ring, TripList } from "./ring";

interface Props {
  solved: Solved;
  /** What was answered, as a sentence. */
  wrong?: string;
  onOpen(input: Input): void;
}

export function Case({ solved, wrong, onOpen }: Props): VNode {
  return (
    <div class="pair case">
      <Ring input={solved} trips={solved.trips} />
      <div class="stack">
        <pre>{textOf(solved)}</pre>
        <p>
          {wrong} The right answer is <b>{solved.total}</b>.
        </p>
        <TripList trips={solved.trips} />
        <div>
          <button type="button" onClick={() => onOpen(solved)}>
            Play with this case
          </button>
        </div>
      </div>
    </div>
  );
}
