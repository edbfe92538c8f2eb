# Colour Australia so that no two neighbours look alike. Green ink costs 1 a
# region and blue 2.
name: map of Australia
objective: min

domains:
  colours:
    values: [red, green, blue]

variables:
  western:
    domain: colours
    cost_function: "{'red': 0, 'green': 1, 'blue': 2}[western]"
  northern:
    domain: colours
    cost_function: "{'red': 0, 'green': 1, 'blue': 2}[northern]"
  southern:
    domain: colours
    cost_function: "{'red': 0, 'green': 1, 'blue': 2}[southern]"
  queensland:
    domain: colours
    cost_function: "{'red': 0, 'green': 1, 'blue': 2}[queensland]"
  new_south_wales:
    domain: colours
    cost_function: "{'red': 0, 'green': 1, 'blue': 2}[new_south_wales]"
  victoria:
    domain: colours
    cost_function: "{'red': 0, 'green': 1, 'blue': 2}[victoria]"
  tasmania:
    domain: colours
    cost_function: "{'red': 0, 'green': 1, 'blue': 2}[tasmania]"

constraints:
  western_borders_northern:
    type: intention
    function: inf if western == northern else 0
  western_borders_southern:
    type: intention
    function: inf if western == southern else 0
  northern_borders_southern:
    type: intention
    function: inf if northern == southern else 0
  northern_borders_queensland:
    type: intention
    function: inf if northern == queensland else 0
  southern_borders_queensland:
    type: intention
    function: inf if southern == queensland else 0
  southern_borders_new_south_wales:
    type: intention
    function: inf if southern == new_south_wales else 0
  southern_borders_victoria:
    type: intention
    function: inf if southern == victoria else 0
  queensland_borders_new_south_wales:
    type: intention
    function: inf if queensland == new_south_wales else 0
  new_south_wales_borders_victoria:
    type: intention
    function: inf if new_south_wales == victoria else 0
