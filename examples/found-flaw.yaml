format: 1
title: A flaw found at a stiffener
description: Whether a crack 4 mm deep and 30 mm long may stay, and how often to look at it.

variables:
  fy: 355
  fu: 510

models:
  flaw: {type: surface-crack, thickness: 30, width: 500, depth: 4, halfLength: 15, weld: {type: toe-2d, length: 30}}
  residual: {type: relaxed, yieldStress: fy, tensileStrength: fu}
  fracture:
    type: fad
    curve: {type: option-1, plateau: true}
    toughness: {type: charpy, temperature: -10, t27j: -60}
    yieldStress: fy
    tensileStrength: fu
    peakStress: 180

assessments:
  asFound: {type: flaw, geometry: {use: flaw}, failure: {use: fracture}, residualStress: {use: residual}}
  growing:
    type: crack-growth
    spectrum: {type: weibull, shape: 1, largestRange: 90, inCycles: 1e8, cyclesPerYear: 5e6}
    geometry: {use: flaw}
    law: {use: bs7910/air-design}
    failure: {use: fracture}
    residualStress: {use: residual}

analyses:
  asFound: {type: deterministic, of: asFound}
  remaining: {type: deterministic, of: growing}
  interval: {type: inspection-interval, of: growing, detectable: 4}
