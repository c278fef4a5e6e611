# Cascade's accuracy and confidence on real graphs.
name: cascade
seed: 42
trials: 5
datasets:
  - arenas
  - hamsterster
  - ppi
  - facebook
  - euroroad
  - netscience
  - celegans
  - yeast-5
  - yeast-25
  - high-school
  - voles
  - acm-dblp
noise: {model: remove, levels: [0.05, 0.15, 0.25]}
aligners: [cascade]
metrics: [accuracy, ceiling, sure-precision, sure-recall]
