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
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: facebook, aligner: cascade (without=nothing), value: 0.946}
  - {dataset: facebook, aligner: cascade (without=soft-assignment), value: 0.943}
  - {dataset: facebook, aligner: cascade (without=growth), value: 0.942}
  - {dataset: facebook, aligner: cascade (without=swaps), value: 0.943}
  - {dataset: facebook, aligner: cascade (without=repairs), value: 0.942}
  - {dataset: facebook, aligner: cascade (without=restarts), value: 0.946}
  - {dataset: facebook, aligner: cascade (without=marginals), value: 0.946}
  - {dataset: facebook, aligner: cascade (without=challenges), value: 0.946}
  - {dataset: facebook, aligner: cascade (effort=0), value: 0.942}
  - {dataset: celegans, aligner: cascade (without=nothing), value: 0.902, within: 0.06}
  - {dataset: celegans, aligner: cascade (without=soft-assignment), value: 0.902, within: 0.03}
  - {dataset: celegans, aligner: cascade (without=growth), value: 0.871}
  - {dataset: celegans, aligner: cascade (without=swaps), value: 0.898, within: 0.06}
  - {dataset: celegans, aligner: cascade (without=repairs), value: 0.909, within: 0.04}
  - {dataset: celegans, aligner: cascade (without=restarts), value: 0.902, within: 0.06}
  - {dataset: celegans, aligner: cascade (without=marginals), value: 0.901, within: 0.05}
  - {dataset: celegans, aligner: cascade (without=challenges), value: 0.902, within: 0.06}
  - {dataset: celegans, aligner: cascade (effort=0), value: 0.875, within: 0.05}
  - {dataset: euroroad, aligner: cascade (without=nothing), value: 0.723, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=soft-assignment), value: 0.745, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=growth), value: 0.403, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=swaps), value: 0.719, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=repairs), value: 0.471, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=restarts), value: 0.713, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=marginals), value: 0.723, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=challenges), value: 0.723, within: 0.08}
  - {dataset: euroroad, aligner: cascade (effort=0), value: 0.411, within: 0.08}
  - {dataset: netscience, aligner: cascade (without=nothing), value: 0.638, within: 0.06}
  - {dataset: netscience, aligner: cascade (without=soft-assignment), value: 0.661, within: 0.03}
  - {dataset: netscience, aligner: cascade (without=growth), value: 0.643, within: 0.08}
  - {dataset: netscience, aligner: cascade (without=swaps), value: 0.653}
  - {dataset: netscience, aligner: cascade (without=repairs), value: 0.637}
  - {dataset: netscience, aligner: cascade (without=restarts), value: 0.638, within: 0.06}
  - {dataset: netscience, aligner: cascade (without=marginals), value: 0.639, within: 0.03}
  - {dataset: netscience, aligner: cascade (without=challenges), value: 0.638, within: 0.06}
  - {dataset: netscience, aligner: cascade (effort=0), value: 0.595}
  - {dataset: yeast-25, aligner: cascade (without=nothing), value: 0.745}
  - {dataset: yeast-25, aligner: cascade (without=soft-assignment), value: 0.735, within: 0.03}
  - {dataset: yeast-25, aligner: cascade (without=growth), value: 0.753, within: 0.03}
  - {dataset: yeast-25, aligner: cascade (without=swaps), value: 0.742, within: 0.03}
  - {dataset: yeast-25, aligner: cascade (without=repairs), value: 0.749}
  - {dataset: yeast-25, aligner: cascade (without=restarts), value: 0.745}
  - {dataset: yeast-25, aligner: cascade (without=marginals), value: 0.746}
  - {dataset: yeast-25, aligner: cascade (without=challenges), value: 0.745}
  - {dataset: yeast-25, aligner: cascade (effort=0), value: 0.743}
