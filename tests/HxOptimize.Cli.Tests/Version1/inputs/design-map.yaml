# A rating over size and flow, drawn as families of curves and as heat maps. The data are made up.
# Run: hxopt sweep design-map.yaml --out result.csv --report result.html
version: 1
name: Size and flow of an oil cooler
fixed_stream:
  inlet_temperature: 120 degC
  capacity_rate: 4 kW/K
controlled_stream:
  inlet_temperature: 25 degC
  capacity_rate: 6 kW/K
exchanger:
  conductance: 5 kW/K
sweep:
  controlled_stream.capacity_rate: {from: 1 kW/K, to: 15 kW/K, points: 29}
  exchanger.conductance: {from: 0.5 kW/K, to: 50 kW/K, points: 61, scale: log}
columns: [duty, fixed_stream.outlet_temperature, entropy_generation, perfectness.universal.score]
