// Explains the chosen pair: its neighbourhoods, its attributes and its alternatives.
/* global byId, html, button, nameTag, counted, formatted, scoreText, ladder */
/* exported showWhy */

const NEIGHBORS_AT_FIRST = 8;

function simpleTable(headings, lines) {
  const head = html("tr", {}, headings.map((heading) => html("th", { scope: "col" }, heading)));
  return html("div", { class: "scroll" }, html("table", {}, html("thead", {}, head), html("tbody", {}, lines)));
}

function pairSentence(model, row, option) {
  const source = html("strong", {}, nameTag(model.sourceName(row.source)));
  if (!option) {
    return html("p", {}, source, " has no partner, and no neighbour suggests one.");
  }
  const target = html("strong", {}, nameTag(model.targetName(option.target)));
  const score = model.hasScores && option.score !== undefined ? `, with the score ${scoreText(option.score)}` : "";
  const standing = option === model.taken(row) ? `a ${row.state} pair` : `an alternative${model.taken(row) ? "" : " to no partner"}`;
  const degrees = [model.degree("source", row.source), model.degree("target", option.target)].map(formatted);
  const agreement = `${counted(option.agreeing, "neighbour")} ${option.agreeing === 1 ? "agrees" : "agree"}`;
  return html("p", {}, source, " = ", target, ` is ${standing}${score}. ${agreement}, of ${degrees[0]} in the source and ${degrees[1]} in the target.`);
}

function neighborhoods(model, { source, target }) {
  const compared = model.compare(source, target);
  if (!compared) {
    return html("p", { class: "quiet" }, "So many neighbours are left out of this page.");
  }
  const titles = [model.sourceName(source), model.targetName(target)];
  const hidden = Object.values(compared).some((group) => group.length > NEIGHBORS_AT_FIRST);
  const figure = html("figure", {}, ladder(model, titles, compared, NEIGHBORS_AT_FIRST));
  const showAll = (event) => {
    const all = event.target.getAttribute("aria-expanded") === "false";
    event.target.setAttribute("aria-expanded", all);
    event.target.textContent = all ? "Show fewer" : "Show all neighbours";
    figure.firstChild.replaceWith(ladder(model, titles, compared, all ? Infinity : NEIGHBORS_AT_FIRST));
  };
  figure.append(
    html(
      "figcaption",
      {},
      "A rung joins two neighbours that are partners. Dashed and dotted ones have none on the other side. ",
      hidden && button({ "aria-expanded": false, click: showAll }, "Show all neighbours"),
    ),
  );
  return figure;
}

function attributeTable(model, { source, target }) {
  const value = (pool, node, name) => pool.details[node]?.values[pool.attributes.indexOf(name)] ?? "";
  const { source: left, target: right } = model.data;
  const lines = [...new Set([...left.attributes, ...right.attributes])].map((name) =>
    html("tr", {}, [name, value(left, source, name), value(right, target, name)].map((text) => html("td", {}, nameTag(text)))),
  );
  return lines.length > 0 && simpleTable(["Attribute", "Source", "Target"], lines);
}

function optionTable(model, answers, row) {
  const line = (option) => {
    const owner = option === model.taken(row) ? row.source : model.owners.get(option.target);
    const cells = [
      button({ class: "link", click: () => model.choose(row.source, { target: option.target }) }, nameTag(model.targetName(option.target))),
      model.hasScores && scoreText(option.score),
      `${option.agreeing} of ${model.degree("target", option.target)}`,
      owner === undefined ? "" : nameTag(model.sourceName(owner)),
      answers.confirmButton(row.source, option.target),
    ];
    return html("tr", { "aria-current": option.target === model.chosen.target }, cells.filter((cell) => cell !== false).map((cell) => html("td", {}, cell)));
  };
  const headings = ["Target", model.hasScores && "Score", "Agreeing", "Partner of", "Answer"].filter(Boolean);
  return row.options.length > 0 && simpleTable(headings, row.options.map(line));
}

function otherAnswerForm(model, answers, source) {
  const input = html("input", { id: "other-target", autocomplete: "off", required: "", size: 14 });
  const status = html("span", { role: "status" });
  const submit = (event) => {
    event.preventDefault();
    const { names } = model.data.target;
    const target = names.indexOf(names.includes(input.value) ? input.value : input.value.trim());
    if (target >= 0) {
      answers.confirm(source, target);
    }
    status.textContent = target >= 0 ? "Confirmed." : "This page knows no target node of that name. Check its spelling.";
  };
  return html("form", { class: "controls", submit }, html("label", {}, "Or another target node ", input), html("button", {}, "Confirm it"), status);
}

function showWhy(model, answers) {
  model.addEventListener("choose", ({ detail }) => {
    const row = model.rows.get(model.chosen.source);
    const option = row.options.find(({ target }) => target === model.chosen.target);
    byId("why-body").replaceChildren(
      html(
        "div",
        {},
        pairSentence(model, row, option),
        neighborhoods(model, model.chosen),
        attributeTable(model, model.chosen),
        html("h3", {}, "The partner and its alternatives"),
        optionTable(model, answers, row),
        otherAnswerForm(model, answers, row.source),
      ),
    );
    if (detail.reveal) {
      byId("why-heading").focus({ preventScroll: true });
      byId("why").scrollIntoView({ block: "nearest" });
    }
  });
}
