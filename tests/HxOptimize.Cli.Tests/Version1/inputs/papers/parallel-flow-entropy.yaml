# Entropy, and entropy per effectiveness, against NTU in parallel flow.
# The fixed stream is the weaker one. The paper's temperature ratio is the controlled inlet over 300 K.
# Run: hxopt sweep parallel-flow-entropy.yaml --out result.csv --report result.html
version: 1
name: Entropy generation in parallel flow
fixed_stream:
  inlet_temperature: 300 K
  capacity_rate: 1 kW/K
controlled_stream:
  inlet_temperature: 60 K
  capacity_rate: 2 kW/K
exchanger:
  arrangement: parallel
  conductance: 1 kW/K
sweep:
  controlled_stream.capacity_rate: [2 kW/K, 1 kW/K]
  controlled_stream.inlet_temperature: [60 K, 120 K, 180 K, 240 K, 600 K, 1200 K, 1800 K, 3000 K]
  exchanger.conductance: {from: 0.05 kW/K, to: 5 kW/K, points: 100}
columns: [ntu, strong_stream_entropy_number, entropy_per_effectiveness]
plot:
  x: ntu
