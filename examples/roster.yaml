# Three nurses cover a long weekend. Each owns their shift on each day.
name: roster
objective: min

domains:
  shifts:
    values: [free, day, night]

variables:
  ann_fri: {domain: shifts, agent: ann}
  ann_sat: {domain: shifts, agent: ann}
  ann_sun: {domain: shifts, agent: ann}
  bob_fri: {domain: shifts, agent: bob}
  bob_sat: {domain: shifts, agent: bob}
  bob_sun: {domain: shifts, agent: bob}
  cho_fri: {domain: shifts, agent: cho}
  cho_sat: {domain: shifts, agent: cho}
  cho_sun: {domain: shifts, agent: cho}

constraints:
  # Someone works each day and each night.
  fri_covered:
    type: intention
    function: |
      shifts = [ann_fri, bob_fri, cho_fri]
      return 0 if 'day' in shifts and 'night' in shifts else inf
  sat_covered:
    type: intention
    function: |
      shifts = [ann_sat, bob_sat, cho_sat]
      return 0 if 'day' in shifts and 'night' in shifts else inf
  sun_covered:
    type: intention
    function: |
      shifts = [ann_sun, bob_sun, cho_sun]
      return 0 if 'day' in shifts and 'night' in shifts else inf

  # No day shift follows a night.
  ann_rests:
    type: intention
    function: inf if ('night', 'day') in [(ann_fri, ann_sat), (ann_sat, ann_sun)] else 0
  bob_rests:
    type: intention
    function: inf if ('night', 'day') in [(bob_fri, bob_sat), (bob_sat, bob_sun)] else 0
  cho_rests:
    type: intention
    function: inf if ('night', 'day') in [(cho_fri, cho_sat), (cho_sat, cho_sun)] else 0

  # A comparison counts as 1 or 0, so a sum of them counts shifts.
  ann_has_a_day_off:
    type: intention
    function: 0 if (ann_fri == 'free') + (ann_sat == 'free') + (ann_sun == 'free') >= 1 else inf
  bob_has_a_day_off:
    type: intention
    function: 0 if (bob_fri == 'free') + (bob_sat == 'free') + (bob_sun == 'free') >= 1 else inf
  cho_has_a_day_off:
    type: intention
    function: 0 if (cho_fri == 'free') + (cho_sat == 'free') + (cho_sun == 'free') >= 1 else inf

  ann_dislikes_nights:
    type: intention
    function: 3 * sum([ann_fri == 'night', ann_sat == 'night', ann_sun == 'night'])
  bob_minds_a_second_night:
    type: intention
    function: 4 * max(0, sum([bob_fri == 'night', bob_sat == 'night', bob_sun == 'night']) - 1)
  cho_wants_the_weekend:
    type: intention
    function: 2 * (cho_sat != 'free') + 5 * (cho_sun != 'free')

agents: [ann, bob, cho]
