family: udl, variatore, variatori, motovariator*
properties:
  output_speed: campo di velocità, campo di regolazione, campo di variazione, gamma di velocità, velocità,
    giri
  variator_top_speed: velocità massima, massima velocità, giri massimi
  variator_lowest_speed: velocità minima, minima velocità, giri minimi, più lento, quanto piano, quanto
    lento
  torque_at_lowest_speed: coppia massima, coppia max, coppia alla velocità minima, coppia al minimo
  torque_at_top_speed: coppia minima, coppia alla velocità massima, coppia al massimo
  variator_flange_diameter: diametro flangia, diametro della flangia, quale flangia, diametro esterno
  variator_positions: posizioni di montaggio, quali posizioni
  variator_poles: poli
  variator_voltage: tensione, voltaggio
  variator_frequency_hz: frequenza
  variator_altitude: altitudine
  rated_power: quanto potente
slots:
  variator_poles: poli
  variator_frequency_hz: frequenza
choices:
  mounting:
    B5: posizione b5, montaggio b5
  brand:
    IP: olio ip, marca ip, della ip
    Esso: olio esso, della esso, marca esso
tools:
  udl_lubrication: rabbocc*
