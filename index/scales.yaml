chunks:
  bias: -16.5
  weights: {content: 20, coverage: 3}
keywords:
  bias: -4.98
  weights: {coverage: 3.34, strength: 6.63, unknown: -0.12}
reranked:
  bias: -5
  weights: {content: 6, coverage: 1, judged: 0.4}
statements:
  bias: -18.64
  weights: {closest: 15.86, content: 3.9, coverage: 4.76, unknown: -0.67}
