format: 1
title: From a strain record to a life in years
description: Ten minutes of a simulated gauge, counted and taken as typical of the whole year.

models:
  gauge: {type: history, file: gauge.csv, gate: 1} # the headings give microstrain and seconds
  detail: {use: bs7608/F}

assessments:
  weld: {type: sn-damage, spectrum: {use: gauge}, curve: {use: detail}}

analyses:
  life: {type: deterministic, of: weld}
