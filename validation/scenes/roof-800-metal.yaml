version: 1
antennas: roof-800-metal.csv
ground: { material: metal }
