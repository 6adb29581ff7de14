# Relative entropy generation against effectiveness in parallel, counter- and crossflow.
# The fixed stream is the weaker one. The paper's temperature ratio is the controlled inlet over 300 K.
# Run: hxopt sweep recuperator-entropy.yaml --out result.csv --report result.html
version: 1
name: Relative entropy generation of recuperators
fixed_stream:
  inlet_temperature: 300 K
  capacity_rate: 1 kW/K
controlled_stream:
  inlet_temperature: 60 K
  capacity_rate: 2 kW/K
exchanger:
  conductance: 1 kW/K
sweep:
  exchanger.arrangement: [parallel, counterflow, crossflow]
  controlled_stream.capacity_rate: [2 kW/K, 1 kW/K]
  controlled_stream.inlet_temperature: [60 K, 120 K, 240 K, 600 K, 1200 K, 3000 K]
  exchanger.conductance: {from: 0.001 kW/K, to: 100 kW/K, points: 101, scale: log}
columns: [effectiveness, relative_entropy_generation]
plot:
  x: effectiveness
