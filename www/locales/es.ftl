### This Spanish translation was made by a language model, and no native speaker has checked it.

setting-capacity = Capacidad
setting-capacity-plain = Ubicaciones
setting-capacity-help = Es el número de ubicaciones que atiende una grúa.
setting-utilization = Ocupación
setting-utilization-plain = Parte que está llena
setting-utilization-help = Es la proporción de las ubicaciones que contienen una carga.
setting-shape = Forma
setting-shape-plain = Altura ÷ largo
setting-shape-help = Con 1, la grúa tarda lo mismo en llegar arriba que en llegar al otro extremo. Con un valor menor, la estantería es más larga y más baja.
setting-block = Bloque
setting-block-plain = Peticiones en espera
setting-block-help = Este número de cargas espera a ser extraído, y la grúa puede extraerlas en cualquier orden. Ese grupo se llama bloque.
setting-open = Ubicaciones libres en uso
setting-open-help = Deje este campo vacío para usar el mejor número.
setting-view = Vista
setting-view-optimize = Optimizar
setting-view-sensitivity = Sensibilidad
setting-view-simulate = Simular
setting-view-rack = Su pasillo
setting-view-explain = Teoría
setting-view-exercise = Ejercicio
setting-view-lesson = Lección
setting-figure = Figura
setting-figure-all = Toda la lección
setting-figure-chebyshev = Desplazamiento de Chebyshev
setting-figure-commands = Ciclos simples y combinados
setting-figure-mean-trip = El viaje medio
setting-figure-square-in-time = Cuadrada en tiempo
setting-figure-pairing = Emparejar con el vecino más cercano
setting-figure-open-locations = Más ubicaciones libres ayudan cada vez menos
setting-figure-esa = El área efectiva de almacenamiento (ESA)
setting-figure-classes = Almacenamiento por clases
setting-figure-dwell-point = El punto de espera
setting-figureState = Estado de las figuras
setting-slide = Qué muestra la diapositiva
setting-slide-off = Sin diapositiva
setting-slide-picture = Solo la imagen
setting-slide-control = La imagen y un control
setting-slide-all = Todo
setting-unit = Tiempo en
setting-unit-help = En la unidad del artículo, el tiempo de recorrer la estantería a lo largo por el tiempo de subirla da 1.
setting-unit-area = Unidad del artículo
setting-unit-length = Largo total = 1
setting-unit-seconds = Segundos
setting-timeScale = Segundos de punta a punta
setting-timeScale-help = La grúa necesita este tiempo para llegar al otro extremo, o para llegar arriba si eso tarda más.
setting-parts = Ver las dos partes de un viaje
setting-wholeRack = Ver la estantería sin ESA
setting-more = Ver los detalles
setting-guess = Ocultar la solución hasta que el estudiante responda
setting-guessed = La respuesta del estudiante
setting-question = Pregunta
setting-question-block = ¿Influye el tamaño de bloque? (figura 3)
setting-question-capacity = ¿Gana más una estantería mayor? (figura 4)
setting-question-shape = ¿Influye la forma de la estantería? (figura 5)
setting-question-utilization = ¿Cuánto puede llenarse? (figura 6)
setting-question-more-open = Sin ESA, ¿cuánto ayudan las ubicaciones libres? (figura 1)
setting-question-larger-block = Sin ESA, ¿cuánto ayuda un bloque mayor? (teorema 4)
setting-question-rules = ¿Cuánto pierden las reglas simples? (figura 7a)
setting-question-wrong-open = ¿Cuánto cuesta un número erróneo de ubicaciones libres? (figura 7b)
setting-question-map = ¿En qué estanterías compensa una ESA?
setting-question-check = ¿Acierta el artículo en sus cifras?
setting-question-cases = ¿Cómo queda mi estantería entre los 840 casos del artículo?
setting-policy = Cómo elige la grúa
setting-policy-nearest-neighbor = Vecino más cercano
setting-policy-random = Al azar
setting-policy-closest-open = Cerca de E/S
setting-policy-shortest-leg = Tramo mínimo
setting-policy-shortest-cycle = Viaje mínimo
setting-leftPolicy = Cómo elige la primera grúa
setting-leftPolicy-same = De la misma forma
setting-leftPolicy-nearest-neighbor = { setting-policy-nearest-neighbor }
setting-leftPolicy-random = { setting-policy-random } (por turno)
setting-leftPolicy-closest-open = { setting-policy-closest-open } (por turno)
setting-leftPolicy-shortest-leg = { setting-policy-shortest-leg }
setting-leftPolicy-shortest-cycle = { setting-policy-shortest-cycle }
setting-queue = Ajustar el tamaño de bloque a la cola de peticiones
setting-seed = Semilla de los números aleatorios
setting-seed-help = La misma semilla da la misma simulación.
setting-cycles = Viajes que se miden
setting-cycles-help = Una simulación larga mide este número de viajes para cada uno de sus puntos.
setting-speed = Ritmo
setting-speed-1 = 1×
setting-speed-4 = 4×
setting-speed-16 = 16×
setting-speed-200 = 200×
setting-speed-max = Máximo
setting-creation = Cómo crearla
setting-creation-moves = moviendo cargas
setting-creation-storing = almacenando solo dentro
setting-topic = Pregunta sobre su estantería
setting-topic-auto = La que plantea el enlace
setting-topic-gain = ¿Qué gana mi pasillo?
setting-topic-cranes = ¿Cuántas grúas?
setting-topic-classes = Clases ABC
setting-topic-moves = Movimientos según mi lista
setting-topic-replay = Reproducir mi historial
setting-columns = Columnas
setting-levels = Niveles
setting-sides = Lados
setting-lengthUnit = Medidas en
setting-lengthUnit-m = m
setting-lengthUnit-ft = ft
setting-speedUnit = Velocidad en
setting-speedUnit-m-s = m/s
setting-speedUnit-m-min = m/min
setting-speedUnit-ft-min = ft/min
setting-sizeOf = Tamaño
setting-sizeOf-slot = por hueco
setting-sizeOf-rack = total
setting-sizeX = Largo
setting-sizeY = Altura
setting-speedX = Vel. horizontal
setting-speedY = Vel. vertical
setting-accelerationX = Aceleración horizontal
setting-accelerationY = Aceleración vertical
setting-brakingX = Frenado horizontal
setting-brakingY = Frenado vertical
setting-depotX = E/S: distancia horizontal
setting-depotY = E/S: altura
setting-exitX = Salida: distancia horizontal
setting-exitY = Salida: altura
setting-depth = Cargas una tras otra (1 o 2)
setting-rearTransfer = Recoger o depositar al fondo
setting-today = ¿Cómo elige hoy la grúa una ubicación?
setting-today-help = «Vecino más cercano» almacena junto a la próxima carga que se extrae. «Cerca de E/S» almacena junto al punto de E/S.
setting-today-nearest-neighbor = Vecino más cercano
setting-today-closest-open = Cerca de E/S
setting-today-random = Al azar
setting-singleStorage = En los demás viajes, ¿adónde va hoy una carga?
setting-singleStorage-none = No lo sé
setting-singleStorage-random = A cualquier ubicación libre
setting-singleStorage-closest-open = A la libre más cercana
setting-positioning = Posicionar, por tramo
setting-rule = ¿Cómo almacena hoy?
setting-rule-as-logged = Elija una regla…
setting-rule-nearest-neighbor = Vecino más cercano
setting-rule-random = Al azar
setting-rule-closest-open = Cerca de E/S
setting-rule-singles-closest = Vecino o cerca
setting-rule-esa = ESA
setting-rule-turnover = Por rotación
setting-rule-duration-of-stay = Por estancia
setting-aisles = Grúas (pasillos)
setting-dwell = Tras almacenar
setting-dwell-depot = vuelve
setting-dwell-stay = se queda
setting-waitLimit = Espera máxima para el 95 % de las extracciones (min)
setting-fromList = Partir de los pasillos y existencias de mi lista
setting-moment = Parte transcurrida del historial
setting-method = Método
setting-method-mhi = Regla de MHI
setting-method-bozer-white = Bozer y White
setting-method-fem = FEM 9.851
setting-method-random = Al azar
setting-method-closest-open = Cerca de E/S
setting-method-nearest-neighbor = Vecino más cercano
setting-method-esa = Con la ESA
setting-dualShare = Parte de ciclos combinados
setting-dualShare-plain = ¿Qué parte de los viajes almacena y extrae a la vez?
setting-availability = Parte del tiempo en servicio
setting-demand = Demanda (cargas por hora)
setting-known = ¿Qué conoce?
setting-known-aisle = El tamaño del pasillo
setting-known-stock = Las existencias y la nave
setting-loads = Máximo de cargas en stock
setting-maxHeight = Altura máxima
setting-maxLength = Longitud máxima
setting-maxBusy = Ocupación máxima
setting-loadDepth = Fondo de la carga
setting-aisleWidth = Anchura del pasillo
setting-source = Almacén mostrado
setting-source-auto = Según sus datos
setting-source-aisle = Su pasillo
setting-source-numbers = Estos valores
setting-abc = Almacenar por clases ABC
setting-skew = Parte de los movimientos que genera el 20 % de las cargas que más se mueve
setting-classes = Clases
setting-transfer = Recoger o depositar
setting-transferUnit = Tiempos en
setting-transferUnit-s = s
setting-transferUnit-min = min
setting-rampAs = Aceleración como
setting-rampAs-rate = valor
setting-rampAs-distance = distancia
setting-rampAs-time = tiempo
setting-embed = Insertar
setting-task = Tarea
setting-task-area = El tamaño de la ESA, a mano
setting-task-best-open = El mejor número de ubicaciones libres
setting-task-cranes = Tiempos de ciclo y grúas, a mano
setting-task-break-even = ¿Cuándo deja de compensar la ESA?
setting-task-pairing = Emparejar tres viajes, a mano
setting-task-two-classes = Dos clases de almacenaje, a mano
setting-graded = Hash de la frase
setting-course = Nombre del curso
setting-heading = Su título (opcional)
setting-prompt = Su pregunta (opcional)
setting-theme = Tema
setting-theme-auto = Según el dispositivo
setting-theme-light = Claro
setting-theme-dark = Oscuro
setting-lang = Idioma
setting-hide = Paneles y campos ocultos
setting-lock = Campos fijos
unknown-option = «{ $field }» no es una opción aquí. Pase un objeto con: { $keys }.
missing-options = Falta «{ $field }». Pase un objeto con: { $keys }.
preset-paper = Caso del artículo
preset-half-empty = Medio vacía
preset-nearly-full = Casi llena
preset-long-and-low = Larga y baja
preset-pallets = Palets
preset-high-bay = Palets, gran altura
preset-mini-load = Miniload
preset-double-deep = Doble profundidad
preset-textbook = De manual, en pies

slots-in-aisle = { $field } × niveles × lados debe dar entre { $min } y { $max }, no { $capacity }.
implausible-aisle = Con este valor de «{ $field }», la estantería mide { $length } s de largo y { $height } s de alto. Ambos deben ser verosímiles, y uno como máximo { $ratio } veces el otro: revise las medidas, las velocidades y sus unidades.
must-be = «{ $field }» debe ser { $min }{ $reason }.
must-be-whole = «{ $field }» debe ser un número entero entre { $min } y { $max }{ $reason }.
must-be-number = «{ $field }» debe ser un número entre { $min } y { $max }{ $reason }.
reason-shape = : b es el menor de los dos tiempos de recorrido de la estantería (horizontal y vertical) dividido por el mayor
reason-open-locations = , el total de ubicaciones libres de esta estantería
reason-load-and-open = , para que haya al menos una carga y una ubicación libre
reason-loads-in-stock = , el total de cargas almacenadas
must-be-one-of = «{ $field }» debe ser uno de estos valores: { $options }.
does-not-fit = «{ $field }» no encaja con los demás datos.
hint = En «{ $field }», { $value } { $unit } { $advice }
hint-small = es muy poco.
hint-large = es mucho. Si está en cm o en mm, escríbalo tras el número.
hint-slow = es muy lento para una grúa.
hint-fast = es muy rápido para una grúa.
hint-gentle = es muy poco para una grúa.
hint-violent = es más que la gravedad: revise la unidad.
hint-short = es muy poco.
hint-cure = ¿Quiso decir { $option }?
value-read-as = Se ha leído como { $reading }.
units-of-field = Este campo admite las unidades { $units }.
hall-too-low = { $field } debe ser de al menos { $needed } { $unit }, para un nivel de huecos y para alcanzar el punto de E/S y la salida. Auméntela, o revise la altura del hueco.
hall-too-short = { $field } debe ser de al menos { $needed } { $unit }, para una columna de huecos. Auméntela, o revise la longitud del hueco.
too-many-aisles = { $field } necesitaría más de { $most } pasillos. Reduzca el valor, o revise el tamaño de la nave y los datos de la grúa.
design-too-small-to-simulate = { $field } no deja ninguna carga o ninguna ubicación libre en un pasillo de { $locations } ubicaciones, así que el método no puede simularlo. Cambie el valor, aumente las existencias, o elija un método con fórmula.
hint-long = es mucho tiempo: revise la unidad.
reason-simulated = {" "}para poder simular
unit-acceleration = { $length }/s²
unit-seconds = s
write-as-percentage = Si es un porcentaje, escriba { $number } %.
number-read-as = Se ha leído como { $value }, no como { $rejected }.
slots-to-simulate = Para poder simular, { $field } × niveles × lados debe dar entre 2 y { $most }, no { $found }.
too-large-to-simulate = «{ $field }» es demasiado grande para simular esta política en una estantería de este tamaño. Reduzca uno de los dos.
reason-run-length = {" "}con esta estantería, esta política y este tamaño de bloque
reason-watchable = {" "}para simular esta política en esta estantería
reason-watched-lanes = {" "}para ver las grúas. Las cifras para doble profundidad están en «Su pasillo»
open-for-each-class = «{ $field }» debe ser un número o una lista de { $count }: uno por clase.
station-too-high = «{ $field }» no puede superar la altura de la estantería, que es de { $height } m.
station-too-far = «{ $field }» queda a más de diez veces el largo de la estantería ({ $length } m). Revise la unidad.
reason-lanes = {" "}con doble profundidad, donde una carga puede quedar detrás de otra
reason-no-rule-for-lanes = : estas reglas son para estanterías de profundidad simple
reason-block-of-all-loads = {" "}mientras un bloque abarque todas las cargas
lanes-use-block-1 = Con doble profundidad, la grúa extrae las cargas en el orden de las peticiones, así que el tamaño de bloque se toma como 1.
classes-in-lanes = «{ $field }» no se puede usar con doble profundidad: no hay regla para la zona de una carga reubicada.
lanes-need-room = Con el valor 2 en «{ $field }» hacen falta dos canales y dos posiciones libres, para reubicar una carga. Reduzca la ocupación.
classes-form = «{ $field }» debe tener de 1 a { $most } clases, cada una con su parte de las cargas y de la demanda, ambas mayores que cero.
classes-table = «{ $field }» debe tener de 2 a { $most } filas, cada una con su porcentaje de las cargas y de los movimientos, ambos mayores que cero.
classes-sum = «{ $field }» debe sumar el 100 %, no el { $loads } de las cargas y el { $demand } de la demanda.
classes-order = { $field }: la clase más rápida debe ir primero. Una carga de la clase { $faster } se mueve más que una de la clase { $slower }, así que intercambie las dos clases.
classes-empty = En «{ $field }», la clase { $number } no recibe ninguna de las { $loads } cargas. Amplíela.
method-not-for-lanes = «{ $field }» debe ser random, closest-open, nearest-neighbor o esa: las fórmulas son para estanterías de simple profundidad.
no-fem-points = { $field } fem no tiene puntos de ensayo para este punto de E/S y esta salida. Deben compartir un lugar en el suelo o en el extremo de la estantería, o uno debe estar en una esquina y el otro encima o en la otra esquina.
must-be-text = { $field } debe ser un texto no vacío o un número entero.
log-overfills = { $field } desborda la estantería. El día { $day } hay { $loads } cargas en el pasillo { $aisle }, que tiene sitio para { $slots }. Indique más grúas o una estantería mayor, y compruebe que cada fila sea una carga.
log-without-times = { $field } debe tener una hora en cada fila, y no la misma en todas.
no-logged-bins = { $field } solo puede ser as-logged al reproducir un historial que indica la ubicación de cada fila.

ask-again = La respuesta anterior, «{ $answer }», no sirve para este archivo. Elija de nuevo.
ask-role = Los nombres y los valores de las columnas no lo aclaran. ¿Qué columna lo indica?
column-with-values = { $name }: { $values }
column-values = { $values } (valores distintos: { $count })
column-many-values = { $values } (valores distintos: más de { $most })
ask-lost-column = Según su respuesta anterior, la columna «{ $name }» limitaba los traslados. Este archivo no tiene esa columna. Si ahora tiene otro nombre, asígnele su papel en la tabla.
answer-column-gone = He revisado los papeles
note-unused-answers = Nada en este archivo corresponde a estas respuestas anteriores, así que no se usan: { $keys }.
choice-code =
    { $rows ->
        [one] Códigos como { $code } (1 fila)
       *[other] Códigos como { $code } ({ $rows } filas)
    }
choice-code-assumed = { $label }. Suponemos el orden habitual de sus partes, así que compruébelo.
ask-code = Indique qué es cada parte de este código, y corte la que contenga dos cosas. Una ubicación necesita una columna (a lo largo del pasillo) y un nivel. Si los dan columnas de la tabla, asigne allí sus papeles.
answer-part-unused = no se usa
answer-cut = cortar en { $first } | { $second }
answer-join = unir en { $whole }
answer-codes-not-bins = No son ubicaciones de la estantería
code-part-of = Parte { $number } de { $code }
note-not-bins =
    { $rows ->
        [one] Se omite 1 fila, porque su código no nombra una ubicación.
       *[other] Se omiten { $rows } filas, porque sus códigos no nombran ubicaciones.
    }
note-totals =
    { $rows ->
        [one] Se omite 1 fila de totales.
       *[other] Se omiten { $rows } filas de totales.
    }
choice-of-stock = Lista de existencias: { $label }
in-the-stock-list = En la lista de existencias
ask-digits = ¿Qué dígitos de «{ $code }» son la columna y cuáles el nivel?
choice-column-digits = Dígitos de la columna
answer-split = columna { $column }, nivel { $level }
answer-split-with-aisle = pasillo { $aisle }, columna { $column }, nivel { $level }
choice-position = Posición en el módulo
choice-depth = Profundidad en el canal
part-depth = profundidad
choice-front = Profundidad de la ubicación junto al pasillo
ask-front = ¿Qué profundidad tiene la ubicación delantera de un canal, la más cercana a la grúa?
read-as-rear = al fondo
list-too-deep = Los canales tienen las profundidades { $values }. Solo se pueden planificar canales de una o dos ubicaciones.
list-lanes-need-bins = Con doble profundidad no se puede suponer ninguna ubicación: una carga podría quedar delante de una posición vacía. Añada la lista de todas las ubicaciones.
part-position = posición en el módulo
ask-position = Los códigos tienen dos números pequeños después del módulo. ¿Alguno numera palets que están uno junto a otro?
ask-side-column = «{ $name }» tiene dos valores. ¿Es el lado del pasillo? Si es la profundidad en el canal, dele ese papel en la tabla.
ask-meaning = «{ $name }» contiene { $values }. ¿Qué indica eso de una ubicación?
list-clashes = «{ $code }» y «{ $other }», como muchos otros códigos, tienen la misma posición. Elija qué indica el pasillo, el lado y la posición en el módulo.
list-dates = Una hoja de cálculo convirtió códigos en fechas o en números redondeados, como «{ $code }» en la fila { $row }. Exporte la lista de nuevo y use ese archivo sin abrirlo antes, o importe los códigos como texto.
row-date = una hoja de cálculo convirtió el código en «{ $code }»
list-fixed-width = Las columnas están alineadas con espacios (texto de ancho fijo). Exporte la lista como CSV o como libro, o divídala con «Texto en columnas» en una hoja de cálculo.
list-wide-bay = Un módulo tiene más de { $most } posiciones. Revise qué indica la posición en el módulo.
row-error-cell = { $cell } es un error o una fórmula sin valor guardado
row-no-letters = el valor de { $name } «{ $value }» no consta de una o dos letras como los demás
row-other-letters = el valor de { $name } «{ $value }» tiene letras distintas de las demás y se omite
row-two-positions = «{ $code }» figura en dos posiciones, así que no se toca ninguna
choice-prefix = { $others }
ask-prefix = Unas filas tienen { $name } { $others } y otras, { $usuals }. ¿Dónde están las primeras? Si una letra del código nombra el pasillo, córtela en el código que hay bajo las primeras filas.
choice-letters = Las filas de { $aisles } son
ask-letters = Un pasillo escribe «{ $name }» con una letra y otro con un número. ¿Forma { $aisles } parte de la estantería?
answer-bins-too = también ubicaciones
answer-before = antes o debajo de { $usuals }
answer-after = después o encima de { $usuals }
answer-other-side = al otro lado del pasillo
choice-numbering = Las columnas se numeran
answer-one-by-one = de una en una
answer-odd-and-even = impares a un lado y pares al otro
answer-hundreds-sides = con el lado en las centenas
answer-hundreds-racks = con una estantería por centena
ask-hundreds = Las columnas van de { $least } a { $most } y vuelven a empezar en cada centena. ¿Qué significan las centenas?
choice-column-step = Las columnas van en pasos de
choice-level-step = Los niveles van en pasos de
choice-banks = Estanterías que comparten grúa
ask-banks = ¿Cuáles de las estanterías { $names } dan a la misma grúa?
ask-sides-in-columns = Los códigos no indican el lado del pasillo. ¿Cómo se numeran las columnas?
answer-own-crane = ninguna: cada una tiene la suya
answer-banks = { $pairs }
choice-other-column = «{ $name }»
ask-other-column = «{ $name }» ({ $values }) cambia de una ubicación a otra y no sabemos qué significa. ¿Podría impedir un movimiento?
quoted = «{ $value }»
no-entry = ningún valor
ask-about-a-move = El plan movería la carga de { $from } a { $to }. En «{ $name }», la primera ubicación tiene { $at_source } y la segunda { $at_target }. ¿Podría eso impedir el movimiento?
answer-no-bearing = no afecta a los movimientos
answer-any-entry-blocks = bloquea toda ubicación que tenga un valor
answer-some-values-block = bloquea las ubicaciones con ciertos valores
answer-unusual-entries-block = bloquea toda ubicación cuyo valor no sea el habitual
answer-kinds = cada carga se queda en ubicaciones de su mismo tipo
answer-separates = distingue estanterías con grúas distintas
choice-rows = Las filas son
answer-stock-now = existencias que están ahora en su ubicación
ask-orders = Parece una lista de pedidos o de movimientos: { $rows } filas nombran solo { $bins } ubicaciones, y ninguna está libre. No dice qué hay ahora en la estantería. Exporte en su lugar las ubicaciones o las existencias.
ask-orders-by-name = Parece una lista de pedidos o de movimientos: sus filas tienen «{ $name }». No dice qué hay ahora en la estantería. Exporte en su lugar las ubicaciones o las existencias.
stock-needs-codes = Las existencias se unen a las ubicaciones por su código, y la lista de ubicaciones no tiene ninguno. Elija su código de ubicación.
stock-no-match = Ninguna columna de la lista de existencias tiene códigos de la lista de ubicaciones, como { $codes }. Compruebe que ambas son del mismo almacén.
stock-ambiguous = Muchos códigos figuran dos veces en la lista de ubicaciones, y la de existencias no dice a cuál se refiere. Exporte ambas con la columna que los distingue, con el mismo nombre.
ask-stock-site = La lista de existencias tiene más de un valor de «{ $name }». ¿A cuál pertenecen estas ubicaciones?
answer-all-sites = a todos
row-stock-unlisted = su ubicación «{ $code }» no está en la lista de ubicaciones
row-stock-near = «{ $code }» casi coincide con una ubicación de la lista, o le falta el almacén, así que esa ubicación no se toca
row-stock-no-bin = «{ $code }» no corresponde a ninguna ubicación
ask-stock-rows =
    { $count ->
        [one] No se encontró la ubicación de 1 fila de existencias.
       *[other] No se encontraron las ubicaciones de { $count } filas de existencias.
    } Si esas existencias están en esta estantería, una ubicación ocupada se tomaría por libre. Corrija las filas, salvo que las existencias estén en otro lugar.
answer-not-these-bins = ajenas a estas ubicaciones
read-as = Se lee como: { $reading }
read-as-left-out = omitida
read-as-aisle = pasillo { $name }
read-as-side = lado { $name }
read-as-place = columna { $column }, nivel { $level }
read-as-bin = { $place }: { $state }
ask-number = Escriba un número entero entre { $least } y { $most }.
unnamed-column = Columna { $number }
repeated-column = { $label } (columna { $number })
ask-occupancy = Ninguna columna dice qué ubicaciones están ocupadas. Elija una o añada una lista de existencias. Si todas las que figuran tienen carga, indique que solo figuran las ocupadas.
ask-blank-column = «{ $name }» está en blanco en todas las filas, así que la estantería estaría vacía. ¿Es la columna correcta?
answer-only-occupied = solo figuran las ubicaciones ocupadas
choice-occupancy = Ocupación
quoted-cell = { $name } «{ $value }»
row-unknown-block = { $cell } no es un término conocido para indicar si hay bloqueo
row-unknown-state = { $cell } no es un término conocido para ocupada, libre o bloqueada
row-no-quantity = { $cell } no es una cantidad igual o mayor que cero
row-width = su número de celdas es { $cells } y el del encabezado, { $width }
row-open-but = figura como libre, pero tiene { $cell }
choice-blocked = Bloqueo
choice-also-blocked = Otro bloqueo
answer-yes-full = un estado, o sí = ocupada
answer-yes-empty = sí = vacía
answer-quantity = una cantidad
answer-item = un producto
choice-meaning = Contiene
answer-bad-row = fila errónea
answer-occupied = ocupada
answer-open = libre
answer-blocked = bloqueada
answer-usable = utilizable
choice-blank-word = { $name } en blanco significa
choice-word = { $name } «{ $value }» significa
ask-word = No conocemos este valor. ¿Qué significa?
choice-other-words = Cualquier otro valor desconocido de { $name } es
ask-other-words = «{ $name }» tiene muchos valores que no conocemos, como «{ $example }». ¿Se realizaron esas tareas?
answer-none = ninguna
choice-location = Código de ubicación
choice-side = Lado
choice-column = Columna
choice-level = Nivel
choice-aisle = Pasillo
choice-area = Separar estanterías por
ask-side = Los códigos tienen { $parts } partes. ¿Alguna es el lado del pasillo?
ask-column-or-level = Leída en el orden habitual, la estantería tiene más niveles que columnas. ¿Qué parte es la columna, es decir, la posición a lo largo del pasillo?
ask-column = ¿Qué indica la columna, es decir, la posición a lo largo del pasillo?
ask-level = ¿Qué indica el nivel?
ask-aisle-column = ¿«{ $name }» es el pasillo?
ask-aisle-part = Los códigos empiezan de formas distintas. ¿Su primera parte es el pasillo?
ask-area = ¿«{ $name }» ({ $values }) distingue estanterías con grúas distintas?
answer-no-area = nada: comparten transelevador
choice-level-digits = Dígitos del nivel
answer-code-part = parte { $part } del código ({ $values })
answer-code-parts = partes { $first } a { $last } del código
file-too-large = El archivo ocupa { $found } MB y el límite es de { $most } MB.
cure-fewer-aisles = Exporte menos pasillos o menos columnas.
cure-shorter-period = Exporte un periodo más corto o menos columnas.
cure-row-a-bin = Hace falta una fila por ubicación.
cure-row-a-move = Hace falta una fila por cada carga que entró o salió.
cure-one-class = Exporte una sola clase, con menos columnas.
cure-row-a-student = Hace falta una fila por estudiante.
file-packed = El archivo está comprimido, como un .zip o un .gz. Descomprímalo y abra el archivo que contiene.
file-is-answers = Este archivo contiene respuestas guardadas. Póngale un nombre que termine en .json y ábralo de nuevo.
file-long-line = El archivo tiene una línea de más de 100 KB.
file-empty = El archivo está vacío.
file-wide-row = La fila { $row } tiene más de { $most } celdas. Exporte menos columnas.
file-many-rows = El archivo tiene más de { $most } filas.
file-cut-off = El archivo termina a mitad de la fila { $row }, así que parece estar cortado. Expórtelo de nuevo. Si está completo, corrija esa fila.
file-has-hole = Parece faltar un trozo del archivo en la fila { $row }. Expórtelo de nuevo. Si está completo, corrija esa fila.
workbook-unreadable = El archivo no es un libro .xlsx, .xls ni .ods, o está dañado. Guárdelo de nuevo como .xlsx o CSV.
workbook-locked = El libro tiene contraseña o está dañado. Guárdelo de nuevo como .xlsx o CSV, sin contraseña.
workbook-has-password = El libro tiene contraseña. Guarde una copia sin contraseña y use esa copia.
workbook-too-long = La lista tiene más filas de las que caben en un libro. Guárdela como CSV.
workbook-much-text = La hoja contiene más de { $most } MB de texto.
workbook-too-large = Descomprimido, el libro supera los { $most } MB. Guarde solo la hoja que necesita, o guárdela como CSV.
choice-first-column = Las columnas empiezan en
choice-first-level = Los niveles empiezan en
answer-first-column = la primera columna
answer-last-column = la última columna
choice-depot = El punto de E/S está en
choice-columns = Columnas de la estantería
choice-levels = Niveles de la estantería
ask-first = El número más bajo de la lista es { $least }. ¿Empieza ahí la estantería?
ask-unlisted = Casi ninguna ubicación de la lista está libre, y la estantería tiene { $places } posiciones. ¿Las que faltan son ubicaciones libres?
answer-not-bins = inexistentes
answer-open-bins = ubicaciones libres
choice-unlisted = Las posiciones que faltan son
list-no-bins = La lista tiene encabezado, pero ninguna ubicación.
list-is-a-log = Esto es un historial de movimientos: cada fila tiene una hora, un producto y un sentido. No dice qué hay ahora en la estantería, pero se puede reproducir.
replay-this-log = Reproducir este historial
answer-movements = movimientos
list-one-position = Leída así, cada pasillo tiene solo una columna y un nivel. Compruebe qué indica el pasillo, la columna y el nivel.
list-crowded-bins =
    { $bins ->
        [one] Leídas así, las { $rows } filas están en una sola ubicación. Compruebe qué columna da el código de ubicación.
       *[other] Leídas así, { $rows } filas están en solo { $bins } ubicaciones. Compruebe qué columna da el código de ubicación.
    }
ask-crowded-bin = { $rows } filas están en la ubicación { $code }. Si son ubicaciones distintas, compruebe qué columna da el código de ubicación.
ask-mostly-without-state = No se puede leer el estado de { $rows } de las { $all } filas, así que sus ubicaciones no se tocan. Compruebe qué columna indica la ocupación.
choice-left-out = Se omite la mayoría de las filas
answer-as-intended = así debe ser
list-no-position = Cada ubicación necesita una columna y un nivel, tomados de dos columnas de la lista o de un código como A-03-12.
list-no-good-row = Ninguna fila da la posición de una ubicación. Revise qué indica la columna y el nivel.
list-mostly-bad = La mayoría de las filas no dan la posición de una ubicación. Rellene las celdas en blanco que significan «igual que arriba», o compruebe qué da el pasillo, la columna y el nivel.
ask-repeats = Muchas filas repiten una posición. Si son ubicaciones distintas, elija qué indica el pasillo o el lado.
answer-same-bin = la misma ubicación
choice-repeats = Las filas con igual posición son
ask-bad-rows = La ubicación de una fila errónea se tomaría por libre. Corrija las filas, salvo que no sean ubicaciones.
answer-not-this-rack = ajenas a esta estantería
choice-bad-rows = Las filas erróneas son
note-sparse = La mayoría de las posiciones de la estantería no figuran en la lista. Compruebe que no la agranda una columna o un nivel erróneos.
note-unused-columns = Los movimientos no tienen en cuenta estas columnas: { $names }. Compruebe que ninguna impide un movimiento.
note-repeated-bins =
    { $rows ->
        [one] { $rows } fila repite
       *[other] { $rows } filas repiten
    } la ubicación de una fila anterior. Una ubicación así está bloqueada u ocupada si lo dice alguna de sus filas.
note-unlisted = Solo se suponen ubicaciones libres en las columnas y los niveles que nombra alguna fila, y no más arriba que la estantería que las rodea. Indique las columnas y los niveles para suponer toda la estantería, o añada la lista de todas las ubicaciones para no suponer ninguna.
note-title =
    El encabezado es la fila { $row }; se omitió el título que lo precede ({ $rows ->
        [one] { $rows } fila
       *[other] { $rows } filas
    }).
note-repeated-header =
    { $repeats ->
        [one] Se omitió { $repeats } repetición
       *[other] Se omitieron { $repeats } repeticiones
    } del encabezado.
row-same-position = «{ $code }» tiene la misma posición que «{ $other }», así que no se toca ninguna de las dos ubicaciones
list-many-places = Las columnas y los niveles abarcan más de { $one } posiciones en un pasillo, o de { $all } en total. Revise qué los indica o divida la lista.
row-open-quote =
    hay unas comillas (") sin cerrar, que ocultan { $lost ->
        [one] { $lost } fila más
       *[other] las { $lost } filas siguientes
    }
list-many-aisles = La lista tiene más de { $most } pasillos. Revise qué indica el pasillo o divida la lista.
list-many-kinds = «{ $name }» da más de { $most } tipos de ubicación en un pasillo. Dé otra función a esa columna.
row-third-side = «{ $third }» sería un tercer lado, además de «{ $first }» y «{ $second }»
row-treated-as-blocked = { $cause }, así que la ubicación se considera bloqueada
row-too-long = el valor de { $name } tiene más de { $most } caracteres
part-code = código
row-other-pattern = el código «{ $code }» no está escrito como los demás
row-missing = falta el valor de { $name }
row-placeholder = { $name } «{ $value }» no dice dónde está la ubicación
row-no-number = el valor de { $name } «{ $value }» no es un número entero igual o mayor que 0
part-column = columna
part-level = nivel
part-aisle = pasillo
part-zone = zona
part-side = lado
list-past-columns = La fila { $row } supera el límite de { $most } columnas. Corríjala o revise qué indica las columnas.
list-past-levels = La fila { $row } supera el límite de { $most } niveles. Corríjala o revise qué indica los niveles.
not-text = Este archivo no es texto en UTF-8, UTF-16 ni una página de códigos. Guarde la tabla como CSV o .xlsx.
unknown-mapping = mapping.{ $key } no es una de las opciones de esta lista: { $keys }.
not-bytes = { $name } debe ser el contenido del archivo, como Uint8Array o ArrayBuffer.
not-answers = Este archivo no se creó con «Guardar las respuestas».
not-a-description = description debe ser lo que dio plan o lo que creó «Guardar las respuestas»: un objeto con mapping y guessed.
opening = Abriendo el archivo…
reading = Leyendo las ubicaciones…
reading-log = Leyendo el historial…
planning = Planificando los movimientos…
choice-encoding = Codificación
ask-list-items = El historial apenas tiene entradas, así que esta lista debe decir cuántas cargas tiene cada producto. ¿Qué columna tiene los productos del historial? Sin ninguna, cada producto cuenta como una carga.
ask-unknown-columns = Si alguna de estas columnas puede impedir un movimiento, dé a cada una de las claves { $keys } su propia respuesta ({ $answers }). Si no, responda por todas:
answer-in-mapping = { $label }: { $question } Este resultado supone «{ $answer }». Para aclararlo, responda a mapping.{ $key }.
role-class = Clase ABC
role-separates = Separa estanterías
role-any-blocks = Cualquier valor bloquea
role-some-block = Bloquea algunas ubicaciones
role-unusual-block = Los valores inusuales bloquean
role-kinds = Tipo de ubicación
role-cross-check = Comprobación
role-unused = No se usa
row-damaged-code = el código «{ $code }» tiene una letra dañada
list-web-page = Este archivo es una página web o XML, se llame como se llame. Ábralo en una hoja de cálculo y guárdelo como .xlsx o CSV.
ask-empty-formulas = Todas las fórmulas de esta hoja dan un texto vacío o cero, así que quizá nunca se calcularon. Para asegurarse, abra el libro en una hoja de cálculo y guárdelo de nuevo.
answer-really-empty = de verdad no dan nada
answer-never-calculated = nunca se calcularon: no tocar sus ubicaciones
choice-empty-formulas = Fórmulas sin resultado
answer-part-of-table = parte de la tabla
choice-side-notes = Notas junto a la tabla
answer-header-row = fila { $number }: { $cells }
choice-header = Encabezado
choice-separator = Separador
choice-sheet = Hoja
choice-stock-sheet = Hoja de existencias
ask-stock-sheet = Este libro podría tener las ubicaciones en una hoja y las existencias en otra. ¿Cuál es la de existencias?
note-sheet = Se leyó la hoja «{ $name }». No se leyeron las demás: { $others }.
note-hidden-rows = También se leen las filas ocultas o filtradas del libro. Para excluir filas, bórrelas.
ask-encoding = El archivo no es Unicode y sus códigos tienen letras especiales. ¿Qué página de códigos usa?
no-workbook-reader = { $cause } Una lista en CSV no necesita ningún archivo más.
unpacking = Descomprimiendo el libro…
workbook-damaged = El libro está dañado. Guárdelo de nuevo como .xlsx o CSV.

column-move = N.º
column-from = Origen
column-to = Destino
column-seconds = Segundos
plan-no-loads = Este pasillo está vacío: no tiene cargas, así que no hay nada que mover.
plan-no-free-loads = En este pasillo no se puede mover ninguna carga. Tiene ubicaciones bloqueadas o en duda ({ $blocked }), y las demás están libres.
plan-no-free-bins = Ninguna ubicación de este pasillo puede recibir una carga. Las que no están bloqueadas o en duda ({ $blocked }) están ocupadas.
plan-unsafe = No se entrega el plan de este pasillo: el movimiento de «{ $from }» a «{ $to }» no pasó el control de seguridad. Revise las filas de esas ubicaciones.
plan-assumed =
    { $count ->
        [one] 1 movimiento va a una ubicación que no figura en ninguna fila: compruebe que existe y está libre.
       *[other] { $count } movimientos van a ubicaciones que no figuran en ninguna fila: compruebe que existen y están libres.
    }
column-target = Ubicación
target-assumed = supuesta: compruébela
key-assumed = Se supone libre
plan-full = Este pasillo está lleno, así que no gana nada con una ESA.
plan-impossible = Este pasillo no se puede planificar. { $fault }
the-speed = Velocidad
minutes = { $time } min
hours = { $time } h
cycles =
    { $count ->
        [one] { $count } viaje
       *[other] { $count } viajes
    }
plan-answer =
    Crear la ESA requiere { $moves ->
        [one] { $moves } movimiento
       *[other] { $moves } movimientos
    } y { $time }. Como los viajes son más cortos, ese tiempo se recupera tras { $payback }.
plan-already = Todas las cargas están ya en la ESA. A partir de ahora, almacene las cargas solo en ella.
kinds-answer =
    Crear una ESA para cada tipo de ubicación requiere { $moves ->
        [one] { $moves } movimiento
       *[other] { $moves } movimientos
    } y { $time }. La ida y vuelta se acorta un { $share }.
kinds-no-moves = No hace falta mover ninguna carga. Cada una está ya en la ESA de su tipo de ubicación.
without-empty-leg = si todas las cargas tienen la misma probabilidad de salir. No se cuenta el tramo en vacío, que se alarga.
plan-not-simulated = Crear la ESA requiere { $moves } movimientos y { $time }. Este pasillo no se puede simular, así que no se conoce su ahorro.
plan-not-advised = No aconsejamos hacer estos movimientos.
method-simulated = según la simulación
seconds-and-share = { $time } s ({ $share })
fact-keep-open = Ubicaciones libres que dejar dentro
open-for-this-list = Use este número con estos movimientos. Sale de la estantería y las existencias de esta lista, con un tamaño de bloque de 1. Las otras preguntas usan los datos del formulario.
fact-moves = Movimientos
with-transfers = { $time }, contando recoger y depositar
fact-saving-a-cycle = Ahorro en cada viaje
against-scattered = frente a cargas repartidas por toda la estantería ({ $method })
of-random-work = { $time } de trabajo, si todas las cargas tienen la misma probabilidad de salir
fact-payback = Los movimientos se amortizan tras
of-work = { $time } de trabajo
fact-mostly-formed = Sin movimientos, el 90 % de las cargas de fuera sale en
fact-fully-formed = Sin movimientos, todas las cargas de fuera salen en
stock-and-blocked =
    { $stock } · { $blocked ->
        [one] { $blocked } bloqueada
       *[other] { $blocked } bloqueadas
    }
as-read = Según la lista
as-read-size =
    La estantería tiene { $columns ->
        [one] { $columns } columna
       *[other] { $columns } columnas
    }, { $levels ->
        [one] { $levels } nivel
       *[other] { $levels } niveles
    } y { $sides ->
        [one] { $sides } lado
       *[other] { $sides } lados
    }. El extremo del punto de E/S está a la izquierda.
after-the-moves = Tras los movimientos
key-to-move = Carga por mover
key-blocked = Bloqueada
the-aisle = El pasillo
named-aisle = Pasillo { $name }
save-problems = Guardarlas todas
save-moves = Guardar la lista de movimientos
save-ranking = Guardar el orden de ubicaciones
save-workbook = Guardar como libro (.xlsx)
print-moves = Imprimir la hoja de movimientos
separator = Separador CSV
separator-comma = coma
separator-semicolon = punto y coma
separator-tab = tabulación
all-aisles = Los archivos incluyen todos los pasillos. Si usa Excel, guarde el libro. En un archivo CSV, Excel convierte en fecha un código como 20-3.
move-sheet-title = Movimientos en el pasillo { $aisle }, según { $name }
move-sheet-note = Haga los movimientos en este orden, y solo mientras la estantería esté como dice la lista.
column-done = Hecho
save-answers = Guardar las respuestas para la próxima exportación
answers-loaded = Las respuestas de { $name } se usarán para la lista y el historial.
files-reloaded = Un navegador no conserva los archivos al recargar, así que «{ $name }» ya no está. Ábralo de nuevo y volverán sus respuestas.
file-stays = El anterior, «{ $name }», sigue en uso con sus respuestas.
open-anyway = Abrirlo de todos modos e indicar cómo leerlo
file-replaced = «{ $name }» ha sustituido a «{ $old }».
file-removed = «{ $name }» ya no se usa.
undo = Deshacer
redo = Rehacer
change-undone = Se deshizo el último cambio.
answers-kept = Sus respuestas anteriores se usan para «{ $name }».
answers-left-behind = Sus respuestas sobre el archivo anterior no se usan para el nuevo.
use-old-answers = Usar esas respuestas también aquí
stock-set-aside = La lista de existencias «{ $name }» era de la lista anterior y no se usa.
use-stock = Usar esa lista de existencias también aquí
stock-joined = La lista de existencias «{ $name }» se usa de nuevo.
sort-by-log = Ordenar también las cargas en zonas ABC, según el historial «{ $name }»
replay-cancelled = Se canceló la reproducción.
choose-stock = Elegir una lista de existencias aparte
choose-answers = Cargar los ajustes de la última vez
drop-stock = Quitar la lista de existencias
stock-waits = { $name } se unirá a la lista de ubicaciones. Ábrala ahora.
first-rows = Las primeras filas
stock-row-problem = Lista de existencias, fila { $row }: { $cause }.
list-help = Una lista de ubicaciones tiene una fila por cada ubicación y dice si está ocupada. De ella salen la estantería y sus cargas. Las medidas y la grúa se toman del formulario de abajo. Si la lista tiene una columna ABC, o si añade un historial en «Clases ABC», los movimientos también ordenan las cargas por zonas.
list-heading = Abra una lista de sus ubicaciones y obtenga los movimientos que crean la ESA.
list-no-plan-yet = Todavía no hay un plan para esta lista.
adopt-rack = Usar esta estantería en el formulario
rack-adopted = El formulario ya tiene esta estantería
example-reading = Esta imagen es un ejemplo. Muestra la lista de ejemplo antes y después de sus movimientos.
list-waits = { $name } se conserva. Su plan llegará cuando el formulario del pasillo sea válido.
list-refused = { $name }: { $reason }
list-read =
    { $name }: { $aisles ->
        [one] { $aisles } pasillo
       *[other] { $aisles } pasillos
    }.
list-asks = { $name }: responda a las preguntas de abajo para obtener un plan.
first-moves = Los primeros movimientos
how-read = Más sobre cómo se leyó la lista, y el extremo del punto de E/S
saving-file = Escribiendo el archivo…
log-waits = El historial no se usa hasta responder a sus preguntas, en «Clases ABC».
first-stock-rows = Las primeras filas de la lista de existencias
column-row = Fila
role-is-doubtful = Revisar
role-of = Papel de la columna { $name }
guess-again-for = Fijado por usted. Deshacer: { $label }
guess-again = Fijado por usted. Deshacer
file-questions = Preguntas sobre el archivo
choose-an-answer = Elija…
confirm-answers = Confirmar
confirm-guesses =
    { $count ->
        [one] Confirmar esta suposición
       *[other] Confirmar estas { $count } suposiciones
    }
problem-count =
    { $count ->
        [one] 1 fila tiene un problema.
       *[other] { $count } filas tienen un problema.
    }
first-problems = Estas son las { $count } primeras.
row-problem = Fila { $row }: { $cause }.
list-file = Archivo de ubicaciones
pasted-text = Texto pegado
choose-file = Elegir un archivo
try-sample = Probar el ejemplo
the-sample = El ejemplo
or-paste = También puede soltar aquí un archivo CSV o un libro, o pegar la lista. La lista nunca sale de su navegador.

axis-logarithmic = { $label }, escala log
as-sentence = { $words }.
between-items = ,{" "}
between-groups = ;{" "}
rack-sampled = La estantería es demasiado grande para mostrar todas las ubicaciones, así que se dibuja una muestra uniforme.
rack-two-sides = Cada posición se dibuja como dos cuadrados, uno por cada lado del pasillo.
depot = E/S
crane = grúa
exit = salida
rack-from-the-side = la estantería, vista de lado
stay-empty = { $count } sin usar
step-store = 1. almacenar carga
step-empty-leg = 2. tramo en vacío
step-fetch = 3. extraer carga
made-with = Dibujado con ESA Explorer { $version }.
source-paper = Modelo: Yu y de Koster (2009).
more-travel = un { $share } más
less-travel = un { $share } menos
same-travel = lo mismo
next-to-nothing = 0,0001 % o menos
percentage-points = { $points } puntos porcentuales
time-unit-with-length = segundos, con { $length } s de punta a punta
parameters = Capacidad { $capacity }; ocupación { $utilization }; forma { $shape }; bloque { $block }. Unidad de tiempo: { $unit }.
time-unit-area = la del artículo
time-unit-length = largo total = 1
time-unit-seconds = segundos
label-with-unit = { $label } ({ $unit })
key-your-dots = Los puntos muestran su almacén

curve-near-best =
    { $span }:
    hasta un
    1 % más
curve-partly-square =
    Con un máximo de { $last ->
        [one] { $last } ubicación libre
       *[other] { $last } ubicaciones libres
    }, la ESA es cuadrada: la grúa tarda lo mismo en cruzarla que en subirla. Con más, la ESA abarca todo el lado corto de la estantería.
curve-always-square = En esta estantería, la ESA siempre es cuadrada: la grúa tarda lo mismo en cruzarla que en subirla.
curve-never-square = En esta estantería, la ESA siempre abarca el lado corto.
best-open = mejor: { $open }
curve-toward-few = más tramo en vacío
curve-toward-many = ida y vuelta más larga
curve-title = Tiempo de viaje según las ubicaciones libres en uso
curve-reading =
    Con { $span ->
        [one] { $span } ubicación libre
       *[other] { $span } ubicaciones libres
    } en uso, un viaje dura como mucho un 1 % más que el más corto.
rack-and-time = { $rack }: { $time }
bar-out-and-back = ida y vuelta { $time }
bar-empty-leg = en vacío { $time }
column-open = Ubicaciones libres en uso (mₑ)
column-esc = Ida y vuelta (ESC)
column-etb = Tramo en vacío (ETB)
column-edc = Tiempo de un viaje (EDC)
curve-whole-rack = sin ESA: { $time }
axis-open = Ubicaciones libres en la ESA (mₑ)
axis-trip-seconds = Segundos por viaje (EDC)
axis-trip = Tiempo de viaje, EDC
key-with-an-esa = Con ESA
optimize-tiny-gain = Use toda la estantería. Una ESA ahorraría menos del 0,01 % del recorrido.
guess-ask =
    { $all ->
        [one] La estantería solo tiene 1 ubicación libre, así que hay poco que adivinar.
       *[other] ¿Cuántas de las { $all } ubicaciones libres debe usar la grúa?
    }
guess-made = Usted cree que la grúa debe usar { $open } de las { $all } ubicaciones libres.
guess-right = Usted respondió { $open }, y ese es el mejor número. La grúa recorre { $change }, frente a usarlas todas.
guess-off = Usted respondió { $open }. El mejor número es { $best }, y sus viajes se alargarían un { $cost }.
guess-mark = su respuesta: { $open }
guess-hidden = La curva aparece al pedir la solución.
guess-reveal = Ver la solución
optimize-no-gain =
    Use toda la estantería. Solo tiene { $all ->
        [one] { $all } ubicación libre
       *[other] { $all } ubicaciones libres
    }, así que una ESA no ahorra nada.
optimize-answer = Con { $open } de las { $all } ubicaciones libres, la grúa recorre { $change } que con todas.
optimize-chosen = Con { $open } de las { $all } ubicaciones libres, la grúa recorre { $change }, frente a usarlas todas.
optimize-whole-rack = Con las { $all } ubicaciones libres en uso, la grúa no ahorra recorrido.
esa-length = Largo de la ESA
esa-height = Altura de la ESA
cycle-time = Tiempo de viaje
out-and-back = Ida y vuelta
between-slots = Tramo en vacío
without-esa = Viaje sin ESA
saving = Ahorro
racks-grouped = Un cuadrado representa unas { $slots } ubicaciones.
racks-stretched = La imagen estira el lado corto de la estantería.
racks-travel-alone = Los tiempos solo cuentan el recorrido, a velocidad constante.
intro-crane = En este almacén automático (AS/RS), la grúa almacena en cada viaje una carga en una ubicación libre y extrae otra.
intro-drag = Arrastre el punto azul: más ubicaciones libres alejan las cargas del punto de E/S, y menos alargan el tramo en vacío.
intro-guess = Arrastre sobre el gráfico para dar su respuesta.
intro-too-few = Aquí hay pocas ubicaciones libres, así que el tramo en vacío hasta la otra carga es largo. El mejor número es { $best }.
intro-too-many = Aquí las cargas están muy dispersas, así que la ida y vuelta es larga. El mejor número es { $best }.
intro-near-best = Este número es tan bueno como el mejor, { $best }: los viajes duran como mucho un 1 % más.
more-optimize = Cifras y ejemplos
more-units = Unidad de tiempo y definiciones
lesson-read = Leer la lección

seconds = { $time } s
aisle-answer = Con la ESA, { $crane } mueve { $with } cargas por hora en vez de { $without }. Cada viaje es un { $share } más corto.
aisle-answer-with-pairing = Con la ESA y la política «Vecino más cercano», { $crane } mueve { $with } cargas por hora en vez de { $without }. Cada viaje es un { $share } más corto que hoy («{ $practice }»).
this-crane = esta grúa
this-ideal-crane = esta grúa ideal
note-ideal = Esta grúa es ideal: alcanza su velocidad máxima al instante y no tarda nada en recoger una carga. Una grúa real puede ganar menos de la mitad. Elija un ejemplo o escriba los datos de su grúa.
note-no-ramps = Esta grúa alcanza su velocidad máxima al instante. Una grúa real gana menos.
note-no-handling = Esta grúa no tarda nada en recoger ni en depositar una carga. Una grúa real gana menos.
note-all-dual = Esta respuesta supone que cada viaje almacena una carga y extrae otra, lo que es raro en el tráfico real.
note-mix = Esta respuesta supone existencias estables. En la ESA, la grúa empareja por vecino más cercano, y un almacenamiento simple va a la ubicación libre más cercana.
note-singles-anywhere = Se supone que hoy los almacenamientos simples van a cualquier ubicación libre.
dual-share-unused = Estas cifras suponen que cada viaje almacena y extrae una carga. No usan el { $dual } que usted indicó para esa parte; la pregunta sobre la ganancia de su pasillo sí lo cuenta.
mix-answer = Con un { $dual } de ciclos combinados, la ESA ahorra un { $share } del recorrido. La grúa puede mover { $with } cargas por hora en vez de { $without }.
mix-too-small = Con un { $dual } de ciclos combinados, una ESA no compensa. Solo ahorra un { $share } del recorrido.
mix-no-gain = Con un { $dual } de ciclos combinados, una ESA no compensa, porque no da una ganancia clara.
simple-rule = enviar los almacenamientos simples a la ubicación libre más cercana
simple-rule-with-pairing = emparejar por vecino más cercano y enviar los almacenamientos simples a la ubicación libre más cercana
mix-choose-simple-rule = Con un { $dual } de ciclos combinados, elija una regla sencilla y no una ESA: { $simple_rule } ahorra un { $simple_share } del recorrido. Una ESA ahorra un { $share }.
mix-choose-esa = Elija la ESA, porque sin ella { $simple_rule } solo ahorra un { $simple_share }.
mix-simple-rule-is-slow = Elija la ESA. Sin ella, { $simple_rule } ahorra { $range }, y la estantería tarda años en estabilizarse.
mix-unsettled = Con un { $dual } de ciclos combinados, esta estantería tarda años en estabilizarse. La ESA ahorra { $range } del recorrido: menos si hoy las cargas están agrupadas junto al punto de E/S, y más si están dispersas.
from-share-to-share = entre un { $least } y un { $most }
rack-unsettled = Una estantería así tarda años en estabilizarse, de modo que sus cifras abarcan tanto un inicio agrupado como uno disperso.
fact-load-travel-with = Recorrido por carga, con la ESA
fact-load-travel-today = Recorrido por carga hoy
simulating-mixes = Simulando ciclos simples…
mix-title = La ganancia de la ESA según la parte de ciclos combinados
axis-mix-saving = Recorrido que ahorra la ESA
singles-anywhere = Si hoy los almacenamientos simples van a cualquier sitio
singles-closest = Si van a la ubicación libre más cercana
mix-reading = La ganancia es frente al vecino más cercano en toda la estantería. Los almacenamientos simples que van a la ubicación libre más cercana compactan la estantería por sí solos, y dejan menos que ganar a la ESA. Los puntos son simulados, con ± { $margin } puntos porcentuales.
traffic-is-ours = Estos resultados son de nuestra simulación, no del artículo.
method-interval = según la simulación, con su intervalo del 95 %
method-model = según el modelo
fact-esa = El área efectiva de almacenamiento (ESA)
fact-open-inside = Ubicaciones libres que dejar en la ESA
open-without-classes = Deje { $open ->
        [one] { $open } ubicación libre
       *[other] { $open } ubicaciones libres
    }. Lo hemos hallado { $method }, para una estantería sin clases ABC.
open-with-classes = { $counts }. Use estos números solo si almacena por clases, porque cada zona necesita sus propias ubicaciones libres.
some-of-all = { $open } de { $all }
fact-travel-simulated = Recorrido ahorrado, simulado
fact-travel-modelled = Recorrido ahorrado, según el modelo
against-nearest-neighbor = frente a la política «Vecino más cercano» en toda la estantería
fact-cycle-with = Viaje con la ESA
fact-cycle-without = Viaje sin ESA
gain-too-small = La mejora es tan pequeña que no compensa. La grúa mueve { $with } cargas por hora en vez de { $without }, y cada viaje es un { $share } más corto.
gain-none = Aquí una ESA no compensa, porque no da una mejora clara.
gain-loss = Aquí una ESA perjudica. La grúa mueve { $with } cargas por hora en vez de { $without }, y cada viaje es un { $share } más largo.
method-search = hallado por simulación
without-transfers = sin contar recoger y depositar
boundary-none = toda la estantería
boundary-part =
    { $count ->
        [one] nivel
       *[other] niveles
    } { $levels }, columnas { $columns }
aisle-parameters = { $columns } × { $levels } × { $sides } ubicaciones, profundidad { $depth }. Horizontal / vertical: hueco { $slot } m; velocidad { $speed } m/s; aceleración { $ramps } m/s²; punto de E/S { $depot } m; salida { $exit } m. Recoger o depositar { $transfer } s; ocupación { $utilization }; bloque { $block }. Los pasillos reales son una extensión nuestra del artículo.
aisle-title = El pasillo con su área efectiva de almacenamiento
aisle-reading = La estantería está dibujada a escala. La grúa recorre su largo en { $along } s y sube su altura en { $up } s.
move-depot = Arrastre el punto de E/S para moverlo, o use las teclas de flecha.
rack-lanes = Cada cuadrado es un canal en el que caben dos cargas, una detrás de otra.
column-cycle = Viaje (s)
column-travel = Recorrido (s)
column-hourly = Cargas por hora
column-relocations = Cargas reubicadas por viaje
axis-cycle-seconds = Tiempo de viaje, con recoger y depositar (s)
aisle-curve-paper = La curva sale del modelo del artículo, y por eso difiere un poco de los viajes simulados.
aisle-curve-extended = La curva sale de nuestra extensión del modelo del artículo a este punto de E/S. No hemos demostrado que un rectángulo sea la mejor forma para la ESA.
aisle-curve-simulated = Los puntos salen de nuestra simulación y llevan intervalos del 95 %.
aisle-curve-loses =
    Con { $open ->
        [one] { $open } ubicación libre
       *[other] { $open } ubicaciones libres
    } o menos, los viajes son al menos un { $share } más largos que sin ESA.
aisle-curve-lanes-lose =
    Con { $open ->
        [one] { $open } ubicación libre
       *[other] { $open } ubicaciones libres
    } o menos, los viajes son al menos un { $share } más largos que sin ESA. La razón es que los canales llenos obligan a la grúa a reubicar más cargas.
more-gain = La curva, otras formas de elegir ubicación y los ciclos simples
practices-title = Tiempo de viaje con cada forma de elegir una ubicación
practices-reading = Los tiempos salen de nuestra simulación. «Cerca de E/S» almacena una carga lo más cerca posible del punto de E/S. «Vecino más cercano» la almacena lo más cerca posible de la carga que se extrae a continuación. La grúa de la ESA hace esto último.
practices-too-large = Esta estantería es demasiado grande para simularla. Los tiempos salen del modelo, que no da ninguna cifra para «Cerca de E/S».
column-practice = Forma de elegir
key-today = Hoy
key-proposed = Con la ESA
part-practices = Práctica actual
sizing-title = Cargas por hora según cada método
sizing-answer =
    Necesita { $cranes ->
        [one] { $cranes } grúa
       *[other] { $cranes } grúas
    } para { $demand } cargas por hora, cada una ocupada el { $busy } del tiempo. Una grúa mueve { $hourly } cargas por hora (método: { $method }).
sizing-without-demand = Una grúa mueve { $hourly } cargas por hora (método: { $method }). Escriba su demanda para obtener el número de grúas.
method-ignores-acceleration = Este método ignora la aceleración que usted indicó.
method-ignores-depot = Este método ignora dónde están su punto de E/S y su salida.
sizing-counted-cranes =
    Si se tiene en cuenta, necesita { $cranes ->
        [one] { $cranes } grúa
       *[other] { $cranes } grúas
    } (método: { $method }).
sizing-counted-hourly = Si se tiene en cuenta, una grúa mueve { $hourly } cargas por hora (método: { $method }).
sizing-very-busy = Unas grúas tan ocupadas no tienen margen para un pico, y las cargas esperarán mucho. Con una grúa más, cada una está ocupada el { $busy } del tiempo.
sizing-ignores-classes = Estas cifras no tienen en cuenta sus clases ABC.
sizing-ignores-singles-rule = Este método envía los almacenamientos simples a cualquier ubicación libre, y no a la más cercana como usted indicó.
sizing-exercise = ¿Cuántas grúas hacen falta para esta demanda? Calcúlelo a partir de los datos.
sizing-help = Un ciclo combinado es un viaje que almacena una carga y extrae otra. Un ciclo simple hace solo una de las dos cosas.
sizing-slots = Cada grúa tiene su propio pasillo, así que estas { $cranes } traen { $slots } huecos.
design-aisles =
    { $aisles ->
        [one] { $aisles } pasillo
       *[other] { $aisles } pasillos
    }
design-verdict =
    Necesita { $aisles } de { $columns } { $columns ->
        [one] columna
       *[other] columnas
    } y { $levels } { $levels ->
        [one] nivel
       *[other] niveles
    }.
design-by-demand = Lo decide la demanda: con menos pasillos o columnas, las grúas estarían ocupadas más del { $busy }.
design-by-hall = Lo decide la nave: menos pasillos serían demasiado largos para ella.
design-by-stock = Lo deciden las existencias: no cabrían en una estantería menor.
design-without-demand = Así caben las existencias. Introduzca su demanda para ver si las grúas dan abasto.
design-method = Cada pasillo tiene una grúa (método: { $method }).
design-title = Los diseños con menos pasillos, a la misma escala
design-takes-sizes = La superficie cuenta { $depth } { $unit } por carga con su holgura, y { $width } { $unit } por pasillo.
design-cannot-keep-up = En nuestra simulación estas grúas no dan abasto, porque cuenta la aceleración y toma las tareas por orden. Elija el método «Al azar», o el diseño siguiente.
design-overloaded = saturada
design-very-long = Estas estanterías son muy largas: introduzca la longitud máxima de su nave.
design-from-above = En planta: { $length } × { $width } { $unit }
design-from-side = De lado: { $length } × { $height } { $unit }
key-design-racks = Estanterías
key-design-crane = Una grúa en su pasillo
column-hall-length = Longitud
column-hall-width = Anchura
column-hall-height = Altura
design-heading = Diseño
design-size = Columnas × niveles
design-locations = Ubicaciones
design-footprint = Superficie ({ $unit }²)
design-hourly = Máximo de cargas por hora
design-one-down = Lo mismo con una grúa parada
design-busy = Ocupación de cada grúa
design-wait = El 95 % de las salidas llega en
take-design = Usar
print-design = Imprimir el diseño
design-sheet-title = Un diseño de almacén automático
more-design = El cálculo y los supuestos
simulating-designs = Simulando los diseños…
design-cancelled = Se canceló la búsqueda de un diseño.
no-answer-yet = Aún no hay respuesta.
working-locations = Ubicaciones = { $loads } / { $utilization }, redondeado hacia arriba = { $locations }
working-levels = En la nave caben { $most } niveles. De las estanterías bastante rápidas, la de menos columnas tiene { $levels } niveles.
working-columns = Columnas = { $locations } / ({ $counts }), redondeado hacia arriba = { $columns }
working-busy = Ocupación = { $demand } / ({ $aisles } × { $hourly }) = { $busy }
assumed-stock = Hay como máximo { $loads } cargas, que pueden llenar el { $utilization } de las ubicaciones. Una grúa puede estar ocupada el { $busy } de su tiempo en servicio.
assumed-hall = Las estanterías pueden medir { $length } { $unit } de largo y { $height } { $unit } de alto.
assumed-hall-height = Las estanterías pueden medir { $height } { $unit } de alto, con cualquier longitud.
assumed-footprint = La superficie es solo la de estanterías y pasillos. Añada los transportadores y el sobrerrecorrido de las grúas.
assumed-equal-aisles = Las existencias y la demanda se reparten por igual entre los pasillos. Mientras una grúa está parada, las cargas de su pasillo son inaccesibles.
assumed-block = Para sus cargas por hora, una grúa elige entre { $block } salidas en espera.
assumed-arrivals = La espera se simula, con un margen de un 5 %, desde la petición hasta la entrega de la carga. Las tareas llegan al azar, y la grúa toma primero la más antigua. Las combina como mucho en la parte de viajes que usted indicó. Los picos y las averías alargan la espera.
assumed-no-wait = La espera no se puede simular con doble profundidad, ni en una estantería muy pequeña o muy grande.
design-is-ours = Los diseños son nuestros, y no del artículo.
seasons-title = Una estantería hecha para el pico no tiene por qué ser más lenta el resto del año
seasons-reading = Con la mitad de las existencias máximas, un ciclo combinado del primer diseño recorre { $with } s con ESA y { $without } s sin ella. La ESA se encoge con las existencias, así que las ubicaciones de sobra no cuestan tiempo de grúa.
seasons-model = Es nuestro uso del modelo del artículo: una grúa ideal que combina cada viaje con el vecino más cercano. La aceleración y los ciclos simples alargan mucho los viajes reales y reducen la ganancia.
seasons-without-esa = Sin ESA
axis-share-of-peak = Existencias, como parte de su máximo
axis-dual-travel = Recorrido de un ciclo combinado (s)
hourly-and-cranes =
    { $hourly } → { $cranes ->
        [one] { $cranes } grúa
       *[other] { $cranes } grúas
    }
axis-hourly = Cargas por hora de una grúa
part-working = El cálculo y el resultado
sizing-reading = MHI es la asociación estadounidense del sector del manejo de materiales, y FEM es la europea. Sus métodos, y el de Bozer y White, son fórmulas para el almacenamiento al azar. Los demás métodos usan las ubicaciones de esta estantería.
sizing-not-simulated = Este método necesita una simulación. Esa simulación no ha terminado, o la estantería es demasiado grande para ella.
sizing-not-for-lanes = Este método solo sirve para estanterías de simple profundidad. Elija otro método.
sizing-no-fem-points = FEM 9.851 no tiene puntos de ensayo para este punto de E/S y esta salida. Elija otro método.
fem-second-hand = Tenemos los puntos de prueba de la FEM de segunda mano: compruébelos con la FEM 9.851 antes de una licitación.
fem-other-shape = Los puntos de la FEM valen para estanterías cuyo tiempo de subida es de { $least } a { $most } veces el de recorrido. Aquí es { $shape } veces, así que esta cifra puede engañar: use el método de almacenamiento aleatorio.
fem-station-outside = La FEM no tiene puntos para un punto de E/S o una salida fuera de la estantería. Tomamos los del extremo más cercano, lo que es una extensión nuestra.
column-single = Ciclo simple
column-dual = Ciclo combinado
column-cranes = Grúas
working-heading = El cálculo, paso a paso
working-mhi = A velocidad máxima, la grúa recorre el largo de la estantería en { $along } { $unit } y sube su altura en { $up } { $unit }. Tome el mayor de estos dos tiempos. La ida y la vuelta duran, cada una, la mitad de ese tiempo en un ciclo simple y tres cuartos en un ciclo combinado. La regla no considera la aceleración ni la posición del punto de E/S.
working-bozer-white = El lado largo de la estantería se recorre en T = { $length } { $unit }, y la forma es b = { $shape }. La ida y la vuelta duran T(1 + b²/3)/2 cada una. El tramo en vacío dura T(1/3 + b²/6 − b³/30). Las fórmulas no consideran la aceleración.
working-bozer-white-depot = Los términos son los tiempos medios de la ida, del tramo en vacío entre dos puntos al azar y de la vuelta. El método no considera la aceleración.
working-fem = La estantería tiene el largo L y la altura H. Un ciclo combinado pasa por los puntos (L/5; 2H/3) y (2L/3; H/5). Un ciclo simple dura la media de los viajes de ida y vuelta a esos dos puntos. El método cuenta la aceleración.
fem-point = ({ $along } m a lo largo, { $up } m de altura)
working-fem-points = Un ciclo combinado va del punto de E/S por los puntos { $first } y { $second } hasta la salida, y vuelve al punto de E/S. El método cuenta la aceleración.
working-fem-mirrored = Cada término es la media de esa ruta y de su imagen especular, por { $first } y { $second }.
working-fem-singles = Un almacenamiento simple va del punto de E/S a uno de los dos puntos y vuelve, y una extracción simple lo hace desde la salida. El ciclo simple es su media.
working-fem-opposite-singles = Un almacenamiento simple va del punto de E/S a uno de los dos primeros puntos y vuelve, y una extracción simple va de la salida a uno de los puntos reflejados y vuelve. El ciclo simple es su media.
working-positioning = Los dos últimos términos son el posicionamiento de cada tramo, y las recogidas y depósitos.
with-positioning = Posicionamiento { $time } s por tramo.
working-random = Los términos son los tiempos medios de la ida, del tramo en vacío entre dos ubicaciones distintas y de la vuelta. Las medias abarcan todas las ubicaciones y cuentan la aceleración.
working-simulated = El primer término es el recorrido simulado. Un ciclo simple va a una de las ubicaciones que llena este método.
working-single = Ciclo simple = { $terms } + 2 × { $transfer } = { $single } { $unit }
working-dual = Ciclo combinado = { $terms } + 4 × { $transfer } = { $dual } { $unit }
working-hourly-in-words = Cargas por hora = una hora × parte del tiempo en servicio × cargas medias por viaje / tiempo medio de un viaje
working-hourly = Cargas por hora = { $hour } × { $availability } × (1 + { $share }) / ((1 − { $share }) × { $single } + { $share } × { $dual }) = { $hourly }
working-cranes = Grúas = { $demand } / { $hourly } = { $ratio }; redondeando hacia arriba, { $cranes }
more-aisle = Punto de E/S, salida, frenado, profundidad y posicionamiento
fact-route = Tiempo que ahorra el orden de los movimientos
time-and-share = { $time } ({ $share })
against-nearest-first = frente a tomar siempre la carga más cercana
stock =
    { $loads ->
        [one] { $loads } carga
       *[other] { $loads } cargas
    } · { $open ->
        [one] { $open } libre
       *[other] { $open } libres
    }
loads-and-open =
    { $loads ->
        [one] { $loads } carga
       *[other] { $loads } cargas
    } y { $open ->
        [one] { $open } ubicación libre
       *[other] { $open } ubicaciones libres
    }
whole-rack = Sin ESA
whole-rack-no-esa = Para comparar: sin ESA
with-esa = Con la ESA
column-rack = Estantería
column-loads = Cargas
open-in-use = Ubicaciones libres en uso
column-unused = Sin usar
column-open-density = Parte que está libre
column-model-cycle = Tiempo de viaje (modelo)
racks-title = La estantería y un viaje típico de su grúa
key-load = Carga
key-open = Ubicación libre (vacía)
key-esa = Área efectiva (ESA)
optional = opcional
length-of =
    { $sizeOf ->
        [rack] Largo total
       *[slot] Largo del hueco
    }
height-of =
    { $sizeOf ->
        [rack] Altura total
       *[slot] Alto del hueco
    }
gain-cancelled = Se canceló la simulación.
carry = Usar este pasillo en las otras vistas
simulating-crane = Simulando la grúa…
part-carry = El botón para las otras vistas
part-files = Las preguntas sobre una lista y un historial
classes-help = Las clases ABC ordenan las cargas según la frecuencia con que se mueven. Cada clase tiene su propia zona, y la clase que más se mueve queda junto al punto de E/S. El artículo no trata las clases, así que estos resultados salen de nuestra propia simulación.
more-classes = Otras formas de almacenar y otros almacenes
classes-answer = Con clases ABC, la ESA todavía ahorra un { $travel } del recorrido. La grúa mueve { $with } cargas por hora en vez de { $without }.
classes-raise = Las clases ABC elevan { $without } cargas por hora a { $with }.
classes-need-no-esa = Una ESA además de las clases no compensa.
classes-unsettled = Con clases ABC, la ESA ahorra { $range } del recorrido. No podemos precisar más, porque esta estantería tarda años en estabilizarse.
classes-estimate = Con clases ABC, un modelo aproximado dice que la ESA ahorra cerca de un { $travel } del recorrido. Una simulación está calculando la cifra exacta.
classes-are-ours = Las clases de demanda son una extensión nuestra, no del artículo.
abc-alone = Solo clases ABC
abc-with-esa = ABC con la ESA
abc-on-whole-rack = las mismas clases, repartidas por toda la estantería
key-class = Clase { $class }
key-zone = { $class }: { $stock }
column-class = Clase
column-demand = Parte de los movimientos
column-zone-boundary = Esta zona y las más rápidas ocupan
zones-title = El pasillo con sus zonas y su área efectiva de almacenamiento
percent-of-loads = % de cargas
percent-of-moves = % de movimientos
class-cell = Clase { $class }, { $share }
suggest-classes = Sugerir los tamaños de las clases
watch-classes = Ver las clases en «Simular»
simulating-classes = Simulando las clases…
simulating-sweep = Simulando otras demandas y ocupaciones…
so-full = llena al { $share }
axis-skew = Movimientos del 20 % de cargas que más se mueve
axis-further-saving = Recorrido que ahorra la ESA con clases ABC
sweep-aisle = { $columns } × { $levels } × { $sides } ubicaciones, bloque { $block }.
class-sweep-title = Lo que la ESA añade a las clases ABC
class-sweep-reading = Simulamos su pasillo con clases del 20 %, el 30 % y el 50 % de las cargas. Cada punto tiene un margen de ± { $margin } puntos porcentuales. Un modelo eligió las ubicaciones libres, así que la mejor ESA podría ahorrar algo más.
zones-answer =
    Crear las zonas requiere { $moves ->
        [one] { $moves } movimiento
       *[other] { $moves } movimientos
    } y { $time }. La ida y vuelta se acorta un { $share }. Tras el movimiento { $first } ya tiene el 90 % de esa mejora.
zones-already = Todas las cargas están ya en su zona. A partir de ahora, almacene cada clase solo en su propia zona.
zones-no-gain = Las cargas ya están bien situadas. Crear las zonas no acortaría la ida y vuelta.
zones-demand = si la clase { $class }, con el { $loads } de las cargas, genera el { $demand } de los movimientos
zones-early-payback = { $payback }, si se detiene tras el movimiento { $first }
zones-enough = 90 % de la mejora en el n.º { $first }
zones-curve-title = El ahorro según los movimientos hechos
zones-curve-reading = Los movimientos que más aportan van primero, así que puede detenerse tras cualquiera de ellos. El ahorro no cuenta el tramo en vacío. Los últimos movimientos pueden reducirlo un poco, porque solo despejan las zonas más rápidas para nuevas cargas.
fact-saving-out-and-back = Ahorro en cada ida y vuelta
axis-saving-out-and-back = Ahorro en cada ida y vuelta (s)
axis-moves-made = Movimientos
column-saving-so-far = Ahorro acumulado (s)
choice-class = Clase de la carga, de A a E
choice-item = Los productos del historial están en
note-no-class = El historial no asigna clase a ninguna carga de esta lista, así que el plan no crea zonas.
note-classes-in-lanes = Con doble profundidad no hay regla para las zonas, así que el plan omite las clases.
note-classes-with-kinds = Las cargas se quedan en ubicaciones de su mismo tipo, así que el plan no crea zonas para las clases.
note-class-missing = Las cargas sin clase conocida cuentan como las que menos se mueven. Hay { $count }.
log-heading = A partir de un historial de movimientos
the-log = El historial
replay-invitation = ¿Qué habría ahorrado otra regla de almacenamiento el mes pasado? Suelte aquí un historial de movimientos, o pruebe el ejemplo.
replay-example = Esta imagen es un ejemplo, con el historial inventado en su pasillo.
replaying = Reproduciendo el historial con cada regla…
counting-cranes = Probando otros números de grúas…
replay-waits = El historial aún no se puede reproducir. Vea abajo qué falta.
replay-needs-list = La reproducción debe partir de su lista de ubicaciones, y no hay ninguna. Ábrala en «{ $question }» o quite la marca en el formulario.
replay-from-list = Los pasillos y las existencias iniciales salen de la lista de ubicaciones «{ $name }».
replay-list-waits = La lista aún no se puede usar. Resuélvala en «{ setting-topic-moves }», o no parta de ella.
replay-no-times = El historial no tiene horas, así que no muestra qué tareas esperaban a la vez. Expórtelo con la hora de cada movimiento.
replay-no-storages = El historial no tiene almacenamientos, así que ninguna regla tiene cargas que colocar. Exporte también los almacenamientos.
replay-too-short = El historial es demasiado corto para juzgar. Tras su primer tercio mueve { $loads } de las { $least } cargas necesarias. Exporte un periodo más largo.
replay-too-many-cranes = Los archivos nombran { $cranes } grúas o pasillos, y se pueden reproducir { $most } como máximo. Compruebe qué columna nombra la grúa, o exporte menos pasillos.
replay-unknown-crane = El historial nombra la grúa «{ $crane }», pero la lista no tiene un pasillo con ese nombre. Use los mismos nombres en ambos, u omita la columna de la grúa del historial.
replay-listed-lanes = La lista tiene doble profundidad, y la reproducción es para estanterías de profundidad simple.
replay-keep = Si hoy almacena según «{ $todays_rule }», siga así, porque ninguna otra regla ahorra claramente un { $share } del tiempo de trabajo de las grúas.
replay-change = Si hoy almacena según «{ $todays_rule }», «{ $rule }» habría ahorrado un { $share } del recorrido, o { $hours } horas de grúa por semana.
replay-keep-as-it-ran = Siga almacenando igual, porque frente a lo ocurrido ninguna regla ahorra claramente un { $share } del tiempo de trabajo de las grúas.
replay-change-as-it-ran = Frente a lo ocurrido, «{ $rule }» habría ahorrado un { $share } del recorrido, o { $hours } horas de grúa por semana.
replay-asks = «{ $rule }» recorre menos con este historial, pero solo se puede dar un ahorro cuando diga cómo almacena hoy.
replay-no-advice-gaps = El historial tiene demasiadas lagunas para mostrar lo que ocurrió, así que no se puede aconsejar ninguna regla.
replay-nearest-rule = De nuestras reglas, «{ $rule }» es la que más se acerca al recorrido registrado ({ $difference }).
replay-keep-in-named-bins = Dentro de las ubicaciones que nombra el historial, ninguna regla ahorra claramente un { $share } del tiempo de las grúas, pero las demás quizá permitan más.
replay-simplest = Se aconseja «{ $rule }» porque es la regla más sencilla que logra la mayor parte de la ganancia.
replay-gaps = Lagunas en el historial: { $gaps } en { $rows } filas. Son pocas, así que esas filas se omiten.
replay-many-gaps = Lagunas en el historial: { $gaps } en { $rows } filas. Una laguna es una entrada a una ubicación llena o una salida de una vacía. Compruebe que no faltan filas y que cada código nombra un solo sitio, con su lado. Las reubicaciones también deben figurar, con su origen y su destino.
replay-unknown-bins = Ninguna regla puede usar el { $share } de las ubicaciones, porque el historial nunca las nombra y pueden estar llenas.
bring-bin-list = Revise el tamaño de la estantería y cómo se leyeron los códigos. O traiga en «{ $question }» una lista del inicio del historial, y parta aquí de ella.
replay-other-cranes = Los códigos dan { $aisles } pasillos, cada uno reproducido con su grúa, pero el historial nombra { $cranes } grúas. Revise cómo se leyeron los códigos.
replay-no-sides = Los códigos se leyeron sin lado, aunque la estantería tiene dos. Indique un solo lado, o revise cómo se leyó el historial: los lados pueden ser columnas impares y pares, o dos estanterías que comparten grúa.
replay-relocations = Reubicaciones: { $rows }. Todas las reglas reproducen cada una como una salida y una entrada.
replay-change-in-named-bins = Frente a lo ocurrido, «{ $rule }» habría ahorrado un { $share } del recorrido, o { $hours } horas de grúa por semana, usando solo las ubicaciones que nombra el historial.
bin-read-as = «{ $code }» se leyó como la columna { $column } desde el punto de E/S, nivel { $level }.
replay-undecided-bins = El historial no muestra cómo sus códigos dan la columna y el nivel. Indíquelo con las respuestas de la importación o en la asignación.
replay-without-bins = No se usaron las ubicaciones del historial, así que estas cifras no parten de la estantería tal como estaba.
bad-bins = Filas cuya ubicación no se puede usar: { $rows }.
bin-missing = no indica ninguna ubicación
bin-unreadable = no se puede leer la ubicación «{ $code }»
bin-outside = la ubicación «{ $code }» queda fuera de la estantería
bin-not-listed = la ubicación «{ $code }» no está en la lista
bins-need-rack = Una estantería con todas las ubicaciones del historial tiene { $columns } × { $levels } × { $sides } huecos (columnas, niveles, lados).
cure-unreadable-bins = Compruebe qué columna indica la ubicación y cómo se lee su código.
cure-outside-bins = Introduzca el tamaño de su estantería, o compruebe cómo se leen los códigos.
cure-unlisted-bins = Use los mismos códigos en ambos archivos, o no parta de la lista de ubicaciones.
more-replay = Esperas, la estantería en el tiempo, los supuestos y cómo se leyó el historial
as-it-ran = Como ocurrió
travel-less = un { $share } menos
travel-more = un { $share } más
column-travel-against-today = Recorrido frente a hoy
fact-gaps = Lagunas en el historial
gaps-are = a una ubicación llena, o de una vacía
heat-title = Paradas reales en el pasillo { $aisle }
heat-source = Las paradas se cuentan en el historial.
heat-no-stop = Ninguna parada
column-least-stops = Mínimo de paradas
column-most-stops = Máximo de paradas
column-bin-count = Ubicaciones
film-unknown-bins = Una ubicación que el historial nunca nombra queda en blanco.
rule-as-logged = Cada carga va a la ubicación que indica el historial, y sale de la que este indica.
assumed-form-crane = Las ubicaciones son las del historial, pero los tiempos salen de la grúa y la estantería del formulario, así que compruébelas.
assumed-no-bins = Ninguna columna se leyó como ubicación, así que no se sabe adónde fueron sus cargas. Exporte la ubicación de cada movimiento como un solo código, y cada ahorro será frente al recorrido real.
assumed-logged-stock = Cada regla parte de las existencias iniciales del historial, y saca la misma carga que sacó este. Cargas al inicio: { $loads }.
replay-best = La mejor regla, «{ $rule }», habría ahorrado un { $share }.
replay-overloaded = Una grúa no da abasto con este historial, así que no se puede recomendar ninguna regla. Compruebe el número de grúas, sus datos y la unidad de las horas del historial.
replay-nearly-empty = Las estanterías reproducidas nunca pasan del { $full } de ocupación, y las más llenas ganan mucho menos. Compruebe su tamaño, o parta de una lista con todas sus existencias.
replay-long-pause = La mayor parte del tiempo del historial es una sola pausa, de { $from } a { $to }. Quite las filas sueltas de uno de sus lados.
replay-stray-rows =
    { $rows ->
        [one] 1 fila queda días antes o después de todas las demás, y se omite.
       *[other] { $rows } filas quedan días antes o después de todas las demás, y se omiten.
    } Compruebe las fechas en los dos extremos del historial.
replay-blank-crane = Algunas filas no nombran ninguna grúa, así que no se usa la columna de la grúa.
replay-no-listed-items = La lista no nombra ningún producto del historial, así que sus cargas hacen de las que este necesita.
replay-single-deep = La reproducción es para estanterías de profundidad simple. Elija otro ejemplo, o ponga la profundidad en 1.
log-overfills-named = El historial desborda el pasillo «{ $aisle }». El día { $day } hay allí { $loads } cargas, y caben { $slots }. Compruebe el tamaño de la estantería, que cada fila sea una carga y que la lista, si la hay, sea del inicio del historial.
stock-needs-bins = stock necesita bins, la lista a la que se une.
aisles-help = Un historial que nombra sus grúas fija su número.
fact-peak-stock = Mayor parte ocupada
from-the-log = según el historial y las existencias iniciales
all-trips-dual = Aquí todos los viajes son ciclos combinados.
replay-coarse = Muchas filas comparten una misma hora, así que la reproducción tiene más ciclos combinados y esperas más largas de las que quizá hubo.
replay-unsettled = Las existencias rotan menos de una vez en el primer tercio del historial, así que la estantería no se había asentado. Un historial más largo puede mostrar una ganancia mayor.
ideal-crane-works-less = A esta grúa le falta la aceleración o el tiempo de transferencia, así que una real trabaja más tiempo. Elija un ejemplo, o introduzca los datos de su grúa.
replay-title = Cada regla con el mismo tráfico
replay-heading = Las reglas, la mejor primero
replay-reading = Cada regla se ejecutó con { $seeds } semillas. Las reglas cuyo recorrido difiere menos que el ruido de las semillas comparten puesto.
axis-load-travel = Recorrido por carga (s)
ranked-rule = { $rank }. { $rule }
key-advised = Recomendada
column-place = Puesto
column-rule = Regla
column-travel-saved = Recorrido ahorrado
column-crane-hours = Horas de grúa por semana
column-mean-wait = Espera media
column-wait-95 = El 95 % de las cargas llega en
no-clear-difference = sin diferencia clara
fact-fewest-cranes = Mínimo de grúas para una espera de { $limit } min, con «{ $rule }»
columns-each = columnas por pasillo: { $columns }
not-even-with = no se logra con hasta { $most }
fact-replayed-dual = Ciclos combinados entre los viajes
fact-busiest = Parte del tiempo que trabaja la grúa más ocupada
fact-as-line = { $label }: { $value } ({ $note })
print-replay = Imprimir este informe
replay-sheet-title = Lo que habría ahorrado cada regla de almacenamiento: { $name }
film-title = La estantería a lo largo del tiempo
film-reading = Este es el pasillo { $days } días después de la primera fila del historial, con dos formas de almacenar.
loads-in-stock = Cargas: { $loads }
timeline-title = Las existencias y el límite a lo largo del tiempo
timeline-reading = Cada línea de color muestra hasta dónde llega el 90 % de las cargas: cuanto más baja, más compacta la regla la estantería.
axis-days = Días desde la primera fila
axis-locations-from-depot = Ubicaciones, desde el punto de E/S
column-stock = Cargas en existencias
column-reach = El 90 % de las cargas: { $rule }
column-boundary = Límite: { $rule }
rules-heading = Las reglas, de la más sencilla en adelante
rule-explained = { $rule }: { $does }
rule-random = La carga va a cualquier ubicación libre.
rule-closest-open = La carga va a la ubicación libre más cercana al punto de E/S.
rule-nearest-neighbor = La carga va a la ubicación libre más cercana a la próxima carga que se extrae. Si no hay extracción pendiente, va a cualquiera.
rule-singles-closest = Como el vecino más cercano, pero si no hay extracción pendiente, la carga va a la ubicación libre más cercana al punto de E/S.
rule-esa = Como la regla anterior, dentro de un límite que sigue a las existencias. Ubicaciones libres dentro: { $open }.
rule-turnover = Cuanto más han permanecido hasta ahora las cargas de un producto, más lejos del punto de E/S va la siguiente.
rule-duration-of-stay = Cuanto más vaya a permanecer una carga, más lejos del punto de E/S va. Se prevé a partir de las cargas de su producto que salen antes y de la rapidez con que el producto ha salido últimamente. Donde esas previsiones han sido malas, la carga va como con «ESA».
assumptions-heading = Datos y supuestos
assumed-measured = El historial mueve { $loads } cargas. El primer tercio de su tiempo deja que la estantería se asiente, y se miden las { $measured } cargas posteriores.
assumed-aisles = Pasillos: { $cranes }, cada uno con una grúa y { $columns } × { $levels } × { $sides } ubicaciones.
assumed-listed-aisles = Pasillos: { $cranes }, como en la lista, cada uno con una grúa.
assumed-named-cranes = El historial dice qué grúa mueve cada carga.
assumed-dealing = Las cargas de cada producto se reparten por turno entre los pasillos.
assumed-crane = A lo largo / en altura: ubicación { $slot } m, velocidad { $speed } m/s, aceleración { $ramps } m/s², punto de E/S { $depot } m, salida { $exit } m. Recoger o depositar { $transfer } s, posicionamiento { $positioning } s por tramo.
assumed-today = Usted indicó que hoy almacena según «{ $rule }». Esa regla se reproduce como las demás, porque el historial no indica ubicaciones.
assumed-least-stock = Las existencias iniciales son las mínimas que necesita el historial, repartidas al azar. Cargas: { $scattered }. No incluyen las que nunca se mueven.
assumed-listed-stock = Las existencias iniciales son las de la lista. Cargas de la lista: { $listed }. Otras cargas que necesita el historial, repartidas al azar: { $scattered }.
assumed-oldest-load = Cada fila es una carga, y sale primero la carga más antigua de cada producto.
assumed-named-loads = Cada fila es una carga. Una carga nombrada sale si una fila anterior la almacenó. Si no, sale la más antigua del producto.
assumed-queue = Se supone que cada tarea llega a su hora del historial. La grúa toma el almacenamiento y la extracción más antiguos que esperan, en un solo viaje si hay ambos, así que el bloque no influye. La espera termina al entregar la carga.
assumed-depot = Tras un almacenamiento simple, la grúa vuelve al punto de E/S.
assumed-stay = Tras un almacenamiento simple, la grúa se queda en la estantería hasta la siguiente tarea.
assumed-fewest-cranes = Para otro número de grúas, las mismas ubicaciones se reparten en pasillos más largos o más cortos, y las cargas se distribuyen por turno. Esa cifra procede de una semilla, con las existencias iniciales mínimas.
log-help = Un historial de movimientos tiene una fila por cada carga que entró o salió, con la hora, el producto y, si la tiene, la ubicación.
choose-log = Elegir un historial
try-sample-log = Probar uno de ejemplo
drop-log = Quitar el historial
use-log = Usar sus clases y su parte de ciclos combinados
how-log-read = Más sobre cómo se leyó el historial
log-asks = { $name }: responda a las preguntas de abajo.
log-answer = En este historial, el 20 % de las cargas que más se mueve genera el { $skew } de los movimientos.
log-no-classes = La demanda es tan uniforme que las clases no ayudan.
log-counts = Entradas: { $storages }. Salidas: { $retrievals }. Productos: { $items }.
log-dual = Un ciclo combinado es un almacenamiento seguido de una extracción en menos de { $minutes } min.
log-needs-columns = Un historial necesita una columna con la hora, otra con el producto o la carga y otra que diga si es entrada o salida.
log-no-retrievals = Ninguna fila del historial se pudo leer como extracción. Revise las filas y qué indica la hora, el producto y el sentido.
first-bad-row = Fila { $row }: { $cause }
log-curve-title = La curva de demanda del historial
log-curve-reading = Un punto marca dónde termina cada clase.
fact-rows-used = Filas usadas
share-of-moves = { $demand } de los movimientos
share-of-loads = { $loads } de las cargas
axis-fastest-loads = Parte de las cargas, de más a menos movidas
equal-demand = demanda uniforme
choice-log-time = Fecha u hora
choice-log-clock = Hora del día
choice-log-order = Las fechas llevan
choice-log-unit = Los tiempos están en
choice-log-direction = Entrada o salida
choice-log-item = Producto o carga
choice-log-load = Número propio de la carga
choice-log-crane = Grúa o pasillo
choice-log-bin = Ubicación
column-top-items = Productos más pedidos
column-retrievals = Salidas
column-storages = Entradas
axis-loads-a-day = Cargas al día
axis-day-from = Día (el 1 es { $date })
column-day = Día
log-days-title = Entradas y salidas por día
log-span-without-dates = El historial no tiene fechas.
log-span = El historial va del { $first } al { $last }.
note-log-no-storages = El historial no tiene entradas, así que no puede mostrar ciclos combinados.
note-log-one-each = Se supone una carga por producto, así que un producto con muchas cargas parece más rápido que cada una de ellas.
note-log-listed-stock = Las cargas de cada producto se toman de la lista de ubicaciones, no del historial.
note-log-paired = { $rows } filas son apuntes en pareja que no mueven nada, y se omiten.
note-log-not-done =
    { $rows ->
        [one] 1 fila es una tarea anulada o no hecha, y se omite.
       *[other] { $rows } filas son tareas anuladas o no hechas, y se omiten.
    }
read-as-move = { $time }, { $item }: { $way }
read-as-bad-row = se omite. { $cause }
read-as-no-move = se omite, porque nada entra ni sale
read-as-relocation = de una ubicación a otra
row-log-status = { $cell } no dice si la tarea se hizo
ask-log-bad-rows = No se puede leer la hora o el sentido de { $rows } filas, así que el resultado estaría sesgado. Revise el papel de las columnas, corrija las filas u omítalas.
ask-log-left-out = Solo { $moves } de las { $all } filas cuentan como entrada o salida. Compruebe qué indica el sentido y el estado.
ask-decimal-mark = ¿El separador decimal es el punto o la coma?
ask-log-clock-form = ¿Cómo se escribe la hora del día?
ask-log-no-date = Estas horas no tienen fecha, pero parecen abarcar varios días. Elija la columna de la fecha, o confirme que el historial es de un solo día.
ask-log-stock = El historial apenas tiene entradas, así que no muestra las existencias. Aporte una lista de ubicaciones con los productos, o elija qué suponer.
ask-log-pairs = { $rows } filas dan salida y entrada a un producto en el mismo instante, como en un cambio de estado. ¿Mueven una carga?
ask-log-reversal = Puede que este tipo recuente las existencias o anule otro apunte. ¿Mueve una carga?
ask-log-place = ¿Es un lugar de la estantería, o uno fuera de ella, como un muelle?
ask-log-column = ¿Qué columna lo indica?
answer-stock-listed = según la lista de ubicaciones
answer-stock-one-each = una carga
answer-stock-by-moves = lo mínimo que exigen sus movimientos
answer-are-moves = son movimientos reales
answer-move-nothing = no mueven nada
answer-outside = está fuera de la estantería
answer-in-rack = está en la estantería
answer-not-done = no hecha: se omite
answer-done = hecha
answer-as-row-says = entrada o salida, según la fila
answer-all-out = cada fila es una salida
answer-all-in = cada fila es una entrada
answer-from-and-to = las ubicaciones de origen y destino
answer-in-and-out = una columna de entradas y otra de salidas
answer-day-fraction = una fracción de día
answer-year-first = el año primero
choice-decimal-mark = Los números se escriben como
choice-log-clock-form = La hora se escribe como
choice-log-no-place = Una ubicación en blanco (menciones: { $uses })
choice-log-place = { $name } (menciones: { $uses })
choice-log-places = { $names } ({ $places } lugares, { $uses } menciones)
choice-log-other-places = Cualquier otra parte de ese grupo
answer-depends-on-part = depende de la parte { $part } ({ $values })
answer-depends-on-start = depende del comienzo ({ $values })
choice-log-pairs = Apuntes en pareja
choice-log-stock = Existencias de cada producto
choice-log-status = Estado de la tarea
choice-log-quantity = Cantidad
choice-log-kind = Tipo de movimiento
choice-log-to = Ubicación de destino
choice-log-from = Ubicación de origen
choice-log-out = Cantidad que sale
choice-log-in = Cantidad que entra
choice-log-half-day = a. m. o p. m.
ask-log-time = ¿Qué columna indica la hora de un movimiento?
ask-log-clock = ¿Qué columna da la hora de un movimiento?
ask-log-half-day = Todas las horas están entre 1 y 12, así que pueden faltar AM y PM. Elija la columna que los tiene, o exporte las horas en formato de 24 horas.
ask-log-order = ¿Va primero el día, el mes o el año en las fechas?
ask-log-unit = Los tiempos son simples números. ¿En qué unidad están?
ask-log-direction = ¿Qué indica si una carga entró o salió?
ask-log-item = ¿Qué columna identifica el producto o la carga?
answer-day-first = primero el día
answer-month-first = primero el mes
answer-milliseconds = milisegundos
answer-seconds = segundos
answer-minutes = minutos
answer-hours = horas
answer-days = días
answer-in = entrada
answer-out = salida
answer-neither = ni entrada ni salida
row-log-direction = { $cell } no indica ni entrada ni salida
row-log-time = { $cell } no es una fecha y hora como 2026-03-01 08:15
row-log-item = { $cell } no identifica ningún producto
note-log-neither =
    { $rows ->
        [one] 1 fila no es ni entrada ni salida, y se omite.
       *[other] { $rows } filas no son ni entrada ni salida, y se omiten.
    }
note-log-stock = Un historial no muestra las cargas que nunca se movieron. Suponemos que cada producto tiene las existencias mínimas que exigen sus movimientos.
note-log-short = El historial tiene menos de cinco extracciones por producto. Así, el azar basta para que algunos productos parezcan moverse mucho, de modo que un historial más largo es más seguro.
note-log-coarse = Las horas son demasiado imprecisas para distinguir los ciclos simples de los combinados.
note-log-one-crane = Ninguna columna identifica la grúa. La parte de ciclos combinados solo es correcta si todo el historial procede de una sola grúa.

cases-mean = media: { $mean }
axis-fanned = Ocupación, con las formas una junto a otra
cases-title = El ahorro en los { $count } casos del artículo
cases-reading =
    El ahorro medio en los casos del artículo es del { $mean }. Su ahorro es del { $yours } y { $below ->
        [0] no supera al de ninguno
       *[other] supera al de { $below }
    } de los casos.
key-case = Cada punto es un caso de la sección 5.1. En cada grupo, las estanterías bajas están a la izquierda y las cuadradas, a la derecha.
key-your-warehouse = Su almacén
claim-under = menos de { $limit }
claim-agrees = coincide
claim-disputed = no se confirma
column-where = Dónde
column-what = Qué
column-paper = Artículo
column-ours = Calculado aquí
column-verdict = Resultado
check-title = Las cifras del artículo junto a las nuestras
check-reading = Nuestros resultados coinciden con { $holding } de estas { $all } cifras del artículo y difieren de las otras { $failing }. Usamos los datos y la unidad de tiempo del propio artículo.
claim-section = Sección { $number }
claim-observation = Observación { $number }
claim-base-open = Ejemplo base: mejor número de ubicaciones libres
claim-base-length = Ejemplo base: largo de la ESA
claim-base-height = Ejemplo base: altura de la ESA
claim-base-cycle = Ejemplo base: viaje con la ESA
claim-base-whole-rack = Ejemplo base: viaje en toda la estantería
claim-base-saving = Ejemplo base: ahorro
claim-mean = Ahorro medio en los { $count } casos
claim-open-at-block = Mejor número de ubicaciones libres con bloque de { $block }
claim-fall = Reducción del tiempo de viaje al pasar el bloque de 1 a 100
claim-saving-at-capacity = Ahorro con capacidad { $capacity }
claim-density = Parte libre de la ESA con capacidad { $capacity }
claim-saving-at-utilization = Ahorro con ocupación de { $utilization }
claim-rule-1 = Pérdida de la regla 1 con bloque de 50
claim-rule-2 = Pérdida de la regla 2 con bloque de 50
claim-worst = Pérdida máxima con 39 a 52 ubicaciones libres y bloques de hasta 30
claim-typical = Mejor número de ubicaciones libres con capacidad 1400 al 95 % (forma 0,75; bloque de 1)
pin-you = usted: { $saving }
axis-map = Forma de la estantería (los colores indican el ahorro)
map-limit = En una estantería con la forma de la suya, el ahorro es del 5 % o más mientras la ocupación no pase del { $percent } %.
map-no-limit = Con su forma y su tamaño de bloque, el ahorro nunca llega al 5 %.
map-title = El ahorro según la ocupación y la forma de la estantería
map-reading = Su ahorro es del { $saving }.
key-under = Menos de { $most }
key-or-more = { $least } o más
column-rule-1 = Regla 1
column-rule-2 = Regla 2
column-fixed = Ubicaciones libres fijadas para un bloque de 30
key-fixed =
    Siempre { $open ->
        [one] { $open } ubicación libre
       *[other] { $open } ubicaciones libres
    }, lo mejor para un bloque de { $block }
key-rule-2 =
    Regla 2: siempre { $open ->
        [one] { $open } ubicación libre
       *[other] { $open } ubicaciones libres
    }, con cualquier bloque
key-rule-1 = Regla 1: extraer las cargas en el orden de las peticiones
rules-title = Cuánto pierden las dos reglas simples del artículo
rules-reading =
    La regla 1 extrae las cargas en el orden de las peticiones, lo que alarga sus viajes un { $rule1 }. La regla 2 usa siempre { $open ->
        [one] { $open } ubicación libre
       *[other] { $open } ubicaciones libres
    }, lo que los alarga un { $rule2 }.
rules-at-block-1 = Con su tamaño de bloque de 1, las dos reglas dan el mejor resultado. El gráfico muestra cuánto perderían con bloques mayores.
at-your-block = Con su bloque
at-block-1 = Con bloque de 1
wrong-open-cost = Con { $open }, los viajes se alargan un { $cost }.
wrong-open-title = Lo que cuesta un número erróneo de ubicaciones libres
wrong-open-reading = El mejor número de ubicaciones libres es { $best }.
axis-excess = Tiempo de viaje adicional frente al mejor
key-best-esa = Con la mejor ESA
axis-best-open = Mejor número de ubicaciones libres (mₑ*)
axis-density = Parte de la ESA que está libre
goes-from-to = pasa de { $first } a { $last }
starts-and-ends-at = empieza y termina en { $first }
stays-at = se mantiene en { $first }
sweep-title = La mejor ESA al variar «{ $name }»
sweep-reading = Cuando «{ $name }» { $span }, el ahorro { $saving }.
block-hardly-matters = El tamaño de bloque apenas influye.
block-matters = El tamaño de bloque influye.
block-gain = En la mejor ESA, los bloques de { $most } acortan un viaje un { $gain }.
larger-racks-gain-more = Una estantería mayor gana más.
larger-racks-gain-a-little = Una estantería mayor gana un poco más.
larger-racks-gain-no-more = Aquí una estantería mayor no gana más.
shape-hardly-matters = La forma de la estantería apenas influye en el ahorro.
shape-matters = La forma de la estantería influye en el ahorro.
sweep-one-point = Los demás datos no admiten otro valor de «{ $name }», así que no hay nada que comparar.
column-best-open = Mejor número de ubicaciones libres
column-density = Parte que está libre
axis-open-locations = Ubicaciones libres en la estantería (m)
more-open-reading = Al pasar de 1 ubicación libre a las { $here } que usted tiene, un viaje se acorta un { $gain }.
more-open-enough = Las primeras { $enough } ubicaciones libres dan al menos el 90 % de esa mejora.
more-open-only-one = Su estantería tiene 1 ubicación libre, así que no hay nada que elegir.
more-open-title = Tiempo de viaje según las ubicaciones libres, sin ESA
larger-block-reading = Con un bloque de { $block } cargas en vez de 1, un viaje solo se acorta un { $gain }. Una ubicación libre más ahorra tanto tiempo como { $retrievals } cargas más en el bloque.
larger-block-only-one = Su estantería tiene 1 carga, así que el bloque no puede ser mayor.
larger-block-title = Tiempo de viaje según el tamaño de bloque, sin ESA
column-open-locations = Ubicaciones libres (m)
column-one-more-open = Ahorro con una ubicación libre más
column-one-more-retrieval = Ahorro con una carga más en el bloque
key-one-more-open = Una ubicación libre más
key-one-more-retrieval = Una carga más en el bloque
axis-one-more = Tiempo ahorrado al añadir una
click-a-point = Haga clic en un punto para usar su valor.

column-simulated = Simulado
column-half-width = ± (95 %)
column-model = Modelo
column-difference = Diferencia
curve-test-reading =
    La simulación y el modelo difieren más con { $open ->
        [one] { $open } ubicación libre
       *[other] { $open } ubicaciones libres
    }. Ahí la diferencia es de { $gap }, con un margen de { $margin }.
key-simulated = Simulado, con intervalo del 95 %
curve-test-title = Puntos simulados sobre la curva del modelo
run-length =
    Cada punto se basa en { $cycles ->
        [one] { $cycles } viaje
       *[other] { $cycles } viajes
    }, y la semilla es { $seed }.
caveat-acceleration = El modelo no considera la aceleración y sitúa el punto de E/S en la esquina.
caveat-policy = El modelo supone la política «Vecino más cercano» y una velocidad constante.
caveat-classes = Las clases son una extensión nuestra: el modelo del artículo no las tiene.
simulate-classes = Las dos grúas almacenan por clases ABC. ¿La ESA sigue ahorrando recorrido?
model-expects = modelo: { $value }
model-expects-padded = modelo para { $slots } ubicaciones: { $value }
simulate-start = Las dos grúas reciben las mismas peticiones, y en cada viaje almacenan una carga y extraen otra. Solo la segunda grúa se queda dentro de la ESA. Pulse «Iniciar» para compararlas.
simulate-expected = El modelo prevé que la grúa de la ESA recorra { $change } que la otra.
simulate-expected-otherwise = Con la grúa del artículo y su forma de elegir, el modelo prevé que la grúa de la ESA recorra { $change }.
simulate-too-early = Tras { $cycles }, es pronto para saberlo.
simulate-clear = Tras { $cycles }, la grúa de la ESA ha recorrido { $change }, con un margen de { $margin }.
simulate-tie = Tras { $cycles }, las dos grúas son igual de rápidas. Sus recorridos difieren en menos de un { $most }.
model-predicts = El modelo predice un ahorro del { $saving }.
model-predicts-otherwise = El modelo del artículo, hecho para una grúa más simple, predice un ahorro del { $saving }.
race-start = Las dos grúas reciben las mismas peticiones, y en cada viaje almacenan una carga y extraen otra. Cada una elige a su manera. Pulse «Iniciar».
race-question = ¿Cuál de las dos grúas recorre menos?
race-clear = Tras { $cycles }, la segunda grúa ha recorrido { $change } en comparación con la primera, con un margen de { $margin }.
policy-in-esa = { $policy } en la ESA
axis-lead-so-far = Ahorro de la segunda grúa hasta ahora
rack-and-mean = { $rack }: tiempo medio { $time }
more-simulate = Datos, gráficos y experimentos
more-simulate-rare = Otra primera grúa, la cola, la semilla y cambios en la estantería
padded-rack = Sus { $capacity } ubicaciones no forman un rectángulo, así que se simulan { $slots }. Aquí las cifras del modelo son para { $slots } ubicaciones, y difieren de las de «Optimizar».
event-nothing-to-move = Todas las cargas están ya en la ESA.
cycles-done = Viajes
loads-outside = Cargas fuera de la ESA
event-creating = Creación de la ESA
moves =
    { $count ->
        [one] { $count } movimiento
       *[other] { $count } movimientos
    }
event-restoring = Restauración de la ESA
event-arrivals = Oleada de entradas
storages =
    { $count ->
        [one] { $count } almacenamiento
       *[other] { $count } almacenamientos
    }
event-departures = Oleada de salidas
retrievals =
    { $count ->
        [one] { $count } extracción
       *[other] { $count } extracciones
    }
event-formed = La ESA se ha formado, y no hubo que mover ninguna carga.
event-forming =
    Ahora la grúa solo almacena dentro de la ESA. Todavía { $outside ->
        [one] queda { $outside } carga
       *[other] quedan { $outside } cargas
    } fuera de ella.
event-under-way = { $name }: la grúa ha hecho { $done } de { $trips }.
event-wave-over = { $name }: el tiempo de recorrido de { $trips } fue de { $with } con la ESA y de { $without } sin ella.
event-repaying = { $name }: el tiempo de recorrido de { $trips } fue de { $with }. Los viajes más cortos han recuperado el { $share } de ese tiempo.
event-repaid = { $name }: el tiempo de recorrido de { $trips } fue de { $with }. Los viajes más cortos ya han recuperado ese tiempo.
stock-and-block = { $stock } · bloque de { $block }
key-wanted = Carga por extraer
key-outside = Carga fuera de la ESA
key-leg-out = Ida, con la carga por almacenar
key-leg-between = Tramo en vacío
key-leg-back = Vuelta, con la carga extraída
key-saving-interval = Intervalo del 95 % del ahorro
axis-saving-so-far = Ahorro acumulado de la ESA
cranes-reading = Cada estantería tiene { $columns } columnas, { $levels } niveles y { $slots } ubicaciones en total.
cranes-title = Dos grúas que reciben las mismas peticiones
column-policy = Forma de elegir
axis-policies = Formas de elegir, primero la más rápida en la ESA
ranking-reading = Con la ESA, { $with }. Sin ella, { $without }.
ranking-no-esa = Todas las ubicaciones libres están en uso, así que no hay ESA que comparar. En toda la estantería, { $without }.
ranking-winner = la política más rápida es «{ $policy }»
ranking-tie = las políticas { $others } y { $last } empatan como las más rápidas
ranking-all-tie = todas las políticas empatan
ranking-best = Frente a la mejor grúa sin ESA, la mejor grúa con la ESA recorre { $change }.
ranking-best-tie = La mejor grúa con la ESA y la mejor grúa sin ella son igual de rápidas.
ranking-title = Formas de elegir una ubicación, sin la ESA y con ella
key-upper = Sin ESA (arriba)
key-lower = Con la ESA (abajo); las barras son intervalos del 95 %
axis-cycles-since = Viajes desde el cambio
means-model = modelo: { $value }
key-model = El modelo
axis-mean-cycle = Tiempo medio de viaje
axis-loads-outside = Cargas fuera de la ESA
policy-and-seed = { $policy }, semilla { $seed }.
means-title = El ahorro y los tiempos medios de viaje durante la simulación
skip-ahead = Saltar al resultado
test-curve = Probar la curva del modelo
rank-policies = Comparar las políticas
long-runs = Simulaciones largas
policies-help = Una política es la forma en que la grúa elige una ubicación libre y la siguiente carga que extrae. «Vecino más cercano» toma el par con el tramo en vacío más corto. «Al azar» toma un par cualquiera. «Cerca de E/S» almacena lo más cerca posible del punto de E/S. «Tramo mínimo» acorta el camino hasta la carga que se extrae, y «Viaje mínimo» acorta el viaje entero. Las tres últimas políticas agrupan las cargas por sí solas, así que una ESA les aporta poco.
simulating = Simulando…
play = Iniciar
one-cycle = Un viaje
restart = Reiniciar
create-now = Crear la ESA desde cero
restore = Meter las cargas de fuera
pause = Pausa
part-events = Cambios en la estantería

page-description = ¿Cuántas ubicaciones libres debe mantener en uso un almacén automático? El área efectiva de almacenamiento de Yu y de Koster, calculada en su navegador.
page-loading = Cargando ESA Explorer…
no-script-cause = Esta página calcula en su navegador, y aquí los scripts están bloqueados.
no-script-where = La vista previa de archivos de un aula virtual, como la de Canvas, los bloquea.
no-script-student = Si es un archivo de un curso, descárguelo y ábralo en su navegador. Funciona sin conexión.
no-script-teacher = Si usted es docente, descargue el archivo único desde «Compartir». En Moodle, añádalo como «Archivo» y elija mostrarlo con «Incrustar». En otros sitios, pegue el código de «Compartir» en una página del curso.
no-script-other = En otro caso, permita JavaScript en esta página.
no-script-summary = La página muestra que la grúa de un almacén hace viajes más cortos si todas las cargas, y solo unas pocas ubicaciones libres, se mantienen en un área efectiva de almacenamiento cerca del punto de entrada y salida. En el ejemplo de Yu y de Koster, una estantería tiene 1500 ubicaciones y está llena al 75 %. Su grúa recorre un 11,5 % menos si usa solo 43 de las 375 ubicaciones libres.

broken = ESA Explorer no pudo mostrar este resultado. Sus datos se conservan: cámbielos para intentarlo de nuevo.
loading = Cargando…
outdated = Desactualizado: revise los datos
no-result = Sin resultado: revise los datos
choose-chart = Gráfico mostrado
slider = Control deslizante: { $label }
reset = Restablecer
presets = Ejemplos
close = Cerrar
copy-this = Copie este texto y péguelo donde lo necesite.
part-answer = La respuesta
part-intro = La explicación
part-numbers = Las cifras
show-table = Ver la tabla
save-as = Guardar como { $format }
chart-keys = Las teclas de flecha leen los puntos, y Enter aplica los valores de uno.
part-tools = Tabla y descargas
part-racks = Las estanterías
part-chart = El gráfico
tools-for = Tabla y archivos: { $title }
as-table = { $title }, en tabla
save-picture = Haga clic derecho en la imagen, o manténgala presionada, para copiarla o guardarla.
not-arrived = Si { $name } no se descargó:
copy-instead = Copiar el contenido
save-in-own-tab = Este marco puede bloquear las descargas. Si el archivo no ha llegado, abra la página en su propia pestaña y vuelva a intentarlo.
dismiss = Descartar
cancel = Cancelar
cancelled = Se canceló la operación. No se ha perdido nada de lo que introdujo.
go-on = Continuar
back-to-best = Volver al mejor
carried-aisle = Se muestra su pasillo de { $columns } × { $levels } × { $sides } ubicaciones.
carried-faulty = Esta vista debe mostrar su pasillo, pero este tiene un error.
carried-beyond-model = El modelo del artículo no considera la aceleración, el punto de E/S, la salida ni la doble profundidad de su pasillo. La vista «Simular» cuenta los tres primeros.
edit-aisle = Cambiar el pasillo
leave-aisle = Usar otros valores
link-unknown-key = En el enlace o en los atributos, «{ $key }» no es un ajuste y se omitió.
link-unknown-value = En el enlace o en los atributos, { $key } no puede ser «{ $value }» y se omitió. Use uno de estos valores: { $options }.
too-old = Este navegador es demasiado antiguo para ESA Explorer, que necesita Safari 16.4, Chrome o Edge 105, Firefox 121 o posteriores.
wrong-arithmetic = Este navegador calcula mal el ejemplo del artículo, así que ESA Explorer no muestra ningún resultado en él. Actualícelo o use otro.
wasm-blocked = ESA Explorer necesita WebAssembly, que aquí está bloqueado. Permítalo en el navegador o añada wasm-unsafe-eval a la Content Security Policy del servidor.
files-blocked = ESA Explorer no pudo cargar sus demás archivos: un marco aislado (sandbox) o una copia en disco quizá no tengan acceso a ellos. En lugar de esta página, use esa-explorer.html, que lo tiene todo en un solo archivo.
file-missing = ESA Explorer no pudo cargar uno de sus archivos. Revise la conexión y recargue la página.

explain-answer = Seis pasos muestran por qué la grúa recorre { $change } con { $open } ubicaciones libres que con las { $all }.
explain-no-gain =
    Seis pasos muestran por qué una ESA no gana nada en esta estantería, que solo tiene { $all ->
        [one] { $all } ubicación libre
       *[other] { $all } ubicaciones libres
    }.
explain-trip = En cada viaje, la grúa (el transelevador) lleva una carga del punto de entrada y salida (E/S) a una ubicación libre, es decir, vacía. Después va sin carga hasta una carga solicitada y vuelve con ella. Un viaje así se llama ciclo combinado. Sin una regla, las cargas y las ubicaciones libres se dispersan por toda la estantería. La idea del artículo es mantener todas las cargas, y solo unas pocas ubicaciones libres, en un área efectiva de almacenamiento (ESA) cerca del punto de E/S. El resto de la estantería queda sin usar.
explain-trip-title = Un viaje típico
explain-trip-times = El viaje dibujado se ajusta a los tiempos medios tanto como permiten los cuadrados. La ida y vuelta dura { $esc }, y el tramo en vacío dura { $etb }.
explain-equation = Ecuación { $number }
explain-area-heading = Contar lo que debe caber en la ESA
explain-area = La estantería tiene { $capacity } ubicaciones. De ellas, { $loads } contienen una carga y { $all } están libres. La ESA contiene todas las cargas y mₑ = { $open } de las ubicaciones libres, así que cubre el { $share } de la estantería. Su largo es xₑ y su altura es yₑ. Medimos cada longitud como el tiempo que tarda la grúa en recorrerla. Medida así, la altura de la estantería es b = { $shape } veces su largo.
explain-area-title = Todas las cargas y unas pocas ubicaciones libres
explain-sides-heading = Hacer la ESA tan cuadrada como permita la estantería
explain-sides = La grúa avanza y sube a la vez, así que el más lento de los dos movimientos decide cuánto tarda. Por eso, los puntos que la grúa alcanza en un tiempo dado forman un cuadrado. La mejor ESA llena un cuadrado así (teorema 1).
explain-square = Aquí el cuadrado cabe en la estantería.
explain-full-height = Aquí el cuadrado sería más alto que la estantería. Por eso la ESA ocupa toda la altura y es más larga que alta.
explain-unit-area = Las ecuaciones del artículo son para una estantería de largo 1, pero sus resultados son para una de área 1. Esa estantería tiene el largo T = { $scale }, así que multiplicamos cada longitud por T.
explain-unit-seconds = Las ecuaciones del artículo son para una estantería de largo 1. La de usted tiene el largo T = { $scale } s, así que multiplicamos cada longitud por T.
explain-sides-title = Líneas de igual tiempo de recorrido
key-equal-time = Puntos a igual tiempo del punto de E/S
explain-esc-heading = Calcular la ida y vuelta
explain-esc = La grúa va hasta un punto de la ESA y vuelve desde otro. Los dos puntos pueden estar en cualquier parte de la ESA. El tiempo medio de la ida y la vuelta juntas se llama ESC. Una ESA más pequeña acorta ESC, y esa es la ventaja.
explain-esc-title = La ida y la vuelta
explain-etb-heading = Calcular el tramo en vacío
explain-etb =
    { $block ->
        [one] La grúa almacena su carga en la ubicación libre más cercana a la carga solicitada.
       *[other] Hay un bloque de n = { $block } cargas en espera. La grúa elige la carga en espera y la ubicación libre que están más cerca entre sí.
    } La función ḡₖ(z) indica lo probable que es que la más cercana de k opciones esté a una distancia z. Su integral da la distancia media. El tiempo medio del tramo en vacío se llama ETB. Con menos ubicaciones libres, ETB se alarga, y ese es el precio.
explain-density-source = Ecuación 8. Una de las k opciones está a una distancia z, y todas las demás están más lejos.
explain-distribution-source = Ecuación 9. Fₑ(z) es la probabilidad de que dos puntos al azar de la ESA disten como mucho z, tomando como 1 el largo de la ESA. Aquí r es z · xₑ / yₑ, o 1 si ese valor es mayor que 1.
explain-etb-title = El tramo en vacío hasta cada carga solicitada
explain-edc-heading = Sumar los dos tiempos
explain-edc = La suma de ESC y ETB es el tiempo medio de un viaje, que se llama EDC. Cada ubicación libre adicional alarga la ida y vuelta. También acorta el tramo en vacío, pero cada vez menos. Aquí la suma es mínima con mₑ = { $best }.
explain-saving-heading = Comparar con toda la estantería
explain-saving = Sin ESA, la grúa usa todas las ubicaciones libres, mₑ = { $all }. Los mismos pasos dan entonces un tiempo de viaje de { $time }. El artículo marca este tiempo con NN, las siglas en inglés de «vecino más cercano». Con la ESA, la grúa recorre { $change }, en cualquier unidad de tiempo.
explain-saves = ahorro: { $saving }
part-steps = Los pasos
assume-one-crane = Hay una sola grúa, que lleva una carga cada vez. Su punto de E/S está en la esquina inferior de la estantería.
assume-dual = Cada viaje es un ciclo combinado, y todas las cargas tienen la misma probabilidad de ser solicitadas.
assume-speeds = La grúa avanza y sube a la vez, a velocidades constantes. No se cuentan los tiempos de recoger y depositar una carga.
assume-pairing = Dentro de un bloque, la grúa atiende primero la ubicación libre y la carga en espera que están más cerca entre sí.
assume-surface = La estantería es una superficie lisa, sin ubicaciones separadas. La vista «Simular» pone a prueba el modelo con ubicaciones reales.
about-assumptions = Supuestos del modelo
about-source = Fuente
about-authors = Yugang Yu y René de Koster,
about-privacy = Todo se calcula en su navegador y no se envía nada a ninguna parte.

views = Vistas
language-name = Español
language-offer = Ver esta página en español
translations-note = Las traducciones las hizo un modelo de lenguaje y ningún hablante nativo las ha revisado.
share = Compartir
open-full-page = Abrir en ESA Explorer
cite-paper = Modelo: Yu y de Koster, { $report }, { $year }
licences = Licencias
preview = Vista previa de lo insertado
link = Enlace
copy-link = Copiar el enlace
snippet = Código del iframe
copy-snippet = Copiar el código del iframe
use-one-file = Usar la página de un solo archivo, para marcos que no pueden cargar los demás archivos del sitio (Jupyter)
local-file = Esta página es un archivo de su equipo, así que sus enlaces solo funcionan aquí. Para compartirla, envíe o suba el archivo.
local-server = Esta página se ejecuta en su propio equipo, así que los estudiantes no pueden abrir sus enlaces ni su código QR. Compártala desde un sitio publicado, o envíe el archivo o el paquete SCORM.
download-one-file = Descargar como un solo archivo
panels-to-show = Paneles visibles
inputs = Campos
input-free = Editable
input-locked = Fijo
input-hidden = Oculto
purposes = ¿Para qué es?
purpose-page = Una página en un LMS
purpose-slide = Una diapositiva
purpose-homework = Tarea para casa
about-page = Envíe el enlace, o pegue el código en el editor HTML de su LMS. La página se abre como en la vista previa.
about-slide = Pegue el código en una diapositiva. Muestre el código QR para que los estudiantes lo sigan en el móvil.
about-homework = Cada estudiante recibe sus propios números. Es para tareas, no para exámenes: los estudiantes pueden usar la herramienta y ayudarse, y quien lea el código de la página puede calcular las respuestas.
course-help = Otro nombre da a todos otros números, así que consérvelo una vez repartida la tarea.
text-limit = Este campo admite { $most } caracteres como máximo.
lock-all = Bloquear todas las entradas
offer-full-page = Ofrecer «{ open-full-page }», que muestra todo lo oculto
share-invalid = Una entrada no es válida, así que los estudiantes no obtendrían resultado. Corríjala en la vista previa, donde está marcada.
share-no-files = Un enlace o una página guardada no puede llevar sus archivos ({ $names }). Envíelos aparte.
version = Versión { $version }
share-details = Vista, idioma, paneles y entradas sueltas
forget-choices = Olvidar mis elecciones
show-qr-code = Mostrar un código QR
qr-code = Escanee para abrir esta página
qr-code-of = Un código QR del enlace { $link }
qr-too-long = El enlace es demasiado largo para un código QR. Acorte su pregunta.
download-scorm = Descargar un paquete SCORM
scorm-saved = Suba el zip a su LMS como paquete SCORM 1.2, y pruébelo una vez como estudiante. El único LMS real en el que se ha ejecutado es una versión de desarrollo de Moodle 5.0.
pass-mark = Su nota de aprobado (%)
pass-mark-invalid = La nota de aprobado debe ser un número entero de 0 a 100, o quedar en blanco.
one-file-saved = El archivo se abre con estos ajustes, y funciona sin conexión.
one-file-missing = No se pudo crear el archivo, porque esa-explorer.html no se cargó. Compruebe su conexión, o abra ese archivo y comparta desde allí.
ready-lesson = La lección y nueve ejercicios, para estudiantes
tasks = Tareas
counts-toward-grade = Cuenta para la nota
your-phrase = Su frase secreta
phrase-help = Anótela, porque no se guarda. Abre las notas y, tras la fecha límite, la solución de cada estudiante.
phrase-from-before = El enlace tiene la frase que eligió antes. Escriba una nueva para un trabajo nuevo.
phrase-too-short = Use al menos { $least } letras, con palabras que nadie adivine.
phrase-is-course = Los estudiantes conocen el nombre del curso. Elija otra frase.
phrase-is-wrong = Esta no es la frase de este trabajo. Las mayúsculas y los espacios no importan.
no-link-without-phrase = Escriba una frase secreta, y el enlace aparecerá aquí.
key-heading = Obtener las soluciones
marks-heading = Calificar las entregas
key-needs-phrase = Las soluciones de un trabajo calificado requieren su frase.
class-list-optional = Lista de clase, para ver quién falta (opcional)
class-list = Lista de clase, un estudiante por línea
class-list-help = Use los identificadores que escriben sus estudiantes. Un paquete SCORM usa el identificador del LMS. En Moodle es el nombre de usuario, y no el número de ID ni el correo de la exportación de notas. La lista no sale de esta página.
class-list-for-marks = La lista y las entregas no salen de esta página.
choose-class-list = Elegir el archivo de la lista
remove-class-list = Quitar la lista
class-list-more = Más sobre cómo se leyó la lista
choice-student-id = Identificadores
ask-student-id = ¿Dónde está el identificador en cada fila?
id-first-word = { $name }, primera palabra
id-last-word = { $name }, última palabra
id-every-cell = Cada celda
choice-first-student = Primer estudiante
ask-first-student = ¿Cuál es el primer estudiante? Las filas anteriores se omiten.
download-key = Descargar las soluciones
key-name = Nombre
key-least-saving = Ahorro mínimo
key-read = Estudiantes: { $students }, de «{ $first }» a «{ $last }».
key-repeats = Identificadores que repiten uno anterior: { $repeats }.
key-zeros = Los identificadores tienen distinta longitud. Compruebe que una hoja de cálculo no haya quitado los ceros iniciales, porque cuentan.
key-too-many = Una lista de clase admite { $most } estudiantes como máximo. Divida la lista.
key-rows-without-id = Filas omitidas por no tener identificador: { $count } (fila { $rows }).
key-long-id = El identificador de la fila { $row } tiene más de { $most } caracteres. Corrija esa fila, o elija otra columna.
key-open-quote = La fila { $row } deja abierta una comilla ("), que oculta a los estudiantes siguientes. Quítela.
key-open-places = Lugares libres
key-waiting = Cargas por extraer
key-rack-side = Lado de la estantería (s)
key-class-loads = Cargas de la clase A
key-class-demand = Movimientos de la clase A
making-key = Calculando las soluciones…
choose-hand-ins = Elegir las entregas
or-paste-codes = También puede soltar aquí los archivos de los estudiantes o el zip de su LMS, o pegar sus códigos.
files-brought = Archivos: { $count }
remove-hand-ins = Quitar los archivos
reading-hand-ins = Leyendo las entregas…
marking = Calificando…
download-marks = Descargar las notas
assignment = Trabajo
assignment-to-mark = Esta frase abre varios trabajos. Calificar este:
assignment-with-count = { $assignment } ({ $count })
marks-no-hand-in = No se encontró ninguna entrega. Traiga los archivos que guardaron sus estudiantes, o sus códigos.
marks-need-phrase = Entregas encontradas: { $count }. Escriba su frase para calificarlas.
marks-wrong-phrase = Entregas encontradas: { $count }. Ninguna tiene esta frase. Las mayúsculas y los espacios no importan.
marks-wait-for-list = Aún no hay notas: vea qué le falta a la lista de clase, o quítela.
key-is-for = Estas soluciones son para «{ $assignment }».
key-other-link = Para otra tarea, pegue el enlace que recibieron los estudiantes
key-no-homework-link = Esto no es un enlace completo a una tarea. Péguelo entero, o vacíe el campo.
phrase-is-new = Esta no es la frase que eligió antes, así que el enlace es ahora de una tarea nueva.
graded-work-returns = Los estudiantes le envían un pequeño archivo o un código. Con un paquete SCORM, es el LMS el que recibe sus notas.
marks-verdict = Estudiantes calificados: { $count }, con una nota media de { $mean }. El trabajo es «{ $assignment }».
marks-missing = Faltan ({ $count }): { $names }
marks-twice = Entregaron más de una vez, y cuenta la última ({ $count }): { $names }
marks-not-listed = Calificados, pero no están en la lista ({ $count }): { $names }
marks-other-assignment = De otro trabajo, sin calificar ({ $count }): { $names }
marks-unreadable = Dañados, o no son entregas ({ $count }): { $names }
marks-no-class-list = Sin lista de clase no se puede decir quién falta.
marks-score = Nota
marks-follow-count = Respuestas válidas tras un error
marks-remark = Observación
marks-time = Creada a las (UTC, reloj del estudiante)
marks-file = Archivo
marks-right-answer = Respuesta correcta
marks-verdict-column = Resultado
verdict-follows = Se sigue de un error anterior, y cuenta.
verdict-no-number = No es un número.
marks-rule-score = Cada tarea pesa lo mismo en la nota, y también cada respuesta dentro de una tarea.
marks-rule-follow-through = Una respuesta que se sigue bien de un error anterior del estudiante cuenta por entero.
marks-rule-last = De varias entregas con un identificador cuenta la última según el reloj del estudiante. Una entrega no prueba quién la hizo, ni cuándo.
remark-missing = Falta: ninguna entrega de este trabajo tiene este identificador.
remark-not-listed = Este identificador no está en la lista de clase.
remark-may-be = Puede ser «{ $id }», que falta.
remark-twice = Entregó { $count } veces, con respuestas distintas y las notas { $scores }. Cuenta la última.
remark-may-have-typed = Una entrega con el identificador «{ $id }» puede ser de este estudiante.
remark-has-other = Hay una entrega con este identificador para otra tarea.
remark-twice-alike = Entregó { $count } veces, con las mismas respuestas.
hand-in-unopened = No se pudo abrir: es demasiado grande, una carpeta o un archivo comprimido dañado. Traiga el propio archivo de la entrega.
hand-in-no-code = No contiene el código de ninguna entrega.
hand-in-damaged = Dañada: su código fue cortado o modificado. Pida al estudiante que la envíe de nuevo.
hand-in-later-version = La creó una versión posterior de ESA Explorer. Califíquela con esa versión.
hand-in-other-phrase = De otro trabajo, con otra frase: { $assignment }
hand-in-other-assignment = De otro trabajo, con otro curso u otras tareas: { $assignment }
student-id = Identificador
student-id-help = Escriba el identificador con el que figura ante su docente, con sus ceros iniciales. De él dependen sus números. No importan las mayúsculas.
start-exercise = Empezar
numbers-of = Estos números son para el identificador «{ $student }».
other-student = Cambiar el identificador
no-lms = Ningún LMS ha respondido, así que su nota no se enviará. Abra este ejercicio desde la página de su curso.
several-tasks = Trabajo con { $count } tareas
graded-link-damaged = Este enlace a un trabajo calificado está dañado o cortado. Ábralo de nuevo desde la página de su curso, o pídaselo a su docente.
course-too-long = El nombre del curso en un enlace calificado admite { $most } caracteres como máximo.
modes = Trabajo calificado o práctica
mode-graded = Trabajo calificado
mode-practice = Práctica con otros números
about-graded = Estas respuestas cuentan para su nota, así que la página no las comprueba. Al terminar, prepare su entrega y envíela a su docente.
about-graded-in-lms = Estas respuestas cuentan para su nota, así que la página no las comprueba. Solo recibe una nota cuando las entrega.
about-practice = Esto es práctica, y no cuenta. Su trabajo calificado tiene otros números.
about-opened = La frase ha abierto su solución.
no-hand-in-here = En este navegador no se hizo ninguna entrega, así que no hay nota que mostrar.
earlier-hand-in-stands = Su profesor solo verá los cambios cuando haga una nueva entrega y la envíe.
marks-are-for-hand-in = Estas son las respuestas de su última entrega.
tasks-count-alike = Cada ejercicio cuenta igual.
after-deadline = Tras la fecha límite: ver su solución
teachers-phrase = La frase que dio su docente
open-solution = Abrir la solución
make-hand-in = Preparar mi entrega
hand-in-graded = Entregar mis respuestas
hand-in-graded-now = Entregar ahora
answers-lacking = Respuestas en blanco o que no son un número: { $count }.
one-step-left = Queda un paso: envíe el archivo o el código a su docente, por la vía que le indicaron.
save-hand-in = Guardar el archivo
hand-in-code = Lo mismo como código
copy-code = Copiar el código
own-copy = Guardar una copia propia
hand-in-holds = Lo que contiene su entrega
hand-in-file-note = Esta es una entrega de ESA Explorer. Solo se califica el código del final, así que no edite este archivo.
change-answers = Cambiar mis respuestas y entregar de nuevo
score-is = Nota: { $score } %.
exercise-help = Cómo hacerlo
check-answers = Comprobar mis respuestas
hand-in = Terminar y ver la solución
hand-in-warning = Sus respuestas quedarán tal como están, y ya no podrá cambiarlas.
hand-in-now = Terminar ahora
right-of-all = Respuestas correctas: { $right } de { $all }.
handed-in = Ha terminado.
kept-in-lms = Su trabajo está guardado en el LMS de su curso.
lms-sending = Enviando su trabajo al LMS…
lms-offline = No se puede contactar con el LMS, así que aún no tiene su último trabajo. Deje esta página abierta: lo enviará cuando vuelva a tener conexión y sesión iniciada.
lms-overtaken = Tiene trabajo más reciente de este ejercicio en otra pestaña, así que esta ya no guarda nada. Siga allí, o vuelva a abrir el ejercicio desde la página de su curso.
lms-preview = Su LMS ha abierto esto como vista previa o revisión. Nada de lo que escriba aquí se guarda ni se califica.
lms-failed = El LMS no aceptó su trabajo. Anote sus respuestas, y vuelva a abrir el ejercicio desde la página de su curso.
kept-in-browser = Su trabajo se guarda solo en este navegador. No se envía a su docente.
preview-keeps-nothing = Esto es una vista previa. Lo que escriba aquí no se guarda.
not-kept = Esta página no puede guardar nada aquí, así que su trabajo se pierde al salir. Anote sus respuestas.
open-tool = Abrir la herramienta
solution-in-tool = Ver la solución en la herramienta
solution-heading = La solución, con sus números
task-area = Una estantería tiene { $capacity } ubicaciones, una ocupación u = { $utilization } y la forma b = { $shape }. La grúa recorre su largo en T = 1. El área efectiva de almacenamiento (ESA) contiene todas las cargas y { $open } ubicaciones libres. ¿Qué largo y qué altura tiene en tiempo de recorrido, y cuánto dura la ida y vuelta media (ESC)?
task-best-open = Una estantería tiene { $capacity } ubicaciones, una ocupación u = { $utilization } y la forma b = { $shape }. El bloque es n = { $block }. Use la herramienta: ¿cuántas ubicaciones libres debe tener el área efectiva de almacenamiento (ESA), y cuánto recorrido ahorra entonces?
task-cranes = Una estantería mide { $length } m de largo y { $height } m de alto. Su grúa avanza a { $driving } m/min y eleva a { $lifting } m/min, y recoger o depositar lleva { $transfer } s. De sus viajes, el { $dual } son ciclos combinados. ¿Cuántas grúas así mueven { $demand } cargas por hora, entre entradas y salidas? Calcúlelo con la regla de MHI y con Bozer y White.
task-break-even = Una estantería tiene { $capacity } ubicaciones y la forma b = { $shape }. El bloque es n = { $block }. Un área efectiva de almacenamiento (ESA) compensa si ahorra al menos un { $least } del recorrido. Use la herramienta: ¿hasta qué ocupación, en porcentaje entero, es así?
help-area-sides = En tiempo de recorrido, la estantería mide 1 de largo y b de alto. La ESA cubre la misma parte de esa superficie que la que tiene de las ubicaciones. Es un cuadrado si cabe, y si no, tan alta como la estantería.
help-area-esc = Para un área de largo x y altura y, ESC = x + y²/(3x). Dé tres decimales.
help-best-open = Abra la herramienta de abajo e introduzca sus cuatro números. La frase sobre su imagen tiene ambas respuestas.
help-break-even = Abra la herramienta de abajo e introduzca sus tres números. Después suba la ocupación hasta que el ahorro caiga por debajo de su límite.
help-cranes-commands = Un ciclo simple almacena o extrae una carga, y un ciclo combinado hace ambas cosas. Cada carga se recoge una vez y se deposita una vez. La grúa avanza y eleva a la vez.
help-cranes-mhi = T es el mayor de los tiempos para recorrer el largo de la estantería y subir su altura. Con la regla de MHI, un ciclo simple recorre T y uno combinado 1,5 T.
help-cranes-bozer-white = b es el menor de los dos tiempos dividido por T. Con Bozer y White, un ciclo simple recorre T(1 + b²/3) y uno combinado T(4/3 + b²/2 − b³/30).
help-cranes-hourly = Sea d la proporción de ciclos combinados. El viaje medio mueve 1 + d cargas, y dura (1 − d) × el ciclo simple + d × el ciclo combinado. Una grúa trabaja los 3600 segundos de cada hora.
asked-length = Largo de la ESA
asked-height = Altura de la ESA
asked-esc = Ida y vuelta (ESC)
asked-open = Ubicaciones libres en la ESA
asked-saving = Recorrido ahorrado (%)
asked-utilization = Ocupación máxima (%)
asked-single = { $method }: ciclo simple (s)
asked-dual = { $method }: ciclo combinado (s)
asked-hourly = { $method }: cargas por hora y grúa
asked-cranes = { $method }: grúas
tolerance-within = Se acepta con ± { $limit }.
tolerance-exact = Debe ser exacta.
mark-right = Correcto.
mark-wrong = Incorrecto.
mark-follows = Se sigue bien de una respuesta suya anterior, así que corrija primero esa.
mark-follows-with-credit = Se sigue bien de su error anterior, y cuenta.
mark-blank = No hay respuesta.
mark-no-number = Esto no es un número. Escriba solo el número, sin su unidad.
mark-solution = La respuesta es { $value }.
slip-rounding = Está cerca. Conserve más decimales por el camino, y compruebe que lo ha contado todo.
slip-fraction = Parece una fracción. Dela en porcentaje.
slip-not-whole = Escriba un número entero.
slip-empty-share = Parece la parte vacía. Dé la parte ocupada.
slip-open-forgotten = La ESA contiene también las ubicaciones libres, no solo las cargas.
slip-whole-rack = Es la cifra de toda la estantería. La ESA es solo una parte.
slip-square-fits = Su ESA es tan alta como la estantería. Compruebe si cabría un cuadrado.
slip-square-too-high = Su ESA es un cuadrado. Compruebe si cabe bajo la altura de la estantería.
slip-shape-forgotten = La superficie de la estantería es b, no 1.
slip-one-way = Es un solo sentido. ESC es la ida y la vuelta.
slip-sides-swapped = Este es el otro lado de la ESA. La longitud va a lo largo del pasillo.
slip-all-open = Son todas las ubicaciones libres de la estantería. La ESA usa solo algunas.
slip-with-loads = Esto cuenta también las cargas. Dé solo las ubicaciones libres.
slip-block = Compruebe que ha introducido su bloque.
slip-no-transfers = Esto cuenta solo el recorrido. Cada recogida y cada depósito también llevan tiempo.
slip-half-the-transfers = Cuente de nuevo las recogidas y los depósitos: cada carga tiene uno de cada.
slip-speeds = Las velocidades están en metros por minuto, y las recogidas y depósitos en segundos.
slip-minutes = Parecen minutos. Delo en segundos.
slip-a-minute = Parecen las cargas de un minuto. Una hora tiene 3600 segundos.
slip-cycles = Parece contar viajes y no cargas. Un ciclo combinado mueve dos cargas.
slip-rounded-down = Tan pocas grúas no cubrirían la demanda. Redondee hacia arriba, y compruebe sus cargas por hora.
solved-share = La estantería contiene { $capacity } × { $utilization } = { $loads } cargas. Así, la ESA tiene la parte ({ $loads } + { $open }) / { $capacity } = { $share } de las ubicaciones.
solved-square = Es menos que b = { $shape }, así que cabe un cuadrado (teorema 1 del artículo). Su largo y su altura son √({ $share } × { $shape }) = { $length }.
solved-full-height = No es menos que b = { $shape }, así que la ESA es tan alta como la estantería (teorema 1 del artículo). Su altura es { $shape }, y su largo { $share }.
solved-esc = ESC = { $length } + { $height }² / (3 × { $length }) = { $esc }
solved-best-open = La estantería tiene { $all } ubicaciones libres. La curva del tiempo de viaje es más baja cuando se usan { $open }.
solved-saving = Con T = 1, un viaje dura entonces { $with }, frente a { $without } en toda la estantería. El ahorro es 1 − { $with } / { $without } = { $saving }.
solved-saving-at = Con la estantería al { $full }, la mejor ESA ahorra un { $saving }.
solved-break-even = Cuanto más llena está la estantería, menos puede quedar vacío, y menos ahorra la ESA.
task-pairing = Un lugar (x, y) está a x segundos de avance e y segundos de elevación de la E/S, y la grúa hace ambas cosas a la vez. Los lugares libres son { $open }. Las cargas por extraer son { $waiting }, por orden de llegada. En cada uno de tres ciclos combinados, la grúa almacena una carga nueva y extrae otra. Un lugar cuya carga se ha extraído queda libre para los viajes siguientes. ¿Cuánto viaja la grúa en total con cada regla?
help-pairing-legs = Un ciclo combinado tiene tres tramos: de la E/S en (0, 0) al lugar libre, de ahí a la carga, y de vuelta. Cada tramo dura el mayor de sus tiempos de avance y de elevación.
task-pairing-first-come = «Por llegada» extrae las cargas en el orden 1, 2, 3. Almacena en el lugar libre más cercano a la E/S.
task-pairing-nearest = «Vecino más cercano» toma siempre el lugar libre y la carga en espera más cercanos entre sí.
asked-travel = { $rule }: viaje total (s)
slip-place-not-reused = Un lugar vuelve a estar libre cuando se extrae su carga. Compruebe si un viaje posterior debe usarlo.
slip-times-added = La grúa avanza y eleva a la vez. Tome el mayor de los dos tiempos, y no su suma.
slip-leg-forgotten = Cuente los tres tramos de cada viaje: la ida, el tramo en vacío y la vuelta.
slip-other-rule = Compruebe que ha seguido esta regla, y no la otra.
solved-trip = El viaje { $number } almacena en { $storage } y extrae de { $retrieval }: { $out } + { $empty_leg } + { $back } = { $time } s.
solved-travel = Los tres viajes duran { $time } s.
solved-nearest-is-slower = Aquí es más que «Por llegada». «Vecino más cercano» solo mira el próximo tramo en vacío, y no la ida hasta su lugar libre.
pairing-picture = Cada casilla es un segundo, y la de la esquina inferior izquierda es (0, 0). Las letras son lugares libres, y los números, las cargas por extraer.
pairing-solution-picture = Cada línea es un tramo en vacío, del lugar donde se almacena una carga a la carga que se extrae.
task-two-classes = Una estantería es cuadrada en tiempo: la grúa tarda { $time } s en recorrer su longitud, y lo mismo en subir su altura. La clase A tiene el { $loads } de las cargas y el { $demand } de los movimientos. Recibe una zona cuadrada junto a la E/S, y la clase B, el resto. ¿Cuánto mide el lado de esa zona? ¿Cuánto viaja de media un ciclo simple, ida y vuelta, sin clases y con ellas?
help-classes-side = La zona de la clase A ocupa la misma parte del área de la estantería que la clase tiene de las cargas.
help-classes-square = En un cuadrado de lado s junto a la E/S, un ciclo simple viaja de media 4/3 × s.
help-classes-mean = La media de toda la estantería es la de sus dos zonas, ponderadas por sus áreas, y de ahí sale la media de la zona B. Con clases, pondere las dos zonas por sus movimientos. Dé dos decimales.
asked-side = Lado de la zona de la clase A (s)
asked-random = Ciclo simple sin clases (s)
asked-class-based = Ciclo simple con clases (s)
slip-share-of-area = La parte de las cargas es una parte del área, y no del lado.
slip-zone-by-demand = El tamaño de la zona depende de sus cargas, y no de sus movimientos.
slip-way-back = Esto es solo la ida. Un ciclo simple también vuelve.
slip-middle-of-rack = Este es el viaje al centro de la estantería. El mayor de dos tiempos al azar supera de media la mitad.
slip-weighted-by-loads = Pondere las dos zonas por sus movimientos, y no por sus cargas.
slip-b-in-whole-rack = La clase B no tiene toda la estantería. Le faltan los lugares más cercanos, así que sus viajes son más largos.
solved-side = La zona de la clase A tiene el lado { $time } × √{ $loads } = { $side } s.
solved-random = Sin clases, un ciclo simple viaja 4/3 × { $time } = { $random } s.
solved-zones = En la zona A viaja 4/3 × { $side } = { $in_a } s. En la zona B viaja ({ $random } − { $loads } × { $in_a }) / (1 − { $loads }) = { $in_b } s.
solved-class-based = Con clases viaja { $demand } × { $in_a } + (1 − { $demand }) × { $in_b } = { $class_based } s. Es un { $saving } menos que sin ellas (Hausman, Schwarz y Graves, 1976).
copied = Copiado.
clipboard-blocked = Aquí el portapapeles está bloqueado. El texto está seleccionado: cópielo usted.
lesson-source-textbook = Un resultado de los libros de texto.
lesson-source-bozer-white = Fórmula: Bozer y White (1984).
lesson-source-han = Regla: Han, McGinnis, Shieh y White (1987).
lesson-source-hausman = Modelo: Hausman, Schwarz y Graves (1976).
lesson-rack-size = { $length } de largo, { $height } de alto
lesson-seconds = { $time } s
lesson-slot = { $name }: columna { $column }, nivel { $level }
lesson-driving = Traslación
lesson-lifting = Elevación
lesson-driving-decides = La ida dura { $time }, lo mismo que la traslación. La elevación termina a los { $lifting } y espera.
lesson-lifting-decides = La ida dura { $time }, lo mismo que la elevación. La traslación termina a los { $driving } y espera.
lesson-both-decide = La ida dura { $time }. La traslación y la elevación terminan a la vez.
lesson-drag-load = Arrastre el anillo a otra ubicación.
lesson-equal-time = a { $time } de la E/S
lesson-way-out = Ida
lesson-way-back = Vuelta
lesson-beyond-line = Más lejos
lesson-to-storage = A almacenar
lesson-to-retrieval = A extraer
lesson-store = guardar
lesson-fetch = sacar
lesson-two-trips = Dos viajes
lesson-one-trip = Un viaje
lesson-crane-makes = La grúa hace
lesson-dual-reading = Un ciclo combinado dura { $time }, con un tramo en vacío de { $empty_leg }. Ahorra un { $saving } del tiempo de los dos viajes.
lesson-singles-reading = Dos ciclos simples duran { $time }: { $storage } para guardar y { $retrieval } para sacar.
lesson-drag-both = Arrastre cualquiera de las dos ubicaciones y compare dos viajes con uno.
lesson-times = { $count } ×
lesson-single-commands = Ciclos simples
lesson-dual-commands = Ciclos combinados
lesson-send-crane = Enviar la grúa
lesson-mean-reading = El viaje { $count } duró { $last }. La media hasta ahora es { $mean }, y la fórmula da { $formula }.
lesson-no-trip-yet = La grúa aún no ha hecho ningún viaje.
lesson-send-hint = Envíe la grúa a ubicaciones elegidas al azar.
lesson-axis-seconds = Segundos por viaje
lesson-axis-trips = Número de viajes
lesson-formula = fórmula: { $time }
lesson-mean = media: { $time }
lesson-square = cuadrada
lesson-axis-length = Largo de la estantería, en segundos
lesson-axis-mean-trip = Viaje medio, en segundos
lesson-square-reading = Esta estantería es cuadrada en tiempo. Su viaje medio dura { $time }, y ninguna otra forma lo mejora.
lesson-oblong-reading = El viaje medio dura { $time }, un { $excess } más que en el cuadrado. { $count } ubicaciones quedan más allá de la línea, y otros tantos sitios más cercanos quedan sin construir.
lesson-corner = La esquina de la estantería
lesson-drag-corner = Arrastre la esquina de la estantería. Conserva sus { $slots } ubicaciones.
lesson-you = Usted
lesson-first-come = Por llegada
lesson-best-possible = Óptimo
lesson-open = libre
lesson-waiting = por sacar
lesson-load = carga
lesson-trips-so-far = Ha hecho { $done } de { $all } viajes, en { $time }.
lesson-your-route = Esta es su ruta.
lesson-first-come-rule = Por llegada, la grúa saca en el orden de los números.
lesson-nearest-rule = El vecino más cercano toma siempre el par más próximo.
lesson-best-rule = La mejor ruta acepta tramos en vacío más largos para almacenar más cerca de la E/S.
lesson-route-time = Los viajes duran { $time }, de los que { $empty_legs } son tramos en vacío.
lesson-compare-routes = Compare las rutas. Cada línea es un tramo en vacío.
lesson-choose-load = Ahora pulse la carga numerada que va a sacar.
lesson-choose-open = Pulse la ubicación libre en la que va a guardar.
lesson-undo = Deshacer
lesson-show-route = Ruta
lesson-axis-open = Ubicaciones libres
lesson-axis-empty-leg = Tramo en vacío medio, en segundos
lesson-open-count = Ubicaciones libres: { $open }
lesson-open-reading = El tramo en vacío hasta esta carga dura { $time }. Con { $open } libres, la media de todas las cargas y disposiciones es { $mean }.
lesson-add-open = Añada ubicaciones libres con el control deslizante y arrastre la carga.
lesson-axis-open-in-esa = Ubicaciones libres en la ESA, escala log.
lesson-esa-reading = Con { $open } libres, un viaje dura { $time }: { $out_and_back } de ida y vuelta, y { $empty_leg } en vacío.
lesson-esa-best = Es lo más corto, y un { $saving } menos que en toda la estantería.
lesson-esa-excess = Es un { $excess } más que con { $best }.
lesson-you-guessed = Usted estimó { $guess }.
lesson-drag-boundary = Arrastre el límite del ESA hasta donde crea que los viajes son más cortos.
lesson-my-guess = Esa es mi estimación
lesson-try-both-ends = Pruebe los dos extremos y vea qué parte del viaje crece.
lesson-draw-curve = Ahora arrastre el límite hacia ambos lados para trazar la curva.
lesson-boundary = El límite del ESA
lesson-classes-useless = Todas las cargas se mueven con igual frecuencia, así que las clases no ahorran nada.
lesson-classes-save = El ciclo simple medio es un { $saving } más corto que con almacenamiento aleatorio.
lesson-class-shares = La clase A tiene el { $loads } de las cargas y el { $moves } de los movimientos.
lesson-random-storage = Al azar
lesson-your-classes = Su límite
lesson-best-classes = Mejor límite
lesson-skew = El { $top } de las cargas más activas hace el { $moves } de los movimientos
lesson-class-corner = La esquina de la zona de la clase A
lesson-drag-class = Arrastre la esquina de la zona de la clase A.
lesson-best-place = Mejor sitio
lesson-your-place = Su sitio
lesson-at-depot = En la E/S
lesson-storage-share = El { $share } de las tareas son entradas
lesson-idle-crane = La grúa en espera: { $along } a lo largo, { $up } en altura
lesson-dwell-reading = De media, llegar a la siguiente tarea lleva { $time }. De ello, { $to_depot } se deben a los almacenamientos, que empiezan en la E/S, y { $to_loads } a las extracciones.
lesson-drag-crane = Arrastre la grúa hasta donde deba esperar.
lesson-in-english = El texto de la lección está en inglés. Sus figuras están en español.
lesson-contents = Índice
lesson-open-alone = Abrir como diapositiva
