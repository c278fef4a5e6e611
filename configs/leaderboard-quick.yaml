# The leaderboard's methods on its smallest pair, untuned, without and with known pairs. CI runs it.
name: leaderboard-quick
seed: 42
trials: 2
datasets:
  - {name: worm-hermaphrodite, known: [0, 0.2]}
aligners:
  - cascade
  - cone-align
  - {id: cone-align, refine: refina}
  - cone-align-plus
  - regal
  - final
  - netalign
  - fugal
  - faq
  - grampa
  - isorank
  - {id: parrot, needs: known}
  - {id: joena, needs: known}
  - s-gwl
  - {id: lightea, needs: known}
  - hubalign
  - grasp
  - lrea
  - nsd
  - {id: sana, params: {moves: 5e6}}
metrics: [accuracy, s3]
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: worm-hermaphrodite, aligner: cascade, known: 0.2, value: 0.882, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: cone-align, known: 0.2, value: 0.307, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: cone-align + refina, known: 0.2, value: 0.614, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: cone-align-plus, known: 0.2, value: 0.491, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: regal, known: 0.2, value: 0.110, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: final, known: 0.2, value: 0.487, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: netalign, known: 0.2, value: 0.114, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: fugal, known: 0.2, value: 0.250, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: faq, known: 0.2, value: 0.811, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: grampa, known: 0.2, value: 0.066, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: isorank, known: 0.2, value: 0.561, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: parrot, known: 0.2, value: 0.456, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: joena, known: 0.2, value: 0.338, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: s-gwl, known: 0.2, value: 0.162, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: lightea, known: 0.2, value: 0.478, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: grasp, known: 0.2, value: 0.088, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: lrea, known: 0.2, value: 0.132, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: nsd, known: 0.2, value: 0.079, within: 0.04}
  - {dataset: worm-hermaphrodite, aligner: sana, known: 0.2, value: 0.482, within: 0.04}
