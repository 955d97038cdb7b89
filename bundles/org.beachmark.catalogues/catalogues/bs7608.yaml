# 'confirmed' is that of the design curve. The model warns where its mean and scatter are not.
format: 1
catalogue: bs7608
title: BS 7608 classes
source: BS 7608, from public transcriptions
edition: "2014"
confirmed: two-sources
keywords: [british standard, weld class, design curve]

entries:
  B:
    label: Class B
    description: Class B, slope 4
    model: {type: bs7608, detailClass: B}
  C:
    label: Class C
    description: Class C, slope 3.5
    model: {type: bs7608, detailClass: C}
  D:
    label: Class D
    description: Class D, slope 3
    model: {type: bs7608, detailClass: D}
  E:
    label: Class E
    description: Class E, slope 3
    model: {type: bs7608, detailClass: E}
  F:
    label: Class F
    description: Class F, slope 3
    model: {type: bs7608, detailClass: F}
  F2:
    label: Class F2
    description: Class F2, slope 3
    model: {type: bs7608, detailClass: F2}
  G:
    label: Class G
    description: Class G, slope 3
    model: {type: bs7608, detailClass: G}
  G2:
    label: Class G2
    description: Class G2, slope 3
    confirmed: one-source
    model: {type: bs7608, detailClass: G2}
  W1:
    label: Class W1
    description: Class W1, slope 3
    confirmed: one-source
    model: {type: bs7608, detailClass: W1}
  X:
    label: Class X
    description: Class X, slope 3
    confirmed: one-source
    model: {type: bs7608, detailClass: X}
  S1:
    label: Class S1
    description: Class S1, slope 5
    confirmed: one-source
    model: {type: bs7608, detailClass: S1}
  S2:
    label: Class S2
    description: Class S2, slope 5
    confirmed: one-source
    model: {type: bs7608, detailClass: S2}
  TJ:
    label: Class TJ
    description: Class TJ, slope 3
    confirmed: one-source
    model: {type: bs7608, detailClass: TJ}
