// One member: its cells, its checks and advice, and its diagrams or its PDF.
import { showCells } from "./cells.js";
import { figure } from "./figures.js";
import { badge, bar, code, complain, complainOf, make, one } from "./parts.js";
import { ask, fileAddress } from "./server.js";
import { edit, onJob, session, undo } from "./session.js";
import { word } from "./words.js";

const view = { index: null, shown: "figures", request: 0 };

function section(title, items, className = "") {
  if (items.length === 0) return [];
  const lines = items.map((item) => make("li", {}, ...[item].flat()));
  return [make("h3", {}, word(title)), make("ul", { className }, ...lines)];
}

const placed = ({ cell, message }) => [code(cell), " ", message];

const checkLine = (check) => [make("span", {}, check.name, make("small", {}, check.figures)), bar(check)];

function adviceLine({ description, canApply }, advice) {
  const onclick = async () => {
    await edit({ member: view.index, advice }).catch(complainOf);
    one("#sheet-facts").focus();
  };
  return [make("span", {}, description), canApply ? make("button", { onclick }, word("apply")) : null];
}

function showFacts(member) {
  one("#sheet-facts").replaceChildren(
    ...section("scope", member.row.scope ? [member.row.scope] : []),
    ...section("problems", member.problems.map(placed)),
    ...section("failures", member.failures),
    ...section("open", member.open.map(placed), "amber"),
    ...section("advice", member.advice.map(adviceLine), "advice"),
    ...section("checks", member.checks.map(checkLine), "checks"),
    ...section("conditions", member.conditions),
    ...section("notChecked", member.notChecked, "quiet"));
}

function showView(name) {
  view.shown = name;
  for (const button of one("#views").children) button.ariaPressed = button.value === name;
  one("#sheet-figures").hidden = name !== "figures";
  one("#sheet-pdf").hidden = name !== "pdf";
}

// An edited member has no sheet until it is printed. A browser without a viewer would download the file.
function showPdf({ sheet, row }) {
  const address = sheet && fileAddress(session.id, sheet);
  const isViewed = Boolean(sheet) && navigator.pdfViewerEnabled;
  one("#sheet-link").hidden = !sheet;
  one("#sheet-link").href = address ?? "";
  one("#views").hidden = !isViewed;
  const frame = isViewed ? [make("iframe", { src: `${address}#navpanes=0&view=FitH`, title: row.mark })] : [];
  one("#sheet-pdf").replaceChildren(...frame);
  showView(isViewed ? view.shown : "figures");
}

// The diagrams take another calculation, so the verdict does not wait for them.
async function showFigures(path) {
  const request = ++view.request;
  one("#sheet-figures").ariaBusy = true;
  const figures = await ask(`${path}/figures`).catch((error) => complainOf(error) ?? []);
  if (request !== view.request) return;
  one("#sheet-figures").ariaBusy = false;
  const none = make("p", { className: "quiet" }, word("noFigures"));
  one("#sheet-figures").replaceChildren(...(figures.length > 0 ? figures.map(figure) : [none]));
}

async function show() {
  const path = `jobs/${session.id}/members/${view.index}`;
  const member = await ask(path);
  const { mark, status, verdict, isAsking } = member.row;
  one("#sheet-mark").replaceChildren(make("span", {}, mark), badge(status, verdict));
  one("#sheet-design").hidden = !isAsking;
  one("#sheet-undo").hidden = session.job.edits === 0;
  showCells(view.index, member);
  showFacts(member);
  showPdf(member);
  showFigures(path);
}

export async function openSheet(index) {
  view.index = index;
  one("#cells").replaceChildren();
  one("#sheet-figures").replaceChildren();
  await show();
  one("#sheet").showModal();
  complain("");
}

onJob((job) => {
  if (!one("#sheet").open) return null;
  return view.index < job.members.length ? show() : one("#sheet").close();
});

for (const button of one("#views").children) button.onclick = () => showView(button.value);
one("#sheet-undo").onclick = () => undo().then(() => one("#sheet-undo").hidden && one("#close").focus(), complainOf);
one("#close").onclick = () => one("#sheet").close();
one("#sheet").onmousedown = ({ target }) => {
  if (target === one("#sheet")) target.close();
};
// An edit redraws the table, and with it the button that the focus would return to.
one("#sheet").onclose = () => one(`#members [data-index="${view.index}"]`)?.focus();
