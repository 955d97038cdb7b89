format: 1
catalogue: frozen
title: A catalogue of format 1
source: Made up for this test
edition: "1"
confirmed: original
entries:
  lug:
    description: A detail with rules
    sketch: <svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>
    inputs:
      length: {doc: Length, unit: mm, default: 40, example: 60}
    rules:
      - {when: length <= 50, category: 80}
      - {when: length > 50 and length <= 100, category: 63}
    model: {type: en1993-1-9}
  R: {model: {type: normal, mean: 5, sd: 1}}
  S: {model: {type: normal, mean: 2, sd: 1}}
  margin: {model: {type: expression, g: R - S}}
correlations:
  - {between: [R, S], rho: 0.5}
