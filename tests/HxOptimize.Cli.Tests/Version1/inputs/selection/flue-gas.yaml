# Take 150 kW from a flue gas. The larger the unit, the hotter the stream that can take it. The figures are made up.
name: Flue-gas economiser
ambient_temperature: 20 degC
fixed_stream:
  role: hot
  inlet_temperature: 350 degC
  capacity_rate: 2 kW/K
controlled_stream:
  inlet_temperature: {min: 120 degC}
  capacity_rate: {max: 20 kW/K}
exchanger:                      # catalogue units replace this section
  conductance: 1 kW/K
constraints:
  duty: 150 kW
minimize: entropy_generation
