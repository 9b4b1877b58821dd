### This translation was made by a language model, and no native speaker has checked it.

setting-capacity = Kapazität
setting-capacity-help = Lagerplätze, die ein Regalbediengerät (RBG) bedient.
setting-utilization = Füllgrad
setting-utilization-help = Anteil der Plätze, die mit einer Ladeeinheit (LE) belegt sind.
setting-shape = Regalform
setting-shape-help = Hub- und Fahrzeit: die kürzere geteilt durch die längere. 1 ist zeitlich quadratisch.
setting-block = Blockgröße
setting-block-help = Wartende Auslagerungen, deren Reihenfolge das RBG frei wählen darf.
setting-open = Genutzte Freiplätze
setting-open-help = Für das Optimum leer lassen.
setting-view = Ansicht
setting-view-optimize = Optimum
setting-view-sensitivity = Sensitivität
setting-view-simulate = Simulation
setting-view-rack = Ihr Regal
setting-view-explain = Erklärung
setting-unit = Zeiteinheit
setting-unit-area = Regalfläche = 1
setting-unit-length = Regallänge T = 1
setting-unit-seconds = Sekunden
setting-timeScale = Regallänge in Sekunden
setting-timeScale-help = Fahr- oder Hubzeit, je nachdem, welche länger ist.
setting-parts = Beide Teile des Spiels zeigen
setting-guess = Antwort erst nach einer Schätzung zeigen
setting-guessed = Die Schätzung
setting-question = Frage
setting-question-block = Kommt es auf die Blockgröße an? (Abb. 3)
setting-question-capacity = Gewinnen größere Regale mehr? (Abb. 4)
setting-question-shape = Kommt es auf die Regalform an? (Abb. 5)
setting-question-utilization = Wie voll darf das Regal sein? (Abb. 6)
setting-question-more-open = Ohne ESA: Was bringen Freiplätze? (Abb. 1)
setting-question-larger-block = Ohne ESA: Was bringt ein größerer Block? (Satz 4)
setting-question-rules = Was kosten die einfachen Regeln? (Abb. 7a)
setting-question-wrong-open = Was kostet ein falsches mₑ? (Abb. 7b)
setting-question-map = Lohnt es sich für mich? (Karte)
setting-question-check = Studie nachrechnen
setting-question-cases = Die 840 Fälle der Studie
setting-policy = Strategie
setting-policy-nearest-neighbor = Nächster Nachbar
setting-policy-random = Zufall
setting-policy-closest-open = Nächster Freiplatz
setting-policy-shortest-leg = Kürzester Weg
setting-policy-shortest-cycle = Kürzestes Spiel
setting-queue = Block folgt der Warteschlange
setting-seed = Seed
setting-seed-help = Derselbe Zufallsstartwert ergibt denselben Lauf.
setting-cycles = Gemessene Spiele
setting-cycles-help = Je Punkt eines langen Laufs.
setting-speed = Tempo
setting-speed-1 = 1×
setting-speed-4 = 4×
setting-speed-16 = 16×
setting-speed-200 = 200×
setting-speed-max = Maximal
setting-creation = Art des Aufbaus
setting-creation-moves = durch Umlagern
setting-creation-storing = durch Einlagern nur innen
setting-columns = Spalten
setting-levels = Ebenen
setting-sides = Seiten
setting-lengthUnit = Längen in
setting-lengthUnit-m = m
setting-lengthUnit-ft = ft
setting-speedUnit = Geschw. in
setting-speedUnit-m-s = m/s
setting-speedUnit-m-min = m/min
setting-speedUnit-ft-min = ft/min
setting-sizeOf = Maße für
setting-sizeOf-slot = Platz
setting-sizeOf-rack = Regal
setting-sizeX = Länge
setting-sizeY = Höhe
setting-speedX = Fahrgeschw.
setting-speedY = Hubgeschw.
setting-accelerationX = Fahrbeschleunigung
setting-accelerationY = Hubbeschleunigung
setting-brakingX = Fahrverzögerung
setting-brakingY = Hubverzögerung
setting-depotX = E/A, längs
setting-depotY = E/A, Höhe
setting-exitX = Ausgang, längs
setting-exitY = Ausgang, Höhe
setting-depth = Tiefe (1 oder 2)
setting-rearTransfer = Lastübergabe hinten
setting-today = Heutige Praxis
setting-today-nearest-neighbor = Nächster Nachbar
setting-today-closest-open = Nächster Freiplatz
setting-today-random = Zufall
setting-method = Methode
setting-method-mhi = MHI
setting-method-bozer-white = Bozer und White
setting-method-fem = FEM 9.851
setting-method-random = Zufall
setting-method-closest-open = Nächster Freiplatz
setting-method-nearest-neighbor = Nächster Nachbar
setting-method-esa = Mit ESA
setting-dualShare = Anteil der Doppelspiele
setting-availability = Verfügbarkeit
setting-demand = Bedarf (LE pro Stunde)
setting-source = Gezeigtes Lager
setting-source-auto = Je nach Angaben
setting-source-aisle = Ihre Gasse
setting-source-numbers = Diese Zahlen
setting-abc = Nach ABC-Klassen lagern
setting-skew = Anteil der schnellsten 20 % der LE an den Bewegungen
setting-classes = Klassen
setting-transfer = Eine Lastübergabe
setting-transferUnit = Zeiten in
setting-transferUnit-s = s
setting-transferUnit-min = min
setting-rampAs = Anfahren als
setting-rampAs-rate = Beschl.
setting-rampAs-distance = Strecke
setting-rampAs-time = Zeit
setting-embed = Einbetten
setting-theme = Design
setting-theme-auto = Wie das Gerät
setting-theme-light = Hell
setting-theme-dark = Dunkel
setting-lang = Sprache
setting-hide = Verborgene Bereiche und Felder
setting-lock = Gesperrte Felder
unknown-option = { $field } ist hier keine Option. Übergeben Sie ein Objekt mit: { $keys }.
missing-options = { $field } fehlen. Übergeben Sie ein Objekt mit: { $keys }.
preset-paper = Studienbeispiel
preset-half-empty = Halb leer
preset-nearly-full = Fast voll
preset-long-and-low = Lang und flach
preset-pallets = Palettengasse
preset-high-bay = Palettenhochregal
preset-mini-load = Kleinteile
preset-double-deep = Doppelttief
preset-textbook = Lehrbuch, in Fuß

slots-in-aisle = { $field } × Ebenen × Seiten muss { $min } bis { $max } ergeben, nicht { $capacity }.
implausible-aisle = „{ $field }“ macht das Regal { $length } s lang und { $height } s hoch. Beide Werte müssen plausibel sein, und einer darf höchstens das { $ratio }-Fache des anderen betragen. Prüfen Sie Maße, Geschwindigkeiten und Einheiten.
must-be = „{ $field }“ muss { $min } sein{ $reason }.
must-be-whole = „{ $field }“ muss eine ganze Zahl von { $min } bis { $max } sein{ $reason }.
must-be-number = „{ $field }“ muss eine Zahl von { $min } bis { $max } sein{ $reason }.
reason-shape = : b ist die kürzere der beiden Fahrzeiten des Regals (längs und in die Höhe), geteilt durch die längere
reason-esa-fits = , damit der ESA ins Regal passt und nicht höher als lang ist
must-hold-loads = „{ $field }“ muss { $height } sein, damit Ladeeinheiten und Freiplätze hineinpassen.
reason-open-locations = , denn mehr Freiplätze hat dieses Regal nicht
reason-load-and-open = , damit mindestens eine Ladeeinheit und ein Freiplatz bleiben
reason-loads-in-stock = , denn mehr Ladeeinheiten sind nicht im Bestand
must-be-one-of = „{ $field }“ muss einer dieser Werte sein: { $options }.
hint = { $field }: { $value } { $unit } { $advice }
hint-small-rack = ist sehr klein. Ist es das Maß eines Platzes?
hint-large-rack = ist sehr groß. Sind es cm oder mm?
hint-small-slot = ist sehr klein für einen Platz.
hint-large-slot = ist sehr groß. Ist es das ganze Regal, oder sind es cm oder mm?
hint-slow = ist sehr langsam für ein RBG.
hint-fast-a-second = ist sehr schnell. Meinten Sie m/min?
hint-slow-a-minute = ist sehr langsam. Meinten Sie m/s?
hint-fast = ist sehr schnell. Prüfen Sie die Einheit.
hint-gentle = ist sehr sanft.
hint-violent = übersteigt die Erdbeschleunigung.
hint-short = ist sehr kurz. Sind es Minuten?
hint-long = ist sehr lang.
reason-simulated = {" "}(für die Simulation)
unit-acceleration = { $length }/s²
unit-seconds = s
write-as-percentage = Für eine Prozentangabe schreiben Sie { $number }%.
number-read-as = Gelesen als { $value }, nicht als { $rejected }.
slots-to-simulate = { $field } × Ebenen × Seiten muss für die Simulation 2 bis { $most } ergeben, nicht { $found }.
too-large-to-simulate = „{ $field }“ ist zu groß, um diese Strategie in einem so großen Regal zu simulieren. Verkleinern Sie den Wert oder das Regal.
reason-run-length = {" "}(bei diesem Regal, dieser Strategie und dieser Blockgröße)
reason-watchable = {" "}(für die Simulation dieser Strategie in diesem Regal)
reason-watched-lanes = {" "}(für die Animation). Zahlen für doppelttiefe Kanäle finden Sie unter „Ihr Regal“
open-for-each-class = „{ $field }“ muss eine Zahl sein oder eine Liste mit { $count } Zahlen: eine je Klasse.
station-too-high = „{ $field }“ darf nicht über dem Regal liegen, das { $height } m hoch ist.
station-too-far = „{ $field }“ liegt mehr als das Zehnfache der Regallänge ({ $length } m) vom Regal entfernt. Prüfen Sie die Einheit.
reason-lanes = {" "}(in doppelttiefen Kanälen, wo eine Ladeeinheit verstellt sein kann)
lanes-use-block-1 = Bei doppelttiefer Lagerung wird in der Reihenfolge der Aufträge ausgelagert. Die Blockgröße gilt deshalb als 1.
classes-in-lanes = „{ $field }“ ist mit doppelttiefen Kanälen nicht möglich: Für die Zone einer umgelagerten Ladeeinheit gibt es keine Regel.
lanes-need-room = „{ $field }“ = 2 braucht zum Umlagern zwei Kanäle und zwei Freiplätze. Senken Sie den Füllgrad.
classes-form = „{ $field }“ muss 1 bis { $most } Klassen enthalten, jede mit ihrem Anteil an den Ladeeinheiten und an der Nachfrage, beide über null.
classes-table = „{ $field }“ muss 2 bis { $most } Zeilen enthalten, jede mit ihrem Prozentanteil an den Ladeeinheiten und an den Bewegungen, beide über null.
classes-sum = { $field }: Die Summe muss 100 % sein, nicht { $loads } der Ladeeinheiten und { $demand } der Nachfrage.
classes-order = { $field }: Die schnellste Klasse muss zuerst stehen. Eine Ladeeinheit der Klasse { $faster } wird öfter bewegt als eine der Klasse { $slower }. Vertauschen Sie die beiden Klassen.
classes-empty = { $field }: Klasse { $number } erhält keine der { $loads } Ladeeinheiten. Vergrößern Sie die Klasse.
method-not-for-lanes = „{ $field }“ muss random, closest-open, nearest-neighbor oder esa sein: Die Formeln gelten für einfachtiefe Regale.
method-only-for-corner = { $field } fem gilt nur, wenn E/A-Punkt und Ausgang in der Regalecke liegen.

ask-again = Die frühere Antwort passt nicht zu dieser Liste. Wählen Sie neu.
choice-of-stock = Bestandsliste: { $label }
in-the-stock-list = In der Bestandsliste
ask-digits = Welche Ziffern von „{ $code }“ sind die Regalspalte, welche die Ebene?
choice-column-digits = Ziffern der Regalspalte
answer-split = Spalte { $column }, Ebene { $level }
answer-split-with-aisle = Gasse { $aisle }, Spalte { $column }, Ebene { $level }
choice-position = Platz im Feld
choice-depth = Tiefe im Kanal
part-depth = Tiefe
choice-front = Der Platz an der Gasse hat Tiefe
ask-front = Welche Tiefe hat der vordere Platz eines Kanals, direkt am RBG?
read-as-rear = hinten
list-too-deep = Die Kanäle haben die Tiefen { $values }. Planen lassen sich nur Kanäle mit einem oder zwei Plätzen.
list-lanes-need-bins = In doppelttiefen Kanälen lässt sich kein Platz als frei annehmen: Eine Ladeeinheit könnte vor einem leeren Platz landen. Laden Sie auch die Liste aller Plätze.
part-position = Platz im Feld
ask-position = Die Codes haben nach dem Feld zwei kleine Zahlen. Zählt eine davon nebeneinanderstehende Paletten?
ask-side-column = „{ $name }“ hat zwei Werte. Ist das die Gassenseite? Falls es die Tiefe im Kanal ist, antworten Sie „keine“ und wählen Sie die Spalte unter „So wurde die Liste gelesen“.
ask-meaning = „{ $name }“ enthält { $values }. Was sagt das über einen Platz?
ask-clashes = „{ $code }“ und „{ $other }“ haben dieselbe Position, ebenso viele andere. Zählt ein Teil des Codes nebeneinanderstehende Paletten? Falls er die Seite oder die Gasse ist, wählen Sie das unter „So wurde die Liste gelesen“.
list-clashes = „{ $code }“ und „{ $other }“ haben dieselbe Position, ebenso viele andere. Wählen Sie, was Gasse, Seite und Platz im Feld angibt.
list-dates = Eine Tabellenkalkulation hat aus Codes Datumswerte oder gerundete Zahlen gemacht, etwa „{ $code }“ in Zeile { $row }. Exportieren Sie die Liste neu und laden Sie die Datei ungeöffnet, oder importieren Sie die Codes als Text.
row-date = Eine Tabellenkalkulation hat aus dem Code „{ $code }“ gemacht
list-fixed-width = Die Spalten sind mit Leerzeichen ausgerichtet (feste Breite). Exportieren Sie die Liste als CSV oder Arbeitsmappe, oder teilen Sie sie in einer Tabellenkalkulation mit „Text in Spalten“ auf.
list-wide-bay = Ein Feld hat mehr als { $most } Plätze. Prüfen Sie, was den Platz im Feld angibt.
row-error-cell = { $cell } ist ein Fehler oder eine Formel ohne gespeicherten Wert
row-no-letters = { $name } „{ $value }“ besteht nicht wie die anderen aus ein oder zwei Buchstaben
row-other-letters = { $name } „{ $value }“ hat andere Buchstaben als der Rest und wird ausgelassen
row-two-positions = „{ $code }“ steht an zwei Positionen, daher bleiben beide unberührt
choice-prefix = { $others }
ask-prefix = Manche Zeilen haben als { $name } { $others }, andere { $usuals }. Wo liegen die erstgenannten?
answer-before = vor oder unter { $usuals }
answer-after = hinter oder über { $usuals }
answer-other-side = auf der anderen Gassenseite
choice-numbering = Zählung der Regalspalten
answer-one-by-one = fortlaufend
answer-odd-and-even = eine Seite ungerade, die andere gerade
answer-hundreds-sides = Hunderterstelle ist die Seite
answer-hundreds-racks = je Hunderter ein eigenes Regal
ask-hundreds = Die Regalspalten reichen von { $least } bis { $most } und beginnen bei jedem Hunderter neu. Was bedeuten die Hunderter?
choice-column-step = Schrittweite der Regalspalten
choice-level-step = Schrittweite der Ebenen
choice-banks = Regale am selben RBG
ask-banks = Welche der Regale { $names } bedient dasselbe RBG?
answer-own-crane = keine: jedes hat sein eigenes
answer-banks = { $pairs }
choice-other-column = „{ $name }“
ask-other-column = „{ $name }“ ({ $values }) ist von Platz zu Platz verschieden, und wir kennen die Bedeutung nicht. Könnte das eine Umlagerung verbieten?
answer-no-bearing = ist für Umlagerungen ohne Belang
answer-any-entry-blocks = sperrt jeden Platz mit einem Eintrag
answer-some-values-block = sperrt Plätze mit bestimmten Werten
answer-separates = LE müssen auf Plätzen mit gleichem Wert bleiben
choice-rows = Die Zeilen sind
answer-stock-now = Bestand, der jetzt am Platz liegt
ask-orders = Das sieht nach einer Auftrags- oder Bewegungsliste aus: { $rows } Zeilen nennen nur { $bins } Plätze, und keiner ist frei. Sie sagt nicht, was jetzt im Regal liegt. Exportieren Sie stattdessen die Plätze oder den Bestand.
ask-orders-by-name = Das sieht nach einer Auftrags- oder Bewegungsliste aus: Die Zeilen enthalten „{ $name }“. Sie sagt nicht, was jetzt im Regal liegt. Exportieren Sie stattdessen die Plätze oder den Bestand.
stock-needs-codes = Der Bestand wird den Plätzen über ihre Codes zugeordnet, doch die Platzliste hat keine. Wählen Sie ihren Platzcode.
stock-no-match = Keine Spalte der Bestandsliste enthält Codes der Platzliste wie { $codes }. Prüfen Sie, ob beide zum selben Lager gehören.
stock-ambiguous = Viele Codes stehen doppelt in der Platzliste, und die Bestandsliste sagt nicht, welcher gemeint ist. Exportieren Sie beide mit der unterscheidenden Spalte, unter demselben Namen.
ask-stock-site = Die Bestandsliste hat für „{ $name }“ mehrere Werte. Zu welchem gehören diese Plätze?
answer-all-sites = alle
row-stock-unlisted = Der Platz „{ $code }“ steht nicht in der Platzliste
row-stock-near = „{ $code }“ gleicht fast einem Platz der Liste, oder der Standort fehlt; daher bleibt dieser Platz unberührt
row-stock-no-bin = „{ $code }“ bezeichnet keinen Platz
ask-stock-rows =
    { $count ->
        [one] Zu 1 Bestandszeile wurde kein Platz gefunden.
       *[other] Zu { $count } Bestandszeilen wurde kein Platz gefunden.
    } Liegt dieser Bestand in diesem Regal, würde ein belegter Platz als frei gelten. Korrigieren Sie die Zeilen, sofern er nicht woanders liegt.
answer-not-these-bins = auf keinem dieser Plätze
read-as = Gelesen als
read-as-left-out = ausgelassen
read-as-aisle = Gasse { $name }
read-as-side = Seite { $name }
read-as-place = Spalte { $column }, Ebene { $level }
read-as-bin = { $place }: { $state }
ask-number = Geben Sie eine ganze Zahl von { $least } bis { $most } ein.
unnamed-column = Spalte { $number }
repeated-column = { $label } (Spalte { $number })
ask-occupancy = Keine Spalte sagt, welche Plätze belegt sind. Wählen Sie eine, laden Sie eine Bestandsliste, oder bestätigen Sie, dass die Liste nur belegte Plätze enthält.
ask-blank-column = „{ $name }“ ist in jeder Zeile leer, das Regal wäre also leer. Ist das die richtige Spalte?
answer-only-occupied = Liste enthält nur belegte Plätze
choice-occupancy = Belegung
quoted-cell = { $name } „{ $value }“
row-unknown-block = { $cell } ist kein bekanntes Wort für gesperrt oder nicht gesperrt
row-unknown-state = { $cell } ist kein bekanntes Wort für belegt, frei oder gesperrt
row-no-quantity = { $cell } ist keine Menge von null oder mehr
row-width = Sie hat { $cells } Zellen, die Kopfzeile aber { $width }
row-open-but = Sie liest sich als frei, enthält aber { $cell }
choice-blocked = Gesperrt
choice-also-blocked = Auch gesperrt
answer-yes-full = Status, oder ja = belegt
answer-yes-empty = ja = leer
answer-quantity = eine Menge
answer-item = einen Artikel
choice-meaning = Sie enthält
answer-bad-row = ein Zeilenfehler
answer-occupied = belegt
answer-open = frei
answer-blocked = gesperrt
answer-usable = nutzbar
choice-blank-word = { $name } ohne Eintrag ist
choice-word = { $name } „{ $value }“ ist
ask-word = Diesen Wert kennen wir nicht. Was bedeutet er?
answer-none = keine
choice-location = Platzcode
choice-side = Seite
choice-column = Regalspalte
choice-level = Ebene
choice-aisle = Gasse
choice-area = Regale trennen nach
ask-side = Die Codes haben { $parts } Teile. Ist einer davon die Gassenseite?
ask-column-or-level = In der üblichen Reihenfolge gelesen, hat das Regal mehr Ebenen als Spalten. Welcher Teil ist die Regalspalte, also die Lage längs der Gasse?
ask-column = Was gibt die Regalspalte an, also die Lage längs der Gasse?
ask-level = Was gibt die Ebene an?
ask-aisle-column = Ist „{ $name }“ die Gasse?
ask-aisle-part = Die Codes beginnen verschieden. Ist ihr erster Teil die Gasse?
ask-area = Unterscheidet „{ $name }“ ({ $values }) Regale mit verschiedenen RBG?
choice-level-digits = Ziffern der Ebene
answer-code-part = Codeteil { $part } ({ $values })
answer-code-parts = Codeteile { $first } bis { $last }
list-too-large = Die Liste hat { $found } MB, die Grenze liegt bei { $most } MB. Exportieren Sie weniger Gassen oder weniger Tabellenspalten.
list-long-line = Eine Zeile der Liste ist länger als 100 KB. Nötig ist eine Zeile je Platz.
list-empty = Die Liste ist leer. Nötig ist eine Zeile je Platz.
list-wide-row = Zeile { $row } hat mehr als { $most } Zellen. Exportieren Sie nur die Spalten zu den Plätzen.
list-many-rows = Die Liste hat mehr als { $most } Zeilen. Exportieren Sie weniger Gassen.
workbook-unreadable = Die Datei ist keine Arbeitsmappe (.xlsx, .xls, .ods), oder sie ist beschädigt. Speichern Sie sie neu als .xlsx oder CSV.
workbook-locked = Die Arbeitsmappe hat ein Kennwort oder ist beschädigt. Speichern Sie sie ohne Kennwort neu als .xlsx oder CSV.
workbook-has-password = Die Arbeitsmappe hat ein Kennwort. Speichern Sie eine Kopie ohne Kennwort und verwenden Sie diese.
workbook-too-long = Die Liste hat mehr Zeilen, als eine Arbeitsmappe fasst. Speichern Sie sie als CSV.
workbook-much-text = Das Blatt enthält mehr als { $most } MB Text. Exportieren Sie weniger Gassen oder weniger Tabellenspalten.
workbook-too-large = Die Arbeitsmappe ist entpackt größer als { $most } MB. Speichern Sie die Platzliste allein oder als CSV.
choice-first-column = Regalspalten zählen ab
choice-first-level = Ebenen zählen ab
answer-first-column = der ersten Spalte
answer-last-column = der letzten Spalte
choice-depot = Der E/A-Punkt liegt an
choice-columns = Spalten im Regal
choice-levels = Ebenen im Regal
ask-first = Die kleinste Nummer in der Liste ist { $least }. Beginnt das Regal dort?
ask-unlisted = Kaum ein Platz der Liste ist frei, und das Regal hat { $places } Positionen. Sind die fehlenden Positionen Freiplätze?
answer-not-bins = keine Lagerplätze
answer-open-bins = Freiplätze
choice-unlisted = Fehlende Positionen sind
list-no-bins = Die Liste hat eine Kopfzeile, aber keine Plätze.
list-no-position = Jeder Platz braucht Regalspalte und Ebene, aus zwei Tabellenspalten oder aus einem Code wie A-03-12.
list-no-good-row = Keine Zeile nennt die Position eines Platzes. Prüfen Sie, was Regalspalte und Ebene angibt.
list-mostly-bad = Die meisten Zeilen nennen keine Platzposition. Füllen Sie Zellen aus, die für „wie oben“ leer blieben, oder prüfen Sie, woher Gasse, Regalspalte und Ebene kommen.
ask-repeats = Viele Zeilen wiederholen eine Position. Falls es verschiedene Plätze sind, wählen Sie, was Gasse oder Seite angibt.
answer-same-bin = derselbe Platz
choice-repeats = Zeilen gleicher Position sind
ask-bad-rows = Der Platz einer fehlerhaften Zeile würde als frei gelten. Korrigieren Sie die Zeilen, sofern sie Plätze beschreiben.
answer-not-this-rack = keine Plätze dieses Regals
choice-bad-rows = Fehlerhafte Zeilen sind
note-sparse = Zu den meisten Positionen im Regal nennt die Liste keinen Platz. Prüfen Sie, ob eine falsche Regalspalte oder Ebene das Regal vergrößert.
note-repeated-bins =
    { $rows ->
        [one] { $rows } Zeile wiederholt
       *[other] { $rows } Zeilen wiederholen
    } den Platz einer früheren Zeile. Ein solcher Platz ist gesperrt oder belegt, sobald eine seiner Zeilen das sagt.
note-unlisted = Freiplätze werden nur in Regalspalten und Ebenen angenommen, die eine Zeile nennt, und nicht höher als das Regal ringsum. Geben Sie Spalten und Ebenen ein, um das ganze Regal anzunehmen, oder laden Sie die Liste aller Plätze, um nichts anzunehmen.
note-title =
    Die Kopfzeile ist Zeile { $row }; der Titel darüber ({ $rows ->
        [one] { $rows } Zeile
       *[other] { $rows } Zeilen
    }) wurde übersprungen.
note-repeated-header =
    { $repeats ->
        [one] { $repeats } Wiederholung
       *[other] { $repeats } Wiederholungen
    } der Kopfzeile übersprungen.
row-same-position = „{ $code }“ hat dieselbe Position wie „{ $other }“, daher bleiben beide unberührt
list-many-places = Regalspalten und Ebenen ergeben mehr als { $one } Positionen in einer Gasse oder { $all } insgesamt. Prüfen Sie, woraus sie gelesen werden, oder teilen Sie die Liste auf.
row-open-quote =
    Ein Anführungszeichen (") wird nicht geschlossen und verdeckt { $lost ->
        [one] { $lost } weitere Zeile
       *[other] { $lost } weitere Zeilen
    }
list-many-aisles = Die Liste hat mehr als { $most } Gassen. Prüfen Sie, was die Gasse angibt, oder teilen Sie die Liste auf.
row-third-side = „{ $third }“ ist nach „{ $first }“ und „{ $second }“ eine dritte Seite
row-treated-as-blocked = { $cause }, daher gilt der Platz als gesperrt
row-too-long = { $name } ist länger als { $most } Zeichen
part-code = Code
row-other-parts = Der Code „{ $code }“ hat nicht { $parts } Teile wie die anderen
row-missing = { $name } fehlt
row-no-number = { $name } „{ $value }“ ist keine ganze Zahl ab 0
part-column = Regalspalte
part-level = Ebene
part-aisle = Gasse
part-side = Seite
list-past-columns = Zeile { $row } überschreitet die Grenze von { $most } Regalspalten. Korrigieren Sie sie, oder prüfen Sie, was die Regalspalte angibt.
list-past-levels = Zeile { $row } überschreitet die Grenze von { $most } Ebenen. Korrigieren Sie sie, oder prüfen Sie, was die Ebene angibt.
not-text = Diese Datei ist kein Text in UTF-8, UTF-16 oder einer Codepage. Speichern Sie die Liste als CSV oder .xlsx.
unknown-mapping = mapping.{ $key } steht für diese Liste nicht zur Wahl: { $keys }.
not-bytes = { $name } muss der Dateiinhalt sein, als Uint8Array oder ArrayBuffer.
not-answers = Diese Datei wurde nicht mit „Antworten speichern“ erstellt.
opening = Datei wird geöffnet…
reading = Plätze werden gelesen…
reading-log = Protokoll wird gelesen…
planning = Umlagerungen werden geplant…
choice-encoding = Kodierung
choice-sheet = Blatt
choice-stock-sheet = Blatt mit dem Bestand
ask-stock-sheet = In dieser Arbeitsmappe stehen Plätze und Bestand vielleicht auf getrennten Blättern. Welches enthält den Bestand?
ask-one-of = Wählen Sie eine dieser Möglichkeiten.
note-sheet = Gelesen wurde das Blatt „{ $name }“, nicht aber: { $others }.
note-hidden-rows = Auch ausgeblendete oder weggefilterte Zeilen der Arbeitsmappe werden gelesen. Löschen Sie Zeilen, die nicht zählen sollen.
ask-encoding = Die Datei ist nicht in Unicode, und ihre Codes enthalten Sonderzeichen. Welche Codepage hat sie?
no-workbook-reader = { $cause } Eine CSV-Liste braucht keine weitere Datei.
unpacking = Arbeitsmappe wird entpackt…
workbook-damaged = Die Arbeitsmappe ist beschädigt. Speichern Sie sie neu als .xlsx oder CSV.

column-move = Nr.
column-from = Von
column-to = Nach
column-seconds = Sekunden
plan-no-loads = Diese Gasse ist leer, es gibt also nichts umzulagern.
plan-no-free-loads = In dieser Gasse darf nichts umgelagert werden. Ihre Plätze sind frei oder aber gesperrt oder unklar ({ $blocked } davon).
plan-no-free-bins = Kein Platz dieser Gasse kann eine Ladeeinheit aufnehmen. Alle sind belegt oder aber gesperrt oder unklar ({ $blocked } davon).
plan-unsafe = Der Plan für diese Gasse wird zurückgehalten: Die Umlagerung von „{ $from }“ nach „{ $to }“ hat die Sicherheitsprüfung nicht bestanden. Prüfen Sie die Zeilen dieser Plätze.
plan-assumed =
    { $count ->
        [one] 1 Umlagerung führt auf einen Platz, den keine Zeile nennt: Prüfen Sie, ob er vorhanden und frei ist.
       *[other] { $count } Umlagerungen führen auf Plätze, die keine Zeile nennt: Prüfen Sie, ob jeder vorhanden und frei ist.
    }
column-target = Ziel
target-assumed = angenommen: prüfen
key-assumed = Vermutlich frei
plan-full = Diese Gasse ist voll, ein ESA bringt ihr also nichts.
plan-impossible = Diese Gasse lässt sich nicht planen: { $fault }
the-speed = Geschwindigkeit
minutes = { $time } min
hours = { $time } h
cycles =
    { $count ->
        [one] { $count } Spiel
       *[other] { $count } Spielen
    }
plan-answer =
    Der ESA-Aufbau braucht { $moves ->
        [one] { $moves } Umlagerung
       *[other] { $moves } Umlagerungen
    } und { $time } und rechnet sich nach { $payback }.
plan-already = Alle Ladeeinheiten liegen schon im ESA. Lagern Sie künftig nur dort ein.
plan-not-simulated = Der Aufbau des ESA braucht { $moves } Umlagerungen und { $time }. Diese Gasse lässt sich nicht simulieren, daher ist ihre Ersparnis nicht bekannt.
plan-not-advised = Wir raten von diesen Umlagerungen ab.
method-simulated = simuliert
seconds-and-share = { $time } s ({ $share })
fact-keep-open = Nötige Freiplätze im ESA
open-for-this-list = Verwenden Sie diese Zahl mit diesen Umlagerungen. Sie folgt aus Regal und Bestand dieser Liste bei Blockgröße 1. Die anderen Fragen verwenden das Formular.
fact-moves = Umlagerungen
with-transfers = { $time } mit Lastübergaben
fact-saving-a-cycle = Ersparnis je Spiel
against-scattered = gegenüber verstreuten LE; { $method }
of-random-work = { $time } Betrieb, zufällige Nachfrage
fact-payback = Rechnet sich nach
of-work = { $time } Betrieb
fact-mostly-formed = Ohne Umlagern zu 90 % fertig nach
fact-fully-formed = Ohne Umlagern ganz fertig nach
stock-and-blocked = { $stock } · { $blocked } gesperrt
as-read = Wie gelesen
as-read-size =
    { $columns ->
        [one] { $columns } Spalte
       *[other] { $columns } Spalten
    } × { $levels ->
        [one] { $levels } Ebene
       *[other] { $levels } Ebenen
    } × { $sides ->
        [one] { $sides } Seite
       *[other] { $sides } Seiten
    }, das Ende mit dem E/A-Punkt links.
open-and-unused = { $open } frei im ESA · { $unused } ungenutzt
after-the-moves = Nach dem Umlagern
key-to-move = Umzulagern
key-blocked = Gesperrt
the-aisle = Die Gasse
named-aisle = Gasse { $name }
list-cancelled = Abgebrochen. Laden Sie die Liste erneut, um neu zu beginnen.
save-problems = Alle speichern
save-moves = Umlagerliste speichern
save-ranking = Platzrangliste speichern
save-workbook = Als Arbeitsmappe speichern (.xlsx)
print-moves = Umlagerliste drucken
separator = CSV-Trennzeichen
separator-comma = Komma
separator-semicolon = Semikolon
separator-tab = Tab
all-aisles = Die Dateien enthalten alle Gassen. Nehmen Sie für Excel die Arbeitsmappe: In einer CSV-Datei würde es einen Code wie 20-3 zum Datum machen.
move-sheet-title = Umlagerungen in Gasse { $aisle }, Quelle: { $name }
move-sheet-note = Lagern Sie in dieser Reihenfolge um, und nur solange das Regal der Liste entspricht.
column-done = Fertig
save-answers = Antworten speichern (für den nächsten Export)
answers-loaded = Die Antworten aus { $name } werden für die Liste verwendet.
choose-stock = Separate Bestandsliste wählen
choose-answers = Gespeicherte Antworten wählen
drop-stock = Bestandsliste weglassen
stock-waits = { $name } wird mit der Platzliste verknüpft. Laden Sie diese als Nächstes.
first-rows = Die ersten Zeilen
stock-row-problem = Bestandsliste, Zeile { $row }: { $cause }.
list-help = Die Liste liefert das Regal und seine Belegung. Platzmaße, RBG, E/A-Punkt und Ausgang kommen aus dem Formular. Mit einer ABC-Spalte oder Bewegungsdaten im Abschnitt darüber bauen die Umlagerungen auch Zonen auf.
list-heading = Von der Platzliste zur Umlagerliste
list-waits = { $name } wird gelesen, sobald das Formular der Gasse gültig ist.
list-refused = { $name }: { $reason }
list-read =
    { $name }: { $aisles ->
        [one] { $aisles } Gasse
       *[other] { $aisles } Gassen
    }.
list-asks = { $name }: Beantworten Sie die Frage unten, um einen Plan zu erhalten.
first-moves = Die ersten Umlagerungen
how-read = So wurde die Liste gelesen; Lage des E/A-Punkts
problem-count =
    { $count ->
        [one] 1 Zeile hat ein Problem.
       *[other] { $count } Zeilen haben ein Problem.
    }
first-problems = Dies sind die ersten { $count }.
row-problem = Zeile { $row }: { $cause }.
list-file = Datei mit der Platzliste
pasted-text = Eingefügter Text
choose-file = Datei wählen
try-sample = Beispiel testen
the-sample = Beispiel
or-paste = Oder Liste einfügen

axis-logarithmic = { $label }, log. Skala
as-sentence = { $words }.
between-items = ,{" "}
between-groups = ;{" "}
rack-sampled = Das Regal ist zu groß, um jeden Platz zu zeigen; gezeichnet ist eine gleichmäßige Auswahl.
rack-two-sides = Jede Position ist als zwei Quadrate gezeichnet, eines je Gassenseite.
depot = E/A
exit = Ausg.
slide-footer = { $parameters } Modell: Yu und de Koster.
more-travel = { $share } mehr Fahrzeit
less-travel = { $share } weniger Fahrzeit
same-travel = dieselbe Fahrzeit
next-to-nothing = fast nichts
percentage-points = { $points } Prozentpunkte
time-unit-with-length = Sekunden, T = { $length }
parameters = Kapazität { $capacity }, Füllgrad { $utilization }, Form { $shape }, Blockgröße { $block }. Zeiteinheit: { $unit }.
time-unit-area = Regalfläche = 1
time-unit-length = T = 1
time-unit-seconds = Sekunden
label-with-unit = { $label } ({ $unit })
key-your-dots = Punkte: Ihr Lager

curve-near-best = bis +1 %: { $span }
curve-partly-square = Bis { $last } dauern Fahrt und Hub im ESA gleich lang; danach füllt er die kürzere Regalseite aus.
curve-always-square = In diesem Regal dauern Fahrt und Hub im ESA immer gleich lang.
curve-never-square = In diesem Regal füllt der ESA immer die kürzere Seite aus.
best-open = Opt.: { $open }
curve-title = Spielzeit je nach genutzten Freiplätzen
curve-reading = Bei mₑ = { $span } liegt ein Spiel höchstens 1 % über dem Optimum.
column-open = Frei, genutzt, mₑ
column-esc = Hin und zurück, ESC
column-etb = Leerfahrt, ETB
column-edc = Spielzeit, EDC
curve-whole-rack = ganzes Regal: { $time }
axis-open = Genutzte Freiplätze, mₑ
key-with-an-esa = Mit ESA
optimize-tiny-gain = Nutzen Sie das ganze Regal: Ein ESA spart weniger als 0,01 %.
guess-ask =
    { $all ->
        [one] Das Regal hat nur 1 Freiplatz, da gibt es wenig zu schätzen.
       *[other] Wie viele der { $all } Freiplätze sollte man nutzen? Ziehen Sie zum Schätzen über das Diagramm.
    }
guess-made = Ihr Tipp: { $open } der { $all } Freiplätze nutzen.
guess-right = Ihr Tipp, { $open }, ist das Optimum: { $change }.
guess-off = Ihr Tipp, { $open }, kostet { $cost } gegenüber dem Optimum, { $best }. Dieses spart insgesamt { $saving }.
guess-mark = Ihr Tipp: { $open }
guess-hidden = Die Kurve erscheint, wenn Sie die Antwort aufdecken.
guess-reveal = Antwort zeigen
optimize-no-gain =
    Nutzen Sie das ganze Regal: Bei nur { $all ->
        [one] { $all } Freiplatz
       *[other] { $all } Freiplätzen
    } bringt ein ESA nichts.
esa-length = ESA-Länge
esa-height = ESA-Höhe
cycle-time = Spielzeit
out-and-back = Hin und zurück
between-slots = Leerfahrt
without-esa = Ohne ESA
saving = Ersparnis
racks-grouped = Ein Quadrat steht für etwa { $slots } Plätze.
racks-stretched = Die kürzere Seite ist gestreckt.
racks-travel-alone = Reine Fahrzeiten bei konstanter Geschwindigkeit.

seconds = { $time } s
aisle-answer = Mit ESA schafft { $crane } { $with } statt { $without } LE pro Stunde: Das Spiel ist { $share } kürzer.
aisle-answer-with-pairing = Mit „Nächster Nachbar“ im ESA schafft { $crane } { $with } statt { $without } LE pro Stunde: Das Spiel ist { $share } kürzer als mit „{ $practice }“.
this-crane = dieses RBG
this-ideal-crane = dieses ideale RBG
note-ideal = Dieses RBG ist ideal: Anfahren, Bremsen und Lastübergabe kosten keine Zeit. Ein echtes gewinnt vielleicht nicht einmal halb so viel. Wählen Sie eine Vorlage, oder geben Sie Ihre Werte ein.
note-no-ramps = Dieses RBG braucht keine Zeit zum Anfahren und Bremsen; ein echtes gewinnt daher weniger.
note-no-handling = Dieses RBG braucht keine Zeit zur Lastübergabe; ein echtes gewinnt daher weniger.
method-interval = simuliert, 95-%-Intervall
method-model = Modell
fact-esa = Der ESA
fact-open-inside = Freiplätze darin
open-without-classes = Verwenden Sie diese Zahl, wenn Sie ohne ABC-Klassen lagern ({ $method }). Klassen und eine Platzliste ergeben je eine eigene Zahl.
open-with-classes = { $counts }. Verwenden Sie diese Zahlen nur bei Lagerung nach Klassen, denn jede Zone braucht eigene Freiplätze.
some-of-all = { $open } von { $all }
fact-travel-simulated = Gesparte Fahrzeit, simuliert
fact-travel-modelled = Gesparte Fahrzeit, laut Modell
against-nearest-neighbor = gegenüber Nächster Nachbar im ganzen Regal
fact-cycle-with = Spielzeit mit ESA
fact-cycle-without = Spielzeit ohne
gain-too-small = Der Gewinn lohnt die Mühe nicht: { $with } statt { $without } LE pro Stunde, das Spiel ist { $share } kürzer.
gain-none = Ein ESA lohnt sich hier nicht: Es zeigt sich kein Gewinn.
gain-loss = Hier schadet der ESA: { $with } statt { $without } LE pro Stunde, das Spiel ist { $share } länger.
method-search = per Simulation gesucht
without-transfers = ohne Lastübergaben
boundary-none = das ganze Regal
boundary-part =
    { $count ->
        [one] Ebene
       *[other] Ebenen
    } { $levels }, Spalten { $columns }
aisle-parameters = { $columns } × { $levels } × { $sides } Plätze, Tiefe { $depth }. Längs / Höhe: Platz { $slot } m, Geschw. { $speed } m/s, Beschl. { $ramps } m/s², E/A { $depot } m, Ausgang { $exit } m. Lastübergabe { $transfer } s, Füllgrad { $utilization }, Blockgröße { $block }. Reale Gassen sind unsere Erweiterung der Studie.
aisle-title = Die Gasse mit ihrem effektiven Lagerbereich
aisle-reading = Maßstäblich. Das RBG braucht { $along } s für die Länge und { $up } s für die Höhe.
move-depot = Verschieben Sie den E/A-Punkt durch Ziehen oder mit den Pfeiltasten.
rack-lanes = Ein Quadrat ist ein Kanal mit zwei Plätzen.
column-cycle = Spiel (s)
column-travel = Fahrt (s)
column-hourly = LE pro Stunde
column-relocations = Umlagerungen je Spiel
axis-cycle-seconds = Doppelspiel mit Lastübergaben (s)
aisle-curve-paper = Die Kurve ist das Modell der Studie und weicht daher etwas von den simulierten Spielen ab.
aisle-curve-extended = Die Kurve ist unsere Erweiterung des Modells der Studie auf diesen E/A-Punkt. Dass ihr Rechteck die beste Form ist, ist nicht bewiesen.
aisle-curve-simulated = Unsere Simulation, mit 95-%-Intervallen.
aisle-curve-loses = Bei { $open } oder weniger Freiplätzen verliert der ESA mindestens { $share }.
aisle-curve-lanes-lose = Bei { $open } oder weniger Freiplätzen verliert der ESA mindestens { $share }: Volle Kanäle erzwingen mehr Umlagerungen.
practices-title = Die Spielzeit je nach Praxis
practices-reading = Unsere platzgenaue Simulation. Der ESA-Balken gilt für „Nächster Nachbar“.
practices-too-large = Dieses Regal ist zu groß für die Simulation. Die Werte stammen daher aus dem Modell, und „Nächster Freiplatz“ fehlt.
column-practice = Praxis
key-today = Heute
key-proposed = Mit ESA
part-practices = Heutige Praxis
sizing-title = LE pro Stunde und Zahl der RBG, je Methode
sizing-reading = Der Satz ganz oben rechnet nur mit Doppelspielen und ohne Ausfallzeit.
sizing-not-simulated = Diese Methode braucht die Simulation. Sie ist noch nicht fertig, oder das Regal ist dafür zu groß.
sizing-not-for-lanes = Diese Methode gilt für einfachtiefe Regale.
sizing-only-for-corner = Diese Methode gilt für E/A-Punkt und Ausgang in der Regalecke.
column-single = Einzel
column-dual = Doppel
column-cranes = RBG
working-heading = Der Rechenweg
working-mhi = Bei voller Geschwindigkeit ist das Regal { $along } { $unit } lang und { $up } { $unit } hoch. Ein Einzelspiel fährt die Hälfte der längeren Zeit hin und wieder zurück, ein Doppelspiel drei Viertel. Anfahren, Bremsen und die Lage des E/A-Punkts bleiben außer Acht.
working-bozer-white = Mit T = { $length } { $unit } und b = { $shape } dauern Hin- und Rückweg je T(1 + b²/3)/2 und die Fahrt zwischen zwei Plätzen T(1/3 + b²/6 − b³/30). Anfahren und Bremsen bleiben außer Acht.
working-bozer-white-depot = Die Summanden sind die mittleren Zeiten für den Hinweg, die Fahrt zwischen zwei zufälligen Punkten und den Rückweg, auf einer kontinuierlichen Regalfläche. Anfahren und Bremsen bleiben außer Acht.
working-fem = Das Testspiel fährt (L/5, 2H/3) und (2L/3, H/5) an, mit Anfahren und Bremsen. Ein Einzelspiel ist das Mittel der Hin- und Rückfahrten zu beiden Punkten.
working-random = Die Summanden sind die mittleren Zeiten für den Hinweg, die Fahrt zwischen zwei verschiedenen Plätzen und den Rückweg, über alle realen Plätze und mit Anfahren und Bremsen.
working-simulated = Der erste Summand ist simuliert. Ein Einzelspiel führt zu einem Platz, den die Strategie nutzt, und zu jedem so oft, wie er belegt ist.
working-single = Einzelspiel = { $terms } + 2 × { $transfer } = { $single } { $unit }
working-dual = Doppelspiel = { $terms } + 4 × { $transfer } = { $dual } { $unit }
working-hourly = LE pro Stunde = { $hour } × { $availability } × (1 + { $share }) / ((1 − { $share }) × { $single } + { $share } × { $dual }) = { $hourly }
working-cranes = RBG = { $demand } / { $hourly } = { $ratio }, aufgerundet { $cranes }
more-aisle = E/A-Punkt, Ausgang, Bremsen, Tiefe
fact-route = Durch kürzere Route gespart
time-and-share = { $time } ({ $share })
against-nearest-first = gegenüber „nächste LE zuerst“
stock =
    { $loads ->
        [one] { $loads } LE
       *[other] { $loads } LE
    } · { $open } frei
whole-rack = Ganzes Regal
with-esa = Mit ESA
column-rack = Regal
column-loads = LE
open-in-use = Frei, genutzt
column-unused = Ungenutzt
column-open-density = Freiplatzdichte
column-model-cycle = Spielzeit (Modell)
racks-title = Das Regal ohne und mit effektivem Lagerbereich
key-load = Belegt
key-open = Frei, genutzt
key-unused = Frei, ungenutzt
key-esa = Effektiver Lagerbereich (ESA)
optional = optional
length-of =
    { $sizeOf ->
        [rack] Regallänge
       *[slot] Platzlänge
    }
height-of =
    { $sizeOf ->
        [rack] Regalhöhe
       *[slot] Platzhöhe
    }
gain-cancelled = Die Simulation wurde abgebrochen. Ändern Sie eine Eingabe, um sie neu zu starten.
carry = Diese Gasse in den anderen Ansichten nutzen
simulating-crane = RBG wird simuliert…
part-carry = In andere Ansichten übernehmen
classes-help = Die Studie lässt das offen; alles Folgende stammt daher von uns. Jede Klasse hat eine Zone, die schnellste direkt am E/A-Punkt, und darin bildet das RBG Paare nach „Nächster Nachbar“.
classes-answer = Zusätzlich zu ABC-Klassen spart der ESA { $travel } der Fahrzeit und { $share } der Spielzeit: { $with } statt { $without } LE pro Stunde.
classes-estimate = Zusätzlich zu ABC-Klassen spart der ESA nach einem groben Modell etwa { $travel } der Fahrzeit. Genaueres zeigt die Simulation.
classes-are-ours = Nachfrageklassen sind unsere Erweiterung, nicht Teil der Studie.
abc-alone = ABC
abc-with-esa = ABC mit ESA
abc-on-whole-rack = dieselben Klassen im ganzen Regal
key-class = Klasse { $class }
key-zone = { $class }: { $stock }
column-class = Klasse
column-demand = Anteil der Bewegungen
column-zone-boundary = Füllt samt den Zonen davor
zones-title = Die Gasse mit ihren Zonen und ihrem effektiven Lagerbereich
percent-of-loads = % der LE
percent-of-moves = % der Bewegungen
class-cell = Klasse { $class }, { $share }
suggest-classes = Grenzen vorschlagen
watch-classes = In der Simulation ansehen
simulating-classes = Klassen werden simuliert…
simulating-sweep = Andere Verteilungen und Füllgrade werden simuliert…
so-full = { $share } voll
axis-skew = Bewegungsanteil der schnellsten 20 % der LE
axis-further-saving = Fahrzeit, die der ESA zusätzlich zu ABC spart
sweep-aisle = { $columns } × { $levels } × { $sides } Plätze, Blockgröße { $block }.
class-sweep-title = Was der ESA zusätzlich zu ABC-Klassen bringt
class-sweep-reading = Unsere Simulation Ihrer Gasse mit Klassen von 20 %, 30 % und 50 % der LE, jeder Punkt auf ± { $margin } Prozentpunkte genau. Die Zahl der Freiplätze stammt aus einem Modell; das Optimum spart daher vielleicht etwas mehr.
zones-answer =
    Der Aufbau der Zonen braucht { $moves ->
        [one] { $moves } Umlagerung
       *[other] { $moves } Umlagerungen
    } und { $time } und verkürzt Hin- und Rückweg um { $share }. Neun Zehntel davon sind mit Umlagerung { $first } erreicht.
zones-already = Alle Ladeeinheiten liegen schon in ihrer Zone. Lagern Sie jede Klasse künftig nur dort ein.
zones-no-gain = Die Ladeeinheiten liegen so günstig, dass Zonen den Hin- und Rückweg nicht verkürzen würden.
zones-demand = wenn auf Klasse { $class } mit { $loads } der LE { $demand } der Bewegungen entfallen
zones-early-payback = nach { $payback }, wenn Sie nach Umlagerung { $first } aufhören
zones-enough = neun Zehntel bei Nr. { $first }
zones-curve-title = Die Ersparnis je nach Zahl der Umlagerungen
zones-curve-reading = Die lohnendsten Umlagerungen kommen zuerst, Sie können also nach jeder aufhören. Die Leerfahrt ist nicht mitgezählt. Die letzten Umlagerungen können etwas kosten: Sie räumen nur die schnelleren Zonen für neue LE.
fact-saving-out-and-back = Ersparnis je Spiel, hin und zurück
axis-saving-out-and-back = Ersparnis je Spiel, hin und zurück (s)
axis-moves-made = Umlagerungen
column-saving-so-far = Bisher gespart (s)
choice-class = Klasse der LE, A bis E
choice-item = Artikel des Protokolls stehen in
note-no-class = Das Protokoll gibt keiner Ladeeinheit dieser Liste eine Klasse; der Plan bildet daher keine Zonen.
note-classes-in-lanes = Für doppelttiefe Kanäle gibt es keine Zonenregel; der Plan lässt die Klassen daher weg.
note-class-missing = Ladeeinheiten ohne bekannte Klasse zählen zur langsamsten. Das betrifft { $count }.
log-heading = Aus einem Bewegungsprotokoll
log-help = Eine Zeile je Ein- oder Auslagerung, mit Zeit und Artikel. Daraus ergeben sich die Klassen und der Anteil der Doppelspiele, mit einer Platzliste (unten) auch die Umlagerungen zum Aufbau der Zonen.
choose-log = Protokoll wählen
try-sample-log = Beispielprotokoll testen
drop-log = Protokoll weglassen
use-log = Klassen und Spielmix übernehmen
how-log-read = So wurde das Protokoll gelesen
log-asks = { $name }: Beantworten Sie die Frage unten.
log-answer = In diesem Protokoll entfallen auf die schnellsten 20 % der LE { $skew } der Bewegungen.
log-no-classes = Das ist zu gleichmäßig für Klassen.
log-counts = ein: { $storages } · aus: { $retrievals } · Artikel: { $items }
log-dual = Einlagerung, dann Auslagerung binnen { $minutes } min
log-needs-columns = Ein Protokoll braucht je eine Spalte für die Zeit, für Artikel oder Ladeeinheit und für die Richtung (ein oder aus).
log-no-retrievals = Keine Zeile des Protokolls ließ sich als Auslagerung lesen. Prüfen Sie die Zeilen und was Zeit, Artikel und Richtung angibt.
log-curve-title = Die Nachfragekurve des Protokolls
log-curve-reading = Ein Punkt markiert das Ende jeder Klasse.
fact-rows-used = Genutzte Zeilen
share-of-moves = { $demand } der Bewegungen
share-of-loads = { $loads } der LE
axis-fastest-loads = Anteil der LE, schnellste zuerst
equal-demand = gleiche Nachfrage
choice-log-time = Zeit
choice-log-clock = Uhrzeit, falls getrennt
choice-log-order = Im Datum steht
choice-log-unit = Zeiten zählen
choice-log-direction = Ein oder aus
choice-log-item = Artikel oder LE
choice-log-crane = RBG oder Gasse
ask-log-time = Welche Spalte gibt die Zeit einer Bewegung an?
ask-log-clock = Welche Spalte nennt die Uhrzeit einer Bewegung?
ask-log-order = Steht im Datum der Tag oder der Monat zuerst?
ask-log-unit = Die Zeiten sind reine Zahlen. Was zählen sie?
ask-log-direction = Welche Spalte sagt, ob ein- oder ausgelagert wurde?
ask-log-item = Welche Spalte nennt den Artikel oder die Ladeeinheit?
answer-day-first = der Tag zuerst
answer-month-first = der Monat zuerst
answer-milliseconds = Millisekunden
answer-seconds = Sekunden
answer-minutes = Minuten
answer-hours = Stunden
answer-days = Tage
answer-in = Einlagerung
answer-out = Auslagerung
answer-neither = weder noch
row-log-direction = { $cell } ist weder Ein- noch Auslagerung
row-log-time = { $cell } ist keine Zeitangabe wie 2026-03-01 08:15
row-log-item = { $cell } nennt keinen Artikel
note-log-neither =
    { $rows ->
        [one] 1 Zeile ist weder Ein- noch Auslagerung und wird
       *[other] { $rows } Zeilen sind weder Ein- noch Auslagerung und werden
    } ausgelassen.
note-log-stock = Ein Protokoll zeigt keine Ladeeinheiten, die nie bewegt wurden. Für jeden Artikel gilt der kleinste Bestand, den seine Bewegungen erfordern.
note-log-short = Bei weniger als fünf Auslagerungen je Artikel lässt schon der Zufall die Nachfrage ungleich aussehen. Ein längeres Protokoll ist sicherer.
note-log-coarse = Die Zeiten sind zu grob, um Einzel- von Doppelspielen zu unterscheiden.
note-log-one-crane = Keine Spalte nennt das RBG. Der Anteil der Doppelspiele stimmt daher nur, wenn das Protokoll von einem einzigen RBG stammt.

cases-mean = Mittel: { $mean }
axis-fanned = Füllgrad, nach Form aufgefächert
cases-title = Die Ersparnis in den { $count } Fällen der Studie
cases-reading =
    Die mittlere Ersparnis beträgt { $mean }. Ihre, { $yours }, übertrifft { $below ->
        [0] keinen
       *[other] { $below }
    } der Fälle.
key-case = Ein Fall aus Abschnitt 5.1. Jede Gruppe ist ein Füllgrad, links mit flachen Regalen, rechts mit quadratischen.
key-your-warehouse = Ihr Lager
claim-under = unter { $limit }
claim-agrees = bestätigt
claim-disputed = nicht bestätigt
column-where = Wo
column-what = Was
column-paper = Studie
column-ours = Hier berechnet
column-verdict = Befund
check-title = Die Zahlen der Studie neben unseren
check-reading = Das Modell bestätigt { $holding } dieser { $all } veröffentlichten Zahlen, die übrigen { $failing } nicht. Alle beruhen auf den Eingaben der Studie, mit Regalfläche 1.
claim-section = Abschnitt { $number }
claim-observation = Beobachtung { $number }
claim-base-open = Basisbeispiel: bestes mₑ
claim-base-length = Basisbeispiel: ESA-Länge
claim-base-height = Basisbeispiel: ESA-Höhe
claim-base-cycle = Basisbeispiel: Spielzeit mit ESA
claim-base-whole-rack = Basisbeispiel: Spielzeit im ganzen Regal
claim-base-saving = Basisbeispiel: Ersparnis
claim-mean = Mittlere Ersparnis aller { $count } Fälle
claim-open-at-block = Bestes mₑ bei Blockgröße { $block }
claim-fall = Rückgang der Spielzeit von Blockgröße 1 bis 100
claim-saving-at-capacity = Ersparnis bei Kapazität { $capacity }
claim-density = Dichte von mₑ bei Kapazität { $capacity }
claim-saving-at-utilization = Ersparnis bei Füllgrad { $utilization }
claim-rule-1 = Verlust durch Regel 1 bei Blockgröße 50
claim-rule-2 = Verlust durch Regel 2 bei Blockgröße 50
claim-worst = Größter Verlust bei mₑ von 39 bis 52, Blöcke bis 30
claim-typical = Bestes mₑ für 1.400 Plätze bei 95 % (Form 0,75, Blockgröße 1)
pin-you = Sie: { $saving }
axis-map = Regalform; Höhenlinien zeigen die Ersparnis
map-limit = Bei Ihrer Regalform sind es bis zu einem Füllgrad von { $percent } % mindestens 5 %.
map-no-limit = Bei Ihrer Regalform und Blockgröße bringt kein Füllgrad 5 %.
map-title = Die Ersparnis je nach Füllgrad und Regalform
map-reading = Ihre Ersparnis beträgt { $saving }.
key-under = Unter { $most }
key-or-more = Ab { $least }
column-rule-1 = Regel 1
column-rule-2 = Regel 2
column-fixed = mₑ fest für n = 30
key-fixed = mₑ fest auf { $open }, optimal für n = { $block }
key-rule-2 = Regel 2: jeder Block, mₑ fest auf { $open }
key-rule-1 = Regel 1: Auslagerungen einzeln
rules-title = Was die zwei Praxisregeln kosten
rules-reading = Bei Ihrer Blockgröße kostet es { $rule1 }, Auslagerungen einzeln abzuarbeiten, und { $rule2 }, mₑ auf { $open } zu halten, dem Optimum für n = 1.
rules-at-block-1 = Bei Ihrer Blockgröße 1 sind beide Regeln selbst das Optimum. Das Diagramm zeigt, was sie bei größeren Blöcken kosten würden.
at-your-block = Bei Ihrer Blockgröße
at-block-1 = Bei Blockgröße 1
wrong-open-cost = Der Wert { $open } kostet { $cost }.
wrong-open-title = Was eine falsche Zahl von Freiplätzen kostet
wrong-open-reading = Das beste mₑ ist { $best }.
axis-excess = Mehrzeit gegenüber dem Optimum
key-best-esa = Mit bestem ESA
axis-best-open = Beste Zahl genutzter Freiplätze, mₑ*
axis-density = Deren Dichte im ESA
goes-from-to = geht von { $first } auf { $last }
starts-and-ends-at = beginnt und endet bei { $first }
stays-at = bleibt bei { $first }
sweep-title = Der beste ESA je nach { $name }
sweep-reading = { $name } { $span }: Die Ersparnis { $saving }, und das beste mₑ { $open }.
sweep-one-point = Die übrigen Eingaben lassen für „{ $name }“ nur einen Wert zu, es gibt also nichts zu vergleichen.
column-best-open = Bestes mₑ
column-density = Dichte
axis-open-locations = Freiplätze im Regal, m
more-open-reading = Mit Ihren { $here } Freiplätzen statt 1 sparen Sie je Spiel { $gain }.
more-open-enough = Die ersten { $enough } bringen mindestens neun Zehntel davon.
more-open-only-one = Ihr Regal hat 1 Freiplatz, es gibt also nichts zu wählen.
more-open-title = Ohne ESA: Spielzeit je nach Zahl der Freiplätze
larger-block-reading = Blockgröße { $block } statt 1 spart je Spiel { $gain }. Ein weiterer Freiplatz bringt hier so viel wie { $retrievals } weitere Auslagerungen.
larger-block-only-one = Ihr Regal enthält 1 Ladeeinheit, ein Block kann also nicht größer sein.
larger-block-title = Ohne ESA: Spielzeit je nach Blockgröße
column-open-locations = Freiplätze, m
column-one-more-open = 1 Freiplatz mehr spart
column-one-more-retrieval = 1 Auslagerung mehr spart
key-one-more-open = Ein Freiplatz mehr
key-one-more-retrieval = Eine Auslagerung mehr im Block
axis-one-more = Zeitgewinn durch eins mehr
click-a-point = Klicken Sie auf einen Punkt, um seine Werte zu übernehmen.

column-simulated = Simuliert
column-half-width = ± (95 %)
column-model = Modell
column-difference = Differenz
curve-test-reading = Die größte Abweichung von Simulation und Modell ist { $gap } ± { $margin }, bei mₑ = { $open }.
key-simulated = Simuliert, mit 95-%-Intervall
curve-test-title = Simulierte Punkte auf der Modellkurve
run-length =
    { $cycles ->
        [one] { $cycles } Spiel
       *[other] { $cycles } Spiele
    } je Punkt, Seed { $seed }.
caveat-acceleration = Das Modell lässt Anfahren und Bremsen weg und hat den E/A-Punkt in der Ecke.
caveat-policy = Das Modell gilt für „Nächster Nachbar“ bei konstanter Geschwindigkeit.
caveat-classes = Klassen sind unsere Erweiterung: Das Modell der Studie hat keine.
simulate-classes = Beide lagern nach ABC-Klassen; die Studie lässt das offen.
model-expects = Modell { $value }
model-expects-padded = Modell für { $slots } Plätze: { $value }
simulate-start = Zwei Regale, gleiche Nachfrage.
simulate-expected = Laut Modell braucht der ESA { $change }.
simulate-expected-otherwise = Für RBG und Strategie der Studie erwartet das Modell { $change }.
simulate-too-early = Nach { $cycles } ist noch alles offen.
simulate-clear = Nach { $cycles } braucht der ESA { $change } (± { $margin }).
simulate-tie = Nach { $cycles } liegen beide gleichauf: Der Abstand ist unter { $most }.
padded-rack = Ihre { $capacity } Plätze füllen kein Rechteck, daher werden { $slots } simuliert. Die Modellwerte hier gelten für diese und weichen von der Ansicht „Optimum“ ab.
event-nothing-to-move = Alle Ladeeinheiten liegen schon im ESA.
cycles-done = Spiele
loads-outside = LE außerhalb
event-creating = Aufbau des ESA
moves =
    { $count ->
        [one] { $count } Umlagerung
       *[other] { $count } Umlagerungen
    }
event-restoring = Wiederherstellung des ESA
event-arrivals = Zugangswelle
storages =
    { $count ->
        [one] { $count } Einlagerung
       *[other] { $count } Einlagerungen
    }
event-departures = Abgangswelle
retrievals =
    { $count ->
        [one] { $count } Auslagerung
       *[other] { $count } Auslagerungen
    }
event-formed = Der ESA ist entstanden, ganz ohne Umlagerungen.
event-forming =
    Einlagern nur innen, ohne Aufwand: Noch { $outside ->
        [one] { $outside } LE liegt
       *[other] { $outside } LE liegen
    } außerhalb.
event-under-way = { $name }: { $done } von { $trips }.
event-wave-over = { $name }: { $trips }, Fahrzeit { $with } mit ESA und { $without } ohne.
event-repaying = { $name }: { $trips }, Fahrzeit { $with }, bisher zu { $share } amortisiert.
event-repaid = { $name }: { $trips }, Fahrzeit { $with }, jetzt amortisiert.
stock-and-block = { $stock } · { $block } im Block
key-wanted = Auszulagern
key-outside = LE außerhalb
key-leg-out = 1. Zum Einlagern
key-leg-between = 2. Leerfahrt
key-leg-back = 3. Beladen zurück
key-saving-interval = 95-%-Intervall der Ersparnis
axis-saving-so-far = Bisherige ESA-Ersparnis
cranes-reading = { $columns } Spalten × { $levels } Ebenen, { $slots } Plätze.
cranes-title = Zwei RBG arbeiten dieselben Aufträge ab
column-policy = Strategie
axis-policies = Strategien, nach Mittelwert mit ESA
ranking-reading = Mit ESA { $with }. Ohne ESA { $without }.
ranking-no-esa = Alle Freiplätze werden genutzt, es gibt also keinen ESA zum Vergleich. Im ganzen Regal { $without }.
ranking-winner = ist die Strategie { $policy } am schnellsten
ranking-tie = liegen die Strategien { $others } und { $last } gemeinsam vorn
ranking-all-tie = liegen alle Strategien gleichauf
ranking-best = Gegenüber der besten ohne ESA braucht die beste mit ESA { $change }.
ranking-best-tie = Die beste mit ESA und die beste ohne liegen gleichauf.
ranking-title = Strategien ohne und mit ESA
key-upper = Ganzes Regal (oben)
key-lower = Mit ESA (unten); Balken sind 95-%-Intervalle
axis-cycles-since = Spiele seit der Änderung
means-model = Modell: { $value }
key-model = Modell
axis-mean-cycle = Mittlere Spielzeit
axis-loads-outside = LE außerhalb des ESA
policy-and-seed = { $policy }, Seed { $seed }.
means-title = Ersparnis und mittlere Spielzeiten im Verlauf
skip-ahead = Zum Ergebnis springen
test-curve = Modellkurve prüfen
rank-policies = Strategien vergleichen
run-cancelled = Der Lauf wurde abgebrochen.
long-runs = Lange Läufe
policies-help = Eine Strategie wählt den Freiplatz und die nächste Auslagerung. „Nächster Nachbar“ nimmt das Paar mit der kürzesten Leerfahrt, „Zufall“ ein beliebiges. „Nächster Freiplatz“ lagert möglichst nah am E/A-Punkt ein. „Kürzester Weg“ verkürzt den Weg bis zur Auslagerung, „Kürzestes Spiel“ die ganze Fahrt. Diese drei verdichten das Regal von selbst, daher gewinnt der ESA ihnen gegenüber weniger.
simulating = Simulation läuft…
play = Start
one-cycle = Ein Spiel
restart = Neustart
create-now = ESA neu aufbauen
restore = Im Leerlauf aufräumen
pause = Pause
part-events = Änderungen am Regal

page-description = Wie viele freie Lagerplätze sollte ein automatisches Lager nutzen? Der effektive Lagerbereich nach Yu und de Koster, berechnet in Ihrem Browser.
page-loading = ESA Explorer wird geladen…
no-script-cause = Diese Seite rechnet in Ihrem Browser, doch Skripte sind hier blockiert.
no-script-where = Die Dateivorschau von Lernplattformen wie Canvas blockiert sie.
no-script-student = Falls dies eine Kursdatei ist, laden Sie sie herunter und öffnen Sie sie im Browser. Sie funktioniert offline.
no-script-teacher = Als Lehrkraft betten Sie die gehostete Website mit dem Code aus „Teilen“ in eine Kursseite ein.
no-script-other = Andernfalls erlauben Sie JavaScript für diese Seite.
no-script-summary = Worum es geht: Die Wege eines Regalbediengeräts werden kürzer, wenn alle Ladeeinheiten und nur wenige Freiplätze in einem effektiven Lagerbereich nahe dem Ein-/Ausgabepunkt liegen. Im Beispiel von Yu und de Koster braucht ein zu 75 % gefülltes Regal mit 1.500 Plätzen 11,5 % weniger Fahrzeit, wenn nur 43 seiner 375 Freiplätze genutzt werden.

broken = ESA Explorer konnte dieses Ergebnis nicht anzeigen. Ihre Eingabe bleibt erhalten: Ändern Sie sie für einen neuen Versuch.
loading = Wird geladen…
outdated = Veraltet: Eingabe prüfen
no-result = Kein Ergebnis: Eingabe prüfen
choose-chart = Diagramm wählen
slider = Regler für { $label }
reset = Zurücksetzen
presets = Vorlagen
close = Schließen
copy-this = Kopieren Sie diesen Text und fügen Sie ihn ein, wo Sie ihn brauchen.
part-answer = Die Antwort
part-numbers = Die Zahlen
show-table = Tabelle
chart-keys = Die Pfeiltasten lesen die Punkte ab, die Eingabetaste übernimmt die Werte eines Punkts.
part-tools = Tabellen und Speichern
part-racks = Die Regale
part-chart = Das Diagramm
tools-for = Tabelle und Dateien: { $title }
as-table = { $title }, als Tabelle
save-picture = Zum Kopieren oder Speichern das Bild rechts anklicken oder lange drücken.
not-arrived = Falls { $name } nicht angekommen ist:
copy-instead = Stattdessen kopieren
dismiss = Schließen
cancel = Abbrechen
back-to-best = Zum Optimum
carried-aisle = Gezeigt wird Ihre Gasse mit { $columns } × { $levels } × { $sides } Plätzen.
carried-faulty = Diese Ansicht soll Ihre Gasse zeigen, doch deren Angaben enthalten einen Fehler.
carried-beyond-model = Das Modell der Studie lässt Beschleunigung, E/A-Punkt, Ausgang und Kanäle Ihrer Gasse außer Acht; nur die Ansicht „Simulation“ kennt die ersten drei.
edit-aisle = Gasse ändern
leave-aisle = Andere Zahlen nutzen
link-unknown-key = „{ $key }“ im Link oder in den Attributen ist keine Einstellung und wurde ignoriert.
link-unknown-value = { $key } im Link oder in den Attributen kann nicht „{ $value }“ sein und wurde ignoriert. Möglich sind: { $options }.
too-old = Dieser Browser ist zu alt für ESA Explorer. Nötig ist mindestens Safari 16.4, Chrome oder Edge 105 oder Firefox 121.
wasm-blocked = ESA Explorer braucht WebAssembly, das hier blockiert ist. Erlauben Sie es im Browser, oder ergänzen Sie wasm-unsafe-eval in der Content Security Policy des Hosts.
files-blocked = ESA Explorer konnte seine übrigen Dateien nicht laden: Ein Sandbox-Frame oder eine lokale Kopie erreicht sie unter Umständen nicht. Verwenden Sie statt dieser Seite esa-explorer.html, das alles in einer Datei enthält.
file-missing = ESA Explorer konnte eine seiner Dateien nicht laden. Prüfen Sie die Verbindung und laden Sie die Seite neu.

explain-answer = Warum { $open } von { $all } Freiplätzen { $change } ergeben, in sechs Schritten.
explain-trip = Bei jeder Fahrt bringt das Regalbediengerät (RBG) eine Ladeeinheit (LE) vom Ein-/Ausgabepunkt (E/A) zu einem Freiplatz, fährt leer zu einer angeforderten LE und bringt diese zurück. Das ist ein Doppelspiel. Ohne Eingriff verteilen sich LE und Freiplätze über das ganze Regal. Die Idee: Alle LE und nur wenige Freiplätze bleiben in einem effektiven Lagerbereich (ESA, effective storage area) nahe dem E/A-Punkt, und der Rest des Regals bleibt ungenutzt.
explain-trip-title = Ein Spiel und seine drei Teilfahrten
explain-equation = Gleichung { $number }
explain-area-heading = Zählen, was der ESA fassen muss
explain-area = Das Regal hat { $capacity } Plätze: { $loads } belegt und { $all } frei, also leer. Der ESA enthält alle LE und mₑ = { $open } der Freiplätze und nimmt damit { $share } des Regals ein. Er ist xₑ lang und yₑ hoch. Alle Längen sind Fahrzeiten, und die Höhe des Regals ist das b-Fache seiner Länge, mit b = { $shape }.
explain-area-title = Alle LE und wenige Freiplätze
explain-sides-heading = So quadratisch, wie das Regal erlaubt
explain-sides = Das RBG fährt und hebt gleichzeitig; eine Fahrt dauert also so lange wie die längere der beiden Bewegungen. Die Plätze, die es in einer bestimmten Zeit erreicht, bilden daher ein Quadrat, wenn man beide Seiten in Zeit misst. Die nächstgelegenen Plätze füllen ein solches Quadrat (Satz 1).
explain-square = Hier passt das Quadrat ins Regal.
explain-full-height = Hier wäre das Quadrat höher als das Regal. Der ESA nutzt daher die volle Höhe und wird dafür länger.
explain-unit-area = Die Gleichungen der Studie gelten für ein Regal der Länge 1, ihre Ergebnisse für eines der Fläche 1. Dieses ist T = { $scale } lang, daher ergänzen wir den Faktor T.
explain-unit-seconds = Die Gleichungen der Studie gelten für ein Regal der Länge 1. Ihr Regal ist T = { $scale } s lang, daher ergänzen wir den Faktor T.
explain-sides-title = Linien gleicher Fahrzeit
key-equal-time = Gleiche Fahrzeit ab E/A-Punkt
explain-esc-heading = Hin- und Rückweg
explain-esc = Die erste und die letzte Teilfahrt verbinden den E/A-Punkt mit Plätzen, die gleichmäßig über den ESA verteilt sind. Zusammen dauern sie im Mittel ESC, die erwartete Zeit eines Einzelspiels. Ein kleinerer ESA verkürzt sie: Das ist der Gewinn.
explain-esc-title = Teilfahrten 1 und 3
explain-etb-heading = Die Leerfahrt
explain-etb =
    { $block ->
        [one] Das RBG lagert auf dem Freiplatz ein, der der angeforderten LE am nächsten liegt.
       *[other] Von den n = { $block } angeforderten LE wählt das RBG zuerst die, die einem Freiplatz am nächsten liegt, und lagert auf diesem ein.
    } ḡₖ(z) gibt an, wie wahrscheinlich die nächste von k Möglichkeiten im Abstand z liegt; das Integral ist also der mittlere Abstand. Sein Mittel über einen Block ist ETB, die erwartete Fahrzeit zwischen beiden Plätzen. Weniger Freiplätze verlängern sie: Das ist der Preis.
explain-etb-title = Teilfahrt 2, je angeforderter LE
explain-edc-heading = Beides addieren
explain-edc = Die Summe ist EDC, die erwartete Zeit eines Doppelspiels. Jeder weitere genutzte Freiplatz verlängert Hin- und Rückweg und verkürzt die Leerfahrt, aber immer weniger. Hier ist die Summe bei mₑ = { $best } am kleinsten.
explain-saving-heading = Mit dem ganzen Regal vergleichen
explain-saving = Dieselben Schritte mit mₑ = { $all } ergeben die Spielzeit der Strategie „Nächster Nachbar“ (NN) ohne ESA: { $time }. Im Vergleich dazu braucht der ESA { $change }, in jeder Zeiteinheit.
explain-saves = Ersparnis: { $saving }
part-steps = Die Schritte
assume-one-crane = Ein RBG, ein E/A-Punkt in der unteren Ecke und immer nur eine Ladeeinheit.
assume-dual = Jede Fahrt ist ein Doppelspiel, und jede Ladeeinheit wird gleich wahrscheinlich angefordert.
assume-speeds = Das RBG fährt und hebt gleichzeitig, mit konstanten Geschwindigkeiten. Lastaufnahme und Lastabgabe zählen nicht mit.
assume-pairing = In einem Block wird das Paar aus Freiplatz und Auslagerung mit dem kleinsten Abstand zuerst bedient.
assume-surface = Das Regal ist eine kontinuierliche Fläche. Die Ansicht „Simulation“ prüft das an echten Plätzen.
about-assumptions = Annahmen des Modells
about-source = Quelle
about-authors = Yugang Yu und René de Koster,
about-privacy = Alles wird in Ihrem Browser berechnet, und nichts wird gesendet.

views = Ansichten
language-name = Deutsch
language-offer = Diese Seite auf Deutsch anzeigen
translations-note = Die Übersetzungen stammen von einem Sprachmodell und sind nicht muttersprachlich geprüft.
share = Teilen
open-full-page = In ESA Explorer öffnen
cite-paper = Modell: Yu und de Koster, { $report }, { $year }
licences = Lizenzen
preview = Vorschau der Einbettung
link = Link
copy-link = Link kopieren
snippet = Iframe-Code
copy-snippet = Iframe-Code kopieren
use-one-file = Einzeldatei verwenden, falls der Frame die übrigen Dateien der Website nicht laden kann (Jupyter)
local-file = Diese Seite ist eine Datei auf Ihrem Computer, ihre Links funktionieren daher nur hier. Zum Teilen senden Sie die Datei oder laden Sie sie hoch.
download-one-file = ESA Explorer als Einzeldatei herunterladen
works-offline = – sie funktioniert offline.
panels-to-show = Sichtbare Bereiche
inputs = Eingaben
input-free = Frei
input-locked = Gesperrt
input-hidden = Verborgen
copied = Kopiert.
clipboard-blocked = Die Zwischenablage ist hier blockiert. Der Text ist markiert: Kopieren Sie ihn selbst.
