// Draws two neighbourhoods side by side. Neighbours that agree stand level, joined by a rung.
/* global html, svg, button, nameTag */
/* exported ladder */

// A neighbour's box and the gap below it, in pixels, as page.css has them.
const RUNG_PITCH = 26;
const RUNG_MIDDLE = 11;

function rungHeight(level) {
  return level * RUNG_PITCH + RUNG_MIDDLE;
}

/** Draws the lines from a node, at one side of its column, to its neighbours at the other. */
function fan(kinds, height, side) {
  const [near, far] = side === "source" ? ["12%", "100%"] : ["88%", "0%"];
  const y = (height - RUNG_PITCH) / 2 + RUNG_MIDDLE;
  return svg(
    "svg",
    { height, "aria-hidden": true },
    kinds.map((kind, level) => svg("line", { class: `edge ${kind}`, x1: near, y1: y, x2: far, y2: rungHeight(level) })),
    svg("circle", { class: "node", cx: near, cy: y, r: 5 }),
  );
}

function neighborBox(model, neighbor, side, kind) {
  const source = side === "source" ? neighbor.node : model.owners.get(neighbor.node);
  const name = nameTag(neighbor.name);
  return html(
    "li",
    { class: kind },
    model.rows.has(source) ? button({ class: "link", click: () => model.choose(source) }, name) : name,
    Boolean(neighbor.edge) && html("bdi", { class: "quiet", title: neighbor.edge }, neighbor.edge),
  );
}

/** Shows what Model.compare found, with up to a limit of neighbours in each of its three groups. */
function ladder(model, titles, { agreeing, sourceOnly, targetOnly }, limit) {
  const pairs = agreeing.slice(0, limit);
  const column = (side, index, alone) => {
    const lone = alone.slice(0, limit);
    const boxes = [...pairs.map((pair) => neighborBox(model, pair[index], side, "both")), ...lone.map((one) => neighborBox(model, one, side, side))];
    return { kinds: boxes.map((box) => box.className), list: html("ul", { "aria-label": `Neighbours in the ${side}` }, boxes) };
  };
  const [left, right] = [column("source", 0, sourceOnly), column("target", 1, targetOnly)];
  const height = RUNG_PITCH * Math.max(1, left.kinds.length, right.kinds.length);
  const rungs = pairs.map((_, level) => svg("line", { class: "edge both rung", x1: 0, x2: "100%", y1: rungHeight(level), y2: rungHeight(level) }));
  return html(
    "div",
    { class: "ladder" },
    titles.map((title) => html("div", { class: "title" }, nameTag(title))),
    fan(left.kinds, height, "source"),
    left.list,
    svg("svg", { height, "aria-hidden": true }, rungs),
    right.list,
    titles[1] !== "" && fan(right.kinds, height, "target"),
  );
}
