format: 1
catalogue: office
title: An example of a consultancy's own details
source: Made up for this example
edition: "2026"
confirmed: original

entries:
  gusset:
    description: A gusset on a flange, by its length
    inputs:
      length: {doc: Length along the stress, unit: mm, example: 120}
    rules:
      - {when: length <= 80, category: 71}
      - {when: length > 80 and length <= 300, category: 56}
    model: {type: en1993-1-9, gammaMf: 1.35}
  ground-butt:
    description: A butt weld that is ground flush
    model: {use: dnv-c203/C1}
