version: 1
antennas: small-roof-200-horizontal.csv
buildings:
  - { id: B, polygon: [[-2, -1], [2, -1], [2, 4.5], [-2, 4.5]], height_m: 20, roof_material: metal }
