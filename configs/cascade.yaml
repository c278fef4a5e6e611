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
  - {dataset: arenas, aligner: cascade, value: 0.946}
  - {dataset: hamsterster, aligner: cascade, value: 0.650}
  - {dataset: ppi, aligner: cascade, value: 0.924}
  - {dataset: facebook, aligner: cascade, value: 0.943}
  - {dataset: euroroad, aligner: cascade, value: 0.684, within: 0.05}
  - {dataset: netscience, aligner: cascade, value: 0.652, within: 0.03}
  - {dataset: celegans, aligner: cascade, value: 0.889, within: 0.03}
  - {dataset: yeast-5, aligner: cascade, value: 0.828}
  - {dataset: yeast-25, aligner: cascade, value: 0.748}
  - {dataset: high-school, aligner: cascade, value: 1.000}
  - {dataset: voles, aligner: cascade, value: 0.931}
  - {dataset: acm-dblp, aligner: cascade, value: 0.557}
