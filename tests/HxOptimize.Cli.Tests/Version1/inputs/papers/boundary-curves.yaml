# The least wall entropy that each structure can reach at each duty. The two stirred curves coincide.
# With these numbers the dimensionless duty is the duty in MW, and the dimensionless entropy is the entropy in kW/K.
# Run: hxopt sweep boundary-curves.yaml --out result.csv --report result.html
version: 1
name: Boundary curves
fixed_stream:
  inlet_temperature: 1000 K
  capacity_rate: 1 kW/K
controlled_stream:
  inlet_temperature: free
  capacity_rate: free
exchanger:
  conductance: 1 kW/K
constraints:
  duty: 200 kW
minimize: wall_entropy_generation
sweep:
  fixed_stream.hydrodynamics: [plug, stirred]
  exchanger.arrangement: [counterflow, parallel]
  constraints.duty: {from: 10 kW, to: 400 kW, points: 40}
columns: [wall_entropy_generation]
