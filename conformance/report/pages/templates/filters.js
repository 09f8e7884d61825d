// Hides the findings whose status or severity is unticked, and each group that has none left.
const form = document.getElementById("filters");
const findings = [...document.querySelectorAll("[data-status]")];

function applyFilters() {
  const ticked = new FormData(form);
  for (const finding of findings) {
    finding.hidden = !["status", "severity"].every((name) => ticked.getAll(name).includes(finding.dataset[name]));
  }
  for (const group of document.querySelectorAll("[data-group]")) {
    group.hidden = !group.querySelector("[data-status]:not([hidden])");
  }
  const shown = findings.filter((finding) => !finding.hidden).length;
  form.querySelector("output").value = `${shown} of ${findings.length} shown`;
}

function showAll() {
  form.reset();
  applyFilters();
}

form.hidden = findings.length === 0;
form.addEventListener("change", applyFilters);
form.addEventListener("submit", (event) => event.preventDefault());
// A link to a hidden finding would lead nowhere, and a printed report must be whole.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (link && document.getElementById(link.hash.slice(1))?.closest("[hidden]")) showAll();
});
window.addEventListener("beforeprint", showAll);
window.addEventListener("pageshow", applyFilters);
applyFilters();
