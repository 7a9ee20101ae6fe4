// Ties the page together: any change to the round brings the rest up to date.

import { view } from "./calls";
import * as controls from "./controls";
import { byId } from "./dom";
import * as engine from "./engine";
import * as exports from "./exports";
import * as grid from "./grid";
import * as history from "./history";
import * as paper from "./paper";
import * as plan from "./plan";
import * as sources from "./sources";
import { update } from "./update";

let last = history.current();

history.onChange(() => {
  const round = history.current();
  if (round.source !== last.source) grid.reset();
  else if (round.edits !== last.edits) grid.draw();
  last = round;
  view.page = 0;
  byId("undo").ariaDisabled = String(!history.canUndo());
  byId("redo").ariaDisabled = String(!history.canRedo());
  controls.show(round);
  update();
});

byId("undo").onclick = history.undo;
byId("redo").onclick = history.redo;
byId("cancel").onclick = engine.cancel;
document.onkeydown = (event) => {
  const key = event.key.toLowerCase();
  const isUndoOrRedo = (event.ctrlKey || event.metaKey) && (key === "z" || key === "y");
  // Text that is not yet in the round is the browser's to undo.
  if (!isUndoOrRedo || grid.isTyping() || byId<HTMLDialogElement>("dialog").open) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? history.redo : history.undo)();
};
window.onbeforeunload = (event) => {
  if (history.hasUnsavedEdits() || grid.isTyping()) event.preventDefault();
};
let width = innerWidth;
window.onresize = () => {
  if (width !== innerWidth) update();
  width = innerWidth;
};

exports.listen();
controls.listen();
grid.listen(update);
plan.listen(update);
paper.listen();
sources.listen();
sources.openFirst();
