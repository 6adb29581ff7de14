# A choice can be a control too. The figures are made up.
name: The arrangement that needs the least area
fixed_stream:
  inlet_temperature: 150 degC
  capacity_rate: 4 kW/K
controlled_stream:
  inlet_temperature: 30 degC
  capacity_rate: 6 kW/K
exchanger:
  arrangement: {one_of: [parallel, crossflow-fixed-mixed, crossflow-controlled-mixed, shell-and-tube]}
  area: free
  heat_transfer_coefficient: 300 W/m2K
constraints:
  duty: 300 kW
minimize: area
