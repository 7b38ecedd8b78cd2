// The table of members, with its filters and sorting.
import { badge, bar, cell, fillTable, make, one } from "./parts.js";
import { language, word } from "./words.js";

const statuses = ["pass", "unchecked", "incomplete", "asking", "fail", "error"];
const view = { members: [], open: null, status: "", sort: "index", direction: 1 };

// A member that fails for a reason with no number is the worst of all.
const severity = (member) => member.utilization ?? (member.status === "fail" ? Number.MAX_VALUE : -1);

function comparer() {
  const words = new Intl.Collator(language(), { numeric: true }).compare;
  return {
    index: (a, b) => a.index - b.index,
    mark: (a, b) => words(a.mark, b.mark),
    status: (a, b) => statuses.indexOf(a.status) - statuses.indexOf(b.status),
    utilization: (a, b) => severity(a) - severity(b),
    reason: (a, b) => words(a.reason, b.reason),
  }[view.sort];
}

function row(member) {
  const mark = make("button", { className: "link" }, member.mark || "—");
  mark.dataset.index = member.index;
  const small = (text, className = "") => (text ? make("small", { className }, text) : null);
  const onclick = () => {
    mark.focus();
    view.open(member.index);
  };
  return make("tr", { className: "member", onclick },
    cell(member.index + 1),
    cell(mark, small(member.note), small(member.isEdited && word("isEdited"), "edited")),
    cell(badge(member.status, member.verdict), small(member.scope)),
    cell(bar(member)),
    cell(member.reason, small(member.warning, "warning"), ...member.conditions.map((text) => small(text))));
}

function draw() {
  const sought = one("#search").value.trim().toLowerCase();
  const compare = comparer();
  const shown = view.members
    .filter((member) => (!view.status || member.status === view.status) && member.mark.toLowerCase().includes(sought))
    .sort((a, b) => view.direction * compare(a, b));
  fillTable(one("#members tbody"), shown, row);
  for (const button of one("#filters").children) button.ariaPressed = button.value === view.status;
  for (const button of document.querySelectorAll("[data-sort]")) {
    const order = view.direction > 0 ? "ascending" : "descending";
    button.parentElement.ariaSort = button.dataset.sort === view.sort ? order : null;
  }
}

function filter(status, label, count) {
  const onclick = () => {
    view.status = status;
    draw();
  };
  return make("button", { value: status, onclick }, `${label} `, make("b", {}, count));
}

export function showMembers(members, open) {
  Object.assign(view, { members: members.map((member, index) => ({ ...member, index })), open });
  const groups = statuses
    .map((status) => members.filter((member) => member.status === status))
    .filter((group) => group.length > 0);
  if (!groups.some(([first]) => first.status === view.status)) view.status = "";
  const filters = groups.map((group) => filter(group[0].status, group[0].verdict, group.length));
  one("#filters").replaceChildren(filter("", word("all"), members.length), ...filters);
  one("#members").hidden = members.length === 0;
  draw();
}

one("#search").oninput = draw;
for (const button of document.querySelectorAll("[data-sort]")) {
  button.onclick = () => {
    const worstFirst = ["status", "utilization"].includes(button.dataset.sort);
    view.direction = view.sort === button.dataset.sort ? -view.direction : worstFirst ? -1 : 1;
    view.sort = button.dataset.sort;
    draw();
  };
}
