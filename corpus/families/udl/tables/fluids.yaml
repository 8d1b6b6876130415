title: {en: Recommended fluids, it: Lubrificanti raccomandati, de: Empfohlene Öle}
section: 10.6 Lubrication
headings:
  lubricant_product: {property: lubricant_product, lettered: false}
parts:
  - rows: |
      line | @brand  | lubricant_product
      819  | IP      | Dexron fluid II
      820  | Shell   | A.T.F. Dexron fluid DIII
      821  | Mobil   | A.T.F. 200 RED
      822  | Fina    | A.T.F. Dexron
      823  | BP      | BP Autran DX
      824  | Esso    | A.T.F. Dexron
      825  | Chevron | A.T.F. Dexron
      826  | Agip    | A.T.F. Dexron
