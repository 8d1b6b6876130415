title:
  en: Load class by application
  it: Classe di carico per applicazione
  de: Lastklasse nach Anwendung
section: Service factor
remarks: [load_classes]
headings:
  driven_machine_class: {property: driven_machine_class, unit: "", lettered: false}
parts:
  - where: {load: uniform}
    rows: |
      line  | @application                                 | driven_machine_class
      93-99 | liquid_agitator, furnace_feeder, disc_feeder, air_washer_filter, generator, centrifugal_pump, uniform_conveyor | A
  - where: {load: moderate}
    rows: |
      line    | @application                                 | driven_machine_class
      103-109 | solids_agitator, medium_winch, gravel_filter, dewatering_screw, flocculator, vacuum_filter, bucket_elevator, crane | B
      103-108 | belt_conveyor, belt_feeder                   | B?belt_conveyors
  - where: {load: heavy}
    rows: |
      line    | @application                                 | driven_machine_class
      113-119 | extruder, rubber_calender, brick_press, planing_machine, ball_mill | C
      113-118 | heavy_winch                                  | C?heavy_winches
