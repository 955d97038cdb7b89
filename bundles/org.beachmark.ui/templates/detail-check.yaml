format: 1
title: Check of a detail

models:
  detail:
    description: Which detail is it? Choose it by its picture, or give a curve of your own.
    use: !sample en1993/transverse-attachment
    length: !sample 40
    gammaMf: !sample 1.35
  loading:
    description: Which nominal stress ranges does it see? Other spectra are a histogram, road traffic or a record.
    type: !sample weibull
    largestRange: !sample 110
    inCycles: !sample 1e8
    shape: !sample 1
    cyclesPerYear: !sample 2e6

assessments:
  service:
    description: How long must it last?
    type: sn-damage
    spectrum: {use: loading}
    curve: {use: detail}
    designYears: !sample 100

analyses:
  check: {type: deterministic, of: service}
