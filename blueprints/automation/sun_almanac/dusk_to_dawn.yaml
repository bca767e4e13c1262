blueprint:
  name: Outdoor lights from dusk to dawn
  description: >-
    Switches lights on at dusk and off at dawn, within the hours that you set, and if you
    wish earlier and later on dark days, or with a pause in the small hours. Puts them
    right after a restart, unless someone has switched them by hand. Needs Sun Almanac.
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
      name: &on_earliest In the evening, on no earlier than
      default: "15:00:00"
      selector:
        time:
    on_not_after:
      name: &on_latest In the evening, on no later than
      default: "23:00:00"
      selector:
        time:
    off_not_before:
      name: &off_earliest In the morning, off no earlier than
      default: "04:00:00"
      selector:
        time:
    off_not_after:
      name: &off_latest In the morning, off no later than
      description: >-
        This limits the morning, when dawn comes late. To switch off in the evening or at
        night, use "Pause from" below.
      default: "09:30:00"
      selector:
        time:
    pause_from:
      name: &pause_from Pause from
      description: >-
        Optional. The lights go off at this time, such as 23:30. Without "Pause until" they
        stay off until the next evening.
      default: ""
      selector:
        time:
    pause_until:
      name: &pause_until Pause until
      description: Optional. They come on again at this time, such as 06:00, if it is still dark.
      default: ""
      selector:
        time:
    illuminance:
      name: Also while it is dark outside
      description: >-
        Optional. With an outdoor light sensor, or the place's "Illuminance", the lights come
        on before dusk and stay on after dawn if it is dark, within the hours above.
      default: []
      selector:
        entity:
          filter:
            domain: sensor
            device_class: illuminance
    dark:
      name: Dark means below
      description: A clear sky gives about 750 lx at sunset, and 3 lx at civil dusk.
      default: 100
      selector:
        number:
          min: 1
          max: 10000
          mode: box
          unit_of_measurement: lx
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
      {% set ids = (states.light | list + states.switch | list) | map(attribute='entity_id') | list
           if devices and trigger is defined else [] %}
      {% do returns([target.get('entity_id', []), labels | map('label_entities') | list,
                     areas | map('area_entities') | list, devices | map('device_entities') | list,
                     zip(ids, ids | map('device_attr', 'parent_device_id'))
                     | selectattr('1', 'in', devices) | map('first') | list] | flatten) %}
    {% endmacro %}
    {% set reach = reach | as_function %}
    {{ reach(target) | reject('in', reach(target.get('exclude', {})))
       | select('match', '(light|switch)[.]') | unique | list }}
  # Child devices cannot be looked up before a trigger fires, so triggers add them.
  parents: >-
    {{ [target.get('device_id', []),
        [target.get('label_id', [])] | flatten | map('label_devices') | list] | flatten }}
  lux_per_unit: { klx: 1000, klux: 1000, fc: 10.7639 }

variables:
  # Once more, now with the child devices.
  members: *lights_of_target
  sensor: !input illuminance
  dark_below: !input dark
  on_from: !input on_not_before
  off_from: !input off_not_before
  off_by: !input off_not_after
  pause_from: !input pause_from
  pause_until: !input pause_until
  has_pause: "{{ [pause_from, pause_until] | select | list != [] }}"

triggers:
  - trigger: sun_almanac.event
    id: dusk
    options:
      event: !input dusk
      not_before: !input on_not_before
      not_after: !input on_not_after
      labels: { not_before: *on_earliest, not_after: *on_latest }
      hold_at_limits: true
      config_entry_id: !input place
  - trigger: sun_almanac.event
    id: dawn
    options:
      event: !input dawn
      not_before: !input off_not_before
      not_after: !input off_not_after
      labels: { not_before: *off_earliest, not_after: *off_latest }
      hold_at_limits: true
      config_entry_id: !input place
  # On a day without dusk or dawn, the night can also begin or end at solar noon or
  # midnight, and lights that go off in the evening do so at the later limit.
  - trigger: sun_almanac.event
    id: latest
    options:
      event: !input dawn
      fallback: !input off_not_after
      config_entry_id: !input place
  - trigger: sun_almanac.solar_noon
    id: noon
    options:
      config_entry_id: !input place
  - trigger: sun_almanac.event
    id: midnight
    options:
      event: solar_midnight
      config_entry_id: !input place
  # Two equal limits make a time by the place's clock, which may be left empty.
  - trigger: sun_almanac.event
    id: pause
    options:
      event: solar_midnight
      not_before: !input pause_from
      not_after: !input pause_from
      labels: { not_before: *pause_from, not_after: *pause_from }
      config_entry_id: !input place
  - trigger: sun_almanac.event
    id: pause
    options:
      event: solar_midnight
      not_before: !input pause_until
      not_after: !input pause_until
      labels: { not_before: *pause_until, not_after: *pause_until }
      config_entry_id: !input place
  # A bird on the sensor, or a car's headlights, must not count.
  - trigger: numeric_state
    id: light_level
    entity_id: !input illuminance
    value_template: &lux >-
      {{ state.state | float * lux_per_unit.get(state.attributes.get('unit_of_measurement'), 1)
         if state.state | is_number else none }}
    below: !input dark
    for: { minutes: 2 }
  - trigger: numeric_state
    id: light_level
    entity_id: !input illuminance
    value_template: *lux
    above: !input dark
    for: { minutes: 2 }
  # It can be dark already at the earliest time, and still at the latest.
  - trigger: sun_almanac.solar_noon
    id: light_level
    options:
      not_before: !input on_not_before
      config_entry_id: !input place
  - trigger: sun_almanac.solar_noon
    id: light_level
    options:
      not_after: !input off_not_after
      config_entry_id: !input place
  - trigger: homeassistant
    id: start
    event: start
  # This automation has been switched on, or saved.
  - trigger: template
    value_template: "{{ this and is_state(this.entity_id, 'on') }}"
  - trigger: event
    id: saved
    event_type: automation_reloaded
  # A light can be away when it is due, and often is just after a start.
  - trigger: template
    id: reachable
    value_template: >-
      {% set ids = (states.light | list + states.switch | list) | map(attribute='entity_id') | list
           if parents else [] %}
      {% set members = members + zip(ids, ids | map('device_attr', 'parent_device_id'))
           | selectattr('1', 'in', parents) | map('first') | list %}
      {{ members | select('is_state', 'unavailable') | list == [] }}
  - { trigger: light.turned_on, id: switched, target: !input lights }
  - { trigger: light.turned_off, id: switched, target: !input lights }
  - { trigger: switch.turned_on, id: switched, target: !input lights }
  - { trigger: switch.turned_off, id: switched, target: !input lights }

conditions:
  - alias: Can this trigger matter today?
    condition: template
    value_template: >-
      {% if trigger.id == 'latest' %} {{ trigger.fallback }}
      {% elif trigger.id == 'noon' %} {{ trigger.elevation < 0 }}
      {% elif trigger.id == 'midnight' %} {{ trigger.elevation > -12 }}
      {% elif trigger.id == 'pause' %} {{ has_pause }}
      {% elif trigger.id == 'light_level' %} {{ sensor not in ([], '', none) }}
      {% elif trigger.id == 'saved' %}
        {{ now() - as_datetime(this.last_changed) < timedelta(minutes=1) }}
      {% else %} true {% endif %}
  - alias: If a light was switched, was it against the plan?
    or:
      - "{{ trigger.id != 'switched' or has_pause or sensor not in ([], '', none) }}"
      - and:
          - "{{ trigger.to_state is defined and trigger.to_state.state == 'off' }}"
          - &night
            condition: sun_almanac.between
            options:
              start: !input dusk
              start_not_before: !input on_not_before
              start_not_after: !input on_not_after
              end: !input dawn
              end_not_before: !input off_not_before
              end_not_after: !input off_not_after
              labels: &span_labels
                start_not_before: *on_earliest
                start_not_after: *on_latest
                end_not_before: *off_earliest
                end_not_after: *off_latest
              config_entry_id: !input place
      - and:
          - "{{ trigger.to_state is defined and trigger.to_state.state == 'on' }}"
          - not: [*night]

actions:
  - choose:
      - conditions: [*night]
        sequence:
          - variables: { planned: true }
      - conditions:
          - not: [*night]
        sequence:
          - variables: { planned: false }
    default:
      - stop: The place is not running
  - action: sun_almanac.remember
    data:
      automation: "{{ this.entity_id }}"
    response_variable: memory
  - variables:
      cause: "{{ trigger.id | default('start') }}"
      kept: "{{ memory.note if memory.note is mapping and memory.note.since is number else {} }}"
      night: "{{ planned }}"
      paused: false
      # A night that darkness has begun lasts until dawn, since lights can brighten the sensor.
      begun: >-
        {{ sensor not in ([], '', none) and kept.get('night', false)
           and (now().timestamp() - kept.since) | abs < 12 * 3600 }}
  - if: "{{ sensor and not planned }}"
    then:
      - variables:
          dark: >-
            {% set id = [sensor] | flatten | first %}
            {{ states(id) | is_number and states(id) | float
               * lux_per_unit.get(state_attr(id, 'unit_of_measurement'), 1) < dark_below }}
      - choose:
          - alias: In the evening, before dusk
            conditions:
              - "{{ not '00:00:00' < on_from < '03:00' }}"
              - condition: sun_almanac.between
                options:
                  start: solar_noon
                  start_not_before: !input on_not_before
                  end: !input dawn
                  end_not_before: !input off_not_before
                  end_not_after: !input off_not_after
                  labels: *span_labels
                  config_entry_id: !input place
            sequence:
              - variables:
                  night: "{{ begun or (dark and cause != 'switched') }}"
          - alias: In the morning, after dawn
            conditions:
              - "{{ off_by < off_from or off_from < [off_by, '12:00'] | min }}"
              - condition: sun_almanac.between
                options:
                  start: !input dusk
                  start_not_before: !input on_not_before
                  start_not_after: !input on_not_after
                  end: solar_noon
                  end_not_after: !input off_not_after
                  labels: *span_labels
                  config_entry_id: !input place
            sequence:
              - variables:
                  night: >-
                    {{ kept.get('night', true) and (dark or cause == 'switched') }}
  - if: "{{ night and has_pause }}"
    then:
      - action: sun_almanac.get_position
        data:
          config_entry_id: !input place
        response_variable: sun
      - variables:
          paused: >-
            {% set clock = as_datetime(sun.time).time() %}
            {% set first = today_at(pause_from or '12:00').time() %}
            {% set last = today_at(pause_until or '12:00').time() %}
            {{ first <= clock < last if first <= last else not last <= clock < first }}
  - variables:
      lit: "{{ night and not paused }}"
  - alias: If a light was switched, was it against the plan?
    condition: template
    value_template: >-
      {{ cause != 'switched' or (trigger.to_state is defined
                                 and trigger.to_state.state == ('off' if lit else 'on')) }}
  - variables:
      # What was noted since the lights were last due to change, if anything. They are due
      # at dusk even if darkness came earlier, since "off" then meant "not yet".
      note: >-
        {{ kept if kept and (kept.get('night') and not kept.get('paused')) == lit
           and not (planned and kept.get('early'))
           and (now().timestamp() - kept.since) | abs < 24 * 3600 else {} }}
      due: >-
        {{ cause == ('dusk' if lit else 'dawn') and trigger.event_time is not none }}
      by_hand: "{{ cause == 'switched' or (not due and note.get('by_hand', false)) }}"
      # By day, a light that comes back may have been switched on at the wall.
      switch: >-
        {{ not by_hand and (due or not note or cause == 'start'
             or (cause == 'reachable' and (lit or note.missed))) }}
  - action: sun_almanac.remember
    data:
      automation: "{{ this.entity_id }}"
      note:
        night: "{{ night }}"
        paused: "{{ paused }}"
        early: "{{ lit and not planned }}"
        since: "{{ note.since if note and not due else now().timestamp() }}"
        by_hand: "{{ by_hand }}"
        missed: >-
          {{ members | select('is_state', 'unavailable') | list != [] if switch
             else note.get('missed', false) }}
  - condition: template
    value_template: "{{ switch }}"
  # The general action would take in everything else in an area too, such as a fan.
  - repeat:
      for_each: >-
        {% set wider = dict(target | items | rejectattr('0', 'eq', 'entity_id')) %}
        {% set named = [target.get('entity_id', [])] | flatten %}
        {% set named = named | select('in', members) | list if 'exclude' in target else named %}
        {% set domains = members | map('regex_replace', '[.].*') | unique | list %}
        {{ ([['homeassistant', {'entity_id': named}]] if named else [])
           + (zip(domains, [wider, wider]) | map('list') | list
              if wider | reject('eq', 'exclude') | list else []) }}
      sequence:
        - action: "{{ repeat.item[0] }}.turn_{{ 'on' if lit else 'off' }}"
          continue_on_error: true
          target: "{{ repeat.item[1] }}"

mode: queued
max: 50
