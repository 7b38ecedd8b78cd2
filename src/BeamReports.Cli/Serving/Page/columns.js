// How each column was read, and the dialog that corrects it by rewriting its header.
import { badge, cell, code, complainOf, fillTable, make, one } from "./parts.js";
import { edit, onJob, session } from "./session.js";
import { word } from "./words.js";

const note = "#";
const tones = { guessed: "warning", unread: "fail", skipped: "skipped" };
const view = { job: null, column: null };

// A unit after a comma or in brackets must outlive the name: without it the numbers would mean something else.
const unitOf = (header) => header.match(/(,[^,]*|\s*[([][^([]*[)\]])$/)?.[0] ?? "";

function propose() {
  const name = one("#correction-column").value;
  const written = view.column.written.replace(/^#\s*/, "");
  const headers = { "": view.column.written, [note]: `${note} ${written}` };
  one("#correction-header").value = headers[name] ?? name + unitOf(written);
}

function correct(column) {
  view.column = column;
  one("#correction-title").textContent = `${column.cell}: ${column.written}`;
  one("#correction-reading").textContent = column.reading;
  one("#correction-column").replaceChildren(
    new Option(word("asNow"), ""),
    new Option(word("asNote"), note),
    ...session.job.names[column.sheetKind].map((name) => new Option(name, name)));
  propose();
  one("#correction").showModal();
}

function row(column) {
  const mark = tones[column.state] && badge(tones[column.state], word(column.state));
  const button = make("button", { className: "link", onclick: () => correct(column) }, word("correct"));
  button.dataset.cell = column.cell;
  button.ariaLabel = `${word("correct")}: ${column.written}`;
  return make("tr", {}, cell(code(column.cell)), cell(column.written), cell(mark, " ", column.reading), cell(button));
}

onJob(({ columns }) => {
  const doubtful = columns.filter((column) => column.state === "guessed" || column.state === "unread");
  one("#columns").hidden = columns.length === 0;
  one("#columns-tally").textContent = word("columnsTally").replace("#", columns.length).replace("#", doubtful.length);
  if (view.job !== session.id) one("#columns").open = doubtful.length > 0;
  view.job = session.id;
  fillTable(one("#columns tbody"), [...doubtful, ...columns.filter((column) => !doubtful.includes(column))], row);
});

one("#correction-column").onchange = propose;
one("#correction-cancel").onclick = () => one("#correction").close();
one("#correction form").onsubmit = async (event) => {
  event.preventDefault();
  one("#correction").close();
  const { cell: header, written } = view.column;
  const { value } = one("#correction-header");
  if (value === written) return;
  await edit({ header, value }).catch(complainOf);
  const buttons = [...document.querySelectorAll("#columns button")];
  (buttons.find((button) => button.dataset.cell === header) ?? one("#headline")).focus();
};
