title:
  en: Recommended oils
  it: Oli consigliati
  de: Empfohlene Öle
section: Lubrication
headings:
  lubricant_product: {property: lubricant_product, unit: "", lettered: false}
parts:
  - where: {oil_base: [mineral]}
    rows: |
      line | @brand  | lubricant_product @viscosity_grade=460 | lubricant_product @viscosity_grade=320 | lubricant_product @viscosity_grade=220
      534  | Shell   | Omala OIL 460                          | Omala OIL 320                          | Omala OIL 220
      535  | BP      | Energol GRXP 460                       | Energol GRXP 320                       | Energol GRXP 220
      536  | Texaco  | Meropa 460                             | Meropa 320                             | Meropa 220
      537  | Castrol | Alpha SP 460                           | Alpha SP 320                           | Alpha SP 220
      538  | Klüber  | Lamora 460                             | Lamora 320                             | Lamora 220
      539  | Mobil   | Mobilgear 634                          | Mobilgear 632                          | Mobilgear 630
  - where: {oil_base: [pag, synthetic]}
    rows: |
      line | @brand | lubricant_product @viscosity_grade=460 | lubricant_product @viscosity_grade=320 | lubricant_product @viscosity_grade=220 | lubricant_product @viscosity_grade=150
      541  | Shell  | Omala S4 WE 460                        | Omala S4 WE 320                        | Omala S4 WE 220                        | Omala S4 WE 150
      542  | BP     | Energol SGXP460                        | Energol SGXP320                        | Energol SGXP220                        | Energol SG 150
      543  | Texaco | Synlube CLP 460                        | Synlube CLP 320                        | Synlube CLP 220                        |
      544  | Agip   |                                        | Agip Blasias S 320?blasia_name         | Agip Blasias S 220?blasia_name         | Agip Blasias S 150?blasia_name
  - where: {oil_base: [pao, synthetic]}
    rows: |
      line | @brand  | lubricant_product @viscosity_grade=460 | lubricant_product @viscosity_grade=320 | lubricant_product @viscosity_grade=220 | lubricant_product @viscosity_grade=150
      546  | Shell   | Omala OIL RL/HD 460                    | Omala OIL RL/HD 320                    | Omala OIL RL/HD 220                    | Omala OIL RL/HD 150
      547  | Castrol | Alpha Synt 460                         | Alpha Synt 320                         | Alpha Synt 220                         | Alpha Synt 150
      548  | Klüber  | Synteso D460 EP?synteso_base           | Synteso D320 EP?synteso_base           | Synteso D220 EP?synteso_base           | Synteso D150 EP?synteso_base
      549  | Mobil   | SHC 634                                | SHC 632                                | SHC 630                                | SHC 629
