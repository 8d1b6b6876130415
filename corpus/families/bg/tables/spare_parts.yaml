title:
  en: Spare parts
  it: Parti di ricambio
  de: Ersatzteile
section: Spare parts
remarks: [spares_by_serial]
headings:
  item: {property: bevel_spare_item, unit: "", lettered: false}
parts:
  - where: {bevel_output: [M1, M2, H]}
    rows: |
      line | @bevel_spare   | item
      1414 | housing        | № 1
      1415 | solid_input    | № 2
      1416 | motor_input    | № 3
      1417 | output_h       | № 4.1
      1418 | output_m2      | № 4.2
      1419 | output_m1      | № 4.3
      1420 | pinion         | № 5
      1421 | wheel          | № 6
      1422 | hub            | № 7
      1423 | side_cover     | № 8
      1424 | motor_adapter  | № 9
      1425 | o_ring         | № 10
      1427 | adjusting_ring | № 11
      1428 | nilos_ring     | № 12
      1429 | bearing        | № 13.1
      1430 | bearing        | № 13.2
      1431 | spacer         | № 14
      1432 | circlip        | № 15.1
      1433 | circlip        | № 15.2
      1434 | screws         | № 16.1
      1435 | screws         | № 16.2
      1436 | oil_seal       | № 17.1
      1437 | oil_seal       | № 17.2!seal_item
      1438 | circlip        | № 18
      1439 | key            | № 19
      1440 | key            | № 20
      1441 | key            | № 21
      1442 | key            | № 22
      1443 | spacer         | № 23
      1444 | nilos_ring     | № 24
      1445 | bearing        | № 25
      1446 | shim           | № 26
      1447 | sealing_cap    | № 27.1
      1448 | output_seal    | № 27.2
  - where: {bevel_output: [S1, R1]}
    rows: |
      line | @bevel_spare     | item
      1456 | housing          | № 1
      1457 | solid_input      | № 2
      1458 | motor_input      | № 3
      1459 | supported_output | № 4
      1460 | pinion           | № 5
      1461 | wheel            | № 6
      1462 | hub              | № 7
      1463 | side_cover       | № 8
      1464 | motor_adapter    | № 9
      1465 | o_ring           | № 10
      1467 | adjusting_ring   | № 11
      1468 | nilos_ring       | № 12
      1469 | bearing          | № 13.1
      1470 | bearing          | № 13.2
      1471 | spacer           | № 14
      1472 | circlip          | № 15.1
      1473 | circlip          | № 15.2
      1474 | screws           | № 16.1
      1475 | screws           | № 16.2
      1476 | oil_seal         | № 17.1
      1477 | oil_seal         | № 17.2
      1478 | circlip          | № 18
      1479 | key              | № 19
      1480 | key              | № 20
      1481 | sealing_cap      | № 21
