# Units as users write them, in lower case and without accents. `base` names the unit that slots
# use for the dimension; `pint` defines the unit where pint would not know its symbol.
Nm: {pint: N*m, imperial: lbf·ft, spellings: "nm, n m, n.m, n·m, n-m, n*m, newton metre, newton metres, newton meter, newton meters, newtonmeter, newtonmetern, newton metri, newtonmetri, newton metro, newton-metres, newton-meters, newton-metri"}
daNm: {base: Nm, pint: daN*m, spellings: "danm, dan m, dan.m, dan·m"}
kNm: {base: Nm, pint: kN*m, spellings: "knm, kn m, kn.m, kn·m, kn-m"}
Ncm: {base: Nm, pint: N*cm, spellings: "ncm, n·cm"}
kgm: {base: Nm, pint: kgf*m, spellings: "kgm, kgfm, kgf m, kgf.m, kgf·m, kgf-m, kg m, kg.m, kg·m, kg-m, kpm, mkp, mkg, chilogrammetri"}
kgcm: {base: Nm, pint: kgf*cm, spellings: "kgcm, kgfcm, kgf cm, kgf·cm, kgf-cm"}
lbf·ft: {base: Nm, pint: lbf*ft, spellings: "lbf·ft, lbf ft, lbf-ft, lbf.ft, lbfft, lb ft, lb-ft, lb.ft, lb·ft, lb/ft, lbft, lbs ft, lbs-ft, ft lb, ft-lb, ft.lb, ft·lb, ft/lb, ft lbs, ft-lbs, ft.lbs, ft/lbs, ftlb, ftlbs, ft lbf, ft-lbf, ft·lbf, foot pounds, foot-pounds, foot pound, pound feet, pound-feet, pound foot"}
lbf·in: {base: Nm, pint: lbf*inch, spellings: "lbf·in, lbf in, lbf-in, lbf.in, lb in, lb-in, lb.in, lb·in, lbin, lbs-in, in lb, in-lb, in.lb, in·lb, in lbs, in-lbs, in/lb, in/lbs, inlb, inlbs, in-lbf, in·lbf, in lbf, inch pounds, inch-pounds, inch pound, inch lbs, pound inches, pound-inches"}
kW: {imperial: hp, spellings: "kw, kilowatt, kilowatts, chilowatt"}
W: {base: kW, spellings: "w, watt, watts"}
hp: {base: kW, spellings: "hp, bhp, horsepower, horse power, horse"}
CV: {base: kW, pint: metric_horsepower, spellings: "cv, cavalli, cavallo"}
PS: {base: kW, pint: metric_horsepower, spellings: "ps, pferdestarken"}
rpm: {spellings: "rpm, r.p.m, r/min, rev/min, revs/min, revs, revolutions per minute, revs per minute, 1/min, /min, min-1, min^-1, min⁻¹, u/min, u/m, upm, umin, umdrehungen, umdrehungen pro minute, umdrehungen/min, umdr/min, umdr./min, touren, giri, giri/min, giri/minuto, giri al minuto, giri/1', g/min, g/1', gpm, tr/min"}
rad/s: {base: rpm, spellings: rad/s}
N: {imperial: lbf, spellings: "n, newton, newtons"}
daN: {base: N, spellings: dan}
kN: {base: N, spellings: "kn, kilonewton, kilonewtons"}
kgf: {base: N, spellings: "kgf, kp"}
lbf: {base: N, spellings: "lbf, pounds force, pound-force"}
kg: {imperial: lb, spellings: "kg, kgs, kilo, kilos, kilograms, kilogram, kilogramm, chili, chilogrammi"}
t: {base: kg, pint: metric_ton, spellings: "t, ton, tons, tonne, tonnes, tonnen, tonnellata, tonnellate"}
lb: {base: kg, spellings: "lb, lbs, pounds, libbre"}
°C: {pint: degC, imperial: °F, spellings: "°c, ° c, °, ºc, º, ℃, c, degc, deg c, deg, degrees, degree, degrees c, degrees celsius, celsius, gradi, gradi centigradi, gradi c, grad, grad c, grad celsius"}
°F: {base: °C, pint: degF, spellings: "°f, ° f, ºf, ℉, f, degf, deg f, degrees f, degrees fahrenheit, fahrenheit, gradi fahrenheit, grad fahrenheit"}
mm: {imperial: in, spellings: "mm, millimetres, millimeters, millimeter, millimetri"}
cm: {base: mm, spellings: "cm, centimetres, centimeters, centimetri, zentimeter"}
m: {base: mm, spellings: "m, metres, metre, meters, meter, metern, metri, metro"}
in: {base: mm, pint: inch, spellings: "inch, inches, \", ″, zoll, pollici, pollice"}
ft: {base: mm, spellings: "ft, feet, foot"}
m/s: {imperial: ft/min, spellings: "m/s, m/sec, metres per second, meters per second, metri al secondo, meter pro sekunde"}
m/min: {base: m/s, spellings: "m/min, m/1', mpm, metres per minute, meters per minute, metres a minute, metri al minuto, metri/min, meter pro minute"}
mm/s: {base: m/s, spellings: "mm/s, mm/sec"}
mm/min: {base: m/s, spellings: mm/min}
ft/min: {base: m/s, spellings: "ft/min, fpm, feet per minute"}
m/s²: {pint: m/s**2, spellings: "m/s2, m/s², m/s^2"}
s: {spellings: "s, sec, secs, second, seconds, secondi, secondo, sek, sekunde, sekunden"}
ms: {base: s, spellings: "ms, msec, milliseconds, millisecondi, millisekunden"}
min: {base: s, spellings: "min, mins, minute, minutes, minuti, minuto, minuten"}
h: {spellings: "h, hr, hrs, hour, hours, ore, ora, std, stunde, stunden, betriebsstunden"}
"%": {spellings: "%, percent, per cent, percento, per cento, prozent"}
arcmin: {spellings: "arcmin, arcmins, arc min, arc-min, arcminute, arcminutes, arc minutes, arc minute, arc-minutes, minutes of arc, ', ′, ’, primi, primo, primi d'arco, minuti d'arco, arcominuti, winkelminute, winkelminuten, bogenminute, bogenminuten"}
kg·cm²: {pint: kg*cm**2, imperial: lb·in², spellings: "kgcm2, kgcm², kg cm2, kg cm², kg·cm², kg·cm2, kg.cm2, kg*cm2, kg*cm², kg-cm2, kgcm^2, kg cm^2, kg*cm^2"}
kg·m²: {base: kg·cm², pint: kg*m**2, spellings: "kgm2, kgm², kg m2, kg m², kg·m², kg·m2, kg.m2, kg*m2, kg*m², kg-m2, kgm^2, kg m^2, kg*m^2"}
lb·in²: {base: kg·cm², pint: lb*inch**2, spellings: "lb-in2, lb-in², lb·in², lb in2"}
l: {imperial: US qt, spellings: "l, litre, litres, liter, liters, litri, litro"}
US qt: {base: l, pint: quart, spellings: "qt, quarts"}
Hz: {spellings: "hz, hertz"}
V: {spellings: "v, volt, volts"}
tf: {base: N, pint: force_metric_ton, spellings: tf}
/h: {pint: 1/hour, spellings: ""}
/min: {base: /h, pint: 1/minute, spellings: ""}
dB: {spellings: "db, dba, db(a), decibel"}
