title:
  en: Output torque that the backstop holds
  it: Coppia in uscita garantita dall'antiritorno
  de: Haltemoment der Rücklaufsperre am Abtrieb
section: Backstop
remarks: [holding_is_no_rating]
headings:
  T2Mmax: {property: holding_torque, unit: Nm}
parts:
  - rows: |
      line | @size | T2Mmax @ratio=8 | T2Mmax @ratio=10 | T2Mmax @ratio=12.5 | T2Mmax @ratio=16 | T2Mmax @ratio=20 | T2Mmax @ratio=25 | T2Mmax @ratio=31.5 | T2Mmax @ratio=40 | T2Mmax @ratio=50 | T2Mmax @ratio=63
      218  | Z80B  | -               | 544              | 692                | 830              | 1086             | 1301             | 1656               | 1985             | 2566             | 3319
      219  | Z100B | -               | 850              | 1082               | 1297             | 1697             | 2033             | 2588               | 3101             | 4010             | 5186
      220  | Z125B | -               | 1870             | 2380               | 2853             | 3733             | 4473             | 5693               | 6822             | 8822             | 11409
      221  | Z160B | -               | 3944             | 5019               | 6017             | 7873             | 9435             | 12006              | 14388            | 18606            | 24062
      222  | Z180B | 6093            | 7808             | 9433               | 11705            | 15594            | 18828            | 23357              | 31608            | -                | -
      223  | Z200B | 6266            | 7522             | 9245               | 12509            | 15022            | 18452            | 22597              | -                | -                | -
  - rows: |
      line | @size | T2Mmax @ratio=40 | T2Mmax @ratio=50 | T2Mmax @ratio=63 | T2Mmax @ratio=80 | T2Mmax @ratio=100 | T2Mmax @ratio=125 | T2Mmax @ratio=160 | T2Mmax @ratio=200 | T2Mmax @ratio=250
      228  | Z80C  | -                | 1400             | 1678             | 2135             | 2814              | 3371              | 4291              | 5550              | 6650
      229  | Z100C | -                | 2770             | 3318             | 4223             | 5529              | 6625              | 8432              | 10905             | 13066
      230  | Z125C | -                | 4328             | 5185             | 6599             | 8639              | 10352             | 13175             | 17038             | 20416
      231  | Z160C | -                | 9521             | 11407            | 14518            | 19006             | 22774             | 28985             | 37484             | 44915
      232  | Z180C | -                | 9689             | 11702            | 14518            | 18134             | 22497             | 28985             | 36201             | 44915
      233  | Z200C | 16399            | 19693            | 24186            | 29615            | 39316             | 48283             | 59125             | -                 | -
