# One control, one equality and no objective make a sizing. The figures are made up. Try --units us.
name: Sizing of a shell-and-tube cooler, in US units
fixed_stream:
  inlet_temperature: 250 degF
  mass_flow: 20000 lb/h
  specific_heat: 0.55 Btu/lb/F
controlled_stream:
  inlet_temperature: 80 degF
  mass_flow: 30000 lb/h
  specific_heat: 1 Btu/lb/F
exchanger:
  arrangement: shell-and-tube
  shells: 2
  area: free
  heat_transfer_coefficient: 75 Btu/h/ft2/F
constraints:
  fixed_stream.outlet_temperature: 120 degF
