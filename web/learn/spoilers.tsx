// What gives the answer away: the wrong ideas with their cases, and the solutions.

import type { ComponentChildren, VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import python from "../../examples/solutions/plain.py";
import c from "../../examples/solutions/right.c";
import cpp from "../../examples/solutions/right.cpp";
import java from "../../examples/solutions/right.java";
import pascal from "../../examples/solutions/right.pas";
import rust from "../../examples/solutions/right.rs";
import { Case } from "./case";
import { type Input, mistakes } from "./engine";

const SOLUTIONS = {
  "C++": cpp,
  Python: python,
  Java: java,
  Pascal: pascal,
  Rust: rust,
  "C, by column sums": c,
};

/** Its content is not in the page until it is opened, so that no search finds it by chance. */
export function Spoiler(props: { title: string; children: ComponentChildren }): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{props.title}</summary>
      {isOpen && <div class="stack">{props.children}</div>}
    </details>
  );
}

export function WrongIdeas({ onOpen }: { onOpen(input: Input): void }): VNode {
  return (
    <>
      <p>
        Each of these describes a program, and shows the smallest case that we know to break it.
      </p>
      {useMemo(mistakes, []).map((mistake) => (
        <div key={mistake.key} class="mistake">
          <p>{mistake.words}</p>
          <Case solved={mistake.case} wrong={`It answers ${mistake.answer}.`} onOpen={onOpen} />
        </div>
      ))}
    </>
  );
}

/** The comments at the top of an example are for those who test the judge. */
const withoutHeading = (text: string): string => text.replace(/^((\/\/|# ).*\r?\n)+/, "");

export function Solutions(): VNode {
  return (
    <>
      {Object.entries(SOLUTIONS).map(([language, text]) => (
        <Spoiler key={language} title={language}>
          <pre>{withoutHeading(text)}</pre>
        </Spoiler>
      ))}
    </>
  );
}
