// Measures the page: `node tests/speed.js`.

import { launch, open, pick, set, stops } from "./browser.js";

const browser = await launch();
const page = await open(browser);

/** The milliseconds until the plan is drawn and until the charts are too, and the longest for which the page was frozen. */
const timed = (change, value) =>
  page.evaluate(
    async ([change, value]) => {
      const picker = document.getElementById("picker");
      const capacity = document.querySelector("[name=capacity]");
      const files = new DataTransfer();
      files.items.add(new File([value], "a.csv"));
      const drawn = new Promise((resolve) => {
        const frame = () =>
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
        const headline = document.getElementById("headline");
        new MutationObserver(() => headline.textContent.startsWith("Total") && frame()).observe(
          document.getElementById("result"),
          { characterData: true, childList: true, subtree: true },
        );
      });
      const start = performance.now();
      if (change === "file") {
        picker.files = files.files;
        picker.dispatchEvent(new Event("change"));
      } else if (change === "cell") {
        const cell = document.querySelector("[aria-label=C2]");
        cell.focus();
        cell.value = value;
        cell.dispatchEvent(new Event("input", { bubbles: true }));
        cell.blur();
      } else {
        capacity.value = value;
        capacity.dispatchEvent(new Event("input", { bubbles: true }));
      }
      let [frozen, last] = [0, start];
      while (document.body.ariaBusy === "true") {
        await new Promise((resolve) => setTimeout(resolve));
        [frozen, last] = [Math.max(frozen, performance.now() - last), performance.now()];
      }
      await new Promise(requestAnimationFrame);
      return [(await drawn) - start, performance.now() - start, frozen];
    },
    [change, value],
  );

async function report(what, runs, change, value) {
  const times = [];
  for (let run = 0; run < runs; run++) times.push(await timed(change, value(run)));
  const sorted = (at) => times.map((time) => Math.round(time[at])).sort((a, b) => a - b);
  const cells = [sorted(0)[runs >> 1], sorted(0).at(-1), sorted(1)[runs >> 1], sorted(2).at(-1)];
  console.log(`| ${what} | ${cells.join(" | ")} |`);
}

console.log(
  "| ms | plan, median | plan, most | with charts | longest freeze |\n|---|---|---|---|---|",
);
page.on("dialog", (dialog) => dialog.accept());
await pick(page, "a.csv", stops(1000), { length: "100", capacity: "10" });
await report("A new capacity, 1,000 stops", 31, "capacity", (run) => `${11 + run}`);
await report("An edited cell, 1,000 stops", 31, "cell", (run) => `${2 + run}`);
await set(page, { one_way: true });
await report("A new capacity, one way", 31, "capacity", (run) => `${11 + run}`);
await report("A file of 100,000 rows", 7, "file", (run) => stops(100_000 + run));
await browser.close();
