### Model-made translation of en.ftl that no native speaker has checked.

language-name = Español
sentence-gap = {" "}

## Lists

list-comma = { $list }, { $item }
list-or = { $list } o { $item }
list-and = { $list } y { $item }
list-then = { $list }, luego { $item }
list-semicolon = { $list }; { $item }
list-range = { $low } a { $high }

## The names of lines

line = { $kind ->
   *[row] la fila
    [column] la columna
    [down-right] la diagonal hacia la derecha
    [down-left] la diagonal hacia la izquierda
    [equation] la ecuación
    [comparison] la comparación
    [condition] la condición
}{ $number ->
    [0] {""}
   *[other] {" "}{ $number }
}
line-heading = { $kind ->
   *[row] Fila
    [column] Columna
    [down-right] Diagonal hacia la derecha
    [down-left] Diagonal hacia la izquierda
    [equation] Ecuación
    [comparison] Comparación
    [condition] Condición
}{ $number ->
    [0] {""}
   *[other] {" "}{ $number }
}

## Columns

carry = llevada
place = { $place ->
    [0] las unidades
    [1] las decenas
    [2] las centenas
    [3] las unidades de millar
    [4] las decenas de millar
    [5] las centenas de millar
    [6] las unidades de millón
   *[other] las cifras de la posición { $ordinal } desde la derecha
}
place-heading = { $place ->
    [0] Unidades
    [1] Decenas
    [2] Centenas
    [3] Unidades de millar
    [4] Decenas de millar
    [5] Centenas de millar
    [6] Unidades de millón
   *[other] Posición { $ordinal } desde la derecha
}
place-in-line = { $place } de { $line }

## Quoting a line, and simplifying it

quote = { $line }: { $equation }.
quote-alone = { $equation }.
now = Ahora, { $equation }.
rearranged = Es decir, { $equation }.
cancelled = { $count ->
    [one] Se cancela
   *[other] Se cancelan
} { $words }: { $equation }.
cancelled-only = { $count ->
    [one] Se cancela
   *[other] Se cancelan
} { $words }.
multiplied = Al multiplicar por { $multiplier }, queda { $equation }.
divided = Al dividir entre { $divisor }, queda { $equation }.
divided-by-factor = { $divisor } no es 0, así que se puede dividir: { $equation }.
gathered = { $how ->
    [both] Al descomponer los números y dividir entre { $divisor }, queda
    [places] Al descomponer los números, queda
    [divided] Al dividir entre { $divisor }, queda
   *[sorted] Es decir,
} { $equation }.
column = { $place }{ $carried ->
    [unknown] {""}
    [0] , sin llevada que sumar
   *[other] , con { $carried } de llevada
}: { $equation }.
ends-in = { $left } termina en { $right }
end-alike = { $left } termina en la misma cifra que { $right }
only-the-carry = { $right } es solo la llevada
last-digits = Últimas cifras: { $equation }.
recalled = { $step ->
    [0] Sabemos que
   *[other] Por el paso { $step },
} { $equation }.
put-in = Con { $replaced } = { $value }{ $from }, { $into ->
    [earlier] la ecuación anterior
   *[last] esa ecuación
}{ $factor ->
    [1] {""}
   *[other] {" "}multiplicada por { $factor }
} se convierte en { $equation }.
put-in-divided = Con { $replaced } = { $value }{ $from }, { $into ->
    [earlier] la ecuación anterior
   *[last] esa ecuación
}{ $factor ->
    [1] {""}
   *[other] {" "}multiplicada por { $factor }
} se convierte en { $undivided }, es decir, { $equation }.
put-in-ending = Al sustituir { $replaced } por { $value }{ $from }{ $into ->
    [earlier] {" "}en la primera relación
   *[last] {""}
}, vemos que { $equation }.
put-in-only = Sustituye { $replaced } = { $value }{ $from } en { $into ->
    [earlier] la ecuación anterior
   *[last] esa ecuación
}.
from-step = { $step ->
    [0] {""}
   *[other] {" "}(paso { $step })
}
from-line = {" "}(por { $line })
not-zero = { $why ->
    [leading] Ningún número empieza por 0
   *[divisor] No se puede dividir entre 0
}, así que { $letters } no { $count ->
    [one] vale
   *[other] valen
} 0.

## Why a value does not fit

clash-false = falso
clash-not-whole = no entero
clash-too-small = demasiado pequeño
clash-too-large = demasiado grande
clash-mismatch = no coincide
clash-taken = el { $digit } ya es de { $owner }
clash-ruled-out = { $letter } no puede valer { $digit }
clash-carry = llevada incorrecta
objection = { $kind ->
    [clash-taken] pero { $clash }
    [clash-ruled-out] que ya está descartado
    [clash-mismatch] que no coincide
    [clash-carry] con una llevada incorrecta
   *[other] un resultado { $clash }
}

## Techniques

makes = Eso da { $word } = { $value }.
makes-but = Eso da { $word } = { $value }, { $objection }.
could-be = Eso deja { $digits } para { $letter }, { $objection }.
could-be-others = Eso deja { $digits } para { $letter }, pero no puede ser { $lost }.
not-leading-zero = Ningún número empieza por 0.
carry-fits-nothing = Con una llevada de { $values }, no sirve ninguna cifra.
no-digit-fits = Ninguna cifra sirve para { $letter }.
none-left-fits = No sirve ninguna de las cifras que quedan para { $letter }.

bound = { $side } vale como { $end ->
    [most] máximo
   *[least] mínimo
} { $calculation }{ $rest }.
bound-too = , mientras que { $side } vale como { $end ->
    [most] máximo
   *[least] mínimo
} { $calculation }{ $rest }
bound-spare = , { $spare ->
    [0] sin ningún margen
   *[other] con un margen de solo { $spare }
}
bound-if = Si { $letter } valiera { $digit }{ $beyond ->
    [most] {" "}o más
    [least] {" "}o menos
   *[none] {""}
}, { $side } valdría como { $end ->
    [most] máximo
   *[least] mínimo
} { $calculation }.
carry-bound = Aquí la llevada vale como { $end ->
    [most] máximo
   *[least] mínimo
} { $calculation }.

column-bound = Eso da como { $end ->
    [most] máximo
   *[least] mínimo
} { $calculation }.
column-bound-short-of = Eso da como { $end ->
    [most] máximo
   *[least] mínimo
} { $calculation }, así que no es { $missed }.
column-bound-against = Eso da como { $end ->
    [most] máximo
   *[least] mínimo
} { $calculation }, mientras que { $result } vale como { $end ->
    [most] mínimo
   *[least] máximo
} { $digit }.

same-digit = Si { $letter } valiera { $digit }, las letras { $letters } valdrían lo mismo.
same-digit-carry = { $digit ->
    [0] Sin llevada que sumar
   *[other] Con una llevada de { $digit }
}, las letras { $letters } valdrían lo mismo.
multiples-of = { $terms } { $count ->
    [one] es { $modulus ->
        [2] par
       *[other] múltiplo de { $modulus }
    }
   *[other] son { $modulus ->
        [2] pares
       *[other] múltiplos de { $modulus }
    }
}
even-terms = { $multiples }.

multiples = { $modulus ->
    [2] { $multiples }, así que { $part } es { $remainder ->
        [0] par
       *[other] impar
    }.
    [10] { $multiples }, así que { $part } termina en { $remainder }.
   *[other] { $multiples }, así que { $remainder ->
        [0] { $part } también lo es.
       *[other] { $part } vale { $remainder } más que un múltiplo de { $modulus }.
    }
}

partner = Con { $letter } = { $digit } sale { $other } = { $value }, { $objection }.
partner-same = Con { $letter } = { $digit } sale también { $other } = { $digit }.
partner-none = Con { $letter } = { $digit } no queda ninguna cifra para { $other }.

trying = Al probar cada valor de { $letters }, { $found }.
fits-nothing = no sirve ninguno
fits-once = solo sirve un caso
fits-only = solo sirve { $calculation }
fits-cases = { $letters } solo puede ser { $cases }

table-of-digits = { $start ->
    [new] Prueba
   *[cases] En cada caso, prueba
} cada valor de { $tried } y calcula { $results }.
table-try = { $start ->
    [new] Prueba
   *[cases] En cada caso, prueba
} cada valor de { $tried }.
table-split = { $start ->
    [new] Anota
   *[cases] En cada caso, anota
} los valores de { $tried } que sirven.
table-test = Tacha los casos en los que no sirve ningún valor de { $tried }.
table-check = Tacha los casos que no sirven.
table-results = Calcula { $results }.
table-likewise = Sigue igual.
table-again = { $heading } otra vez
table-must-be = debe ser { $word }
table-fits = sirve
table-shared = { $letters } comparten el { $digit }
table-carries = de { $place } se llevaría { $digit }
table-none-fits = ningún { $tried } sirve
table-no-digit = ninguna
carry-from = llevada de { $place }

order-by-adding = { $smaller } más alguna cantidad da { $larger }.
order-by-wrapping = A la letra { $larger } se le suma menos de 10, y aun así la suma vale 10 más que { $smaller }.
order-carries = { $carries ->
    [1] La cifra final es menor que la inicial, así que se ha completado una decena.
   *[0] La cifra final es mayor que la inicial, así que no se ha completado una decena.
}
parity-of-the-rest = Dejando aparte lo que es par, { $letters } suman un número { $parity ->
    [0] par
   *[other] impar
}.
parity-follows = Su suma y su diferencia son ambas { $parity ->
    [0] pares
   *[other] impares
}.

only-place = Hay diez letras, así que se usan todas las cifras. Solo la letra { $letter } puede valer todavía { $digit }.
only-place-of-zero = Hay diez letras, así que una vale 0. Todas, salvo { $letter }, empiezan un número o son divisores.
no-place = Hay diez letras, así que se usan todas las cifras. Pero ya ninguna letra puede valer { $digit }.
shared-digits = Las letras { $letters } solo pueden valer { $digits }, así que ocupan esas cifras.
too-few-digits = Las letras { $letters } solo pueden valer { $digits }: no hay cifras suficientes.
only-digit = Las demás cifras están ocupadas o descartadas para { $letter }.
only-case = Todos los demás casos de tu tabla están descartados.
suppose = Supongamos que { $letter } = { $digit }.
search = A partir de aquí no sirve ningún razonamiento corto: hay que ir probando. Prueba las cifras que quedan, letra por letra, y vuelve atrás cada vez que una línea resulte falsa.
search-table = A partir de aquí no sirve ningún razonamiento corto: la tabla más pequeña que se ha encontrado llega a { $rows } casos. Empieza así.
search-go-on = Después pasa cada caso por los demás cálculos, hasta que quede uno.
plain-work-out = Calcula { $word }.
plain-try = Solo falta { $letter }. Prueba cada cifra.
plain-try-and-work-out = Prueba cada cifra para { $letter } y calcula { $word }.
plain-size = Prueba cada cifra para { $letter }, con las demás cifras desconocidas tan pequeñas y tan grandes como sea posible. Con algunas, un lado sigue siendo demasiado grande.
plain-ending = { $count ->
    [1] Los dos lados terminan en la misma cifra.
   *[other] Los dos lados terminan en las mismas { $count } cifras.
} Ahí solo falta { $letter }.
plain-ending-pair = { $count ->
    [1] Los dos lados terminan en la misma cifra.
   *[other] Los dos lados terminan en las mismas { $count } cifras.
} Prueba cada cifra para { $letter } y mira cuánto valdría { $other }.
plain-search = Con las reglas de este acertijo, las pistas solo conocen las últimas cifras, los tamaños y probar una cifra. Nada de eso ayuda aquí, aunque otro razonamiento podría.
plain-best = Las pistas no razonan sobre qué solución da el mejor valor. Prueba primero las cifras más prometedoras.

## Conclusions

so = Por tanto, { $claims }.
cases-so-far = { $count ->
    [0] No sirve ninguno de estos.
    [one] De estos queda uno.
   *[other] De estos quedan { $count }.
}
cases-left = En total quedan { $count } casos.
one-case-left = Solo queda un caso.
that-leaves = Queda { $claims }.
leaves-only = Eso solo deja { $claims }.
by-place-value-leaves = Al descomponer los números, queda { $claims }.
search-gives = Al probar todos los casos, sale { $claims }.
impossible = Eso es imposible.
no-digit-left = No queda ninguna cifra para { $letter }, lo cual es imposible.
digit-for = el { $digit } para { $letter }

claim-is = { $letter } = { $digit }
claim-cases = uno de { $count } casos
claim = { $letters } { $count ->
    [one] { $kind ->
        [not] no puede valer { $digits }
        [most] vale como máximo { $digits }
        [least] vale como mínimo { $digits }
        [even] es par
        [odd] es impar
       *[among] vale { $digits }
    }
   *[other] { $kind ->
        [not] no pueden valer { $digits }
        [most] valen como máximo { $digits }
        [least] valen como mínimo { $digits }
        [even] son pares
        [odd] son impares
       *[among] valen { $digits }
    }
}
claim-carry = de { $place } { $values ->
    [0] no se lleva nada
   *[other] se lleva { $values }
}
claim-carry-range = de { $place } se lleva entre { $low } y { $high }
claim-less = { $smaller } es menor que { $larger }
claim-parity = { $parity ->
    [0] las letras { $letters } son las dos pares o las dos impares
   *[other] una de las letras { $letters } es par y la otra, impar
}

## The names of techniques and levels

technique-leading-digits = Primeras cifras
technique-zero-and-one = El cero y el uno
technique-last-digits = Últimas cifras
technique-remainders = Divisibilidad
technique-carries = Columna por columna
technique-sizes-and-signs = Tamaños y signos
technique-few-open-letters = Pocas letras por hallar
technique-two-lines = Una relación en otra
technique-only-place = Un solo lugar
technique-only-digit = Solo queda una cifra
technique-shared-digits = Cifras reservadas
technique-supposition = Suposición
technique-product-size = Tamaño de un producto
technique-cancelling = Cancelar
technique-simplifying = Simplificar
technique-order = Mayor y menor
technique-parity = Pares e impares
technique-cases = Tabla de casos
technique-search = Búsqueda

level-easy = fácil
level-medium = medio
level-hard = difícil
level-expert = experto

## What a puzzle asks for

task-zero = { $diagonals ->
    [all] Cada fila, columna y diagonal
    [main] Cada fila, columna y diagonal larga
   *[none] Cada fila y cada columna
} da 0.
task-classic = { $diagonals ->
    [main] Cada fila, columna y diagonal larga
   *[none] Cada fila y cada columna
} es una operación correcta.
task-list = { $count ->
    [one] Haz que la operación sea correcta.
   *[other] Haz que todas las líneas sean correctas.
}
rule-letters = Cada letra representa una cifra, y letras distintas representan cifras distintas. Ningún número de dos o más cifras empieza por 0.
rule-reading = Las filas se leen de izquierda a derecha, y las columnas, de arriba abajo. Haz × y ÷ antes que + y −.
rule-diagonals = Un signo dentro de un círculo pertenece a las diagonales que pasan por él, que se leen de arriba abajo.
rule-base = Los números están escritos en base { $base }, con las cifras del 0 al { $high }.
rule-digits = Las letras solo representan las cifras del { $low } al { $high }.
rule-leading-zeros = Aquí un número puede empezar por 0.
rule-hidden = Cada casilla oculta una cifra. Puede ser cualquiera, incluso una que ya se use.
rule-property = { $value } es { $property ->
   *[prime] primo
    [square] un cuadrado perfecto
    [cube] un cubo perfecto
    [even] par
    [odd] impar
}.
rule-condition = { $condition }.
rule-best = { $value } debe ser lo { $best ->
   *[largest] mayor
    [smallest] menor
} posible.
rule-ask = ¿Cuánto vale { $value }?
key-word = Del 0 al 9, las letras forman { $word }.
cryptarithm = Criptaritmo
the-puzzle = El acertijo
puzzle-number = Acertijo { $number }
solution = Solución: { $digits }
no-letters = no hay letras que hallar
qr-code-of-link = Código QR del enlace

## Worksheets

sheet-calcrostics = Calcrostics
sheet-name = Nombre
sheet-date = Fecha
sheet-working = Operaciones
sheet-key = Soluciones
sheet-solved = El acertijo resuelto

## The frame

nav-sections = Secciones
nav-play = Jugar
nav-learn = Aprender
nav-sets = Series
nav-studio = Taller
nav-batch = Lotes
nav-solver = Resolver
nav-open = Abrir
nav-library = Biblioteca
language = Idioma
footer-credit = Los calcrostics proceden de Caribou Contests, y el método de resolución, de Thomas Wolf y Chimaobi Amadi. Este sitio no está vinculado a ellos. Todo se calcula y se guarda en tu dispositivo.
footer-translations = Las traducciones las hizo un modelo de lenguaje, y ningún hablante nativo las ha revisado.

## Notices

notices = Avisos
dismiss = Descartar
not-now = Ahora no
close = Cerrar
cancel = Cancelar
try-again = Reintentar
reload = Recargar
update = Actualizar
loading-page = Cargando la página…
load-unreachable = No se ha podido descargar una parte de Calcrostic Studio. Comprueba la conexión y vuelve a intentarlo.
load-missing = El sitio no tiene el archivo { $file }. Recarga la página: puede que haya una versión nueva.
load-refused = Este navegador no puede ejecutar el archivo { $file }, o el archivo está dañado. { load-unsupported }
load-unsupported = Calcrostic Studio necesita JavaScript y WebAssembly, en Chrome 111, Firefox 121, Safari 16.2 o posteriores.
broken = Algo ha fallado y la página se ha detenido. Lo que estaba guardado sigue a salvo.
storage-fault = { $cause ->
    [full] El almacenamiento de este navegador está lleno, así que tu trabajo más reciente no se ha guardado.
    [large] Parte de tu trabajo es demasiado grande para guardarse en este navegador.
   *[blocked] Este navegador bloquea el almacenamiento, así que tu trabajo no se guarda.
} Puedes seguir, pero se perderá al cerrar la pestaña.
storage-backup = Descarga una copia de seguridad en la biblioteca.
release-ready = Hay una versión nueva. Tu trabajo se conservará.
release-unsaved = La versión nueva está instalada, pero en esta pestaña hay trabajo sin guardar. Descárgalo y luego recarga la página.
worker-refused = Este navegador no ha permitido iniciar un «web worker», que es lo que hace aquí todos los cálculos.
worker-restarted = Un cálculo ha fallado y se ha reiniciado.
worker-failed = El cálculo ha fallado dos veces ({ $cause ->
    [stopped] se detuvo, quizá por falta de memoria
    [unsent] no se pudo enviar la tarea
   *[fault] encontró un error de este programa
}). Prueba a recargar la página.
failure-no-hint = No hay pista, porque { $cause }.
failure-no-walkthrough = No hay solución paso a paso, porque { $cause }.
failure-no-grade = No hay nivel, porque { $cause }.
failure-no-answer = No se ha escrito nada, pues no hay respuesta que imprimir para el acertijo { $number }: { $cause }.
failure-damaged-message = No se ha podido leer un mensaje entre la página y su «web worker». Prueba a recargar la página.
failure-verbatim = { $text }
cause-no-solution = el acertijo no tiene solución
cause-several-solutions = el acertijo tiene más de una solución
cause-cut-short = la búsqueda de sus soluciones se interrumpió

## Dates

date = { $day } de { $month } de { $year }
month-of-year = { $month } de { $year }
month-1 = enero
month-2 = febrero
month-3 = marzo
month-4 = abril
month-5 = mayo
month-6 = junio
month-7 = julio
month-8 = agosto
month-9 = septiembre
month-10 = octubre
month-11 = noviembre
month-12 = diciembre
weekday-0 = dom
weekday-1 = lun
weekday-2 = mar
weekday-3 = mié
weekday-4 = jue
weekday-5 = vie
weekday-6 = sáb

## The puzzle's heading, and a new puzzle

daily-title = Acertijo del { $date }
tutorial-title = Tu primer acertijo
shape-classic = Clásico { $size } × { $size }
shape-starter = Iniciación, 8 años
line-count = { $number ->
    [one] { $number } línea
   *[other] { $number } líneas
}
by-author = por { $author }
time = Tiempo
new-puzzle = Nuevo acertijo
board = Tablero
level = Nivel
written-in = Escrito con
written-in-letters = Letras
written-in-shapes = Figuras
written-in-animals = Animales
written-in-key = Una palabra clave
start-puzzle = Empezar
making-puzzle = Creando un acertijo…
no-puzzle-found = No se ha encontrado ningún acertijo de ese tipo. Vuelve a intentarlo, o elige otro tablero u otro nivel.
todays-puzzle = Acertijo de hoy
how-to-play = Cómo se juega
make-a-puzzle = Crear un acertijo
not-in-library = Ese acertijo no está en la biblioteca de este navegador, o no se puede leer.
deleted-from-library = Ese acertijo se ha borrado de la biblioteca.
day-to-come = Ese día aún no ha llegado.
not-unique = Este acertijo no tiene exactamente una solución, así que no hay pistas.

## The board and its lines

rule-short = Letras distintas son cifras distintas.
zoom = Ampliar el tablero
lines = Líneas
lines-true = { $number } de { $total } correctas
lines-filled = { $number } de { $total } completas
line-state = { $line }, { $state ->
    [true] correcta
    [false] incorrecta
    [filled] completa
   *[open] sin completar
}
verdict-open = Aún sin completar.
verdict-filled = Completa. «Revisar» te dice si es correcta.
verdict-true = { $form ->
    [zero] Correcta: da exactamente 0.
    [classic] Correcta: los dos lados son iguales.
   *[list] Correcta.
}
verdict-false = { $form ->
    [zero] Incorrecta: da { $value }, no 0.
    [classic] Incorrecta: el lado izquierdo da { $value }.
   *[list] Incorrecta.
}
verdict-divides-by-zero = Incorrecta: se divide entre 0.
verdict-starts-with-zero = Incorrecta: un número empieza por 0.

## The keypad, the pencil marks and the options

keypad = Teclado en pantalla
letter-open = Letra { $letter }
letter-is = Letra { $letter }, vale { $digit }
letter-supposed = Letra { $letter }, se supone que vale { $digit }
letter-clashes = Letra { $letter }, vale { $digit }, en conflicto
digit-free = Cifra { $digit }
digit-given = Cifra { $digit }, asignada a la letra { $letter }
digit-struck = { $label }, tachada
undo = Deshacer
redo = Rehacer
erase = Borrar
pencil = Lápiz
pencil-tip = Lápiz: las cifras se tachan, no se colocan
check = Revisar
check-label = Revisar: ¿voy bien?
hint = Pista
marks = Marcas a lápiz
marks-note = tacha lo que una letra no puede valer
mark = Tachar la cifra { $digit } para { $letter }{ $state ->
    [clash] , colocada, en conflicto
    [entered] , colocada
    [taken] , ocupada
   *[other] {""}
}
known = Lo que sabes
scratch-pad = Borrador
this-puzzle = Este acertijo
restart = Reiniciar
give-up = Rendirme y ver cómo se hace
walkthrough = Solución paso a paso
hide-errors = Ocultar los errores hasta que pregunte
hide-timer = Ocultar el cronómetro
share-or-print = Compartir o imprimir
keyboard = Teclado
keys-letter = elegir una letra
keys-digit = darle una cifra
keys-erase = quitar la cifra
keys-pencil = activar o desactivar el lápiz
keys-suppose = suponer la siguiente cifra
keys-hint = una pista, o más detalle
keys-undo = deshacer, rehacer

## Hints and the walkthrough

thinking = Pensando…
hint-heading = Pista { $number } de 3: { $technique }
hint-text = Texto de la pista
hint-why = ¿Por qué?
hint-show = Ver el paso
hint-write = Anotarlo
look-nowhere = Aquí ninguna línea basta por sí sola.
look-suppose = Prueba una cifra para la letra marcada y mira adónde te lleva.
look-digits = Fíjate en qué cifras puede tener todavía cada letra.
look-letters = Fíjate en lo que sabes de las letras marcadas.
look-lines = Fíjate en { $lines }.
mistake = Primero, un error
mistake-digits = { $count ->
    [one] La cifra de la letra { $letters } está mal.
   *[other] Las cifras de las letras { $letters } están mal.
}
mistake-take-back = Quitar el error
mistake-mark = Has tachado la cifra correcta de la letra { $letter }.
mistake-clear-marks = Borrar sus marcas
mistake-case = Has tachado el caso correcto de la tabla.
mistake-put-back = Recuperarlo
check-wrong-title = No del todo
check-wrong = { $number } de tus cifras { $number ->
    [one] está mal. Una pista te dirá cuál.
   *[other] están mal. Una pista te dirá cuáles.
}
check-mark-title = Casi
check-mark = Tus cifras están bien, pero una marca a lápiz está mal. Una pista te dirá dónde.
check-right-title = Vas bien
check-right = Todo lo que has puesto está bien.
best-unknown = Todas las líneas son ciertas, pero la búsqueda de un valor mejor se interrumpió.
not-best-title = Aún no es la mejor
not-best = Todas las líneas son ciertas, pero otras cifras dan un valor mejor.
solved = ¡Resuelto!
all-true = { $number ->
    [one] La operación es correcta.
   *[other] Las { $number } líneas son correctas.
}
another-one = Otro más
step-heading = Paso { $number } de { $total }: { $technique }
step-uses = Usa { $count ->
    [one] el paso
   *[other] los pasos
} { $steps }.
step-back = Paso anterior
step-forward = Paso siguiente
cases-verdict = Conclusión
cases-out = fuera
cases-strike = Tachar el caso { $number }
the-solution = La solución
trial-start = Suponer
trial-pick = Elige una letra y dale una cifra para probar.
trial-heading = Supongamos { $digits }
trial-go-on = Escribe lo que se deduce y mira si se cumple.
trial-keep = Conservar
trial-take-back = Retirar
trial-strike = Tacharla
trial-false = { $letter } no vale { $digit }: una línea resultaba falsa. { $line }: { $calculation }.
trial-clash = { $letter } no vale { $digit }: { $letters } tenían entonces la misma cifra.

## What a screen reader says

spoken-plus = más
spoken-minus = menos
spoken-times = por
spoken-divided = dividido entre
spoken-equals = es igual a
spoken-negative = menos { $number }
spoken-fraction = { $above } sobre { $below }
spoken-open-bracket = abre paréntesis
spoken-close-bracket = cierra paréntesis
spoken-power = elevado a { $exponent },
spoken-box = casilla { $number }
spoken-unused = sin usar
spoken-entry = { $letter } vale { $digit }.
spoken-erased = { $letter } queda sin cifra.
spoken-clash = Hay letras con la misma cifra: { $letters }.
spoken-lines = { $number ->
    [one] { $number } línea completa
   *[other] { $number } líneas completas
}, { $wrong } con error.
picture-circle = círculo
picture-square = cuadrado
picture-triangle = triángulo
picture-star = estrella
picture-heart = corazón
picture-diamond = rombo
picture-club = trébol
picture-ring = anillo
picture-frame = marco
picture-wedge = cuña
picture-cat = gato
picture-elephant = elefante
picture-fish = pez
picture-turtle = tortuga
picture-rabbit = conejo
picture-snail = caracol
picture-rooster = gallo
picture-octopus = pulpo
picture-bee = abeja
picture-camel = camello

## Sharing and printing

format = Formato
format-text = Texto
format-json = JSON
format-svg = Imagen SVG
format-png = Imagen PNG
format-latex = LaTeX
format-html = Ficha de ejercicios (HTML)
copy = Copiar
copy-picture = Copiar la imagen
download = Descargar
print = Imprimir
copy-link = { $count ->
    [one] Copiar un enlace
   *[other] Copiar los enlaces
}
link = Enlace
qr-code = Código QR
qr-too-long = Es demasiado largo para un código QR. El enlace sí funciona.
copied = Copiado.
copy-refused = El navegador no ha permitido copiar. Usa la descarga.
download-refused = El navegador no ha permitido iniciar la descarga.
print-refused = El navegador no ha permitido imprimir. Descarga la ficha.
png-too-large = Es demasiado grande para una sola imagen PNG. Elige SVG, o menos acertijos.

## Sets and practice

set-untitled = Una serie de acertijos
series-solved = { $number } de { $total } resueltos
series-puzzle = Acertijo { $number }{ $state ->
    [solved] , resuelto
    [begun] , empezado
   *[other] {""}
}
series-next = Siguiente acertijo
series-done = Ese era el último. Los has resuelto todos.
series-more = Qué aprender ahora
hints-off = Las pistas están desactivadas en esta serie.
set-missing = Esa serie no está en la biblioteca de este navegador, o no se puede leer.

## The page “Learn”

learn-note = Tu progreso solo se guarda en este dispositivo.
learn-next = Siguiente lección
learn-rules = ¿Es tu primera vez? Un primer acertijo te enseña las reglas en tres minutos.
learn-all-done = Has completado todas las lecciones.
learn-practise = Practicar
learn-techniques = Técnicas
learn-daily = Acertijos diarios
learn-daily-note = Son cada vez más difíciles de domingo a sábado. Puedes jugar el de cualquier día pasado.
learn-day = { $date }{ $state ->
    [solved] , resuelto
    [begun] , empezado
   *[other] {""}
}
learn-earlier-month = Mes anterior
learn-later-month = Mes siguiente
learn-yesterday = Solución de ayer
learn-levels = Resueltos en cada nivel
learn-sets = Tus series
learn-sets-note = Una serie se abre con el enlace o el código QR de tu profe, o con su archivo.
learn-open-set = Abrir el archivo de una serie
learn-no-set = Este archivo no es una serie de acertijos.
learn-bad-set = No se puede abrir esta serie: { $cause }

## The first puzzle

next = Siguiente
page-of = { $number } de { $total }
tutorial-digits-title = Las letras son cifras
tutorial-digits = Cada letra representa una cifra, y letras distintas representan cifras distintas. Así, «ca» es un número de dos cifras, y no empieza por 0. Cada fila y cada columna es una operación correcta.
tutorial-sizes-title = Empieza por los tamaños
tutorial-sizes = Esta fila dice que b + f da el número de dos cifras «ca». Dos cifras suman menos de 20, así que c vale 1. Elige la letra c y luego la cifra 1.
tutorial-everywhere-title = Se rellena en todas partes
tutorial-everywhere = Ahora cada c es un 1. En esta fila, la suma 1d + e es menor que 30, así que el número «fa» empieza por 1 o 2. Pero el 1 está ocupado. ¿Cuánto vale f?
tutorial-tick-title = Una línea correcta recibe una marca
tutorial-tick = En esta columna solo queda una letra. Calcula su cifra y colócala.
tutorial-diagonals-title = Las diagonales también cuentan
tutorial-diagonals = Un signo dentro de un círculo pertenece a una diagonal. Sigue su trazo fino desde la esquina de arriba hasta la opuesta.
tutorial-you-title = Ahora tú
tutorial-you = Quedan tres letras. Empieza por esta fila. Si te atascas, pide una pista.
tutorial-end-title = Y eso es todo
tutorial-end = En los tableros más grandes, haz × y ÷ antes que + y −. Si un tablero no tiene «=», cada línea da 0.

## The lessons

lesson-few-open-letters = Busca la línea con menos letras por hallar. Si solo queda una, calcúlala como cualquier número que falta. Cada cifra que encuentras simplifica otras líneas.
example-few-open-letters = En 7 × a = 42, la letra a vale 6. Entonces a + b = 15 dice que b vale 9.
lesson-carries = Escribe la suma en columnas, como en el papel, y lee las columnas de una en una. Al sumar dos números, de una columna a la siguiente se lleva 0 o 1. Una resta es una suma leída al revés.
example-carries = En ab + c = dee, en las centenas solo está la llevada. Por tanto, d vale 1.
lesson-zero-and-one = Sumar 0 no cambia nada, y multiplicar por 1 tampoco. Busca un número, o una última cifra, que aparezca igual en el resultado.
example-zero-and-one = En ab + cd = eb, las unidades muestran que d vale 0. En ab × c = ab, c vale 1.
lesson-sizes-and-signs = Pregúntate cuánto puede valer cada lado como máximo y como mínimo. Si una cifra hace un lado demasiado grande para el otro, queda descartada.
example-sizes-and-signs = En ab + ab + ab = cd, si la letra a vale 4 o más, sale al menos 120. Por tanto, vale 1, 2 o 3.
lesson-cancelling = Lo que está en los dos lados de una línea se puede quitar. Descompón los números, de modo que ab sea 10 × a + b, y mira qué queda.
example-cancelling = En ab − b = c × 5, la b desaparece: 10 × a = 5 × c. Por tanto, c es el doble de la cifra a.
lesson-product-size = Cuenta las cifras de un producto y fíjate en la primera. Un producto corto necesita factores pequeños, y uno largo, factores grandes.
example-product-size = En ab × 7 = cd, el producto es menor que 100. Por tanto, ab vale como máximo 14, y la letra a vale 1.
lesson-last-digits = La última cifra de un producto solo depende de las últimas cifras de sus factores. Repasa la tabla de multiplicar y quédate con las cifras que sirven.
example-last-digits = En ab × 3 = c1, 3 × b termina en 1. Solo sirve 3 × 7, así que b vale 7.
lesson-only-place = Un acertijo con diez letras usa cada cifra una vez. Así que dale la vuelta a la pregunta: elige una cifra y mira qué letras pueden tenerla todavía. Las marcas a lápiz lo muestran de un vistazo.
example-only-place = Si nueve de las diez letras empiezan un número, ninguna de ellas vale 0. Por tanto, la décima vale 0.
lesson-two-lines = Una línea que no da ninguna cifra puede decirte cómo se relacionan dos letras. Sustituye esa relación en otra línea y desaparecerá una letra.
example-two-lines = Una línea da b = a + 3, y otra da a + b = 11. Juntas dicen que a + a + 3 = 11, así que la letra a vale 4.
lesson-remainders = Si un lado de una línea es múltiplo de un número, el otro también. Los múltiplos de 2, 3, 5 y 9 son los más fáciles de reconocer.
example-remainders = En 9 × a = 5b, el número de dos cifras 5b es múltiplo de 9. Por tanto, es 54, y b vale 4.
lesson-cases = Cuando a una letra le quedan pocas cifras, ponlas en una tabla y consérvala. Pasa cada fila por el cálculo siguiente: halla una letra, o divide la fila si tienes que probar otra. Tacha una fila en cuanto algo choque, hasta que quede una.
example-cases = a × a = bc deja las filas (a, bc) = (4, 16), (7, 49), (8, 64) y (9, 81). Si además b + c = d, solo la primera y la última dan una cifra: 7 y 9. Pero ahí el 9 ya es de a, así que a vale 4.
lesson-shared-digits = Si dos letras solo pueden tener las mismas dos cifras, ocupan las dos. No hace falta saber cuál tiene cuál. Lo mismo pasa con tres letras y tres cifras.
example-shared-digits = Si las letras a y b valen 3 o 7 cada una, y c vale 3, 5 o 7, entonces c vale 5.
lesson-order = Una columna puede decirte cuál de dos letras es mayor antes de conocerlas. Si no te llevas nada, al sumar la cifra aumenta. Si te llevas una, sale menor.
example-order = Si a + b termina en c, y c es menor que la cifra a, la columna ha completado una decena. Por tanto, se lleva 1.
lesson-parity = La suma y la diferencia de dos cifras son las dos pares o las dos impares. Y el doble de un número siempre es par. Eso suele descartar la mitad de las cifras, o decidir una llevada.
example-parity = Si la suma a + a, más una llevada, termina en 7, la llevada es 1, porque a + a es par.
lesson-supposition = Elige una letra a la que le queden dos cifras, pulsa «Suponer» y dale una de ellas. Escribe lo que se deduce. Si una línea resulta falsa, esa cifra queda descartada y la otra es la buena.
example-supposition = Digamos que la letra a vale 2 o 7, y que con a = 2 las letras b y c tendrían la misma cifra. Entonces la letra a vale 7.
