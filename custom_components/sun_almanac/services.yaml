# Made by scripts/generate from the code's tables and scripts/generator/editor.py.
# Do not edit.
get_position: &id011
  fields:
    time: &id001
      example: '2027-06-21 12:00:00'
      selector: &id002
        datetime: null
    config_entry_id: &id003
      selector:
        config_entry:
          integration: sun_almanac
    coordinates: &id004
      collapsed: true
      fields:
        latitude: &id006
          example: 51.5
          selector: &id008
            number:
              min: -90
              max: 90
              step: any
              mode: box
              unit_of_measurement: °
        longitude: &id007
          example: -0.13
          selector:
            number:
              min: -180
              max: 180
              step: any
              mode: box
              unit_of_measurement: °
        time_zone: &id014
          example: Europe/London
          selector: &id010
            text: null
        height: &id015
          selector:
            number:
              min: 0
              max: 10000
              step: any
              mode: box
              unit_of_measurement: m
get_path:
  fields:
    start: *id001
    end: &id009
      example: '2027-06-22 12:00:00'
      selector: *id002
    step:
      default:
        hours: 0
        minutes: 10
        seconds: 0
      selector:
        duration: null
    config_entry_id: *id003
    coordinates: *id004
get_days:
  fields:
    date: &id005
      example: '2027-06-21'
      selector:
        date: null
    days:
      default: 1
      selector:
        number:
          min: 1
          max: 366
          mode: box
    config_entry_id: *id003
    coordinates: *id004
get_sun_spells:
  fields:
    date: *id005
    latitude: *id006
    longitude: *id007
    height_above_ground:
      selector:
        number:
          min: 0
          max: 1000
          step: any
          mode: box
          unit_of_measurement: m
    config_entry_id: *id003
find_events:
  fields:
    events:
      selector:
        select:
          translation_key: event
          mode: dropdown
          multiple: true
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
    elevation:
      selector: *id008
    azimuth: &id012
      selector:
        number:
          min: 0
          max: 360
          step: any
          mode: box
          unit_of_measurement: °
    window: &id013
      selector:
        entity:
          filter:
            integration: sun_almanac
            domain: binary_sensor
            device_class: light
    start: *id001
    end: *id009
    config_entry_id: *id003
    coordinates: *id004
get_elongation:
  fields:
    body:
      selector:
        select:
          translation_key: body
          options:
          - moon
    right_ascension:
      example: 10h06m45s
      selector: *id010
    declination:
      example: 11° 57′ 27″
      selector: *id010
    time: *id001
    config_entry_id: *id003
    coordinates: *id004
get_moon: *id011
get_clear_sky:
  fields:
    time: *id001
    azimuth: *id012
    tilt:
      selector:
        number:
          min: 0
          max: 180
          step: any
          mode: box
          unit_of_measurement: °
    window: *id013
    config_entry_id: *id003
    coordinates:
      collapsed: true
      fields:
        latitude: *id006
        longitude: *id007
        time_zone: *id014
        height: *id015
        altitude:
          selector:
            number:
              min: -500
              max: 9000
              step: any
              mode: box
              unit_of_measurement: m
remember:
  fields:
    automation:
      required: true
      selector:
        entity:
          filter:
            domain: automation
    note:
      example: 'lowered: true'
      selector:
        object: null
