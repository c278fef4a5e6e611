# What each part of Cascade contributes.
name: cascade-parts
seed: 42
trials: 3
datasets:
  - facebook
  - celegans
  - euroroad
  - netscience
  - yeast-25
noise: {model: remove, levels: [0.15]}
aligners:
  - {id: cascade, params: {without: [nothing, soft-assignment, growth, swaps, repairs, restarts, marginals, challenges]}}
  - {id: cascade, label: cascade (effort=0), params: {effort: 0}}
metrics: [accuracy, s3]
