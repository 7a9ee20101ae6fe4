// The whole page, as it follows from the state.

import type { JSX, TargetedEvent } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { save } from "../exports";
import { cancel, isSearching } from "../refresh";
import { EXAMPLES, openCells, openExample, openFile, openNewTable } from "../sources";
import { type State, update } from "../state";
import { Button } from "./Button";
import { Carrier } from "./Carrier";
import { Result } from "./Result";
import { Stops } from "./Stops";
import { Terminal } from "./Terminal";
import { Trips } from "./Trips";
import { WhatIfs } from "./WhatIfs";

export function App({ state }: { state: State }): JSX.Element {
  const { plan, isSlow, progress } = state;
  return (
    <>
      <Header />
      <main class={isSlow && isSearching() ? "outdated" : ""}>
        <div id="top">
          <Result state={state} />
          <div id="work">
            <Carrier state={state} />
            <Stops state={state} />
            {plan && <Trips state={state} plan={plan} />}
          </div>
        </div>
        {plan && <WhatIfs state={state} />}
        {plan && <Terminal command={plan.command} source={state.history.now.source} />}
        <div id="alert" class="message error" role="alert">
          {state.alert}
        </div>
        {isSlow && (
          <div id="busy" class="buttons" role="status">
            {isSearching() ? "Searching…" : "Working…"}
            {progress !== undefined && <progress value={progress} aria-label="The search so far" />}
            {isSearching() && (
              <Button id="cancel" onClick={cancel}>
                Cancel
              </Button>
            )}
          </div>
        )}
        {state.pasted !== undefined && <PasteDialog text={state.pasted} />}
      </main>
    </>
  );
}

function Header(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const pick = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void => {
    const file = currentTarget.files?.[0];
    if (file) openFile(file);
    currentTarget.value = "";
  };
  return (
    <header>
      <div>
        <h1>ringroute</h1>
        <p>The shortest delivery trips on a loop or a line. Your file stays on this device.</p>
      </div>
      <div class="buttons">
        <Button id="pick" class="primary" onClick={() => picker.current?.click()}>
          Open a file
        </Button>
        <Button id="paste" onClick={() => update({ pasted: "" })}>
          Paste cells
        </Button>
        <Button id="new" onClick={openNewTable}>
          New table
        </Button>
        <Button
          id="save"
          title="One file with this page, the table and all settings"
          onClick={save}
        >
          Save
        </Button>
        <input type="file" id="picker" ref={picker} onChange={pick} hidden />
      </div>
      <p class="examples">
        Or drop a spreadsheet or a saved round anywhere. Examples:
        {EXAMPLES.map((example) => (
          <Button key={example.id} id={example.id} onClick={() => openExample(example)}>
            {example.label}
          </Button>
        ))}
      </p>
    </header>
  );
}

function PasteDialog({ text }: { text: string }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = (): void => {
    dialog.current?.close();
    update({ pasted: undefined });
  };
  const use = (): void => {
    close();
    if (text.trim()) openCells(text);
  };
  return (
    <dialog id="dialog" aria-label="Paste cells" ref={dialog} onCancel={close}>
      <label>
        Copy the cells in your spreadsheet, with their headings, and paste them here.
        <textarea
          id="cells"
          rows={10}
          spellcheck={false}
          value={text}
          placeholder={"Stop\tPosition\tCrates\nMill Lane\t2.5\t4\nHospital\t6.8\t12"}
          onInput={({ currentTarget }) => update({ pasted: currentTarget.value })}
        />
      </label>
      <div class="buttons">
        <Button id="use" class="primary" onClick={use}>
          Use these cells
        </Button>
        <Button id="close" onClick={close}>
          Close
        </Button>
      </div>
    </dialog>
  );
}
