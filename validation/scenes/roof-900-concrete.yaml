version: 1
antennas: roof-900-concrete.csv
ground: { material: concrete }
