# Entropy generation peaks at the size whose two outlet temperatures are equal. It is the size to avoid.
name: The worst size for two given streams
fixed_stream:
  inlet_temperature: 600 degC
  capacity_rate: 2 kW/K
controlled_stream:
  inlet_temperature: 300 degC
  capacity_rate: 3 kW/K
exchanger:
  conductance: free
maximize: entropy_generation
