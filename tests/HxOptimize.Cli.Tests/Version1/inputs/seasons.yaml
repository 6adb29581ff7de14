# One cooler rated for each row of a table. An empty cell takes the value given here. The data are made up.
# Run: hxopt sweep seasons.yaml --cases seasons.csv --out result.csv --report result.html
version: 1
name: Oil cooler through the year
fixed_stream:
  inlet_temperature: 120 degC
  capacity_rate: 4 kW/K
controlled_stream:
  inlet_temperature: 25 degC
  capacity_rate: 6 kW/K
exchanger:
  arrangement: shell-and-tube
  conductance: 5 kW/K
columns: [duty, fixed_stream.outlet_temperature, exergy_loss, warnings]
