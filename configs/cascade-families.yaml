# Cascade on generated graphs, also where both graphs have noise or overlap in part.
name: cascade-families
seed: 7
trials: 3
datasets:
  - {name: random, generator: erdos-renyi, nodes: 1000, edges-per-node: 3}
  - {name: small-world, generator: watts-strogatz, nodes: 1000, edges-per-node: 3}
  - {name: clustered, generator: holme-kim, nodes: 1000, edges-per-node: 3, triangle-probability: 0.8}
  - {name: tree, generator: barabasi-albert, nodes: 1000, edges-per-node: 1}
noise: {model: [remove, two-way, rewire, remove-nodes], levels: [0.15]}
aligners: [cascade]
metrics: [accuracy, ceiling, sure-precision, sure-recall]
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: random, aligner: cascade, value: 0.989}
  - {dataset: small-world, aligner: cascade, value: 0.584, within: 0.15}
  - {dataset: clustered, aligner: cascade, value: 0.967}
  - {dataset: tree, aligner: cascade, value: 0.225, within: 0.03}
