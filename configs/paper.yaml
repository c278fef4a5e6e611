# The experiment of the CONE-Align paper (Chen, Heimann, Vahedian and Koutra, CIKM 2020).
# The graphs are downloaded on first use, unless --data-dir names a folder that has them.
name: paper
seed: 42
trials: 5
datasets: [arenas, hamsterster, ppi, facebook]
noise: {model: remove, levels: [0.05, 0.10, 0.15, 0.20, 0.25]}
aligners:
  - cone-align
  - regal
  - final
  - netalign
metrics: [accuracy, mnc]
timeout: 10m
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: arenas, aligner: cone-align, value: 0.56}
  - {dataset: arenas, aligner: regal, value: 0.18}
  - {dataset: arenas, aligner: final, value: 0.02}
  - {dataset: arenas, aligner: netalign, value: 0.04}
  - {dataset: hamsterster, aligner: cone-align, value: 0.30}
  - {dataset: hamsterster, aligner: regal, value: 0.14}
  - {dataset: hamsterster, aligner: final, value: 0.01}
  - {dataset: hamsterster, aligner: netalign, value: 0.03}
  - {dataset: ppi, aligner: cone-align, value: 0.24, within: 0.05}
  - {dataset: ppi, aligner: regal, value: 0.11}
  - {dataset: ppi, aligner: final, value: 0.01}
  - {dataset: ppi, aligner: netalign, value: 0.01}
  - {dataset: facebook, aligner: cone-align, value: 0.10}
  - {dataset: facebook, aligner: regal, value: 0.04}
  - {dataset: facebook, aligner: final, value: 0.01}
  - {dataset: facebook, aligner: netalign, value: 0.01}
