# Dutch, with the keys of en.yaml. After an edit, run scripts/generate.

sensor:
  next_sunrise: Volgende zonsopkomst
  next_sunset: Volgende zonsondergang
  next_solar_noon: Volgende ware middag
  next_solar_midnight: Volgende ware middernacht
  next_civil_dawn: Volgende burgerlijke ochtendschemering
  next_civil_dusk: Volgende burgerlijke avondschemering
  next_nautical_dawn: Volgende nautische ochtendschemering
  next_nautical_dusk: Volgende nautische avondschemering
  next_astronomical_dawn: Volgende astronomische ochtendschemering
  next_astronomical_dusk: Volgende astronomische avondschemering
  next_morning_golden_hour_start: Volgend begin gouden uur ochtend
  next_morning_golden_hour_end: Volgend einde gouden uur ochtend
  next_direct_sun_start: Volgend begin directe zon
  next_direct_sun_end: Volgend einde directe zon
  next_evening_golden_hour_start: Volgend begin gouden uur avond
  next_evening_golden_hour_end: Volgend einde gouden uur avond
  next_perihelion: Volgend perihelium
  next_aphelion: Volgend aphelium
  next_midnight_sun_start: Volgend begin pooldag
  next_midnight_sun_end: Volgend einde pooldag
  next_polar_night_start: Volgend begin poolnacht
  next_polar_night_end: Volgend einde poolnacht
  sunrise_today: Zonsopkomst vandaag
  sunset_today: Zonsondergang vandaag
  solar_noon_today: Ware middag vandaag
  civil_dawn_today: Burgerlijke ochtendschemering vandaag
  civil_dusk_today: Burgerlijke avondschemering vandaag
  nautical_dawn_today: Nautische ochtendschemering vandaag
  nautical_dusk_today: Nautische avondschemering vandaag
  astronomical_dawn_today: Astronomische ochtendschemering vandaag
  astronomical_dusk_today: Astronomische avondschemering vandaag
  next_equinox: Volgende equinox
  next_solstice: Volgende zonnewende
  azimuth: Azimut van de zon
  elevation: Zonshoogte
  apparent_elevation: Schijnbare zonshoogte
  declination: Declinatie van de zon
  right_ascension: Rechte klimming van de zon
  distance: Afstand tot de zon
  angular_diameter: Hoekdiameter van de zon
  shadow_ratio: Relatieve schaduwlengte
  phase: Fase van de dag
  day_length: Daglengte
  day_length_change: Verandering daglengte
  night_length: Nachtlengte
  civil_twilight_length: Duur burgerlijke schemering
  nautical_twilight_length: Duur nautische schemering
  astronomical_twilight_length: Duur astronomische schemering
  sunrise_azimuth: Azimut bij zonsopkomst
  sunset_azimuth: Azimut bij zonsondergang
  noon_elevation: Middaghoogte van de zon
  midnight_elevation: Zonshoogte om middernacht
  equation_of_time: Tijdsvereffening
  sundial_offset: Afwijking zonnewijzer
  direct_sun_length: Duur directe zon
  illuminance:
    name: Verlichtingssterkte
    state_attributes:
      basis:
        name: Basis
        state:
          measured: Gemeten
          estimated: Geschat uit de bron
          clear_sky: Heldere hemel aangenomen
  irradiance: Instraling
  clear_sky_irradiance: Instraling bij heldere hemel
  clearness: Helderheid van de hemel
  sunshine_length: Zonneschijnduur vandaag
  next_sun_start: Volgend begin zonlicht
  next_sun_end: Volgend einde zonlicht
  sun_length: Duur zonlicht vandaag
  incidence_angle: Invalshoek
  profile_angle: Profielhoek
  blind_position:
    name: Stand zonwering
    state_attributes:
      on_arrival:
        name: Als de zon weer komt
  sunlit_fraction: Deel in de zon
  sun_depth: Zondiepte
  slat_angle: Lamelhoek
  solar_gain: Zonnewinst
  next_rising: Volgende stijgende passage
  next_setting: Volgende dalende passage
  next_start: Volgend begin
  next_end: Volgend einde
  moon_phase:
    name: Fase
    state:
      waxing_crescent: Wassende sikkel
      waxing_gibbous: Wassende maan
      waning_gibbous: Afnemende maan
      waning_crescent: Afnemende sikkel
  moon_illumination: Verlicht deel
  moon_next_moonrise: Volgende maansopkomst
  moon_next_moonset: Volgende maansondergang
  moon_next_full_moon: Volgende volle maan
  moon_next_new_moon: Volgende nieuwe maan
  moon_next_first_quarter: Volgend eerste kwartier
  moon_next_last_quarter: Volgend laatste kwartier
  moon_elevation: Hoogte
  moon_distance: Afstand
  moon_elongation: Hoek met de zon
  reason:
    name: Reden
    state:
      off: Uitgeschakeld
      hand: Met de hand bediend
      night: Nacht
      heat: Tegen de warmte
      glare: Tegen verblinding
      left_closed: Dicht gelaten
      no_sun: Geen zon om te weren
      cloudy: Geen zonneschijn gemeld
      cool: Niet warm
      alarm: Alarm
      wind: Wind
      rain: Regen
      door: Deur of raam open
    state_attributes:
      position:
        name: Stand
      responding:
        name: Motor reageert
      tilt:
        name: Kanteling van de lamellen
  next_move: Volgende beweging

today_attributes:
  status:
    name: Status
    state:
      normal: Normaal
      always_above: Zon blijft erboven
      always_below: Zon blijft eronder
  yesterday:
    name: Gisteren
  tomorrow:
    name: Morgen

binary_sensor:
  sun_up:
    name: Zon op
    state:
      on: Op
      off: Onder
  rising: Zon stijgt
  golden_hour: Gouden uur
  blue_hour: Blauw uur
  midnight_sun: Pooldag
  polar_night: Poolnacht
  direct_sun:
    name: Directe zon
    state:
      on: Zon
      off: Schaduw
  sunlit: In de zon
  sunshine:
    name: Zonneschijn
    state_attributes:
      sunny:
        name: Zonnig waar niets schaduw geeft
  above:
    name: Zon erboven
    state:
      on: Erboven
      off: Eronder
  active: Actief
  moon_up: Op

binary_states:
  on: Ja
  off: Nee

calendar:
  events: Zonnegebeurtenissen

switch:
  automatic: Automatisch

button:
  resume: Hervatten

triggers:
  sunrise:
    name: Zonsopkomst
    description: "Sun Almanac: wanneer de zon ’s ochtends opkomt (zonsopgang), binnen de tijden die je instelt."
  sunset:
    name: Zonsondergang
    description: "Sun Almanac: wanneer de zon ’s avonds ondergaat, binnen de tijden die je instelt."
  solar_noon:
    name: Ware middag
    description: "Sun Almanac: midden op de dag, wanneer de zon het hoogst staat."
  dawn:
    name: Ochtendschemering
    description: "Sun Almanac: wanneer het ’s ochtends licht wordt, bij dageraad, vóór zonsopkomst."
  dusk:
    name: Avondschemering
    description: "Sun Almanac: wanneer het ’s avonds donker wordt, na zonsondergang."
  golden_hour_started:
    name: Gouden uur begint
    description: "Sun Almanac: wanneer het gouden uur met zijn warme licht begint."
  golden_hour_ended:
    name: Gouden uur eindigt
    description: "Sun Almanac: wanneer het gouden uur met zijn warme licht eindigt."
  direct_sun_started:
    name: Directe zon begint
    description: "Sun Almanac: wanneer de zon achter de bergen of daken aan je horizon vandaan komt."
  direct_sun_ended:
    name: Directe zon eindigt
    description: "Sun Almanac: wanneer de bergen of daken aan je horizon schaduw geven."
  window_entered:
    name: Zon bereikt raam
    description: "Sun Almanac: wanneer directe zon een raam bereikt, om zonwering of rolluiken te sluiten."
  window_left:
    name: Zon verlaat raam
    description: "Sun Almanac: wanneer een raam weer in de schaduw ligt, om zonwering of rolluiken te openen."
  sunshine_started:
    name: Zonneschijn begonnen
    description: "Sun Almanac: als het op een plaats of op een raam echt zonnig wordt. De plaats heeft een zonneschijnbron nodig."
  sunshine_ended:
    name: Zonneschijn gestopt
    description: "Sun Almanac: als er op een plaats of op een raam wolken of schaduw komen. De plaats heeft een zonneschijnbron nodig."
  period_started:
    name: Periode begint
    description: "Sun Almanac: wanneer een periode begint die je aan een plaats hebt toegevoegd."
  period_ended:
    name: Periode eindigt
    description: "Sun Almanac: wanneer een periode eindigt die je aan een plaats hebt toegevoegd."
  moonrise:
    description: "Sun Almanac: wanneer de maan opkomt, elke dag ongeveer 50 minuten later."
    fields:
      hold_at_limits:
        description: Activeert op ‘Niet vóór’ of ‘Niet na’ op een datum zonder de gebeurtenis, of in een nacht zonder als de grenzen voorbij middernacht lopen. Op de meeste plaatsen is dat eens per maand.
  moonset:
    description: "Sun Almanac: wanneer de maan ondergaat, elke dag ongeveer 50 minuten later."
  full_moon:
    description: "Sun Almanac: op het moment van volle maan, dat op elk uur kan vallen. Grenzen verplaatsen het naar een tijdstip op die datum."
  event:
    name: Gebeurtenis van zon of maan
    description: "Sun Almanac: elke gebeurtenis, zoals het blauwe uur, middernacht, een zonnewende, een equinox of nieuwe maan."
    fields:
      event:
        name: Gebeurtenis
        description: Bij de burgerlijke avondschemering wordt het donker genoeg voor buitenverlichting.
  elevation:
    name: Zon passeert een hoogte
    description: "Sun Almanac: wanneer de zon een hoogte boven of onder de horizon passeert."
    fields:
      direction:
        name: Richting
        description: Bij het stijgen, bij het dalen of beide.
  azimuth:
    name: Zon passeert een richting
    description: "Sun Almanac: wanneer de zon een kompasrichting (azimut) bereikt."
    fields:
      only_while_up:
        name: Alleen als de zon op is
        description: Slaat de passages onder de horizon over.
  window:
    name: Zon bereikt of verlaat een raam
    description: "Sun Almanac: wanneer directe zon een raam bereikt of verlaat."
    fields:
      change:
        name: Verandering
        description: Of de zon komt of gaat.
      offset:
        description: Activeert zoveel later. Met een negatieve waarde kan de zonwering dicht voordat de zon komt.

conditions:
  is_up:
    name: Zon is op
    description: "Sun Almanac: overdag (daglicht), van zonsopkomst tot zonsondergang."
  is_set:
    name: Zon is onder
    description: "Sun Almanac: van zonsondergang tot zonsopkomst."
  is_dark:
    name: Het is donker
    description: "Sun Almanac: ’s nachts, van avond- tot ochtendschemering, wanneer het donker genoeg is voor buitenverlichting."
  is_moon_up:
    name: De maan is op
    description: "Sun Almanac: van maansopkomst tot maansondergang, ook overdag. Voeg voor maanlicht ‘Het is donker’ toe."
  is_sunlit:
    name: Zon staat op raam
    description: "Sun Almanac: zolang een raam in de zon ligt en niet in de schaduw, ongeacht de wolken."
  is_shining:
    name: Zon schijnt
    description: "Sun Almanac: zolang het op een plaats of op een raam echt zonnig en niet bewolkt is. De plaats heeft een zonneschijnbron nodig."
  is_in_period:
    name: Periode is actief
    description: "Sun Almanac: tijdens een periode die je aan een plaats hebt toegevoegd."
  between:
    name: Tussen twee tijden of gebeurtenissen
    description: "Sun Almanac: bijvoorbeeld van 06:20 tot zonsopkomst, vóór of na zonsondergang, zolang de maan op is, of tijdens het gouden uur of het blauwe uur, ook over middernacht heen."
    fields:
      start:
        name: Van
        description: Een gebeurtenis van zon of maan, een tijdstip of een helper die een tijdstip bevat.
      end:
        name: Tot
        description: De eerste keer na het begin. Op een dag waarop dit kort vóór het begin valt, gebeurt er niets.
      start_offset:
        name: Verschuiving van het begin
        description: Begint zoveel later, of eerder bij een negatieve waarde.
      end_offset:
        name: Verschuiving van het einde
        description: Eindigt zoveel later, of eerder bij een negatieve waarde.
      start_not_before:
        name: Begin niet vóór
        description: Begint op dit tijdstip als het anders eerder zou zijn.
      start_not_after:
        name: Begin niet na
        description: Begint op dit tijdstip als het anders later zou zijn.
      end_not_before:
        name: Einde niet vóór
        description: Eindigt op dit tijdstip als het anders eerder zou zijn.
      end_not_after:
        name: Einde niet na
        description: Eindigt op dit tijdstip als het anders later zou zijn.
  position:
    name: Zonnestand
    description: "Sun Almanac: zolang zonshoogte en azimut binnen alle opgegeven grenzen liggen."
    fields:
      elevation_above:
        name: Zonshoogte boven
        description: De zon moet hoger staan dan deze waarde. De horizon is 0.
      elevation_below:
        name: Zonshoogte onder
        description: De zon moet lager staan dan deze waarde.
      azimuth_from:
        name: Azimut van
        description: "Waar het bereik begint: oost is 90, zuid 180 en west 270."
      azimuth_to:
        name: Azimut tot
        description: Waar het bereik eindigt, met de klok mee. Het mag door het noorden lopen.
  phase:
    description: "Sun Almanac: dag, een schemerfase of de astronomische nacht. Gebruik voor verlichting liever ‘Het is donker’."
    fields:
      phases:
        name: Fasen
        description: Waar tijdens elk van deze fasen. ‘Nacht’ begint pas als alle schemering voorbij is, en dat gebeurt in een Nederlandse zomer nooit. Gebruik voor ‘als het donker is’ de voorwaarde ‘Het is donker’.

services:
  get_position:
    name: Zonnestand ophalen
    description: Geeft de stand en de coördinaten van de zon op een bepaald tijdstip.
  get_path:
    name: Zonnebaan ophalen
    description: Geeft het azimut en de hoogte van de zon in regelmatige stappen.
    fields:
      step:
        name: Stap
        description: De tijd tussen twee punten. Er zijn maximaal 10.000 punten mogelijk.
  get_days:
    name: Dagen ophalen
    description: Geeft de gebeurtenissen en tijdsduren van een of meer dagen.
    fields:
      date:
        name: Datum
        description: De eerste datum. Standaard vandaag.
      days:
        name: Dagen
        description: Het aantal op te halen dagen.
  get_sun_spells:
    name: Zonperiodes ophalen
    description: Geeft wanneer en hoeveel uur een plek tussen de gebouwen en bomen van een plaats op een datum zon heeft.
    fields:
      date:
        name: Datum
        description: Standaard vandaag.
      latitude:
        description: Van de plek, samen met de lengtegraad. Zonder die twee geldt het punt van de plaats.
      height_above_ground:
        description: Standaard 1,5 m. Geef 0 op voor een bloembed.
  find_events:
    name: Gebeurtenissen zoeken
    description: Zoekt gebeurtenissen op naam, wanneer de zon een hoogte of een azimut passeert, of wanneer ze een raam bereikt en verlaat. Geef een van de vier op.
    fields:
      events:
        name: Gebeurtenissen
        description: De te zoeken gebeurtenissen.
      elevation:
        description: Zoekt wanneer de zon deze hoogte stijgend of dalend passeert.
      azimuth:
        description: Zoekt wanneer de zon dit azimut passeert, boven of onder de horizon.
      end:
        description: Maximaal 370 dagen na het begin. Standaard 24 uur erna.
      window:
        description: Zoekt wanneer de zon dit raam bereikt en verlaat.
  get_elongation:
    name: Elongatie ophalen
    description: Geeft de hoek tussen de zon en een object aan de hemel.
    fields:
      body:
        name: Object
        description: De maan heeft geen rechte klimming of declinatie nodig.
      right_ascension:
        name: Rechte klimming
        description: "Voor de equinox van de datum: in graden, of in uren zoals 10h06m45s of 10:06:45."
      declination:
        name: Declinatie
        description: "Voor de equinox van de datum: in graden, zoals 11.96 of -0° 30′."
  get_moon:
    name: Maan ophalen
    description: Geeft de stand, de fase, het verlichte deel en de ouderdom van de maan op een bepaald tijdstip.
  get_clear_sky:
    name: Heldere hemel ophalen
    description: Geeft het licht van een wolkeloze hemel, ook op een raam of een zonnepaneel.
    fields:
      azimuth:
        description: "Waar een vlak op uitkijkt: oost is 90, zuid 180 en west 270. Zonder waarde de vlakke grond."
      tilt:
        description: 0° kijkt recht omhoog. Met een azimut is het standaard 90°, rechtop.
      window:
        description: Gebruik dit raam als het vlak.
  remember:
    name: Onthouden voor een automatisering
    description: Bewaart de notitie van een automatisering over een herstart heen en geeft die terug. Zo weten de blueprints wat ze hebben gedaan.
    fields:
      automation:
        name: Automatisering
        description: Van wie de notitie is.
      note:
        name: Notitie
        description: Vervangt de notitie. Laat dit weg om alleen te lezen.

fields:
  offset:
    name: Verschuiving
    description: Activeert zoveel later, of eerder bij een negatieve waarde.
  not_before:
    name: Niet vóór
    description: Wacht tot dit tijdstip als de trigger anders eerder zou afgaan.
  not_after:
    name: Niet na
    description: Activeert op dit tijdstip als de trigger anders later zou afgaan.
  hold_at_limits:
    name: Ook op dagen zonder de gebeurtenis
    description: Activeert op ‘Niet vóór’ of ‘Niet na’ als de gebeurtenis uitblijft, zoals zonsondergang bij middernachtzon, of bij een raam dat de hele dag geen zon krijgt.
  random_offset:
    name: Willekeurige verschuiving
    description: Verschuift maximaal zoveel naar voren of naar achteren, elke dag anders.
  fallback:
    name: Terugvaltijd
    description: Activeert op dit tijdstip op dagen zonder de gebeurtenis, ongeacht de grenzen.
  type:
    name: Schemering
    description: Burgerlijk past bij buitenverlichting. De andere twee zijn donkerder en blijven in noordelijke zomers uit.
  period:
    name: Dagdeel
    description: Er is een gouden uur rond zonsopkomst en een rond zonsondergang.
  behavior:
    name: Voorwaarde geldt bij
    description: "Bij meerdere: één is genoeg, of ze zijn allemaal nodig."
  elevation:
    name: Zonshoogte
    description: Graden boven de horizon, of eronder bij een negatieve waarde.
  azimuth:
    name: Azimut
    description: "Graden vanaf het ware noorden: oost is 90, zuid 180 en west 270."
  time:
    name: Tijdstip
    description: Volgens de klok van de plaats. Standaard nu.
  start:
    name: Begin
  end:
    name: Einde
    description: Volgens de klok van de plaats. Standaard 24 uur na het begin.
  windows:
    name: Ramen
    description: Volg de zonneschijn op deze ramen, en niet die van een hele plaats.
  target:
    description: Is er eerder een doel opgeslagen (zie de YAML), dan telt dat tot je hier iets kiest.
  config_entry_id:
    name: Plaats
    description: "De te gebruiken plaats. Indien leeg: je huis, of anders de enige plaats."
  latitude:
    name: Breedtegraad
    description: Graden noorderbreedte; zuid is negatief.
  longitude:
    name: Lengtegraad
    description: Graden oosterlengte; west is negatief.
  time_zone:
    name: Tijdzone
    description: De tijdzone bij de coördinaten. Standaard die van Home Assistant.
  height:
    name: Hoogte boven de omgeving
    description: Meters boven het omringende land of water, niet boven zeeniveau.
  altitude:
    name: Hoogte boven zeeniveau
    description: Meters boven zeeniveau. Standaard 0.

sections:
  coordinates: Coördinaten gebruiken als plaats

selector:
  event:
    astronomical_dawn: Astronomische ochtendschemering
    nautical_dawn: Nautische ochtendschemering
    civil_dawn: Burgerlijke ochtendschemering
    morning_blue_hour_start: Begin blauw uur ochtend
    morning_blue_hour_end: Einde blauw uur ochtend
    morning_golden_hour_start: Begin gouden uur ochtend
    sunrise: Zonsopkomst
    morning_golden_hour_end: Einde gouden uur ochtend
    direct_sun_start: Begin directe zon
    solar_noon: Ware middag
    direct_sun_end: Einde directe zon
    evening_golden_hour_start: Begin gouden uur avond
    sunset: Zonsondergang
    evening_golden_hour_end: Einde gouden uur avond
    evening_blue_hour_start: Begin blauw uur avond
    evening_blue_hour_end: Einde blauw uur avond
    civil_dusk: Burgerlijke avondschemering
    nautical_dusk: Nautische avondschemering
    astronomical_dusk: Astronomische avondschemering
    solar_midnight: Ware middernacht
    march_equinox: Maartequinox
    june_solstice: Junizonnewende
    september_equinox: Septemberequinox
    december_solstice: Decemberzonnewende
    perihelion: Perihelium
    aphelion: Aphelium
    midnight_sun_start: Begin pooldag
    midnight_sun_end: Einde pooldag
    polar_night_start: Begin poolnacht
    polar_night_end: Einde poolnacht
    moonrise: Maansopkomst
    moonset: Maansondergang
    new_moon: Nieuwe maan
    first_quarter: Eerste kwartier
    full_moon: Volle maan
    last_quarter: Laatste kwartier
  body:
    moon: Maan
  phase:
    night: Nacht
    astronomical_twilight: Astronomische schemering
    nautical_twilight: Nautische schemering
    civil_twilight: Burgerlijke schemering
    day: Dag
  direction:
    rising: Stijgend
    setting: Dalend
    both: Beide
  change:
    enters: De zon komt
    leaves: De zon gaat
  type:
    civil: Burgerlijk
    nautical: Nautisch
    astronomical: Astronomisch
  period:
    any: Ochtend en avond
    morning: Ochtend
    evening: Avond
  tabs:
    event: Zon of maan
    time: Tijd
    entity: Entiteit
    compass: Kompas
    degrees: Graden
  period_times:
    same_day: "{start} tot {end}"
    overnight: "{start} tot {end} de volgende dag"
    from: vanaf {start}, langer dan een dag
    until: tot {end}
    all_day: de hele dag
    empty: niet actief
    never: geen binnen een jaar. Controleer de gebeurtenissen en of de helpers een waarde hebben.
  sun_times:
    with_breaks: "{start} tot {end}, met onderbrekingen"
    no_sun: geen zon
    no_loss: niets
    no_sun_anyway: toch al geen zon
    blind_open: Vandaag is er geen zonwering nodig om de zon binnen {depth} van het glas te houden.
    blind_lowered: Om de zon binnen {depth} van het glas te houden, zakt de zonwering vandaag tot {percent}% open.
    blind_shut: "Om de zon binnen {depth} van het glas te houden, moet de zonwering vandaag helemaal dicht zijn: {times}."
    brought_along: Dit is opgeslagen op meer dan 1 km van waar de plaats nu is. Opslaan verplaatst het hierheen.
    shades_all: De ramen ervan zijn verwijderd, dus na het opslaan beschaduwt het de plaats en alle ramen.
    item: "- {label}: {value}"
    midwinter: Midwinter
    spring: Lente-equinox
    midsummer: Midzomer
    worst_day: Het meest, rond {date}
  blind_night:
    none: Laten zoals ze staan
    usual: Dicht van de avondschemering tot de ochtend
  blind_moves:
    move: "{move} {why}"
    opens: gaat open
    shuts: gaat dicht
    goes_to: gaat naar {percent}% open
    night: voor de nacht
    morning: voor de ochtend
    heat: tegen de warmte
    glare: tegen verblinding
    left_closed: zoals eerder ingesteld
    no_sun: omdat er geen zon te weren is
    cloudy: omdat het bewolkt is
    cool: omdat het niet warm is
    goes_down: gaat omlaag
    turns: kantelt de lamellen
    goes_in: gaat in
    goes_out: gaat uit
    goes_out_to: gaat naar {percent}% uit
    alarm: vanwege het alarm
    wind: vanwege de wind
    rain: vanwege de regen
    door: vanwege een open deur of raam
  blind_words:
    side: Ramen op {direction}
    on_a_floor: "{name} (verdieping {floor})"
    night_name: Nacht
    no_move: Geen beweging
    hot_day: De warmte wordt geweerd op dagen dat het warmer wordt dan {limit}.
    warm_room: De warmte wordt geweerd zolang de kamer warmer is dan {limit}.
    always_warm: Zonder het weer of een kamertemperatuur telt elke dag als warm, ook in de winter.
    always_sunny: Zonder het weer of een zonneschijnbron worden wolken niet opgemerkt.
    no_positions: "Deze kunnen alleen open en dicht, dus ze gaan voor schaduw helemaal dicht: {names}."
    automations: "**Deze automatiseringen bewegen ze ook.** Elke beweging daarvan telt als handbediening. Zet de automatiseringen uit die je niet meer nodig hebt:"
    slats: "{names}: bij zonwering kantelen de lamellen net genoeg om de zon te weren."
    no_slats: "{names}: het apparaat kent geen kantelstand, dus de lamellen worden niet gekanteld."
    wind_limit: "{names}: gaat omhoog of in vanaf {limit} wind. Laat de eigen windbeveiliging van de motor aan."
    forecast_wind: "**De wind komt van het weer, en een verwachting is geen windmeter.** Windstoten bij je huis mist ze."
    has_door: "{names}: houdt de open deur of het open raam vrij. Een contact weet niet wie er buiten een dichte deur staat."
    knows_rain: "{names}: gaat ook in bij regen."
    no_rain: "{names}: zonder het weer of een regenbron in de opties wordt regen niet opgemerkt."
    awning_is_in: "**Controleer {names}: het zou nu in moeten zijn.** Zo niet, vink het hieronder aan en wijzig ‘Telt andersom’."
    awning_is_out: "**Controleer {names}: het zou nu uit moeten zijn.** Zo niet, vink het hieronder aan en wijzig ‘Telt andersom’."
    awning_closes_in: "**Controleer {names}: ‘Sluiten’ in Home Assistant zou het moeten intrekken.** Probeer dat in een ander tabblad, en laat het ingetrokken. Gaat het uit, vink het dan hieronder aan en wijzig op het volgende scherm ‘Telt andersom’."
    awning_opens_in: "**Controleer {names}: ‘Openen’ in Home Assistant zou het moeten intrekken.** Probeer dat in een ander tabblad, en laat het ingetrokken. Gaat het uit, vink het dan hieronder aan en wijzig op het volgende scherm ‘Telt andersom’."
    rests_where_it_is: "{names}: gaat terug naar de huidige stand, in plaats van helemaal omhoog of in. Dat duurt tot een eigen nacht voorbij is, of tot je bij het apparaat op ‘Hervatten’ drukt."
  sunshine_words:
    no_reading: op dit moment niets bruikbaars
    clouds: ongeveer {percent}% bewolking
    gloomy: regen, sneeuw, hagel of mist, wat telt als geheel bewolkt
    is_on: aan, dus zonneschijn
    is_off: uit, dus geen zonneschijn
    shines: De zon schijnt.
    does_not_shine: De zon schijnt niet.
    too_low: Geen zonneschijn, want de zon is onder of staat heel laag.
    in_the_shade: Geen zonneschijn, want de zon staat achter het horizonprofiel, een gebouw, een boom of een obstakel.
    cannot_tell: Geen zonneschijn geteld, want de zon staat zo laag dat een sensor haar niet van lichte wolken kan onderscheiden.
    not_known: Onbekend tot de bron een bruikbare waarde meldt.
    not_believed: Deze meting is niet geloofwaardig. De sensor blijft erop hangen, of het is meer licht dan de hemel nu kan geven.
    measured: Staat de zon nu hoog aan een wolkeloze hemel, dan hoort de helderheid rond 100% te liggen. Wijkt ze sterk af, zet de drempel dan op 0,7 keer dat getal. Een getal dicht bij 0 betekent dat de sensor binnen of in de schaduw staat.
    at_ceiling: De sensor zit aan de top van zijn bereik, en dat telt als een heldere hemel.
    estimated: Dit is een schatting voor je regio. Of er bij jou een wolk voor de zon staat, kan ze niet weten.
  site_words:
    buildings: Gebouwen
    trees: Bomen
    guessed: Met geschatte grootte, licht getekend
    home_height: Hoogte van je huis
    tallest: Hoogste gebouw of boom
    unreadable: Onleesbare waarden, die als ontbrekend tellen
    left_out_no_building: Weggelaten, want vlakken die geen gebouw zijn (een boom moet een punt zijn)
    left_out_no_tree: Weggelaten, want punten die geen boom zijn
    left_out_line: Weggelaten, want lijnen
    left_out_broken: Weggelaten, want de vorm ontbreekt of is kapot
    left_out_too_far: Weggelaten, want verder dan 500 m
    no_home: "**Het kruis ligt in geen enkel gebouw, dus geen ervan telt als je huis.** Zet de plaats op je dak of geef elk raam een positie."
    the_place: De plaats zelf, bij het kruis.
    high: Op {height} hoogte.
    in_a_wall: Het zit in een muur op {direction}.
    in_the_middle: Het heeft geen positie en zit daarom in de muur van je huis op {direction}.
    in_no_wall: "**Het ligt in een gebouw, maar in geen vrije muur met die richting,** dus dat gebouw geeft het geen schaduw. Controleer de positie, richting en verdieping."
    no_such_wall: "**Je huis heeft op die verdieping geen vrije muur met die richting,** dus het ligt bij het kruis. Controleer de richting en verdieping, of geef het een positie."
    beside_no_wall: "**Het staat in de open lucht, in geen muur met die richting.** Hoort het in een muur, controleer dan de positie en richting."
    above_the_roof: "**Het ligt hoger dan het gebouw.** Controleer de verdieping of hoogte, en de hoogte van het gebouw."
    below_the_roof: "**Het ligt in een gebouw, onder het dak,** en dat gebouw geeft het geen schaduw. Geef een dakraam de hoogte van het dak, en wat op een balkon of in de tuin staat een positie buiten de muur."
    on_a_roof: Het ligt **op het dak** van een gebouw, dat het geen schaduw geeft.
    on_the_roof_at_the_place: Het heeft geen positie en ligt daarom **op het dak bij het kruis**. Ligt het lager, op een balkon of in de tuin, geef het dan een positie en een hoogte.
    in_the_open: Het ligt in de open lucht.
    at_the_place: Het heeft geen positie en ligt daarom bij het kruis.
    under_a_tree: "**Het ligt in of onder een boomkruin** en heeft geen zon zolang die in blad staat."
  sun_paths:
    june: Juni
    today: Vandaag
    december: December
    march: Equinox
  compass_point:
    n: Noord
    nne: Noordnoordoost
    ne: Noordoost
    ene: Oostnoordoost
    e: Oost
    ese: Oostzuidoost
    se: Zuidoost
    sse: Zuidzuidoost
    s: Zuid
    ssw: Zuidzuidwest
    sw: Zuidwest
    wsw: Westzuidwest
    w: West
    wnw: Westnoordwest
    nw: Noordwest
    nnw: Noordnoordwest
  azimuth_zero:
    south: Zuid, en oost is -90 (PVGIS, Meteonorm, PVsyst ten noorden van de evenaar)
    north: Noord, en oost is 90
    north_anticlockwise: Noord, en oost is -90 (PVsyst ten zuiden van de evenaar)
    east_anticlockwise: Oost, en noord is 90 (GRASS zonder kompasoptie)
    south_anticlockwise: Zuid, en oost is 90
    east: Oost, en zuid is 90
    west: West, en noord is 90
    west_anticlockwise: West, en zuid is 90
  skyline_form:
    pvgis: een PVGIS-horizon
    heights: hoogtes in gelijke stappen, met de klok mee vanaf het noorden
    points: azimuts met hoogtes
  units:
    azimuths_degrees: Richtingen in graden
    azimuths_radians: Richtingen in radialen
    azimuths_gon: Richtingen in gon
    heights_degrees: hoogtes in graden
    heights_radians: hoogtes in radialen
    heights_gon: hoogtes in gon
    heights_percent: hoogtes in procent helling
  heights_from:
    horizon: Vanaf de horizon omhoog
    zenith: Vanaf recht boven je omlaag (zenitafstanden)
  letter_o:
    east: Oost, zoals in het Nederlands en het Duits
    west: West, zoals in het Frans en het Spaans
  rest:
    open: Het uitzicht is vrij
    open_widest: Alleen het breedste gat is vrij
    joined: De punten rondom verbinden
  way_round:
    clockwise: Met de klok mee
    anticlockwise: Tegen de klok in
  skyline_outcome:
    highest: hoogste punt
    hours: uur zon per jaar
  blind_kind:
    blind: Rolgordijn, rolluik of screen
    curtain: Gordijn
    venetian: Jaloezie, met lamellen
    awning: Zonnescherm
  blind_where:
    outside: "Buiten: openen bij harde wind"
    inside: "Binnen: wind negeren"

config:
  initiate_flow:
    user: Plaats toevoegen
  step:
    user:
      title: Voor welke plaats?
      menu_options:
        home: Mijn huis
        coordinates: Een andere plaats
        tracker: Een plaats die beweegt
      menu_option_descriptions:
        home: Volgt de locatie en de tijdzone van Home Assistant.
        coordinates: Een vaste plaats met een eigen tijdzone.
        tracker: Volgt een zone, een persoon of een apparaattracker, zoals die van een boot of een camper.
    reconfigure:
      title: Waar ligt deze plaats?
    coordinates:
      data:
        name: Naam
        location: Locatie
      data_description:
        name: "Bijvoorbeeld: Vakantiehuis."
        location: Versleep de markering of typ de coördinaten.
        time_zone: Bepaalt de datums en kloktijden van de plaats.
    tracker:
      data:
        entity_id: Te volgen entiteit
      data_description:
        entity_id: Zolang de entiteit onbereikbaar is, geldt de laatst bekende positie. Kloktijden volgen de tijdzone van Home Assistant.
    time_zone:
      title: Is dit de juiste tijdzone?
      description: Met de tijdzone {time_zone} zou de zon op deze plaats om {noon} het hoogst staan. Kies de tijdzone die daar geldt, of laat deze staan als dat de bedoeling is.
    name_in_use:
      title: Deze naam is al in gebruik
      description: Iets anders in Sun Almanac heet al zo, dus in lijsten zien ze er hetzelfde uit. Wijzig de naam, of laat hem staan als dat de bedoeling is.
    refused:
      title: Er klopt iets niet
      description: Wat je hebt getypt, staat nog in het formulier.
      submit: Terug naar het formulier
  create_entry:
    default: |-
      Zonsopkomst, zonsondergang en schemering zijn klaar en hebben verder niets nodig.

      Voor zonwering en schaduw **[tik je je huis aan op de kaart]({map})**.
  error:
    empty_name: Voer een naam in.
    invalid_latitude: De breedtegraad moet tussen -90 en 90 liggen.
    invalid_longitude: De lengtegraad moet tussen -180 en 180 liggen.
    invalid_time_zone: De tijdzone moet een naam uit de lijst zijn, zoals Europe/London.
    no_position: Deze entiteit heeft op dit moment geen coördinaten en is in geen enkele zone. Kies een andere, of wacht tot er een positie is gemeld.
  abort:
    already_configured: Deze plaats is al ingesteld.
    reconfigure_successful: De plaats is bijgewerkt.

options:
  step:
    init:
      title: Opties
      description: "**[Open de kaart]({map})** om je huis, de ramen en hun zonwering aan te tikken."
      menu_options:
        settings: Instellingen
        skyline: Horizonprofiel instellen
        remove_skyline: Horizonprofiel verwijderen
        site: Gebouwen importeren of exporteren
        sunshine: Zonneschijnbron
        remove_sunshine: Zonneschijnbron verwijderen
        blinds: Zonwering en vrije dagen
      menu_option_descriptions:
        settings: Hoogte, refractie, update-interval en agenda.
        skyline: Bergen die de zon verbergen toevoegen of bewerken.
        remove_skyline: Terug naar een vlakke horizon.
        site: De gebouwen en bomen van de kaart als GeoJSON-bestand, en wanneer de bomen in blad staan.
        sunshine: Kies een lichtsensor of het weer, om te weten wanneer de zon echt schijnt.
        remove_sunshine: Weer uitgaan van een heldere hemel.
        blinds: Wanneer het warm is, wind, regen en alarmen, hoelang handbediening geldt en welke dagen werkdagen zijn.
    settings:
      data:
        height: Hoogte boven de omgeving
        refraction: Refractie
        update_interval: Update-interval
        calendar_events: Gebeurtenissen in de agenda
      data_description:
        height: Alleen voor een toren, een klif of een bergtop met vrij uitzicht tot aan de horizon. Dit is niet de hoogte boven zeeniveau.
        altitude: Dit verandert alleen het licht, dat in ijle lucht feller is.
        refraction: Hoeveel de lucht de zon aan de horizon schijnbaar optilt, in boogminuten. Almanakken rekenen met 34.
        update_interval: Seconden tussen updates van de zonnestand, in de nacht vijf keer zo lang. Gebeurtenissen zijn altijd op tijd, ongeacht deze waarde.
        calendar_events: De gebeurtenissen die in de agenda komen.
    skyline:
      description: |-
        Het horizonprofiel geeft aan hoe hoog de bergen in elke richting reiken. Een paar getypte punten zijn genoeg, zoals `90 12` en `180 25`.

        Open voor de bergen [de horizon van deze plaats bij PVGIS]({pvgis_url}), kopieer alles wat er staat en plak het hieronder in plaats van eventuele punten. Huizen en bomen horen [op de kaart]({map}).

        Je ziet wat er is herkend voordat er iets wordt opgeslagen.
      data:
        file: Bestand
        text: Of plak of typ het
      data_description:
        file: Uit PVGIS, Stellarium, N.I.N.A., een spreadsheet of een andere bron. Maximaal 1 MB.
        text: "Eén punt per regel: eerst de richting, dan de hoogte, beide in graden. Noord is 0 en oost is 90. Windrichtingen zoals ‘ZW 25’, YAML en JSON kunnen ook."
    skyline_units:
      title: Zijn deze getallen graden?
      description: Sommige programma’s, zoals GRASS en Stellarium, schrijven hoeken in andere eenheden dan graden. Dit bestand is op meer dan één manier te lezen.
      data:
        units: Het bestand bevat
      data_description:
        units: |-
          Dit levert elk antwoord op:
          {outcomes}

          Kies het antwoord waarvan het hoogste punt bij je uitzicht past. Een vuist op armlengte is ongeveer 10° hoog.
    skyline_zenith:
      title: Vanaf waar tellen de hoogtes?
      description: Het bestand noemt hoeken die vanaf recht boven je omlaag tellen, maar de getallen lijken op gewone hoogtes.
      data:
        heights_from: De hoogtes tellen
      data_description:
        heights_from: |-
          Dit levert elk antwoord op:
          {outcomes}
    skyline_letter_o:
      title: Is ‘O’ oost of west?
      description: De lijst bevat windrichtingen zoals O, NO of SO, waarvan de betekenis van de taal afhangt.
      data:
        letter_o: ‘O’ is
    skyline_zero:
      title: Waar ligt azimut 0?
      description: Deze lijst vermeldt niet vanaf welke richting het azimut wordt geteld.
      data:
        azimuth_zero: Azimut 0 is
      data_description:
        azimuth_zero: |-
          Dit levert elk antwoord op:
          {outcomes}

          Kies bij twijfel het antwoord dat het hoogste punt legt waar jij het ziet.
    skyline_rest:
      title: Is de rest van het uitzicht vrij?
      description: Deze punten beslaan maar een deel van de cirkel. Bij een huis of een heuvel is de rest meestal vrij. Worden de punten verbonden, dan blijft de horizon rondom ongeveer even hoog.
      data:
        rest: Waar geen punten zijn
      data_description:
        rest: |-
          Dit levert elk antwoord op:
          {outcomes}

          De vrije stukken lopen met de klok mee. Noord is 0° en oost is 90°.
    skyline_way_round:
      title: Welke kant op loopt het obstakel?
      description: Een obstakel heeft alleen zijn twee hoeken en kan aan beide kanten daarvan liggen. Van 20° tot 340° vult het met de klok mee bijna de hele cirkel, maar tegen de klok in slechts 40°. Verschillen er meerdere, begin dan opnieuw en geef elk een punt in het midden.
      data:
        way_round: Van de eerste hoek naar de tweede
    skyline_elsewhere:
      title: Dit horizonprofiel hoort bij een andere plek
      description: Volgens het bestand is het gemaakt voor een plek op {distance} van deze plaats, waar de bergen er anders uitzien. Ga alleen verder als je het hier toch wilt gebruiken.
    skyline_little_sun:
      title: Dit horizonprofiel laat heel weinig zon over
      description: |-
        Daarachter zou deze plaats ongeveer {direct_hours} uur directe zon per jaar krijgen, van de {open_hours} uur daglicht.

        Klopt dat niet, controleer dan of de hoogtes hoeken boven de horizon in graden zijn, en geen meters. Er is nog niets opgeslagen.
      data_description:
        heights_from: |-
          Dit levert elk antwoord op:
          {outcomes}

          Sommige programma’s en meetinstrumenten tellen vanaf recht boven je omlaag, zodat 80 staat voor 10° boven de horizon.
    skyline_confirm:
      title: Is dit je horizonprofiel?
      description: |-
        ![]({picture})

        - Gelezen als: {form}
        - Punten: {count}
        - Hoogste punt: {height}° bij azimut {azimuth}° ({direction})
        - Eerste directe zon vandaag: {first}
        - Laatste directe zon vandaag: {last}
        - Directe zon vandaag: {hours} u {minutes} min

        Opslaan vervangt een eventueel eerder horizonprofiel. {note}
    remove_skyline:
      title: Horizonprofiel verwijderen?
      description: Ramen en triggers gebruiken daarna een vlakke horizon, met eventuele obstakels, gebouwen en bomen. Zijn die er niet, dan verdwijnen ook de vier entiteiten voor directe zon.
      submit: Verwijderen
    site:
      menu_options:
        import_site: Gebouwen en bomen importeren
        export_site: Exporteren
        leaves: Wanneer de bomen in blad staan
        remove_site: Verwijderen
    import_site:
      description: |-
        Het is makkelijker om [je huis op de kaart aan te tikken]({map}). Dit is voor een bestand.

        Teken je huis en dat van de buren als polygonen, en bomen als punten, op geojson.io of in QGIS. Of exporteer ze met Overpass Turbo uit OpenStreetMap. De eigenschap ‘height’ geeft telkens de hoogte in meters.

        Je ziet een kaart en de zon van elk raam voordat er iets wordt opgeslagen.
      data:
        text: Of plak het
      data_description:
        file: GeoJSON, in lengte- en breedtegraden. Hoogstens 5 MB.
    site_floors:
      title: Op welke verdieping zitten de ramen?
      description: Een raam boven kijkt over de buren heen. Staat een van deze ramen voor zonwering op twee verdiepingen, kies dan de laagste. Bewerk daarna de bovenste zonwering en geef de verdieping op.
      data:
        floor: Laagste verdieping van je woning
        one_floor_up: Eén verdieping hoger
        two_floors_up: Twee verdiepingen hoger
      data_description:
        floor: 0 is de begane grond. Ramen die je hieronder niet kiest, zitten op deze verdieping.
    site_preview:
      title: Is dit je omgeving?
      description: |-
        ![]({picture})

        Het kruis is deze plaats, en je huis is blauw. De stippen zijn ramen.

        {findings}

        {sun}

        Er is nog niets opgeslagen. Opslaan vervangt eerdere gebouwen en bomen, en de zonwering volgt meteen.
    export_site:
      description: |-
        {link_start}site.geojson downloaden{link_end}

        Je kunt het op geojson.io of in QGIS wijzigen en opnieuw importeren. Het toont waar je woont, dus let op aan wie je het geeft. De link werkt tien minuten.
      submit: Terug
    leaves:
      description: Een bladverliezende boom geeft alleen tussen deze datums schaduw. Alleen dag en maand tellen, en ze gelden elk jaar. Kies voor het hele jaar 1 januari en 31 december.
      data:
        leaves_from: In blad vanaf
        leaves_until: In blad tot en met
    remove_site:
      title: Gebouwen en bomen verwijderen?
      description: Ze geven dan geen schaduw meer. Exporteer ze eerst als je een kopie wilt houden. Zonder horizonprofiel of obstakel verdwijnen ook de vier entiteiten voor directe zon.
    sunshine:
      description: De bron wordt vergeleken met wat een heldere hemel nu zou geven. Je ziet de uitkomst voordat er iets wordt opgeslagen.
      data:
        sunshine_source: Bron
        sunshine_threshold: Drempel
        sunshine_on_delay: Zonneschijn begint na
        sunshine_off_delay: Zonneschijn stopt na
        sunshine_ceiling: Hoogste meetwaarde van de sensor
      data_description:
        sunshine_source: Het best is een licht- of instralingssensor buiten die omhoog wijst en in de zon staat. Het weer, een bewolkingssensor of een binaire sensor kan ook.
        sunshine_threshold: "Voor een lichtsensor: het deel van het licht van een heldere hemel dat als zonneschijn telt."
        sunshine_on_delay: Een kortere opklaring beweegt geen zonwering.
        sunshine_off_delay: Een wolk die sneller voorbij is, beweegt geen zonwering.
        sunshine_ceiling: Alleen als hij in felle zon op één waarde blijft steken, in zijn eigen eenheid. 54612 en 65535 lx worden vanzelf herkend.
      submit: Uitkomst tonen
    sunshine_preview:
      title: Is dit nu jouw hemel?
      description: |-
        **{verdict}**

        - De bron meldt: {reading}
        - Een heldere hemel zou geven: {clear_sky}
        - Helderheid: {clearness}

        {note}

        Er is nog niets opgeslagen.
      data:
        weather: Weer als vervanging
      data_description:
        weather: De bewolking telt zolang de bron weg is of vastzit. Anders geldt dan het licht van een heldere hemel.
    remove_sunshine:
      title: Zonneschijnbron verwijderen?
      description: De entiteiten voor zonneschijn en helderheid worden verwijderd, en automatiseringen die op zonneschijn wachten werken niet meer. Verlichtingssterkte en instraling worden die van een heldere hemel. Zonwering gaat dan ook bij bewolking omlaag.
    blinds:
      description: Voor alle zonwering van deze plaats. Die weert de warmte op een hete dag, en ook zolang de kamer warm is. Zonder het weer en zonder kamertemperatuur telt elke dag als warm.
      data:
        hot_day_above: Hete dag boven
        warm_room_above: Warme kamer boven
        hand_minutes: Pauze na handbediening
        workday: Werkdagsensor
        wind_source: Windbron
        rain_source: Regenbron
        alarms: Alarmen
      data_description:
        hot_day_above: De hoogste temperatuur van de dag, volgens de verwachting.
        warm_room_above: Voor zonwering met een kamertemperatuur.
        hand_minutes: Laat leeg om tot de nacht te pauzeren. Een pauze in de nacht wordt hierdoor nooit korter.
        workday: Aan op een werkdag en uit op een vrije dag. Zonder sensor zijn zaterdag en zondag vrij.
        wind_source: Liefst je eigen windstootsensor. Indien leeg het weer; maar een verwachting is geen windmeter en mist windstoten bij je huis. Laat de eigen windbeveiliging van elke motor aan.
        rain_source: "Voor zonneschermen: een regenintensiteit, of een binaire sensor die aan is bij regen. Indien leeg het weer."
        alarms: Zoals rookmelders. Gaat er een af, dan gaat alle zonwering open die niet is uitgeschakeld.
  error:
    invalid_hot_day_above: De temperatuur moet tussen {min} en {max} liggen.
    invalid_hand_minutes: De pauze moet tussen 1 en 1440 minuten liggen, of leeg zijn.
    invalid_weather: Kies een weerentiteit die bestaat, of geen.
    invalid_workday: Kies een binaire sensor die bestaat, of geen.
    invalid_height: De hoogte moet tussen {min} en {max} liggen.
    invalid_altitude: De hoogte boven zeeniveau moet tussen {min} en {max} liggen.
    invalid_refraction: De refractie moet tussen 0 en 120 boogminuten liggen.
    invalid_update_interval: Het update-interval moet tussen 10 en 3600 seconden liggen.
    file_and_text: Geef een bestand of tekst op, niet allebei.
    upload_lost: Het geüploade bestand is er niet meer. Upload het opnieuw.
    too_large: Het horizonprofiel is groter dan 1 MB.
    too_many_points: Het horizonprofiel heeft meer dan 10.000 punten.
    not_text: Dit is geen tekstbestand. Sla het op als CSV en probeer het opnieuw.
    no_points: Er zijn geen punten gevonden. Upload een bestand of typ regels zoals ‘180 25’.
    several_lists: Het bestand bevat meerdere lijsten en het is onduidelijk welke het horizonprofiel is. Laat alleen die staan. Heb je een nieuwe geplakt, wis dan de oude punten.
    invalid_sunshine_threshold: De drempel moet tussen 5% en 300% liggen.
    invalid_sunshine_on_delay: Een vertraging moet tussen 0 en 7200 seconden liggen.
    invalid_sunshine_ceiling: De hoogste meetwaarde moet tussen 0,1 en 1 000 000 liggen. Laat haar leeg als er geen is.
    ceiling_too_low: De hoogste meetwaarde is lager dan wat de sensor meet, of te zwak om zon van wolken te onderscheiden. Geef de waarde in de eenheid van de sensor, zonder scheidingsteken voor duizendtallen.
    no_source: Kies een bron.
    source_missing: Deze entiteit bestaat niet of is uitgeschakeld.
    source_is_ours: Dit is een eigen entiteit van Sun Almanac, die de hemel niet kan zien. Kies een echte sensor of het weer.
    source_unsuitable: Deze entiteit zegt niets over de hemel. Kies een sensor in lx, klx, W/m² of BTU/(h⋅ft²), een bewolking in %, het weer of een binaire sensor.
    invalid_alarms: Elk alarm moet een bestaande binaire sensor zijn.
    no_wind_source: Een windgrens heeft een windbron nodig, of het weer.
    wind_source_missing: De windbron bestaat niet. Kies een andere.
    wind_source_unsuitable: De windbron heeft geen snelheidseenheid. Kies een sensor in km/h, m/s, mph, knopen of Beaufort, een binaire sensor of een weerentiteit.
    weather_has_no_wind: Die weerentiteit meldt geen windsnelheid. Kies een andere windbron.
    rain_source_missing: De regenbron bestaat niet. Kies een andere.
    rain_source_unsuitable: De regenbron heeft geen regeneenheid. Kies een sensor in mm/h, mm/d, in/h of in/d, een binaire sensor of een weerentiteit.
    rain_source_is_total: Die sensor telt de regen op en zegt niet of het nu regent. Kies een regenintensiteit, zoals mm/h, of maak er een met een afgeleide-helper.
    not_the_weather: Dat is een entiteit van Sun Almanac zelf, die niets van wind of regen weet.
    site_empty: Upload een bestand of plak de tekst ervan.
    site_too_large: "Het bestand is groter dan 5 MB. Exporteer een kleiner gebied: 100 m rond je huis is genoeg."
    site_not_unicode: Dit is geen tekstbestand in UTF-8. Sla het op als GeoJSON, met die codering.
    site_not_json: Dit is bij regel {number} niet als JSON te lezen. Exporteer het als GeoJSON en controleer of er niets is afgekapt.
    site_not_geojson: Dit is JSON, maar geen GeoJSON. Kies in Overpass Turbo Exporteren en dan GeoJSON, niet de ruwe gegevens.
    site_other_system: "Het bestand gebruikt een ander coördinatenstelsel. Exporteer het in lengte- en breedtegraden: kies in QGIS EPSG:4326 (WGS 84)."
    site_swapped: In het bestand zijn breedte- en lengtegraad verwisseld. In GeoJSON komt de lengtegraad eerst.
    site_far_away: Het dichtstbijzijnde gebouw of de dichtstbijzijnde boom ligt {distance} van deze plaats, en alleen wat binnen 500 m ligt telt. Controleer het bestand en de ligging van de plaats.
    site_no_features: "Er is geen gebouw of boom gevonden. Weggelaten objecten: {number}. Een gebouw is een volledige polygoon, geen lijn, en een boom is een punt; coördinaten zijn getallen zonder aanhalingstekens. Uit OpenStreetMap hebben ze de tag ‘building’ of ‘natural=tree’ nodig."
    site_too_many_features: "Het bestand heeft {number} gebouwen en bomen bij deze plaats, en de limiet is 500. Exporteer een kleiner gebied: 100 m rond je huis is genoeg."
    site_too_many_corners: De gebouwen hebben {number} hoeken, en de limiet is 10.000. Exporteer een kleiner gebied of vereenvoudig de omtrekken.
    invalid_floor: De verdieping moet tussen 0 en 200 liggen.
    on_two_floors: Een raam is voor twee verdiepingen gekozen. Houd het op één.
  abort:
    not_loaded: De plaats moet geladen zijn voordat je dit kunt wijzigen.

config_subentries:
  blind:
    entry_type: Zonwering
    initiate_flow:
      user: Zonwering toevoegen
      reconfigure: Zonwering bewerken
    step:
      user:
        title: Zonwering toevoegen
        description: |-
          Kies rolgordijnen, rolluiken of zonneschermen aan dezelfde kant van het huis. Je ziet hun bewegingen voordat er iets wordt opgeslagen.

          Krijgen ze schaduw van buren of bomen? Kies ze dan liever [op de kaart]({map}).
        data:
          cover: Bedekkingen
          window: Of een raam dat je al hebt
          night: ’s Nachts
          weather: Weer
        data_description:
          azimuth: De richting waarin je naar buiten kijkt.
          floor: Op welke verdieping ze zitten. 0 is de begane grond. Indien leeg, die van hun raam.
          night: "Ze zijn dicht tijdens de gekozen periode. Bij een deur kan dat iemand buitensluiten: geef op het laatste scherm het deurcontact op."
          weather: Geeft aan of de dag heet wordt en, tenzij de plaats een andere zonneschijnbron heeft, of het bewolkt is.
        sections:
          against_heat:
            name: Warmte
            data:
              heat: Warmte weren
              heat_position: Stand tegen de warmte
              room_temperature: Kamertemperatuur
            data_description:
              heat: Zolang het warm is en de zon op het raam schijnt.
              heat_position: "Percentage open: 0 is dicht, leeg is 25. Bij een zonnescherm het percentage uit, leeg is 100. Een jaloezie gaat helemaal omlaag."
              room_temperature: Hiermee krijgt een warme kamer ook op een koele dag schaduw.
          against_glare:
            name: Verblinding
            data:
              glare: Verblinding voorkomen
              step: In stappen van
            data_description:
              glare: In elk seizoen, zolang de zon op het raam schijnt. Zonder afmetingen van het raam wordt het helemaal bedekt.
              step: Grotere stappen geven minder bewegingen.
          travel:
            name: Waar het glas bedekt is
            data:
              covered_at: Net bedekt bij
              clear_at: Net vrij bij
            data_description:
              covered_at: Tegen verblinding. Een rolluik kan bij 20% de vensterbank raken en sluit daaronder alleen nog de kieren.
        submit: Bewegingen tonen
      reconfigure:
        title: De zonwering bewerken
        description: Je ziet de bewegingen voordat er iets wordt opgeslagen.
        data:
          cover: Bedekking
        data_description:
          azimuth: Alleen voor een andere oriëntatie dan die van het raam.
      preview:
        title: Zijn dit de bewegingen die je wilt?
        description: |-
          {covers}: {direction}

          {checks}

          **Vandaag**, als het helder en warm is:

          {today}

          **Met midzomer:**

          {midsummer}

          {notes}

          {automations}

          Er is nog niets opgeslagen. Na het opslaan zakt meteen alles wat nu lager hoort te staan.
        data:
          another: Opslaan en zonwering aan een andere kant toevoegen
          details: Vóór het opslaan deur, wind en motor instellen van
        submit: Opslaan
      details:
        title: Wind, deur en motor
        description: Voor {covers}.
        data:
          kind: Soort
        sections:
          wind:
            name: Wind
            data:
              where: Hangt hij buiten?
              wind_limit: Windgrens
            data_description:
              wind_limit: "Vanaf deze snelheid gaat hij omhoog of in. Neem de waarde van de fabrikant. Laat de eigen windbeveiliging van de motor aan: dit werkt alleen zolang Home Assistant draait."
              wind_source: "Voor alle zonwering van deze plaats. Liefst je eigen windstootsensor: een verwachting is geen windmeter en mist windstoten bij je huis."
          door:
            name: Deur of raam
            data:
              contact: Contact
              position_when_open: Stand als hij open is
            data_description:
              contact: "Zolang het open is, gaat de zonwering niet omlaag. Een contact weet niet wie er buiten een dichte deur staat: neem een sleutel mee."
              position_when_open: "Bij openen gaat de zonwering minstens tot hier omhoog, en zo ver mag ze omlaag: 100 voor een deur, 20 om te luchten. Indien leeg blijft ze staan."
          motor:
            name: Motor
            data:
              inverted: Telt andersom
              tilt_at_level: Kanteling voor horizontale lamellen
              tilt_at_closed: Kanteling voor gesloten lamellen
            data_description:
              inverted: Voor zonwering die boven 0% toont, of een zonnescherm dat uitgeschoven 0% toont.
              tilt_at_level: Indien leeg wat het apparaat opgeeft, anders 100.
              tilt_at_closed: Met de buitenrand omlaag. Indien leeg wat het apparaat opgeeft, anders 0.
    error:
      no_cover: Kies een bedekking.
      cover_missing: ‘{name}’ is geen bestaande bedekking.
      cover_in_use: ‘{name}’ is al als zonwering toegevoegd. Bewerk die op de pagina van Sun Almanac.
      cover_not_for_shade: ‘{name}’ is een deur, poort, raam of klep en mag niet voor de zon bewegen.
      cover_is_awning: Home Assistant toont ‘{name}’ als zonnescherm, dus dat moet de soort zijn. Is het dat niet, wijzig dan ‘Weergeven als’ in de instellingen ervan.
      cover_cannot_move: ‘{name}’ kan niet openen en sluiten, en ook niet naar een stand gaan.
      cover_is_group: Een zonwering heeft één bedekking. Gebruik voor een groep ‘Zonwering toevoegen’.
      no_direction: Kies de oriëntatie of een raam.
      direction_and_window: Geef een oriëntatie op of kies een raam, niet allebei.
      part_damaged: ‘{name}’ is onleesbaar. Herstel het item eerst, of kies een ander.
      invalid_heat_position: De stand tegen de warmte moet tussen 0% en 95% liggen, of bij een zonnescherm tussen 5% en 100%.
      invalid_step: De stappen moeten tussen 5% en 100% liggen.
      invalid_covered_at: De stand waarbij het glas bedekt of vrij is, moet tussen 0% en 100% liggen.
      travel_swapped: ‘Net bedekt bij’ moet kleiner zijn dan ‘Net vrij bij’.
      not_a_thermometer: De kamertemperatuur moet van een temperatuursensor of een thermostaat komen.
      inside_or_outside: Geef aan of de jaloezie buiten of binnen hangt.
      no_wind_limit: Een zonnescherm, of een jaloezie die buiten hangt, heeft een windgrens nodig.
      invalid_wind_limit: De windgrens moet tussen {min} en {max} liggen.
      invalid_contact: Het contact moet een bestaande binaire sensor zijn.
      no_contact: Een stand bij een open deur heeft een contact nodig.
      invalid_position_when_open: De stand bij een open deur moet tussen 1% en 100% liggen.
      invalid_tilt_at_level: Een kanteling moet tussen 0% en 100% liggen.
      tilts_alike: Horizontale en gesloten lamellen kunnen niet dezelfde kanteling hebben. Geef beide op.
      too_many_windows: Een richting maakt een nieuw raam, en deze plaats heeft al het maximum. Kies een bestaand raam.
    abort:
      added: Opgeslagen. Elke zonwering heeft een apparaat dat de reden voor de stand en de volgende beweging toont.
      reconfigure_successful: De zonwering is bijgewerkt.
  window:
    entry_type: Raam
    initiate_flow:
      user: Raam toevoegen
      reconfigure: Raam bewerken
    step:
      user:
        title: Een raam toevoegen
        description: Ramen gaan het makkelijkst [op de kaart]({map}). Dit formulier is voor precieze getallen, en voor een hele gevel of een zonnepaneel.
        data:
          azimuth: Oriëntatie
          floor: Verdieping
        data_description:
          name: "Bijvoorbeeld: Keukenraam."
          azimuth: De richting waarin je naar buiten kijkt. Kies een windrichting, typ graden met de klok mee vanaf het ware noorden, of gebruik de markering hieronder.
          floor: 0 is de begane grond. Elke verdieping telt als 3 m, tenzij je hieronder een hoogte boven de grond opgeeft.
        sections:
          details:
            name: Verdieping, overstek, helling en zicht
            data:
              tilt: Helling
              view_left: Zicht naar links
              view_right: Zicht naar rechts
              min_elevation: Laagste zonshoogte
              max_elevation: Hoogste zonshoogte
              overhang_depth: Diepte van het overstek
              overhang_height: Hoogte van het overstek
              height_above_ground: Hoogte boven de grond
            data_description:
              tilt: 90° is een verticaal raam (standaard), 0° een plat dakraam.
              view_left: Hoe ver opzij de zon mag staan als je naar buiten kijkt. Standaard 90°, of onbeperkt bij een hellend raam.
              min_elevation: Hieronder telt de zon niet mee, zoals achter een heg.
              max_elevation: Hierboven telt de zon niet mee.
              overhang_depth: Hoe ver een dak of balkon boven het raam uit de muur steekt.
              overhang_height: Hoe hoog de onderkant ervan boven de vensterbank zit.
              height_above_ground: Van het midden van het glas, om over obstakels te kijken. Standaard 1,5 m (5 ft); tel er per verdieping ongeveer 3 m (10 ft) bij.
          map:
            name: De richting met een markering zoeken
            data:
              location: Verplaats de markering van je plaats naar iets waar het raam recht op uitkijkt. Hoe verder weg, hoe nauwkeuriger.
          size:
            name: Afmetingen, voor de stand van de zonwering
            data:
              width: Breedte van het glas
              height: Hoogte van het glas
              sill_height: Hoogte van de vensterbank
              reveal_depth: Diepte van de negge
              max_sun_depth: Hoe ver de zon binnen mag komen
            data_description:
              sill_height: Van de vloer tot de onderrand van het glas. Standaard 0, zoals bij een glazen deur.
              reveal_depth: Hoe ver het glas achter de buitenkant van de muur ligt. Standaard 0.
              max_sun_depth: Over de vloer, vanaf het glas. Standaard 0,5 m (1,6 ft). Bij meer blijft de zonwering hoger.
          slats:
            name: Lamellen van een jaloezie
            data:
              slat_width: Lamelbreedte
              slat_spacing: Lamelafstand
            data_description:
              slat_width: Van voor naar achter, in horizontale stand. 80 mm is 0,08 m of 3,15 in.
              slat_spacing: Van de ene lamel tot de volgende.
          position:
            name: Waar het zit
            data:
              location: Zet de markering op het raam, binnen 1 m van de muur. Anders zit het raam midden in de muur die dezelfde kant op kijkt.
              no_position: Deze positie vergeten
        submit: Zontijden tonen
      reconfigure:
        title: Het raam bewerken
      preview:
        title: Heeft het raam dan zon?
        description: |-
          - Oriëntatie: {direction}
          {numbers}

          {site}

          Het heeft zon:

          - Vandaag: {today}
          - Maartequinox: {march}
          - Zonnewende in juni: {june}
          - Septemberequinox: {september}
          - Zonnewende in december: {december}

          {blind}

          Er is nog niets opgeslagen.
    error:
      invalid_direction: De richting moet een windrichting zijn, of een aantal graden van 0 tot en met 360.
      no_direction: Kies een richting of verplaats de markering op de kaart.
      map_disagrees: De markering op de kaart ligt niet in de opgegeven richting. Wis de richting om de kaart te gebruiken, of verstuur het formulier opnieuw om die te houden.
      invalid_tilt: De helling moet tussen 0° en 180° liggen.
      invalid_view_left: Het zicht naar links moet tussen 0° en 180° liggen.
      invalid_view_right: Het zicht naar rechts moet tussen 0° en 180° liggen.
      invalid_min_elevation: De laagste zonshoogte moet tussen -90° en 90° liggen.
      invalid_max_elevation: De hoogste zonshoogte moet tussen -90° en 90° liggen.
      invalid_overhang_depth: De diepte van het overstek moet tussen {min} en {max} liggen.
      invalid_overhang_height: De hoogte van het overstek moet tussen {min} en {max} liggen.
      elevations_out_of_order: De laagste zonshoogte moet kleiner zijn dan de hoogste.
      no_view: Het zicht naar links en het zicht naar rechts kunnen niet allebei 0° zijn.
      incomplete_overhang: Voor een overstek zijn zowel de diepte als de hoogte nodig.
      invalid_height_above_ground: De hoogte boven de grond moet tussen {min} en {max} liggen.
      invalid_width: De breedte van het glas moet tussen {min} en {max} liggen.
      invalid_height: De hoogte van het glas moet tussen {min} en {max} liggen.
      invalid_sill_height: De hoogte van de vensterbank moet tussen {min} en {max} liggen.
      invalid_reveal_depth: De diepte van de negge moet tussen {min} en {max} liggen.
      invalid_max_sun_depth: De afstand die de zon binnen mag komen moet tussen {min} en {max} liggen.
      invalid_slat_width: De lamelbreedte moet tussen {min} en {max} liggen.
      invalid_slat_spacing: De lamelafstand moet tussen {min} en {max} liggen.
      incomplete_size: Voor afmetingen of lamellen zijn de breedte en de hoogte van het glas allebei nodig.
      incomplete_slats: Voor lamellen zijn de breedte en de afstand allebei nodig.
      slats_do_not_close: De lamellen liggen verder uit elkaar dan ze breed zijn en kunnen dus nooit sluiten. Zijn de twee verwisseld?
      overhang_too_low: Het overstek zit lager dan de bovenrand van het glas. De hoogte telt vanaf de vensterbank en is dus minstens die van het glas.
      tilted_blind: De stand van de zonwering en de lamelhoek worden alleen voor verticale ramen berekend. Laat bij een schuin raam de hoogte van de vensterbank, hoe ver de zon binnen mag komen en de lamellen weg.
      tilted_overhang: De schaduw van een overstek op het glas wordt alleen voor verticale ramen berekend. Laat bij een schuin raam het overstek of de afmetingen weg.
      invalid_position: De positie van het raam heeft een breedte- en lengtegraad binnen 500 m van de plaats nodig.
    abort:
      reconfigure_successful: Het raam is bijgewerkt.
      too_many: Een plaats kan hoogstens {max} ramen hebben. Verwijder er eerst een.
  obstacle:
    entry_type: Obstakel
    initiate_flow:
      user: Obstakel toevoegen
      reconfigure: Obstakel bewerken
    step:
      user:
        title: Een obstakel toevoegen
        description: Huizen en bomen gaan makkelijker en preciezer [op de kaart]({map}). Een obstakel is een eenvoudig rechtopstaand vlak, voor iets dat verder dan 500 m (0,3 mi) weg staat of maar enkele ramen schaduw moet geven.
        data:
          height: Hoogte
          width: Breedte
          location: Verplaats de markering van je plaats naar het midden van de bovenkant van het obstakel, of geef hieronder de richting en de afstand.
          azimuth: Richting
          distance: Afstand
          windows: Alleen voor deze ramen
        data_description:
          name: "Bijvoorbeeld: Huis aan de overkant."
          height: Boven jouw grond. Een verdieping is ongeveer 3 m (10 ft).
          width: Van links naar rechts, zoals je het ziet.
          azimuth: "Van het midden: een windrichting of graden. Niet nodig als je de kaart gebruikt."
          distance: Liefst vanaf de ramen waarop de schaduw valt. De kaart meet vanaf het punt van je plaats; een getypte afstand gaat voor.
          windows: Zonder keuze telt het voor de plaats en voor alle ramen.
        submit: Schaduw tonen
      reconfigure:
        title: Het obstakel bewerken
      preview:
        title: Is dit de schaduw die het geeft?
        description: |-
          {note}

          ![]({picture})

          Het is groen getekend: {direction}, op {distance}. Het is {height} hoog en {width} breed, en neemt deze zon weg:

          {losses}

          Er is nog niets opgeslagen.
    error:
      invalid_height: De hoogte moet tussen {min} en {max} liggen.
      invalid_width: De breedte moet tussen {min} en {max} liggen.
      invalid_distance: De afstand moet tussen {min} en {max} liggen.
      no_distance: Typ de afstand of verplaats de markering op de kaart.
      windows_deleted: De ramen die dit obstakel beschaduwde zijn verwijderd, dus nu beschaduwt het niets. Kies andere, anders beschaduwt het na het opslaan de plaats en alle ramen.
    abort:
      reconfigure_successful: Het obstakel is bijgewerkt.
      too_many: Een plaats kan hoogstens {max} obstakels hebben. Verwijder er eerst een, of zet gebouwen en bomen op de kaart.
  elevation:
    initiate_flow:
      user: Zonshoogte toevoegen
      reconfigure: Zonshoogte bewerken
    step:
      user:
        title: Een zonshoogte toevoegen
        description: "Toont of de zon boven een bepaalde hoogte staat en wanneer ze die weer passeert. Een automatisering heeft dit niet nodig: die heeft de trigger ‘Zon passeert een hoogte’."
        data_description:
          name: "Bijvoorbeeld: Hoge zon."
      reconfigure:
        title: De zonshoogte bewerken
    error:
      invalid_elevation: De zonshoogte moet tussen -90° en 90° liggen.
    abort:
      reconfigure_successful: De zonshoogte is bijgewerkt.
  period:
    entry_type: Periode
    initiate_flow:
      user: Periode toevoegen
      reconfigure: Periode bewerken
    step:
      user:
        title: Een periode toevoegen
        description: |-
          Zoals ‘van 06:20 tot zonsopkomst’. Ze toont of ze actief is en wanneer ze weer begint en eindigt. Je ziet de tijden voordat ze wordt opgeslagen.

          Gebruik haar voor de nacht van een zonwering, of voor tijden die meerdere automatiseringen delen. Een enkele trigger of voorwaarde heeft er geen nodig.
        data_description:
          name: "Bijvoorbeeld: Ochtendlamp."
        sections:
          limits:
            name: Vroegste en laatste tijden
            data:
              end_not_before_days_off: Op vrije dagen einde niet vóór
            data_description:
              end_not_before_days_off: Gaat vóór de andere tijden. Zaterdag en zondag zijn vrij, tenzij in de opties van de plaats een werkdagsensor staat.
        submit: Tijden tonen
      reconfigure:
        title: De periode bewerken
      preview:
        title: Zijn dit de tijden die je bedoelt?
        description: |-
          - Vandaag: {today}
          - Maartequinox: {march}
          - Zonnewende in juni: {june}
          - Septemberequinox: {september}
          - Zonnewende in december: {december}
          - Volgend begin: {next}

          Er is nog niets opgeslagen.
        data:
          change: Nee, teruggaan en wijzigen
      moon_preview:
        description: |-
          - Vandaag: {today}
          - Over een week: {week_1}
          - Over twee weken: {week_2}
          - Over drie weken: {week_3}
          - Volgend begin: {next}

          Er is nog niets opgeslagen.
    error:
      invalid_start: Kies voor ‘Van’ een gebeurtenis, een tijdstip of een entiteit die een tijdstip bevat.
      invalid_end: Kies voor ‘Tot’ een gebeurtenis, een tijdstip of een entiteit die een tijdstip bevat.
      invalid_offset: Een verschuiving mag in beide richtingen hoogstens 30 dagen zijn.
      invalid_limit: Een vroegste of laatste tijd moet een tijdstip zijn, of een entiteit die er een bevat.
      start_limits_swapped: ‘Begin niet vóór’ is later dan ‘Begin niet na’. Verwissel ze, of laat er een weg.
      end_limits_swapped: ‘Einde niet vóór’ is later dan ‘Einde niet na’. Verwissel ze, of laat er een weg.
      same_clock_time: Begin en einde zijn hetzelfde tijdstip, dus ze zou nooit actief zijn.
      not_a_time: De entiteit ‘{name}’ bevat geen tijdstip. Kies een tijdhelper of een tijdstempelsensor.
      never_active: Deze periode zou het hele jaar eindigen voordat ze begint. Controleer begin, einde, verschuivingen en grenzen. Zet de verschuiving van het einde op 24 uur om pas de volgende dag te eindigen.
      not_loaded: De plaats moet geladen zijn voordat de tijden getoond kunnen worden.
    abort:
      reconfigure_successful: De periode is bijgewerkt.
  moon:
    initiate_flow:
      user: Maan toevoegen
    step:
      user:
        title: De maan toevoegen
        description: Voegt een apparaat toe dat de maanfase toont, hoeveel van de maan verlicht is, of ze op is, en de volgende opkomst, ondergang, volle maan en nieuwe maan. De triggers van de maan werken ook zonder.
        submit: Toevoegen
    abort:
      already_configured: Deze plaats heeft de maan al.
  map:
    initiate_flow:
      user: Je huis op de kaart
    step:
      user:
        description: |-
          Tik je huis, de ramen en hun zonwering aan, en zie welke schaduw ze krijgen. Er beweegt niets voordat je opslaat.

          ## [De kaart openen]({map})

skyline_line:
  with_number_and_text: "Regel {line} (‘{text}’): {problem}"
  with_text: "‘{text}’: {problem}"
  with_number: "Regel {line}: {problem}"
  problems:
    invalid_json: de JSON of YAML is beschadigd of onvolledig bij ‘{text}’.
    unreadable_line: een getal ontbreekt, is overtollig of is onleesbaar.
    unclear_columns: het is onduidelijk in welke kolommen het azimut en de hoogte in graden staan. Benoem ze in een kopregel, zoals ‘azimut hoogte’. Voor losse hoogtes is de kopregel ‘hoogte’.
    ambiguous_numbers: "deze getallen kunnen losse hoogtes zijn, of azimuts met hoogtes. Voeg een kopregel toe die dat duidelijk maakt: ‘hoogte’ of ‘azimut,hoogte’."
    heights_not_angles: "de hoogtes staan in meters of een andere onbruikbare eenheid. Geef elke hoogte als hoek in graden: iets op 10 m boven je en 20 m afstand staat 27° hoog."
    not_one_direction: dit kan een bereik of een kwadrantpeiling zijn. Geef per regel één richting en de hoogte, zoals ‘ZW 30’ of ‘200 30’. Geef voor een bereik beide uiteinden.
    maybe_coordinates: dit kan een breedte- en lengtegraad zijn. Verwijder de regel in dat geval. Is het een punt van de horizon, voeg dan de kopregel ‘azimut hoogte’ toe.
    steps_do_not_fit: begin, stap en einde passen niet bij het aantal hoogtes. Verbeter ze, of geef bij elke hoogte het azimut.
    azimuth_out_of_range: het azimut moet tussen -360 en 360 liggen. Is een volle cirkel 400, voeg dan de regel ‘# gon’ toe.
    height_out_of_range: de hoogte moet tussen -90 en 90 liggen. Tellen de hoogtes vanaf recht boven je omlaag, voeg dan de kopregel ‘azimut zenit’ toe.

exceptions:
  calculation_failed: "De almanak kon niet worden berekend: {error}"
  altitude_needs_coordinates: altitude hoort alleen bij latitude en longitude. Een plaats heeft haar eigen hoogte.
  body_and_coordinates: Geef body op, of right_ascension en declination, niet allebei.
  damaged_location: De opgeslagen locatie van deze plaats is beschadigd. Kies Opnieuw configureren in het menu om die opnieuw in te stellen; ramen en opties blijven bewaard.
  elevations_out_of_order: ‘{first}’ moet kleiner zijn dan ‘{last}’.
  empty_azimuth_range: Tussen ‘{first}’ en ‘{last}’ blijft geen stuk hemel over.
  empty_choice: "‘{field}’ is leeg. Geef een waarde op, of zet het veld uit als het optioneel is."
  empty_target: Het doel ‘{value}’ bevat niets van Sun Almanac dat deze voorwaarde kan controleren.
  end_before_start: end mag niet vóór start liggen.
  incomplete_coordinates: Geef zowel latitude als longitude op. time_zone en height kunnen alleen samen daarmee worden gebruikt.
  incomplete_point: Geef zowel latitude als longitude op, of geen van beide.
  invalid_choice: "{field} kan niet ‘{value}’ zijn. Toegestaan zijn: {choices}."
  invalid_clock_time: '{field} moet een kloktijd zijn zoals "17:30", in YAML tussen aanhalingstekens, niet ‘{value}’.'
  invalid_date: "{field} moet een datum van 1900 tot en met 2100 zijn, zoals 2027-06-21, niet ‘{value}’."
  invalid_declination: "{field} moet tussen -90° en 90° liggen, geschreven als 11.96, 11° 57′ 27″ of 11:57:27, niet ‘{value}’."
  invalid_entities: "{field} moet uit een of meer entiteit-ID’s bestaan, niet uit ‘{value}’."
  invalid_limit: '{field} moet een kloktijd zijn zoals "17:30", in YAML tussen aanhalingstekens, of een input_datetime-, time- of tijdstempelsensor-entiteit, niet ‘{value}’.'
  invalid_note: "{field} moet bestaan uit tekst, getallen, lijsten of mappings, van hoogstens {max} bytes."
  invalid_number: "{field} moet een getal van {min} tot en met {max} zijn, niet ‘{value}’."
  invalid_offset: '{field} moet een positieve of negatieve duur van maximaal 30 dagen zijn, zoals "-00:30:00", niet ‘{value}’.'
  invalid_random_offset: '{field} moet een duur van 0 tot en met 30 dagen zijn, zoals "00:15:00", niet ‘{value}’.'
  invalid_right_ascension: "{field} moet tussen 0° en 360° of tussen 0 en 24 uur liggen, geschreven als 151.69, 10h06m45s of 10:06:45, niet ‘{value}’."
  invalid_span_end: '{field} kan niet ‘{value}’ zijn. Mogelijk zijn een kloktijd zoals "06:20", in YAML tussen aanhalingstekens, een input_datetime-, time- of tijdstempelsensor-entiteit, of een gebeurtenis: {choices}.'
  invalid_step: '{field} moet een duur van minstens één seconde zijn, zoals "00:10:00", niet ‘{value}’.'
  invalid_time: "{field} moet een datum en tijd van 1900 tot en met 2100 zijn, zoals 2027-06-21 12:00, niet ‘{value}’."
  invalid_time_zone: "{field} moet de naam van een tijdzone zijn, zoals Europe/London, niet ‘{value}’."
  invalid_tool_date: date moet een datum van 1900 tot 2100 zijn zoals 2027-06-21, of today, tomorrow, yesterday of een weekdag zoals friday, niet ‘{value}’.
  invalid_tool_time: time moet now zijn of een tijd zoals 15:00, tomorrow 15:00 of 2027-06-21 15:00, van 1900 tot 2100, niet ‘{value}’.
  invalid_whole_number: "{field} moet een geheel getal van {min} tot en met {max} zijn, niet ‘{value}’."
  limits_swapped: ‘{first}’ ({first_time}) is later dan ‘{last}’ ({last_time}). Verwissel ze, of wijzig er een.
  missing_field: "{field} is verplicht."
  no_limits: Geef minstens één grens op voor de zonshoogte of het azimut.
  no_object: Geef right_ascension en declination op, of ‘moon’ als body.
  no_place: Sun Almanac heeft nog geen plaats. Voeg er een toe via Instellingen, Apparaten & diensten.
  no_site: Deze plaats heeft op haar huidige ligging geen gebouwen en bomen, dus alle plekken zijn gelijk. Zet ze op de kaart of laat latitude en longitude weg.
  no_sunshine_source: De plaats {name} heeft geen zonneschijnbron. Kies er een in de opties.
  not_a_time: "‘{field}’ kan niet {value} zijn, want die bevat geen tijdstip. Kies een tijdhelper of een tijdstempelsensor."
  not_for_monthly_events: "‘{field}’ is bedoeld voor dagelijkse gebeurtenissen, maar {event} is een maandelijkse."
  nothing_exposed: Niets van deze soort is beschikbaar gesteld aan Assist. Stel een van de entiteiten beschikbaar via Instellingen, Spraakassistenten.
  one_search_needed: Geef precies één van de velden events, elevation, azimuth en window op.
  only_for_daily_events: "‘{field}’ is bedoeld voor dagelijkse gebeurtenissen, maar {event} is een jaarlijkse."
  outside_site: latitude en longitude moeten binnen {max} m van de gebouwen en bomen van de plaats liggen. Zijn ze verwisseld?
  period_has_the_timing: "{field} hoort bij de periode. Bewerk die op de pagina van de integratie en laat het veld hier weg."
  place_and_coordinates: Geef config_entry_id of coördinaten op, niet allebei.
  place_not_loaded: De plaats {name} is niet geladen.
  range_too_long: end mag maximaal {max} dagen na start liggen.
  same_clock_time: ‘{first}’ en ‘{last}’ zijn allebei {value}, zodat er geen tijd tussen zit.
  several_places: "Er zijn meerdere plaatsen en geen daarvan is je huis. Kies er een als plaats (config_entry_id): {names}."
  windows_and_place: Kies ramen of een plaats, niet allebei.
  target_is_no_period: "target: ‘{value}’ is geen periode van Sun Almanac. Kies het apparaat van een periode of de entiteit ‘Actief’ ervan."
  target_is_no_place: "target: ‘{value}’ is geen plaats van Sun Almanac. Kies een plaats, of geen doel voor je huis."
  target_is_no_place_or_window: "target: ‘{value}’ is geen plaats of raam van Sun Almanac. Kies er een, of geen doel voor je huis."
  target_is_no_window: "target: ‘{value}’ is geen raam van Sun Almanac. Kies het apparaat van een raam of de entiteit ‘In de zon’ ervan."
  tilt_needs_azimuth: Een vlak met tilt heeft ook de azimuth nodig waarop het uitkijkt.
  too_many_entries: Dat zijn meer dan {max} agenda-items. Vraag een kortere periode op of kies minder gebeurtenissen in de instellingen van de plaats.
  too_many_events: Dat zijn meer dan {max} gebeurtenissen. Kies een later begin (start) of een eerder einde (end).
  too_many_points: Dat zouden {count} punten zijn, en de limiet is {max}. Kies een grotere stap (step) of een eerder einde (end).
  unknown_automation: “{value}” is niet de entiteit-ID van een automatisering.
  unknown_field: "Er is hier geen veld ‘{field}’. De velden zijn: {choices}."
  unknown_place: config_entry_id ‘{value}’ is geen plaats van Sun Almanac. Mogelijk is de plaats verwijderd.
  unknown_window: “{value}” is niet de bezonningsentiteit van een werkend raam van Sun Almanac.
  unreadable_window: Het raam {name} kan niet worden gelezen. Een reparatie legt uit hoe je dat herstelt.
  window_and_place: Een raam heeft zijn eigen plaats. Laat config_entry_id en de coördinaten weg.
  window_and_plane: Een raam heeft zijn eigen richting. Laat azimuth en tilt weg.
  unreadable_blind: De zonwering {name} kan niet worden gelezen. Een reparatie legt uit hoe je dat verhelpt.
  map_changed: Deze plaats is elders gewijzigd sinds de kaart werd geopend. Er is niets opgeslagen.
  map_cover_taken: ‘{name}’ kan nu geen zonwering worden. Het bestaat niet meer of heeft er al een.
  map_empty_name: Elk raam heeft een naam nodig.
  map_impossible_building: Een gebouw heeft geen oppervlakte, of een dak dat hoger is dan het gebouw.
  map_invalid: "De kaart stuurde een waarde die ontbreekt of buiten het bereik ligt: {field}."
  map_no_weather: Die weerentiteit bestaat niet meer. Kies een andere, of geen.
  map_no_wind_source: ‘{name}’ hangt buiten en moet de wind kennen. Kies een weerentiteit die de wind meldt. Of haal het van het raam, sla op en gebruik ‘Zonwering toevoegen’, waar je een windsensor kunt kiezen.
  map_overhang_too_low: ‘{name}’ zou boven zijn overstek uitkomen. Kies een lagere maat, of wijzig het overstek in het dialoogvenster van het raam.
  map_size_needs_wall: ‘{name}’ staat niet rechtop en kan dus geen vensterbank, lamellen of overstek hebben.
  map_site_damaged: De gebouwen en bomen van deze plaats zijn beschadigd, dus de kaart kan ze niet tonen. Exporteer ze in de opties, en importeer of verwijder ze daarna.
  map_site_elsewhere: De gebouwen en bomen van deze plaats liggen meer dan 1 km van waar die nu is. Verwijder ze eerst in de opties om nieuwe te tekenen.
  map_too_far: Iets ligt meer dan {max} m van de plaats. Zet het dichterbij of verwijder het.
  map_too_many_corners: De gebouwen hebben meer dan {max} hoeken. Verwijder er een paar die ver weg staan.
  map_too_many_features: Er zijn meer dan {max} gebouwen en bomen. Verwijder er een paar die ver weg staan.
  map_too_many_windows: Een plaats kan hoogstens {max} ramen, dakramen en plekken hebben.
  map_unanswered: Beantwoord de vraag over ‘{name}’. De veiligheid bij wind hangt ervan af.

issues:
  skyline_left_behind:
    title: Een plaats ligt te ver van haar horizonprofiel
    description: |-
      {name} ligt meer dan 1 km van de plek waar het horizonprofiel is opgeslagen. Directe zon en ramen gebruiken daarom nu een vlakke horizon.

      Het horizonprofiel blijft bewaard en geldt weer zodra de plaats terugkeert. Is de verplaatsing definitief, stel dan in de opties van de plaats een nieuw horizonprofiel in of verwijder het huidige.
  obstacles_left_behind:
    title: Een plaats ligt te ver van haar obstakels
    description: |-
      {name} ligt meer dan 1 km van de plek waar deze obstakels zijn opgeslagen. Ze geven daarom nu geen schaduw: {part}.

      Ze blijven bewaard en tellen weer mee zodra de plaats terugkeert. Is de verplaatsing definitief, bewerk of verwijder ze dan op de pagina van Sun Almanac.
  site_left_behind:
    title: Een plaats ligt te ver van haar gebouwen en bomen
    description: |-
      {name} ligt meer dan 1 km van de eigen gebouwen en bomen. Ze geven daarom nu geen schaduw.

      Ze blijven bewaard en tellen weer mee zodra de plaats terugkeert. Is de verplaatsing definitief, importeer dan nieuwe of verwijder deze in de opties van de plaats.
  place_deleted:
    title: De plaats van een automatisering is verwijderd
    description: |-
      Een trigger of voorwaarde gebruikt de plaats {subject} van Sun Almanac, die niet meer bestaat, en werkt daardoor niet in:

      {automations}

      Kies daar een andere plaats.
  no_default_place:
    title: Een automatisering heeft geen plaats
    description: |-
      Een trigger of voorwaarde van Sun Almanac noemt geen plaats, en er is geen thuis en ook niet precies één andere plaats. Dit betreft:

      {automations}

      Voeg je thuis toe aan Sun Almanac, of kies daar een plaats.
  no_places:
    title: Het doel van een automatisering bevat geen plaats
    description: |-
      Een trigger of voorwaarde vindt bij {subject} geen plaats van Sun Almanac en werkt daarvoor niet in:

      {automations}

      Mogelijk is de plaats verwijderd of naar een andere ruimte verplaatst. Bewerk de trigger of voorwaarde en kies een plaats.
  no_windows:
    title: Het raam van een automatisering ontbreekt
    description: |-
      Een trigger of voorwaarde vindt bij {subject} geen werkend raam en werkt daarvoor niet in:

      {automations}

      Mogelijk is het raam verwijderd, uitgeschakeld of beschadigd, of heeft het een nieuwe entiteit-ID. Bewerk de trigger of voorwaarde en kies een raam.
  no_places_or_windows:
    title: De plaats of het raam van een automatisering ontbreekt
    description: |-
      Een trigger of voorwaarde vindt bij {subject} geen plaats of raam van Sun Almanac en werkt daarvoor niet in:

      {automations}

      Mogelijk is het verwijderd of uitgeschakeld, of heeft het een nieuwe entiteit-ID. Bewerk de trigger of voorwaarde en kies ramen of een plaats.
  no_places_or_moons:
    title: De plaats of de maan van een automatisering ontbreekt
    description: |-
      Een trigger of voorwaarde vindt bij {subject} geen plaats of maan van Sun Almanac en werkt daarvoor niet in:

      {automations}

      Mogelijk is het doel verwijderd. Een opnieuw toegevoegde maan is een nieuw apparaat. Bewerk de trigger of voorwaarde en kies een plaats.
  no_periods:
    title: De periode van een automatisering ontbreekt
    description: |-
      Een trigger of voorwaarde vindt bij {subject} geen werkende periode en werkt daarvoor niet in:

      {automations}

      Mogelijk is de periode verwijderd, uitgeschakeld of beschadigd, of heeft ze een nieuwe entiteit-ID. Bewerk het doel en kies een periode.
  place_disabled:
    title: De plaats van een automatisering is uitgeschakeld
    description: |-
      De plaats {subject} is uitgeschakeld, waardoor de triggers en voorwaarden ervan niet werken in:

      {automations}

      Schakel de plaats in op de pagina van Sun Almanac, kies een andere plaats of zet de automatiseringen uit.
  place_failed:
    title: De plaats van een automatisering werkt niet
    description: |-
      De plaats {subject} is uitgevallen, waardoor de triggers en voorwaarden ervan niet werken in:

      {automations}

      De oorzaak staat op de pagina van Sun Almanac en in het logboek. Ze werken weer zodra de plaats werkt.
  span_never_holds:
    title: Een zonvoorwaarde is nooit waar
    description: |-
      De periode “{subject}” eindigt voordat ze begonnen is, op elke dag met beide gebeurtenissen. Ze wordt gebruikt in:

      {automations}

      Controleer de gebeurtenissen, verschuivingen en grenzen. In YAML is een verschuiving van "30:00" 30 uur, en 1:30 zonder aanhalingstekens 90 seconden. Schrijf "00:30:00" voor een half uur.
  helper_useless:
    title: De tijdhelper van een automatisering ontbreekt
    description: |-
      {subject} bestaat niet of bevat geen tijdstip. De entiteit wordt gebruikt in:

      {automations}

      Intussen vervalt een grens die ervan komt, en is een periode die ermee begint of eindigt leeg. Kies een andere entiteit of typ een tijdstip.
  period_helper_useless:
    title: De tijdhelper van een periode ontbreekt
    description: |-
      De periode {part} van {name} gebruikt {subject}, die niet bestaat of geen tijdstip bevat.

      Intussen vervalt een grens die ervan komt, en is een periode die ermee begint of eindigt leeg. Bewerk de periode op de pagina van Sun Almanac.
  no_sunshine_source:
    title: Een automatisering heeft een zonneschijnbron nodig
    description: |-
      De plaats {subject} heeft geen zonneschijnbron en weet dus niet of de zon schijnt voor:

      {automations}

      Kies een lichtsensor of het weer onder Zonneschijnbron in de opties van de plaats.
  sunshine_source_silent:
    title: De zonneschijnbron van een plaats werkt niet meer
    description: |-
      {name} gebruikt {subject}. Die geeft al een dag geen geloofwaardige meting: ze is niet beschikbaar, blijft op één waarde hangen of meet meer licht dan de hemel kan geven.

      Tot die tijd is de zonneschijn onbekend en is het licht dat van een heldere hemel. Controleer de batterij en de verbinding van de sensor, of kies een andere zonneschijnbron in de opties van de plaats.
  sunshine_source_useless:
    title: De zonneschijnbron van een plaats ontbreekt of is onbruikbaar
    description: |-
      {name} gebruikt {subject}. Die is verwijderd of uitgeschakeld, is van Sun Almanac zelf, of heeft een eenheid die niet te lezen is.

      Na tien minuten zonder is de zonneschijn onbekend en is het licht dat van een heldere hemel. Kies een andere zonneschijnbron in de opties van de plaats, of verwijder haar.
  blind_cover_missing:
    title: De bedekking van een zonwering ontbreekt
    description: |-
      De zonwering {part} van {name} beweegt {subject}. Die is verwijderd of uitgeschakeld, of is geen bedekking voor schaduw meer, en krijgt geen opdrachten.

      Bewerk de zonwering op de pagina van Sun Almanac en kies een bedekking, of verwijder de zonwering.
  blind_not_responding:
    title: De motor van een zonwering reageert niet
    description: |-
      Al een dag is {subject} niet beschikbaar, of veranderde de stand niet als de zonwering {part} van {name} moest bewegen. Elke nieuwe beweging wordt nog steeds geprobeerd.

      Controleer de stroom, de batterij en de verbinding van de motor. Druk daarna op Hervatten bij het apparaat van de zonwering. Beweegt hij wel en meldt hij alleen nooit zijn stand, dan kun je dit negeren.
  blind_window_missing:
    title: Het raam van enkele zonweringen ontbreekt
    description: |-
      Het raam van deze zonweringen van {name} is verwijderd of beschadigd: {part}. Ze helpen niet tegen warmte of verblinding, maar gaan ’s nachts nog wel dicht, als ze dat al deden.

      Bewerk ze op de pagina van Sun Almanac en kies een oriëntatie of een raam.
  blind_night_missing:
    title: De nachtperiode van enkele zonweringen ontbreekt
    description: |-
      De periode waarin deze zonweringen van {name} dicht zijn, is verwijderd of beschadigd: {part}. Ze gaan bij zonsopkomst open en gaan daarna ’s nachts niet meer dicht.

      Bewerk ze op de pagina van Sun Almanac en kies wat ze ’s nachts doen.
  blind_room_missing:
    title: De kamertemperatuur van een zonwering ontbreekt
    description: |-
      De zonwering {part} van {name} gebruikt {subject}. Die is verwijderd of uitgeschakeld. Een warme kamer laat de zonwering dus niet meer zakken.

      Bewerk de zonwering op de pagina van Sun Almanac en kies een andere temperatuur, of geen.
  blinds_input_missing:
    title: Het weer of de werkdagsensor voor zonwering ontbreekt
    description: |-
      De zonwering van {name} gebruikt {subject}. Die is verwijderd of uitgeschakeld. Zonder het weer telt geen dag als heet, en zonder de werkdagsensor telt elke dag als vrij.

      Kies een andere onder ‘Zonwering en vrije dagen’ in de opties van de plaats.
  damaged_subentry:
    title: Een zonwering, raam, obstakel, periode of hoogte is onleesbaar
    description: |-
      De opgeslagen gegevens van {part} bij {name} zijn beschadigd, waardoor het item niet meetelt en eventuele eigen entiteiten niet beschikbaar zijn. De rest van de plaats werkt en er is niets verwijderd.

      Bewerk het item op de pagina van Sun Almanac en sla het opnieuw op, of herstel een back-up.
  damaged_skyline:
    title: Een horizonprofiel is onleesbaar
    description: |-
      Het opgeslagen horizonprofiel van {name} is beschadigd. Directe zon en ramen gebruiken daarom een vlakke horizon. Er is niets verwijderd.

      Stel het horizonprofiel opnieuw in via de opties van de plaats, of herstel een back-up.
  damaged_site:
    title: Gebouwen en bomen zijn niet te lezen
    description: |-
      De opgeslagen gebouwen en bomen van {name} zijn beschadigd en geven daarom geen schaduw. Er is niets verwijderd.

      Exporteer ze in de opties van de plaats en importeer dat bestand om te houden wat leesbaar is. Of zet een back-up terug.
  damaged_options:
    title: Instellingen van een plaats zijn onleesbaar
    description: |-
      Deze opgeslagen instellingen van {name} zijn beschadigd en worden niet gebruikt: {part}. Er is niets verwijderd.

      Controleer de instellingen in de opties van de plaats en sla ze opnieuw op.
  change_not_applied:
    title: Een wijziging is niet toegepast
    description: |-
      Een wijziging van {name} is onbruikbaar: {part}. Tot Home Assistant herstart, houdt de plaats daarvoor de eerdere instellingen aan. Er is niets verwijderd.

      Bewerk het item op de pagina van Sun Almanac en sla het opnieuw op, of herstel een back-up.
  damaged_position:
    title: De laatste positie van een plaats is onleesbaar
    description: |-
      De opgeslagen positie van {name} is beschadigd. Tot de tracker een positie meldt, ligt de plaats waar ze bij het instellen lag. Er is niets verwijderd.

      Herlaad de plaats zodra ze verplaatst is. Blijft deze reparatie staan, verwijder dan het bestand .storage/{part} en herlaad opnieuw.
  blind_contact_away:
    title: Het deurcontact van een zonwering heeft geen waarde
    description: |-
      De zonwering {part} van {name} gebruikt {subject}, die is verwijderd of uitgeschakeld, of al een dag geen waarde heeft. De deur telt als open, dus de zonwering gaat niet omlaag.

      Controleer de batterij en de verbinding van het contact, of bewerk de zonwering en kies een ander of geen.
  alarm_missing:
    title: Een alarm voor de zonwering ontbreekt
    description: |-
      De zonwering van {name} gaat open voor {subject}, die is verwijderd of uitgeschakeld, of al een dag geen waarde heeft, en haar niet meer opent.

      Controleer de batterij en de verbinding, of kies een andere onder ‘Zonwering en vrije dagen’ in de opties van de plaats.
  wind_source_away:
    title: De windbron voor de zonwering heeft geen meting
    description: |-
      De windbron van {name} ({subject}) geeft al tien minuten geen windsnelheid. Dat telt als storm: alles met een windgrens gaat in en blijft in.

      Controleer de bron, of kies een andere onder ‘Zonwering en vrije dagen’ in de opties van de plaats.
  rain_source_away:
    title: De regenbron voor zonneschermen heeft geen meting
    description: |-
      De regenbron van {name} ({subject}) geeft al tien minuten geen meting. Dat telt als regen: zonneschermen gaan in en blijven in.

      Controleer de bron, of kies een andere onder ‘Zonwering en vrije dagen’ in de opties van de plaats.
  blind_stranded:
    title: Een zonwering is niet in veiligheid gebracht
    description: |-
      {part} van {name} zou in moeten zijn vanwege wind, regen of een alarm, maar {subject} is niet beschikbaar of meldt dat niet.

      Gebruik de eigen schakelaar of slinger, als dat veilig kan. De opdracht wordt nog steeds herhaald.
