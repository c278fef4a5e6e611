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
  - {dataset: random, aligner: cascade, model: remove, value: 0.995}
  - {dataset: random, aligner: cascade, model: two-way, value: 0.987}
  - {dataset: random, aligner: cascade, model: rewire, value: 0.992}
  - {dataset: random, aligner: cascade, model: remove-nodes, value: 0.985}
  - {dataset: small-world, aligner: cascade, model: remove, value: 0.991, within: 0.08}
  - {dataset: small-world, aligner: cascade, model: rewire, value: 0.692, within: 0.08}
  - {dataset: small-world, aligner: cascade, model: remove-nodes, value: 0.981, within: 0.08}
  - {dataset: clustered, aligner: cascade, model: remove, value: 0.984}
  - {dataset: clustered, aligner: cascade, model: two-way, value: 0.932}
  - {dataset: clustered, aligner: cascade, model: rewire, value: 0.984}
  - {dataset: clustered, aligner: cascade, model: remove-nodes, value: 0.959}
  - {dataset: tree, aligner: cascade, model: remove, value: 0.347, within: 0.03}
  - {dataset: tree, aligner: cascade, model: two-way, value: 0.189, within: 0.03}
  - {dataset: tree, aligner: cascade, model: rewire, value: 0.126, within: 0.03}
  - {dataset: tree, aligner: cascade, model: remove-nodes, value: 0.234, within: 0.03}
