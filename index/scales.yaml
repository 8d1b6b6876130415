statements: {bias: -21.5, weights: {coverage: 4, unknown: -2, closest: 16, content: 8}}
chunks: {bias: -16.5, weights: {coverage: 3, content: 20}}
reranked: {bias: -5, weights: {coverage: 1, content: 6, judged: 0.4}}
keywords: {bias: -4.5, weights: {strength: 4, coverage: 4, unknown: -2}}
