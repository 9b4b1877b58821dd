### This translation was made by a language model, and no native speaker has checked it.

setting-capacity = Kapazität
setting-capacity-plain = Plätze
setting-capacity-help = So viele Lagerplätze bedient ein Kran.
setting-utilization = Füllgrad
setting-utilization-plain = Belegter Anteil
setting-utilization-help = Auf diesem Anteil der Plätze steht eine Ladung.
setting-shape = Form
setting-shape-plain = Höhe ÷ Länge
setting-shape-help = Bei 1 braucht der Kran bis ganz oben so lange wie bis zum anderen Ende. Kleinere Werte bedeuten ein längeres, flacheres Regal.
setting-block = Blockgröße
setting-block-plain = Wartende Aufträge
setting-block-help = So viele Ladungen warten auf die Auslagerung, und der Kran darf ihre Reihenfolge wählen. Man nennt sie einen Block.
setting-open = Genutzte Freiplätze
setting-open-help = Lassen Sie das Feld leer, um die beste Zahl zu verwenden.
setting-view = Ansicht
setting-view-optimize = Optimum
setting-view-sensitivity = Sensitivität
setting-view-simulate = Simulator
setting-view-rack = Ihr Regal
setting-view-explain = Erklärung
setting-view-exercise = Aufgabe
setting-view-lesson = Lehrtext
setting-figure = Abbildung
setting-figure-all = Der ganze Lehrtext
setting-figure-chebyshev = Tschebyscheff-Fahrt
setting-figure-commands = Einzelspiel und Doppelspiel
setting-figure-mean-trip = Die mittlere Fahrt
setting-figure-square-in-time = Zeitlich quadratisch
setting-figure-pairing = Paarung mit dem nächsten Nachbarn
setting-figure-open-locations = Weitere Freiplätze helfen immer weniger
setting-figure-esa = Der effektive Lagerbereich (ESA)
setting-figure-classes = Lagerung nach Klassen
setting-figure-dwell-point = Die Ruheposition
setting-figureState = Zustand der Abbildungen
setting-slide = Was die Folie zeigt
setting-slide-off = Keine Folie
setting-slide-picture = Nur das Bild
setting-slide-control = Bild und ein Regler
setting-slide-all = Alles
setting-unit = Zeiteinheit
setting-unit-help = In der Einheit der Studie ergibt die Zeit für die Regallänge mal der Zeit für die Regalhöhe genau 1.
setting-unit-area = Einheit der Studie
setting-unit-length = Regallänge = 1
setting-unit-seconds = Sekunden
setting-timeScale = Regallänge in Sekunden
setting-timeScale-help = So lange braucht der Kran bis zum anderen Ende, oder bis ganz oben, falls das länger dauert.
setting-parts = Beide Teile einer Fahrt zeigen
setting-wholeRack = Das Regal ohne ESA zeigen
setting-more = Details zeigen
setting-guess = Die Antwort erst nach einer Schätzung zeigen
setting-guessed = Die abgegebene Schätzung
setting-question = Frage
setting-question-block = Kommt es auf die Blockgröße an? (Abb. 3)
setting-question-capacity = Gewinnen größere Regale mehr? (Abb. 4)
setting-question-shape = Kommt es auf die Regalform an? (Abb. 5)
setting-question-utilization = Wie voll darf das Regal sein? (Abb. 6)
setting-question-more-open = Wie viel bringen Freiplätze ohne ESA? (Abb. 1)
setting-question-larger-block = Wie viel bringt ein größerer Block ohne ESA? (Satz 4)
setting-question-rules = Wie viel verlieren die einfachen Regeln? (Abb. 7a)
setting-question-wrong-open = Was kostet eine falsche Zahl von Freiplätzen? (Abb. 7b)
setting-question-map = Für welche Regale lohnt sich ein ESA?
setting-question-check = Stimmen die Zahlen der Studie?
setting-question-cases = Wo steht mein Regal unter den 840 Fällen der Studie?
setting-policy = Wie der Kran wählt
setting-policy-nearest-neighbor = Nächster Nachbar
setting-policy-random = Zufall
setting-policy-closest-open = Nah am E/A
setting-policy-shortest-leg = Kürzester Weg
setting-policy-shortest-cycle = Kürzeste Fahrt
setting-leftPolicy = Wie der erste Kran wählt
setting-leftPolicy-same = Genauso
setting-leftPolicy-nearest-neighbor = { setting-policy-nearest-neighbor }
setting-leftPolicy-random = { setting-policy-random } (der Reihe nach)
setting-leftPolicy-closest-open = { setting-policy-closest-open } (der Reihe nach)
setting-leftPolicy-shortest-leg = { setting-policy-shortest-leg }
setting-leftPolicy-shortest-cycle = { setting-policy-shortest-cycle }
setting-queue = Die Blockgröße folgt der Zahl der wartenden Aufträge
setting-seed = Startwert der Zufallszahlen
setting-seed-help = Derselbe Startwert ergibt denselben Lauf.
setting-cycles = Gemessene Fahrten
setting-cycles-help = Ein langer Lauf misst für jeden seiner Punkte so viele Fahrten.
setting-speed = Tempo
setting-speed-1 = 1×
setting-speed-4 = 4×
setting-speed-16 = 16×
setting-speed-200 = 200×
setting-speed-max = Maximal
setting-creation = Art des Aufbaus
setting-creation-moves = durch Umlagern
setting-creation-storing = nur durch Einlagern im ESA
setting-topic = Frage zu Ihrem Regal
setting-topic-auto = Die Frage, die der Link stellt
setting-topic-gain = Was gewinnt meine Gasse?
setting-topic-cranes = Wie viele Kräne?
setting-topic-classes = ABC-Klassen
setting-topic-moves = Umlagern nach Platzliste
setting-topic-replay = Mein Protokoll nachspielen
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
setting-depotX = E/A-Punkt: Abstand längs
setting-depotY = E/A-Punkt: Höhe
setting-exitX = Ausgang: Abstand längs
setting-exitY = Ausgang: Höhe
setting-depth = Ladungen hintereinander (1 oder 2)
setting-rearTransfer = Aufnehmen oder Absetzen hinten
setting-today = Wie wählt der Kran heute einen Platz?
setting-today-help = „Nächster Nachbar“ lagert nahe der nächsten Auslagerung ein. „Nah am E/A“ lagert nahe am E/A-Punkt ein.
setting-today-nearest-neighbor = Nächster Nachbar
setting-today-closest-open = Nah am E/A
setting-today-random = Zufall
setting-singleStorage = Wohin kommt eine Ladung heute bei den übrigen Fahrten?
setting-singleStorage-none = Ich weiß es nicht
setting-singleStorage-random = Auf irgendeinen Freiplatz
setting-singleStorage-closest-open = Auf den nächsten Freiplatz
setting-positioning = Positionieren, je Strecke
setting-rule = Wie lagern Sie heute ein?
setting-rule-as-logged = Regel wählen…
setting-rule-nearest-neighbor = Nächster Nachbar
setting-rule-random = Zufall
setting-rule-closest-open = Nah am E/A
setting-rule-singles-closest = Nachbar oder nah
setting-rule-esa = ESA
setting-rule-turnover = Nach Umschlag
setting-rule-duration-of-stay = Nach Verweildauer
setting-aisles = Kräne (Gassen)
setting-dwell = Nach Einlagerung
setting-dwell-depot = fährt er zurück
setting-dwell-stay = bleibt er dort
setting-waitLimit = Längste Wartezeit für 95 % der Auslagerungen (min)
setting-fromList = Mit den Gassen und dem Bestand meiner Platzliste beginnen
setting-moment = Vergangener Anteil der Protokollzeit
setting-method = Methode
setting-method-mhi = MHI-Regel
setting-method-bozer-white = Bozer und White
setting-method-fem = FEM 9.851
setting-method-random = Zufall
setting-method-closest-open = Nah am E/A
setting-method-nearest-neighbor = Nächster Nachbar
setting-method-esa = Mit ESA
setting-dualShare = Anteil der Doppelspiele
setting-dualShare-plain = Welcher Anteil der Fahrten lagert ein und aus?
setting-availability = Anteil der Zeit in Betrieb
setting-demand = Bedarf (Ladungen pro Stunde)
setting-known = Was kennen Sie?
setting-known-aisle = Die Größe der Gasse
setting-known-stock = Den Bestand und die Halle
setting-loads = Höchster Bestand (Ladungen)
setting-maxHeight = Höhengrenze
setting-maxLength = Längengrenze
setting-maxBusy = Auslastungsgrenze
setting-loadDepth = Ladungstiefe
setting-aisleWidth = Gassenbreite
setting-source = Gezeigtes Lager
setting-source-auto = Je nach Angaben
setting-source-aisle = Ihre Gasse
setting-source-numbers = Diese Zahlen
setting-abc = Nach ABC-Klassen lagern
setting-skew = Anteil der Bewegungen, der auf die schnellsten 20 % der Ladungen entfällt
setting-classes = Klassen
setting-transfer = Aufnehmen oder Absetzen
setting-transferUnit = Zeiten in
setting-transferUnit-s = s
setting-transferUnit-min = min
setting-rampAs = Beschleunigung als
setting-rampAs-rate = Wert
setting-rampAs-distance = Strecke
setting-rampAs-time = Zeit
setting-embed = Einbetten
setting-task = Aufgabe
setting-task-area = Die Größe des ESA, von Hand
setting-task-best-open = Die beste Zahl der Freiplätze
setting-task-cranes = Spielzeiten und Kräne, von Hand
setting-task-break-even = Ab wann lohnt sich der ESA nicht mehr?
setting-task-pairing = Drei Fahrten paaren, von Hand
setting-task-two-classes = Zwei Lagerklassen, von Hand
setting-graded = Hash des Kennworts
setting-course = Name des Kurses
setting-heading = Ihr Titel (optional)
setting-prompt = Ihre Frage (optional)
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
reason-open-locations = , denn mehr Freiplätze hat dieses Regal nicht
reason-load-and-open = , damit mindestens eine Ladung und ein Freiplatz bleiben
reason-loads-in-stock = , denn mehr Ladungen sind nicht im Bestand
must-be-one-of = „{ $field }“ muss einer dieser Werte sein: { $options }.
does-not-fit = „{ $field }“ passt nicht zu den anderen Eingaben.
hint = { $field }: { $value } { $unit } { $advice }
hint-small = ist sehr klein.
hint-large = ist sehr groß. Sind es cm oder mm, so tippen Sie das hinter die Zahl.
hint-slow = ist sehr langsam für einen Kran.
hint-fast = ist sehr schnell für einen Kran.
hint-gentle = ist sehr wenig für einen Kran.
hint-violent = ist mehr als die Erdbeschleunigung. Prüfen Sie die Einheit.
hint-short = ist sehr kurz.
hint-cure = Meinten Sie { $option }?
value-read-as = Das wurde als { $reading } gelesen.
units-of-field = Dieses Feld nimmt die Einheiten { $units }.
hall-too-low = { $field } muss mindestens { $needed } { $unit } sein, für eine Ebene und um E/A-Punkt und Ausgang zu erreichen. Erhöhen Sie den Wert, oder prüfen Sie die Höhe eines Platzes.
hall-too-short = { $field } muss mindestens { $needed } { $unit } sein, für eine Spalte. Erhöhen Sie den Wert, oder prüfen Sie die Länge eines Platzes.
too-many-aisles = { $field } bräuchte mehr als { $most } Gassen. Senken Sie den Wert, oder prüfen Sie die Maße der Halle und die Daten des Krans.
design-too-small-to-simulate = { $field } lässt in einer Gasse mit { $locations } Plätzen keine Ladung oder keinen freien Platz, daher kann die Methode sie nicht simulieren. Ändern Sie den Wert, erhöhen Sie den Bestand, oder wählen Sie eine Methode mit Formel.
hint-long = ist sehr lang. Prüfen Sie die Einheit.
reason-simulated = {" "}(für die Simulation)
unit-acceleration = { $length }/s²
unit-seconds = s
write-as-percentage = Für eine Prozentangabe schreiben Sie { $number }%.
number-read-as = Die Eingabe wurde als { $value } gelesen, nicht als { $rejected }.
slots-to-simulate = { $field } × Ebenen × Seiten muss für die Simulation 2 bis { $most } ergeben, nicht { $found }.
too-large-to-simulate = „{ $field }“ ist zu groß, um diese Strategie in einem so großen Regal zu simulieren. Verkleinern Sie den Wert oder das Regal.
reason-run-length = {" "}(bei diesem Regal, dieser Strategie und dieser Blockgröße)
reason-watchable = {" "}(für die Simulation dieser Strategie in diesem Regal)
reason-watched-lanes = {" "}(für die Animation). Zahlen für doppelttiefe Kanäle finden Sie unter „Ihr Regal“
open-for-each-class = „{ $field }“ muss eine Zahl sein oder eine Liste mit { $count } Zahlen: eine je Klasse.
station-too-high = „{ $field }“ darf nicht über dem Regal liegen, das { $height } m hoch ist.
station-too-far = „{ $field }“ liegt mehr als das Zehnfache der Regallänge ({ $length } m) vom Regal entfernt. Prüfen Sie die Einheit.
reason-lanes = {" "}(in doppelttiefen Kanälen, wo eine Ladung hinter einer anderen stehen kann)
reason-no-rule-for-lanes = : Diese Regeln gelten für einfachtiefe Regale
reason-block-of-all-loads = , solange ein Block alle Ladungen umfasst
lanes-use-block-1 = In doppelttiefen Kanälen lagert der Kran in der Reihenfolge der Aufträge aus. Deshalb wird mit der Blockgröße 1 gerechnet.
classes-in-lanes = „{ $field }“ ist mit doppelttiefen Kanälen nicht möglich: Für die Zone einer umgelagerten Ladung gibt es keine Regel.
lanes-need-room = Mit dem Wert 2 für „{ $field }“ braucht der Kran zwei Kanäle und zwei Freiplätze, um eine Ladung beiseitezustellen. Senken Sie den Füllgrad.
classes-form = „{ $field }“ muss 1 bis { $most } Klassen enthalten, jede mit ihrem Anteil an den Ladungen und an der Nachfrage, beide über null.
classes-table = „{ $field }“ muss 2 bis { $most } Zeilen enthalten, jede mit ihrem Prozentanteil an den Ladungen und an den Bewegungen, beide über null.
classes-sum = { $field }: Die Summe muss 100 % sein, nicht { $loads } der Ladungen und { $demand } der Nachfrage.
classes-order = { $field }: Die schnellste Klasse muss zuerst stehen. Eine Ladung der Klasse { $faster } wird öfter bewegt als eine der Klasse { $slower }. Vertauschen Sie die beiden Klassen.
classes-empty = { $field }: Klasse { $number } erhält keine der { $loads } Ladungen. Vergrößern Sie die Klasse.
method-not-for-lanes = „{ $field }“ muss random, closest-open, nearest-neighbor oder esa sein: Die Formeln gelten für einfachtiefe Regale.
no-fem-points = { $field } fem hat für diesen E/A-Punkt und Ausgang keine Prüfpunkte. Beide müssen an derselben Stelle am Boden oder an der Stirnseite des Regals liegen, oder einer in einer Ecke und der andere darüber oder in der anderen Ecke.
must-be-text = { $field } muss ein nicht leerer Text oder eine ganze Zahl sein.
log-overfills = { $field } überfüllt das Regal. Am Tag { $day } stehen { $loads } Ladungen in Gasse { $aisle }, die Platz für { $slots } hat. Geben Sie mehr Kräne oder ein größeres Regal an, und prüfen Sie, ob jede Zeile eine Ladung ist.
log-without-times = { $field } braucht in jeder Zeile eine Zeit, und nicht in allen dieselbe.
no-logged-bins = { $field } kann nur beim Nachspielen eines Protokolls as-logged sein, das in jeder Zeile den Platz nennt.

ask-again = Die frühere Antwort „{ $answer }“ passt nicht zu dieser Datei. Wählen Sie neu.
ask-role = Namen und Werte der Tabellenspalten klären das nicht. Welche Spalte gibt es an?
column-with-values = { $name }: { $values }
column-values = { $values } (verschiedene: { $count })
column-many-values = { $values } (verschiedene: über { $most })
ask-lost-column = Nach Ihrer früheren Antwort schränkte die Spalte „{ $name }“ die Umlagerungen ein. Diese Datei hat keine solche Spalte. Heißt sie jetzt anders, geben Sie ihr in der Tabelle ihre Rolle.
answer-column-gone = Ich habe die Rollen geprüft
note-unused-answers = Zu diesen früheren Antworten passt nichts in der Datei, daher werden sie nicht verwendet: { $keys }.
choice-code =
    { $rows ->
        [one] Codes wie { $code } (1 Zeile)
       *[other] Codes wie { $code } ({ $rows } Zeilen)
    }
choice-code-assumed = { $label }. Wir nehmen die übliche Reihenfolge ihrer Teile an. Bitte prüfen Sie sie.
ask-code = Geben Sie an, was jeder Teil dieses Codes ist, und teilen Sie einen Teil, der zwei Angaben enthält. Ein Platz braucht eine Spalte (entlang der Gasse) und eine Ebene. Stehen diese in eigenen Tabellenspalten, legen Sie dort deren Rollen fest.
answer-part-unused = nicht verwendet
answer-cut = teilen in { $first } | { $second }
answer-join = verbinden zu { $whole }
answer-codes-not-bins = Das sind keine Lagerplätze
code-part-of = Teil { $number } von { $code }
note-not-bins =
    { $rows ->
        [one] 1 Zeile wird ausgelassen, weil ihr Code keinen Lagerplatz nennt.
       *[other] { $rows } Zeilen werden ausgelassen, weil ihre Codes keine Lagerplätze nennen.
    }
note-totals =
    { $rows ->
        [one] 1 Summenzeile wird ausgelassen.
       *[other] { $rows } Summenzeilen werden ausgelassen.
    }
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
ask-front = Welche Tiefe hat der vordere Platz eines Kanals, direkt am Kran?
read-as-rear = hinten
list-too-deep = Die Kanäle haben die Tiefen { $values }. Planen lassen sich nur Kanäle mit einem oder zwei Plätzen.
list-lanes-need-bins = In doppelttiefen Kanälen lässt sich kein Platz als frei annehmen: Eine Ladung könnte vor einem leeren Platz landen. Laden Sie auch die Liste aller Plätze.
part-position = Platz im Feld
ask-position = Die Codes haben nach dem Feld zwei kleine Zahlen. Zählt eine davon nebeneinanderstehende Paletten?
ask-side-column = „{ $name }“ hat zwei Werte. Ist das die Gassenseite? Falls es die Tiefe im Kanal ist, geben Sie der Spalte in der Tabelle diese Rolle.
ask-meaning = „{ $name }“ enthält { $values }. Was sagt das über einen Platz?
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
ask-prefix = Manche Zeilen haben als { $name } { $others }, andere { $usuals }. Wo liegen die erstgenannten? Nennt ein Buchstabe des Codes die Gasse, trennen Sie ihn im Code unter den ersten Zeilen ab.
choice-letters = Die Zeilen von { $aisles } sind
ask-letters = Eine Gasse schreibt die Angabe „{ $name }“ als Buchstaben, eine andere als Zahl. Gehört { $aisles } zum Regal?
answer-bins-too = ebenfalls Lagerplätze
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
choice-banks = Regale am selben Kran
ask-banks = Welche der Regale { $names } bedient derselbe Kran?
ask-sides-in-columns = Die Codes nennen keine Seite der Gasse. Wie sind die Spalten nummeriert?
answer-own-crane = keine: jedes hat seinen eigenen
answer-banks = { $pairs }
choice-other-column = „{ $name }“
ask-other-column = „{ $name }“ ({ $values }) ist von Platz zu Platz verschieden, und wir kennen die Bedeutung nicht. Könnte das eine Umlagerung verbieten?
quoted = „{ $value }“
no-entry = keinen Eintrag
ask-about-a-move = Der Plan würde die Ladung von { $from } nach { $to } umlagern. Unter „{ $name }“ hat der erste Platz { $at_source } und der zweite { $at_target }. Könnte das die Umlagerung verbieten?
answer-no-bearing = ist für Umlagerungen ohne Belang
answer-any-entry-blocks = sperrt jeden Platz mit einem Eintrag
answer-some-values-block = sperrt Plätze mit bestimmten Werten
answer-unusual-entries-block = sperrt jeden Platz, dessen Eintrag nicht der übliche ist
answer-kinds = jede Ladung bleibt auf Plätzen ihrer eigenen Art
answer-separates = unterscheidet Regale mit verschiedenen Kränen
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
read-as = Gelesen als: { $reading }
read-as-left-out = ausgelassen
read-as-aisle = Gasse { $name }
read-as-side = Seite { $name }
read-as-place = Spalte { $column }, Ebene { $level }
read-as-bin = { $place }: { $state }
ask-number = Geben Sie eine ganze Zahl von { $least } bis { $most } ein.
unnamed-column = Spalte { $number }
repeated-column = { $label } (Spalte { $number })
ask-occupancy = Keine Spalte sagt, welche Plätze belegt sind. Wählen Sie eine, oder laden Sie eine Bestandsliste. Ist jeder aufgeführte Platz belegt, geben Sie an, dass die Liste nur belegte Plätze enthält.
ask-blank-column = „{ $name }“ ist in jeder Zeile leer, das Regal wäre also leer. Ist das die richtige Spalte?
answer-only-occupied = Liste enthält nur belegte Plätze
choice-occupancy = Belegung
quoted-cell = { $name } „{ $value }“
row-unknown-block = { $cell } ist kein bekanntes Wort für gesperrt oder nicht gesperrt
row-unknown-state = { $cell } ist kein bekanntes Wort für belegt, frei oder gesperrt
row-no-quantity = { $cell } ist keine Menge von null oder mehr
row-width = Sie hat { $cells } Zellen, die Kopfzeile aber { $width }
row-open-but = Sie wird als frei gelesen, enthält aber { $cell }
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
choice-other-words = Jeder andere unbekannte Wert von { $name } ist
ask-other-words = „{ $name }“ hat viele Werte, die wir nicht kennen, etwa „{ $example }“. Wurden diese Aufträge ausgeführt?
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
ask-area = Unterscheidet „{ $name }“ ({ $values }) Regale mit verschiedenen Kränen?
answer-no-area = nichts: Sie teilen sich ein Gerät
choice-level-digits = Ziffern der Ebene
answer-code-part = Codeteil { $part } ({ $values })
answer-code-parts = Codeteile { $first } bis { $last }
file-too-large = Die Datei hat { $found } MB, die Grenze liegt bei { $most } MB.
cure-fewer-aisles = Exportieren Sie weniger Gassen oder weniger Tabellenspalten.
cure-shorter-period = Exportieren Sie einen kürzeren Zeitraum oder weniger Tabellenspalten.
cure-row-a-bin = Sie braucht für jeden Platz eine Zeile.
cure-row-a-move = Sie braucht eine Zeile für jede ein- oder ausgelagerte Ladung.
cure-one-class = Exportieren Sie einen Kurs, mit weniger Spalten.
cure-row-a-student = Sie braucht für jede Person eine Zeile.
file-packed = Die Datei ist ein gepacktes Archiv wie .zip oder .gz. Entpacken Sie sie, und laden Sie die Datei daraus.
file-is-answers = Diese Datei enthält gespeicherte Antworten. Geben Sie ihr einen Namen, der auf .json endet, und laden Sie sie erneut.
file-long-line = Die Datei hat eine Zeile von mehr als 100 KB.
file-empty = Die Datei ist leer.
file-wide-row = Zeile { $row } hat mehr als { $most } Zellen. Exportieren Sie weniger Tabellenspalten.
file-many-rows = Die Datei hat mehr als { $most } Zeilen.
file-cut-off = Die Datei endet mitten in Zeile { $row } und scheint abgeschnitten zu sein. Exportieren Sie sie erneut. Ist sie vollständig, berichtigen Sie diese Zeile.
file-has-hole = Bei Zeile { $row } scheint ein Stück der Datei zu fehlen. Exportieren Sie sie erneut. Ist sie vollständig, berichtigen Sie diese Zeile.
workbook-unreadable = Die Datei ist keine Arbeitsmappe (.xlsx, .xls, .ods), oder sie ist beschädigt. Speichern Sie sie neu als .xlsx oder CSV.
workbook-locked = Die Arbeitsmappe hat ein Kennwort oder ist beschädigt. Speichern Sie sie ohne Kennwort neu als .xlsx oder CSV.
workbook-has-password = Die Arbeitsmappe hat ein Kennwort. Speichern Sie eine Kopie ohne Kennwort und verwenden Sie diese.
workbook-too-long = Die Liste hat mehr Zeilen, als eine Arbeitsmappe fasst. Speichern Sie sie als CSV.
workbook-much-text = Das Blatt enthält mehr als { $most } MB Text.
workbook-too-large = Die Arbeitsmappe ist entpackt größer als { $most } MB. Speichern Sie nur das nötige Blatt, oder speichern Sie es als CSV.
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
list-is-a-log = Das ist ein Bewegungsprotokoll: Jede Zeile hat eine Zeit, einen Artikel und eine Richtung. Es sagt nicht, was jetzt im Regal steht, lässt sich aber nachspielen.
replay-this-log = Dieses Protokoll nachspielen
answer-movements = Bewegungen
list-one-position = So gelesen hat jede Gasse nur eine Spalte und eine Ebene. Prüfen Sie, was Gasse, Spalte und Ebene angibt.
list-crowded-bins =
    { $bins ->
        [one] So gelesen liegen alle { $rows } Zeilen auf einem Platz. Prüfen Sie, welche Spalte den Platzcode angibt.
       *[other] So gelesen liegen { $rows } Zeilen auf nur { $bins } Plätzen. Prüfen Sie, welche Spalte den Platzcode angibt.
    }
ask-crowded-bin = { $rows } Zeilen liegen auf dem Platz { $code }. Sind es verschiedene Plätze, prüfen Sie, welche Spalte den Platzcode angibt.
ask-mostly-without-state = Der Zustand von { $rows } der { $all } Zeilen ist nicht lesbar, daher bleiben ihre Plätze unberührt. Prüfen Sie, welche Spalte die Belegung angibt.
choice-left-out = Die meisten Zeilen werden ausgelassen
answer-as-intended = das ist so gewollt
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
note-unused-columns = Die Umlagerungen berücksichtigen diese Spalten nicht: { $names }. Prüfen Sie, dass keine davon eine Umlagerung verbietet.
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
        [one] { $repeats } Wiederholung der Kopfzeile wurde
       *[other] { $repeats } Wiederholungen der Kopfzeile wurden
    } übersprungen.
row-same-position = „{ $code }“ hat dieselbe Position wie „{ $other }“, daher bleiben beide unberührt
list-many-places = Regalspalten und Ebenen ergeben mehr als { $one } Positionen in einer Gasse oder { $all } insgesamt. Prüfen Sie, woraus sie gelesen werden, oder teilen Sie die Liste auf.
row-open-quote =
    Ein Anführungszeichen (") wird nicht geschlossen und verdeckt { $lost ->
        [one] { $lost } weitere Zeile
       *[other] { $lost } weitere Zeilen
    }
list-many-aisles = Die Liste hat mehr als { $most } Gassen. Prüfen Sie, was die Gasse angibt, oder teilen Sie die Liste auf.
list-many-kinds = „{ $name }“ ergibt mehr als { $most } Arten von Plätzen in einer Gasse. Geben Sie dieser Spalte eine andere Rolle.
row-third-side = „{ $third }“ ist nach „{ $first }“ und „{ $second }“ eine dritte Seite
row-treated-as-blocked = { $cause }, daher gilt der Platz als gesperrt
row-too-long = { $name } ist länger als { $most } Zeichen
part-code = Code
row-other-pattern = Der Code „{ $code }“ ist anders aufgebaut als die übrigen
row-missing = { $name } fehlt
row-placeholder = { $name } „{ $value }“ sagt nicht, wo der Platz liegt
row-no-number = { $name } „{ $value }“ ist keine ganze Zahl ab 0
part-column = Regalspalte
part-level = Ebene
part-aisle = Gasse
part-zone = Zone
part-side = Seite
list-past-columns = Zeile { $row } überschreitet die Grenze von { $most } Regalspalten. Korrigieren Sie sie, oder prüfen Sie, was die Regalspalte angibt.
list-past-levels = Zeile { $row } überschreitet die Grenze von { $most } Ebenen. Korrigieren Sie sie, oder prüfen Sie, was die Ebene angibt.
not-text = Diese Datei ist kein Text in UTF-8, UTF-16 oder einer Codepage. Speichern Sie die Tabelle als CSV oder .xlsx.
unknown-mapping = mapping.{ $key } steht für diese Liste nicht zur Wahl: { $keys }.
not-bytes = { $name } muss der Dateiinhalt sein, als Uint8Array oder ArrayBuffer.
not-answers = Diese Datei wurde nicht mit „Antworten speichern“ erstellt.
not-a-description = description muss sein, was plan geliefert oder „Antworten speichern“ erstellt hat: ein Objekt mit mapping und guessed.
opening = Datei wird geöffnet…
reading = Plätze werden gelesen…
reading-log = Protokoll wird gelesen…
planning = Umlagerungen werden geplant…
choice-encoding = Kodierung
ask-list-items = Das Protokoll hat kaum Einlagerungen, daher muss diese Liste sagen, wie viele Ladungen jeder Artikel hat. Welche Spalte enthält die Artikel des Protokolls? Ohne eine zählt jeder Artikel als eine Ladung.
ask-unknown-columns = Falls eine dieser Spalten eine Umlagerung verbieten könnte, geben Sie jedem der Schlüssel { $keys } eine eigene Antwort ({ $answers }). Sonst antworten Sie für alle:
answer-in-mapping = { $label }: { $question } Dieses Ergebnis nimmt „{ $answer }“ an. Um es zu klären, beantworten Sie mapping.{ $key }.
role-class = ABC-Klasse
role-separates = Trennt Regale
role-any-blocks = Jeder Eintrag sperrt
role-some-block = Sperrt manche Plätze
role-unusual-block = Unübliche Einträge sperren
role-kinds = Art des Platzes
role-cross-check = Gegenprobe
role-unused = Nicht verwendet
row-damaged-code = der Code „{ $code }“ hat ein beschädigtes Zeichen
list-web-page = Diese Datei ist eine Webseite oder XML, gleich wie sie heißt. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als .xlsx oder CSV.
ask-empty-formulas = Jede Formel in diesem Blatt ergibt leeren Text oder null, wurde also vielleicht nie berechnet. Um sicherzugehen, öffnen Sie die Mappe in einer Tabellenkalkulation und speichern sie neu.
answer-really-empty = ergeben wirklich nichts
answer-never-calculated = wurden nie berechnet: ihre Plätze nicht anrühren
choice-empty-formulas = Formeln ohne Ergebnis
answer-part-of-table = Teil der Tabelle
choice-side-notes = Notizen neben der Tabelle
answer-header-row = Zeile { $number }: { $cells }
choice-header = Kopfzeile
choice-separator = Trennzeichen
choice-sheet = Blatt
choice-stock-sheet = Blatt mit dem Bestand
ask-stock-sheet = In dieser Arbeitsmappe stehen Plätze und Bestand vielleicht auf getrennten Blättern. Welches enthält den Bestand?
note-sheet = Gelesen wurde das Blatt „{ $name }“, nicht aber: { $others }.
note-hidden-rows = Auch ausgeblendete oder weggefilterte Zeilen der Arbeitsmappe werden gelesen. Löschen Sie die Zeilen, die nicht zählen sollen.
ask-encoding = Die Datei ist nicht in Unicode, und ihre Codes enthalten Sonderzeichen. Welche Codepage hat sie?
no-workbook-reader = { $cause } Eine CSV-Liste braucht keine weitere Datei.
unpacking = Arbeitsmappe wird entpackt…
workbook-damaged = Die Arbeitsmappe ist beschädigt. Speichern Sie sie neu als .xlsx oder CSV.

column-move = Nr.
column-from = Von
column-to = Nach
column-seconds = Sekunden
plan-no-loads = Diese Gasse ist leer, es gibt also nichts umzulagern.
plan-no-free-loads = In dieser Gasse darf keine Ladung umgelagert werden. Gesperrt oder unklar sind { $blocked } ihrer Plätze, und die übrigen sind frei.
plan-no-free-bins = Kein Platz dieser Gasse kann eine Ladung aufnehmen. Gesperrt oder unklar sind { $blocked } ihrer Plätze, und die übrigen sind belegt.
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
        [one] { $count } Fahrt
       *[other] { $count } Fahrten
    }
plan-answer =
    Der Aufbau des ESA braucht { $moves ->
        [one] { $moves } Umlagerung
       *[other] { $moves } Umlagerungen
    } und { $time }. Nach { $payback } haben die kürzeren Wege diese Zeit wieder eingespart.
plan-already = Alle Ladungen liegen schon im ESA. Lagern Sie künftig nur noch dort ein.
kinds-answer =
    Ein ESA für jede Art von Platz braucht { $moves ->
        [one] { $moves } Umlagerung
       *[other] { $moves } Umlagerungen
    } und { $time }. Der Hin- und Rückweg wird um { $share } kürzer.
kinds-no-moves = Keine Ladung muss umgelagert werden. Jede liegt schon im ESA ihrer eigenen Art von Platz.
without-empty-leg = wenn alle Ladungen gleich oft gefragt sind. Die Leerfahrt ist nicht eingerechnet, und sie wird länger.
plan-not-simulated = Der Aufbau des ESA braucht { $moves } Umlagerungen und { $time }. Diese Gasse lässt sich nicht simulieren, daher ist ihre Ersparnis nicht bekannt.
plan-not-advised = Wir raten von diesen Umlagerungen ab.
method-simulated = simuliert
seconds-and-share = { $time } s ({ $share })
fact-keep-open = Nötige Freiplätze im ESA
open-for-this-list = Verwenden Sie diese Zahl zusammen mit diesen Umlagerungen. Sie gilt für das Regal und den Bestand dieser Liste bei Blockgröße 1. Die anderen Fragen verwenden die Werte des Formulars.
fact-moves = Umlagerungen
with-transfers = { $time }, mit Aufnehmen und Absetzen
fact-saving-a-cycle = Ersparnis bei jeder Fahrt
against-scattered = verglichen mit Ladungen im ganzen Regal ({ $method })
of-random-work = { $time } Betrieb, wenn jede Ladung gleich wahrscheinlich ausgelagert wird
fact-payback = Das Umlagern rechnet sich nach
of-work = { $time } Betrieb
fact-mostly-formed = Ohne Umlagern sind 90 % der äußeren Ladungen ausgelagert nach
fact-fully-formed = Ohne Umlagern sind alle äußeren Ladungen ausgelagert nach
stock-and-blocked = { $stock } · { $blocked } gesperrt
as-read = Laut Liste
as-read-size =
    Das Regal hat { $columns ->
        [one] { $columns } Spalte
       *[other] { $columns } Spalten
    }, { $levels ->
        [one] { $levels } Ebene
       *[other] { $levels } Ebenen
    } und { $sides ->
        [one] { $sides } Seite
       *[other] { $sides } Seiten
    }. Das Ende mit dem E/A-Punkt liegt links.
after-the-moves = Nach dem Umlagern
key-to-move = Umzulagern
key-blocked = Gesperrt
the-aisle = Die Gasse
named-aisle = Gasse { $name }
save-problems = Alle speichern
save-moves = Umlagerliste speichern
save-ranking = Platzrangliste speichern
save-workbook = Als Arbeitsmappe speichern (.xlsx)
print-moves = Umlagerliste drucken
separator = CSV-Trennzeichen
separator-comma = Komma
separator-semicolon = Semikolon
separator-tab = Tab
all-aisles = Die Dateien enthalten alle Gassen. Wenn Sie Excel verwenden, speichern Sie die Arbeitsmappe. In einer CSV-Datei macht Excel aus einem Code wie 20-3 ein Datum.
move-sheet-title = Umlagerungen in Gasse { $aisle }, Quelle: { $name }
move-sheet-note = Lagern Sie in dieser Reihenfolge um, und nur solange das Regal der Liste entspricht.
column-done = Fertig
save-answers = Antworten speichern (für den nächsten Export)
answers-loaded = Die Antworten aus { $name } werden für die Liste und das Protokoll verwendet.
files-reloaded = Ein Browser behält beim Neuladen keine Dateien, daher fehlt „{ $name }“. Laden Sie die Datei erneut, dann gelten Ihre Antworten dazu wieder.
file-stays = Die bisherige Datei „{ $name }“ wird mit Ihren Antworten weiter verwendet.
open-anyway = Trotzdem öffnen und angeben, wie sie zu lesen ist
file-replaced = „{ $name }“ hat „{ $old }“ ersetzt.
file-removed = „{ $name }“ wird nicht mehr verwendet.
undo = Rückgängig
redo = Wiederherstellen
change-undone = Die letzte Änderung wurde rückgängig gemacht.
answers-kept = Ihre früheren Antworten gelten für „{ $name }“.
answers-left-behind = Ihre Antworten zur alten Datei gelten nicht für die neue.
use-old-answers = Diese Antworten auch hier verwenden
stock-set-aside = Die Bestandsliste „{ $name }“ gehörte zur alten Liste und wird weggelassen.
use-stock = Diese Bestandsliste auch hier verwenden
stock-joined = Die Bestandsliste „{ $name }“ wird wieder verwendet.
sort-by-log = Die Ladeeinheiten auch in ABC-Zonen sortieren, nach dem Protokoll „{ $name }“
replay-cancelled = Das Nachspielen wurde abgebrochen.
choose-stock = Separate Bestandsliste wählen
choose-answers = Einstellungen vom letzten Mal laden
drop-stock = Bestandsliste weglassen
stock-waits = { $name } wird mit der Platzliste verknüpft. Laden Sie diese als Nächstes.
first-rows = Die ersten Zeilen
stock-row-problem = Bestandsliste, Zeile { $row }: { $cause }.
list-help = Eine Platzliste hat eine Zeile für jeden Lagerplatz und sagt, ob er belegt ist. Aus ihr ergeben sich das Regal und seine Ladungen. Die Maße und der Kran kommen aus dem Formular unten. Wenn die Liste eine ABC-Spalte hat oder Sie unter „ABC-Klassen“ ein Protokoll laden, sortieren die Umlagerungen die Ladungen auch in Zonen.
list-heading = Laden Sie eine Liste Ihrer Lagerplätze, und Sie erhalten die Umlagerungen, die den ESA aufbauen.
list-no-plan-yet = Für diese Liste gibt es noch keinen Plan.
adopt-rack = Dieses Regal ins Formular übernehmen
rack-adopted = Das Formular enthält dieses Regal
example-reading = Dieses Bild ist ein Beispiel. Es zeigt die Beispielliste vor und nach ihren Umlagerungen.
list-waits = { $name } bleibt erhalten. Der Plan folgt, sobald das Formular der Gasse gültig ist.
list-refused = { $name }: { $reason }
list-read =
    { $name }: { $aisles ->
        [one] { $aisles } Gasse
       *[other] { $aisles } Gassen
    }.
list-asks = { $name }: Beantworten Sie die Fragen unten, um einen Plan zu erhalten.
first-moves = Die ersten Umlagerungen
how-read = Mehr dazu, wie die Liste gelesen wurde, und das Ende mit dem E/A-Punkt
saving-file = Die Datei wird geschrieben …
log-waits = Das Protokoll wird erst verwendet, wenn seine Fragen unter „ABC-Klassen“ beantwortet sind.
first-stock-rows = Die ersten Zeilen der Bestandsliste
column-row = Zeile
role-is-doubtful = Bitte prüfen
role-of = Rolle der Spalte { $name }
guess-again-for = Von Ihnen gesetzt. Rückgängig: { $label }
guess-again = Von Ihnen gesetzt. Rückgängig
file-questions = Fragen zur Datei
choose-an-answer = Bitte wählen …
confirm-answers = Bestätigen
confirm-guesses =
    { $count ->
        [one] Diese Annahme bestätigen
       *[other] Diese { $count } Annahmen bestätigen
    }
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
or-paste = Sie können auch eine CSV-Datei oder eine Arbeitsmappe hierher ziehen oder die Liste einfügen. Sie verlässt Ihren Browser nie.

axis-logarithmic = { $label }, log. Skala
as-sentence = { $words }.
between-items = ,{" "}
between-groups = ;{" "}
rack-sampled = Das Regal ist zu groß, um jeden Platz zu zeigen; gezeichnet ist eine gleichmäßige Auswahl.
rack-two-sides = Jede Position ist als zwei Quadrate gezeichnet, eines je Gassenseite.
depot = E/A
crane = Kran
exit = Ausg.
rack-from-the-side = das Regal, von der Seite gesehen
stay-empty =
    { $count ->
        [one] { $count } bleibt leer
       *[other] { $count } bleiben leer
    }
step-store = 1. einlagern
step-empty-leg = 2. Leerfahrt: ohne Ladung
step-fetch = 3. auslagern
made-with = Gezeichnet mit ESA Explorer { $version }.
source-paper = Modell: Yu und de Koster (2009).
more-travel = { $share } mehr
less-travel = { $share } weniger
same-travel = genauso viel
next-to-nothing = weniger als 0,0001 %
percentage-points = { $points } Prozentpunkte
time-unit-with-length = Sekunden, bei { $length } s für die Regallänge
parameters = Kapazität { $capacity }, Füllgrad { $utilization }, Form { $shape }, Blockgröße { $block }. Zeiteinheit: { $unit }.
time-unit-area = Einheit der Studie
time-unit-length = Regallänge = 1
time-unit-seconds = Sekunden
label-with-unit = { $label } ({ $unit })
key-your-dots = Die Punkte zeigen Ihr Lager

curve-near-best =
    { $span }:
    höchstens
    1 % länger
curve-partly-square =
    Mit bis zu { $last ->
        [one] { $last } Freiplatz
       *[other] { $last } Freiplätzen
    } ist der ESA quadratisch: Der Kran braucht für seine Länge und seine Höhe gleich lang. Mit mehr Freiplätzen füllt der ESA die kürzere Seite des Regals ganz aus.
curve-always-square = In diesem Regal ist der ESA immer quadratisch: Der Kran braucht für seine Länge und seine Höhe gleich lang.
curve-never-square = In diesem Regal füllt der ESA immer die kürzere Seite aus.
best-open = ideal: { $open }
curve-toward-few = längere Leerfahrt
curve-toward-many = längerer Hin- und Rückweg
curve-title = Fahrtdauer je nach Zahl der genutzten Freiplätze
curve-reading =
    Mit { $span ->
        [one] { $span } genutzten Freiplatz
       *[other] { $span } genutzten Freiplätzen
    } dauert eine Fahrt höchstens 1 % länger als im besten Fall.
rack-and-time = { $rack }: { $time }
bar-out-and-back = hin und zurück { $time }
bar-empty-leg = Leerfahrt { $time }
column-open = Genutzte Freiplätze (mₑ)
column-esc = Hin und zurück (ESC)
column-etb = Leerfahrt (ETB)
column-edc = Dauer einer Fahrt (EDC)
curve-whole-rack = ganzes Regal: { $time }
axis-open = Freiplätze im ESA (mₑ)
axis-trip-seconds = Sekunden für eine Fahrt (EDC)
axis-trip = Fahrtdauer, EDC
key-with-an-esa = Mit ESA
optimize-tiny-gain = Nutzen Sie das ganze Regal. Ein ESA würde weniger als 0,01 % der Fahrzeit sparen.
guess-ask =
    { $all ->
        [one] Das Regal hat nur 1 Freiplatz, da gibt es wenig zu schätzen.
       *[other] Wie viele der { $all } Freiplätze sollte der Kran nutzen?
    }
guess-made = Sie schätzen, dass der Kran { $open } der { $all } Freiplätze nutzen sollte.
guess-right = Sie haben { $open } geschätzt, und das ist die beste Zahl. Der Kran fährt { $change }, verglichen mit allen.
guess-off = Sie haben { $open } geschätzt. Die beste Zahl ist { $best }, und Ihre Fahrten wären um { $cost } länger.
guess-mark = geschätzt: { $open }
guess-hidden = Die Kurve erscheint, wenn Sie die Antwort aufdecken.
guess-reveal = Antwort zeigen
optimize-no-gain =
    Nutzen Sie das ganze Regal. Es hat nur { $all ->
        [one] { $all } Freiplatz
       *[other] { $all } Freiplätze
    }, daher spart ein ESA nichts.
optimize-answer = Nutzen Sie { $open } der { $all } Freiplätze, und der Kran fährt { $change } als mit allen.
optimize-chosen = Mit { $open } der { $all } Freiplätze fährt der Kran { $change }, verglichen mit allen.
optimize-whole-rack = Mit allen { $all } Freiplätzen spart der Kran keine Fahrzeit.
esa-length = ESA-Länge
esa-height = ESA-Höhe
cycle-time = Fahrtdauer
out-and-back = Hin und zurück
between-slots = Leerfahrt
without-esa = Fahrt ohne ESA
saving = Ersparnis
racks-grouped = Ein Quadrat steht für etwa { $slots } Plätze.
racks-stretched = Das Bild streckt die kürzere Seite des Regals.
racks-travel-alone = Die Zeiten zählen nur das Fahren, bei konstanter Geschwindigkeit.
intro-crane = In diesem automatischen Lager (AS/RS) lagert der Kran bei jeder Fahrt eine Ladung auf einem Freiplatz ein und eine andere aus.
intro-drag = Ziehen Sie den blauen Punkt: Mehr Freiplätze rücken die Ladungen vom E/A-Punkt weg, weniger verlängern die Leerfahrt.
intro-guess = Ziehen Sie über das Diagramm, um Ihre Schätzung abzugeben.
intro-too-few = Hier gibt es zu wenige Freiplätze, daher ist die Leerfahrt zur nächsten Ladung lang. Die beste Zahl ist { $best }.
intro-too-many = Hier liegen die Ladungen zu weit verstreut, daher ist der Hin- und Rückweg lang. Die beste Zahl ist { $best }.
intro-near-best = Diese Zahl ist so gut wie die beste, { $best }: Die Fahrten dauern höchstens 1 % länger.
more-optimize = Zahlen und Vorlagen
more-units = Zeiteinheit und Begriffe
lesson-read = Lehrtext lesen

seconds = { $time } s
aisle-answer = Mit ESA bewegt { $crane } { $with } statt { $without } Ladungen pro Stunde. Jede Fahrt ist { $share } kürzer.
aisle-answer-with-pairing = Mit ESA und der Strategie „Nächster Nachbar“ bewegt { $crane } { $with } statt { $without } Ladungen pro Stunde. Jede Fahrt ist { $share } kürzer als heute („{ $practice }“).
this-crane = dieser Kran
this-ideal-crane = dieser ideale Kran
note-ideal = Dieser Kran ist ideal: Er erreicht sofort die volle Geschwindigkeit und nimmt eine Ladung ohne Zeitverlust auf. Ein echter Kran gewinnt vielleicht nicht einmal halb so viel. Wählen Sie eine Vorlage, oder geben Sie die Daten Ihres Krans ein.
note-no-ramps = Dieser Kran erreicht sofort die volle Geschwindigkeit. Ein echter Kran gewinnt weniger.
note-no-handling = Dieser Kran braucht keine Zeit, um eine Ladung aufzunehmen oder abzusetzen. Ein echter Kran gewinnt weniger.
note-all-dual = Diese Antwort nimmt an, dass jede Fahrt eine Ladung einlagert und eine holt. Im echten Betrieb ist das selten.
note-mix = Diese Antwort nimmt einen gleichbleibenden Bestand an. Im ESA paart der Kran nach dem nächsten Nachbarn, und eine einzelne Einlagerung kommt auf den Freiplatz, der dem E/A-Punkt am nächsten ist.
note-singles-anywhere = Für heute wird angenommen, dass einzelne Einlagerungen auf irgendeinen Freiplatz kommen.
dual-share-unused = Die Zahlen hier nehmen an, dass jede Fahrt ein- und auslagert. Sie nutzen nicht die { $dual }, die Sie für diesen Anteil eingegeben haben. Die Frage nach dem Gewinn Ihrer Gasse berücksichtigt sie.
mix-answer = Bei { $dual } Doppelspielen spart der ESA { $share } der Fahrzeit. Der Kran kann { $with } statt { $without } Ladungen pro Stunde bewegen.
mix-too-small = Bei { $dual } Doppelspielen lohnt sich ein ESA nicht. Er spart nur { $share } der Fahrzeit.
mix-no-gain = Bei { $dual } Doppelspielen lohnt sich ein ESA nicht, weil er keinen klaren Gewinn bringt.
simple-rule = einzelne Einlagerungen auf den Freiplatz nächst dem E/A-Punkt zu schicken
simple-rule-with-pairing = nach dem nächsten Nachbarn zu paaren und einzelne Einlagerungen auf den Freiplatz nächst dem E/A-Punkt zu schicken
mix-choose-simple-rule = Wählen Sie bei { $dual } Doppelspielen eine einfache Regel und keinen ESA: Es spart { $simple_share } der Fahrzeit, { $simple_rule }. Ein ESA spart { $share }.
mix-choose-esa = Wählen Sie den ESA, denn ohne ihn spart es nur { $simple_share }, { $simple_rule }.
mix-simple-rule-is-slow = Wählen Sie den ESA. Ohne ihn spart es { $range }, { $simple_rule }, und das Regal braucht Jahre, um sich einzuspielen.
mix-unsettled = Bei { $dual } Doppelspielen braucht dieses Regal Jahre, um sich einzuspielen. Der ESA spart { $range } der Fahrzeit: weniger, wenn die Ladungen heute dicht am E/A-Punkt liegen, und mehr, wenn sie verstreut liegen.
from-share-to-share = zwischen { $least } und { $most }
rack-unsettled = Ein solches Regal braucht Jahre, um sich einzuspielen. Seine Zahlen umfassen daher einen dichten und einen verstreuten Anfang.
fact-load-travel-with = Fahrzeit je Ladung, mit ESA
fact-load-travel-today = Fahrzeit je Ladung heute
simulating-mixes = Einzelspiele werden simuliert…
mix-title = Der Gewinn des ESA nach dem Anteil der Doppelspiele
axis-mix-saving = Fahrzeit, die der ESA spart
singles-anywhere = Wenn einzelne Einlagerungen heute irgendwohin gehen
singles-closest = Wenn sie auf den nächsten Freiplatz gehen
mix-reading = Der Gewinn gilt gegenüber dem nächsten Nachbarn im ganzen Regal. Einzelne Einlagerungen auf den nächsten Freiplatz verdichten das Regal von selbst, sodass dem ESA weniger zu gewinnen bleibt. Die Punkte sind simuliert, auf ± { $margin } Prozentpunkte genau.
traffic-is-ours = Diese Ergebnisse stammen aus unserer Simulation, nicht aus dem Artikel.
method-interval = simuliert, mit 95-%-Intervall
method-model = laut Modell
fact-esa = Der effektive Lagerbereich (ESA)
fact-open-inside = Nötige Freiplätze im ESA
open-without-classes = Halten Sie { $open ->
        [one] { $open } Platz
       *[other] { $open } Plätze
    } frei. Ermittelt { $method }, für ein Regal ohne ABC-Klassen.
open-with-classes = { $counts }. Verwenden Sie diese Zahlen nur, wenn Sie nach Klassen lagern, denn jede Zone braucht eigene Freiplätze.
some-of-all = { $open } von { $all }
fact-travel-simulated = Gesparte Fahrzeit, simuliert
fact-travel-modelled = Gesparte Fahrzeit, laut Modell
against-nearest-neighbor = verglichen mit der Strategie „Nächster Nachbar“ im ganzen Regal
fact-cycle-with = Fahrt mit ESA
fact-cycle-without = Fahrt ohne ESA
gain-too-small = Der Gewinn ist zu klein, um sich zu lohnen. Der Kran bewegt { $with } statt { $without } Ladungen pro Stunde, und jede Fahrt ist { $share } kürzer.
gain-none = Ein ESA lohnt sich hier nicht, denn er bringt keinen klaren Gewinn.
gain-loss = Ein ESA schadet hier. Der Kran bewegt { $with } statt { $without } Ladungen pro Stunde, und jede Fahrt ist { $share } länger.
method-search = durch Simulation gefunden
without-transfers = ohne Aufnehmen und Absetzen
boundary-none = das ganze Regal
boundary-part =
    { $count ->
        [one] Ebene
       *[other] Ebenen
    } { $levels }, Spalten { $columns }
aisle-parameters = { $columns } × { $levels } × { $sides } Plätze, Tiefe { $depth }. Längs / aufwärts: Platz { $slot } m, Geschwindigkeit { $speed } m/s, Beschleunigung { $ramps } m/s², E/A-Punkt { $depot } m, Ausgang { $exit } m. Aufnehmen oder Absetzen { $transfer } s, Füllgrad { $utilization }, Blockgröße { $block }. Reale Gassen sind unsere Erweiterung der Studie.
aisle-title = Die Gasse mit ihrem effektiven Lagerbereich
aisle-reading = Das Regal ist maßstäblich gezeichnet. Der Kran braucht { $along } s für die Länge und { $up } s für die Höhe.
move-depot = Verschieben Sie den E/A-Punkt durch Ziehen oder mit den Pfeiltasten.
rack-lanes = Jedes Quadrat ist ein Kanal, in dem zwei Ladungen hintereinander Platz haben.
column-cycle = Fahrtdauer (s)
column-travel = Reine Fahrzeit (s)
column-hourly = Ladungen pro Stunde
column-relocations = Umlagerungen je Fahrt
axis-cycle-seconds = Fahrtdauer mit Aufnehmen und Absetzen (s)
aisle-curve-paper = Die Kurve stammt aus dem Modell der Studie und weicht daher etwas von den simulierten Fahrten ab.
aisle-curve-extended = Die Kurve stammt aus dem Modell der Studie, das wir auf diesen E/A-Punkt erweitert haben. Wir haben nicht bewiesen, dass ein Rechteck die beste Form für den ESA ist.
aisle-curve-simulated = Die Punkte stammen aus unserer Simulation und haben 95-%-Intervalle.
aisle-curve-loses =
    Mit höchstens { $open ->
        [one] { $open } Freiplatz
       *[other] { $open } Freiplätzen
    } dauern die Fahrten mindestens { $share } länger als ohne ESA.
aisle-curve-lanes-lose =
    Mit höchstens { $open ->
        [one] { $open } Freiplatz
       *[other] { $open } Freiplätzen
    } dauern die Fahrten mindestens { $share } länger als ohne ESA. Bei vollen Kanälen muss der Kran nämlich mehr Ladungen beiseitestellen.
more-gain = Die Kurve, andere Arten der Platzwahl und Einzelspiele
practices-title = Fahrtdauer für jede Strategie der Platzwahl
practices-reading = Die Zeiten stammen aus unserer Simulation. „Nah am E/A“ lagert eine Ladung möglichst nah am E/A-Punkt ein. „Nächster Nachbar“ lagert sie möglichst nah an der Ladung ein, die als Nächstes ausgelagert wird. So arbeitet auch der Kran im ESA.
practices-too-large = Dieses Regal ist zu groß für die Simulation. Die Zeiten stammen aus dem Modell, das für „Nah am E/A“ keinen Wert liefert.
column-practice = Strategie
key-today = Heute
key-proposed = Mit ESA
part-practices = Heutige Praxis
sizing-title = Ladungen pro Stunde nach jeder Methode
sizing-answer =
    Sie brauchen { $cranes ->
        [one] { $cranes } Kran
       *[other] { $cranes } Kräne
    } für { $demand } Ladungen pro Stunde, jeder zu { $busy } ausgelastet. Ein Kran bewegt { $hourly } Ladungen pro Stunde (Methode: { $method }).
sizing-without-demand = Ein Kran bewegt { $hourly } Ladungen pro Stunde (Methode: { $method }). Geben Sie Ihren Bedarf ein, um die Zahl der Kräne zu erhalten.
method-ignores-acceleration = Diese Methode übergeht die Beschleunigung, die Sie eingegeben haben.
method-ignores-depot = Diese Methode übergeht, wo Ihr E/A-Punkt und Ihr Ausgang liegen.
sizing-counted-cranes =
    Rechnet man das ein, brauchen Sie { $cranes ->
        [one] { $cranes } Kran
       *[other] { $cranes } Kräne
    } (Methode: { $method }).
sizing-counted-hourly = Rechnet man das ein, bewegt ein Kran { $hourly } Ladungen pro Stunde (Methode: { $method }).
sizing-very-busy = So ausgelastete Kräne haben keine Reserve für eine Spitze, und Ladungen werden lange warten. Mit einem Kran mehr ist jeder zu { $busy } ausgelastet.
sizing-ignores-classes = Diese Zahlen berücksichtigen Ihre ABC-Klassen nicht.
sizing-ignores-singles-rule = Diese Methode schickt einzelne Einlagerungen auf irgendeinen Freiplatz und nicht, wie eingegeben, auf den nächsten.
sizing-exercise = Wie viele Kräne sind für diesen Bedarf nötig? Berechnen Sie es aus den Eingaben.
sizing-help = Ein Doppelspiel ist eine Fahrt, die eine Ladung einlagert und eine andere auslagert. Ein Einzelspiel erledigt nur eines von beiden.
sizing-slots = Jeder Kran hat seine eigene Gasse, diese { $cranes } bringen also { $slots } Plätze mit.
design-aisles =
    { $aisles ->
        [one] { $aisles } Gasse
       *[other] { $aisles } Gassen
    }
design-verdict =
    Sie brauchen { $aisles } mit { $columns } { $columns ->
        [one] Spalte
       *[other] Spalten
    } und { $levels } { $levels ->
        [one] Ebene
       *[other] Ebenen
    }.
design-by-demand = Das bestimmt der Bedarf: Mit weniger Gassen oder Spalten wären die Kräne zu über { $busy } ausgelastet.
design-by-hall = Das bestimmt die Halle: Weniger Gassen wären zu lang für sie.
design-by-stock = Das bestimmt der Bestand: Ein kleineres Regal würde ihn nicht fassen.
design-without-demand = Das fasst den Bestand. Geben Sie Ihren Bedarf ein, um zu sehen, ob die Kräne mitkommen.
design-method = Jede Gasse hat einen Kran (Methode: { $method }).
design-title = Die Entwürfe mit den wenigsten Gassen, im selben Maßstab
design-takes-sizes = Die Grundfläche rechnet mit { $depth } { $unit } für eine Ladung samt Freimaß und { $width } { $unit } für eine Gasse.
design-cannot-keep-up = In unserer Simulation kommen diese Kräne nicht mit, denn sie zählt die Beschleunigung und nimmt die Aufträge der Reihe nach. Wählen Sie die Methode „Zufall“ oder den nächsten Entwurf.
design-overloaded = überlastet
design-very-long = Diese Regale sind sehr lang. Geben Sie die Längengrenze Ihrer Halle ein.
design-from-above = Von oben: { $length } × { $width } { $unit }
design-from-side = Von der Seite: { $length } × { $height } { $unit }
key-design-racks = Regale
key-design-crane = Ein Kran in seiner Gasse
column-hall-length = Länge
column-hall-width = Breite
column-hall-height = Höhe
design-heading = Entwurf
design-size = Spalten × Ebenen
design-locations = Plätze
design-footprint = Grundfläche ({ $unit }²)
design-hourly = Höchstens Ladungen pro Stunde
design-one-down = Dasselbe bei Ausfall eines Krans
design-busy = Auslastung jedes Krans
design-wait = 95 % der Auslagerungen kommen binnen
take-design = Wählen
print-design = Entwurf drucken
design-sheet-title = Ein Entwurf für ein automatisches Lager
more-design = Die Rechnung und die Annahmen
simulating-designs = Die Entwürfe werden simuliert…
design-cancelled = Die Suche nach einem Entwurf wurde abgebrochen.
no-answer-yet = Es gibt noch keine Antwort.
working-locations = Plätze = { $loads } / { $utilization }, aufgerundet = { $locations }
working-levels = Die Halle hat Raum für { $most } Ebenen. Von den Regalen, die schnell genug sind, hat das mit den wenigsten Spalten { $levels } Ebenen.
working-columns = Spalten = { $locations } / ({ $counts }), aufgerundet = { $columns }
working-busy = Auslastung = { $demand } / ({ $aisles } × { $hourly }) = { $busy }
assumed-stock = Der Bestand beträgt höchstens { $loads } Ladungen und darf { $utilization } der Plätze füllen. Ein Kran darf { $busy } seiner Betriebszeit arbeiten.
assumed-hall = Die Regale dürfen { $length } { $unit } lang und { $height } { $unit } hoch sein.
assumed-hall-height = Die Regale dürfen { $height } { $unit } hoch und beliebig lang sein.
assumed-footprint = Die Grundfläche umfasst nur Regale und Gassen. Fördertechnik und Anfahrmaße kommen hinzu.
assumed-equal-aisles = Bestand und Bedarf verteilen sich gleichmäßig auf die Gassen. Fällt ein Kran aus, sind die Ladungen seiner Gasse unerreichbar.
assumed-block = Für seine Ladungen pro Stunde wählt ein Kran unter { $block } wartenden Auslagerungen.
assumed-arrivals = Die Wartezeit ist auf etwa 5 % genau simuliert, von der Anforderung bis zur Abgabe der Ladung. Aufträge kommen zufällig, und ein Kran nimmt den ältesten zuerst. Er paart sie höchstens in Ihrem Anteil der Fahrten. Spitzen und Ausfälle verlängern die Wartezeit.
assumed-no-wait = Für doppelttiefe Kanäle oder ein sehr kleines oder sehr großes Regal lässt sich die Wartezeit nicht simulieren.
design-is-ours = Die Entwürfe stammen von uns, nicht aus dem Artikel.
seasons-title = Ein Regal, das für die Spitze gebaut ist, muss im übrigen Jahr nicht langsamer sein
seasons-reading = Beim halben Spitzenbestand fährt ein Doppelspiel im ersten Entwurf { $with } s mit ESA und { $without } s ohne. Eine ESA schrumpft mit dem Bestand, daher kosten freie Plätze keine Kranzeit.
seasons-model = So wenden wir das Modell des Artikels an: ein idealer Kran, der jede Fahrt mit dem nächsten Nachbarn paart. Beschleunigung und Einzelspiele machen wirkliche Fahrten viel länger und den Gewinn kleiner.
seasons-without-esa = Ohne ESA
axis-share-of-peak = Bestand als Anteil seiner Spitze
axis-dual-travel = Fahrzeit eines Doppelspiels (s)
hourly-and-cranes =
    { $hourly } → { $cranes ->
        [one] { $cranes } Kran
       *[other] { $cranes } Kräne
    }
axis-hourly = Ladungen pro Stunde für einen Kran
part-working = Der Rechenweg und das Ergebnis
sizing-reading = MHI ist der amerikanische Branchenverband für Fördertechnik, FEM der europäische. Ihre Methoden und die von Bozer und White sind Formeln für eine zufällige Platzwahl. Die anderen Methoden rechnen mit den einzelnen Plätzen dieses Regals.
sizing-not-simulated = Diese Methode braucht eine Simulation. Die Simulation ist noch nicht fertig, oder das Regal ist zu groß dafür.
sizing-not-for-lanes = Diese Methode gilt nur für einfachtiefe Regale. Wählen Sie eine andere Methode.
sizing-no-fem-points = FEM 9.851 hat für diesen E/A-Punkt und Ausgang keine Prüfpunkte. Wählen Sie eine andere Methode.
fem-second-hand = Wir haben die Prüfpunkte der FEM aus zweiter Hand. Prüfen Sie sie vor einer Ausschreibung an der FEM 9.851.
fem-other-shape = Die Punkte der FEM gelten für Regale, deren Hubzeit das { $least }- bis { $most }-Fache der Fahrzeit ist. Hier ist es das { $shape }-Fache, daher kann diese Zahl täuschen: Nutzen Sie die Methode mit zufälliger Lagerung.
fem-station-outside = Die FEM hat keine Punkte für einen E/A-Punkt oder Ausgang außerhalb des Regals. Wir nehmen die für das nächste Regalende; das ist unsere eigene Erweiterung.
column-single = Einzelspiel
column-dual = Doppelspiel
column-cranes = Kräne
working-heading = Der Rechenweg, Schritt für Schritt
working-mhi = Bei voller Geschwindigkeit braucht der Kran { $along } { $unit } für die Länge des Regals und { $up } { $unit } für seine Höhe. Nehmen Sie die längere der beiden Zeiten. Hinweg und Rückweg dauern im Einzelspiel je die Hälfte davon, im Doppelspiel je drei Viertel. Die Regel lässt die Beschleunigung und die Lage des E/A-Punkts außer Acht.
working-bozer-white = Für die längere Seite des Regals braucht der Kran T = { $length } { $unit }, und die Form des Regals ist b = { $shape }. Hinweg und Rückweg dauern je T(1 + b²/3)/2. Die Leerfahrt dauert T(1/3 + b²/6 − b³/30). Die Formeln lassen die Beschleunigung außer Acht.
working-bozer-white-depot = Die Summanden sind die mittleren Zeiten für den Hinweg, für die Leerfahrt zwischen zwei zufälligen Punkten und für den Rückweg. Die Methode lässt die Beschleunigung außer Acht.
working-fem = Das Regal hat die Länge L und die Höhe H. Ein Doppelspiel fährt die Punkte (L/5, 2H/3) und (2L/3, H/5) an. Ein Einzelspiel dauert so lange wie der Hin- und Rückweg zu einem dieser beiden Punkte im Mittel. Die Methode berücksichtigt die Beschleunigung.
fem-point = ({ $along } m längs, { $up } m hoch)
working-fem-points = Ein Doppelspiel führt vom E/A-Punkt über die Punkte { $first } und { $second } zum Ausgang und zurück zum E/A-Punkt. Die Methode berücksichtigt die Beschleunigung.
working-fem-mirrored = Jeder Summand ist das Mittel aus diesem Weg und seinem Spiegelbild über { $first } und { $second }.
working-fem-singles = Eine einzelne Einlagerung führt vom E/A-Punkt zu einem der beiden Punkte und zurück, eine einzelne Auslagerung ebenso vom Ausgang aus. Das Einzelspiel ist ihr Mittel.
working-fem-opposite-singles = Eine einzelne Einlagerung führt vom E/A-Punkt zu einem der ersten beiden Punkte und zurück, eine einzelne Auslagerung vom Ausgang zu einem der gespiegelten Punkte und zurück. Das Einzelspiel ist ihr Mittel.
working-positioning = Die letzten beiden Summanden sind das Positionieren für jede Strecke sowie das Aufnehmen und Absetzen.
with-positioning = Positionieren { $time } s je Strecke.
working-random = Die Summanden sind die mittleren Zeiten für den Hinweg, für die Leerfahrt zwischen zwei verschiedenen Plätzen und für den Rückweg. Die Mittelwerte umfassen alle Plätze und berücksichtigen die Beschleunigung.
working-simulated = Der erste Summand ist die simulierte Fahrzeit. Ein Einzelspiel führt zu einem der Plätze, die diese Methode belegt.
working-single = Einzelspiel = { $terms } + 2 × { $transfer } = { $single } { $unit }
working-dual = Doppelspiel = { $terms } + 4 × { $transfer } = { $dual } { $unit }
working-hourly-in-words = Ladungen pro Stunde = eine Stunde × Anteil der Betriebszeit × mittlere Ladungen je Fahrt / mittlere Dauer einer Fahrt
working-hourly = Ladungen pro Stunde = { $hour } × { $availability } × (1 + { $share }) / ((1 − { $share }) × { $single } + { $share } × { $dual }) = { $hourly }
working-cranes = Kräne = { $demand } / { $hourly } = { $ratio }, aufgerundet { $cranes }
more-aisle = E/A-Punkt, Ausgang, Bremsen, Tiefe und Positionieren
fact-route = Zeitgewinn durch die Reihenfolge der Umlagerungen
time-and-share = { $time } ({ $share })
against-nearest-first = verglichen damit, immer die nächstgelegene Ladung zu nehmen
stock =
    { $loads ->
        [one] { $loads } Ladung
       *[other] { $loads } Ladungen
    } · { $open } frei
loads-and-open =
    { $loads ->
        [one] { $loads } Ladung
       *[other] { $loads } Ladungen
    } und { $open ->
        [one] { $open } Freiplatz
       *[other] { $open } Freiplätze
    }
whole-rack = Ganzes Regal
whole-rack-no-esa = Zum Vergleich: ohne ESA
with-esa = Mit ESA
column-rack = Regal
column-loads = Ladungen
open-in-use = Genutzte Freiplätze
column-unused = Bleiben leer
column-open-density = Freier Anteil
column-model-cycle = Fahrtdauer (Modell)
racks-title = Das Regal und eine typische Fahrt seines Krans
key-load = Ladung
key-open = Freiplatz (leerer Platz)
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
gain-cancelled = Die Simulation wurde abgebrochen.
carry = Diese Gasse in den anderen Ansichten nutzen
simulating-crane = Der Kran wird simuliert…
part-carry = Die Schaltfläche für die anderen Ansichten
part-files = Die Fragen zu Platzliste und Protokoll
classes-help = ABC-Klassen ordnen die Ladungen danach, wie oft sie bewegt werden. Jede Klasse hat eine eigene Zone, und die schnellste Klasse liegt dem E/A-Punkt am nächsten. Die Studie behandelt keine Klassen, daher stammen diese Ergebnisse aus unserer eigenen Simulation.
more-classes = Andere Lagerweisen und andere Lager
classes-answer = Auch mit ABC-Klassen spart der ESA noch { $travel } der Fahrzeit. Der Kran bewegt { $with } statt { $without } Ladungen pro Stunde.
classes-raise = ABC-Klassen steigern { $without } Ladungen pro Stunde auf { $with }.
classes-need-no-esa = Ein ESA zusätzlich zu den Klassen lohnt sich nicht.
classes-unsettled = Mit ABC-Klassen spart der ESA { $range } der Fahrzeit. Genauer geht es nicht, weil dieses Regal Jahre braucht, um sich einzuspielen.
classes-estimate = Mit ABC-Klassen spart der ESA nach einem groben Modell etwa { $travel } der Fahrzeit. Eine Simulation berechnet gerade den genauen Wert.
classes-are-ours = Nachfrageklassen sind unsere Erweiterung, nicht Teil der Studie.
abc-alone = Nur ABC-Klassen
abc-with-esa = ABC mit ESA
abc-on-whole-rack = dieselben Klassen, über das ganze Regal verteilt
key-class = Klasse { $class }
key-zone = { $class }: { $stock }
column-class = Klasse
column-demand = Anteil der Bewegungen
column-zone-boundary = Diese und die schnelleren Zonen füllen
zones-title = Die Gasse mit ihren Zonen und ihrem effektiven Lagerbereich
percent-of-loads = % der Ladungen
percent-of-moves = % der Bewegungen
class-cell = Klasse { $class }, { $share }
suggest-classes = Größen der Klassen vorschlagen
watch-classes = Die Klassen im Simulator ansehen
simulating-classes = Klassen werden simuliert…
simulating-sweep = Andere Nachfragen und Füllgrade werden simuliert…
so-full = { $share } voll
axis-skew = Bewegungen der schnellsten 20 % der Ladungen
axis-further-saving = Fahrzeit, die der ESA mit ABC-Klassen spart
sweep-aisle = { $columns } × { $levels } × { $sides } Plätze, Blockgröße { $block }.
class-sweep-title = Was der ESA zusätzlich zu ABC-Klassen bringt
class-sweep-reading = Wir haben Ihre Gasse mit Klassen von 20 %, 30 % und 50 % der Ladungen simuliert. Jeder Punkt ist auf ± { $margin } Prozentpunkte genau. Die Zahl der Freiplätze hat ein Modell gewählt, daher spart der beste ESA vielleicht etwas mehr.
zones-answer =
    Der Aufbau der Zonen braucht { $moves ->
        [one] { $moves } Umlagerung
       *[other] { $moves } Umlagerungen
    } und { $time }. Der Hin- und Rückweg wird um { $share } kürzer. Nach Umlagerung { $first } haben Sie 90 % dieses Gewinns.
zones-already = Alle Ladungen liegen schon in ihrer Zone. Lagern Sie jede Klasse künftig nur in ihrer eigenen Zone ein.
zones-no-gain = Die Ladungen liegen schon günstig. Der Aufbau der Zonen würde den Hin- und Rückweg nicht verkürzen.
zones-demand = wenn auf Klasse { $class } mit { $loads } der Ladungen { $demand } der Bewegungen entfallen
zones-early-payback = nach { $payback }, wenn Sie nach Umlagerung { $first } aufhören
zones-enough = 90 % des Gewinns bei Nr. { $first }
zones-curve-title = Die Ersparnis je nach Zahl der Umlagerungen
zones-curve-reading = Die Umlagerungen mit dem größten Gewinn kommen zuerst, Sie können also nach jeder aufhören. Die Leerfahrt zählt bei der Ersparnis nicht mit. Die letzten Umlagerungen können die Ersparnis etwas senken, weil sie nur die schnelleren Zonen für neue Ladungen räumen.
fact-saving-out-and-back = Ersparnis je Hin- und Rückweg
axis-saving-out-and-back = Ersparnis je Hin- und Rückweg (s)
axis-moves-made = Umlagerungen
column-saving-so-far = Bisher gespart (s)
choice-class = Klasse der Ladung, A bis E
choice-item = Artikel des Protokolls stehen in
note-no-class = Das Protokoll gibt keiner Ladung dieser Liste eine Klasse; der Plan bildet daher keine Zonen.
note-classes-in-lanes = Für doppelttiefe Kanäle gibt es keine Zonenregel; der Plan lässt die Klassen daher weg.
note-classes-with-kinds = Die Ladungen bleiben auf Plätzen ihrer eigenen Art; der Plan baut daher keine Zonen für die Klassen.
note-class-missing = Ladungen ohne bekannte Klasse zählen zur langsamsten. Das betrifft { $count }.
log-heading = Aus einem Bewegungsprotokoll
the-log = Das Protokoll
replay-invitation = Was hätte eine andere Lagerregel im letzten Monat gespart? Ziehen Sie ein Bewegungsprotokoll hierher, oder testen Sie das Beispiel.
replay-example = Dieses Bild ist ein Beispiel, aus dem erfundenen Beispielprotokoll in Ihrer Gasse.
replaying = Das Protokoll wird mit jeder Regel nachgespielt…
counting-cranes = Andere Kranzahlen werden versucht…
replay-waits = Das Protokoll kann noch nicht nachgespielt werden. Unten steht, was fehlt.
replay-needs-list = Das Nachspielen soll mit Ihrer Platzliste beginnen, aber es gibt keine. Laden Sie sie unter „{ $question }“, oder entfernen Sie das Häkchen im Formular.
replay-from-list = Die Gassen und der Anfangsbestand stammen aus der Platzliste „{ $name }“.
replay-list-waits = Die Platzliste ist noch nicht verwendbar. Klären Sie sie unter „{ setting-topic-moves }“, oder beginnen Sie nicht mit ihr.
replay-no-times = Das Protokoll hat keine Uhrzeiten und zeigt daher nicht, welche Aufträge zusammen warteten. Exportieren Sie es mit der Uhrzeit jeder Bewegung.
replay-no-storages = Das Protokoll hat keine Einlagerungen, daher hat keine Regel eine Ladung zu platzieren. Exportieren Sie auch die Einlagerungen.
replay-too-short = Das Protokoll ist zu kurz für ein Urteil. Nach seinem ersten Drittel bewegt es { $loads } der nötigen { $least } Ladungen. Exportieren Sie einen längeren Zeitraum.
replay-too-many-cranes = Die Dateien nennen { $cranes } Kräne oder Gassen, und höchstens { $most } lassen sich nachspielen. Prüfen Sie, welche Spalte den Kran nennt, oder exportieren Sie weniger Gassen.
replay-unknown-crane = Das Protokoll nennt den Kran „{ $crane }“, aber die Platzliste hat keine Gasse dieses Namens. Verwenden Sie in beiden dieselben Namen, oder lassen Sie die Kranspalte des Protokolls weg.
replay-listed-lanes = Die Platzliste hat doppelttiefe Kanäle, und das Nachspielen gilt für einfachtiefe Regale.
replay-keep = Wenn Sie heute nach „{ $todays_rule }“ einlagern, bleiben Sie dabei, denn keine andere Regel spart klar { $share } der Arbeitszeit der Kräne.
replay-change = Wenn Sie heute nach „{ $todays_rule }“ einlagern, hätte „{ $rule }“ { $share } der Fahrzeit gespart, also { $hours } Kranstunden pro Woche.
replay-keep-as-it-ran = Lagern Sie weiter wie bisher ein, denn keine Regel spart gegenüber dem protokollierten Ablauf klar { $share } der Arbeitszeit der Kräne.
replay-change-as-it-ran = Gegenüber dem protokollierten Ablauf hätte „{ $rule }“ { $share } der Fahrzeit gespart, also { $hours } Kranstunden pro Woche.
replay-asks = „{ $rule }“ fährt bei diesem Protokoll am wenigsten, doch eine Ersparnis gibt es erst, wenn Sie angeben, wie Sie heute einlagern.
replay-no-advice-gaps = Das Protokoll hat zu viele Lücken, um den wirklichen Ablauf zu zeigen, daher lässt sich keine Regel empfehlen.
replay-nearest-rule = Von unseren Regeln kommt „{ $rule }“ der protokollierten Fahrzeit am nächsten ({ $difference }).
replay-keep-in-named-bins = Innerhalb der Plätze, die das Protokoll nennt, spart keine Regel klar { $share } der Arbeitszeit der Kräne, doch die übrigen Plätze erlauben vielleicht mehr.
replay-simplest = „{ $rule }“ wird empfohlen, weil es die einfachste Regel ist, die den größten Teil des Gewinns holt.
replay-gaps = Lücken im Protokoll: { $gaps } in { $rows } Zeilen. Es sind wenige, daher werden diese Zeilen ausgelassen.
replay-many-gaps = Lücken im Protokoll: { $gaps } in { $rows } Zeilen. Eine Lücke ist eine Einlagerung in einen vollen Platz oder eine Auslagerung aus einem leeren. Prüfen Sie, dass keine Zeilen fehlen und jeder Code einen Platz samt Seite nennt. Auch Umlagerungen müssen im Protokoll stehen, mit Von und Nach.
replay-unknown-bins = Keine Regel darf { $share } der Plätze nutzen, denn das Protokoll nennt sie nie, und sie könnten voll sein.
bring-bin-list = Prüfen Sie die Größe des Regals und wie die Codes gelesen wurden. Oder laden Sie unter „{ $question }“ eine Platzliste vom Beginn des Protokolls, und gehen Sie hier von ihr aus.
replay-other-cranes = Die Platzcodes ergeben { $aisles } Gassen, jede mit eigenem Kran nachgespielt, doch das Protokoll nennt { $cranes } Kräne. Prüfen Sie, wie die Codes gelesen wurden.
replay-no-sides = Die Codes wurden ohne Seite gelesen, obwohl das Regal zwei hat. Geben Sie eine Seite ein, oder prüfen Sie, wie das Protokoll gelesen wurde: Die Seiten können ungerade und gerade Spalten sein, oder zwei Regale am selben Kran.
replay-relocations = Umlagerungen von Platz zu Platz: { $rows }. Jede Regel spielt jede als Aus- und Einlagerung nach.
replay-change-in-named-bins = Gegenüber dem protokollierten Ablauf hätte „{ $rule }“ allein mit den Plätzen, die das Protokoll nennt, { $share } der Fahrzeit gespart, also { $hours } Kranstunden pro Woche.
bin-read-as = „{ $code }“ wurde gelesen als Spalte { $column } ab dem E/A-Punkt, Ebene { $level }.
replay-undecided-bins = Das Protokoll zeigt nicht, wie seine Platzcodes Spalte und Ebene angeben. Legen Sie es mit den Antworten des Imports oder in der Zuordnung fest.
replay-without-bins = Die Plätze des Protokolls wurden nicht verwendet, daher gehen diese Zahlen nicht vom wirklichen Regal aus.
bad-bins = Zeilen, deren Platz nicht verwendbar ist: { $rows }.
bin-missing = sie nennt keinen Platz
bin-unreadable = der Platz „{ $code }“ ist nicht lesbar
bin-outside = der Platz „{ $code }“ liegt außerhalb des Regals
bin-not-listed = der Platz „{ $code }“ steht nicht in der Platzliste
bins-need-rack = Ein Regal mit allen Plätzen des Protokolls hat { $columns } × { $levels } × { $sides } Fächer (Spalten, Ebenen, Seiten).
cure-unreadable-bins = Prüfen Sie, welche Spalte den Platz nennt und wie sein Code gelesen wird.
cure-outside-bins = Geben Sie die Größe Ihres Regals ein, oder prüfen Sie, wie die Codes gelesen werden.
cure-unlisted-bins = Verwenden Sie in beiden Dateien dieselben Codes, oder gehen Sie nicht von der Platzliste aus.
more-replay = Wartezeiten, das Regal im Zeitverlauf, die Annahmen und wie das Protokoll gelesen wurde
as-it-ran = Wie es lief
travel-less = { $share } weniger
travel-more = { $share } mehr
column-travel-against-today = Fahrzeit gegenüber heute
fact-gaps = Lücken im Protokoll
gaps-are = in einen vollen Platz oder aus einem leeren
heat-title = Wirkliche Halte in Gasse { $aisle }
heat-source = Die Halte sind im Protokoll gezählt.
heat-no-stop = Kein Halt
column-least-stops = Wenigste Halte
column-most-stops = Meiste Halte
column-bin-count = Plätze
film-unknown-bins = Ein Platz, den das Protokoll nie nennt, bleibt leer gezeichnet.
rule-as-logged = Jede Ladung kommt an den Platz, den das Protokoll nennt, und geht von dem Platz, den es nennt.
assumed-form-crane = Die Plätze stammen aus dem Protokoll, die Fahrzeiten aber von Kran und Regal im Formular. Prüfen Sie diese also.
assumed-no-bins = Keine Spalte wurde als Platz gelesen, daher ist unbekannt, wohin Ihre Ladungen wirklich kamen. Exportieren Sie den Platz jeder Bewegung als einen Code, dann gilt jede Ersparnis gegenüber dem wirklichen Ablauf.
assumed-logged-stock = Jede Regel beginnt mit dem Anfangsbestand des Protokolls und holt genau die Ladung, die das Protokoll holte. Ladungen zu Beginn: { $loads }.
replay-best = Die beste Regel, „{ $rule }“, hätte { $share } gespart.
replay-overloaded = Ein Kran kommt mit diesem Protokoll nicht nach, daher lässt sich keine Regel empfehlen. Prüfen Sie die Zahl der Kräne, ihre Daten und die Einheit der Zeiten im Protokoll.
replay-nearly-empty = Die nachgespielten Regale sind nie mehr als zu { $full } voll, und vollere gewinnen weit weniger. Prüfen Sie ihre Größe, oder beginnen Sie mit einer Platzliste mit Ihrem ganzen Bestand.
replay-long-pause = Der größte Teil der Protokollzeit ist eine einzige Pause, von { $from } bis { $to }. Entfernen Sie die verirrten Zeilen auf einer Seite davon.
replay-stray-rows =
    { $rows ->
        [one] 1 Zeile liegt Tage vor oder nach allen anderen und wird
       *[other] { $rows } Zeilen liegen Tage vor oder nach allen anderen und werden
    } weggelassen. Prüfen Sie die Daten an beiden Enden des Protokolls.
replay-blank-crane = Einige Zeilen nennen keinen Kran, daher wird die Kranspalte des Protokolls nicht verwendet.
replay-no-listed-items = Die Platzliste nennt keinen Artikel des Protokolls, daher stehen ihre Ladungen für die, die das Protokoll braucht.
replay-single-deep = Das Nachspielen gilt für einfachtiefe Regale. Wählen Sie eine andere Vorlage, oder setzen Sie die Tiefe auf 1.
log-overfills-named = Das Protokoll überfüllt die Gasse „{ $aisle }“. Am Tag { $day } stehen dort { $loads } Ladungen, und Platz ist für { $slots }. Prüfen Sie die Regalgröße, ob jede Zeile eine Ladung ist und ob eine Platzliste vom Beginn des Protokolls stammt.
stock-needs-bins = stock braucht bins, die Liste, mit der es verknüpft wird.
aisles-help = Ein Protokoll, das seine Kräne nennt, bestimmt ihre Zahl.
fact-peak-stock = Höchster belegter Anteil
from-the-log = nach Protokoll und Anfangsbestand
all-trips-dual = Hier ist jede Fahrt ein Doppelspiel.
replay-coarse = Viele Zeilen haben dieselbe Zeit, daher hat das Nachspielen mehr Doppelspiele und längere Wartezeiten, als es vielleicht gab.
replay-unsettled = Der Bestand schlägt sich im ersten Drittel des Protokolls weniger als einmal um, das Regal hatte sich also noch nicht eingespielt. Ein längeres Protokoll zeigt vielleicht einen größeren Gewinn.
ideal-crane-works-less = Diesem Kran fehlt die Beschleunigung oder die Übergabezeit, ein echter arbeitet also länger. Wählen Sie eine Vorlage, oder geben Sie die Daten Ihres Krans ein.
replay-title = Jede Regel im selben Verkehr
replay-heading = Die Regeln, die beste zuerst
replay-reading = Jede Regel lief mit { $seeds } Startwerten. Regeln, deren Fahrzeit sich um weniger als das Rauschen der Startwerte unterscheidet, teilen sich einen Rang.
axis-load-travel = Fahrzeit je Ladung (s)
ranked-rule = { $rank }. { $rule }
key-advised = Empfohlen
column-place = Rang
column-rule = Regel
column-travel-saved = Gesparte Fahrzeit
column-crane-hours = Kranstunden pro Woche
column-mean-wait = Mittlere Wartezeit
column-wait-95 = 95 % der Ladungen kommen binnen
no-clear-difference = kein klarer Unterschied
fact-fewest-cranes = Wenigste Kräne für { $limit } min Wartezeit, mit „{ $rule }“
columns-each = Spalten je Gasse: { $columns }
not-even-with = mit bis zu { $most } nicht erreicht
fact-replayed-dual = Doppelspiele unter den Fahrten
fact-busiest = Zeitanteil, in dem der am stärksten belastete Kran arbeitet
fact-as-line = { $label }: { $value } ({ $note })
print-replay = Diesen Bericht drucken
replay-sheet-title = Was jede Lagerregel gespart hätte: { $name }
film-title = Das Regal im Lauf der Zeit
film-reading = Das ist die Gasse { $days } Tage nach der ersten Zeile des Protokolls, bei zwei Arten der Einlagerung.
loads-in-stock = Ladungen: { $loads }
timeline-title = Bestand und Grenze im Lauf der Zeit
timeline-reading = Jede farbige Linie zeigt, wie weit draußen 90 % der Ladungen liegen: Je tiefer sie ist, desto dichter packt die Regel das Regal.
axis-days = Tage seit der ersten Zeile
axis-locations-from-depot = Plätze, vom E/A-Punkt aus gezählt
column-stock = Ladungen im Bestand
column-reach = 90 % der Ladungen: { $rule }
column-boundary = Grenze: { $rule }
rules-heading = Die Regeln, die einfachste zuerst
rule-explained = { $rule }: { $does }
rule-random = Eine Ladung kommt auf irgendeinen Freiplatz.
rule-closest-open = Eine Ladung kommt auf den Freiplatz, der dem E/A-Punkt am nächsten ist.
rule-nearest-neighbor = Eine Ladung kommt auf den Freiplatz, der der nächsten Auslagerung am nächsten ist. Wartet keine, kommt sie auf irgendeinen.
rule-singles-closest = Wie der nächste Nachbar, aber wenn keine Auslagerung wartet, kommt die Ladung auf den Freiplatz, der dem E/A-Punkt am nächsten ist.
rule-esa = Wie die Regel davor, innerhalb einer Grenze, die dem Bestand folgt. Freiplätze darin: { $open }.
rule-turnover = Je länger die Ladungen eines Artikels bisher geblieben sind, desto weiter vom E/A-Punkt kommt seine nächste.
rule-duration-of-stay = Je länger eine Ladung bleiben wird, desto weiter vom E/A-Punkt kommt sie. Das wird aus den Ladungen ihres Artikels geschätzt, die vor ihr gehen, und daraus, wie schnell der Artikel zuletzt abging. Wo solche Schätzungen schlecht waren, kommt die Ladung wie bei „ESA“ an ihren Platz.
assumptions-heading = Eingaben und Annahmen
assumed-measured = Das Protokoll bewegt { $loads } Ladungen. Im ersten Drittel seiner Zeit spielt sich das Regal ein, und die { $measured } Ladungen danach werden gemessen.
assumed-aisles = Gassen: { $cranes }, jede mit einem Kran und { $columns } × { $levels } × { $sides } Plätzen.
assumed-listed-aisles = Gassen: { $cranes }, wie in der Platzliste, jede mit einem Kran.
assumed-named-cranes = Das Protokoll sagt, welcher Kran jede Ladung bewegt.
assumed-dealing = Die Ladungen jedes Artikels werden reihum auf die Gassen verteilt.
assumed-crane = Längs / hoch: Platz { $slot } m, Geschwindigkeit { $speed } m/s, Beschleunigung { $ramps } m/s², E/A-Punkt { $depot } m, Ausgang { $exit } m. Aufnehmen oder Absetzen { $transfer } s, Positionieren { $positioning } s je Strecke.
assumed-today = Sie haben angegeben, heute nach „{ $rule }“ einzulagern. Diese Regel wird wie die anderen nachgespielt, denn das Protokoll nennt keine Plätze.
assumed-least-stock = Der Anfangsbestand ist der kleinste, den das Protokoll braucht, zufällig verteilt. Ladungen: { $scattered }. Bestand, der sich nie bewegt, fehlt darin.
assumed-listed-stock = Der Anfangsbestand ist der der Platzliste. Ladungen in der Liste: { $listed }. Weitere Ladungen, die das Protokoll braucht, zufällig verteilt: { $scattered }.
assumed-oldest-load = Jede Zeile ist eine Ladung, und die älteste Ladung eines Artikels geht zuerst.
assumed-named-loads = Jede Zeile ist eine Ladung. Eine genannte Ladung geht, wenn eine frühere Zeile sie eingelagert hat. Sonst geht die älteste Ladung des Artikels.
assumed-queue = Ein Auftrag trifft zu seiner Zeit im Protokoll ein. Ein Kran nimmt die älteste wartende Einlagerung und Auslagerung, in einer Fahrt, wenn beide warten. Die Blockgröße spielt daher keine Rolle. Eine Wartezeit endet, wenn die Ladung abgegeben ist.
assumed-depot = Nach einer einzelnen Einlagerung fährt der Kran zum E/A-Punkt zurück.
assumed-stay = Nach einer einzelnen Einlagerung bleibt der Kran bis zum nächsten Auftrag im Regal.
assumed-fewest-cranes = Für eine andere Kranzahl werden dieselben Plätze auf längere oder kürzere Gassen aufgeteilt und die Ladungen reihum verteilt. Diese Zahl stammt aus einem Startwert, mit dem kleinsten Anfangsbestand.
log-help = Ein Bewegungsprotokoll hat eine Zeile für jede ein- oder ausgelagerte Ladung, mit der Zeit, dem Artikel und, wenn vorhanden, dem Platz.
choose-log = Protokoll wählen
try-sample-log = Beispielprotokoll testen
drop-log = Protokoll entfernen
use-log = Klassen und Anteil der Doppelspiele übernehmen
how-log-read = Mehr dazu, wie das Protokoll gelesen wurde
log-asks = { $name }: Beantworten Sie die Fragen unten.
log-answer = In diesem Protokoll entfallen auf die schnellsten 20 % der Ladungen { $skew } der Bewegungen.
log-no-classes = Die Nachfrage ist so gleichmäßig, dass Klassen nicht helfen.
log-counts = Einlagerungen: { $storages }. Auslagerungen: { $retrievals }. Artikel: { $items }.
log-dual = Als Doppelspiel zählt eine Einlagerung, auf die in weniger als { $minutes } min eine Auslagerung folgt.
log-needs-columns = Ein Protokoll braucht je eine Spalte für die Zeit, für Artikel oder Ladung und für die Richtung (ein oder aus).
log-no-retrievals = Keine Zeile des Protokolls ließ sich als Auslagerung lesen. Prüfen Sie die Zeilen und was Zeit, Artikel und Richtung angibt.
first-bad-row = Zeile { $row }: { $cause }
log-curve-title = Die Nachfragekurve des Protokolls
log-curve-reading = Ein Punkt markiert das Ende jeder Klasse.
fact-rows-used = Genutzte Zeilen
share-of-moves = { $demand } der Bewegungen
share-of-loads = { $loads } der Ladungen
axis-fastest-loads = Anteil der Ladungen, schnellste zuerst
equal-demand = gleiche Nachfrage
choice-log-time = Datum oder Zeit
choice-log-clock = Uhrzeit
choice-log-order = Im Datum steht
choice-log-unit = Zeiten zählen
choice-log-direction = Ein oder aus
choice-log-item = Artikel oder Ladung
choice-log-load = Eigene Nummer der Ladung
choice-log-crane = Kran oder Gasse
choice-log-bin = Platz
column-top-items = Häufigste Artikel
column-retrievals = Auslagerungen
column-storages = Einlagerungen
axis-loads-a-day = Ladungen je Tag
axis-day-from = Tag (1 ist { $date })
column-day = Tag
log-days-title = Ein- und Auslagerungen je Tag
log-span-without-dates = Das Protokoll hat keine Datumsangaben.
log-span = Das Protokoll reicht vom { $first } bis zum { $last }.
note-log-no-storages = Das Protokoll hat keine Einlagerungen und kann daher keine Doppelspiele zeigen.
note-log-one-each = Für jeden Artikel wird eine Ladung angenommen. Ein Artikel mit vielen wirkt daher schneller, als jede von ihnen ist.
note-log-listed-stock = Die Ladungen je Artikel stammen aus der Platzliste, nicht aus dem Protokoll.
note-log-paired = { $rows } Zeilen sind Buchungen in Paaren, die nichts bewegen, und werden weggelassen.
note-log-not-done =
    { $rows ->
        [one] 1 Zeile ist ein stornierter oder unerledigter Auftrag und wird weggelassen.
       *[other] { $rows } Zeilen sind stornierte oder unerledigte Aufträge und werden weggelassen.
    }
read-as-move = { $time }, { $item }: { $way }
read-as-bad-row = ausgelassen. { $cause }
read-as-no-move = ausgelassen, weil nichts ein- oder ausgelagert wird
read-as-relocation = von einem Platz zu einem anderen
row-log-status = { $cell } sagt nicht, ob der Auftrag erledigt wurde
ask-log-bad-rows = Zeit oder Richtung von { $rows } Zeilen sind nicht lesbar, das Ergebnis wäre also einseitig. Prüfen Sie die Rollen der Spalten, berichtigen Sie die Zeilen oder lassen Sie sie weg.
ask-log-left-out = Nur { $moves } der { $all } Zeilen zählen als Ein- oder Auslagerung. Prüfen Sie, was Richtung und Status angibt.
ask-decimal-mark = Ist der Punkt oder das Komma das Dezimalzeichen?
ask-log-clock-form = Wie ist die Uhrzeit geschrieben?
ask-log-no-date = Diese Zeiten haben kein Datum, scheinen aber mehrere Tage zu umfassen. Wählen Sie die Spalte mit dem Datum, oder bestätigen Sie, dass das Protokoll einen Tag umfasst.
ask-log-stock = Das Protokoll hat kaum Einlagerungen und zeigt daher den Bestand nicht. Bringen Sie eine Platzliste mit den Artikeln, oder wählen Sie eine Annahme.
ask-log-pairs = { $rows } Zeilen buchen einen Artikel im selben Moment aus und wieder ein, wie bei einem Statuswechsel. Bewegen sie eine Ladung?
ask-log-reversal = Diese Art zählt vielleicht den Bestand oder storniert eine andere Buchung. Bewegt sie eine Ladung?
ask-log-place = Ist das ein Platz im Regal oder einer außerhalb, etwa eine Rampe?
ask-log-column = Welche Spalte gibt das an?
answer-stock-listed = wie in der Platzliste
answer-stock-one-each = eine Ladung
answer-stock-by-moves = das Mindeste, was seine Bewegungen brauchen
answer-are-moves = sind echte Bewegungen
answer-move-nothing = bewegen nichts
answer-outside = liegt außerhalb des Regals
answer-in-rack = liegt im Regal
answer-not-done = nicht erledigt: weggelassen
answer-done = erledigt
answer-as-row-says = ein oder aus, je nach Zeile
answer-all-out = jede Zeile ist eine Auslagerung
answer-all-in = jede Zeile ist eine Einlagerung
answer-from-and-to = die Von- und Nach-Plätze
answer-in-and-out = eine Spalte für ein und eine für aus
answer-day-fraction = Bruchteil eines Tages
answer-year-first = das Jahr zuerst
choice-decimal-mark = Zahlen stehen als
choice-log-clock-form = Die Uhrzeit steht als
choice-log-no-place = Ein leerer Platz-Eintrag (Nennungen: { $uses })
choice-log-place = { $name } (Nennungen: { $uses })
choice-log-places = { $names } ({ $places } Plätze, { $uses } Nennungen)
choice-log-other-places = Jeder andere Teil dieser Gruppe
answer-depends-on-part = hängt von Teil { $part } ab ({ $values })
answer-depends-on-start = hängt vom Anfang ab ({ $values })
choice-log-pairs = Buchungen in Paaren
choice-log-stock = Bestand je Artikel
choice-log-status = Auftragsstatus
choice-log-quantity = Menge
choice-log-kind = Bewegungsart
choice-log-to = Nach Platz
choice-log-from = Von Platz
choice-log-out = Menge aus
choice-log-in = Menge ein
choice-log-half-day = AM oder PM
ask-log-time = Welche Spalte gibt die Zeit einer Bewegung an?
ask-log-clock = Welche Spalte nennt die Uhrzeit einer Bewegung?
ask-log-half-day = Alle Stunden liegen zwischen 1 und 12, daher fehlen vielleicht AM und PM. Wählen Sie die Spalte, die sie enthält, oder exportieren Sie die Zeiten mit 24 Stunden.
ask-log-order = Steht in den Daten der Tag, der Monat oder das Jahr zuerst?
ask-log-unit = Die Zeiten sind reine Zahlen. Was zählen sie?
ask-log-direction = Woran sieht man, ob eine Ladung ein- oder ausgelagert wurde?
ask-log-item = Welche Spalte nennt den Artikel oder die Ladung?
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
note-log-stock = Ein Protokoll zeigt keine Ladungen, die nie bewegt wurden. Wir nehmen für jeden Artikel den kleinsten Bestand an, den seine Bewegungen erfordern.
note-log-short = Das Protokoll hat weniger als fünf Auslagerungen je Artikel. Dann lässt schon der Zufall manche Artikel schnell erscheinen, daher ist ein längeres Protokoll sicherer.
note-log-coarse = Die Zeiten sind zu grob, um Einzel- von Doppelspielen zu unterscheiden.
note-log-one-crane = Keine Spalte nennt den Kran. Der Anteil der Doppelspiele stimmt nur, wenn das ganze Protokoll von einem einzigen Kran stammt.

cases-mean = Mittel: { $mean }
axis-fanned = Füllgrad, mit den Formen nebeneinander
cases-title = Die Ersparnis in den { $count } Fällen der Studie
cases-reading =
    In den Fällen der Studie beträgt die Ersparnis im Mittel { $mean }. Ihre Ersparnis beträgt { $yours } und ist damit { $below ->
        [0] nicht größer als in irgendeinem
       *[other] größer als in { $below }
    } der Fälle.
key-case = Jeder Punkt ist ein Fall aus Abschnitt 5.1. In jeder Gruppe stehen flache Regale links und quadratische rechts.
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
check-reading = Unsere Ergebnisse bestätigen { $holding } dieser { $all } Zahlen aus der Studie und weichen von den übrigen { $failing } ab. Wir haben die Eingaben und die Zeiteinheit der Studie verwendet.
claim-section = Abschnitt { $number }
claim-observation = Beobachtung { $number }
claim-base-open = Basisbeispiel: beste Zahl der Freiplätze
claim-base-length = Basisbeispiel: ESA-Länge
claim-base-height = Basisbeispiel: ESA-Höhe
claim-base-cycle = Basisbeispiel: Fahrtdauer mit ESA
claim-base-whole-rack = Basisbeispiel: Fahrtdauer im ganzen Regal
claim-base-saving = Basisbeispiel: Ersparnis
claim-mean = Mittlere Ersparnis aller { $count } Fälle
claim-open-at-block = Beste Zahl der Freiplätze bei Blockgröße { $block }
claim-fall = Rückgang der Fahrtdauer von Blockgröße 1 bis 100
claim-saving-at-capacity = Ersparnis bei Kapazität { $capacity }
claim-density = Freier Anteil des ESA bei Kapazität { $capacity }
claim-saving-at-utilization = Ersparnis bei Füllgrad { $utilization }
claim-rule-1 = Verlust durch Regel 1 bei Blockgröße 50
claim-rule-2 = Verlust durch Regel 2 bei Blockgröße 50
claim-worst = Größter Verlust mit 39 bis 52 Freiplätzen bei Blockgrößen bis 30
claim-typical = Beste Zahl der Freiplätze für 1.400 Plätze bei 95 % (Form 0,75, Blockgröße 1)
pin-you = Sie: { $saving }
axis-map = Form des Regals (die Farben zeigen die Ersparnis)
map-limit = Bei einem Regal Ihrer Form beträgt die Ersparnis mindestens 5 %, solange es höchstens zu { $percent } % voll ist.
map-no-limit = Bei Ihrer Form und Blockgröße erreicht die Ersparnis nie 5 %.
map-title = Die Ersparnis je nach Füllgrad und Regalform
map-reading = Ihre Ersparnis beträgt { $saving }.
key-under = Unter { $most }
key-or-more = Ab { $least }
column-rule-1 = Regel 1
column-rule-2 = Regel 2
column-fixed = Freiplätze fest wie für Blockgröße 30
key-fixed =
    Immer { $open ->
        [one] { $open } Freiplatz
       *[other] { $open } Freiplätze
    }, die beste Zahl für Blockgröße { $block }
key-rule-2 =
    Regel 2: immer { $open ->
        [one] { $open } Freiplatz
       *[other] { $open } Freiplätze
    }, bei jeder Blockgröße
key-rule-1 = Regel 1: in der Reihenfolge der Aufträge auslagern
rules-title = Wie viel die zwei einfachen Regeln der Studie verlieren
rules-reading =
    Regel 1 lagert in der Reihenfolge der Aufträge aus, was Ihre Fahrten um { $rule1 } verlängert. Regel 2 nutzt immer { $open ->
        [one] { $open } Freiplatz
       *[other] { $open } Freiplätze
    }, was die Fahrten um { $rule2 } verlängert.
rules-at-block-1 = Bei Ihrer Blockgröße 1 liefern beide Regeln das beste Ergebnis. Das Diagramm zeigt, wie viel sie bei größeren Blöcken verlieren würden.
at-your-block = Bei Ihrer Blockgröße
at-block-1 = Bei Blockgröße 1
wrong-open-cost = Mit { $open } dauern die Fahrten um { $cost } länger.
wrong-open-title = Was eine falsche Zahl von Freiplätzen kostet
wrong-open-reading = Die beste Zahl von Freiplätzen ist { $best }.
axis-excess = Zusätzliche Fahrtdauer gegenüber dem Optimum
key-best-esa = Mit bestem ESA
axis-best-open = Beste Zahl der Freiplätze (mₑ*)
axis-density = Freier Anteil des ESA
goes-from-to = geht von { $first } auf { $last }
starts-and-ends-at = beginnt und endet bei { $first }
stays-at = bleibt bei { $first }
sweep-title = Der beste ESA je nach { $name }
sweep-reading = Der Wert für „{ $name }“ { $span }. Die Ersparnis { $saving }.
block-hardly-matters = Auf die Blockgröße kommt es kaum an.
block-matters = Auf die Blockgröße kommt es an.
block-gain = Im besten ESA verkürzen Blöcke von { $most } eine Fahrt um { $gain }.
larger-racks-gain-more = Größere Regale gewinnen mehr.
larger-racks-gain-a-little = Größere Regale gewinnen etwas mehr.
larger-racks-gain-no-more = Größere Regale gewinnen hier nicht mehr als kleine.
shape-hardly-matters = Für die Ersparnis kommt es auf die Regalform kaum an.
shape-matters = Für die Ersparnis kommt es auf die Regalform an.
sweep-one-point = Die übrigen Eingaben lassen für „{ $name }“ nur einen Wert zu, es gibt also nichts zu vergleichen.
column-best-open = Beste Zahl der Freiplätze
column-density = Freier Anteil
axis-open-locations = Freiplätze im Regal (m)
more-open-reading = Mit Ihren { $here } Freiplätzen ist eine Fahrt um { $gain } kürzer als mit 1 Freiplatz.
more-open-enough = Die ersten { $enough } Freiplätze bringen mindestens 90 % dieses Gewinns.
more-open-only-one = Ihr Regal hat 1 Freiplatz, es gibt also nichts zu wählen.
more-open-title = Fahrtdauer je nach Zahl der Freiplätze, ohne ESA
larger-block-reading = Mit einem Block von { $block } Ladungen statt 1 ist eine Fahrt nur um { $gain } kürzer. Ein weiterer Freiplatz spart so viel Zeit wie { $retrievals } weitere Ladungen im Block.
larger-block-only-one = Ihr Regal enthält 1 Ladung, ein Block kann also nicht größer sein.
larger-block-title = Fahrtdauer je nach Blockgröße, ohne ESA
column-open-locations = Freiplätze (m)
column-one-more-open = Ersparnis durch einen Freiplatz mehr
column-one-more-retrieval = Ersparnis durch eine Ladung mehr im Block
key-one-more-open = Ein Freiplatz mehr
key-one-more-retrieval = Eine Ladung mehr im Block
axis-one-more = Zeitgewinn bei Erhöhung um 1
click-a-point = Klicken Sie auf einen Punkt, um seinen Wert zu übernehmen.

column-simulated = Simuliert
column-half-width = ± (95 %)
column-model = Modell
column-difference = Differenz
curve-test-reading =
    Simulation und Modell weichen bei { $open ->
        [one] { $open } Freiplatz
       *[other] { $open } Freiplätzen
    } am stärksten voneinander ab. Dort beträgt der Unterschied { $gap }, plus oder minus { $margin }.
key-simulated = Simuliert, mit 95-%-Intervall
curve-test-title = Simulierte Punkte auf der Modellkurve
run-length =
    Jeder Punkt beruht auf { $cycles ->
        [one] { $cycles } Fahrt
       *[other] { $cycles } Fahrten
    }, und der Startwert ist { $seed }.
caveat-acceleration = Das Modell lässt die Beschleunigung außer Acht und legt den E/A-Punkt in die Ecke.
caveat-policy = Das Modell setzt die Strategie „Nächster Nachbar“ und eine konstante Geschwindigkeit voraus.
caveat-classes = Klassen sind unsere Erweiterung: Das Modell der Studie hat keine.
simulate-classes = Beide Kräne lagern nach ABC-Klassen. Spart der ESA trotzdem Fahrzeit?
model-expects = Modell: { $value }
model-expects-padded = Modell für { $slots } Plätze: { $value }
simulate-start = Beide Kräne erhalten dieselben Aufträge, und bei jeder Fahrt lagern sie eine Ladung ein und eine andere aus. Nur der zweite Kran bleibt im ESA. Drücken Sie „Start“, um sie zu vergleichen.
simulate-expected = Laut Modell fährt der Kran im ESA { $change }, verglichen mit dem anderen.
simulate-expected-otherwise = Mit dem Kran und der Strategie der Studie fährt der Kran im ESA laut Modell { $change }.
simulate-too-early = Nach { $cycles } ist es für ein Urteil noch zu früh.
simulate-clear = Nach { $cycles } ist der Kran im ESA { $change } gefahren, plus oder minus { $margin }.
simulate-tie = Nach { $cycles } sind beide Kräne gleich schnell. Ihre Fahrzeiten unterscheiden sich um weniger als { $most }.
model-predicts = Das Modell sagt eine Ersparnis von { $saving } voraus.
model-predicts-otherwise = Das Modell der Studie gilt für einen einfacheren Kran und sagt eine Ersparnis von { $saving } voraus.
race-start = Beide Kräne erhalten dieselben Aufträge, und bei jeder Fahrt lagern sie eine Ladung ein und eine andere aus. Jeder wählt auf seine Weise. Drücken Sie „Start“.
race-question = Welcher der beiden Kräne fährt weniger?
race-clear = Nach { $cycles } ist der zweite Kran im Vergleich zum ersten { $change } gefahren, plus oder minus { $margin }.
policy-in-esa = { $policy } im ESA
axis-lead-so-far = Bisherige Ersparnis des zweiten Krans
rack-and-mean = { $rack }: mittlere Fahrzeit { $time }
more-simulate = Eingaben, Diagramme und Versuche
more-simulate-rare = Ein anderer erster Kran, die Warteschlange, der Startwert und Änderungen am Regal
padded-rack = Ihre { $capacity } Plätze füllen kein Rechteck, daher werden { $slots } simuliert. Die Werte des Modells gelten hier für { $slots } Plätze und weichen von denen in der Ansicht „Optimum“ ab.
event-nothing-to-move = Alle Ladungen liegen schon im ESA.
cycles-done = Fahrten
loads-outside = Ladungen außerhalb des ESA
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
event-formed = Der ESA ist entstanden, und keine Ladung musste umgelagert werden.
event-forming =
    Der Kran lagert jetzt nur noch im ESA ein. { $outside ->
        [one] { $outside } Ladung liegt
       *[other] { $outside } Ladungen liegen
    } noch außerhalb.
event-under-way = { $name }: Der Kran hat { $done } von { $trips } erledigt.
event-wave-over = { $name }: Die Fahrzeit für { $trips } betrug { $with } mit ESA und { $without } ohne ESA.
event-repaying = { $name }: Die Fahrzeit für { $trips } betrug { $with }. Kürzere Fahrten haben { $share } dieser Zeit wieder eingespart.
event-repaid = { $name }: Die Fahrzeit für { $trips } betrug { $with }. Kürzere Fahrten haben diese Zeit jetzt wieder eingespart.
stock-and-block = { $stock } · { $block } im Block
key-wanted = Angeforderte Ladung
key-outside = Ladung außerhalb des ESA
key-leg-out = Hinweg mit der neuen Ladung
key-leg-between = Leerfahrt
key-leg-back = Rückweg mit der ausgelagerten Ladung
key-saving-interval = 95-%-Intervall der Ersparnis
axis-saving-so-far = Bisherige Ersparnis des ESA
cranes-reading = Jedes Regal hat { $columns } Spalten, { $levels } Ebenen und insgesamt { $slots } Plätze.
cranes-title = Zwei Kräne, die dieselben Aufträge erhalten
column-policy = Strategie
axis-policies = Strategien, die schnellste im ESA zuerst
ranking-reading = Mit ESA { $with }. Ohne ESA { $without }.
ranking-no-esa = Alle Freiplätze werden genutzt, es gibt also keinen ESA zum Vergleich. Im ganzen Regal { $without }.
ranking-winner = ist die Strategie { $policy } am schnellsten
ranking-tie = liegen die Strategien { $others } und { $last } gemeinsam vorn
ranking-all-tie = liegen alle Strategien gleichauf
ranking-best = Verglichen mit dem besten Kran ohne ESA fährt der beste Kran mit ESA { $change }.
ranking-best-tie = Der beste Kran mit ESA und der beste Kran ohne ESA sind gleich schnell.
ranking-title = Strategien der Platzwahl, ohne und mit ESA
key-upper = Ganzes Regal (oben)
key-lower = Mit ESA (unten); Balken sind 95-%-Intervalle
axis-cycles-since = Fahrten seit der Änderung
means-model = Modell: { $value }
key-model = Modell
axis-mean-cycle = Mittlere Fahrtdauer
axis-loads-outside = Ladungen außerhalb des ESA
policy-and-seed = { $policy }, Startwert { $seed }.
means-title = Die Ersparnis und die mittlere Fahrtdauer während des Laufs
skip-ahead = Zum Ergebnis springen
test-curve = Modellkurve prüfen
rank-policies = Strategien vergleichen
long-runs = Lange Läufe
policies-help = Eine Strategie legt fest, wie der Kran einen Freiplatz und die nächste auszulagernde Ladung wählt. „Nächster Nachbar“ nimmt das Paar mit der kürzesten Leerfahrt. „Zufall“ nimmt ein beliebiges Paar. „Nah am E/A“ lagert möglichst nah am E/A-Punkt ein. „Kürzester Weg“ verkürzt den Weg bis zur angeforderten Ladung, und „Kürzeste Fahrt“ verkürzt die ganze Fahrt. Die letzten drei Strategien rücken die Ladungen von selbst zusammen, daher bringt ein ESA bei ihnen wenig.
simulating = Simulation läuft…
play = Start
one-cycle = Eine Fahrt
restart = Neustart
create-now = ESA neu aufbauen
restore = Äußere Ladungen hereinholen
pause = Pause
part-events = Änderungen am Regal

page-description = Wie viele freie Lagerplätze sollte ein automatisches Lager nutzen? Der effektive Lagerbereich nach Yu und de Koster, berechnet in Ihrem Browser.
page-loading = ESA Explorer wird geladen…
no-script-cause = Diese Seite rechnet in Ihrem Browser, doch Skripte sind hier blockiert.
no-script-where = Die Dateivorschau von Lernplattformen wie Canvas blockiert sie.
no-script-student = Falls dies eine Kursdatei ist, laden Sie sie herunter und öffnen Sie sie im Browser. Sie funktioniert offline.
no-script-teacher = Als Lehrkraft laden Sie unter „Teilen“ die eine Datei herunter. Legen Sie sie in Moodle als „Datei“ mit der Anzeige „Einbetten“ an. Anderswo fügen Sie den Code aus „Teilen“ in eine Kursseite ein.
no-script-other = Andernfalls erlauben Sie JavaScript für diese Seite.
no-script-summary = Die Seite zeigt, dass der Kran eines Lagers kürzere Fahrten macht, wenn alle Ladungen und nur wenige Freiplätze in einem effektiven Lagerbereich nahe dem Ein-/Ausgabepunkt liegen. Im Beispiel von Yu und de Koster hat ein Regal 1.500 Plätze und ist zu 75 % voll. Sein Kran fährt 11,5 % weniger, wenn er nur 43 der 375 Freiplätze nutzt.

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
part-intro = Die Erklärung
part-numbers = Die Zahlen
show-table = Tabelle zeigen
save-as = Als { $format } speichern
chart-keys = Die Pfeiltasten lesen die Punkte ab, die Eingabetaste übernimmt die Werte eines Punkts.
part-tools = Tabelle und Speichern
part-racks = Die Regale
part-chart = Das Diagramm
tools-for = Tabelle und Dateien: { $title }
as-table = { $title }, als Tabelle
save-picture = Klicken Sie das Bild mit der rechten Maustaste an oder drücken Sie lange darauf, um es zu kopieren oder zu speichern.
not-arrived = Falls { $name } nicht angekommen ist:
copy-instead = Stattdessen kopieren
save-in-own-tab = Dieser Rahmen blockiert vielleicht Downloads. Falls die Datei nicht angekommen ist, öffnen Sie die Seite in einem eigenen Tab und versuchen Sie es erneut.
dismiss = Schließen
cancel = Abbrechen
cancelled = Der Vorgang wurde abgebrochen. Ihre Eingaben bleiben erhalten.
go-on = Fortsetzen
back-to-best = Zum Optimum
carried-aisle = Gezeigt wird Ihre Gasse mit { $columns } × { $levels } × { $sides } Plätzen.
carried-faulty = Diese Ansicht soll Ihre Gasse zeigen, doch deren Angaben enthalten einen Fehler.
carried-beyond-model = Das Modell der Studie lässt die Beschleunigung, den E/A-Punkt, den Ausgang und die doppelttiefen Kanäle Ihrer Gasse außer Acht. Der Simulator berücksichtigt die ersten drei.
edit-aisle = Gasse ändern
leave-aisle = Andere Zahlen nutzen
link-unknown-key = „{ $key }“ im Link oder in den Attributen ist keine Einstellung und wurde ignoriert.
link-unknown-value = { $key } im Link oder in den Attributen kann nicht „{ $value }“ sein und wurde ignoriert. Möglich sind: { $options }.
too-old = Dieser Browser ist zu alt für ESA Explorer. Nötig ist mindestens Safari 16.4, Chrome oder Edge 105 oder Firefox 121.
wrong-arithmetic = Dieser Browser rechnet das Beispiel der Studie falsch, daher zeigt ESA Explorer darin kein Ergebnis. Aktualisieren Sie den Browser, oder nutzen Sie einen anderen.
wasm-blocked = ESA Explorer braucht WebAssembly, das hier blockiert ist. Erlauben Sie es im Browser, oder ergänzen Sie wasm-unsafe-eval in der Content Security Policy des Hosts.
files-blocked = ESA Explorer konnte seine übrigen Dateien nicht laden: Ein Sandbox-Frame oder eine lokale Kopie erreicht sie unter Umständen nicht. Verwenden Sie statt dieser Seite esa-explorer.html, das alles in einer Datei enthält.
file-missing = ESA Explorer konnte eine seiner Dateien nicht laden. Prüfen Sie die Verbindung und laden Sie die Seite neu.

explain-answer = Sechs Schritte zeigen, warum der Kran mit { $open } Freiplätzen { $change } fährt, verglichen mit allen { $all }.
explain-no-gain =
    Sechs Schritte zeigen, warum ein ESA in diesem Regal nichts bringt. Es hat nur { $all ->
        [one] { $all } Freiplatz
       *[other] { $all } Freiplätze
    }.
explain-trip = Bei jeder Fahrt bringt der Kran (das Regalbediengerät) eine Ladung (eine Ladeeinheit) vom Ein-/Ausgabepunkt (E/A-Punkt) zu einem leeren Platz, einem Freiplatz. Dann fährt er leer zu einer angeforderten Ladung und bringt diese zurück. Eine solche Fahrt heißt Doppelspiel. Ohne eine Regel verteilen sich die Ladungen und die Freiplätze über das ganze Regal. Die Studie schlägt vor, alle Ladungen und nur wenige Freiplätze in einem effektiven Lagerbereich (ESA, effective storage area) nahe dem E/A-Punkt zu halten. Der Rest des Regals bleibt leer.
explain-trip-title = Eine typische Fahrt
explain-trip-times = Die gezeichnete Fahrt entspricht den mittleren Zeiten, so gut es die Quadrate erlauben. Der Hin- und Rückweg dauert { $esc }, und die Leerfahrt dauert { $etb }.
explain-equation = Gleichung { $number }
explain-area-heading = Zählen, was der ESA fassen muss
explain-area = Das Regal hat { $capacity } Plätze. Davon sind { $loads } belegt und { $all } frei. Der ESA enthält alle Ladungen und mₑ = { $open } der Freiplätze, also nimmt er { $share } des Regals ein. Seine Länge ist xₑ, und seine Höhe ist yₑ. Wir messen jede Länge als die Zeit, die der Kran dafür braucht. So gemessen ist das Regal b = { $shape } mal so hoch wie lang.
explain-area-title = Alle Ladungen und wenige Freiplätze
explain-sides-heading = Den ESA so quadratisch machen, wie das Regal es erlaubt
explain-sides = Der Kran fährt und hebt gleichzeitig, daher bestimmt die langsamere der beiden Bewegungen, wie lange er braucht. Die Plätze, die er in einer bestimmten Zeit erreicht, bilden deshalb ein Quadrat. Der beste ESA füllt ein solches Quadrat (Satz 1).
explain-square = Hier passt das Quadrat ins Regal.
explain-full-height = Hier wäre das Quadrat höher als das Regal. Der ESA nutzt daher die volle Höhe und ist länger als hoch.
explain-unit-area = Die Gleichungen der Studie gelten für ein Regal der Länge 1, ihre Ergebnisse aber für ein Regal der Fläche 1. Ein solches Regal hat die Länge T = { $scale }, daher multiplizieren wir jede Länge mit T.
explain-unit-seconds = Die Gleichungen der Studie gelten für ein Regal der Länge 1. Ihr Regal hat die Länge T = { $scale } s, daher multiplizieren wir jede Länge mit T.
explain-sides-title = Linien gleicher Fahrzeit
key-equal-time = Plätze mit gleicher Fahrzeit ab dem E/A-Punkt
explain-esc-heading = Den Hin- und Rückweg berechnen
explain-esc = Der Kran fährt zu einem Platz im ESA hin und kommt von einem anderen zurück. Beide Plätze können überall im ESA liegen. Die mittlere Zeit für beide Wege zusammen heißt ESC. Ein kleinerer ESA verkürzt ESC, und das ist der Gewinn.
explain-esc-title = Der Hinweg und der Rückweg
explain-etb-heading = Die Leerfahrt berechnen
explain-etb =
    { $block ->
        [one] Der Kran lagert seine Ladung auf dem Freiplatz ein, der der angeforderten Ladung am nächsten liegt.
       *[other] Ein Block von n = { $block } Ladungen wartet. Der Kran wählt die wartende Ladung und den Freiplatz, die einander am nächsten liegen.
    } Die Funktion ḡₖ(z) gibt an, wie wahrscheinlich die nächstgelegene von k Möglichkeiten den Abstand z hat. Ihr Integral liefert den mittleren Abstand. Die mittlere Zeit für die Leerfahrt heißt ETB. Weniger Freiplätze verlängern ETB, und das ist der Preis.
explain-density-source = Gleichung 8. Eine der k Möglichkeiten hat den Abstand z, und alle anderen sind weiter entfernt.
explain-distribution-source = Gleichung 9. Fₑ(z) ist die Wahrscheinlichkeit, dass zwei zufällige Punkte im ESA höchstens den Abstand z haben, wobei der ESA die Länge 1 hat. Dabei ist r gleich z · xₑ / yₑ, höchstens aber 1.
explain-etb-title = Die Leerfahrt zu jeder angeforderten Ladung
explain-edc-heading = Die beiden Zeiten addieren
explain-edc = Die Summe von ESC und ETB ist die mittlere Dauer einer Fahrt und heißt EDC. Jeder weitere Freiplatz verlängert den Hin- und Rückweg. Er verkürzt auch die Leerfahrt, aber jedes Mal um weniger. Hier ist die Summe bei mₑ = { $best } am kleinsten.
explain-saving-heading = Mit dem ganzen Regal vergleichen
explain-saving = Ohne ESA nutzt der Kran alle mₑ = { $all } Freiplätze. Dieselben Schritte ergeben dann eine Fahrtdauer von { $time }. Die Studie kennzeichnet diese Zeit mit NN, für „Nächster Nachbar“. Mit ESA fährt der Kran { $change }, und das gilt in jeder Zeiteinheit.
explain-saves = Ersparnis: { $saving }
part-steps = Die Schritte
assume-one-crane = Es gibt einen Kran, der immer nur eine Ladung trägt. Sein E/A-Punkt liegt in der unteren Ecke des Regals.
assume-dual = Jede Fahrt ist ein Doppelspiel, und jede Ladung wird gleich wahrscheinlich angefordert.
assume-speeds = Der Kran fährt und hebt gleichzeitig, mit konstanten Geschwindigkeiten. Die Zeiten für das Aufnehmen und Absetzen einer Ladung zählen nicht mit.
assume-pairing = In einem Block bedient der Kran zuerst den Freiplatz und die wartende Ladung, die einander am nächsten liegen.
assume-surface = Das Regal ist eine glatte Fläche ohne einzelne Plätze. Der Simulator prüft das Modell mit echten Plätzen.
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
local-server = Diese Seite läuft auf Ihrem eigenen Computer, Studierende können ihre Links und ihren QR-Code daher nicht öffnen. Teilen Sie von einer veröffentlichten Website aus, oder senden Sie die Datei oder das SCORM-Paket.
download-one-file = Als eine Datei herunterladen
panels-to-show = Sichtbare Bereiche
inputs = Eingaben
input-free = Frei
input-locked = Gesperrt
input-hidden = Verborgen
purposes = Wofür ist es?
purpose-page = Eine Seite im LMS
purpose-slide = Eine Folie
purpose-homework = Hausaufgabe
about-page = Senden Sie den Link, oder fügen Sie den Code in den HTML-Editor Ihres LMS ein. Die Seite öffnet sich wie in der Vorschau.
about-slide = Fügen Sie den Code in eine Folie ein. Zeigen Sie den QR-Code, damit die Studierenden am Handy mitmachen können.
about-homework = Alle Studierenden bekommen eigene Zahlen. Das ist für Hausaufgaben gedacht, nicht für Prüfungen: Studierende können das Werkzeug nutzen und einander helfen, und wer das Skript liest, kann die Antworten berechnen.
course-help = Ein anderer Name gibt allen andere Zahlen. Behalten Sie ihn also, sobald die Aufgabe ausgegeben ist.
text-limit = Dieses Feld fasst höchstens { $most } Zeichen.
lock-all = Alle Eingaben sperren
offer-full-page = „{ open-full-page }“ anbieten, was alles Verborgene zeigt
share-invalid = Eine Eingabe ist ungültig, daher bekämen Studierende kein Ergebnis. Korrigieren Sie sie in der Vorschau, wo sie markiert ist.
share-no-files = Ein Link oder eine gespeicherte Seite kann Ihre Dateien ({ $names }) nicht enthalten. Senden Sie sie getrennt.
version = Version { $version }
share-details = Ansicht, Sprache, Bereiche und einzelne Eingaben
forget-choices = Meine Auswahl vergessen
show-qr-code = QR-Code zeigen
qr-code = Scannen, um diese Seite zu öffnen
qr-code-of = Ein QR-Code des Links { $link }
qr-too-long = Der Link ist zu lang für einen QR-Code. Kürzen Sie Ihre Frage.
download-scorm = SCORM-Paket herunterladen
scorm-saved = Laden Sie die Zip-Datei als SCORM-1.2-Paket in Ihr LMS, und probieren Sie sie einmal in der Studierendenrolle aus. Das einzige echte LMS, in dem sie gelaufen ist, ist eine Entwicklungsversion von Moodle 5.0.
pass-mark = Seine Bestehensgrenze (%)
pass-mark-invalid = Die Bestehensgrenze muss eine ganze Zahl von 0 bis 100 oder leer sein.
one-file-saved = Die Datei öffnet sich mit diesen Einstellungen und funktioniert offline.
one-file-missing = Die Datei ließ sich nicht erstellen, weil esa-explorer.html nicht geladen wurde. Prüfen Sie Ihre Verbindung, oder öffnen Sie diese Datei selbst und teilen Sie von dort.
ready-lesson = Der Lehrtext und neun Übungen für Studierende
tasks = Aufgaben
counts-toward-grade = Es zählt für eine Note
your-phrase = Ihr geheimes Kennwort
phrase-help = Notieren Sie es, denn es wird nicht gespeichert. Es öffnet die Bewertung und nach der Abgabefrist die Lösung aller Studierenden.
phrase-from-before = Der Link hat das Kennwort, das Sie zuvor gewählt haben. Geben Sie für eine neue Hausaufgabe ein neues ein.
phrase-too-short = Verwenden Sie mindestens { $least } Buchstaben, in Wörtern, die niemand errät.
phrase-is-course = Die Studierenden kennen den Kursnamen. Wählen Sie ein anderes Kennwort.
phrase-is-wrong = Das ist nicht das Kennwort dieser Hausaufgabe. Groß- und Kleinschreibung und Leerzeichen zählen nicht.
no-link-without-phrase = Geben Sie ein geheimes Kennwort ein, dann erscheint hier der Link.
key-heading = Lösungen erstellen
marks-heading = Abgaben bewerten
key-needs-phrase = Für die Lösungen einer benoteten Hausaufgabe braucht es ihr Kennwort.
class-list-optional = Kursliste, um zu sehen, wer fehlt (optional)
class-list = Kursliste, eine Person je Zeile
class-list-help = Verwenden Sie die Kennungen, die Ihre Studierenden eingeben. Ein SCORM-Paket nimmt stattdessen die Kennung des LMS. In Moodle ist das der Anmeldename, nicht die ID-Nummer oder E-Mail-Adresse aus dem Notenexport. Die Liste verlässt diese Seite nicht.
class-list-for-marks = Die Liste und die Abgaben verlassen diese Seite nicht.
choose-class-list = Datei der Liste wählen
remove-class-list = Liste entfernen
class-list-more = Mehr dazu, wie die Liste gelesen wurde
choice-student-id = Kennungen
ask-student-id = Wo steht in jeder Zeile die Kennung?
id-first-word = { $name }, erstes Wort
id-last-word = { $name }, letztes Wort
id-every-cell = Jede Zelle
choice-first-student = Erste Person
ask-first-student = Welche ist die erste Person? Die Zeilen darüber werden ausgelassen.
download-key = Lösungen herunterladen
key-name = Name
key-least-saving = Mindestersparnis
key-read = Studierende: { $students }, von „{ $first }“ bis „{ $last }“.
key-repeats = Kennungen, die eine frühere wiederholen: { $repeats }.
key-zeros = Die Kennungen sind verschieden lang. Prüfen Sie, ob eine Tabelle führende Nullen entfernt hat, denn diese zählen.
key-too-many = Eine Kursliste kann höchstens { $most } Studierende umfassen. Teilen Sie die Liste.
key-rows-without-id = Ausgelassene Zeilen ohne Kennung: { $count } (Zeile { $rows }).
key-long-id = Die Kennung in Zeile { $row } ist länger als { $most } Zeichen. Korrigieren Sie die Zeile, oder wählen Sie eine andere Spalte.
key-open-quote = Zeile { $row } lässt ein Anführungszeichen (") offen, das die folgenden Studierenden verbirgt. Entfernen Sie es.
key-open-places = Freie Plätze
key-waiting = Auszulagernde Ladungen
key-rack-side = Seite des Regals (s)
key-class-loads = Ladungen der Klasse A
key-class-demand = Bewegungen der Klasse A
making-key = Die Lösungen werden berechnet…
choose-hand-ins = Abgaben wählen
or-paste-codes = Sie können die Dateien der Studierenden oder die Zip-Datei Ihres LMS auch hier ablegen oder ihre Codes einfügen.
files-brought = Dateien: { $count }
remove-hand-ins = Dateien entfernen
reading-hand-ins = Die Abgaben werden gelesen…
marking = Es wird bewertet…
download-marks = Bewertung herunterladen
assignment = Hausaufgabe
assignment-to-mark = Dieses Kennwort öffnet mehrere Hausaufgaben. Diese bewerten:
assignment-with-count = { $assignment } ({ $count })
marks-no-hand-in = Es wurde keine Abgabe gefunden. Bringen Sie die Dateien, die Ihre Studierenden gespeichert haben, oder ihre Codes.
marks-need-phrase = Gefundene Abgaben: { $count }. Geben Sie Ihr Kennwort ein, um sie zu bewerten.
marks-wrong-phrase = Gefundene Abgaben: { $count }. Keine hat dieses Kennwort. Groß- und Kleinschreibung und Leerzeichen zählen nicht.
marks-wait-for-list = Noch keine Bewertung: Sehen Sie nach, was der Kursliste fehlt, oder entfernen Sie sie.
key-is-for = Diese Lösungen gelten für „{ $assignment }“.
key-other-link = Für eine andere Aufgabe fügen Sie den Link ein, den die Studierenden bekamen
key-no-homework-link = Das ist kein vollständiger Link zu einer Hausaufgabe. Fügen Sie ihn ganz ein, oder leeren Sie das Feld.
phrase-is-new = Das ist nicht Ihr früheres Kennwort, daher gilt der Link jetzt für eine neue Aufgabe.
graded-work-returns = Die Studierenden schicken Ihnen eine kleine Datei oder einen Code. Bei einem SCORM-Paket bekommt stattdessen das LMS die Punktzahlen.
marks-verdict = Bewertete Studierende: { $count }, mit im Mittel { $mean }. Die Hausaufgabe ist „{ $assignment }“.
marks-missing = Fehlt ({ $count }): { $names }
marks-twice = Mehrmals abgegeben, die letzte Abgabe zählt ({ $count }): { $names }
marks-not-listed = Bewertet, aber nicht auf der Kursliste ({ $count }): { $names }
marks-other-assignment = Von einer anderen Hausaufgabe, nicht bewertet ({ $count }): { $names }
marks-unreadable = Beschädigt oder keine Abgabe ({ $count }): { $names }
marks-no-class-list = Ohne Kursliste lässt sich nicht sagen, wer fehlt.
marks-score = Punktzahl
marks-follow-count = Gewertete Folgefehler
marks-remark = Bemerkung
marks-time = Erstellt um (UTC, Uhr der Person)
marks-file = Datei
marks-right-answer = Richtige Antwort
marks-verdict-column = Bewertung
verdict-follows = Folgefehler, wird gewertet.
verdict-no-number = Das ist keine Zahl.
marks-rule-score = Jede Aufgabe zählt für die Punktzahl gleich, ebenso jede Antwort innerhalb einer Aufgabe.
marks-rule-follow-through = Eine Antwort, die richtig aus einem eigenen früheren Fehler folgt, wird voll gewertet.
marks-rule-last = Von mehreren Abgaben mit einer Kennung zählt die letzte nach der Uhr der Person. Eine Abgabe beweist nicht, wer sie wann erstellt hat.
remark-missing = Fehlt: Keine Abgabe zu dieser Hausaufgabe hat diese Kennung.
remark-not-listed = Diese Kennung steht nicht auf der Kursliste.
remark-may-be = Es könnte „{ $id }“ sein, wofür die Abgabe fehlt.
remark-twice = { $count }-mal abgegeben, mit verschiedenen Antworten und den Punktzahlen { $scores }. Die letzte Abgabe zählt.
remark-may-have-typed = Eine Abgabe mit der Kennung „{ $id }“ könnte von dieser Person sein.
remark-has-other = Eine Abgabe mit dieser Kennung gehört zu einer anderen Aufgabe.
remark-twice-alike = { $count }-mal abgegeben, mit denselben Antworten.
hand-in-unopened = Sie ließ sich nicht öffnen: Sie ist zu groß, ein Ordner oder ein beschädigtes Archiv. Bringen Sie die Datei der Abgabe selbst.
hand-in-no-code = Sie enthält keinen Code einer Abgabe.
hand-in-damaged = Beschädigt: Der Code wurde abgeschnitten oder verändert. Lassen Sie ihn erneut senden.
hand-in-later-version = Eine spätere Version von ESA Explorer hat sie erstellt. Bewerten Sie sie mit dieser Version.
hand-in-other-phrase = Von einer anderen Hausaufgabe, mit einem anderen Kennwort: { $assignment }
hand-in-other-assignment = Von einer anderen Hausaufgabe, mit einem anderen Kurs oder anderen Aufgaben: { $assignment }
student-id = Kennung
student-id-help = Geben Sie die Kennung ein, unter der Ihre Lehrkraft Sie führt, mit allen führenden Nullen. Sie bestimmt Ihre Zahlen. Groß- und Kleinschreibung spielt keine Rolle.
start-exercise = Beginnen
numbers-of = Diese Zahlen gelten für die Kennung „{ $student }“.
other-student = Kennung ändern
no-lms = Kein LMS hat geantwortet, daher wird Ihre Punktzahl nicht gemeldet. Öffnen Sie diese Aufgabe von der Seite Ihres Kurses aus.
several-tasks = Hausaufgabe mit { $count } Aufgaben
graded-link-damaged = Dieser Link zu einer benoteten Hausaufgabe ist beschädigt oder abgeschnitten. Öffnen Sie ihn erneut von der Seite Ihres Kurses, oder fragen Sie Ihre Lehrkraft.
course-too-long = Der Kursname in einem benoteten Link kann höchstens { $most } Zeichen haben.
modes = Benotete Arbeit oder Übung
mode-graded = Benotete Arbeit
mode-practice = Übung mit anderen Zahlen
about-graded = Diese Antworten zählen für Ihre Note, deshalb prüft die Seite sie nicht. Erstellen Sie am Ende Ihre Abgabe, und senden Sie sie an Ihre Lehrkraft.
about-graded-in-lms = Diese Antworten zählen für Ihre Note, deshalb prüft die Seite sie nicht. Eine Punktzahl bekommen Sie erst, wenn Sie abgegeben haben.
about-practice = Das ist eine Übung und zählt nicht. Ihre benotete Arbeit hat andere Zahlen.
about-opened = Das Kennwort hat Ihre Lösung geöffnet.
no-hand-in-here = In diesem Browser wurde keine Abgabe erstellt, daher gibt es keine Punktzahl.
earlier-hand-in-stands = Ihre Lehrkraft sieht Ihre Änderungen erst, wenn Sie eine neue Abgabe erstellen und schicken.
marks-are-for-hand-in = Das sind die Antworten Ihrer letzten Abgabe.
tasks-count-alike = Jede Aufgabe zählt gleich viel.
after-deadline = Nach der Abgabefrist: Ihre Lösung sehen
teachers-phrase = Das Kennwort, das Ihre Lehrkraft bekannt gab
open-solution = Lösung öffnen
make-hand-in = Meine Abgabe erstellen
hand-in-graded = Meine Antworten abgeben
hand-in-graded-now = Jetzt abgeben
answers-lacking = Antworten, die leer oder keine Zahl sind: { $count }.
one-step-left = Ein Schritt fehlt noch: Senden Sie die Datei oder den Code auf dem vereinbarten Weg an Ihre Lehrkraft.
save-hand-in = Datei speichern
hand-in-code = Dasselbe als Code
copy-code = Code kopieren
own-copy = Eine eigene Kopie behalten
hand-in-holds = Was Ihre Abgabe enthält
hand-in-file-note = Das ist eine Abgabe aus ESA Explorer. Bewertet wird nur der Code am Ende, ändern Sie diese Datei also nicht.
change-answers = Antworten ändern und erneut abgeben
score-is = Punktzahl: { $score } %.
exercise-help = So gehen Sie vor
check-answers = Antworten prüfen
hand-in = Abschließen und Lösung sehen
hand-in-warning = Ihre Antworten bleiben dann so, wie sie sind, und Sie können sie nicht mehr ändern.
hand-in-now = Jetzt abschließen
right-of-all = Richtige Antworten: { $right } von { $all }.
handed-in = Sie haben abgeschlossen.
kept-in-lms = Ihre Arbeit ist im LMS Ihres Kurses gespeichert.
lms-sending = Ihre Arbeit wird an das LMS gesendet…
lms-offline = Das LMS ist nicht erreichbar und hat Ihre neueste Arbeit noch nicht. Lassen Sie diese Seite offen. Sie sendet Ihre Arbeit, sobald Sie wieder online und angemeldet sind.
lms-overtaken = Sie haben in einem anderen Tab neuere Arbeit an dieser Aufgabe, deshalb speichert dieser Tab nichts mehr. Arbeiten Sie dort weiter, oder öffnen Sie die Aufgabe erneut von der Seite Ihres Kurses aus.
lms-preview = Ihr LMS hat dies als Vorschau oder Rückblick geöffnet. Nichts, was Sie hier eingeben, wird gespeichert oder benotet.
lms-failed = Das LMS hat Ihre Arbeit nicht angenommen. Notieren Sie Ihre Antworten, und öffnen Sie die Aufgabe erneut von der Seite Ihres Kurses aus.
kept-in-browser = Ihre Arbeit wird nur in diesem Browser gespeichert. Sie wird nicht an Ihre Lehrkraft gesendet.
preview-keeps-nothing = Dies ist eine Vorschau. Was Sie hier eingeben, wird nicht gespeichert.
not-kept = Diese Seite darf hier nichts speichern, daher geht Ihre Arbeit beim Verlassen verloren. Notieren Sie Ihre Antworten.
open-tool = Das Werkzeug öffnen
solution-in-tool = Die Lösung im Werkzeug ansehen
solution-heading = Die Lösung mit Ihren Zahlen
task-area = Ein Regal hat { $capacity } Lagerplätze, den Füllgrad u = { $utilization } und die Form b = { $shape }. Der Kran fährt seine Länge in T = 1. Der effektive Lagerbereich (ESA) fasst alle Ladungen und { $open } Freiplätze. Wie lang und wie hoch ist er in Fahrzeit, und wie lange dauert der mittlere Hin- und Rückweg (ESC)?
task-best-open = Ein Regal hat { $capacity } Lagerplätze, den Füllgrad u = { $utilization } und die Form b = { $shape }. Die Blockgröße ist n = { $block }. Nutzen Sie das Werkzeug: Wie viele Freiplätze sollte der effektive Lagerbereich (ESA) haben, und wie viel Fahrzeit spart er dann?
task-cranes = Ein Regal ist { $length } m lang und { $height } m hoch. Sein Kran fährt mit { $driving } m/min und hebt mit { $lifting } m/min, und ein Aufnehmen oder Absetzen dauert { $transfer } s. Von seinen Fahrten sind { $dual } Doppelspiele. Wie viele solche Kräne bewegen { $demand } Ladungen pro Stunde, Ein- und Auslagerungen zusammen? Rechnen Sie nach der MHI-Regel und nach Bozer und White.
task-break-even = Ein Regal hat { $capacity } Lagerplätze und die Form b = { $shape }. Die Blockgröße ist n = { $block }. Ein effektiver Lagerbereich (ESA) lohnt sich, wenn er mindestens { $least } der Fahrzeit spart. Nutzen Sie das Werkzeug: Bis zu welchem Füllgrad, in ganzen Prozent, ist das so?
help-area-sides = In Fahrzeit ist das Regal 1 lang und b hoch. Der ESA bedeckt denselben Anteil dieser Fläche, den er an den Lagerplätzen hat. Er ist ein Quadrat, wenn das passt, und sonst so hoch wie das Regal.
help-area-esc = Für einen Bereich der Länge x und der Höhe y gilt ESC = x + y²/(3x). Geben Sie drei Nachkommastellen an.
help-best-open = Öffnen Sie unten das Werkzeug, und geben Sie Ihre vier Zahlen ein. Der Satz über seinem Bild enthält beide Antworten.
help-break-even = Öffnen Sie unten das Werkzeug, und geben Sie Ihre drei Zahlen ein. Erhöhen Sie dann den Füllgrad, bis die Ersparnis unter Ihre Grenze fällt.
help-cranes-commands = Ein Einzelspiel lagert eine Ladung ein oder aus, ein Doppelspiel tut beides. Jede Ladung wird einmal aufgenommen und einmal abgesetzt. Der Kran fährt und hebt gleichzeitig.
help-cranes-mhi = T ist die längere der Zeiten, um die Regallänge zu fahren und die Regalhöhe zu heben. Nach der MHI-Regel fährt ein Einzelspiel T und ein Doppelspiel 1,5 T.
help-cranes-bozer-white = b ist die kürzere der beiden Zeiten geteilt durch T. Nach Bozer und White fährt ein Einzelspiel T(1 + b²/3) und ein Doppelspiel T(4/3 + b²/2 − b³/30).
help-cranes-hourly = d sei der Anteil der Doppelspiele. Eine Fahrt bewegt im Mittel 1 + d Ladungen und dauert (1 − d) × Einzelspiel + d × Doppelspiel. Ein Kran arbeitet alle 3.600 Sekunden einer Stunde.
asked-length = Länge des ESA
asked-height = Höhe des ESA
asked-esc = Hin- und Rückweg (ESC)
asked-open = Freiplätze im ESA
asked-saving = Gesparte Fahrzeit (%)
asked-utilization = Höchster Füllgrad (%)
asked-single = { $method }: Einzelspiel (s)
asked-dual = { $method }: Doppelspiel (s)
asked-hourly = { $method }: Ladungen pro Stunde und Kran
asked-cranes = { $method }: Kräne
tolerance-within = Sie zählt auf ± { $limit } genau.
tolerance-exact = Sie muss genau stimmen.
mark-right = Richtig.
mark-wrong = Nicht richtig.
mark-follows = Es folgt richtig aus einer früheren Antwort von Ihnen. Korrigieren Sie zuerst diese.
mark-follows-with-credit = Es folgt richtig aus Ihrem früheren Fehler und wird gewertet.
mark-blank = Keine Antwort angegeben.
mark-no-number = Das ist keine Zahl. Schreiben Sie nur die Zahl, ohne Einheit.
mark-solution = Die Antwort ist { $value }.
slip-rounding = Sie sind nah dran. Behalten Sie unterwegs mehr Nachkommastellen, und prüfen Sie, ob Sie alles gezählt haben.
slip-fraction = Das sieht wie ein Anteil aus. Geben Sie ihn in Prozent an.
slip-not-whole = Geben Sie eine ganze Zahl an.
slip-empty-share = Das sieht wie der leere Anteil aus. Geben Sie den belegten an.
slip-open-forgotten = Der ESA enthält auch die Freiplätze, nicht nur die Ladungen.
slip-whole-rack = Das ist der Wert des ganzen Regals. Der ESA ist nur ein Teil davon.
slip-square-fits = Ihr ESA ist so hoch wie das Regal. Prüfen Sie, ob ein Quadrat passen würde.
slip-square-too-high = Ihr ESA ist ein Quadrat. Prüfen Sie, ob es unter die Regalhöhe passt.
slip-shape-forgotten = Die Fläche des Regals ist b, nicht 1.
slip-one-way = Das ist ein Weg. ESC ist der Hin- und der Rückweg.
slip-sides-swapped = Das ist die andere Seite der ESA. Die Länge verläuft entlang der Gasse.
slip-all-open = Das sind alle Freiplätze des Regals. Der ESA nutzt nur einige davon.
slip-with-loads = Das zählt die Ladungen mit. Geben Sie nur die Freiplätze an.
slip-block = Prüfen Sie, ob Sie Ihre Blockgröße eingegeben haben.
slip-no-transfers = Das zählt nur die Fahrzeit. Jedes Aufnehmen und Absetzen kostet auch Zeit.
slip-half-the-transfers = Zählen Sie das Aufnehmen und Absetzen noch einmal: Jede Ladung braucht beides einmal.
slip-speeds = Die Geschwindigkeiten sind in Metern pro Minute angegeben, das Aufnehmen und Absetzen in Sekunden.
slip-minutes = Das sieht nach Minuten aus. Geben Sie es in Sekunden an.
slip-a-minute = Das sieht nach den Ladungen einer Minute aus. Eine Stunde hat 3.600 Sekunden.
slip-cycles = Das scheint Fahrten statt Ladungen zu zählen. Ein Doppelspiel bewegt zwei Ladungen.
slip-rounded-down = So wenige Kräne würden den Bedarf nicht decken. Runden Sie auf, und prüfen Sie Ihre Ladungen pro Stunde.
solved-share = Das Regal enthält { $capacity } × { $utilization } = { $loads } Ladungen. Der ESA hat also den Anteil ({ $loads } + { $open }) / { $capacity } = { $share } der Lagerplätze.
solved-square = Das ist weniger als b = { $shape }, also passt ein Quadrat (Satz 1 des Artikels). Seine Länge und seine Höhe sind √({ $share } × { $shape }) = { $length }.
solved-full-height = Das ist nicht weniger als b = { $shape }, also ist der ESA so hoch wie das Regal (Satz 1 des Artikels). Seine Höhe ist { $shape } und seine Länge { $share }.
solved-esc = ESC = { $length } + { $height }² / (3 × { $length }) = { $esc }
solved-best-open = Das Regal hat { $all } Freiplätze. Die Kurve der Fahrtdauer ist am tiefsten, wenn { $open } davon genutzt werden.
solved-saving = Bei T = 1 dauert eine Fahrt dann { $with }, gegenüber { $without } im ganzen Regal. Die Ersparnis ist also 1 − { $with } / { $without } = { $saving }.
solved-saving-at = Ist das Regal zu { $full } voll, spart der beste ESA { $saving }.
solved-break-even = Je voller das Regal ist, desto weniger davon kann leer bleiben, und desto weniger spart der ESA.
task-pairing = Ein Platz (x, y) liegt x Sekunden Fahren und y Sekunden Heben vom E/A-Punkt entfernt, und der Kran tut beides gleichzeitig. Die freien Plätze sind { $open }. Auszulagern sind { $waiting }, in der Reihenfolge ihres Eintreffens. In jedem von drei Doppelspielen lagert der Kran eine neue Ladung ein und eine aus. Ein Platz, dessen Ladung geholt wurde, ist für die folgenden Fahrten frei. Wie lange fährt der Kran nach jeder Regel insgesamt?
help-pairing-legs = Ein Doppelspiel hat drei Abschnitte: vom E/A-Punkt bei (0, 0) zum freien Platz, weiter zur Ladung und zurück. Jeder dauert so lange wie die längere seiner Fahr- und Hubzeit.
task-pairing-first-come = „Der Reihe nach“ holt die Ladungen in der Folge 1, 2, 3. Eingelagert wird am freien Platz, der dem E/A-Punkt am nächsten ist.
task-pairing-nearest = „Nächster Nachbar“ nimmt immer den freien Platz und die wartende Ladung, die einander am nächsten sind.
asked-travel = { $rule }: gesamte Fahrzeit (s)
slip-place-not-reused = Ein Platz ist wieder frei, sobald seine Ladung geholt wurde. Prüfen Sie, ob eine spätere Fahrt ihn nutzen sollte.
slip-times-added = Der Kran fährt und hebt gleichzeitig. Nehmen Sie die längere der beiden Zeiten, nicht ihre Summe.
slip-leg-forgotten = Zählen Sie alle drei Abschnitte jeder Fahrt: Hinweg, Leerfahrt und Rückweg.
slip-other-rule = Prüfen Sie, ob Sie dieser Regel gefolgt sind und nicht der anderen.
solved-trip = Fahrt { $number } lagert bei { $storage } ein und bei { $retrieval } aus: { $out } + { $empty_leg } + { $back } = { $time } s.
solved-travel = Die drei Fahrten dauern { $time } s.
solved-nearest-is-slower = Das ist hier länger als „Der Reihe nach“. „Nächster Nachbar“ sieht nur auf die nächste Leerfahrt, nicht auf den Hinweg zum freien Platz.
pairing-picture = Jedes Kästchen ist eine Sekunde, und das Kästchen unten links ist (0, 0). Buchstaben sind freie Plätze, Zahlen die auszulagernden Ladungen.
pairing-solution-picture = Jede Linie ist eine Leerfahrt, vom Platz der Einlagerung zur Ladung, die geholt wird.
task-two-classes = Ein Regal ist quadratisch in der Zeit: Der Kran braucht { $time } s für seine Länge und ebenso lange für seine Höhe. Klasse A hat { $loads } der Ladungen und { $demand } der Bewegungen. Sie bekommt eine quadratische Zone am E/A-Punkt, Klasse B den Rest. Wie lang ist die Seite dieser Zone? Wie lange fährt ein Einzelspiel im Mittel hin und zurück, ohne Klassen und mit ihnen?
help-classes-side = Die Zone der Klasse A hat denselben Anteil an der Fläche des Regals wie die Klasse an den Ladungen.
help-classes-square = In einem Quadrat mit der Seite s am E/A-Punkt fährt ein Einzelspiel im Mittel 4/3 × s.
help-classes-mean = Das Mittel des ganzen Regals ist das seiner zwei Zonen, gewichtet mit ihren Flächen. Daraus folgt das Mittel der Zone B. Mit Klassen gewichten Sie die Zonen mit ihren Bewegungen. Geben Sie zwei Nachkommastellen an.
asked-side = Seite der Zone der Klasse A (s)
asked-random = Einzelspiel ohne Klassen (s)
asked-class-based = Einzelspiel mit Klassen (s)
slip-share-of-area = Der Anteil der Ladungen ist ein Anteil der Fläche, nicht der Seite.
slip-zone-by-demand = Die Größe der Zone folgt aus ihren Ladungen, nicht aus ihren Bewegungen.
slip-way-back = Das ist ein Weg. Ein Einzelspiel kommt auch zurück.
slip-middle-of-rack = Das ist die Fahrt zur Mitte des Regals. Die längere von zwei zufälligen Zeiten ist im Mittel mehr als die Hälfte.
slip-weighted-by-loads = Gewichten Sie die zwei Zonen mit ihren Bewegungen, nicht mit ihren Ladungen.
slip-b-in-whole-rack = Klasse B hat nicht das ganze Regal. Ihr fehlen die nächsten Plätze, also sind ihre Fahrten länger.
solved-side = Die Zone der Klasse A hat die Seite { $time } × √{ $loads } = { $side } s.
solved-random = Ohne Klassen fährt ein Einzelspiel 4/3 × { $time } = { $random } s.
solved-zones = In Zone A fährt es 4/3 × { $side } = { $in_a } s. In Zone B fährt es ({ $random } − { $loads } × { $in_a }) / (1 − { $loads }) = { $in_b } s.
solved-class-based = Mit Klassen fährt es { $demand } × { $in_a } + (1 − { $demand }) × { $in_b } = { $class_based } s. Das ist { $saving } weniger als ohne sie (Hausman, Schwarz und Graves, 1976).
copied = Kopiert.
clipboard-blocked = Die Zwischenablage ist hier blockiert. Der Text ist markiert: Kopieren Sie ihn selbst.
lesson-source-textbook = Ein Lehrbuchergebnis.
lesson-source-bozer-white = Formel: Bozer und White (1984).
lesson-source-han = Regel: Han, McGinnis, Shieh und White (1987).
lesson-source-hausman = Modell: Hausman, Schwarz und Graves (1976).
lesson-rack-size = { $length } lang, { $height } hoch
lesson-seconds = { $time } s
lesson-slot = { $name }: Spalte { $column }, Ebene { $level }
lesson-driving = Fahren
lesson-lifting = Heben
lesson-driving-decides = Der Hinweg dauert { $time }, so lange wie das Fahren. Der Hub ist nach { $lifting } fertig und wartet.
lesson-lifting-decides = Der Hinweg dauert { $time }, so lange wie das Heben. Das Fahrwerk ist nach { $driving } fertig und wartet.
lesson-both-decide = Der Hinweg dauert { $time }. Fahren und Heben enden gleichzeitig.
lesson-drag-load = Ziehen Sie den Ring auf einen anderen Platz.
lesson-equal-time = { $time } vom E/A-Punkt
lesson-way-out = Hinweg
lesson-way-back = Rückweg
lesson-beyond-line = Weiter entfernt
lesson-to-storage = Zur Einlagerung
lesson-to-retrieval = Zur Auslagerung
lesson-store = einlagern
lesson-fetch = holen
lesson-two-trips = Zwei Fahrten
lesson-one-trip = Eine Fahrt
lesson-crane-makes = Der Kran macht
lesson-dual-reading = Ein Doppelspiel dauert { $time }, mit einer Leerfahrt von { $empty_leg }. Es spart { $saving } der Zeit beider Fahrten.
lesson-singles-reading = Zwei Einzelspiele dauern { $time }: { $storage } zum Einlagern und { $retrieval } zum Holen.
lesson-drag-both = Ziehen Sie eines der Fächer, und vergleichen Sie zwei Fahrten mit einer.
lesson-times = { $count } ×
lesson-single-commands = Einzelspiele
lesson-dual-commands = Doppelspiele
lesson-send-crane = Kran schicken
lesson-mean-reading = Fahrt { $count } dauerte { $last }. Das Mittel liegt bisher bei { $mean }, und die Formel ergibt { $formula }.
lesson-no-trip-yet = Der Kran ist noch nicht gefahren.
lesson-send-hint = Schicken Sie den Kran zu zufällig gewählten Fächern.
lesson-axis-seconds = Sekunden je Fahrt
lesson-axis-trips = Zahl der Fahrten
lesson-formula = Formel: { $time }
lesson-mean = Mittel: { $time }
lesson-square = quadratisch
lesson-axis-length = Länge des Regals in Sekunden
lesson-axis-mean-trip = Mittlere Fahrt in Sekunden
lesson-square-reading = Dieses Regal ist zeitlich quadratisch. Seine mittlere Fahrt dauert { $time }, und keine andere Form ist besser.
lesson-oblong-reading = Die mittlere Fahrt dauert { $time }, also { $excess } länger als im Quadrat. { $count } Fächer liegen jenseits der Linie, und ebenso viele nähere Plätze bleiben unbebaut.
lesson-corner = Die Ecke des Regals
lesson-drag-corner = Ziehen Sie die Ecke des Regals. Es behält seine { $slots } Fächer.
lesson-you = Sie
lesson-first-come = Der Reihe nach
lesson-best-possible = Optimum
lesson-open = frei
lesson-waiting = zu holen
lesson-load = Ladung
lesson-trips-so-far = Sie haben { $done } von { $all } Fahrten gemacht, in { $time }.
lesson-your-route = Das ist Ihre Route.
lesson-first-come-rule = Der Reihe nach holt der Kran in der Folge der Nummern.
lesson-nearest-rule = Der nächste Nachbar nimmt stets das engste Paar.
lesson-best-rule = Die beste aller Routen nimmt längere Leerfahrten in Kauf, um näher am E/A einzulagern.
lesson-route-time = Die Fahrten dauern { $time }, davon die Leerfahrten { $empty_legs }.
lesson-compare-routes = Vergleichen Sie die Routen. Jede Linie ist eine Leerfahrt.
lesson-choose-load = Wählen Sie nun die nummerierte Ladung, die geholt wird.
lesson-choose-open = Wählen Sie den Freiplatz, in den eingelagert wird.
lesson-undo = Zurück
lesson-show-route = Route
lesson-axis-open = Freiplätze
lesson-axis-empty-leg = Mittlere Leerfahrt in Sekunden
lesson-open-count = Freiplätze: { $open }
lesson-open-reading = Die Leerfahrt zu dieser Ladung dauert { $time }. Sind { $open } frei, so liegt das Mittel über alle Ladungen und Belegungen bei { $mean }.
lesson-add-open = Fügen Sie mit dem Regler Freiplätze hinzu, und ziehen Sie die Ladung umher.
lesson-axis-open-in-esa = Freiplätze im ESA, logarithmisch
lesson-esa-reading = Sind { $open } frei, so dauert eine Fahrt { $time }: { $out_and_back } hin und zurück und { $empty_leg } für die Leerfahrt.
lesson-esa-best = Das ist am kürzesten und { $saving } kürzer als im ganzen Regal.
lesson-esa-excess = Das ist { $excess } länger als mit { $best }.
lesson-you-guessed = Sie haben { $guess } geschätzt.
lesson-drag-boundary = Ziehen Sie die Grenze des ESA dorthin, wo Sie die kürzesten Fahrten vermuten.
lesson-my-guess = Das ist mein Tipp
lesson-try-both-ends = Probieren Sie beide Enden aus, und sehen Sie, welcher Teil der Fahrt wächst.
lesson-draw-curve = Ziehen Sie nun die Grenze in beide Richtungen, um die Kurve zu zeichnen.
lesson-boundary = Die Grenze des ESA
lesson-classes-useless = Alle Ladungen bewegen sich gleich oft, also sparen Klassen nichts.
lesson-classes-save = Das mittlere Einzelspiel ist { $saving } kürzer als bei zufälliger Lagerung.
lesson-class-shares = Klasse A hat { $loads } der Ladungen und { $moves } der Bewegungen.
lesson-random-storage = Zufällig
lesson-your-classes = Ihre Grenze
lesson-best-classes = Beste Grenze
lesson-skew = Die gängigsten { $top } der Ladungen machen { $moves } der Bewegungen
lesson-class-corner = Die Ecke der Zone von Klasse A
lesson-drag-class = Ziehen Sie die Ecke der Zone von Klasse A.
lesson-best-place = Bester Platz
lesson-your-place = Ihr Platz
lesson-at-depot = Am E/A-Punkt
lesson-storage-share = { $share } der Aufträge sind Einlagerungen
lesson-idle-crane = Der wartende Kran: { $along } weit, { $up } hoch
lesson-dwell-reading = Der Weg zum nächsten Auftrag dauert im Mittel { $time }. Davon entfallen { $to_depot } auf Einlagerungen, die am E/A beginnen, und { $to_loads } auf Auslagerungen.
lesson-drag-crane = Ziehen Sie den Kran dorthin, wo er warten soll.
lesson-in-english = Der Lehrtext ist englisch. Seine Abbildungen sind auf Deutsch.
lesson-contents = Inhalt
lesson-open-alone = Als Folie öffnen
