"""Requests whose replies take the less common layouts."""

CYCLE = (
    "AF, ratio 10, output speed 200 rpm. Accelerate 0.2 s at 200 Nm, run 1 s at 80 Nm, "
    "brake 0.2 s at 150 Nm, pause 2 s."
)
# 70 Nm · 1.3 · 1.15 = 105 Nm, where BG 110 carries 90 Nm and BG 134 160 Nm.
TOO_SMALL = (
    "Is a BG 110 enough? Ratio 2, 1500 rpm in, 70 Nm out, medium overloads, 60 starts/h, 16 h a day"
)
