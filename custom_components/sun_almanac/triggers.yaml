# Made by scripts/generate from the code's tables and scripts/generator/editor.py.
# Do not edit.
sunrise: &id002
  fields:
    offset: &id003
      default:
        hours: 0
        minutes: 0
        seconds: 0
      selector:
        duration:
          allow_negative: true
    not_before: &id001
      selector:
        choose:
          translation_key: tabs
          choices:
            time:
              selector:
                time: &id012 {}
            entity:
              selector:
                entity:
                  filter:
                  - domain:
                    - input_datetime
                    - time
                    - datetime
                  - domain: sensor
                    device_class: timestamp
    not_after: *id001
    hold_at_limits: &id004
      required: true
      default: true
      selector: &id014
        boolean: null
    random_offset: &id005
      selector:
        duration: null
    fallback: &id006
      selector:
        time: null
    config_entry_id: &id007
      selector:
        config_entry:
          integration: sun_almanac
sunset: *id002
solar_noon: *id002
dawn: &id008
  fields:
    type:
      required: true
      default: civil
      selector:
        select:
          translation_key: type
          options:
          - civil
          - nautical
          - astronomical
    offset: *id003
    not_before: *id001
    not_after: *id001
    hold_at_limits: *id004
    random_offset: *id005
    fallback: *id006
    config_entry_id: *id007
dusk: *id008
golden_hour_started: &id009
  fields:
    period:
      required: true
      default: any
      selector:
        select:
          translation_key: period
          options:
          - any
          - morning
          - evening
    offset: *id003
    not_before: *id001
    not_after: *id001
    hold_at_limits: *id004
    random_offset: *id005
    fallback: *id006
    config_entry_id: *id007
golden_hour_ended: *id009
direct_sun_started: *id002
direct_sun_ended: *id002
window_entered: &id010
  target: &id016
    entity:
      domain: binary_sensor
      supported_features:
      - calendar.CalendarEntityFeature.DELETE_EVENT
  fields:
    offset: *id003
    not_before: *id001
    not_after: *id001
    hold_at_limits: *id004
    random_offset: *id005
    fallback: *id006
window_left: *id010
sunshine_started: &id011
  fields:
    windows:
      selector:
        entity:
          filter:
            integration: sun_almanac
            domain: binary_sensor
            device_class: light
          multiple: true
    config_entry_id: *id007
sunshine_ended: *id011
period_started: &id013
  target:
    entity:
      domain: binary_sensor
      supported_features:
      - calendar.CalendarEntityFeature.UPDATE_EVENT
  fields: *id012
period_ended: *id013
moonrise: *id002
moonset: *id002
full_moon:
  fields:
    offset: *id003
    not_before: *id001
    not_after: *id001
    random_offset: *id005
    config_entry_id: *id007
event:
  fields:
    event:
      required: true
      default: sunset
      selector:
        select:
          translation_key: event
          mode: dropdown
          options:
          - sunrise
          - sunset
          - civil_dawn
          - civil_dusk
          - solar_noon
          - direct_sun_start
          - direct_sun_end
          - moonrise
          - moonset
          - astronomical_dawn
          - nautical_dawn
          - morning_blue_hour_start
          - morning_blue_hour_end
          - morning_golden_hour_start
          - morning_golden_hour_end
          - evening_golden_hour_start
          - evening_golden_hour_end
          - evening_blue_hour_start
          - evening_blue_hour_end
          - nautical_dusk
          - astronomical_dusk
          - solar_midnight
          - march_equinox
          - june_solstice
          - september_equinox
          - december_solstice
          - perihelion
          - aphelion
          - midnight_sun_start
          - midnight_sun_end
          - polar_night_start
          - polar_night_end
          - new_moon
          - first_quarter
          - full_moon
          - last_quarter
    offset: *id003
    not_before: *id001
    not_after: *id001
    hold_at_limits: &id015
      required: true
      default: false
      selector: *id014
    random_offset: *id005
    fallback: *id006
    config_entry_id: *id007
elevation:
  fields:
    elevation:
      required: true
      default: 10
      selector:
        number:
          min: -90
          max: 90
          step: any
          mode: box
          unit_of_measurement: °
    direction:
      required: true
      default: both
      selector:
        select:
          translation_key: direction
          mode: dropdown
          options:
          - rising
          - setting
          - both
    offset: *id003
    not_before: *id001
    not_after: *id001
    hold_at_limits: *id015
    random_offset: *id005
    fallback: *id006
    config_entry_id: *id007
azimuth:
  fields:
    azimuth:
      required: true
      default: 270
      selector:
        number:
          min: 0
          max: 360
          step: any
          mode: box
          unit_of_measurement: °
    only_while_up: *id004
    offset: *id003
    config_entry_id: *id007
window:
  target: *id016
  fields:
    change:
      required: true
      default: enters
      selector:
        select:
          translation_key: change
          options:
          - enters
          - leaves
    offset: *id003
