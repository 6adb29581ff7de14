# A narrow tube transfers heat better, and a wide one costs less to pump through. The figures are made up.
name: The best bore for a double pipe
fixed_stream:
  fluid: water
  inlet_temperature: 60 degC
  mass_flow: 0.8 kg/s
  pressure: 6 bar
controlled_stream:
  fluid: water
  inlet_temperature: free       # as warm as the duty allows
  mass_flow: 0.8 kg/s
  pressure: 6 bar
exchanger:
  double_pipe:
    inner_diameter: {min: 15 mm, max: 45 mm}
    outer_diameter: 55 mm
    wall_thickness: 1 mm
    length: 30 m
constraints:
  duty: 25 kW
minimize: entropy_generation
