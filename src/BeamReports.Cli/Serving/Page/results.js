// A finished job: the verdict, the downloads, the edits, the problems and what changed.
import { showMembers } from "./members.js";
import { areChosen } from "./options.js";
import { badge, cell, code, complain, complainOf, fillTable, make, one } from "./parts.js";
import { fileAddress } from "./server.js";
import { onJob, session, undo } from "./session.js";
import { openSheet } from "./sheet.js";
import { word } from "./words.js";

const download = (href, text, kind = "") => make("a", { href, download: "", className: `button ${kind}` }, text);

function changeLine({ subject, old, new: now }) {
  return make("li", {}, `${subject}: `, make("del", {}, old ?? "—"), " → ", make("ins", {}, now ?? "—"));
}

const changeList = (changes) => make("ul", {}, ...changes.map(changeLine));

function downloads(id, job) {
  const number = (i) => (job.volumes.length > 1 ? i + 1 : "");
  const volume = (path, i) => {
    const formats = { PDF: path, ...(job.options.docx ? { Word: path.replace(/pdf$/, "docx") } : {}) };
    const label = (format) => `${word("volume")} ${number(i)} (${format})`;
    return Object.entries(formats).map(([format, file]) => download(fileAddress(id, file), label(format)));
  };
  return [
    download(`jobs/${id}/zip`, word("zip"), "primary"),
    ...job.volumes.flatMap(volume),
    download(fileAddress(id, "results.xlsx"), word("table")),
    ...(job.isRewritten ? [download(`jobs/${id}/workbook`, word("workbook"))] : []),
  ];
}

// The printed files are of the workbook as it was, so they are not offered beside edited results.
function showSummary(job) {
  one("#summary").className = `card ${job.headline.kind}`;
  one("#name").textContent = job.name;
  one("#headline").textContent = job.headline.words;
  one("#tally").textContent = job.tally;
  const hasFiles = job.members.length > 0 && job.edits === 0;
  one("#downloads").replaceChildren(...(hasFiles ? downloads(session.id, job) : []));
}

function showEdits(job) {
  const isEdited = job.edits > 0;
  one("#edited").hidden = !isEdited && (areChosen(job.options) || job.members.length === 0);
  one("#edited-text").textContent = isEdited ? word("edited").replace("#", job.edits) : word("otherOptions");
  one("#undo").hidden = one("#edited-workbook").hidden = !isEdited;
  one("#edited-workbook").href = `jobs/${session.id}/workbook`;
  const asking = job.members.filter((member) => member.isAsking).length;
  one("#asking").hidden = asking === 0;
  one("#asking-text").textContent = word("asking").replace("#", asking);
}

function showProblems({ problems }) {
  one("#problems").hidden = problems.length === 0;
  fillTable(one("#problems tbody"), problems, ({ cell: place, mark, status, kind, message }) =>
    make("tr", {}, cell(code(place)), cell(mark), cell(badge(status, kind)), cell(message)));
}

function showDesigned({ designed }) {
  one("#designed").hidden = designed.length === 0;
  fillTable(one("#designed tbody"), designed, ({ mark, isSolved, words }) =>
    make("tr", {}, cell(make("b", {}, mark)), cell(isSolved ? null : badge("fail", word("unsolved")), " ", words)));
}

function showChanges({ changes }) {
  one("#changes").hidden = !changes;
  if (!changes) return;
  const general = changes.general.length > 0 ? [{ mark: "", inputs: changes.general, results: [] }] : [];
  const rows = [...general, ...changes.members];
  one("#changes-tally").textContent = changes.tally;
  one("#changes .scroll").hidden = rows.length === 0;
  fillTable(one("#changes tbody"), rows, ({ mark, kind, inputs, results }) => {
    const member = cell(make("b", {}, mark), make("small", {}, kind));
    return make("tr", {}, member, cell(changeList(inputs)), cell(changeList(results)));
  });
}

onJob((job) => {
  complain("");
  showSummary(job);
  showEdits(job);
  showProblems(job);
  showDesigned(job);
  showChanges(job);
  showMembers(job.members, (index) => openSheet(index).catch(complainOf));
});

one("#options").onchange = () => session.job && showEdits(session.job);
one("#undo").onclick = () => undo().then(() => session.job.edits === 0 && one("#headline").focus(), complainOf);
