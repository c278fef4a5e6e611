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
  - {dataset: facebook, aligner: cascade (without=growth), value: 0.946}
  - {dataset: facebook, aligner: cascade (without=swaps), value: 0.941}
  - {dataset: facebook, aligner: cascade (without=repairs), value: 0.945}
  - {dataset: facebook, aligner: cascade (without=restarts), value: 0.946}
  - {dataset: facebook, aligner: cascade (without=marginals), value: 0.945}
  - {dataset: facebook, aligner: cascade (without=challenges), value: 0.946}
  - {dataset: facebook, aligner: cascade (effort=0), value: 0.945}
  - {dataset: celegans, aligner: cascade (without=nothing), value: 0.887, within: 0.06}
  - {dataset: celegans, aligner: cascade (without=soft-assignment), value: 0.896, within: 0.03}
  - {dataset: celegans, aligner: cascade (without=growth), value: 0.884}
  - {dataset: celegans, aligner: cascade (without=swaps), value: 0.886, within: 0.06}
  - {dataset: celegans, aligner: cascade (without=repairs), value: 0.874, within: 0.04}
  - {dataset: celegans, aligner: cascade (without=restarts), value: 0.887, within: 0.06}
  - {dataset: celegans, aligner: cascade (without=marginals), value: 0.884, within: 0.05}
  - {dataset: celegans, aligner: cascade (without=challenges), value: 0.887, within: 0.06}
  - {dataset: celegans, aligner: cascade (effort=0), value: 0.871, within: 0.05}
  - {dataset: euroroad, aligner: cascade (without=nothing), value: 0.661, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=soft-assignment), value: 0.682, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=growth), value: 0.478, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=swaps), value: 0.620, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=repairs), value: 0.472, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=restarts), value: 0.651, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=marginals), value: 0.658, within: 0.08}
  - {dataset: euroroad, aligner: cascade (without=challenges), value: 0.661, within: 0.08}
  - {dataset: euroroad, aligner: cascade (effort=0), value: 0.423, within: 0.08}
  - {dataset: netscience, aligner: cascade (without=nothing), value: 0.649, within: 0.06}
  - {dataset: netscience, aligner: cascade (without=soft-assignment), value: 0.649, within: 0.03}
  - {dataset: netscience, aligner: cascade (without=growth), value: 0.626, within: 0.08}
  - {dataset: netscience, aligner: cascade (without=swaps), value: 0.653}
  - {dataset: netscience, aligner: cascade (without=repairs), value: 0.641}
  - {dataset: netscience, aligner: cascade (without=restarts), value: 0.655, within: 0.06}
  - {dataset: netscience, aligner: cascade (without=marginals), value: 0.684, within: 0.03}
  - {dataset: netscience, aligner: cascade (without=challenges), value: 0.649, within: 0.06}
  - {dataset: netscience, aligner: cascade (effort=0), value: 0.641}
  - {dataset: yeast-25, aligner: cascade (without=nothing), value: 0.750}
  - {dataset: yeast-25, aligner: cascade (without=soft-assignment), value: 0.748, within: 0.03}
  - {dataset: yeast-25, aligner: cascade (without=growth), value: 0.729, within: 0.03}
  - {dataset: yeast-25, aligner: cascade (without=swaps), value: 0.737, within: 0.03}
  - {dataset: yeast-25, aligner: cascade (without=repairs), value: 0.745}
  - {dataset: yeast-25, aligner: cascade (without=restarts), value: 0.744}
  - {dataset: yeast-25, aligner: cascade (without=marginals), value: 0.735}
  - {dataset: yeast-25, aligner: cascade (without=challenges), value: 0.750}
  - {dataset: yeast-25, aligner: cascade (effort=0), value: 0.735}
