# Every trigger, condition and action, with every field.
- alias: event
  triggers:
    - trigger: sun_almanac.event
      options:
        event: sunset
        offset: "-00:10:00"
        random_offset: { minutes: 5 }
        not_before: "17:00:00"
        not_after: "21:00"
        fallback: "18:00"
  conditions:
    - condition: sun_almanac.between
      options:
        start: sunset
        start_offset: { hours: -1 }
        end: sunrise
        end_offset: "00:30:00"
  actions:
    - action: sun_almanac.get_position
      data:
        time: "{{ trigger.event_time }}"
        config_entry_id: "{{ trigger.config_entry_id }}"
      response_variable: answer
    - event: answered
      event_data:
        name: "{{ trigger.event }}"
        keys: "{{ answer | list }}"

- alias: elevation
  triggers:
    - trigger: sun_almanac.elevation
      options:
        elevation: 5
        direction: rising
        offset: 60
        random_offset: "00:01:00"
        not_before: "05:00"
        not_after: "11:00"
        fallback: "09:00"
        config_entry_id: 01MABGPTZD5H00X9MGWH7K1948
  conditions:
    - condition: sun_almanac.position
      options:
        elevation_above: 0
        elevation_below: 10
        azimuth_from: 330
        azimuth_to: 180
        config_entry_id: 01MABGPTZD5H00X9MGWH7K1948
  actions:
    - action: sun_almanac.get_path
      data:
        start: "2027-06-21 06:00"
        end: "2027-06-21 07:00"
        step: { minutes: 30 }
        latitude: 51.5
        longitude: -0.13
        time_zone: Europe/London
        height: 10
      response_variable: answer
    - event: answered
      event_data:
        name: "{{ trigger.event }}"
        keys: "{{ answer.points[2] | list }}"

- alias: azimuth
  triggers:
    - trigger: sun_almanac.azimuth
      options:
        azimuth: 0
        only_while_up: false
        offset: { minutes: 1 }
        config_entry_id: 01MABGPWZXD5N4F88NB5H40MYS
  conditions:
    - condition: sun_almanac.phase
      options:
        phases: [night, astronomical_twilight]
  actions:
    - action: sun_almanac.get_days
      data: { date: "2027-06-21", days: 2 }
      response_variable: answer
    - event: answered
      event_data:
        name: "{{ trigger.event }}"
        keys: "{{ answer.days[1] | list }}"

- alias: window
  triggers:
    - trigger: sun_almanac.window
      target:
        entity_id: binary_sensor.kitchen_sunlit
      options:
        change: enters
        offset: "-00:05:00"
  actions:
    - action: sun_almanac.find_events
      data: { elevation: 10 }
      response_variable: by_elevation
    - action: sun_almanac.find_events
      data: { azimuth: 180 }
      response_variable: by_azimuth
    - action: sun_almanac.find_events
      data: { start: "2027-01-01 00:00", end: "2027-12-31 00:00", events: [aphelion] }
      response_variable: answer
    - action: sun_almanac.get_elongation
      data: { right_ascension: 10h06m45s, declination: 11° 57′ 27″, time: "2010-07-27 20:00" }
      response_variable: elongation
    - event: answered
      event_data:
        name: "{{ trigger.event }}"
        keys: "{{ answer.events[0] | list + elongation | list }}"
