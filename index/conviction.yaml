# Written by tests/index/calibrate_conviction.py.
best: 0.51
bias: -5.39
lead: 0.75
length: 2.15
