// An error, a doubt or a note, with a button for each answer.

import type { JSX } from "preact";
import { goTo } from "../editing";
import { changesOf } from "../round";
import { changeSettings } from "../state";
import type { Message } from "../types";
import { Button } from "./Button";

export function Remark({ message, lead }: { message: Message; lead?: string }): JSX.Element {
  const { text, row, column, answers = [] } = message;
  return (
    <>
      <p>
        {lead && <b>{lead}</b>}
        {text}
      </p>
      <div class="buttons">
        {answers.map((answer) => (
          <Button key={answer.label} onClick={() => changeSettings(changesOf(answer))}>
            {answer.label}
          </Button>
        ))}
        {row && (
          <Button key="go" onClick={() => goTo(row, column)}>
            {column ? `Go to cell ${column}${row}` : `Go to row ${row}`}
          </Button>
        )}
      </div>
    </>
  );
}
