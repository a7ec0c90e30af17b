# An invented shared mast: three operators' panels, two microwave links and an FM transmitter.
version: 1
name: Shared mast
antennas: antennas.csv
