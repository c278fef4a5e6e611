# CONE-Align with the settings that the paper's text gives, beside those of its authors' program.
# docs/reproduction.md has the result. The graphs are downloaded on first use, unless --data-dir has them.
name: paper-text
seed: 42
trials: 3
datasets: [arenas, hamsterster, ppi, facebook]
noise: {model: remove, levels: [0.05, 0.15]}
aligners:
  - {id: cone-align, label: the program's settings}
  - {id: cone-align, label: the text's step, params: {rate: 20}}
  - {id: cone-align, label: all the text's settings, params: {rank: 256, normalization: matrix, rate: 20}}
metrics: [accuracy]
timeout: 10m
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: arenas, aligner: the program's settings, value: 0.680, within: 0.03}
  - {dataset: arenas, aligner: the text's step, value: 0.216, within: 0.03}
  - {dataset: arenas, aligner: all the text's settings, value: 0.544, within: 0.03}
  - {dataset: hamsterster, aligner: the program's settings, value: 0.347, within: 0.03}
  - {dataset: hamsterster, aligner: the text's step, value: 0.086, within: 0.03}
  - {dataset: hamsterster, aligner: all the text's settings, value: 0.182, within: 0.03}
  - {dataset: ppi, aligner: the program's settings, value: 0.336, within: 0.04}
  - {dataset: ppi, aligner: the text's step, value: 0.060, within: 0.04}
  - {dataset: ppi, aligner: all the text's settings, value: 0.065, within: 0.04}
  - {dataset: facebook, aligner: the program's settings, value: 0.112, within: 0.03}
  - {dataset: facebook, aligner: all the text's settings, value: 0.069, within: 0.03}
