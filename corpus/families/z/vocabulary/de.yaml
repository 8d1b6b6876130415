family: tramec z, baureihe z, reihe z, z-getriebe*, z-reihe, parallelengetriebe*, parallelwellengetriebe*,
  flachgetriebe*, z rücklaufsperre
slots:
  starts_per_hour: einschaltung*, sperrvorgäng*, eingriffe
  holding_torque_nm: halten, hält, haltemoment, rückhaltemoment, sperrmoment, rücklaufmoment
choices:
  part:
    backstop: '*rücklaufsperr*, rückdrehsperre*, sperre'
    second_input: zweite* antrieb*, zusatzantrieb*
    shaft_kit: maße der abtriebswelle, abtriebswellenmaß*, steckwelle
    shrink_disc: schrumpfscheibe*
    cover: schutzvorrichtung*, schutzhaube*, hohlwellenschutz*, hohlwellenabdeckung
    output_flange: abtriebsflansch*, flanschmaß*
    torque_arm: drehmomentstütze*
properties:
  backstop_load_factor: lastfaktor, last-faktor
  backstop_use_factor: anwendungsfaktor, faktor fa
  backstop_ambient_factor: temperaturfaktor
  site_altitude_limit: aufstellhöhe, aufstellungshöhe, maximale höhe, meeresspiegel
  mineral_first_change: erste* ölwechsel
  holding_torque: haltemoment*, sperrmoment*, garantierte* drehmoment, garantierte* abtriebsdrehmoment
  shrink_disc_screw_torque: anzugsmoment, anziehmoment, anzugsdrehmoment, anziehdrehmoment
  backlash_from: kleinste* spiel, mindestspiel
  backlash_test_share: messmoment, prüfmoment
  output_shaft_steel: wellenwerkstoff, wellenmaterial, werkstoff der abtriebswelle, material der abtriebswelle,
    welche* werkstoff, welche* stahl
  z_hollow_bore: hohlwellendurchmesser, hohlwellenbohrung
