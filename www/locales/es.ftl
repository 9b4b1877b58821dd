### This Spanish translation was made by a language model, and no native speaker has checked it.

setting-capacity = Capacidad
setting-capacity-help = Ubicaciones que atiende un transelevador.
setting-utilization = Ocupación
setting-utilization-help = Proporción de ubicaciones que tienen carga.
setting-shape = Forma
setting-shape-help = Entre los tiempos de elevación y de traslación, el menor dividido por el mayor. Con 1, la estantería es cuadrada en tiempo.
setting-block = Bloque
setting-block-help = Extracciones en espera que el transelevador puede hacer en cualquier orden.
setting-open = Ubicaciones libres en uso
setting-open-help = En blanco, se usa el óptimo.
setting-view = Vista
setting-view-optimize = Optimizar
setting-view-sensitivity = Sensibilidad
setting-view-simulate = Simular
setting-view-rack = Su pasillo
setting-view-explain = Teoría
setting-unit = Tiempo en
setting-unit-area = Área total = 1
setting-unit-length = Largo total T = 1
setting-unit-seconds = Segundos
setting-timeScale = Segundos de punta a punta
setting-timeScale-help = El mayor de los tiempos de traslación y de elevación.
setting-parts = Ver las dos partes del ciclo
setting-guess = Ocultar la solución hasta que el estudiante responda
setting-guessed = La estimación del estudiante
setting-question = Pregunta
setting-question-block = ¿Influye el tamaño de bloque? (figura 3)
setting-question-capacity = ¿Gana más una estantería mayor? (figura 4)
setting-question-shape = ¿Influye la forma de la estantería? (figura 5)
setting-question-utilization = ¿Cuánto puede llenarse? (figura 6)
setting-question-more-open = Sin ESA: ¿qué aportan las ubicaciones libres? (figura 1)
setting-question-larger-block = Sin ESA: ¿qué aporta un bloque mayor? (teorema 4)
setting-question-rules = ¿Qué pierden las reglas simples? (figura 7a)
setting-question-wrong-open = ¿Cuánto cuesta un mₑ erróneo? (figura 7b)
setting-question-map = ¿Me conviene? (mapa)
setting-question-check = Revisar el artículo
setting-question-cases = Los 840 casos del artículo
setting-policy = Emparejamiento
setting-policy-nearest-neighbor = Vecino más cercano
setting-policy-random = Al azar
setting-policy-closest-open = Libre más cercana
setting-policy-shortest-leg = Tramo más corto
setting-policy-shortest-cycle = Ciclo más corto
setting-queue = El bloque se ajusta a la cola
setting-seed = Semilla
setting-seed-help = La misma semilla da la misma simulación.
setting-cycles = Ciclos que se miden
setting-cycles-help = Por cada punto de una simulación larga.
setting-speed = Ritmo
setting-speed-1 = 1×
setting-speed-4 = 4×
setting-speed-16 = 16×
setting-speed-200 = 200×
setting-speed-max = Máximo
setting-creation = Cómo crearla
setting-creation-moves = moviendo cargas
setting-creation-storing = almacenando solo dentro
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
setting-sizeOf = Tamaño de
setting-sizeOf-slot = hueco
setting-sizeOf-rack = rack
setting-sizeX = Largo
setting-sizeY = Altura
setting-speedX = Vel. horizontal
setting-speedY = Vel. vertical
setting-accelerationX = Aceleración horizontal
setting-accelerationY = Aceleración vertical
setting-brakingX = Frenado horizontal
setting-brakingY = Frenado vertical
setting-depotX = E/S, distancia
setting-depotY = E/S, altura
setting-exitX = Salida, dist.
setting-exitY = Salida, altura
setting-depth = Profundidad (1–2)
setting-rearTransfer = Toma o depósito al fondo
setting-today = Práctica actual
setting-today-nearest-neighbor = Vecino más cercano
setting-today-closest-open = Libre más cercana
setting-today-random = Al azar
setting-method = Método
setting-method-mhi = MHI
setting-method-bozer-white = Bozer y White
setting-method-fem = FEM 9.851
setting-method-random = Al azar
setting-method-closest-open = Libre más cercana
setting-method-nearest-neighbor = Vecino más cercano
setting-method-esa = Con la ESA
setting-dualShare = Cuota de ciclos combinados
setting-availability = Disponibilidad
setting-demand = Demanda (cargas por hora)
setting-source = Almacén mostrado
setting-source-auto = Según sus datos
setting-source-aisle = Su pasillo
setting-source-numbers = Estos valores
setting-abc = Almacenar por clases ABC
setting-skew = Cuota de movimientos del 20 % de cargas de mayor rotación
setting-classes = Clases
setting-transfer = Una toma o un depósito
setting-transferUnit = Tiempos en
setting-transferUnit-s = s
setting-transferUnit-min = min
setting-rampAs = Rampas como
setting-rampAs-rate = tasa
setting-rampAs-distance = distancia
setting-rampAs-time = tiempo
setting-embed = Insertar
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
reason-esa-fits = , para que la ESA quepa en la estantería y no sea más alta que larga
must-hold-loads = «{ $field }» debe ser { $height }, para que quepan las cargas y las ubicaciones libres.
reason-open-locations = , el total de ubicaciones libres de esta estantería
reason-load-and-open = , para que haya al menos una carga y una ubicación libre
reason-loads-in-stock = , el total de cargas almacenadas
must-be-one-of = «{ $field }» debe ser uno de estos valores: { $options }.
hint = En «{ $field }», { $value } { $unit } { $advice }
hint-small-rack = es muy poco: ¿es la medida de un solo hueco?
hint-large-rack = es mucho: ¿está en cm o en mm?
hint-small-slot = es muy poco para un hueco.
hint-large-slot = es mucho: ¿es toda la estantería, o está en cm o en mm?
hint-slow = es muy lento para un transelevador.
hint-fast-a-second = es muy rápido: ¿quiso decir m/min?
hint-slow-a-minute = es muy lento: ¿quiso decir m/s?
hint-fast = es muy rápido: revise la unidad.
hint-gentle = es una rampa muy suave.
hint-violent = supone superar la gravedad.
hint-short = es muy poco: ¿está en minutos?
hint-long = es mucho tiempo.
reason-simulated = {" "}para poder simular
unit-acceleration = { $length }/s²
unit-seconds = s
write-as-percentage = Si es un porcentaje, escriba { $number } %.
number-read-as = Se ha leído como { $value }, no como { $rejected }.
slots-to-simulate = Para poder simular, { $field } × niveles × lados debe dar entre 2 y { $most }, no { $found }.
too-large-to-simulate = «{ $field }» es demasiado grande para simular esta política en una estantería de este tamaño. Reduzca uno de los dos.
reason-run-length = {" "}con esta estantería, esta política y este tamaño de bloque
reason-watchable = {" "}para simular esta política en esta estantería
reason-watched-lanes = {" "}para ver los transelevadores. Las cifras para doble profundidad están en «Su pasillo»
open-for-each-class = «{ $field }» debe ser un número o una lista de { $count }: uno por clase.
station-too-high = «{ $field }» no puede superar la altura de la estantería, que es de { $height } m.
station-too-far = «{ $field }» queda a más de diez veces el largo de la estantería ({ $length } m). Revise la unidad.
reason-lanes = {" "}con doble profundidad, donde una carga puede quedar detrás de otra
lanes-use-block-1 = En doble profundidad las cargas se extraen en el orden de las peticiones, así que el tamaño de bloque se toma como 1.
classes-in-lanes = «{ $field }» no se puede usar con doble profundidad: no hay regla para la zona de una carga reubicada.
lanes-need-room = Con el valor 2 en «{ $field }» hacen falta dos canales y dos posiciones libres, para reubicar una carga. Reduzca la ocupación.
classes-form = «{ $field }» debe tener de 1 a { $most } clases, cada una con su parte de las cargas y de la demanda, ambas mayores que cero.
classes-table = «{ $field }» debe tener de 2 a { $most } filas, cada una con su porcentaje de las cargas y de los movimientos, ambos mayores que cero.
classes-sum = «{ $field }» debe sumar el 100 %, no el { $loads } de las cargas y el { $demand } de la demanda.
classes-order = { $field }: la clase más rápida debe ir primero. Una carga de la clase { $faster } se mueve más que una de la clase { $slower }, así que intercambie las dos clases.
classes-empty = En «{ $field }», la clase { $number } no recibe ninguna de las { $loads } cargas. Amplíela.
method-not-for-lanes = «{ $field }» debe ser random, closest-open, nearest-neighbor o esa: las fórmulas son para estanterías de simple profundidad.
method-only-for-corner = En «{ $field }», fem solo vale con el punto de E/S y la salida en la esquina de la estantería.

ask-again = La respuesta anterior no sirve para esta lista. Elija de nuevo.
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
ask-front = ¿Qué profundidad tiene la ubicación delantera de un canal, la más cercana al transelevador?
read-as-rear = al fondo
list-too-deep = Los canales tienen las profundidades { $values }. Solo se pueden planificar canales de una o dos ubicaciones.
list-lanes-need-bins = Con doble profundidad no se puede suponer ninguna ubicación: una carga podría quedar delante de una posición vacía. Añada la lista de todas las ubicaciones.
part-position = posición en el módulo
ask-position = Los códigos tienen dos números pequeños después del módulo. ¿Alguno numera palets que están uno junto a otro?
ask-side-column = «{ $name }» tiene dos valores. ¿Es el lado del pasillo? Si es la profundidad en el canal, responda «ninguna» y elija esa columna en «Cómo se leyó la lista».
ask-meaning = «{ $name }» contiene { $values }. ¿Qué indica eso de una ubicación?
ask-clashes = «{ $code }» y «{ $other }», como muchos otros códigos, tienen la misma posición. ¿Alguna de sus partes numera palets que están uno junto a otro? Si es el lado o el pasillo, indíquelo en «Cómo se leyó la lista».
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
ask-prefix = Unas filas tienen { $name } { $others } y otras, { $usuals }. ¿Dónde están las primeras?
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
choice-banks = Estanterías que comparten transelevador
ask-banks = ¿Cuáles de las estanterías { $names } dan al mismo transelevador?
answer-own-crane = ninguna: cada una tiene el suyo
answer-banks = { $pairs }
choice-other-column = «{ $name }»
ask-other-column = «{ $name }» ({ $values }) cambia de una ubicación a otra y no sabemos qué significa. ¿Podría impedir un movimiento?
answer-no-bearing = no afecta a los movimientos
answer-any-entry-blocks = bloquea toda ubicación que tenga un valor
answer-some-values-block = bloquea las ubicaciones con ciertos valores
answer-separates = las cargas solo pueden ir a ubicaciones con el mismo valor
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
read-as = Se lee como
read-as-left-out = omitida
read-as-aisle = pasillo { $name }
read-as-side = lado { $name }
read-as-place = columna { $column }, nivel { $level }
read-as-bin = { $place }: { $state }
ask-number = Escriba un número entero entre { $least } y { $most }.
unnamed-column = Columna { $number }
repeated-column = { $label } (columna { $number })
ask-occupancy = Ninguna columna dice qué ubicaciones están ocupadas. Elija una, añada una lista de existencias o confirme que solo figuran las ocupadas.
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
ask-area = ¿«{ $name }» ({ $values }) distingue estanterías con transelevadores distintos?
choice-level-digits = Dígitos del nivel
answer-code-part = parte { $part } del código ({ $values })
answer-code-parts = partes { $first } a { $last } del código
list-too-large = La lista ocupa { $found } MB y el límite es de { $most } MB. Exporte menos pasillos o menos columnas.
list-long-line = Una línea de la lista supera los 100 KB. Hace falta una fila por ubicación.
list-empty = La lista está vacía. Hace falta una fila por ubicación.
list-wide-row = La fila { $row } tiene más de { $most } celdas. Exporte solo las columnas de las ubicaciones.
list-many-rows = La lista tiene más de { $most } filas. Exporte menos pasillos.
workbook-unreadable = El archivo no es un libro .xlsx, .xls ni .ods, o está dañado. Guárdelo de nuevo como .xlsx o CSV.
workbook-locked = El libro tiene contraseña o está dañado. Guárdelo de nuevo como .xlsx o CSV, sin contraseña.
workbook-has-password = El libro tiene contraseña. Guarde una copia sin contraseña y use esa copia.
workbook-too-long = La lista tiene más filas de las que caben en un libro. Guárdela como CSV.
workbook-much-text = La hoja contiene más de { $most } MB de texto. Exporte menos pasillos o menos columnas.
workbook-too-large = Descomprimido, el libro supera los { $most } MB. Guarde la lista de ubicaciones por separado o como CSV.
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
row-third-side = «{ $third }» sería un tercer lado, además de «{ $first }» y «{ $second }»
row-treated-as-blocked = { $cause }, así que la ubicación se considera bloqueada
row-too-long = el valor de { $name } tiene más de { $most } caracteres
part-code = código
row-other-parts = el código «{ $code }» no tiene { $parts } partes como los demás
row-missing = falta el valor de { $name }
row-no-number = el valor de { $name } «{ $value }» no es un número entero igual o mayor que 0
part-column = columna
part-level = nivel
part-aisle = pasillo
part-side = lado
list-past-columns = La fila { $row } supera el límite de { $most } columnas. Corríjala o revise qué indica las columnas.
list-past-levels = La fila { $row } supera el límite de { $most } niveles. Corríjala o revise qué indica los niveles.
not-text = Este archivo no es texto en UTF-8, UTF-16 ni una página de códigos. Guarde la lista como CSV o .xlsx.
unknown-mapping = mapping.{ $key } no es una de las opciones de esta lista: { $keys }.
not-bytes = { $name } debe ser el contenido del archivo, como Uint8Array o ArrayBuffer.
not-answers = Este archivo no se creó con «Guardar las respuestas».
opening = Abriendo el archivo…
reading = Leyendo las ubicaciones…
reading-log = Leyendo el historial…
planning = Planificando los movimientos…
choice-encoding = Codificación
choice-sheet = Hoja
choice-stock-sheet = Hoja de existencias
ask-stock-sheet = Este libro podría tener las ubicaciones en una hoja y las existencias en otra. ¿Cuál es la de existencias?
ask-one-of = Elija una de estas opciones.
note-sheet = Se leyó la hoja «{ $name }». Sin leer: { $others }.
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
plan-no-free-loads = En este pasillo no se puede mover ninguna carga. Sus ubicaciones están libres, o bien bloqueadas o en duda ({ $blocked } de ellas).
plan-no-free-bins = Ninguna ubicación de este pasillo puede recibir una carga. Están ocupadas, o bien bloqueadas o en duda ({ $blocked } de ellas).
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
        [one] { $count } ciclo
       *[other] { $count } ciclos
    }
plan-answer =
    Crear la ESA requiere { $moves ->
        [one] { $moves } movimiento
       *[other] { $moves } movimientos
    } y { $time }, y se amortiza en { $payback }.
plan-already = Todas las cargas están ya en la ESA. A partir de ahora, almacene solo en ella.
plan-not-simulated = Crear el ESA requiere { $moves } movimientos y { $time }. Este pasillo no se puede simular, así que no se conoce su ahorro.
plan-not-advised = No aconsejamos hacer estos movimientos.
method-simulated = simulación
seconds-and-share = { $time } s ({ $share })
fact-keep-open = Ubicaciones libres que dejar dentro
open-for-this-list = Use este número con estos movimientos. Sale de la estantería y las existencias de esta lista, con un bloque de 1. Las otras preguntas usan el formulario.
fact-moves = Movimientos
with-transfers = { $time } con transferencias
fact-saving-a-cycle = Ahorro por ciclo
against-scattered = frente a cargas dispersas; { $method }
of-random-work = { $time } de trabajo, demanda aleatoria
fact-payback = Se amortiza en
of-work = { $time } de trabajo
fact-mostly-formed = Sin mover cargas, formada al 90 % tras
fact-fully-formed = Sin mover cargas, formada del todo tras
stock-and-blocked =
    { $stock } · { $blocked ->
        [one] { $blocked } bloqueada
       *[other] { $blocked } bloqueadas
    }
as-read = Según la lista
as-read-size =
    { $columns ->
        [one] { $columns } columna
       *[other] { $columns } columnas
    } × { $levels ->
        [one] { $levels } nivel
       *[other] { $levels } niveles
    } × { $sides ->
        [one] { $sides } lado
       *[other] { $sides } lados
    }, con el extremo de E/S a la izquierda.
open-and-unused =
    { $open ->
        [one] { $open } libre
       *[other] { $open } libres
    } dentro · { $unused } sin usar
after-the-moves = Tras los movimientos
key-to-move = Carga por mover
key-blocked = Bloqueada
the-aisle = El pasillo
named-aisle = Pasillo { $name }
list-cancelled = Cancelado. Abra la lista de nuevo para volver a empezar.
save-problems = Guardarlas todas
save-moves = Guardar la lista de movimientos
save-ranking = Guardar el orden de ubicaciones
save-workbook = Guardar como libro (.xlsx)
print-moves = Imprimir la hoja de movimientos
separator = Separador CSV
separator-comma = coma
separator-semicolon = punto y coma
separator-tab = tabulación
all-aisles = Los archivos incluyen todos los pasillos. Para Excel, use el libro: en un CSV, Excel convertiría en fecha un código como 20-3.
move-sheet-title = Movimientos en el pasillo { $aisle }, según { $name }
move-sheet-note = Haga los movimientos en este orden, y solo mientras la estantería esté como dice la lista.
column-done = Hecho
save-answers = Guardar las respuestas para la próxima exportación
answers-loaded = Las respuestas de { $name } se usarán para la lista.
choose-stock = Elegir una lista de existencias aparte
choose-answers = Elegir respuestas guardadas
drop-stock = Quitar la lista de existencias
stock-waits = { $name } se unirá a la lista de ubicaciones. Ábrala ahora.
first-rows = Las primeras filas
stock-row-problem = Lista de existencias, fila { $row }: { $cause }.
list-help = La lista aporta la estantería y sus cargas. El tamaño del hueco, el transelevador, el punto de E/S y la salida se toman del formulario. Con una columna ABC, o un historial en la sección anterior, los movimientos también crean zonas.
list-heading = De la lista de ubicaciones a la de movimientos
list-waits = { $name } se leerá cuando el formulario del pasillo sea válido.
list-refused = { $name }: { $reason }
list-read =
    { $name }: { $aisles ->
        [one] { $aisles } pasillo
       *[other] { $aisles } pasillos
    }.
list-asks = { $name }: responda a la pregunta de abajo para obtener un plan.
first-moves = Los primeros movimientos
how-read = Cómo se leyó la lista, y el extremo de E/S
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
or-paste = O pegue la lista

axis-logarithmic = { $label }, escala log
as-sentence = { $words }.
between-items = ,{" "}
between-groups = ;{" "}
rack-sampled = La estantería es demasiado grande para mostrar todos los huecos, así que se dibuja una muestra uniforme.
rack-two-sides = Cada posición se dibuja como dos cuadrados, uno por cada lado del pasillo.
depot = E/S
exit = salida
slide-footer = { $parameters } Modelo: Yu y de Koster.
more-travel = { $share } más de recorrido
less-travel = { $share } menos de recorrido
same-travel = el mismo recorrido
next-to-nothing = casi nada
percentage-points = { $points } puntos porcentuales
time-unit-with-length = segundos, T = { $length }
parameters = Capacidad { $capacity }; ocupación { $utilization }; forma { $shape }; bloque { $block }. Unidad de tiempo: { $unit }.
time-unit-area = área total = 1
time-unit-length = T = 1
time-unit-seconds = segundos
label-with-unit = { $label } ({ $unit })
key-your-dots = Puntos: su almacén

curve-near-best = hasta +1 %: { $span }
curve-partly-square = Hasta { $last }, la ESA se cruza y se sube en el mismo tiempo; después abarca el lado corto de la estantería.
curve-always-square = En esta estantería, la ESA siempre se cruza y se sube en el mismo tiempo.
curve-never-square = En esta estantería, la ESA siempre abarca el lado corto.
best-open = ópt.: { $open }
curve-title = El ciclo según las ubicaciones libres en uso
curve-reading = El ciclo queda a un 1 % o menos del óptimo con mₑ = { $span }.
column-open = Libres en uso, mₑ
column-esc = Ida y vuelta, ESC
column-etb = En vacío, ETB
column-edc = Ciclo, EDC
curve-whole-rack = sin ESA: { $time }
axis-open = Ubicaciones libres en uso, mₑ
key-with-an-esa = Con ESA
optimize-tiny-gain = Use toda la estantería: una ESA ahorraría menos del 0,01 %.
guess-ask =
    { $all ->
        [one] La estantería solo tiene 1 ubicación libre, así que hay poco que adivinar.
       *[other] ¿Cuántas de las { $all } ubicaciones libres conviene usar? Arrastre sobre el gráfico para responder.
    }
guess-made = Su respuesta: usar { $open } de las { $all } ubicaciones libres.
guess-right = Su respuesta, { $open }, es la óptima: { $change }.
guess-off = Su respuesta, { $open }, cuesta { $cost } frente al óptimo, { $best }, que ahorra { $saving } en total.
guess-mark = su respuesta: { $open }
guess-hidden = La curva aparece al pedir la solución.
guess-reveal = Ver la solución
optimize-no-gain =
    Use toda la estantería: con solo { $all ->
        [one] { $all } ubicación libre
       *[other] { $all } ubicaciones libres
    }, una ESA no aporta nada.
esa-length = Largo de la ESA
esa-height = Altura de la ESA
cycle-time = Tiempo de ciclo
out-and-back = Ida y vuelta
between-slots = Tramo en vacío
without-esa = Sin ESA
saving = Ahorro
racks-grouped = Un cuadrado representa unos { $slots } huecos.
racks-stretched = El lado corto se muestra estirado.
racks-travel-alone = Los tiempos son solo de recorrido, a velocidad constante.

seconds = { $time } s
aisle-answer = Con la ESA, { $crane } mueve { $with } cargas/h en vez de { $without }: su ciclo es un { $share } más corto.
aisle-answer-with-pairing = Con ESA y vecino más cercano, { $crane } mueve { $with } cargas/h en vez de { $without }: su ciclo es un { $share } más corto que con «{ LOWERCASE($practice) }».
this-crane = este transelevador
this-ideal-crane = este transelevador ideal
note-ideal = Este transelevador es ideal: no tiene rampas de aceleración y transfiere las cargas al instante. Uno real puede ganar menos de la mitad. Elija un ejemplo o escriba los datos del suyo.
note-no-ramps = Este transelevador no tiene rampas de aceleración; uno real gana menos.
note-no-handling = Este transelevador transfiere las cargas al instante; uno real gana menos.
method-interval = simulación, intervalo del 95 %
method-model = modelo
fact-esa = La ESA
fact-open-inside = Ubicaciones libres en ella
open-without-classes = Use este número si almacena sin clases ABC ({ $method }). Las clases y una lista de ubicaciones tienen su propio número.
open-with-classes = { $counts }. Use estos números solo si almacena por clases, porque cada zona necesita sus propias ubicaciones libres.
some-of-all = { $open } de { $all }
fact-travel-simulated = Recorrido ahorrado, simulado
fact-travel-modelled = Recorrido ahorrado, según el modelo
against-nearest-neighbor = frente al vecino más cercano en toda la estantería
fact-cycle-with = Ciclo con la ESA
fact-cycle-without = Ciclo sin ella
gain-too-small = La mejora es tan pequeña que no compensa: { $with } cargas/h en vez de { $without }, con un ciclo un { $share } más corto.
gain-none = Aquí no compensa una ESA: no se aprecia mejora.
gain-loss = Aquí la ESA pierde: { $with } cargas/h en vez de { $without }, con un ciclo un { $share } más largo.
method-search = búsqueda por simulación
without-transfers = sin las transferencias
boundary-none = toda la estantería
boundary-part =
    { $count ->
        [one] nivel
       *[other] niveles
    } { $levels }, columnas { $columns }
aisle-parameters = { $columns } × { $levels } × { $sides } huecos, profundidad { $depth }. Horizontal / vertical: hueco { $slot } m; velocidad { $speed } m/s; rampas { $ramps } m/s²; E/S { $depot } m; salida { $exit } m. Transferencia { $transfer } s; ocupación { $utilization }; bloque { $block }. Los pasillos reales son una extensión nuestra del artículo.
aisle-title = El pasillo con su área efectiva de almacenamiento
aisle-reading = A escala. El transelevador lo cruza en { $along } s y lo sube en { $up } s.
move-depot = Arrastre el punto de E/S para moverlo, o use las teclas de flecha.
rack-lanes = Un cuadrado es un canal de dos posiciones.
column-cycle = Ciclo (s)
column-travel = Recorrido (s)
column-hourly = Cargas por hora
column-relocations = Reubicaciones por ciclo
axis-cycle-seconds = Ciclo combinado con transferencias (s)
aisle-curve-paper = La curva es el modelo del artículo, y por eso difiere un poco de los ciclos simulados.
aisle-curve-extended = La curva es nuestra extensión del modelo del artículo a este punto de E/S. No está demostrado que su rectángulo sea la mejor forma.
aisle-curve-simulated = Nuestra simulación, con intervalos del 95 %.
aisle-curve-loses = Con { $open } libres o menos, la ESA pierde un { $share } o más.
aisle-curve-lanes-lose = Con { $open } libres o menos, la ESA pierde un { $share } o más: los canales llenos obligan a reubicar más cargas.
practices-title = Un ciclo con cada práctica
practices-reading = Nuestra simulación, hueco a hueco. La barra de la ESA empareja por vecino más cercano.
practices-too-large = Esta estantería es demasiado grande para simularla. Por eso las cifras son del modelo y se omite «libre más cercana».
column-practice = Práctica
key-today = Hoy
key-proposed = Con la ESA
part-practices = Práctica actual
sizing-title = Cargas por hora y transelevadores, según el método
sizing-reading = La frase de arriba solo cuenta ciclos combinados, sin paradas.
sizing-not-simulated = Este método necesita la simulación, que no ha terminado o para la que la estantería es demasiado grande.
sizing-not-for-lanes = Este método es para estanterías de simple profundidad.
sizing-only-for-corner = Este método requiere el punto de E/S y la salida en la esquina de la estantería.
column-single = Simple
column-dual = Combinado
column-cranes = Transelev.
working-heading = El cálculo
working-mhi = A velocidad máxima, la estantería mide { $along } { $unit } de largo y { $up } { $unit } de alto. Un ciclo simple recorre la mitad del tiempo mayor y vuelve; uno combinado, tres cuartos. No se consideran las rampas ni la posición del punto de E/S.
working-bozer-white = Con T = { $length } { $unit } y b = { $shape }, la ida y la vuelta duran T(1 + b²/3)/2 cada una, y el tramo entre dos huecos, T(1/3 + b²/6 − b³/30). No se consideran las rampas.
working-bozer-white-depot = Los términos son los tiempos medios de ida, entre dos puntos al azar y de vuelta, en una estantería continua. No se consideran las rampas.
working-fem = El ciclo de prueba pasa por (L/5; 2H/3) y (2L/3; H/5), con rampas. El ciclo simple es la media de los viajes de ida y vuelta a esos dos puntos.
working-random = Los términos son los tiempos medios de ida, entre dos huecos distintos y de vuelta, sobre todos los huecos reales y con rampas.
working-simulated = El primer término es simulado. Un ciclo simple va a uno de los huecos que usa la política, a cada uno con la frecuencia con que tiene carga.
working-single = Ciclo simple = { $terms } + 2 × { $transfer } = { $single } { $unit }
working-dual = Ciclo combinado = { $terms } + 4 × { $transfer } = { $dual } { $unit }
working-hourly = Cargas por hora = { $hour } × { $availability } × (1 + { $share }) / ((1 − { $share }) × { $single } + { $share } × { $dual }) = { $hourly }
working-cranes = Transelevadores = { $demand } / { $hourly } = { $ratio }; redondeando hacia arriba, { $cranes }
more-aisle = E/S, salida, frenado y profundidad
fact-route = Ahorro por una ruta más corta
time-and-share = { $time } ({ $share })
against-nearest-first = frente a mover primero la carga más cercana
stock =
    { $loads ->
        [one] { $loads } carga
       *[other] { $loads } cargas
    } · { $open ->
        [one] { $open } libre
       *[other] { $open } libres
    }
whole-rack = Toda la estantería
with-esa = Con la ESA
column-rack = Estantería
column-loads = Cargas
open-in-use = Libres en uso
column-unused = Sin usar
column-open-density = Densidad de libres
column-model-cycle = Ciclo (modelo)
racks-title = La estantería sin y con área efectiva de almacenamiento
key-load = Carga
key-open = Libre, en uso
key-unused = Libre, sin usar
key-esa = Área efectiva de almacenamiento (ESA)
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
gain-cancelled = Se canceló la simulación. Cambie un dato para repetirla.
carry = Usar este pasillo en las otras vistas
simulating-crane = Simulando el transelevador…
part-carry = Llevar a las otras vistas
classes-help = El artículo deja abierta esta cuestión, así que todo lo que sigue es nuestro. Cada clase tiene su zona, con la de mayor rotación junto al punto de E/S, y dentro de ella el transelevador empareja por vecino más cercano.
classes-answer = Sumada a las clases ABC, la ESA ahorra otro { $travel } de recorrido y un { $share } del ciclo: { $with } cargas/h en vez de { $without }.
classes-estimate = Sumada a las clases ABC, la ESA ahorra cerca de un { $travel } de recorrido, según un modelo aproximado. La simulación lo precisará.
classes-are-ours = Las clases de demanda son una extensión nuestra, no del artículo.
abc-alone = ABC
abc-with-esa = ABC con la ESA
abc-on-whole-rack = las mismas clases en toda la estantería
key-class = Clase { $class }
key-zone = { $class }: { $stock }
column-class = Clase
column-demand = Cuota de movimientos
column-zone-boundary = Con las zonas anteriores, ocupa
zones-title = El pasillo con sus zonas y su área efectiva de almacenamiento
percent-of-loads = % de cargas
percent-of-moves = % de movimientos
class-cell = Clase { $class }, { $share }
suggest-classes = Sugerir los límites
watch-classes = Verlas en «Simular»
simulating-classes = Simulando las clases…
simulating-sweep = Simulando otras demandas y ocupaciones…
so-full = llena al { $share }
axis-skew = Movimientos del 20 % de cargas de mayor rotación
axis-further-saving = Recorrido que la ESA ahorra además de ABC
sweep-aisle = { $columns } × { $levels } × { $sides } huecos, bloque { $block }.
class-sweep-title = Lo que la ESA añade a las clases ABC
class-sweep-reading = Nuestra simulación de su pasillo con clases del 20 %, el 30 % y el 50 % de las cargas; cada punto tiene un margen de ± { $margin } puntos porcentuales. Sus ubicaciones libres salen de un modelo, así que el óptimo podría ahorrar algo más.
zones-answer =
    Crear las zonas requiere { $moves ->
        [one] { $moves } movimiento
       *[other] { $moves } movimientos
    } y { $time }, y acorta la ida y vuelta un { $share }. El 90 % de esa mejora se logra en el movimiento { $first }.
zones-already = Todas las cargas están ya en su zona. A partir de ahora, almacene cada clase solo en la suya.
zones-no-gain = Las cargas están tan bien situadas que crear las zonas no acortaría la ida y vuelta.
zones-demand = si la clase { $class }, con el { $loads } de las cargas, genera el { $demand } de los movimientos
zones-early-payback = { $payback }, si se detiene tras el movimiento { $first }
zones-enough = 90 % en el movimiento { $first }
zones-curve-title = El ahorro según los movimientos hechos
zones-curve-reading = Los movimientos que más aportan van primero, así que puede detenerse tras cualquiera de ellos. No se cuenta el tramo en vacío. Los últimos pueden costar algo: solo despejan las zonas más rápidas para nuevas cargas.
fact-saving-out-and-back = Ahorro por ciclo, ida y vuelta
axis-saving-out-and-back = Ahorro por ciclo, ida y vuelta (s)
axis-moves-made = Movimientos
column-saving-so-far = Ahorro acumulado (s)
choice-class = Clase de la carga, de A a E
choice-item = Los productos del historial están en
note-no-class = El historial no asigna clase a ninguna carga de esta lista, así que el plan no crea zonas.
note-classes-in-lanes = Con doble profundidad no hay regla para las zonas, así que el plan omite las clases.
note-class-missing = Las cargas sin clase conocida cuentan como las de menor rotación. Hay { $count }.
log-heading = A partir de un historial de movimientos
log-help = Una fila por cada carga que entró o salió, con su hora y su producto. De ahí salen las clases, la cuota de ciclos combinados y, si añade abajo una lista de ubicaciones, los movimientos que crean las zonas.
choose-log = Elegir un historial
try-sample-log = Probar uno de ejemplo
drop-log = Quitar el historial
use-log = Usar sus clases y su mezcla de ciclos
how-log-read = Cómo se leyó el historial
log-asks = { $name }: responda a la pregunta de abajo.
log-answer = En este historial, el 20 % de cargas de mayor rotación genera el { $skew } de los movimientos.
log-no-classes = Es un reparto demasiado uniforme para usar clases.
log-counts = entradas: { $storages } · salidas: { $retrievals } · productos: { $items }
log-dual = un almacenamiento y, en un plazo de { $minutes } min, una extracción
log-needs-columns = Un historial necesita una columna con la hora, otra con el producto o la carga y otra que diga si es entrada o salida.
log-no-retrievals = Ninguna fila del historial se pudo leer como extracción. Revise las filas y qué indica la hora, el producto y el sentido.
log-curve-title = La curva de demanda del historial
log-curve-reading = Un punto marca dónde termina cada clase.
fact-rows-used = Filas usadas
share-of-moves = { $demand } de los movimientos
share-of-loads = { $loads } de las cargas
axis-fastest-loads = Cargas, de mayor a menor rotación
equal-demand = demanda uniforme
choice-log-time = Fecha y hora
choice-log-clock = Hora, si va aparte
choice-log-order = Las fechas llevan
choice-log-unit = Los tiempos están en
choice-log-direction = Entrada o salida
choice-log-item = Producto o carga
choice-log-crane = Transelevador o pasillo
ask-log-time = ¿Qué columna indica la hora de un movimiento?
ask-log-clock = ¿Qué columna da la hora de un movimiento?
ask-log-order = En las fechas, ¿va primero el día o el mes?
ask-log-unit = Los tiempos son simples números. ¿En qué unidad están?
ask-log-direction = ¿Qué columna dice si una carga entró o salió?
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
note-log-stock = Un historial no muestra las cargas que nunca se movieron. Se supone que cada producto tiene las existencias mínimas que exigen sus movimientos.
note-log-short = Con menos de cinco extracciones por producto, el azar basta para que la demanda parezca concentrada. Un historial más largo es más seguro.
note-log-coarse = Las horas son demasiado imprecisas para distinguir los ciclos simples de los combinados.
note-log-one-crane = Ninguna columna identifica el transelevador, así que la cuota de ciclos combinados solo vale si el historial es de uno solo.

cases-mean = media: { $mean }
axis-fanned = Ocupación, desglosada por forma
cases-title = El ahorro en los { $count } casos del artículo
cases-reading =
    El ahorro medio es del { $mean }. El suyo, del { $yours }, { $below ->
        [0] no supera al de ninguno
       *[other] supera al de { $below }
    } de los casos.
key-case = Un caso de la sección 5.1. Cada grupo es una ocupación, con las estanterías bajas a la izquierda y las cuadradas a la derecha.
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
check-reading = De estas { $all } cifras publicadas, el modelo confirma { $holding } y no confirma { $failing }. Todas usan los datos del propio artículo, con una estantería de área 1.
claim-section = Sección { $number }
claim-observation = Observación { $number }
claim-base-open = Ejemplo base: mₑ óptimo
claim-base-length = Ejemplo base: largo de la ESA
claim-base-height = Ejemplo base: altura de la ESA
claim-base-cycle = Ejemplo base: ciclo con la ESA
claim-base-whole-rack = Ejemplo base: ciclo en toda la estantería
claim-base-saving = Ejemplo base: ahorro
claim-mean = Ahorro medio en los { $count } casos
claim-open-at-block = mₑ óptimo con bloque de { $block }
claim-fall = Reducción del ciclo al pasar el bloque de 1 a 100
claim-saving-at-capacity = Ahorro con capacidad { $capacity }
claim-density = Densidad de mₑ con capacidad { $capacity }
claim-saving-at-utilization = Ahorro con ocupación de { $utilization }
claim-rule-1 = Pérdida de la regla 1 con bloque de 50
claim-rule-2 = Pérdida de la regla 2 con bloque de 50
claim-worst = Pérdida máxima con mₑ de 39 a 52 y bloques de hasta 30
claim-typical = mₑ óptimo para 1400 huecos al 95 % (forma 0,75; bloque de 1)
pin-you = usted: { $saving }
axis-map = Forma; las curvas de nivel indican el ahorro
map-limit = Con su forma, es del 5 % o más hasta una ocupación del { $percent } %.
map-no-limit = Con su forma y su tamaño de bloque, ninguna ocupación da un 5 %.
map-title = El ahorro según la ocupación y la forma de la estantería
map-reading = Su ahorro es de { $saving }.
key-under = Menos de { $most }
key-or-more = { $least } o más
column-rule-1 = Regla 1
column-rule-2 = Regla 2
column-fixed = mₑ fijado para n = 30
key-fixed = mₑ fijo en { $open }, su óptimo para n = { $block }
key-rule-2 = Regla 2: cualquier bloque, mₑ fijo en { $open }
key-rule-1 = Regla 1: extracciones de una en una
rules-title = Lo que pierden las dos reglas prácticas
rules-reading = Con su tamaño de bloque, hacer las extracciones de una en una cuesta { $rule1 }; mantener mₑ en { $open }, su óptimo para n = 1, cuesta { $rule2 }.
rules-at-block-1 = Con su bloque de 1, ambas reglas coinciden con el óptimo. El gráfico muestra lo que costarían con bloques mayores.
at-your-block = Con su bloque
at-block-1 = Con bloque de 1
wrong-open-cost = Usar { $open } cuesta { $cost }.
wrong-open-title = Lo que cuesta un número erróneo de ubicaciones libres
wrong-open-reading = El mₑ óptimo es { $best }.
axis-excess = Tiempo de ciclo sobre el óptimo
key-best-esa = Con la ESA óptima
axis-best-open = Óptimo de libres en uso, mₑ*
axis-density = Su densidad en la ESA
goes-from-to = pasa de { $first } a { $last }
starts-and-ends-at = empieza y termina en { $first }
stays-at = se mantiene en { $first }
sweep-title = La ESA óptima al variar «{ $name }»
sweep-reading = Cuando «{ $name }» { $span }, el ahorro { $saving } y el mₑ óptimo { $open }.
sweep-one-point = Los demás datos no admiten otro valor de «{ $name }», así que no hay nada que comparar.
column-best-open = mₑ óptimo
column-density = Densidad
axis-open-locations = Total de ubicaciones libres, m
more-open-reading = Pasar de 1 ubicación libre a sus { $here } ahorra { $gain } por ciclo.
more-open-enough = Con solo { $enough } se logra el 90 % de eso o más.
more-open-only-one = Su estantería tiene 1 ubicación libre, así que no hay nada que elegir.
more-open-title = Sin ESA: tiempo de ciclo según las ubicaciones libres
larger-block-reading = Un bloque de { $block } en vez de 1 ahorra { $gain } por ciclo. Aquí, una ubicación libre más equivale a { $retrievals } extracciones más.
larger-block-only-one = Su estantería tiene 1 carga, así que el bloque no puede ser mayor.
larger-block-title = Sin ESA: tiempo de ciclo según el tamaño de bloque
column-open-locations = Ubicaciones libres, m
column-one-more-open = Una libre más ahorra
column-one-more-retrieval = Una extracción más ahorra
key-one-more-open = Una ubicación libre más
key-one-more-retrieval = Una extracción más en el bloque
axis-one-more = Tiempo que ahorra una más
click-a-point = Haga clic en un punto para usar sus valores.

column-simulated = Simulado
column-half-width = ± (95 %)
column-model = Modelo
column-difference = Diferencia
curve-test-reading = La mayor diferencia entre simulación y modelo es { $gap } ± { $margin }, con mₑ = { $open }.
key-simulated = Simulado, con intervalo del 95 %
curve-test-title = Puntos simulados sobre la curva del modelo
run-length =
    { $cycles ->
        [one] { $cycles } ciclo
       *[other] { $cycles } ciclos
    } por punto, semilla { $seed }.
caveat-acceleration = El modelo no considera rampas y sitúa el punto de E/S en la esquina.
caveat-policy = El modelo supone vecino más cercano y velocidad constante.
caveat-classes = Las clases son una extensión nuestra: el modelo del artículo no las tiene.
simulate-classes = Ambas usan clases ABC, que el artículo no aborda.
model-expects = modelo { $value }
model-expects-padded = modelo para { $slots } huecos: { $value }
simulate-start = Dos estanterías, igual demanda.
simulate-expected = Con la ESA, el modelo prevé { $change }.
simulate-expected-otherwise = Con transelevador y política del artículo, se prevé { $change }.
simulate-too-early = Tras { $cycles }, es pronto para saberlo.
simulate-clear = Tras { $cycles }, la ESA lleva { $change } (± { $margin }).
simulate-tie = Tras { $cycles }, las dos empatan: difieren en menos de { $most }.
padded-rack = Sus { $capacity } huecos no forman un rectángulo, así que se simulan { $slots }. Aquí las cifras del modelo son para estos, y difieren de las de «Optimizar».
event-nothing-to-move = Todas las cargas están ya en la ESA.
cycles-done = Ciclos
loads-outside = Cargas fuera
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
event-formed = La ESA se ha formado sin movimientos adicionales.
event-forming =
    Se almacena solo dentro, sin trabajo adicional: { $outside ->
        [one] falta por salir { $outside } carga exterior
       *[other] faltan por salir { $outside } cargas exteriores
    }.
event-under-way = { $name }: { $done } de { $trips }.
event-wave-over = { $name }: { $trips }, tiempo de recorrido { $with } con la ESA y { $without } sin ella.
event-repaying = { $name }: { $trips }, tiempo de recorrido { $with }, { $share } amortizado hasta ahora.
event-repaid = { $name }: { $trips }, tiempo de recorrido { $with }, ya amortizado.
stock-and-block = { $stock } · bloque de { $block }
key-wanted = Por extraer
key-outside = Carga fuera
key-leg-out = 1. Ida a almacenar
key-leg-between = 2. En vacío
key-leg-back = 3. Vuelta con carga
key-saving-interval = Intervalo del 95 % del ahorro
axis-saving-so-far = Ahorro acumulado de la ESA
cranes-reading = { $columns } columnas × { $levels } niveles, { $slots } huecos.
cranes-title = Dos transelevadores atienden la misma demanda
column-policy = Política
axis-policies = Políticas, según su media con la ESA
ranking-reading = Con la ESA, { $with }. Sin ella, { $without }.
ranking-no-esa = Todas las ubicaciones libres están en uso, así que no hay ESA que comparar. En toda la estantería, { $without }.
ranking-winner = la política más rápida es «{ LOWERCASE($policy) }»
ranking-tie = hay empate entre las más rápidas: { LOWERCASE($others) } y { LOWERCASE($last) }
ranking-all-tie = todas las políticas empatan
ranking-best = La mejor con la ESA necesita { $change } que la mejor sin ella.
ranking-best-tie = La mejor con la ESA y la mejor sin ella empatan.
ranking-title = Políticas de emparejamiento, sin y con la ESA
key-upper = Sin ESA (arriba)
key-lower = Con la ESA (abajo); barras: intervalos del 95 %
axis-cycles-since = Ciclos desde el cambio
means-model = modelo: { $value }
key-model = El modelo
axis-mean-cycle = Ciclo medio
axis-loads-outside = Cargas fuera de la ESA
policy-and-seed = { $policy }, semilla { $seed }.
means-title = El ahorro y los tiempos medios de ciclo durante la simulación
skip-ahead = Saltar al resultado
test-curve = Probar la curva del modelo
rank-policies = Comparar las políticas
run-cancelled = Se canceló la simulación.
long-runs = Simulaciones largas
policies-help = Una política elige la ubicación libre y la siguiente extracción. «Vecino más cercano» toma el par con el tramo en vacío más corto, y «al azar», uno cualquiera. «Libre más cercana» almacena lo más cerca posible del punto de E/S. «Tramo más corto» y «ciclo más corto» acortan el camino hasta la extracción o el viaje entero. Estas tres compactan la estantería por sí solas, así que frente a ellas la ESA gana menos.
simulating = Simulando…
play = Iniciar
one-cycle = Un ciclo
restart = Reiniciar
create-now = Crear la ESA desde cero
restore = Restaurar en tiempo muerto
pause = Pausar
part-events = Cambios en la estantería

page-description = ¿Cuántas ubicaciones libres debe mantener en uso un almacén automático? El área efectiva de almacenamiento de Yu y de Koster, calculada en su navegador.
page-loading = Cargando ESA Explorer…
no-script-cause = Esta página calcula en su navegador, y aquí los scripts están bloqueados.
no-script-where = La vista previa de archivos de un aula virtual, como la de Canvas, los bloquea.
no-script-student = Si es un archivo de un curso, descárguelo y ábralo en su navegador. Funciona sin conexión.
no-script-teacher = Si usted es docente, inserte el sitio publicado en una página del curso con el código de su botón «Compartir».
no-script-other = En otro caso, permita JavaScript en esta página.
no-script-summary = Qué muestra: los viajes de un transelevador se acortan si todas las cargas, y solo unas pocas ubicaciones libres, se mantienen en un área efectiva de almacenamiento cerca del punto de entrada y salida. En el ejemplo de Yu y de Koster, una estantería de 1500 ubicaciones ocupada al 75 % necesita un 11,5 % menos de recorrido si solo se usan 43 de sus 375 ubicaciones libres.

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
part-numbers = Las cifras
show-table = Tabla
chart-keys = Las teclas de flecha leen los puntos, y Enter aplica los valores de uno.
part-tools = Tablas y descargas
part-racks = Las estanterías
part-chart = El gráfico
tools-for = Tabla y archivos: { $title }
as-table = { $title }, en tabla
save-picture = Haga clic derecho en la imagen, o manténgala presionada, para copiarla o guardarla.
not-arrived = Si { $name } no se descargó:
copy-instead = Copiar el contenido
dismiss = Descartar
cancel = Cancelar
back-to-best = Volver al óptimo
carried-aisle = Se muestra su pasillo de { $columns } × { $levels } × { $sides } huecos.
carried-faulty = Esta vista debe mostrar su pasillo, pero este tiene un error.
carried-beyond-model = El modelo del artículo no considera sus rampas, su punto de E/S, su salida ni sus canales; solo «Simular» incluye los tres primeros.
edit-aisle = Cambiar el pasillo
leave-aisle = Usar otros valores
link-unknown-key = En el enlace o en los atributos, «{ $key }» no es un ajuste y se omitió.
link-unknown-value = En el enlace o en los atributos, { $key } no puede ser «{ $value }» y se omitió. Use uno de estos valores: { $options }.
too-old = Este navegador es demasiado antiguo para ESA Explorer, que necesita Safari 16.4, Chrome o Edge 105, Firefox 121 o posteriores.
wasm-blocked = ESA Explorer necesita WebAssembly, que aquí está bloqueado. Permítalo en el navegador o añada wasm-unsafe-eval a la Content Security Policy del servidor.
files-blocked = ESA Explorer no pudo cargar sus demás archivos: un marco aislado (sandbox) o una copia en disco quizá no tengan acceso a ellos. En lugar de esta página, use esa-explorer.html, que lo tiene todo en un solo archivo.
file-missing = ESA Explorer no pudo cargar uno de sus archivos. Revise la conexión y recargue la página.

explain-answer = Por qué usar { $open } de las { $all } libres da { $change }, en seis pasos.
explain-trip = En cada viaje, el transelevador lleva una carga del punto de entrada y salida (E/S) a una ubicación libre, va en vacío hasta una carga solicitada y vuelve con ella. Esto es un ciclo combinado. Si no se interviene, las cargas y las ubicaciones libres se dispersan por toda la estantería. La idea es mantener todas las cargas, y solo unas pocas ubicaciones libres, en un área efectiva de almacenamiento (ESA) cerca del punto de E/S, y dejar sin usar el resto.
explain-trip-title = Un viaje y sus tres tramos
explain-equation = Ecuación { $number }
explain-area-heading = Contar lo que debe caber en la ESA
explain-area = La estantería tiene { $capacity } ubicaciones: { $loads } ocupadas y { $all } libres, es decir, vacías. La ESA contiene todas las cargas y mₑ = { $open } de las ubicaciones libres, así que cubre el { $share } de la estantería. Mide xₑ de largo e yₑ de alto. Todas las longitudes son tiempos de recorrido, y la altura de la estantería es b = { $shape } veces su largo.
explain-area-title = Todas las cargas y unas pocas ubicaciones libres
explain-sides-heading = Hacerla tan cuadrada como permita la estantería
explain-sides = El transelevador avanza y sube a la vez, así que un trayecto dura lo que el más lento de los dos movimientos. Por eso, los puntos que alcanza en un tiempo dado forman un cuadrado si ambos lados se miden en tiempo. Las ubicaciones más cercanas llenan un cuadrado así (teorema 1).
explain-square = Aquí el cuadrado cabe en la estantería.
explain-full-height = Aquí el cuadrado sería más alto que la estantería, así que la ESA ocupa toda la altura y, a cambio, es más larga.
explain-unit-area = El artículo escribe sus ecuaciones para una estantería de largo 1, y sus resultados para una de área 1. Esta mide T = { $scale } de largo, así que añadimos el factor T.
explain-unit-seconds = El artículo escribe sus ecuaciones para una estantería de largo 1. La de usted mide T = { $scale } s, así que añadimos el factor T.
explain-sides-title = Líneas de igual tiempo de recorrido
key-equal-time = Igual tiempo desde E/S
explain-esc-heading = La ida y la vuelta
explain-esc = El primer tramo y el último unen el punto de E/S con puntos repartidos de manera uniforme por la ESA. La media de los dos juntos es ESC, el tiempo esperado de un ciclo simple. Una ESA más pequeña lo acorta: esa es la ventaja.
explain-esc-title = Tramos 1 y 3
explain-etb-heading = El tramo en vacío
explain-etb =
    { $block ->
        [one] El transelevador almacena en la ubicación libre más cercana a la carga solicitada.
       *[other] De las n = { $block } cargas solicitadas, el transelevador elige primero la más cercana a una ubicación libre, y almacena en esa ubicación.
    } ḡₖ(z) indica lo probable que es que la más cercana de k opciones esté a una distancia z, así que la integral es la distancia media. Su media en un bloque es ETB, el tiempo esperado de recorrido entre ambas. Con menos ubicaciones libres se alarga: ese es el precio.
explain-etb-title = Tramo 2, para cada carga solicitada
explain-edc-heading = Sumar los dos
explain-edc = Su suma es EDC, el tiempo esperado de un ciclo combinado. Cada ubicación libre más en uso alarga la ida y vuelta, y acorta cada vez menos el tramo en vacío. Aquí la suma es mínima con mₑ = { $best }.
explain-saving-heading = Comparar con toda la estantería
explain-saving = Los mismos pasos con mₑ = { $all } dan el ciclo con emparejamiento por vecino más cercano (NN) y sin ESA: { $time }. Frente a él, la ESA necesita { $change }, en cualquier unidad de tiempo.
explain-saves = ahorro: { $saving }
part-steps = Los pasos
assume-one-crane = Un transelevador, un punto de E/S en la esquina inferior y una sola carga a la vez.
assume-dual = Cada viaje es un ciclo combinado, y todas las cargas tienen la misma probabilidad de ser solicitadas.
assume-speeds = El transelevador avanza y sube a la vez, a velocidades constantes. No se cuentan la toma ni el depósito de la carga.
assume-pairing = Dentro de un bloque, se atiende primero el par más cercano de ubicación libre y extracción.
assume-surface = La estantería es una superficie continua. La vista «Simular» lo contrasta con huecos reales.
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
download-one-file = Descargue ESA Explorer en un solo archivo
works-offline = que funciona sin conexión.
panels-to-show = Paneles visibles
inputs = Campos
input-free = Editable
input-locked = Fijo
input-hidden = Oculto
copied = Copiado.
clipboard-blocked = Aquí el portapapeles está bloqueado. El texto está seleccionado: cópielo usted.
