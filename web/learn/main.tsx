// The lesson, section by section. The student's ring is the one state that they share.

import { render, type VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Check } from "./check";
import { type Input, solve, startEngine } from "./engine";
import { Hints } from "./hints";
import { Ideas } from "./ideas";
import { Play } from "./play";
import { Solutions, Spoiler, WrongIdeas } from "./spoilers";
import { Task } from "./task";

/** On this ring, each idea makes a difference. */
const FIRST_RING: Input = { capacity: 3, length: 24, teams: [2, 4, 7, 10, 11, 14, 18, 21, 22] };

function Lesson(): VNode {
  const [input, setInput] = useState(FIRST_RING);
  const solved = useMemo(() => solve(input), [input]);
  const open = (input: Input): void => {
    setInput(input);
    document.getElementById("play")?.focus();
  };
  const sections: [id: string, title: string, content: VNode][] = [
    ["task", "The task", <Task />],
    ["play", "Play", <Play input={input} solved={solved} onChange={setInput} />],
    ["hints", "Hints", <Hints />],
    ["check", "Check my program", <Check onOpen={open} />],
    [
      "why",
      "Why it works",
      <Spoiler title="Show the method. This gives the answer away.">
        <Ideas solved={solved} />
      </Spoiler>,
    ],
    [
      "wrong",
      "Wrong ideas",
      <Spoiler title="Show the tempting ideas that fail. These give much away.">
        <WrongIdeas onOpen={open} />
      </Spoiler>,
    ],
    ["solutions", "Solutions", <Solutions />],
  ];
  return (
    <>
      <header>
        <h1>Boxes with Souvenirs</h1>
        <p>
          A task from the International Olympiad in Informatics 2015. You need loops and arrays.
        </p>
        <nav class="buttons">
          {sections.map(([id, title]) => (
            <a key={id} href={`#${id}`}>
              {title}
            </a>
          ))}
        </nav>
      </header>
      <main>
        {sections.map(([id, title, content]) => (
          <section key={id} id={id} class="card stack" tabIndex={-1}>
            <h2>{title}</h2>
            {content}
          </section>
        ))}
      </main>
    </>
  );
}

startEngine().then(() => {
  const app = document.getElementById("app") ?? document.body;
  app.replaceChildren();
  render(<Lesson />, app);
});
