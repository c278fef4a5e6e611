// The histogram, and the table of pairs that it, a search and a state narrow down.
/* global byId, html, button, nameTag, counted, formatted, scoreText */
/* exported PairTable */

const ROWS_A_PAGE = 15;
const TALLEST_BAR_REM = 5.5;

function pairColumns(model) {
  const collator = new Intl.Collator("en", { numeric: true });
  const text = (title, value, cell = value) => ({ title, cell, compare: (a, b) => collator.compare(value(a), value(b)) });
  const number = (title, value, cell) => ({ title, cell, class: "number", compare: (a, b) => Math.sign(value(a) - value(b)) || 0 });
  const sourceName = (row) => model.sourceName(row.source);
  const targetName = (row) => model.targetName(model.partner(row.source));
  const degree = (row) => model.degree("source", row.source);
  const agreeing = (row) => model.taken(row)?.agreeing ?? 0;
  return [
    text("Source", sourceName, (row) => button({ class: "link" }, nameTag(sourceName(row)))),
    text("Target", targetName, (row) => nameTag(targetName(row))),
    model.hasScores && number("Score", (row) => model.taken(row)?.score ?? -Infinity, (row) => scoreText(model.taken(row)?.score)),
    number("Agreeing", (row) => agreeing(row) / Math.max(1, degree(row)), (row) => `${agreeing(row)} of ${degree(row)}`),
    text("State", (row) => row.state),
    model.data.rows.some((row) => row.right !== undefined) && text("Truth", (row) => ({ true: "right", false: "wrong" })[row.right] ?? ""),
  ].filter(Boolean);
}

class PairTable {
  constructor(model) {
    this.model = model;
    this.columns = pairColumns(model);
    this.sorted = [...model.data.rows];
    this.bin = undefined;
    this.#showHead();
    this.#showHistogram();
    const states = [...new Set(this.sorted.map((row) => row.state))].sort();
    byId("state").append(html("option", { value: "" }, "all"), ...states.map((state) => html("option", {}, state)));
    byId("state").addEventListener("change", () => this.#filter());
    byId("search").addEventListener("input", () => this.#filter());
    byId("previous").addEventListener("click", () => this.#showPage(this.page - 1));
    byId("next").addEventListener("click", () => this.#showPage(this.page + 1));
    model.addEventListener("choose", () => this.#markChosen());
    this.#filter();
  }

  #showHead() {
    this.heads = this.columns.map((column, index) =>
      html("th", { scope: "col", class: column.class }, button({ click: () => this.#sortBy(index) }, column.title)),
    );
    byId("pair-table").tHead.append(html("tr", {}, this.heads));
  }

  #showHistogram() {
    byId("scores").hidden = !this.model.hasScores;
    const { bounds, counts } = this.model.data.histogram ?? { counts: [] };
    const bound = (bin) => String(Number(bounds[bin].toPrecision(3)));
    const compact = new Intl.NumberFormat("en-US", { notation: "compact" });
    this.bars = counts.map((count, bin) =>
      button(
        { "aria-pressed": false, "aria-label": `${counted(count, "pair")} from ${bound(bin)} to ${bound(bin + 1)}`, click: () => this.#toggleBin(bin) },
        html("span", {}, count < 10000 ? formatted(count) : compact.format(count)),
        html("span", { class: "bar", style: `height: ${(TALLEST_BAR_REM * count) / Math.max(1, ...counts)}rem` }),
        html("span", { class: "bound" }, bound(bin)),
      ),
    );
    byId("histogram").append(...this.bars);
  }

  #toggleBin(bin) {
    this.bin = this.bin === bin ? undefined : bin;
    this.bars.forEach((bar, index) => bar.setAttribute("aria-pressed", index === this.bin));
    this.#filter();
  }

  #isInBin(row) {
    const { bounds, counts } = this.model.data.histogram;
    const score = this.model.taken(row)?.score;
    return score >= bounds[this.bin] && (this.bin === counts.length - 1 || score < bounds[this.bin + 1]);
  }

  #sortBy(index) {
    const order = this.heads[index].getAttribute("aria-sort") === "ascending" ? "descending" : "ascending";
    this.heads.forEach((head) => head.removeAttribute("aria-sort"));
    this.heads[index].setAttribute("aria-sort", order);
    this.sorted.sort((a, b) => (order === "ascending" ? 1 : -1) * this.columns[index].compare(a, b));
    this.#filter();
  }

  #filter() {
    const wanted = byId("search").value.trim().toLowerCase();
    const state = byId("state").value;
    const names = (row) => [this.model.sourceName(row.source), this.model.targetName(this.model.partner(row.source))].map((name) => name.toLowerCase());
    const found = this.sorted.filter(
      (row) => (state === "" || row.state === state) && (this.bin === undefined || this.#isInBin(row)) && names(row).some((name) => name.includes(wanted)),
    );
    // A whole name comes first, or "1" would drown among all the numbers that hold it.
    const isWhole = (row) => wanted !== "" && names(row).includes(wanted);
    this.found = [...found.filter(isWhole), ...found.filter((row) => !isWhole(row))];
    this.#showPage(0);
  }

  #showPage(page) {
    this.page = page;
    const first = page * ROWS_A_PAGE;
    this.shown = this.found.slice(first, first + ROWS_A_PAGE);
    const line = (row) =>
      html(
        "tr",
        { click: () => this.model.choose(row.source) },
        this.columns.map((column) => html("td", { class: column.class }, column.cell(row))),
      );
    byId("pair-table").tBodies[0].replaceChildren(...this.shown.map(line));
    byId("previous").disabled = page === 0;
    byId("next").disabled = first + ROWS_A_PAGE >= this.found.length;
    const held = this.model.data.leftOut === "" ? "" : " among those that this page holds";
    byId("table-status").textContent =
      this.found.length === 0
        ? `No such pair${held}.`
        : `${formatted(first + 1)} to ${formatted(first + this.shown.length)} of ${formatted(this.found.length)}${held}`;
    this.#markChosen();
  }

  #markChosen() {
    [...byId("pair-table").tBodies[0].rows].forEach((line, k) => line.setAttribute("aria-current", this.shown[k].source === this.model.chosen?.source));
  }
}
