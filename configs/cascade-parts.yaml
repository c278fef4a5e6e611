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
  - {dataset: facebook, aligner: cascade (without=nothing), value: 0.945}
  - {dataset: facebook, aligner: cascade (without=soft-assignment), value: 0.947}
  - {dataset: facebook, aligner: cascade (without=growth), value: 0.943}
  - {dataset: facebook, aligner: cascade (without=swaps), value: 0.943}
  - {dataset: facebook, aligner: cascade (without=repairs), value: 0.945}
  - {dataset: facebook, aligner: cascade (without=restarts), value: 0.945}
  - {dataset: facebook, aligner: cascade (without=marginals), value: 0.944}
  - {dataset: facebook, aligner: cascade (without=challenges), value: 0.945}
  - {dataset: facebook, aligner: cascade (effort=0), value: 0.945}
  - {dataset: celegans, aligner: cascade (without=nothing), value: 0.882, within: 0.06}
  - {dataset: celegans, aligner: cascade (without=soft-assignment), value: 0.883, within: 0.03}
  - {dataset: celegans, aligner: cascade (without=growth), value: 0.889}
  - {dataset: celegans, aligner: cascade (without=swaps), value: 0.873, within: 0.06}
  - {dataset: celegans, aligner: cascade (without=repairs), value: 0.876, within: 0.04}
  - {dataset: celegans, aligner: cascade (without=restarts), value: 0.882, within: 0.06}
  - {dataset: celegans, aligner: cascade (without=marginals), value: 0.888, within: 0.05}
  - {dataset: celegans, aligner: cascade (without=challenges), value: 0.882, within: 0.06}
  - {dataset: celegans, aligner: cascade (effort=0), value: 0.871, within: 0.05}
  - {dataset: euroroad, aligner: cascade (without=nothing), value: 0.595, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=soft-assignment), value: 0.691, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=growth), value: 0.467, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=swaps), value: 0.587, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=repairs), value: 0.497, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=restarts), value: 0.545, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=marginals), value: 0.592, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=challenges), value: 0.595, within: 0.08}
  - {dataset: euroroad, aligner: cascade (effort=0), value: 0.415, within: 0.08}
  - {dataset: netscience, aligner: cascade (without=nothing), value: 0.639, within: 0.06}
  - {dataset: netscience, aligner: cascade (without=soft-assignment), value: 0.636, within: 0.03}
  - {dataset: netscience, aligner: cascade (without=growth), value: 0.630, within: 0.08}
  - {dataset: netscience, aligner: cascade (without=swaps), value: 0.657}
  - {dataset: netscience, aligner: cascade (without=repairs), value: 0.655}
  - {dataset: netscience, aligner: cascade (without=restarts), value: 0.639, within: 0.06}
  - {dataset: netscience, aligner: cascade (without=marginals), value: 0.631, within: 0.03}
  - {dataset: netscience, aligner: cascade (without=challenges), value: 0.639, within: 0.06}
  - {dataset: netscience, aligner: cascade (effort=0), value: 0.640}
  - {dataset: yeast-25, aligner: cascade (without=nothing), value: 0.754}
  - {dataset: yeast-25, aligner: cascade (without=soft-assignment), value: 0.741, within: 0.03}
  - {dataset: yeast-25, aligner: cascade (without=growth), value: 0.734, within: 0.03}
  - {dataset: yeast-25, aligner: cascade (without=swaps), value: 0.737, within: 0.03}
  - {dataset: yeast-25, aligner: cascade (without=repairs), value: 0.749}
  - {dataset: yeast-25, aligner: cascade (without=restarts), value: 0.755}
  - {dataset: yeast-25, aligner: cascade (without=marginals), value: 0.746}
  - {dataset: yeast-25, aligner: cascade (without=challenges), value: 0.754}
  - {dataset: yeast-25, aligner: cascade (effort=0), value: 0.746}
