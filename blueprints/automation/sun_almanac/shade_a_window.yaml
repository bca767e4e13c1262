blueprint:
  name: Shade a window while it is sunlit
  description: >-
    Closes blinds before the Sun reaches a window and opens them when it has left,
    if you wish only when it is warm, only in real sunshine, and only as far as is needed.
    A blind that someone moves by hand is left as it is until the Sun has left. It knows
    nothing of wind, rain or open doors: an awning can go out in a gale, and a blind can
    shut someone out. Needs a window in Sun Almanac. For a new set-up, use "Add blinds" on
    Sun Almanac's page instead.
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
      description: >-
        Garage doors, gates and doors are never moved. An awning or a motorised window is
        left alone unless you pick its own entity. An awning then goes out in the Sun, so it
        needs a wind guard of its own. A cover counts as what "Show as" says in its settings,
        and one that cannot both open and close is left alone. A blind that is told to close
        stays shut, unless its own remote or a scene does that, or it happens within three
        minutes of this automation's last move.
      selector:
        target:
          entity:
            domain: cover
    blind_position:
      name: Follow a blind position
      description: >-
        Optional. With the window's "Blind position" sensor, the blinds go only as far
        down as is needed. A window has that sensor once you have given it a size. A blind
        never goes higher than it was before. One that is moved by more than 5%, or has not
        reached its position in three minutes, counts as moved by hand. One that takes no
        position closes fully, and so do all while the sensor has no value.
      default: []
      selector:
        entity:
          filter:
            integration: sun_almanac
            domain: sensor
            unit_of_measurement: "%"
    step:
      name: Follow it in steps of
      description: >-
        Larger steps make fewer moves. The blinds go to the step below the sensor's
        value, so no step lets more Sun in than you asked.
      default: 25
      selector:
        number:
          min: 5
          max: 100
          step: 5
          unit_of_measurement: "%"
    sunshine:
      name: Only in real sunshine
      description: >-
        Optional. With the window's "Sunshine" sensor, the blinds wait until the Sun really
        shines, and go back when clouds have come. A window has that sensor once you have
        picked a sunshine source in its place's options. While it is unknown, shading neither
        starts nor ends, until the Sun leaves the window.
      default: []
      selector:
        entity:
          filter:
            integration: sun_almanac
            domain: binary_sensor
    offset:
      name: Offset
      description: >-
        A negative time closes the blinds that long before the Sun arrives. A positive
        one waits, and skips a spell that is shorter. The blinds stay down through a break in
        the Sun of up to five minutes, plus a negative offset.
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
    shut_at_night:
      name: They are shut at night
      description: >-
        Switch this on if you, or another automation, close these blinds for the night.
        They are then not opened from an hour before sunset until sunrise, but an awning still
        comes back. If the Sun finds them open by 25% or less, shading starts once they are
        opened. Opening them a second time is a move by hand.
      default: false
      selector:
        boolean:

trigger_variables:
  target: !input blinds
  window: !input window
  guide: !input blind_position
  shut_at_night: !input shut_at_night
  doors: [garage, gate, door]
  only_by_name: [window, damper, awning]
  members: &covers_of_target >-
    {% set target = called | default(target) %}
    {% macro reach(target, returns) %}
      {% set labels = [target.get('label_id', [])] | flatten %}
      {% set floors = [target.get('floor_id', [])] | flatten %}
      {% set areas = [target.get('area_id', []), floors | map('floor_areas') | list,
                      labels | map('label_areas') | list] | flatten %}
      {% set devices = [target.get('device_id', []), labels | map('label_devices') | list] | flatten %}
      {% set named = ([target.get('entity_id', [])] | flatten | join(' ') | lower | replace(',', ' ')).split() %}
      {% set ids = states.cover | map(attribute='entity_id') | list
           if (devices or 'all' in named) and trigger is defined else [] %}
      {% do returns([ids if 'all' in named else named, labels | map('label_entities') | list,
                     areas | map('area_entities') | list, devices | map('device_entities') | list,
                     zip(ids, ids | map('device_attr', 'parent_device_id'))
                     | selectattr('1', 'in', devices) | map('first') | list] | flatten) %}
    {% endmacro %}
    {% set reach = reach | as_function %}
    {{ reach(target) | reject('in', reach(target.get('exclude', {})))
       | select('match', 'cover[.]') | unique | list }}
  # Child devices cannot be looked up before a trigger fires, so triggers add them.
  parents: >-
    {{ [target.get('device_id', []),
        [target.get('label_id', [])] | flatten | map('label_devices') | list] | flatten }}

variables:
  # Once more, now with the child devices.
  members: *covers_of_target
  step: !input step
  sunshine: !input sunshine
  offset: !input offset
  thermometers: !input thermometers
  warm_above: !input warm
  called: >-
    {% set data = trigger.event.data.service_data if trigger.id | default == 'closed' else {} %}
    {{ data if data.get('position', 0) | int(100) <= 5 else {} }}
  told_to_close: *covers_of_target

triggers:
  - trigger: sun_almanac.window_entered
    target:
      entity_id: !input window
    options:
      offset: !input offset
  - trigger: sun_almanac.window_left
    target:
      entity_id: !input window
  - trigger: state
    entity_id: !input blind_position
    not_from: unavailable
    not_to: unavailable
  - trigger: numeric_state
    entity_id: !input thermometers
    above: !input warm
  - trigger: state
    id: sky
    entity_id: !input sunshine
    attribute: sunny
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
    value_template: >-
      {% set ids = states.cover | map(attribute='entity_id') | list if parents else [] %}
      {% set members = members + zip(ids, ids | map('device_attr', 'parent_device_id'))
           | selectattr('1', 'in', parents) | map('first') | list %}
      {% set away = members | select('is_state', 'unavailable') | list %}
      {{ away | select('in', [target.get('entity_id', [])] | flatten) | map('state_attr', 'device_class')
         | reject('in', doors) | list == []
         and away | map('state_attr', 'device_class') | reject('in', doors + only_by_name) | list == [] }}
  - trigger: template
    id: raised
    value_template: >-
      {% set ids = states.cover | map(attribute='entity_id') | list if parents else [] %}
      {% set members = members + zip(ids, ids | map('device_attr', 'parent_device_id'))
           | selectattr('1', 'in', parents) | map('first') | list %}
      {% set moved = expand(members) | sort(attribute='last_changed') | last | default %}
      {{ moved != '' and moved.state in (['closed', 'closing']
           if moved.attributes.get('device_class') == 'awning' else ['open', 'opening']) }}
  # A blind that is down already shows no sign of being shut for the night.
  - trigger: event
    id: closed
    event_type: call_service
    event_data: { domain: cover, service: close_cover }
  - trigger: event
    id: closed
    event_type: call_service
    event_data: { domain: cover, service: set_cover_position }
  # A blind that follows, or may have been opened, has come to rest since the last run.
  - trigger: template
    value_template: >-
      {% set ids = states.cover | map(attribute='entity_id') | list if parents else [] %}
      {% set members = members + zip(ids, ids | map('device_attr', 'parent_device_id'))
           | selectattr('1', 'in', parents) | map('first') | list %}
      {% set ran = (guide or shut_at_night) and this and is_state(window, 'on')
           and state_attr(this.entity_id, 'last_triggered') %}
      {{ ran and expand(members) | selectattr('state', 'in', ['open', 'closed'])
         | selectattr('last_updated', 'gt', [ran, states[window].last_changed] | max)
         | list != [] }}

conditions:
  # While the place reloads it cannot be asked. The window's return makes up for that.
  - >-
    {{ trigger.id != 'sky' or [trigger.from_state, trigger.to_state]
       | select | rejectattr('state', 'eq', 'unavailable') | list | count == 2 }}
  - "{{ trigger.id != 'saved' or now() - as_datetime(this.last_changed) < timedelta(minutes=1) }}"
  - "{{ trigger.id != 'closed' or expand(members) | selectattr('entity_id', 'in', told_to_close) | list != [] }}"

actions:
  - variables:
      second: "{{ now().timestamp() | int }}"
      called: "{{ target.get('exclude', {}) }}"
      excluded: *covers_of_target
      offset_seconds: >-
        {% if offset is mapping %} {{ timedelta(**offset).total_seconds() | round }}
        {% elif ':' in offset | string %}
          {{ as_timedelta(offset ~ (':00' if offset.count(':') == 1 else '')).total_seconds() | round }}
        {% else %} {{ offset | float | round }} {% endif %}
      # The sensor's state is off until the Sun arrives, which is too late for an offset.
      # While this is none, shading neither starts nor ends.
      sunny: "{{ state_attr([sunshine] | flatten | first, 'sunny') if sunshine else true }}"
      wanted: >-
        {{ sunny is true and [thermometers] | flatten | map('states')
           | map('float', warm_above) | select('le', warm_above) | list == [] }}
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
      # a break in the Sun that is shorter than the offset, and for blinds that follow,
      # through five minutes more.
      until: >-
        {% set lit = sun.events[0].event == 'leaves' if sun.events else is_state(window, 'on') %}
        {% set shade = namespace(start=0 if lit else none, end=second, before=none, left=0) %}
        {% for change in sun.events %}
          {% set at = as_timestamp(change.time) | int %}
          {% if change.event == 'enters' %}
            {% set brief = guide and at - shade.left <= 300 - [offset_seconds, 0] | min %}
            {% set shade.start = shade.before if brief else at + offset_seconds %}
          {% else %}
            {% if shade.start <= shade.end < at %} {% set shade.end = at %} {% endif %}
            {% set shade.before, shade.start, shade.left = shade.start, none, at %}
          {% endif %}
        {% endfor %}
        {% if shade.start is not none and shade.start <= shade.end %} {{ second + 86400 }}
        {% else %} {{ shade.end if shade.end > second else 0 }} {% endif %}
      # The target's covers that are for shade and can open and close. A group's count one by
      # one, unless it is itself shown as something other than a blind.
      blinds: >-
        {% set named = [target.get('entity_id', [])] | flatten %}
        {% set kept = namespace(ids=[]) %}
        {% for id in members | reject('in', members | select('is_hidden_entity') | reject('in', named) | list)
             if id not in excluded recursive %}
          {% set kind, parts = state_attr(id, 'device_class'), expand(id) | map(attribute='entity_id') | list %}
          {% if parts and id not in parts and kind not in doors + only_by_name %}
            {{ loop(state_attr(id, 'entity_id')) if loop.depth < 5 }}
          {% elif kind not in doors + ([] if id in named else only_by_name)
                and parts | map('state_attr', 'device_class') | select('in', doors) | list == []
                and state_attr(id, 'supported_features') | int(3) | bitwise_and(3) == 3 %}
            {% set kept.ids = kept.ids + [id] %}
          {% endif %}
        {% endfor %}
        {{ kept.ids | unique | list }}
      awnings: "{{ blinds | select('is_state_attr', 'device_class', 'awning') | list }}"
      # `lowered` has the blinds that this automation closed, each with where it was.
      # `seen` has those that it has dealt with until `until`. `sent` has the last move of
      # each that follows: `to` where, `at` what time, and between `low` and `high` on the
      # way. `asleep` has those that the Sun found shut for the night. Without a note, blinds
      # that are shut just after a warm spell of sun are taken to be its own, and so are
      # those that an earlier version of this blueprint may have closed. `raised_at` is when
      # it last put blinds back.
      note: >-
        {% set left = sun.events | selectattr('event', 'eq', 'leaves') | map(attribute='time')
             | map('as_timestamp') | select('le', second) | select('gt', second - 3600) | list %}
        {% set stored = memory.note if memory.note is mapping else {} %}
        {% set adopt = not stored and wanted
             and (until or left if this.attributes.last_triggered
                  else left and trigger.id | default == 'start') %}
        {{ dict({'lowered': dict(zip(blinds if adopt else [], [100] * blinds | count)),
                 'lowered_at': 0, 'raised_at': 0, 'seen': [], 'until': 0, 'sent': {}, 'asleep': []},
                **stored) }}
      # An awning shades when it is open. From here on, it is told as the blind that it acts as.
      doing: >-
        {% set kept = namespace(pairs=[]) %}
        {% for id in blinds %}
          {% set turned = {'opening': 'closing', 'closing': 'opening', 'closed': 'open',
               'open': 'open' if state_attr(id, 'current_position') | int(100) < 100 else 'closed'} %}
          {% set kept.pairs = kept.pairs + [(id, turned.get(states(id)) if id in awnings else states(id))] %}
        {% endfor %}
        {{ dict(kept.pairs) }}
      positions: >-
        {% set kept = namespace(pairs=[]) %}
        {% for id in blinds %}
          {% set stated = state_attr(id, 'current_position') %}
          {% set stated = 100 - stated | int if id in awnings and stated | is_number else stated %}
          {% set kept.pairs = kept.pairs + [(id, stated | int(0 if doing[id] in ['closed', 'closing'] else 100))] %}
        {% endfor %}
        {{ dict(kept.pairs) }}
      opening: "{{ doing | items | selectattr('1', 'eq', 'opening') | map('first') | list }}"
      # Those that are down, and that someone else has now told to close.
      released: >-
        {% set kept = namespace(ids=[]) %}
        {% for id in told_to_close if id in note.lowered and id not in awnings
             and positions.get(id, 100) <= 5
             and second > [note.lowered_at, note.sent.get(id, {}).get('at', 0)] | max + 180 %}
          {% set kept.ids = kept.ids + [id] %}
        {% endfor %}
        {{ kept.ids }}
      seen: "{{ note.seen | reject('in', released) | list if until and note.until > second else [] }}"
      shading: "{{ until > 0 and sunny is not false and (wanted or seen != []) }}"
      # One that is up again, after time enough to close, was raised by hand. So was one
      # that follows, and is neither where it was sent nor on its way, unless it never heard.
      ours: >-
        {% set kept = namespace(pairs=[]) %}
        {% for id, position in note.lowered.items() if id in blinds and id in note.sent %}
          {% set move, here = note.sent[id], positions[id] %}
          {% if not has_value(id) or states[id].last_updated.timestamp() < move.at
                or (move.low - 5 <= here <= move.high + 5 if second <= move.at + 180
                    else (here - move.to) | abs <= 5 and not is_state(id, ['opening', 'closing'])) %}
            {% set kept.pairs = kept.pairs + [(id, position)] %}
          {% endif %}
        {% endfor %}
        {% for id, position in note.lowered.items() if id in blinds and id not in note.sent %}
          {% set up = id in opening or (doing[id] == 'open' and positions[id] > 5) %}
          {% set down = ['open', 'opening'] if id in awnings else ['closed', 'closing'] %}
          {% if not (up and ((trigger.id | default == 'raised' and trigger.entity_id == id
                              and trigger.from_state.state | default in down)
                             or states[id].last_changed.timestamp() > note.lowered_at + 180)) %}
            {% set kept.pairs = kept.pairs + [(id, position)] %}
          {% endif %}
        {% endfor %}
        {{ dict(kept.pairs | rejectattr('0', 'in', released)) }}
      # What someone else did with a blind outlasts a cloud.
      overruled: "{{ seen | reject('in', ours) | list }}"
      reachable: "{{ blinds | reject('is_state', 'unavailable') | list }}"
      # Many leave a gap for air.
      asleep: >-
        {{ positions | items | selectattr('1', 'le', 25) | map('first') | reject('in', ours)
           | reject('in', opening + awnings) | list if shut_at_night and shading else [] }}
      # On their way up. Some motors never say so, and tell only where they are.
      rising: "{{ opening + note.asleep }}"
      # Those that it has yet to deal with in this spell.
      waiting: "{{ reachable | reject('in', seen + asleep) | list }}"
  - alias: Word of a command to close came too late, and this automation has undone it
    repeat:
      for_each: >-
        {{ reachable | select('in', told_to_close) | reject('in', awnings) | list if told_to_close and not shading
           and as_timestamp(trigger.event.time_fired) < note.raised_at <= now().timestamp() else [] }}
      sequence:
        - variables:
            to: "{{ trigger.event.data.service_data.get('position', 0) | int }}"
        - &move
          sequence:
            - variables:
                position: "{{ 100 - to if repeat.item in awnings else to }}"
            - action: "cover.{{ {0: 'close_cover', 100: 'open_cover'}.get(position, 'set_cover_position') }}"
              continue_on_error: true
              target:
                entity_id: "{{ repeat.item }}"
              data: "{{ {} if position in [0, 100] else {'position': position} }}"
  - alias: Another run is waiting, and may bring word that a blind was just told to close
    if: "{{ not shading and ours != {} and state_attr(this.entity_id, 'current') > 1 }}"
    then:
      - action: sun_almanac.remember
        data:
          automation: "{{ this.entity_id }}"
          note: "{{ dict(note, lowered=ours, seen=seen) }}"
      - stop: The next run puts the blinds back.
  - if: "{{ shut_at_night and not shading and ours != {} }}"
    then:
      - action: sun_almanac.find_events
        data:
          config_entry_id: "{{ config_entry_id(window) }}"
          events: [sunrise, sunset]
          start: "{{ second | timestamp_utc }}"
          end: "{{ (second + 86400) | timestamp_utc }}"
        response_variable: coming
      - if: >-
          {% set next = coming.events | first | default %}
          {{ next != '' and (next.event == 'sunrise' or as_timestamp(next.time) <= second + 3600) }}
        then:
          - alias: The blinds stay down for the night
            variables:
              ours: "{{ dict(ours | items | selectattr('0', 'in', awnings)) }}"
  - if: "{{ guide and (shading or note.sent != {}) }}"
    then:
      - variables:
          # Without a value the blinds close, which lets no Sun in.
          allowed: >-
            {% set sensor = [guide] | flatten | first %}
            {% set open = (states(sensor) if is_state(window, 'on')
                           else state_attr(sensor, 'on_arrival')) | int(0) %}
            {{ 100 if open == 100 or not shading else open - open % (step | int) }}
          # Until shade is needed, moving a blind by hand overrules nothing.
          new: "{{ waiting if shading and wanted and allowed < 100 else [] }}"
          # Where each goes back to. One that this automation has just moved may not be there yet.
          lowered: >-
            {% set kept = namespace(pairs=ours | items | list) %}
            {% for id in new if id not in ours %}
              {% set move = note.sent.get(id) %}
              {% if move and second <= move.at + 180 and id not in note.lowered %}
                {% set kept.pairs = kept.pairs + [(id, move.to)] %}
              {% elif doing[id] != 'closing' %}
                {% set kept.pairs = kept.pairs + [(id, 100 if id in rising else positions[id])] %}
              {% endif %}
            {% endfor %}
            {{ dict(kept.pairs) }}
          sent: >-
            {% set kept = namespace(moves={}) %}
            {% for id, move in note.sent.items() if id not in note.lowered and second <= move.at + 180 %}
              {% set kept.moves = dict(kept.moves, **{id: move}) %}
            {% endfor %}
            {% for id, usual in lowered.items() %}
              {% set here = positions[id] %}
              {% set last = note.sent.get(id) if id in ours or id in kept.moves %}
              {% set last = last or {'to': here, 'at': 0, 'low': here, 'high': here} %}
              {% set can_stop = state_attr(id, 'supported_features') | int(0) | bitwise_and(4) %}
              {% set to = [usual, allowed if can_stop or allowed == 100 else 0] | min %}
              {% if shading and not is_state(window, 'on') %} {% set to = [to, last.to] | min %} {% endif %}
              {% set there = (here - last.to) | abs <= 5 and not is_state(id, ['opening', 'closing']) %}
              {% set way = [last.to] if there else [here, last.low, last.high] %}
              {% if id not in reachable %} {% set move = last %}
              {% elif to != last.to or (not there and second > last.at + 180) %}
                {% set move = {'to': to, 'at': second, 'low': (way + [to]) | min, 'high': (way + [to]) | max} %}
              {% else %} {% set move = dict(last, low=way | min, high=way | max) %} {% endif %}
              {% set kept.moves = dict(kept.moves, **{id: move}) %}
            {% endfor %}
            {{ kept.moves }}
      - &note_moves
        action: sun_almanac.remember
        data:
          automation: "{{ this.entity_id }}"
          note:
            lowered: "{{ lowered if shading else dict(lowered | items | rejectattr('0', 'in', reachable)) }}"
            lowered_at: "{{ note.lowered_at }}"
            raised_at: &raised_at >-
              {{ now().timestamp() if not shading and reachable | select('in', ours) | list else note.raised_at }}
            seen: "{{ seen + new if shading else overruled }}"
            until: "{{ until }}"
            sent: "{{ sent }}"
            asleep: "{{ asleep }}"
      - repeat:
          for_each: >-
            {% set due = namespace(ids=[]) %}
            {% for id, move in sent.items() if move.at == second %}
              {% set last = note.sent.get(id, {}) %}
              {% if (last.get('to'), last.get('at')) != (move.to, second) %}
                {% set due.ids = due.ids + [id] %}
              {% endif %}
            {% endfor %}
            {{ due.ids }}
          sequence:
            - variables:
                to: "{{ sent[repeat.item].to }}"
            - *move
      - *note_moves
      - stop: The blinds follow the sensor.
  - if: "{{ shading }}"
    then:
      - variables:
          new: "{{ waiting if wanted else [] }}"
          to_close: >-
            {{ doing | items | rejectattr('1', 'in', ['closed', 'closing']) | map('first')
               | select('in', new) | list }}
          lowered: >-
            {% set kept = namespace(pairs=ours | items | list) %}
            {% for id in to_close %}
              {% set can_stop = state_attr(id, 'supported_features') | int(0) | bitwise_and(4) %}
              {% set position = positions[id] if can_stop and doing[id] == 'open' and id not in rising %}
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
            asleep: "{{ asleep }}"
      - repeat:
          for_each: "{{ to_close }}"
          sequence:
            - variables: { to: 0 }
            - *move
    else:
      - repeat:
          for_each: "{{ reachable | select('in', ours) | list }}"
          sequence:
            - variables:
                to: "{{ ours[repeat.item] }}"
            - *move
      - action: sun_almanac.remember
        data:
          automation: "{{ this.entity_id }}"
          note:
            lowered: "{{ dict(ours | items | rejectattr('0', 'in', reachable)) }}"
            lowered_at: "{{ note.lowered_at }}"
            raised_at: *raised_at
            seen: "{{ overruled }}"
            until: "{{ until }}"

mode: queued
max: 50
