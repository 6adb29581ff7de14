# A condensing stream keeps its temperature, as if its capacity rate were infinite. The figures are made up.
name: Cooling water for a condenser
fixed_stream:
  inlet_temperature: 45 degC
  capacity_rate: infinite
controlled_stream:
  inlet_temperature: 20 degC
  mass_flow: free
  specific_heat: 4.18 kJ/kgK
exchanger:
  area: 40 m2
  heat_transfer_coefficient: 2500 W/m2K
constraints:
  duty: 1.5 MW
