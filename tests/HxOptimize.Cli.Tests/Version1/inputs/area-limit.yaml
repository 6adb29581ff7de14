# More area always loses less work, so the limit binds, and the result says what a square metre is worth.
# The figures are made up.
name: Least exergy loss within a limit on area
ambient_temperature: 10 degC
fixed_stream:
  inlet_temperature: 180 degC
  capacity_rate: 5 kW/K
controlled_stream:
  inlet_temperature: free
  capacity_rate: free
exchanger:
  area: free
  heat_transfer_coefficient: 120 W/m2K
constraints:
  duty: {min: 400 kW}
  area: {max: 80 m2}
minimize: exergy_loss
