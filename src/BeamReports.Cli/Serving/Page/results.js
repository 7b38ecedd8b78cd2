// A finished job: the verdict, the downloads, what changed and the problems.
import { showMembers } from "./members.js";
import { badge, cell, fillTable, make, one } from "./parts.js";
import { fileAddress } from "./server.js";
import { word } from "./words.js";

const download = (href, text, kind = "") => make("a", { href, download: "", className: `button ${kind}` }, text);

const changeList = (changes) => make("ul", {}, ...changes.map((change) =>
  make("li", {}, `${change.subject}: `, make("del", {}, change.old ?? "—"), " → ", make("ins", {}, change.new ?? "—"))));

function showSummary(id, job) {
  one("#summary").className = `card ${job.headline.kind}`;
  one("#name").textContent = job.name;
  one("#headline").textContent = job.headline.words;
  one("#tally").textContent = job.tally;
  one("#downloads").hidden = job.members.length === 0;
  one("#downloads").replaceChildren(
    download(`jobs/${id}/zip`, word("zip"), "primary"),
    ...job.volumes.map((path, i) => download(fileAddress(id, path), `${word("volume")} ${job.volumes.length > 1 ? i + 1 : ""} (PDF)`)),
    download(fileAddress(id, "results.xlsx"), word("table")));
}

function showChanges(changes) {
  one("#changes").hidden = !changes;
  if (!changes) return;
  const rows = [...(changes.general.length > 0 ? [{ mark: "", inputs: changes.general, results: [] }] : []), ...changes.members];
  one("#changes-tally").textContent = changes.tally;
  one("#changes .scroll").hidden = rows.length === 0;
  fillTable(one("#changes tbody"), rows, (row) =>
    make("tr", {}, cell(make("b", {}, row.mark), make("small", {}, row.kind)), cell(changeList(row.inputs)), cell(changeList(row.results))));
}

function showProblems(problems) {
  one("#problems").hidden = problems.length === 0;
  fillTable(one("#problems tbody"), problems, (problem) =>
    make("tr", {}, cell(problem.cell && make("code", {}, problem.cell)), cell(problem.mark), cell(badge(problem.status, problem.kind)), cell(problem.message)));
}

export function showResults(id, job, openMember) {
  showSummary(id, job);
  showChanges(job.changes);
  showProblems(job.problems);
  showMembers(job.members, openMember);
}
