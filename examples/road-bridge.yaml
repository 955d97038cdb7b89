format: 1
title: A stiffener under road traffic
description: The Eurocode check of a 30 m span for 100 years, with fatigue load model 4.

models:
  lorries: {type: traffic, model: flm4-long, vehiclesPerYear: 5e4, span: 30 m, sectionModulus: 5.6e7}
  stiffener: {use: en1993/transverse-attachment, length: 40, gammaMf: 1.35}

assessments:
  check: {type: sn-damage, spectrum: {use: lorries}, curve: {use: stiffener}, designYears: 100}

analyses:
  utilisation: {type: deterministic, of: check}
