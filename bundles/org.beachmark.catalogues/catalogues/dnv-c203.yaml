# Later editions changed C1 and T. No constant-amplitude limit is applied, which is the safe side.
format: 1
catalogue: dnv-c203
title: Design curves for offshore steel
source: DNV-RP-C203, from public transcriptions
edition: "2014"
confirmed: two-sources

entries:
  B1:
    description: Curve B1 in air
    model: {type: two-slope, logA: 15.117, m1: 4, m2: 5, kneeCycles: 1e7}
  B1-cp:
    description: Curve B1 with cathodic protection
    model: {type: two-slope, logA: 14.917, m1: 4, m2: 5, kneeCycles: 1e6}
  B1-free:
    description: Curve B1 in free corrosion
    model: {type: one-slope, logA: 12.436, m: 3}
  B2:
    description: Curve B2 in air
    model: {type: two-slope, logA: 14.885, m1: 4, m2: 5, kneeCycles: 1e7}
  B2-cp:
    description: Curve B2 with cathodic protection
    model: {type: two-slope, logA: 14.685, m1: 4, m2: 5, kneeCycles: 1e6}
  B2-free:
    description: Curve B2 in free corrosion
    model: {type: one-slope, logA: 12.262, m: 3}
  C:
    description: Curve C in air
    confirmed: one-source
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "12.592 - 3 * 0.05 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  C-cp:
    description: Curve C with cathodic protection
    confirmed: one-source
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "12.192 - 3 * 0.05 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  C-free:
    description: Curve C in free corrosion
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "12.115 - 3 * 0.15 * log10(max(1, thickness / 25))", m: 3}
  C1:
    description: Curve C1 in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "12.449 - 3 * 0.10 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  C1-cp:
    description: Curve C1 with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "12.049 - 3 * 0.10 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  C1-free:
    description: Curve C1 in free corrosion
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "11.972 - 3 * 0.15 * log10(max(1, thickness / 25))", m: 3}
  C2:
    description: Curve C2 in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "12.301 - 3 * 0.15 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  C2-cp:
    description: Curve C2 with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.901 - 3 * 0.15 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  C2-free:
    description: Curve C2 in free corrosion
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "11.824 - 3 * 0.15 * log10(max(1, thickness / 25))", m: 3}
  D:
    description: Curve D in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "12.164 - 3 * 0.20 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  D-cp:
    description: Curve D with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.764 - 3 * 0.20 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  D-free:
    description: Curve D in free corrosion
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "11.687 - 3 * 0.20 * log10(max(1, thickness / 25))", m: 3}
  E:
    description: Curve E in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "12.010 - 3 * 0.20 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  E-cp:
    description: Curve E with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.610 - 3 * 0.20 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  E-free:
    description: Curve E in free corrosion
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "11.533 - 3 * 0.20 * log10(max(1, thickness / 25))", m: 3}
  F:
    description: Curve F in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.855 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  F-cp:
    description: Curve F with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.455 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  F-free:
    description: Curve F in free corrosion
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "11.378 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  F1:
    description: Curve F1 in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.699 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  F1-cp:
    description: Curve F1 with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.299 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  F1-free:
    description: Curve F1 in free corrosion
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "11.222 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  F3:
    description: Curve F3 in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.546 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  F3-cp:
    description: Curve F3 with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.146 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  F3-free:
    description: Curve F3 in free corrosion
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "11.068 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  G:
    description: Curve G in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.398 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  G-cp:
    description: Curve G with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "10.998 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  G-free:
    description: Curve G in free corrosion
    confirmed: one-source
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "10.921 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  W1:
    description: Curve W1 in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.261 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  W1-cp:
    description: Curve W1 with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "10.861 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  W1-free:
    description: Curve W1 in free corrosion
    confirmed: one-source
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "10.784 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  W2:
    description: Curve W2 in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "11.107 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  W2-cp:
    description: Curve W2 with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "10.707 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  W2-free:
    description: Curve W2 in free corrosion
    confirmed: one-source
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "10.630 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  W3:
    description: Curve W3 in air
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "10.970 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  W3-cp:
    description: Curve W3 with cathodic protection
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: two-slope, logA: "10.570 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  W3-free:
    description: Curve W3 in free corrosion
    confirmed: one-source
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 25}
    model: {type: one-slope, logA: "10.493 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  T:
    description: Curve T in air, for a stress concentration up to 10
    confirmed: one-source
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 32}
    model: {type: two-slope, logA: "12.164 - 3 * 0.25 * log10(max(1, thickness / 32))", m1: 3, m2: 5, kneeCycles: 1e7}
  T-cp:
    description: Curve T with cathodic protection, for a stress concentration up to 10
    confirmed: one-source
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 32}
    model: {type: two-slope, logA: "11.764 - 3 * 0.25 * log10(max(1, thickness / 32))", m1: 3, m2: 5, kneeCycles: 1e6}
  T-free:
    description: Curve T in free corrosion, for a stress concentration up to 10
    confirmed: one-source
    inputs:
      thickness: {doc: Plate thickness, unit: mm, default: 32}
    model: {type: one-slope, logA: "11.687 - 3 * 0.25 * log10(max(1, thickness / 32))", m: 3}
