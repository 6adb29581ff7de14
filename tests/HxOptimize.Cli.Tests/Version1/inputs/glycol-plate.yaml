# The fewest plates that pass 120 kW to a glycol loop within its pump's head. The figures are made up.
name: Glycol plate exchanger
fixed_stream:
  fluid: water
  inlet_temperature: 70 degC
  volume_flow: 6 m3/h
  pressure: 3 bar
  fouling_resistance: 5e-5 m2K/W
controlled_stream:
  fluid: {ethylene_glycol: 30 %}
  inlet_temperature: 40 degC
  volume_flow: 7 m3/h
exchanger:
  plate:
    count: {min: 10, max: 200}  # always a whole number
    length: 480 mm
    width: 180 mm
    gap: 2.2 mm
    chevron_angle: 60 deg
constraints:
  duty: {min: 120 kW}
  controlled_stream.pressure_drop: {max: 25 kPa}
minimize: area
