# Condense a vapour at 90 °C into a water loop, which is worth more the warmer it can run. The figures are made up.
name: Vapour condenser
ambient_temperature: 20 degC
fixed_stream:
  role: hot
  inlet_temperature: 90 degC
  capacity_rate: infinite
controlled_stream:
  inlet_temperature: {min: 35 degC}
  capacity_rate: 6 kW/K
exchanger:                      # catalogue units replace this section
  conductance: 4 kW/K
constraints:
  duty: 120 kW
minimize: entropy_generation
