format: 1
title: Fracture
description: Whether a flaw is acceptable, on the failure assessment diagram.

models:
  crack: {type: surface-crack, thickness: 25, width: 400, depth: 3, halfLength: 10, weld: {type: toe-2d, length: 40}}
  residual: {type: relaxed, yieldStress: 355, tensileStrength: 510}
  diagram:
    type: fad
    curve: {type: option-1}
    toughness: {type: charpy, temperature: -10, t27j: -50}
    yieldStress: 355
    tensileStrength: 510
    peakStress: 200

assessments:
  flaw: {type: flaw, geometry: {use: crack}, failure: {use: diagram}, residualStress: {use: residual}}

analyses:
  check: {type: deterministic, of: flaw}
