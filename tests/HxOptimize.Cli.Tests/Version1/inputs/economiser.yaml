# Which stream should take 150 kW from this flue gas, so that the least work is lost?
version: 1
name: Flue-gas economiser
ambient_temperature: 20 degC    # the dead state for exergy
fixed_stream:
  inlet_temperature: 600 degC
  capacity_rate: 2 kW/K
  hydrodynamics: plug
controlled_stream:
  inlet_temperature: free       # a control: the optimiser chooses it
  capacity_rate: {max: 20 kW/K} # a control with a limit
exchanger:
  arrangement: counterflow
  conductance: 1 kW/K
constraints:
  duty: 150 kW
minimize: entropy_generation
