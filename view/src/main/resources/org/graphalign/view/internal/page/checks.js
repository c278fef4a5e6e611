// Lists the doubtful pairs that are most worth an answer.
/* global byId, html, button, nameTag, scoreText */
/* exported showChecks */

function showChecks(model, answers) {
  const rows = model.data.checks.map((source) => model.rows.get(source)).filter(Boolean);
  byId("checks-intro").textContent =
    rows.length === 0
      ? "No pair is doubtful."
      : "These pairs have the most doubt around them, so an answer may settle others too. Confirm a pair that you know to be right, or open it to give another partner.";
  const item = (row) => {
    const { target, score } = model.taken(row);
    return html(
      "li",
      {},
      answers.confirmButton(row.source, target),
      " ",
      button({ class: "link", click: () => model.choose(row.source) }, nameTag(model.sourceName(row.source)), " = ", nameTag(model.targetName(target))),
      model.hasScores && html("span", { class: "quiet" }, ` score ${scoreText(score)}`),
    );
  };
  byId("check-list").append(...rows.map(item));
}
