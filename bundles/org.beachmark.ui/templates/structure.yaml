format: 1
title: Details of a structure

models:
  detail:
    description: Which curve and partial factor? Each detail gets its own category in the table that follows.
    type: !sample en1993-1-9
    category: !sample 71
    gammaMf: !sample 1.35
  loading:
    description: Which spectrum do the details share? Each gets its own largest range in the table that follows.
    type: !sample weibull
    largestRange: !sample 110
    inCycles: !sample 1e8
    shape: !sample 1
    cyclesPerYear: !sample 2e6

assessments:
  service:
    description: How long must they last?
    type: sn-damage
    spectrum: {use: loading}
    curve: {use: detail}
    designYears: !sample 100

analyses:
  check: {type: deterministic, of: service}
