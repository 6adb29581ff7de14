# Entropy, and entropy per effectiveness, against NTU where the stronger stream boils or condenses.
# The fixed stream is the weaker one. The paper's temperature ratio is the controlled inlet over 300 K.
# Run: hxopt sweep phase-change-entropy.yaml --out result.csv --report result.html
version: 1
name: Entropy generation against a boiling or condensing stream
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
  controlled_stream.inlet_temperature: [60 K, 120 K, 180 K, 240 K, 600 K, 1200 K, 1800 K, 3000 K]
  exchanger.conductance: {from: 0.05 kW/K, to: 5 kW/K, points: 100}
columns: [ntu, entropy_number, entropy_per_effectiveness]
plot:
  x: ntu
