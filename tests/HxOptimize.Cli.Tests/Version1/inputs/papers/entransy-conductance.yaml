# Duty, entropy, entransy dissipation and resistance, each over its maximum, against the conductance.
# Run: hxopt sweep entransy-conductance.yaml --out result.csv --report result.html
version: 1
name: Entropy and entransy against the conductance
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
  exchanger.conductance: {from: 0.25 kW/K, to: 15 kW/K, points: 60}
columns: [duty, entropy_generation, entransy_dissipation, entransy_resistance]
plot:
  normalize: true
