# Written by tests/index/calibrate_conviction.py.
best: 0.5
bias: -5.39
lead: 0.72
length: 2.22
