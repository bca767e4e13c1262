# Every trigger, condition, action and field that 1.0 did not have.
- alias: timed
  mode: parallel
  triggers:
    - trigger: sun_almanac.sunrise
      id: sunrise
      options: &timing
        offset: "00:10:00"
        random_offset: { minutes: 1 }
        not_before: "00:00"
        not_after: "23:59"
        hold_at_limits: false
        fallback: "12:00"
    - trigger: sun_almanac.sunset
      id: sunset
      options: { <<: *timing, config_entry_id: 01MAMWB7NWM0X8KQBXD7QX90KW }
    - trigger: sun_almanac.solar_noon
      id: solar_noon
      target: { entity_id: binary_sensor.van_sun_up }
      options: *timing
    - trigger: sun_almanac.dawn
      id: dawn
      options: { <<: *timing, type: nautical }
    - trigger: sun_almanac.dusk
      id: dusk
      options: { <<: *timing, type: astronomical }
    - trigger: sun_almanac.golden_hour_started
      id: golden_hour_started
      options: { <<: *timing, period: evening }
    - trigger: sun_almanac.golden_hour_ended
      id: golden_hour_ended
      options: { <<: *timing, period: morning }
    - trigger: sun_almanac.direct_sun_started
      id: direct_sun_started
      options: *timing
    - trigger: sun_almanac.direct_sun_ended
      id: direct_sun_ended
      options: *timing
    - trigger: sun_almanac.window_entered
      id: window_entered
      target: { entity_id: binary_sensor.skylight_sunlit }
      options: *timing
    - trigger: sun_almanac.window_left
      id: window_left
      target: { entity_id: binary_sensor.kitchen_sunlit }
      options: *timing
    - trigger: sun_almanac.moonrise
      id: moonrise
      target: { entity_id: binary_sensor.home_moon_up }
      options: *timing
    - trigger: sun_almanac.moonset
      id: moonset
      options: *timing
    - trigger: sun_almanac.full_moon
      id: full_moon
      options:
        offset: { days: -11 }
        random_offset: { minutes: 1 }
        not_before: "06:00"
        not_after: "23:00"
  actions: &tell
    - event: answered
      event_data:
        name: "{{ trigger.id }}"
        keys: "{{ trigger | list }}"
        event_time: "{{ trigger.event_time and trigger.event_time.timestamp() }}"

- alias: exact
  mode: parallel
  triggers:
    - trigger: sun_almanac.dusk
      id: default dusk
    - trigger: sun_almanac.golden_hour_ended
      id: either golden hour
    - trigger: sun_almanac.solar_noon
      id: offset as in sun
      options: { offset: { minutes: 5 }, offset_type: before }
    - trigger: sun_almanac.sunset
      id: limit from a helper
      options:
        not_after: { active_choice: entity, entity: input_datetime.shutters }
    - trigger: sun_almanac.event
      id: event of the moon
      options: { event: moonset, not_after: time.curfew, hold_at_limits: true }
    - trigger: sun_almanac.elevation
      id: held at a limit
      options:
        elevation: 60
        direction: setting
        not_before: { active_choice: time, time: "15:00:00" }
        hold_at_limits: true
    - trigger: sun_almanac.sunshine_started
      id: sunshine_started
      target: { entity_id: binary_sensor.porch_sunlit }
    - trigger: sun_almanac.sunshine_ended
      id: sunshine_ended
    - trigger: sun_almanac.period_started
      id: period_started
      target: { entity_id: binary_sensor.night_active }
    - trigger: sun_almanac.period_ended
      id: period_ended
      target: { entity_id: binary_sensor.night_active }
  actions: *tell

# Both fired this morning, and the helper has since been set to the afternoon.
- alias: once
  mode: parallel
  triggers:
    - trigger: sun_almanac.sunrise
      id: sunrise again
      options: { not_before: input_datetime.wake }
    - trigger: sun_almanac.window_entered
      id: window again
      target: { entity_id: binary_sensor.kitchen_sunlit }
      options: { not_before: input_datetime.wake }
  actions: *tell

- alias: is_up
  triggers: &by_day_and_by_night
    - trigger: time
      at: ["12:30", "22:00"]
  conditions:
    - condition: sun_almanac.is_up
  actions: &holds
    - event: answered
      event_data: { name: "{{ this.attributes.friendly_name }}", keys: [] }

- alias: is_set
  triggers: *by_day_and_by_night
  conditions:
    - condition: sun_almanac.is_set
      options: { config_entry_id: 01MAMWB7NWM0X8KQBXD7QX90KW }
  actions: *holds

- alias: is_dark
  triggers: *by_day_and_by_night
  conditions:
    - condition: sun_almanac.is_dark
      target: { entity_id: binary_sensor.van_sun_up }
  actions: *holds

- alias: is_moon_up
  triggers: *by_day_and_by_night
  conditions:
    - condition: sun_almanac.is_moon_up
      target: { entity_id: binary_sensor.home_moon_up }
  actions: *holds

- alias: is_sunlit
  triggers: *by_day_and_by_night
  conditions:
    - condition: sun_almanac.is_sunlit
      target:
        entity_id: [binary_sensor.kitchen_sunlit, binary_sensor.study_sunlit]
      options: { behavior: all }
  actions: *holds

- alias: is_shining
  triggers: *by_day_and_by_night
  conditions:
    - condition: sun_almanac.is_shining
      target:
        entity_id: [binary_sensor.home_sun_up, binary_sensor.porch_sunlit]
      options: { behavior: any }
  actions: *holds

- alias: is_in_period
  triggers: *by_day_and_by_night
  conditions:
    - condition: sun_almanac.is_in_period
      target:
        entity_id: [binary_sensor.night_active, binary_sensor.away_active]
      options: { behavior: all }
  actions: *holds

- alias: between with limits
  triggers: *by_day_and_by_night
  conditions:
    - condition: sun_almanac.between
      options:
        start: { active_choice: event, event: sunset }
        start_not_before: "12:10"
        start_not_after: "12:20"
        end: civil_dusk
        end_not_before: "13:00"
        end_not_after: input_datetime.shutters
  actions: *holds

- alias: between times
  triggers: *by_day_and_by_night
  conditions:
    - condition: sun_almanac.between
      options: { start: input_datetime.shutters, end: "23:00" }
  actions: *holds

- alias: questions
  triggers:
    - trigger: time
      at: "12:30"
  actions:
    - action: sun_almanac.get_moon
      data: { time: "2027-06-21 23:00" }
      response_variable: answer
    - event: answered
      event_data: { name: get_moon, keys: "{{ answer | list }}" }
    - action: sun_almanac.get_clear_sky
      data: { window: binary_sensor.study_sunlit }
      response_variable: on_window
    - action: sun_almanac.get_clear_sky
      data:
        time: "2027-06-21 12:00"
        azimuth: 180
        tilt: 35
        latitude: 46.5
        longitude: 8
        altitude: 3500
      response_variable: answer
    - event: answered
      event_data:
        name: get_clear_sky
        keys: "{{ answer | select('in', on_window) | list }}"
    - action: sun_almanac.find_events
      data: { window: binary_sensor.kitchen_sunlit }
      response_variable: answer
    - event: answered
      event_data: { name: find_events, keys: "{{ answer.events[0] | list }}" }
    - action: sun_almanac.get_elongation
      data: { body: moon }
      response_variable: answer
    - event: answered
      event_data: { name: get_elongation, keys: "{{ answer | list }}" }

- alias: remember
  id: "1804658400000"
  triggers:
    - trigger: sun_almanac.elevation
      options: { elevation: 10 }
  actions:
    - action: sun_almanac.remember
      data: { automation: "{{ this.entity_id }}" }
      response_variable: answer
    - event: answered
      event_data:
        name: remember
        keys: "{{ answer | list }}"
        note: "{{ answer.note }}"
    - action: sun_almanac.remember
      data:
        automation: "{{ this.entity_id }}"
        note: { last: "{{ trigger.event }}" }
