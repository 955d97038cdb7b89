format: 1
title: Short cracks at a cruciform joint
description: Predicted S-N curves under constant and random block loading, with and without residual stress (Leonetti et al. 2021, figures 14 and 15).

models:
  joint: {use: leonetti/cruciform}
  end: {type: crack-size, depth: 8, halfLength: 20}
  constant: {type: constant, range: 150, minimumStress: 13.8}
  blocks: {type: truncated-rayleigh, largest: 250, minimumStress: 13.8}
  shortCrack: {use: leonetti/s355}
  blockLaw: {type: random-block, c: 4.96e-14, m: 3.23, rCurve: {type: hardness, vickers: 146}}

assessments:
  constantAsWelded: {type: crack-growth, spectrum: {use: constant}, geometry: {use: joint}, law: {use: shortCrack}, failure: {use: end}, residualStress: {use: leonetti/residual}}
  constantStressFree: {type: crack-growth, spectrum: {use: constant}, geometry: {use: joint}, law: {use: shortCrack}, failure: {use: end}, residualStress: ~}
  constantBs7910: {type: crack-growth, spectrum: {use: constant}, geometry: {use: joint}, law: {use: leonetti/bilinear}, failure: {use: end}, residualStress: ~}
  blocksAsWelded: {type: crack-growth, spectrum: {use: blocks}, geometry: {use: joint}, law: {use: blockLaw}, failure: {use: end}, residualStress: {use: leonetti/relaxed}}
  blocksStressFree: {type: crack-growth, spectrum: {use: blocks}, geometry: {use: joint}, law: {use: blockLaw}, failure: {use: end}, residualStress: ~}
  blocksBs7910: {type: crack-growth, spectrum: {use: blocks}, geometry: {use: joint}, law: {use: leonetti/bilinear}, failure: {use: end}, residualStress: ~}

analyses:
  constant:
    type: sn-prediction
    of: [constantAsWelded, constantStressFree, constantBs7910]
    upTo: 300
    beside:
      - {name: EN 1993-1-9 category 80, curve: {use: en1993/transverse-attachment, length: 22}}
  blocks: {type: sn-prediction, of: [blocksAsWelded, blocksStressFree, blocksBs7910]}
