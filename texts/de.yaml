# German, with the keys of en.yaml. After an edit, run scripts/generate.

sensor:
  next_sunrise: Nächster Sonnenaufgang
  next_sunset: Nächster Sonnenuntergang
  next_solar_noon: Nächster wahrer Mittag
  next_solar_midnight: Nächste wahre Mitternacht
  next_civil_dawn: Nächste bürgerliche Morgendämmerung
  next_civil_dusk: Nächste bürgerliche Abenddämmerung
  next_nautical_dawn: Nächste nautische Morgendämmerung
  next_nautical_dusk: Nächste nautische Abenddämmerung
  next_astronomical_dawn: Nächste astronomische Morgendämmerung
  next_astronomical_dusk: Nächste astronomische Abenddämmerung
  next_morning_golden_hour_start: Nächster Beginn der goldenen Stunde morgens
  next_morning_golden_hour_end: Nächstes Ende der goldenen Stunde morgens
  next_direct_sun_start: Nächster Beginn direkter Sonne
  next_direct_sun_end: Nächstes Ende direkter Sonne
  next_evening_golden_hour_start: Nächster Beginn der goldenen Stunde abends
  next_evening_golden_hour_end: Nächstes Ende der goldenen Stunde abends
  next_perihelion: Nächstes Perihel
  next_aphelion: Nächstes Aphel
  next_midnight_sun_start: Nächster Beginn des Polartags
  next_midnight_sun_end: Nächstes Ende des Polartags
  next_polar_night_start: Nächster Beginn der Polarnacht
  next_polar_night_end: Nächstes Ende der Polarnacht
  sunrise_today: Sonnenaufgang heute
  sunset_today: Sonnenuntergang heute
  solar_noon_today: Wahrer Mittag heute
  civil_dawn_today: Bürgerliche Morgendämmerung heute
  civil_dusk_today: Bürgerliche Abenddämmerung heute
  nautical_dawn_today: Nautische Morgendämmerung heute
  nautical_dusk_today: Nautische Abenddämmerung heute
  astronomical_dawn_today: Astronomische Morgendämmerung heute
  astronomical_dusk_today: Astronomische Abenddämmerung heute
  next_equinox: Nächste Tagundnachtgleiche
  next_solstice: Nächste Sonnenwende
  azimuth: Sonnenazimut
  elevation: Sonnenhöhe
  apparent_elevation: Scheinbare Sonnenhöhe
  declination: Deklination der Sonne
  right_ascension: Rektaszension der Sonne
  distance: Entfernung der Sonne
  angular_diameter: Winkeldurchmesser der Sonne
  shadow_ratio: Relative Schattenlänge
  phase: Tagesphase
  day_length: Tageslänge
  day_length_change: Änderung der Tageslänge
  night_length: Nachtlänge
  civil_twilight_length: Dauer der bürgerlichen Dämmerung
  nautical_twilight_length: Dauer der nautischen Dämmerung
  astronomical_twilight_length: Dauer der astronomischen Dämmerung
  sunrise_azimuth: Azimut bei Sonnenaufgang
  sunset_azimuth: Azimut bei Sonnenuntergang
  noon_elevation: Sonnenhöhe am Mittag
  midnight_elevation: Sonnenhöhe um Mitternacht
  equation_of_time: Zeitgleichung
  sundial_offset: Abweichung der Sonnenuhr
  direct_sun_length: Dauer direkter Sonne
  illuminance:
    name: Beleuchtungsstärke
    state_attributes:
      basis:
        name: Grundlage
        state:
          measured: Gemessen
          estimated: Aus der Quelle geschätzt
          clear_sky: Klarer Himmel angenommen
  irradiance: Bestrahlungsstärke
  clear_sky_irradiance: Bestrahlungsstärke bei klarem Himmel
  clearness: Klarheit
  sunshine_length: Sonnenscheindauer heute
  next_sun_start: Nächster Beginn der Besonnung
  next_sun_end: Nächstes Ende der Besonnung
  sun_length: Besonnungsdauer heute
  incidence_angle: Einfallswinkel
  profile_angle: Profilwinkel
  blind_position:
    name: Rolloposition
    state_attributes:
      on_arrival:
        name: Beim nächsten Eintreffen der Sonne
  sunlit_fraction: Besonnter Anteil
  sun_depth: Sonneneinfalltiefe
  slat_angle: Lamellenwinkel
  solar_gain: Solarer Eintrag
  next_rising: Nächstes Überschreiten
  next_setting: Nächstes Unterschreiten
  next_start: Nächster Beginn
  next_end: Nächstes Ende
  moon_phase:
    name: Phase
    state:
      waxing_crescent: Zunehmende Sichel
      waxing_gibbous: Zunehmender Mond
      waning_gibbous: Abnehmender Mond
      waning_crescent: Abnehmende Sichel
  moon_illumination: Beleuchteter Anteil
  moon_next_moonrise: Nächster Mondaufgang
  moon_next_moonset: Nächster Monduntergang
  moon_next_full_moon: Nächster Vollmond
  moon_next_new_moon: Nächster Neumond
  moon_next_first_quarter: Nächstes erstes Viertel
  moon_next_last_quarter: Nächstes letztes Viertel
  moon_elevation: Höhe
  moon_distance: Entfernung
  moon_elongation: Winkel zur Sonne
  reason:
    name: Grund
    state:
      off: Ausgeschaltet
      hand: Von Hand bewegt
      night: Nacht
      heat: Hitzeschutz
      glare: Blendschutz
      left_closed: Geschlossen gelassen
      no_sun: Keine störende Sonne
      cloudy: Kein Sonnenschein gemeldet
      cool: Nicht warm
      alarm: Alarm
      wind: Wind
      rain: Regen
      door: Tür oder Fenster offen
    state_attributes:
      position:
        name: Position
      responding:
        name: Motor reagiert
      tilt:
        name: Neigung der Lamellen
  next_move: Nächste Fahrt

today_attributes:
  status:
    name: Status
    state:
      normal: Normal
      always_above: Sonne bleibt darüber
      always_below: Sonne bleibt darunter
  yesterday:
    name: Gestern
  tomorrow:
    name: Morgen

binary_sensor:
  sun_up:
    name: Sonne aufgegangen
    state:
      on: Aufgegangen
      off: Untergegangen
  rising: Sonne steigt
  golden_hour: Goldene Stunde
  blue_hour: Blaue Stunde
  midnight_sun: Polartag
  polar_night: Polarnacht
  direct_sun:
    name: Direkte Sonne
    state:
      on: Sonne
      off: Schatten
  sunlit: Besonnt
  sunshine:
    name: Sonnenschein
    state_attributes:
      sunny:
        name: Sonnig, wo nichts Schatten wirft
  above:
    name: Sonne darüber
    state:
      on: Darüber
      off: Darunter
  active: Aktiv
  moon_up: Aufgegangen

binary_states:
  on: Ja
  off: Nein

calendar:
  events: Sonnenereignisse

switch:
  automatic: Automatik

button:
  resume: Fortsetzen

triggers:
  sunrise:
    name: Sonnenaufgang
    description: "Sun Almanac: wenn morgens die Sonne aufgeht, innerhalb der Uhrzeiten, die du festlegst."
  sunset:
    name: Sonnenuntergang
    description: "Sun Almanac: wenn abends die Sonne untergeht, innerhalb der Uhrzeiten, die du festlegst."
  solar_noon:
    name: Wahrer Mittag
    description: "Sun Almanac: mittags, wenn die Sonne am höchsten steht (Sonnenhöchststand)."
  dawn:
    name: Morgendämmerung
    description: "Sun Almanac: wenn es morgens hell wird, im Morgengrauen vor Sonnenaufgang."
  dusk:
    name: Abenddämmerung
    description: "Sun Almanac: wenn es abends dunkel wird, nach Sonnenuntergang."
  golden_hour_started:
    name: Goldene Stunde beginnt
    description: "Sun Almanac: wenn die goldene Stunde mit ihrem warmen Licht beginnt."
  golden_hour_ended:
    name: Goldene Stunde endet
    description: "Sun Almanac: wenn die goldene Stunde mit ihrem warmen Licht endet."
  direct_sun_started:
    name: Direkte Sonne beginnt
    description: "Sun Almanac: wenn die Sonne hinter den Bergen oder Dächern an deinem Horizont hervorkommt."
  direct_sun_ended:
    name: Direkte Sonne endet
    description: "Sun Almanac: wenn die Berge oder Dächer an deinem Horizont Schatten bringen."
  window_entered:
    name: Sonne erreicht Fenster
    description: "Sun Almanac: wenn direkte Sonne ein Fenster erreicht, um Jalousien oder Rollläden zu schließen."
  window_left:
    name: Sonne verlässt Fenster
    description: "Sun Almanac: wenn ein Fenster wieder im Schatten liegt, um Jalousien oder Rollläden zu öffnen."
  sunshine_started:
    name: Sonnenschein hat begonnen
    description: "Sun Almanac: wenn es an einem Ort oder auf einem Fenster wirklich sonnig wird. Der Ort braucht eine Sonnenschein-Quelle."
  sunshine_ended:
    name: Sonnenschein hat geendet
    description: "Sun Almanac: wenn an einem Ort oder auf einem Fenster Wolken oder Schatten kommen. Der Ort braucht eine Sonnenschein-Quelle."
  period_started:
    name: Zeitraum beginnt
    description: "Sun Almanac: wenn ein Zeitraum beginnt, den du einem Ort hinzugefügt hast."
  period_ended:
    name: Zeitraum endet
    description: "Sun Almanac: wenn ein Zeitraum endet, den du einem Ort hinzugefügt hast."
  moonrise:
    description: "Sun Almanac: wenn der Mond aufgeht, jeden Tag etwa 50 Minuten später."
    fields:
      hold_at_limits:
        description: Löst an einem Datum ohne das Ereignis bei „Nicht vor“ oder „Nicht nach“ aus. Reichen die Grenzen über Mitternacht, zählt die Nacht statt des Datums. An den meisten Orten gibt es das einmal im Monat.
  moonset:
    description: "Sun Almanac: wenn der Mond untergeht, jeden Tag etwa 50 Minuten später."
  full_moon:
    description: "Sun Almanac: genau zum Vollmond, der auf jede Uhrzeit fallen kann. Grenzen verschieben ihn auf eine Uhrzeit an diesem Datum."
  event:
    name: Sonnen- oder Mondereignis
    description: "Sun Almanac: jedes Ereignis, etwa die blaue Stunde, Mitternacht, eine Sonnenwende, eine Tagundnachtgleiche oder Neumond."
    fields:
      event:
        name: Ereignis
        description: Zur bürgerlichen Abenddämmerung wird es dunkel genug für die Außenbeleuchtung.
  elevation:
    name: Sonne passiert eine Höhe
    description: "Sun Almanac: wenn die Sonne eine Höhe über oder unter dem Horizont passiert."
    fields:
      direction:
        name: Richtung
        description: Beim Steigen, beim Sinken oder beides.
  azimuth:
    name: Sonne passiert eine Himmelsrichtung
    description: "Sun Almanac: wenn die Sonne eine Himmelsrichtung (Azimut) erreicht."
    fields:
      only_while_up:
        name: Nur wenn die Sonne aufgegangen ist
        description: Überspringt die Durchgänge unter dem Horizont.
  window:
    name: Sonne erreicht oder verlässt ein Fenster
    description: "Sun Almanac: wenn direkte Sonne ein Fenster erreicht oder verlässt."
    fields:
      change:
        name: Wechsel
        description: Ob die Sonne kommt oder geht.
      offset:
        description: Löst um so viel später aus. Mit einem negativen Wert können Jalousien schließen, bevor die Sonne kommt.

conditions:
  is_up:
    name: Sonne ist aufgegangen
    description: "Sun Almanac: tagsüber (Tageslicht), von Sonnenaufgang bis Sonnenuntergang."
  is_set:
    name: Sonne ist untergegangen
    description: "Sun Almanac: von Sonnenuntergang bis Sonnenaufgang."
  is_dark:
    name: Es ist dunkel
    description: "Sun Almanac: nachts, von der Abend- bis zur Morgendämmerung, wenn es dunkel genug für die Außenbeleuchtung ist."
  is_moon_up:
    name: Mond ist aufgegangen
    description: "Sun Almanac: von Mondaufgang bis Monduntergang, auch am Tag. Füge für Mondlicht „Es ist dunkel“ hinzu."
  is_sunlit:
    name: Sonne steht auf Fenster
    description: "Sun Almanac: solange ein Fenster besonnt ist und nicht im Schatten liegt, unabhängig von Wolken."
  is_shining:
    name: Sonne scheint
    description: "Sun Almanac: solange es an einem Ort oder auf einem Fenster wirklich sonnig und nicht bewölkt ist. Der Ort braucht eine Sonnenschein-Quelle."
  is_in_period:
    name: Zeitraum ist aktiv
    description: "Sun Almanac: während eines Zeitraums, den du einem Ort hinzugefügt hast."
  between:
    name: Zwischen zwei Uhrzeiten oder Ereignissen
    description: "Sun Almanac: zum Beispiel von 06:20 bis Sonnenaufgang, vor oder nach Sonnenuntergang, solange der Mond am Himmel steht oder solange die goldene Stunde oder die blaue Stunde dauert, auch über Mitternacht hinweg."
    fields:
      start:
        name: Von
        description: Ein Sonnen- oder Mondereignis, eine Uhrzeit oder ein Helfer, der eine Uhrzeit enthält.
      end:
        name: Bis
        description: Das erste Mal nach dem Beginn. An einem Tag, an dem es kurz vor dem Beginn liegt, passiert nichts.
      start_offset:
        name: Versatz des Beginns
        description: Beginnt um so viel später, bei negativem Wert früher.
      end_offset:
        name: Versatz des Endes
        description: Endet um so viel später, bei negativem Wert früher.
      start_not_before:
        name: Beginn nicht vor
        description: Beginnt um diese Uhrzeit, wenn es sonst früher wäre.
      start_not_after:
        name: Beginn nicht nach
        description: Beginnt um diese Uhrzeit, wenn es sonst später wäre.
      end_not_before:
        name: Ende nicht vor
        description: Endet um diese Uhrzeit, wenn es sonst früher wäre.
      end_not_after:
        name: Ende nicht nach
        description: Endet um diese Uhrzeit, wenn es sonst später wäre.
  position:
    name: Sonnenstand
    description: "Sun Almanac: solange Sonnenhöhe und Azimut innerhalb aller angegebenen Grenzen liegen."
    fields:
      elevation_above:
        name: Sonnenhöhe über
        description: Die Sonne muss höher stehen als dieser Wert. Der Horizont liegt bei 0.
      elevation_below:
        name: Sonnenhöhe unter
        description: Die Sonne muss tiefer stehen als dieser Wert.
      azimuth_from:
        name: Azimut von
        description: "Wo der Bereich beginnt: Osten ist 90, Süden 180 und Westen 270."
      azimuth_to:
        name: Azimut bis
        description: Wo der Bereich im Uhrzeigersinn endet. Er darf über Norden hinweg reichen.
  phase:
    description: "Sun Almanac: Tag, eine Dämmerungsphase oder die astronomische Nacht. Nimm für Licht stattdessen „Es ist dunkel“."
    fields:
      phases:
        name: Phasen
        description: Erfüllt während jeder dieser Phasen. „Nacht“ beginnt erst, wenn alle Dämmerung vorbei ist, im deutschen Hochsommer also meist nie. Nimm für „wenn es dunkel ist“ die Bedingung „Es ist dunkel“.

services:
  get_position:
    name: Sonnenstand abrufen
    description: Gibt den Stand und die Koordinaten der Sonne zu einem Zeitpunkt zurück.
  get_path:
    name: Sonnenbahn abrufen
    description: Gibt Azimut und Höhe der Sonne in regelmäßigen Schritten zurück.
    fields:
      step:
        name: Schrittweite
        description: Die Zeit zwischen zwei Punkten. Es sind höchstens 10.000 Punkte möglich.
  get_days:
    name: Tage abrufen
    description: Gibt die Ereignisse und Zeitspannen eines oder mehrerer Tage zurück.
    fields:
      date:
        name: Datum
        description: Das erste Datum. Standardmäßig heute.
      days:
        name: Tage
        description: Wie viele Tage zurückgegeben werden.
  get_sun_spells:
    name: Sonnenzeiten abrufen
    description: Gibt zurück, wann und wie viele Stunden eine Stelle zwischen den Gebäuden und Bäumen eines Orts an einem Datum Sonne hat.
    fields:
      date:
        name: Datum
        description: Standardmäßig heute.
      latitude:
        description: Der Stelle, zusammen mit dem Längengrad. Ohne beide gilt der Punkt des Orts.
      height_above_ground:
        description: Standardmäßig 1,5 m. Gib für ein Beet 0 an.
  find_events:
    name: Ereignisse suchen
    description: Sucht benannte Ereignisse oder die Zeiten, zu denen die Sonne eine Höhe oder einen Azimut passiert oder ein Fenster erreicht und verlässt. Gib eines der vier an.
    fields:
      events:
        name: Ereignisse
        description: Die gesuchten Ereignisse.
      elevation:
        description: Sucht, wann die Sonne diese Höhe steigend oder sinkend passiert.
      azimuth:
        description: Sucht, wann die Sonne diesen Azimut passiert, über oder unter dem Horizont.
      end:
        description: Höchstens 370 Tage nach dem Beginn. Standardmäßig 24 Stunden danach.
      window:
        description: Sucht, wann die Sonne dieses Fenster erreicht und verlässt.
  get_elongation:
    name: Elongation abrufen
    description: Gibt den Winkel zwischen der Sonne und einem Himmelsobjekt zurück.
    fields:
      body:
        name: Objekt
        description: Der Mond braucht weder Rektaszension noch Deklination.
      right_ascension:
        name: Rektaszension
        description: "Zum Äquinoktium des Datums: in Grad oder in Stunden wie 10h06m45s oder 10:06:45."
      declination:
        name: Deklination
        description: "Zum Äquinoktium des Datums: in Grad wie 11.96 oder -0° 30′."
  get_moon:
    name: Mond abrufen
    description: Gibt Stand, Phase, beleuchteten Anteil und Alter des Mondes zu einem Zeitpunkt zurück.
  get_clear_sky:
    name: Klaren Himmel abrufen
    description: Liefert das Licht eines wolkenlosen Himmels, auch auf einem Fenster oder Solarmodul.
    fields:
      azimuth:
        description: "Wohin eine Fläche zeigt: Osten ist 90, Süden 180 und Westen 270. Ohne Angabe ebener Boden."
      tilt:
        description: 0° zeigt senkrecht nach oben. Mit einem Azimut gilt standardmäßig 90°, also senkrecht stehend.
      window:
        description: Dieses Fenster als Fläche verwenden.
  remember:
    name: Für eine Automation merken
    description: Bewahrt die Notiz einer Automation über einen Neustart hinweg auf und gibt sie zurück. Die Blueprints wissen so, was sie getan haben.
    fields:
      automation:
        name: Automation
        description: Wem die Notiz gehört.
      note:
        name: Notiz
        description: Ersetzt die Notiz. Lass das Feld weg, um sie nur zu lesen.

fields:
  offset:
    name: Versatz
    description: Löst um so viel später aus, bei negativem Wert früher.
  not_before:
    name: Nicht vor
    description: Wartet bis zu dieser Uhrzeit, wenn sonst früher ausgelöst würde.
  not_after:
    name: Nicht nach
    description: Löst zu dieser Uhrzeit aus, wenn sonst später ausgelöst würde.
  hold_at_limits:
    name: Auch an Tagen ohne das Ereignis
    description: Löst bei „Nicht vor“ oder „Nicht nach“ aus, wenn das Ereignis ausbleibt, wie der Sonnenuntergang bei Mitternachtssonne, oder an einem Fenster, das den ganzen Tag keine Sonne bekommt.
  random_offset:
    name: Zufälliger Versatz
    description: Verschiebt um höchstens so viel nach vorn oder hinten, jeden Tag anders.
  fallback:
    name: Ersatzzeit
    description: Löst an Tagen ohne das Ereignis zu dieser Uhrzeit aus, unabhängig von den Grenzen.
  type:
    name: Dämmerung
    description: Die bürgerliche passt zur Außenbeleuchtung. Die beiden anderen sind dunkler und bleiben im nördlichen Sommer aus.
  period:
    name: Tageszeit
    description: Es gibt eine goldene Stunde um den Sonnenaufgang und eine um den Sonnenuntergang.
  behavior:
    name: Bedingung erfüllt bei
    description: "Bei mehreren: Eines genügt, oder es braucht alle."
  elevation:
    name: Sonnenhöhe
    description: Grad über dem Horizont, bei negativem Wert darunter.
  azimuth:
    name: Azimut
    description: "Grad ab geografisch Nord: Osten ist 90, Süden 180 und Westen 270."
  time:
    name: Zeitpunkt
    description: In der Zeitzone des Orts. Standardmäßig jetzt.
  start:
    name: Beginn
  end:
    name: Ende
    description: In der Zeitzone des Orts. Standardmäßig 24 Stunden nach dem Beginn.
  windows:
    name: Fenster
    description: Dem Sonnenschein auf diesen Fenstern folgen statt dem eines ganzen Ortes.
  target:
    description: Wurde früher ein Ziel gespeichert (siehe YAML), gilt es, bis du hier etwas auswählst.
  config_entry_id:
    name: Ort
    description: Der zu verwendende Ort. Ohne Angabe dein Zuhause oder sonst der einzige Ort.
  latitude:
    name: Breitengrad
    description: Grad Nord; Süd ist negativ.
  longitude:
    name: Längengrad
    description: Grad Ost; West ist negativ.
  time_zone:
    name: Zeitzone
    description: Die Zeitzone zu den Koordinaten. Standardmäßig die von Home Assistant.
  height:
    name: Höhe über der Umgebung
    description: Meter über dem umliegenden Land oder Meer, nicht über dem Meeresspiegel.
  altitude:
    name: Höhe über dem Meer
    description: Meter über dem Meeresspiegel. Standardmäßig 0.

sections:
  coordinates: Koordinaten statt eines Orts

selector:
  event:
    astronomical_dawn: Astronomische Morgendämmerung
    nautical_dawn: Nautische Morgendämmerung
    civil_dawn: Bürgerliche Morgendämmerung
    morning_blue_hour_start: Beginn der blauen Stunde morgens
    morning_blue_hour_end: Ende der blauen Stunde morgens
    morning_golden_hour_start: Beginn der goldenen Stunde morgens
    sunrise: Sonnenaufgang
    morning_golden_hour_end: Ende der goldenen Stunde morgens
    direct_sun_start: Beginn direkter Sonne
    solar_noon: Wahrer Mittag
    direct_sun_end: Ende direkter Sonne
    evening_golden_hour_start: Beginn der goldenen Stunde abends
    sunset: Sonnenuntergang
    evening_golden_hour_end: Ende der goldenen Stunde abends
    evening_blue_hour_start: Beginn der blauen Stunde abends
    evening_blue_hour_end: Ende der blauen Stunde abends
    civil_dusk: Bürgerliche Abenddämmerung
    nautical_dusk: Nautische Abenddämmerung
    astronomical_dusk: Astronomische Abenddämmerung
    solar_midnight: Wahre Mitternacht
    march_equinox: Tagundnachtgleiche im März
    june_solstice: Junisonnenwende
    september_equinox: Tagundnachtgleiche im September
    december_solstice: Dezembersonnenwende
    perihelion: Perihel
    aphelion: Aphel
    midnight_sun_start: Beginn des Polartags
    midnight_sun_end: Ende des Polartags
    polar_night_start: Beginn der Polarnacht
    polar_night_end: Ende der Polarnacht
    moonrise: Mondaufgang
    moonset: Monduntergang
    new_moon: Neumond
    first_quarter: Erstes Viertel
    full_moon: Vollmond
    last_quarter: Letztes Viertel
  body:
    moon: Mond
  phase:
    night: Nacht
    astronomical_twilight: Astronomische Dämmerung
    nautical_twilight: Nautische Dämmerung
    civil_twilight: Bürgerliche Dämmerung
    day: Tag
  direction:
    rising: Steigend
    setting: Sinkend
    both: Beides
  change:
    enters: Die Sonne kommt
    leaves: Die Sonne geht
  type:
    civil: Bürgerlich
    nautical: Nautisch
    astronomical: Astronomisch
  period:
    any: Morgens und abends
    morning: Morgens
    evening: Abends
  tabs:
    event: Sonne oder Mond
    time: Uhrzeit
    entity: Entität
    compass: Kompass
    degrees: Grad
  period_times:
    same_day: "{start} bis {end}"
    overnight: "{start} bis {end} am nächsten Tag"
    from: ab {start}, länger als einen Tag
    until: bis {end}
    all_day: den ganzen Tag
    empty: nicht aktiv
    never: keiner innerhalb eines Jahres. Prüfe die Ereignisse und ob die Helfer einen Wert haben.
  sun_times:
    with_breaks: "{start} bis {end}, mit Unterbrechungen"
    no_sun: keine Sonne
    no_loss: nichts
    no_sun_anyway: ohnehin keine Sonne
    blind_open: Heute bleibt die Sonne auch ohne Rollo höchstens {depth} vom Glas entfernt.
    blind_lowered: Damit die Sonne höchstens {depth} weit hereinkommt, fährt das Rollo heute bis auf {percent} % Öffnung herunter.
    blind_shut: "Damit die Sonne höchstens {depth} weit hereinkommt, muss das Rollo heute ganz geschlossen sein: {times}."
    brought_along: Dies wurde mehr als 1 km vom jetzigen Standort des Orts gespeichert. Beim Speichern wird es hierher verlegt.
    shades_all: Seine Fenster wurden gelöscht. Nach dem Speichern beschattet es den Ort und alle Fenster.
    item: "- {label}: {value}"
    midwinter: Mittwinter
    spring: Tagundnachtgleiche im Frühling
    midsummer: Mittsommer
    worst_day: Am meisten, um den {date}
  blind_night:
    none: So lassen, wie sie sind
    usual: Von der Abenddämmerung bis zum Morgen schließen
  blind_moves:
    move: "{move} ({why})"
    opens: öffnet
    shuts: schließt
    goes_to: fährt auf {percent} % Öffnung
    night: für die Nacht
    morning: am Morgen
    heat: Hitzeschutz
    glare: Blendschutz
    left_closed: wie zuvor eingestellt
    no_sun: keine störende Sonne
    cloudy: bewölkt
    cool: nicht warm
    goes_down: fährt herunter
    turns: wendet die Lamellen
    goes_in: fährt ein
    goes_out: fährt aus
    goes_out_to: fährt auf {percent} % aus
    alarm: Alarm
    wind: Windschutz
    rain: Regenschutz
    door: Tür oder Fenster offen
  blind_words:
    side: "{direction}fenster"
    on_a_floor: "{name} ({floor}. Stock)"
    night_name: Nacht
    no_move: Keine Fahrt
    hot_day: Der Hitzeschutz gilt an Tagen, die wärmer als {limit} werden.
    warm_room: Der Hitzeschutz gilt, solange der Raum wärmer als {limit} ist.
    always_warm: Ohne Wetter oder Raumtemperatur gilt jeder Tag als warm, auch im Winter.
    always_sunny: Ohne Wetter oder Sonnenschein-Quelle werden Wolken nicht erkannt.
    no_positions: "Diese können nur öffnen und schließen und beschatten deshalb ganz: {names}."
    automations: "**Diese Automationen bewegen sie ebenfalls.** Jede ihrer Fahrten zählt als Fahrt von Hand. Schalte die aus, die du nicht mehr brauchst:"
    slats: "{names}: Beim Beschatten wenden die Lamellen gerade so weit, dass keine Sonne hereinfällt."
    no_slats: "{names}: Die Abdeckung nimmt keine Neigung an, die Lamellen werden also nicht gewendet."
    wind_limit: "{names}: wird ab {limit} Wind eingefahren. Lass den eigenen Windschutz des Motors eingeschaltet."
    forecast_wind: "**Der Wind kommt aus dem Wetter, und eine Vorhersage ist kein Windmesser.** Böen an deinem Haus entgehen ihr."
    has_door: "{names}: hält die offene Tür oder das offene Fenster frei. Ein Kontakt weiß nicht, wer vor einer geschlossenen Tür steht."
    knows_rain: "{names}: wird auch bei Regen eingefahren."
    no_rain: "{names}: Ohne Wetter oder Regenquelle in den Optionen wird Regen nicht bemerkt."
    awning_is_in: "**Prüfe {names}: Sie müsste jetzt eingefahren sein.** Wenn nicht, hake sie unten an und ändere „Zählt andersherum“."
    awning_is_out: "**Prüfe {names}: Sie müsste jetzt ausgefahren sein.** Wenn nicht, hake sie unten an und ändere „Zählt andersherum“."
    awning_closes_in: "**Prüfe {names}: „Schließen“ in Home Assistant müsste sie einfahren.** Probiere das in einem anderen Tab, und lass sie eingefahren. Fährt sie stattdessen aus, hake sie unten an und ändere auf der nächsten Seite „Zählt andersherum“."
    awning_opens_in: "**Prüfe {names}: „Öffnen“ in Home Assistant müsste sie einfahren.** Probiere das in einem anderen Tab, und lass sie eingefahren. Fährt sie stattdessen aus, hake sie unten an und ändere auf der nächsten Seite „Zählt andersherum“."
    rests_where_it_is: "{names}: kehrt an die jetzige Position zurück, statt ganz hoch- oder einzufahren. Das gilt, bis eine eigene Nacht vorbei ist oder du am Gerät „Fortsetzen“ drückst."
  sunshine_words:
    no_reading: im Moment nichts Verwertbares
    clouds: etwa {percent} % Bewölkung
    gloomy: Regen, Schnee, Hagel oder Nebel, was als bedeckt gilt
    is_on: ein, also Sonnenschein
    is_off: aus, also kein Sonnenschein
    shines: Die Sonne scheint.
    does_not_shine: Die Sonne scheint nicht.
    too_low: Kein Sonnenschein, denn die Sonne ist untergegangen oder steht sehr tief.
    in_the_shade: Kein Sonnenschein, denn die Sonne steht hinter dem Horizontprofil, einem Gebäude, einem Baum oder einem Hindernis.
    cannot_tell: Kein Sonnenschein gezählt, denn bei so tiefer Sonne kann ein Sensor ihn nicht von hellen Wolken unterscheiden.
    not_known: Unbekannt, bis die Quelle einen brauchbaren Wert meldet.
    not_believed: Dieser Wert ist nicht glaubhaft. Der Sensor hängt fest, oder es ist mehr Licht, als der Himmel jetzt geben kann.
    measured: Steht die Sonne jetzt hoch an einem wolkenlosen Himmel, sollte die Klarheit nahe 100 % liegen. Weicht sie stark ab, setze die Schwelle auf das 0,7-Fache dieses Werts. Ein Wert nahe 0 heißt, dass der Sensor drinnen oder im Schatten ist.
    at_ceiling: Der Sensor ist am Ende seines Messbereichs, was als klarer Himmel gilt.
    estimated: Das ist eine Schätzung für deine Region. Ob bei dir gerade eine Wolke vor der Sonne steht, kann sie nicht wissen.
  site_words:
    buildings: Gebäude
    trees: Bäume
    guessed: Mit geschätzter Größe, blass gezeichnet
    home_height: Höhe deines Hauses
    tallest: Höchstes Gebäude oder höchster Baum
    unreadable: Nicht lesbare Werte, die als fehlend gelten
    left_out_no_building: Ausgelassen, da Flächen ohne Gebäude (ein Baum muss ein Punkt sein)
    left_out_no_tree: Ausgelassen, da Punkte ohne Baum
    left_out_line: Ausgelassen, da Linien
    left_out_broken: Ausgelassen, da die Form fehlt oder fehlerhaft ist
    left_out_too_far: Ausgelassen, da über 500 m entfernt
    no_home: "**Das Kreuz liegt in keinem Gebäude, also gilt keines als dein Haus.** Verlege den Ort auf dein Dach oder gib jedem Fenster eine Position."
    the_place: Der Ort selbst, am Kreuz.
    high: In {height} Höhe.
    in_a_wall: Es liegt in einer Wand nach {direction}.
    in_the_middle: Es hat keine Position und liegt daher in der Wand deines Hauses nach {direction}.
    in_no_wall: "**Es liegt in einem Gebäude, aber in keiner freien Wand seiner Richtung,** daher beschattet dieses Gebäude es nicht. Prüfe Position, Richtung und Stockwerk."
    no_such_wall: "**Dein Haus hat in diesem Stockwerk keine freie Wand seiner Richtung,** daher liegt es am Kreuz. Prüfe Richtung und Stockwerk oder gib ihm eine Position."
    beside_no_wall: "**Es steht im Freien, in keiner Wand seiner Richtung.** Soll es in einer liegen, prüfe Position und Richtung."
    above_the_roof: "**Es liegt höher als sein Gebäude.** Prüfe sein Stockwerk oder seine Höhe und die Höhe des Gebäudes."
    below_the_roof: "**Es liegt in einem Gebäude, unter dem Dach,** und dieses Gebäude beschattet es nicht. Gib einem Dachfenster die Höhe des Dachs. Was auf dem Balkon oder im Garten ist, braucht eine Position vor der Wand."
    on_a_roof: Es liegt **auf dem Dach** eines Gebäudes, das es nicht beschattet.
    on_the_roof_at_the_place: Es hat keine Position und liegt daher **auf dem Dach am Kreuz**. Liegt es tiefer, auf dem Balkon oder im Garten, gib ihm eine Position und eine Höhe.
    in_the_open: Es liegt im Freien.
    at_the_place: Es hat keine Position und liegt daher am Kreuz.
    under_a_tree: "**Es liegt in oder unter einer Baumkrone** und hat keine Sonne, solange sie belaubt ist."
  sun_paths:
    june: Juni
    today: Heute
    december: Dezember
    march: März, Sept.
  compass_point:
    n: Nord
    nne: Nordnordost
    ne: Nordost
    ene: Ostnordost
    e: Ost
    ese: Ostsüdost
    se: Südost
    sse: Südsüdost
    s: Süd
    ssw: Südsüdwest
    sw: Südwest
    wsw: Westsüdwest
    w: West
    wnw: Westnordwest
    nw: Nordwest
    nnw: Nordnordwest
  azimuth_zero:
    south: Süden, und Osten ist -90 (PVGIS, Meteonorm, PVsyst nördlich des Äquators)
    north: Norden, und Osten ist 90
    north_anticlockwise: Norden, und Osten ist -90 (PVsyst südlich des Äquators)
    east_anticlockwise: Osten, und Norden ist 90 (GRASS ohne Kompass-Option)
    south_anticlockwise: Süden, und Osten ist 90
    east: Osten, und Süden ist 90
    west: Westen, und Norden ist 90
    west_anticlockwise: Westen, und Süden ist 90
  skyline_form:
    pvgis: ein PVGIS-Horizont
    heights: Höhen in gleichen Schritten, im Uhrzeigersinn ab Norden
    points: Azimute mit Höhen
  units:
    azimuths_degrees: Richtungen in Grad
    azimuths_radians: Richtungen in Bogenmaß
    azimuths_gon: Richtungen in Gon
    heights_degrees: Höhen in Grad
    heights_radians: Höhen in Bogenmaß
    heights_gon: Höhen in Gon
    heights_percent: Höhen in Prozent Steigung
  heights_from:
    horizon: Vom Horizont aufwärts
    zenith: Von senkrecht oben abwärts (Zenitdistanzen)
  letter_o:
    east: Osten, wie im Deutschen und Niederländischen
    west: Westen, wie im Französischen und Spanischen
  rest:
    open: Die Sicht ist frei
    open_widest: Nur die breiteste Lücke ist frei
    joined: Die Punkte ringsum verbinden
  way_round:
    clockwise: Im Uhrzeigersinn
    anticlockwise: Gegen den Uhrzeigersinn
  skyline_outcome:
    highest: höchster Punkt
    hours: Sonnenstunden im Jahr
  blind_kind:
    blind: Rollo, Rollladen oder Screen
    curtain: Vorhang
    venetian: Jalousie oder Raffstore, mit Lamellen
    awning: Markise
  blind_where:
    outside: "Außen: bei starkem Wind öffnen"
    inside: "Innen: Wind nicht beachten"

config:
  initiate_flow:
    user: Ort hinzufügen
  step:
    user:
      title: Für welchen Ort?
      menu_options:
        home: Mein Zuhause
        coordinates: Ein anderer Ort
        tracker: Ein Ort, der sich bewegt
      menu_option_descriptions:
        home: Folgt dem Standort und der Zeitzone von Home Assistant.
        coordinates: Ein fester Ort mit eigener Zeitzone.
        tracker: Folgt einer Zone, einer Person oder einem Geräte-Tracker, etwa für ein Boot oder ein Wohnmobil.
    reconfigure:
      title: Wo liegt dieser Ort?
    coordinates:
      data:
        name: Name
        location: Standort
      data_description:
        name: "Zum Beispiel: Ferienhaus."
        location: Verschiebe die Markierung oder gib die Koordinaten ein.
        time_zone: Bestimmt Datum und Uhrzeit an diesem Ort.
    tracker:
      data:
        entity_id: Zu verfolgende Entität
      data_description:
        entity_id: Solange sie nicht erreichbar ist, gilt ihre letzte bekannte Position. Uhrzeiten richten sich nach der Zeitzone von Home Assistant.
    time_zone:
      title: Stimmt diese Zeitzone?
      description: Mit der Zeitzone {time_zone} stünde die Sonne an diesem Ort um {noon} am höchsten. Wähle die Zeitzone, die dort gilt, oder lass sie stehen, wenn es so gemeint ist.
    name_in_use:
      title: Dieser Name ist schon vergeben
      description: Etwas anderes in Sun Almanac heißt schon so, und in Listen sähen beide gleich aus. Ändere den Namen, oder lass ihn stehen, wenn es so gemeint ist.
    refused:
      title: Bitte korrigieren
      description: Was du eingetippt hast, bleibt im Formular erhalten.
      submit: Zurück zum Formular
  create_entry:
    default: |-
      Sonnenaufgang, Sonnenuntergang und Dämmerung sind bereit und brauchen nichts weiter.

      Für Rollos und Schatten **[tippe dein Haus auf der Karte an]({map})**.
  error:
    empty_name: Gib einen Namen ein.
    invalid_latitude: Der Breitengrad muss zwischen -90 und 90 liegen.
    invalid_longitude: Der Längengrad muss zwischen -180 und 180 liegen.
    invalid_time_zone: Die Zeitzone muss ein Name aus der Liste sein, etwa Europe/London.
    no_position: Diese Entität hat im Moment keine Koordinaten und ist in keiner Zone. Wähle eine andere oder warte, bis sie eine Position meldet.
  abort:
    already_configured: Dieser Ort ist bereits eingerichtet.
    reconfigure_successful: Der Ort wurde aktualisiert.

options:
  step:
    init:
      title: Optionen
      description: "**[Öffne die Karte]({map})**, um dein Haus, seine Fenster und ihre Rollos anzutippen."
      menu_options:
        settings: Einstellungen
        skyline: Horizontprofil festlegen
        remove_skyline: Horizontprofil entfernen
        site: Gebäude importieren oder exportieren
        sunshine: Sonnenschein-Quelle
        remove_sunshine: Sonnenschein-Quelle entfernen
        blinds: Rollos und freie Tage
      menu_option_descriptions:
        settings: Höhe, Refraktion, Aktualisierungsintervall und Kalender.
        skyline: Berge, die die Sonne verdecken, hinzufügen oder bearbeiten.
        remove_skyline: Zurück zu einem flachen Horizont.
        site: Die Gebäude und Bäume der Karte als GeoJSON-Datei, und wann die Bäume Laub tragen.
        sunshine: Wähle einen Lichtsensor oder das Wetter, um zu wissen, wann die Sonne wirklich scheint.
        remove_sunshine: Wieder einen klaren Himmel annehmen.
        blinds: Wann es warm ist, Wind, Regen und Alarme, wie lange eine Fahrt von Hand gilt und welche Tage Arbeitstage sind.
    settings:
      data:
        height: Höhe über der Umgebung
        refraction: Refraktion
        update_interval: Aktualisierungsintervall
        calendar_events: Kalenderereignisse
      data_description:
        height: Nur für einen Turm, eine Klippe oder einen Gipfel mit freier Sicht bis hinab zum Horizont. Gemeint ist nicht die Höhe über dem Meeresspiegel.
        altitude: Sie ändert nur das Licht, das in dünner Luft heller ist.
        refraction: Wie stark die Luft die Sonne am Horizont scheinbar anhebt, in Bogenminuten. Almanache rechnen mit 34.
        update_interval: Sekunden zwischen zwei Aktualisierungen des Sonnenstands, nachts fünfmal so lang. Ereignisse sind unabhängig davon pünktlich.
        calendar_events: Die Ereignisse, die einen Eintrag im Kalender erhalten.
    skyline:
      description: |-
        Das Horizontprofil gibt an, wie hoch die Berge in jeder Richtung aufragen. Ein paar eingetippte Punkte genügen, etwa `90 12` und `180 25`.

        Für die Berge öffne [den Horizont dieses Orts bei PVGIS]({pvgis_url}), kopiere alles, was dort steht, und füge es unten anstelle vorhandener Punkte ein. Häuser und Bäume gehören [auf die Karte]({map}).

        Bevor etwas gespeichert wird, siehst du, was erkannt wurde.
      data:
        file: Datei
        text: Oder einfügen oder eintippen
      data_description:
        file: Aus PVGIS, Stellarium, N.I.N.A., einer Tabellenkalkulation und anderen Quellen. Höchstens 1 MB.
        text: "Ein Punkt pro Zeile: erst die Richtung, dann die Höhe, beides in Grad. Norden ist 0, Osten ist 90. Himmelsrichtungen wie „SW 25“, YAML und JSON gehen auch."
    skyline_units:
      title: Sind diese Zahlen Grad?
      description: Manche Programme, etwa GRASS und Stellarium, schreiben Winkel in anderen Einheiten als Grad. Diese Datei lässt sich auf mehr als eine Weise lesen.
      data:
        units: Die Datei enthält
      data_description:
        units: |-
          Das ergibt jede Antwort:
          {outcomes}

          Wähle die Antwort, deren höchster Punkt zu deiner Aussicht passt. Eine Faust am ausgestreckten Arm ist etwa 10° hoch.
    skyline_zenith:
      title: Von wo aus zählen die Höhen?
      description: Die Datei erwähnt Winkel, die von senkrecht oben abwärts zählen, aber ihre Zahlen sehen wie gewöhnliche Höhen aus.
      data:
        heights_from: Die Höhen zählen
      data_description:
        heights_from: |-
          Das ergibt jede Antwort:
          {outcomes}
    skyline_letter_o:
      title: Ist „O“ Osten oder Westen?
      description: Die Liste enthält Himmelsrichtungen wie O, NO oder SO, deren Bedeutung von der Sprache abhängt.
      data:
        letter_o: „O“ ist
    skyline_zero:
      title: Wo liegt Azimut 0?
      description: Diese Liste gibt nicht an, von welcher Richtung aus ihre Azimute gezählt werden.
      data:
        azimuth_zero: Azimut 0 ist
      data_description:
        azimuth_zero: |-
          Das ergibt jede Antwort:
          {outcomes}

          Wähle im Zweifel die Antwort, bei der der höchste Punkt dort liegt, wo du ihn siehst.
    skyline_rest:
      title: Ist die übrige Sicht frei?
      description: Diese Punkte decken nur einen Teil des Rundblicks ab. Bei einem Haus oder einem Hügel ist der Rest meist frei. Werden die Punkte stattdessen verbunden, bleibt der Horizont ringsum etwa gleich hoch.
      data:
        rest: Wo keine Punkte sind
      data_description:
        rest: |-
          Das ergibt jede Antwort:
          {outcomes}

          Die freien Abschnitte laufen im Uhrzeigersinn. Norden ist 0°, Osten ist 90°.
    skyline_way_round:
      title: In welcher Richtung verläuft das Hindernis?
      description: Ein Hindernis hat nur seine zwei Ecken und könnte auf beiden Seiten davon liegen. Von 20° bis 340° füllt es im Uhrzeigersinn fast den ganzen Kreis, dagegen nur 40°. Verlaufen mehrere verschieden, beginne neu und gib jedem einen Punkt in seiner Mitte.
      data:
        way_round: Von der ersten Ecke zur zweiten
    skyline_elsewhere:
      title: Dieses Horizontprofil gehört zu einem anderen Ort
      description: Laut Datei wurde es für eine Stelle erstellt, die {distance} von diesem Ort entfernt liegt. Dort sehen die Berge anders aus. Fahre nur fort, wenn du es trotzdem hier verwenden möchtest.
    skyline_little_sun:
      title: Dieses Horizontprofil lässt sehr wenig Sonne übrig
      description: |-
        Dahinter bekäme dieser Ort etwa {direct_hours} Stunden direkte Sonne im Jahr, bei {open_hours} Stunden Tageslicht.

        Falls das nicht stimmt, prüfe, ob die Höhen Winkel über dem Horizont in Grad sind und keine Meter. Noch wurde nichts gespeichert.
      data_description:
        heights_from: |-
          Das ergibt jede Antwort:
          {outcomes}

          Manche Programme und Vermessungsgeräte zählen von senkrecht oben abwärts. Dann bedeutet 80 eine Höhe von 10° über dem Horizont.
    skyline_confirm:
      title: Ist das dein Horizontprofil?
      description: |-
        ![]({picture})

        - Gelesen als: {form}
        - Punkte: {count}
        - Höchster Punkt: {height}° bei Azimut {azimuth}° ({direction})
        - Erste direkte Sonne heute: {first}
        - Letzte direkte Sonne heute: {last}
        - Direkte Sonne heute: {hours} h {minutes} min

        Beim Speichern wird ein vorhandenes Horizontprofil ersetzt. {note}
    remove_skyline:
      title: Horizontprofil entfernen?
      description: Fenster und Auslöser verwenden dann einen flachen Horizont mit etwaigen Hindernissen, Gebäuden und Bäumen. Gibt es keine, werden auch die vier Entitäten für direkte Sonne entfernt.
      submit: Entfernen
    site:
      menu_options:
        import_site: Gebäude und Bäume importieren
        export_site: Exportieren
        leaves: Wann die Bäume Laub tragen
        remove_site: Entfernen
    import_site:
      description: |-
        Einfacher ist es, [dein Haus auf der Karte anzutippen]({map}). Hier geht es um eine Datei.

        Zeichne dein Haus und die Nachbarhäuser als Polygone und Bäume als Punkte, auf geojson.io oder in QGIS. Oder exportiere sie mit Overpass Turbo aus OpenStreetMap. Die Eigenschaft „height“ gibt jeweils die Höhe in Metern an.

        Vor dem Speichern siehst du eine Karte und die Sonne jedes Fensters.
      data:
        text: Oder einfügen
      data_description:
        file: GeoJSON, in Längen- und Breitengraden. Höchstens 5 MB.
    site_floors:
      title: In welchem Stock liegen die Fenster?
      description: Ein Fenster weiter oben sieht über die Nachbarn hinweg. Steht eines davon für Rollos in zwei Stockwerken, wähle das untere. Bearbeite danach die oberen Rollos und gib ihr Stockwerk an.
      data:
        floor: Unterstes Stockwerk deines Zuhauses
        one_floor_up: Ein Stockwerk höher
        two_floors_up: Zwei Stockwerke höher
      data_description:
        floor: 0 ist das Erdgeschoss. Fenster, die du unten nicht auswählst, liegen in diesem Stockwerk.
    site_preview:
      title: Ist das deine Umgebung?
      description: |-
        ![]({picture})

        Das Kreuz ist dieser Ort, dein Haus ist blau. Die Punkte sind Fenster.

        {findings}

        {sun}

        Noch ist nichts gespeichert. Das Speichern ersetzt frühere Gebäude und Bäume, und Rollos richten sich sofort danach.
    export_site:
      description: |-
        {link_start}site.geojson herunterladen{link_end}

        Du kannst die Datei auf geojson.io oder in QGIS ändern und wieder importieren. Sie zeigt, wo du wohnst; gib sie also mit Bedacht weiter. Der Link gilt zehn Minuten.
      submit: Zurück
    leaves:
      description: Ein Laubbaum wirft nur zwischen diesen Daten Schatten. Es zählen nur Tag und Monat, und sie gelten in jedem Jahr. Wähle für das ganze Jahr den 1. Januar und den 31. Dezember.
      data:
        leaves_from: Belaubt ab
        leaves_until: Belaubt bis
    remove_site:
      title: Gebäude und Bäume entfernen?
      description: Sie werfen dann keinen Schatten mehr. Exportiere sie vorher, um eine Kopie zu behalten. Ohne Horizontprofil oder Hindernis werden auch die vier Entitäten für direkte Sonne entfernt.
    sunshine:
      description: Die Quelle wird mit dem verglichen, was ein klarer Himmel gerade liefern würde. Du siehst das Ergebnis, bevor etwas gespeichert wird.
      data:
        sunshine_source: Quelle
        sunshine_threshold: Schwelle
        sunshine_on_delay: Sonnenschein beginnt nach
        sunshine_off_delay: Sonnenschein endet nach
        sunshine_ceiling: Höchster Messwert des Sensors
      data_description:
        sunshine_source: Am besten ein Licht- oder Strahlungssensor im Freien, der nach oben zeigt und in der Sonne steht. Das Wetter, ein Bewölkungssensor oder ein Binärsensor geht auch.
        sunshine_threshold: "Für einen Lichtsensor: der Anteil am Licht eines klaren Himmels, der als Sonnenschein gilt."
        sunshine_on_delay: Eine kürzere Wolkenlücke bewegt keine Jalousie.
        sunshine_off_delay: Eine Wolke, die schneller vorbeizieht, bewegt keine Jalousie.
        sunshine_ceiling: Nur wenn er in heller Sonne bei einem Wert stehen bleibt, in seiner eigenen Einheit. 54612 und 65535 lx werden ohnehin erkannt.
      submit: Ergebnis anzeigen
    sunshine_preview:
      title: Ist das gerade dein Himmel?
      description: |-
        **{verdict}**

        - Die Quelle meldet: {reading}
        - Ein klarer Himmel ergäbe: {clear_sky}
        - Klarheit: {clearness}

        {note}

        Noch wurde nichts gespeichert.
      data:
        weather: Wetter als Ersatz
      data_description:
        weather: Seine Wolken gelten, solange die Quelle ausfällt oder hängt. Sonst gilt dann das Licht eines klaren Himmels.
    remove_sunshine:
      title: Sonnenschein-Quelle entfernen?
      description: Die Entitäten für Sonnenschein und Klarheit werden entfernt, und Automationen, die auf Sonnenschein warten, funktionieren nicht mehr. Beleuchtungs- und Bestrahlungsstärke sind dann die eines klaren Himmels. Rollos beschatten dann auch bei Wolken.
    blinds:
      description: Für alle Rollos dieses Orts. Sie schützen an heißen Tagen vor Hitze, und auch solange ihr Raum warm ist. Ohne Wetter und ohne Raumtemperatur gilt jeder Tag als warm.
      data:
        hot_day_above: Heißer Tag über
        warm_room_above: Warmer Raum über
        hand_minutes: Pause nach einer Fahrt von Hand
        workday: Arbeitstag-Sensor
        wind_source: Windquelle
        rain_source: Regenquelle
        alarms: Alarme
      data_description:
        hot_day_above: Die Höchsttemperatur des Tages laut Vorhersage.
        warm_room_above: Für Rollos mit einer Raumtemperatur.
        hand_minutes: Lass es leer, um bis zur Nacht zu pausieren. Eine Pause in der Nacht wird dadurch nie kürzer.
        workday: An bedeutet Arbeitstag, aus bedeutet frei. Ohne Sensor sind Samstag und Sonntag frei.
        wind_source: Am besten dein eigener Böensensor. Wenn leer, das Wetter; aber eine Vorhersage ist kein Windmesser und verpasst Böen an deinem Haus. Lass den eigenen Windschutz jedes Motors eingeschaltet.
        rain_source: "Für Markisen: eine Regenrate oder ein Binärsensor, der bei Regen an ist. Wenn leer, das Wetter."
        alarms: Etwa Rauchmelder. Ist einer an, öffnet jedes Rollo, das nicht ausgeschaltet ist.
  error:
    invalid_hot_day_above: Die Temperatur muss zwischen {min} und {max} liegen.
    invalid_hand_minutes: Die Pause muss zwischen 1 und 1440 Minuten liegen oder leer sein.
    invalid_weather: Wähle eine vorhandene Wetter-Entität oder keine.
    invalid_workday: Wähle einen vorhandenen Binärsensor oder keinen.
    invalid_height: Die Höhe muss zwischen {min} und {max} liegen.
    invalid_altitude: Die Höhe über dem Meer muss zwischen {min} und {max} liegen.
    invalid_refraction: Die Refraktion muss zwischen 0 und 120 Bogenminuten liegen.
    invalid_update_interval: Das Aktualisierungsintervall muss zwischen 10 und 3600 Sekunden liegen.
    file_and_text: Gib eine Datei oder Text an, nicht beides.
    upload_lost: Die hochgeladene Datei ist nicht mehr vorhanden. Lade sie erneut hoch.
    too_large: Das Horizontprofil ist größer als 1 MB.
    too_many_points: Das Horizontprofil hat mehr als 10.000 Punkte.
    not_text: Das ist keine Textdatei. Speichere sie als CSV und versuche es erneut.
    no_points: Es wurden keine Punkte gefunden. Lade eine Datei hoch oder gib Zeilen wie „180 25“ ein.
    several_lists: Die Datei enthält mehrere Listen, und es ist unklar, welche das Horizontprofil ist. Behalte nur diese. Wenn du eine neue eingefügt hast, lösche die alten Punkte.
    invalid_sunshine_threshold: Die Schwelle muss zwischen 5 % und 300 % liegen.
    invalid_sunshine_on_delay: Eine Verzögerung muss zwischen 0 und 7200 Sekunden liegen.
    invalid_sunshine_ceiling: Der höchste Messwert muss zwischen 0,1 und 1 000 000 liegen. Lass ihn leer, wenn es keinen gibt.
    ceiling_too_low: Der höchste Messwert liegt unter dem, was der Sensor meldet, oder ist zu dunkel, um Sonnenschein von Wolken zu unterscheiden. Gib ihn in der Einheit des Sensors an, ohne Tausendertrennzeichen.
    no_source: Wähle eine Quelle.
    source_missing: Diese Entität gibt es nicht, oder sie ist deaktiviert.
    source_is_ours: Das ist eine eigene Entität von Sun Almanac, die den Himmel nicht sehen kann. Wähle einen echten Sensor oder das Wetter.
    source_unsuitable: Diese Entität sagt nichts über den Himmel. Wähle einen Sensor in lx, klx, W/m² oder BTU/(h⋅ft²), eine Bewölkung in %, das Wetter oder einen Binärsensor.
    invalid_alarms: Jeder Alarm muss ein vorhandener Binärsensor sein.
    no_wind_source: Eine Windgrenze braucht eine Windquelle oder das Wetter.
    wind_source_missing: Die Windquelle gibt es nicht. Wähle eine andere.
    wind_source_unsuitable: Die Windquelle hat keine Geschwindigkeitseinheit. Wähle einen Sensor in km/h, m/s, mph, Knoten oder Beaufort, einen Binärsensor oder eine Wetter-Entität.
    weather_has_no_wind: Diese Wetter-Entität meldet keine Windgeschwindigkeit. Wähle eine andere Windquelle.
    rain_source_missing: Die Regenquelle gibt es nicht. Wähle eine andere.
    rain_source_unsuitable: Die Regenquelle hat keine Regeneinheit. Wähle einen Sensor in mm/h, mm/d, in/h oder in/d, einen Binärsensor oder eine Wetter-Entität.
    rain_source_is_total: Dieser Sensor summiert den Regen und sagt nicht, ob es gerade regnet. Wähle eine Regenrate, etwa in mm/h, oder erstelle eine mit einem Ableitungs-Helfer.
    not_the_weather: Das ist eine Entität von Sun Almanac selbst, die nichts von Wind oder Regen weiß.
    site_empty: Lade eine Datei hoch oder füge ihren Text ein.
    site_too_large: "Die Datei ist größer als 5 MB. Exportiere ein kleineres Gebiet: 100 m um dein Haus genügen."
    site_not_unicode: Das ist keine Textdatei in UTF-8. Speichere sie als GeoJSON in dieser Kodierung.
    site_not_json: Das lässt sich in Zeile {number} nicht als JSON lesen. Exportiere es als GeoJSON und prüfe, dass nichts abgeschnitten ist.
    site_not_geojson: Das ist JSON, aber kein GeoJSON. Wähle in Overpass Turbo „Export“ und dann GeoJSON, nicht die Rohdaten.
    site_other_system: "Die Datei verwendet ein anderes Koordinatensystem. Exportiere sie in Längen- und Breitengraden: Wähle in QGIS EPSG:4326 (WGS 84)."
    site_swapped: In der Datei sind Breiten- und Längengrad vertauscht. In GeoJSON steht der Längengrad zuerst.
    site_far_away: Das nächste Gebäude oder der nächste Baum ist {distance} von diesem Ort entfernt; es zählen nur die im Umkreis von 500 m. Prüfe die Datei und die Lage des Orts.
    site_no_features: "Es wurde kein Gebäude und kein Baum gefunden. Ausgelassene Objekte: {number}. Ein Gebäude ist ein vollständiges Polygon, keine Linie, und ein Baum ist ein Punkt; Koordinaten sind Zahlen ohne Anführungszeichen. Aus OpenStreetMap brauchen sie das Tag „building“ oder „natural=tree“."
    site_too_many_features: "Die Datei hat {number} Gebäude und Bäume in der Nähe dieses Orts, erlaubt sind 500. Exportiere ein kleineres Gebiet: 100 m um dein Haus genügen."
    site_too_many_corners: Die Gebäude haben {number} Ecken, erlaubt sind 10.000. Exportiere ein kleineres Gebiet oder vereinfache die Umrisse.
    invalid_floor: Das Stockwerk muss zwischen 0 und 200 liegen.
    on_two_floors: Ein Fenster ist für zwei Stockwerke ausgewählt. Behalte es in einem.
  abort:
    not_loaded: Der Ort muss geladen sein, bevor sich das ändern lässt.

config_subentries:
  blind:
    entry_type: Rollo
    initiate_flow:
      user: Rollos hinzufügen
      reconfigure: Rollo bearbeiten
    step:
      user:
        title: Rollos hinzufügen
        description: |-
          Wähle Rollos, Rollläden oder Markisen, die in dieselbe Richtung zeigen. Vor dem Speichern siehst du ihre Fahrten.

          Liegen sie im Schatten von Nachbarn oder Bäumen? Dann wähle sie besser [auf der Karte]({map}).
        data:
          cover: Abdeckungen
          window: Oder ein vorhandenes Fenster
          night: Nachts
          weather: Wetter
        data_description:
          azimuth: Wohin sie zeigen, wenn du hinausschaust.
          floor: In welchem Stockwerk sie sind. 0 ist das Erdgeschoss. Wenn leer, das ihres Fensters.
          night: "Sie sind im gewählten Zeitraum geschlossen. Über einer Tür kann das jemanden aussperren: Gib im letzten Schritt den Türkontakt an."
          weather: Sagt, ob der Tag heiß wird, und auch, ob es bewölkt ist, wenn der Ort keine andere Sonnenschein-Quelle hat.
        sections:
          against_heat:
            name: Hitze
            data:
              heat: Vor Hitze schützen
              heat_position: Position bei Hitze
              room_temperature: Raumtemperatur
            data_description:
              heat: Solange es warm ist und die Sonne auf das Fenster scheint.
              heat_position: "Öffnung in Prozent: 0 ist geschlossen, leer ist 25. Bei einer Markise die Ausfahrt in Prozent, leer ist 100. Eine Jalousie fährt ganz herunter."
              room_temperature: Damit wird ein warmer Raum auch an einem kühlen Tag beschattet.
          against_glare:
            name: Blendung
            data:
              glare: Vor Blendung schützen
              step: In Schritten von
            data_description:
              glare: Zu jeder Jahreszeit, solange die Sonne auf das Fenster scheint. Ohne Fenstergröße wird ganz beschattet.
              step: Größere Schritte bedeuten weniger Fahrten.
          travel:
            name: Wo das Glas bedeckt ist
            data:
              covered_at: Gerade ganz bedeckt bei
              clear_at: Gerade ganz frei bei
            data_description:
              covered_at: Für den Blendschutz. Ein Rollladen erreicht die Fensterbank vielleicht bei 20 % und schließt darunter nur noch seine Schlitze.
        submit: Fahrten anzeigen
      reconfigure:
        title: Rollo bearbeiten
        description: Vor dem Speichern siehst du seine Fahrten.
        data:
          cover: Abdeckung
        data_description:
          azimuth: Nur, wenn es eine andere Ausrichtung als sein Fenster haben soll.
      preview:
        title: Sind das die Fahrten, die du möchtest?
        description: |-
          {covers}: {direction}

          {checks}

          **Heute**, wenn es klar und warm ist:

          {today}

          **Zu Mittsommer:**

          {midsummer}

          {notes}

          {automations}

          Noch wurde nichts gespeichert. Nach dem Speichern fährt sofort herunter, was jetzt tiefer stehen sollte.
        data:
          another: Speichern und Rollos auf einer anderen Seite hinzufügen
          details: Vor dem Speichern Tür, Wind und Motor einstellen für
        submit: Speichern
      details:
        title: Wind, Tür und Motor
        description: Für {covers}.
        data:
          kind: Art
        sections:
          wind:
            name: Wind
            data:
              where: Hängt sie außen?
              wind_limit: Windgrenze
            data_description:
              wind_limit: "Ab dieser Geschwindigkeit wird eingefahren. Nimm den Wert des Herstellers. Lass den eigenen Windschutz des Motors eingeschaltet: Dies wirkt nur, solange Home Assistant läuft."
              wind_source: "Für alle Rollos dieses Orts. Am besten dein eigener Böensensor: Eine Vorhersage ist kein Windmesser und verpasst Böen an deinem Haus."
          door:
            name: Tür oder Fenster
            data:
              contact: Kontakt
              position_when_open: Position, wenn offen
            data_description:
              contact: "Solange er offen ist, wird nicht heruntergefahren. Ein Kontakt weiß nicht, wer vor einer geschlossenen Tür steht: Nimm einen Schlüssel mit."
              position_when_open: "Beim Öffnen wird mindestens bis hier angehoben, und so weit darf es herunter: 100 für eine Tür, 20 zum Lüften. Wenn leer, bleibt es stehen."
          motor:
            name: Motor
            data:
              inverted: Zählt andersherum
              tilt_at_level: Neigung für waagerechte Lamellen
              tilt_at_closed: Neigung für geschlossene Lamellen
            data_description:
              inverted: Für ein Rollo, das oben 0 % zeigt, oder eine Markise, die ausgefahren 0 % zeigt.
              tilt_at_level: Wenn leer, die Angabe der Abdeckung, sonst 100.
              tilt_at_closed: Mit der Außenkante nach unten. Wenn leer, die Angabe der Abdeckung, sonst 0.
    error:
      no_cover: Wähle eine Abdeckung.
      cover_missing: „{name}“ ist keine vorhandene Abdeckung.
      cover_in_use: „{name}“ ist schon als Rollo eingerichtet. Bearbeite es auf der Seite von Sun Almanac.
      cover_not_for_shade: „{name}“ ist eine Tür, ein Tor, ein Fenster oder eine Klappe und darf sich nicht nach der Sonne bewegen.
      cover_is_awning: Home Assistant zeigt „{name}“ als Markise, also muss das die Art sein. Ist es keine, ändere „Anzeigen als“ in den Einstellungen der Abdeckung.
      cover_cannot_move: „{name}“ kann weder öffnen und schließen noch eine Position anfahren.
      cover_is_group: Ein Rollo hat genau eine Abdeckung. Nimm für eine Gruppe „Rollos hinzufügen“.
      no_direction: Wähle ihre Ausrichtung oder ein Fenster.
      direction_and_window: Gib eine Ausrichtung an oder wähle ein Fenster, nicht beides.
      part_damaged: „{name}“ ist nicht lesbar. Repariere den Eintrag zuerst oder wähle einen anderen.
      invalid_heat_position: Die Position bei Hitze muss zwischen 0 % und 95 % liegen, bei einer Markise zwischen 5 % und 100 %.
      invalid_step: Die Schritte müssen zwischen 5 % und 100 % liegen.
      invalid_covered_at: Die Position, bei der das Glas bedeckt oder frei ist, muss zwischen 0 % und 100 % liegen.
      travel_swapped: „Gerade ganz bedeckt bei“ muss kleiner sein als „Gerade ganz frei bei“.
      not_a_thermometer: Die Raumtemperatur muss von einem Temperatursensor oder einem Thermostat kommen.
      inside_or_outside: Gib an, ob die Jalousie außen oder innen hängt.
      no_wind_limit: Eine Markise oder eine Außenjalousie braucht eine Windgrenze.
      invalid_wind_limit: Die Windgrenze muss zwischen {min} und {max} liegen.
      invalid_contact: Der Kontakt muss ein vorhandener Binärsensor sein.
      no_contact: Eine Position bei offener Tür braucht einen Kontakt.
      invalid_position_when_open: Die Position bei offener Tür muss zwischen 1 % und 100 % liegen.
      invalid_tilt_at_level: Eine Neigung muss zwischen 0 % und 100 % liegen.
      tilts_alike: Waagerechte und geschlossene Lamellen können nicht dieselbe Neigung haben. Gib beide an.
      too_many_windows: Eine Richtung legt ein neues Fenster an, und dieser Ort hat schon so viele wie möglich. Wähle ein vorhandenes.
    abort:
      added: Gespeichert. Jedes Rollo hat ein Gerät, das den Grund für seine Position und seine nächste Fahrt zeigt.
      reconfigure_successful: Das Rollo wurde aktualisiert.
  window:
    entry_type: Fenster
    initiate_flow:
      user: Fenster hinzufügen
      reconfigure: Fenster bearbeiten
    step:
      user:
        title: Fenster hinzufügen
        description: Fenster gehen am einfachsten [auf der Karte]({map}). Dieses Formular ist für genaue Zahlen und für eine ganze Fassade oder ein Solarmodul.
        data:
          azimuth: Ausrichtung
          floor: Stockwerk
        data_description:
          name: "Zum Beispiel: Küchenfenster."
          azimuth: Wohin es zeigt, wenn du hinausschaust. Wähle eine Himmelsrichtung, gib Grad ein (im Uhrzeigersinn ab geografisch Nord) oder nutze unten die Markierung.
          floor: 0 ist das Erdgeschoss. Jedes Stockwerk zählt 3 m, sofern du unten keine Höhe über dem Boden angibst.
        sections:
          details:
            name: Stockwerk, Überstand, Neigung und Sicht
            data:
              tilt: Neigung
              view_left: Sicht nach links
              view_right: Sicht nach rechts
              min_elevation: Minimale Sonnenhöhe
              max_elevation: Maximale Sonnenhöhe
              overhang_depth: Tiefe des Überstands
              overhang_height: Höhe des Überstands
              height_above_ground: Höhe über dem Boden
            data_description:
              tilt: 90° ist ein senkrechtes Fenster (Standard), 0° ein waagerechtes Dachfenster.
              view_left: Wie weit seitlich die Sonne stehen darf, wenn du hinausschaust. Standardmäßig 90°, bei geneigten Fenstern unbegrenzt.
              min_elevation: Darunter zählt die Sonne nicht, etwa hinter einer Hecke.
              max_elevation: Darüber zählt die Sonne nicht.
              overhang_depth: Wie weit ein Dach oder Balkon über dem Fenster aus der Wand vorsteht.
              overhang_height: Wie hoch seine Unterseite über der Fensterbank liegt.
              height_above_ground: Der Glasmitte, für den Blick über Hindernisse. Standard ist 1,5 m (5 ft); pro Stockwerk kommen etwa 3 m (10 ft) dazu.
          map:
            name: Richtung mit einer Markierung finden
            data:
              location: Ziehe die Markierung von deinem Ort auf etwas, auf das das Fenster geradeaus blickt. Je weiter weg, desto genauer.
          size:
            name: Größe, für die Rolloposition
            data:
              width: Breite des Glases
              height: Höhe des Glases
              sill_height: Brüstungshöhe
              reveal_depth: Laibungstiefe
              max_sun_depth: Wie weit die Sonne hereinkommen darf
            data_description:
              sill_height: Vom Fußboden bis zur Unterkante des Glases. Standard ist 0, wie bei einer Glastür.
              reveal_depth: Wie weit das Glas hinter der Außenseite der Wand liegt. Standard ist 0.
              max_sun_depth: Auf dem Fußboden, vom Glas aus. Standard ist 0,5 m (1,6 ft). Bei mehr bleibt das Rollo weiter oben.
          slats:
            name: Lamellen einer Jalousie
            data:
              slat_width: Lamellenbreite
              slat_spacing: Lamellenabstand
            data_description:
              slat_width: Von vorn nach hinten, in waagerechter Stellung. 80 mm sind 0,08 m oder 3,15 in.
              slat_spacing: Von einer Lamelle zur nächsten.
          position:
            name: Wo es liegt
            data:
              location: Ziehe die Markierung auf das Fenster, höchstens 1 m von seiner Wand entfernt. Sonst liegt das Fenster in der Mitte der Wand, die in seine Richtung zeigt.
              no_position: Diese Position vergessen
        submit: Sonnenzeiten anzeigen
      reconfigure:
        title: Fenster bearbeiten
      preview:
        title: Hat das Fenster zu diesen Zeiten Sonne?
        description: |-
          - Ausrichtung: {direction}
          {numbers}

          {site}

          Es hat Sonne:

          - Heute: {today}
          - Tagundnachtgleiche im März: {march}
          - Sonnenwende im Juni: {june}
          - Tagundnachtgleiche im September: {september}
          - Sonnenwende im Dezember: {december}

          {blind}

          Noch wurde nichts gespeichert.
    error:
      invalid_direction: Die Richtung muss eine Himmelsrichtung oder eine Gradzahl von 0 bis 360 sein.
      no_direction: Wähle eine Richtung oder verschiebe die Markierung auf der Karte.
      map_disagrees: Die Markierung auf der Karte liegt nicht in der angegebenen Richtung. Leere die Richtung, um die Karte zu verwenden, oder sende das Formular erneut, um sie zu behalten.
      invalid_tilt: Die Neigung muss zwischen 0° und 180° liegen.
      invalid_view_left: Die Sicht nach links muss zwischen 0° und 180° liegen.
      invalid_view_right: Die Sicht nach rechts muss zwischen 0° und 180° liegen.
      invalid_min_elevation: Die minimale Sonnenhöhe muss zwischen -90° und 90° liegen.
      invalid_max_elevation: Die maximale Sonnenhöhe muss zwischen -90° und 90° liegen.
      invalid_overhang_depth: Die Tiefe des Überstands muss zwischen {min} und {max} liegen.
      invalid_overhang_height: Die Höhe des Überstands muss zwischen {min} und {max} liegen.
      elevations_out_of_order: Die minimale Sonnenhöhe muss kleiner sein als die maximale.
      no_view: Die Sicht nach links und die nach rechts dürfen nicht beide 0° sein.
      incomplete_overhang: Für einen Überstand sind sowohl Tiefe als auch Höhe nötig.
      invalid_height_above_ground: Die Höhe über dem Boden muss zwischen {min} und {max} liegen.
      invalid_width: Die Breite des Glases muss zwischen {min} und {max} liegen.
      invalid_height: Die Höhe des Glases muss zwischen {min} und {max} liegen.
      invalid_sill_height: Die Brüstungshöhe muss zwischen {min} und {max} liegen.
      invalid_reveal_depth: Die Laibungstiefe muss zwischen {min} und {max} liegen.
      invalid_max_sun_depth: Die Strecke, die die Sonne hereinkommen darf, muss zwischen {min} und {max} liegen.
      invalid_slat_width: Die Lamellenbreite muss zwischen {min} und {max} liegen.
      invalid_slat_spacing: Der Lamellenabstand muss zwischen {min} und {max} liegen.
      incomplete_size: Für Größe oder Lamellen sind Breite und Höhe des Glases nötig.
      incomplete_slats: Für Lamellen sind Breite und Abstand nötig.
      slats_do_not_close: Der Abstand der Lamellen ist größer als ihre Breite, sie könnten also nie schließen. Sind die beiden Werte vertauscht?
      overhang_too_low: Der Überstand liegt tiefer als die Oberkante des Glases. Seine Höhe zählt ab der Fensterbank und ist also mindestens die Höhe des Glases.
      tilted_blind: Rolloposition und Lamellenwinkel werden nur für senkrechte Fenster berechnet. Lass bei einem geneigten die Brüstungshöhe, die erlaubte Sonnentiefe und die Lamellen weg.
      tilted_overhang: Der Schatten eines Überstands auf dem Glas wird nur für senkrechte Fenster berechnet. Lass bei einem geneigten den Überstand oder die Größe weg.
      invalid_position: Die Position des Fensters braucht einen Breiten- und einen Längengrad im Umkreis von 500 m um den Ort.
    abort:
      reconfigure_successful: Das Fenster wurde aktualisiert.
      too_many: Ein Ort kann höchstens {max} Fenster haben. Lösche zuerst eines.
  obstacle:
    entry_type: Hindernis
    initiate_flow:
      user: Hindernis hinzufügen
      reconfigure: Hindernis bearbeiten
    step:
      user:
        title: Hindernis hinzufügen
        description: Häuser und Bäume gehen einfacher und genauer [auf der Karte]({map}). Ein Hindernis ist eine schlichte senkrechte Fläche, für etwas, das über 500 m (0,3 mi) entfernt ist oder nur einige Fenster beschatten soll.
        data:
          height: Höhe
          width: Breite
          location: Ziehe die Markierung von deinem Ort auf die Mitte der Oberkante des Hindernisses, oder gib unten Richtung und Entfernung an.
          azimuth: Richtung
          distance: Entfernung
          windows: Nur für diese Fenster
        data_description:
          name: "Zum Beispiel: Haus gegenüber."
          height: Über deinem Boden. Ein Stockwerk hat etwa 3 m (10 ft).
          width: Von links nach rechts, so wie du es siehst.
          azimuth: "Seiner Mitte: eine Himmelsrichtung oder Grad. Nicht nötig, wenn du die Karte nutzt."
          distance: Am besten ab den Fenstern, die es beschattet. Die Karte misst ab dem Punkt deines Orts; eine eingetippte Entfernung gilt stattdessen.
          windows: Ohne Auswahl gilt es für den Ort und für alle Fenster.
        submit: Schatten anzeigen
      reconfigure:
        title: Hindernis bearbeiten
      preview:
        title: Wirft es diesen Schatten?
        description: |-
          {note}

          ![]({picture})

          Es ist grün gezeichnet: {direction}, {distance} entfernt. Es ist {height} hoch und {width} breit und nimmt diese Sonne weg:

          {losses}

          Noch wurde nichts gespeichert.
    error:
      invalid_height: Die Höhe muss zwischen {min} und {max} liegen.
      invalid_width: Die Breite muss zwischen {min} und {max} liegen.
      invalid_distance: Die Entfernung muss zwischen {min} und {max} liegen.
      no_distance: Gib die Entfernung ein oder verschiebe die Markierung auf der Karte.
      windows_deleted: Die Fenster, die dieses Hindernis beschattet hat, wurden gelöscht, daher beschattet es jetzt nichts. Wähle andere, sonst beschattet es nach dem Speichern den Ort und alle Fenster.
    abort:
      reconfigure_successful: Das Hindernis wurde aktualisiert.
      too_many: Ein Ort kann höchstens {max} Hindernisse haben. Lösche zuerst eines oder setze Gebäude und Bäume auf seine Karte.
  elevation:
    initiate_flow:
      user: Sonnenhöhe hinzufügen
      reconfigure: Sonnenhöhe bearbeiten
    step:
      user:
        title: Sonnenhöhe hinzufügen
        description: "Zeigt, ob die Sonne über einer bestimmten Höhe steht und wann sie diese das nächste Mal passiert. Eine Automation braucht das nicht: Sie hat den Auslöser „Sonne passiert eine Höhe“."
        data_description:
          name: "Zum Beispiel: Hohe Sonne."
      reconfigure:
        title: Sonnenhöhe bearbeiten
    error:
      invalid_elevation: Die Sonnenhöhe muss zwischen -90° und 90° liegen.
    abort:
      reconfigure_successful: Die Sonnenhöhe wurde aktualisiert.
  period:
    entry_type: Zeitraum
    initiate_flow:
      user: Zeitraum hinzufügen
      reconfigure: Zeitraum bearbeiten
    step:
      user:
        title: Zeitraum hinzufügen
        description: |-
          Etwa „von 06:20 bis Sonnenaufgang“. Er zeigt, ob er aktiv ist und wann er das nächste Mal beginnt und endet. Vor dem Speichern siehst du seine Zeiten.

          Nutze ihn für die Nacht eines Rollos oder für Zeiten, die mehrere Automationen teilen. Ein einzelner Auslöser oder eine Bedingung braucht keinen.
        data_description:
          name: "Zum Beispiel: Morgenlicht."
        sections:
          limits:
            name: Früheste und späteste Uhrzeiten
            data:
              end_not_before_days_off: An freien Tagen Ende nicht vor
            data_description:
              end_not_before_days_off: Hat Vorrang vor den anderen Uhrzeiten. Samstag und Sonntag sind frei, außer in den Optionen des Orts ist ein Arbeitstag-Sensor gewählt.
        submit: Zeiten anzeigen
      reconfigure:
        title: Zeitraum bearbeiten
      preview:
        title: Sind das die Zeiten, die du meinst?
        description: |-
          - Heute: {today}
          - Tagundnachtgleiche im März: {march}
          - Sonnenwende im Juni: {june}
          - Tagundnachtgleiche im September: {september}
          - Sonnenwende im Dezember: {december}
          - Nächster Beginn: {next}

          Noch wurde nichts gespeichert.
        data:
          change: Nein, zurück und ändern
      moon_preview:
        description: |-
          - Heute: {today}
          - In einer Woche: {week_1}
          - In zwei Wochen: {week_2}
          - In drei Wochen: {week_3}
          - Nächster Beginn: {next}

          Noch wurde nichts gespeichert.
    error:
      invalid_start: Wähle für „Von“ ein Ereignis, eine Uhrzeit oder eine Entität, die eine Uhrzeit enthält.
      invalid_end: Wähle für „Bis“ ein Ereignis, eine Uhrzeit oder eine Entität, die eine Uhrzeit enthält.
      invalid_offset: Ein Versatz darf in jede Richtung höchstens 30 Tage betragen.
      invalid_limit: Eine früheste oder späteste Zeit muss eine Uhrzeit sein oder eine Entität, die eine enthält.
      start_limits_swapped: „Beginn nicht vor“ liegt nach „Beginn nicht nach“. Vertausche sie oder lass eines weg.
      end_limits_swapped: „Ende nicht vor“ liegt nach „Ende nicht nach“. Vertausche sie oder lass eines weg.
      same_clock_time: Beginn und Ende sind dieselbe Uhrzeit, er wäre also nie aktiv.
      not_a_time: Die Entität „{name}“ enthält keine Uhrzeit. Wähle einen Zeit-Helfer oder einen Zeitstempel-Sensor.
      never_active: Dieser Zeitraum würde das ganze Jahr enden, bevor er beginnt. Prüfe Beginn, Ende, Versatz und Grenzen. Soll er erst am nächsten Tag enden, setze den Versatz des Endes auf 24 Stunden.
      not_loaded: Der Ort muss geladen sein, damit seine Zeiten angezeigt werden können.
    abort:
      reconfigure_successful: Der Zeitraum wurde aktualisiert.
  moon:
    initiate_flow:
      user: Mond hinzufügen
    step:
      user:
        title: Den Mond hinzufügen
        description: Fügt ein Gerät hinzu, das die Mondphase zeigt, wie viel vom Mond beleuchtet ist, ob er aufgegangen ist, sowie den nächsten Aufgang, Untergang, Vollmond und Neumond. Die Auslöser des Mondes funktionieren auch ohne es.
        submit: Hinzufügen
    abort:
      already_configured: Dieser Ort hat den Mond bereits.
  map:
    initiate_flow:
      user: Haus auf der Karte
    step:
      user:
        description: |-
          Tippe dein Haus, seine Fenster und ihre Rollos an, und sieh, welche Schatten auf sie fallen. Nichts fährt, bevor du speicherst.

          ## [Karte öffnen]({map})

skyline_line:
  with_number_and_text: "Zeile {line} („{text}“): {problem}"
  with_text: "„{text}“: {problem}"
  with_number: "Zeile {line}: {problem}"
  problems:
    invalid_json: Das JSON oder YAML ist bei „{text}“ beschädigt oder unvollständig.
    unreadable_line: Eine Zahl fehlt, ist zu viel oder ist nicht lesbar.
    unclear_columns: Es ist unklar, welche Spalten Azimut und Höhe in Grad enthalten. Benenne sie in einer Kopfzeile, etwa „Azimut Höhe“. Bei reinen Höhenwerten lautet die Kopfzeile „Höhe“.
    ambiguous_numbers: "Diese Zahlen könnten reine Höhenwerte sein oder Azimute mit Höhen. Füge eine Kopfzeile hinzu, die das klärt: „Höhe“ oder „Azimut,Höhe“."
    heights_not_angles: "Die Höhen sind in Metern oder einer anderen unbrauchbaren Einheit angegeben. Gib jede als Winkel in Grad an: Was 10 m über dir und 20 m entfernt ist, steht 27° hoch."
    not_one_direction: Das könnte ein Bereich oder eine Quadrantenpeilung sein. Gib je Zeile eine Richtung und ihre Höhe an, etwa „SW 30“ oder „200 30“. Gib für einen Bereich beide Enden an.
    maybe_coordinates: Das könnten Breiten- und Längengrad sein. Entferne die Zeile in diesem Fall. Ist es ein Punkt des Horizonts, füge die Kopfzeile „Azimut Höhe“ hinzu.
    steps_do_not_fit: Anfang, Schrittweite und Ende passen nicht zur Anzahl der Höhen. Korrigiere sie oder gib zu jeder Höhe ihren Azimut an.
    azimuth_out_of_range: Der Azimut muss zwischen -360 und 360 liegen. Hat ein Vollkreis 400, füge die Zeile „# gon“ hinzu.
    height_out_of_range: Die Höhe muss zwischen -90 und 90 liegen. Zählen die Höhen von senkrecht oben abwärts, füge die Kopfzeile „Azimut Zenit“ hinzu.

exceptions:
  calculation_failed: "Der Almanach konnte nicht berechnet werden: {error}"
  altitude_needs_coordinates: altitude gilt nur zusammen mit latitude und longitude. Ein Ort hat seine eigene Höhe.
  body_and_coordinates: Gib entweder body an oder right_ascension und declination, nicht beides.
  damaged_location: Der gespeicherte Standort dieses Orts ist beschädigt. Wähle in seinem Menü „Neu konfigurieren“, um ihn erneut festzulegen; Fenster und Optionen bleiben erhalten.
  elevations_out_of_order: „{first}“ muss kleiner sein als „{last}“.
  empty_azimuth_range: Zwischen „{first}“ und „{last}“ bleibt kein Stück Himmel.
  empty_choice: "„{field}“ ist leer. Gib einen Wert an oder schalte das Feld aus, falls es optional ist."
  empty_target: Das Ziel „{value}“ enthält nichts von Sun Almanac, was diese Bedingung prüfen kann.
  end_before_start: end darf nicht vor start liegen.
  incomplete_coordinates: Gib sowohl latitude als auch longitude an. time_zone und height sind nur zusammen mit ihnen möglich.
  incomplete_point: Gib latitude und longitude beide an, oder keines von beiden.
  invalid_choice: "{field} darf nicht „{value}“ sein. Erlaubt sind: {choices}."
  invalid_clock_time: '{field} muss eine Uhrzeit wie "17:30" sein, in YAML in Anführungszeichen, nicht „{value}“.'
  invalid_date: "{field} muss ein Datum von 1900 bis 2100 sein, etwa 2027-06-21, nicht „{value}“."
  invalid_declination: "{field} muss zwischen -90° und 90° liegen, geschrieben als 11.96, 11° 57′ 27″ oder 11:57:27, nicht „{value}“."
  invalid_entities: "{field} muss aus einer oder mehreren Entitäts-IDs bestehen, nicht aus „{value}“."
  invalid_limit: '{field} muss eine Uhrzeit wie "17:30" sein, in YAML in Anführungszeichen, oder eine input_datetime-, time- oder Zeitstempel-Sensor-Entität, nicht „{value}“.'
  invalid_note: "{field} muss aus Text, Zahlen, Listen oder Zuordnungen bestehen und darf höchstens {max} Bytes groß sein."
  invalid_number: "{field} muss eine Zahl von {min} bis {max} sein, nicht „{value}“."
  invalid_offset: '{field} muss eine positive oder negative Dauer von höchstens 30 Tagen sein, etwa "-00:30:00", nicht „{value}“.'
  invalid_random_offset: '{field} muss eine Dauer von 0 bis 30 Tagen sein, etwa "00:15:00", nicht „{value}“.'
  invalid_right_ascension: "{field} muss zwischen 0° und 360° oder zwischen 0 und 24 Stunden liegen, geschrieben als 151.69, 10h06m45s oder 10:06:45, nicht „{value}“."
  invalid_span_end: '{field} kann nicht „{value}“ sein. Möglich sind eine Uhrzeit wie "06:20", in YAML in Anführungszeichen, eine input_datetime-, time- oder Zeitstempel-Sensor-Entität oder ein Ereignis: {choices}.'
  invalid_step: '{field} muss eine Dauer von mindestens einer Sekunde sein, etwa "00:10:00", nicht „{value}“.'
  invalid_time: "{field} muss ein Datum mit Uhrzeit von 1900 bis 2100 sein, etwa 2027-06-21 12:00, nicht „{value}“."
  invalid_time_zone: "{field} muss der Name einer Zeitzone sein, etwa Europe/London, nicht „{value}“."
  invalid_tool_date: date muss ein Datum von 1900 bis 2100 wie 2027-06-21 sein, oder today, tomorrow, yesterday oder ein Wochentag wie friday, nicht „{value}“.
  invalid_tool_time: time muss now sein oder eine Zeit wie 15:00, tomorrow 15:00 oder 2027-06-21 15:00, von 1900 bis 2100, nicht „{value}“.
  invalid_whole_number: "{field} muss eine ganze Zahl von {min} bis {max} sein, nicht „{value}“."
  limits_swapped: „{first}“ ({first_time}) liegt nach „{last}“ ({last_time}). Vertausche sie oder ändere eines.
  missing_field: "{field} ist erforderlich."
  no_limits: Gib mindestens eine Grenze für die Sonnenhöhe oder den Azimut an.
  no_object: Gib right_ascension und declination an oder „moon“ als body.
  no_place: Sun Almanac hat noch keinen Ort. Füge unter Einstellungen, Geräte & Dienste einen hinzu.
  no_site: Dieser Ort hat an seiner jetzigen Lage keine Gebäude und Bäume, daher sind alle Stellen gleich. Setze sie auf seine Karte oder lass latitude und longitude weg.
  no_sunshine_source: Der Ort {name} hat keine Sonnenschein-Quelle. Wähle eine in seinen Optionen.
  not_a_time: "„{field}“ kann nicht {value} sein, denn diese Entität enthält keine Uhrzeit. Wähle einen Zeit-Helfer oder einen Zeitstempel-Sensor."
  not_for_monthly_events: "„{field}“ ist für tägliche Ereignisse gedacht, {event} ist aber ein monatliches."
  nothing_exposed: Nichts dieser Art ist für Assist freigegeben. Gib unter Einstellungen, Sprachassistenten eine zugehörige Entität frei.
  one_search_needed: Gib genau eines der Felder events, elevation, azimuth und window an.
  only_for_daily_events: "„{field}“ ist für tägliche Ereignisse gedacht, {event} ist aber ein jährliches."
  outside_site: latitude und longitude müssen im Umkreis von {max} m um die Gebäude und Bäume des Orts liegen. Sind sie vertauscht?
  period_has_the_timing: "{field} gehört zum Zeitraum. Bearbeite ihn auf der Seite der Integration und lass das Feld hier weg."
  place_and_coordinates: Gib entweder config_entry_id oder Koordinaten an, nicht beides.
  place_not_loaded: Der Ort {name} ist nicht geladen.
  range_too_long: end darf höchstens {max} Tage nach start liegen.
  same_clock_time: „{first}“ und „{last}“ sind beide {value}, dazwischen bleibt keine Zeit.
  several_places: "Es gibt mehrere Orte, und keiner davon ist dein Zuhause. Wähle einen als Ort (config_entry_id): {names}."
  windows_and_place: Wähle entweder Fenster oder einen Ort, nicht beides.
  target_is_no_period: "target: „{value}“ ist kein Zeitraum von Sun Almanac. Wähle das Gerät eines Zeitraums oder seine Entität „Aktiv“."
  target_is_no_place: "target: „{value}“ ist kein Ort von Sun Almanac. Wähle einen Ort, oder kein Ziel für dein Zuhause."
  target_is_no_place_or_window: "target: „{value}“ ist weder ein Ort noch ein Fenster von Sun Almanac. Wähle eines davon, oder kein Ziel für dein Zuhause."
  target_is_no_window: "target: „{value}“ ist kein Fenster von Sun Almanac. Wähle das Gerät eines Fensters oder seine Entität „Besonnt“."
  tilt_needs_azimuth: Eine Fläche mit tilt braucht auch den azimuth, in den sie zeigt.
  too_many_entries: Das sind mehr als {max} Kalendereinträge. Frage einen kürzeren Zeitraum ab oder wähle in den Einstellungen des Ortes weniger Ereignisse.
  too_many_events: Das sind mehr als {max} Ereignisse. Wähle einen späteren Beginn (start) oder ein früheres Ende (end).
  too_many_points: Das wären {count} Punkte, erlaubt sind höchstens {max}. Wähle eine größere Schrittweite (step) oder ein früheres Ende (end).
  unknown_automation: „{value}“ ist nicht die Entitäts-ID einer Automation.
  unknown_field: "Hier gibt es kein Feld „{field}“. Die Felder sind: {choices}."
  unknown_place: config_entry_id „{value}“ ist kein Ort von Sun Almanac. Vielleicht wurde er gelöscht.
  unknown_window: „{value}“ ist nicht die Besonnungs-Entität eines funktionierenden Fensters von Sun Almanac.
  unreadable_window: Das Fenster {name} ist nicht lesbar. Eine Reparatur erklärt, wie es sich beheben lässt.
  window_and_place: Ein Fenster hat seinen eigenen Ort. Lass config_entry_id und die Koordinaten weg.
  window_and_plane: Ein Fenster hat seine eigene Richtung. Lass azimuth und tilt weg.
  unreadable_blind: Das Rollo {name} kann nicht gelesen werden. Eine Reparatur erklärt, wie es zu beheben ist.
  map_changed: Dieser Ort wurde anderswo geändert, seit die Karte geöffnet wurde. Es wurde nichts gespeichert.
  map_cover_taken: „{name}“ kann jetzt kein Rollo werden. Die Abdeckung fehlt oder hat schon ein Rollo.
  map_empty_name: Jedes Fenster braucht einen Namen.
  map_impossible_building: Ein Gebäude hat keine Fläche oder ein Dach, das höher ist als das Gebäude.
  map_invalid: "Die Karte hat einen Wert gesendet, der fehlt oder außerhalb des Bereichs liegt: {field}."
  map_no_weather: Diese Wetter-Entität gibt es nicht mehr. Wähle eine andere oder keine.
  map_no_wind_source: „{name}“ ist außen und muss den Wind kennen. Wähle ein Wetter, das ihn meldet. Oder nimm die Abdeckung vom Fenster, speichere und nutze „Rollos hinzufügen“, wo du einen Windsensor wählen kannst.
  map_overhang_too_low: „{name}“ würde über seinen Überstand ragen. Wähle eine niedrigere Größe oder ändere den Überstand im Dialog des Fensters.
  map_size_needs_wall: „{name}“ steht nicht senkrecht und kann daher keine Brüstung, keine Lamellen und keinen Überstand haben.
  map_site_damaged: Die Gebäude und Bäume dieses Orts sind beschädigt, daher kann die Karte sie nicht zeigen. Exportiere sie in den Optionen und importiere oder entferne sie dann.
  map_site_elsewhere: Die Gebäude und Bäume dieses Orts sind über 1 km von seiner jetzigen Lage entfernt. Um neue zu zeichnen, entferne sie zuerst in den Optionen.
  map_too_far: Etwas ist über {max} m vom Ort entfernt. Verschiebe es näher heran oder lösche es.
  map_too_many_corners: Die Gebäude haben über {max} Ecken. Lösche einige, die weit weg sind.
  map_too_many_features: Es sind über {max} Gebäude und Bäume. Lösche einige, die weit weg sind.
  map_too_many_windows: Ein Ort kann höchstens {max} Fenster, Dachfenster und Plätze haben.
  map_unanswered: Beantworte die Frage zu „{name}“. Davon hängt die Sicherheit bei Wind ab.

issues:
  skyline_left_behind:
    title: Ein Ort hat sich von seinem Horizontprofil entfernt
    description: |-
      {name} ist mehr als 1 km von der Stelle entfernt, an der das Horizontprofil gespeichert wurde. Direkte Sonne und Fenster verwenden deshalb jetzt einen flachen Horizont.

      Das Horizontprofil bleibt erhalten und gilt wieder, sobald der Ort zurückkehrt. Wenn er dauerhaft verlegt wurde, lege in den Optionen des Orts ein neues Horizontprofil fest oder entferne dieses.
  obstacles_left_behind:
    title: Ein Ort hat sich von seinen Hindernissen entfernt
    description: |-
      {name} ist mehr als 1 km von der Stelle entfernt, an der diese Hindernisse gespeichert wurden. Sie werfen deshalb jetzt keinen Schatten: {part}.

      Sie bleiben erhalten und gelten wieder, sobald der Ort zurückkehrt. Wenn er dauerhaft verlegt wurde, bearbeite oder lösche sie auf der Seite von Sun Almanac.
  site_left_behind:
    title: Ein Ort hat sich von seinen Gebäuden und Bäumen entfernt
    description: |-
      {name} ist mehr als 1 km von den eigenen Gebäuden und Bäumen entfernt. Sie werfen deshalb jetzt keinen Schatten.

      Sie bleiben erhalten und gelten wieder, sobald der Ort zurückkehrt. Wenn er dauerhaft verlegt wurde, importiere in seinen Optionen neue oder entferne diese.
  place_deleted:
    title: Der Ort einer Automation wurde gelöscht
    description: |-
      Ein Auslöser oder eine Bedingung verwendet den Ort {subject} von Sun Almanac, den es nicht mehr gibt. Betroffen:

      {automations}

      Wähle dort einen anderen Ort.
  no_default_place:
    title: Eine Automation hat keinen Ort
    description: |-
      Ein Auslöser oder eine Bedingung von Sun Almanac nennt keinen Ort, und es gibt weder ein Zuhause noch genau einen anderen Ort. Betroffen:

      {automations}

      Füge dein Zuhause zu Sun Almanac hinzu oder wähle dort einen Ort.
  no_places:
    title: Das Ziel einer Automation enthält keinen Ort
    description: |-
      Ein Auslöser oder eine Bedingung findet unter {subject} keinen Ort von Sun Almanac und funktioniert dafür nicht. Betroffen:

      {automations}

      Vielleicht wurde der Ort gelöscht oder in einen anderen Bereich verschoben. Bearbeite den Auslöser oder die Bedingung, und wähle einen Ort.
  no_windows:
    title: Das Fenster einer Automation fehlt
    description: |-
      Ein Auslöser oder eine Bedingung findet unter {subject} kein funktionierendes Fenster und funktioniert dafür nicht. Betroffen:

      {automations}

      Vielleicht wurde das Fenster gelöscht, deaktiviert oder beschädigt, oder es hat eine neue Entitäts-ID. Bearbeite den Auslöser oder die Bedingung, und wähle ein Fenster.
  no_places_or_windows:
    title: Der Ort oder das Fenster einer Automation fehlt
    description: |-
      Ein Auslöser oder eine Bedingung findet unter {subject} keinen Ort und kein Fenster von Sun Almanac und funktioniert dafür nicht. Betroffen:

      {automations}

      Vielleicht wurde das Ziel gelöscht oder deaktiviert, oder es hat eine neue Entitäts-ID. Bearbeite den Auslöser oder die Bedingung, und wähle Fenster oder einen Ort.
  no_places_or_moons:
    title: Der Ort oder der Mond einer Automation fehlt
    description: |-
      Ein Auslöser oder eine Bedingung findet unter {subject} keinen Ort und keinen Mond von Sun Almanac und funktioniert dafür nicht. Betroffen:

      {automations}

      Vielleicht wurde das Ziel gelöscht. Ein erneut hinzugefügter Mond ist ein neues Gerät. Bearbeite den Auslöser oder die Bedingung, und wähle einen Ort.
  no_periods:
    title: Der Zeitraum einer Automation fehlt
    description: |-
      Ein Auslöser oder eine Bedingung findet unter {subject} keinen funktionierenden Zeitraum und funktioniert dafür nicht. Betroffen:

      {automations}

      Vielleicht wurde der Zeitraum gelöscht, deaktiviert oder beschädigt, oder er hat eine neue Entitäts-ID. Bearbeite das Ziel und wähle einen Zeitraum.
  place_disabled:
    title: Der Ort einer Automation ist deaktiviert
    description: |-
      Der Ort {subject} ist deaktiviert, deshalb funktionieren seine Auslöser und Bedingungen nicht. Betroffen:

      {automations}

      Aktiviere den Ort auf der Seite von Sun Almanac, wähle einen anderen Ort oder schalte die Automationen aus.
  place_failed:
    title: Der Ort einer Automation funktioniert nicht
    description: |-
      Der Ort {subject} ist ausgefallen, deshalb funktionieren seine Auslöser und Bedingungen nicht. Betroffen:

      {automations}

      Die Ursache steht auf der Seite von Sun Almanac und im Protokoll. Sobald der Ort wieder läuft, funktionieren auch sie.
  span_never_holds:
    title: Eine Sonnen-Bedingung ist nie erfüllt
    description: |-
      Die Zeitspanne „{subject}“ endet an jedem Tag mit beiden Ereignissen, bevor sie begonnen hat. Betroffen:

      {automations}

      Prüfe Ereignisse, Versätze und Grenzen. In YAML ist ein Versatz von "30:00" 30 Stunden, und 1:30 ohne Anführungszeichen sind 90 Sekunden. Schreibe "00:30:00" für eine halbe Stunde.
  helper_useless:
    title: Der Zeit-Helfer einer Automation fehlt
    description: |-
      {subject} existiert nicht oder enthält keine Uhrzeit. Verwendet in:

      {automations}

      Solange entfällt eine Grenze, die von dort kommt, und ein Zeitraum, der damit beginnt oder endet, ist leer. Wähle eine andere Entität oder gib eine Uhrzeit ein.
  period_helper_useless:
    title: Der Zeit-Helfer eines Zeitraums fehlt
    description: |-
      Der Zeitraum {part} von {name} verwendet {subject}. Diese Entität existiert nicht oder enthält keine Uhrzeit.

      Solange entfällt eine Grenze, die von dort kommt, und ein Zeitraum, der damit beginnt oder endet, ist leer. Bearbeite den Zeitraum auf der Seite von Sun Almanac.
  no_sunshine_source:
    title: Eine Automation braucht eine Sonnenschein-Quelle
    description: |-
      Der Ort {subject} hat keine Sonnenschein-Quelle und weiß deshalb nicht, ob die Sonne scheint. Betroffen:

      {automations}

      Wähle in den Optionen des Ortes unter Sonnenschein-Quelle einen Lichtsensor oder das Wetter.
  sunshine_source_silent:
    title: Die Sonnenschein-Quelle eines Ortes funktioniert nicht mehr
    description: |-
      {name} verwendet {subject}. Diese Entität liefert seit einem Tag keinen glaubhaften Wert. Sie ist nicht verfügbar, hängt bei einem Wert fest oder misst mehr Licht, als der Himmel geben kann.

      Bis dahin ist der Sonnenschein unbekannt, und das Licht ist das eines klaren Himmels. Prüfe Batterie und Verbindung des Sensors, oder wähle in den Optionen des Ortes eine andere Sonnenschein-Quelle.
  sunshine_source_useless:
    title: Die Sonnenschein-Quelle eines Ortes fehlt oder ist unbrauchbar
    description: |-
      {name} verwendet {subject}. Diese Entität wurde gelöscht oder deaktiviert, gehört zu Sun Almanac selbst oder hat eine Einheit, die sich nicht lesen lässt.

      Nach zehn Minuten ohne sie ist der Sonnenschein unbekannt, und das Licht ist das eines klaren Himmels. Wähle in den Optionen des Ortes eine andere Sonnenschein-Quelle oder entferne sie.
  blind_cover_missing:
    title: Die Abdeckung eines Rollos fehlt
    description: |-
      Das Rollo {part} am Ort {name} bewegt {subject}. Diese Entität wurde gelöscht oder deaktiviert oder ist keine Abdeckung zum Beschatten mehr. Sie erhält keine Befehle.

      Bearbeite das Rollo auf der Seite von Sun Almanac und wähle eine Abdeckung, oder lösche das Rollo.
  blind_not_responding:
    title: Der Motor eines Rollos reagiert nicht
    description: |-
      Seit einem Tag ist {subject} nicht verfügbar, oder die Position hat sich nicht geändert, wenn das Rollo {part} am Ort {name} fahren sollte. Jede neue Fahrt wird weiterhin versucht.

      Prüfe Stromversorgung, Batterie und Verbindung des Motors. Drücke danach „Fortsetzen“ beim Gerät des Rollos. Wenn er fährt und nur seine Position nie meldet, kannst du das ignorieren.
  blind_window_missing:
    title: Das Fenster einiger Rollos fehlt
    description: |-
      Das Fenster dieser Rollos am Ort {name} wurde gelöscht oder ist beschädigt: {part}. Sie schützen weder vor Hitze noch vor Blendung, schließen aber weiterhin nachts, wenn sie das bisher getan haben.

      Bearbeite jedes auf der Seite von Sun Almanac und gib ihm eine Ausrichtung oder ein Fenster.
  blind_night_missing:
    title: Der Nacht-Zeitraum einiger Rollos fehlt
    description: |-
      Der Zeitraum, in dem diese Rollos am Ort {name} geschlossen sind, wurde gelöscht oder ist beschädigt: {part}. Sie öffnen bei Sonnenaufgang und schließen danach nachts nicht mehr.

      Bearbeite jedes auf der Seite von Sun Almanac und wähle, was es nachts tun soll.
  blind_room_missing:
    title: Die Raumtemperatur eines Rollos fehlt
    description: |-
      Das Rollo {part} am Ort {name} verwendet {subject}. Diese Entität wurde gelöscht oder deaktiviert. Ein warmer Raum lässt es deshalb nicht mehr herunterfahren.

      Bearbeite das Rollo auf der Seite von Sun Almanac und wähle eine andere Temperatur oder keine.
  blinds_input_missing:
    title: Das Wetter oder der Arbeitstag-Sensor für Rollos fehlt
    description: |-
      Die Rollos am Ort {name} verwenden {subject}. Diese Entität wurde gelöscht oder deaktiviert. Ohne Wetter gilt kein Tag als heiß, und ohne den Arbeitstag-Sensor gilt jeder Tag als frei.

      Wähle in den Optionen des Orts unter „Rollos und freie Tage“ eine andere Entität.
  damaged_subentry:
    title: Ein Rollo, ein Fenster, ein Hindernis, ein Zeitraum oder eine Höhe ist nicht lesbar
    description: |-
      Die gespeicherten Daten von {part} am Ort {name} sind beschädigt, deshalb bleibt der Eintrag unberücksichtigt, und etwaige eigene Entitäten sind nicht verfügbar. Der Rest des Orts funktioniert, und nichts wurde gelöscht.

      Bearbeite den Eintrag auf der Seite von Sun Almanac und speichere ihn erneut, oder stelle ein Backup wieder her.
  damaged_skyline:
    title: Ein Horizontprofil ist nicht lesbar
    description: |-
      Das gespeicherte Horizontprofil von {name} ist beschädigt. Direkte Sonne und Fenster verwenden deshalb einen flachen Horizont. Nichts wurde gelöscht.

      Lege das Horizontprofil in den Optionen des Orts erneut fest oder stelle ein Backup wieder her.
  damaged_site:
    title: Gebäude und Bäume sind nicht lesbar
    description: |-
      Die gespeicherten Gebäude und Bäume von {name} sind beschädigt und werfen deshalb keinen Schatten. Nichts wurde gelöscht.

      Exportiere sie in den Optionen des Orts und importiere die Datei wieder, um das Lesbare zu behalten. Oder stelle ein Backup wieder her.
  damaged_options:
    title: Einstellungen eines Orts sind nicht lesbar
    description: |-
      Diese gespeicherten Einstellungen von {name} sind beschädigt und werden nicht verwendet: {part}. Nichts wurde gelöscht.

      Prüfe die Einstellungen in den Optionen des Orts und speichere sie erneut.
  change_not_applied:
    title: Eine Änderung wurde nicht übernommen
    description: |-
      Eine Änderung an {name} ist nicht verwendbar: {part}. Bis zum Neustart von Home Assistant gelten dafür die bisherigen Einstellungen. Es wurde nichts gelöscht.

      Bearbeite den Eintrag auf der Seite von Sun Almanac und speichere ihn erneut, oder stelle ein Backup wieder her.
  damaged_position:
    title: Die letzte Position eines Orts ist nicht lesbar
    description: |-
      Die gespeicherte Position von {name} ist beschädigt. Bis sein Tracker eine Position meldet, liegt der Ort dort, wo er bei der Einrichtung war. Nichts wurde gelöscht.

      Lade den Ort neu, sobald er sich bewegt hat. Bleibt diese Reparatur bestehen, lösche die Datei .storage/{part} und lade ihn erneut.
  blind_contact_away:
    title: Der Türkontakt eines Rollos hat keinen Wert
    description: |-
      Das Rollo {part} am Ort {name} nutzt {subject}. Diese Entität wurde gelöscht oder deaktiviert oder hat seit einem Tag keinen Wert. Die Tür gilt als offen, also wird nicht heruntergefahren.

      Prüfe Batterie und Verbindung des Kontakts, oder bearbeite das Rollo und wähle einen anderen oder keinen.
  alarm_missing:
    title: Ein Alarm für Rollos fehlt
    description: |-
      Die Rollos am Ort {name} öffnen bei {subject}. Diese Entität wurde gelöscht oder deaktiviert oder hat seit einem Tag keinen Wert, und öffnet sie nicht mehr.

      Prüfe Batterie und Verbindung, oder wähle in den Optionen des Orts unter „Rollos und freie Tage“ eine andere Entität.
  wind_source_away:
    title: Die Windquelle für Rollos hat keinen Messwert
    description: |-
      Die Windquelle am Ort {name} ({subject}) meldet seit zehn Minuten keine Windgeschwindigkeit. Das gilt als Sturm: Alles mit einer Windgrenze wird eingefahren und bleibt es.

      Prüfe die Quelle, oder wähle in den Optionen des Orts unter „Rollos und freie Tage“ eine andere.
  rain_source_away:
    title: Die Regenquelle für Markisen hat keinen Messwert
    description: |-
      Die Regenquelle am Ort {name} ({subject}) meldet seit zehn Minuten nichts. Das gilt als Regen: Markisen werden eingefahren und bleiben es.

      Prüfe die Quelle, oder wähle in den Optionen des Orts unter „Rollos und freie Tage“ eine andere.
  blind_stranded:
    title: Ein Rollo oder eine Markise ist nicht in Sicherheit gefahren
    description: |-
      {part} am Ort {name} sollte wegen Wind, Regen oder eines Alarms eingefahren sein, aber {subject} ist nicht verfügbar oder meldet das nicht.

      Nutze den eigenen Schalter oder die Kurbel, wenn das gefahrlos geht. Der Befehl wird weiter wiederholt.
