# Made by scripts/generate from the code's tables and scripts/generator/editor.py.
# Do not edit.
is_up: &id001
  fields:
    config_entry_id: &id003
      selector:
        config_entry:
          integration: sun_almanac
is_set: *id001
is_dark: *id001
is_moon_up: *id001
is_sunlit:
  target:
    entity:
      domain: binary_sensor
      supported_features:
      - calendar.CalendarEntityFeature.DELETE_EVENT
  fields: &id004
    behavior: &id002
      required: true
      default: any
      selector:
        automation_behavior:
          mode: condition
is_shining:
  fields:
    windows:
      selector:
        entity:
          filter:
            integration: sun_almanac
            domain: binary_sensor
            device_class: light
          multiple: true
    behavior: *id002
    config_entry_id: *id003
is_in_period:
  target:
    entity:
      domain: binary_sensor
      supported_features:
      - calendar.CalendarEntityFeature.UPDATE_EVENT
  fields: *id004
between:
  fields:
    start:
      required: true
      default: sunset
      selector: &id005
        choose:
          translation_key: tabs
          choices:
            event:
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
            time: &id007
              selector:
                time: {}
            entity: &id008
              selector:
                entity:
                  filter:
                  - domain:
                    - input_datetime
                    - time
                    - datetime
                  - domain: sensor
                    device_class: timestamp
    start_offset: &id006
      default:
        hours: 0
        minutes: 0
        seconds: 0
      selector:
        duration:
          allow_negative: true
    end:
      required: true
      default: sunrise
      selector: *id005
    end_offset: *id006
    start_not_before: &id009
      selector:
        choose:
          translation_key: tabs
          choices:
            time: *id007
            entity: *id008
    start_not_after: *id009
    end_not_before: *id009
    end_not_after: *id009
    config_entry_id: *id003
position:
  fields:
    elevation_above:
      default: 10
      selector: &id010
        number:
          min: -90
          max: 90
          step: any
          mode: box
          unit_of_measurement: °
    elevation_below:
      selector: *id010
    azimuth_from: &id011
      selector:
        number:
          min: 0
          max: 360
          step: any
          mode: box
          unit_of_measurement: °
    azimuth_to: *id011
    config_entry_id: *id003
phase:
  fields:
    phases:
      required: true
      default:
      - day
      selector:
        select:
          translation_key: phase
          multiple: true
          options:
          - night
          - astronomical_twilight
          - nautical_twilight
          - civil_twilight
          - day
    config_entry_id: *id003
