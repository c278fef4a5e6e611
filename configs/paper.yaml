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
  - {dataset: arenas, aligner: cone-align, value: 0.580}
  - {dataset: arenas, aligner: regal, value: 0.185}
  - {dataset: arenas, aligner: final, value: 0.024}
  - {dataset: arenas, aligner: netalign, value: 0.038}
  - {dataset: hamsterster, aligner: cone-align, value: 0.303}
  - {dataset: hamsterster, aligner: regal, value: 0.141}
  - {dataset: hamsterster, aligner: final, noise: 0.05, value: 0.038, within: 0.01}
  - {dataset: hamsterster, aligner: netalign, value: 0.026}
  - {dataset: ppi, aligner: cone-align, value: 0.248, within: 0.03}
  - {dataset: ppi, aligner: regal, value: 0.115}
  - {dataset: ppi, aligner: final, noise: 0.05, value: 0.020, within: 0.01}
  - {dataset: ppi, aligner: netalign, noise: 0.05, value: 0.055, within: 0.01}
  - {dataset: facebook, aligner: cone-align, value: 0.093}
  - {dataset: facebook, aligner: regal, value: 0.044}
  - {dataset: facebook, aligner: final, noise: 0.05, value: 0.023, within: 0.01}
  - {dataset: facebook, aligner: netalign, noise: 0.05, value: 0.031, within: 0.01}
