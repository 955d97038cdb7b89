format: 1
title: Plan of inspections

variables:
  B: !sample 40
  a0: {use: jcss/a0}
  aspect: {use: jcss/aspect}
  Cglob: {use: jcss/Cglob}
  Cscf: {use: jcss/Cscf}
  Csif: {use: jcss/Csif}

models:
  joint:
    description: Which plate and weld? The initial crack is that of a sound weld, by the JCSS model code.
    type: !sample surface-crack
    thickness: B
    width: !sample 800
    depth: a0
    aspect: aspect
    weld: {type: !sample toe-2d, length: !sample 2000}
  loading:
    description: Which nominal stress ranges does it see?
    type: !sample rayleigh
    processSd: !sample 9
    cyclesPerYear: !sample 2e5
  growthLaw:
    description: Does a crack grow in air or in sea water? A plan needs a law with its scatter.
    use: !sample jcss/air
  failure:
    description: At which size has the joint failed? B is the plate thickness.
    type: crack-size
    depth: !sample 1.0 * B

assessments:
  growth:
    description: How well are the stress and K known? These factors are those of the JCSS model code.
    type: crack-growth
    spectrum: {use: loading}
    geometry: {use: joint}
    law: {use: growthLaw}
    failure: {use: failure}
    stressFactor: !sample Cglob * Cscf
    sifFactor: !sample Csif

analyses:
  plan:
    description: How will it be inspected, and which reliability must it keep for how long?
    type: inspection-plan
    of: growth
    years: !sample 80
    pod: {use: !sample dnv-c210/eddy-current-normal}
    targetBeta: !sample 3.1
    basis: !sample annual
