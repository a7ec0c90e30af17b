# An invented earth station beside a link, for: fieldbound method greek site.yaml --out report --language el
version: 1
name: Σταθμός Λόφου
antennas: antennas.csv
