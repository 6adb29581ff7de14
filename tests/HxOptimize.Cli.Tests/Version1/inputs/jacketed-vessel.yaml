# Both the vessel and its jacket are stirred. The figures are made up.
name: Jacketed vessel, stirred on both sides
fixed_stream:
  inlet_temperature: 120 degC
  capacity_rate: 2 kW/K
  hydrodynamics: stirred
controlled_stream:
  inlet_temperature: free
  capacity_rate: {max: 8 kW/K}
  hydrodynamics: stirred
exchanger:
  area: 5 m2
  heat_transfer_coefficient: 500 W/m2K
constraints:
  duty: 70 kW
minimize: entropy_generation
