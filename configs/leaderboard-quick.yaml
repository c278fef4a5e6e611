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
