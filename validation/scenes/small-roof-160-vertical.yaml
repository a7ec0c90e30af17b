version: 1
antennas: small-roof-160-vertical.csv
buildings:
  - { id: B, polygon: [[-2.5, -1], [2.5, -1], [2.5, 6], [-2.5, 6]], height_m: 20, roof_material: metal }
