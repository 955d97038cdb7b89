format: 1
title: Fracture

variables:
  fy: !sample 355
  fu: !sample 510

models:
  crack: {type: surface-crack, thickness: !sample 25, width: !sample 400, depth: !sample 3, halfLength: !sample 10, weld: {type: toe-2d, length: !sample 40}}
  residual: {type: relaxed, yieldStress: fy, tensileStrength: fu}
  diagram:
    type: fad
    curve: {type: option-1}
    toughness: {type: charpy, temperature: !sample -10, t27j: !sample -50}
    yieldStress: fy
    tensileStrength: fu
    peakStress: !sample 200

assessments:
  flaw: {type: flaw, geometry: {use: crack}, failure: {use: diagram}, residualStress: {use: residual}}

analyses:
  check: {type: deterministic, of: flaw}
