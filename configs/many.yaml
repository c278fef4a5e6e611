# Sets of graphs: the methods for more than two, against Cascade on each pair.
name: many
seed: 42
datasets:
  - witvliet
  - yeast
  - {name: netscience, copies: 5}
noise: {model: remove, levels: 0.25}
aligners: [consensus, star, cascade]
metrics: [accuracy, sure-precision, sure-recall]
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: witvliet, aligner: consensus, value: 0.918, within: 0.03}
  - {dataset: yeast, aligner: consensus, value: 0.808}
  - {dataset: yeast, aligner: star, value: 0.778}
  - {dataset: yeast, aligner: cascade, value: 0.799}
  - {dataset: netscience, aligner: consensus, value: 0.498, within: 0.05}
  - {dataset: netscience, aligner: star, value: 0.282, within: 0.05}
