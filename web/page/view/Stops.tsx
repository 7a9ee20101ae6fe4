// The table of stops, and the settings for reading it.

import type { JSX } from "preact";
import { moveTo, spareRow, step } from "../editing";
import { downloadTable } from "../exports";
import type { Round } from "../round";
import { list } from "../settings";
import { changeRound, changeSettings, type State, shownSheet } from "../state";
import type { FileKind, MenuItem, Role, Table } from "../types";
import { Button } from "./Button";
import { Folded, Menu, menuItems, TextField } from "./fields";
import { Grid, ROLE_WORDS } from "./Grid";
import { Remark } from "./Remark";

/** The columns of times are never detected. They are chosen with the hours. */
const DETECTED_ROLES: Role[] = ["position", "quantity", "name", "pickup"];
const GAPS: Record<string, string> = {
  none: "From the start",
  previous: "From the row before",
  next: "To the row after",
};
const MARKS = menuItems({ "": "Automatic", point: "Point, as in 2.5", comma: "Comma, as in 2,5" });
const ENCODINGS = [
  "",
  "utf-8",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "shift_jis",
  "gbk",
  "euc-kr",
];
const KINDS = menuItems({ automatic: "Automatic", table: "A table of stops", task: "A task file" });
const TASK = "A task file: N, K and L, and then the positions. It has its own ring and capacity.";

export function Stops({ state }: { state: State }): JSX.Element {
  const { now: round, past, future } = state.history;
  const table = state.input?.table;
  return (
    <section class="card" id="reading" aria-labelledby="reading-title">
      <div class="title-bar">
        <h2 id="reading-title">
          Stops in <span id="file">{round.source.name}</span>
        </h2>
        <div class="buttons">
          <Button
            id="undo"
            aria-keyshortcuts="Control+Z"
            aria-disabled={!past.length}
            onClick={() => step("undo")}
          >
            Undo
          </Button>
          <Button
            id="redo"
            aria-keyshortcuts="Control+Y"
            aria-disabled={!future.length}
            onClick={() => step("redo")}
          >
            Redo
          </Button>
        </div>
      </div>
      {table && <Grid state={state} table={table} />}
      {table && (
        <div class="buttons">
          <Button
            id="add-stop"
            onClick={() => moveTo({ row: spareRow(), column: firstFreeColumn(table) })}
          >
            Add a stop
          </Button>
          <Button id="download-table" onClick={downloadTable}>
            Download the table
          </Button>
          <small id="keys">Type in any cell. Escape and then Tab leaves the table.</small>
        </div>
      )}
      <p id="summary">{table ? table.summary : state.input && !state.input.error && TASK}</p>
      <ul id="notes">
        {table?.notes.map((note) => (
          <li key={note.text} class="message">
            <Remark message={note} />
          </li>
        ))}
      </ul>
      {table && <Columns round={round} table={table} />}
      <Folded id="more" title="More options">
        {table && <Filters round={round} />}
        <TextField name="units" label="Units" hint="km, crates" />
        {table && <Menu name="decimal" label="Decimal mark" items={MARKS} />}
        {table && (
          <Menu
            name="encoding"
            label="Encoding"
            items={ENCODINGS.map((value) => ({ value, label: value || "Automatic" }))}
          />
        )}
        <Menu
          name="kind"
          label="Kind of file"
          items={KINDS}
          value={round.kind}
          onChoose={(kind) => changeRound({ ...round, kind: kind as FileKind })}
        />
      </Folded>
    </section>
  );
}

/** The first column that a filter does not fill in. */
function firstFreeColumn({ filters }: Table): number {
  let column = 1;
  while (filters.some(([filtered]) => filtered === column)) column++;
  return column;
}

function Columns({ round, table }: { round: Round; table: Table }): JSX.Element {
  /** A menu whose first item leaves the choice to the reader, and says what that `found`. */
  const menu = (name: string, label: string, found: string, items: MenuItem[]): JSX.Element => {
    const automatic = {
      value: "",
      label: name in round.settings ? "Automatic" : `${found} (found)`,
    };
    return <Menu key={name} name={name} label={label} items={[automatic, ...items]} />;
  };
  const columnMenu = (role: Role): JSX.Element => {
    const found = table.columns.find(
      (column) => column.value.replace("=", "") === table.roles[role],
    );
    const none = role === "position" ? [] : [{ value: "none", label: "None" }];
    return menu(`${role}_column`, `Column of the ${ROLE_WORDS[role]}`, found?.label ?? "None", [
      ...none,
      ...table.columns,
    ]);
  };
  const headers = table.rows.map(({ number, cells }) => ({
    value: String(number),
    label: `Row ${number}: ${cells.filter(Boolean).join(", ").slice(0, 30)}`,
  }));
  const header = table.header_rows.length ? `Row ${table.header_rows.join(", ")}` : "None";
  return (
    <Folded id="columns" title="Columns and header">
      {table.sheets.length > 1 && (
        <Menu
          name="sheet"
          label="Sheet"
          value={shownSheet()}
          items={table.sheets.map((value) => ({ value, label: value }))}
        />
      )}
      {menu("header", "Header", header, [{ value: "none", label: "None" }, ...headers])}
      {DETECTED_ROLES.map(columnMenu)}
      {menu("gaps", "Distances are", GAPS[table.gaps ?? "none"] ?? "", menuItems(GAPS))}
    </Folded>
  );
}

/** A field for each filter, and an empty one for another. */
function Filters({ round }: { round: Round }): JSX.Element {
  const filters = [...list(round.settings, "where"), ""];
  const retype = (index: number, text: string): void =>
    changeSettings({ where: filters.with(index, text).filter(Boolean) }, "where");
  const field = (filter: string, index: number): JSX.Element => (
    <label>
      {index ? "And with" : "Keep only rows with"}
      <input
        type="text"
        name="where"
        value={filter}
        placeholder="Route=North"
        onInput={({ currentTarget }) => retype(index, currentTarget.value)}
      />
    </label>
  );
  return <>{filters.map(field)}</>;
}
