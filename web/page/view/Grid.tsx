// A page of the table's rows, in which each cell is a field.

import { Component, type DOMAttributes, type JSX, type TargetedMouseEvent } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { commit, editsOfSheet, letters, paste, spareRow, useRow } from "../editing";
import { pressKey } from "../keys";
import { isListed } from "../round";
import { ROWS_A_PAGE, rowAfter, shownRows } from "../rows";
import { state as latest, type Place, type State, update } from "../state";
import type { GridRow, Role, Table } from "../types";
import { Pager } from "./fields";

export const ROLE_WORDS: Record<Role, string> = {
  position: "position",
  quantity: "quantity",
  name: "name",
  pickup: "pick-up",
  due: "due time",
  stop_time: "stop time",
  kept: "kept trip",
};

interface CellView {
  letter: string;
  text: string;
  classes: string;
  /** Whether it has the stop's name, and stays in sight beside the kept trips. */
  isName: boolean;
  fault?: string;
}

/** All that one row shows. */
interface RowView {
  number: number;
  read?: GridRow;
  isHeader: boolean;
  isUsed: boolean;
  isFlashed: boolean;
  cells: CellView[];
  remark: string;
  isFault: boolean;
  /** The column that the Tab key enters the table at, if it is in this row. */
  entry?: number;
}

const fieldAt = ({ row, column }: Place): HTMLInputElement | null =>
  document.querySelector(`#rows [data-place="${row} ${column}"]`);

export function Grid({ state, table }: { state: State; table: Table }): JSX.Element {
  const { cursor, firstRow, moves, flashedRow } = state;
  const round = state.history.now;
  const last = Math.max(spareRow(), cursor.row);
  const numbers = shownRows(firstRow, table.hidden).filter((row, index) => row <= last || !index);
  const roles = Object.entries(table.roles) as [Role, string | null][];
  const roleOf = (letter: string): Role | undefined =>
    roles.find(([, used]) => used === letter)?.[0];
  const edits = new Map(editsOfSheet().map((edit) => [`${edit.row} ${edit.column}`, edit.text]));
  const entry = numbers.includes(cursor.row) ? cursor : { row: numbers[0], column: 1 };

  const rowView = (number: number): RowView => {
    const read = table.rows.find((row) => row.number === number);
    const faults = table.faults.filter((fault) => fault.row === number);
    const cell = (letter: string, index: number): CellView => {
      const edit = edits.get(`${number} ${index + 1}`);
      const draft = number === cursor.row && index + 1 === cursor.column ? state.draft : undefined;
      const classes = `${edit === undefined ? "" : "edited"} ${roleOf(letter) ? "used" : ""}`;
      const isName = letter === table.roles.name && !!table.roles.kept;
      const fault = faults.find((it) => (it.column ?? letter) === letter)?.text;
      return { letter, text: draft ?? edit ?? read?.cells[index] ?? "", classes, fault, isName };
    };
    const remark = faults[0]?.brief ?? read?.skipped ?? "";
    return {
      number,
      read,
      cells: letters().map(cell),
      isFault: faults.length > 0,
      isHeader: table.header_rows.includes(number),
      // A tick shows at once, before the table has been read again.
      isUsed:
        !isListed(round, "skip_rows", number) &&
        (!read?.skipped || read.is_unticked || isListed(round, "keep_rows", number)),
      isFlashed: number === flashedRow,
      remark: remark.charAt(0).toUpperCase() + remark.slice(1),
      entry: number === entry.row ? entry.column : undefined,
    };
  };

  useLayoutEffect(() => {
    if (moves === focusedMoves) return;
    focusedMoves = moves;
    const field = fieldAt(cursor)?.disabled ? fieldAt({ ...cursor, column: 1 }) : fieldAt(cursor);
    field?.focus();
    if (field?.type === "text") field.select();
  });
  useLayoutEffect(() => {
    if (flashedRow) document.querySelector("#rows .flashed")?.scrollIntoView({ block: "nearest" });
  }, [flashedRow, state.history]);

  const turn = (pages: number) => (): void =>
    update({ firstRow: rowAfter(firstRow, pages * ROWS_A_PAGE, table.hidden) });
  const hasLater = (numbers.at(-1) ?? last) < last;
  return (
    <>
      <div id="rows">
        <table aria-labelledby="reading-title" aria-describedby="keys">
          <thead>
            <tr>
              <th scope="col">Row</th>
              {letters().map((letter) => {
                const role = roleOf(letter);
                return (
                  <th scope="col" key={letter}>
                    {letter} {role && <mark>{ROLE_WORDS[role]}</mark>}
                  </th>
                );
              })}
            </tr>
          </thead>
          {numbers.map((number) => (
            <Row key={number} view={rowView(number)} />
          ))}
        </table>
      </div>
      {(firstRow > 1 || hasLater) && (
        <Pager
          ids={["earlier-rows", "row-page", "later-rows"]}
          text={`Rows ${numbers[0]} to ${numbers.at(-1)} of ${last}`}
          onEarlier={firstRow > 1 ? turn(-1) : undefined}
          onLater={hasLater ? turn(1) : undefined}
        />
      )}
    </>
  );
}

/** The moves of the cursor that the focus has followed. */
let focusedMoves = 0;

/** What every field of the table does. */
function handlers(place: Place): DOMAttributes<HTMLInputElement> {
  const isAtCursor = (): boolean =>
    latest.cursor.row === place.row && latest.cursor.column === place.column;
  return {
    onFocus: () => {
      if (isAtCursor()) return;
      commit();
      update({ cursor: place, tabsFrom: undefined });
    },
    onBlur: () => isAtCursor() && commit(),
    onKeyDown: (event) =>
      pressKey(event, () => update({ draft: undefined })) && event.preventDefault(),
  };
}

/** As in a spreadsheet, a first click chooses a cell, and a second one goes into its text. */
function chooseCell(event: TargetedMouseEvent<HTMLInputElement>): void {
  const field = event.currentTarget;
  if (field === document.activeElement) return;
  event.preventDefault();
  field.focus();
  field.select();
}

class Row extends Component<{ view: RowView }> {
  /** Most changes leave most rows as they are. */
  override shouldComponentUpdate({ view }: { view: RowView }): boolean {
    return JSON.stringify(view) !== JSON.stringify(this.props.view);
  }

  /** A chosen cell whose text comes late, or is undone, stays chosen as a whole. */
  override componentDidUpdate({ view }: { view: RowView }): void {
    const { cursor, draft } = latest;
    const [before, now] = [view, this.props.view].map(
      ({ cells }) => cells[cursor.column - 1]?.text,
    );
    const field = view.number === cursor.row && before !== now ? fieldAt(cursor) : null;
    if (draft === undefined && field === document.activeElement) field?.select();
  }

  render({ view }: { view: RowView }): JSX.Element {
    const { number, read, isHeader, cells, entry } = view;
    const field = (column: number) => ({
      "data-place": `${number} ${column}`,
      tabIndex: column === entry ? 0 : -1,
      ...handlers({ row: number, column }),
    });
    return (
      <tbody
        class={`${isHeader ? "header" : read?.skipped ? "skipped" : ""} ${view.isFlashed ? "flashed" : ""}`}
      >
        <tr>
          <th scope="row">
            <label class="tick">
              <input
                {...field(0)}
                type="checkbox"
                aria-label={`Use row ${number}`}
                disabled={!read || isHeader}
                checked={!!read && !isHeader && view.isUsed}
                onChange={({ currentTarget }) => read && useRow(read, currentTarget.checked)}
              />
              <span>{number}</span>
            </label>
          </th>
          {cells.map(({ letter, text, classes, fault, isName }, index) => (
            <td key={letter} class={isName ? "name" : undefined}>
              <input
                {...field(index + 1)}
                type="text"
                enterKeyHint="next"
                autocomplete="off"
                class={classes}
                value={text}
                style={{ "--letters": String(text.length) }}
                aria-label={`${letter}${number}`}
                title={fault}
                aria-invalid={fault ? "true" : undefined}
                onMouseDown={chooseCell}
                onInput={({ currentTarget }) => update({ draft: currentTarget.value })}
                onPaste={(event) =>
                  paste(event.clipboardData?.getData("text/plain") ?? "") && event.preventDefault()
                }
              />
            </td>
          ))}
        </tr>
        {view.remark && (
          <tr>
            <td class={view.isFault ? "remark fault" : "remark"} colSpan={cells.length + 1}>
              <p>{view.remark}</p>
            </td>
          </tr>
        )}
      </tbody>
    );
  }
}
