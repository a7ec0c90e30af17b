# An invented cellular site, for: fieldbound method albanian site.yaml --out report --language sq
version: 1
name: Stacioni Kodra
antennas: antennas.csv
