# English. After an edit, run scripts/generate.
# A text that shows in several places stands here once: see scripts/generator/repeats.py.

# An entity is its name alone, or has `name` with `state` or `state_attributes`.
sensor:
  next_sunrise: Next sunrise
  next_sunset: Next sunset
  next_solar_noon: Next solar noon
  next_solar_midnight: Next solar midnight
  next_civil_dawn: Next civil dawn
  next_civil_dusk: Next civil dusk
  next_nautical_dawn: Next nautical dawn
  next_nautical_dusk: Next nautical dusk
  next_astronomical_dawn: Next astronomical dawn
  next_astronomical_dusk: Next astronomical dusk
  next_morning_golden_hour_start: Next morning golden hour start
  next_morning_golden_hour_end: Next morning golden hour end
  next_direct_sun_start: Next direct sun start
  next_direct_sun_end: Next direct sun end
  next_evening_golden_hour_start: Next evening golden hour start
  next_evening_golden_hour_end: Next evening golden hour end
  next_perihelion: Next perihelion
  next_aphelion: Next aphelion
  next_midnight_sun_start: Next midnight sun start
  next_midnight_sun_end: Next midnight sun end
  next_polar_night_start: Next polar night start
  next_polar_night_end: Next polar night end
  sunrise_today: Sunrise today
  sunset_today: Sunset today
  solar_noon_today: Solar noon today
  civil_dawn_today: Civil dawn today
  civil_dusk_today: Civil dusk today
  nautical_dawn_today: Nautical dawn today
  nautical_dusk_today: Nautical dusk today
  astronomical_dawn_today: Astronomical dawn today
  astronomical_dusk_today: Astronomical dusk today
  next_equinox: Next equinox
  next_solstice: Next solstice
  azimuth: Sun azimuth
  elevation: Sun elevation
  apparent_elevation: Apparent sun elevation
  declination: Sun declination
  right_ascension: Sun right ascension
  distance: Sun distance
  angular_diameter: Sun angular diameter
  shadow_ratio: Shadow ratio
  phase: Phase of the day
  day_length: Day length
  day_length_change: Day length change
  night_length: Night length
  civil_twilight_length: Civil twilight length
  nautical_twilight_length: Nautical twilight length
  astronomical_twilight_length: Astronomical twilight length
  sunrise_azimuth: Sunrise azimuth
  sunset_azimuth: Sunset azimuth
  noon_elevation: Noon elevation
  midnight_elevation: Midnight elevation
  equation_of_time: Equation of time
  sundial_offset: Sundial offset
  direct_sun_length: Direct sun duration
  illuminance:
    name: Illuminance
    state_attributes:
      basis:
        name: Basis
        state:
          measured: Measured
          estimated: Estimated from the source
          clear_sky: Clear sky assumed
  irradiance: Irradiance
  clear_sky_irradiance: Clear sky irradiance
  clearness: Clearness
  sunshine_length: Sunshine duration today
  next_sun_start: Next sun start
  next_sun_end: Next sun end
  sun_length: Sun duration today
  incidence_angle: Incidence angle
  profile_angle: Profile angle
  blind_position:
    name: Blind position
    state_attributes:
      on_arrival:
        name: When the Sun next arrives
  sunlit_fraction: Sunlit fraction
  sun_depth: Sun depth
  slat_angle: Slat angle
  solar_gain: Solar gain
  next_rising: Next rising
  next_setting: Next setting
  next_start: Next start
  next_end: Next end
  moon_phase:
    name: Phase
    state:
      waxing_crescent: Waxing crescent
      waxing_gibbous: Waxing gibbous
      waning_gibbous: Waning gibbous
      waning_crescent: Waning crescent
  moon_illumination: Illumination
  moon_next_moonrise: Next moonrise
  moon_next_moonset: Next moonset
  moon_next_full_moon: Next full moon
  moon_next_new_moon: Next new moon
  moon_next_first_quarter: Next first quarter
  moon_next_last_quarter: Next last quarter
  moon_elevation: Elevation
  moon_distance: Distance
  moon_elongation: Angle from the Sun
  reason:
    name: Reason
    state:
      off: Switched off
      hand: Moved by hand
      night: Night
      heat: Against the heat
      glare: Against glare
      left_closed: Left closed
      no_sun: No sun to keep out
      cloudy: No sunshine reported
      cool: Not warm
      alarm: Alarm
      wind: Wind
      rain: Rain
      door: Door or window open
    state_attributes:
      position:
        name: Position
      responding:
        name: Motor responding
      tilt:
        name: Tilt of the slats
  next_move: Next move

# Of every sensor whose key ends in _today.
today_attributes:
  status:
    name: Status
    state:
      normal: Normal
      always_above: Sun stays above
      always_below: Sun stays below
  yesterday:
    name: Yesterday
  tomorrow:
    name: Tomorrow

binary_sensor:
  sun_up:
    name: Sun up
    state:
      on: Up
      off: Down
  rising: Sun rising
  golden_hour: Golden hour
  blue_hour: Blue hour
  midnight_sun: Midnight sun
  polar_night: Polar night
  direct_sun:
    name: Direct sun
    state:
      on: Sun
      off: Shade
  sunlit: Sunlit
  sunshine:
    name: Sunshine
    state_attributes:
      sunny:
        name: Sunny where nothing casts shade
  above:
    name: Sun above
    state:
      on: Above
      off: Below
  active: Active
  moon_up: Up

# Of every binary sensor that has none of its own.
binary_states:
  on: Yes
  off: No

calendar:
  events: Sun events

switch:
  automatic: Automatic

button:
  resume: Resume

# A field takes from `fields`, below, whatever is not given here.
triggers:
  sunrise:
    name: Sunrise
    description: "Sun Almanac: when the Sun comes up in the morning, within the hours that you set."
  sunset:
    name: Sunset
    description: "Sun Almanac: when the Sun goes down in the evening (sundown), within the hours that you set."
  solar_noon:
    name: Solar noon
    description: "Sun Almanac: at midday, when the Sun is highest."
  dawn:
    name: Dawn
    description: "Sun Almanac: when it gets light in the morning twilight, before sunrise."
  dusk:
    name: Dusk
    description: "Sun Almanac: when it gets dark in the evening twilight, after sunset."
  golden_hour_started:
    name: Golden hour started
    description: "Sun Almanac: when the warm light of the golden hour begins."
  golden_hour_ended:
    name: Golden hour ended
    description: "Sun Almanac: when the warm light of the golden hour ends."
  direct_sun_started:
    name: Direct sun started
    description: "Sun Almanac: when the Sun comes out from behind the mountains or roofs of your skyline."
  direct_sun_ended:
    name: Direct sun ended
    description: "Sun Almanac: when the mountains or roofs of your skyline bring shade."
  window_entered:
    name: Sun entered window
    description: "Sun Almanac: when direct sun reaches a window, to close blinds or shutters."
  window_left:
    name: Sun left window
    description: "Sun Almanac: when a window is in the shade again, to open blinds or shutters."
  sunshine_started:
    name: Sunshine started
    description: "Sun Almanac: when it really gets sunny, at a place or on a window. The place needs a sunshine source."
  sunshine_ended:
    name: Sunshine ended
    description: "Sun Almanac: when it gets cloudy, or shade comes, at a place or on a window. The place needs a sunshine source."
  period_started:
    name: Period started
    description: "Sun Almanac: when a period begins that you have added to a place."
  period_ended:
    name: Period ended
    description: "Sun Almanac: when a period ends that you have added to a place."
  moonrise:
    description: "Sun Almanac: when the Moon comes up, which is about 50 minutes later each day."
    fields:
      hold_at_limits:
        description: Fire at “Not before” or “Not after” on a date without it, or in a night without it if the limits pass midnight. Most places have one a month.
  moonset:
    description: "Sun Almanac: when the Moon goes down, which is about 50 minutes later each day."
  full_moon:
    description: "Sun Almanac: at the moment when the Moon is full, which can be any hour. Limits move it to a time on that date."
  event:
    name: Sun or Moon event
    description: "Sun Almanac: any event, such as the blue hour, solar midnight, a solstice, an equinox or the new moon."
    fields:
      event:
        name: Event
        description: Civil dusk is when it gets dark enough for outdoor lights.
  elevation:
    name: Sun passes an elevation
    description: "Sun Almanac: when the Sun passes a height above or below the horizon."
    fields:
      direction:
        name: Direction
        description: On the way up, on the way down, or both.
  azimuth:
    name: Sun passes a direction
    description: "Sun Almanac: when the Sun comes round to a compass direction (azimuth)."
    fields:
      only_while_up:
        name: Only while the Sun is up
        description: Skip the passages below the horizon.
  window:
    name: Sun enters or leaves a window
    description: "Sun Almanac: when direct sun reaches a window, or leaves it."
    fields:
      change:
        name: Change
        description: Whether the Sun arrives or goes.
      offset:
        description: Fire this much later. A negative one lets blinds close before the Sun arrives.

conditions:
  is_up:
    name: Sun is up
    description: "Sun Almanac: in the daytime (daylight), from sunrise to sunset."
  is_set:
    name: Sun is set
    description: "Sun Almanac: while the Sun is down, from sunset to sunrise."
  is_dark:
    name: It is dark
    description: "Sun Almanac: at night, from dusk to dawn, when it is dark enough for outdoor lights."
  is_moon_up:
    name: Moon is up
    description: "Sun Almanac: from moonrise to moonset, by day too. For moonlight, add “It is dark”."
  is_sunlit:
    name: Sun is on window
    description: "Sun Almanac: while a window is sunlit and not in the shade, whatever the clouds do."
  is_shining:
    name: Sun is shining
    description: "Sun Almanac: while it is really sunny and not cloudy, at a place or on a window. The place needs a sunshine source."
  is_in_period:
    name: Period is active
    description: "Sun Almanac: during a period that you have added to a place."
  between:
    name: Between two times or events
    description: "Sun Almanac: for example from 06:20 until sunrise, before or after sunset, while the Moon is up, or during the golden hour or the blue hour. It may pass midnight."
    fields:
      start:
        name: From
        description: An event of the Sun or the Moon, a clock time, or a helper that holds a time.
      end:
        name: Until
        description: The first of these after the start. On a day when it comes a little before the start, nothing happens.
      start_offset:
        name: Start offset
        description: Begin this much later, or earlier if negative.
      end_offset:
        name: End offset
        description: End this much later, or earlier if negative.
      start_not_before:
        name: Start not before
        description: Begin at this time if it would begin earlier.
      start_not_after:
        name: Start not after
        description: Begin at this time if it would begin later.
      end_not_before:
        name: End not before
        description: End at this time if it would end earlier.
      end_not_after:
        name: End not after
        description: End at this time if it would end later.
  position:
    name: Sun position
    description: "Sun Almanac: while the Sun’s elevation and azimuth are inside all the limits that you give."
    fields:
      elevation_above:
        name: Elevation above
        description: The Sun must be higher than this. The horizon is 0.
      elevation_below:
        name: Elevation below
        description: The Sun must be lower than this.
      azimuth_from:
        name: Azimuth from
        description: "Where the range begins: east is 90, south 180 and west 270."
      azimuth_to:
        name: Azimuth to
        description: Where the range ends, going clockwise. It may pass north.
  phase:
    description: "Sun Almanac: day, a twilight or the astronomer’s night. For lights, use “It is dark” instead."
    fields:
      phases:
        name: Phases
        description: True during any of these. “Night” begins only when all twilight has gone, which in a British summer is never. For “when it is dark”, use the condition “It is dark”.

services:
  get_position:
    name: Get position
    description: Returns the Sun's position and coordinates at a time.
  get_path:
    name: Get path
    description: Returns the Sun's azimuth and elevation at regular steps.
    fields:
      step:
        name: Step
        description: The time between points. There can be at most 10,000 points.
  get_days:
    name: Get days
    description: Returns the events and lengths of one or more days.
    fields:
      date:
        name: Date
        description: The first date. Today by default.
      days:
        name: Days
        description: How many days to return.
  get_sun_spells:
    name: Get spells of sun
    description: Returns when a spot among a place’s buildings and trees has the Sun on a date, and for how many hours.
    fields:
      date:
        name: Date
        description: Today by default.
      latitude:
        description: Of the spot, with its longitude. Without them, the place’s own point.
      height_above_ground:
        description: 1.5 m by default. Give 0 for a flower bed.
  find_events:
    name: Find events
    description: Finds named events, when the Sun passes an elevation or an azimuth, or when it enters and leaves a window. Give one of the four.
    fields:
      events:
        name: Events
        description: The events to find.
      elevation:
        description: Find when the Sun rises or sets through this elevation.
      azimuth:
        description: Find when the Sun passes this azimuth, above the horizon or below.
      end:
        description: At most 370 days after the start. 24 hours after it by default.
      window:
        description: Find when the Sun enters and leaves this window.
  get_elongation:
    name: Get elongation
    description: Returns the angle between the Sun and an object in the sky.
    fields:
      body:
        name: Object
        description: The Moon needs no right ascension or declination.
      right_ascension:
        name: Right ascension
        description: Degrees, or hours as in 10h06m45s or 10:06:45, for the equinox of the date.
      declination:
        name: Declination
        description: Degrees, as in 11.96 or -0° 30′, for the equinox of the date.
  get_moon:
    name: Get Moon
    description: Returns the Moon’s position, phase, illumination and age at a time.
  get_clear_sky:
    name: Get clear sky
    description: Returns the light that a cloudless sky gives, also on a window or a solar panel.
    fields:
      azimuth:
        description: "Which way a surface faces: east is 90, south 180 and west 270. Without one, level ground."
      tilt:
        description: 0° faces straight up. With an azimuth it is 90°, upright, by default.
      window:
        description: Use this window as the surface.
  remember:
    name: Remember for an automation
    description: Keeps an automation's note over a restart, and answers with it. The blueprints use this to know what they did.
    fields:
      automation:
        name: Automation
        description: Whose note it is.
      note:
        name: Note
        description: Replaces the note. Leave it out to only read.

# Shared by triggers, conditions and actions.
fields:
  offset:
    name: Offset
    description: Fire this much later, or earlier if negative.
  not_before:
    name: Not before
    description: Wait until this time if it would fire earlier.
  not_after:
    name: Not after
    description: Fire at this time if it would fire later.
  hold_at_limits:
    name: Also on days without the event
    description: Fire at “Not before” or “Not after” when the event stays away, as sunset does under the midnight sun, or on a window that gets no sun all day.
  random_offset:
    name: Random offset
    description: Shift by up to this much either way, differently each day.
  fallback:
    name: Fallback time
    description: Fire at this time on days without the event, whatever the limits are.
  type:
    name: Twilight
    description: Civil suits outdoor lights. The other two are darker, and stay away in northern summers.
  period:
    name: Time of day
    description: There is one golden hour around sunrise, and one around sunset.
  behavior:
    name: Condition passes if
    description: "If there are several: one is enough, or it takes all."
  elevation:
    name: Elevation
    description: Degrees above the horizon, or below it if negative.
  azimuth:
    name: Azimuth
    description: "Degrees from true north: east is 90, south 180 and west 270."
  time:
    name: Time
    description: By the place's clock. Now by default.
  start:
    name: Start
  end:
    name: End
    description: By the place's clock. 24 hours after the start by default.
  windows:
    name: Windows
    description: Follow the sunshine on these windows, and not that of a whole place.
  target:
    description: If a target was saved earlier (see the YAML), that counts until you pick something here.
  config_entry_id:
    name: Place
    description: The place to use. Without one, the home place or else the only place.
  latitude:
    name: Latitude
    description: Degrees north; south is negative.
  longitude:
    name: Longitude
    description: Degrees east; west is negative.
  time_zone:
    name: Time zone
    description: The zone for the coordinates. Home Assistant's by default.
  height:
    name: Height
    description: Metres above the surrounding land or sea, not above sea level.
  altitude:
    name: Altitude
    description: Metres above sea level. 0 by default.

sections:
  coordinates: Coordinates instead of a place

# The labels of choices.
selector:
  event:
    astronomical_dawn: Astronomical dawn
    nautical_dawn: Nautical dawn
    civil_dawn: Civil dawn
    morning_blue_hour_start: Morning blue hour start
    morning_blue_hour_end: Morning blue hour end
    morning_golden_hour_start: Morning golden hour start
    sunrise: Sunrise
    morning_golden_hour_end: Morning golden hour end
    direct_sun_start: Direct sun start
    solar_noon: Solar noon
    direct_sun_end: Direct sun end
    evening_golden_hour_start: Evening golden hour start
    sunset: Sunset
    evening_golden_hour_end: Evening golden hour end
    evening_blue_hour_start: Evening blue hour start
    evening_blue_hour_end: Evening blue hour end
    civil_dusk: Civil dusk
    nautical_dusk: Nautical dusk
    astronomical_dusk: Astronomical dusk
    solar_midnight: Solar midnight
    march_equinox: March equinox
    june_solstice: June solstice
    september_equinox: September equinox
    december_solstice: December solstice
    perihelion: Perihelion
    aphelion: Aphelion
    midnight_sun_start: Midnight sun start
    midnight_sun_end: Midnight sun end
    polar_night_start: Polar night start
    polar_night_end: Polar night end
    moonrise: Moonrise
    moonset: Moonset
    new_moon: New moon
    first_quarter: First quarter
    full_moon: Full moon
    last_quarter: Last quarter
  body:
    moon: Moon
  phase:
    night: Night
    astronomical_twilight: Astronomical twilight
    nautical_twilight: Nautical twilight
    civil_twilight: Civil twilight
    day: Day
  direction:
    rising: Rising
    setting: Setting
    both: Both
  change:
    enters: The Sun enters
    leaves: The Sun leaves
  type:
    civil: Civil
    nautical: Nautical
    astronomical: Astronomical
  period:
    any: Morning and evening
    morning: Morning
    evening: Evening
  tabs:
    event: Sun or Moon
    time: Time
    entity: Entity
    compass: Compass
    degrees: Degrees
  period_times:
    same_day: "{start} to {end}"
    overnight: "{start} to {end} the next day"
    from: from {start}, for more than a day
    until: until {end}
    all_day: all day
    empty: not active
    never: none within a year. Check its events, and that its helpers have a value.
  sun_times:
    with_breaks: "{start} to {end}, with breaks"
    no_sun: no sun
    no_loss: nothing
    no_sun_anyway: no sun anyway
    blind_open: No blind is needed today to keep the Sun within {depth} of the glass.
    blind_lowered: To keep the Sun within {depth} of the glass, the blind goes down to {percent}% open today.
    blind_shut: "To keep the Sun within {depth} of the glass, the blind has to be fully closed today: {times}."
    brought_along: This was saved more than 1 km from where the place is now. Saving moves it here.
    shades_all: Its windows were deleted, so saving makes it shade the place and all windows.
    item: "- {label}: {value}"
    midwinter: Midwinter
    spring: Spring equinox
    midsummer: Midsummer
    worst_day: Most, around {date}
  blind_night:
    none: Leave as they are
    usual: Shut from dusk until morning
  # A move and its reason, in the logbook and the preview.
  blind_moves:
    move: "{move} {why}"
    opens: opens
    shuts: shuts
    goes_to: goes to {percent}% open
    night: for the night
    morning: for the morning
    heat: against the heat
    glare: against glare
    left_closed: as it was left
    no_sun: as there is no sun to keep out
    cloudy: as it is cloudy
    cool: as it is not warm
    goes_down: goes down
    turns: turns its slats
    goes_in: goes in
    goes_out: goes out
    goes_out_to: goes to {percent}% out
    alarm: for the alarm
    wind: for the wind
    rain: for the rain
    door: for the open door or window
  blind_words:
    side: "{direction} windows"
    on_a_floor: "{name} (floor {floor})"
    night_name: Night
    no_move: No move
    hot_day: The heat is kept out on days that get warmer than {limit}.
    warm_room: The heat is kept out while the room is warmer than {limit}.
    always_warm: Without the weather or a room’s temperature, every day counts as warm, in winter too.
    always_sunny: Without the weather or a sunshine source, clouds are not noticed.
    no_positions: "These can only open and shut, so they shade fully: {names}."
    automations: "**These automations move them too.** Each of their moves will count as a move by hand. Switch off those that you no longer need:"
    slats: "{names}: while shading, the slats turn just far enough to stop the Sun."
    no_slats: "{names}: the cover takes no tilt position, so the slats are not turned."
    wind_limit: "{names}: drawn in from a wind of {limit}. Keep the motor’s own wind protection on."
    forecast_wind: "**The wind comes from the weather, and a forecast is no anemometer.** It will miss gusts at your house."
    has_door: "{names}: kept clear of the open door or window. A contact cannot know who is outside a shut door."
    knows_rain: "{names}: drawn in for rain too."
    no_rain: "{names}: without the weather or a rain source in the options, rain is not noticed."
    awning_is_in: "**Check {names}: it should be in now.** If it is out, tick it below and change “Counts the other way”."
    awning_is_out: "**Check {names}: it should be out now.** If it is in, tick it below and change “Counts the other way”."
    awning_closes_in: "**Check {names}: closing it in Home Assistant should draw it in.** Try that in another tab, and leave it in. If it goes out instead, tick it below, and on the next screen change “Counts the other way”."
    awning_opens_in: "**Check {names}: opening it in Home Assistant should draw it in.** Try that in another tab, and leave it in. If it goes out instead, tick it below, and on the next screen change “Counts the other way”."
    rests_where_it_is: "{names}: will go back to where it stands now, instead of fully up or in. That lasts until a night of its own has ended, or you press Resume on its device."
  sunshine_words:
    no_reading: nothing usable at the moment
    clouds: about {percent}% cloud cover
    gloomy: rain, snow, hail or fog, which counts as overcast
    is_on: on, which means sunshine
    is_off: off, which means no sunshine
    shines: The Sun shines.
    does_not_shine: The Sun does not shine.
    too_low: No sunshine, since the Sun is down or very low.
    in_the_shade: No sunshine, since the Sun is behind the skyline, a building, a tree or an obstacle.
    cannot_tell: No sunshine counted, since the Sun is too low for a sensor to tell it from bright clouds.
    not_known: Not known until the source reports a usable value.
    not_believed: This reading is not believed. The sensor is stuck on it, or it is more light than the sky can give now.
    measured: If the Sun is high and the sky cloudless now, the clearness should be near 100%. If it is far off, set the threshold to 0.7 times that figure. A figure near 0 means that the sensor is indoors or in the shade.
    at_ceiling: The sensor is at the top of its range, which counts as a clear sky.
    estimated: This is an estimate for your region. It cannot know whether a cloud is in front of your Sun.
  site_words:
    buildings: Buildings
    trees: Trees
    guessed: With a guessed size, drawn pale
    home_height: Height of your house
    tallest: Tallest building or tree
    unreadable: Values that could not be read, and count as missing
    left_out_no_building: Left out, as areas that are not buildings (a tree must be a point)
    left_out_no_tree: Left out, as points that are not trees
    left_out_line: Left out, as lines
    left_out_broken: Left out, as their shape is missing or broken
    left_out_too_far: Left out, as more than 500 m (0.3 mi) away
    no_home: "**The cross is in no building, so none counts as your house.** Move the place onto your roof, or give each window a position."
    the_place: The place itself, at the cross.
    high: "{height} up."
    in_a_wall: It is in a wall that faces {direction}.
    in_the_middle: It has no position, so it is put in your house’s wall that faces {direction}.
    in_no_wall: "**It is inside a building, and in no free wall that faces its way,** so that building does not shade it. Check its position, direction and floor."
    no_such_wall: "**Your house has no free wall that faces its way on that floor,** so it is put at the cross. Check its direction and floor, or give it a position."
    beside_no_wall: "**It stands in the open, in no wall that faces its way.** If it should be in one, check its position and direction."
    above_the_roof: "**It is higher than its building.** Check its floor or height, and the building’s height."
    below_the_roof: "**It is inside a building, below the roof,** and that building does not shade it. Give a skylight the roof’s height. Give what is on a balcony or in the garden a position outside the wall."
    on_a_roof: It is **on the roof** of a building, which does not shade it.
    on_the_roof_at_the_place: It has no position, so it is put **on the roof at the cross**. If it is lower down, on a balcony or in the garden, give it a position and a height.
    in_the_open: It lies in the open.
    at_the_place: It has no position, so it is put at the cross.
    under_a_tree: "**It is in or under a tree’s crown,** and has no sun while that is in leaf."
  sun_paths:
    june: June
    today: Today
    december: December
    march: Equinox
  compass_point:
    n: North
    nne: North-northeast
    ne: Northeast
    ene: East-northeast
    e: East
    ese: East-southeast
    se: Southeast
    sse: South-southeast
    s: South
    ssw: South-southwest
    sw: Southwest
    wsw: West-southwest
    w: West
    wnw: West-northwest
    nw: Northwest
    nnw: North-northwest
  azimuth_zero:
    south: South, and east is -90 (PVGIS, Meteonorm, PVsyst north of the equator)
    north: North, and east is 90
    north_anticlockwise: North, and east is -90 (PVsyst south of the equator)
    east_anticlockwise: East, and north is 90 (GRASS without its compass flag)
    south_anticlockwise: South, and east is 90
    east: East, and south is 90
    west: West, and north is 90
    west_anticlockwise: West, and south is 90
  skyline_form:
    pvgis: a PVGIS horizon
    heights: heights in equal steps, clockwise from north
    points: azimuths with heights
  units:
    azimuths_degrees: Directions in degrees
    azimuths_radians: Directions in radians
    azimuths_gon: Directions in gon
    heights_degrees: heights in degrees
    heights_radians: heights in radians
    heights_gon: heights in gon
    heights_percent: heights in percent of slope
  heights_from:
    horizon: Up from the horizon
    zenith: Down from straight overhead (zenith distances)
  letter_o:
    east: East, as in German and Dutch
    west: West, as in French and Spanish
  rest:
    open: The view is open
    open_widest: Only the widest gap is open
    joined: Join the points all the way round
  way_round:
    clockwise: Clockwise
    anticlockwise: Anticlockwise
  skyline_outcome:
    highest: highest point
    hours: hours of sun a year
  blind_kind:
    blind: Blind, shutter or screen
    curtain: Curtain
    venetian: Venetian blind, with slats
    awning: Awning
  blind_where:
    outside: "Outside: open in strong wind"
    inside: "Inside: ignore the wind"

# The dialogs, in Home Assistant's layout. `reconfigure` takes the rest from `user`.
config:
  initiate_flow:
    user: Add place
  step:
    user:
      title: For which place?
      menu_options:
        home: My home
        coordinates: Somewhere else
        tracker: A place that moves
      menu_option_descriptions:
        home: Follows Home Assistant's location and time zone.
        coordinates: A fixed place with a time zone of its own.
        tracker: Follows a zone, a person or a device tracker, such as a boat or a van.
    reconfigure:
      title: Where is this place?
    coordinates:
      data:
        name: Name
        location: Location
      data_description:
        name: "For example: Cabin."
        location: Drag the marker, or type the coordinates.
        time_zone: Decides the place's dates and clock times.
    tracker:
      data:
        entity_id: Entity to follow
      data_description:
        entity_id: Its last known position is kept while it is out of reach. Clock times follow Home Assistant's time zone.
    time_zone:
      title: Is this the right time zone?
      description: With the time zone {time_zone}, the Sun would be highest at {noon} at this place. Pick the time zone that people there use, or leave it if this is what you mean.
    name_in_use:
      title: This name is in use
      description: Something else in Sun Almanac has this name, so the two would look alike in lists. Change it, or leave it if this is what you mean.
    refused:
      title: Something needs correcting
      description: The form has kept what you typed.
      submit: Back to the form
  create_entry:
    default: |-
      Sunrise, sunset and twilight are ready, and need nothing more.

      For blinds and shadows, **[tap your house on the map]({map})**.
  error:
    empty_name: Enter a name.
    invalid_latitude: The latitude must be from -90 to 90.
    invalid_longitude: The longitude must be from -180 to 180.
    invalid_time_zone: The time zone must be a name from the list, such as Europe/London.
    no_position: This entity has no coordinates at the moment, and is in no zone. Pick another, or wait until it reports a position.
  abort:
    already_configured: This place is already set up.
    reconfigure_successful: The place has been updated.

options:
  step:
    init:
      title: Options
      description: "**[Open the map]({map})** to tap your house, its windows and their blinds."
      menu_options:
        settings: Settings
        skyline: Set the skyline
        remove_skyline: Remove the skyline
        site: Import or export buildings
        sunshine: Sunshine source
        remove_sunshine: Remove the sunshine source
        blinds: Blinds and days off
      menu_option_descriptions:
        settings: Height, refraction, update interval and calendar.
        skyline: Add or edit the mountains that hide the Sun.
        remove_skyline: Go back to a flat horizon.
        site: The map’s buildings and trees as a GeoJSON file, and when the trees are in leaf.
        sunshine: Pick a light sensor or the weather, to know when the Sun really shines.
        remove_sunshine: Go back to assuming a clear sky.
        blinds: When it is warm, wind, rain and alarms, how long a move by hand lasts, and which days are workdays.
    settings:
      data:
        height: Height above the surroundings
        refraction: Refraction
        update_interval: Update interval
        calendar_events: Calendar events
      data_description:
        height: Only for a tower, a cliff or a summit with a clear view down to the horizon. This is not the height above sea level.
        altitude: Above sea level. It changes only the light, which is brighter in thin air.
        refraction: How much the air lifts the Sun at the horizon, in arcminutes. Almanacs use 34.
        update_interval: Seconds between updates of the Sun's position, five times as long at night. Events are on time whatever this is.
        calendar_events: The events that get an entry in the calendar.
    skyline:
      description: |-
        The skyline is how high the mountains stand in each direction. A few typed points are enough, such as `90 12` and `180 25`.

        For the mountains, open [this place’s horizon at PVGIS]({pvgis_url}), copy all that it shows, and paste it below in place of any points. Houses and trees belong [on the map]({map}).

        You will see what was understood before anything is saved.
      data:
        file: File
        text: Or paste or type it
      data_description:
        file: From PVGIS, Stellarium, N.I.N.A., a spreadsheet and others. At most 1 MB.
        text: "One point a line: the direction, then the height, both in degrees. North is 0 and east is 90. Compass points such as “SW 25”, YAML and JSON work too."
    skyline_units:
      title: Are these numbers degrees?
      description: Some programs, such as GRASS and Stellarium, write angles in other units than degrees. This file could be read in more than one way.
      data:
        units: The file has
      data_description:
        units: |-
          What each answer gives:
          {outcomes}

          Pick the answer whose highest point matches your view. A fist at arm’s length is about 10° high.
    skyline_zenith:
      title: Where do the heights count from?
      description: The file mentions angles that count down from straight overhead, but its numbers look like ordinary heights.
      data:
        heights_from: The heights count
      data_description:
        heights_from: |-
          What each answer gives:
          {outcomes}
    skyline_letter_o:
      title: Is “O” east or west?
      description: The list has compass points such as O, NO or SO, whose meaning depends on the language.
      data:
        letter_o: “O” is
    skyline_zero:
      title: Where is azimuth 0?
      description: This list does not say which direction its azimuths count from.
      data:
        azimuth_zero: Azimuth 0 is
      data_description:
        azimuth_zero: |-
          What each answer gives:
          {outcomes}

          If in doubt, pick the answer that puts the highest point where you see it.
    skyline_rest:
      title: Is the rest of the view open?
      description: These points cover only a part of the way round. For a house or a hill, the rest is usually open. If the points are joined instead, the skyline stays about as high all the way round.
      data:
        rest: Where there are no points
      data_description:
        rest: |-
          What each answer gives:
          {outcomes}

          The open stretches run clockwise. North is 0° and east is 90°.
    skyline_way_round:
      title: Which way round does the obstacle go?
      description: An obstacle has only its two corners, and could lie on either side of them. From 20° to 340°, it fills most of the circle clockwise, but only 40° anticlockwise. If several differ, start again and give each a point in its middle.
      data:
        way_round: From its first corner to its second
    skyline_elsewhere:
      title: This skyline is for somewhere else
      description: The file says that it was made for a spot {distance} from this place, where the mountains will look different. Continue only if you want to use it here anyway.
    skyline_little_sun:
      title: This skyline leaves very little sun
      description: |-
        Behind it, this place would get about {direct_hours} hours of direct sun a year, out of {open_hours} hours of daylight.

        If that is wrong, check that the heights are angles above the horizon in degrees, and not metres. Nothing has been saved yet.
      data_description:
        heights_from: |-
          What each answer gives:
          {outcomes}

          Some programs and surveying instruments count down from straight overhead, so that 80 means 10° above the horizon.
    skyline_confirm:
      title: Is this your skyline?
      description: |-
        ![]({picture})

        - Read as: {form}
        - Points: {count}
        - Highest point: {height}° at azimuth {azimuth}° ({direction})
        - First direct sun today: {first}
        - Last direct sun today: {last}
        - Direct sun today: {hours} h {minutes} min

        Saving replaces any earlier skyline. {note}
    remove_skyline:
      title: Remove the skyline?
      description: Windows and triggers will use a flat horizon, with any obstacles, buildings and trees. If there are none, the four direct sun entities go too.
      submit: Remove
    site:
      menu_options:
        import_site: Import buildings and trees
        export_site: Export them
        leaves: When the trees are in leaf
        remove_site: Remove them
    import_site:
      description: |-
        It is easier to [tap your house on the map]({map}). This is for a file.

        Draw your house and its neighbours as polygons, and trees as points, at geojson.io or in QGIS. Or export them from OpenStreetMap with Overpass Turbo. A property “height” gives each one’s height in metres.

        You will see a map and each window’s sun before anything is saved.
      data:
        text: Or paste it
      data_description:
        file: GeoJSON, in longitude and latitude. At most 5 MB.
    site_floors:
      title: Which floor are the windows on?
      description: A window upstairs sees over the neighbours. If one of these stands for blinds on two floors, pick the lower. Then edit the upper blinds, and give their floor.
      data:
        floor: Your home’s lowest floor
        one_floor_up: One floor higher
        two_floors_up: Two floors higher
      data_description:
        floor: 0 is level with the ground. The windows that you do not pick below are on this floor.
    site_preview:
      title: Are these your surroundings?
      description: |-
        ![]({picture})

        The cross is this place, and your house is blue. The dots are windows.

        {findings}

        {sun}

        Nothing has been saved yet. Saving replaces any earlier buildings and trees, and blinds follow at once.
    export_site:
      description: |-
        {link_start}Download site.geojson{link_end}

        You can change it at geojson.io or in QGIS, and import it again. It shows where you live, so take care whom you give it to. The link works for ten minutes.
      submit: Back
    leaves:
      description: A deciduous tree casts shade only between these dates. Only their day and month count, and they hold for every year. For all year, pick 1 January and 31 December.
      data:
        leaves_from: In leaf from
        leaves_until: In leaf until
    remove_site:
      title: Remove the buildings and trees?
      description: They will cast no shade any more. To keep a copy, export them first. Without a skyline or an obstacle, the four direct sun entities go too.
    sunshine:
      description: The source is compared with what a clear sky would give right now. You will see the verdict before anything is saved.
      data:
        sunshine_source: Source
        sunshine_threshold: Threshold
        sunshine_on_delay: Sunshine starts after
        sunshine_off_delay: Sunshine ends after
        sunshine_ceiling: The sensor’s highest reading
      data_description:
        sunshine_source: Best is an outdoor light or irradiance sensor that faces up and stands in the Sun. The weather, a cloud cover sensor or a binary sensor works too.
        sunshine_threshold: "For a light sensor: the share of a clear sky’s light that counts as sunshine."
        sunshine_on_delay: A shorter gap in the clouds moves no blind.
        sunshine_off_delay: A cloud that passes sooner moves no blind.
        sunshine_ceiling: Only if it sticks at one value in bright sun, in its own unit. 54612 and 65535 lx are recognised anyway.
      submit: Show the verdict
    sunshine_preview:
      title: Is this your sky right now?
      description: |-
        **{verdict}**

        - The source reads: {reading}
        - A clear sky would give: {clear_sky}
        - Clearness: {clearness}

        {note}

        Nothing has been saved yet.
      data:
        weather: Weather to stand in
      data_description:
        weather: Its clouds count while the source is away or stuck. Without it, the light is then a clear sky’s.
    remove_sunshine:
      title: Remove the sunshine source?
      description: The sunshine and clearness entities are removed, and automations that wait for sunshine stop working. Illuminance and irradiance become those of a clear sky. Blinds then shade under clouds too.
    blinds:
      description: For all blinds of this place. They keep the heat out on a hot day, and also while their room is warm. With neither the weather nor a room’s temperature, every day counts as warm.
      data:
        hot_day_above: Hot day above
        warm_room_above: Warm room above
        hand_minutes: Pause after a move by hand
        workday: Workday sensor
        wind_source: Wind source
        rain_source: Rain source
        alarms: Alarms
      data_description:
        hot_day_above: The day’s highest temperature, by the forecast.
        warm_room_above: For blinds that have a room’s temperature.
        hand_minutes: Leave it empty to pause until the night. It never shortens a pause at night.
        workday: On for a workday and off for a day off. Without one, Saturday and Sunday are off.
        wind_source: Best your own gust sensor. If empty, the weather; but a forecast is no anemometer, and misses gusts at your house. Keep each motor’s own wind protection on.
        rain_source: "For awnings: a rain rate, or a binary sensor that is on in rain. If empty, the weather."
        alarms: Such as smoke alarms. When one is on, every blind opens, unless it is switched off.
  error:
    invalid_hot_day_above: The temperature must be from {min} to {max}.
    invalid_hand_minutes: The pause must be from 1 to 1,440 minutes, or empty.
    invalid_weather: Pick a weather entity that exists, or none.
    invalid_workday: Pick a binary sensor that exists, or none.
    invalid_height: The height must be from {min} to {max}.
    invalid_altitude: The altitude must be from {min} to {max}.
    invalid_refraction: The refraction must be from 0 to 120 arcminutes.
    invalid_update_interval: The update interval must be from 10 to 3,600 seconds.
    file_and_text: Give a file or text, not both.
    upload_lost: The uploaded file is no longer there. Upload it again.
    too_large: The skyline is larger than 1 MB.
    too_many_points: The skyline has more than 10,000 points.
    not_text: This is not a text file. Save it as CSV and try again.
    no_points: No points were found. Upload a file, or type lines such as “180 25”.
    several_lists: There are several lists, and it is unclear which is the skyline. Keep only that one. If you pasted a new one, delete the old points.
    invalid_sunshine_threshold: The threshold must be from 5% to 300%.
    invalid_sunshine_on_delay: A delay must be from 0 to 7,200 seconds.
    invalid_sunshine_ceiling: The highest reading must be from 0.1 to 1,000,000. Leave it empty if there is none.
    ceiling_too_low: The highest reading is less than the sensor reads, or too dim to tell sunshine from clouds. Give it in the sensor’s own unit, without a thousands separator.
    no_source: Pick a source.
    source_missing: This entity does not exist, or is disabled.
    source_is_ours: This is one of Sun Almanac’s own entities, which cannot see the sky. Pick a real sensor or the weather.
    source_unsuitable: This entity tells nothing about the sky. Pick a sensor in lx, klx, W/m² or BTU/(h⋅ft²), a cloud cover in %, the weather or a binary sensor.
    invalid_alarms: Each alarm must be a binary sensor that exists.
    no_wind_source: A wind limit needs a wind source, or the weather.
    wind_source_missing: The wind source does not exist. Pick another.
    wind_source_unsuitable: The wind source has no unit of speed. Pick a sensor in km/h, m/s, mph, knots or Beaufort, a binary sensor, or a weather entity.
    weather_has_no_wind: That weather entity reports no wind speed. Pick another wind source.
    rain_source_missing: The rain source does not exist. Pick another.
    rain_source_unsuitable: The rain source has no unit of rain. Pick a sensor in mm/h, mm/d, in/h or in/d, a binary sensor, or a weather entity.
    rain_source_is_total: That sensor adds the rain up, and does not tell whether it is raining now. Pick a rain rate, such as mm/h, or make one with a Derivative helper.
    not_the_weather: That is one of Sun Almanac’s own entities, which know nothing of wind or rain.
    site_empty: Upload a file, or paste its text.
    site_too_large: "The file is larger than 5 MB. Export a smaller area: 100 m around your house is enough."
    site_not_unicode: This is not a text file in UTF-8. Save it as GeoJSON, with that encoding.
    site_not_json: This cannot be read as JSON, at line {number}. Export it as GeoJSON, and check that nothing has been cut off.
    site_not_geojson: This is JSON, but not GeoJSON. In Overpass Turbo, choose Export and then GeoJSON, not the raw data.
    site_other_system: "The file is in another coordinate system. Export it in longitude and latitude: in QGIS, choose EPSG:4326 (WGS 84)."
    site_swapped: The file has latitude and longitude swapped. In GeoJSON the longitude comes first.
    site_far_away: The nearest building or tree is {distance} from this place, and only those within 500 m (0.3 mi) count. Check the file, and where the place is.
    site_no_features: "No building or tree was found. Features left out: {number}. A building is a whole polygon, not a line, and a tree is a point; their coordinates are numbers without quotes. From OpenStreetMap, they need the tag “building” or “natural=tree”."
    site_too_many_features: "The file has {number} buildings and trees near this place, and the limit is 500. Export a smaller area: 100 m around your house is enough."
    site_too_many_corners: The buildings have {number} corners, and the limit is 10,000. Export a smaller area, or simplify their outlines.
    invalid_floor: The floor must be from 0 to 200.
    on_two_floors: A window is picked for two floors. Keep it on one.
  abort:
    not_loaded: The place must be loaded before this can be changed.

config_subentries:
  blind:
    entry_type: Blind
    initiate_flow:
      user: Add blinds
      reconfigure: Edit blind
    step:
      user:
        title: Add blinds
        description: |-
          Pick blinds, shutters or awnings that face the same way. You will see their moves before anything is saved.

          Do neighbours or trees shade them? Then pick them [on the map]({map}) instead.
        data:
          cover: Covers
          window: Or a window that you have
          night: At night
          weather: Weather
        data_description:
          azimuth: Which way they face, looking out.
          floor: Which floor they are on. 0 is level with the ground. If empty, that of their window.
          night: "They are shut during the period that you pick. One over a door can shut someone out: give it the door’s contact on the last screen."
          weather: Tells whether the day gets hot and, unless the place has another sunshine source, whether it is cloudy.
        sections:
          against_heat:
            name: Heat
            data:
              heat: Keep the heat out
              heat_position: Position against the heat
              room_temperature: Room temperature
            data_description:
              heat: While it is warm and the Sun shines on the window.
              heat_position: "Percent open: 0 is shut, and empty is 25. For an awning, percent out, and empty is 100. A venetian goes fully down."
              room_temperature: With it, a warm room is shaded on a cool day too.
          against_glare:
            name: Glare
            data:
              glare: Keep glare out
              step: In steps of
            data_description:
              glare: In any season, while the Sun shines on the window. It shades fully, unless the window has a size.
              step: Larger steps make fewer moves.
          travel:
            name: Where the glass is covered
            data:
              covered_at: Just covered at
              clear_at: Just clear at
            data_description:
              covered_at: For glare. A roller shutter may reach the sill at 20%, and only closes its gaps below that.
        submit: Show the moves
      reconfigure:
        title: Edit the blind
        description: You will see its moves before anything is saved.
        data:
          cover: Cover
        data_description:
          azimuth: Only to give it another direction than its window’s.
      preview:
        title: Are these the moves that you want?
        description: |-
          {covers}: {direction}

          {checks}

          **Today**, if it is clear and warm:

          {today}

          **At midsummer:**

          {midsummer}

          {notes}

          {automations}

          Nothing has been saved yet. Once it is, whatever should be lower right now moves at once.
        data:
          another: Save, and add blinds on another side
          details: Before saving, set the door, wind or motor of
        submit: Save
      details:
        title: Wind, door and motor
        description: For {covers}.
        data:
          kind: Kind
        sections:
          wind:
            name: Wind
            data:
              where: Is it outside?
              wind_limit: Wind limit
            data_description:
              wind_limit: "From this speed it is drawn in. Take it from its maker. Keep the motor’s own wind protection on: this works only while Home Assistant does."
              wind_source: "For all blinds of this place. Best your own gust sensor: a forecast is no anemometer, and misses gusts at your house."
          door:
            name: Door or window
            data:
              contact: Contact
              position_when_open: Position when open
            data_description:
              contact: "While it is open, the blind is not lowered. A contact cannot know who is outside a shut door: take a key."
              position_when_open: "Opening lifts the blind to at least this, and it may come down this far: 100 for a door, 20 to air a room. If empty, it stays where it is."
          motor:
            name: Motor
            data:
              inverted: Counts the other way
              tilt_at_level: Tilt for level slats
              tilt_at_closed: Tilt for closed slats
            data_description:
              inverted: For a blind that shows 0% when it is up, or an awning that shows 0% when it is out.
              tilt_at_level: If empty, what the cover says, or else 100.
              tilt_at_closed: With their outer edge down. If empty, what the cover says, or else 0.
    error:
      no_cover: Pick a cover.
      cover_missing: “{name}” is not a cover that exists.
      cover_in_use: “{name}” has a blind already. Edit that one on Sun Almanac’s page.
      cover_not_for_shade: “{name}” is a door, gate, window or damper, which must not move for the Sun.
      cover_is_awning: Home Assistant shows “{name}” as an awning, so that must be its kind. If it is none, change “Show as” in the cover’s settings.
      cover_cannot_move: “{name}” can neither open and close nor go to a position.
      cover_is_group: A blind has one cover. For a group, use Add blinds.
      no_direction: Pick the direction that they face, or a window.
      direction_and_window: Give a direction or pick a window, not both.
      part_damaged: “{name}” cannot be read. Mend it first, or pick another.
      invalid_heat_position: The position against the heat must be from 0% to 95%, or for an awning from 5% to 100%.
      invalid_step: The steps must be from 5% to 100%.
      invalid_covered_at: Where the glass is covered or clear must be from 0% to 100%.
      travel_swapped: “Just covered at” must be less than “Just clear at”.
      not_a_thermometer: The room temperature must come from a temperature sensor or a thermostat.
      inside_or_outside: Say whether the venetian blind is outside or inside.
      no_wind_limit: An awning, or a venetian blind that is outside, needs a wind limit.
      invalid_wind_limit: The wind limit must be from {min} to {max}.
      invalid_contact: The contact must be a binary sensor that exists.
      no_contact: A position when open needs a contact.
      invalid_position_when_open: The position when open must be from 1% to 100%.
      invalid_tilt_at_level: A tilt must be from 0% to 100%.
      tilts_alike: Level and closed slats cannot have the same tilt. Give both.
      too_many_windows: A direction makes a new window, and this place already has as many as it can. Pick one that you have.
    abort:
      added: Saved. Each blind has a device that shows why it is where it is, and its next move.
      reconfigure_successful: The blind has been updated.
  window:
    entry_type: Window
    initiate_flow:
      user: Add window
      reconfigure: Edit window
    step:
      user:
        title: Add a window
        description: Windows are easiest [on the map]({map}). This form is for exact numbers, and for a whole facade or a solar panel.
        data:
          azimuth: Direction
          floor: Floor
        data_description:
          name: "For example: Kitchen window."
          azimuth: Which way it faces, looking out. Pick a compass point, type degrees clockwise from true north, or use the marker below.
          floor: 0 is level with the ground. Each floor counts as 3 m (10 ft), unless you give a height above the ground below.
        sections:
          details:
            name: Upper floor, overhang, tilt and view
            data:
              tilt: Tilt
              view_left: View to the left
              view_right: View to the right
              min_elevation: Lowest elevation
              max_elevation: Highest elevation
              overhang_depth: Overhang depth
              overhang_height: Overhang height
              height_above_ground: Height above the ground
            data_description:
              tilt: 90° is a vertical window, the default. 0° is a flat skylight.
              view_left: How far round the Sun can be, looking out. By default 90°, or unlimited if tilted.
              min_elevation: Below this the Sun does not count, as behind a hedge.
              max_elevation: Above this the Sun does not count.
              overhang_depth: How far a roof or balcony above the window sticks out from the wall.
              overhang_height: How high its underside is above the sill.
              height_above_ground: Of the middle of the glass, to see over obstacles. By default 1.5 m (5 ft); add about 3 m (10 ft) for each floor up.
          map:
            name: Find the direction with a marker
            data:
              location: Move the marker from your place to something that the window looks straight at. The further away, the more exact.
          size:
            name: Size, for the blind’s position
            data:
              width: Width of the glass
              height: Height of the glass
              sill_height: Sill height
              reveal_depth: Reveal depth
              max_sun_depth: How far the Sun may come in
            data_description:
              sill_height: From the floor to the lower edge of the glass. By default 0, as for a glass door.
              reveal_depth: How far the glass is set back from the outside of the wall. By default 0.
              max_sun_depth: Across the floor, from the glass. By default 0.5 m (1.6 ft). More keeps the blind higher.
          slats:
            name: Slats of a venetian blind
            data:
              slat_width: Slat width
              slat_spacing: Slat spacing
            data_description:
              slat_width: From front to back, when level. 80 mm is 0.08 m, or 3.15 in.
              slat_spacing: From one slat to the next.
          position:
            name: Where it is
            data:
              location: Move the marker onto the window, within 1 m (3 ft) of its wall. If you leave it, the window is in the middle of the wall that it faces.
              no_position: Forget this position
        submit: Show its sun
      reconfigure:
        title: Edit the window
      preview:
        title: Is this when the window has the Sun?
        description: |-
          - Faces: {direction}
          {numbers}

          {site}

          It has the Sun:

          - Today: {today}
          - March equinox: {march}
          - June solstice: {june}
          - September equinox: {september}
          - December solstice: {december}

          {blind}

          Nothing has been saved yet.
    error:
      invalid_direction: The direction must be a compass point, or degrees from 0 to 360.
      no_direction: Pick a direction, or move the marker on the map.
      map_disagrees: The marker on the map does not lie in the direction that you gave. Clear the direction to use the map, or submit the form again to keep it.
      invalid_tilt: The tilt must be from 0° to 180°.
      invalid_view_left: The view to the left must be from 0° to 180°.
      invalid_view_right: The view to the right must be from 0° to 180°.
      invalid_min_elevation: The lowest elevation must be from -90° to 90°.
      invalid_max_elevation: The highest elevation must be from -90° to 90°.
      invalid_overhang_depth: The overhang’s depth must be from {min} to {max}.
      invalid_overhang_height: The overhang’s height must be from {min} to {max}.
      elevations_out_of_order: The lowest elevation must be less than the highest.
      no_view: The views to the left and to the right cannot both be 0°.
      incomplete_overhang: An overhang needs both its depth and its height.
      invalid_height_above_ground: The height above the ground must be from {min} to {max}.
      invalid_width: The width of the glass must be from {min} to {max}.
      invalid_height: The height of the glass must be from {min} to {max}.
      invalid_sill_height: The sill height must be from {min} to {max}.
      invalid_reveal_depth: The reveal depth must be from {min} to {max}.
      invalid_max_sun_depth: How far the Sun may come in must be from {min} to {max}.
      invalid_slat_width: The slat width must be from {min} to {max}.
      invalid_slat_spacing: The slat spacing must be from {min} to {max}.
      incomplete_size: A size or slats need both the width and the height of the glass.
      incomplete_slats: Slats need both their width and their spacing.
      slats_do_not_close: The slats are further apart than they are wide, so they could never close. Are the two swapped?
      overhang_too_low: The overhang is lower than the top of the glass. Its height counts from the sill, so it is at least the height of the glass.
      tilted_blind: The blind’s position and the slats’ angle are worked out for upright windows only. For a tilted one, leave out the sill height, how far the Sun may come in, and the slats.
      tilted_overhang: An overhang’s shadow on the glass is worked out for upright windows only. For a tilted one, leave out the overhang or the size.
      invalid_position: The window’s position needs a latitude and a longitude within 500 m (0.3 mi) of the place.
    abort:
      reconfigure_successful: The window has been updated.
      too_many: A place can have at most {max} windows. Delete one first.
  obstacle:
    entry_type: Obstacle
    initiate_flow:
      user: Add obstacle
      reconfigure: Edit obstacle
    step:
      user:
        title: Add an obstacle
        description: Houses and trees are easier and more exact [on the map]({map}). An obstacle is a plain upright shape, for something that is over 500 m (0.3 mi) away or is to shade only some windows.
        data:
          height: Height
          width: Width
          location: Move the marker from your place to the middle of the obstacle’s top, or give its direction and distance below.
          azimuth: Direction
          distance: Distance
          windows: Only for these windows
        data_description:
          name: "For example: House opposite."
          height: Above your ground. A floor is about 3 m (10 ft).
          width: From left to right, as you see it.
          azimuth: "Of its middle: a compass point, or degrees. Not needed if you use the map."
          distance: Best from the windows that it shades. The map measures from your place’s own point; a distance that you type counts instead.
          windows: With none picked, it counts for the place and for all windows.
        submit: Show its shade
      reconfigure:
        title: Edit the obstacle
      preview:
        title: Is this the shade that it casts?
        description: |-
          {note}

          ![]({picture})

          It is drawn in green: {direction}, {distance} away. It is {height} high and {width} wide, and takes away this sun:

          {losses}

          Nothing has been saved yet.
    error:
      invalid_height: The height must be from {min} to {max}.
      invalid_width: The width must be from {min} to {max}.
      invalid_distance: The distance must be from {min} to {max}.
      no_distance: Type the distance, or move the marker on the map.
      windows_deleted: The windows that this obstacle shaded have been deleted, so it shades nothing now. Pick others, or saving will make it shade the place and all windows.
    abort:
      reconfigure_successful: The obstacle has been updated.
      too_many: A place can have at most {max} obstacles. Delete one first, or put buildings and trees on its map.
  elevation:
    initiate_flow:
      user: Add elevation
      reconfigure: Edit elevation
    step:
      user:
        title: Add an elevation
        description: "Shows whether the Sun is above an elevation, and when it next passes it. An automation needs none: it has the trigger “Sun passes an elevation”."
        data_description:
          name: "For example: High sun."
      reconfigure:
        title: Edit the elevation
    error:
      invalid_elevation: The elevation must be from -90° to 90°.
    abort:
      reconfigure_successful: The elevation has been updated.
  period:
    entry_type: Period
    initiate_flow:
      user: Add period
      reconfigure: Edit period
    step:
      user:
        title: Add a period
        description: |-
          Such as “from 06:20 until sunrise”. It shows whether it is active, and when it next starts and ends. You will see its times before it is saved.

          Use it for a blind’s night, or for times that several automations share. A single trigger or condition needs none.
        data_description:
          name: "For example: Morning lamp."
        sections:
          limits:
            name: Earliest and latest times
            data:
              end_not_before_days_off: On days off, end not before
            data_description:
              end_not_before_days_off: Wins over the other times. Saturday and Sunday are off, unless the place’s options have a workday sensor.
        submit: Show the times
      reconfigure:
        title: Edit the period
      preview:
        title: Are these the times that you mean?
        description: |-
          - Today: {today}
          - March equinox: {march}
          - June solstice: {june}
          - September equinox: {september}
          - December solstice: {december}
          - Next start: {next}

          Nothing has been saved yet.
        data:
          change: No, go back and change it
      moon_preview:
        description: |-
          - Today: {today}
          - In a week: {week_1}
          - In two weeks: {week_2}
          - In three weeks: {week_3}
          - Next start: {next}

          Nothing has been saved yet.
    error:
      invalid_start: For “From”, pick an event, a time, or an entity that holds a time.
      invalid_end: For “Until”, pick an event, a time, or an entity that holds a time.
      invalid_offset: An offset can be at most 30 days either way.
      invalid_limit: An earliest or latest time must be a clock time, or an entity that holds one.
      start_limits_swapped: “Start not before” is later than “Start not after”. Swap them, or leave one out.
      end_limits_swapped: “End not before” is later than “End not after”. Swap them, or leave one out.
      same_clock_time: It starts and ends at the same time, so it would never be active.
      not_a_time: The entity “{name}” does not hold a time of day. Pick a time helper or a timestamp sensor.
      never_active: This period would end before it begins, all year. Check its start, end, offsets and limits. To end it on the next day, set the end offset to 24 hours.
      not_loaded: The place must be loaded before its times can be shown.
    abort:
      reconfigure_successful: The period has been updated.
  moon:
    initiate_flow:
      user: Add Moon
    step:
      user:
        title: Add the Moon
        description: Adds a device that shows the Moon’s phase, how much of it is lit, whether it is up, and the next moonrise, moonset, full moon and new moon. The Moon’s triggers work without it too.
        submit: Add
    abort:
      already_configured: This place has the Moon already.
  map:
    initiate_flow:
      user: Map your house
    step:
      user:
        description: |-
          Tap your house, its windows and their blinds, and see the shadows that they get. Nothing moves until you save.

          ## [Open the map]({map})

# Each problem goes into the first two frames, or into the third if it has {text} itself.
skyline_line:
  with_number_and_text: "Line {line} (“{text}”): {problem}"
  with_text: "“{text}”: {problem}"
  with_number: "Line {line}: {problem}"
  problems:
    invalid_json: the JSON or YAML is damaged or incomplete near “{text}”.
    unreadable_line: a number is missing, extra or unreadable.
    unclear_columns: it is unclear which columns hold the azimuth and the height in degrees. Name them in a header, such as “azimuth height”. For heights alone, the header is “height”.
    ambiguous_numbers: "these numbers could be heights alone, or azimuths with heights. Add a header that says which: “height”, or “azimuth,height”."
    heights_not_angles: "the heights are in metres or another unit that cannot be used. Give each as an angle in degrees: something 10 m above you and 20 m away stands 27° high."
    not_one_direction: this may be a range or a surveyor’s bearing. Give one direction and its height on each line, such as “SW 30” or “200 30”. For a range, give both of its ends.
    maybe_coordinates: this may be a latitude and longitude. If so, remove the line. If it is a point of the skyline, add the header “azimuth height”.
    steps_do_not_fit: the start, step and end do not fit the number of heights. Correct them, or give each height its azimuth.
    azimuth_out_of_range: the azimuth must be from -360 to 360. If a full turn is 400, add the line “# gon”.
    height_out_of_range: the height must be from -90 to 90. If the heights count down from straight overhead, add the header “azimuth zenith”.

exceptions:
  calculation_failed: "The almanac could not be worked out: {error}"
  altitude_needs_coordinates: altitude only goes with latitude and longitude. A place has its own.
  body_and_coordinates: Give either body, or right_ascension and declination, not both.
  damaged_location: This place's stored location is damaged. Choose Reconfigure in its menu to set it again; its windows and options are kept.
  elevations_out_of_order: “{first}” must be less than “{last}”.
  empty_azimuth_range: “{first}” and “{last}” leave no sky between them.
  empty_choice: "“{field}” is empty. Give it a value, or switch it off if it is optional."
  empty_target: The target “{value}” has nothing of Sun Almanac that this condition can test.
  end_before_start: end must not be before start.
  incomplete_coordinates: Give both latitude and longitude. time_zone and height only go with them.
  incomplete_point: Give both latitude and longitude, or neither.
  invalid_choice: "{field} cannot be “{value}”. It accepts: {choices}."
  invalid_clock_time: '{field} must be a clock time such as "17:30", in quotes in YAML, not “{value}”.'
  invalid_date: "{field} must be a date from 1900 to 2100, such as 2027-06-21, not “{value}”."
  invalid_declination: "{field} must be from -90° to 90°, written as 11.96, 11° 57′ 27″ or 11:57:27, not “{value}”."
  invalid_entities: "{field} must be one or more entity IDs, not “{value}”."
  invalid_limit: '{field} must be a clock time such as "17:30", in quotes in YAML, or an input_datetime, time or timestamp sensor entity, not “{value}”.'
  invalid_note: "{field} must be text, numbers, lists or mappings, of at most {max} bytes."
  invalid_number: "{field} must be a number from {min} to {max}, not “{value}”."
  invalid_offset: '{field} must be a duration of at most 30 days either way, such as "-00:30:00", not “{value}”.'
  invalid_random_offset: '{field} must be a duration from 0 to 30 days, such as "00:15:00", not “{value}”.'
  invalid_right_ascension: "{field} must be from 0° to 360° or from 0 to 24 hours, written as 151.69, 10h06m45s or 10:06:45, not “{value}”."
  invalid_span_end: '{field} cannot be “{value}”. It accepts a clock time such as "06:20", in quotes in YAML, an input_datetime, time or timestamp sensor entity, or an event: {choices}.'
  invalid_step: '{field} must be a duration of at least one second, such as "00:10:00", not “{value}”.'
  invalid_time: "{field} must be a date and time from 1900 to 2100, such as 2027-06-21 12:00, not “{value}”."
  invalid_time_zone: "{field} must be the name of a time zone, such as Europe/London, not “{value}”."
  invalid_tool_date: date must be a date from 1900 to 2100 such as 2027-06-21, or today, tomorrow, yesterday or a weekday such as friday, not “{value}”.
  invalid_tool_time: time must be now, or a time such as 15:00, tomorrow 15:00 or 2027-06-21 15:00, from 1900 to 2100, not “{value}”.
  invalid_whole_number: "{field} must be a whole number from {min} to {max}, not “{value}”."
  limits_swapped: “{first}” ({first_time}) is later than “{last}” ({last_time}). Swap them, or change one.
  missing_field: "{field} is required."
  no_limits: Give at least one limit for the elevation or the azimuth.
  no_object: Give right_ascension and declination, or “moon” as body.
  no_place: Sun Almanac has no place yet. Add one under Settings, Devices & services.
  no_site: This place has no buildings and trees where it is now, so all its spots are alike. Put them on its map, or leave out latitude and longitude.
  no_sunshine_source: The place {name} has no sunshine source. Pick one in its options.
  not_a_time: "“{field}” cannot be {value}, which does not hold a time of day. Pick a time helper or a timestamp sensor."
  not_for_monthly_events: "“{field}” is for daily events, and {event} is a monthly one."
  nothing_exposed: Nothing of this kind is exposed to Assist. Expose one of its entities under Settings, Voice assistants.
  one_search_needed: Give exactly one of events, elevation, azimuth and window.
  only_for_daily_events: "“{field}” is for daily events, and {event} is a yearly one."
  outside_site: latitude and longitude must be within {max} m of the place’s buildings and trees. Are they swapped?
  period_has_the_timing: "{field} belongs to the period. Edit that on the integration’s page, and leave it out here."
  place_and_coordinates: Give either config_entry_id or coordinates, not both.
  place_not_loaded: The place {name} is not loaded.
  range_too_long: end must be at most {max} days after start.
  same_clock_time: “{first}” and “{last}” are both {value}, which leaves no time between them.
  several_places: "There are several places and none is the home. Pick one as the place (config_entry_id): {names}."
  windows_and_place: Pick either windows or a place, not both.
  target_is_no_period: "target: “{value}” is not a Sun Almanac period. Pick a period’s device or its active entity."
  target_is_no_place: "target: “{value}” is not a Sun Almanac place. Pick a place, or no target for your home."
  target_is_no_place_or_window: "target: “{value}” is not a Sun Almanac place or window. Pick one of those, or no target for your home."
  target_is_no_window: "target: “{value}” is not a Sun Almanac window. Pick a window’s device or its sunlit entity."
  tilt_needs_azimuth: A surface with a tilt also needs the azimuth that it faces.
  too_many_entries: That is more than {max} calendar entries. Ask for a shorter period, or pick fewer events in the place's settings.
  too_many_events: That is more than {max} events. Use a later start or an earlier end.
  too_many_points: That would be {count} points, and the limit is {max}. Use a longer step or an earlier end.
  unknown_automation: “{value}” is not the entity ID of an automation.
  unknown_field: "There is no field “{field}” here. The fields are: {choices}."
  unknown_place: config_entry_id “{value}” is not a Sun Almanac place. It may have been deleted.
  unknown_window: “{value}” is not the sunlit entity of a working Sun Almanac window.
  unreadable_window: The window {name} cannot be read. A repair says how to mend it.
  window_and_place: A window has its own place. Leave out config_entry_id and the coordinates.
  window_and_plane: A window has its own direction. Leave out azimuth and tilt.
  unreadable_blind: The blind {name} cannot be read. A repair says how to mend it.
  map_changed: This place has been changed elsewhere since the map was opened. Nothing was saved.
  map_cover_taken: “{name}” cannot become a blind now. It is gone, or has a blind already.
  map_empty_name: Every window needs a name.
  map_impossible_building: A building has no area, or a roof that is higher than the building.
  map_invalid: "The map sent a value that is missing or out of range: {field}."
  map_no_weather: That weather entity does not exist any more. Pick another, or none.
  map_no_wind_source: “{name}” is outside, and needs to know the wind. Pick a weather that reports it. Or take the cover off its window, save, and use Add blinds, which can pick a wind sensor.
  map_overhang_too_low: “{name}” would reach above its overhang. Pick a lower size, or change the overhang in the window’s dialog.
  map_size_needs_wall: “{name}” is not upright, so it cannot have a sill, slats or an overhang.
  map_site_damaged: This place’s buildings and trees are damaged, so the map cannot show them. In the options, export them, and then import or remove them.
  map_site_elsewhere: This place’s buildings and trees are over 1 km from where it is now. To draw new ones, first remove those in the options.
  map_too_far: Something is over {max} m from the place. Move it nearer, or delete it.
  map_too_many_corners: The buildings have over {max} corners. Delete some that are far away.
  map_too_many_features: There are over {max} buildings and trees. Delete some that are far away.
  map_too_many_windows: A place can have at most {max} windows, skylights and spots.
  map_unanswered: Answer the question about “{name}”. Its safety in the wind depends on that.

# Repairs.
issues:
  skyline_left_behind:
    title: A place has moved away from its skyline
    description: |-
      {name} is more than 1 km from where its skyline was saved, so direct sun and windows now use a flat horizon.

      The skyline is kept, and applies again when the place comes back. If it has moved for good, set a new skyline or remove this one in the place's options.
  obstacles_left_behind:
    title: A place has moved away from its obstacles
    description: |-
      {name} is more than 1 km from where these obstacles were saved, so they cast no shade now: {part}.

      They are kept, and count again when the place comes back. If it has moved for good, edit or delete them on Sun Almanac’s page.
  site_left_behind:
    title: A place has moved away from its buildings and trees
    description: |-
      {name} is more than 1 km from its buildings and trees, so they cast no shade now.

      They are kept, and count again when the place comes back. If it has moved for good, import new ones or remove these in the place's options.
  place_deleted:
    title: An automation's place has been deleted
    description: |-
      A trigger or condition uses the Sun Almanac place {subject}, which no longer exists, so it does not work in:

      {automations}

      Edit it and pick another place.
  no_default_place:
    title: An automation has no place
    description: |-
      A Sun Almanac trigger or condition names no place, and there is no home place and no single other place to use, so it does not work in:

      {automations}

      Add your home to Sun Almanac, or edit it and pick a place.
  no_places:
    title: An automation's target has no place
    description: |-
      A trigger or condition finds no Sun Almanac place at {subject}, so it does not work for it in:

      {automations}

      The place may have been deleted or moved to another area. Edit the trigger or condition, and pick a place.
  no_windows:
    title: An automation's window is missing
    description: |-
      A trigger or condition finds no working window at {subject}, so it does not work for it in:

      {automations}

      The window may have been deleted, disabled or damaged, or have a new entity ID. Edit the trigger or condition, and pick a window.
  no_places_or_windows:
    title: An automation's place or window is missing
    description: |-
      A trigger or condition finds no Sun Almanac place or window at {subject}, so it does not work for it in:

      {automations}

      It may have been deleted or disabled, or have a new entity ID. Edit the trigger or condition, and pick windows or a place.
  no_places_or_moons:
    title: An automation's place or Moon is missing
    description: |-
      A trigger or condition finds no Sun Almanac place or Moon at {subject}, so it does not work for it in:

      {automations}

      It may have been deleted. A Moon that is added again is a new device. Edit the trigger or condition, and pick a place.
  no_periods:
    title: An automation's period is missing
    description: |-
      A trigger or condition finds no working period at {subject}, so it does not work for it in:

      {automations}

      The period may have been deleted, disabled or damaged, or have a new entity ID. Edit the target and pick a period.
  place_disabled:
    title: An automation's place is disabled
    description: |-
      The place {subject} is disabled, so its triggers and conditions do not work in:

      {automations}

      Enable the place on Sun Almanac's page, pick another place, or switch the automations off.
  place_failed:
    title: An automation's place is not working
    description: |-
      The place {subject} has failed, so its triggers and conditions do not work in:

      {automations}

      Sun Almanac's page and the log give the cause. They work again as soon as the place does.
  span_never_holds:
    title: A Sun condition is never true
    description: |-
      The span “{subject}” ends before it has begun, on every day that has both events. It is used in:

      {automations}

      Check its events, offsets and limits. In YAML, an offset of "30:00" is 30 hours, and 1:30 without quotes is 90 seconds. Write "00:30:00" for half an hour.
  helper_useless:
    title: An automation's time helper is missing
    description: |-
      {subject} does not exist, or holds no time of day. It is used in:

      {automations}

      Meanwhile a limit that comes from it is left out, and a span that starts or ends with it is empty. Pick another entity, or type a time.
  period_helper_useless:
    title: A period's time helper is missing
    description: |-
      The period {part} at {name} uses {subject}, which does not exist or holds no time of day.

      Meanwhile a limit that comes from it is left out, and a span that starts or ends with it is empty. Edit the period on Sun Almanac's page.
  no_sunshine_source:
    title: An automation needs a sunshine source
    description: |-
      The place {subject} has no sunshine source, so it cannot tell whether the Sun shines for:

      {automations}

      Pick a light sensor or the weather under Sunshine source in the place’s options.
  sunshine_source_silent:
    title: A place's sunshine source has stopped working
    description: |-
      {name} uses {subject}, which has given no believable reading for a day. It is unavailable, stuck at one value, or reads more light than the sky can give.

      Until it does, sunshine is unknown and the light is that of a clear sky. Check the sensor’s battery and connection, or pick another sunshine source in the place’s options.
  sunshine_source_useless:
    title: A place's sunshine source is missing or unusable
    description: |-
      {name} uses {subject}, which has been deleted or disabled, is one of Sun Almanac’s own entities, or has a unit that cannot be read.

      After ten minutes without it, sunshine is unknown and the light is that of a clear sky. Pick another sunshine source in the place’s options, or remove it.
  blind_cover_missing:
    title: A blind's cover is missing
    description: |-
      The blind {part} at {name} moves {subject}, which has been deleted or disabled, or is no longer a cover for shade. It gets no commands.

      Edit the blind on Sun Almanac's page and pick a cover, or delete the blind.
  blind_not_responding:
    title: A blind's motor is not responding
    description: |-
      For a day, {subject} has been unavailable, or its position has not changed when the blind {part} at {name} moved it. Each new move is still tried.

      Check the motor's power, battery and connection. Then press Resume on the blind's device. If it does move and only never reports its position, you can ignore this.
  blind_window_missing:
    title: A window of some blinds is missing
    description: |-
      The window of these blinds at {name} has been deleted or is damaged: {part}. They keep out neither heat nor glare, but still shut at night if they did before.

      Edit each on Sun Almanac's page, and give it a direction or a window.
  blind_night_missing:
    title: The night of some blinds is missing
    description: |-
      The period that these blinds at {name} shut for has been deleted or is damaged: {part}. They open at sunrise, and then no longer shut at night.

      Edit each on Sun Almanac's page, and pick what it does at night.
  blind_room_missing:
    title: A blind's room temperature is missing
    description: |-
      The blind {part} at {name} uses {subject}, which has been deleted or disabled. So a warm room no longer lowers it.

      Edit the blind on Sun Almanac's page, and pick another temperature or none.
  blinds_input_missing:
    title: The weather or workday sensor for blinds is missing
    description: |-
      The blinds at {name} use {subject}, which has been deleted or disabled. Without the weather no day counts as hot, and without the workday sensor every day counts as a day off.

      Pick another under Blinds and days off in the place's options.
  damaged_subentry:
    title: A blind, window, obstacle, period or elevation cannot be read
    description: |-
      What is stored for {part} at {name} is damaged, so it is left out, and any entities of its own are unavailable. The rest of the place works, and nothing has been deleted.

      Edit it on Sun Almanac's page and save it again, or restore a backup.
  damaged_skyline:
    title: A skyline cannot be read
    description: |-
      The stored skyline of {name} is damaged, so direct sun and windows use a flat horizon. Nothing has been deleted.

      Set the skyline again in the place's options, or restore a backup.
  damaged_site:
    title: Buildings and trees cannot be read
    description: |-
      The stored buildings and trees of {name} are damaged, so they cast no shade. Nothing has been deleted.

      In the place's options, export them and import that file to keep what can be read. Or restore a backup.
  damaged_options:
    title: A place's settings cannot be read
    description: |-
      These stored settings of {name} are damaged, and the place does without them: {part}. Nothing has been deleted.

      Check the settings in the place's options and save them again.
  change_not_applied:
    title: A change has not taken effect
    description: |-
      A change to {name} cannot be used: {part}. Until Home Assistant restarts, the place goes on with the earlier settings for it. Nothing has been deleted.

      Edit it on Sun Almanac's page and save it again, or restore a backup.
  damaged_position:
    title: A place's last position cannot be read
    description: |-
      The stored position of {name} is damaged. Until its tracker reports, the place is where it was when it was set up. Nothing has been deleted.

      Reload the place once it has moved. If this repair stays, delete the file .storage/{part} and reload again.
  blind_contact_away:
    title: A blind's door contact has no value
    description: |-
      The blind {part} at {name} uses {subject}, which has been deleted or disabled, or has had no value for a day. The door counts as open, so the blind is not lowered.

      Check the contact's battery and connection, or edit the blind and pick another or none.
  alarm_missing:
    title: An alarm for blinds is missing
    description: |-
      The blinds at {name} open for {subject}, which has been deleted or disabled, or has had no value for a day. It no longer opens them.

      Check its battery and connection, or pick another under Blinds and days off in the place's options.
  wind_source_away:
    title: The wind source for blinds has no reading
    description: |-
      The wind source at {name} ({subject}) has given no wind speed for ten minutes. That counts as a storm: whatever has a wind limit is drawn in, and stays in.

      Check the source, or pick another under Blinds and days off in the place's options.
  rain_source_away:
    title: The rain source for awnings has no reading
    description: |-
      The rain source at {name} ({subject}) has given no reading for ten minutes. That counts as rain: awnings are drawn in, and stay in.

      Check the source, or pick another under Blinds and days off in the place's options.
  blind_stranded:
    title: A blind or awning has not moved to safety
    description: |-
      {part} at {name} should be drawn in for wind, rain or an alarm, but {subject} is unavailable or does not report being there.

      Use its own switch or crank, if that is safe. The command is still being repeated.
