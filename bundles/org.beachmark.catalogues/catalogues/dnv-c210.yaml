# That the size is the depth, and for visual inspection the length, is unconfirmed.
format: 1
catalogue: dnv-c210
title: DNV-RP-C210 detection
source: DNV-RP-C210, from public transcriptions
confirmed: one-source
keywords: [DNV, DNVGL, offshore, NDT, NDE, POD, probability of detection, inspection]

entries:
  eddy-current-good:
    label: Eddy current, good
    description: Eddy current, magnetic particle or ACFM, in good conditions
    keywords: [MPI, ET, MT]
    model: {type: log-logistic, x0: 0.4, b: 1.43}
  eddy-current-normal:
    label: Eddy current, normal
    description: Eddy current, magnetic particle or ACFM, in normal conditions
    keywords: [MPI, ET, MT]
    model: {type: log-logistic, x0: 0.45, b: 0.9}
  eddy-current-bad:
    label: Eddy current, bad
    description: Eddy current, magnetic particle or ACFM, in bad conditions
    keywords: [MPI, ET, MT]
    model: {type: log-logistic, x0: 1.16, b: 0.9}
  visual-easy:
    label: Visual, easy
    description: Visual, with easy access
    confirmed: unconfirmed
    model: {type: log-logistic, x0: 15.78, b: 1.079, size: length}
  visual-moderate:
    label: Visual, moderate
    description: Visual, with moderate access
    confirmed: unconfirmed
    model: {type: log-logistic, x0: 37.15, b: 0.954, size: length}
  visual-difficult:
    label: Visual, difficult
    description: Visual, with difficult access
    confirmed: unconfirmed
    model: {type: log-logistic, x0: 83.03, b: 1.079, size: length}
  ultrasonic:
    label: Ultrasonic
    description: Ultrasonic
    keywords: [UT]
    confirmed: unconfirmed
    model: {type: log-logistic, x0: 0.41, b: 0.642}
