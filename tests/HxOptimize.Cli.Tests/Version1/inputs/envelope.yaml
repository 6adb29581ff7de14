# The designer does not choose the conditions under envelope, and the constraint must hold at all of them.
# The worst flow is inside its range: effectiveness is least where the flows are balanced. The figures are made up.
name: Least area that copes with every operating point
fixed_stream:
  inlet_temperature: 80 degC
  capacity_rate: 3 kW/K
controlled_stream:
  inlet_temperature: 15 degC
exchanger:
  area: free
  heat_transfer_coefficient: 400 W/m2K
envelope:
  controlled_stream.capacity_rate: {min: 1.5 kW/K, max: 5 kW/K}
constraints:
  effectiveness: {min: 75 %}
minimize: area
