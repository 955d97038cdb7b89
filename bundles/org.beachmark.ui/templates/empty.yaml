format: 1
title: Empty study
description: Build a pipeline from the Library.
