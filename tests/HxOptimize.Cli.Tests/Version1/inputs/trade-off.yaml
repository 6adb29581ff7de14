# Least entropy against area: what each further square metre buys, in three arrangements. The data are made up.
# Run: hxopt sweep trade-off.yaml --out result.csv --report result.html
version: 1
name: Least entropy against area
fixed_stream:
  inlet_temperature: 300 degC
  capacity_rate: 2 kW/K
controlled_stream:
  inlet_temperature: free
  capacity_rate: {max: 20 kW/K}
exchanger:
  area: free
  heat_transfer_coefficient: 50 W/m2K
constraints:
  duty: 250 kW
  area: {max: 100 m2}
minimize: entropy_generation
sweep:
  exchanger.arrangement: [counterflow, crossflow, parallel]
  constraints.area: {from: 30 m2, to: 200 m2, points: 35}
columns: [entropy_generation, controlled_stream.inlet_temperature, controlled_stream.capacity_rate, perfectness.universal.score]
