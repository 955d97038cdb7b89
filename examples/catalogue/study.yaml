format: 1
title: A detail from an in-house catalogue
description: Run it with --dropins examples/catalogue/dropins.

assessments:
  gusset:
    type: sn-damage
    spectrum: {type: constant, range: 60}
    curve: {use: office/gusset, length: 120}

analyses:
  life: {type: deterministic, of: gusset}
