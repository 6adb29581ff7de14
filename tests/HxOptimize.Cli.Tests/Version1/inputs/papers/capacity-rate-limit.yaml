# What an upper limit on the controlled capacity rate costs. Parallel flow gains from every increase;
# counterflow gains nothing beyond its own optimum.
# Run: hxopt sweep capacity-rate-limit.yaml --out result.csv --report result.html
version: 1
name: Effect of the capacity-rate limit
fixed_stream:
  inlet_temperature: 1000 K
  capacity_rate: 1 kW/K
controlled_stream:
  inlet_temperature: free
  capacity_rate: free
exchanger:
  conductance: 1 kW/K
constraints:
  duty: 200 kW
minimize: entropy_generation
sweep:
  exchanger.arrangement: [counterflow, crossflow, parallel]
  controlled_stream.capacity_rate.max: {from: 0.5 kW/K, to: 50 kW/K, points: 61, scale: log}
columns: [entropy_generation, controlled_stream.capacity_rate, controlled_stream.inlet_temperature, perfectness.structure.score]
