blueprint:
  name: Wake with the dawn
  description: >-
    Fades lights in at dawn, but never outside the hours that you set. It uses the
    earliest time if the night never gets that dark, and the latest if the day never
    gets that light. Needs Sun Almanac.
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
      name: &earliest No earlier than
      default: "06:00:00"
      selector:
        time:
    not_after:
      name: &latest No later than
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

trigger_variables:
  target: !input lights
  members: &lights_of_target >-
    {% macro reach(target, returns) %}
      {% set labels = [target.get('label_id', [])] | flatten %}
      {% set floors = [target.get('floor_id', [])] | flatten %}
      {% set areas = [target.get('area_id', []), floors | map('floor_areas') | list,
                      labels | map('label_areas') | list] | flatten %}
      {% set devices = [target.get('device_id', []), labels | map('label_devices') | list] | flatten %}
      {% set ids = states.light | map(attribute='entity_id') | list
           if devices and trigger is defined else [] %}
      {% do returns([target.get('entity_id', []), labels | map('label_entities') | list,
                     areas | map('area_entities') | list, devices | map('device_entities') | list,
                     zip(ids, ids | map('device_attr', 'parent_device_id'))
                     | selectattr('1', 'in', devices) | map('first') | list] | flatten) %}
    {% endmacro %}
    {% set reach = reach | as_function %}
    {{ reach(target) | reject('in', reach(target.get('exclude', {})))
       | select('match', 'light[.]') | unique | list }}
  # Child devices cannot be looked up before a trigger fires, so triggers add them.
  parents: >-
    {{ [target.get('device_id', []),
        [target.get('label_id', [])] | flatten | map('label_devices') | list] | flatten }}

variables:
  # Once more, now with the child devices.
  members: *lights_of_target
  latest: !input not_after

triggers:
  - trigger: sun_almanac.event
    id: dawn
    options:
      event: !input event
      not_before: !input not_before
      not_after: !input not_after
      labels: { not_before: *earliest, not_after: *latest }
      hold_at_limits: true
      config_entry_id: !input place
  - trigger: homeassistant
    id: late
    event: start
  - trigger: template
    id: late
    value_template: >-
      {% set ids = states.light | map(attribute='entity_id') | list if parents else [] %}
      {% set members = members + zip(ids, ids | map('device_attr', 'parent_device_id'))
           | selectattr('1', 'in', parents) | map('first') | list %}
      {{ members | select('is_state', 'unavailable') | list == [] }}

conditions:
  - condition: time
    weekday: !input weekdays
  - or:
      - condition: trigger
        id: dawn
      - alias: Home Assistant or a light may have been away at the time, and it is not too late
        and:
          - condition: trigger
            id: late
          - "{{ now() < today_at(latest) + timedelta(minutes=15) }}"
          - alias: Has the time passed today?
            condition: sun_almanac.between
            options:
              start: !input event
              start_not_before: !input not_before
              start_not_after: !input not_after
              end: solar_midnight
              end_not_after: "23:59:59"
              labels: { start_not_before: *earliest, start_not_after: *latest }
              config_entry_id: !input place

actions:
  - action: sun_almanac.remember
    data:
      automation: "{{ this.entity_id }}"
    response_variable: memory
  - variables:
      again: >-
        {{ trigger.id | default == 'late'
           and memory.note is mapping and memory.note.get('woke') == now().toordinal() }}
  - alias: Once a day, and again only for a light that was away
    condition: template
    value_template: "{{ not again or memory.note.missed }}"
  - if: "{{ trigger.id is defined }}"
    then:
      - action: sun_almanac.remember
        data:
          automation: "{{ this.entity_id }}"
          note:
            woke: "{{ now().toordinal() }}"
            missed: "{{ members | select('is_state', 'unavailable') | list != [] }}"
  - action: light.turn_on
    target: !input lights
    data:
      brightness_pct: 100
      transition: !input fade
  - if: "{{ not again }}"
    then: !input more_actions
