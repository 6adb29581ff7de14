# The worst length of the double pipe in Laskowski and Jaworski (2017), with the weaker stream cold.
# The coefficient is the one that the paper's length implies; take it out to use the correlations.
name: Worst double pipe, weak cold stream
fixed_stream:
  fluid: water
  inlet_temperature: 52 degC
  mass_flow: 0.1 kg/s
controlled_stream:
  fluid: water
  inlet_temperature: 17 degC
  mass_flow: 0.03 kg/s
exchanger:
  heat_transfer_coefficient: 463.4 W/m2K
  double_pipe:
    inner_diameter: 30 mm
    outer_diameter: 43 mm
    length: free
maximize: wall_entropy_generation
