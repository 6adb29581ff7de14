# A stirred stream is all at its outlet temperature, and its feed makes entropy as it mixes in. The figures are made up.
name: Stirred tank with a cooling coil
fixed_stream:
  inlet_temperature: 90 degC
  capacity_rate: 3 kW/K
  hydrodynamics: stirred
controlled_stream:
  inlet_temperature: free
  capacity_rate: {max: 12 kW/K}
  hydrodynamics: plug
exchanger:
  conductance: 4 kW/K
constraints:
  duty: 60 kW
minimize: exergy_loss
