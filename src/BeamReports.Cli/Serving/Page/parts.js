import { word } from "./words.js";

const rowsAtOnce = 200;
const fullBar = 1.5;

export const one = (selector) => document.querySelector(selector);

// The only way anything gets onto the page: a string child becomes a text node, never markup.
export function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== null && child !== undefined));
  return node;
}

export const cell = (...children) => make("td", {}, ...children);

export const code = (text) => (text ? make("code", {}, text) : null);

// While a member is open the page behind it cannot be read, so the message goes to its dialog.
export function complain(message) {
  const shown = one(one("#sheet").open ? "#sheet-alert" : "#alert");
  for (const alert of document.querySelectorAll(".alert")) {
    alert.textContent = alert === shown ? message : "";
    alert.hidden = !alert.textContent;
  }
}

export const complainOf = (error) => complain(error.message);

export const badge = (status, text) => make("span", { className: `badge ${status}` }, text);

// The limit stands as a line two thirds along the bar.
export function bar({ status, utilization, shown }) {
  const fill = make("span");
  fill.style.width = `${(100 * Math.min(utilization ?? 0, fullBar)) / fullBar}%`;
  const track = utilization === null ? null : make("span", { className: "track" }, fill);
  return make("span", { className: `bar ${status}` }, make("span", { className: "figure" }, shown), track);
}

// A workbook may hold thousands of rows, so they are added a screenful at a time.
export function fillTable(body, items, toRow) {
  const wide = (content) => make("tr", { className: "rest" }, make("td", { colSpan: 9 }, content));
  function add(from) {
    const rows = items.slice(from, from + rowsAtOnce).map(toRow);
    body.append(...rows);
    const left = items.length - from - rows.length;
    if (left > 0) {
      const onclick = () => {
        rest.remove();
        add(from + rows.length)[0].querySelector("button")?.focus();
      };
      const rest = body.appendChild(wide(make("button", { onclick }, `${word("more")} (${left})`)));
    }
    return rows;
  }
  body.replaceChildren(...(items.length === 0 ? [wide(word("none"))] : []));
  add(0);
}
