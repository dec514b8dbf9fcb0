// The report's table: choosing, searching and sorting. Row i goes with template i.
(() => {
  const body = document.querySelector("#list tbody");
  const search = document.getElementById("search");
  const detail = document.getElementById("detail");
  const panels = document.querySelectorAll("template");
  const modules = new Map([...body.rows].map((row, index) => {
    const panel = panels[index].content;
    const words = [
      ...[...row.cells].slice(0, 2).map((cell) => cell.textContent),
      ...[...panel.querySelectorAll("a")].flatMap((link) => [link.textContent, link.title]),
      ...[...panel.querySelectorAll("td:first-child")].map((cell) => cell.textContent),
    ];
    return [row, { panel, text: words.join("\n").toLowerCase() }];
  }));

  const choose = (row) => {
    body.querySelector("[aria-current]")?.removeAttribute("aria-current");
    row?.setAttribute("aria-current", "true");
    detail.replaceChildren(row ? modules.get(row).panel.cloneNode(true) : "No module.");
  };

  const filter = () => {
    const wanted = search.value.trim().toLowerCase();
    for (const [row, { text }] of modules) row.hidden = !text.includes(wanted);
    const shown = [...body.rows].filter((row) => !row.hidden);
    document.getElementById("count").textContent = `${shown.length} of ${modules.size}`;
    choose(shown[0]);
  };

  const sortBy = (header) => {
    const rising = header.ariaSort !== "ascending";
    for (const other of header.parentNode.cells) other.ariaSort = null;
    header.ariaSort = rising ? "ascending" : "descending";
    const text = (row) => row.cells[header.cellIndex].textContent;
    const compare = (a, b) => Number.isNaN(a - b)
      ? a.localeCompare(b, "en", { numeric: true }) : a - b;
    body.append(...[...body.rows].sort((a, b) =>
      !text(a) - !text(b) || compare(text(a), text(b)) * (rising ? 1 : -1)));
  };

  const makePressable = (element, act) => {
    element.tabIndex = 0;
    element.addEventListener("click", () => act(element));
    element.addEventListener("keydown", (event) => event.key === "Enter" && act(element));
  };

  for (const row of body.rows) makePressable(row, choose);
  for (const header of document.querySelectorAll("#list th")) makePressable(header, sortBy);
  search.addEventListener("input", filter);
  detail.addEventListener("click", (event) => {
    const protein = event.target.closest("[data-protein]");
    if (!protein) return;
    search.value = protein.dataset.protein;
    filter();
  });
  filter();
})();
