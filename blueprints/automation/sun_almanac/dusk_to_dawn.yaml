blueprint:
  name: Outdoor lights from dusk to dawn
  description: >-
    Switches lights on at dusk and off at dawn, within the hours that you set, and
    puts them right after a restart. Needs Sun Almanac.
  domain: automation
  homeassistant:
    min_version: 2026.10.4
  input:
    lights:
      name: Lights
      selector:
        target:
          entity:
            domain: [light, switch]
    dusk:
      name: Switch on at
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Sunset }
            - { value: civil_dusk, label: Civil dusk }
            - { value: nautical_dusk, label: Nautical dusk }
    dawn:
      name: Switch off at
      default: civil_dawn
      selector:
        select:
          options:
            - { value: nautical_dawn, label: Nautical dawn }
            - { value: civil_dawn, label: Civil dawn }
            - { value: sunrise, label: Sunrise }
    on_not_before:
      name: On no earlier than
      default: "15:00:00"
      selector:
        time:
    on_not_after:
      name: On no later than
      default: "23:00:00"
      selector:
        time:
    off_not_before:
      name: Off no earlier than
      default: "04:00:00"
      selector:
        time:
    off_not_after:
      name: Off no later than
      default: "09:30:00"
      selector:
        time:
    place:
      name: Place
      description: Leave empty for your home.
      default: ""
      selector:
        config_entry:
          integration: sun_almanac

# A day without dusk or dawn may be all dark or all light, so both the earliest and
# the latest time are fallbacks, and the lights are put right at each.
triggers:
  - trigger: sun_almanac.event
    id: dusk
    options:
      event: !input dusk
      not_before: !input on_not_before
      not_after: !input on_not_after
      fallback: !input on_not_before
      config_entry_id: !input place
  - trigger: sun_almanac.event
    id: fallback only
    options:
      event: !input dusk
      fallback: !input on_not_after
      config_entry_id: !input place
  - trigger: sun_almanac.event
    id: dawn
    options:
      event: !input dawn
      not_before: !input off_not_before
      not_after: !input off_not_after
      fallback: !input off_not_before
      config_entry_id: !input place
  - trigger: sun_almanac.event
    id: fallback only
    options:
      event: !input dawn
      fallback: !input off_not_after
      config_entry_id: !input place
  - trigger: homeassistant
    event: start

conditions: "{{ trigger.id != 'fallback only' or trigger.fallback }}"

actions:
  - if:
      - not:
          - "{{ trigger.id == 'dawn' and not trigger.fallback }}"
      - or:
          - "{{ trigger.id == 'dusk' and not trigger.fallback }}"
          - condition: time
            after: !input on_not_after
            before: !input off_not_before
          - and:
              - condition: time
                after: !input on_not_before
                before: !input off_not_after
              - condition: sun_almanac.between
                options:
                  start: !input dusk
                  end: !input dawn
                  config_entry_id: !input place
    then:
      - action: homeassistant.turn_on
        target: !input lights
    else:
      - action: homeassistant.turn_off
        target: !input lights

mode: queued
