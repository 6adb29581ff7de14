# The streams come closest inside this boiler, where the water starts to boil. The figures are made up.
name: Waste-heat boiler
fixed_stream:
  inlet_temperature: 450 degC
  capacity_rate: 5.5 kW/K
controlled_stream:
  fluid: water
  inlet_temperature: 80 degC
  mass_flow: 0.6 kg/s
  pressure: 20 bar
exchanger:
  conductance: 15 kW/K
