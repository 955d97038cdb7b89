format: 1
title: New study
