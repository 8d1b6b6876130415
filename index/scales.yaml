# Written by tests/index/calibrate.py.
chunks:
  bias: -14.77
  weights: {content: 18.8, coverage: 1.01, unknown: -0.5}
keywords:
  bias: -5.27
  weights: {coverage: 3.78, strength: 5.62, unknown: 0.2}
reranked:
  bias: -3.18
  weights: {content: 5.0, coverage: 0.75, judged: 0.49, unknown: -0.59}
statements:
  bias: -19.44
  weights: {closest: 14.7, content: 5.8, coverage: 4.85, unknown: 0.09}
