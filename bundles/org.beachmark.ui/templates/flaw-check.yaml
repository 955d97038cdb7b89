format: 1
title: Assessment of a flaw

variables:
  fy: !sample 355
  fu: !sample 510

models:
  flaw:
    description: What was found, and in which plate? Add the sizing error of the inspection.
    type: !sample surface-crack
    depth: !sample 4
    halfLength: !sample 15
    thickness: !sample 30
    width: !sample 500
    weld: {type: !sample toe-2d, length: !sample 30}
  fracture:
    description: What is the highest stress that it will see, and how strong and tough is the steel?
    type: fad
    peakStress: !sample 180
    yieldStress: fy
    tensileStrength: fu
    toughness: {type: !sample charpy, temperature: !sample -10, t27j: !sample -60}
    curve: {type: !sample option-1, plateau: !sample true}
  residualStress:
    description: Was the weld stress relieved? If not, take the yield stress, relaxed by the peak load.
    type: !sample relaxed
    yieldStress: fy
    tensileStrength: fu
  loading:
    description: Which nominal stress ranges will make it grow?
    type: !sample weibull
    largestRange: !sample 90
    inCycles: !sample 1e8
    shape: !sample 1
    cyclesPerYear: !sample 5e6
  growthLaw:
    description: Does it grow in air or in sea water?
    use: !sample bs7910/air-design

assessments:
  asFound: {type: flaw, geometry: {use: flaw}, failure: {use: fracture}, residualStress: {use: residualStress}}
  growing:
    type: crack-growth
    spectrum: {use: loading}
    geometry: {use: flaw}
    law: {use: growthLaw}
    failure: {use: fracture}
    residualStress: {use: residualStress}

analyses:
  flawAsFound: {type: deterministic, of: asFound}
  remainingLife: {type: deterministic, of: growing}
