# Entropy, and entropy per effectiveness, against the temperature of a boiling or condensing stream, at an NTU of 1.
# The fixed stream is the weaker one. The paper's temperature ratio is the controlled inlet over 300 K.
# Run: hxopt sweep temperature-ratio-entropy.yaml --out result.csv --report result.html
version: 1
name: Entropy generation against the temperature ratio
fixed_stream:
  inlet_temperature: 300 K
  capacity_rate: 1 kW/K
controlled_stream:
  inlet_temperature: 60 K
  capacity_rate: infinite
exchanger:
  arrangement: parallel
  conductance: 1 kW/K
sweep:
  controlled_stream.inlet_temperature: {from: 60 K, to: 3000 K, points: 99}
columns: [entropy_number, entropy_per_effectiveness]
