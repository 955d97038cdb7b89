# 'confirmed' is that of the design curve. The model warns where its mean and scatter are not.
format: 1
catalogue: bs7608
title: Design curves in air
source: BS 7608, from public transcriptions
edition: "2014"
confirmed: two-sources

entries:
  B:
    description: Class B, slope 4
    model: {type: bs7608, detailClass: B}
  C:
    description: Class C, slope 3.5
    model: {type: bs7608, detailClass: C}
  D:
    description: Class D, slope 3
    model: {type: bs7608, detailClass: D}
  E:
    description: Class E, slope 3
    model: {type: bs7608, detailClass: E}
  F:
    description: Class F, slope 3
    model: {type: bs7608, detailClass: F}
  F2:
    description: Class F2, slope 3
    model: {type: bs7608, detailClass: F2}
  G:
    description: Class G, slope 3
    model: {type: bs7608, detailClass: G}
  G2:
    description: Class G2, slope 3
    confirmed: one-source
    model: {type: bs7608, detailClass: G2}
  W1:
    description: Class W1, slope 3
    confirmed: one-source
    model: {type: bs7608, detailClass: W1}
  X:
    description: Class X, slope 3
    confirmed: one-source
    model: {type: bs7608, detailClass: X}
  S1:
    description: Class S1, slope 5
    confirmed: one-source
    model: {type: bs7608, detailClass: S1}
  S2:
    description: Class S2, slope 5
    confirmed: one-source
    model: {type: bs7608, detailClass: S2}
  TJ:
    description: Class TJ, slope 3
    confirmed: one-source
    model: {type: bs7608, detailClass: TJ}
