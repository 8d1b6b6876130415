title:
  en: Versions
  it: Forme costruttive
  de: Bauformen
section: Dimensions
headings:
  version: {property: worm_versions, unit: "", lettered: false}
parts:
  - rows: |
      line      | @size | version | version | version | version | version | version | version
      861-896   | VF 30 | A       | N       | V       | P       | F       | U       |
      916-956   | VF 44 | A       | N       | V       | P       | F       | FA      | U
      976-1018  | VF 49 | A       | N       | V       | P       | F       | FA      | U
      1033-1042 | W 63  | U       | UF      | UFC     |         |         |         |
      1075-1093 | W 75  | U       | UF      | UFC     | UFCR    |         |         |
      1117-1127 | W 86  | U       | UF      | UFC     |         |         |         |
      1165-1183 | W 110 | U       | UF      | UFC     |         |         |         |
