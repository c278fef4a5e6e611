# CONE-Align with and without its stochastic loop, lines 5 to 9 of the paper's Algorithm 1.
# docs/reproduction.md has the result. The graphs are downloaded on first use, unless --data-dir has them.
name: paper-no-loop
seed: 42
trials: 3
datasets: [arenas, hamsterster, ppi, facebook]
noise: {model: remove, levels: [0.05, 0.15]}
aligners:
  - {id: cone-align, label: with the loop}
  - {id: cone-align, label: the convex start alone, params: {iterations: 0}}
metrics: [accuracy]
timeout: 10m
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: arenas, aligner: with the loop, value: 0.680, within: 0.03}
  - {dataset: arenas, aligner: the convex start alone, value: 0.685, within: 0.03}
  - {dataset: hamsterster, aligner: with the loop, value: 0.347, within: 0.03}
  - {dataset: hamsterster, aligner: the convex start alone, value: 0.350, within: 0.03}
  - {dataset: ppi, aligner: with the loop, value: 0.336, within: 0.04}
  - {dataset: ppi, aligner: the convex start alone, value: 0.338, within: 0.04}
  - {dataset: facebook, aligner: with the loop, value: 0.112, within: 0.03}
  - {dataset: facebook, aligner: the convex start alone, value: 0.139, within: 0.03}
