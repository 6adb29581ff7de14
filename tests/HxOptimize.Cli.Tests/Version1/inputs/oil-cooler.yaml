# With no controls, a problem is a rating. The figures are made up.
name: Rating of a crossflow oil cooler
fixed_stream:
  inlet_temperature: 110 degC
  mass_flow: 1.2 kg/s
  specific_heat: 2.1 kJ/kgK
controlled_stream:
  inlet_temperature: 25 degC
  mass_flow: 4 kg/s
  specific_heat: 1.007 kJ/kgK
exchanger:
  arrangement: crossflow-controlled-mixed
  area: 95 m2
  heat_transfer_coefficient: 60 W/m2K
