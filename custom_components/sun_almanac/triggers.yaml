# Made by scripts/generate from the code's tables and scripts/generator/editor.py.
# Do not edit.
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
    offset: &id002
      default:
        hours: 0
        minutes: 0
        seconds: 0
      selector:
        duration:
          allow_negative: true
    not_before: &id001
      selector:
        time: null
    not_after: *id001
    random_offset: &id003
      selector:
        duration: null
    fallback: *id001
    config_entry_id: &id004
      selector:
        config_entry:
          integration: sun_almanac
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
    offset: *id002
    not_before: *id001
    not_after: *id001
    random_offset: *id003
    fallback: *id001
    config_entry_id: *id004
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
    only_while_up:
      required: true
      default: true
      selector:
        boolean: null
    offset: *id002
    config_entry_id: *id004
window:
  target:
    entity:
      integration: sun_almanac
      domain: binary_sensor
      device_class: light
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
    offset: *id002
