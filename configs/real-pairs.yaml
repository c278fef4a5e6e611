# Cascade on pairs of real graphs, with their authors' own known pairs. They are not downloaded:
# give --data-dir a folder that has the files below. docs/cascade.md has the result, and credits the data.
name: real-pairs
seed: 42
trials: 5
datasets:
  # Connectomes: the two sides of one brain, or two animals. -between adds the arcs between the sides, which -within lacks.
  - name: worm-hermaphrodite-within
    source: pairs/worm-hermaphrodite/source.tsv
    target: pairs/worm-hermaphrodite/target.tsv
    truth: pairs/worm-hermaphrodite/truth.tsv
    directed: true
  - name: worm-hermaphrodite-between
    source: pairs/worm-hermaphrodite/source.tsv
    target: pairs/worm-hermaphrodite/target.tsv
    truth: pairs/worm-hermaphrodite/truth.tsv
    directed: true
    between: pairs/worm-hermaphrodite/between.tsv
  - name: worm-hermaphrodite-typed
    source: pairs/worm-hermaphrodite-typed/source.tsv
    target: pairs/worm-hermaphrodite-typed/target.tsv
    truth: pairs/worm-hermaphrodite-typed/truth.tsv
    directed: true
  - name: worm-hermaphrodite-typed-between
    source: pairs/worm-hermaphrodite-typed/source.tsv
    target: pairs/worm-hermaphrodite-typed/target.tsv
    truth: pairs/worm-hermaphrodite-typed/truth.tsv
    directed: true
    between: pairs/worm-hermaphrodite-typed/between.tsv
  - name: fly-larva-within
    source: pairs/fly-larva/source.tsv
    target: pairs/fly-larva/target.tsv
    truth: pairs/fly-larva/truth.tsv
    directed: true
  - name: fly-larva-between
    source: pairs/fly-larva/source.tsv
    target: pairs/fly-larva/target.tsv
    truth: pairs/fly-larva/truth.tsv
    directed: true
    between: pairs/fly-larva/between.tsv
  - name: witvliet-7-8
    source: pairs/witvliet-7-8/source.tsv
    target: pairs/witvliet-7-8/target.tsv
    truth: pairs/witvliet-7-8/truth.tsv
    directed: true
  - name: witvliet-1-8
    source: pairs/witvliet-1-8/source.tsv
    target: pairs/witvliet-1-8/target.tsv
    truth: pairs/witvliet-1-8/truth.tsv
    directed: true
  # Social networks and knowledge graphs, with known pairs.
  - name: foursquare-twitter
    source: pairs/foursquare-twitter/source.tsv.gz
    target: pairs/foursquare-twitter/target.tsv.gz
    truth: pairs/foursquare-twitter/truth.tsv
    known: pairs/foursquare-twitter/known.tsv
    trials: 2
  - name: phone-email
    source: pairs/phone-email/source.tsv.gz
    target: pairs/phone-email/target.tsv.gz
    truth: pairs/phone-email/truth.tsv
    known: pairs/phone-email/known.tsv
    trials: 2
  - name: douban
    source: pairs/douban/source.tsv.gz
    target: pairs/douban/target.tsv.gz
    truth: pairs/douban/truth.tsv
    known: pairs/douban/known.tsv
    source-attributes: pairs/douban/source-attributes.csv.gz
    target-attributes: pairs/douban/target-attributes.csv.gz
    trials: 2
  - name: acm-dblp-attributed
    source: pairs/acm-dblp-attributed/source.tsv.gz
    target: pairs/acm-dblp-attributed/target.tsv.gz
    truth: pairs/acm-dblp-attributed/truth.tsv
    known: pairs/acm-dblp-attributed/known.tsv
    source-attributes: pairs/acm-dblp-attributed/source-attributes.csv.gz
    target-attributes: pairs/acm-dblp-attributed/target-attributes.csv.gz
    trials: 2
  - name: dbp15k-zh-en
    source: pairs/dbp15k-zh-en/source.tsv.gz
    target: pairs/dbp15k-zh-en/target.tsv.gz
    truth: pairs/dbp15k-zh-en/truth.tsv
    known: pairs/dbp15k-zh-en/known.tsv
    trials: 2
  - name: dbp15k-fr-en
    source: pairs/dbp15k-fr-en/source.tsv.gz
    target: pairs/dbp15k-fr-en/target.tsv.gz
    truth: pairs/dbp15k-fr-en/truth.tsv
    known: pairs/dbp15k-fr-en/known.tsv
    trials: 2
  - name: srprs-fr-en
    source: pairs/srprs-fr-en/source.tsv.gz
    target: pairs/srprs-fr-en/target.tsv.gz
    truth: pairs/srprs-fr-en/truth.tsv
    known: pairs/srprs-fr-en/known.tsv
    trials: 2
  # The same with none.
  - name: foursquare-twitter-none-known
    source: pairs/foursquare-twitter/source.tsv.gz
    target: pairs/foursquare-twitter/target.tsv.gz
    truth: pairs/foursquare-twitter/truth.tsv
    trials: 1
  - name: phone-email-none-known
    source: pairs/phone-email/source.tsv.gz
    target: pairs/phone-email/target.tsv.gz
    truth: pairs/phone-email/truth.tsv
    trials: 1
  - name: douban-none-known
    source: pairs/douban/source.tsv.gz
    target: pairs/douban/target.tsv.gz
    truth: pairs/douban/truth.tsv
    source-attributes: pairs/douban/source-attributes.csv.gz
    target-attributes: pairs/douban/target-attributes.csv.gz
    trials: 1
  - name: acm-dblp-attributed-none-known
    source: pairs/acm-dblp-attributed/source.tsv.gz
    target: pairs/acm-dblp-attributed/target.tsv.gz
    truth: pairs/acm-dblp-attributed/truth.tsv
    source-attributes: pairs/acm-dblp-attributed/source-attributes.csv.gz
    target-attributes: pairs/acm-dblp-attributed/target-attributes.csv.gz
    trials: 1
  - name: dbp15k-zh-en-none-known
    source: pairs/dbp15k-zh-en/source.tsv.gz
    target: pairs/dbp15k-zh-en/target.tsv.gz
    truth: pairs/dbp15k-zh-en/truth.tsv
    trials: 1
  - name: dbp15k-fr-en-none-known
    source: pairs/dbp15k-fr-en/source.tsv.gz
    target: pairs/dbp15k-fr-en/target.tsv.gz
    truth: pairs/dbp15k-fr-en/truth.tsv
    trials: 1
  - name: srprs-fr-en-none-known
    source: pairs/srprs-fr-en/source.tsv.gz
    target: pairs/srprs-fr-en/target.tsv.gz
    truth: pairs/srprs-fr-en/truth.tsv
    trials: 1
  # Proteins of two species, with sequence similarity as the prior.
  - name: yeast-human
    source: pairs/yeast-human/source.tsv
    target: pairs/yeast-human/target.tsv.gz
    truth: pairs/yeast-human/truth.tsv
    prior: pairs/yeast-human/prior.tsv.gz
    trials: 2
  - name: napabench-cg
    source: pairs/napabench-cg/source.tsv
    target: pairs/napabench-cg/target.tsv
    truth: pairs/napabench-cg/groups.tsv
    prior: pairs/napabench-cg/prior.tsv.gz
    trials: 2
  # Protein interactions, and the same with 5% or 25% more of lower confidence
  # (Collins et al. 2007, as prepared by Vijayan and Milenkovic for multiMAGNA++).
  - {name: yeast-5, source: pairs/yeast/yeast-0.txt, target: pairs/yeast/yeast-5.txt, truth: same-names}
  - {name: yeast-25, source: pairs/yeast/yeast-0.txt, target: pairs/yeast/yeast-25.txt, truth: same-names}
  # All and 80% of the contacts among pupils (SocioPatterns, Mastrandrea et al. 2015).
  - name: high-school
    source: pairs/high-school/high-school-100.txt
    target: pairs/high-school/high-school-80.txt
    truth: same-names
  # The same among voles (Davis et al. 2015).
  - {name: voles, source: pairs/voles/voles-100.txt, target: pairs/voles/voles-80.txt, truth: same-names}
  # Two co-author graphs that overlap in part (Zhang and Tong).
  - name: acm-dblp
    source: pairs/acm-dblp/acm.txt
    target: pairs/acm-dblp/dblp.txt
    truth: pairs/acm-dblp/truth.txt
aligners:
  - cascade
  - {id: cone-align, only: &plain [yeast-5, yeast-25, high-school, voles]}
  - {id: cone-align, label: CONE + RefiNA, refine: refina, only: *plain}
  - {id: regal, only: *plain}
  - {id: final, only: *plain}
  - {id: netalign, only: *plain}
metrics: [accuracy, hits@1, ec, mnc, s3, sure-precision, sure-recall, calibration-error]
timeout: 10m
expect:    # the scores of this very config: remove them from a copy that you change
  - {dataset: worm-hermaphrodite-within, aligner: cascade, value: 0.797}
  - {dataset: worm-hermaphrodite-between, aligner: cascade, value: 0.870}
  - {dataset: worm-hermaphrodite-typed, aligner: cascade, value: 0.975}
  - {dataset: worm-hermaphrodite-typed-between, aligner: cascade, value: 0.950}
  - {dataset: fly-larva-within, aligner: cascade, value: 0.876}
  - {dataset: fly-larva-between, aligner: cascade, value: 0.903}
  - {dataset: witvliet-7-8, aligner: cascade, value: 0.945}
  - {dataset: witvliet-1-8, aligner: cascade, value: 0.854}
  - {dataset: foursquare-twitter, aligner: cascade, value: 0.451}
  - {dataset: phone-email, aligner: cascade, value: 0.375}
  - {dataset: douban, aligner: cascade, value: 0.810}
  - {dataset: acm-dblp-attributed, aligner: cascade, value: 0.793}
  - {dataset: dbp15k-zh-en, aligner: cascade, value: 0.850}
  - {dataset: dbp15k-fr-en, aligner: cascade, value: 0.902}
  - {dataset: srprs-fr-en, aligner: cascade, value: 0.493}
  - {dataset: douban-none-known, aligner: cascade, value: 0.731, within: 0.05}
  - {dataset: acm-dblp-attributed-none-known, aligner: cascade, value: 0.767, within: 0.05}
  - {dataset: dbp15k-zh-en-none-known, aligner: cascade, value: 0.774, within: 0.05}
  - {dataset: dbp15k-fr-en-none-known, aligner: cascade, value: 0.851, within: 0.05}
  - {dataset: srprs-fr-en-none-known, aligner: cascade, value: 0.372, within: 0.05}
  - {dataset: yeast-human, aligner: cascade, value: 0.286}
  - {dataset: napabench-cg, aligner: cascade, value: 0.805}
  - {dataset: yeast-5, aligner: cascade, value: 0.828}
  - {dataset: yeast-5, aligner: cone-align, value: 0.247}
  - {dataset: yeast-5, aligner: CONE + RefiNA, value: 0.690}
  - {dataset: yeast-5, aligner: regal, value: 0.450}
  - {dataset: yeast-5, aligner: final, value: 0.116}
  - {dataset: yeast-5, aligner: netalign, value: 0.137}
  - {dataset: yeast-25, aligner: cascade, value: 0.748}
  - {dataset: yeast-25, aligner: cone-align, value: 0.095}
  - {dataset: yeast-25, aligner: CONE + RefiNA, value: 0.413}
  - {dataset: yeast-25, aligner: regal, value: 0.085}
  - {dataset: yeast-25, aligner: final, value: 0.024}
  - {dataset: high-school, aligner: cascade, value: 1.000}
  - {dataset: high-school, aligner: cone-align, value: 0.275, within: 0.05}
  - {dataset: high-school, aligner: CONE + RefiNA, value: 0.533, within: 0.07}
  - {dataset: voles, aligner: cascade, value: 0.931}
  - {dataset: voles, aligner: cone-align, value: 0.355}
  - {dataset: voles, aligner: CONE + RefiNA, value: 0.903}
  - {dataset: voles, aligner: regal, value: 0.210}
  - {dataset: voles, aligner: final, value: 0.042}
  - {dataset: voles, aligner: netalign, value: 0.049}
  - {dataset: acm-dblp, aligner: cascade, value: 0.557}
