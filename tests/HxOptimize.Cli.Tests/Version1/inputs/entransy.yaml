# The economiser under another criterion. Entransy asks for equal capacity rates; entropy does not.
name: Least entransy dissipation
fixed_stream:
  inlet_temperature: 600 degC
  capacity_rate: 2 kW/K
controlled_stream:
  inlet_temperature: free
  capacity_rate: {max: 20 kW/K}
exchanger:
  conductance: 1 kW/K
constraints:
  duty: 150 kW
minimize: entransy_dissipation
