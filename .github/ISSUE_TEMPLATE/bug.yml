name: Something is wrong
description: A wrong value, an automation that misfires, or an error.
labels: [bug]
body:
  - type: textarea
    id: problem
    attributes:
      label: What happened, and what did you expect?
      description: If a time differs from another source, name the source and give both times.
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        Under Settings → Devices & services → Sun Almanac, open the place's menu, choose
        Download diagnostics, and drop the file here. It holds the versions and settings,
        and leaves out your coordinates. If no place can be set up, give the versions of
        Home Assistant and Sun Almanac instead.
    validations:
      required: true
  - type: textarea
    id: configuration
    attributes:
      label: The automation or card, as YAML
      render: yaml
  - type: textarea
    id: log
    attributes:
      label: Log entries that mention sun_almanac
      render: text
