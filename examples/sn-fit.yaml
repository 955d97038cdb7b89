format: 1
title: An S-N curve from tests
description: A curve and its detail category from 24 simulated tests, run-outs among them.

analyses:
  fit: {type: fit-sn, file: fatigue-tests.csv, m: 3, level: 90}
