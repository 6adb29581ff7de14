# Here the fixed stream is the cold one. The figures are made up.
name: Coil heated by a stirred bath
fixed_stream:
  role: cold
  inlet_temperature: 15 degC
  capacity_rate: 1.5 kW/K
  hydrodynamics: plug
controlled_stream:
  inlet_temperature: free
  capacity_rate: {max: 10 kW/K}
  hydrodynamics: stirred
exchanger:
  conductance: 2 kW/K
constraints:
  duty: 45 kW
minimize: entropy_generation
