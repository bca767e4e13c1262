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
