// The alignment that the page holds, and the pair that the user has chosen.
/* exported Model, NONE */

const NONE = -1;

/** Wraps what PageData.java wrote. It sends "choose" when the chosen pair changes. */
class Model extends EventTarget {
  constructor(data) {
    super();
    this.data = data;
    this.rows = new Map(data.rows.map((row) => [row.source, row]));
    this.owners = new Map();
    data.partners.forEach((target, source) => this.owners.set(target, source));
    this.hasScores = data.histogram !== undefined;
    this.chosen = undefined;
  }

  sourceName(source) {
    return this.data.source.names[source];
  }

  targetName(target) {
    return this.data.target.names[target] ?? "";
  }

  partner(source) {
    return this.data.partners[source];
  }

  /** Returns the option of a row that the mapping took, if any. */
  taken(row) {
    return row.state === "unmatched" ? undefined : row.options[0];
  }

  degree(side, node) {
    return this.data[side].details[node].degree;
  }

  /** Chooses a source node, and one of its options: by default the first. */
  choose(source, { target = this.rows.get(source).options[0]?.target, reveal = true } = {}) {
    this.chosen = { source, target };
    this.dispatchEvent(new CustomEvent("choose", { detail: { reveal } }));
  }

  /**
   * Sorts the neighbours of a source and a target node into those that agree, as pairs, and those of
   * one side alone. It returns nothing if a hub's neighbours were left out.
   */
  compare(source, target) {
    const left = this.#neighbors("source", source);
    const right = target === undefined ? [] : this.#neighbors("target", target);
    if (!left || !right) {
      return undefined;
    }
    const byNode = new Map(right.map((neighbor) => [neighbor.node, neighbor]));
    const opposite = (neighbor) => byNode.get(this.partner(neighbor.node));
    const agreeing = left.filter(opposite).map((neighbor) => [neighbor, opposite(neighbor)]);
    const met = new Set(agreeing.map(([, neighbor]) => neighbor));
    return {
      agreeing,
      sourceOnly: left.filter((neighbor) => !opposite(neighbor)),
      targetOnly: right.filter((neighbor) => !met.has(neighbor)),
    };
  }

  #neighbors(side, node) {
    const pool = this.data[side];
    const { neighbors, edges } = pool.details[node];
    return neighbors?.map((other, k) => ({ node: other, name: pool.names[other], edge: edges && pool.edgeLabels[edges[k]] }));
  }
}
