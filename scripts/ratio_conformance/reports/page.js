"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const failuresOnly = document.getElementById("failures");
const grid = document.querySelector("#grid tbody");
// The fields of a case after its id, outcome and "unexpected", in html.py's order.
const FIELDS = [
  ["Required"], ["Happened"], ["Answer", "code"], ["Follows from", "code"], ["Case", "code"],
  ["Expected because"], ["Upstream"], ["Similar entry"],
  ["Program", "code"], ["Reproduce", "code"], ["Diagnostics", "code"],
];
const WORST_FIRST = ["error", "fail", "refused", "pass", "unsupported"];

function element(tag, text, className) {
  return Object.assign(document.createElement(tag), { textContent: text, className: className || "" });
}

function describe([id, outcome, unexpected, ...fields]) {
  const summary = element("summary");
  summary.append(element("b", `${unexpected} ${outcome}`.trim(), outcome), id);
  const list = element("dl");
  FIELDS.forEach(([label, style], i) => {
    if (fields[i]) list.append(element("dt", label), element("dd", fields[i], style));
  });
  const details = element("details");
  details.append(summary, list);
  return details;
}

function openCell(button) {
  const rank = ([, outcome, unexpected]) => WORST_FIRST.indexOf(outcome) - (unexpected ? 10 : 0);
  const cases = data.lists[button.dataset.cases]
    .map((index) => data.cases[index].map((text) => data.texts[text]))
    .filter((item) => !failuresOnly.checked || rank(item) <= WORST_FIRST.indexOf("fail"))
    .sort((a, b) => rank(a) - rank(b))
    .map(describe);
  if (cases.length) cases[0].open = true;
  document.getElementById("title").textContent = button.getAttribute("aria-label");
  document.getElementById("standard").href = button.closest("tr").querySelector("a").href;
  document.getElementById("cases").replaceChildren(...(cases.length ? cases : ["No failures."]));
  document.getElementById("cell").showModal();
}

// The grid is one tab stop, or a keyboard would have a thousand cells to cross.
function makeTabStop(button) {
  grid.querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
  button?.setAttribute("tabindex", "0");
}

function applyFilter() {
  for (const row of grid.rows) {
    row.hidden = failuresOnly.checked && !row.querySelector(".fail, .error, .unexpected");
  }
  makeTabStop(grid.querySelector("tr:not([hidden]) button"));
}

grid.addEventListener("keydown", (event) => {
  const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
  if (!step) return;
  event.preventDefault();
  const rows = [...grid.rows].filter((row) => !row.hidden);
  let cell = event.target.closest("td");
  let [y, x] = [rows.indexOf(cell.parentElement), cell.cellIndex];
  do {
    cell = rows[(y += step[0])]?.cells[(x += step[1])];
  } while (cell && !cell.querySelector("button"));
  cell?.querySelector("button").focus();
});
grid.addEventListener("focusin", (event) => makeTabStop(event.target));
grid.addEventListener("click", (event) => event.target.matches("button") && openCell(event.target));
failuresOnly.addEventListener("change", applyFilter);
applyFilter();
