// Each part acts only on the screen that has its element. A user's text is only ever set as text.

const find = (selector, within = document) => within.querySelector(selector);
const pause = (ms) => new Promise((done) => setTimeout(done, ms));
const STOPPED = "rccheck has stopped. Your work is saved: start it again to go on.";

function addingFiles(form) {
  const input = find("#chosen"), dialog = find("#taken");
  const names = JSON.parse(form.dataset.names).map((name) => name.toLowerCase());

  function send() {
    const files = [...input.files];
    const size = files.reduce((sum, file) => sum + file.size, 0);
    const isTooLarge = size > form.dataset.mostMb * 1e6;
    find("#too-large").hidden = !isTooLarge;
    if (isTooLarge || !files.length) return;
    const taken = files.filter((file) => names.includes(file.name.toLowerCase()));
    if (!taken.length) return form.submit();
    find("h2 span", dialog).textContent = taken.map((file) => file.name).join(", ");
    dialog.returnValue = "";
    dialog.showModal();
  }

  dialog.addEventListener("close", () => {
    form.elements.if_taken.value = dialog.returnValue;
    if (dialog.returnValue) form.submit();
    else form.reset();
  });
  input.addEventListener("change", send);
  addEventListener("dragover", (event) => {
    event.preventDefault();
    form.classList.add("over");
  });
  addEventListener("dragleave", () => form.classList.remove("over"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    form.classList.remove("over");
    input.files = event.dataTransfer.files;
    send();
  });
  addEventListener("paste", (event) => {
    const cells = find("#cells"), text = event.clipboardData.getData("text/plain");
    if (event.target === cells || !text) return;
    event.preventDefault();
    find("#paste").open = true;
    cells.value = text;
    find("#paste button").focus();
  });
}

function columnMenus(form) {
  const usualUnits = JSON.parse(form.dataset.usualUnits);
  const columns = [...form.querySelectorAll(".menus td:has(select)")].map((cell) => {
    const [meaning, zone, unit] = cell.querySelectorAll("select");
    return { cell, meaning, zone, unit };
  });

  function showMenus({ cell, meaning, zone, unit }) {
    const option = meaning.selectedOptions[0];
    const units = (option.dataset.units || "").split(" ").filter(Boolean);
    const usual = units.includes(unit.dataset.stated) ? unit.dataset.stated : usualUnits[meaning.value];
    unit.replaceChildren(new Option(usual || "", ""), ...units.map((each) => new Option(each)));
    unit.hidden = !units.length;
    zone.hidden = !("zoned" in option.dataset);
    zone.value = "";
    meaning.title = option.text;
    cell.className = ["", "-"].includes(meaning.value) ? "unread" : "";
  }

  // Three columns under one merged header most often have one meaning.
  function fillBeside(column) {
    const { header } = column.cell.dataset;
    const others = columns.filter((each) => each !== column && each.cell.dataset.header === header);
    const isPart = column.meaning.value.includes(":");
    if (!header || isPart || column.zone.hidden || others.length !== 2) return;
    if (others.some((each) => each.meaning.value)) return;
    for (const each of others) {
      each.meaning.value = column.meaning.value;
      showMenus(each);
    }
  }

  // Three columns of one meaning are most often the left end, the middle and the right end.
  function suggestZones(value) {
    const alike = columns.filter((each) => each.meaning.value === value && !each.zone.hidden);
    if (alike.length !== 3 || alike.some((each) => each.zone.value)) return;
    alike.forEach((each, position) => {
      each.zone.selectedIndex = position + 1;
      each.cell.className = "guess";
    });
  }

  form.addEventListener("change", ({ target }) => {
    const column = columns.find((each) => each.meaning === target);
    if (column) {
      showMenus(column);
      fillBeside(column);
      suggestZones(target.value);
    }
    find("#confirm").textContent = "Confirm these columns";
  });
}

function trying(form) {
  const ratios = find("#ratios");
  let latest = 0;
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", async ({ target }) => {
    target.classList.toggle("changed", target.value.trim() !== target.dataset.was);
    ratios.setAttribute("aria-busy", "true");
    const own = ++latest;
    await pause(120);
    if (own !== latest) return;
    const address = `${form.action}?${new URLSearchParams(new FormData(form))}&part`;
    const html = await fetch(address).then((answer) => answer.text(), () => "");
    if (own !== latest) return;
    // The server escaped it. If the job can no longer be checked, it is a whole page that says why.
    const page = new DOMParser().parseFromString(html, "text/html");
    ratios.replaceChildren(...(html ? (find("main", page) || page.body).childNodes : [STOPPED]));
    ratios.setAttribute("aria-busy", "false");
    find("#outcome").textContent = find(".notice", ratios)?.textContent ?? STOPPED;
  });
}

async function showingProgress(form) {
  const bar = find("progress", form), label = find("label", form);
  let isCancelling = false;
  form.addEventListener("submit", () => (isCancelling = true));
  for (;;) {
    const work = await fetch(form.dataset.progress).then((answer) => answer.json(), () => null);
    if (isCancelling) return;
    if (!work) return (label.textContent = STOPPED);
    if (work.cancelled) return location.replace(form.dataset.cancelled);
    if (work.ended) return location.reload();
    label.textContent = work.text;
    if (work.total && work.done) Object.assign(bar, { max: work.total, value: work.done });
    else bar.removeAttribute("value");
  }
}

async function watching(notice) {
  for (;;) {
    await pause(1000);
    if (document.hidden) continue;
    const change = await fetch(notice.dataset.watch).then((answer) => answer.json()).catch(() => null);
    const text = change ? change.text : STOPPED, words = find("span", notice);
    if (words.textContent !== text) words.textContent = text;
    notice.hidden = !text;
    find("a", notice).hidden = !change;
    if (!change) return;
  }
}

const parts = {
  "#upload": addingFiles,
  "#menus": columnMenus,
  "#trial": trying,
  "[data-progress]": showingProgress,
  "[data-watch]": watching,
};
for (const [selector, start] of Object.entries(parts)) {
  if (find(selector)) start(find(selector));
}
