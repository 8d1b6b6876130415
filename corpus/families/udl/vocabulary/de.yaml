family: udl, verstellgetriebe*, regelgetriebe*, stellgetriebe, variatoren, stufenlose* getriebe
properties:
  output_speed: drehzahlbereich, stellbereich, verstellbereich, regelbereich, drehzahl
  variator_top_speed: höchstdrehzahl, maximaldrehzahl, maximale* drehzahl, höchste* drehzahl, maximale*
    abtriebsdrehzahl, höchste* abtriebsdrehzahl
  variator_lowest_speed: mindestdrehzahl, minimale* drehzahl, kleinste* drehzahl, niedrigste* drehzahl,
    minimale* abtriebsdrehzahl, kleinste* abtriebsdrehzahl, wie langsam, langsamste*
  torque_at_lowest_speed: maximale* drehmoment, max drehmoment, höchste* drehmoment, maximalmoment,
    drehmoment bei kleinster drehzahl
  torque_at_top_speed: minimale* drehmoment, kleinste* drehmoment, drehmoment bei höchstdrehzahl,
    drehmoment bei maximaler drehzahl
  variator_flange_diameter: flanschdurchmesser, flanschgröße, welcher flansch, welchen flansch, außendurchmesser
  variator_positions: einbaulagen
  variator_poles: polzahl, pole
  variator_voltage: spannung
  variator_frequency_hz: frequenz
  variator_altitude: aufstellhöhe, meereshöhe
  rated_power: wie stark
slots:
  variator_poles: polig*, pole, polen
  variator_frequency_hz: frequenz
choices:
  mounting:
    B5: einbaulage b5, lage b5
  brand:
    IP: ip öl, von ip
    Esso: von esso, esso öl
tools:
  udl_lubrication: nachfüll*
