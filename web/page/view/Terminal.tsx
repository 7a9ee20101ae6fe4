// The command that gives the same plan, and the file that it needs.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { download } from "../download";
import { downloadTable, save } from "../exports";
import type { Source } from "../round";
import type { Plan } from "../types";
import { Button } from "./Button";

const COPY = "Copy the command";

export function Terminal({
  command,
  source,
}: {
  command: Plan["command"];
  source: Source;
}): JSX.Element {
  const [label, setLabel] = useState(COPY);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(command.line);
      setLabel("Copied");
    } catch {
      getSelection()?.selectAllChildren(document.getElementById("command") as Node);
      setLabel("Selected: now copy it");
    }
    setTimeout(() => setLabel(COPY), 2500);
  };
  const needed = command.edited_file ?? (source.origin === "file" ? null : source.name);
  const downloadNeeded = (): void => {
    if (needed === source.name) download(source.bytes, source.name);
    else if (needed?.endsWith(".html")) save();
    else downloadTable();
  };
  return (
    <section class="card" id="terminal" aria-labelledby="terminal-title">
      <h2 id="terminal-title">The same plan in a terminal</h2>
      <div class="buttons">
        <code id="command">{command.line}</code>
        <Button id="copy" onClick={copy}>
          {label}
        </Button>
      </div>
      {needed && (
        <p id="needed" class="buttons">
          <span>
            It needs the file <b>{needed}</b>, which has this table as it is here.
          </span>
          <Button id="download-needed" onClick={downloadNeeded}>
            Download that file
          </Button>
        </p>
      )}
    </section>
  );
}
