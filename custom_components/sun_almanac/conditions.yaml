# Made by scripts/generate from the code's tables and scripts/generator/editor.py.
# Do not edit.
is_up: &id001
  target:
    entity:
      domain: binary_sensor
      supported_features:
      - calendar.CalendarEntityFeature.CREATE_EVENT
  fields: &id002 {}
is_set: *id001
is_dark: *id001
is_moon_up:
  target:
    entity:
      domain: binary_sensor
      supported_features:
      - calendar.CalendarEntityFeature.CREATE_EVENT
      - cover.CoverEntityFeature.OPEN_TILT
  fields: *id002
is_sunlit:
  target:
    entity:
      domain: binary_sensor
      supported_features:
      - calendar.CalendarEntityFeature.DELETE_EVENT
  fields: &id003
    behavior:
      required: true
      default: any
      selector:
        automation_behavior:
          mode: condition
is_shining:
  target:
    entity:
      domain: binary_sensor
      supported_features:
      - calendar.CalendarEntityFeature.CREATE_EVENT
      - calendar.CalendarEntityFeature.DELETE_EVENT
  fields: *id003
is_in_period:
  target:
    entity:
      domain: binary_sensor
      supported_features:
      - calendar.CalendarEntityFeature.UPDATE_EVENT
  fields: *id003
between:
  fields:
    start:
      required: true
      default: sunset
      selector: &id004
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
            time: &id006
              selector:
                time: *id002
            entity: &id007
              selector:
                entity:
                  filter:
                  - domain:
                    - input_datetime
                    - time
                    - datetime
                  - domain: sensor
                    device_class: timestamp
    start_offset: &id005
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
      selector: *id004
    end_offset: *id005
    start_not_before: &id008
      selector:
        choose:
          translation_key: tabs
          choices:
            time: *id006
            entity: *id007
    start_not_after: *id008
    end_not_before: *id008
    end_not_after: *id008
    config_entry_id: &id011
      selector:
        config_entry:
          integration: sun_almanac
position:
  fields:
    elevation_above:
      default: 10
      selector: &id009
        number:
          min: -90
          max: 90
          step: any
          mode: box
          unit_of_measurement: °
    elevation_below:
      selector: *id009
    azimuth_from: &id010
      selector:
        number:
          min: 0
          max: 360
          step: any
          mode: box
          unit_of_measurement: °
    azimuth_to: *id010
    config_entry_id: *id011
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
    config_entry_id: *id011
