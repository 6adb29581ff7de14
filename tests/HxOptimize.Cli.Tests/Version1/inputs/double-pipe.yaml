# The worst length of the double pipe in Laskowski and Jaworski (2017), with the weaker stream hot.
# The coefficient is the one that the paper's length implies; take it out to use the correlations.
name: Worst double pipe, weak hot stream
fixed_stream:
  fluid: water
  inlet_temperature: 52 degC
  mass_flow: 0.03 kg/s
controlled_stream:
  fluid: water
  inlet_temperature: 17 degC
  mass_flow: 0.1 kg/s
exchanger:
  heat_transfer_coefficient: 342.3 W/m2K
  double_pipe:
    inner_diameter: 30 mm
    outer_diameter: 43 mm
    length: free
maximize: wall_entropy_generation
