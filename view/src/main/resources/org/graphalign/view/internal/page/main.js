// Starts the page.
/* global byId, Model, Answers, PairTable, showChecks, showPicture, showWhy */

function start() {
  const model = new Model(JSON.parse(byId("data").textContent));
  const answers = new Answers(model);
  byId("left-out").textContent = model.data.leftOut;
  byId("left-out").hidden = model.data.leftOut === "";
  showPicture(model);
  showChecks(model, answers);
  new PairTable(model);
  showWhy(model, answers);
  if (model.data.rows.length > 0) {
    model.choose(model.data.rows[0].source, { reveal: false });
  }
}

start();
