# Written by tests/index/calibrate.py.
chunks:
  bias: -14.77
  weights: {content: 18.81, coverage: 1.01, unknown: -0.5}
keywords:
  bias: -4.98
  weights: {coverage: 3.34, strength: 6.63, unknown: -0.12}
reranked:
  bias: -3.45
  weights: {content: 5.43, coverage: 0.48, judged: 0.52, unknown: -0.52}
statements:
  bias: -18.65
  weights: {closest: 15.86, content: 3.9, coverage: 4.77, unknown: -0.66}
