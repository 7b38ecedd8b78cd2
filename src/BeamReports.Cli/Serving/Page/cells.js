// A member's cells, edited in place. Each change is written to the workbook and checked at once.
import { complainOf, make, one } from "./parts.js";
import { edit } from "./session.js";
import { word } from "./words.js";

const view = { index: null, others: [] };

const inputs = () => [...one("#cells").querySelectorAll("input")];

function field({ cell, header, hint }) {
  const input = make("input", { type: "text", name: cell, autocomplete: "off", spellcheck: false });
  const member = view.index;
  input.onchange = () => {
    input.dataset.sent = input.value;
    edit({ member, cell, value: input.value }).catch((error) => {
      input.value = input.dataset.sent = input.dataset.stored;
      complainOf(error);
    });
  };
  return make("label", { title: [cell, hint].filter(Boolean).join(". ") }, make("span", {}, header), input);
}

const group = ({ title, cells }) => make("fieldset", {}, title && make("legend", {}, title), ...cells.map(field));

// The inputs are kept while the member has the same cells, so that an answer does not disturb the typing.
function arrange(rows) {
  const names = rows.flatMap((row) => row.cells).map(({ cell }) => cell);
  if (names.join() === inputs().map((input) => input.name).join()) return;
  const focused = inputs().find((input) => input === document.activeElement);
  for (const input of inputs()) input.onchange = null;
  one("#cells").replaceChildren(...rows.map(group));
  inputs().find((input) => input.name === focused?.name)?.focus();
}

function fill(input, { value }, member) {
  const isBeingTyped = input.value !== (input.dataset.sent ?? "");
  if (!isBeingTyped) input.value = input.dataset.sent = value;
  input.dataset.stored = value;
  input.ariaInvalid = member.problems.some(({ cell, status }) => cell === input.name && status === "error");
  input.classList.toggle("open", member.open.some(({ cell }) => cell === input.name));
}

export function showCells(index, member) {
  Object.assign(view, { index, others: member.others });
  arrange(member.rows);
  const cells = member.rows.flatMap((row) => row.cells);
  inputs().forEach((input, i) => fill(input, cells[i], member));
  one("#add-cell").hidden = member.others.length === 0;
  const options = member.others.map(({ id, name }) => new Option(name, id));
  one("#new-column").replaceChildren(new Option(word("addColumn"), ""), ...options);
  one("#new-hint").textContent = "";
}

one("#new-column").onchange = ({ target }) => {
  one("#new-hint").textContent = view.others.find(({ id }) => id === target.value)?.hint ?? "";
};

one("#add-cell").onsubmit = (event) => {
  event.preventDefault();
  const change = { member: view.index, column: one("#new-column").value, value: one("#new-value").value };
  edit(change).then(() => one("#add-cell").reset(), complainOf);
};
