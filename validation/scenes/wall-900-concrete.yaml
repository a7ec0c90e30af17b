version: 1
antennas: wall-900-concrete.csv
buildings:
  - { id: B, polygon: [[-500, -100], [500, -100], [500, -2], [-500, -2]], height_m: 600, wall_material: concrete }
