# Duty, entropy, exergy loss and two entropy indices against the length of a counterflow double pipe.
# The second curve, with the flows swapped, needs --cases. The coefficients are those that the published lengths imply.
# Run: hxopt sweep maximum-entropy.yaml --cases maximum-entropy.csv --out result.csv --report result.html
version: 1
name: Entropy peak of a double pipe
ambient_temperature: 17 degC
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
    length: 5 m
sweep:
  exchanger.double_pipe.length: {from: 1 m, to: 10 m, points: 91}
columns: [duty, effectiveness, entropy_generation, entropy_index, revised_entropy_number, exergy_loss]
