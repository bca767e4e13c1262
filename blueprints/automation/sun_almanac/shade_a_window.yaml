blueprint:
  name: Shade a window while it is sunlit
  description: >-
    Closes blinds before the Sun reaches a window and opens them when it has left,
    if you wish only when it is warm. A blind that someone moves by hand is left as it
    is. Needs a window in Sun Almanac.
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
      description: >-
        A negative time closes the blinds that long before the Sun arrives. A positive
        one waits, and skips a spell that is shorter.
      default: { hours: 0, minutes: -5, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    thermometers:
      name: Temperature sensors
      description: >-
        Optional. The blinds close once all of them read warm, and stay closed until the
        Sun has left.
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

trigger_variables:
  target: !input blinds
  members: >-
    {% macro reach(target, returns) %}
      {% set labels = [target.get('label_id', [])] | flatten %}
      {% set floors = [target.get('floor_id', [])] | flatten %}
      {% set areas = [target.get('area_id', []), floors | map('floor_areas') | list,
                      labels | map('label_areas') | list] | flatten %}
      {% set devices = [target.get('device_id', []), labels | map('label_devices') | list] | flatten %}
      {% do returns([target.get('entity_id', []), labels | map('label_entities') | list,
                     areas | map('area_entities') | list,
                     devices | map('device_entities') | list] | flatten) %}
    {% endmacro %}
    {% set reach = reach | as_function %}
    {{ reach(target) | reject('in', reach(target.get('exclude', {})))
       | select('match', 'cover[.]') | unique | list }}

variables:
  window: !input window
  offset: !input offset
  thermometers: !input thermometers
  warm_above: !input warm

triggers:
  - trigger: sun_almanac.window_entered
    target:
      entity_id: !input window
    options:
      offset: !input offset
  - trigger: sun_almanac.window_left
    target:
      entity_id: !input window
  - trigger: numeric_state
    entity_id: !input thermometers
    above: !input warm
  - trigger: homeassistant
    id: start
    event: start
  # This automation has been switched on, or saved.
  - trigger: template
    value_template: "{{ this and is_state(this.entity_id, 'on') }}"
  - trigger: event
    id: saved
    event_type: automation_reloaded
  # The window or the blinds may have been away when something was due.
  - trigger: state
    entity_id: !input window
    from: unavailable
    to: ["on", "off"]
    for: { seconds: 5 }
  - trigger: template
    value_template: "{{ members | select('is_state', 'unavailable') | list == [] }}"
  - trigger: template
    id: raised
    value_template: >-
      {% set moved = expand(members) | sort(attribute='last_changed') %}
      {{ moved | count > 0 and moved[-1].state in ['open', 'opening'] }}

conditions: >-
  {{ trigger.id != 'saved' or now() - as_datetime(this.last_changed) < timedelta(minutes=1) }}

actions:
  - variables:
      second: "{{ now().timestamp() | int }}"
      offset_seconds: >-
        {% if offset is mapping %} {{ timedelta(**offset).total_seconds() | round }}
        {% elif ':' in offset | string %}
          {{ as_timedelta(offset ~ (':00' if offset.count(':') == 1 else '')).total_seconds() | round }}
        {% else %} {{ offset | float | round }} {% endif %}
      warm: >-
        {{ [thermometers] | flatten | map('states') | map('float', warm_above)
           | select('le', warm_above) | list == [] }}
  - action: sun_almanac.find_events
    data:
      window: !input window
      start: "{{ (second - [offset_seconds, 0] | max - 86400) | timestamp_utc }}"
      end: "{{ (second - [offset_seconds, 0] | min + 86400) | timestamp_utc }}"
    response_variable: sun
  - action: sun_almanac.remember
    data:
      automation: "{{ this.entity_id }}"
    response_variable: memory
  - variables:
      # When the shading that is due now ends, or 0 if none is due. It runs on through
      # a break in the Sun that is shorter than the offset.
      until: >-
        {% set lit = sun.events[0].event == 'leaves' if sun.events else is_state(window, 'on') %}
        {% set shade = namespace(start=0 if lit else none, end=second) %}
        {% for change in sun.events %}
          {% set at = as_timestamp(change.time) | int %}
          {% if change.event == 'enters' %}
            {% set shade.start = at + offset_seconds %}
          {% else %}
            {% if shade.start <= shade.end < at %} {% set shade.end = at %} {% endif %}
            {% set shade.start = none %}
          {% endif %}
        {% endfor %}
        {% if shade.start is not none and shade.start <= shade.end %} {{ second + 86400 }}
        {% else %} {{ shade.end if shade.end > second else 0 }} {% endif %}
      # Those that a cover action on the target would move, a group's one by one.
      blinds: >-
        {% set kept = namespace(ids=[]) %}
        {% for id in members if id in [target.get('entity_id', [])] | flatten
             or (not is_hidden_entity(id)
                 and state_attr(id, 'supported_features') | int(3) | bitwise_and(3) == 3) %}
          {% set kept.ids = kept.ids + (expand(id) | map(attribute='entity_id') | list or [id]) %}
        {% endfor %}
        {{ kept.ids | unique | list }}
      # `lowered` has the blinds that this automation closed, each with where it was.
      # `seen` has those that it has dealt with until `until`. Without a note, blinds
      # that are shut just after a warm spell of sun are taken to be its own, and so are
      # those that an earlier version of this blueprint may have closed.
      note: >-
        {% set left = sun.events | selectattr('event', 'eq', 'leaves') | map(attribute='time')
             | map('as_timestamp') | select('le', second) | select('gt', second - 3600) | list %}
        {% set adopt = not memory.note and warm
             and (until or left if this.attributes.last_triggered
                  else left and trigger.id | default == 'start') %}
        {{ dict({'lowered': dict(zip(blinds if adopt else [], [100] * blinds | count)),
                 'lowered_at': 0, 'seen': [], 'until': 0}, **(memory.note or {})) }}
      seen: "{{ note.seen if until and note.until > second else [] }}"
      shading: "{{ until > 0 and (warm or seen != []) }}"
      # One that is up again, after time enough to close, was raised by hand.
      ours: >-
        {% set kept = namespace(pairs=[]) %}
        {% for id, position in note.lowered.items() if id in blinds %}
          {% set up = is_state(id, 'opening')
               or (is_state(id, 'open') and state_attr(id, 'current_position') | int(100) > 5) %}
          {% if not (up and ((trigger.id | default == 'raised' and trigger.entity_id == id
                              and trigger.from_state.state | default in ['closed', 'closing'])
                             or states[id].last_changed.timestamp() > note.lowered_at + 180)) %}
            {% set kept.pairs = kept.pairs + [(id, position)] %}
          {% endif %}
        {% endfor %}
        {{ dict(kept.pairs) }}
      reachable: "{{ blinds | reject('is_state', 'unavailable') | list }}"
  - if: "{{ shading }}"
    then:
      - variables:
          new: "{{ reachable | reject('in', seen) | list if warm else [] }}"
          to_close: "{{ new | reject('is_state', ['closed', 'closing']) | list }}"
          lowered: >-
            {% set kept = namespace(pairs=ours | items | list) %}
            {% for id in to_close %}
              {% set can_stop = state_attr(id, 'supported_features') | int(0) | bitwise_and(4) %}
              {% set position = state_attr(id, 'current_position') if can_stop and is_state(id, 'open') %}
              {% set kept.pairs = kept.pairs + [(id, position or 100)] %}
            {% endfor %}
            {{ dict(kept.pairs) }}
      - action: sun_almanac.remember
        data:
          automation: "{{ this.entity_id }}"
          note:
            lowered: "{{ lowered }}"
            lowered_at: "{{ second if to_close else note.lowered_at }}"
            seen: "{{ seen + new }}"
            until: "{{ until }}"
      - condition: template
        value_template: "{{ to_close != [] }}"
      - action: cover.close_cover
        target:
          entity_id: "{{ to_close }}"
    else:
      - repeat:
          for_each: "{{ reachable | select('in', ours) | list }}"
          sequence:
            - if: "{{ ours[repeat.item] == 100 }}"
              then:
                - action: cover.open_cover
                  continue_on_error: true
                  target:
                    entity_id: "{{ repeat.item }}"
              else:
                - action: cover.set_cover_position
                  continue_on_error: true
                  target:
                    entity_id: "{{ repeat.item }}"
                  data:
                    position: "{{ ours[repeat.item] }}"
      - action: sun_almanac.remember
        data:
          automation: "{{ this.entity_id }}"
          note:
            lowered: "{{ dict(ours | items | rejectattr('0', 'in', reachable)) }}"
            lowered_at: "{{ note.lowered_at }}"

mode: queued
max: 50
