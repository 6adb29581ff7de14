# Duty, entropy, entransy dissipation and resistance, each over its maximum, against the hot capacity rate.
# Run: hxopt sweep entransy-capacity-rate.yaml --out result.csv --report result.html
version: 1
name: Entropy and entransy against the hot capacity rate
fixed_stream:
  inlet_temperature: 600 degC
  capacity_rate: 2 kW/K
controlled_stream:
  inlet_temperature: 300 degC
  capacity_rate: 3 kW/K
exchanger:
  conductance: 1 kW/K
sweep:
  exchanger.arrangement: [parallel, counterflow]
  fixed_stream.capacity_rate: {from: 0.1 kW/K, to: 6 kW/K, points: 60}
columns: [duty, entropy_generation, entransy_dissipation, entransy_resistance]
plot:
  normalize: true
