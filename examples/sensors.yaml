# Six sensors in two rows watch the ground between and beside them. A sensor
# faces one target at a time, and it takes two to fix a target's position.
#
#      north_west     north_mid     north_east
#  (deer)        (boar)       (wolf)        (lynx)
#      south_west     south_mid     south_east
name: sensors
objective: max

domains:
  west:
    values: [deer, boar, asleep]
  middle:
    values: [boar, wolf, asleep]
  east:
    values: [wolf, lynx, asleep]

variables:
  # A sensor that is awake drains its battery.
  north_west: {domain: west, cost_function: 0 if north_west == 'asleep' else -1.5}
  south_west: {domain: west, cost_function: 0 if south_west == 'asleep' else -1.5}
  north_mid: {domain: middle, cost_function: 0 if north_mid == 'asleep' else -1}
  south_mid: {domain: middle, cost_function: 0 if south_mid == 'asleep' else -4}
  north_east: {domain: east, cost_function: 0 if north_east == 'asleep' else -1.5}
  south_east: {domain: east, cost_function: 0 if south_east == 'asleep' else -1.5}

constraints:
  deer_tracked:
    type: extensional
    variables: [north_west, south_west]
    values:
      4: deer deer
    default: 0
  boar_tracked:
    type: intention
    function: |
      watching = sum([north_west == 'boar', south_west == 'boar',
                      north_mid == 'boar', south_mid == 'boar'])
      return 7 if watching >= 2 else 0
  wolf_tracked:
    type: intention
    function: |
      watching = sum([north_mid == 'wolf', south_mid == 'wolf',
                      north_east == 'wolf', south_east == 'wolf'])
      if watching >= 3:
          return 12
      return 10 if watching == 2 else 0
  lynx_tracked:
    type: extensional
    variables: [north_east, south_east]
    values:
      9: lynx lynx
    default: 0
