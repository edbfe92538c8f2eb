# Three people, three meetings, one morning. Each person keeps their own copy of
# each meeting's hour, and their own preferences; the copies must agree.
name: meetings
objective: min

domains:
  hours:
    values: [9 .. 12]

variables:
  ann_design: {domain: hours, agent: ann}
  ann_budget: {domain: hours, agent: ann}
  bob_design: {domain: hours, agent: bob}
  bob_hiring: {domain: hours, agent: bob}
  cho_budget: {domain: hours, agent: cho}
  cho_hiring: {domain: hours, agent: cho}

constraints:
  # `inf` forbids.
  design_agreed:
    type: intention
    function: 0 if ann_design == bob_design else inf
  budget_agreed:
    type: intention
    function: 0 if ann_budget == cho_budget else inf
  hiring_agreed:
    type: intention
    function: 0 if bob_hiring == cho_hiring else inf

  ann_in_one_place:
    type: intention
    function: inf if ann_design == ann_budget else 0
  bob_in_one_place:
    type: intention
    function: inf if bob_design == bob_hiring else 0
  cho_in_one_place:
    type: intention
    function: inf if cho_budget == cho_hiring else 0

  ann_likes_it_early:
    type: intention
    function: (ann_design - 9) + (ann_budget - 9)
  bob_dislikes_gaps:
    type: intention
    function: 3 * abs(abs(bob_design - bob_hiring) - 1)
  cho_arrives_at_ten:
    type: intention
    function: 5 if 9 in (cho_budget, cho_hiring) else 0

agents: [ann, bob, cho]
