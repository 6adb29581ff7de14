# A fluid of your own, as a table: a made-up wax that freezes at 58 °C.
name: Wax cooler
fixed_stream:
  fluid: {table: wax.csv}
  inlet_temperature: 110 degC
  mass_flow: 0.2 kg/s
controlled_stream:
  inlet_temperature: 20 degC
  capacity_rate: 2 kW/K
exchanger:
  conductance: free
constraints:
  fixed_stream.outlet_temperature: 40 degC
