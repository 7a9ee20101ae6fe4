// The hints for each subtask. None is in the page before it is asked for.

import type { VNode } from "preact";
import { useState } from "preact/hooks";

const HINTS: [title: string, hints: string[]][] = [
  [
    "Subtask 1: one box at a time",
    [
      "With one box in hand, does the order of the teams matter?",
      "Each team needs a trip of its own, and there are two ways to reach it.",
      "Add up 2 × min(p[i], L − p[i]). With 1,000 teams, does that fit in 32 bits?",
    ],
  ],
  [
    "Subtask 2: all boxes at once",
    [
      "You never need to reload. Which stretch of the ring could you leave out?",
      "Either you go once round, or you never cross the gap between two neighbouring teams.",
      "Leaving out the gap after team i costs 2 × p[i] + 2 × (L − p[i + 1]). Try each gap, also the two beside sector 0, and compare with L.",
    ],
  ],
  [
    "Subtask 3: ten teams",
    [
      "A trip's time depends only on which teams it serves. Subtask 2 tells you that time.",
      "Ten teams make only 1,024 sets. For each set, find the least time: choose the teams of its last trip, and look up the rest.",
      "Keep this slow solution. It is easy to get right, so it can check your quicker ones.",
    ],
  ],
  [
    "Subtask 4: a thousand teams",
    [
      "Look at the best trips for a few rings above. Does a trip ever need to skip a team between two of its own?",
      "Each trip can serve teams that are neighbours in p. So you are cutting p into pieces of at most K.",
      "Let best[i] be the least time for the first i teams, and try each size for the last piece. Teams a to b cost min(L, 2 × p[b], 2 × (L − p[a])).",
    ],
  ],
  [
    "Subtask 5: a million teams",
    [
      "Trying every size takes N × K steps, which is too many. If all teams were on one side, what size would you choose?",
      "Someone must walk to the farthest team. The next farthest cost that trip nothing more.",
      "Setting out clockwise, the first i teams cost up[i] = up[max(0, i − K)] + min(L, 2 × p[i − 1]). Mind that K may be above N.",
    ],
  ],
  [
    "Subtask 6: ten million teams",
    [
      "Some first teams are served clockwise, and all the others counterclockwise. You do not know how many.",
      "Make a second array, down, in the same way from the other end. Each possible split then takes one addition.",
      "The answer is the least up[i] + down[N − i], for i from 0 to N. Use 64 bits, and keep arrays this large off the stack.",
    ],
  ],
];

function Ladder({ title, hints }: { title: string; hints: string[] }): VNode {
  const [shown, setShown] = useState(0);
  const isAtTheEnd = shown === hints.length;
  return (
    <div class="hints">
      <h3>{title}</h3>
      <ol aria-live="polite">
        {hints.slice(0, shown).map((hint) => (
          <li key={hint}>{hint}</li>
        ))}
      </ol>
      <button type="button" onClick={() => setShown(isAtTheEnd ? 0 : shown + 1)}>
        {isAtTheEnd ? "Hide these hints" : `Show hint ${shown + 1} of ${hints.length}`}
      </button>
    </div>
  );
}

export function Hints(): VNode {
  return (
    <>
      {HINTS.map(([title, hints]) => (
        <Ladder key={title} title={title} hints={hints} />
      ))}
    </>
  );
}
