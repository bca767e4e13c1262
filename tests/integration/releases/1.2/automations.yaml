# Every trigger, condition, action and field that 1.1 did not have.
- alias: timed
  mode: parallel
  triggers:
    - trigger: sun_almanac.sunrise
      id: sunrise
      options:
        not_before: input_datetime.wake
        labels: { not_before: Wake no earlier than }
    - trigger: sun_almanac.sunshine_started
      id: sunshine_started
      options: &kitchen
        windows: [binary_sensor.kitchen_sunlit]
    - trigger: sun_almanac.sunshine_ended
      id: sunshine_ended
      options: *kitchen
  actions:
    - event: answered
      event_data: { name: "{{ trigger.id }}", keys: "{{ trigger | list }}" }

- alias: is_shining
  triggers:
    - trigger: time
      at: "12:30"
  conditions:
    - condition: sun_almanac.is_shining
      options: *kitchen
  actions:
    - event: answered
      event_data: { name: is_shining, keys: [] }

- alias: get_sun_spells
  triggers:
    - trigger: time
      at: "12:40"
  actions:
    - action: sun_almanac.get_sun_spells
      data: { date: "2027-05-01", latitude: 51.4999, longitude: -0.13, height_above_ground: 0 }
      response_variable: bed
    - event: answered
      event_data: { name: get_sun_spells, keys: "{{ bed | list + bed.spells[0] | list }}" }
