# Six tasks for three people. Each task is a variable whose value is who does it.
name: tasks
objective: min

domains:
  people:
    values: [ann, bob, cho]

# What it costs to have each person do the task.
variables:
  audit: {domain: people, agent: ann, cost_function: "{'ann': 2, 'bob': 7, 'cho': 5}[audit]"}
  budget: {domain: people, agent: ann, cost_function: "{'ann': 1, 'bob': 6, 'cho': 8}[budget]"}
  demo: {domain: people, agent: bob, cost_function: "{'ann': 3, 'bob': 4, 'cho': 9}[demo]"}
  hiring: {domain: people, agent: bob, cost_function: "{'ann': 5, 'bob': 2, 'cho': 4}[hiring]"}
  manual: {domain: people, agent: cho, cost_function: "{'ann': 4, 'bob': 1, 'cho': 6}[manual]"}
  survey: {domain: people, agent: cho, cost_function: "{'ann': 2, 'bob': 3, 'cho': 3}[survey]"}

constraints:
  # A comparison counts as 1 or 0, so each sum is the hours that one person works.
  ann_has_ten_hours:
    type: intention
    agent: ann
    function: |
      hours = (6 * (audit == 'ann') + 5 * (budget == 'ann') + 3 * (demo == 'ann')
               + 4 * (hiring == 'ann') + 7 * (manual == 'ann') + 2 * (survey == 'ann'))
      return 0 if hours <= 10 else inf
  bob_charges_for_overtime:
    type: intention
    agent: bob
    function: |
      hours = (6 * (audit == 'bob') + 5 * (budget == 'bob') + 3 * (demo == 'bob')
               + 4 * (hiring == 'bob') + 7 * (manual == 'bob') + 2 * (survey == 'bob'))
      return 2 * max(0, hours - 8)
  cho_takes_one_or_two:
    type: intention
    agent: cho
    function: |
      tasks = sum([audit == 'cho', budget == 'cho', demo == 'cho',
                   hiring == 'cho', manual == 'cho', survey == 'cho'])
      return 0 if 1 <= tasks <= 2 else inf

agents: [ann, bob, cho]
