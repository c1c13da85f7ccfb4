"use strict";
document.body.classList.add("live");

function onClick(selector, action) {
  for (const element of document.querySelectorAll(selector)) {
    element.addEventListener("click", () => action(element));
  }
}

function save(name, type, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

onClick("[data-save-svg]", button => {
  const copy = button.closest("figure").querySelector("svg").cloneNode(true);
  copy.querySelectorAll('[display="none"]').forEach(hidden => hidden.remove());
  save(button.dataset.saveSvg, "image/svg+xml", new XMLSerializer().serializeToString(copy) + "\n");
});

onClick("[data-save-latex]", button => {
  save(button.dataset.saveLatex, "application/x-tex", button.parentElement.querySelector("pre").textContent);
});

onClick(".sortable th button", button => {
  const heading = button.parentElement;
  const table = heading.closest("table");
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  table.querySelectorAll("th").forEach(other => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const numeric = heading.classList.contains("number");
  const words = new Intl.Collator("en", { numeric: true });
  const compare = (a, b) => {
    if (!numeric) {
      return sign * words.compare(a.textContent, b.textContent);
    }
    // Cells without a value go last in both directions.
    const missing = ("value" in b.dataset) - ("value" in a.dataset);
    return missing || sign * (a.dataset.value - b.dataset.value) || 0;
  };
  const body = table.tBodies[0];
  const rows = [...body.rows].sort((a, b) => compare(a.cells[heading.cellIndex], b.cells[heading.cellIndex]));
  rows.forEach(row => body.append(row));
});

const choice = document.getElementById("class-choice");

function drawClass(index) {
  choice.selectedIndex = (index + choice.length) % choice.length;
  const option = choice.selectedOptions[0];
  const qubits = new Set(option.value.split(" "));
  for (const mark of document.querySelectorAll("#figure-class [data-qubit]")) {
    mark.setAttribute("display", qubits.has(mark.dataset.qubit) ? "inline" : "none");
  }
  document.getElementById("class-about").textContent = option.dataset.about;
  const first = String(option.parentElement.firstElementChild.index);
  for (const cell of document.querySelectorAll("[data-first-class]")) {
    cell.setAttribute("aria-pressed", cell.dataset.firstClass === first);
  }
}

if (choice) {
  choice.addEventListener("change", () => drawClass(choice.selectedIndex));
  onClick("[data-step]", button => drawClass(choice.selectedIndex + Number(button.dataset.step)));
  onClick("[data-first-class]", button => drawClass(Number(button.dataset.firstClass)));
  drawClass(choice.selectedIndex);
}
