format: 1
title: What a short crack's life depends on
description: Each input moved by 10% in turn (Leonetti et al. 2021, table 5).

variables:
  dKeff: 63
  dK0: 278
  d: 0.05
  a0: 0.15
  aspect: 0.62
  C: 2.5e-13
  R: 0.5

assessments:
  toe:
    type: crack-growth
    spectrum: {type: constant, range: 200, ratio: R}
    geometry: {type: surface-crack, thickness: 10, width: 50, depth: a0, aspect: aspect, weld: {type: toe-2d, length: 22}}
    law: {type: short-crack, c: C, m: 3, longThreshold: dK0, rCurve: {type: mcevily, intrinsicThreshold: dKeff, barrier: d}}
    failure: {type: crack-size, depth: 8, halfLength: 20}

analyses:
  table5: {type: sensitivity, of: toe, ranges: [200, 300]}
