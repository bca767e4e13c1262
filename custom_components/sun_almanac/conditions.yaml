# Made by scripts/generate from the code's tables and scripts/generator/editor.py.
# Do not edit.
between:
  fields:
    start:
      required: true
      default: sunset
      selector: &id001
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
    end:
      required: true
      default: sunrise
      selector: *id001
    start_offset: &id002
      default:
        hours: 0
        minutes: 0
        seconds: 0
      selector:
        duration:
          allow_negative: true
    end_offset: *id002
    start_not_before: &id003
      selector:
        time: null
    start_not_after: *id003
    end_not_before: *id003
    end_not_after: *id003
    config_entry_id: &id006
      selector:
        config_entry:
          integration: sun_almanac
position:
  fields:
    elevation_above:
      default: 10
      selector: &id004
        number:
          min: -90
          max: 90
          step: any
          mode: box
          unit_of_measurement: °
    elevation_below:
      selector: *id004
    azimuth_from: &id005
      selector:
        number:
          min: 0
          max: 360
          step: any
          mode: box
          unit_of_measurement: °
    azimuth_to: *id005
    config_entry_id: *id006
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
    config_entry_id: *id006
