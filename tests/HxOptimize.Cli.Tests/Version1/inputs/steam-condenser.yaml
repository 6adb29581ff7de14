# How much area condenses all of this turbine exhaust? The figures are made up.
name: Steam condenser
fixed_stream:
  fluid: water
  pressure: 0.1 bar
  inlet_quality: 92 %           # wet steam, in place of a temperature
  mass_flow: 2 kg/s
controlled_stream:
  fluid: water
  inlet_temperature: 20 degC
  volume_flow: 400 m3/h
  pressure: 3 bar
  pressure_drop: 40 kPa         # counts as friction
exchanger:
  area: free
  heat_transfer_coefficient: 2800 W/m2K
constraints:
  fixed_stream.outlet_quality: 0
