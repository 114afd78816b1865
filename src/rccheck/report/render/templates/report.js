"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const form = document.getElementById("filters");
const sheets = [...document.querySelectorAll(".sheet")];
const PAGE = 100;
const MOST_PRINTED = 2000;
const MOST_OPENED = 100;

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function anchor(...parts) {
  const escaped = (part) =>
    encodeURIComponent(part).replace(/[!'()*]/g, (c) => "%" + c.charCodeAt(0).toString(16).toUpperCase());
  return parts.filter(Boolean).map((part) => escaped(part).replaceAll("%", "~")).join("/");
}

function parseCell(text) {
  if (!text) return null;
  const shown = text.slice(1);
  const status = data.statuses[text[0]];
  const ratio = shown === "∞" ? 1e9 : shown ? Number(shown) : 0;
  // Sorts failures first, and within a status the highest ratio first.
  return { status, shown, ratio, urgency: (data.statuses.length - text[0]) * 1e10 + ratio };
}

const matrices = data.matrices.map((matrix) => ({
  ...matrix,
  limit: PAGE,
  sort: { column: "worst", sign: 1 },
  node: document.getElementById("matrices").appendChild(element("div")),
  rows: matrix.rows.map(([group, id, text]) => {
    const cells = text.split(",").map(parseCell);
    // Cover at exactly its minimum says nothing of how hard a member works.
    const counted = cells.filter((cell, i) => cell && (cell.status !== "pass" || matrix.clauses[i][2] === "strength"));
    const worst = Math.max(0, ...counted.map((cell) => cell.urgency));
    return { group, id, cells, worst, anchor: anchor(matrix.table, group, id) };
  }),
}));

function currentFilter() {
  const filter = Object.fromEntries(new FormData(form));
  return (group, id, status, clause) =>
    (!filter.group || filter.group === group) &&
    (!filter.clause || filter.clause === clause) &&
    (!filter.status || filter.status === status || (filter.status === "unmet" && status !== "pass")) &&
    `${id} ${group}`.toLowerCase().includes(filter.text.trim().toLowerCase());
}

const collator = new Intl.Collator(undefined, { numeric: true });

function sorted(matrix) {
  const { column, sign } = matrix.sort;
  const urgency = (row) => (column === "worst" ? row.worst : row.cells[column]?.urgency ?? 0);
  const isText = column === "id" || column === "group";
  const order = isText ? (a, b) => collator.compare(a[column], b[column]) : (a, b) => urgency(b) - urgency(a);
  return [...matrix.shown].sort((a, b) => sign * order(a, b));
}

function heading(matrix, column, text, className = "") {
  const button = element("button", { type: "button", title: "Sort" }, element("span", {}, text));
  const cell = element("th", { scope: "col", className }, button);
  const isSorted = matrix.sort.column === column;
  const rises = (typeof column === "string") === matrix.sort.sign > 0;
  if (isSorted) cell.setAttribute("aria-sort", rises ? "ascending" : "descending");
  button.onclick = () => {
    matrix.sort = { column, sign: isSorted ? -matrix.sort.sign : 1 };
    draw(matrix);
    matrix.node.querySelector("[aria-sort] button").focus();
  };
  return cell;
}

function resultCell(row, cell, [clause, title, consequence]) {
  if (!cell) return element("td");
  const isPass = cell.status === "pass";
  const text = isPass && cell.shown ? cell.shown : `${data.marks[cell.status]} ${cell.shown}`.trim();
  const label = `${row.id}, ${title}: ${data.words[cell.status]} ${cell.shown}`;
  const link = element("a", { href: `#${row.anchor}/${clause}`, title: label, ariaLabel: label, tabIndex: isPass ? -1 : 0 }, text);
  const shade = consequence === "strength" ? [0.25, 0.5, 0.75, 0.9].filter((step) => cell.ratio >= step).length : 0;
  return element("td", { className: isPass ? `u${shade}` : cell.status }, link);
}

function draw(matrix, limit = matrix.limit) {
  matrix.node.replaceChildren();
  if (!matrix.shown.length) return;
  const grouped = matrix.rows.some((row) => row.group && row.group !== row.id);
  const head = element("tr", {}, heading(matrix, "id", matrix.noun));
  if (grouped) head.append(heading(matrix, "group", matrix.groupName));
  head.append(...matrix.clauses.map(([, title], index) => heading(matrix, index, title, "turned")));
  const body = element("tbody");
  for (const row of sorted(matrix).slice(0, limit)) {
    const line = element("tr", {}, element("th", { scope: "row" }, element("a", { href: `#${row.anchor}` }, row.id)));
    if (grouped) line.append(element("td", { className: "group" }, row.group));
    line.append(...row.cells.map((cell, index) => resultCell(row, cell, matrix.clauses[index])));
    body.append(line);
  }
  const table = element("table", { className: "matrix" }, element("thead", {}, head), body);
  matrix.node.append(element("h3", {}, matrix.title), element("div", { className: "scroll" }, table));
  const left = matrix.shown.length - limit;
  if (left <= 0) return;
  const more = element("button", { type: "button", className: "more" }, "Show more");
  more.onclick = () => {
    matrix.limit *= 4;
    draw(matrix);
    matrix.node.querySelectorAll("tbody th a")[limit].focus();
  };
  matrix.node.append(element("p", {}, `${left.toLocaleString()} more are not listed. `, more));
}

function applyFilters() {
  const test = currentFilter();
  const hiddenSheets = new Set();
  let shown = 0;
  let total = 0;
  for (const matrix of matrices) {
    matrix.shown = matrix.rows.filter((row) => {
      const meets = row.cells.some((cell, i) => cell && test(row.group, row.id, cell.status, matrix.clauses[i][0]));
      if (!meets) hiddenSheets.add(row.anchor);
      return meets;
    });
    shown += matrix.shown.length;
    total += matrix.rows.length;
    draw(matrix);
  }
  for (const sheet of sheets) sheet.hidden = hiddenSheets.has(sheet.id);
  for (const row of document.querySelectorAll(".findings tbody tr")) {
    const { group, id, status, clause } = row.dataset;
    row.hidden = !test(group, id, status, clause);
  }
  form.querySelector("output").value = `${shown.toLocaleString()} of ${total.toLocaleString()} items`;
}

function unpack(sheet) {
  sheet.unpacking ??= (async () => {
    if (!sheet.dataset.packed) return;
    const bytes = Uint8Array.from(atob(sheet.dataset.packed), (c) => c.charCodeAt(0));
    const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"));
    sheet.lastElementChild.innerHTML = await new Response(stream).text();
    delete sheet.dataset.packed;
  })();
  return sheet.unpacking;
}

// A formula that is wider than the screen scrolls, so the keyboard must be able to reach it.
function makeScrollersFocusable(sheet) {
  const wide = [...sheet.querySelectorAll(".eq")].filter((eq) => eq.scrollWidth > eq.clientWidth);
  for (const eq of wide) eq.tabIndex = 0;
}

async function follow() {
  const target = location.hash.slice(1);
  const owner = target.slice(0, target.lastIndexOf("/"));
  const sheet = sheets.find((each) => each.id === target) ?? sheets.find((each) => each.id === owner);
  const notice = document.getElementById("no-sheet");
  notice.hidden = true;
  if (sheet) {
    await unpack(sheet);
    sheet.hidden = false;
    sheet.open = true;
    sheet.querySelector("summary").focus({ preventScroll: true });
    (document.getElementById(target) ?? sheet).scrollIntoView();
    return;
  }
  const row = matrices.flatMap((matrix) => matrix.rows).find((each) => [target, owner].includes(each.anchor));
  if (!row) return;
  const command = `${data.command} --id ${JSON.stringify(row.id)}`;
  notice.replaceChildren(`${row.id} has no sheet in this file. For its calculation, run: `, element("code", {}, command));
  notice.hidden = false;
  notice.focus();
}

function fillOptions(name, pairs) {
  form.elements[name].append(...[...new Map(pairs)].map(([value, text]) => element("option", { value }, text)));
}

const groups = new Set(matrices.flatMap((matrix) => matrix.rows.map((row) => row.group)).filter(Boolean));
fillOptions("group", [...groups].sort(collator.compare).map((group) => [group, group]));
fillOptions("clause", matrices.flatMap((matrix) => matrix.clauses.map(([id]) => [id, id])));
form.hidden = document.querySelector(".tools").hidden = false;
const showEveryFinding = () => document.getElementById("findings")?.classList.add("whole");
document.querySelector(".rest button")?.addEventListener("click", showEveryFinding);
form.oninput = () => {
  showEveryFinding();
  applyFilters();
};
form.onsubmit = (event) => event.preventDefault();

for (const sheet of sheets) {
  sheet.ontoggle = () => sheet.open && unpack(sheet).then(() => makeScrollersFocusable(sheet));
}
document.getElementById("open-all").onclick = () => sheets.forEach((sheet) => (sheet.open = !sheet.hidden));
document.getElementById("close-all").onclick = () => sheets.forEach((sheet) => (sheet.open = false));

// Printing cannot wait for a sheet to unpack, so those that it opens are made ready now.
const failing = sheets.filter((sheet) => sheet.dataset.status === "fail").slice(0, MOST_OPENED);
let openedToPrint = [];
setTimeout(async () => {
  for (const sheet of failing) await unpack(sheet);
}, 500);
addEventListener("beforeprint", () => {
  openedToPrint = failing.filter((sheet) => !sheet.open && !sheet.dataset.packed);
  for (const sheet of openedToPrint) {
    sheet.open = true;
    sheet.classList.add("breaches-only");
  }
  matrices.forEach((matrix) => draw(matrix, MOST_PRINTED));
});
addEventListener("afterprint", () => {
  for (const sheet of openedToPrint) {
    sheet.open = false;
    sheet.classList.remove("breaches-only");
  }
  matrices.forEach((matrix) => draw(matrix));
});
addEventListener("hashchange", follow);
// A second click on the same link changes no hash.
addEventListener("click", (event) => event.target.closest("a")?.getAttribute("href") === location.hash && follow());
applyFilters();
follow();
