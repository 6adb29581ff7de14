# Warm a feed from 15 to 60 °C with heating water that is no hotter than it needs to be. The figures are made up.
name: Feed preheater
ambient_temperature: 20 degC
fixed_stream:
  role: cold
  inlet_temperature: 15 degC
  mass_flow: 0.8 kg/s
  specific_heat: 4.18 kJ/kgK
controlled_stream:
  inlet_temperature: {max: 95 degC}
  mass_flow: {max: 2 kg/s}
  specific_heat: 4.19 kJ/kgK
exchanger:                      # catalogue units replace this section
  conductance: 5 kW/K
constraints:
  fixed_stream.outlet_temperature: 60 degC
minimize: entropy_generation
