// How the sheets are printed.
import { one } from "./parts.js";

const boxes = ["frame", "brief", "docx"];

const isTicked = (name) => one(`#${name}`).checked;

export function chosenOptions() {
  const flags = { plain: !isTicked("frame"), brief: isTicked("brief"), docx: isTicked("docx") };
  const set = Object.keys(flags).filter((name) => flags[name]);
  return { sheets: one("#sheets").value, ...Object.fromEntries(set.map((name) => [name, ""])) };
}

export function showOptions(options) {
  one("#sheets").value = options.sheets;
  for (const name of boxes) one(`#${name}`).checked = options[name];
}

export const areChosen = (options) =>
  options.sheets === one("#sheets").value && boxes.every((name) => options[name] === isTicked(name));
