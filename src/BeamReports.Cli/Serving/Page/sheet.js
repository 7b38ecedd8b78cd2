// One member: its checks and advice beside its PDF.
import { badge, bar, make, one } from "./parts.js";
import { ask, fileAddress } from "./server.js";
import { word } from "./words.js";

const section = (title, items, className = "") =>
  items.length === 0 ? [] : [make("h3", {}, word(title)), make("ul", { className }, ...items.map((item) => make("li", {}, ...[item].flat())))];

export async function showSheet(id, index) {
  const member = await ask(`jobs/${id}/members/${index}`);
  const address = fileAddress(id, member.sheet);
  one("#sheet-mark").replaceChildren(make("span", {}, member.row.mark), badge(member.row.status, member.row.verdict));
  one("#sheet-link").href = address;
  one("#sheet-facts").replaceChildren(
    ...section("problems", member.problems.map((problem) => [problem.cell && make("code", {}, problem.cell), " ", problem.message])),
    ...section("failures", member.failures),
    ...section("advice", member.advice),
    ...section("checks", member.checks.map((check) => [make("span", {}, check.name, make("small", {}, check.figures)), bar(check)]), "checks"),
    ...section("notChecked", member.notChecked, "quiet"));
  // A browser without a viewer would download the file instead of showing it.
  one("#sheet-pdf").replaceChildren(...(navigator.pdfViewerEnabled ? [make("iframe", { src: `${address}#navpanes=0&view=FitH`, title: member.row.mark })] : []));
  one("#sheet").showModal();
}

one("#close").onclick = () => one("#sheet").close();
one("#sheet").onclick = (event) => event.target === one("#sheet") && one("#sheet").close();
