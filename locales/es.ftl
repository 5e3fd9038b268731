# Resolvent en español, en el formato Fluent (projectfluent.org).
# Las `comillas invertidas` marcan código y los *asteriscos*, texto destacado. Un .hint dice qué hacer.
#
# Se busca un español que se lea igual de bien en España y en América, con los términos de los apuntes: objetivo (que
# se presenta también como meta), rama de éxito y de fallo, umg, chequeo de ocurrencias, nodo y arco. Un objetivo se
# demuestra y una cláusula se prueba. Se dice «haz clic», y se evita «coger» con sus derivados.

language-name = Español
list-and = { $first } y { $last }
digit-separator = {"\u00A0"}

## Texto que no se puede leer

text-too-long = Este texto supera el límite de { $megabytes } MB.
illegal-character = El carácter { $character } no puede formar parte de un programa.
    .hint = Bórralo o ponlo entre comillas.
unclosed-comment = Este comentario no se cierra nunca.
    .hint = Termínalo con `{ "*/" }`.
unclosed-quote = Esta comilla `{ $quote }` no se cierra nunca.
    .hint = Ciérrala en la misma línea. Un apóstrofo entre comillas se escribe dos veces, como en `'l''eau'`.
unknown-escape = `{ $escape }` no es una secuencia de escape.
    .hint = Una barra invertida entre comillas se escribe dos veces: `\\`.
float-too-large = Este número es demasiado grande para un flotante.
integer-too-large = Este entero supera el límite de { $bits } bits.
unexpected-token = Un término no puede empezar con `{ $token }`.
    .hint = Bórralo, o mira si la cláusula anterior termina antes de tiempo.
missing-full-stop = Falta un punto al final de esta cláusula.
    .hint =
        { $cause ->
            [comment] El `%` abre un comentario, que oculta lo que queda de línea. El resto de una división es `mod`.
           *[none] Toda cláusula termina con `.` y un espacio o un salto de línea.
        }
stray-full-stop = Este punto no tiene ninguna cláusula delante.
    .hint = Bórralo.
full-stop-without-space = Tras un punto tiene que haber un espacio o un salto de línea.
    .hint = Si es un solo nombre, escríbelo entre comillas o usa `_`.
doubled-full-stop = Este punto está repetido.
    .hint = Borra uno.
joined-operators = Falta un espacio entre `{ $first }` y `{ $second }`.
    .hint = Los signos que se tocan se leen como un solo operador.
missing-times = Aquí falta un `{ "*" }`.
    .hint = La multiplicación se escribe siempre, como en `2{ "*" }X`.
if-then-else = Prolog no tiene `if`.
    .hint = Escribe `( Condición -> Entonces ; SiNo )`, o una cláusula para cada caso.
apostrophe = Este apóstrofo cierra el texto entre comillas.
    .hint = Un apóstrofo entre comillas se escribe dos veces, como en `'l''eau'`.
wrong-neck = Una regla se escribe con `:-`, no con `{ $neck }`.
    .hint = Escribe `cabeza :- cuerpo.`
implication-as-rule = Una regla se escribe con `:-`, no con `{ $arrow }`, y su conclusión va primero.
    .hint = «Si q, entonces p» es `p :- q.` Una regla gramatical se escribe con `-->`.
rule-as-query = Esto es una regla. Su lugar es el programa: una consulta es solo un objetivo.
    .hint = Agrega la regla al programa y consulta su cabeza.
turbo-prolog = `{ $section }` abre una sección de Turbo Prolog o Visual Prolog. El Prolog estándar no tiene secciones ni declara tipos.
    .hint = Deja solo las cláusulas, y escribe la meta como consulta.
clauses-as-disjunctions = Este conjunto tiene cláusulas escritas como disyunciones, y un programa las necesita como reglas.
    .hint = Escribe `p ∨ ¬q` como `p ← q`, o lleva el conjunto tal cual a la herramienta Resolución.
directive-without-neck = Una directiva empieza con `:-`.
    .hint = Escribe `:- { $name } …`.
missing-comma = Falta una coma antes de `{ $before }`.
    .hint = Los objetivos, los argumentos y los elementos de una lista se separan con comas.
missing-neck-or-full-stop = Falta algo entre estos dos términos.
    .hint = Escribe `:-` si es una regla, o un punto si son dos hechos.
doubled-comma = Hay dos comas seguidas.
    .hint = Borra una.
missing-term = Falta un término entre `{ $before }` y `{ $after }`.
    .hint = Escribe el término o borra lo que sobra.
unfinished-clause = Esto está sin terminar: algo tiene que seguir a `{ $token }`.
    .hint = Escribe el resto o borra `{ $token }`.
unfinished-after-comma = Esto está sin terminar: tras la coma tiene que ir un objetivo.
    .hint = Escribe el objetivo o borra la coma.
unclosed-bracket = Este `{ $bracket }` no tiene pareja.
    .hint = Ciérralo con `{ $closer }`.
unopened-bracket = Este `{ $bracket }` no tiene pareja.
    .hint = Bórralo o añade el que lo abre.
after-list-tail = En una lista, tras `|` solo puede ir un término: la cola.
    .hint = Los elementos van antes de la barra, como en `[A, B | Resto]`.
space-before-bracket = Quita el espacio antes de `(`.
    .hint = El paréntesis va pegado al nombre: `{ $name }(…)`.
name-with-space = `{ $name }` no es un solo nombre: ponlo entre comillas o usa `_`.
    .hint = Escribe `'{ $name }'` o `{ $joined }`. Si son términos distintos, sepáralos con una coma.
bad-grammar-rule = Esta regla gramatical no se puede traducir.
    .hint = Su cabeza es un nombre. Su cuerpo tiene nombres, listas de palabras como `[el]` y objetivos entre llaves.
not-text = Este archivo no es de texto.
    .hint = Guarda el programa como texto sin formato, con un nombre que termine en `.pl`.
capitalised-predicate = `{ $name }` es una variable, pero un predicado empieza con minúscula.
    .hint = Escribe `{ $lower }`. Para llamar a una variable, usa `call({ $name }, …)`.
foreign-operator = En Prolog se escribe `{ $right }`, no `{ $wrong }`.
    .hint = Cambia `{ $wrong }` por `{ $right }`.
unknown-operator = `{ $name }` no es un operador.
    .hint = Ponlo delante de sus argumentos, como en `{ $name }(a, b)`, o decláralo: `:- op(700, xfx, { $name }).`
operator-clash = No está claro cómo agrupar los términos en torno a `{ $operator }`.
    .hint = Añade paréntesis o sepáralo en dos objetivos, como en `0 < X, X < 9`.
second-neck = Una cláusula solo puede tener un `:-`.
    .hint = Mira si a la cláusula anterior le falta el punto.
comma-for-full-stop = Esta cláusula termina en coma, y en la línea siguiente empieza otra.
    .hint = Termínala con un punto.
conjunction-as-clause = Una cláusula no puede ser una lista de objetivos: esto es una consulta, o le falta el `:-`.
    .hint = Las consultas van en el campo Consulta. Si no lo es, mira si la regla anterior termina antes de tiempo, o si una coma debería ser un punto.
several-heads = Una cláusula solo puede tener una cabeza, y esta une varias.
    .hint = Si cada una se sigue del cuerpo, escribe una cláusula para cada una. Una disyunción de cabezas es para la herramienta Resolución.
head-not-callable = Una cláusula tiene que empezar con un predicado, no con una variable, un número o una cadena.
    .hint = Un predicado empieza con minúscula.
goal-not-callable = Un número o una cadena no pueden ser un objetivo.
    .hint = Para calcular, escribe `X is …`. Para comparar, usa `=`, `=:=` o `<`.
redefines-control = `{ $name }` es parte del lenguaje, y un programa no puede definirlo.
    .hint = Mira si el punto que lo precede debería ser una coma.
empty-query = La consulta está vacía.
    .hint = Escribe un objetivo (meta), como `p(X)`.
several-queries = Hay más texto tras este punto, pero las consultas se hacen de una en una.
    .hint = Une los objetivos con una coma.

## Avisos

odd-space = Este es un espacio de no separación o invisible, como los de las diapositivas. Se lee como uno normal.
    .hint = Cámbialo: otros sistemas Prolog pueden rechazarlo.
typographic-quote = Estas comillas son tipográficas, como las de las diapositivas. Se leen como `{ $plain }`.
    .hint = Cámbialas: otros sistemas Prolog las rechazan.
pasted-sign = Este signo es tipográfico, como los de un PDF. Se lee como `{ $plain }`.
    .hint = Cámbialo: otros sistemas Prolog lo rechazan.
pasted-ligature = Dos letras de este nombre vienen unidas en un solo carácter, como en un PDF. Se lee como `{ $plain }`.
    .hint = Vuelve a escribirlo: para otros sistemas Prolog es otro nombre.
pasted-fence = Las marcas de bloque de Markdown no son parte del texto, y se ignoran.
pasted-prose = Se ignora el texto explicativo que queda fuera del bloque de código.
pasted-line-numbers = Se ignoran los números al principio de las líneas.
pasted-prompt = Esto es parte del indicador (prompt) del intérprete, y se ignora.
pasted-answers = Se ignoran las respuestas copiadas del intérprete.
fact-or-body =
    `{ $atom }` se leyó como { $read ->
        [fact] un hecho, pero podría ser parte del cuerpo de la regla anterior.
       *[body] parte de la regla anterior, pero podría ser un hecho.
    }
    .hint = Para que no haya duda, termina cada cláusula con un punto, o escribe cada hecho como `a ←`.
query-is-equation = Esta consulta se lee como una ecuación: liga `{ $name }` y no llama a nada.
    .hint = Si `{ $name }` es solo el nombre de la meta, escribe `{ $name } = ?- …`.
caret-outside-bagof = `^` significa «existe» solo al principio del objetivo de `bagof` o `setof`. Aquí no tiene efecto, y SWI-Prolog da un error.
    .hint = `findall` ya reúne las soluciones para todos los valores de las demás variables, así que quítalo. Entre objetivos, «y» es una coma.
read-as-windows-1252 = Este archivo no está en UTF-8, así que se ha leído como Windows-1252.
    .hint = Si los acentos se ven mal, guárdalo en UTF-8.
directive-ignored = Esta directiva no tiene efecto aquí, y se ignora.
directive-not-run = Este objetivo no se ejecuta al cargar el programa.
    .hint = Escríbelo como consulta para ver su árbol.
directive-loads-file = Aquí no se pueden cargar otros archivos, así que esta directiva se ignora.
    .hint = Pega sus cláusulas en este programa.
directive-malformed = Esta directiva no se puede cumplir, y se ignora.
directive-needs-indicators = `{ $name }` lleva nombres con su aridad, así que esta directiva se ignora.
    .hint = Escríbela como `:- { $name } p/1, q/2.`
directive-bad-operator = Este operador no se puede declarar, así que la directiva se ignora.
    .hint = Da una prioridad de hasta 1200, un tipo como `xfx` y un nombre: `:- op(700, xfx, ama).`
unsupported = `{ $name }` no está disponible aquí: { $feature }.
    .hint = El manual enumera los predicados y las bibliotecas disponibles.
unsupported-library = La biblioteca `{ $name }` no está disponible aquí.
    .hint = El manual enumera los predicados y las bibliotecas disponibles.
feature-files = no hay archivos ni flujos
operator-not-loaded = `{ $name }` solo es un operador si se carga la biblioteca `clpfd`.
    .hint = Para un dominio, empieza el programa con `:- use_module(library(clpfd)).` Para los elementos de una lista, usa `member/2`.
constraints-not-loaded = `{ $name }` pertenece a la biblioteca `clpfd`, que el programa no carga.
    .hint = SWI-Prolog necesita `:- use_module(library(clpfd)).` al principio.
library-not-loaded = `{ $name }` no tiene cláusulas aquí, así que su llamada falla. La biblioteca `{ $library }` tiene un predicado con ese nombre.
    .hint = Si te refieres a ese, empieza el programa con `:- use_module(library({ $library })).`
feature-constraints = de los resolutores de restricciones solo está el núcleo de CLP(FD)
feature-coroutines = las variables no tienen más atributos que los de `dif/2`, `freeze/2`, `when/2` y CLP(FD)
feature-tabling = no hay tabulación (tabling), así que un programa que la necesite puede no terminar
feature-system = no hay sistema operativo ni reloj
feature-debugger = el árbol sustituye al depurador y a sus mensajes
feature-mutation = un cambio en un término no sobrevive al retroceso, y las cláusulas no tienen referencias
feature-other = es una parte de SWI-Prolog que Resolvent no tiene
singleton-variable = `{ $name }` aparece una sola vez en esta cláusula.
    .hint =
        { $clause ->
            [fact] Un nombre con mayúscula es una variable: las constantes empiezan con minúscula.
           *[rule] Revisa cómo está escrita.
        } Si su valor no importa, escribe `_`.
assignment = Esto falla siempre: una variable no puede cambiar de valor.
    .hint = Usa una variable nueva, como en `N1 is N + 1`.
expression-left-of-is = Esto falla siempre: `is` solo evalúa su lado derecho.
    .hint = Pon la expresión a la derecha, o compara los dos lados con `=:=`.
mixed-variables = Como el argumento `{ $capital }` lleva mayúscula, es una variable, y `{ $lower }` es una constante.
    .hint = Para que las variables sean de `u` a `z`, escribe todas las constantes en minúscula.
unsupported-conditions = `:- if` no está disponible aquí, así que se cargan las cláusulas de todas sus ramas.
    .hint = Borra las ramas que no correspondan.
scattered-clauses = Las cláusulas de `{ $name }` no están juntas. Se usan todas.
    .hint = Júntalas, o mira si un punto anterior debería ser una coma.
redefines-builtin = `{ $name }` está predefinido. En su lugar se usa la definición de este programa.
    .hint = Si querías llamarlo, el punto anterior debería ser una coma. SWI-Prolog puede negarse a redefinirlo.
full-stop-for-comma = Este punto termina la regla, y lo que sigue es un hecho nuevo. Quizá querías una coma.
    .hint = Escribe una coma, o empieza el hecho en otra línea.
unknown-predicate =
    `{ $name }` no tiene cláusulas, así que toda llamada falla.{ $meant ->
        [none] {""}
       *[other] {" "}¿Querías decir `{ $meant }`?
    }
    .hint = Revisa su nombre y su número de argumentos. Si debe estar vacío, decláralo `dynamic`.
end-of-input = `{ $literal }` no ha encontrado más entrada.
    .hint = Escribe lo que debe leer en el campo Entrada, o pásalo con `--input`.
needs-prolog-order = `{ $literal }` cambia la base de datos o lee la entrada, y eso requiere seleccionar por la izquierda y buscar en profundidad.
    .hint = Con otras reglas, el orden en que ocurriría no tendría sentido.
unsafe-negation = `{ $literal }` se ha seleccionado con variables libres, así que pueden perderse respuestas o salir otras incorrectas.
    .hint = Pon la negación después de los objetivos que ligan sus variables, o elige la negación segura.
cyclic-binding = Al resolver `{ $literal }` se ha ligado una variable a un término que la contiene, lo que la lógica no permite.
    .hint = Activa el chequeo de ocurrencias para que ese paso falle.
past-cutoff =
    { $count ->
        [one] Una respuesta está
       *[other] { $count } respuestas están
    } a la derecha de una rama interrumpida en el límite de profundidad. Prolog podría no llegar nunca allí.
unreachable-answers =
    Prolog no llegaría a { $count ->
        [one] una de estas respuestas: está
       *[other] { $count } de estas respuestas: están
    } a la derecha de una rama infinita.
clauses-skipped =
    El programa se ha ejecutado sin { $count ->
        [one] una cláusula que no se pudo leer.
       *[other] { $count } cláusulas que no se pudieron leer.
    }
terms-shortened = Algunos términos son demasiado largos para escribirlos enteros, y terminan en «…». En un informe caben { $megabytes } MB de términos.
    .hint = Baja el límite de nodos o pide el resumen.

## Un paso

step-query = Partimos de la consulta `{ $goal }`.
step-backtrack = Retrocedemos (backtracking).
step-other-branch = La búsqueda pasa a otra rama, bajo un nodo de profundidad { $depth }.
step-round = *Nueva iteración, hasta la profundidad { $depth }.*
step-revisit = Pasamos otra vez por `{ $goal }`.
step-fact =
    { $binds ->
        [nothing] `{ $literal }` es el hecho *{ $clause }*, así que queda resuelto.
        [unshown] `{ $literal }` unifica con el hecho *{ $clause }*, así que queda resuelto.
       *[shown] `{ $literal }` unifica con el hecho *{ $clause }* mediante `{ $mgu }`, así que queda resuelto.
    }
step-rule =
    { $binds ->
        [nothing] `{ $literal }` es la cabeza de *{ $clause }*,
        [unshown] `{ $literal }` unifica con la cabeza de *{ $clause }*,
       *[shown] `{ $literal }` unifica con la cabeza de *{ $clause }* mediante `{ $mgu }`,
    } así que el cuerpo de esa cláusula ocupa su lugar.
step-builtin =
    { $binds ->
        [shown] `{ $literal }` se cumple con `{ $mgu }`.
       *[other] `{ $literal }` se cumple.
    }
step-refute = Para decidir `{ $literal }`, intentamos primero el objetivo negado. Si tiene éxito, el corte y `fail` hacen fallar la negación.
step-assume = El objetivo negado ha fallado, así que `{ $literal }` se cumple.
step-another-solution = Buscamos otra solución de `{ $literal }`.
step-open-negation = Para decidir `{ $literal }`, intentamos demostrar `{ $goal }` en un árbol subsidiario.
step-open-condition = Buscamos una solución de `{ $goal }` en un árbol subsidiario.
step-open-forall = Buscamos un contraejemplo: una solución de `{ $goal }`.
step-open-all = Reunimos todas las soluciones de `{ $goal }` en un árbol subsidiario.
step-forall = No hay contraejemplo, así que `{ $literal }` se cumple. No liga nada.
step-library = `{ $literal }` se resuelve con la cláusula de biblioteca `{ $clause }`.
step-retract = `{ $literal }` coincide con *{ $clause }*, que sale de la base de datos.
step-recovery = `{ $literal }` captura la excepción, y sigue su objetivo de recuperación.
step-writes = Escribe `{ $text }`.
step-asserts = La cláusula nueva es *{ $clause }*.
step-negation = `{ $goal }` no tiene demostración, así que `{ $literal }` se cumple, por negación por fallo. No liga nada.
step-then =
    { $binds ->
        [shown] `{ $goal }` se cumple con `{ $mgu }`, así que nos quedamos con esa solución y seguimos.
       *[other] `{ $goal }` se cumple, así que descartamos la otra rama y seguimos.
    }
step-else = `{ $goal }` falla, así que tomamos la otra rama.
step-left = Probamos el lado izquierdo de `{ $literal }`.
step-right = Probamos el lado derecho de `{ $literal }`.
step-call = `{ $literal }` se sustituye por el objetivo al que llama.
step-cut =
    El corte fija la elección de *{ $chosen }*. { $count ->
        [one] Se poda la alternativa *{ $alternatives }*.
       *[other] Se podan las alternativas *{ $alternatives }*.
    }
step-cut-many =
    El corte fija las elecciones hechas desde que se entró en su cláusula, y poda { $count ->
        [one] una alternativa.
       *[other] { $count } alternativas.
    }
step-cut-nothing = El corte tiene éxito. No queda ninguna alternativa que podar.
leap-solves =
    `{ $literal }` se resuelve en { $steps ->
        [one] un paso
       *[other] { $steps } pasos
    }{ $binds ->
        [shown] , con `{ $mgu }`.
       *[other] .
    }
leap-fails = A partir de ahí, `{ $literal }` no da ninguna solución.

found-answer = El objetivo está vacío: es una rama de éxito, con la respuesta { $number }: `{ $answer }`.
found-clauses =
    Se selecciona `{ $literal }`, que unifica con { $count ->
        [one] una cláusula.
       *[other] { $count } cláusulas.
    }
found-collected = El objetivo está vacío, así que se guarda `{ $term }`.
found-bound = Esta iteración no profundiza más.
found-selected = Se selecciona `{ $literal }`.
found-negation = Se selecciona la negación `{ $literal }`.
found-no-clause = Ninguna cabeza unifica con `{ $literal }`: es una rama de fallo.
found-unknown = El programa no tiene cláusulas para `{ $name }`: es una rama de fallo.
found-false = `{ $literal }` no se cumple: es una rama de fallo.
found-floundered = Todas las negaciones que quedan por seleccionar tienen variables, así que ninguna se puede seleccionar con seguridad: esta rama se atasca.
found-depth-limit = Este objetivo está en el límite de profundidad, { $depth }, así que queda abierto.
found-open = Aquí se ha alcanzado un límite, así que este objetivo queda abierto.

verdict-negation-fails = Queda demostrado `{ $goal }`, así que `{ $literal }` falla.
verdict-counterexample = Eso es un contraejemplo, así que `{ $literal }` falla.
verdict-exhausted =
    El árbol de `{ $goal }` ha terminado, { $count ->
        [0] sin soluciones
        [one] con una solución
       *[other] con { $count } soluciones
    }{ $fails ->
        [true] , y el objetivo que las reúne falla.
       *[other] .
    }
verdict-holds = Queda demostrado `{ $goal }`.
verdict-fails = Todas las ramas de `{ $goal }` han fallado.
verdict-nothing-else = Todas las ramas de `{ $goal }` han fallado, así que también falla el objetivo que lo necesita.
verdict-flounders = El árbol subsidiario se atasca, y con él `{ $literal }`.
verdict-undecided = El árbol subsidiario tiene una rama abierta, así que `{ $literal }` queda sin decidir.

## Errores de ejecución

error-in = `{ $literal }` ha dado un error: { $cause } (`{ $formal }`).
error-thrown = `{ $literal }` ha lanzado `{ $ball }`.
error-halt = `halt` termina la ejecución.
cause-unbound = `{ $variable }` aún no tiene valor
cause-unbound-somewhere = un argumento aún no tiene valor
cause-not-a-number = `{ $culprit }` no es un número
cause-not-a-function = `{ $culprit }` no es una función aritmética
cause-type =
    `{ $culprit }` no es { $kind ->
        [integer] un entero
        [atom] un átomo
        [atomic] un átomo ni un número
        [number] un número
        [list] una lista
        [callable] un objetivo al que se pueda llamar
        [compound] un término compuesto
        [character] un solo carácter
        [pair] un par `Clave-Valor`
        [predicate_indicator] de la forma `nombre/aridad`
       *[other] del tipo `{ $kind }`
    }
cause-domain =
    { $domain ->
        [not_less_than_zero] `{ $culprit }` es negativo
       *[other] `{ $culprit }` no es un valor que admita
    }
cause-evaluation =
    { $kind ->
        [zero_divisor] divide por cero
        [float_overflow] el resultado es demasiado grande para un flotante
       *[other] el resultado no está definido
    }
cause-unknown-procedure = `{ $culprit }` no tiene cláusulas
cause-stream = `{ $culprit }` no es un flujo, y aquí no hay archivos
cause-missing = `{ $culprit }` no existe
cause-static = `{ $culprit }` no se puede cambiar si no se declara con `:- dynamic { $culprit }.`
cause-private = las cláusulas de `{ $culprit }` no se pueden leer
cause-syntax = el texto no se puede leer como término ni como número
cause-format = la plantilla no encaja con sus argumentos
cause-unsupported = `{ $culprit }` no está disponible aquí
cause-other = no se puede llevar a cabo

## Cómo terminó una búsqueda

outcome-running = Buscando…
outcome-complete =
    { $answers ->
        [0] No hay respuestas: la consulta falla.
       *[other] No hay más respuestas.
    }
outcome-floundered =
    { $answers ->
        [0] No hay respuestas, pero la consulta no ha fallado: una rama se atasca.
       *[other] Una rama se atasca, así que puede haber más respuestas.
    }
outcome-infinite = El árbol es infinito: `{ $literal }` repite una llamada anterior, y seguirá haciéndolo sin fin.
outcome-awaits-choice = Te toca elegir.
outcome-error = La búsqueda ha terminado en un error. { $error }
outcome-size =
    { $nodes ->
        [one] Un nodo
       *[other] { $nodes } nodos
    }{ $pruned ->
        [0] .
        [one] , 1 podado.
       *[other] , { $pruned } podados.
    }
sum-answers =
    { $count ->
        [one] La consulta tiene *una respuesta*, `{ $answer }`, hallada en el paso { $step }.
       *[other] La consulta tiene *{ $count } respuestas*. La primera, `{ $answer }`, se halla en el paso { $step }.
    }
sum-answers-so-far =
    { $count ->
        [one] Se ha hallado *una respuesta*, `{ $answer }`, en el paso { $step }.
       *[other] Se han hallado *{ $count } respuestas*. La primera es `{ $answer }`, en el paso { $step }.
    }
sum-no-answer = No se ha hallado ninguna respuesta.
sum-failures =
    Hay { $count ->
        [one] una rama de fallo.
       *[other] { $count } ramas de fallo.
    }
sum-fails =
    { $count ->
        [0] La consulta *falla*: ninguna rama llega a □.
        [one] La consulta *falla*: la búsqueda acaba en una rama de fallo.
       *[other] La consulta *falla*: la búsqueda recorre { $count } ramas de fallo, y nunca llega a □.
    }
sum-infinite = El árbol es *infinito*.
sum-unfinished = La búsqueda se ha *detenido* antes de terminar.
sum-last-step = *Último paso:*
sum-folded = Haz clic en un número con ▸ para abrir sus pasos.
limit-nodes = Detenida en el límite de { $nodes } nodos.
limit-depth = Hay ramas interrumpidas en el límite de profundidad, { $depth }. Puede haber más respuestas.
limit-answers =
    Detenida en el límite de { $answers ->
        [one] una respuesta.
       *[other] { $answers } respuestas.
    }
limit-work = Detenida en el límite de trabajo: una llamada de biblioteca, o un objetivo muy grande, tardaba demasiado.
limit-memory = Detenida en el límite de { $megabytes } MB de memoria.
limit-term-size = Detenida: un término superaría el límite de { $size } partes.
limit-integer-size = Detenida: un entero superaría el límite de { $bits } bits.
limit-output = Detenida en el límite de { $megabytes } MB de salida.

## Dentro del dibujo

edge-clause = C{ $number }
edge-asserted = A{ $number }
edge-retract = retira { $clause }
edge-recovery = capturada
edge-forall = para todo
edge-library = biblioteca
edge-builtin = predefinido
edge-untried = más soluciones
edge-cut = corte
edge-negation = negación
edge-refute = intento
edge-repeats = ↺ repite el nivel { $depth }
edge-then = entonces
edge-else = si no
edge-left = izquierda
edge-right = derecha
edge-call = llamada
edge-cyclic = ¡cíclico!
caption-failure = ✗ fallo
caption-pruned = ✂ podado
caption-floundered = ≈ se atasca
caption-collected = guarda `{ $term }`
caption-unbound = ⚠ `{ $variable }` está libre
caption-caught = ⚠ excepción
caption-unreachable = Prolog nunca llega aquí
caption-past-cutoff = Prolog quizá no llegue
attempt-clash = ✗ `{ $left }` ≠ `{ $right }`
attempt-occurs = ✗ `{ $variable }` en `{ $term }`
caption-error = ⚠ error
caption-depth-limit = ⋮ límite
caption-not-visited = ⋮ sin visitar
caption-open = ⋮ abierto
frame-subject-goal = `{ $goal }`
frame-subject-negated = el objetivo
frame-subject-condition = la condición
frame-question = ¿se cumple { $subject }?
frame-collecting = todas las soluciones
frame-collected =
    { $count ->
        [0] sin soluciones
        [one] una solución
       *[other] { $count } soluciones
    }
frame-forall-question = ¿hay contraejemplo?
frame-counterexample = un contraejemplo
frame-no-counterexample = sin contraejemplo
frame-succeeds = { $subject } tiene éxito
frame-fails = { $subject } falla finitamente
frame-flounders = { $subject } se atasca
frame-undecided = { $subject } sin decidir
frame-throws = { $subject } da un error
badge-nodes =
    + { $nodes ->
        [one] un nodo
       *[other] { $nodes } nodos
    }
badge-chain = ⋮ { $nodes } nodos
badge-leaves =
    { $answers ->
        [one] 1 respuesta
       *[other] { $answers } respuestas
    }, { $failures ->
        [one] 1 fallo
       *[other] { $failures } fallos
    }
fold-steps =
    ▸ { $steps ->
        [one] 1 paso
       *[other] { $steps } pasos
    }
fold-steps-and = ▸ { $steps } pasos, { $rest }
fold-subsidiary =
    ▸ árbol subsidiario, { $nodes ->
        [one] 1 nodo
       *[other] { $nodes } nodos
    }
fold-nodes =
    ▸ { $nodes ->
        [one] 1 nodo
       *[other] { $nodes } nodos
    }
fold-goes-on =
    ⋮ { $nodes ->
        [one] 1 nodo
       *[other] { $nodes } nodos
    }
fold-answers =
    { $count ->
        [one] 1 respuesta
       *[other] { $count } respuestas
    }
fold-dead-ends =
    { $count ->
        [one] 1 fallo
       *[other] { $count } fallos
    }
fold-pruned =
    { $count ->
        [one] 1 podado
       *[other] { $count } podados
    }
fold-fails =
    ✗ { $count ->
        [one] { $reason }
       *[other] p. ej., { $reason }
    }
fold-false = `{ $literal }` es falso
fold-no-clause = sin cláusula para `{ $literal }`
fold-unknown = `{ $name }` no está definido
fold-throws = ⚠ `{ $literal }` da un error

## Enlaces y ajustes

link-damaged = Este enlace está incompleto o dañado, y no se ha podido abrir.
    .hint = El correo y los chats a veces cortan los enlaces largos. Pídelo otra vez y cópialo entero.
link-newer = Este enlace se hizo con una versión más nueva de Resolvent.
    .hint = Recarga la página para actualizarla, o abre el enlace en el sitio donde se hizo.
link-too-large = Este enlace contiene más del límite de { $megabytes } MB, así que no se ha abierto.
bad-setting = `{ $value }` no es un valor de `{ $name }`, que admite { $wanted }. Se ignora.
value-one-of = uno de { $choices }
value-choices = elecciones tal como las escribe Compartir
value-number = un número entero a partir de { $least }

## La línea de comandos

usage = Uso
usage-commands = Comandos
usage-options = Opciones
usage-default = (por defecto: { $value })
usage-help = Consulta `resolvent --help`.
usage-missing = Falta `{ $flag }`.
usage-unknown = `{ $word }` no es aquí un comando ni una opción.
usage-choices = `{ $value }` no es un valor de `{ $flag }`, que admite uno de { $choices }.
usage-value = `{ $value }` no es un valor de `{ $flag }`.
command-resolvent = Dibuja los árboles SLD y SLDNF de programas Prolog
command-tree = Dibuja el árbol de una consulta
command-check = Señala los errores de un programa
command-link = Crea un enlace que abre un programa y una consulta en la página
command-why = Explica por qué una consulta falla, no termina, da un error o responde mal
command-test = Ejecuta pruebas de plunit y señala las cláusulas sospechosas
flag-reference = Una solución modelo con la que comparar las respuestas
flag-tests = Un segundo archivo, con pruebas
flag-help = Muestra esta ayuda
flag-version = Muestra la versión
flag-lang = El idioma de los mensajes
flag-file = El archivo que se lee, o - para la entrada estándar
flag-query = La consulta; el "?-" y el "." final son opcionales
flag-select = La regla de cómputo
flag-search = La regla de búsqueda
flag-negation = Cómo se trata la negación
flag-occurs-check = No liga una variable a un término que la contiene
flag-step-into-library = Resuelve los predicados de biblioteca cláusula a cláusula
flag-without-cuts = Omite los cortes del programa
flag-failed-attempts = Dibuja también las cláusulas cuya cabeza no unifica
flag-goals = Cómo se escriben los objetivos (metas)
flag-substitutions = Cómo se escriben las sustituciones
flag-mgus = Cuánto se muestra de cada umg
flag-renaming = Cómo se renombran las variables
flag-style = Una notación completa, cuyas partes se cambian con las opciones siguientes
flag-edges = Si cada arco muestra su cláusula renombrada
flag-survivor = Qué variable queda cuando se unifican dos
flag-composition = Cómo se escribe la composición de sustituciones
flag-seed = Decide los números y las elecciones al azar
flag-syntax = La notación del programa
flag-input = El texto del que lee read/1
flag-max-nodes = Se detiene antes de que el árbol tenga más nodos
flag-max-depth = Deja abiertos los objetivos a esta profundidad y sigue por su derecha
flag-max-answers = Se detiene tras este número de respuestas
flag-keep-going = Señala las cláusulas ilegibles y ejecuta sin ellas
flag-format = La forma del resultado
flag-detail = Con fit el árbol se pliega por llamadas, y es lo habitual para el texto en una terminal
flag-link-detail = Si la página pliega el árbol para que quepa
flag-step = Muestra el árbol tal como está en este paso
flag-output = Escribe en este archivo y no en la salida estándar
flag-base = La dirección en la que está alojada la página
flag-mode = Cómo se abre el enlace
level-error = error
level-warning = aviso
level-hint = pista
source-query = consulta
cannot-read = No se puede leer `{ $path }`: { $cause }
cannot-write = No se puede escribir `{ $path }`: { $cause }
check-summary =
    { $clauses ->
        [one] 1 cláusula
       *[other] { $clauses } cláusulas
    }, { $errors ->
        [one] 1 error
       *[other] { $errors } errores
    }, { $warnings ->
        [one] 1 aviso
       *[other] { $warnings } avisos
    }.

## La página

close = Cerrar
examples = Ejemplos
share = Compartir
share-copied = Enlace copiado
share-copy-it = Copia este enlace
share-link = Enlace
share-about = Contiene el programa, la consulta, los ajustes y el paso. No se envía nada a ningún servidor.
from-link = Este programa viene de un enlace. Tu trabajo sigue guardado, y si editas aquí se guarda una copia.
back-to-own-work = Volver a mi trabajo
link-not-here = Esta dirección nombra un programa que está guardado en otro navegador o que se ha borrado.
    .hint = Para enviar un programa a alguien, usa Compartir.
link-no-lesson = Este enlace nombra un ejemplo que no existe.
not-saved = *Tus cambios no se están guardando:* el almacenamiento de este navegador está lleno o bloqueado. Borra un programa antiguo, o conserva este con Compartir.

programs = Mis programas
programs-about = Lo que escribes se va guardando en este navegador. Al editar un ejemplo o un enlace se guarda una copia.
program-new = Programa nuevo
program-name = Nombre
program-untitled = Sin título
program-open = Abrir
program-delete = Borrar
program-delete-sure = Borrar definitivamente

program = Programa
query = Consulta
problems = Errores y avisos
place-line = Línea { $line }
place-query = Consulta, columna { $column }
fix-it = Corregir
fix-clean-up = Limpiar
fix-other-reading = Leerlo de la otra forma
and-more = Y { $count } más.

setting-select = Regla de cómputo
select-leftmost = Por la izquierda
    .hint = Selecciona el primer literal, como Prolog. No pierde respuestas, pero puede no terminar donde la consulta podría fallar.
select-rightmost = Por la derecha
    .hint = Selecciona el último literal posible. No pierde respuestas, pero puede no terminar donde la consulta podría fallar.
select-fair = Equitativa
    .hint = Selecciona el literal que más ha esperado. Es completa también para el fallo: si alguna regla falla finitamente, esta también.
select-fewest-clauses = Menos cláusulas
    .hint = Selecciona el literal que unifica con menos cabezas. No pierde respuestas, pero puede no terminar donde la consulta podría fallar.
select-random = Al azar
    .hint = Selecciona cualquier literal, según la semilla. Como toda regla de cómputo, no pierde respuestas.
select-hand = A mano
    .hint = Tú seleccionas cada literal. Elijas el que elijas, no se pierde ninguna respuesta.
setting-search = Regla de búsqueda
search-dfs = En profundidad
    .hint = Sigue la rama izquierda hasta el final, como Prolog. No es completa: una rama infinita oculta el resto.
search-bfs = En anchura (amplitud)
    .hint = Recorre el árbol nivel a nivel. Es completa: llega a todas las respuestas.
search-iddfs = Profundización iterativa
    .hint = Busca en profundidad una y otra vez, un nivel más en cada iteración. Es completa: llega a todas las respuestas.
search-unused-first = Primero las no usadas
    .hint = En profundidad, pero van primero las cláusulas aún no usadas en la rama. No es completa: solo evita algunos bucles.
search-hand = A mano
    .hint = Tú eliges la cláusula que se prueba o el nodo abierto que se expande. Es completa si no dejas ningún nodo abierto para siempre.
setting-negation = Negación por fallo
negation-prolog = Como en Prolog
    .hint = Una negación se selecciona aunque tenga variables, lo que puede dar resultados incorrectos.
negation-safe = Segura (SLDNF)
    .hint = Una negación espera hasta no tener variables. Es correcta, pero no completa: puede atascarse.
negation-cut-fail = Corte y fail
    .hint = Dibuja la negación como la define Prolog, con un corte y `fail` y sin árbol subsidiario. Es tan insegura como la de Prolog.
setting-occurs-check = Chequeo de ocurrencias
occurs-check-false = No
    .hint = Como en Prolog: una variable puede ligarse a un término que la contiene.
occurs-check-true = Sí
    .hint = Como en lógica: una variable no unifica con un término que la contiene.

more = Límites y más: { $limits }
rules = Reglas
rules-line = { $select } · { $search } · Negación: { $negation }
resize-editor = Cambiar el ancho del editor
setting-syntax = Notación del programa
syntax-auto = Detectar
    .hint = Notación lógica si una cláusula se escribe con ← o <-, y Prolog si no.
syntax-prolog = Prolog
syntax-textbook = Lógica (←)
setting-step-into-library = Biblioteca
step-into-library-false = En un paso
step-into-library-true = Paso a paso
setting-seed = Semilla aleatoria
limits-nodes = { $nodes } nodos
limits-depth = profundidad { $depth }
limits-answers =
    { $answers ->
        [one] una respuesta
       *[other] { $answers } respuestas
    }
setting-max-nodes = Nodos
setting-max-depth = Profundidad
setting-max-answers = Límite de respuestas
no-limit = ninguno

file-open = Abrir
file-open-about = Abre un archivo .pl. También puedes soltarlo sobre la página.
file-save = Guardar
file-save-about = Guarda el programa como archivo .pl
insert-symbol = Insertar { $symbol }
run-without =
    Ejecutar sin { $count ->
        [one] esta cláusula
       *[other] estas { $count } cláusulas
    }
stop-running-without = Deshacer
sample-queries = Consultas del programa
translations = Reglas gramaticales como cláusulas
input = Entrada
input-about = Lo que lee read/1, por ejemplo: 42.
output = Salida
changes = Cambios en la base de datos
change-added = añadida
change-removed = retirada
changes-earlier = { $count } cambios anteriores
use-prolog-order = Usar las reglas de Prolog

answers = Respuestas
answers-all =
    { $count ->
        [0] Respuestas: ninguna
        [one] 1 respuesta
       *[other] { $count } respuestas
    }
answers-some = Respuestas: { $found } de { $count } por ahora
answers-so-far =
    { $count ->
        [0] Ninguna por ahora.
       *[other] Sigue avanzando para buscar otra.
    }
outcome-stopped = Has detenido la búsqueda.

tree = Árbol SLD
stage-no-query = Escribe una consulta, y su árbol se dibujará aquí.
stage-unreadable = El árbol de este texto se dibujará cuando se corrijan sus errores.
growing = Buscando… { $nodes } nodos
stop = Detener
continue = Continuar
go-deeper = Profundizar
limit-the-depth = Limitar la profundidad y ver las demás ramas
remove-depth-limit = Quitar el límite
zoom-in = Acercar
zoom-out = Alejar
fit = Ajustar
detail = Detalle
detail-fit = Ajustar
    .hint = Plegar los pasos de las llamadas hasta que el árbol quepa en la ventana
detail-full = Cada paso
    .hint = Dibujar todos los pasos, por grande que sea el árbol
fold = Plegar
unfold = Desplegar

first = Primero
back = Atrás
step = Paso
last = Último
next-answer = Otra respuesta
play = Reproducir
pause = Pausa
slider = Posición
step-of = Paso { $step } de { $last }
step-from-start = Ver paso a paso
step-over = Saltar
    .hint = Avanzar hasta que el literal seleccionado se resuelva o falle (O)
step-out = Salir
    .hint = Avanzar hasta que la llamada a la que pertenece se resuelva o falle (U)
step-end = Fin de la búsqueda
step-stopped = Búsqueda detenida

details-title = Nodo de profundidad { $depth }
details-goal = Resolvente
details-clause = Cláusula { $clause }, renombrada
details-mgu = Unificador más general (umg)
details-bindings = Ligaduras hasta aquí
details-no-bindings = Aún no se ha ligado ninguna variable de la consulta.
details-go = Ir al paso { $step }
why = Cada cláusula frente al literal seleccionado
why-unifies = Unifican mediante `{ $mgu }`.
why-clash = En el argumento { $argument }, `{ $left }` no unifica con `{ $right }`.
why-occurs = En el argumento { $argument } falla el chequeo de ocurrencias: `{ $variable }` aparece en `{ $term }`.
failures = Dónde ha fallado cada rama
calls = Llamadas
    .hint = Mostrar u ocultar las llamadas de esta rama
calls-of-answer = Llamadas de la respuesta { $number }
calls-of-branch = Llamadas de esta rama
calls-about = En *verde*, lo que liga cada llamada. Haz clic en una para abrir sus pasos en el árbol.
calls-name = Llamada { $literal }
calls-as-called = Se llamó como { $literal }
calls-open = Mostrar las llamadas que hace { $literal }
calls-running = en curso
calls-failed = falla
calls-skipped = ⋮ { $count } llamadas más
calls-too-long = Esta rama tiene más de { $steps } pasos: es demasiado larga para recorrerla aquí.
history = Cómo toma su valor `{ $variable }`
history-none = Ningún paso de esta rama ha ligado `{ $variable }`.
history-step = paso { $step }
history-follow = Seguir una variable

## Elegir a mano

choose-literal = Selecciona un literal:
choose-node = Elige qué probar ahora:
hand-over = Que siga Prolog
undo-choice = Deshacer
forget-choices = Empezar de nuevo
choices-made =
    { $count ->
        [one] Se ha hecho una elección
       *[other] Se han hecho { $count } elecciones
    } a mano.

## Cortes

cut-green = Un *corte verde* para esta consulta: sin él tiene las mismas respuestas.
cut-red = Un *corte rojo*: sin él, la consulta daría también `{ $answers }`.
cut-red-gains = Un *corte rojo*: sin él, la consulta no daría `{ $answers }`.
cut-undecided = Queda *sin decidir* si este corte es verde o rojo: con él o sin él, la búsqueda no llega a su fin.
show-pruned = Ver lo podado
hide-pruned = Ocultar lo podado

## Vistas

views = Vista
view-tree = Árbol SLD
view-derivation = Derivación
view-diagram = Diagrama
view-answer = Respuesta computada
view-proof = Demostración
view-trace = Traza
view-compare = Comparar
view-why = ¿Por qué?
view-tests = Pruebas
this-query = Esta consulta
derivation-list = Lista
derivation-clause = Cláusula renombrada
answer-composition = Composición hasta aquí
answer-restricted =
    { $count ->
        [0] El objetivo no tiene variables, así que
       *[other] Restringida a `{ $variables }`,
    } { $kind ->
        [answer] la respuesta computada es `{ $answer }`.
       *[partial] la composición es `{ $answer }`. No es una respuesta, porque esta rama no ha llegado a □.
    }
answer-too-large = Esta rama tiene una ligadura cíclica o muy grande, así que aquí no se pueden componer sus umg.
branch-too-long = Esta rama tiene más de { $steps } pasos, demasiados para escribirla. Retrocede o elige una respuesta.
trace-needs-prolog-order = Los puertos de `trace.` son propios del orden de Prolog. Selecciona por la izquierda y busca en profundidad.

compare-settings = Árbol derecho
compare-query = Otra consulta
compare-unreadable = La otra consulta no se puede leer, así que los dos árboles son de la primera.
compare-left = Izquierda
compare-right = Derecha
compare-side = *{ $side }:*
compare-sizes = El árbol izquierdo { $left }. El derecho { $right }.
compare-finite =
    es finito, con { $nodes ->
        [one] un nodo
       *[other] { $nodes } nodos
    }
compare-infinite = es infinito
compare-unfinished = no se ha terminado, tras { $nodes } nodos
compare-only-left =
    { $certainty ->
        [certain] *Solo el izquierdo* tiene
       *[so-far] Por ahora, *solo el izquierdo* ha encontrado
    } `{ $answers }`.
compare-only-right =
    { $certainty ->
        [certain] *Solo el derecho* tiene
       *[so-far] Por ahora, *solo el derecho* ha encontrado
    } `{ $answers }`.
compare-no-answers =
    { $certainty ->
        [certain] Ninguno tiene respuestas.
       *[so-far] Por ahora, ninguno ha encontrado respuestas.
    }
compare-same =
    { $certainty ->
        [certain] Tienen
       *[so-far] Por ahora tienen
    } *las mismas respuestas, en el mismo orden.*
compare-reordered =
    { $certainty ->
        [certain] Tienen
       *[so-far] Por ahora tienen
    } *las mismas respuestas, en otro orden.*
compare-repeats =
    { $certainty ->
        [certain] Tienen
       *[so-far] Por ahora tienen
    } *las mismas respuestas,* pero con las repetidas hay { $left } a la izquierda y { $right } a la derecha.
setting-cuts = Cortes
cuts-true = Con ellos
cuts-false = Sin ellos

## Notación

notation = Notación
setting-goals = Objetivos (metas)
goals-auto = Automático
    .hint = ← si el texto se escribe con ←, y ?- si no.
goals-prolog = ?- a, b
goals-neck = :- a, b
goals-arrow = ← a, b
goals-conjunction = ← a ∧ b
goals-set = {"{¬a, ¬b}"}
setting-substitutions = Sustituciones
substitutions-slash = {"{X/a}"}
substitutions-reversed = {"{a/X}"}
substitutions-braces = {"{X := a}"}
substitutions-brackets = {"[X := a]"}
substitutions-equations = X = a
substitutions-maps-to = {"{X ↦ a}"}
substitutions-arrow = {"{X → a}"}
setting-mgus = Unificadores
mgus-whole = Completos
mgus-goal = Solo del objetivo
mgus-hidden = Ocultos
setting-renaming = Renombramiento
renaming-subscript = X₁, X₂
renaming-prime = X', X''
renaming-generated = _G1, _G2
setting-edges = En cada arco
edges-number = C1
edges-clause = C1 y la cláusula
setting-survivor = Entre dos variables
survivor-goal = {"{X₁/X}"}
    .hint = La variable de la cláusula se liga a la del objetivo, cuyo nombre se conserva.
survivor-clause = {"{X/X₁}"}
    .hint = La variable del objetivo se liga a la de la cláusula, cuyo nombre se conserva.
setting-composition = Primero θ, luego σ
composition-left-to-right = θσ
composition-right-to-left = σ∘θ
styles = Estilos
style-standard = Estándar
style-prolog = Intérprete de Prolog
style-textbook = Libro de texto
style-blackboard = Pizarra
style-functions = Funciones
style-clausal = Conjuntos de literales
setting-failed-attempts = Intentos fallidos
failed-attempts-false = Sin dibujar
failed-attempts-true = Dibujados
setting-ghosts = Ramas podadas
ghosts-false = Cortadas
ghosts-true = Desarrolladas

## En clase

present = Presentar
present-leave = Salir
embed-open = Abrir en otra pestaña
switch-theme = Cambiar entre claro y oscuro
share-embed = Insertar en la página de un curso
share-from-file = Este enlace apunta a un archivo de este equipo. Para que otros lo abran, compártelo desde una copia alojada en la web.
qr = Código QR
qr-too-long = Este enlace tiene { $length } caracteres, demasiados para un código QR. Acorta el programa o envía el enlace.
export = Exportar
export-what = Qué exportar
extent-whole = Todo el árbol
extent-step = Hasta este paso
extent-subtree = El subárbol de este nodo
export-as-shown = Plegado, como en la pantalla
copy = Copiar
copy-named = Copiar: { $name }
copied = Copiado.
not-copied = El navegador no permite copiar aquí. El texto está seleccionado: cópialo con Ctrl+C o ⌘C.
text-to-copy = Texto para copiar
download = Descargar
download-named = Descargar: { $name }
print = Imprimir
png-about = Una imagen para diapositivas y documentos.
png-failed = El navegador no ha podido crear una imagen tan grande. Descarga el SVG.
format-svg = SVG
    .hint = Una imagen que se puede escalar.
format-forest = Árbol en LaTeX
    .hint = Un documento que usa `forest`.
format-beamer = Diapositivas Beamer
    .hint = Una capa por paso, con su frase.
format-derivation = Derivación en LaTeX
    .hint = La rama actual como tabla.
format-proof = Demostración en LaTeX
    .hint = La rama actual como reglas de inferencia.
format-dot = DOT
    .hint = Para Graphviz.
format-typst = Typst
    .hint = Un documento que no necesita paquetes.
format-mermaid = Mermaid
    .hint = Para páginas en Markdown.
format-text = Texto
    .hint = Con sangría, y con las respuestas.
format-json = JSON
    .hint = Todos los nodos, para scripts.
format-trace = Traza
    .hint = Los puertos de `trace.`, como texto.
format-calls = Llamadas
    .hint = La rama actual, como llamadas anidadas.
export-folded = El árbol tiene más de { $nodes } nodos, así que casi todo está plegado. Limita la profundidad, o exporta un subárbol, para verlo entero.
export-folded-for-page = El árbol es demasiado grande para una página de este formato, así que hay llamadas plegadas. En SVG y DOT cabe más, o puedes exportar un subárbol.
export-folded-for-slide = El árbol quedaría ilegible en una diapositiva, así que hay llamadas plegadas. Para mostrar todos los pasos, exporta los subárboles por separado.
export-folded-for-mermaid = El árbol es demasiado grande para Mermaid, que admite { $characters } caracteres, así que hay llamadas plegadas. En SVG y DOT cabe más.
export-folded-for-paper = El árbol es demasiado grande para el papel, así que hay llamadas plegadas.
text-cut-short = El texto termina aquí, en el límite de { $megabytes } MB.
    .hint = `--detail fit` pliega el árbol. Para ver menos, baja `--max-nodes` o `--max-depth`. El JSON tiene todos los nodos.
export-too-large = La página exporta como JSON { $nodes } nodos como mucho. Usa la línea de comandos o exporta un subárbol.
export-proof-too-large = Esta demostración es demasiado grande para LaTeX.

## Ejemplos. Con .names se traducen los nombres del programa.

chapter-resolution = Resolución
chapter-rules = Reglas de cómputo y de búsqueda
chapter-cut = Corte y negación
chapter-programming = Programación
chapter-mistakes = Encontrar errores
chapter-constraints = Restricciones
chapter-paradigms = Tipos, evaluación y demostraciones
lesson-first-steps = Primeros pasos
    .hint = Cada paso sustituye un objetivo (o meta) por el cuerpo de una cláusula cuya cabeza unifica con él. Cuando no queda nada, □, la consulta queda demostrada.
    .names = human:humano philosopher:filósofo socrates:sócrates Who:Quién
lesson-practice = Ejercicios iniciales
    .names = likes:gusta ben:luis tea:té milk:leche cake:pastel path:camino edge:arco add:suma app:conc flies:vuela bird:ave penguin:pingüino tweety:piolín
lesson-backtracking = Vuelta atrás (backtracking)
    .hint = La primera hija de `ana` no tiene hijos, así que esa es una rama de fallo. Mira cómo la búsqueda vuelve a la última elección y prueba la cláusula siguiente.
    .names = grandparent:abuela parent:madre carl:carla Who:Quién
lesson-textbook = Notación lógica
    .hint = Un programa se puede escribir como en un libro de lógica, con `←` y `∧`, y con `x`, `y`, `z` como variables. El menú Notación dibuja el árbol como en tu curso.
    .names = Path:Camino Arc:Arco
lesson-member = Listas
    .hint = Una lista es su cabeza y su cola, así que hay dos sitios donde buscar un elemento. Cada respuesta sale un nivel más abajo.
    .names = in:en Tail:Cola
lesson-append = Partir una lista
    .hint = Usado al revés, `conc` da todas las formas de partir una lista. Cada respuesta se construye con los unificadores de su rama.
    .names = app:conc Front:Inicio Back:Fin
lesson-peano = La suma, al revés
    .hint = El programa suma, pero la consulta da el total y pide los sumandos. En Derivación, Respuesta computada muestra cómo se compone cada una.
    .names = add:suma
lesson-computed-answers = Respuestas computadas y correctas
    .hint = La única respuesta computada deja `Y` libre: 0 + `Y` es `Y` para cualquier `Y`. Todas sus instancias son también respuestas correctas, aunque no se computen.
    .names = add:suma
lesson-occurs-check = El chequeo de ocurrencias
    .hint = Ningún número es menor que sí mismo, pero Prolog demuestra que uno lo es, con un término cíclico. Con el chequeo de ocurrencias, a la derecha, la consulta falla como debe.
    .names = less:menor
lesson-independence = Independencia de la regla de cómputo
    .hint = Seleccionar por la izquierda o por la derecha da árboles de distinto tamaño. Tienen las mismas respuestas, como con dos reglas cualesquiera.
    .names = likes:gusta cheap:barato tea:té cake:pastel soup:sopa
lesson-computation-rule = La regla de cómputo
    .hint = Seleccionando por la izquierda, este árbol es finito. Elige por la derecha: las respuestas son las mismas, pero una rama no termina nunca.
    .names = path:camino arc:arco
lesson-finite-failure = Fallo finito
    .hint = Por la izquierda se entra en un bucle antes de llegar al literal que falla. La regla equitativa, a la derecha, da su turno a cada literal y falla finitamente.
    .names = wait:espera open:abre shop:tienda
lesson-depth-first = En profundidad se pierde una respuesta
    .hint = La respuesta está a dos pasos de la raíz, pero Prolog sigue la rama izquierda sin fin. Elige la búsqueda en anchura para encontrarla.
    .names = married:casados bo:luis
lesson-green-cut = Un corte verde
    .hint = El corte poda una cláusula cuya comprobación iba a fallar. Sin él la búsqueda trabaja más, y las respuestas son las mismas.
lesson-red-cut = Un corte rojo
    .hint = Aquí la segunda cláusula no comprueba nada, y depende del corte. Sin él, la consulta da además una respuesta incorrecta.
lesson-cut-and-negation = Corte y negación
    .hint = Cada `not` se decide en su propio árbol subsidiario. Después, el corte poda dos ramas que habrían dado respuestas.
lesson-closed-world = El mundo cerrado
    .hint = Nada dice que `piolín` sea un pingüino, así que vuela. Añade `pingüino(piolín).` y esa respuesta se pierde: con negación, más hechos pueden demostrar menos.
    .names = flies:vuela bird:ave penguin:pingüino tweety:piolín
lesson-unsafe-negation = Negación sobre una variable
    .hint = Prolog pregunta si no existe ninguna serpiente, y así pierde al perro. Elige la negación segura, que espera a que `X` tenga valor.
    .names = likes:gusta snake:serpiente pet:mascota dog:perro
lesson-floundering = Derivaciones atascadas
    .hint = La negación segura espera a que `X` tenga valor, pero nada se lo va a dar. La derivación se atasca (floundering): ni tiene éxito ni falla.
    .names = free:libre busy:ocupado Day:Día monday:lunes
lesson-generate-and-test = Generar y comprobar
    .hint = `desde` genera números sin fin, y la comprobación rechaza los impares. El árbol es infinito, pero cada respuesta está a una profundidad finita.
    .names = from:desde
lesson-setof = Reunir soluciones con setof
    .hint = El árbol subsidiario se recorre entero antes de que `setof` dé nada. `Edad` está libre en el objetivo, así que hay una respuesta por cada edad.
    .names = age:edad Age:Edad Name:Nombre Names:Nombres bo:luis
lesson-forall = Para todo
    .hint = `forall` busca un contraejemplo: una materia que el estudiante no ha aprobado. Solo se cumple cuando esa búsqueda falla.
    .names = graduate:egresa student:estudiante course:materia passed:aprobó logic:lógica algebra:álgebra bo:luis Who:Quién S:E C:M
lesson-grammar = Una gramática
    .hint = Cada regla gramatical se convierte en una cláusula con dos argumentos más: las palabras de antes y las que quedan después. Mira cómo se acorta la oración al bajar por la rama.
    .names = sentence:oración subject:sujeto verb:verbo noun:nombre the:el dog:perro cat:gato sleeps:duerme eats:come Verb:Verbo
lesson-database = Cambiar la base de datos
    .hint = El bucle falla a propósito, para volver atrás por cada elemento. Al volver atrás se deshacen las ligaduras, pero no la salida ni el contador.
    .names = count:cuenta List:Lista
lesson-no-base-case = Falta el caso base
    .hint = La lista se acorta hasta que ninguna cláusula la acepta. Escribe la cláusula para `[]` y mira cómo desaparece la explicación.
    .names = size:tamaño Rest:Resto
lesson-left-recursion = Recursión por la izquierda
    .hint = Las respuestas son correctas, y después la búsqueda no termina nunca. Para el bucle basta lo que no está tachado.
    .names = above:encima on:sobre cup:taza book:libro table:mesa What:Qué
lesson-missing-guard = Contar más allá del cero
    .hint = Tras la primera respuesta, Prolog prueba también la segunda cláusula con 0. Míralo en el árbol y luego haz el cambio.
lesson-is-or-equals = `=` no calcula
    .hint = La suma se construye como término y nunca se calcula. Pregunta con `S` en lugar de 3 para ver ese término.
    .names = sum:suma
lesson-too-early = Aritmética antes de tiempo
    .hint = `is` necesita los valores de sus variables en el momento en que se ejecuta, así que el orden de los objetivos importa.
    .names = width:ancho height:alto door:puerta Thing:Cosa area:área
lesson-wrong-answer = Una respuesta incorrecta
    .hint = Nada falla, pero esta no es la lista ordenada. Marca la respuesta como incorrecta y contesta a las preguntas hasta que quede una cláusula.
    .names = ordered:ordenada insert:insertar
lesson-tests = Encontrar un error con pruebas
    .hint = Una prueba falla. Corrige la cláusula sombreada: las pruebas se repiten mientras escribes.
    .names = without:sin empty:vacía absent:ausente present:presente
lesson-domains = Dominios y etiquetado
    .hint = Cada restricción reduce los valores que quedan antes de probar ninguno. Solo `label` ramifica. Avanza paso a paso y mira los dominios.
    .names = dice:dados
lesson-reversible = Aritmética en los dos sentidos
    .hint = `#=` no necesita valores en ningún lado, así que el factorial funciona hacia atrás y la búsqueda termina. Pregunta también `factorial(3, F)`.
lesson-constrain-first = Primero restringir, luego etiquetar
    .hint = Los mismos objetivos en dos órdenes. A la izquierda cada tablero se completa y luego se comprueba. A la derecha cada reina descarta casillas en cuanto se coloca.
    .names = generate_and_test:generar_y_probar constrain_and_label:restringir_y_etiquetar board:tablero safe:seguro peaceful:en_paz
lesson-send-more = SEND + MORE = MONEY
    .hint = La propagación sola encuentra tres cifras y reduce las demás. Después bastan dos elecciones para `E`.
    .names = puzzle:acertijo Digits:Cifras
lesson-small-sudoku = Un sudoku pequeño
    .hint = Las filas, las columnas y las cajas van quitando valores hasta que no queda nada que etiquetar. Quita un número de la consulta para ver cómo busca.
    .names = Rows:Filas Cells:Casillas Columns:Columnas boxes:cajas
lesson-freeze = Un objetivo que espera
    .hint = `freeze` se queda en el objetivo y se pasa por alto hasta que `X` tiene valor. Entonces se ejecuta antes que nada.
    .names = double:doble digit:cifra
lesson-type-checker = Tipos del cálculo λ
    .hint = Cada cláusula es una regla de tipado, y la unificación infiere los tipos. La demostración es la derivación del tipo de λf. λx. f x.
lesson-evaluator = Llamada por valor
    .hint = Una aplicación evalúa su función, luego su argumento y luego el cuerpo con ese valor en su entorno. La demostración es la derivación en semántica natural (big-step).
    .names = Body:Cuerpo
lesson-natural-deduction = Deducción natural
    .hint = Las cláusulas son las reglas de hipótesis, introducción y eliminación, y la profundización iterativa evita que la búsqueda se pierda. La demostración es la derivación de p ∧ q → q ∧ p.

## El taller de lógica

tools = Herramientas
problem = Problema
tool-tree = Árbol
tool-substitute = Sustituciones
    .hint = Escribe una sustitución o un término por línea. Las sustituciones, como `{"{"}X/a{"}"}`, se componen en orden y se aplican a los términos. Con dos términos o más, se comprueba si el resultado es un unificador.
tool-unify = Unificación
    .hint = Escribe términos o ecuaciones, uno por línea o como conjunto. Una variable es la misma en todos.
tool-clausify = Forma clausal
    .hint = Escribe una fórmula por línea, con los signos de arriba o con `forall`, `exists`, `~`, `&`, `|`, `->` y `<->`. La línea que empieza con `|-` es la conclusión.
tool-refute = Resolución
    .hint = Escribe cláusulas o fórmulas como `P(x) | ~Q(x)`, una por línea o como conjunto. La conclusión, si la hay, va tras `⊢` o `|-`.
tool-model = Modelo mínimo
    .hint = Escribe un programa definido: hechos y reglas, sin negación, corte ni predicados predefinidos.
setting-algorithm = Algoritmo
algorithm-martelli-montanari = Martelli–Montanari
algorithm-robinson = Robinson
algorithm-stack = Pila
setting-strategy = Estrategia
strategy-saturation = Saturación por niveles
    .hint = Cada nivel añade los resolventes de todas las cláusulas anteriores, y sus factores.
strategy-set-of-support = Conjunto de soporte
    .hint = Una de las cláusulas padre siempre desciende de la conclusión negada o, si no la hay, de una cláusula objetivo.
strategy-linear = Lineal
    .hint = Cada resolvente es padre del siguiente. El otro padre es una cláusula dada o un resolvente anterior.
strategy-hand = A mano
    .hint = Haz clic en dos literales para resolver sobre ellos. Dos del mismo signo en una cláusula dan un factor.
setting-keep-all = Cláusulas redundantes
keep-all-false = Se omiten
    .hint = Se omiten las tautologías y las cláusulas subsumidas. No se pierde ninguna refutación.
keep-all-true = Se conservan
format-solution = LaTeX: solución desarrollada
format-refutation = LaTeX: refutación
open-unification = Paso a paso
open-own-unification = Cómo se halla este umg
open-sld-tree = Abrir su árbol SLD
rows-earlier = Filas anteriores que no se muestran: { $count }. Retrocede para verlas.
bench-picture = Lo mismo, dibujado en forma de árbol
column-expression = Expresión
column-value = Valor
column-rule = Regla
column-equations = Ecuaciones
column-terms = Términos
column-disagreement = Conjunto de discordancia
column-substitution = Sustitución
column-action = Acción
column-stack = Pila
column-stage = Etapa
column-formula = Fórmula
column-number = N.º
column-clause = Cláusula
column-from = Procede de
column-level = Nivel
column-round = Iteración
column-new-atom = Átomo nuevo
problem-too-long = El problema supera el límite de { $kilobytes } KB.
problem-too-many-lines = Esta herramienta admite como mucho { $lines } líneas.
work-too-large = Los términos son, o llegan a ser, demasiado grandes para desarrollarlos.
term-expected = Aquí falta un término.
binding-expected = Esto debería ligar una variable a un término, como en `X/a`.
bound-twice = `{ $variable }` está ligada dos veces. Una sustitución da un solo valor a cada variable.
substitution-expected = No hay ninguna sustitución. Escribe una entre llaves, como `{"{"}X/a, Y/f(Z){"}"}`.
formula-expected = Aquí falta una fórmula.
formula-connective-expected = Antes de esto falta una conectiva, como `∧`, `∨` o `→`.
formula-variable-expected = Un cuantificador necesita una variable, como en `∀x`.
formula-unclosed = Este paréntesis no se cierra.
formula-unopened = Este paréntesis no cierra nada.
formula-too-deep = La fórmula supera el límite de { $levels } niveles de anidamiento.
formula-two-conclusions = Solo puede haber una conclusión. Únelas con `∧`.
name-in-formula = `{ $name }` es el nombre de otra línea, y no puede ir dentro de una fórmula.
    .hint = Escribe la fórmula a la que da nombre. La conclusión va tras `⊨`, y se niega automáticamente.
bindings-disagree = `{ $first }` y `{ $second }` tienen la variable en lados distintos.
    .hint = Escribe todas las ligaduras como variable/término, o todas como término/variable.
unify-mixed = Esto es una ecuación, pero otra línea es un término.
    .hint = Escribe solo términos, o solo ecuaciones. Entre paréntesis, una ecuación es un término.
read-program =
    Se lee como { $count ->
        [one] una cláusula.
       *[other] { $count } cláusulas.
    }
read-premises =
    { $kind ->
        [clause] { $count ->
            [one] 1 cláusula
           *[other] { $count } cláusulas
        }
       *[formula] { $count ->
            [one] 1 fórmula
           *[other] { $count } fórmulas
        }
    }: `{ $list }`.
read-conclusion = Conclusión: `{ $formula }`.
read-terms = { $count } términos: `{ $list }`.
read-equations = { $count } ecuaciones: `{ $list }`.
read-substitutions =
    { $count ->
        [one] 1 sustitución
       *[other] { $count } sustituciones, en el orden en que se aplican
    }: `{ $list }`.
read-variables =
    { $count ->
        [0] No hay variables
        [one] { $variables } es una variable
       *[other] { $variables } son variables
    }{ $others ->
        [0] .
        [one] ; { $constants } es una constante.
       *[other] ; { $constants } son constantes.
    }
read-one-clause = Unas llaves que solo contienen literales son una cláusula.
read-unit-clauses = Cada literal de las llaves es una cláusula aparte.
read-commas-separate = Las comas separan fórmulas.
read-commas-join = Las comas antes de la flecha significan «y».
read-semicolons-separate = Los punto y coma separan fórmulas.
read-semicolons-join = Los punto y coma significan «o».
read-heads = Las cabezas `{ $heads }` son una disyunción, como en la notación clausal.
read-as-premise = `{ $name }` es una premisa.
read-names = { $names } son los nombres de los términos.
read-direction =
    En `{ $binding }`, la variable que se sustituye es la de la { $side ->
        [left] izquierda.
       *[right] derecha.
    }
read-direction-settled =
    Tal como están escritas, las ligaduras tienen la variable a la { $side ->
        [left] izquierda
       *[right] derecha
    }, como `{ $binding }`.
read-order =
    En una composición se aplica primero la sustitución de la { $side ->
        [left] izquierda.
       *[right] derecha.
    }
other-capitals = Tomar las mayúsculas como variables
other-small-letters = Tomar como variables de la u a la z
other-one-clause = Leer como una sola cláusula
other-unit-clauses = Leer como una cláusula cada uno
other-one-formula = Leer como una sola fórmula
other-list = Leer como una lista
other-conjunction = Leer como conjunción
other-conclusion = Tomarla como conclusión
other-equations = Leer como ecuaciones
reading = Cómo se leyó
substitute-start = Una sustitución asigna un término a cada una de ciertas variables.
substitute-apply =
    { $count ->
         [0] Ninguna variable de `{ $term }` está ligada, así que no cambia.
         [one] En `{ $term }`, { $variables } se reemplaza por su valor, que no se vuelve a reemplazar.
        *[other] En `{ $term }`, { $variables } se reemplazan a la vez, así que ningún valor se vuelve a reemplazar.
    }
substitute-result = El resultado es `{ $result }`.
compose-next = La composición tiene el efecto de aplicar `{ $first }` y después `{ $second }`.
compose-apply = Se aplica `{ $second }` a los valores de `{ $first }` y se añaden después sus propias ligaduras.
compose-trivial =
    { $count ->
         [one] { $variables } queda ligada a sí misma, así que se elimina.
        *[other] { $variables } quedan ligadas a sí mismas, así que se eliminan.
    }
compose-shadowed = Se elimina lo que `{ $second }` dice de { $variables }, porque `{ $first }` actúa antes.
compose-keeps-all = No se elimina ninguna ligadura.
compose-done = Lo que queda es `{ $name }`.
check-none-exists = *No es un unificador*, y estos términos no tienen ninguno.
check-no-unifier = *No es un unificador*: las instancias difieren. Un umg es `{ $mgu }`.
check-instance = Es un unificador, pero *no el más general*: es el umg `{ $mgu }` seguido de `{ $rest }`, que no se puede deshacer.
check-irrelevant = Es un unificador, el más general en las variables de los términos. Pero liga o usa además otra variable, así que en rigor *no es un umg*. Uno es `{ $mgu }`.
check-most-general = Es un *unificador más general*.
rule-start = Inicio
rule-delete = Borrado
rule-decompose = Descomposición
rule-swap = Intercambio
rule-eliminate = Eliminación
rule-clash = Conflicto
rule-occurs-check = Chequeo de ocurrencias
action-start = Inicio
action-delete = Descartar
action-decompose = Apilar argumentos
action-eliminate = Ligar
action-clash = Fallo: conflicto
action-occurs-check = Fallo: chequeo de ocurrencias
start-martelli-montanari = Se igualan los términos. La ecuación marcada es la siguiente que se reescribe.
start-robinson = Los subtérminos marcados están en la primera posición en que los términos difieren. Son el conjunto de discordancia.
start-stack = La pila empieza con los términos igualados, y la sustitución está vacía. Cada paso desapila la ecuación marcada.
start-system =
    { $algorithm ->
        [robinson] Los lados izquierdos forman una tupla y los derechos, otra. Los subtérminos marcados son los primeros en que difieren.
       *[other] Partimos del sistema dado. La ecuación marcada es la siguiente.
    }
unify-needs-two = La unificación necesita dos términos o más, o una ecuación.
unify-delete = Los dos lados son `{ $term }`, así que se descarta la ecuación.
unify-decompose = Los dos lados empiezan con `{ $symbol }`, así que se igualan sus argumentos, par a par.
unify-swap = La variable `{ $variable }` pasa a la izquierda.
unify-eliminate = `{ $variable }` no aparece en `{ $term }`, así que se reemplaza por ese término en las demás ecuaciones.
unify-bind = `{ $variable }` no aparece en `{ $term }`, así que `{ $binding }` se aplica en todas partes y se compone con la sustitución.
unify-clash = Hay conflicto entre `{ $left }` y `{ $right }`: ninguna sustitución iguala símbolos distintos.
unify-occurs = `{ $variable }` aparece en `{ $term }`, así que ningún término finito puede ser su valor.
unify-disagreement = El conjunto de discordancia era `{ $set }`.
unify-result = Los términos *unifican*, con el umg `{ $mgu }`. Todos se convierten en `{ $instance }`.
unify-none = Los términos *no tienen unificador*.
unify-solved = El sistema *tiene solución*. Su umg es `{ $mgu }`.
unify-unsolvable = El sistema *no tiene solución*.
unify-small-letters = `{ $name }` se ha leído como constante. Para que sea una variable, elige la notación lógica.
stage-read = Fórmula
stage-close = Clausura
stage-negate = Negar
stage-equivalences = Eliminar ↔
stage-implications = Eliminar →
stage-negations = Interiorizar ¬
stage-rename = Renombrar
stage-prenex = Forma prenexa
stage-skolemise = Skolemizar
stage-distribute = Distribuir
staged-read = Así se ha agrupado la fórmula. `¬` y los cuantificadores tienen la mayor precedencia; después, `∧`, `∨`, `→` y `↔`.
staged-close = Las variables libres se entienden cuantificadas universalmente.
staged-negate = Se niega la conclusión. Es consecuencia si y solo si su negación contradice las premisas.
staged-equivalences = `A ↔ B` pasa a ser `(A → B) ∧ (B → A)`.
staged-implications = `A → B` pasa a ser `¬A ∨ B`.
staged-negations = Cada `¬` entra hasta los átomos. A su paso intercambia `∧` con `∨` y `∀` con `∃`, y anula otra `¬`.
staged-rename = Cada cuantificador recibe su propia variable, para que al moverlo no capture ninguna.
staged-prenex = Los cuantificadores pasan al principio. Cuando se puede elegir, `∃` va antes.
staged-skolemise = Cada variable existencial pasa a ser un símbolo nuevo, aplicado a las variables universales que la preceden. Se conserva la satisfacibilidad, pero no la equivalencia.
staged-distribute = `A ∨ (B ∧ C)` pasa a ser `(A ∨ B) ∧ (A ∨ C)`, hasta que no queda ninguna `∧` bajo una `∨`.
kind-empty = vacía (de Horn)
kind-goal = objetivo o meta (de Horn)
kind-fact = hecho (de Horn)
kind-definite = regla definida (de Horn)
kind-disjunctive = disyuntiva
kind-normal = normal (disyuntiva)
kind-tautology = tautología
kinded-empty = Esta cláusula no tiene literales, así que es falsa.
kinded-goal = Cada miembro de la conjunción es una cláusula con sus propias variables. Esta no tiene literales positivos: es un objetivo.
kinded-fact = Cada miembro de la conjunción es una cláusula con sus propias variables. Esta es un solo literal positivo: un hecho.
kinded-definite = Cada miembro de la conjunción es una cláusula con sus propias variables. Esta tiene un literal positivo: es una regla con esa cabeza.
kinded-disjunctive = Esta cláusula tiene más de un literal positivo, así que no es de Horn.
kinded-normal = Se escribió como una regla con un literal negado en el cuerpo: una cláusula normal. No es de Horn.
kinded-tautology = Esta cláusula contiene un literal y su negación. Siempre es verdadera, y se puede omitir.
clausify-result =
    { $count ->
         [one] Hay una cláusula.
        *[other] Hay { $count } cláusulas.
    }
clausify-horn = Son un programa definido y un objetivo.
clausify-not-horn = La cláusula { $number } no es de Horn, así que no tienen árbol SLD.
clausify-goals =
    { $count ->
         [0] Un árbol SLD necesitaría un objetivo: añade una conclusión tras `⊢`.
        *[other] Todas son de Horn, pero un árbol SLD necesita un objetivo y hay { $count }.
    }
clausify-too-large = La forma clausal es demasiado grande para escribirla. Puede duplicarse con cada `↔`, y con cada `∧` bajo una `∨`.
from-premise = dada
from-conclusion = conclusión negada
from-resolvent = { $first }, { $second }
from-factor = factor de { $parent }
diagram-label = ({ $number }) { $mgu }
refute-searching = Buscando una refutación…
refute-premise = La cláusula { $number } viene dada. Las variables llevan el número de su cláusula, así que dos cláusulas nunca comparten una.
refute-conclusion = La cláusula { $number } procede de la negación de la conclusión.
refute-resolvent = `{ $left }`, de la cláusula { $first }, y `{ $right }`, de la { $second }, se cancelan con `{ $mgu }`. Los literales restantes son el resolvente.
refute-factor = `{ $left }` y `{ $right }`, de la cláusula { $parent }, se unifican con `{ $mgu }`. Resulta un factor.
refute-refuted = *Refutado*: se deriva `□` en el nivel { $level }, así que { $asked ->
         [conclusion] la conclusión es consecuencia de las premisas.
        *[clauses] las cláusulas son insatisfacibles.
    }
refute-saturated = *Saturado y, por tanto, satisfacible*: no se puede derivar nada nuevo, y no aparece `□`. { $asked ->
         [conclusion] La conclusión no es consecuencia de las premisas.
        *[clauses] Las cláusulas tienen un modelo.
    }
refute-exhausted = *Sin veredicto*: esta estrategia no ha hallado una refutación, pero eso no demuestra que no exista. Prueba la saturación por niveles.
refute-limit = *Límite alcanzado*: la búsqueda se detuvo sin hallar `□`. Las cláusulas pueden ser satisfacibles o no.
refute-listed = Se muestran { $listed } de las { $count } cláusulas.
refute-equality = Aquí `=` es un predicado cualquiera, sin los axiomas de la igualdad.
shape-sld = La refutación es lineal, de entrada y SLD.
shape-input = La refutación es lineal y de entrada, pero no SLD.
shape-linear = La refutación es lineal, pero no de entrada ni SLD: un paso usa un resolvente anterior.
shape-general = La refutación no es lineal, así que no es de entrada ni SLD.
pick-next = Haz clic en un literal y después en otro de signo contrario que unifique con él.
pick-undo = Deshacer
pick-same-sign = *No hay resolvente*: `{ $left }` y `{ $right }` tienen el mismo signo.
pick-clash = *No hay cláusula nueva*: los átomos de `{ $left }` y `{ $right }` no unifican, por un conflicto de símbolos.
pick-occurs = *No hay cláusula nueva*: los átomos de `{ $left }` y `{ $right }` no unifican, porque una variable aparecería en su propio valor.
model-no-clauses = El programa no tiene cláusulas.
model-not-definite = Un modelo mínimo requiere cláusulas definidas, y esto es una negación, un control o un predicado predefinido.
model-start = Al principio no se sabe nada. Cada iteración añade las cabezas cuyos cuerpos ya se conocían por completo.
model-fact = *{ $clause }* es un hecho, así que la primera iteración añade `{ $atom }`.
model-rule = La iteración { $round } añade `{ $atom }` por *{ $clause }*, a partir de `{ $premises }`.
model-fixpoint = *Punto fijo*: no se añade nada tras la iteración { $rounds }. El modelo mínimo de Herbrand son los átomos de la lista, { $count } en total.
model-limit = *Límite alcanzado* tras { $rounds } iteraciones y { $count } átomos. Todos están en el modelo mínimo, que puede ser infinito.
model-general = Un átomo con variables, como `{ $atom }`, representa todas sus instancias básicas (ground).
command-unify = Unifica términos, paso a paso
command-compose = Compone sustituciones
command-apply = Aplica una sustitución a un término
command-clausify = Pone una fórmula en forma clausal
command-refute = Busca una refutación por resolución
command-model = Halla el modelo mínimo de Herbrand de un programa definido
flag-terms = Los términos o las ecuaciones que se unifican, o un conjunto de ellos
flag-term = El término, la cláusula o la fórmula
flag-operands = Sustituciones, como {"{"}X/a{"}"}
flag-formula = La fórmula
flag-algorithm = El algoritmo
flag-strategy = La estrategia
flag-keep-all = Conserva las tautologías y las cláusulas subsumidas
chapter-unification = Sustituciones y unificación
chapter-logic = De las fórmulas a las refutaciones y los modelos
lesson-unify-steps = La unificación, regla a regla
    .hint = Avanza desde el principio y mira cómo los dos árboles acaban siendo iguales.
lesson-unify-occurs = Un chequeo de ocurrencias oculto
    .hint = Los términos no comparten variables y, aun así, una acaba dentro de su propio valor.
lesson-unify-robinson = Conjuntos de discordancia
    .hint = El algoritmo de Robinson toma los tres términos a la vez, y liga una variable en cada paso.
lesson-compose = Composición
    .hint = Tres de las cinco ligaduras se eliminan, por dos motivos distintos.
lesson-most-general = Un unificador que dice de más
    .hint = Iguala los términos, pero nada obligaba a usar `a`.
lesson-skolem = Funciones de Skolem
    .hint = La madre depende de la persona, así que pasa a ser una función de `x`. El otro `∃` está bajo una `¬`, y se convierte en `∀`.
    .names = Person:Persona Mother:Madre Sibling:Hermano
lesson-to-a-program = De las fórmulas a un programa
    .hint = Las cláusulas son definidas y la conclusión negada es un objetivo, así que tienen árbol SLD.
    .names = Parent:Progenitor Ancestor:Antepasado
lesson-syllogism = Demostración por refutación
    .hint = Se niega la conclusión, y `□` muestra que eso contradice las premisas.
    .names = Human:Humano Greek:Griego
lesson-factoring = Por qué hace falta factorizar
    .hint = Todo resolvente de estas dos tiene dos literales. Solo sus factores dan `□`.
lesson-ancestor-resolution = Lineal, pero no de entrada
    .hint = Ninguna cláusula dada es unitaria, así que el último paso tiene que usar un resolvente anterior.
lesson-quantifier-order = El orden de los cuantificadores
    .hint = El chequeo de ocurrencias impide el único paso posible. Si intercambias las dos fórmulas, hay refutación.
lesson-by-hand = Resolución a mano
    .hint = Con cuatro pasos se llega a `□`.
lesson-least-model = Razonamiento hacia delante
    .hint = Cada iteración halla los caminos con una arista más, hasta que no quedan.
    .names = edge:arista path:camino
lesson-infinite-model = Un modelo infinito
    .hint = Cada iteración añade un átomo, así que ningún número finito de iteraciones alcanza el punto fijo.
    .names = even:par odd:impar

## Práctica

practice = Práctica
setting-task = Tarea
task-build = Construir el árbol
task-predict = Predecir las respuestas
task-write = Escribir el predicado
task-debug = Encontrar el error
task-mgu = Hallar el umg
task-rules = Unificar por reglas
task-compose = Componer
task-clausify = Forma clausal
task-refute = Refutar
setting-refutation = Refutación
refutation-any = Cualquiera
refutation-linear = Lineal
refutation-sld = SLD
setting-level = Nivel
level-1 = 1: elegir
level-2 = 2: los umg
level-3 = 3: todo
setting-topic = Tema
topic-backtracking = Backtracking
topic-recursion = Recursión
topic-cut = Corte
topic-negation = Negación
topic-mgu = Unificadores
topic-composition = Composición
topic-write = Escribir un predicado
topic-debug = Encontrar el error
topic-rules = Unificación por reglas
topic-clausify = Forma clausal
topic-refute = Refutación
setting-difficulty = Dificultad
difficulty-easy = Fácil
difficulty-medium = Media
difficulty-hard = Difícil
practice-level = nivel { $level }
practice-exercises = Ejercicio (hechos: { $done } de { $count })
practice-generate = Ejercicio nuevo
practice-starters = Serie inicial
practice-progress = Mi progreso
practice-teachers = Para docentes
    .hint = Estos enlaces fijan las reglas, el nivel y la notación. Para añadir un programa o un problema propio, ábrelo, pulsa Práctica y elige su tarea.
practice-link-one = Enlace a este ejercicio
practice-link-set = Enlace a la serie
practice-my-set = Mi serie
practice-add = Añadir este ejercicio
practice-print = Imprimir la hoja
practice-print-solutions = Imprimir las soluciones
worksheet-title = Programación lógica: hoja de ejercicios
worksheet-solutions = Programación lógica: soluciones
worksheet-name = Nombre:
worksheet-date = Fecha:
practice-not-secure = Esto es práctica, no una evaluación segura: las respuestas se calculan en el navegador.
practice-holds-model = El enlace contiene la solución modelo, así que esto es práctica y no una evaluación segura.
worksheet-model = Una solución modelo:
practice-check = Comprobar
practice-none = Ninguna
practice-hint = Pista
practice-show-me = Ver la solución
practice-right = Correcto.
practice-shown = La respuesta era:
practice-step-shown = Se ha dado un paso por ti.
practice-others = Otros ejercicios
practice-restore = Recuperar mi texto
practice-done = Terminado.
practice-next = Ejercicio siguiente
practice-again = Empezar de nuevo
practice-explore = Verlo paso a paso
practice-counts = Errores: { $mistakes }. Pistas: { $hints }. Mostradas: { $shown }.
practice-start-only = El árbol continúa, pero el ejercicio acaba aquí.
practice-no-exercise = No hay nada que preguntar sobre esto. Elige otro ejercicio.
practice-has-constraints = Un árbol con restricciones no se puede construir a mano. Elige otra tarea: sus respuestas se pueden predecir si todas las variables reciben un valor.
practice-no-query = Esta tarea necesita una consulta. Escribe una en Árbol, o elige otra tarea.
practice-satisfiable = Estas cláusulas son satisfacibles, así que no tienen refutación.
practice-no-sld = Estas cláusulas no tienen una refutación SLD. Hace falta una cláusula objetivo, y cláusulas definidas con las que resolverla.
practice-too-many-steps = Un desarrollo puede tener { $most } pasos. Deshaz algunos, o empieza de nuevo.
practice-unreadable = Esto no se puede leer, así que no sirve de ejercicio. Sal de Práctica para corregirlo.
practice-undecided = Esta búsqueda es larga y no se sabe si termina, así que no se puede corregir una predicción. Sí puedes construir el principio de su árbol.
practice-too-many-answers = Esta consulta tiene más de { $most } respuestas: demasiadas para escribirlas.
ask-tree = Dibuja el árbol de la consulta, con sus umg y sus respuestas computadas.
ask-literal = ¿Qué literal se selecciona?
ask-clauses = ¿Qué cláusulas se aplican a `{ $literal }`? Si no hay ninguna, es una hoja de fallo.
ask-step = Da el paso con { $clause }.
ask-remainder = ¿Qué objetivo queda después de `{ $literal }`?
ask-leaf = ¿Qué clase de hoja es esta?
ask-builtin = ¿Qué hace `{ $literal }`?
ask-pruning = ¿Qué ramas poda el corte?
ask-negation = El árbol del recuadro ha terminado. ¿Qué hace `{ $literal }`?
ask-answer = ¿Cuál es la respuesta computada de esta rama?
ask-predict = Da las respuestas en orden y di cómo acaba la búsqueda. Si no acaba nunca, bastan las { $first } primeras.
ask-mgu = Da un unificador más general, o di por qué no existe.
ask-compose = Da la composición { $name }: primero θ y después σ.
given-goal = Objetivo (meta)
given-term = Término
given-equation = Ecuación
given-first = θ
given-second = σ
field-variant = Cláusula renombrada
field-mgu = Unificador (umg)
    .hint = Ligaduras, o nada si no las hay
field-resolvent = Resolvente
    .hint = Un objetivo, o nada para □
field-answer = Respuesta computada
    .hint = Ligaduras, o true
field-answers = Respuestas, una por línea
field-composition = { $name }
option-succeeds = Tiene éxito
option-fails = Falla
option-error = Da un error
option-success = Éxito
option-failure = Fallo
option-floundered = Atasco
option-branch = { $edge } para `{ $literal }`
ending-ends = Después termina
ending-loops = No termina nunca
ending-error = Se detiene con un error
reason-unify = Unifican
reason-clash = No hay: conflicto de símbolos
reason-occurs = No hay: chequeo de ocurrencias
hint-literal = La regla de cómputo es *{ $rule }*.
hint-clauses = Una cláusula se aplica si su cabeza unifica con el literal. Su cuerpo no importa todavía.
hint-clause-count = El número de cláusulas que se aplican es { $count }.
hint-step = Da nombres nuevos a las variables de la cláusula. Después unifica su cabeza con el literal seleccionado, argumento a argumento.
hint-pair = Con nombres nuevos, podrías unificar `{ $literal }` con `{ $head }`.
hint-resolvent = Eso da `{ $mgu }`. Pon el cuerpo en el lugar del literal y aplica el umg a todo el objetivo.
hint-remainder = El literal desaparece. Lo que haya ligado se aplica al resto.
hint-leaf =
    Una hoja es de éxito si no queda nada por demostrar{ $flounders ->
        [true] , y de atasco si no se puede seleccionar ningún literal.
       *[false] .
    }
hint-builtin = Este predicado está predefinido. Calcúlalo con los argumentos tal como están.
hint-cut = Un corte poda las cláusulas posteriores de su propia llamada, y las alternativas de los literales a su izquierda en esa cláusula.
hint-cut-scope = Este corte llega hasta el nodo que seleccionó `{ $literal }`, y no más arriba.
hint-negation = Una negación tiene éxito justo cuando el árbol de su objetivo no tiene hojas de éxito.
hint-answer = Compón los umg desde la raíz hasta esta hoja.
hint-answer-variables =
    { $count ->
         [0] La consulta no tiene variables, así que la respuesta es vacía.
        *[other] Después quédate solo con las ligaduras de { $variables }.
    }
hint-predict = Esboza el árbol y lee sus hojas de éxito en el orden de la búsqueda.
hint-answer-count = El número de respuestas que hay que dar es { $count }.
hint-mgu = Ve de izquierda a derecha, y aplica cada ligadura en todas partes antes de seguir.
hint-disagreement = El primer conjunto de discordancia es `{ $set }`.
hint-compose = Aplica σ a los valores de θ. Después añade las ligaduras de σ para las variables que θ no liga.
hint-compose-applied = De θ sale `{ $bindings }`.
mistake-unreadable = No se ha podido leer. { $cause }
mistake-empty = Falta completar *{ $field }*.
mistake-anonymous = *Ningún `_` se liga a `{ $term }`.* Puedes omitir su ligadura.
one-positive-literal = Una cláusula de programa tiene exactamente un literal positivo.
mistake-literal = La regla *{ $rule }* selecciona aquí otro literal.
mistake-clause-missed = *Falta una cláusula.* Toda cláusula cuya cabeza unifica da una rama, aunque luego falle o se pode.
mistake-clause-clashes = *{ $clause } no se aplica.* { $reason }
mistake-success = Aquí no queda nada por demostrar, así que no es una rama de fallo.
mistake-floundered = Quedan literales, y ninguno ha fallado: es que no se pueden seleccionar.
mistake-builtin = Eso no es lo que hace `{ $literal }`. Fíjate en qué argumentos están ligados, y a qué.
mistake-negation-fails = El objetivo del recuadro tuvo éxito, y la negación dice lo contrario.
mistake-negation-succeeds = Todas las ramas del recuadro fallaron, y la negación dice lo contrario.
mistake-pruned-too-much = *El corte ha podado de más.* { $branch } ya estaba antes de llamar a la cláusula del corte.
mistake-pruned-too-little = *El corte ha podado de menos.* Quita todas las alternativas desde la llamada a su cláusula hasta aquí.
mistake-not-a-variant = *Esa es otra cláusula.* Renombrar solo cambia los nombres de las variables, cada una por uno distinto.
mistake-not-renamed = *La cláusula no está renombrada:* `{ $variable }` ya se usa en esta rama.
mistake-occurs = *`{ $variable }` aparece en su propia ligadura.* Ningún término finito puede ser su valor.
mistake-not-most-general = *Unifica, pero no es el más general.* Liga más de lo que exigen los términos.
mistake-irrelevant = *Unifica, pero usa una variable que no está en los dos términos.*
mistake-not-composed = *Las ligaduras no se han aplicado entre sí.* Una sustitución actúa de una vez, así que escribe cada valor en su forma final.
mistake-no-unifier = *Eso no es un unificador.* Tras aplicarlo, un término aún tiene `{ $left }` donde el otro tiene `{ $right }`.
mistake-rest-unapplied = *La sustitución no se ha aplicado al resto del objetivo.*
mistake-body-unapplied = *La sustitución no se ha aplicado al cuerpo de la cláusula.*
mistake-body-misplaced = *El cuerpo no está en su sitio.* Ocupa el lugar del literal seleccionado, en su propio orden.
mistake-selected-kept = *Sobra un literal.* El seleccionado se consume en el paso.
mistake-literal-lost = *Se ha perdido un literal.* El resolvente tiene { $count } en total.
mistake-resolvent = *Los literales no son los del objetivo y el cuerpo.* Cópialos y cambia solo lo que cambian las ligaduras.
mistake-not-restricted = *La respuesta no está restringida a las variables de la consulta:* `{ $variable }` no es una de ellas.
mistake-answer-unbound = *`{ $variable }` tiene un valor en esta rama.* Síguela por todos los umg.
mistake-answer-value = *El valor de `{ $variable }` no es correcto.* Aplícale todos los umg posteriores, y nada más.
mistake-answer-sharing = *Cada valor tiene la forma correcta,* pero no comparten sus variables como deberían.
mistake-answer-extra = *Tu respuesta { $number } no se obtiene,* o no tantas veces.
mistake-answer-missed = *Falta una respuesta.* La que se obtiene dos veces se da dos veces.
mistake-answer-order = *Son respuestas, pero no están en el orden de la búsqueda.*
mistake-ending = *Las respuestas son correctas.* Piensa ahora qué hace la búsqueda después.
mistake-they-unify = *Estos términos sí unifican.*
mistake-other-reason = *No hay unificador, pero por el otro motivo.*
mistake-compose-order = *Eso es { $name }.* Aquí se aplica primero θ.
mistake-compose-unapplied = *No se ha aplicado σ al valor de `{ $variable }`.*
mistake-compose-shadowed = *θ ya liga `{ $variable }`,* así que se elimina lo que σ dice de ella.
mistake-compose-value = *`{ $variable }` no acaba así.* Aplícale θ y después σ.
ask-call = { $number ->
        [1] ¿Qué da primero la llamada `{ $literal }`?
       *[other] La búsqueda vuelve a `{ $literal }`. ¿Cuál es su respuesta número { $number }?
    }
    .hint = El árbol es largo, así que los pasos de esta llamada van plegados.
field-call = Su respuesta, si la tiene
hint-whole-call = Toma la llamada como una consulta aparte, y olvida el resto del objetivo.
hint-call-clause = La respuesta se obtiene con { $clause }.
mistake-call-fails = *Esta llamada no tiene respuesta.* Prueba sus cláusulas una a una.
mistake-call-succeeds = *Esta llamada sí tiene respuesta.*
mistake-call-value = *La llamada no deja `{ $variable }` así.*
mistake-call-variable = *`{ $variable }` no es una variable de la llamada.*

## Practice: unification by rules

instruction-rules = Aplica las reglas de Martelli y Montanari, de una en una, hasta resolver el sistema o hasta que falle.
ask-rule = Aplica una regla a una ecuación.
    .hint = Transforma el sistema de abajo en el resultado, e indica qué regla es. Vale cualquier orden.
field-equations = Ecuaciones, una por línea
option-solved = Ya está resuelto
equation-expected = `{ $text }` no es una ecuación.
hint-rules = Descomposición quita el mismo símbolo de los dos lados, y Borrado quita `t = t`. Intercambio da la vuelta a `t = X`. Eliminación pone `t` en lugar de `X` en las demás ecuaciones.
hint-rule-equation = Fíjate en `{ $equation }`.
hint-rule = Le corresponde la regla *{ $rule }*.
hint-solved = Cada ecuación tiene a la izquierda una variable que no aparece en ningún otro sitio.
mistake-other-rule = *El sistema está bien, pero la regla es otra:* { $rule }.
mistake-decomposed-clash = *`{ $equation }` no se puede descomponer.* Sus lados difieren en el símbolo, o en el número de argumentos.
mistake-rule-inapplicable = *La regla { $rule } no se aplica a ninguna de estas ecuaciones.*
mistake-unchanged = Es igual que la última línea. Transfórmala con un paso.
mistake-turned-round = *Se ha dado la vuelta a una ecuación.* Eso solo lo hace Intercambio, en un paso aparte.
mistake-not-everywhere = *`{ $variable }` no se ha sustituido en todas partes.* Solo debe quedar en su propia ecuación.
mistake-equation-dropped = *`{ $equation }` se conserva.* Formará parte del unificador.
mistake-rule-result = *Un paso de { $rule } no da eso.* Se puede aplicar, por ejemplo, a `{ $equation }`.
mistake-not-solved = *Aún no está resuelto.* Todavía se puede aplicar una regla a `{ $equation }`.

## Practice: clausal form

instruction-clausify = { $conclusion ->
        [true] Pasa a forma clausal las premisas y la negación de la conclusión.
       *[false] Halla la forma clausal.
    }
ask-clausify = { $count ->
        [1] Pasa la fórmula a forma clausal.
       *[other] Pasa la fórmula { $number } a forma clausal.
    }
    .hint = Transfórmala en la etapa siguiente, o escribe ya las cláusulas, una por línea.
ask-clausify-conclusion = Niega la conclusión, y pasa eso a forma clausal.
    .hint = Transfórmala en la etapa siguiente, o escribe ya las cláusulas, una por línea.
ask-clausify-negated = Pasa a forma clausal la conclusión negada.
field-stage = Etapa siguiente, o las cláusulas
row-formula = { $count ->
        [1] Fórmula
       *[other] Fórmula { $number }
    }
row-conclusion = Conclusión
clausify-done = Esa es una forma clausal.
hint-stage = La etapa siguiente es: *{ $stage }*.
hint-clauses-last = Quita cada `∀`, y escribe cada disyunción en una línea.
how-negate = Pon `¬` delante de toda la fórmula. Antes, cada variable libre recibe su `∀`.
how-equivalences = `A ↔ B` pasa a ser `(A → B) ∧ (B → A)`.
how-implications = `A → B` pasa a ser `¬A ∨ B`.
how-negations = Al meter `¬` hacia dentro se intercambian `∧` y `∨`, y también `∀` y `∃`. Dos negaciones se anulan.
how-rename = Da a cada cuantificador una variable distinta.
how-prenex = Saca los cuantificadores al principio. El que está en el ámbito de otro queda detrás de él.
how-skolemise = Pon un símbolo nuevo por cada variable con `∃`, con las variables con `∀` anteriores como argumentos.
how-distribute = `A ∨ (B ∧ C)` pasa a ser `(A ∨ B) ∧ (A ∨ C)`.
mistake-other-predicate = *`{ $name }` no es un predicado del problema.* Revisa su nombre y su número de argumentos.
mistake-not-negated = *La conclusión no se ha negado.*
mistake-not-flipped = *No se ha cambiado el cuantificador de `{ $variable }`.* Lo atraviesa una negación, como ocurre a la izquierda de `→`.
mistake-made-existential = *Aquí `{ $variable }` es universal.* Conserva su `∀`, y no lleva término de Skolem.
mistake-made-universal = *Aquí `{ $variable }` es existencial.* Su `∃` solo se quita al poner un término de Skolem en su lugar.
mistake-de-morgan = *Ha entrado una negación sin cambiar la conectiva.* `¬(A ∧ B)` es `¬A ∨ ¬B`, y `¬(A ∨ B)` es `¬A ∧ ¬B`.
mistake-implication = *Se ha eliminado mal una implicación.* `A → B` es `¬A ∨ B`, y su negación es `A ∧ ¬B`.
mistake-quantifier-order = *Se han intercambiado los cuantificadores de `{ $variable }` y `{ $other }`.* Su orden forma parte del significado.
mistake-skolem-lacks = *Al término de Skolem de `{ $variable }` le falta una variable.* Su valor depende de `{ $other }`.
mistake-skolem-extra = *Al término de Skolem de `{ $variable }` le sobra una variable.* Se elige antes que `{ $other }`.
mistake-symbol-shared = *Se usa dos veces un símbolo de Skolem:* para `{ $first }` y para `{ $second }`. No tienen por qué ser el mismo individuo.
mistake-symbol-old = *`{ $symbol }` ya está en uso.* El símbolo de Skolem de `{ $variable }` tiene que ser nuevo.
mistake-symbol-again = *Se ha repetido un símbolo.* Cada `∃` necesita su propio símbolo de Skolem nuevo.
mistake-captured = *Dos variables llamadas `{ $variable }` se han fundido en una.* Renómbralas antes de mover sus cuantificadores.
mistake-distributed = *Se ha distribuido mal `∨`.* `A ∨ (B ∧ C)` es `(A ∨ B) ∧ (A ∨ C)`: cada cláusula toma una parte de cada conjunción, de todas las formas posibles.
mistake-sign = *Un literal tiene el signo cambiado,* o es de otra fórmula. Cuenta las negaciones que lo afectan, y las veces que está a la izquierda de `→`.
mistake-says-more = *Eso afirma más que la última línea.* Puede que a una cláusula le falte un literal. Prueba con un paso más corto.
mistake-says-less = *Eso afirma menos que la última línea.* Puede que falte una cláusula. Prueba con un paso más corto.
mistake-other-meaning = *Eso afirma algo distinto que la última línea.* Revisa los paréntesis y los argumentos, o prueba con un paso más corto.

## Practice: refutation

instruction-refute = { $demand ->
        [linear] Da una refutación lineal, con sus umg.
        [sld] Da una refutación SLD, con sus umg.
       *[any] Deriva `□` por resolución, e indica los umg.
    }
ask-refute = { $demand ->
        [linear] Deriva `□` por resolución lineal.
        [sld] Deriva `□` por resolución SLD.
       *[any] Deriva `□` por resolución.
    }
    .hint = { $variables ->
        [true] Elige dos cláusulas para un resolvente, o una para un factor. Si las dos tienen `x`, llama `x1` a una de ellas.
       *[false] Elige dos cláusulas, y escribe su resolvente.
    }
field-clause = Cláusula nueva
    .hint = Literales, o nada para □
clause-expected = Una cláusula es una disyunción de literales.
refute-done = { $conclusion ->
        [true] Se ha derivado `□`, así que la conclusión se sigue de las premisas.
       *[false] Se ha derivado `□`, así que las cláusulas son insatisfacibles.
    }
hint-parent = Se puede seguir a partir de la cláusula { $number }.
hint-parents = Resuelve la cláusula { $first } con la { $second }.
hint-factor = La cláusula { $number } tiene un factor útil. Elígela sola.
hint-atoms = { $renamed ->
        [0] Los átomos son `{ $left }` y `{ $right }`.
       *[other] Una vez renombrados, los átomos son `{ $left }` y `{ $right }`.
    }
hint-dead-end = El demostrador no encuentra cómo seguir desde aquí. Deshaz un paso y prueba otro.
hint-no-refutation = El demostrador no encuentra una refutación dentro de su límite, así que no tiene ninguna pista.
mistake-pick = Elige dos cláusulas de la lista, o una que tenga un factor.
mistake-no-pair = *Estas cláusulas no tienen resolvente.* Una debe tener un predicado que la otra tenga negado.
mistake-do-not-unify = *`{ $left }` y `{ $right }` no unifican,* así que no sale ninguna cláusula nueva.
mistake-not-linear = *Ese paso no es lineal.* Una de las dos tiene que ser el último resolvente, la cláusula { $number }.
mistake-not-sld = *Ese paso no es SLD.* Hay que resolver un objetivo, con todos sus literales negativos, con una cláusula dada que tenga un solo literal positivo.
mistake-not-apart = *Las cláusulas no están renombradas.* La `{ $variable }` de una no es la `{ $variable }` de la otra: da un nombre nuevo a una de ellas.
mistake-two-pairs = *Se han resuelto dos pares a la vez.* Un paso elimina un solo par, y el otro queda en el resolvente.
mistake-unifier-unapplied = *El unificador no se ha aplicado al resto.* Actúa sobre todos los literales que quedan.
mistake-mgu = *Eso no es un umg de los dos átomos.*
mistake-literal-kept = *Sobra un literal.* La cláusula nueva tiene { $count } en total.
mistake-other-clause = *Esos no son los literales que quedan.* Cópialos con su signo, y cambia solo lo que cambia el unificador.

## Practice: programs

instruction-write = Escribe un programa que supere las pruebas.
instruction-debug = Este programa tiene un error. Corrígelo para que supere las pruebas.
demand-forbidden = No se permite: `{ $names }`.
demand-order = El orden de las respuestas cuenta.
demand-repeats = Una respuesta que sale más veces de las debidas cuenta como error.
demand-no-termination = No hace falta que la búsqueda termine tras sus respuestas.
back-to-tests = ← Pruebas
marking-expects = Se espera: `{ $answers }`
marking-expects-output = Se espera: `{ $answers }`, y la salida `{ $output }`
marking-expects-error = Se espera: el error `{ $ball }`
marking-undefined = `{ $name }` aún no tiene cláusulas.
marking-wrong = Da `{ $answer }`, que es incorrecto.
marking-fails = Falla.
marking-missing = No da `{ $answer }`.
marking-repeats = El número de veces que da `{ $answer }` es { $count }, y debería ser { $wanted }.
marking-order = Las respuestas son correctas, pero salen en otro orden.
marking-output = Su salida es `{ $output }`.
marking-no-error = No lanza ningún error.
marking-not-run = La prueba no se ha podido ejecutar con este programa.
marking-forbidden = usa `{ $name }`, que este ejercicio no permite.
marking-left-out = Se omite `{ $test }`, porque la solución modelo no llega con ella a un buen resultado. { $why }
marking-query-unreadable = La consulta no se puede leer.
marking-test-unreadable = Se omite una prueba, porque no se puede leer. { $why }
marking-no-tests = Este ejercicio aún no tiene consultas ni pruebas.
marking-too-many = Un ejercicio puede tener { $most } consultas, y otras tantas pruebas.
marking-no-bug = No se ha podido introducir un error que estas pruebas detecten.
    .hint = Añade consultas que usen las reglas del programa.
hint-define = Empieza por una cláusula de `{ $name }` que responda a `{ $query }`.
hint-call = *Empieza por esta llamada.* { $difference }
hint-order = Las respuestas salen en el orden de las cláusulas y de los objetivos. Síguelas en el árbol de `{ $query }`.
hint-repeats = Una respuesta sale una vez por cada forma de demostrarla. Mira en el árbol de `{ $query }` dónde se separan esas ramas.
hint-own-tree = Abre el árbol de `{ $query }`, y compara lo que da con lo que se espera.
hint-undefined = Se llama a `{ $name }`, que no tiene cláusulas.
hint-predicate = Revisa las cláusulas de `{ $name }`.
hint-clause = La más sospechosa es C{ $number }.
hint-clause-missing = Parece que a `{ $name }` le falta una cláusula para esa llamada.
authoring = Editar el ejercicio
authoring-about = Tu programa es ahora la solución modelo, y esto es lo que ve un estudiante. Con *Árbol* vuelves a él.
authoring-other-bug = Otro error
authoring-data = Dar al estudiante los hechos y las directivas del modelo
setting-statement = Enunciado
    .hint = Lo que debe hacer el predicado. El código va entre acentos graves.
setting-queries = Consultas, una por línea
    .hint = Sus respuestas las da la solución modelo.
setting-tests = Pruebas, como en plunit
setting-starter = Código inicial
setting-forbid = No se permite
    .hint = append/3, reverse, !
setting-order = El orden de las respuestas cuenta
setting-repeats = Las respuestas repetidas cuentan
setting-termination = La búsqueda debe terminar, si la del modelo termina

## Practice: the statements of new exercises

write-chain = `p(X, Y)` se cumple si un paso de `q` y luego uno de `r` llevan de `X` a `Y`.
write-common = `p(X, Y)` se cumple si `q` lleva desde `X`, y `r` desde `Y`, a un mismo sitio.
write-either = `p(X, Y)` se cumple si `q` lleva de `X` a `Y`, o si `r` lleva de `Y` a `X`.
write-siblings = `p(X, Y)` se cumple si `X` e `Y` son distintos, y `q` lleva a los dos desde un mismo sitio.
write-except = `p(X, Y)` se cumple si `q` lleva de `X` a `Y`, y `r` no lleva a ningún sitio desde `Y`.
write-twice = `p(X, Y)` se cumple si dos pasos de `q` y luego uno de `r` llevan de `X` a `Y`.
write-plus = más { $number }
write-times = multiplicado por { $number }
write-square = elevado al cuadrado
write-above = sea mayor que { $number }
write-below = sea menor que { $number }
write-even = sea par
write-odd = sea impar
write-map = En `p(L, R)`, la lista `R` tiene cada número de `L` { $operation }, en orden.
write-sum = `p(L, R)` toma cada número de `L` { $operation }, y `R` es la suma de los resultados.
write-pairs = En `p(L, R)`, la lista `R` tiene cada número de `L` y, tras él, ese número { $operation }.
write-each = `p(L, R)` tiene una respuesta por cada número de `L`: `R` es ese número { $operation }.
write-filter = En `p(L, R)`, la lista `R` tiene cada número de `L` que { $test }, en orden.
write-count = En `p(L, R)`, `R` cuenta cada número de `L` que { $test }.
write-first = En `p(L, R)`, `R` es el primer número de `L` que { $test }. Falla si no hay ninguno.
write-filter-sum = `p(L, R)` elige cada número de `L` que { $test }, y lo toma { $operation }. `R` es la suma de los resultados.
write-replace = En `p(L, R)`, la lista `R` es `L`, salvo que cada número que { $test } pasa a ser ese número { $operation }.

## Practice: the statements of the starter set

exercise-grandparent = `progenitor(X, Y)` dice que `X` es padre o madre de `Y`. Escribe `abuelo(X, Z)`, para abuelos y abuelas.
    .names = parent:progenitor grandparent:abuelo
exercise-sibling = `hermano(X, Y)` debería cumplirse si `X` e `Y` son dos personas con un progenitor en común.
    .names = parent:progenitor sibling:hermano
exercise-solved-form = Halla un umg de dos términos reescribiendo su ecuación.
exercise-no-solution = Parece que estos términos unifican. Averigua si es así.
exercise-above = `sobre(X, Y)` dice que el bloque `X` descansa sobre el bloque `Y`. Escribe `encima(X, Y)`: `X` está más arriba que `Y` en la misma torre. Todas las búsquedas deben terminar.
    .names = on:sobre above:encima
exercise-double = Los números se escriben `0`, `s(0)`, `s(s(0))`, etc. Escribe `doble(N, M)`: `M` es el doble de `N`. También debe servir para hallar la mitad.
    .names = double:doble
exercise-final = Escribe `ultimo(L, X)`: `X` es el último elemento de la lista `L`.
    .names = final:ultimo
exercise-reverse = `inversa(L, R)` debería invertir una lista. Va pasando los elementos, de uno en uno, a un acumulador.
    .names = backwards:inversa onto:apilar Done:Hecho
exercise-total = Escribe `total(L, S)`: `S` es la suma de los números de la lista `L`.
exercise-power = `potencia(B, N, P)` debería dar una sola respuesta: `P` es `B` elevado al número natural `N`.
    .names = power:potencia
exercise-quicksort = Este árbol es demasiado largo para dibujarlo paso a paso, así que se pide llamada a llamada.
    .names = quick:rapida split:partir
exercise-insert = Escribe `insertar(X, L, R)`: `L` es una lista de números en orden creciente, y `R` es `L` con `X` puesto en su sitio. Hay una sola respuesta.
    .names = insert:insertar
exercise-larger = Escribe `mayor(X, Y, M)`: `M` es el mayor de dos números. Si usas un corte, ten cuidado cuando `M` viene dado.
    .names = larger:mayor
exercise-without = `quitar(X, L, R)` debería dar una sola respuesta: `R` es la lista `L` sin ninguna `X`.
    .names = without:quitar
exercise-childless = Escribe `sin_hijos(X)`: `X` es una persona que no es progenitor de nadie. También debe encontrarlas, así que piensa dónde va la negación.
    .names = parent:progenitor person:persona childless:sin_hijos
exercise-balanced = Escribe una gramática, `equilibrada`, para las listas de `a` y `b` que se emparejan como los paréntesis que abren y cierran.
    .names = balanced:equilibrada
exercise-connectives = Sin cuantificadores hay tres etapas: las flechas, las negaciones y la distribución.
exercise-skolem = Cada estudiante lee algún libro, aunque no siempre el mismo.
    .names = Student:Estudiante Book:Libro Reads:Lee
exercise-argument = Una llave abre todas las puertas, así que toda puerta tiene una llave. Prepara este razonamiento para la resolución.
    .names = Key:Llave Door:Puerta Opens:Abre
exercise-cases = A partir de `p ∨ q`, `p → r` y `q → r`, demuestra `r`. La última cláusula es su negación.
exercise-sld = Demuestra, como lo haría Prolog, que algún número par tiene la forma `s(s(x))`.
    .names = Even:Par Odd:Impar
exercise-linear = Cada paso debe usar el resolvente anterior. Las cláusulas dadas no bastan como cláusulas laterales: necesitarás un resolvente previo.
exercise-barber = Un barbero afeita a todos los que no se afeitan a sí mismos, y a nadie que sí lo haga. Demuestra que no hay ningún barbero. Necesitarás factores.
    .names = Barber:Barbero Shaves:Afeita
exercise-celsius = Escribe `grados(C, F)` con una restricción, para que convierta grados enteros en los dos sentidos: `F` es nueve quintos de `C`, más 32.
    .names = degrees:grados
exercise-coins = `cambio(Importe, Cuantas, Monedas)` debería hallar cada forma de pagar `Importe` con `Cuantas` monedas de 1, 2 y 5. `Monedas` dice cuántas de cada tipo, hasta nueve.
    .names = change:cambio Amount:Importe Count:Cuantas Coins:Monedas Ones:Unos Twos:Doses Fives:Cincos

## Árboles grandes y errores de la página

find = Buscar
find-call = Predicado, como member/2
find-next = Siguiente
find-clause = Punto de interrupción en la cláusula número
find-run = Ir hasta él
find-answer = Respuesta número
find-go = Ir
find-nothing = Ningún paso de este árbol coincide con eso.
setting-successes-only = Ramas
successes-only-false = Todas
successes-only-true = Solo las de éxito
overview = El árbol entero. Respuestas en verde.
crash = Resolvent se ha detenido
crash-about = Es un error de Resolvent, no de tu programa. Tu texto no se ha perdido: al recargar se abre sin ejecutarse.
crash-reload = Recargar
startup-loading = Cargando… Si este mensaje no desaparece, los scripts de la página están desactivados o bloqueados.
startup-scripts = JavaScript está desactivado. Resolvent se ejecuta en tu navegador y lo necesita: actívalo para este sitio y recarga la página.
startup-wasm = Resolvent no puede iniciarse: este navegador no tiene WebAssembly, o está desactivado o bloqueado. Los modos de seguridad estricta lo desactivan. Permítelo para este sitio, o usa uno de estos o posterior: { $browsers }.
startup-browser = Resolvent no puede iniciarse en este navegador, que quizá sea demasiado antiguo. Funciona en estos y posteriores: { $browsers }.
startup-file = Resolvent no puede iniciarse: falta uno de sus archivos, o lo bloqueó un filtro o la red. Recarga la página y, si sigue igual, avisa a quien la aloja de qué archivo se trata.
paused = La página se detuvo la última vez, así que el programa no se ha ejecutado.
paused-run = Ejecutarlo

## Ayuda

guide = Cómo leer el árbol
guide-boxes = *Cada nodo* es un objetivo, o meta: lo que queda por demostrar. El literal subrayado es el siguiente en resolverse.
guide-edges = *Cada arco* es un paso: la cláusula usada, como C1, y los valores que da a las variables.
guide-leaves = *□* es una respuesta y *✗* una rama de fallo, desde la que se vuelve atrás para probar otra cláusula.
guide-more = Más ayuda
guide-close = Cerrar estas líneas
help = Ayuda
help-signs = *✂* marca lo que podó un corte, *⋮* lo que quedó abierto, *⚠* un error y *↺* una llamada que repite otra anterior.
help-frames = Un *marco* contiene el árbol subsidiario de una negación, una condición o un `findall`.
help-large = Tu propio programa
help-folds = *Una línea doble* son varios pasos plegados en uno, con lo que ligan. Haz clic en su número de pasos para abrirla, y haz doble clic en un nodo para volver a plegar su llamada. *Cada paso* no pliega nada.
help-marks = *Una marca redondeada* ocupa el lugar de ramas que no se dibujan, y dice por qué fallan o cuántas respuestas tienen. En un objetivo, `+2` son dos literales más.
help-calls = *Llamadas* enumera las llamadas de una rama con lo que liga cada una. Haz clic en una llamada para verla en el árbol y en el programa, o en una cláusula para ver las llamadas que la usan.
help-variables = *Haz clic en un nodo* para ver por qué se aplica o no cada cláusula, y *en una variable* para ver cómo toma su valor.
help-why = *¿Por qué?* dice por qué una consulta falla, no termina o da un error, encuentra una respuesta incorrecta preguntándote y ejecuta tus pruebas.
help-keys = Teclas
help-keys-steps = *→* y *←* avanzan y retroceden, *Inicio* y *Fin* van al principio y al final, y *P* reproduce.
help-keys-calls = *O* salta una llamada, *U* sale de ella y *N* va a la siguiente respuesta.
help-keys-view = Con el foco en el árbol, *↑* y *↓* van de nodo en nodo, *+* y *−* acercan y alejan, y *0* ajusta.

## Why?

symptom-failure = La consulta falla.
symptom-loop =
    { $answers ->
        [0] La búsqueda no ha terminado ni ha encontrado respuestas. { $limit }
        [one] La búsqueda no ha terminado, tras una respuesta. { $limit }
       *[other] La búsqueda no ha terminado, tras { $answers } respuestas. { $limit }
    }
symptom-none =
    { $answers ->
        [one] La consulta termina, con una respuesta.
       *[other] La consulta termina, con { $answers } respuestas.
    }
fault-left-recursion = `{ $name }` se llama a sí mismo antes de haber hecho nada más.
    .hint = Es recursión por la izquierda. En { $clause }, pon antes de la llamada recursiva un objetivo que reduzca el problema.
fault-symmetric = { $clause } solo intercambia los argumentos, así que `{ $call }` vuelve una y otra vez.
    .hint = Da a los hechos un nombre propio y escribe, para cada sentido, una regla que los llame.
fault-cycle = La búsqueda recorre un ciclo y vuelve a `{ $call }`.
    .hint = Si el ciclo está en los datos, lleva una lista de lo ya visitado y no vuelvas a pasar por ahí.
fault-repeated-call = `{ $call }` lleva a esa misma llamada, así que nunca avanza.
    .hint = La llamada recursiva de { $clause } debe recibir algo menor que lo que recibió la cabeza.
fault-nothing-to-shrink = `{ $name }` descompone un argumento que aún no tiene valor, así que `{ $call }` vuelve una y otra vez.
    .hint = Da un valor a ese argumento antes de la llamada.
fault-growing =
    { $kind ->
        [number] El argumento { $argument } de `{ $name }` es un número nuevo en cada llamada, y nada lo detiene.
       *[term] El argumento { $argument } de `{ $name }` es mayor en cada llamada que en la anterior.
    }
    .hint = Una recursión solo termina si cada llamada se acerca a un caso base. Descompón el argumento en la cabeza y haz la llamada con una parte.
fault-missing-guard =
    { $start ->
        [past] `{ $name }` se aleja de { $bound }, donde { $base } lo detendría.
       *[before] `{ $name }` sigue contando más allá de { $bound }, donde { $base } debía detenerlo.
    }
    .hint = Un caso base no impide que se prueben las demás cláusulas. { $clause } necesita una condición como `{ $guard }`, y cada paso debe acercarse al caso base.
fault-generator = `{ $call }` no deja de dar soluciones, así que la búsqueda no termina.
    .hint = Puede que sea lo que querías. Si no, da valores a sus argumentos antes de llamarlo, o ponle un límite.
generator-answers =
    { $answers ->
        [0] De momento, ninguna ha llevado a una respuesta.
        [one] De momento han llevado a una respuesta.
       *[other] De momento han llevado a { $answers } respuestas.
    }
fault-no-end = `{ $name }` no tiene caso base: todas sus cláusulas vuelven a llamarlo.
    .hint = Añade una cláusula que diga dónde se detiene la recursión.
fault-no-base-case = `{ $name }` no tiene caso base, así que la recursión falla al llegar a `{ $call }`.
    .hint = Añade una cláusula para el caso más sencillo, sin llamada recursiva.
fault-unevaluated = `{ $expression }` nunca se calcula, así que no encaja con el número `{ $number }`.
    .hint = Solo `is` y las comparaciones calculan. `=` y los argumentos dejan la expresión tal como está escrita.
fault-lower-case = `{ $name }` es una constante, no una variable, así que no encaja con `{ $other }`.
    .hint = Las variables empiezan por mayúscula: `{ $capital }`.
fault-lower-case-number = `{ $name }` es una constante, no una variable, así que no tiene un valor con el que calcular.
    .hint = Las variables empiezan por mayúscula: `{ $capital }`.
fault-text-kind = `{ $left }` es { $left_kind } y `{ $right }` es { $right_kind }, así que no encajan.
    .hint = Se encuentran en `{ $call }`. Escríbelos de la misma forma, o convierte uno, como hacen `string_chars/2` y `atom_number/2`.
sort-atom = un átomo
sort-string = una cadena
sort-list = una lista
sort-integer = un entero
sort-float = un número decimal
fault-negation-too-early = `{ $goal }` se ejecuta cuando `{ $variable }` aún no tiene valor, y falla.
    .hint = Una comprobación así no puede buscar valores. Ponla después de `{ $later }`, que le da uno a la variable.
fault-too-early = `{ $goal }` se ejecuta antes de que `{ $variable }` tenga valor.
    .hint = Los objetivos se ejecutan de izquierda a derecha. { $beside ->
        [true] Ponlo después de `{ $later }`.
       *[false] La llamada que lleva hasta él tiene que ir después de `{ $later }`.
    }
fault-never-bound = `{ $call }` necesita el valor de `{ $variable }`, de { $clause }, que no tiene ninguno.
    .hint =
    { $uses ->
        [one] La variable aparece una sola vez en su cláusula. ¿Está mal escrita, o falta un objetivo?
       *[other] Comprueba qué objetivo debía darle valor, y que se ejecuta antes.
    }
fault-predicate-as-function = `{ $call }` es un predicado, y no tiene un valor con el que calcular.
    .hint = Un predicado da su resultado en un argumento. Llama primero a `{ $goal }` y usa después `{ $result }`.
fault-not-arithmetic = `{ $operator }` solo sirve para la aritmética, y `{ $term }` no es un número.
    .hint = Para listas, átomos y estructuras, usa `{ $meant }`.
fault-reassignment = `{ $goal }` no puede cambiar una variable: comprueba `{ $call }`, que es falso.
    .hint = Guarda el valor nuevo en otra variable, y usa esa a partir de ahí.
fault-wrong-arity = `{ $name }` está definido con { $defined ->
        [one] un argumento
       *[other] { $defined } argumentos
    }, pero se llama con { $given }.
    .hint = Con otro número de argumentos, es otro predicado.
fault-misspelt = `{ $name }` no tiene cláusulas, pero `{ $meant }` sí.
    .hint = Revisa cómo está escrito.
lead-undefined = `{ $name }` no tiene cláusulas, así que ninguna llamada puede tener éxito.
    .hint = Si debería cumplirse para algo, escribe sus cláusulas.
lead-no-clause = Ninguna cláusula de `{ $name }` acepta `{ $call }`.
    .hint = Si esta llamada debería tener éxito, falta una cláusula para ese caso, o está mal.
lead-false-goal = La búsqueda llegó hasta `{ $call }`, que es falso.
objection-clash = necesita `{ $needs }` donde la llamada tiene `{ $has }`.
objection-occurs = no supera el test de ocurrencia.
objection-cut = encaja, pero un corte impide probarla.
objection-goal =
    { $kind ->
        [call] encaja, pero `{ $goal }` no tiene solución.
       *[test] encaja, pero `{ $goal }` es falso.
    }
objection-none = encaja, pero no lleva a ninguna solución.
objection-table =
    { $count ->
        [one] Una cláusula no encaja con la llamada.
       *[other] { $count } cláusulas no encajan con la llamada.
    }
lead-cut = Sin este corte, la consulta da `{ $answer }`.
    .hint = Si esa respuesta es correcta, el corte se compromete demasiado pronto.
lead-hides-library = Tu `{ $name }` oculta al de la biblioteca, con el que la consulta tendría éxito.
    .hint = Si deben significar lo mismo, el fallo está en el tuyo. Si no, dale otro nombre.
lead-swapped = Si se intercambian dos argumentos de `{ $goal }`, la consulta tiene éxito.
    .hint = Compara su orden con el de las cláusulas del predicado.
lead-overlap = `{ $answer }` se encuentra dos veces: por { $first } y por { $second }, que encajan ambas con `{ $call }`.
    .hint = Prolog da una respuesta por cada demostración. Para obtenerla una vez, haz que los casos se excluyan, o usa `setof/3`.
lead-repeated = `{ $answer }` se encuentra dos veces, a partir de dos soluciones de `{ $call }`.
lead-unevaluated = La respuesta contiene `{ $expression }`, que nunca se calculó.
    .hint = Si querías su valor, usa `is`.
lead-unbound-in-query = `{ $call }` necesita un valor para `{ $variable }`, que la consulta deja libre.
    .hint = Dáselo en la consulta, o añade antes un objetivo que lo haga.
lead-unfinished = La búsqueda estaba en `{ $call }` cuando se detuvo. Nada indica que no vaya a terminar.
    .hint = Prueba con datos más pequeños, o sube el límite.
lead-deep = `{ $name }` llevaba { $rounds } llamadas anidadas cuando la búsqueda se detuvo. Puede que solo sea larga.
    .hint = Mira si las llamadas se acercan a un caso base. Prueba con datos más pequeños, o sube el límite.
loop-calls = `{ $calls }`
loop-fact = da `{ $fact }`.
repair-fails = Con este cambio la consulta termina, sin respuestas:
repair-gives =
    { $count ->
        [one] Con este cambio la consulta termina, y da `{ $answer }`:
       *[other] Con este cambio la consulta termina, y da { $count } respuestas, empezando por `{ $answer }`:
    }
fragment-title = La parte del programa que es responsable
fragment-fails = Esto sigue fallando. Cambies lo que cambies en las partes quitadas, la consulta no tendrá respuesta.
fragment-fails-impure = Esto sigue fallando. Tiene un corte, una negación u otro objetivo que no es lógica pura, así que el fallo también puede estar en las partes quitadas.
fragment-loops = Esto sigue sin terminar. { $evidence } Para acabar con el bucle, hay que cambiar algo de lo que queda.
fragment-loops-impure = Esto sigue sin terminar. { $evidence } Tiene un corte, una negación u otro objetivo que no es lógica pura, así que el fallo también puede estar en las partes quitadas.
fragment-may-loop = { $evidence } Eso no demuestra que haya un bucle.
fragment-loop-proved = Está demostrado: una llamada se encuentra con una variante de sí misma.
fragment-loop-steady = No está demostrado, pero agota su presupuesto y ninguna vuelta se acerca a un final.
fragment-loop-outlasts = Esta parte basta para agotar el límite de { $nodes } nodos.
fragment-unfinished = La búsqueda de una parte menor agotó su presupuesto.
reference-wrong = `{ $call }` da `{ $answer }`, y la solución modelo no.
reference-missing = `{ $call }` no da `{ $answer }`, y la solución modelo sí.
reference-throws = `{ $call }` termina con un error, y en la solución modelo no.
reference-loops = `{ $call }` no termina, y en la solución modelo sí.
reference-output = `{ $call }` escribe algo distinto que en la solución modelo.
reference-diverges = `{ $call }` no termina en ninguno de los dos programas, pero sus primeras respuestas difieren.
reference-agrees = La solución modelo hace lo mismo.
reference-undecided = No se han podido comparar los dos programas: uno da un error, o no termina dentro del presupuesto.
report-line = Línea { $line }:
suspects-title = Dónde mirar, de más a menos probable
suspect-clause = C{ $number }, de `{ $name }`
suspect-missing = `{ $name }`, al que puede faltarle una cláusula
ask-true = ¿Es verdad `{ $call }`?
ask-always-true = ¿Es verdad `{ $call }`, valgan lo que valgan sus variables?
ask-has-answer = ¿Debería `{ $call }` tener alguna respuesta?
ask-is-missing = `{ $call }` da `{ $answers }`. ¿Falta alguna respuesta?
ask-unreadable = No se puede leer. Escribe la respuesta como `X = valor`, o como un objetivo entero.
ask-not-in-query = La consulta no tiene ninguna variable `{ $variable }`.
ask-is-proved = El programa sí lo demuestra cuando se le pregunta directamente.
    .hint = Si la consulta no lo da, busca un corte, una negación o un bucle al que se llegue con una variable aún sin valor.
ask-interrupted = `{ $call }` no se ejecuta hasta el final. { $reason }
    .hint = Ponlo como consulta y pregunta por qué.
ask-too-long = La búsqueda es demasiado larga para preguntar por ella. Prueba con datos más pequeños.
ask-all-sound = Según tus respuestas, el programa acierta en todas las llamadas.
    .hint = Si esperabas otra cosa, revisa la propia consulta.
ask-unsure = Las respuestas no señalan ninguna cláusula.
    .hint = Prueba con datos más pequeños, para los que sepas qué debe dar cada llamada.
verdict-wrong =
    { $kind ->
        [fact] { $clause } está mal: afirma `{ $call }`, que es falso.
       *[rule] { $clause } está mal: su cuerpo se cumple y, sin embargo, `{ $call }` es falso.
    }
    .hint = Su cabeza afirma demasiado, o a su cuerpo le falta una condición.
verdict-premise = Se apoya en `{ $call }`.
verdict-missing = El fallo está en `{ $name }`: a `{ $call }` le falta una respuesta, y a las llamadas que hace no.
    .hint = Falta una cláusula para ese caso, o alguna exige demasiado.
verdict-asserted = `{ $call }` es falso, y viene de una cláusula añadida con `assert`.
verdict-doubt = No sabías qué decir de `{ $call }`, así que el fallo también puede estar ahí.
diagnosing = Buscando la causa…
run-again = Ejecutar de nuevo
nothing-wrong = La ejecución no muestra ningún error. Si una respuesta está mal o falta, indícalo abajo.
no-cause = La ejecución no muestra nada más sobre la causa.
not-as-expected = ¿No es lo que esperabas?
show-in-tree = Verlo en el árbol
in-the-tree = En el árbol
spot-not-in-tree = El árbol no ha llegado a ese nodo, por un límite o por una elección hecha a mano.
repair-apply = Hacer este cambio
asking-title = Encuéntralo respondiendo
asking-back = Deshacer
mark-wrong = Está mal
mark-wrong-named = Está mal: { $answer }
missing-answer = Una respuesta que falta
missing-answer-example = X = 3, o un objetivo entero
missing-answer-ask = Averiguar por qué
complaint-wrong = Has dicho que `{ $answer }` está mal.
complaint-missing = Has dicho que falta `{ $answer }`.
reply-yes = Sí
reply-no = No
reply-unknown = No lo sé

## Tests

result-passed = superada
result-failed = fallida
result-error = error
result-limit = no termina
result-skipped = omitida
test-passed = Se supera.
test-failed = Se esperaba { $expected }, pero { $came }.
test-for = Para `{ $case }`: { $message }
test-limit = No ha terminado. { $limit }
test-blocked = Está bloqueada: { $reason }.
test-condition = Su condición no se cumple.
test-setup-failed = Su `setup` ha fallado.
test-bad-option = `{ $option }` no es una opción que una prueba pueda tener aquí.
test-too-large = Tiene un término cíclico o demasiado grande para mostrarlo.
expected-success = éxito
expected-failure = un fallo
expected-value = que `{ $name }` fuera `{ $value }`
expected-check = `{ $check }`
expected-answers =
    { $kind ->
        [set] que el conjunto de respuestas para `{ $name }` fuera `{ $values }`
       *[all] que las respuestas para `{ $name }` fueran `{ $values }`
    }
expected-error = el error `{ $ball }`
came-value = se obtuvo `{ $value }`
came-untrue = `{ $check }` es falso
came-success = `{ $goal }` tuvo éxito
came-failure = el objetivo falló
came-error = se obtuvo el error `{ $ball }`
tests-totals = Superadas: { $passed }. Fallidas: { $failed }. Omitidas: { $skipped }.
tests-text = Pruebas, como en plunit
tests-example = test(dos, true(N == 2)) :- length([a,b], N).
tests-about = Una prueba es una consulta con lo que debe dar: `true(X == 3)`, `all(X == [a,b])`, `fail` o `throws(…)`. Las pruebas se repiten mientras escribes.
tests-wait = Las pruebas se ejecutarán cuando el programa se pueda leer.
tests-running = Ejecutando las pruebas…
tests-score = Pruebas superadas: { $passed } de { $count }
test-tree = Su árbol
test-add = Añadir la consulta como prueba
test-add-short = Convertir en prueba
test-not-added = La consulta no llegó a ningún resultado que una prueba pueda comprobar.
tests-none = No hay pruebas.
    .hint = En un programa, van entre `:- begin_tests(nombre).` y `:- end_tests(nombre).`

## Constraints

edge-constraint = restricción
edge-choice = elección
step-constraint = `{ $literal }` se añade a las restricciones.
step-choice = { $side ->
        [first] El etiquetado prueba `{ $choice }`.
       *[second] El etiquetado prueba los demás valores: `{ $choice }`.
    }
step-narrows = Deja `{ $domains }`.
step-narrows-by = Entonces `{ $constraint }` deja `{ $domains }`.
step-narrows-more = { $count ->
        [one] Se reduce un dominio más.
       *[other] Se reducen { $count } dominios más.
    }
step-wakes = `{ $literal }` ya no tiene nada que esperar, así que se ejecuta su objetivo.
conflict-empty = `{ $constraint }` no deja ningún valor para `{ $variable }`
conflict-outside = `{ $variable }` debe estar en `{ $domain }`
conflict-false = `{ $constraint }` no se cumple
found-conflict = { $reason }, así que esta rama falla.
caption-emptied = ✗ sin valor para `{ $variable }`
fold-emptied = sin valor para `{ $variable }`
cause-unbounded = `{ $variable }` no tiene un dominio finito del que tomar valores
cause-not-a-constraint = `{ $culprit }` no es una expresión entera que las restricciones conozcan
cause-no-rule = ninguna regla `=>` encaja con `{ $culprit }`
limit-propagation = Detenida: las restricciones seguían reduciéndose unas a otras tras { $runs } turnos. Puede que no tengan solución, y un dominio finito lo mostraría.
domains = Dominios
domains-none = Ninguna variable tiene dominio en este paso.
domains-at-a-step = Recorre el árbol paso a paso, o haz clic en un nodo, para verlos.
lead-conflict = { $reason }.
    .hint = Las restricciones se contradicen ahí. Una de ellas pide demasiado, o un dominio es demasiado pequeño.
objection-conflict = encaja, pero { $reason }.
fault-needs-constraint = `{ $operator }` necesita un número, y `{ $variable }` solo tiene un dominio por ahora.
    .hint = Usa la restricción `{ $meant }`, que funciona antes de conocer el valor.
