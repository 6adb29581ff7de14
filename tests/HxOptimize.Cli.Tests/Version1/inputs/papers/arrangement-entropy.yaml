# Relative entropy generation of three arrangements side by side, at a temperature ratio of 0.5.
# Against a boiling stream, whose capacity rate is infinite, their curves coincide.
# Run: hxopt sweep arrangement-entropy.yaml --out result.csv --report result.html
version: 1
name: Relative entropy generation by arrangement
fixed_stream:
  inlet_temperature: 300 K
  capacity_rate: 1 kW/K
controlled_stream:
  inlet_temperature: 150 K
  capacity_rate: 2 kW/K
exchanger:
  conductance: 1 kW/K
sweep:
  controlled_stream.capacity_rate: [1 kW/K, 2 kW/K, infinite]
  exchanger.arrangement: [parallel, crossflow, counterflow]
  exchanger.conductance: {from: 0.001 kW/K, to: 100 kW/K, points: 101, scale: log}
columns: [effectiveness, relative_entropy_generation]
plot:
  x: effectiveness
