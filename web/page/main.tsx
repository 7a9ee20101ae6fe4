// Starts the page, and handles the keys and events that belong to no part of it.

import { drawSoon, startDrawing } from "./draw";
import { step } from "./editing";
import { save } from "./exports";
import { listenForPrinting } from "./paper";
import { refresh } from "./refresh";
import { listenForFiles, openFirst } from "./sources";
import { currentRound, onChange, state, update } from "./state";

document.onkeydown = (event) => {
  const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
  // Text that is not yet in the round is the browser's to undo.
  const isTyping = state.draft !== undefined || state.pasted !== undefined;
  // The browser's own Save would keep the page and lose the round.
  if (key === "s") save();
  else if ((key === "z" || key === "y") && !isTyping)
    step(key === "y" || event.shiftKey ? "redo" : "undo");
  else return;
  event.preventDefault();
};
document.addEventListener("click", () => state.alert && update({ alert: undefined }), true);
window.onbeforeunload = (event) => {
  if (currentRound() !== state.saved || state.draft !== undefined) event.preventDefault();
};

startDrawing();
onChange(refresh);
onChange(drawSoon);
listenForFiles();
listenForPrinting();
openFirst();
