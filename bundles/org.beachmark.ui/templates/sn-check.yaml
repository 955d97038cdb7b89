format: 1
title: S-N check
description: The utilisation of a detail over its design life, by a code curve.

models:
  spectrum: {type: weibull, shape: 1, largestRange: 110, inCycles: 1e8, cyclesPerYear: 2e6}
  curve: {type: en1993-1-9, category: 71, gammaMf: 1.35}

assessments:
  detail: {type: sn-damage, spectrum: {use: spectrum}, curve: {use: curve}, designYears: 100}

analyses:
  check: {type: deterministic, of: detail}
