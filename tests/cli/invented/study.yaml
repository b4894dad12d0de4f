# An invented study, with invented sources. None of their findings is real.
title: Night work and type 2 diabetes (an invented study)
description: >
  An invented cohort of hospital employees aged 25 to 60 without diabetes, enrolled at a staff health
  check in 2010. It asks whether starting regular night work in the following year, compared with
  staying on days, raises the ten-year risk of type 2 diabetes. Nobody had worked nights before.
exposure: starting night work
outcome: type 2 diabetes
codebook: codebook.csv
sources: papers
