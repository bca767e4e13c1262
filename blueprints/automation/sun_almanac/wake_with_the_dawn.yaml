blueprint:
  name: Wake with the dawn
  description: >-
    Fades lights in at dawn, but never outside the hours that you set. On days
    without a dawn it uses the latest time. Needs Sun Almanac.
  domain: automation
  homeassistant:
    min_version: 2026.10.4
  input:
    lights:
      name: Lights
      selector:
        target:
          entity:
            domain: light
    event:
      name: Wake at
      default: civil_dawn
      selector:
        select:
          options:
            - { value: nautical_dawn, label: Nautical dawn }
            - { value: civil_dawn, label: Civil dawn }
            - { value: sunrise, label: Sunrise }
    not_before:
      name: No earlier than
      default: "06:00:00"
      selector:
        time:
    not_after:
      name: No later than
      default: "07:30:00"
      selector:
        time:
    weekdays:
      name: Days
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          mode: list
          options:
            - { value: mon, label: Monday }
            - { value: tue, label: Tuesday }
            - { value: wed, label: Wednesday }
            - { value: thu, label: Thursday }
            - { value: fri, label: Friday }
            - { value: sat, label: Saturday }
            - { value: sun, label: Sunday }
    fade:
      name: Fade in over
      default: 600
      selector:
        number:
          min: 0
          max: 3600
          unit_of_measurement: s
    more_actions:
      name: More actions
      description: For example, open the blinds or start the radio.
      default: []
      selector:
        action:
    place:
      name: Place
      description: Leave empty for your home.
      default: ""
      selector:
        config_entry:
          integration: sun_almanac

triggers:
  - trigger: sun_almanac.event
    options:
      event: !input event
      not_before: !input not_before
      not_after: !input not_after
      fallback: !input not_after
      config_entry_id: !input place

conditions:
  - condition: time
    weekday: !input weekdays

actions:
  - action: light.turn_on
    target: !input lights
    data:
      brightness_pct: 100
      transition: !input fade
  - sequence: !input more_actions
