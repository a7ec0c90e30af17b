# Each service that Batagelj and Humar work through, set far apart so that they do not add.
# For: fieldbound method slovenian site.yaml --out report --language sl
version: 1
name: Primeri oddajnikov
antennas: antennas.csv
