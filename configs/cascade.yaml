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
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: arenas, aligner: cascade, value: 0.947}
  - {dataset: hamsterster, aligner: cascade, value: 0.647}
  - {dataset: ppi, aligner: cascade, value: 0.925}
  - {dataset: facebook, aligner: cascade, value: 0.943}
  - {dataset: euroroad, aligner: cascade, value: 0.597, within: 0.05}
  - {dataset: netscience, aligner: cascade, value: 0.641, within: 0.03}
  - {dataset: celegans, aligner: cascade, value: 0.866, within: 0.03}
  - {dataset: yeast-5, aligner: cascade, value: 0.825}
  - {dataset: yeast-25, aligner: cascade, value: 0.753}
  - {dataset: high-school, aligner: cascade, value: 1.000}
  - {dataset: voles, aligner: cascade, value: 0.923}
  - {dataset: acm-dblp, aligner: cascade, value: 0.552}
