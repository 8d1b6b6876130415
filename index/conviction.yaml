# Written by tests/index/calibrate_conviction.py.
best: 0.59
bias: -4.4
lead: 0.79
length: 1.73
