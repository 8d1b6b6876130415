# Written by tests/index/calibrate.py.
chunks:
  bias: -14.77
  weights: {content: 18.8, coverage: 1.01, unknown: -0.5}
keywords:
  bias: -4.98
  weights: {coverage: 3.34, strength: 6.63, unknown: -0.12}
reranked:
  bias: -3.12
  weights: {content: 4.93, coverage: 0.74, judged: 0.49, unknown: -0.59}
statements:
  bias: -18.64
  weights: {closest: 15.86, content: 3.89, coverage: 4.77, unknown: -0.67}
