### This French translation was made by a language model, and no native speaker has checked it.

setting-capacity = Capacité
setting-capacity-help = Emplacements desservis par un transstockeur.
setting-utilization = Remplissage
setting-utilization-help = La part des emplacements occupés par une charge.
setting-shape = Forme du rack
setting-shape-help = Le plus court des temps de levage et de translation, divisé par le plus long. À 1, le rack est carré en temps.
setting-block = Taille du bloc
setting-block-help = Déstockages en attente que le transstockeur peut traiter dans n’importe quel ordre.
setting-open = Empl. libres en service
setting-open-help = Laissez vide pour obtenir l’optimum.
setting-view = Vue
setting-view-optimize = Optimiser
setting-view-sensitivity = Sensibilité
setting-view-simulate = Simuler
setting-view-rack = Votre rack
setting-view-explain = Principe
setting-unit = Unité de temps
setting-unit-area = Aire du rack = 1
setting-unit-length = Longueur T = 1
setting-unit-seconds = Secondes
setting-timeScale = Longueur du rack en s
setting-timeScale-help = Le plus long des temps de translation et de levage.
setting-parts = Voir les deux parties du cycle
setting-guess = Masquer la réponse jusqu’à l’essai de l’étudiant
setting-guessed = L’estimation de l’étudiant
setting-question = Question
setting-question-block = La taille du bloc compte-t-elle ? (figure 3)
setting-question-capacity = Un grand rack gagne-t-il plus ? (figure 4)
setting-question-shape = La forme du rack compte-t-elle ? (figure 5)
setting-question-utilization = Jusqu’où remplir le rack ? (figure 6)
setting-question-more-open = Sans ESA : qu’apportent les empl. libres ? (figure 1)
setting-question-larger-block = Sans ESA : qu’apporte un bloc plus grand ? (théorème 4)
setting-question-rules = Que coûtent les règles simples ? (figure 7a)
setting-question-wrong-open = Que coûte un mauvais mₑ ? (figure 7b)
setting-question-map = Est-ce utile pour moi ? (carte)
setting-question-check = Vérifier l’article
setting-question-cases = Les 840 cas de l’article
setting-policy = Stratégie
setting-policy-nearest-neighbor = Plus proche voisin
setting-policy-random = Aléatoire
setting-policy-closest-open = Au plus près
setting-policy-shortest-leg = Trajet minimal
setting-policy-shortest-cycle = Cycle minimal
setting-queue = Le bloc suit la file d’attente
setting-seed = Graine
setting-seed-help = La même graine donne la même simulation.
setting-cycles = Cycles à mesurer
setting-cycles-help = Pour chaque point d’une simulation longue.
setting-speed = Vitesse
setting-speed-1 = 1×
setting-speed-4 = 4×
setting-speed-16 = 16×
setting-speed-200 = 200×
setting-speed-max = Maximale
setting-creation = Comment la créer
setting-creation-moves = par déplacements
setting-creation-storing = en ne stockant que dedans
setting-columns = Colonnes
setting-levels = Niveaux
setting-sides = Côtés
setting-lengthUnit = Longueurs en
setting-lengthUnit-m = m
setting-lengthUnit-ft = ft
setting-speedUnit = Vitesses en
setting-speedUnit-m-s = m/s
setting-speedUnit-m-min = m/min
setting-speedUnit-ft-min = ft/min
setting-sizeOf = Taille
setting-sizeOf-slot = d’une case
setting-sizeOf-rack = du rack
setting-sizeX = Longueur
setting-sizeY = Hauteur
setting-speedX = Vit. translation
setting-speedY = Vit. levage
setting-accelerationX = Accél. translation
setting-accelerationY = Accél. levage
setting-brakingX = Décél. translation
setting-brakingY = Décél. levage
setting-depotX = E/S, distance
setting-depotY = E/S, hauteur
setting-exitX = Sortie, dist.
setting-exitY = Sortie, haut.
setting-depth = Profondeur (1 ou 2)
setting-rearTransfer = Prise ou dépose au fond
setting-today = Pratique actuelle
setting-today-nearest-neighbor = Plus proche voisin
setting-today-closest-open = Au plus près
setting-today-random = Aléatoire
setting-method = Méthode
setting-method-mhi = MHI
setting-method-bozer-white = Bozer et White
setting-method-fem = FEM 9.851
setting-method-random = Aléatoire
setting-method-closest-open = Au plus près
setting-method-nearest-neighbor = Plus proche voisin
setting-method-esa = Avec l’ESA
setting-dualShare = Part de cycles combinés
setting-availability = Disponibilité
setting-demand = Demande (charges/h)
setting-source = Entrepôt affiché
setting-source-auto = Selon ses valeurs
setting-source-aisle = Votre allée
setting-source-numbers = Ces valeurs
setting-abc = Stocker par classes ABC
setting-skew = Part des mouvements due aux 20 % de charges les plus demandées
setting-classes = Classes
setting-transfer = Une prise ou dépose
setting-transferUnit = Temps en
setting-transferUnit-s = s
setting-transferUnit-min = min
setting-rampAs = Rampes en
setting-rampAs-rate = taux
setting-rampAs-distance = distance
setting-rampAs-time = durée
setting-embed = Intégrer
setting-theme = Thème
setting-theme-auto = Selon l’appareil
setting-theme-light = Clair
setting-theme-dark = Sombre
setting-lang = Langue
setting-hide = Panneaux et champs masqués
setting-lock = Champs verrouillés
unknown-option = « { $field } » n’est pas une option ici. Fournissez un objet avec : { $keys }.
missing-options = Il manque « { $field } ». Fournissez un objet avec : { $keys }.
preset-paper = Cas de l’article
preset-half-empty = À moitié vide
preset-nearly-full = Presque plein
preset-long-and-low = Long et bas
preset-pallets = Allée palettes
preset-high-bay = Grande hauteur
preset-mini-load = Miniload
preset-double-deep = Double prof.
preset-textbook = Exercice, en pieds

slots-in-aisle = { $field } × niveaux × côtés doit donner entre { $min } et { $max }, et non { $capacity }.
implausible-aisle = Avec cette valeur de « { $field } », le rack fait { $length } s de long et { $height } s de haut. Ces deux temps doivent être plausibles, et l’un valoir au plus { $ratio } fois l’autre : vérifiez les dimensions, les vitesses et leurs unités.
must-be = « { $field } » doit valoir { $min }{ $reason }.
must-be-whole = « { $field } » doit être un entier compris entre { $min } et { $max }{ $reason }.
must-be-number = « { $field } » doit être un nombre compris entre { $min } et { $max }{ $reason }.
reason-shape = {"\u00A0"}: b est le plus court des deux temps de parcours du rack (en longueur et en hauteur), divisé par le plus long
reason-esa-fits = , pour que l’ESA tienne dans le rack et ne soit pas plus haute que longue
must-hold-loads = « { $field } » doit valoir { $height }, pour contenir les charges et les emplacements libres.
reason-open-locations = , le nombre d’emplacements libres de ce rack
reason-load-and-open = , pour laisser au moins une charge et un emplacement libre
reason-loads-in-stock = , le nombre de charges en stock
must-be-one-of = « { $field } » doit prendre l’une de ces valeurs : { $options }.
hint = { $field } : { $value } { $unit }, { $advice }
hint-small-rack = c’est très petit. Est-ce la taille d’une case ?
hint-large-rack = c’est très grand. Est-ce en cm ou en mm ?
hint-small-slot = c’est très petit pour une case.
hint-large-slot = c’est très grand. Est-ce le rack entier, ou une valeur en cm ou en mm ?
hint-slow = c’est très lent pour un transstockeur.
hint-fast-a-second = c’est très rapide. Vouliez-vous dire m/min ?
hint-slow-a-minute = c’est très lent. Vouliez-vous dire m/s ?
hint-fast = c’est très rapide. Vérifiez l’unité.
hint-gentle = c’est très doux.
hint-violent = c’est plus que la pesanteur.
hint-short = c’est très court. Est-ce en minutes ?
hint-long = c’est très long.
reason-simulated = {" "}pour la simulation
unit-acceleration = { $length }/s²
unit-seconds = s
write-as-percentage = Pour un pourcentage, écrivez { $number } %.
number-read-as = Lu comme { $value }, et non comme { $rejected }.
slots-to-simulate = Pour la simulation, { $field } × niveaux × côtés doit donner entre 2 et { $most }, et non { $found }.
too-large-to-simulate = La valeur de « { $field } » est trop grande pour simuler cette stratégie sur un rack de cette taille. Réduisez l’une ou l’autre.
reason-run-length = {" "}pour ce rack, cette stratégie et cette taille de bloc
reason-watchable = {" "}pour simuler cette stratégie sur ce rack
reason-watched-lanes = {" "}pour observer les transstockeurs. La vue Votre rack donne les résultats en double profondeur
open-for-each-class = « { $field } » doit être un nombre, ou une liste de { $count } nombres : un par classe.
station-too-high = « { $field } » ne doit pas dépasser la hauteur du rack, soit { $height } m.
station-too-far = « { $field } » donne un point éloigné du rack de plus de dix fois sa longueur ({ $length } m). Vérifiez l’unité.
reason-lanes = {" "}en double profondeur, où il faut parfois dégager une charge
lanes-use-block-1 = En double profondeur, les charges sortent dans l’ordre des demandes. La taille de bloc est donc prise égale à 1.
classes-in-lanes = « { $field } » ne s’applique pas en double profondeur : aucune règle ne fixe la zone d’une charge relocalisée.
lanes-need-room = Si « { $field } » vaut 2, il faut deux alvéoles et deux places libres pour relocaliser une charge. Réduisez le remplissage.
classes-form = « { $field } » doit compter de 1 à { $most } classes, chacune avec sa part des charges et de la demande, toutes deux supérieures à zéro.
classes-table = « { $field } » doit compter de 2 à { $most } lignes, chacune avec son pourcentage des charges et des mouvements, tous deux supérieurs à zéro.
classes-sum = « { $field } » doit totaliser 100 %, et non { $loads } des charges et { $demand } de la demande.
classes-order = { $field } : la classe la plus rapide doit venir en premier. Une charge de la classe { $faster } bouge plus souvent qu’une charge de la classe { $slower }. Échangez ces deux classes.
classes-empty = Dans « { $field } », la classe { $number } ne reçoit aucune charge sur { $loads }. Agrandissez-la.
method-not-for-lanes = « { $field } » doit valoir random, closest-open, nearest-neighbor ou esa : les formules sont faites pour la simple profondeur.
method-only-for-corner = « { $field } » ne peut valoir fem que si le point d’E/S et la sortie sont au coin du rack.

ask-again = La réponse précédente ne convient pas à cette liste. Choisissez à nouveau.
choice-of-stock = État du stock : { $label }
in-the-stock-list = Dans l’état du stock
ask-digits = Dans « { $code } », quels chiffres donnent la colonne, et lesquels le niveau ?
choice-column-digits = Chiffres de la colonne
answer-split = colonne { $column }, niveau { $level }
answer-split-with-aisle = allée { $aisle }, colonne { $column }, niveau { $level }
choice-position = Place dans la travée
choice-depth = Profondeur dans l’alvéole
part-depth = profondeur
choice-front = Profondeur côté allée
ask-front = Quelle profondeur désigne l’emplacement avant d’une alvéole, du côté du transstockeur ?
read-as-rear = au fond
list-too-deep = Les alvéoles ont les profondeurs { $values }. Seules les alvéoles à un ou deux emplacements peuvent être planifiées.
list-lanes-need-bins = En double profondeur, aucun emplacement ne peut être supposé libre : une charge risquerait d’être déposée devant une place vide. Ajoutez la liste de tous les emplacements.
part-position = place dans la travée
ask-position = Les codes ont deux petits nombres après la travée. L’un d’eux numérote-t-il des palettes posées côte à côte ?
ask-side-column = « { $name } » prend deux valeurs. Est-ce le côté de l’allée ? Si c’est la profondeur dans l’alvéole, répondez « aucun » et indiquez-le sous « Lecture de la liste ».
ask-meaning = « { $name } » contient { $values }. Qu’est-ce que cela indique sur un emplacement ?
ask-clashes = « { $code } » et « { $other } », comme beaucoup d’autres, ont la même position. Une partie du code numérote-t-elle des palettes côte à côte ? S’il s’agit du côté ou de l’allée, indiquez-le sous « Lecture de la liste ».
list-clashes = « { $code } » et « { $other } », comme beaucoup d’autres, ont la même position. Choisissez ce qui donne l’allée, le côté et la place dans la travée.
list-dates = Un tableur a changé des codes en dates ou en nombres arrondis, comme « { $code } » à la ligne { $row }. Exportez à nouveau la liste et déposez le fichier sans l’ouvrir, ou importez les codes comme du texte.
row-date = un tableur a changé le code en « { $code } »
list-fixed-width = Les colonnes sont alignées par des espaces (texte à largeur fixe). Exportez la liste en CSV ou en classeur, ou découpez-la avec la commande « Convertir » (« Texte en colonnes ») d’un tableur.
list-wide-bay = Une travée a plus de { $most } places. Vérifiez ce qui donne la place dans la travée.
row-error-cell = { $cell } est une erreur ou une formule sans valeur enregistrée
row-no-letters = { $name } « { $value } » ne se compose pas d’une ou deux lettres comme les autres
row-other-letters = { $name } « { $value } » n’a pas les mêmes lettres que les autres, donc la ligne est ignorée
row-two-positions = « { $code } » figure à deux positions, donc le plan ne touche à aucune des deux
choice-prefix = { $others }
ask-prefix = Pour « { $name } », certaines lignes ont { $others }, et d’autres { $usuals }. Où se situent les premières ?
answer-before = avant ou sous { $usuals }
answer-after = après ou au-dessus de { $usuals }
answer-other-side = de l’autre côté de l’allée
choice-numbering = Numérotation des colonnes
answer-one-by-one = une à une
answer-odd-and-even = impaires d’un côté, paires de l’autre
answer-hundreds-sides = la centaine donne le côté
answer-hundreds-racks = un rack distinct par centaine
ask-hundreds = Les colonnes vont de { $least } à { $most } et recommencent à chaque centaine. Que signifient les centaines ?
choice-column-step = Pas entre deux colonnes
choice-level-step = Pas entre deux niveaux
choice-banks = Racks d’un même transstockeur
ask-banks = Parmi les racks { $names }, lesquels sont desservis par le même transstockeur ?
answer-own-crane = aucun : chacun a le sien
answer-banks = { $pairs }
choice-other-column = « { $name } »
ask-other-column = « { $name } » ({ $values }) varie d’un emplacement à l’autre, et nous en ignorons le sens. Cela peut-il interdire un déplacement ?
answer-no-bearing = sans effet sur les déplacements
answer-any-entry-blocks = toute valeur bloque l’emplacement
answer-some-values-block = certaines valeurs bloquent l’emplacement
answer-separates = une charge reste parmi les emplacements de même valeur
choice-rows = Les lignes décrivent
answer-stock-now = le stock actuellement en place
ask-orders = Cela ressemble à une liste de commandes ou de mouvements : { $rows } lignes ne citent que { $bins } emplacements, et aucun n’est libre. Elle ne dit pas ce que le rack contient actuellement. Exportez plutôt les emplacements ou le stock.
ask-orders-by-name = Cela ressemble à une liste de commandes ou de mouvements : ses lignes contiennent « { $name } ». Elle ne dit pas ce que le rack contient actuellement. Exportez plutôt les emplacements ou le stock.
stock-needs-codes = Le stock est relié aux emplacements par leurs codes, or la liste des emplacements n’en a pas. Choisissez ce qui donne le code d’emplacement.
stock-no-match = Aucune colonne de l’état du stock ne contient des codes de la liste des emplacements, comme { $codes }. Vérifiez que les deux concernent le même entrepôt.
stock-ambiguous = De nombreux codes figurent deux fois dans la liste des emplacements, et l’état du stock ne précise pas duquel il s’agit. Exportez les deux avec la colonne qui les distingue, sous le même nom.
ask-stock-site = Dans l’état du stock, « { $name } » prend plusieurs valeurs. Laquelle correspond à ces emplacements ?
answer-all-sites = toutes
row-stock-unlisted = son emplacement « { $code } » n’est pas dans la liste des emplacements
row-stock-near = « { $code } » ressemble à un emplacement de la liste, ou son site manque, donc le plan ne touche pas à cet emplacement
row-stock-no-bin = « { $code } » ne désigne aucun emplacement
ask-stock-rows =
    { $count ->
        [one] L’emplacement de { $count } ligne de stock est introuvable.
       *[other] Les emplacements de { $count } lignes de stock sont introuvables.
    } Si ce stock est dans ce rack, un emplacement occupé passerait pour libre. Corrigez les lignes, sauf s’il se trouve ailleurs.
answer-not-these-bins = dans aucun de ces emplacements
read-as = Lecture
read-as-left-out = ignorée
read-as-aisle = allée { $name }
read-as-side = côté { $name }
read-as-place = colonne { $column }, niveau { $level }
read-as-bin = { $place } : { $state }
ask-number = Saisissez un entier compris entre { $least } et { $most }.
unnamed-column = Colonne { $number }
repeated-column = { $label } (colonne { $number })
ask-occupancy = Aucune colonne n’indique les emplacements occupés. Choisissez-en une, ajoutez un état du stock, ou confirmez que seuls les emplacements occupés sont listés.
ask-blank-column = « { $name } » est vide sur toutes les lignes : le rack serait donc vide. Est-ce la bonne colonne ?
answer-only-occupied = seuls les empl. occupés sont listés
choice-occupancy = Occupation
quoted-cell = { $name } « { $value } »
row-unknown-block = { $cell } n’est pas un mot connu pour bloqué ou non bloqué
row-unknown-state = { $cell } n’est pas un mot connu pour occupé, libre ou bloqué
row-no-quantity = { $cell } n’est pas une quantité positive ou nulle
row-width =
    elle a { $cells ->
        [one] { $cells } cellule
       *[other] { $cells } cellules
    }, alors que l’en-tête en a { $width }
row-open-but = l’emplacement semble libre, mais la ligne contient { $cell }
choice-blocked = Bloqué
choice-also-blocked = Également bloqué
answer-yes-full = un statut, ou oui = occupé
answer-yes-empty = oui = vide
answer-quantity = une quantité
answer-item = une référence
choice-meaning = Contenu
answer-bad-row = une ligne erronée
answer-occupied = occupé
answer-open = libre
answer-blocked = bloqué
answer-usable = utilisable
choice-blank-word = « { $name } » vide signifie
choice-word = { $name } « { $value } » signifie
ask-word = Nous ne connaissons pas cette valeur. Que signifie-t-elle ?
answer-none = aucun
choice-location = Code d’emplacement
choice-side = Côté
choice-column = Colonne
choice-level = Niveau
choice-aisle = Allée
choice-area = Séparer les racks par
ask-side = Les codes ont { $parts } parties. L’une d’elles est-elle le côté de l’allée ?
ask-column-or-level = Lu dans l’ordre habituel, le rack a plus de niveaux que de colonnes. Quelle partie donne la colonne, c’est-à-dire la position le long de l’allée ?
ask-column = Qu’est-ce qui donne la colonne, c’est-à-dire la position le long de l’allée ?
ask-level = Qu’est-ce qui donne le niveau ?
ask-aisle-column = Le champ « { $name } » désigne-t-il l’allée ?
ask-aisle-part = Les codes ne commencent pas tous de la même façon. Leur première partie est-elle l’allée ?
ask-area = Le champ « { $name } » ({ $values }) distingue-t-il des racks desservis par des transstockeurs différents ?
choice-level-digits = Chiffres du niveau
answer-code-part = partie { $part } du code ({ $values })
answer-code-parts = parties { $first } à { $last } du code
list-too-large = La liste fait { $found } Mo, et la limite est de { $most } Mo. Exportez moins d’allées ou moins de colonnes.
list-long-line = Une ligne de la liste dépasse 100 Ko. Il faut une ligne par emplacement.
list-empty = La liste est vide. Il faut une ligne par emplacement.
list-wide-row = La ligne { $row } a plus de { $most } cellules. N’exportez que les colonnes relatives aux emplacements.
list-many-rows = La liste a plus de { $most } lignes. Exportez moins d’allées.
workbook-unreadable = Le fichier n’est pas un classeur .xlsx, .xls ou .ods, ou il est endommagé. Réenregistrez-le en .xlsx ou en CSV.
workbook-locked = Le classeur est protégé par un mot de passe, ou endommagé. Réenregistrez-le en .xlsx ou en CSV, sans mot de passe.
workbook-has-password = Le classeur est protégé par un mot de passe. Enregistrez une copie sans mot de passe, et utilisez cette copie.
workbook-too-long = La liste a trop de lignes pour un classeur. Enregistrez-la en CSV.
workbook-much-text = La feuille contient plus de { $most } Mo de texte. Exportez moins d’allées ou moins de colonnes.
workbook-too-large = Décompressé, le classeur dépasse { $most } Mo. Enregistrez la liste des emplacements seule, ou en CSV.
choice-first-column = Nº de la première colonne
choice-first-level = Nº du premier niveau
answer-first-column = la première colonne
answer-last-column = la dernière colonne
choice-depot = Le point d’E/S est à
choice-columns = Colonnes du rack
choice-levels = Niveaux du rack
ask-first = Le plus petit numéro de la liste est { $least }. Le rack commence-t-il là ?
ask-unlisted = Presque aucun emplacement listé n’est libre, et le rack a { $places } places. Celles qui manquent sont-elles des emplacements libres ?
answer-not-bins = inexistantes
answer-open-bins = libres
choice-unlisted = Les places non listées sont
list-no-bins = La liste a un en-tête, mais aucun emplacement.
list-no-position = Chaque emplacement doit avoir une colonne et un niveau, tirés de deux champs ou d’un code comme A-03-12.
list-no-good-row = Aucune ligne ne donne la position d’un emplacement. Vérifiez ce qui donne la colonne et le niveau.
list-mostly-bad = La plupart des lignes ne donnent pas de position. Remplissez les cellules laissées vides pour « comme ci-dessus », ou vérifiez ce qui donne l’allée, la colonne et le niveau.
ask-repeats = De nombreuses lignes répètent une position. S’il s’agit d’emplacements différents, choisissez ce qui donne l’allée ou le côté.
answer-same-bin = le même emplacement
choice-repeats = Les lignes de même position sont
ask-bad-rows = L’emplacement d’une ligne erronée passerait pour libre. Corrigez ces lignes, sauf si ce ne sont pas des emplacements.
answer-not-this-rack = étrangères à ce rack
choice-bad-rows = Les lignes erronées sont
note-sparse = La plupart des places du rack n’ont pas d’emplacement dans la liste. Vérifiez qu’aucun numéro aberrant de colonne ou de niveau ne l’agrandit.
note-repeated-bins =
    { $rows ->
        [one] { $rows } ligne répète
       *[other] { $rows } lignes répètent
    } l’emplacement d’une ligne précédente. Un tel emplacement est bloqué ou occupé dès qu’une de ses lignes l’indique.
note-unlisted = Des emplacements ne sont supposés libres que dans les colonnes et les niveaux cités par une ligne, et pas plus haut que le rack alentour. Saisissez les colonnes et les niveaux pour étendre l’hypothèse à tout le rack, ou ajoutez la liste de tous les emplacements pour ne rien supposer.
note-title =
    L’en-tête est à la ligne { $row } ; le titre au-dessus ({ $rows ->
        [one] { $rows } ligne
       *[other] { $rows } lignes
    }) a été ignoré.
note-repeated-header =
    { $repeats ->
        [one] { $repeats } répétition de l’en-tête ignorée.
       *[other] { $repeats } répétitions de l’en-tête ignorées.
    }
row-same-position = « { $code } » a la même position que « { $other } », donc le plan ne touche à aucun des deux
list-many-places = Les colonnes et les niveaux couvrent plus de { $one } places dans une allée, ou de { $all } au total. Vérifiez ce qui les donne, ou scindez la liste.
row-open-quote =
    un guillemet (") n’est pas refermé, ce qui masque { $lost ->
        [one] { $lost } ligne
       *[other] { $lost } lignes
    } à sa suite
list-many-aisles = La liste a plus de { $most } allées. Vérifiez ce qui donne l’allée, ou scindez la liste.
row-third-side = « { $third } » est un troisième côté, après « { $first } » et « { $second } »
row-treated-as-blocked = { $cause }, donc l’emplacement est considéré comme bloqué
row-too-long = le champ « { $name } » dépasse { $most } caractères
part-code = code
row-other-parts = le code « { $code } » n’a pas { $parts } parties comme les autres
row-missing = le champ « { $name } » manque
row-no-number = { $name } « { $value } » n’est pas un entier positif ou nul
part-column = colonne
part-level = niveau
part-aisle = allée
part-side = côté
list-past-columns = La ligne { $row } dépasse la limite de { $most } colonnes. Corrigez-la, ou vérifiez ce qui donne les colonnes.
list-past-levels = La ligne { $row } dépasse la limite de { $most } niveaux. Corrigez-la, ou vérifiez ce qui donne les niveaux.
not-text = Ce fichier n’est pas du texte en UTF-8, en UTF-16 ou dans une page de codes. Enregistrez la liste en CSV ou en .xlsx.
unknown-mapping = mapping.{ $key } ne fait pas partie des choix de cette liste : { $keys }.
not-bytes = { $name } doit être le contenu du fichier, sous forme de Uint8Array ou d’ArrayBuffer.
not-answers = Ce fichier n’a pas été créé par « Enregistrer les réponses ».
opening = Ouverture du fichier…
reading = Lecture des emplacements…
reading-log = Lecture du journal…
planning = Planification des déplacements…
choice-encoding = Encodage
choice-sheet = Feuille
choice-stock-sheet = Feuille du stock
ask-stock-sheet = Ce classeur a peut-être les emplacements sur une feuille et le stock sur une autre. Laquelle contient le stock ?
ask-one-of = Choisissez l’une de ces réponses.
note-sheet = La feuille « { $name } » a été lue, mais pas : { $others }.
note-hidden-rows = Les lignes masquées ou filtrées du classeur sont lues aussi. Pour exclure des lignes, supprimez-les.
ask-encoding = Le fichier n’est pas en Unicode, et ses codes contiennent des caractères spéciaux. Quelle est sa page de codes ?
no-workbook-reader = { $cause } Une liste en CSV ne demande aucun autre fichier.
unpacking = Décompression du classeur…
workbook-damaged = Le classeur est endommagé. Réenregistrez-le en .xlsx ou en CSV.

column-move = Nº
column-from = De
column-to = Vers
column-seconds = Secondes
plan-no-loads = Cette allée est vide : sans charge, il n’y a rien à déplacer.
plan-no-free-loads = Aucune charge de cette allée ne peut être déplacée. Ses emplacements sont soit libres, soit bloqués ou douteux (pour { $blocked } d’entre eux).
plan-no-free-bins = Aucun emplacement de cette allée ne peut recevoir de charge. Ils sont soit occupés, soit bloqués ou douteux (pour { $blocked } d’entre eux).
plan-unsafe = Le plan de cette allée n’est pas fourni : le déplacement de « { $from } » vers « { $to } » a échoué au contrôle de sécurité. Vérifiez les lignes de ces emplacements.
plan-assumed =
    { $count ->
        [one] { $count } déplacement vise un emplacement qu’aucune ligne ne cite : vérifiez qu’il existe et qu’il est libre.
       *[other] { $count } déplacements visent des emplacements qu’aucune ligne ne cite : vérifiez que chacun existe et qu’il est libre.
    }
column-target = Cible
target-assumed = supposée : à vérifier
key-assumed = Supposé libre
plan-full = Cette allée est pleine : une ESA ne lui apporterait rien.
plan-impossible = Impossible de planifier cette allée : { $fault }
the-speed = Vitesse
minutes = { $time } min
hours = { $time } h
cycles =
    { $count ->
        [one] { $count } cycle
       *[other] { $count } cycles
    }
plan-answer =
    Créer l’ESA demande { $moves ->
        [one] { $moves } déplacement
       *[other] { $moves } déplacements
    } et { $time }, et s’amortit en { $payback }.
plan-already = Toutes les charges sont déjà dans l’ESA. Désormais, ne stockez qu’à l’intérieur.
plan-not-simulated = Créer l’ESA demande { $moves } déplacements et { $time }. Cette allée ne peut pas être simulée : son gain n’est donc pas connu.
plan-not-advised = Nous déconseillons ces déplacements.
method-simulated = simulation
seconds-and-share = { $time } s ({ $share })
fact-keep-open = Empl. libres à garder dedans
open-for-this-list = Utilisez ce nombre avec ces déplacements. Il vient du rack et du stock de cette liste, avec un bloc de 1. Les autres questions utilisent le formulaire.
fact-moves = Déplacements
with-transfers = { $time } avec les transferts
fact-saving-a-cycle = Gain par cycle
against-scattered = face à des charges dispersées ; { $method }
of-random-work = { $time } de travail, demande aléatoire
fact-payback = Amorti en
of-work = { $time } de travail
fact-mostly-formed = Sans déplacement, formée à 90 % après
fact-fully-formed = Sans déplacement, achevée après
stock-and-blocked =
    { $stock } · { $blocked ->
        [one] { $blocked } bloqué
       *[other] { $blocked } bloqués
    }
as-read = État lu
as-read-size =
    { $columns ->
        [one] { $columns } colonne
       *[other] { $columns } colonnes
    } × { $levels ->
        [one] { $levels } niveau
       *[other] { $levels } niveaux
    } × { $sides ->
        [one] { $sides } côté
       *[other] { $sides } côtés
    }, vue avec le point d’E/S à gauche.
open-and-unused =
    { $open ->
        [one] { $open } libre
       *[other] { $open } libres
    } dedans · { $unused ->
        [one] { $unused } inutilisé
       *[other] { $unused } inutilisés
    }
after-the-moves = Après déplacements
key-to-move = À déplacer
key-blocked = Bloqué
the-aisle = L’allée
named-aisle = Allée { $name }
list-cancelled = Annulé. Déposez à nouveau la liste pour recommencer.
save-problems = Tout enregistrer
save-moves = Enregistrer les déplacements
save-ranking = Enregistrer les emplacements classés
save-workbook = Enregistrer en classeur (.xlsx)
print-moves = Imprimer la fiche de déplacements
separator = Séparateur CSV
separator-comma = virgule
separator-semicolon = point-virgule
separator-tab = tabulation
all-aisles = Les fichiers couvrent toutes les allées. Pour Excel, prenez le classeur : dans un CSV, il changerait un code comme 20-3 en date.
move-sheet-title = Déplacements dans l’allée { $aisle }, d’après { $name }
move-sheet-note = Effectuez les déplacements dans cet ordre, et seulement tant que le rack est conforme à la liste.
column-done = Fait
save-answers = Enregistrer les réponses pour le prochain export
answers-loaded = Les réponses de { $name } seront appliquées à la liste.
choose-stock = Choisir un état du stock séparé
choose-answers = Choisir des réponses enregistrées
drop-stock = Retirer l’état du stock
stock-waits = Le fichier { $name } sera relié à la liste des emplacements. Déposez-la maintenant.
first-rows = Les premières lignes
stock-row-problem = État du stock, ligne { $row } : { $cause }.
list-help = La liste donne le rack et ses charges. La taille des cases, le transstockeur, le point d’E/S et la sortie viennent du formulaire. Avec une colonne ABC, ou un journal dans la section précédente, les déplacements créent aussi des zones.
list-heading = De la liste des emplacements aux déplacements
list-waits = { $name } : la lecture attend que le formulaire de l’allée soit valide.
list-refused = { $name } : { $reason }
list-read =
    { $name } : { $aisles ->
        [one] { $aisles } allée
       *[other] { $aisles } allées
    }.
list-asks = { $name } : répondez à la question ci-dessous pour obtenir un plan.
first-moves = Les premiers déplacements
how-read = Lecture de la liste et position du point d’E/S
problem-count =
    { $count ->
        [one] { $count } ligne pose problème.
       *[other] { $count } lignes posent problème.
    }
first-problems = Voici les { $count } premières.
row-problem = Ligne { $row } : { $cause }.
list-file = Fichier des emplacements
pasted-text = Texte collé
choose-file = Choisir un fichier
try-sample = Essayer l’exemple
the-sample = L’exemple
or-paste = Ou collez la liste

axis-logarithmic = { $label }, échelle log
as-sentence = { $words }.
between-items = ,{" "}
between-groups = {"\u00A0"};{" "}
rack-sampled = Le rack est trop grand pour montrer chaque case : le dessin en donne un échantillon régulier.
rack-two-sides = Chaque place est représentée par deux carrés, un par côté de l’allée.
depot = E/S
exit = sortie
slide-footer = { $parameters } Modèle : Yu et de Koster.
more-travel = { $share } de trajet en plus
less-travel = { $share } de trajet en moins
same-travel = autant de trajet
next-to-nothing = très peu
percentage-points = { $points } points de pourcentage
time-unit-with-length = secondes, T = { $length }
parameters = Capacité { $capacity }, remplissage { $utilization }, forme { $shape }, bloc de { $block }. Unité de temps : { $unit }.
time-unit-area = aire du rack = 1
time-unit-length = T = 1
time-unit-seconds = secondes
label-with-unit = { $label } ({ $unit })
key-your-dots = Points : votre entrepôt

curve-near-best = à 1 % près : { $span }
curve-partly-square = Jusqu’à { $last }, l’ESA est aussi longue que haute, en temps ; au-delà, elle occupe tout le petit côté du rack.
curve-always-square = Dans ce rack, l’ESA est toujours aussi longue que haute, en temps.
curve-never-square = Dans ce rack, l’ESA occupe toujours tout le petit côté.
best-open = opt. : { $open }
curve-title = Cycle selon les emplacements libres en service
curve-reading = Le cycle est optimal à 1 % près pour mₑ = { $span }.
column-open = En service, mₑ
column-esc = Aller-retour, ESC
column-etb = À vide, ETB
column-edc = Cycle, EDC
curve-whole-rack = rack entier : { $time }
axis-open = Empl. libres en service, mₑ
key-with-an-esa = Avec une ESA
optimize-tiny-gain = Utilisez tout le rack : une ESA gagnerait moins de 0,01 %.
guess-ask =
    { $all ->
        [one] Le rack n’a que { $all } emplacement libre : il n’y a guère à deviner.
       *[other] Sur { $all } emplacements libres, combien en garder en service ? Glissez sur le graphique pour deviner.
    }
guess-made = Votre essai : garder en service { $open } des { $all } emplacements libres.
guess-right = Votre essai, { $open }, est l’optimum : { $change }.
guess-off = Votre essai, { $open }, coûte { $cost } face à l’optimum, { $best }. Celui-ci gagne { $saving } au total.
guess-mark = votre essai : { $open }
guess-hidden = La courbe apparaît quand vous demandez la réponse.
guess-reveal = Voir la réponse
optimize-no-gain =
    Utilisez tout le rack : avec seulement { $all ->
        [one] { $all } emplacement libre
       *[other] { $all } emplacements libres
    }, une ESA n’apporte rien.
esa-length = Longueur ESA
esa-height = Hauteur ESA
cycle-time = Temps de cycle
out-and-back = Aller-retour
between-slots = Trajet à vide
without-esa = Sans ESA
saving = Gain
racks-grouped = Un carré représente environ { $slots } cases.
racks-stretched = Le petit côté est étiré.
racks-travel-alone = Les temps ne comptent que le trajet, à vitesse constante.

seconds = { $time } s
aisle-answer = Avec l’ESA, { $crane } traite { $with } charges/h au lieu de { $without } : son cycle est réduit de { $share }.
aisle-answer-with-pairing = Avec l’ESA et le plus proche voisin, { $crane } traite { $with } charges/h au lieu de { $without } : son cycle est réduit de { $share } face au mode « { LOWERCASE($practice) } ».
this-crane = ce transstockeur
this-ideal-crane = ce transstockeur idéal
note-ideal = Ce transstockeur est idéal : il n’a pas de rampes d’accélération, et ses transferts sont instantanés. En réalité, le gain peut être réduit de plus de moitié. Choisissez un exemple, ou saisissez vos valeurs.
note-no-ramps = Ce transstockeur n’a pas de rampes d’accélération : en réalité, le gain est moindre.
note-no-handling = Les transferts de ce transstockeur sont instantanés : en réalité, le gain est moindre.
method-interval = simulation, intervalle à 95 %
method-model = modèle
fact-esa = L’ESA
fact-open-inside = Ses emplacements libres
open-without-classes = Utilisez ce nombre si vous stockez sans classes ABC ({ $method }). Les classes et une liste d’emplacements ont chacune leur propre nombre.
open-with-classes = { $counts }. Utilisez ces nombres seulement si vous stockez par classes, car chaque zone a besoin de ses propres emplacements libres.
some-of-all = { $open } sur { $all }
fact-travel-simulated = Trajet économisé, simulé
fact-travel-modelled = Trajet économisé, selon le modèle
against-nearest-neighbor = par rapport au plus proche voisin sur tout le rack
fact-cycle-with = Cycle avec l’ESA
fact-cycle-without = Cycle sans ESA
gain-too-small = Le gain n’en vaut pas la peine : { $with } charges/h au lieu de { $without }, avec un cycle réduit de { $share }.
gain-none = Une ESA est inutile ici : aucun gain n’apparaît.
gain-loss = Ici, l’ESA est perdante : { $with } charges/h au lieu de { $without }, avec un cycle allongé de { $share }.
method-search = recherche par simulation
without-transfers = hors transferts
boundary-none = tout le rack
boundary-part =
    { $count ->
        [one] niveau
       *[other] niveaux
    } { $levels }, colonnes { $columns }
aisle-parameters = { $columns } × { $levels } × { $sides } cases, profondeur { $depth }. En longueur / en hauteur : case { $slot } m, vitesse { $speed } m/s, rampes { $ramps } m/s², E/S { $depot } m, sortie { $exit } m. Transfert { $transfer } s, remplissage { $utilization }, bloc de { $block }. Les allées réelles sont notre extension de l’article.
aisle-title = L’allée et sa zone de stockage effective
aisle-reading = À l’échelle. Le transstockeur en parcourt la longueur en { $along } s et la hauteur en { $up } s.
move-depot = Faites glisser le point d’E/S, ou utilisez les touches fléchées.
rack-lanes = Un carré est une alvéole de deux places.
column-cycle = Cycle (s)
column-travel = Trajet (s)
column-hourly = Charges/h
column-relocations = Relocalisations/cycle
axis-cycle-seconds = Cycle combiné avec transferts (s)
aisle-curve-paper = La courbe suit le modèle de l’article, et diffère donc un peu des cycles simulés.
aisle-curve-extended = La courbe est notre extension du modèle de l’article à ce point d’E/S. Il n’est pas démontré que son rectangle soit la meilleure forme.
aisle-curve-simulated = Notre simulation, avec intervalles à 95 %.
aisle-curve-loses = Pour mₑ ≤ { $open }, l’ESA fait perdre au moins { $share }.
aisle-curve-lanes-lose = Pour mₑ ≤ { $open }, l’ESA fait perdre au moins { $share } : des alvéoles pleines imposent plus de relocalisations.
practices-title = Le cycle selon chaque pratique
practices-reading = Notre simulation, case par case. La barre de l’ESA utilise l’appariement au plus proche voisin.
practices-too-large = Ce rack est trop grand pour être simulé. Ces valeurs viennent donc du modèle, sans la stratégie « au plus près ».
column-practice = Pratique
key-today = Actuel
key-proposed = Avec l’ESA
part-practices = Pratique actuelle
sizing-title = Charges par heure et transstockeurs, par méthode
sizing-reading = La phrase du haut ne compte que des cycles combinés, sans arrêts.
sizing-not-simulated = Cette méthode a besoin de la simulation, qui n’est pas terminée ou pour laquelle le rack est trop grand.
sizing-not-for-lanes = Cette méthode est faite pour la simple profondeur.
sizing-only-for-corner = Cette méthode suppose le point d’E/S et la sortie au coin du rack.
column-single = Simple
column-dual = Combiné
column-cranes = Engins
working-heading = Le calcul
working-mhi = À pleine vitesse, le rack fait { $along } { $unit } de long et { $up } { $unit } de haut. Un cycle simple parcourt, à l’aller comme au retour, la moitié du plus long de ces temps, et un cycle combiné les trois quarts. Les rampes et la position du point d’E/S sont ignorées.
working-bozer-white = Avec T = { $length } { $unit } et b = { $shape }, l’aller et le retour prennent chacun T(1 + b²/3)/2, et le trajet entre deux cases T(1/3 + b²/6 − b³/30). Les rampes sont ignorées.
working-bozer-white-depot = Les termes sont les temps moyens de l’aller, du trajet entre deux points pris au hasard et du retour, sur un rack continu. Les rampes sont ignorées.
working-fem = Le cycle d’essai passe par (L/5 ; 2H/3) et (2L/3 ; H/5), rampes comprises. Un cycle simple est la moyenne des allers-retours vers ces deux points.
working-random = Les termes sont les temps moyens de l’aller, du trajet entre deux cases distinctes et du retour, sur toutes les cases réelles, rampes comprises.
working-simulated = Le premier terme est simulé. Un cycle simple dessert les cases qu’utilise la stratégie, chacune en proportion du temps où elle est occupée.
working-single = Cycle simple = { $terms } + 2 × { $transfer } = { $single } { $unit }
working-dual = Cycle combiné = { $terms } + 4 × { $transfer } = { $dual } { $unit }
working-hourly = Charges par heure = { $hour } × { $availability } × (1 + { $share }) / ((1 − { $share }) × { $single } + { $share } × { $dual }) = { $hourly }
working-cranes = Transstockeurs = { $demand } / { $hourly } = { $ratio }, soit { $cranes } en arrondissant au-dessus
more-aisle = E/S, sortie, freinage et profondeur
fact-route = Gain d’un parcours plus court
time-and-share = { $time } ({ $share })
against-nearest-first = face à « la charge la plus proche d’abord »
stock =
    { $loads ->
        [one] { $loads } charge
       *[other] { $loads } charges
    } · { $open ->
        [one] { $open } libre
       *[other] { $open } libres
    }
whole-rack = Rack entier
with-esa = Avec l’ESA
column-rack = Rack
column-loads = Charges
open-in-use = Libres en service
column-unused = Inutilisés
column-open-density = Part de libres
column-model-cycle = Cycle (modèle)
racks-title = Le rack sans et avec zone de stockage effective
key-load = Charge
key-open = Libre, en service
key-unused = Libre, inutilisé
key-esa = Zone de stockage effective (ESA)
optional = facultatif
length-of =
    { $sizeOf ->
        [rack] Longueur rack
       *[slot] Longueur case
    }
height-of =
    { $sizeOf ->
        [rack] Hauteur rack
       *[slot] Hauteur case
    }
gain-cancelled = La simulation a été annulée. Modifiez une valeur pour la relancer.
carry = Utiliser cette allée dans les autres vues
simulating-crane = Simulation du transstockeur…
part-carry = Report dans les autres vues
classes-help = L’article laisse la question ouverte : tout ce qui suit vient de nous. Chaque classe a sa zone, la plus demandée au plus près du point d’E/S, et le transstockeur y applique le plus proche voisin.
classes-answer = En plus des classes ABC, l’ESA gagne encore { $travel } du trajet et { $share } du cycle : { $with } charges/h au lieu de { $without }.
classes-estimate = En plus des classes ABC, l’ESA gagne environ { $travel } du trajet, selon un modèle approché. La simulation en dira plus.
classes-are-ours = Les classes de demande sont notre extension, absente de l’article.
abc-alone = ABC
abc-with-esa = ABC avec l’ESA
abc-on-whole-rack = les mêmes classes sur tout le rack
key-class = Classe { $class }
key-zone = { $class } : { $stock }
column-class = Classe
column-demand = Part des mouvements
column-zone-boundary = Avec les zones précédentes, occupe
zones-title = L’allée, ses zones et sa zone de stockage effective
percent-of-loads = % des charges
percent-of-moves = % des mouvements
class-cell = Classe { $class }, { $share }
suggest-classes = Proposer les limites
watch-classes = Les voir dans Simuler
simulating-classes = Simulation des classes…
simulating-sweep = Simulation d’autres demandes et remplissages…
so-full = plein à { $share }
axis-skew = Mouvements des 20 % de charges les plus demandées
axis-further-saving = Trajet gagné par l’ESA en plus de l’ABC
sweep-aisle = { $columns } × { $levels } × { $sides } cases, bloc de { $block }.
class-sweep-title = Ce que l’ESA ajoute aux classes ABC
class-sweep-reading = Notre simulation de votre allée avec des classes de 20 %, 30 % et 50 % des charges, chaque valeur à ± { $margin } points de pourcentage. Les emplacements libres viennent d’un modèle : l’optimum peut donc gagner un peu plus.
zones-answer =
    Créer les zones demande { $moves ->
        [one] { $moves } déplacement
       *[other] { $moves } déplacements
    } et { $time }, et raccourcit l’aller-retour de { $share }. Les neuf dixièmes de ce gain sont acquis au déplacement { $first }.
zones-already = Chaque charge est déjà dans sa zone. Désormais, ne stockez chaque classe que dans la sienne.
zones-no-gain = Les charges sont si bien placées que créer les zones ne raccourcirait pas l’aller-retour.
zones-demand = si la classe { $class }, avec { $loads } des charges, fait { $demand } des mouvements
zones-early-payback = { $payback }, si vous arrêtez après le déplacement { $first }
zones-enough = neuf dixièmes au nº { $first }
zones-curve-title = Le gain selon les déplacements effectués
zones-curve-reading = Les déplacements les plus utiles viennent en premier : vous pouvez vous arrêter après n’importe lequel. Le trajet à vide n’est pas compté. Les derniers peuvent coûter un peu : ils ne font que libérer les zones rapides pour de nouvelles charges.
fact-saving-out-and-back = Gain par cycle, aller-retour
axis-saving-out-and-back = Gain par cycle, aller-retour (s)
axis-moves-made = Déplacements
column-saving-so-far = Gain cumulé (s)
choice-class = Classe de la charge, de A à E
choice-item = Colonne des références du journal
note-no-class = Le journal n’attribue de classe à aucune charge de cette liste : le plan ne crée donc pas de zones.
note-classes-in-lanes = Il n’y a pas de règle de zonage en double profondeur : le plan ignore donc les classes.
note-class-missing = Les charges sans classe connue comptent parmi les moins demandées. Il y en a { $count }.
log-heading = Depuis un journal des mouvements
log-help = Une ligne par charge entrée ou sortie, avec son horodatage et sa référence. Le journal donne les classes, la part de cycles combinés et, avec une liste d’emplacements ci-dessous, les déplacements qui créent les zones.
choose-log = Choisir un journal
try-sample-log = Essayer un journal type
drop-log = Retirer le journal
use-log = Reprendre ses classes et ses cycles
how-log-read = Lecture du journal
log-asks = { $name } : répondez à la question ci-dessous.
log-answer = Dans ce journal, les 20 % de charges les plus demandées font { $skew } des mouvements.
log-no-classes = C’est trop uniforme pour former des classes.
log-counts = entrées : { $storages } · sorties : { $retrievals } · références : { $items }
log-dual = un stockage, puis un déstockage sous { $minutes } min
log-needs-columns = Un journal doit avoir une colonne pour l’horodatage, une pour la référence ou la charge, et une pour le sens (entrée ou sortie).
log-no-retrievals = Aucune ligne du journal n’a pu être lue comme un déstockage. Vérifiez ses lignes, et ce qui donne l’horodatage, la référence et le sens.
log-curve-title = La courbe de demande du journal
log-curve-reading = Un point marque la fin de chaque classe.
fact-rows-used = Lignes utilisées
share-of-moves = { $demand } des mouvements
share-of-loads = { $loads } des charges
axis-fastest-loads = Part des charges, plus demandées en tête
equal-demand = demande égale
choice-log-time = Horodatage
choice-log-clock = Heure, si à part
choice-log-order = Format des dates
choice-log-unit = Temps en
choice-log-direction = Entrée/sortie
choice-log-item = Référence ou charge
choice-log-crane = Transstockeur ou allée
ask-log-time = Quelle colonne donne l’horodatage d’un mouvement ?
ask-log-clock = Quelle colonne donne l’heure d’un mouvement ?
ask-log-order = Les dates commencent-elles par le jour ou par le mois ?
ask-log-unit = Les temps sont de simples nombres. Quelle est leur unité ?
ask-log-direction = Quelle colonne indique si une charge est entrée ou sortie ?
ask-log-item = Quelle colonne désigne la référence ou la charge ?
answer-day-first = le jour d’abord
answer-month-first = le mois d’abord
answer-milliseconds = millisecondes
answer-seconds = secondes
answer-minutes = minutes
answer-hours = heures
answer-days = jours
answer-in = entrée
answer-out = sortie
answer-neither = aucun des deux
row-log-direction = { $cell } n’indique ni une entrée ni une sortie
row-log-time = { $cell } n’est pas un horodatage comme 2026-03-01 08:15
row-log-item = { $cell } ne désigne aucune référence
note-log-neither =
    { $rows ->
        [one] { $rows } ligne n’est ni une entrée ni une sortie : elle est ignorée.
       *[other] { $rows } lignes ne sont ni des entrées ni des sorties : elles sont ignorées.
    }
note-log-stock = Un journal ne montre pas les charges qui n’ont jamais bougé. Chaque référence est supposée avoir le stock minimal qu’exigent ses mouvements.
note-log-short = Avec moins de cinq déstockages par référence, le hasard suffit à faire paraître la demande inégale. Un journal plus long est plus sûr.
note-log-coarse = L’horodatage est trop imprécis pour distinguer les cycles simples des cycles combinés.
note-log-one-crane = Aucune colonne ne désigne le transstockeur : la part de cycles combinés ne vaut que si le journal n’en couvre qu’un seul.

cases-mean = moyenne : { $mean }
axis-fanned = Remplissage, étalé selon la forme
cases-title = Le gain dans les { $count } cas de l’article
cases-reading =
    Le gain moyen est de { $mean }. Le vôtre, { $yours }, { $below ->
        [0] ne dépasse aucun
       *[other] dépasse { $below }
    } de ces cas.
key-case = Un cas de la section 5.1. Chaque groupe correspond à un remplissage, avec les racks plats à gauche et les carrés à droite.
key-your-warehouse = Votre entrepôt
claim-under = moins de { $limit }
claim-agrees = confirmé
claim-disputed = non confirmé
column-where = Où
column-what = Quoi
column-paper = Article
column-ours = Calculé ici
column-verdict = Verdict
check-title = Les chiffres de l’article et les nôtres
check-reading = Sur ces { $all } chiffres publiés, le modèle en confirme { $holding } et en contredit { $failing }. Tous reprennent les données de l’article, avec un rack d’aire 1.
claim-section = Section { $number }
claim-observation = Observation { $number }
claim-base-open = Cas de base : mₑ optimal
claim-base-length = Cas de base : longueur de l’ESA
claim-base-height = Cas de base : hauteur de l’ESA
claim-base-cycle = Cas de base : cycle avec l’ESA
claim-base-whole-rack = Cas de base : cycle sur le rack entier
claim-base-saving = Cas de base : gain
claim-mean = Gain moyen sur les { $count } cas
claim-open-at-block = mₑ optimal pour un bloc de { $block }
claim-fall = Baisse du temps de cycle entre les blocs de 1 et de 100
claim-saving-at-capacity = Gain pour une capacité de { $capacity }
claim-density = Densité de mₑ pour une capacité de { $capacity }
claim-saving-at-utilization = Gain pour un remplissage de { $utilization }
claim-rule-1 = Écart de la règle 1 pour un bloc de 50
claim-rule-2 = Écart de la règle 2 pour un bloc de 50
claim-worst = Surcoût maximal pour mₑ de 39 à 52, blocs jusqu’à 30
claim-typical = mₑ optimal pour 1 400 cases à 95 % (forme 0,75, bloc de 1)
pin-you = vous : { $saving }
axis-map = Forme du rack ; les courbes donnent le gain
map-limit = Pour votre forme, il atteint au moins 5 % jusqu’à { $percent } % de remplissage.
map-no-limit = Pour votre forme et votre taille de bloc, aucun remplissage ne donne 5 %.
map-title = Le gain selon le remplissage et la forme du rack
map-reading = Votre gain est de { $saving }.
key-under = Moins de { $most }
key-or-more = { $least } ou plus
column-rule-1 = Règle 1
column-rule-2 = Règle 2
column-fixed = mₑ fixé pour n = 30
key-fixed = mₑ fixé à { $open }, optimal pour n = { $block }
key-rule-2 = Règle 2 : tout bloc, mₑ fixé à { $open }
key-rule-1 = Règle 1 : un déstockage à la fois
rules-title = Ce que coûtent les deux règles pratiques
rules-reading = Pour votre taille de bloc, traiter un déstockage à la fois coûte { $rule1 } ; garder mₑ à { $open }, son optimum pour n = 1, coûte { $rule2 }.
rules-at-block-1 = Avec votre bloc de 1, les deux règles donnent l’optimum. Le graphique montre ce qu’elles coûteraient avec des blocs plus grands.
at-your-block = Pour votre bloc
at-block-1 = Pour un bloc de 1
wrong-open-cost = En garder { $open } coûte { $cost }.
wrong-open-title = Ce que coûte un mauvais nombre d’emplacements libres
wrong-open-reading = Le mₑ optimal est { $best }.
axis-excess = Temps de cycle en plus de l’optimum
key-best-esa = Avec l’ESA optimale
axis-best-open = Optimum de libres en service, mₑ*
axis-density = Leur densité dans l’ESA
goes-from-to = passe de { $first } à { $last }
starts-and-ends-at = commence et finit à { $first }
stays-at = reste à { $first }
sweep-title = L’ESA optimale selon le paramètre « { LOWERCASE($name) } »
sweep-reading = Quand le paramètre « { LOWERCASE($name) } » { $span }, le gain { $saving }, et le mₑ optimal { $open }.
sweep-one-point = Les autres données ne laissent qu’une valeur au paramètre « { LOWERCASE($name) } » : il n’y a rien à comparer.
column-best-open = mₑ optimal
column-density = Densité
axis-open-locations = Emplacements libres du rack, m
more-open-reading = Passer de 1 emplacement libre à vos { $here } raccourcit le cycle de { $gain }.
more-open-enough = Il suffit d’en avoir { $enough } pour obtenir au moins les neuf dixièmes de ce gain.
more-open-only-one = Votre rack n’a qu’un emplacement libre : il n’y a rien à choisir.
more-open-title = Sans ESA : temps de cycle selon les emplacements libres
larger-block-reading =
    Un bloc de { $block } au lieu de 1 raccourcit le cycle de { $gain }. Ici, un emplacement libre de plus vaut { $retrievals ->
        [one] { $retrievals } déstockage
       *[other] { $retrievals } déstockages
    } de plus.
larger-block-only-one = Votre rack ne contient qu’une charge : le bloc ne peut pas être plus grand.
larger-block-title = Sans ESA : temps de cycle selon la taille du bloc
column-open-locations = Empl. libres, m
column-one-more-open = Gain, +1 empl. libre
column-one-more-retrieval = Gain, +1 déstockage
key-one-more-open = Un empl. libre de plus
key-one-more-retrieval = Un déstockage de plus dans le bloc
axis-one-more = Temps gagné par ajout
click-a-point = Cliquez sur un point pour en reprendre les valeurs.

column-simulated = Simulé
column-half-width = ± (95 %)
column-model = Modèle
column-difference = Écart
curve-test-reading = Le plus grand écart entre simulation et modèle est de { $gap } ± { $margin }, pour mₑ = { $open }.
key-simulated = Simulé, avec intervalle à 95 %
curve-test-title = Points simulés sur la courbe du modèle
run-length =
    { $cycles ->
        [one] { $cycles } cycle
       *[other] { $cycles } cycles
    } par point, graine { $seed }.
caveat-acceleration = Le modèle ignore les rampes et place le point d’E/S au coin.
caveat-policy = Le modèle vaut pour le plus proche voisin, à vitesse constante.
caveat-classes = Les classes sont notre extension : le modèle de l’article n’en a pas.
simulate-classes = Les deux stockent par classes ABC, que l’article ne traite pas.
model-expects = modèle { $value }
model-expects-padded = modèle pour { $slots } cases : { $value }
simulate-start = Deux racks, la même demande.
simulate-expected = Avec l’ESA, le modèle prévoit { $change }.
simulate-expected-otherwise = Avec l’engin et la stratégie de l’article, le modèle prévoit { $change }.
simulate-too-early = Après { $cycles }, trop tôt pour conclure.
simulate-clear = Après { $cycles }, l’ESA donne { $change }, à { $margin } près.
simulate-tie = Après { $cycles }, les deux racks se valent : moins de { $most } d’écart.
padded-rack = Vos { $capacity } cases ne forment pas un rectangle : la simulation en compte donc { $slots }. Les valeurs du modèle portent ici sur ce nombre, et diffèrent de celles de la vue Optimiser.
event-nothing-to-move = Toutes les charges sont déjà dans l’ESA.
cycles-done = Cycles
loads-outside = Charges hors ESA
event-creating = Création de l’ESA
moves =
    { $count ->
        [one] { $count } déplacement
       *[other] { $count } déplacements
    }
event-restoring = Rétablissement de l’ESA
event-arrivals = Vague d’arrivées
storages =
    { $count ->
        [one] { $count } stockage
       *[other] { $count } stockages
    }
event-departures = Vague de départs
retrievals =
    { $count ->
        [one] { $count } déstockage
       *[other] { $count } déstockages
    }
event-formed = L’ESA s’est formée, sans aucun déplacement.
event-forming =
    Stockage dans l’ESA seule, sans surcoût : encore { $outside ->
        [one] { $outside } charge
       *[other] { $outside } charges
    } hors ESA.
event-under-way = { $name } : { $done } sur { $trips }.
event-wave-over = { $name } : { $trips }, temps de trajet de { $with } avec l’ESA et de { $without } sans elle.
event-repaying = { $name } : { $trips }, temps de trajet de { $with }, amorti à { $share } pour l’instant.
event-repaid = { $name } : { $trips }, temps de trajet de { $with }, désormais amorti.
stock-and-block = { $stock } · bloc de { $block }
key-wanted = À déstocker
key-outside = Hors ESA
key-leg-out = 1. Aller en charge
key-leg-between = 2. Trajet à vide
key-leg-back = 3. Retour en charge
key-saving-interval = Intervalle à 95 % du gain
axis-saving-so-far = Gain de l’ESA à ce stade
cranes-reading = { $columns } colonnes × { $levels } niveaux, { $slots } cases.
cranes-title = Deux transstockeurs face à la même demande
column-policy = Stratégie
axis-policies = Stratégies, selon leur moyenne avec l’ESA
ranking-reading = Avec l’ESA, { $with }. Sans elle, { $without }.
ranking-no-esa = Tous les emplacements libres sont en service : il n’y a pas d’ESA à comparer. Sur le rack entier, { $without }.
ranking-winner = la stratégie « { LOWERCASE($policy) } » est la plus rapide
ranking-tie = les stratégies { LOWERCASE($others) } et { LOWERCASE($last) } sont en tête à égalité
ranking-all-tie = toutes les stratégies se valent
ranking-best = Face à la meilleure sans ESA, la meilleure avec l’ESA demande { $change }.
ranking-best-tie = La meilleure avec l’ESA et la meilleure sans ESA se valent.
ranking-title = Stratégies d’appariement, sans et avec l’ESA
key-upper = Rack entier (haut)
key-lower = Avec l’ESA (bas) ; barres : intervalles à 95 %
axis-cycles-since = Cycles depuis le changement
means-model = modèle : { $value }
key-model = Le modèle
axis-mean-cycle = Cycle moyen
axis-loads-outside = Charges hors ESA
policy-and-seed = { $policy }, graine { $seed }.
means-title = Le gain et les temps de cycle moyens, au fil de la simulation
skip-ahead = Passer au résultat
test-curve = Tester la courbe du modèle
rank-policies = Classer les stratégies
run-cancelled = La simulation a été annulée.
long-runs = Simulations longues
policies-help = Une stratégie choisit l’emplacement libre et le prochain déstockage. « Plus proche voisin » prend la paire au trajet à vide le plus court, et « Aléatoire » n’importe laquelle. « Au plus près » stocke dans l’emplacement libre le plus proche du point d’E/S. « Trajet minimal » et « Cycle minimal » raccourcissent le chemin jusqu’au déstockage, ou le cycle entier. Ces trois dernières regroupent d’elles-mêmes les charges : face à elles, l’ESA gagne moins.
simulating = Simulation…
play = Lancer
one-cycle = Un cycle
restart = Relancer
create-now = Créer l’ESA de zéro
restore = Rétablir en temps creux
pause = Pause
part-events = Changements dans le rack

page-description = Combien d’emplacements libres un entrepôt automatisé doit-il garder en service ? La zone de stockage effective de Yu et de Koster, calculée dans votre navigateur.
page-loading = Chargement d’ESA Explorer…
no-script-cause = Cette page calcule dans votre navigateur, or les scripts sont bloqués ici.
no-script-where = L’aperçu de fichiers d’une plateforme de cours, comme Canvas, les bloque.
no-script-student = S’il s’agit d’un fichier de cours, téléchargez-le et ouvrez-le dans votre navigateur. Il fonctionne hors ligne.
no-script-teacher = Si vous enseignez ce cours, intégrez le site hébergé à une page du cours avec le code fourni par son bouton Partager.
no-script-other = Sinon, autorisez JavaScript pour cette page.
no-script-summary = Ce qu’elle montre : les trajets d’un transstockeur raccourcissent si toutes les charges, et seulement quelques emplacements libres, restent dans une zone de stockage effective proche du point d’entrée/sortie. Dans l’exemple de Yu et de Koster, un rack de 1 500 emplacements rempli à 75 % demande 11,5 % de trajet en moins si l’on n’utilise que 43 de ses 375 emplacements libres.

broken = ESA Explorer n’a pas pu afficher ce résultat. Votre saisie est conservée : modifiez-la pour réessayer.
loading = Chargement…
outdated = Périmé : vérifiez la saisie
no-result = Aucun résultat : vérifiez la saisie
choose-chart = Graphique affiché
slider = Curseur : { $label }
reset = Réinitialiser
presets = Exemples
close = Fermer
copy-this = Copiez ce texte et collez-le où vous en avez besoin.
part-answer = La réponse
part-numbers = Les chiffres
show-table = Tableau
chart-keys = Les touches fléchées parcourent les points, et Entrée reprend les valeurs de l’un d’eux.
part-tools = Tableaux et export
part-racks = Les racks
part-chart = Le graphique
tools-for = Tableau et fichiers : { $title }
as-table = { $title }, en tableau
save-picture = Faites un clic droit ou un appui long sur l’image pour la copier ou l’enregistrer.
not-arrived = Si vous n’avez pas reçu { $name } :
copy-instead = Copier son contenu
dismiss = Fermer
cancel = Annuler
back-to-best = Retour à l’optimum
carried-aisle = Votre allée de { $columns } × { $levels } × { $sides } cases est affichée.
carried-faulty = Cette vue doit afficher votre allée, qui comporte une erreur.
carried-beyond-model = Le modèle de l’article ignore ses rampes, son point d’E/S, sa sortie et sa profondeur ; seule la vue Simuler tient compte des trois premiers.
edit-aisle = Modifier l’allée
leave-aisle = Utiliser d’autres valeurs
link-unknown-key = Dans le lien ou les attributs, « { $key } » n’est pas un paramètre et a été ignoré.
link-unknown-value = Dans le lien ou les attributs, { $key } ne peut pas valoir « { $value } » et a été ignoré. Valeurs possibles : { $options }.
too-old = Ce navigateur est trop ancien pour ESA Explorer, qui demande au moins Safari 16.4, Chrome ou Edge 105, ou Firefox 121.
wasm-blocked = ESA Explorer a besoin de WebAssembly, qui est bloqué ici. Autorisez-le dans le navigateur, ou ajoutez wasm-unsafe-eval à la Content Security Policy du site hôte.
files-blocked = ESA Explorer n’a pas pu charger ses autres fichiers : un cadre isolé (sandbox) ou une copie sur disque n’y a pas toujours accès. Remplacez cette page par esa-explorer.html, qui réunit tout en un seul fichier.
file-missing = ESA Explorer n’a pas pu charger l’un de ses fichiers. Vérifiez la connexion et rechargez la page.

explain-answer = Pourquoi garder { $open } des { $all } emplacements libres donne { $change }, en six étapes.
explain-trip = À chaque cycle, le transstockeur porte une charge du point d’entrée/sortie (E/S) à un emplacement libre, rejoint à vide une charge demandée, puis la rapporte. C’est un cycle combiné. Sans consigne, charges et emplacements libres se dispersent dans tout le rack. L’idée est de garder toutes les charges, et seulement quelques emplacements libres, dans une zone de stockage effective (ESA) proche du point d’E/S, et de laisser le reste du rack inutilisé.
explain-trip-title = Un cycle et ses trois trajets
explain-equation = Équation { $number }
explain-area-heading = Compter ce que l’ESA doit contenir
explain-area =
    Le rack a { $capacity } emplacements : { $loads ->
        [one] { $loads } occupé
       *[other] { $loads } occupés
    } et { $all ->
        [one] { $all } libre
       *[other] { $all } libres
    }. L’ESA contient toutes les charges et mₑ = { $open } des emplacements libres : elle couvre donc { $share } du rack. Sa longueur est xₑ et sa hauteur yₑ. Toutes les longueurs sont des temps de trajet, et la hauteur du rack vaut b = { $shape } fois sa longueur.
explain-area-title = Toutes les charges, et quelques emplacements libres
explain-sides-heading = La rendre aussi carrée que le rack le permet
explain-sides = Translation et levage sont simultanés : un trajet dure donc autant que le plus long des deux mouvements. Les points que le transstockeur atteint en un temps donné forment ainsi un carré, si les deux côtés sont mesurés en temps. Les emplacements les plus proches remplissent un tel carré (théorème 1).
explain-square = Ici, le carré tient dans le rack.
explain-full-height = Ici, le carré serait plus haut que le rack : l’ESA prend donc toute la hauteur et s’allonge en contrepartie.
explain-unit-area = L’article écrit ses équations pour un rack de longueur 1, et ses résultats pour un rack d’aire 1. Ce dernier a pour longueur T = { $scale }, d’où le facteur T que nous ajoutons.
explain-unit-seconds = L’article écrit ses équations pour un rack de longueur 1. Le vôtre a pour longueur T = { $scale } s, d’où le facteur T que nous ajoutons.
explain-sides-title = Lignes d’égal temps de trajet
key-equal-time = Même temps depuis l’E/S
explain-esc-heading = L’aller-retour
explain-esc = Le premier et le dernier trajet relient le point d’E/S à des points répartis uniformément dans l’ESA. La somme de leurs moyennes est ESC, la durée moyenne d’un cycle simple. Une ESA plus petite la réduit : voilà le gain.
explain-esc-title = Trajets 1 et 3
explain-etb-heading = Le trajet à vide
explain-etb =
    { $block ->
        [one] Le transstockeur stocke dans l’emplacement libre le plus proche de la charge demandée.
       *[other] Parmi les n = { $block } charges demandées, le transstockeur choisit d’abord la plus proche d’un emplacement libre, et stocke dans celui-ci.
    } ḡₖ(z) indique la probabilité que le plus proche de k choix soit à la distance z : l’intégrale est donc la distance moyenne. Sa moyenne sur un bloc est ETB, le temps de trajet moyen entre les deux. Moins il y a d’emplacements libres, plus il est long : voilà le prix à payer.
explain-etb-title = Trajet 2, pour chaque charge demandée
explain-edc-heading = Additionner les deux
explain-edc = Leur somme est EDC, la durée moyenne d’un cycle combiné. Chaque emplacement libre mis en service allonge l’aller-retour, et raccourcit de moins en moins le trajet à vide. Ici, la somme est minimale pour mₑ = { $best }.
explain-saving-heading = Comparer au rack entier
explain-saving = Les mêmes étapes avec mₑ = { $all } donnent le cycle de l’appariement au plus proche voisin (NN) sans ESA : { $time }. En comparaison, l’ESA demande { $change }, quelle que soit l’unité de temps.
explain-saves = gain : { $saving }
part-steps = Les étapes
assume-one-crane = Un seul transstockeur, un seul point d’E/S au coin inférieur, et une charge à la fois.
assume-dual = Tous les cycles sont combinés, et chaque charge a la même probabilité d’être demandée.
assume-speeds = Translation et levage sont simultanés, à vitesse constante. La prise et la dépose ne sont pas comptées.
assume-pairing = Dans un bloc, la paire emplacement libre et déstockage la plus rapprochée est traitée en premier.
assume-surface = Le rack est une surface continue. La vue Simuler confronte cette hypothèse à de vraies cases.
about-assumptions = Les hypothèses du modèle
about-source = Source
about-authors = Yugang Yu et René de Koster,
about-privacy = Tout est calculé dans votre navigateur, et rien n’est envoyé nulle part.

views = Vues
language-name = Français
language-offer = Afficher cette page en français
translations-note = Les traductions ont été faites par un modèle de langage, et aucun locuteur natif ne les a relues.
share = Partager
open-full-page = Ouvrir dans ESA Explorer
cite-paper = Modèle : Yu et de Koster, { $report }, { $year }
licences = Licences
preview = Aperçu de l’intégration
link = Lien
copy-link = Copier le lien
snippet = Code iframe
copy-snippet = Copier le code iframe
use-one-file = Utiliser la page en un seul fichier, pour un cadre qui ne peut pas charger les autres fichiers du site (Jupyter)
local-file = Cette page est un fichier sur votre ordinateur : ses liens ne fonctionnent qu’ici. Pour la partager, envoyez le fichier ou mettez-le en ligne.
download-one-file = Télécharger ESA Explorer en un seul fichier
works-offline = qui fonctionne hors ligne.
panels-to-show = Panneaux à afficher
inputs = Champs
input-free = Libre
input-locked = Verrouillé
input-hidden = Masqué
copied = Copié.
clipboard-blocked = Le presse-papiers est bloqué ici. Le texte est sélectionné : copiez-le vous-même.
