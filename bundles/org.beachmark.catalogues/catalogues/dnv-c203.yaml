# Later editions changed C1 and T. No constant-amplitude limit is applied, which is the safe side.
format: 1
catalogue: dnv-c203
title: DNV-RP-C203 curves
source: DNV-RP-C203, from public transcriptions
edition: "2014"
confirmed: two-sources
keywords: [DNV, DNVGL, offshore, design curve]

entries:
  B1:
    label: B1 in air
    description: Curve B1 in air
    model: {type: two-slope, logA: 15.117, m1: 4, m2: 5, kneeCycles: 1e7}
  B1-cp:
    label: B1 with CP
    description: Curve B1 with cathodic protection
    model: {type: two-slope, logA: 14.917, m1: 4, m2: 5, kneeCycles: 1e6}
  B1-free:
    label: B1 in free corrosion
    description: Curve B1 in free corrosion
    model: {type: one-slope, logA: 12.436, m: 3}
  B2:
    label: B2 in air
    description: Curve B2 in air
    model: {type: two-slope, logA: 14.885, m1: 4, m2: 5, kneeCycles: 1e7}
  B2-cp:
    label: B2 with CP
    description: Curve B2 with cathodic protection
    model: {type: two-slope, logA: 14.685, m1: 4, m2: 5, kneeCycles: 1e6}
  B2-free:
    label: B2 in free corrosion
    description: Curve B2 in free corrosion
    model: {type: one-slope, logA: 12.262, m: 3}
  C:
    label: C in air
    description: Curve C in air
    confirmed: one-source
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "12.592 - 3 * 0.05 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  C-cp:
    label: C with CP
    description: Curve C with cathodic protection
    confirmed: one-source
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "12.192 - 3 * 0.05 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  C-free:
    label: C in free corrosion
    description: Curve C in free corrosion
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "12.115 - 3 * 0.15 * log10(max(1, thickness / 25))", m: 3}
  C1:
    label: C1 in air
    description: Curve C1 in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "12.449 - 3 * 0.10 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  C1-cp:
    label: C1 with CP
    description: Curve C1 with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "12.049 - 3 * 0.10 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  C1-free:
    label: C1 in free corrosion
    description: Curve C1 in free corrosion
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "11.972 - 3 * 0.15 * log10(max(1, thickness / 25))", m: 3}
  C2:
    label: C2 in air
    description: Curve C2 in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "12.301 - 3 * 0.15 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  C2-cp:
    label: C2 with CP
    description: Curve C2 with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.901 - 3 * 0.15 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  C2-free:
    label: C2 in free corrosion
    description: Curve C2 in free corrosion
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "11.824 - 3 * 0.15 * log10(max(1, thickness / 25))", m: 3}
  D:
    label: D in air
    description: Curve D in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "12.164 - 3 * 0.20 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  D-cp:
    label: D with CP
    description: Curve D with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.764 - 3 * 0.20 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  D-free:
    label: D in free corrosion
    description: Curve D in free corrosion
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "11.687 - 3 * 0.20 * log10(max(1, thickness / 25))", m: 3}
  E:
    label: E in air
    description: Curve E in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "12.010 - 3 * 0.20 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  E-cp:
    label: E with CP
    description: Curve E with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.610 - 3 * 0.20 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  E-free:
    label: E in free corrosion
    description: Curve E in free corrosion
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "11.533 - 3 * 0.20 * log10(max(1, thickness / 25))", m: 3}
  F:
    label: F in air
    description: Curve F in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.855 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  F-cp:
    label: F with CP
    description: Curve F with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.455 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  F-free:
    label: F in free corrosion
    description: Curve F in free corrosion
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "11.378 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  F1:
    label: F1 in air
    description: Curve F1 in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.699 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  F1-cp:
    label: F1 with CP
    description: Curve F1 with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.299 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  F1-free:
    label: F1 in free corrosion
    description: Curve F1 in free corrosion
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "11.222 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  F3:
    label: F3 in air
    description: Curve F3 in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.546 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  F3-cp:
    label: F3 with CP
    description: Curve F3 with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.146 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  F3-free:
    label: F3 in free corrosion
    description: Curve F3 in free corrosion
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "11.068 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  G:
    label: G in air
    description: Curve G in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.398 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  G-cp:
    label: G with CP
    description: Curve G with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "10.998 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  G-free:
    label: G in free corrosion
    description: Curve G in free corrosion
    confirmed: one-source
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "10.921 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  W1:
    label: W1 in air
    description: Curve W1 in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.261 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  W1-cp:
    label: W1 with CP
    description: Curve W1 with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "10.861 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  W1-free:
    label: W1 in free corrosion
    description: Curve W1 in free corrosion
    confirmed: one-source
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "10.784 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  W2:
    label: W2 in air
    description: Curve W2 in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "11.107 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  W2-cp:
    label: W2 with CP
    description: Curve W2 with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "10.707 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  W2-free:
    label: W2 in free corrosion
    description: Curve W2 in free corrosion
    confirmed: one-source
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "10.630 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  W3:
    label: W3 in air
    description: Curve W3 in air
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "10.970 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e7}
  W3-cp:
    label: W3 with CP
    description: Curve W3 with cathodic protection
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: two-slope, logA: "10.570 - 3 * 0.25 * log10(max(1, thickness / 25))", m1: 3, m2: 5, kneeCycles: 1e6}
  W3-free:
    label: W3 in free corrosion
    description: Curve W3 in free corrosion
    confirmed: one-source
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 25}
    model: {type: one-slope, logA: "10.493 - 3 * 0.25 * log10(max(1, thickness / 25))", m: 3}
  T:
    label: T in air
    description: Curve T in air, for a stress concentration up to 10
    keywords: [tubular joint]
    confirmed: one-source
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 32}
    model: {type: two-slope, logA: "12.164 - 3 * 0.25 * log10(max(1, thickness / 32))", m1: 3, m2: 5, kneeCycles: 1e7}
  T-cp:
    label: T with CP
    description: Curve T with cathodic protection, for a stress concentration up to 10
    keywords: [tubular joint]
    confirmed: one-source
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 32}
    model: {type: two-slope, logA: "11.764 - 3 * 0.25 * log10(max(1, thickness / 32))", m1: 3, m2: 5, kneeCycles: 1e6}
  T-free:
    label: T in free corrosion
    description: Curve T in free corrosion, for a stress concentration up to 10
    keywords: [tubular joint]
    confirmed: one-source
    inputs:
      thickness: {label: Plate thickness, symbol: t, doc: Plate thickness, unit: mm, quantity: [plate thickness, thickness for the size effect], default: 32}
    model: {type: one-slope, logA: "11.687 - 3 * 0.25 * log10(max(1, thickness / 32))", m: 3}
