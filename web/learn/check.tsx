// "Check my program": a file to run anywhere, and the results for what it prints.

import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { download } from "../page/download";
import { Case } from "./case";
import { check, type Input, source, type Verdict } from "./engine";
import { counted } from "./trips";

const LANGUAGES = { cpp: "C++", python: "Python", java: "Java", pascal: "Pascal" };

interface Props {
  onOpen(input: Input): void;
}

function Results({ verdict, onOpen }: Props & { verdict: Verdict }): VNode {
  const { unusable, subtasks, answer, mistake, other_lines: otherLines } = verdict;
  return (
    <>
      {unusable && <p class="message error">{unusable}</p>}
      <ul class="results">
        {subtasks.map(([number, passed, all]) => (
          <li key={number} class={passed === all ? "passed" : "failed"}>
            Subtask {number}:{" "}
            {passed === all ? `all ${all} right` : `${all - passed} of ${all} wrong`}
          </li>
        ))}
      </ul>
      {otherLines > 0 && !unusable && (
        <p class="aside">
          Passed over: {counted(otherLines, "line")} that the check did not print. In a contest,
          your function must print nothing.
        </p>
      )}
      {!unusable && !verdict.case && (
        <p class="message prompt">
          Every answer is right. These cases are small, so they say nothing of speed or memory.
        </p>
      )}
      {mistake && (
        <p class="message warning">
          <b>Likely mistake</b> {mistake}
        </p>
      )}
      {verdict.case && (
        <Case
          solved={verdict.case}
          wrong={
            answer === null
              ? ""
              : `This is the smallest failing case. Your program answers ${answer}.`
          }
          onOpen={onOpen}
        />
      )}
    </>
  );
}

export function Check({ onOpen }: Props): VNode {
  const [language, setLanguage] = useState("cpp");
  const [output, setOutput] = useState("");
  const [name, text] = useMemo(() => source(language), [language]);
  const verdict = useMemo(() => (output.trim() ? check(output) : null), [output]);
  return (
    <>
      <p>
        Get one file with 300 small cases, and put your <code>delivery</code> where it says. Run it
        in any editor, on your computer or online, and paste all that it prints below.
      </p>
      <div class="buttons">
        <select
          aria-label="Language"
          name="language"
          value={language}
          onChange={(event) => setLanguage(event.currentTarget.value)}
        >
          {Object.entries(LANGUAGES).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
        <button type="button" id="download" class="primary" onClick={() => download(text, name)}>
          Download {name}
        </button>
      </div>
      <label>
        Or copy it from here
        <textarea
          name="source"
          rows={4}
          readOnly
          value={text}
          onFocus={(event) => event.currentTarget.select()}
        />
      </label>
      <label>
        What it printed
        <textarea
          name="output"
          rows={4}
          spellcheck={false}
          value={output}
          onInput={(event) => setOutput(event.currentTarget.value)}
        />
      </label>
      <div id="verdict" class="stack" aria-live="polite">
        {verdict && <Results verdict={verdict} onOpen={onOpen} />}
      </div>
      <p class="aside">
        Your function is called many times, so it should reset any global variable that it uses.
        This checks only that the answers are right. Speed and memory need a judge with large tests,
        such as <code>ringroute judge</code>.
      </p>
    </>
  );
}
