# In parallel flow a stronger controlled stream is always better, so its limit binds. The figures are made up.
# To see the optimum at infinity, add: --set controlled_stream.capacity_rate=free
name: Parallel flow, limited by its coolant
fixed_stream:
  inlet_temperature: 600 degC
  capacity_rate: 2 kW/K
controlled_stream:
  inlet_temperature: free
  capacity_rate: {max: 20 kW/K}
exchanger:
  arrangement: parallel
  conductance: 1 kW/K
constraints:
  duty: 150 kW
minimize: entropy_generation
