blueprint:
  name: Shade a window while it is sunlit
  description: >-
    Closes blinds before the Sun reaches a window and opens them when it has left,
    if you wish only when it is warm. Needs a window in Sun Almanac.
  domain: automation
  homeassistant:
    min_version: 2026.10.4
  input:
    window:
      name: Window
      selector:
        entity:
          filter:
            integration: sun_almanac
            domain: binary_sensor
            device_class: light
    blinds:
      name: Blinds
      selector:
        target:
          entity:
            domain: cover
    offset:
      name: Offset
      description: A negative time closes the blinds that long before the Sun arrives.
      default: { hours: 0, minutes: -5, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    thermometers:
      name: Temperature sensors
      description: Optional. The blinds close only while all of them read warm.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: sensor
            device_class: temperature
    warm:
      name: Warm means above
      description: In the sensors' own unit.
      default: 22
      selector:
        number:
          mode: box
          step: 0.5

triggers:
  - trigger: sun_almanac.window
    id: arriving
    target:
      entity_id: !input window
    options:
      change: enters
      offset: !input offset
  - trigger: sun_almanac.window
    id: left
    target:
      entity_id: !input window
    options:
      change: leaves
  # After a shade shorter than the offset, the early closing came before the opening.
  - trigger: sun_almanac.window
    target:
      entity_id: !input window
    options:
      change: enters
  - trigger: numeric_state
    entity_id: !input thermometers
    above: !input warm
  - trigger: homeassistant
    event: start

actions:
  - if:
      - condition: trigger
        id: left
    then:
      - action: cover.open_cover
        target: !input blinds
    else:
      - or:
          - condition: trigger
            id: arriving
          - condition: state
            entity_id: !input window
            state: "on"
      - condition: numeric_state
        entity_id: !input thermometers
        above: !input warm
      - action: cover.close_cover
        target: !input blinds

mode: queued
