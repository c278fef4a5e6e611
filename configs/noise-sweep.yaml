# A first experiment: generated graphs, so it needs no data and no network.
name: noise-sweep
seed: 42
trials: 3
datasets:
  - {name: clustered, generator: holme-kim, nodes: 500, edges-per-node: 5, triangle-probability: 0.3}
  - {name: scale-free, generator: barabasi-albert, nodes: 500, edges-per-node: 5}
noise: {model: remove, levels: [0.05, 0.10, 0.15, 0.20, 0.25]}
aligners:
  - cascade
  - cone-align
  - regal
  - final
  - netalign
metrics: [accuracy, mnc, ec, ics, s3]
timeout: 2m
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: clustered, aligner: cascade, value: 1.000}
  - {dataset: clustered, aligner: cone-align, value: 0.673, within: 0.05}
  - {dataset: clustered, aligner: regal, value: 0.125, within: 0.03}
  - {dataset: clustered, aligner: final, value: 0.028}
  - {dataset: clustered, aligner: netalign, value: 0.082}
  - {dataset: scale-free, aligner: cascade, value: 1.000}
  - {dataset: scale-free, aligner: cone-align, value: 0.578, within: 0.03}
  - {dataset: scale-free, aligner: regal, value: 0.100}
  - {dataset: scale-free, aligner: netalign, value: 0.083}
