### This French translation was made by a language model, and no native speaker has checked it.

setting-capacity = Capacité
setting-capacity-plain = Emplacements
setting-capacity-help = C’est le nombre d’emplacements que dessert un transstockeur.
setting-utilization = Remplissage
setting-utilization-plain = Part occupée
setting-utilization-help = C’est la part des emplacements qui contiennent une charge.
setting-shape = Forme
setting-shape-plain = Hauteur ÷ longueur
setting-shape-help = À 1, le transstockeur atteint le haut du rack en même temps que le bout. Plus la valeur est basse, plus le rack est long et plat.
setting-block = Bloc
setting-block-plain = Demandes en attente
setting-block-help = C’est le nombre de charges qui attendent d’être déstockées, dans l’ordre que choisit le transstockeur. Ces charges forment un bloc.
setting-open = Empl. libres utilisés
setting-open-help = Laissez ce champ vide pour utiliser le nombre optimal.
setting-view = Vue
setting-view-optimize = Optimiser
setting-view-sensitivity = Sensibilité
setting-view-simulate = Simuler
setting-view-rack = Votre rack
setting-view-explain = Principe
setting-view-exercise = Exercice
setting-view-lesson = Leçon
setting-figure = Figure
setting-figure-all = Toute la leçon
setting-figure-chebyshev = Déplacement de Tchebychev
setting-figure-commands = Cycles simples et combinés
setting-figure-mean-trip = Le voyage moyen
setting-figure-square-in-time = Carré en temps
setting-figure-pairing = Appariement au plus proche voisin
setting-figure-open-locations = Chaque emplacement libre de plus aide moins
setting-figure-esa = La zone de stockage effective (ESA)
setting-figure-classes = Stockage par classes
setting-figure-dwell-point = Le point d’attente
setting-figureState = État des figures
setting-slide = Ce que montre la diapositive
setting-slide-off = Pas de diapositive
setting-slide-picture = L’image seule
setting-slide-control = L’image et une commande
setting-slide-all = Tout
setting-unit = Unité de temps
setting-unit-help = Dans l’unité de l’article, le temps pour longer le rack, multiplié par le temps pour monter en haut, vaut 1.
setting-unit-area = Unité de l’article
setting-unit-length = Longueur rack = 1
setting-unit-seconds = Secondes
setting-timeScale = Secondes pour longer le rack
setting-timeScale-help = Le transstockeur met ce temps pour atteindre le bout du rack, ou le haut si cela dure plus longtemps.
setting-parts = Tracer les deux parties d’un voyage
setting-wholeRack = Montrer le rack sans ESA
setting-more = Afficher les détails
setting-guess = Masquer la réponse jusqu’à l’estimation de l’étudiant
setting-guessed = L’estimation de l’étudiant
setting-question = Question
setting-question-block = La taille du bloc compte-t-elle ? (figure 3)
setting-question-capacity = Un grand rack gagne-t-il plus ? (figure 4)
setting-question-shape = La forme du rack compte-t-elle ? (figure 5)
setting-question-utilization = Jusqu’où remplir le rack ? (figure 6)
setting-question-more-open = Sans ESA, qu’apportent les emplacements libres ? (figure 1)
setting-question-larger-block = Sans ESA, qu’apporte un bloc plus grand ? (théorème 4)
setting-question-rules = Que font perdre les règles simples ? (figure 7a)
setting-question-wrong-open = Que coûte un mauvais nombre d’emplacements libres ? (figure 7b)
setting-question-map = Pour quels racks une ESA est-elle utile ?
setting-question-check = L’article calcule-t-il juste ?
setting-question-cases = Où se situe mon rack parmi les 840 cas de l’article ?
setting-policy = Stratégie du transstockeur
setting-policy-nearest-neighbor = Plus proche voisin
setting-policy-random = Hasard
setting-policy-closest-open = Au plus près
setting-policy-shortest-leg = Trajet minimal
setting-policy-shortest-cycle = Cycle minimal
setting-leftPolicy = Stratégie du premier engin
setting-leftPolicy-same = La même
setting-leftPolicy-nearest-neighbor = { setting-policy-nearest-neighbor }
setting-leftPolicy-random = { setting-policy-random } (dans l’ordre)
setting-leftPolicy-closest-open = { setting-policy-closest-open } (dans l’ordre)
setting-leftPolicy-shortest-leg = { setting-policy-shortest-leg }
setting-leftPolicy-shortest-cycle = { setting-policy-shortest-cycle }
setting-queue = Adapter la taille du bloc à la file des demandes
setting-seed = Graine du tirage au hasard
setting-seed-help = La même graine donne la même simulation.
setting-cycles = Voyages à mesurer
setting-cycles-help = Une simulation longue mesure ce nombre de voyages pour chacun de ses points.
setting-speed = Vitesse
setting-speed-1 = 1×
setting-speed-4 = 4×
setting-speed-16 = 16×
setting-speed-200 = 200×
setting-speed-max = Maximale
setting-creation = Comment la créer
setting-creation-moves = par déplacements
setting-creation-storing = en ne stockant que dedans
setting-topic = Question sur votre rack
setting-topic-auto = Celle que pose le lien
setting-topic-gain = Que gagne mon allée ?
setting-topic-cranes = Combien d’engins ?
setting-topic-classes = Classes ABC
setting-topic-moves = Déplacements selon ma liste
setting-topic-replay = Rejouer mon journal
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
setting-depotX = E/S : distance
setting-depotY = E/S : hauteur
setting-exitX = Sortie : distance
setting-exitY = Sortie : hauteur
setting-depth = Charges en profondeur (1 ou 2)
setting-rearTransfer = Prise ou dépose au fond
setting-today = Comment le transstockeur choisit-il un emplacement aujourd’hui ?
setting-today-help = « Plus proche voisin » stocke près de la prochaine charge à déstocker. « Au plus près » stocke près du point d’E/S.
setting-today-nearest-neighbor = Plus proche voisin
setting-today-closest-open = Au plus près
setting-today-random = Hasard
setting-singleStorage = Lors des autres voyages, où va une charge aujourd’hui ?
setting-singleStorage-none = Je ne sais pas
setting-singleStorage-random = À tout emplacement libre
setting-singleStorage-closest-open = Au plus proche qui est libre
setting-positioning = Positionnement, par trajet
setting-rule = Comment stockez-vous aujourd’hui ?
setting-rule-as-logged = Choisissez une règle…
setting-rule-nearest-neighbor = Plus proche voisin
setting-rule-random = Hasard
setting-rule-closest-open = Au plus près
setting-rule-singles-closest = Voisin ou près
setting-rule-esa = ESA
setting-rule-turnover = Par rotation
setting-rule-duration-of-stay = Par durée de séjour
setting-aisles = Engins (allées)
setting-dwell = Après un stockage
setting-dwell-depot = il revient
setting-dwell-stay = il reste
setting-waitLimit = Attente maximale pour 95 % des déstockages (min)
setting-fromList = Partir des allées et du stock de ma liste
setting-moment = Part écoulée du journal
setting-method = Méthode
setting-method-mhi = Règle du MHI
setting-method-bozer-white = Bozer et White
setting-method-fem = FEM 9.851
setting-method-random = Hasard
setting-method-closest-open = Au plus près
setting-method-nearest-neighbor = Plus proche voisin
setting-method-esa = Avec l’ESA
setting-dualShare = Part de cycles combinés
setting-dualShare-plain = Quelle part des voyages stocke et déstocke à la fois ?
setting-availability = Part du temps en service
setting-demand = Demande (charges/h)
setting-known = Que connaissez-vous ?
setting-known-aisle = La taille de l’allée
setting-known-stock = Le stock et le bâtiment
setting-loads = Stock maximal (charges)
setting-maxHeight = Hauteur maximale
setting-maxLength = Longueur maximale
setting-maxBusy = Occupation maximale
setting-loadDepth = Profondeur de charge
setting-aisleWidth = Largeur d’allée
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
setting-rampAs = Accélération en
setting-rampAs-rate = taux
setting-rampAs-distance = distance
setting-rampAs-time = durée
setting-embed = Intégrer
setting-task = Tâche
setting-task-area = La taille de l’ESA, à la main
setting-task-best-open = Le meilleur nombre d’emplacements libres
setting-task-cranes = Temps de cycle et engins, à la main
setting-task-break-even = Quand l’ESA cesse-t-elle de payer ?
setting-task-pairing = Apparier trois voyages, à la main
setting-task-two-classes = Deux classes de stockage, à la main
setting-graded = Empreinte de la phrase
setting-course = Nom du cours
setting-heading = Votre titre (facultatif)
setting-prompt = Votre question (facultatif)
setting-theme = Thème
setting-theme-auto = Selon l’appareil
setting-theme-light = Clair
setting-theme-dark = Foncé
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
reason-open-locations = , le nombre d’emplacements libres de ce rack
reason-load-and-open = , pour laisser au moins une charge et un emplacement libre
reason-loads-in-stock = , le nombre de charges en stock
must-be-one-of = « { $field } » doit prendre l’une de ces valeurs : { $options }.
does-not-fit = « { $field } » ne s’accorde pas avec les autres entrées.
hint = { $field } : { $value } { $unit }, { $advice }
hint-small = c’est très petit.
hint-large = c’est très grand. Si c’est en cm ou en mm, tapez-le après le nombre.
hint-slow = c’est très lent pour un transstockeur.
hint-fast = c’est très rapide pour un engin.
hint-gentle = c’est très faible pour un transstockeur.
hint-violent = c’est plus que la pesanteur. Vérifiez l’unité.
hint-short = c’est très court.
hint-cure = Vouliez-vous dire { $option } ?
value-read-as = Cela a été lu comme { $reading }.
units-of-field = Ce champ accepte les unités { $units }.
hall-too-low = { $field } doit valoir au moins { $needed } { $unit }, pour un niveau de cases et pour atteindre le point d’E/S et la sortie. Augmentez-la, ou vérifiez la hauteur d’une case.
hall-too-short = { $field } doit valoir au moins { $needed } { $unit }, pour une colonne de cases. Augmentez-la, ou vérifiez la longueur d’une case.
too-many-aisles = { $field } demanderait plus de { $most } allées. Réduisez la valeur, ou vérifiez la taille du bâtiment et les données de l’engin.
design-too-small-to-simulate = { $field } ne laisse aucune charge ou aucun emplacement libre dans une allée de { $locations } emplacements, que la méthode ne peut donc pas simuler. Changez la valeur, augmentez le stock, ou choisissez une méthode à formule.
hint-long = c’est très long. Vérifiez l’unité.
reason-simulated = {" "}pour la simulation
unit-acceleration = { $length }/s²
unit-seconds = s
write-as-percentage = Pour un pourcentage, écrivez { $number } %.
number-read-as = La valeur a été lue comme { $value }, et non comme { $rejected }.
slots-to-simulate = Pour la simulation, { $field } × niveaux × côtés doit donner entre 2 et { $most }, et non { $found }.
too-large-to-simulate = La valeur de « { $field } » est trop grande pour simuler cette stratégie sur un rack de cette taille. Réduisez l’une ou l’autre.
reason-run-length = {" "}pour ce rack, cette stratégie et cette taille de bloc
reason-watchable = {" "}pour simuler cette stratégie sur ce rack
reason-watched-lanes = {" "}pour observer les transstockeurs. La vue Votre rack donne les résultats en double profondeur
open-for-each-class = « { $field } » doit être un nombre, ou une liste de { $count } nombres : un par classe.
station-too-high = « { $field } » ne doit pas dépasser la hauteur du rack, soit { $height } m.
station-too-far = « { $field } » donne un point éloigné du rack de plus de dix fois sa longueur ({ $length } m). Vérifiez l’unité.
reason-lanes = {" "}en double profondeur, où il faut parfois dégager une charge
reason-no-rule-for-lanes = {" "}: ces règles valent pour les racks à simple profondeur
reason-block-of-all-loads = {" "}tant qu’un bloc prend toutes les charges
lanes-use-block-1 = En double profondeur, le transstockeur déstocke les charges dans l’ordre des demandes. La taille du bloc est donc fixée à 1.
classes-in-lanes = « { $field } » ne s’applique pas en double profondeur : aucune règle ne fixe la zone d’une charge relocalisée.
lanes-need-room = Si « { $field } » vaut 2, il faut deux alvéoles et deux places libres pour relocaliser une charge. Réduisez le remplissage.
classes-form = « { $field } » doit compter de 1 à { $most } classes, chacune avec sa part des charges et de la demande, toutes deux supérieures à zéro.
classes-table = « { $field } » doit compter de 2 à { $most } lignes, chacune avec son pourcentage des charges et des mouvements, tous deux supérieurs à zéro.
classes-sum = « { $field } » doit totaliser 100 %, et non { $loads } des charges et { $demand } de la demande.
classes-order = Dans « { $field } », la classe la plus demandée doit venir en premier. Une charge de la classe { $faster } bouge plus souvent qu’une charge de la classe { $slower }. Échangez ces deux classes.
classes-empty = Dans « { $field } », la classe { $number } ne reçoit aucune charge sur { $loads }. Agrandissez-la.
method-not-for-lanes = « { $field } » doit valoir random, closest-open, nearest-neighbor ou esa : les formules sont faites pour la simple profondeur.
no-fem-points = { $field } fem n’a pas de points d’essai pour ce point d’E/S et cette sortie. Ils doivent être au même endroit, au sol ou en bout de rack, ou bien l’un dans un coin et l’autre au-dessus ou dans l’autre coin.
must-be-text = { $field } doit être un texte non vide ou un nombre entier.
log-overfills = { $field } fait déborder le rack. Le jour { $day }, il y a { $loads } charges dans l’allée { $aisle }, qui peut en contenir { $slots }. Indiquez plus d’engins ou un rack plus grand, et vérifiez que chaque ligne est une charge.
log-without-times = { $field } doit avoir une heure à chaque ligne, et pas la même partout.
no-logged-bins = { $field } ne peut valoir as-logged que pour rejouer un journal qui nomme l’emplacement de chaque ligne.

ask-again = La réponse précédente, « { $answer } », ne convient pas à ce fichier. Choisissez à nouveau.
ask-role = Les noms et les valeurs des colonnes ne permettent pas de trancher. Quelle colonne l’indique ?
column-with-values = { $name } : { $values }
column-values = { $values } (valeurs distinctes : { $count })
column-many-values = { $values } (valeurs distinctes : plus de { $most })
ask-lost-column = D’après votre réponse précédente, la colonne « { $name } » limitait les déplacements. Ce fichier n’a pas cette colonne. Si elle a changé de nom, donnez-lui son rôle dans le tableau.
answer-column-gone = J’ai vérifié les rôles
note-unused-answers = Rien dans ce fichier ne correspond à ces réponses précédentes, qui ne sont donc pas utilisées : { $keys }.
choice-code =
    { $rows ->
        [one] Codes comme { $code } ({ $rows } ligne)
       *[other] Codes comme { $code } ({ $rows } lignes)
    }
choice-code-assumed = { $label }. Nous supposons l’ordre habituel de leurs parties : vérifiez-le.
ask-code = Indiquez ce qu’est chaque partie de ce code, et coupez une partie qui contient deux choses. Un emplacement a besoin d’une colonne (le long de l’allée) et d’un niveau. Si des colonnes du tableau les donnent, attribuez-y leurs rôles.
answer-part-unused = non utilisé
answer-cut = couper en { $first } | { $second }
answer-join = réunir en { $whole }
answer-codes-not-bins = Ce ne sont pas des emplacements du rack
code-part-of = Partie { $number } de { $code }
note-not-bins =
    { $rows ->
        [one] { $rows } ligne est ignorée, car son code ne désigne pas un emplacement.
       *[other] { $rows } lignes sont ignorées, car leurs codes ne désignent pas des emplacements.
    }
note-totals =
    { $rows ->
        [one] { $rows } ligne de totaux est ignorée.
       *[other] { $rows } lignes de totaux sont ignorées.
    }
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
ask-side-column = « { $name } » prend deux valeurs. Est-ce le côté de l’allée ? Si c’est la profondeur dans l’alvéole, donnez-lui ce rôle dans le tableau.
ask-meaning = « { $name } » contient { $values }. Qu’est-ce que cela indique sur un emplacement ?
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
ask-prefix = Pour « { $name } », certaines lignes ont { $others }, et d’autres { $usuals }. Où se situent les premières ? Si une lettre du code désigne l’allée, coupez-la dans le code sous les premières lignes.
choice-letters = Les lignes de { $aisles } sont
ask-letters = Une allée écrit « { $name } » avec une lettre, et une autre avec un nombre. { $aisles } fait-il partie du rack ?
answer-bins-too = aussi des emplacements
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
ask-sides-in-columns = Les codes n’indiquent pas le côté de l’allée. Comment les colonnes sont-elles numérotées ?
answer-own-crane = aucun : chacun a le sien
answer-banks = { $pairs }
choice-other-column = « { $name } »
ask-other-column = « { $name } » ({ $values }) varie d’un emplacement à l’autre, et nous en ignorons le sens. Cela peut-il interdire un déplacement ?
quoted = « { $value } »
no-entry = aucune valeur
ask-about-a-move = Le plan déplacerait la charge de { $from } vers { $to }. Sous « { $name } », le premier emplacement porte { $at_source } et le second { $at_target }. Cela peut-il interdire ce déplacement ?
answer-no-bearing = sans effet sur les déplacements
answer-any-entry-blocks = toute valeur bloque l’emplacement
answer-some-values-block = certaines valeurs bloquent l’emplacement
answer-unusual-entries-block = toute valeur inhabituelle bloque l’emplacement
answer-kinds = chaque charge reste parmi les emplacements de son type
answer-separates = distingue des racks desservis par des engins différents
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
read-as = Lecture : { $reading }
read-as-left-out = ignorée
read-as-aisle = allée { $name }
read-as-side = côté { $name }
read-as-place = colonne { $column }, niveau { $level }
read-as-bin = { $place } : { $state }
ask-number = Saisissez un entier compris entre { $least } et { $most }.
unnamed-column = Colonne { $number }
repeated-column = { $label } (colonne { $number })
ask-occupancy = Aucune colonne n’indique les emplacements occupés. Choisissez-en une, ou ajoutez un état du stock. Si chaque emplacement listé contient une charge, indiquez que seuls les emplacements occupés sont listés.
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
choice-other-words = Toute autre valeur inconnue de { $name } est
ask-other-words = « { $name } » a beaucoup de valeurs que nous ne connaissons pas, comme « { $example } ». Ces tâches ont-elles été effectuées ?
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
answer-no-area = rien : ils partagent un transstockeur
choice-level-digits = Chiffres du niveau
answer-code-part = partie { $part } du code ({ $values })
answer-code-parts = parties { $first } à { $last } du code
file-too-large = Le fichier fait { $found } Mo, et la limite est de { $most } Mo.
cure-fewer-aisles = Exportez moins d’allées ou moins de colonnes.
cure-shorter-period = Exportez une période plus courte ou moins de colonnes.
cure-row-a-bin = Il faut une ligne par emplacement.
cure-row-a-move = Il faut une ligne par charge entrée ou sortie.
cure-one-class = Exportez une seule classe, avec moins de colonnes.
cure-row-a-student = Il faut une ligne par étudiant.
file-packed = Le fichier est une archive compressée, comme un .zip ou un .gz. Décompressez-la et déposez le fichier qu’elle contient.
file-is-answers = Ce fichier contient des réponses enregistrées. Donnez-lui un nom qui finit par .json et déposez-le à nouveau.
file-long-line = Le fichier a une ligne de plus de 100 Ko.
file-empty = Le fichier est vide.
file-wide-row = La ligne { $row } a plus de { $most } cellules. Exportez moins de colonnes.
file-many-rows = Le fichier a plus de { $most } lignes.
file-cut-off = Le fichier s’arrête au milieu de la ligne { $row } et semble donc tronqué. Exportez-le de nouveau. S’il est complet, corrigez cette ligne.
file-has-hole = Un morceau du fichier semble manquer à la ligne { $row }. Exportez-le de nouveau. S’il est complet, corrigez cette ligne.
workbook-unreadable = Le fichier n’est pas un classeur .xlsx, .xls ou .ods, ou il est endommagé. Réenregistrez-le en .xlsx ou en CSV.
workbook-locked = Le classeur est protégé par un mot de passe, ou endommagé. Réenregistrez-le en .xlsx ou en CSV, sans mot de passe.
workbook-has-password = Le classeur est protégé par un mot de passe. Enregistrez une copie sans mot de passe, et utilisez cette copie.
workbook-too-long = La liste a trop de lignes pour un classeur. Enregistrez-la en CSV.
workbook-much-text = La feuille contient plus de { $most } Mo de texte.
workbook-too-large = Décompressé, le classeur dépasse { $most } Mo. Enregistrez seulement la feuille utile, ou enregistrez-la en CSV.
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
list-is-a-log = C’est un journal des mouvements : chaque ligne a une heure, une référence et un sens. Il ne dit pas ce que contient le rack, mais il peut être rejoué.
replay-this-log = Rejouer ce journal
answer-movements = des mouvements
list-one-position = Lue ainsi, chaque allée n’a qu’une colonne et un niveau. Vérifiez ce qui donne l’allée, la colonne et le niveau.
list-crowded-bins =
    { $bins ->
        [one] Lues ainsi, les { $rows } lignes sont dans un seul emplacement. Vérifiez quelle colonne donne le code d’emplacement.
       *[other] Lues ainsi, { $rows } lignes sont dans seulement { $bins } emplacements. Vérifiez quelle colonne donne le code d’emplacement.
    }
ask-crowded-bin = { $rows } lignes sont dans l’emplacement { $code }. S’il s’agit d’emplacements différents, vérifiez quelle colonne donne le code d’emplacement.
ask-mostly-without-state = L’état de { $rows } des { $all } lignes est illisible : leurs emplacements ne sont pas touchés. Vérifiez quelle colonne donne l’occupation.
choice-left-out = La plupart des lignes sont ignorées
answer-as-intended = c’est voulu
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
note-unused-columns = Les déplacements ne tiennent pas compte de ces colonnes : { $names }. Vérifiez qu’aucune n’interdit un déplacement.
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
        [one] { $repeats } répétition de l’en-tête a été ignorée.
       *[other] { $repeats } répétitions de l’en-tête ont été ignorées.
    }
row-same-position = « { $code } » a la même position que « { $other } », donc le plan ne touche à aucun des deux
list-many-places = Les colonnes et les niveaux couvrent plus de { $one } places dans une allée, ou de { $all } au total. Vérifiez ce qui les donne, ou scindez la liste.
row-open-quote =
    un guillemet (") n’est pas refermé, ce qui masque { $lost ->
        [one] { $lost } ligne
       *[other] { $lost } lignes
    } à sa suite
list-many-aisles = La liste a plus de { $most } allées. Vérifiez ce qui donne l’allée, ou scindez la liste.
list-many-kinds = « { $name } » donne plus de { $most } types d’emplacement dans une allée. Donnez un autre rôle à cette colonne.
row-third-side = « { $third } » est un troisième côté, après « { $first } » et « { $second } »
row-treated-as-blocked = { $cause }, donc l’emplacement est considéré comme bloqué
row-too-long = le champ « { $name } » dépasse { $most } caractères
part-code = code
row-other-pattern = le code « { $code } » n’est pas écrit comme les autres
row-missing = le champ « { $name } » manque
row-placeholder = { $name } « { $value } » ne dit pas où se trouve l’emplacement
row-no-number = { $name } « { $value } » n’est pas un entier positif ou nul
part-column = colonne
part-level = niveau
part-aisle = allée
part-zone = zone
part-side = côté
list-past-columns = La ligne { $row } dépasse la limite de { $most } colonnes. Corrigez-la, ou vérifiez ce qui donne les colonnes.
list-past-levels = La ligne { $row } dépasse la limite de { $most } niveaux. Corrigez-la, ou vérifiez ce qui donne les niveaux.
not-text = Ce fichier n’est pas du texte en UTF-8, en UTF-16 ou dans une page de codes. Enregistrez le tableau en CSV ou en .xlsx.
unknown-mapping = mapping.{ $key } ne fait pas partie des choix de cette liste : { $keys }.
not-bytes = { $name } doit être le contenu du fichier, sous forme de Uint8Array ou d’ArrayBuffer.
not-answers = Ce fichier n’a pas été créé par « Enregistrer les réponses ».
not-a-description = description doit être ce qu’a donné plan, ou ce qu’a créé « Enregistrer les réponses » : un objet avec mapping et guessed.
opening = Ouverture du fichier…
reading = Lecture des emplacements…
reading-log = Lecture du journal…
planning = Planification des déplacements…
choice-encoding = Encodage
ask-list-items = Le journal n’a presque pas d’entrées : cette liste doit donc dire combien de charges a chaque référence. Quelle colonne contient les références du journal ? Sans colonne, chaque référence compte pour une charge.
ask-unknown-columns = Si l’une de ces colonnes peut interdire un déplacement, donnez à chacune des clés { $keys } sa propre réponse ({ $answers }). Sinon, répondez pour toutes :
answer-in-mapping = { $label } : { $question } Ce résultat suppose « { $answer } ». Pour trancher, répondez à mapping.{ $key }.
role-class = Classe ABC
role-separates = Sépare les racks
role-any-blocks = Toute valeur bloque
role-some-block = Bloque des emplacements
role-unusual-block = Toute valeur inhabituelle bloque
role-kinds = Type d’emplacement
role-cross-check = Recoupement
role-unused = Non utilisée
row-damaged-code = le code « { $code } » contient une lettre abîmée
list-web-page = Ce fichier est une page web ou du XML, quel que soit son nom. Ouvrez-le dans un tableur et enregistrez-le en .xlsx ou en CSV.
ask-empty-formulas = Chaque formule de cette feuille donne un texte vide ou zéro : elle n’a peut-être jamais été calculée. Pour en être sûr, ouvrez le classeur dans un tableur et enregistrez-le à nouveau.
answer-really-empty = ne donnent vraiment rien
answer-never-calculated = n’ont jamais été calculées : ne pas toucher à leurs emplacements
choice-empty-formulas = Formules sans résultat
answer-part-of-table = partie du tableau
choice-side-notes = Notes à côté du tableau
answer-header-row = ligne { $number } : { $cells }
choice-header = En-tête
choice-separator = Séparateur
choice-sheet = Feuille
choice-stock-sheet = Feuille du stock
ask-stock-sheet = Ce classeur a peut-être les emplacements sur une feuille et le stock sur une autre. Laquelle contient le stock ?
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
        [one] { $count } voyage
       *[other] { $count } voyages
    }
plan-answer =
    Créer l’ESA demande { $moves ->
        [one] { $moves } déplacement
       *[other] { $moves } déplacements
    } et { $time }. Les voyages étant plus courts, ce temps est regagné après { $payback }.
plan-already = Toutes les charges sont déjà dans l’ESA. Désormais, ne stockez les charges que dans l’ESA.
kinds-answer =
    Créer une ESA pour chaque type d’emplacement demande { $moves ->
        [one] { $moves } déplacement
       *[other] { $moves } déplacements
    } et { $time }. L’aller-retour raccourcit de { $share }.
kinds-no-moves = Aucune charge n’est à déplacer. Chacune est déjà dans l’ESA de son type d’emplacement.
without-empty-leg = si toutes les charges ont la même chance de sortir. Le trajet à vide n’est pas compté, et il s’allonge.
plan-not-simulated = Créer l’ESA demande { $moves } déplacements et { $time }. Cette allée ne peut pas être simulée : son gain n’est donc pas connu.
plan-not-advised = Nous déconseillons ces déplacements.
method-simulated = selon la simulation
seconds-and-share = { $time } s ({ $share })
fact-keep-open = Emplacements libres à garder dans l’ESA
open-for-this-list = Utilisez ce nombre avec ces déplacements. Il vient du rack et du stock de cette liste, avec un bloc de 1. Les autres questions utilisent les valeurs du formulaire.
fact-moves = Déplacements
with-transfers = { $time }, prises et déposes comprises
fact-saving-a-cycle = Gain à chaque voyage
against-scattered = par rapport à des charges dispersées dans tout le rack ({ $method })
of-random-work = { $time } de travail, si toutes les charges ont la même probabilité de sortir
fact-payback = Le temps des déplacements est regagné après
of-work = { $time } de travail
fact-mostly-formed = Sans déplacements, 90 % des charges hors ESA sortent en
fact-fully-formed = Sans déplacements, toutes les charges hors ESA sortent en
stock-and-blocked =
    { $stock } · { $blocked ->
        [one] { $blocked } bloqué
       *[other] { $blocked } bloqués
    }
as-read = Dans la liste
as-read-size =
    Le rack a { $columns ->
        [one] { $columns } colonne
       *[other] { $columns } colonnes
    }, { $levels ->
        [one] { $levels } niveau
       *[other] { $levels } niveaux
    } et { $sides ->
        [one] { $sides } côté
       *[other] { $sides } côtés
    }. Le point d’E/S est à gauche.
after-the-moves = Après déplacements
key-to-move = Charge à déplacer
key-blocked = Bloqué
the-aisle = L’allée
named-aisle = Allée { $name }
save-problems = Tout enregistrer
save-moves = Enregistrer les déplacements
save-ranking = Enregistrer les emplacements classés
save-workbook = Enregistrer en classeur (.xlsx)
print-moves = Imprimer la fiche de déplacements
separator = Séparateur CSV
separator-comma = virgule
separator-semicolon = point-virgule
separator-tab = tabulation
all-aisles = Les fichiers couvrent toutes les allées. Si vous utilisez Excel, enregistrez le classeur. Dans un fichier CSV, Excel change un code comme 20-3 en date.
move-sheet-title = Déplacements dans l’allée { $aisle }, d’après { $name }
move-sheet-note = Effectuez les déplacements dans cet ordre, et seulement tant que le rack est conforme à la liste.
column-done = Fait
save-answers = Enregistrer les réponses pour le prochain export
answers-loaded = Les réponses de { $name } seront appliquées à la liste et au journal.
files-reloaded = Un navigateur ne garde aucun fichier après un rechargement : « { $name } » n’est plus là. Déposez-le à nouveau, et vos réponses reviendront.
file-stays = Le précédent, « { $name } », reste utilisé avec vos réponses.
open-anyway = L’ouvrir quand même, et indiquer comment le lire
file-replaced = « { $name } » a remplacé « { $old } ».
file-removed = « { $name } » n’est plus utilisé.
undo = Annuler ce changement
redo = Rétablir
change-undone = Le dernier changement a été annulé.
answers-kept = Vos réponses précédentes s’appliquent à « { $name } ».
answers-left-behind = Vos réponses sur l’ancien fichier ne s’appliquent pas au nouveau.
use-old-answers = Appliquer ces réponses ici aussi
stock-set-aside = L’état du stock « { $name } » allait avec l’ancienne liste, et n’est pas utilisé.
use-stock = Utiliser cet état du stock ici aussi
stock-joined = L’état du stock « { $name } » est de nouveau utilisé.
sort-by-log = Trier aussi les charges en zones ABC, d’après le journal « { $name } »
replay-cancelled = Le rejeu a été annulé.
choose-stock = Choisir un état du stock séparé
choose-answers = Charger les réglages de la dernière fois
drop-stock = Retirer l’état du stock
stock-waits = Le fichier { $name } sera relié à la liste des emplacements. Déposez-la maintenant.
first-rows = Les premières lignes
stock-row-problem = État du stock, ligne { $row } : { $cause }.
list-help = Une liste d’emplacements a une ligne par emplacement, et indique s’il est occupé. Elle donne le rack et ses charges. Les dimensions et le transstockeur viennent du formulaire ci-dessous. Si la liste a une colonne ABC, ou si vous fournissez un journal sous « Classes ABC », les déplacements rangent aussi les charges par zones.
list-heading = Fournissez la liste de vos emplacements, et obtenez les déplacements qui créent l’ESA.
list-no-plan-yet = Il n’y a pas encore de plan pour cette liste.
adopt-rack = Utiliser ce rack dans le formulaire
rack-adopted = Le formulaire contient ce rack
example-reading = Cette image est un exemple. Elle montre la liste d’exemple avant et après ses déplacements.
list-waits = { $name } est gardé. Son plan viendra quand le formulaire de l’allée sera valide.
list-refused = { $name } : { $reason }
list-read =
    { $name } : { $aisles ->
        [one] { $aisles } allée
       *[other] { $aisles } allées
    }.
list-asks = { $name } : répondez aux questions ci-dessous pour obtenir un plan.
first-moves = Les premiers déplacements
how-read = Plus sur la lecture de la liste, et le côté du point d’E/S
saving-file = Écriture du fichier…
log-waits = Le journal n’est utilisé qu’une fois ses questions résolues, sous « Classes ABC ».
first-stock-rows = Les premières lignes de la liste du stock
column-row = Ligne
role-is-doubtful = À vérifier
role-of = Rôle de la colonne { $name }
guess-again-for = Choisi par vous. Annuler : { $label }
guess-again = Choisi par vous. Annuler
file-questions = Questions sur le fichier
choose-an-answer = Choisir…
confirm-answers = Confirmer
confirm-guesses =
    { $count ->
        [one] Confirmer cette supposition
       *[other] Confirmer ces { $count } suppositions
    }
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
or-paste = Vous pouvez aussi déposer ici un fichier CSV ou un classeur, ou coller la liste. Elle ne quitte jamais votre navigateur.

axis-logarithmic = { $label }, échelle log
as-sentence = { $words }.
between-items = ,{" "}
between-groups = {"\u00A0"};{" "}
rack-sampled = Le rack est trop grand pour montrer chaque emplacement. Le dessin en montre donc un échantillon régulier.
rack-two-sides = Chaque place est représentée par deux carrés, un par côté de l’allée.
depot = E/S
crane = engin
exit = sortie
rack-from-the-side = le rack, vu de côté
stay-empty =
    { $count ->
        [one] { $count } reste vide
       *[other] { $count } restent vides
    }
step-store = 1. stocker
step-empty-leg = 2. trajet à vide
step-fetch = 3. déstocker
made-with = Tracé avec ESA Explorer { $version }.
source-paper = Modèle : Yu et de Koster (2009).
more-travel = augmente de { $share }
less-travel = diminue de { $share }
same-travel = ne change pas
next-to-nothing = moins de 0,0001 %
percentage-points =
    { $points ->
        [one] { $points } point de pourcentage
       *[other] { $points } points de pourcentage
    }
time-unit-with-length = secondes, avec { $length } s pour longer le rack
parameters = Capacité { $capacity }, remplissage { $utilization }, forme { $shape }, bloc de { $block }. Unité de temps : { $unit }.
time-unit-area = unité de l’article
time-unit-length = longueur du rack = 1
time-unit-seconds = secondes
label-with-unit = { $label } ({ $unit })
key-your-dots = Les points montrent votre entrepôt

curve-near-best =
    { $span } :
    à 1 % du
    meilleur
curve-partly-square = Tant que le nombre d’emplacements libres ne dépasse pas { $last }, l’ESA est carrée : le transstockeur met autant de temps à la longer qu’à monter en haut. Au-delà, l’ESA occupe tout le petit côté du rack.
curve-always-square = Dans ce rack, l’ESA est toujours carrée : le transstockeur met autant de temps à la longer qu’à monter en haut.
curve-never-square = Dans ce rack, l’ESA occupe toujours tout le petit côté.
best-open = opt. : { $open }
curve-toward-few = trajet à vide accru
curve-toward-many = aller-retour accru
curve-title = Durée d’un voyage selon les emplacements libres utilisés
curve-reading = Un voyage dure au plus 1 % de plus que le minimum pour ce nombre d’emplacements libres utilisés : { $span }.
rack-and-time = { $rack } : { $time }
bar-out-and-back = aller-retour { $time }
bar-empty-leg = à vide { $time }
column-open = Empl. libres utilisés (mₑ)
column-esc = Aller-retour (ESC)
column-etb = Trajet à vide (ETB)
column-edc = Durée d’un voyage (EDC)
curve-whole-rack = rack entier : { $time }
axis-open = Emplacements libres de l’ESA (mₑ)
axis-trip-seconds = Secondes par voyage (EDC)
axis-trip = Durée d’un voyage, EDC
key-with-an-esa = Avec une ESA
optimize-tiny-gain = Utilisez tout le rack. Une ESA économiserait moins de 0,01 % du trajet.
guess-ask =
    { $all ->
        [one] Le rack n’a que { $all } emplacement libre : il n’y a guère à deviner.
       *[other] Combien des { $all } emplacements libres le transstockeur doit-il utiliser ?
    }
guess-made = Selon vous, le transstockeur doit utiliser { $open } des { $all } emplacements libres.
guess-right = Vous avez estimé { $open }, et c’est l’optimum. Le trajet { $change } par rapport au rack entier.
guess-off = Vous avez estimé { $open }. L’optimum est { $best }, et vos voyages s’allongeraient de { $cost }.
guess-mark = votre estimation : { $open }
guess-hidden = La courbe apparaît quand vous demandez la réponse.
guess-reveal = Voir la réponse
optimize-no-gain =
    Utilisez tout le rack. Il n’a que { $all ->
        [one] { $all } emplacement libre
       *[other] { $all } emplacements libres
    }, donc une ESA n’apporte rien.
optimize-answer = Utilisez { $open } des { $all } emplacements libres : le trajet { $change } par rapport au rack entier.
optimize-chosen = Avec { $open } des { $all } emplacements libres, le trajet { $change } par rapport au rack entier.
optimize-whole-rack = Avec les { $all } emplacements libres, le trajet ne diminue pas.
esa-length = Longueur de l’ESA
esa-height = Hauteur de l’ESA
cycle-time = Durée d’un voyage
out-and-back = Aller-retour
between-slots = Trajet à vide
without-esa = Voyage sans ESA
saving = Gain
racks-grouped = Un carré représente environ { $slots } emplacements.
racks-stretched = L’image étire le petit côté du rack.
racks-travel-alone = Les temps ne comptent que le trajet, à vitesse constante.
intro-crane = Dans ce magasin automatisé (AS/RS), le transstockeur (l’engin) stocke une charge et en déstocke une autre à chaque voyage.
intro-drag = Glissez le point bleu : plus d’emplacements libres éloignent les charges de l’E/S, moins allongent le trajet à vide.
intro-guess = Faites glisser le pointeur sur le graphique pour donner votre estimation.
intro-too-few = Ici les emplacements libres sont trop rares : le trajet à vide est long. Le meilleur nombre est { $best }.
intro-too-many = Ici les charges sont trop dispersées : l’aller-retour est long. Le meilleur nombre est { $best }.
intro-near-best = Ce nombre vaut le meilleur, { $best } : les voyages durent au plus 1 % de plus.
more-optimize = Valeurs et exemples
more-units = Unité de temps et définitions
lesson-read = Lire la leçon

seconds = { $time } s
aisle-answer = Avec l’ESA, { $crane } traite { $with } charges par heure au lieu de { $without }. Chaque voyage est plus court de { $share }.
aisle-answer-with-pairing = Avec l’ESA et la stratégie du plus proche voisin, { $crane } traite { $with } charges par heure au lieu de { $without }. Chaque voyage dure { $share } de moins qu’aujourd’hui (« { $practice } »).
this-crane = ce transstockeur
this-ideal-crane = ce transstockeur idéal
note-ideal = Ce transstockeur est idéal : il atteint aussitôt sa pleine vitesse, et prend une charge instantanément. Un transstockeur réel peut obtenir moins de la moitié de ce gain. Choisissez un exemple, ou saisissez les données du vôtre.
note-no-ramps = Ce transstockeur atteint aussitôt sa pleine vitesse. Un transstockeur réel gagne moins.
note-no-handling = Ce transstockeur prend et dépose une charge instantanément. Un transstockeur réel gagne moins.
note-all-dual = Cette réponse suppose que chaque voyage stocke une charge et en déstocke une autre, ce qui est rare dans un trafic réel.
note-mix = Cette réponse suppose un stock stable. Dans l’ESA, l’engin apparie par plus proche voisin, et un stockage simple va à l’emplacement libre le plus proche.
note-singles-anywhere = On suppose qu’aujourd’hui les stockages simples vont à n’importe quel emplacement libre.
dual-share-unused = Ces chiffres supposent que chaque voyage stocke et déstocke une charge. Ils n’utilisent pas les { $dual } que vous avez saisis pour cette part ; la question sur le gain de votre allée en tient compte.
mix-answer = Avec { $dual } de cycles combinés, l’ESA économise { $share } du trajet. L’engin peut déplacer { $with } charges par heure au lieu de { $without }.
mix-too-small = Avec { $dual } de cycles combinés, une ESA n’en vaut pas la peine. Elle n’économise que { $share } du trajet.
mix-no-gain = Avec { $dual } de cycles combinés, une ESA n’en vaut pas la peine, car elle n’apporte aucun gain net.
simple-rule = envoyer les stockages simples à l’emplacement libre le plus proche
simple-rule-with-pairing = apparier par plus proche voisin et envoyer les stockages simples à l’emplacement libre le plus proche
mix-choose-simple-rule = Avec { $dual } de cycles combinés, choisissez une règle simple plutôt qu’une ESA : { $simple_rule } économise { $simple_share } du trajet. Une ESA en économise { $share }.
mix-choose-esa = Choisissez l’ESA, car sans elle, { $simple_rule } n’économise que { $simple_share }.
mix-simple-rule-is-slow = Choisissez l’ESA. Sans elle, { $simple_rule } économise { $range }, et le rack met des années à se stabiliser.
mix-unsettled = Avec { $dual } de cycles combinés, ce rack met des années à se stabiliser. L’ESA économise { $range } du trajet : moins si les charges sont aujourd’hui groupées près du point d’E/S, et plus si elles sont dispersées.
from-share-to-share = entre { $least } et { $most }
rack-unsettled = Un tel rack met des années à se stabiliser : ses chiffres couvrent donc un départ groupé comme un départ dispersé.
fact-load-travel-with = Trajet par charge, avec l’ESA
fact-load-travel-today = Trajet par charge aujourd’hui
simulating-mixes = Simulation des cycles simples…
mix-title = Le gain de l’ESA selon la part de cycles combinés
axis-mix-saving = Trajet économisé par l’ESA
singles-anywhere = Si les stockages simples vont aujourd’hui n’importe où
singles-closest = S’ils vont à l’emplacement libre le plus proche
mix-reading = Le gain se compare au plus proche voisin sur tout le rack. Les stockages simples qui vont à l’emplacement libre le plus proche compactent le rack d’eux-mêmes, et laissent moins à gagner à l’ESA. Les points sont simulés, à ± { $margin } points de pourcentage près.
traffic-is-ours = Ces résultats viennent de notre simulation, et non de l’article.
method-interval = selon la simulation, avec son intervalle à 95 %
method-model = selon le modèle
fact-esa = La zone de stockage effective (ESA)
fact-open-inside = Emplacements libres à garder dans l’ESA
open-without-classes = Gardez { $open ->
        [one] { $open } emplacement libre
       *[other] { $open } emplacements libres
    }. Ce nombre est trouvé { $method }, pour un rack sans classes ABC.
open-with-classes = { $counts }. Utilisez ces nombres seulement si vous stockez par classes, car chaque zone a besoin de ses propres emplacements libres.
some-of-all = { $open } sur { $all }
fact-travel-simulated = Trajet économisé, selon la simulation
fact-travel-modelled = Trajet économisé, selon le modèle
against-nearest-neighbor = par rapport à la stratégie du plus proche voisin sur tout le rack
fact-cycle-with = Voyage avec l’ESA
fact-cycle-without = Voyage sans ESA
gain-too-small = Le gain est trop faible pour en valoir la peine. Le transstockeur traite { $with } charges par heure au lieu de { $without }, et chaque voyage est plus court de { $share }.
gain-none = Une ESA est inutile ici, car elle n’apporte aucun gain net.
gain-loss = Une ESA est nuisible ici. Le transstockeur traite { $with } charges par heure au lieu de { $without }, et chaque voyage est plus long de { $share }.
method-search = trouvé par simulation
without-transfers = sans les prises ni les déposes
boundary-none = tout le rack
boundary-part =
    { $count ->
        [one] niveau
       *[other] niveaux
    } { $levels }, colonnes { $columns }
aisle-parameters = { $columns } × { $levels } × { $sides } emplacements, profondeur { $depth }. En longueur / en hauteur : case { $slot } m, vitesse { $speed } m/s, accélération { $ramps } m/s², E/S { $depot } m, sortie { $exit } m. Prise ou dépose { $transfer } s, remplissage { $utilization }, bloc de { $block }. Les allées réelles sont notre extension de l’article.
aisle-title = L’allée et sa zone de stockage effective
aisle-reading = Le rack est dessiné à l’échelle. Le transstockeur en parcourt la longueur en { $along } s et la hauteur en { $up } s.
move-depot = Faites glisser le point d’E/S, ou utilisez les touches fléchées.
rack-lanes = Chaque carré est une alvéole qui contient deux charges, l’une derrière l’autre.
column-cycle = Voyage (s)
column-travel = Trajet (s)
column-hourly = Charges/h
column-relocations = Charges relocalisées par voyage
axis-cycle-seconds = Voyage avec prises et déposes (s)
aisle-curve-paper = La courbe vient du modèle de l’article. Elle diffère donc un peu des voyages simulés.
aisle-curve-extended = La courbe vient de notre extension du modèle de l’article à ce point d’E/S. Nous n’avons pas démontré qu’un rectangle est la meilleure forme pour l’ESA.
aisle-curve-simulated = Les points viennent de notre simulation, et portent leurs intervalles à 95 %.
aisle-curve-loses =
    Avec { $open ->
        [one] { $open } emplacement libre
       *[other] { $open } emplacements libres
    } ou moins, les voyages durent au moins { $share } de plus que sans ESA.
aisle-curve-lanes-lose =
    Avec { $open ->
        [one] { $open } emplacement libre
       *[other] { $open } emplacements libres
    } ou moins, les voyages durent au moins { $share } de plus que sans ESA. En effet, des alvéoles pleines obligent le transstockeur à relocaliser plus de charges.
more-gain = La courbe, les autres façons de choisir un emplacement et les cycles simples
practices-title = Durée d’un voyage pour chaque stratégie
practices-reading = Les durées viennent de notre simulation. « Au plus près » stocke une charge aussi près que possible du point d’E/S. « Plus proche voisin » la stocke aussi près que possible de la prochaine charge à déstocker. Dans l’ESA, le transstockeur fait de même.
practices-too-large = Ce rack est trop grand pour être simulé. Les durées viennent du modèle, qui ne donne pas de valeur pour la stratégie « Au plus près ».
column-practice = Stratégie
key-today = Aujourd’hui
key-proposed = Avec l’ESA
part-practices = Stratégie actuelle
sizing-title = Charges par heure, selon chaque méthode
sizing-answer =
    Il vous faut { $cranes ->
        [one] { $cranes } transstockeur
       *[other] { $cranes } transstockeurs
    } pour { $demand } charges par heure, chacun occupé { $busy } du temps. Un transstockeur traite { $hourly } charges par heure (méthode : { $method }).
sizing-without-demand = Un transstockeur traite { $hourly } charges par heure (méthode : { $method }). Saisissez votre demande pour obtenir le nombre de transstockeurs.
method-ignores-acceleration = Cette méthode ignore l’accélération que vous avez saisie.
method-ignores-depot = Cette méthode ignore où sont votre point d’E/S et votre sortie.
sizing-counted-cranes =
    En en tenant compte, il vous faut { $cranes ->
        [one] { $cranes } transstockeur
       *[other] { $cranes } transstockeurs
    } (méthode : { $method }).
sizing-counted-hourly = En en tenant compte, un transstockeur traite { $hourly } charges par heure (méthode : { $method }).
sizing-very-busy = Des engins aussi occupés n’ont pas de marge pour une pointe, et les charges attendront longtemps. Avec un engin de plus, chacun est occupé { $busy } du temps.
sizing-ignores-classes = Ces chiffres ne tiennent pas compte de vos classes ABC.
sizing-ignores-singles-rule = Cette méthode envoie les stockages simples à n’importe quel emplacement libre, et non au plus proche comme vous l’avez saisi.
sizing-exercise = Combien de transstockeurs faut-il pour cette demande ? Calculez-le à partir des données.
sizing-help = Un cycle combiné est un voyage qui stocke une charge et en déstocke une autre. Un cycle simple ne fait qu’une de ces deux opérations.
sizing-slots = Chaque engin a sa propre allée : ces { $cranes } engins viennent donc avec { $slots } cases.
design-aisles =
    { $aisles ->
        [one] { $aisles } allée
       *[other] { $aisles } allées
    }
design-verdict =
    Il vous faut { $aisles } de { $columns } { $columns ->
        [one] colonne
       *[other] colonnes
    } et { $levels } { $levels ->
        [one] niveau
       *[other] niveaux
    }.
design-by-demand = C’est la demande qui en décide : avec moins d’allées ou de colonnes, les engins seraient occupés à plus de { $busy }.
design-by-hall = C’est le bâtiment qui en décide : moins d’allées y seraient trop longues.
design-by-stock = C’est le stock qui en décide : un rack plus petit ne le contiendrait pas.
design-without-demand = Le stock y tient. Saisissez votre demande pour voir si les engins suivent.
design-method = Chaque allée a un engin (méthode : { $method }).
design-title = Les projets qui ont le moins d’allées, à la même échelle
design-takes-sizes = La surface compte { $depth } { $unit } par charge avec son jeu, et { $width } { $unit } par allée.
design-cannot-keep-up = Dans notre simulation, ces engins ne suivent pas, car elle compte l’accélération et prend les tâches dans l’ordre. Choisissez la méthode « Hasard », ou le projet suivant.
design-overloaded = saturé
design-very-long = Ces racks sont très longs : saisissez la longueur maximale de votre bâtiment.
design-from-above = De dessus : { $length } × { $width } { $unit }
design-from-side = De côté : { $length } × { $height } { $unit }
key-design-racks = Racks
key-design-crane = Un engin dans son allée
column-hall-length = Longueur
column-hall-width = Largeur
column-hall-height = Hauteur
design-heading = Projet
design-size = Colonnes × niveaux
design-locations = Emplacements
design-footprint = Surface au sol ({ $unit }²)
design-hourly = Charges par heure, au plus
design-one-down = De même avec un engin en panne
design-busy = Occupation de chaque engin
design-wait = 95 % des sorties arrivent en
take-design = Utiliser
print-design = Imprimer le projet
design-sheet-title = Un projet d’entrepôt automatisé
more-design = Le calcul et les hypothèses
simulating-designs = Simulation des projets…
design-cancelled = La recherche d’un projet a été annulée.
no-answer-yet = Il n’y a pas encore de réponse.
working-locations = Emplacements = { $loads } / { $utilization }, arrondi au-dessus = { $locations }
working-levels = Le bâtiment peut recevoir { $most } niveaux. Parmi les racks assez rapides, celui qui a le moins de colonnes a { $levels } niveaux.
working-columns = Colonnes = { $locations } / ({ $counts }), arrondi au-dessus = { $columns }
working-busy = Occupation = { $demand } / ({ $aisles } × { $hourly }) = { $busy }
assumed-stock = Le stock est d’au plus { $loads } charges, et peut remplir { $utilization } des emplacements. Un engin peut être occupé { $busy } de son temps en service.
assumed-hall = Les racks peuvent mesurer { $length } { $unit } de long et { $height } { $unit } de haut.
assumed-hall-height = Les racks peuvent mesurer { $height } { $unit } de haut, pour une longueur quelconque.
assumed-footprint = La surface est celle des racks et des allées seuls. Ajoutez les convoyeurs et la surcourse des engins.
assumed-equal-aisles = Le stock et la demande sont répartis également entre les allées. Pendant la panne d’un engin, les charges de son allée sont inaccessibles.
assumed-block = Pour ses charges par heure, un engin choisit parmi { $block } sorties en attente.
assumed-arrivals = L’attente est simulée, à environ 5 % près, de la demande à la livraison de la charge. Les tâches arrivent au hasard, et l’engin prend d’abord la plus ancienne. Il les combine au plus dans votre part des voyages. Les pointes et les pannes allongent l’attente.
assumed-no-wait = L’attente ne peut pas être simulée en double profondeur, ni pour un rack très petit ou très grand.
design-is-ours = Ces projets sont les nôtres, et non ceux de l’article.
seasons-title = Un rack construit pour la pointe n’a pas à être plus lent le reste de l’année
seasons-reading = À la moitié du stock de pointe, un cycle combiné du premier projet prend { $with } s de trajet avec une ESA, et { $without } s sans. L’ESA rétrécit avec le stock : les emplacements en réserve ne coûtent donc aucun temps d’engin.
seasons-model = C’est notre usage du modèle de l’article : un engin idéal qui combine chaque voyage avec le plus proche voisin. L’accélération et les cycles simples allongent beaucoup les vrais voyages, et réduisent le gain.
seasons-without-esa = Sans ESA
axis-share-of-peak = Stock, en part de sa pointe
axis-dual-travel = Trajet d’un cycle combiné (s)
hourly-and-cranes =
    { $hourly } → { $cranes ->
        [one] { $cranes } engin
       *[other] { $cranes } engins
    }
axis-hourly = Charges par heure d’un transstockeur
part-working = Le calcul et le résultat
sizing-reading = Le MHI est l’association professionnelle américaine de la manutention, et la FEM son équivalent européen. Leurs méthodes, et celle de Bozer et White, sont des formules pour un stockage au hasard. Les autres méthodes utilisent les emplacements réels de ce rack.
sizing-not-simulated = Cette méthode a besoin d’une simulation. Cette simulation n’est pas terminée, ou le rack est trop grand pour être simulé.
sizing-not-for-lanes = Cette méthode ne vaut que pour les racks à simple profondeur. Choisissez une autre méthode.
sizing-no-fem-points = La FEM 9.851 n’a pas de points d’essai pour ce point d’E/S et cette sortie. Choisissez une autre méthode.
fem-second-hand = Nous tenons les points d’essai de la FEM de seconde main : vérifiez-les dans la FEM 9.851 avant un appel d’offres.
fem-other-shape = Les points de la FEM valent pour les racks dont le temps de montée fait { $least } à { $most } fois le temps de traversée. Ici il en fait { $shape } fois, et ce chiffre peut donc tromper : prenez la méthode du stockage aléatoire.
fem-station-outside = La FEM n’a pas de points pour un point d’E/S ou une sortie hors du rack. Nous prenons ceux de l’extrémité la plus proche, ce qui est notre propre extension.
column-single = Cycle simple
column-dual = Cycle combiné
column-cranes = Transstockeurs
working-heading = Le calcul, étape par étape
working-mhi = À pleine vitesse, le transstockeur parcourt la longueur du rack en { $along } { $unit } et sa hauteur en { $up } { $unit }. Prenez le plus long de ces deux temps. L’aller et le retour en prennent chacun la moitié dans un cycle simple, et les trois quarts dans un cycle combiné. La règle ignore l’accélération et la position du point d’E/S.
working-bozer-white = Parcourir le grand côté du rack prend T = { $length } { $unit }, et la forme du rack est b = { $shape }. L’aller et le retour prennent chacun T(1 + b²/3)/2. Le trajet à vide prend T(1/3 + b²/6 − b³/30). Les formules ignorent l’accélération.
working-bozer-white-depot = Les termes sont les temps moyens de l’aller, du trajet à vide entre deux points pris au hasard, et du retour. La méthode ignore l’accélération.
working-fem = Le rack a une longueur L et une hauteur H. Un cycle combiné passe par les points (L/5 ; 2H/3) et (2L/3 ; H/5). Un cycle simple dure la moyenne des allers-retours vers ces deux points. La méthode tient compte de l’accélération.
fem-point = ({ $along } m en longueur, { $up } m en hauteur)
working-fem-points = Un cycle combiné va du point d’E/S à la sortie par les points { $first } et { $second }, puis revient au point d’E/S. La méthode tient compte de l’accélération.
working-fem-mirrored = Chaque terme est la moyenne de ce parcours et de son symétrique, par { $first } et { $second }.
working-fem-singles = Un stockage simple va du point d’E/S à l’un des deux points et revient, et un déstockage simple fait de même depuis la sortie. Le cycle simple est leur moyenne.
working-fem-opposite-singles = Un stockage simple va du point d’E/S à l’un des deux premiers points et revient, et un déstockage simple va de la sortie à l’un des points symétriques et revient. Le cycle simple est leur moyenne.
working-positioning = Les deux derniers termes sont le positionnement de chaque trajet, puis les prises et déposes.
with-positioning = Positionnement { $time } s par trajet.
working-random = Les termes sont les temps moyens de l’aller, du trajet à vide entre deux emplacements distincts, et du retour. Les moyennes portent sur tous les emplacements, et tiennent compte de l’accélération.
working-simulated = Le premier terme est le temps de trajet simulé. Un cycle simple dessert l’un des emplacements que cette méthode remplit.
working-single = Cycle simple = { $terms } + 2 × { $transfer } = { $single } { $unit }
working-dual = Cycle combiné = { $terms } + 4 × { $transfer } = { $dual } { $unit }
working-hourly-in-words = Charges par heure = une heure × part du temps en service × charges moyennes par voyage / durée moyenne d’un voyage
working-hourly = Charges par heure = { $hour } × { $availability } × (1 + { $share }) / ((1 − { $share }) × { $single } + { $share } × { $dual }) = { $hourly }
working-cranes = Transstockeurs = { $demand } / { $hourly } = { $ratio }, soit { $cranes } en arrondissant au-dessus
more-aisle = Point d’E/S, sortie, freinage, profondeur et positionnement
fact-route = Temps gagné par l’ordre des déplacements
time-and-share = { $time } ({ $share })
against-nearest-first = par rapport à un ordre qui prend toujours la charge la plus proche
stock =
    { $loads ->
        [one] { $loads } charge
       *[other] { $loads } charges
    } · { $open ->
        [one] { $open } libre
       *[other] { $open } libres
    }
loads-and-open =
    { $loads ->
        [one] { $loads } charge
       *[other] { $loads } charges
    } et { $open ->
        [one] { $open } emplacement libre
       *[other] { $open } emplacements libres
    }
whole-rack = Rack entier
whole-rack-no-esa = Pour comparer : sans ESA
with-esa = Avec l’ESA
column-rack = Rack
column-loads = Charges
open-in-use = Empl. libres utilisés
column-unused = Restent vides
column-open-density = Part libre
column-model-cycle = Durée d’un voyage (modèle)
racks-title = Le rack, et un voyage typique de son transstockeur
key-load = Charge
key-open = Emplacement libre (vide)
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
gain-cancelled = La simulation a été annulée.
carry = Utiliser cette allée dans les autres vues
simulating-crane = Simulation du transstockeur…
part-carry = Le bouton pour les autres vues
part-files = Les questions sur une liste et un journal
classes-help = Les classes ABC trient les charges selon la fréquence de leurs mouvements. Chaque classe a sa zone, et la plus demandée est la plus proche du point d’E/S. L’article ne traite pas des classes : ces résultats viennent donc de notre propre simulation.
more-classes = Autres façons de stocker, et autres entrepôts
classes-answer = Avec des classes ABC, l’ESA économise encore { $travel } du trajet. Le transstockeur traite { $with } charges par heure au lieu de { $without }.
classes-raise = Les classes ABC font passer de { $without } à { $with } charges par heure.
classes-need-no-esa = Une ESA en plus des classes n’en vaut pas la peine.
classes-unsettled = Avec des classes ABC, l’ESA économise { $range } du trajet. Nous ne pouvons pas être plus précis, car ce rack met des années à se stabiliser.
classes-estimate = Avec des classes ABC, un modèle approché indique que l’ESA économise environ { $travel } du trajet. Une simulation calcule en ce moment la valeur précise.
classes-are-ours = Les classes de demande sont notre extension, absente de l’article.
abc-alone = Classes ABC seules
abc-with-esa = ABC avec l’ESA
abc-on-whole-rack = les mêmes classes, réparties sur tout le rack
key-class = Classe { $class }
key-zone = { $class } : { $stock }
column-class = Classe
column-demand = Part des mouvements
column-zone-boundary = Cette zone et les plus demandées occupent
zones-title = L’allée, ses zones et sa zone de stockage effective
percent-of-loads = % des charges
percent-of-moves = % des mouvements
class-cell = Classe { $class }, { $share }
suggest-classes = Proposer la taille des classes
watch-classes = Voir les classes dans Simuler
simulating-classes = Simulation des classes…
simulating-sweep = Simulation d’autres demandes et d’autres remplissages…
so-full = plein à { $share }
axis-skew = Mouvements des 20 % de charges les plus demandées
axis-further-saving = Trajet économisé par l’ESA avec classes ABC
sweep-aisle = { $columns } × { $levels } × { $sides } emplacements, bloc de { $block }.
class-sweep-title = Ce que l’ESA ajoute aux classes ABC
class-sweep-reading = Nous avons simulé votre allée avec des classes de 20 %, 30 % et 50 % des charges. Chaque valeur est exacte à ± { $margin } points de pourcentage. Un modèle a choisi le nombre d’emplacements libres : l’ESA optimale peut donc économiser un peu plus.
zones-answer =
    Créer les zones demande { $moves ->
        [one] { $moves } déplacement
       *[other] { $moves } déplacements
    } et { $time }. L’aller-retour raccourcit de { $share }. Vous obtenez 90 % de ce gain après le déplacement { $first }.
zones-already = Chaque charge est déjà dans sa zone. Désormais, ne stockez chaque classe que dans sa propre zone.
zones-no-gain = Les charges sont déjà bien placées. Créer les zones ne raccourcirait pas l’aller-retour.
zones-demand = si la classe { $class }, avec { $loads } des charges, fait { $demand } des mouvements
zones-early-payback = { $payback }, si vous arrêtez après le déplacement { $first }
zones-enough = 90 % du gain au déplacement { $first }
zones-curve-title = Le gain selon les déplacements effectués
zones-curve-reading = Les déplacements les plus utiles viennent en premier : vous pouvez donc vous arrêter après n’importe lequel. Le gain ne compte pas le trajet à vide. Les derniers déplacements peuvent le réduire un peu, car ils ne font que libérer les zones les plus demandées pour de nouvelles charges.
fact-saving-out-and-back = Gain à chaque aller-retour
axis-saving-out-and-back = Gain à chaque aller-retour (s)
axis-moves-made = Déplacements
column-saving-so-far = Gain cumulé (s)
choice-class = Classe de la charge, de A à E
choice-item = Colonne des références du journal
note-no-class = Le journal n’attribue de classe à aucune charge de cette liste : le plan ne crée donc pas de zones.
note-classes-in-lanes = Il n’y a pas de règle de zonage en double profondeur : le plan ignore donc les classes.
note-classes-with-kinds = Les charges restent parmi les emplacements de leur type : le plan ne crée donc pas de zones pour les classes.
note-class-missing = Les charges sans classe connue comptent parmi les moins demandées. Il y en a { $count }.
log-heading = Depuis un journal des mouvements
the-log = Le journal
replay-invitation = Qu’aurait économisé une autre règle de stockage le mois dernier ? Déposez ici un journal des mouvements, ou essayez l’exemple.
replay-example = Cette image est un exemple, tiré du journal type inventé, dans votre allée.
replaying = Le journal est rejoué avec chaque règle…
counting-cranes = Essai d’autres nombres d’engins…
replay-waits = Le journal ne peut pas encore être rejoué. Voyez ci-dessous ce qui manque.
replay-needs-list = Le rejeu doit partir de votre liste des emplacements, et il n’y en a pas. Déposez-la sous « { $question } », ou décochez la case du formulaire.
replay-from-list = Les allées et le stock initial viennent de la liste des emplacements « { $name } ».
replay-list-waits = La liste n’est pas encore utilisable. Réglez-la sous « { setting-topic-moves } », ou ne partez pas d’elle.
replay-no-times = Le journal n’a pas d’heures : il ne montre pas quelles tâches attendaient ensemble. Exportez-le avec l’heure de chaque mouvement.
replay-no-storages = Le journal n’a aucun stockage : aucune règle n’a de charge à placer. Exportez aussi les stockages.
replay-too-short = Le journal est trop court pour juger. Après son premier tiers, il déplace { $loads } des { $least } charges nécessaires. Exportez une période plus longue.
replay-too-many-cranes = Les fichiers nomment { $cranes } engins ou allées, et { $most } au plus peuvent être rejoués. Vérifiez quelle colonne nomme l’engin, ou exportez moins d’allées.
replay-unknown-crane = Le journal nomme l’engin « { $crane } », mais la liste n’a pas d’allée de ce nom. Utilisez les mêmes noms dans les deux, ou ignorez la colonne de l’engin du journal.
replay-listed-lanes = La liste est à double profondeur, et un journal ne se rejoue que sur un rack à simple profondeur.
replay-keep = Si vous stockez aujourd’hui selon « { $todays_rule } », continuez, car aucune autre règle n’économise nettement { $share } du temps de travail des engins.
replay-change = Si vous stockez aujourd’hui selon « { $todays_rule } », « { $rule } » aurait économisé { $share } du trajet, soit { $hours } heures d’engin par semaine.
replay-keep-as-it-ran = Continuez à stocker ainsi, car face à ce qui s’est passé, aucune règle n’économise nettement { $share } du temps de travail des engins.
replay-change-as-it-ran = Face à ce qui s’est passé, « { $rule } » aurait économisé { $share } du trajet, soit { $hours } heures d’engin par semaine.
replay-asks = « { $rule } » fait le moins de trajet sur ce journal, mais pour chiffrer un gain, dites comment vous stockez aujourd’hui.
replay-no-advice-gaps = Le journal a trop de lacunes pour montrer ce qui s’est passé : aucune règle ne peut être conseillée.
replay-nearest-rule = Parmi nos règles, « { $rule } » est la plus proche du trajet du journal ({ $difference }).
replay-keep-in-named-bins = Dans les emplacements que nomme le journal, aucune règle n’économise nettement { $share } du temps des engins, mais les autres permettent peut-être plus.
replay-simplest = « { $rule } » est conseillée, car c’est la règle la plus simple qui obtient l’essentiel du gain.
replay-gaps = Lacunes du journal : { $gaps } sur { $rows } lignes. Elles sont rares : ces lignes sont donc écartées.
replay-many-gaps = Lacunes du journal : { $gaps } sur { $rows } lignes. Une lacune est une entrée dans un emplacement plein ou une sortie d’un emplacement vide. Vérifiez qu’aucune ligne ne manque, et que chaque code nomme une seule place, avec son côté. Les transferts internes doivent aussi y figurer, avec leur origine et leur destination.
replay-unknown-bins = Aucune règle ne peut utiliser { $share } des emplacements, car le journal ne les nomme jamais et ils sont peut-être pleins.
bring-bin-list = Vérifiez la taille du rack et la lecture des codes. Ou apportez sous « { $question } » une liste datant du début du journal, puis partez-en ici.
replay-other-cranes = Les codes donnent { $aisles } allées, chacune rejouée avec son engin, mais le journal nomme { $cranes } engins. Vérifiez la lecture des codes.
replay-no-sides = Les codes ont été lus sans côté, alors que le rack en a deux. Indiquez un seul côté, ou vérifiez la lecture du journal : les côtés peuvent être les colonnes impaires et paires, ou deux racks d’un même engin.
replay-relocations = Transferts d’un emplacement à un autre : { $rows }. Chaque règle les rejoue comme une sortie et une entrée.
replay-change-in-named-bins = Face à ce qui s’est passé, « { $rule } » aurait économisé { $share } du trajet, soit { $hours } heures d’engin par semaine, avec les seuls emplacements que nomme le journal.
bin-read-as = « { $code } » a été lu comme la colonne { $column } depuis le point d’E/S, niveau { $level }.
replay-undecided-bins = Le journal ne montre pas comment ses codes donnent la colonne et le niveau. Indiquez-le par les réponses de l’import, ou dans la correspondance.
replay-without-bins = Les emplacements du journal n’ont pas servi : ces chiffres ne partent donc pas du rack tel qu’il était.
bad-bins = Lignes dont l’emplacement est inutilisable : { $rows }.
bin-missing = elle ne nomme aucun emplacement
bin-unreadable = l’emplacement « { $code } » est illisible
bin-outside = l’emplacement « { $code } » est hors du rack
bin-not-listed = l’emplacement « { $code } » n’est pas dans la liste
bins-need-rack = Un rack qui contient tous les emplacements du journal a { $columns } × { $levels } × { $sides } cases (colonnes, niveaux, côtés).
cure-unreadable-bins = Vérifiez quelle colonne nomme l’emplacement, et comment son code est lu.
cure-outside-bins = Saisissez la taille de votre rack, ou vérifiez comment les codes sont lus.
cure-unlisted-bins = Utilisez les mêmes codes dans les deux fichiers, ou ne partez pas de la liste.
more-replay = Attentes, le rack au fil du temps, les hypothèses et la lecture du journal
as-it-ran = Tel que réalisé
travel-less = { $share } de moins
travel-more = { $share } de plus
column-travel-against-today = Trajet par rapport à aujourd’hui
fact-gaps = Lacunes du journal
gaps-are = vers un emplacement plein, ou depuis un vide
heat-title = Arrêts réels dans l’allée { $aisle }
heat-source = Les arrêts sont comptés dans le journal.
heat-no-stop = Aucun arrêt
column-least-stops = Arrêts au moins
column-most-stops = Arrêts au plus
column-bin-count = Emplacements
film-unknown-bins = Un emplacement que le journal ne nomme jamais reste en blanc.
rule-as-logged = Chaque charge va à l’emplacement que nomme le journal, et sort de celui qu’il nomme.
assumed-form-crane = Les emplacements sont ceux du journal, mais les durées viennent de l’engin et du rack du formulaire : vérifiez-les.
assumed-no-bins = Aucune colonne n’a été lue comme emplacement : on ne sait donc pas où vos charges sont allées. Exportez l’emplacement de chaque mouvement en un seul code, et chaque gain sera mesuré face au trajet réel.
assumed-logged-stock = Chaque règle part du stock initial du journal, et sort la charge même que le journal a sortie. Charges au départ : { $loads }.
replay-best = La meilleure règle, « { $rule } », aurait économisé { $share }.
replay-overloaded = Un engin ne suit pas ce journal : aucune règle ne peut être conseillée. Vérifiez le nombre d’engins, leurs données et l’unité des temps du journal.
replay-nearly-empty = Les racks rejoués ne sont jamais remplis à plus de { $full }, et des racks plus pleins gagnent bien moins. Vérifiez leur taille, ou partez d’une liste avec tout votre stock.
replay-long-pause = L’essentiel de la durée du journal est une seule pause, de { $from } à { $to }. Retirez les lignes isolées d’un côté de celle-ci.
replay-stray-rows =
    { $rows ->
        [one] 1 ligne se situe des jours avant ou après toutes les autres, et est écartée.
       *[other] { $rows } lignes se situent des jours avant ou après toutes les autres, et sont écartées.
    } Vérifiez les dates aux deux bouts du journal.
replay-blank-crane = Certaines lignes ne nomment aucun engin : la colonne de l’engin n’est donc pas utilisée.
replay-no-listed-items = La liste ne nomme aucune référence du journal : ses charges tiennent lieu de celles dont il a besoin.
replay-single-deep = Un journal ne se rejoue que sur un rack à simple profondeur. Choisissez un autre exemple, ou mettez la profondeur à 1.
log-overfills-named = Le journal fait déborder l’allée « { $aisle } ». Le jour { $day }, elle compte { $loads } charges, pour { $slots } places. Vérifiez la taille du rack, que chaque ligne est une charge, et qu’une éventuelle liste date du début du journal.
stock-needs-bins = stock a besoin de bins, la liste à laquelle il est joint.
aisles-help = Un journal qui nomme ses engins en fixe le nombre.
fact-peak-stock = Plus forte part remplie
from-the-log = d’après le journal et le stock initial
all-trips-dual = Ici, chaque voyage est un cycle combiné.
replay-coarse = Beaucoup de lignes ont la même heure : le journal rejoué a donc plus de cycles combinés et des attentes plus longues qu’il n’y en a peut-être eu.
replay-unsettled = Le stock tourne moins d’une fois dans le premier tiers du journal : le rack ne s’était pas stabilisé. Un journal plus long peut montrer un gain plus grand.
ideal-crane-works-less = Cet engin n’a pas d’accélération ou pas de temps de transfert : un engin réel travaille plus longtemps. Choisissez un préréglage, ou saisissez les données de votre engin.
replay-title = Chaque règle sur le même trafic
replay-heading = Les règles, la meilleure d’abord
replay-reading = Chaque règle a tourné avec { $seeds } graines. Les règles dont le trajet diffère de moins que le bruit des graines partagent un rang.
axis-load-travel = Trajet par charge (s)
ranked-rule = { $rank }. { $rule }
key-advised = Conseillée
column-place = Rang
column-rule = Règle
column-travel-saved = Trajet économisé
column-crane-hours = Heures d’engin par semaine
column-mean-wait = Attente moyenne
column-wait-95 = 95 % des charges arrivent en
no-clear-difference = pas d’écart net
fact-fewest-cranes = Minimum d’engins pour { $limit } min d’attente, avec « { $rule } »
columns-each = colonnes par allée : { $columns }
not-even-with = non atteinte avec jusqu’à { $most }
fact-replayed-dual = Cycles combinés parmi les voyages
fact-busiest = Part du temps où travaille l’engin le plus chargé
fact-as-line = { $label } : { $value } ({ $note })
print-replay = Imprimer ce rapport
replay-sheet-title = Ce qu’aurait économisé chaque règle de stockage : { $name }
film-title = Le rack au fil du temps
film-reading = Voici l’allée { $days } jours après la première ligne du journal, pour deux façons de stocker.
loads-in-stock = Charges : { $loads }
timeline-title = Le stock et la limite au fil du temps
timeline-reading = Chaque ligne de couleur montre jusqu’où vont 90 % des charges : plus elle est basse, plus la règle compacte le rack.
axis-days = Jours depuis la première ligne
axis-locations-from-depot = Emplacements, depuis le point d’E/S
column-stock = Charges en stock
column-reach = 90 % des charges : { $rule }
column-boundary = Limite : { $rule }
rules-heading = Les règles, de la plus simple à la plus élaborée
rule-explained = { $rule } : { $does }
rule-random = La charge va à n’importe quel emplacement libre.
rule-closest-open = La charge va à l’emplacement libre le plus proche du point d’E/S.
rule-nearest-neighbor = La charge va à l’emplacement libre le plus proche de la prochaine charge à déstocker. Si aucun déstockage n’attend, elle va n’importe où.
rule-singles-closest = Comme le plus proche voisin, mais si aucun déstockage n’attend, la charge va à l’emplacement libre le plus proche du point d’E/S.
rule-esa = Comme la règle précédente, dans une limite qui suit le stock. Emplacements libres à l’intérieur : { $open }.
rule-turnover = Plus les charges d’une référence sont restées longtemps jusqu’ici, plus la suivante va loin du point d’E/S.
rule-duration-of-stay = Plus une charge va rester longtemps, plus elle va loin du point d’E/S. On le prévoit d’après les charges de sa référence qui sortent avant elle, et d’après le rythme récent des sorties de cette référence. Là où ces prévisions ont été mauvaises, la charge va comme avec « ESA ».
assumptions-heading = Données et hypothèses
assumed-measured = Le journal déplace { $loads } charges. Le premier tiers de sa durée laisse le rack se stabiliser, et les { $measured } charges suivantes sont mesurées.
assumed-aisles = Allées : { $cranes }, chacune avec un engin et { $columns } × { $levels } × { $sides } emplacements.
assumed-listed-aisles = Allées : { $cranes }, comme dans la liste, chacune avec un engin.
assumed-named-cranes = Le journal dit quel engin déplace chaque charge.
assumed-dealing = Les charges de chaque référence sont réparties à tour de rôle entre les allées.
assumed-crane = Longueur / hauteur : emplacement { $slot } m, vitesse { $speed } m/s, accélération { $ramps } m/s², point d’E/S { $depot } m, sortie { $exit } m. Prise ou dépose { $transfer } s, positionnement { $positioning } s par trajet.
assumed-today = Vous avez dit stocker aujourd’hui selon « { $rule } ». Cette règle est rejouée comme les autres, car le journal ne nomme aucun emplacement.
assumed-least-stock = Le stock initial est le plus petit dont le journal a besoin, dispersé au hasard. Charges : { $scattered }. Le stock qui ne bouge jamais n’y figure pas.
assumed-listed-stock = Le stock initial est celui de la liste. Charges de la liste : { $listed }. Autres charges dont le journal a besoin, dispersées au hasard : { $scattered }.
assumed-oldest-load = Chaque ligne est une charge, et la plus ancienne charge d’une référence sort la première.
assumed-named-loads = Chaque ligne est une charge. Une charge nommée sort si une ligne antérieure l’a stockée. Sinon, c’est la plus ancienne de la référence qui sort.
assumed-queue = Une tâche est supposée arriver à son heure dans le journal. L’engin prend le plus ancien stockage et le plus ancien déstockage en attente, en un seul voyage s’il y a les deux : le bloc ne joue donc aucun rôle. L’attente finit quand la charge est livrée.
assumed-depot = Après un stockage simple, l’engin revient au point d’E/S.
assumed-stay = Après un stockage simple, l’engin reste dans le rack jusqu’à la tâche suivante.
assumed-fewest-cranes = Pour un autre nombre d’engins, les mêmes emplacements sont répartis en allées plus longues ou plus courtes, et les charges y sont distribuées à tour de rôle. Ce chiffre vient d’une seule graine, avec le plus petit stock initial.
log-help = Un journal des mouvements a une ligne par charge entrée ou sortie, avec son horodatage, sa référence et, si possible, son emplacement.
choose-log = Choisir un journal
try-sample-log = Essayer un journal type
drop-log = Retirer le journal
use-log = Utiliser ses classes et sa part de cycles combinés
how-log-read = Plus sur la lecture du journal
log-asks = { $name } : répondez aux questions ci-dessous.
log-answer = Dans ce journal, les 20 % de charges les plus demandées font { $skew } des mouvements.
log-no-classes = La demande est trop uniforme pour que des classes soient utiles.
log-counts = Entrées : { $storages }. Sorties : { $retrievals }. Références : { $items }.
log-dual = Un cycle combiné est un stockage suivi d’un déstockage moins de { $minutes } min après.
log-needs-columns = Un journal doit avoir une colonne pour l’horodatage, une pour la référence ou la charge, et une pour le sens (entrée ou sortie).
log-no-retrievals = Aucune ligne du journal n’a pu être lue comme un déstockage. Vérifiez ses lignes, et ce qui donne l’horodatage, la référence et le sens.
first-bad-row = Ligne { $row } : { $cause }
log-curve-title = La courbe de demande du journal
log-curve-reading = Un point marque la fin de chaque classe.
fact-rows-used = Lignes utilisées
share-of-moves = { $demand } des mouvements
share-of-loads = { $loads } des charges
axis-fastest-loads = Part des charges, plus demandées en tête
equal-demand = demande égale
choice-log-time = Date ou heure
choice-log-clock = Heure du jour
choice-log-order = Format des dates
choice-log-unit = Temps en
choice-log-direction = Entrée/sortie
choice-log-item = Référence ou charge
choice-log-load = Numéro propre de la charge
choice-log-crane = Transstockeur ou allée
choice-log-bin = Emplacement
column-top-items = Références les plus demandées
column-retrievals = Sorties
column-storages = Entrées
axis-loads-a-day = Charges par jour
axis-day-from = Jour (1 est le { $date })
column-day = Jour
log-days-title = Entrées et sorties par jour
log-span-without-dates = Le journal n’a pas de dates.
log-span = Le journal va du { $first } au { $last }.
note-log-no-storages = Le journal n’a pas d’entrées et ne peut donc pas montrer de cycles combinés.
note-log-one-each = Chaque référence est supposée avoir une charge : une référence qui en a beaucoup paraît donc plus rapide que chacune d’elles.
note-log-listed-stock = Les charges de chaque référence viennent de la liste des emplacements, et non du journal.
note-log-paired = { $rows } lignes sont des écritures par paires qui ne déplacent rien, et sont ignorées.
note-log-not-done =
    { $rows ->
        [one] { $rows } ligne est une tâche annulée ou non faite, et est ignorée.
       *[other] { $rows } lignes sont des tâches annulées ou non faites, et sont ignorées.
    }
read-as-move = { $time }, { $item } : { $way }
read-as-bad-row = ignorée. { $cause }
read-as-no-move = ignorée, car rien n’entre ni ne sort
read-as-relocation = d’un emplacement à un autre
row-log-status = { $cell } ne dit pas si la tâche a été faite
ask-log-bad-rows = L’heure ou le sens de { $rows } lignes est illisible : le résultat serait biaisé. Vérifiez le rôle des colonnes, corrigez les lignes ou ignorez-les.
ask-log-left-out = Seules { $moves } des { $all } lignes comptent comme entrée ou sortie. Vérifiez ce qui donne le sens et le statut.
ask-decimal-mark = Le séparateur décimal est-il le point ou la virgule ?
ask-log-clock-form = Comment l’heure du jour est-elle écrite ?
ask-log-no-date = Ces heures n’ont pas de date, mais semblent couvrir plusieurs jours. Choisissez la colonne de la date, ou confirmez que le journal couvre un seul jour.
ask-log-stock = Le journal n’a presque pas d’entrées et ne montre donc pas le stock. Apportez une liste des emplacements avec les références, ou choisissez une hypothèse.
ask-log-pairs = { $rows } lignes sortent et rentrent une référence au même instant, comme un changement de statut. Déplacent-elles une charge ?
ask-log-reversal = Ce type compte peut-être le stock, ou annule une autre écriture. Déplace-t-il une charge ?
ask-log-place = Est-ce un emplacement du rack, ou un lieu extérieur comme un quai ?
ask-log-column = Quelle colonne le donne ?
answer-stock-listed = selon la liste des emplacements
answer-stock-one-each = une charge
answer-stock-by-moves = le minimum qu’exigent ses mouvements
answer-are-moves = sont de vrais mouvements
answer-move-nothing = ne déplacent rien
answer-outside = est hors du rack
answer-in-rack = est dans le rack
answer-not-done = non faite : ignorée
answer-done = faite
answer-as-row-says = entrée ou sortie, selon la ligne
answer-all-out = chaque ligne est une sortie
answer-all-in = chaque ligne est une entrée
answer-from-and-to = les emplacements d’origine et de destination
answer-in-and-out = une colonne d’entrées et une de sorties
answer-day-fraction = une fraction de jour
answer-year-first = l’année d’abord
choice-decimal-mark = Les nombres s’écrivent
choice-log-clock-form = L’heure s’écrit
choice-log-no-place = Un emplacement vide (mentions : { $uses })
choice-log-place = { $name } (mentions : { $uses })
choice-log-places = { $names } ({ $places } lieux, { $uses } mentions)
choice-log-other-places = Toute autre partie de ce groupe
answer-depends-on-part = cela dépend de la partie { $part } ({ $values })
answer-depends-on-start = cela dépend du début ({ $values })
choice-log-pairs = Écritures par paires
choice-log-stock = Stock de chaque référence
choice-log-status = Statut de la tâche
choice-log-quantity = Quantité
choice-log-kind = Type de mouvement
choice-log-to = Emplacement de destination
choice-log-from = Emplacement d’origine
choice-log-out = Quantité sortie
choice-log-in = Quantité entrée
choice-log-half-day = AM ou PM
ask-log-time = Quelle colonne donne l’horodatage d’un mouvement ?
ask-log-clock = Quelle colonne donne l’heure d’un mouvement ?
ask-log-half-day = Toutes les heures sont comprises entre 1 et 12 : AM et PM manquent peut-être. Choisissez la colonne qui les contient, ou exportez les heures sur 24 heures.
ask-log-order = Les dates commencent-elles par le jour, le mois ou l’année ?
ask-log-unit = Les temps sont de simples nombres. Quelle est leur unité ?
ask-log-direction = Qu’est-ce qui dit si une charge est entrée ou sortie ?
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
note-log-stock = Un journal ne montre pas les charges qui n’ont jamais bougé. Nous supposons que chaque référence a le stock minimal qu’exigent ses mouvements.
note-log-short = Le journal compte moins de cinq déstockages par référence. Le hasard suffit alors à faire paraître certaines références très demandées. Un journal plus long est donc plus sûr.
note-log-coarse = L’horodatage est trop imprécis pour distinguer les cycles simples des cycles combinés.
note-log-one-crane = Aucune colonne ne désigne le transstockeur. La part de cycles combinés n’est juste que si tout le journal vient d’un seul transstockeur.

cases-mean = moyenne : { $mean }
axis-fanned = Remplissage, avec les formes côte à côte
cases-title = Le gain dans les { $count } cas de l’article
cases-reading =
    Dans les cas de l’article, le gain moyen est de { $mean }. Votre gain est de { $yours }, et il { $below ->
        [0] ne dépasse celui d’aucun
       *[other] dépasse celui de { $below }
    } de ces cas.
key-case = Chaque point est un cas de la section 5.1. Dans chaque groupe, les racks plats sont à gauche et les racks carrés à droite.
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
check-reading = Sur ces { $all } chiffres de l’article, nos résultats en confirment { $holding } et en contredisent { $failing }. Nous avons repris les données de l’article et son unité de temps.
claim-section = Section { $number }
claim-observation = Observation { $number }
claim-base-open = Cas de base : mₑ optimal
claim-base-length = Cas de base : longueur de l’ESA
claim-base-height = Cas de base : hauteur de l’ESA
claim-base-cycle = Cas de base : voyage avec l’ESA
claim-base-whole-rack = Cas de base : voyage sur le rack entier
claim-base-saving = Cas de base : gain
claim-mean = Gain moyen sur les { $count } cas
claim-open-at-block = mₑ optimal pour un bloc de { $block }
claim-fall = Baisse de la durée d’un voyage entre les blocs de 1 et de 100
claim-saving-at-capacity = Gain pour une capacité de { $capacity }
claim-density = Part libre de l’ESA pour une capacité de { $capacity }
claim-saving-at-utilization = Gain pour un remplissage de { $utilization }
claim-rule-1 = Perte due à la règle 1 pour un bloc de 50
claim-rule-2 = Perte due à la règle 2 pour un bloc de 50
claim-worst = Perte maximale pour mₑ de 39 à 52 et des blocs jusqu’à 30
claim-typical = mₑ optimal pour 1 400 emplacements remplis à 95 % (forme 0,75, bloc de 1)
pin-you = vous : { $saving }
axis-map = Forme du rack (la couleur montre le gain)
map-limit = Pour un rack de votre forme, le gain est d’au moins 5 % tant que le remplissage ne dépasse pas { $percent } %.
map-no-limit = Avec votre forme et votre taille de bloc, le gain n’atteint jamais 5 %.
map-title = Le gain selon le remplissage et la forme du rack
map-reading = Votre gain est de { $saving }.
key-under = Moins de { $most }
key-or-more = { $least } ou plus
column-rule-1 = Règle 1
column-rule-2 = Règle 2
column-fixed = Empl. libres fixés pour un bloc de 30
key-fixed =
    Toujours { $open ->
        [one] { $open } emplacement libre
       *[other] { $open } emplacements libres
    }, l’optimum pour un bloc de { $block }
key-rule-2 =
    Règle 2 : toujours { $open ->
        [one] { $open } emplacement libre
       *[other] { $open } emplacements libres
    }, quel que soit le bloc
key-rule-1 = Règle 1 : déstocker dans l’ordre des demandes
rules-title = Ce que font perdre les deux règles simples de l’article
rules-reading =
    La règle 1 déstocke les charges dans l’ordre des demandes, ce qui allonge vos voyages de { $rule1 }. La règle 2 utilise toujours { $open ->
        [one] { $open } emplacement libre
       *[other] { $open } emplacements libres
    }, ce qui les allonge de { $rule2 }.
rules-at-block-1 = Avec votre bloc de 1, les deux règles donnent le meilleur résultat. Le graphique montre ce qu’elles feraient perdre avec des blocs plus grands.
at-your-block = Pour votre bloc
at-block-1 = Pour un bloc de 1
wrong-open-cost = Avec { $open }, les voyages s’allongent de { $cost }.
wrong-open-title = Ce que coûte un mauvais nombre d’emplacements libres
wrong-open-reading = Le nombre optimal d’emplacements libres est { $best }.
axis-excess = Durée en plus par rapport à l’optimum
key-best-esa = Avec l’ESA optimale
axis-best-open = Nombre optimal d’empl. libres (mₑ*)
axis-density = Part libre de l’ESA
goes-from-to = passe de { $first } à { $last }
starts-and-ends-at = commence et finit à { $first }
stays-at = reste à { $first }
sweep-title = L’ESA optimale selon le paramètre « { LOWERCASE($name) } »
sweep-reading = Quand le paramètre « { LOWERCASE($name) } » { $span }, le gain { $saving }.
block-hardly-matters = La taille du bloc compte à peine.
block-matters = La taille du bloc compte.
block-gain = Dans la meilleure ESA, des blocs de { $most } raccourcissent un voyage de { $gain }.
larger-racks-gain-more = Un grand rack gagne plus.
larger-racks-gain-a-little = Un grand rack gagne un peu plus.
larger-racks-gain-no-more = Ici, un grand rack ne gagne pas davantage.
shape-hardly-matters = La forme du rack compte à peine pour le gain.
shape-matters = La forme du rack compte pour le gain.
sweep-one-point = Les autres données ne laissent qu’une valeur au paramètre « { LOWERCASE($name) } » : il n’y a rien à comparer.
column-best-open = Nombre optimal d’empl. libres
column-density = Part libre
axis-open-locations = Emplacements libres du rack (m)
more-open-reading = Avec vos { $here } emplacements libres au lieu d’un seul, un voyage raccourcit de { $gain }.
more-open-enough = Il suffit d’en avoir { $enough } pour obtenir au moins 90 % de ce gain.
more-open-only-one = Votre rack n’a qu’un emplacement libre : il n’y a rien à choisir.
more-open-title = Durée d’un voyage selon les emplacements libres, sans ESA
larger-block-reading =
    Avec un bloc de { $block } charges au lieu d’une, un voyage ne raccourcit que de { $gain }. Un emplacement libre de plus fait gagner autant de temps que { $retrievals ->
        [one] { $retrievals } charge
       *[other] { $retrievals } charges
    } de plus dans le bloc.
larger-block-only-one = Votre rack ne contient qu’une charge : le bloc ne peut pas être plus grand.
larger-block-title = Durée d’un voyage selon la taille du bloc, sans ESA
column-open-locations = Emplacements libres (m)
column-one-more-open = Gain d’un empl. libre de plus
column-one-more-retrieval = Gain d’une charge de plus dans le bloc
key-one-more-open = Un emplacement libre de plus
key-one-more-retrieval = Une charge de plus dans le bloc
axis-one-more = Temps gagné par un ajout
click-a-point = Cliquez sur un point pour utiliser sa valeur.

column-simulated = Simulé
column-half-width = ± (95 %)
column-model = Modèle
column-difference = Écart
curve-test-reading =
    La simulation et le modèle diffèrent le plus avec { $open ->
        [one] { $open } emplacement libre
       *[other] { $open } emplacements libres
    }. L’écart est alors de { $gap }, à { $margin } près.
key-simulated = Simulé, avec intervalle à 95 %
curve-test-title = Points simulés sur la courbe du modèle
run-length =
    Chaque point compte { $cycles ->
        [one] { $cycles } voyage
       *[other] { $cycles } voyages
    }, et la graine est { $seed }.
caveat-acceleration = Le modèle ignore l’accélération et place le point d’E/S au coin du rack.
caveat-policy = Le modèle suppose la stratégie du plus proche voisin, à vitesse constante.
caveat-classes = Les classes sont notre extension : le modèle de l’article n’en a pas.
simulate-classes = Les deux transstockeurs stockent par classes ABC. L’ESA réduit-elle encore le trajet ?
model-expects = modèle : { $value }
model-expects-padded = modèle pour { $slots } emplacements : { $value }
simulate-start = Les deux transstockeurs reçoivent les mêmes demandes. À chaque voyage, ils stockent une charge et en déstockent une autre. Seul le second reste dans l’ESA. Appuyez sur « Lancer » pour les comparer.
simulate-expected = Selon le modèle, le trajet { $change } avec l’ESA, par rapport au rack entier.
simulate-expected-otherwise = Pour le transstockeur et la stratégie de l’article, le modèle prévoit que le trajet { $change } avec l’ESA.
simulate-too-early = Après { $cycles }, il est trop tôt pour conclure.
simulate-clear = Après { $cycles }, on mesure que le trajet { $change } avec l’ESA, à { $margin } près.
simulate-tie = Après { $cycles }, les deux transstockeurs sont aussi rapides l’un que l’autre. Leurs trajets diffèrent de moins de { $most }.
model-predicts = Le modèle prévoit un gain de { $saving }.
model-predicts-otherwise = Le modèle de l’article, fait pour un engin plus simple, prévoit un gain de { $saving }.
race-start = Les deux engins reçoivent les mêmes demandes. À chaque voyage, ils stockent une charge et en déstockent une autre. Chacun suit sa stratégie. Appuyez sur « Lancer ».
race-question = Lequel des deux engins fait le trajet le plus court ?
race-clear = Après { $cycles }, le trajet du second engin { $change } par rapport au premier, à { $margin } près.
policy-in-esa = { $policy } dans l’ESA
axis-lead-so-far = Gain du second engin jusqu’ici
rack-and-mean = { $rack } : durée moyenne { $time }
more-simulate = Données, graphiques et expériences
more-simulate-rare = Un autre premier engin, la file d’attente, la graine et les changements du rack
padded-rack = Vos { $capacity } emplacements ne forment pas un rectangle : la simulation en compte donc { $slots }. Les valeurs du modèle portent ici sur { $slots } emplacements, et diffèrent de celles de la vue Optimiser.
event-nothing-to-move = Toutes les charges sont déjà dans l’ESA.
cycles-done = Voyages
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
event-formed = L’ESA s’est formée, et aucune charge n’a dû être déplacée.
event-forming =
    Le transstockeur ne stocke plus que dans l’ESA. { $outside ->
        [one] { $outside } charge est
       *[other] { $outside } charges sont
    } encore en dehors.
event-under-way = { $name } : sur { $trips }, le transstockeur en a effectué { $done }.
event-wave-over = { $name } : pour { $trips }, le temps de trajet a été de { $with } avec l’ESA, et de { $without } sans elle.
event-repaying = { $name } : pour { $trips }, le temps de trajet a été de { $with }. Les voyages plus courts ont permis de regagner { $share } de ce temps.
event-repaid = { $name } : pour { $trips }, le temps de trajet a été de { $with }. Les voyages plus courts ont permis de regagner tout ce temps.
stock-and-block = { $stock } · bloc de { $block }
key-wanted = Charge à déstocker
key-outside = Charge hors ESA
key-leg-out = Aller, avec la charge à stocker
key-leg-between = Trajet à vide
key-leg-back = Retour, avec la charge déstockée
key-saving-interval = Intervalle à 95 % du gain
axis-saving-so-far = Gain de l’ESA à ce stade
cranes-reading = Chaque rack a { $columns } colonnes et { $levels } niveaux, et compte { $slots } emplacements en tout.
cranes-title = Deux transstockeurs qui reçoivent les mêmes demandes
column-policy = Stratégie
axis-policies = Stratégies, la plus rapide avec l’ESA en tête
ranking-reading = Avec l’ESA, { $with }. Sans elle, { $without }.
ranking-no-esa = Tous les emplacements libres sont utilisés : il n’y a donc pas d’ESA à comparer. Sur le rack entier, { $without }.
ranking-winner = la stratégie « { LOWERCASE($policy) } » est la plus rapide
ranking-tie = les stratégies { LOWERCASE($others) } et { LOWERCASE($last) } sont en tête à égalité
ranking-all-tie = toutes les stratégies se valent
ranking-best = Quand on passe de la meilleure stratégie sans ESA à la meilleure avec l’ESA, le trajet { $change }.
ranking-best-tie = La meilleure stratégie avec l’ESA est aussi rapide que la meilleure stratégie sans ESA.
ranking-title = Stratégies pour choisir un emplacement, sans et avec l’ESA
key-upper = Rack entier (haut)
key-lower = Avec l’ESA (bas) ; barres : intervalles à 95 %
axis-cycles-since = Voyages depuis le changement
means-model = modèle : { $value }
key-model = Le modèle
axis-mean-cycle = Durée moyenne d’un voyage
axis-loads-outside = Charges hors ESA
policy-and-seed = { $policy }, graine { $seed }.
means-title = Le gain et la durée moyenne des voyages pendant la simulation
skip-ahead = Passer au résultat
test-curve = Tester la courbe du modèle
rank-policies = Classer les stratégies
long-runs = Simulations longues
policies-help = Une stratégie est la façon dont le transstockeur choisit un emplacement libre et la prochaine charge à déstocker. « Plus proche voisin » prend la paire dont le trajet à vide est le plus court. « Hasard » prend n’importe quelle paire. « Au plus près » stocke aussi près que possible du point d’E/S. « Trajet minimal » raccourcit le chemin jusqu’à la charge à déstocker, et « Cycle minimal » raccourcit le voyage entier. Ces trois dernières stratégies regroupent d’elles-mêmes les charges : une ESA leur apporte donc peu.
simulating = Simulation…
play = Lancer
one-cycle = Un voyage
restart = Relancer
create-now = Créer l’ESA de zéro
restore = Ramener les charges dans l’ESA
pause = Pause
part-events = Changements dans le rack

page-description = Combien d’emplacements libres un entrepôt automatisé doit-il utiliser ? Cette page calcule dans votre navigateur la zone de stockage effective de Yu et de Koster.
page-loading = Chargement d’ESA Explorer…
no-script-cause = Cette page calcule dans votre navigateur, or les scripts sont bloqués ici.
no-script-where = L’aperçu de fichiers d’une plateforme de cours, comme Canvas, les bloque.
no-script-student = S’il s’agit d’un fichier de cours, téléchargez-le et ouvrez-le dans votre navigateur. Il fonctionne hors ligne.
no-script-teacher = Si vous enseignez ce cours, téléchargez le fichier unique depuis Partager. Dans Moodle, ajoutez-le comme « Fichier », avec l’affichage « Intégrer ». Ailleurs, collez le code de Partager dans une page du cours.
no-script-other = Sinon, autorisez JavaScript pour cette page.
no-script-summary = La page montre qu’un transstockeur fait des voyages plus courts quand toutes les charges, et seulement quelques emplacements libres, restent dans une zone de stockage effective proche du point d’entrée/sortie. Dans l’exemple de Yu et de Koster, un rack a 1 500 emplacements et il est rempli à 75 %. Le trajet de son transstockeur diminue de 11,5 % quand il n’utilise que 43 des 375 emplacements libres.

broken = ESA Explorer n’a pas pu afficher ce résultat. Votre saisie est conservée : modifiez-la pour réessayer.
loading = Chargement…
outdated = Résultat périmé : vérifiez la saisie
no-result = Aucun résultat : vérifiez la saisie
choose-chart = Graphique affiché
slider = Curseur : { $label }
reset = Réinitialiser
presets = Exemples
close = Fermer
copy-this = Copiez ce texte et collez-le où vous en avez besoin.
part-answer = La réponse
part-intro = L’explication
part-numbers = Les chiffres
show-table = Afficher le tableau
save-as = Enregistrer en { $format }
chart-keys = Les touches fléchées parcourent les points, et Entrée reprend les valeurs de l’un d’eux.
part-tools = Tableau et enregistrement
part-racks = Les racks
part-chart = Le graphique
tools-for = Tableau et fichiers : { $title }
as-table = { $title }, en tableau
save-picture = Faites un clic droit ou un appui long sur l’image pour la copier ou l’enregistrer.
not-arrived = Si vous n’avez pas reçu { $name } :
copy-instead = Copier son contenu
save-in-own-tab = Ce cadre bloque peut-être les téléchargements. Si le fichier n’est pas arrivé, ouvrez la page dans son propre onglet et réessayez.
dismiss = Fermer
cancel = Annuler
cancelled = L’opération a été annulée. Rien de ce que vous avez saisi n’est perdu.
go-on = Reprendre
back-to-best = Retour à l’optimum
carried-aisle = Cette vue montre votre allée de { $columns } × { $levels } × { $sides } emplacements.
carried-faulty = Cette vue doit afficher votre allée, qui comporte une erreur.
carried-beyond-model = Le modèle de l’article ignore l’accélération, le point d’E/S, la sortie et la double profondeur de votre allée. La vue Simuler tient compte des trois premiers.
edit-aisle = Modifier l’allée
leave-aisle = Utiliser d’autres valeurs
link-unknown-key = Dans le lien ou les attributs, « { $key } » n’est pas un paramètre et a été ignoré.
link-unknown-value = Dans le lien ou les attributs, { $key } ne peut pas valoir « { $value } » et a été ignoré. Valeurs possibles : { $options }.
too-old = Ce navigateur est trop ancien pour ESA Explorer, qui demande au moins Safari 16.4, Chrome ou Edge 105, ou Firefox 121.
wrong-arithmetic = Ce navigateur calcule mal l’exemple de l’article : ESA Explorer n’y montre donc aucun résultat. Mettez-le à jour, ou prenez-en un autre.
wasm-blocked = ESA Explorer a besoin de WebAssembly, qui est bloqué ici. Autorisez-le dans le navigateur, ou ajoutez wasm-unsafe-eval à la Content Security Policy du site hôte.
files-blocked = ESA Explorer n’a pas pu charger ses autres fichiers : un cadre isolé (sandbox) ou une copie sur disque n’y a pas toujours accès. Remplacez cette page par esa-explorer.html, qui réunit tout en un seul fichier.
file-missing = ESA Explorer n’a pas pu charger l’un de ses fichiers. Vérifiez la connexion et rechargez la page.

explain-answer = Six étapes montrent pourquoi le trajet { $change } avec { $open } emplacements libres au lieu de { $all }.
explain-no-gain =
    Six étapes montrent pourquoi une ESA ne gagne rien dans ce rack, qui n’a que { $all ->
        [one] { $all } emplacement libre
       *[other] { $all } emplacements libres
    }.
explain-trip = À chaque voyage, le transstockeur porte une charge du point d’entrée/sortie (E/S) à un emplacement libre (vide). Il rejoint ensuite à vide une charge demandée, et la rapporte. Un tel voyage s’appelle un cycle combiné. Sans règle, les charges et les emplacements libres se dispersent dans tout le rack. L’idée de l’article est de garder toutes les charges, et seulement quelques emplacements libres, dans une zone de stockage effective (ESA) proche du point d’E/S. Le reste du rack demeure vide.
explain-trip-title = Un voyage typique
explain-trip-times = Le voyage dessiné respecte les temps moyens, autant que les carrés le permettent. L’aller-retour dure { $esc }, et le trajet à vide dure { $etb }.
explain-equation = Équation { $number }
explain-area-heading = Compter ce que l’ESA doit contenir
explain-area =
    Le rack a { $capacity } emplacements. Parmi eux, { $loads ->
        [one] { $loads } est occupé
       *[other] { $loads } sont occupés
    } et { $all ->
        [one] { $all } est libre
       *[other] { $all } sont libres
    }. L’ESA contient toutes les charges et mₑ = { $open } des emplacements libres : elle couvre donc { $share } du rack. Sa longueur est xₑ et sa hauteur yₑ. Nous mesurons chaque longueur par le temps que met le transstockeur à la parcourir. Ainsi mesurée, la hauteur du rack vaut b = { $shape } fois sa longueur.
explain-area-title = Toutes les charges, et quelques emplacements libres
explain-sides-heading = Rendre l’ESA aussi carrée que le rack le permet
explain-sides = Le transstockeur roule et monte en même temps : c’est donc le plus lent des deux mouvements qui fixe la durée. Les points qu’il peut atteindre en un temps donné forment ainsi un carré. L’ESA optimale remplit un tel carré (théorème 1).
explain-square = Ici, le carré tient dans le rack.
explain-full-height = Ici, le carré serait plus haut que le rack. L’ESA prend donc toute la hauteur, et elle est plus longue que haute.
explain-unit-area = Les équations de l’article valent pour un rack de longueur 1, mais ses résultats valent pour un rack d’aire 1. Un tel rack a pour longueur T = { $scale } : nous multiplions donc chaque longueur par T.
explain-unit-seconds = Les équations de l’article valent pour un rack de longueur 1. Votre rack a pour longueur T = { $scale } s : nous multiplions donc chaque longueur par T.
explain-sides-title = Lignes d’égal temps de trajet
key-equal-time = Points atteints dans le même temps depuis le point d’E/S
explain-esc-heading = Calculer l’aller-retour
explain-esc = Le transstockeur va jusqu’à un point de l’ESA, et revient d’un autre. Ces deux points peuvent être n’importe où dans l’ESA. Le temps moyen de l’aller et du retour réunis s’appelle ESC. Une ESA plus petite raccourcit ESC : c’est le gain.
explain-esc-title = L’aller et le retour
explain-etb-heading = Calculer le trajet à vide
explain-etb =
    { $block ->
        [one] Le transstockeur stocke sa charge dans l’emplacement libre le plus proche de la charge demandée.
       *[other] Un bloc de n = { $block } charges attend. Le transstockeur choisit la charge en attente et l’emplacement libre qui sont les plus proches l’un de l’autre.
    } La fonction ḡₖ(z) indique la probabilité que le plus proche de k choix soit à la distance z. Son intégrale donne la distance moyenne. Le temps moyen du trajet à vide s’appelle ETB. Avec moins d’emplacements libres, ETB s’allonge : c’est le prix à payer.
explain-density-source = Équation 8. L’un des k choix est à la distance z, et tous les autres sont plus loin.
explain-distribution-source = Équation 9. Fₑ(z) est la probabilité que deux points pris au hasard dans l’ESA soient distants d’au plus z, la longueur de l’ESA valant 1. Ici, r vaut z · xₑ / yₑ, ou 1 si ce résultat dépasse 1.
explain-etb-title = Le trajet à vide vers chaque charge demandée
explain-edc-heading = Additionner les deux temps
explain-edc = La somme d’ESC et d’ETB est la durée moyenne d’un voyage, appelée EDC. Chaque emplacement libre de plus allonge l’aller-retour. Il raccourcit aussi le trajet à vide, mais de moins en moins. Ici, la somme est minimale pour mₑ = { $best }.
explain-saving-heading = Comparer au rack entier
explain-saving = Sans ESA, le transstockeur utilise tous les emplacements libres, soit mₑ = { $all }. Les mêmes étapes donnent alors une durée de { $time } par voyage. L’article note cette durée NN, abréviation anglaise de « plus proche voisin ». Avec l’ESA, le trajet { $change }, quelle que soit l’unité de temps.
explain-saves = gain : { $saving }
part-steps = Les étapes
assume-one-crane = Il y a un seul transstockeur, qui porte une charge à la fois. Son point d’E/S est au coin inférieur du rack.
assume-dual = Chaque voyage est un cycle combiné, et chaque charge a la même probabilité d’être demandée.
assume-speeds = Le transstockeur roule et monte en même temps, à des vitesses constantes. Les temps de prise et de dépose d’une charge ne sont pas comptés.
assume-pairing = Dans un bloc, le transstockeur traite d’abord l’emplacement libre et la charge en attente qui sont les plus proches l’un de l’autre.
assume-surface = Le rack est une surface continue, sans emplacements distincts. La vue Simuler teste le modèle avec de vrais emplacements.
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
cite-paper = Modèle : Yu et de Koster, { $report }, { $year }
licences = Licences
preview = Aperçu de l’intégration
link = Lien
copy-link = Copier le lien
snippet = Code iframe
copy-snippet = Copier le code iframe
use-one-file = Utiliser la page en un seul fichier, pour un cadre qui ne peut pas charger les autres fichiers du site (Jupyter)
local-file = Cette page est un fichier sur votre ordinateur : ses liens ne fonctionnent qu’ici. Pour la partager, envoyez le fichier ou mettez-le en ligne.
local-server = Cette page tourne sur votre propre ordinateur : les étudiants ne peuvent ouvrir ni ses liens ni son code QR. Partagez depuis un site publié, ou envoyez le fichier ou le paquet SCORM.
download-one-file = Télécharger en un seul fichier
panels-to-show = Panneaux à afficher
inputs = Champs
input-free = Libre
input-locked = Verrouillé
input-hidden = Masqué
purposes = Pour quoi faire ?
purpose-page = Une page dans un LMS
purpose-slide = Une diapositive
purpose-homework = Un devoir
about-page = Envoyez le lien, ou collez le code dans l’éditeur HTML de votre LMS. La page s’ouvre comme dans l’aperçu.
about-slide = Collez le code dans une diapositive. Affichez le code QR pour que les étudiants suivent sur leur téléphone.
about-homework = Chaque étudiant reçoit ses propres nombres. C’est fait pour les devoirs, pas pour les examens : les étudiants peuvent utiliser l’outil et s’entraider, et qui lit le script peut calculer les réponses.
course-help = Un autre nom donne d’autres nombres à tous : gardez-le une fois le devoir distribué.
text-limit = Ce champ contient { $most } caractères au plus.
lock-all = Verrouiller toutes les entrées
offer-full-page = Proposer « { open-full-page } », qui montre tout ce qui est masqué
share-invalid = Une entrée n’est pas valide : les étudiants n’auraient aucun résultat. Corrigez-la dans l’aperçu, où elle est signalée.
share-no-files = Un lien ou une page enregistrée ne peut pas contenir vos fichiers ({ $names }). Envoyez-les à part.
version = Version { $version }
share-details = Vue, langue, panneaux et entrées une à une
forget-choices = Oublier mes choix
show-qr-code = Afficher un code QR
qr-code = Scannez pour ouvrir cette page
qr-code-of = Un code QR du lien { $link }
qr-too-long = Le lien est trop long pour un code QR. Raccourcissez votre question.
download-scorm = Télécharger un paquet SCORM
scorm-saved = Déposez le zip dans votre LMS comme paquet SCORM 1.2, et essayez-le une fois en tant qu’étudiant. Le seul vrai LMS où il a tourné est une version de développement de Moodle 5.0.
pass-mark = Son seuil de réussite (%)
pass-mark-invalid = Le seuil de réussite doit être un entier de 0 à 100, ou rester vide.
one-file-saved = Le fichier s’ouvre avec ces réglages, et fonctionne hors ligne.
one-file-missing = Le fichier n’a pas pu être créé, car esa-explorer.html ne s’est pas chargé. Vérifiez votre connexion, ou ouvrez ce fichier lui-même et partagez depuis là.
ready-lesson = La leçon et neuf exercices, pour les étudiants
tasks = Tâches
counts-toward-grade = Cela compte dans une note
your-phrase = Votre phrase secrète
phrase-help = Notez-la, car elle n’est pas gardée. Elle ouvre les notes et, après l’échéance, la solution de chaque étudiant.
phrase-from-before = Le lien a la phrase que vous avez choisie plus tôt. Saisissez-en une nouvelle pour un nouveau devoir.
phrase-too-short = Utilisez au moins { $least } lettres, en mots que personne ne devinerait.
phrase-is-course = Les étudiants connaissent le nom du cours. Choisissez une autre phrase.
phrase-is-wrong = Ce n’est pas la phrase de ce devoir. La casse et les espaces ne comptent pas.
no-link-without-phrase = Saisissez une phrase secrète, et le lien apparaît ici.
key-heading = Obtenir le corrigé
marks-heading = Noter les copies
key-needs-phrase = Le corrigé d’un devoir noté demande sa phrase.
class-list-optional = Liste de la classe, pour voir qui manque (facultatif)
class-list = Liste de la classe, un étudiant par ligne
class-list-help = Utilisez les identifiants que saisissent vos étudiants. Un paquet SCORM prend celui du LMS. Dans Moodle, c’est le nom d’utilisateur, et non le numéro d’identification ou le courriel d’un export de notes. La liste ne quitte pas cette page.
class-list-for-marks = La liste et les copies ne quittent pas cette page.
choose-class-list = Choisir le fichier de la liste
remove-class-list = Retirer la liste
class-list-more = Plus sur la lecture de la liste
choice-student-id = Identifiants
ask-student-id = Où chaque ligne a-t-elle l’identifiant ?
id-first-word = { $name }, premier mot
id-last-word = { $name }, dernier mot
id-every-cell = Chaque cellule
choice-first-student = Premier étudiant
ask-first-student = Quel est le premier étudiant ? Les lignes au-dessus sont laissées de côté.
download-key = Télécharger le corrigé
key-name = Nom
key-least-saving = Économie minimale
key-read = Étudiants : { $students }, de « { $first } » à « { $last } ».
key-repeats = Identifiants qui en répètent un autre : { $repeats }.
key-zeros = Les identifiants n’ont pas tous la même longueur. Vérifiez qu’un tableur n’a pas supprimé les zéros du début, car ils comptent.
key-too-many = Une liste de classe compte au plus { $most } étudiants. Scindez la liste.
key-rows-without-id = Lignes sans identifiant, laissées de côté : { $count } (ligne { $rows }).
key-long-id = L’identifiant de la ligne { $row } dépasse { $most } caractères. Corrigez cette ligne, ou choisissez une autre colonne.
key-open-quote = La ligne { $row } laisse un guillemet (") ouvert, qui masque les étudiants suivants. Retirez-le.
key-open-places = Places libres
key-waiting = Charges à déstocker
key-rack-side = Côté du rack (s)
key-class-loads = Charges de la classe A
key-class-demand = Mouvements de la classe A
making-key = Calcul du corrigé…
choose-hand-ins = Choisir les copies
or-paste-codes = Vous pouvez aussi déposer ici les fichiers des étudiants ou le zip de votre LMS, ou coller leurs codes.
files-brought = Fichiers : { $count }
remove-hand-ins = Retirer les fichiers
reading-hand-ins = Lecture des copies…
marking = Notation…
download-marks = Télécharger les notes
assignment = Devoir
assignment-to-mark = Cette phrase ouvre plusieurs devoirs. Noter celui-ci :
assignment-with-count = { $assignment } ({ $count })
marks-no-hand-in = Aucune copie n’a été trouvée. Apportez les fichiers que vos étudiants ont enregistrés, ou leurs codes.
marks-need-phrase = Copies trouvées : { $count }. Saisissez votre phrase pour les noter.
marks-wrong-phrase = Copies trouvées : { $count }. Aucune n’a cette phrase. La casse et les espaces ne comptent pas.
marks-wait-for-list = Pas encore de notes : voyez ce qui manque à la liste de la classe, ou retirez-la.
key-is-for = Ce corrigé est celui de « { $assignment } ».
key-other-link = Pour un autre devoir, collez le lien que les étudiants ont reçu
key-no-homework-link = Ce n’est pas un lien complet vers un devoir. Collez-le en entier, ou videz le champ.
phrase-is-new = Ce n’est pas la phrase choisie auparavant : le lien est donc celui d’un nouveau devoir.
graded-work-returns = Les étudiants vous envoient un petit fichier ou un code. Avec un paquet SCORM, c’est le LMS qui reçoit leurs notes.
marks-verdict = Étudiants notés : { $count }, avec une note moyenne de { $mean }. Le devoir est « { $assignment } ».
marks-missing = Manquants ({ $count }) : { $names }
marks-twice = Rendu plusieurs fois, et la dernière compte ({ $count }) : { $names }
marks-not-listed = Notés, mais absents de la liste ({ $count }) : { $names }
marks-other-assignment = D’un autre devoir, non notés ({ $count }) : { $names }
marks-unreadable = Abîmés, ou sans copie ({ $count }) : { $names }
marks-no-class-list = Sans liste de la classe, on ne peut pas dire qui manque.
marks-score = Note
marks-follow-count = Réponses comptées après une erreur
marks-remark = Remarque
marks-time = Créée à (UTC, horloge de l’étudiant)
marks-file = Fichier
marks-right-answer = Bonne réponse
marks-verdict-column = Résultat
verdict-follows = Découle d’une erreur précédente, et compte.
verdict-no-number = Ce n’est pas un nombre.
marks-rule-score = Chaque tâche pèse autant dans la note, de même que chaque réponse d’une tâche.
marks-rule-follow-through = Une réponse qui découle correctement d’une erreur précédente de l’étudiant compte en entier.
marks-rule-last = De plusieurs copies sous un identifiant, la dernière selon l’horloge de l’étudiant compte. Une copie ne prouve ni qui l’a faite, ni quand.
remark-missing = Manquant : aucune copie de ce devoir n’a cet identifiant.
remark-not-listed = Cet identifiant n’est pas sur la liste de la classe.
remark-may-be = C’est peut-être « { $id } », qui manque.
remark-twice = Rendu { $count } fois, avec des réponses différentes et les notes { $scores }. La dernière compte.
remark-may-have-typed = Une copie avec l’identifiant « { $id } » est peut-être la sienne.
remark-has-other = Une copie avec cet identifiant concerne un autre devoir.
remark-twice-alike = Rendu { $count } fois, avec les mêmes réponses.
hand-in-unopened = Il n’a pas pu être ouvert : il est trop gros, c’est un dossier, ou une archive abîmée. Apportez le fichier de la copie lui-même.
hand-in-no-code = Il ne contient le code d’aucune copie.
hand-in-damaged = Abîmée : son code a été coupé ou modifié. Demandez à l’étudiant de la renvoyer.
hand-in-later-version = Une version plus récente d’ESA Explorer l’a créée. Notez-la avec cette version.
hand-in-other-phrase = D’un autre devoir, avec une autre phrase : { $assignment }
hand-in-other-assignment = D’un autre devoir, avec un autre cours ou d’autres tâches : { $assignment }
student-id = Identifiant
student-id-help = Saisissez l’identifiant sous lequel votre enseignant vous connaît, avec les zéros du début. Il détermine vos nombres. La casse ne compte pas.
start-exercise = Commencer
numbers-of = Ces nombres sont ceux de l’identifiant « { $student } ».
other-student = Changer d’identifiant
no-lms = Aucun LMS n’a répondu : votre note ne sera pas transmise. Ouvrez cet exercice depuis la page de votre cours.
several-tasks = Devoir de { $count } tâches
graded-link-damaged = Ce lien vers un devoir noté est abîmé ou coupé. Rouvrez-le depuis la page de votre cours, ou demandez-le à votre enseignant.
course-too-long = Le nom du cours dans un lien noté compte au plus { $most } caractères.
modes = Travail noté ou entraînement
mode-graded = Travail noté
mode-practice = Entraînement sur d’autres nombres
about-graded = Ces réponses comptent dans votre note, et la page ne les vérifie donc pas. Quand vous avez fini, créez votre copie et envoyez-la à votre enseignant.
about-graded-in-lms = Ces réponses comptent dans votre note, et la page ne les vérifie donc pas. Vous n’avez une note qu’après les avoir rendues.
about-practice = Ceci est un entraînement, et ne compte pas. Votre travail noté a d’autres nombres.
about-opened = La phrase a ouvert votre solution.
no-hand-in-here = Aucune copie n’a été faite dans ce navigateur : il n’y a donc pas de note à afficher.
earlier-hand-in-stands = Votre enseignant ne verra vos changements que si vous faites une nouvelle copie et l’envoyez.
marks-are-for-hand-in = Ce sont les réponses de votre dernière copie.
tasks-count-alike = Chaque exercice compte autant.
after-deadline = Après l’échéance : voir votre solution
teachers-phrase = La phrase donnée par votre enseignant
open-solution = Ouvrir la solution
make-hand-in = Créer ma copie
hand-in-graded = Rendre mes réponses
hand-in-graded-now = Rendre maintenant
answers-lacking = Réponses vides ou qui ne sont pas un nombre : { $count }.
one-step-left = Il reste une étape : envoyez le fichier ou le code à votre enseignant, de la façon indiquée.
save-hand-in = Enregistrer le fichier
hand-in-code = La même chose en code
copy-code = Copier le code
own-copy = Garder un double
hand-in-holds = Ce que contient votre copie
hand-in-file-note = Ceci est une copie d’ESA Explorer. Seul le code à la fin est noté : ne modifiez pas ce fichier.
change-answers = Modifier mes réponses et rendre à nouveau
score-is = Note : { $score } %.
exercise-help = Comment s’y prendre
check-answers = Vérifier mes réponses
hand-in = Terminer et voir la solution
hand-in-warning = Vos réponses resteront telles quelles, et vous ne pourrez plus les modifier.
hand-in-now = Terminer maintenant
right-of-all = Bonnes réponses : { $right } sur { $all }.
handed-in = Vous avez terminé.
kept-in-lms = Votre travail est gardé dans le LMS de votre cours.
lms-sending = Envoi de votre travail au LMS…
lms-offline = Le LMS est injoignable et n’a pas encore votre dernier travail. Laissez cette page ouverte : elle l’enverra dès que vous serez de nouveau en ligne et connecté.
lms-overtaken = Vous avez un travail plus récent sur cet exercice dans un autre onglet, et celui-ci n’enregistre donc plus rien. Continuez là-bas, ou rouvrez l’exercice depuis la page de votre cours.
lms-preview = Votre LMS a ouvert ceci en aperçu ou en relecture. Rien de ce que vous saisissez ici n’est gardé ni noté.
lms-failed = Le LMS n’a pas accepté votre travail. Notez vos réponses, et rouvrez l’exercice depuis la page de votre cours.
kept-in-browser = Votre travail n’est gardé que dans ce navigateur. Il n’est pas envoyé à votre enseignant.
preview-keeps-nothing = Ceci est un aperçu. Ce que vous saisissez ici n’est pas gardé.
not-kept = Cette page ne peut rien enregistrer ici : votre travail sera perdu quand vous la quitterez. Notez vos réponses.
open-tool = Ouvrir l’outil
solution-in-tool = Voir la solution dans l’outil
solution-heading = La solution, avec vos nombres
task-area = Un rack a { $capacity } emplacements, un remplissage u = { $utilization } et la forme b = { $shape }. L’engin parcourt sa longueur en T = 1. La zone de stockage effective (ESA) contient toutes les charges et { $open } emplacements libres. Quelles sont sa longueur et sa hauteur en temps de trajet, et combien dure l’aller-retour moyen (ESC) ?
task-best-open = Un rack a { $capacity } emplacements, un remplissage u = { $utilization } et la forme b = { $shape }. Le bloc est n = { $block }. Utilisez l’outil : combien d’emplacements libres la zone de stockage effective (ESA) doit-elle avoir, et quelle part du trajet économise-t-elle alors ?
task-cranes = Un rack mesure { $length } m de long et { $height } m de haut. Son engin roule à { $driving } m/min et lève à { $lifting } m/min, et une prise ou une dépose dure { $transfer } s. Parmi ses voyages, { $dual } sont des cycles combinés. Combien de ces engins déplacent { $demand } charges par heure, entrées et sorties comprises ? Calculez-le par la règle de MHI et par Bozer et White.
task-break-even = Un rack a { $capacity } emplacements et la forme b = { $shape }. Le bloc est n = { $block }. Une zone de stockage effective (ESA) vaut la peine si elle économise au moins { $least } du trajet. Utilisez l’outil : jusqu’à quel remplissage, en pourcentage entier, est-ce le cas ?
help-area-sides = En temps de trajet, le rack mesure 1 de long et b de haut. L’ESA couvre la même part de cette surface que sa part des emplacements. C’est un carré s’il tient, et sinon elle a la hauteur du rack.
help-area-esc = Pour une zone de longueur x et de hauteur y, ESC = x + y²/(3x). Donnez trois décimales.
help-best-open = Ouvrez l’outil ci-dessous, et saisissez vos quatre nombres. La phrase au-dessus de son image donne les deux réponses.
help-break-even = Ouvrez l’outil ci-dessous, et saisissez vos trois nombres. Augmentez ensuite le remplissage jusqu’à ce que l’économie passe sous votre seuil.
help-cranes-commands = Un cycle simple stocke ou déstocke une charge, et un cycle combiné fait les deux. Chaque charge est prise une fois et déposée une fois. L’engin roule et lève en même temps.
help-cranes-mhi = T est le plus long des temps pour parcourir la longueur du rack et pour monter sa hauteur. Par la règle de MHI, un cycle simple roule pendant T et un cycle combiné pendant 1,5 T.
help-cranes-bozer-white = b est le plus court des deux temps divisé par T. Selon Bozer et White, un cycle simple roule pendant T(1 + b²/3) et un cycle combiné pendant T(4/3 + b²/2 − b³/30).
help-cranes-hourly = Soit d la part des cycles combinés. Le voyage moyen déplace 1 + d charges, et dure (1 − d) × le cycle simple + d × le cycle combiné. Un engin travaille pendant les 3 600 secondes d’une heure.
asked-length = Longueur de l’ESA
asked-height = Hauteur de l’ESA
asked-esc = Aller-retour (ESC)
asked-open = Emplacements libres dans l’ESA
asked-saving = Trajet économisé (%)
asked-utilization = Remplissage maximal (%)
asked-single = { $method } : cycle simple (s)
asked-dual = { $method } : cycle combiné (s)
asked-hourly = { $method } : charges par heure et par engin
asked-cranes = { $method } : engins
tolerance-within = Acceptée à ± { $limit } près.
tolerance-exact = Elle doit être exacte.
mark-right = Juste.
mark-wrong = Faux.
mark-follows = Cela découle correctement d’une de vos réponses précédentes : corrigez d’abord celle-là.
mark-follows-with-credit = Cela découle correctement de votre erreur précédente, et compte.
mark-blank = Aucune réponse n’a été donnée.
mark-no-number = Ce n’est pas un nombre. N’écrivez que le nombre, sans son unité.
mark-solution = La réponse est { $value }.
slip-rounding = Vous en êtes près. Gardez plus de décimales en route, et vérifiez que vous avez tout compté.
slip-fraction = On dirait une fraction. Donnez-la en pourcentage.
slip-not-whole = Donnez un nombre entier.
slip-empty-share = On dirait la part vide. Donnez la part remplie.
slip-open-forgotten = L’ESA contient aussi les emplacements libres, pas seulement les charges.
slip-whole-rack = C’est la valeur du rack entier. L’ESA n’en est qu’une partie.
slip-square-fits = Votre ESA a la hauteur du rack. Vérifiez si un carré tiendrait.
slip-square-too-high = Votre ESA est un carré. Vérifiez s’il tient sous la hauteur du rack.
slip-shape-forgotten = La surface du rack est b, et non 1.
slip-one-way = C’est un seul sens. ESC compte l’aller et le retour.
slip-sides-swapped = C’est l’autre côté de l’ESA. La longueur suit l’allée.
slip-all-open = Ce sont tous les emplacements libres du rack. L’ESA n’en utilise que quelques-uns.
slip-with-loads = Cela compte aussi les charges. Ne donnez que les emplacements libres.
slip-block = Vérifiez que vous avez saisi votre bloc.
slip-no-transfers = Cela ne compte que le trajet. Chaque prise et chaque dépose prennent aussi du temps.
slip-half-the-transfers = Recomptez les prises et les déposes : chaque charge en a une de chaque.
slip-speeds = Les vitesses sont en mètres par minute, et les prises et déposes en secondes.
slip-minutes = On dirait des minutes. Donnez-le en secondes.
slip-a-minute = On dirait les charges d’une minute. Une heure compte 3 600 secondes.
slip-cycles = Cela semble compter des voyages et non des charges. Un cycle combiné déplace deux charges.
slip-rounded-down = Si peu d’engins ne suffiraient pas à la demande. Arrondissez au-dessus, et vérifiez vos charges par heure.
solved-share = Le rack contient { $capacity } × { $utilization } = { $loads } charges. L’ESA a donc la part ({ $loads } + { $open }) / { $capacity } = { $share } des emplacements.
solved-square = C’est moins que b = { $shape }, donc un carré tient (théorème 1 de l’article). Sa longueur et sa hauteur valent √({ $share } × { $shape }) = { $length }.
solved-full-height = Ce n’est pas moins que b = { $shape }, donc l’ESA a la hauteur du rack (théorème 1 de l’article). Sa hauteur vaut { $shape }, et sa longueur { $share }.
solved-esc = ESC = { $length } + { $height }² / (3 × { $length }) = { $esc }
solved-best-open = Le rack a { $all } emplacements libres. La courbe du temps de voyage est au plus bas quand { $open } d’entre eux servent.
solved-saving = À T = 1, un voyage dure alors { $with }, contre { $without } sur tout le rack. L’économie est donc 1 − { $with } / { $without } = { $saving }.
solved-saving-at = Quand le rack est rempli à { $full }, la meilleure ESA économise { $saving }.
solved-break-even = Plus le rack est plein, moins il peut en rester de vide, et moins l’ESA économise.
task-pairing = Une place (x, y) est à x secondes de translation et y secondes de levage de l’E/S, et l’engin fait les deux à la fois. Les places libres sont { $open }. Les charges à déstocker sont { $waiting }, dans leur ordre d’arrivée. À chacun de trois cycles combinés, l’engin stocke une nouvelle charge et en déstocke une. Une place dont la charge a été prise est libre pour les voyages suivants. Combien de temps l’engin roule-t-il en tout, selon chaque règle ?
help-pairing-legs = Un cycle combiné a trois trajets : de l’E/S en (0, 0) à la place libre, puis à la charge, et retour. Chaque trajet dure le plus long de ses temps de translation et de levage.
task-pairing-first-come = « Premier arrivé » déstocke les charges dans l’ordre 1, 2, 3. Il stocke à la place libre la plus proche de l’E/S.
task-pairing-nearest = « Plus proche voisin » prend toujours la place libre et la charge en attente les plus proches l’une de l’autre.
asked-travel = { $rule } : trajet total (s)
slip-place-not-reused = Une place redevient libre dès que sa charge a été prise. Vérifiez si un voyage suivant doit l’utiliser.
slip-times-added = L’engin roule et lève en même temps. Prenez le plus long des deux temps, et non leur somme.
slip-leg-forgotten = Comptez les trois trajets de chaque voyage : l’aller, le trajet à vide et le retour.
slip-other-rule = Vérifiez que vous avez suivi cette règle, et non l’autre.
solved-trip = Le voyage { $number } stocke en { $storage } et déstocke en { $retrieval } : { $out } + { $empty_leg } + { $back } = { $time } s.
solved-travel = Les trois voyages durent { $time } s.
solved-nearest-is-slower = C’est ici plus long que « Premier arrivé ». « Plus proche voisin » ne regarde que le prochain trajet à vide, et non l’aller jusqu’à sa place libre.
pairing-picture = Chaque case vaut une seconde, et celle du coin inférieur gauche est (0, 0). Les lettres sont les places libres, et les numéros les charges à déstocker.
pairing-solution-picture = Chaque ligne est un trajet à vide, de la place où une charge est stockée à la charge déstockée.
task-two-classes = Un rack est carré en temps : l’engin met { $time } s à parcourir sa longueur, et autant à monter sa hauteur. La classe A compte { $loads } des charges et { $demand } des mouvements. Elle reçoit une zone carrée à l’E/S, et la classe B le reste. Quel est le côté de cette zone ? Combien dure en moyenne le trajet d’un cycle simple, aller et retour, sans classes et avec elles ?
help-classes-side = La zone de la classe A a la même part de la surface du rack que la classe a des charges.
help-classes-square = Dans un carré de côté s à l’E/S, un cycle simple roule en moyenne 4/3 × s.
help-classes-mean = La moyenne du rack entier est celle de ses deux zones, pondérées par leurs surfaces, d’où la moyenne de la zone B. Avec des classes, pondérez les deux zones par leurs mouvements. Donnez deux décimales.
asked-side = Côté de la zone de la classe A (s)
asked-random = Cycle simple sans classes (s)
asked-class-based = Cycle simple avec classes (s)
slip-share-of-area = La part des charges est une part de la surface, et non du côté.
slip-zone-by-demand = La taille de la zone dépend de ses charges, et non de ses mouvements.
slip-way-back = Ceci est un aller. Un cycle simple revient aussi.
slip-middle-of-rack = C’est le voyage au milieu du rack. Le plus long de deux temps au hasard dépasse en moyenne la moitié.
slip-weighted-by-loads = Pondérez les deux zones par leurs mouvements, et non par leurs charges.
slip-b-in-whole-rack = La classe B n’a pas tout le rack. Il lui manque les places les plus proches, et ses voyages sont donc plus longs.
solved-side = La zone de la classe A a pour côté { $time } × √{ $loads } = { $side } s.
solved-random = Sans classes, un cycle simple roule 4/3 × { $time } = { $random } s.
solved-zones = En zone A, il roule 4/3 × { $side } = { $in_a } s. En zone B, il roule ({ $random } − { $loads } × { $in_a }) / (1 − { $loads }) = { $in_b } s.
solved-class-based = Avec des classes, il roule { $demand } × { $in_a } + (1 − { $demand }) × { $in_b } = { $class_based } s. C’est { $saving } de moins que sans elles (Hausman, Schwarz et Graves, 1976).
copied = Copié.
clipboard-blocked = Le presse-papiers est bloqué ici. Le texte est sélectionné : copiez-le vous-même.
lesson-source-textbook = Un résultat classique des manuels.
lesson-source-bozer-white = Formule : Bozer et White (1984).
lesson-source-han = Règle : Han, McGinnis, Shieh et White (1987).
lesson-source-hausman = Modèle : Hausman, Schwarz et Graves (1976).
lesson-rack-size = { $length } de long, { $height } de haut
lesson-seconds = { $time } s
lesson-slot = { $name } : colonne { $column }, niveau { $level }
lesson-driving = Translation
lesson-lifting = Levage
lesson-driving-decides = L’aller dure { $time }, comme la translation. Le levage se termine après { $lifting }, puis attend.
lesson-lifting-decides = L’aller dure { $time }, comme le levage. La translation se termine après { $driving }, puis attend.
lesson-both-decide = L’aller dure { $time }. La translation et le levage se terminent ensemble.
lesson-drag-load = Faites glisser l’anneau vers un autre emplacement.
lesson-equal-time = à { $time } du point E/S
lesson-way-out = Aller
lesson-way-back = Retour
lesson-beyond-line = Plus loin
lesson-to-storage = Vers un stockage
lesson-to-retrieval = Vers un déstockage
lesson-store = stocker
lesson-fetch = sortir
lesson-two-trips = Deux voyages
lesson-one-trip = Un voyage
lesson-crane-makes = L’engin fait
lesson-dual-reading = Un cycle combiné dure { $time }, dont { $empty_leg } à vide. Il économise { $saving } du temps des deux voyages.
lesson-singles-reading = Deux cycles simples durent { $time } : { $storage } pour stocker et { $retrieval } pour sortir.
lesson-drag-both = Faites glisser l’un des emplacements, et comparez deux voyages à un seul.
lesson-times = { $count } ×
lesson-single-commands = Cycles simples
lesson-dual-commands = Cycles combinés
lesson-send-crane = Envoyer l’engin
lesson-mean-reading = Le voyage { $count } a duré { $last }. La moyenne est pour l’instant de { $mean }, et la formule donne { $formula }.
lesson-no-trip-yet = L’engin n’a encore fait aucun voyage.
lesson-send-hint = Envoyez l’engin vers des emplacements tirés au hasard.
lesson-axis-seconds = Secondes par voyage
lesson-axis-trips = Nombre de voyages
lesson-formula = formule : { $time }
lesson-mean = moyenne : { $time }
lesson-square = carré
lesson-axis-length = Longueur du rack, en secondes
lesson-axis-mean-trip = Voyage moyen, en secondes
lesson-square-reading = Ce rack est carré en temps. Son voyage moyen dure { $time }, et aucune autre forme ne fait mieux.
lesson-oblong-reading = Le voyage moyen dure { $time }, soit { $excess } de plus que dans le carré. { $count } emplacements sont au-delà de la ligne, et autant de places plus proches restent sans rack.
lesson-corner = Le coin du rack
lesson-drag-corner = Faites glisser le coin du rack. Il garde ses { $slots } emplacements.
lesson-you = Vous
lesson-first-come = Premier arrivé
lesson-best-possible = Optimum
lesson-open = libre
lesson-waiting = à sortir
lesson-load = charge
lesson-trips-so-far = Vous avez fait { $done } des { $all } voyages, en { $time }.
lesson-your-route = Voici votre parcours.
lesson-first-come-rule = Au premier arrivé, l’engin suit l’ordre des numéros.
lesson-nearest-rule = Le plus proche voisin prend toujours la paire la plus proche.
lesson-best-rule = Le meilleur parcours accepte des trajets à vide plus longs pour stocker plus près de l’E/S.
lesson-route-time = Les voyages durent { $time }, dont { $empty_legs } à vide.
lesson-compare-routes = Comparez les parcours. Chaque ligne est un trajet à vide.
lesson-choose-load = Appuyez maintenant sur la charge numérotée à sortir.
lesson-choose-open = Appuyez sur l’emplacement libre où stocker une charge.
lesson-undo = Revenir
lesson-show-route = Parcours
lesson-axis-open = Emplacements libres
lesson-axis-empty-leg = Trajet à vide moyen, en secondes
lesson-open-count = Emplacements libres : { $open }
lesson-open-reading = Le trajet à vide vers cette charge dure { $time }. Avec { $open } de libres, la moyenne sur toutes les charges et dispositions est de { $mean }.
lesson-add-open = Ajoutez des emplacements libres avec le curseur, et déplacez la charge.
lesson-axis-open-in-esa = Emplacements libres dans l’ESA, échelle log
lesson-esa-reading = Avec { $open } de libres, un voyage dure { $time } : { $out_and_back } pour l’aller et le retour, et { $empty_leg } à vide.
lesson-esa-best = C’est le plus court, et { $saving } de moins que dans tout le rack.
lesson-esa-excess = C’est { $excess } de plus qu’avec { $best }.
lesson-you-guessed = Vous aviez estimé { $guess }.
lesson-drag-boundary = Faites glisser la limite de l’ESA là où les voyages vous semblent les plus courts.
lesson-my-guess = C’est mon estimation
lesson-try-both-ends = Essayez les deux extrêmes, et voyez quelle partie du voyage s’allonge.
lesson-draw-curve = Faites maintenant glisser la limite dans les deux sens pour tracer la courbe.
lesson-boundary = La limite de l’ESA
lesson-classes-useless = Toutes les charges bougent aussi souvent, donc les classes ne font rien gagner.
lesson-classes-save = Le cycle simple moyen est { $saving } plus court qu’en stockage aléatoire.
lesson-class-shares = La classe A compte { $loads } des charges et { $moves } des mouvements.
lesson-random-storage = Au hasard
lesson-your-classes = Votre limite
lesson-best-classes = Meilleure limite
lesson-skew = Les { $top } de charges les plus actives font { $moves } des mouvements
lesson-class-corner = Le coin de la zone de la classe A
lesson-drag-class = Faites glisser le coin de la zone de la classe A.
lesson-best-place = Meilleure place
lesson-your-place = Votre place
lesson-at-depot = Au point E/S
lesson-storage-share = { $share } des tâches sont des entrées
lesson-idle-crane = L’engin en attente : { $along } en longueur, { $up } en hauteur
lesson-dwell-reading = En moyenne, rejoindre la tâche suivante prend { $time }, dont { $to_depot } pour les stockages, qui partent de l’E/S, et { $to_loads } pour les déstockages.
lesson-drag-crane = Faites glisser l’engin là où il doit attendre.
lesson-in-english = Le texte de la leçon est en anglais. Ses figures sont en français.
lesson-contents = Sommaire
lesson-open-alone = Ouvrir en diapositive
