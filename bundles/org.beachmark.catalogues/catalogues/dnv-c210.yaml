# That the size is the depth, and for visual inspection the length, is unconfirmed.
format: 1
catalogue: dnv-c210
title: Detection curves
source: DNV-RP-C210, from public transcriptions
confirmed: one-source

entries:
  eddy-current-good:
    description: Eddy current, magnetic particle or ACFM, in good conditions
    model: {type: log-logistic, x0: 0.4, b: 1.43}
  eddy-current-normal:
    description: Eddy current, magnetic particle or ACFM, in normal conditions
    model: {type: log-logistic, x0: 0.45, b: 0.9}
  eddy-current-bad:
    description: Eddy current, magnetic particle or ACFM, in bad conditions
    model: {type: log-logistic, x0: 1.16, b: 0.9}
  visual-easy:
    description: Visual, with easy access
    confirmed: unconfirmed
    model: {type: log-logistic, x0: 15.78, b: 1.079, size: length}
  visual-moderate:
    description: Visual, with moderate access
    confirmed: unconfirmed
    model: {type: log-logistic, x0: 37.15, b: 0.954, size: length}
  visual-difficult:
    description: Visual, with difficult access
    confirmed: unconfirmed
    model: {type: log-logistic, x0: 83.03, b: 1.079, size: length}
  ultrasonic:
    description: Ultrasonic
    confirmed: unconfirmed
    model: {type: log-logistic, x0: 0.41, b: 0.642}
