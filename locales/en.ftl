# Resolvent in English, in the Fluent format (projectfluent.org).
# `Backquotes` mark code and *stars* mark strong text. A .hint says what to do about its message.

language-name = English
list-and = { $first } and { $last }
digit-separator = ,

## Text that cannot be read

text-too-long = This text is longer than the limit of { $megabytes } MB.
illegal-character = The character { $character } cannot be part of a program.
    .hint = Delete it, or put it inside quotes.
unclosed-comment = This comment is never closed.
    .hint = End it with `{ "*/" }`.
unclosed-quote = This quote `{ $quote }` is never closed.
    .hint = Close it on the same line. An apostrophe inside quotes is written twice, as in `'it''s'`.
unknown-escape = `{ $escape }` is not an escape sequence.
    .hint = A backslash inside quotes is written twice: `\\`.
float-too-large = This number is too large for a float.
integer-too-large = This integer is past the limit of { $bits } bits.
unexpected-token = A term cannot start with `{ $token }`.
    .hint = Delete it, or see whether the clause before it ends too soon.
missing-full-stop = A full stop is missing at the end of this clause.
    .hint =
        { $cause ->
            [comment] The `%` starts a comment, which hides the rest of its line. The remainder of a division is `mod`.
           *[none] Every clause ends with `.` and a space or a new line.
        }
stray-full-stop = This full stop has no clause before it.
    .hint = Delete it.
full-stop-without-space = A full stop needs a space or a new line after it.
    .hint = If this is one name, write it in quotes or use `_`.
doubled-full-stop = There are two full stops in a row.
    .hint = Delete one of them.
joined-operators = A space is missing between `{ $first }` and `{ $second }`.
    .hint = Signs that touch are read as one operator.
missing-times = A `{ "*" }` is missing here.
    .hint = Multiplication is always written out, as in `2{ "*" }X`.
if-then-else = Prolog has no `if`.
    .hint = Write `( Condition -> Then ; Else )`, or one clause for each case.
apostrophe = This apostrophe ends the quoted text.
    .hint = An apostrophe inside quotes is written twice, as in `'it''s'`.
wrong-neck = A rule is written with `:-`, not with `{ $neck }`.
    .hint = Write `head :- body.`
implication-as-rule = A rule is written with `:-`, not with `{ $arrow }`, and its conclusion comes first.
    .hint = “If q, then p” is `p :- q.` A grammar rule is written with `-->`.
rule-as-query = This is a rule. It belongs in the program, and a query is only a goal.
    .hint = Add the rule to the program, and ask its head.
turbo-prolog = `{ $section }` starts a section of Turbo Prolog or Visual Prolog. Standard Prolog has no sections, and declares no types.
    .hint = Keep only the clauses, and ask the goal as the query.
clauses-as-disjunctions = This set has clauses written as disjunctions, and a program needs them as rules.
    .hint = Write `p ∨ ¬q` as `p ← q`, or give the set as it is to the Resolution tool.
directive-without-neck = A directive starts with `:-`.
    .hint = Write `:- { $name } …`.
missing-comma = A comma is missing before `{ $before }`.
    .hint = Goals, arguments and list items are separated by commas.
missing-neck-or-full-stop = Something is missing between these two terms.
    .hint = Write `:-` if this is a rule, or a full stop if they are two facts.
doubled-comma = There are two commas in a row.
    .hint = Delete one of them.
missing-term = A term is missing between `{ $before }` and `{ $after }`.
    .hint = Write the term, or delete what is left over.
unfinished-clause = This is unfinished: something must follow `{ $token }`.
    .hint = Write the rest, or delete `{ $token }`.
unfinished-after-comma = This is unfinished: a goal must follow the comma.
    .hint = Write the goal, or delete the comma.
unclosed-bracket = This `{ $bracket }` has no partner.
    .hint = Close it with `{ $closer }`.
unopened-bracket = This `{ $bracket }` has no partner.
    .hint = Delete it, or add the bracket that opens it.
after-list-tail = Only one term, the tail, can follow `|` in a list.
    .hint = Items go before the bar, as in `[A, B | Rest]`.
space-before-bracket = Remove the space before `(`.
    .hint = The bracket must touch the name: `{ $name }(…)`.
name-with-space = `{ $name }` is not one name: quote it or use `_`.
    .hint = Write `'{ $name }'` or `{ $joined }`. If these are separate terms, put a comma between them.
bad-grammar-rule = This grammar rule cannot be translated.
    .hint = Its head is a name. Its body has names, lists of words such as `[the]`, and goals in braces.
not-text = This is not a text file.
    .hint = Save the program as plain text, with a name that ends in `.pl`.
capitalised-predicate = `{ $name }` is a variable, but a predicate starts with a lower-case letter.
    .hint = Write `{ $lower }`. To call a variable, use `call({ $name }, …)`.
foreign-operator = Prolog writes `{ $right }`, not `{ $wrong }`.
    .hint = Replace `{ $wrong }` with `{ $right }`.
unknown-operator = `{ $name }` is not an operator.
    .hint = Put it before its arguments, as in `{ $name }(a, b)`, or declare it: `:- op(700, xfx, { $name }).`
operator-clash = It is not clear how to group the terms around `{ $operator }`.
    .hint = Add brackets, or split it into two goals, as in `0 < X, X < 9`.
second-neck = A clause can have only one `:-`.
    .hint = See whether the clause before it lacks its full stop.
comma-for-full-stop = This clause ends with a comma, and the next line starts another.
    .hint = End it with a full stop.
conjunction-as-clause = A clause cannot be a list of goals: this is a query, or its `:-` is missing.
    .hint = A query goes in the query box. Otherwise, see whether the rule before this ends too soon, or a comma here should be a full stop.
several-heads = A clause can have only one head, and this one joins several.
    .hint = If each follows from the body, write one clause for each. A disjunction of heads is for the Resolution tool.
head-not-callable = A clause must start with a predicate, not with a variable, a number or a string.
    .hint = A predicate starts with a lower-case letter.
goal-not-callable = A number or a string cannot be a goal.
    .hint = To compute, write `X is …`. To compare, use `=`, `=:=` or `<`.
redefines-control = `{ $name }` is part of the language, and a program cannot define it.
    .hint = See whether a full stop just before this should be a comma.
empty-query = The query is empty.
    .hint = Type a goal, such as `p(X)`.
several-queries = There is more after this full stop, but only one query can run at a time.
    .hint = Join goals with a comma.

## Warnings

odd-space = This is a no-break or invisible space, as slides have. It is read as a plain one.
    .hint = Replace it: other Prolog systems may refuse it.
typographic-quote = These are typographic quotes, as slides have. They are read as `{ $plain }`.
    .hint = Replace them: other Prolog systems refuse them.
pasted-sign = This sign is typeset, as in a PDF. It is read as `{ $plain }`.
    .hint = Replace it: other Prolog systems refuse it.
pasted-ligature = Two letters of this name are typeset as one, as in a PDF. It is read as `{ $plain }`.
    .hint = Type it again: to other Prolog systems it is another name.
pasted-fence = Markdown's fences are no part of the text, and are passed over.
pasted-prose = The prose outside the fences is passed over.
pasted-line-numbers = The numbers at the start of the lines are passed over.
pasted-prompt = This is a part of a top level's prompt, and is passed over.
pasted-answers = What a top level answered is passed over.
fact-or-body =
    `{ $atom }` was read as { $read ->
        [fact] a fact, but could belong to the body of the rule before it.
       *[body] a part of the rule before it, but could be a fact.
    }
    .hint = To leave no doubt, end each clause with a full stop, or write each fact as `a ←`.
query-is-equation = This query is read as an equation: it binds `{ $name }`, and calls nothing.
    .hint = If `{ $name }` is only the name of the goal, write `{ $name } = ?- …`.
caret-outside-bagof = `^` means “there is” only at the start of the goal of `bagof` or `setof`. Here it has no effect, and SWI-Prolog raises an error.
    .hint = `findall` already collects over all the other variables, so leave it out. Between goals, “and” is a comma.
read-as-windows-1252 = This file is not UTF-8, so it was read as Windows-1252.
    .hint = If its accents look wrong, save it as UTF-8.
directive-ignored = This directive has no effect here, and is passed over.
directive-not-run = This goal is not run when the program is loaded.
    .hint = Ask it as a query to see its tree.
directive-loads-file = Other files cannot be loaded here, so this directive is passed over.
    .hint = Paste their clauses into this program.
directive-malformed = This directive cannot be carried out, and is passed over.
directive-needs-indicators = `{ $name }` takes names with their arities, so this directive is passed over.
    .hint = Write it as `:- { $name } p/1, q/2.`
directive-bad-operator = This operator cannot be declared, so the directive is passed over.
    .hint = Give a priority up to 1200, a type such as `xfx`, and a name: `:- op(700, xfx, likes).`
unsupported = `{ $name }` is not supported here: { $feature }.
    .hint = The manual lists the predicates and libraries that are supported.
unsupported-library = The library `{ $name }` is not supported here.
    .hint = The manual lists the predicates and libraries that are supported.
feature-files = there are no files or streams
operator-not-loaded = `{ $name }` is an operator only once the library `clpfd` is loaded.
    .hint = For a domain, start the program with `:- use_module(library(clpfd)).` For the items of a list, use `member/2`.
constraints-not-loaded = `{ $name }` belongs to the library `clpfd`, which the program does not load.
    .hint = SWI-Prolog needs `:- use_module(library(clpfd)).` at the start.
library-not-loaded = `{ $name }` has no clauses here, so a call of it fails. The library `{ $library }` has a predicate of that name.
    .hint = If you mean that one, start the program with `:- use_module(library({ $library })).`
feature-constraints = of the constraint solvers, there is only the core of CLP(FD)
feature-coroutines = variables have no attributes but those of `dif/2`, `freeze/2`, `when/2` and CLP(FD)
feature-tabling = there is no tabling, so a program that needs it may loop
feature-system = there is no operating system or clock
feature-debugger = the tree takes the place of the debugger and its messages
feature-mutation = a change to a term cannot outlast backtracking, and clauses have no references
feature-other = it is a part of SWI-Prolog that Resolvent lacks
singleton-variable = `{ $name }` occurs only once in this clause.
    .hint =
        { $clause ->
            [fact] A name with a capital is a variable: a constant starts in lower case.
           *[rule] Check its spelling.
        } If its value does not matter, write `_`.
assignment = This always fails: a variable cannot change its value.
    .hint = Use a new variable, as in `N1 is N + 1`.
expression-left-of-is = This always fails: `is` evaluates only its right side.
    .hint = Put the expression on the right, or compare both sides with `=:=`.
mixed-variables = Since the argument `{ $capital }` has a capital, it is a variable, and `{ $lower }` is a constant.
    .hint = For `u` to `z` to be the variables, write every constant in lower case.
unsupported-conditions = `:- if` is not supported here, so the clauses of all its branches are loaded.
    .hint = Delete the branches that do not apply.
scattered-clauses = The clauses of `{ $name }` are not together. All of them are used.
    .hint = Move them together, or see whether a full stop before this should be a comma.
redefines-builtin = `{ $name }` is built in. This program's own definition is used instead.
    .hint = If you meant to call it, a full stop before this should be a comma. SWI-Prolog may refuse to redefine it.
full-stop-for-comma = This full stop ends the rule, and what follows is a new fact. Perhaps a comma was meant.
    .hint = Write a comma, or start the fact on a new line.
unknown-predicate =
    `{ $name }` has no clauses, so a call to it fails.{ $meant ->
        [none] {""}
       *[other] {" "}Did you mean `{ $meant }`?
    }
    .hint = Check its spelling and its number of arguments. If it is meant to be empty, declare it `dynamic`.
end-of-input = `{ $literal }` found no more input.
    .hint = Type what it should read in the input box, or give it with `--input`.
needs-prolog-order = `{ $literal }` changes the database or reads input, which needs the leftmost rule and depth-first search.
    .hint = Under other rules, the order in which that happens would have no meaning.
unsafe-negation = `{ $literal }` was selected while it had unbound variables, so answers may be lost or wrong.
    .hint = Put the negation after the goals that bind its variables, or choose safe negation.
cyclic-binding = Solving `{ $literal }` bound a variable to a term that contains it, which logic does not allow.
    .hint = Turn the occurs check on to make such a step fail.
past-cutoff =
    { $count ->
        [one] One answer lies
       *[other] { $count } answers lie
    } to the right of a branch that was cut off at the depth limit. Prolog might never get there.
unreachable-answers =
    Prolog would not reach { $count ->
        [one] one of these answers: it lies
       *[other] { $count } of these answers: they lie
    } to the right of an infinite branch.
clauses-skipped =
    The program ran without { $count ->
        [one] one clause
       *[other] { $count } clauses
    } that could not be read.
terms-shortened = Some terms are too long to print whole, and end in “…”. A report has room for { $megabytes } MB of terms.
    .hint = Lower the node limit, or ask for the summary.

## One step

step-query = We start from the query `{ $goal }`.
step-backtrack = We backtrack.
step-other-branch = The search moves to another branch, under a node at depth { $depth }.
step-round = *New round, down to depth { $depth }.*
step-revisit = We pass again through `{ $goal }`.
step-fact =
    { $binds ->
        [nothing] `{ $literal }` is the fact *{ $clause }*, so it is solved.
        [unshown] `{ $literal }` unifies with the fact *{ $clause }*, so it is solved.
       *[shown] `{ $literal }` unifies with the fact *{ $clause }* by `{ $mgu }`, so it is solved.
    }
step-rule =
    { $binds ->
        [nothing] `{ $literal }` is the head of *{ $clause }*,
        [unshown] `{ $literal }` unifies with the head of *{ $clause }*,
       *[shown] `{ $literal }` unifies with the head of *{ $clause }* by `{ $mgu }`,
    } so that clause's body takes its place.
step-builtin =
    { $binds ->
        [shown] `{ $literal }` holds with `{ $mgu }`.
       *[other] `{ $literal }` holds.
    }
step-refute = To decide `{ $literal }`, we first try the negated goal. If it succeeds, the cut and `fail` make the negation fail.
step-assume = The negated goal has failed, so `{ $literal }` holds.
step-another-solution = We look for another solution of `{ $literal }`.
step-open-negation = To decide `{ $literal }`, we try to prove `{ $goal }` in a subsidiary tree.
step-open-condition = We look for one solution of `{ $goal }` in a subsidiary tree.
step-open-forall = We look for a counterexample: a solution of `{ $goal }`.
step-open-all = We collect every solution of `{ $goal }` in a subsidiary tree.
step-forall = There is no counterexample, so `{ $literal }` holds. It binds nothing.
step-library = `{ $literal }` is resolved with the library's clause `{ $clause }`.
step-retract = `{ $literal }` matches *{ $clause }*, which leaves the database.
step-recovery = The exception is caught by `{ $literal }`, whose recovery goal takes over.
step-writes = It writes `{ $text }`.
step-asserts = The new clause is *{ $clause }*.
step-negation = `{ $goal }` has no proof, so `{ $literal }` holds. It binds nothing.
step-then =
    { $binds ->
        [shown] `{ $goal }` holds with `{ $mgu }`, so we commit to that solution and go on.
       *[other] `{ $goal }` holds, so we commit to it and go on.
    }
step-else = `{ $goal }` fails, so we take the else branch.
step-left = We try the left side of `{ $literal }`.
step-right = We try the right side of `{ $literal }`.
step-call = `{ $literal }` is replaced by the goal that it calls.
step-cut =
    The cut commits to *{ $chosen }*. { $count ->
        [one] The alternative *{ $alternatives }* is pruned.
       *[other] The alternatives *{ $alternatives }* are pruned.
    }
step-cut-many =
    The cut commits to the choices made since its clause was entered, and prunes { $count ->
        [one] one alternative.
       *[other] { $count } alternatives.
    }
step-cut-nothing = The cut succeeds. No alternative is left for it to prune.
leap-solves =
    `{ $literal }` is solved in { $steps ->
        [one] one step
       *[other] { $steps } steps
    }{ $binds ->
        [shown] , with `{ $mgu }`.
       *[other] .
    }
leap-fails = `{ $literal }` gives no solution from there on.

found-answer = The goal is empty, which gives answer { $number }: `{ $answer }`.
found-clauses =
    Next is `{ $literal }`, which unifies with { $count ->
        [one] one clause.
       *[other] { $count } clauses.
    }
found-collected = The goal is empty, so `{ $term }` is collected.
found-bound = This round goes no deeper.
found-selected = Next is `{ $literal }`.
found-negation = Next is the negation `{ $literal }`.
found-no-clause = No clause's head unifies with `{ $literal }`, so this branch fails.
found-unknown = The program has no clause for `{ $name }`, so this branch fails.
found-false = `{ $literal }` does not hold, so this branch fails.
found-floundered = Each negation that could go next has variables, so none can be selected safely: this branch flounders.
found-depth-limit = This goal is at the depth limit of { $depth }, so it is left open.
found-open = A limit was reached here, so this goal is left open.

verdict-negation-fails = `{ $goal }` is proved, so `{ $literal }` fails.
verdict-counterexample = That is a counterexample, so `{ $literal }` fails.
verdict-exhausted =
    The tree of `{ $goal }` is finished, with { $count ->
        [0] no solutions
        [one] one solution
       *[other] { $count } solutions
    }{ $fails ->
        [true] , and the goal that collects them fails.
       *[other] .
    }
verdict-holds = `{ $goal }` is proved.
verdict-fails = Every branch for `{ $goal }` has failed.
verdict-nothing-else = Every branch for `{ $goal }` has failed, so the goal that needs it fails too.
verdict-flounders = The subsidiary tree flounders, and so does `{ $literal }`.
verdict-undecided = The subsidiary tree has an open branch, so `{ $literal }` stays undecided.

## Errors while running

error-in = `{ $literal }` raised an error: { $cause } (`{ $formal }`).
error-thrown = `{ $literal }` threw `{ $ball }`.
error-halt = `halt` ends the run.
cause-unbound = `{ $variable }` has no value yet
cause-unbound-somewhere = an argument has no value yet
cause-not-a-number = `{ $culprit }` is not a number
cause-not-a-function = `{ $culprit }` is not an arithmetic function
cause-type =
    `{ $culprit }` is not { $kind ->
        [integer] an integer
        [atom] an atom
        [atomic] an atom or a number
        [number] a number
        [list] a list
        [callable] a goal that can be called
        [compound] a compound term
        [character] a single character
        [pair] a pair `Key-Value`
        [predicate_indicator] of the form `name/arity`
       *[other] of the type `{ $kind }`
    }
cause-domain =
    { $domain ->
        [not_less_than_zero] `{ $culprit }` is negative
       *[other] `{ $culprit }` is not a value that it accepts
    }
cause-evaluation =
    { $kind ->
        [zero_divisor] it divides by zero
        [float_overflow] the result is too large for a float
       *[other] the result is not defined
    }
cause-unknown-procedure = `{ $culprit }` has no clauses
cause-stream = `{ $culprit }` is not a stream, and there are no files here
cause-missing = `{ $culprit }` does not exist
cause-static = `{ $culprit }` cannot be changed unless it is declared with `:- dynamic { $culprit }.`
cause-private = the clauses of `{ $culprit }` cannot be read
cause-syntax = the text cannot be read as a term or a number
cause-format = the template does not fit its arguments
cause-unsupported = `{ $culprit }` is not supported here
cause-other = it cannot be carried out

## How a search ended

outcome-running = Searching…
outcome-complete =
    { $answers ->
        [0] No answers: the query fails.
       *[other] No more answers.
    }
outcome-floundered =
    { $answers ->
        [0] No answers, but the query has not failed: a branch flounders.
       *[other] A branch flounders, so there may be more answers.
    }
outcome-infinite = The tree is infinite: `{ $literal }` repeats a call above it, and will do so again for ever.
outcome-awaits-choice = It is your turn to choose.
outcome-error = The search ended at an error. { $error }
outcome-size =
    { $nodes ->
        [one] One node
       *[other] { $nodes } nodes
    }{ $pruned ->
        [0] .
       *[other] , { $pruned } pruned.
    }
sum-answers =
    { $count ->
        [one] The query has *one answer*, `{ $answer }`, found at step { $step }.
       *[other] The query has *{ $count } answers*. The first, `{ $answer }`, is found at step { $step }.
    }
sum-answers-so-far =
    { $count ->
        [one] *One answer* was found, `{ $answer }`, at step { $step }.
       *[other] *{ $count } answers* were found. The first is `{ $answer }`, at step { $step }.
    }
sum-no-answer = No answer was found.
sum-failures =
    The search has { $count ->
        [one] one dead end.
       *[other] { $count } dead ends.
    }
sum-fails =
    { $count ->
        [0] The query *fails*: no branch reaches □.
        [one] The query *fails*: its search comes to a dead end.
       *[other] The query *fails*: its search comes to { $count } dead ends, and never to □.
    }
sum-infinite = The tree is *infinite*.
sum-unfinished = The search was *stopped* before its end.
sum-last-step = *Last step:*
sum-folded = Click a count marked ▸ to open its steps.
limit-nodes = Stopped at the limit of { $nodes } nodes.
limit-depth = Branches were cut off at the depth limit of { $depth }. There may be more answers.
limit-answers =
    Stopped at the limit of { $answers ->
        [one] one answer.
       *[other] { $answers } answers.
    }
limit-work = Stopped at the limit of work: a library call, or a very large goal, was taking too long.
limit-memory = Stopped at the limit of { $megabytes } MB of memory.
limit-term-size = Stopped: a term would be past the limit of { $size } parts.
limit-integer-size = Stopped: an integer would be past the limit of { $bits } bits.
limit-output = Stopped at the limit of { $megabytes } MB of output.

## Inside the drawing

edge-clause = C{ $number }
edge-asserted = A{ $number }
edge-retract = retracts { $clause }
edge-recovery = caught
edge-forall = for all
edge-library = library
edge-builtin = built-in
edge-untried = more solutions
edge-cut = cut
edge-negation = negation
edge-refute = try it
edge-repeats = ↺ repeats depth { $depth }
edge-then = then
edge-else = else
edge-left = left
edge-right = right
edge-call = call
edge-cyclic = cyclic!
caption-failure = ✗ fails
caption-pruned = ✂ pruned
caption-floundered = ≈ flounders
caption-collected = collects `{ $term }`
caption-unbound = ⚠ `{ $variable }` is unbound
caption-caught = ⚠ throws
caption-unreachable = Prolog never gets here
caption-past-cutoff = Prolog may not get here
attempt-clash = ✗ `{ $left }` ≠ `{ $right }`
attempt-occurs = ✗ `{ $variable }` in `{ $term }`
caption-error = ⚠ error
caption-depth-limit = ⋮ depth limit
caption-not-visited = ⋮ not visited
caption-open = ⋮ open
frame-subject-goal = `{ $goal }`
frame-subject-negated = the goal
frame-subject-condition = the condition
frame-question = does { $subject } hold?
frame-collecting = all solutions
frame-collected =
    { $count ->
        [0] no solutions
        [one] one solution
       *[other] { $count } solutions
    }
frame-forall-question = any counterexample?
frame-counterexample = a counterexample
frame-no-counterexample = no counterexample
frame-succeeds = { $subject } succeeds
frame-fails = { $subject } fails finitely
frame-flounders = { $subject } flounders
frame-undecided = { $subject } is undecided
frame-throws = { $subject } throws
badge-nodes =
    + { $nodes ->
        [one] one node
       *[other] { $nodes } nodes
    }
badge-chain = ⋮ { $nodes } nodes
badge-leaves =
    { $answers ->
        [one] 1 answer
       *[other] { $answers } answers
    }, { $failures ->
        [one] 1 failure
       *[other] { $failures } failures
    }
fold-steps =
    ▸ { $steps ->
        [one] 1 step
       *[other] { $steps } steps
    }
fold-steps-and = ▸ { $steps } steps, { $rest }
fold-subsidiary =
    ▸ subsidiary tree, { $nodes ->
        [one] 1 node
       *[other] { $nodes } nodes
    }
fold-nodes =
    ▸ { $nodes ->
        [one] 1 node
       *[other] { $nodes } nodes
    }
fold-goes-on =
    ⋮ { $nodes ->
        [one] 1 node
       *[other] { $nodes } nodes
    }
fold-answers =
    { $count ->
        [one] 1 answer
       *[other] { $count } answers
    }
fold-dead-ends =
    { $count ->
        [one] 1 dead end
       *[other] { $count } dead ends
    }
fold-pruned = { $count } pruned
fold-fails =
    ✗ { $count ->
        [one] { $reason }
       *[other] e.g. { $reason }
    }
fold-false = `{ $literal }` is false
fold-no-clause = no clause for `{ $literal }`
fold-unknown = `{ $name }` is not defined
fold-throws = ⚠ `{ $literal }` throws

## Links and settings

link-damaged = This link is incomplete or damaged, so it could not be opened.
    .hint = Mail and chat programs sometimes cut long links. Ask for it again, and copy all of it.
link-newer = This link was made by a newer version of Resolvent.
    .hint = Reload the page to update it, or open the link on the site where it was made.
link-too-large = This link holds more than the limit of { $megabytes } MB, so it was not opened.
bad-setting = `{ $value }` is not a value for `{ $name }`, which takes { $wanted }. It was passed over.
value-one-of = one of { $choices }
value-choices = choices as Share writes them
value-number = a whole number from { $least }

## The command line

usage = Usage
usage-commands = Commands
usage-options = Options
usage-default = (default: { $value })
usage-help = See `resolvent --help`.
usage-missing = `{ $flag }` is missing.
usage-unknown = `{ $word }` is not a command or an option here.
usage-choices = `{ $value }` is not a value for `{ $flag }`, which takes one of { $choices }.
usage-value = `{ $value }` is not a value for `{ $flag }`.
command-resolvent = Draws the SLD and SLDNF trees of Prolog programs
command-tree = Draw the tree of a query
command-check = Report the mistakes in a program
command-link = Make a link that opens a program and a query in the page
command-why = Says why a query fails, loops, throws or answers wrongly
command-test = Runs plunit tests, and points at the suspect clauses
flag-reference = A model solution to compare the answers with
flag-tests = A second file, with tests
flag-help = Show this help
flag-version = Show the version
flag-lang = The language of messages
flag-file = The file to read, or - for standard input
flag-query = The query; its "?-" and final "." are optional
flag-select = The computation rule
flag-search = The search rule
flag-negation = How negation is treated
flag-occurs-check = Refuse to bind a variable to a term that contains it
flag-step-into-library = Resolve library predicates clause by clause
flag-without-cuts = Leave the program's cuts out
flag-failed-attempts = Also draw the clauses whose heads do not unify
flag-goals = How goals are written
flag-substitutions = How substitutions are written
flag-mgus = How much of each MGU is shown
flag-renaming = How variables are renamed apart
flag-style = A whole notation, of which the next flags change parts
flag-edges = Whether each edge shows its clause, renamed apart
flag-survivor = Whose variable is left when two are made one
flag-composition = How a composition of substitutions is written
flag-seed = Decides random numbers and random choices
flag-syntax = The program's notation
flag-input = The text that read/1 takes from
flag-max-nodes = Stop before the tree has more nodes than this
flag-max-depth = Leave goals at this depth open, and go on to their right
flag-max-answers = Stop after this many answers
flag-keep-going = Report unreadable clauses and run without them
flag-format = The form of the result
flag-detail = Fit folds the tree by meaning, and is the default for text on a terminal
flag-link-detail = Whether the page folds the tree to fit
flag-step = Show the tree as it is at this step
flag-output = Write to this file instead of standard output
flag-base = The address at which the page is hosted
flag-mode = How the link opens
level-error = error
level-warning = warning
level-hint = hint
source-query = query
cannot-read = Cannot read `{ $path }`: { $cause }
cannot-write = Cannot write `{ $path }`: { $cause }
check-summary =
    { $clauses ->
        [one] 1 clause
       *[other] { $clauses } clauses
    }, { $errors ->
        [one] 1 error
       *[other] { $errors } errors
    }, { $warnings ->
        [one] 1 warning
       *[other] { $warnings } warnings
    }.

## The page

close = Close
examples = Examples
share = Share
share-copied = Link copied
share-copy-it = Copy this link
share-link = Link
share-about = It holds the program, the query, the settings and the step. Nothing is sent to a server.
from-link = This program comes from a link. Your own work is kept, and an edit here is saved as a copy.
back-to-own-work = Back to my work
link-not-here = This address names a program that is saved in another browser, or was deleted.
    .hint = To send a program to someone, use Share.
link-no-lesson = This link names an example that does not exist.
not-saved = *Your changes are not being saved:* this browser's storage is full or blocked. Delete an old program, or keep this one with Share.

programs = My programs
programs-about = What you type is saved in this browser as you go. Editing an example or a link saves a copy of it.
program-new = New program
program-name = Name
program-untitled = Untitled
program-open = Open
program-delete = Delete
program-delete-sure = Delete for good

program = Program
query = Query
problems = Errors and warnings
place-line = Line { $line }
place-query = Query, column { $column }
fix-it = Fix
fix-clean-up = Clean up
fix-other-reading = Read it the other way
and-more = And { $count } more.

setting-select = Computation rule
select-leftmost = Leftmost
    .hint = Selects the first literal, as Prolog does. It loses no answer, but can loop where the query could fail.
select-rightmost = Rightmost
    .hint = Selects the last literal that can go. It loses no answer, but can loop where the query could fail.
select-fair = Fair
    .hint = Selects the literal that has waited longest. Complete also for failure: if any rule fails finitely, this one does.
select-fewest-clauses = Fewest clauses
    .hint = Selects the literal that unifies with the fewest heads. It loses no answer, but can loop where the query could fail.
select-random = Random
    .hint = Selects any literal, as the seed decides. Like every computation rule, it loses no answer.
select-hand = By hand
    .hint = You select each literal. Whichever you take, no answer is lost.
setting-search = Search rule
search-dfs = Depth-first
    .hint = Follows the leftmost branch to its end, as Prolog does. Not complete: an infinite branch hides the rest.
search-bfs = Breadth-first
    .hint = Visits the tree level by level. Complete: it comes to every answer.
search-iddfs = Iterative deepening
    .hint = Searches depth-first again and again, one level deeper each round. Complete: it comes to every answer.
search-unused-first = Unused clauses first
    .hint = Depth-first, but clauses not yet used on the branch go first. Not complete: it avoids only some loops.
search-hand = By hand
    .hint = You choose the clause to try or the open node to expand. Complete if you leave no node open for ever.
setting-negation = Negation
negation-prolog = As in Prolog
    .hint = A negation is selected even if it has variables, which can give wrong results.
negation-safe = Safe (SLDNF)
    .hint = A negation waits until it has no variables. Sound, but not complete: it may flounder.
negation-cut-fail = Cut and fail
    .hint = Draws a negation as Prolog defines it, with a cut and `fail` and no subsidiary tree. It is as unsafe as Prolog's.
setting-occurs-check = Occurs check
occurs-check-false = Off
    .hint = As in Prolog: a variable may be bound to a term that contains it.
occurs-check-true = On
    .hint = As in logic: a variable does not unify with a term that contains it.

more = Limits and more: { $limits }
rules = Rules
rules-line = { $select } · { $search } · Negation: { $negation }
resize-editor = Resize the editor
setting-syntax = Program's notation
syntax-auto = Detect
    .hint = Textbook notation if a clause has ← or <- as its neck, and Prolog otherwise.
syntax-prolog = Prolog
syntax-textbook = Textbook
setting-step-into-library = Library predicates
step-into-library-false = One step
step-into-library-true = Step into them
setting-seed = Random seed
limits-nodes = { $nodes } nodes
limits-depth = depth { $depth }
limits-answers =
    { $answers ->
        [one] one answer
       *[other] { $answers } answers
    }
setting-max-nodes = Nodes
setting-max-depth = Depth
setting-max-answers = Answer limit
no-limit = none

file-open = Open
file-open-about = Open a .pl file. You can also drop one on the page.
file-save = Save
file-save-about = Save the program as a .pl file
insert-symbol = Insert { $symbol }
run-without =
    Run without { $count ->
        [one] this clause
       *[other] these { $count } clauses
    }
stop-running-without = Undo
sample-queries = Queries in the program
translations = Grammar rules as clauses
input = Input
input-about = What read/1 takes, such as: 42.
output = Output
changes = Database changes
change-added = asserted
change-removed = retracted
changes-earlier = { $count } earlier changes
use-prolog-order = Use Prolog's rules

answers = Answers
answers-all =
    { $count ->
        [0] Answers: none
        [one] 1 answer
       *[other] { $count } answers
    }
answers-some = Answers: { $found } of { $count } so far
answers-so-far =
    { $count ->
        [0] None so far.
       *[other] Step on to look for the next.
    }
outcome-stopped = You stopped the search.

tree = SLD tree
stage-no-query = Type a query, and its tree is drawn here.
stage-unreadable = The tree of this text will be drawn once its errors are mended.
growing = Searching… { $nodes } nodes
stop = Stop
continue = Continue
go-deeper = Go deeper
limit-the-depth = Limit the depth and see the other branches
remove-depth-limit = Remove the limit
zoom-in = Zoom in
zoom-out = Zoom out
fit = Fit
detail = Detail
detail-fit = Fit
    .hint = Fold the steps of calls until the tree fits the window
detail-full = Every step
    .hint = Draw each step, however large the tree
fold = Fold
unfold = Unfold

first = First
back = Back
step = Step
last = Last
next-answer = Next answer
play = Play
pause = Pause
slider = Position
step-of = Step { $step } of { $last }
step-from-start = Step from the start
step-over = Step over
    .hint = Go on until the selected literal is solved or fails (O)
step-out = Step out
    .hint = Go on until the call that it belongs to is solved or fails (U)
step-end = End of the search
step-stopped = Search stopped

details-title = Node at depth { $depth }
details-goal = Goal
details-clause = Clause { $clause }, renamed apart
details-mgu = Most general unifier (MGU)
details-bindings = Bindings so far
details-no-bindings = No variable of the query is bound yet.
details-go = Go to step { $step }
why = Each clause against the selected literal
why-unifies = They unify by `{ $mgu }`.
why-clash = At argument { $argument }, `{ $left }` clashes with `{ $right }`.
why-occurs = At argument { $argument }, the occurs check fails: `{ $variable }` occurs in `{ $term }`.
failures = Where each branch failed
calls = Calls
    .hint = Show or hide the calls of this branch
calls-of-answer = Calls of answer { $number }
calls-of-branch = Calls of this branch
calls-about = *Green* is what a call bound. Click a call to open its steps in the tree.
calls-name = Call { $literal }
calls-as-called = Called as { $literal }
calls-open = Show the calls made by { $literal }
calls-running = running
calls-failed = fails
calls-skipped = ⋮ { $count } more calls
calls-too-long = This branch has more than { $steps } steps, which is too long to go through here.
history = How `{ $variable }` gets its value
history-none = No step of this branch has bound `{ $variable }`.
history-step = step { $step }
history-follow = Follow a variable

## Choosing by hand

choose-literal = Select a literal:
choose-node = Choose what to try next:
hand-over = Let Prolog go on
undo-choice = Undo
forget-choices = Start again
choices-made =
    { $count ->
        [one] One choice was
       *[other] { $count } choices were
    } made by hand.

## Cuts

cut-green = A *green cut* for this query: it has the same answers without it.
cut-red = A *red cut*: without it the query would also give `{ $answers }`.
cut-red-gains = A *red cut*: without it the query would not give `{ $answers }`.
cut-undecided = Whether this cut is green or red is *undecided*: with it or without it, the search does not come to its end.
show-pruned = Show what was pruned
hide-pruned = Hide what was pruned

## Views

views = View
view-tree = SLD tree
view-derivation = Derivation
view-diagram = Diagram
view-answer = Computed answer
view-proof = Proof
view-trace = Trace
view-compare = Compare
view-why = Why?
view-tests = Tests
this-query = This query
derivation-list = List
derivation-clause = Clause, renamed apart
answer-composition = Composition so far
answer-restricted =
    { $count ->
        [0] The goal has no variables, so
       *[other] Restricted to `{ $variables }`,
    } { $kind ->
        [answer] the computed answer is `{ $answer }`.
       *[partial] the composition is `{ $answer }`. It is not an answer, since this branch has not reached □.
    }
answer-too-large = This branch has a cyclic or a very large binding, so its MGUs cannot be composed here.
branch-too-long = This branch has more than { $steps } steps, which is too long to write out. Step back, or choose an answer.
trace-needs-prolog-order = The ports of `trace.` belong to Prolog's order. Choose the leftmost rule and depth-first search.

compare-settings = Right tree
compare-query = Another query
compare-unreadable = The other query cannot be read, so both trees are of the first.
compare-left = Left
compare-right = Right
compare-side = *{ $side }:*
compare-sizes = The left tree { $left }. The right tree { $right }.
compare-finite =
    is finite, with { $nodes ->
        [one] one node
       *[other] { $nodes } nodes
    }
compare-infinite = is infinite
compare-unfinished = was not finished, after { $nodes } nodes
compare-only-left =
    { $certainty ->
        [certain] *Only the left* has
       *[so-far] So far, *only the left* has found
    } `{ $answers }`.
compare-only-right =
    { $certainty ->
        [certain] *Only the right* has
       *[so-far] So far, *only the right* has found
    } `{ $answers }`.
compare-no-answers =
    { $certainty ->
        [certain] Neither has an answer.
       *[so-far] Neither has found an answer so far.
    }
compare-same =
    { $certainty ->
        [certain] They have
       *[so-far] So far they have
    } *the same answers, in the same order.*
compare-reordered =
    { $certainty ->
        [certain] They have
       *[so-far] So far they have
    } *the same answers, in another order.*
compare-repeats =
    { $certainty ->
        [certain] They have
       *[so-far] So far they have
    } *the same answers,* but with repeats there are { $left } on the left and { $right } on the right.
setting-cuts = Cuts
cuts-true = Kept
cuts-false = Left out

## Notation

notation = Notation
setting-goals = Goals
goals-auto = As written
    .hint = ← for a text that is written with ←, and ?- otherwise.
goals-prolog = ?- a, b
goals-neck = :- a, b
goals-arrow = ← a, b
goals-conjunction = ← a ∧ b
goals-set = {"{¬a, ¬b}"}
setting-substitutions = Substitutions
substitutions-slash = {"{X/a}"}
substitutions-reversed = {"{a/X}"}
substitutions-braces = {"{X := a}"}
substitutions-brackets = {"[X := a]"}
substitutions-equations = X = a
substitutions-maps-to = {"{X ↦ a}"}
substitutions-arrow = {"{X → a}"}
setting-mgus = MGUs
mgus-whole = Whole
mgus-goal = Goal's variables
mgus-hidden = Hidden
setting-renaming = Renaming
renaming-subscript = X₁, X₂
renaming-prime = X', X''
renaming-generated = _G1, _G2
setting-edges = On each edge
edges-number = C1
edges-clause = C1 and the clause
setting-survivor = Two variables meet
survivor-goal = {"{X₁/X}"}
    .hint = The clause's variable is bound to the goal's, whose name stays.
survivor-clause = {"{X/X₁}"}
    .hint = The goal's variable is bound to the clause's, whose name stays.
setting-composition = First θ, then σ
composition-left-to-right = θσ
composition-right-to-left = σ∘θ
styles = Styles
style-standard = Standard
style-prolog = Prolog's top level
style-textbook = Textbook
style-blackboard = Blackboard
style-functions = Functions
style-clausal = Sets of literals
setting-failed-attempts = Failed attempts
failed-attempts-false = Not drawn
failed-attempts-true = Drawn
setting-ghosts = Pruned branches
ghosts-false = Cut off
ghosts-true = Grown as ghosts

## In class

present = Present
present-leave = Leave
embed-open = Open in a new tab
switch-theme = Switch between light and dark
share-embed = Embed in a course page
share-from-file = This link points to a file on this computer. For others to open it, share it from a hosted copy.
qr = QR code
qr-too-long = This link has { $length } characters, which is too long for a QR code. Shorten the program, or send the link itself.
export = Export
export-what = What to export
extent-whole = The whole tree
extent-step = Up to this step
extent-subtree = The subtree of this node
export-as-shown = Folded, as it is on the screen
copy = Copy
copy-named = Copy: { $name }
copied = Copied.
not-copied = The browser does not allow copying here. The text is selected: copy it with Ctrl+C, or ⌘C.
text-to-copy = Text to copy
download = Download
download-named = Download: { $name }
print = Print
png-about = A picture for slides and documents.
png-failed = The browser could not make a picture this large. Download the SVG instead.
format-svg = SVG
    .hint = A picture that scales.
format-forest = LaTeX tree
    .hint = A document that uses `forest`.
format-beamer = Beamer slides
    .hint = One overlay for each step, with its sentence.
format-derivation = LaTeX derivation
    .hint = The current branch as a table.
format-proof = LaTeX proof
    .hint = The current branch as inference rules.
format-dot = DOT
    .hint = For Graphviz.
format-typst = Typst
    .hint = A document that needs no package.
format-mermaid = Mermaid
    .hint = For Markdown pages.
format-text = Text
    .hint = Indented, with the answers.
format-json = JSON
    .hint = Every node, for scripts.
format-trace = Trace
    .hint = The ports of `trace.`, as text.
format-calls = Calls
    .hint = The current branch as nested calls.
export-folded = The tree has more than { $nodes } nodes, so most of it is folded. Limit the depth, or export a subtree, to see it all.
export-folded-for-page = The tree is too large for one page of this format, so calls are folded. SVG and DOT take more, or you can export a subtree.
export-folded-for-slide = The tree would be too small to read on a slide, so calls are folded. To show every step, export a subtree at a time.
export-folded-for-mermaid = The tree is too large for Mermaid, which stops at { $characters } characters, so calls are folded. SVG and DOT take more.
export-folded-for-paper = The tree is too large for the paper, so calls are folded.
text-cut-short = The text stops here, at the limit of { $megabytes } MB.
    .hint = `--detail fit` folds the tree. To see less of it, lower `--max-nodes` or `--max-depth`. JSON has every node.
export-too-large = The page exports at most { $nodes } nodes as JSON. Use the command line, or export a subtree.
export-proof-too-large = This proof is too large for LaTeX.

## Examples. A translation may add .names, with pairs such as parent:progenitor, to rename what is in the program.

chapter-resolution = Resolution
chapter-rules = Computation and search rules
chapter-cut = Cut and negation
chapter-programming = Programming
chapter-mistakes = Finding mistakes
chapter-constraints = Constraints
chapter-paradigms = Types, evaluation and proofs
lesson-first-steps = First steps
    .hint = Each step replaces a goal by the body of a clause whose head unifies with it. When nothing is left, □, the query is proved.
lesson-practice = Starter exercises
lesson-backtracking = Backtracking
    .hint = The first child of `ana` has no children, so that branch fails. Watch the search go back to the last choice and try the next clause.
lesson-textbook = Textbook notation
    .hint = A program can be written as in a logic book, with `←` and `∧`, and `x`, `y`, `z` for variables. The Notation menu draws the tree as your course does.
lesson-member = Lists
    .hint = A list is its head and its tail, so there are two places to look for an item. Each answer comes from one level further down.
lesson-append = Splitting a list
    .hint = Run backwards, `app` gives every way to split a list. Each answer is built from the unifiers along its branch.
lesson-peano = Addition, run backwards
    .hint = The program adds, but the query gives the sum and asks for the parts. Under Derivation, Computed answer shows how each is put together.
lesson-computed-answers = Computed and correct answers
    .hint = The only computed answer leaves `Y` free: 0 + `Y` is `Y` for any `Y`. Each of its instances is a correct answer too, though it is not computed.
lesson-occurs-check = The occurs check
    .hint = No number is less than itself, yet Prolog proves that one is, with a cyclic term. With the occurs check, on the right, the query fails as it should.
lesson-independence = Independence of the computation rule
    .hint = The leftmost and the rightmost rule give trees of different sizes. They have the same answers, as any two rules do.
lesson-computation-rule = The computation rule
    .hint = With the leftmost rule this tree is finite. Choose the rightmost rule: the answers are the same, but a branch never ends.
lesson-finite-failure = Finite failure
    .hint = The leftmost rule loops before it comes to the literal that fails. The fair rule, on the right, gives each literal its turn and fails finitely.
lesson-depth-first = Depth-first search misses an answer
    .hint = The answer is two steps from the root, but Prolog follows the leftmost branch for ever. Choose breadth-first search to find it.
lesson-green-cut = A green cut
    .hint = The cut prunes a clause whose test would fail anyway. Without it the search does more work, and the answers are the same.
lesson-red-cut = A red cut
    .hint = Here the second clause has no test, and relies on the cut. Without the cut, the query gives a wrong answer too.
lesson-cut-and-negation = Cut and negation
    .hint = Each `not` is decided in a subsidiary tree of its own. The cut then prunes two branches that would have given answers.
lesson-closed-world = The closed world
    .hint = Nothing says that `tweety` is a penguin, so it flies. Add `penguin(tweety).` and that answer is lost: with negation, more facts can prove less.
lesson-unsafe-negation = Negation on a variable
    .hint = Prolog asks whether there is no snake at all, and so loses the dog. Choose safe negation, which waits until `X` has a value.
lesson-floundering = Floundering
    .hint = Safe negation waits for `X` to get a value, but nothing will give it one. The derivation flounders: it neither succeeds nor fails.
lesson-generate-and-test = Generate and test
    .hint = `from` generates numbers without end, and the test rejects the odd ones. The tree is infinite, but each answer is at a finite depth.
lesson-setof = Collecting with setof
    .hint = The subsidiary tree is searched whole before `setof` gives anything. `Age` is free in the goal, so there is one answer for each age.
lesson-forall = For all
    .hint = `forall` looks for a counterexample: a course that the student has not passed. It holds only when that search fails.
lesson-grammar = A grammar
    .hint = Each grammar rule becomes a clause with two more arguments: the words before it and the words left after it. Watch the sentence shrink down the branch.
lesson-database = Changing the database
    .hint = The loop fails on purpose, to go back for each item. Bindings are undone on backtracking, but the output and the counter are not.
lesson-no-base-case = A missing base case
    .hint = The list gets shorter until no clause accepts it. Write the clause for `[]`, and watch the explanation go.
lesson-left-recursion = Left recursion
    .hint = The answers are right, and then the search never ends. Only what is not struck out is needed for the loop.
lesson-missing-guard = Counting past zero
    .hint = After the first answer, Prolog tries the second clause on 0 too. See it in the tree, and then make the change.
lesson-is-or-equals = `=` does not calculate
    .hint = The sum is built as a term and never worked out. Ask with `S` in the place of 3 to see that term.
lesson-too-early = Arithmetic too early
    .hint = `is` needs the values of its variables at the moment when it runs, so the order of the goals matters.
lesson-wrong-answer = A wrong answer
    .hint = Nothing fails, but this is not the sorted list. Mark the answer as wrong, and reply to the questions until one clause is left.
lesson-tests = Finding a bug with tests
    .hint = One test fails. Mend the clause that is tinted: the tests run again as you type.
lesson-domains = Domains and labelling
    .hint = Each constraint narrows the values that are left, before any is tried. Only `label` branches. Step through, and watch the domains.
lesson-reversible = Arithmetic in both directions
    .hint = `#=` needs no value on either side, so the factorial runs backwards, and the search ends. Ask `factorial(3, F)` too.
lesson-constrain-first = Constrain first, then label
    .hint = The same goals in two orders. On the left each board is made whole and then tested. On the right a queen rules out squares as soon as it is placed.
lesson-send-more = SEND + MORE = MONEY
    .hint = Propagation alone finds three digits and narrows the rest. Two choices for `E` are then enough.
lesson-small-sudoku = A small sudoku
    .hint = The rows, the columns and the boxes each take values away, until nothing is left to label. Take a number out of the query to see it search.
lesson-freeze = A goal that waits
    .hint = `freeze` stays in the goal and is passed over until `X` has a value. Then it runs before anything else.
lesson-type-checker = Types for the λ-calculus
    .hint = Each clause is a typing rule, and unification infers the types. The proof is the typing derivation of λf. λx. f x.
lesson-evaluator = Call by value
    .hint = An application evaluates its function, then its argument, and then the body with that value in its environment. The proof is the big-step derivation.
lesson-natural-deduction = Natural deduction
    .hint = The clauses are the rules for hypotheses, introduction and elimination, and iterative deepening keeps the search from getting lost. The proof is the derivation of p ∧ q → q ∧ p.

## The workbench

tools = Tools
problem = Problem
tool-tree = Tree
tool-substitute = Substitutions
    .hint = Write one substitution or term to a line. Substitutions such as `{"{"}X/a{"}"}` are composed in order, and applied to the terms. With two or more terms, the result is checked as a unifier.
tool-unify = Unification
    .hint = Write terms or equations, one to a line or as a set. A variable is the same variable in all of them.
tool-clausify = Clausal form
    .hint = Write one formula to a line, with the signs above or with `forall`, `exists`, `~`, `&`, `|`, `->` and `<->`. A line that starts with `|-` is the conclusion.
tool-refute = Resolution
    .hint = Write clauses or formulas such as `P(x) | ~Q(x)`, one to a line or as a set. The conclusion, if any, comes after `⊢` or `|-`.
tool-model = Least model
    .hint = Write a definite program: facts and rules, without negation, cut or built-ins.
setting-algorithm = Algorithm
algorithm-martelli-montanari = Martelli–Montanari
algorithm-robinson = Robinson
algorithm-stack = Stack
setting-strategy = Strategy
strategy-saturation = Level saturation
    .hint = Each level adds the resolvents of all the clauses so far, and their factors.
strategy-set-of-support = Set of support
    .hint = One parent always descends from the negated conclusion or, if there is none, from a goal clause.
strategy-linear = Linear
    .hint = Each resolvent is a parent of the next. The other parent is a given clause or an earlier resolvent.
strategy-hand = By hand
    .hint = Click two literals to resolve on them. Two of the same sign in one clause make a factor.
setting-keep-all = Redundant clauses
keep-all-false = Left out
    .hint = Tautologies and subsumed clauses are left out. That loses no refutation.
keep-all-true = Kept
format-solution = LaTeX: worked solution
format-refutation = LaTeX: refutation
open-unification = Step by step
open-own-unification = How this MGU is found
open-sld-tree = Open its SLD tree
rows-earlier = Earlier rows that are not shown: { $count }. Step back to see them.
bench-picture = The same, drawn as trees
column-expression = Expression
column-value = Value
column-rule = Rule
column-equations = Equations
column-terms = Terms
column-disagreement = Disagreement set
column-substitution = Substitution
column-action = Action
column-stack = Stack
column-stage = Stage
column-formula = Formula
column-number = No.
column-clause = Clause
column-from = From
column-level = Level
column-round = Round
column-new-atom = New atom
problem-too-long = The problem is longer than the limit of { $kilobytes } KB.
problem-too-many-lines = This tool takes at most { $lines } lines.
work-too-large = The terms are too large, or grow too large, to be worked through.
term-expected = A term is missing here.
binding-expected = This should bind a variable to a term, as in `X/a`.
bound-twice = `{ $variable }` is bound twice. A substitution gives each variable one value.
substitution-expected = There is no substitution. Write one in braces, such as `{"{"}X/a, Y/f(Z){"}"}`.
formula-expected = A formula is missing here.
formula-connective-expected = A connective such as `∧`, `∨` or `→` is missing before this.
formula-variable-expected = A quantifier needs a variable, as in `∀x`.
formula-unclosed = This bracket is never closed.
formula-unopened = This bracket closes nothing.
formula-too-deep = The formula is nested deeper than the limit of { $levels } levels.
formula-two-conclusions = There can be only one conclusion. Join them with `∧`.
name-in-formula = `{ $name }` is the name of another line, and cannot stand inside a formula.
    .hint = Write out the formula that it names. A conclusion goes after `⊨`, and is negated for you.
bindings-disagree = `{ $first }` and `{ $second }` have their variables on different sides.
    .hint = Write every binding as variable/term, or every one as term/variable.
unify-mixed = This is an equation, but another line is a term.
    .hint = Give only terms, or only equations. In brackets, an equation is a term.
read-program =
    Read as { $count ->
        [one] one clause.
       *[other] { $count } clauses.
    }
read-premises =
    { $kind ->
        [clause] { $count ->
            [one] 1 clause
           *[other] { $count } clauses
        }
       *[formula] { $count ->
            [one] 1 formula
           *[other] { $count } formulas
        }
    }: `{ $list }`.
read-conclusion = Conclusion: `{ $formula }`.
read-terms = { $count } terms: `{ $list }`.
read-equations = { $count } equations: `{ $list }`.
read-substitutions =
    { $count ->
        [one] 1 substitution
       *[other] { $count } substitutions, in the order in which they act
    }: `{ $list }`.
read-variables =
    { $count ->
        [0] There are no variables
        [one] { $variables } is a variable
       *[other] { $variables } are variables
    }{ $others ->
        [0] .
        [one] , and { $constants } is a constant.
       *[other] , and { $constants } are constants.
    }
read-one-clause = Braces that hold only literals are one clause.
read-unit-clauses = Each literal in the braces is a clause of its own.
read-commas-separate = The commas separate formulas.
read-commas-join = The commas before the arrow mean “and”.
read-semicolons-separate = The semicolons separate formulas.
read-semicolons-join = The semicolons mean “or”.
read-heads = The heads `{ $heads }` are a disjunction, as in clausal notation.
read-as-premise = `{ $name }` is a premise.
read-names = { $names } are the names of the terms.
read-direction =
    In `{ $binding }`, the variable that is replaced is on the { $side ->
        [left] left.
       *[right] right.
    }
read-direction-settled =
    As written, each binding has its variable on the { $side ->
        [left] left
       *[right] right
    }, as `{ $binding }` does.
read-order =
    In a composition, the substitution on the { $side ->
        [left] left
       *[right] right
    } acts first.
other-capitals = Take capitals as the variables
other-small-letters = Take u to z as the variables
other-one-clause = Read as one clause
other-unit-clauses = Read as a clause each
other-one-formula = Read as one formula
other-list = Read as a list
other-conjunction = Read as a conjunction
other-conclusion = Make it the conclusion
other-equations = Read as equations
reading = How it was read
substitute-start = A substitution gives a term for each of some variables.
substitute-apply =
    { $count ->
         [0] No variable of `{ $term }` is bound, so it stays as it is.
         [one] In `{ $term }`, { $variables } is replaced by its value. The value itself is not replaced again.
        *[other] In `{ $term }`, { $variables } are replaced all at once, so no value is replaced again.
    }
substitute-result = The result is `{ $result }`.
compose-next = The composition has the effect of applying `{ $first }` and then `{ $second }`.
compose-apply = Apply `{ $second }` to the values of `{ $first }`, and put its own bindings after them.
compose-trivial =
    { $count ->
         [one] { $variables } is now bound to itself, so it drops out.
        *[other] { $variables } are now bound to themselves, so they drop out.
    }
compose-shadowed = What `{ $second }` says of { $variables } drops out, because `{ $first }` comes first.
compose-keeps-all = No binding drops out.
compose-done = What is left is `{ $name }`.
check-none-exists = It is *not a unifier*, and these terms have none.
check-no-unifier = It is *not a unifier*: the instances differ. An MGU is `{ $mgu }`.
check-instance = It is a unifier, but *not most general*: it is the MGU `{ $mgu }` followed by `{ $rest }`, which cannot be undone.
check-irrelevant = It is a unifier, and most general on the variables of the terms. But it also binds or uses up another variable, so strictly it is *not an MGU*. One is `{ $mgu }`.
check-most-general = It is a *most general unifier*.
rule-start = Start
rule-delete = Delete
rule-decompose = Decompose
rule-swap = Swap
rule-eliminate = Eliminate
rule-clash = Clash
rule-occurs-check = Occurs check
action-start = Start
action-delete = Drop
action-decompose = Push arguments
action-eliminate = Bind
action-clash = Fail: clash
action-occurs-check = Fail: occurs check
start-martelli-montanari = The terms are set equal. The marked equation is the next to be rewritten.
start-robinson = The marked subterms are at the leftmost place where the terms differ. They are the disagreement set.
start-stack = The stack starts with the terms set equal, and the substitution is empty. Each step pops the marked equation.
start-system =
    { $algorithm ->
        [robinson] The left sides make one tuple, and the right sides another. The marked subterms are where they first differ.
       *[other] We start from the system as it is given. The marked equation is the next.
    }
unify-needs-two = Unification needs two or more terms, or an equation.
unify-delete = Both sides are `{ $term }`, so the equation is dropped.
unify-decompose = Both sides start with `{ $symbol }`, so their arguments are set equal, pair by pair.
unify-swap = The variable `{ $variable }` goes to the left.
unify-eliminate = `{ $variable }` does not occur in `{ $term }`, so it is replaced by that in all the other equations.
unify-bind = `{ $variable }` does not occur in `{ $term }`, so `{ $binding }` is applied everywhere and joins the substitution.
unify-clash = `{ $left }` clashes with `{ $right }`: no substitution makes different symbols equal.
unify-occurs = `{ $variable }` occurs in `{ $term }`, so no finite term can be its value.
unify-disagreement = The disagreement set was `{ $set }`.
unify-result = The terms *unify*, with the MGU `{ $mgu }`. It makes each of them `{ $instance }`.
unify-none = The terms have *no unifier*.
unify-solved = The system *has a solution*. Its MGU is `{ $mgu }`.
unify-unsolvable = The system has *no solution*.
unify-small-letters = `{ $name }` was read as a constant. To make it a variable, choose the textbook notation.
stage-read = Formula
stage-close = Close
stage-negate = Negate
stage-equivalences = Remove ↔
stage-implications = Remove →
stage-negations = Push ¬ inwards
stage-rename = Rename apart
stage-prenex = Prenex form
stage-skolemise = Skolemise
stage-distribute = Distribute
staged-read = This is how the formula was bracketed. `¬` and the quantifiers bind tightest, then `∧`, `∨`, `→` and `↔`.
staged-close = Free variables are read as universally quantified.
staged-negate = The conclusion is negated. It follows if and only if its negation contradicts the premises.
staged-equivalences = `A ↔ B` becomes `(A → B) ∧ (B → A)`.
staged-implications = `A → B` becomes `¬A ∨ B`.
staged-negations = Each `¬` moves in to the atoms. On its way it swaps `∧` with `∨` and `∀` with `∃`, and cancels another `¬`.
staged-rename = Each quantifier gets a variable of its own, so that moving it captures nothing.
staged-prenex = The quantifiers move to the front. Where there is a choice, `∃` goes first.
staged-skolemise = Each existential variable becomes a new symbol, applied to the universal variables before it. This keeps satisfiability, but not equivalence.
staged-distribute = `A ∨ (B ∧ C)` becomes `(A ∨ B) ∧ (A ∨ C)`, until no `∧` is under a `∨`.
kind-empty = empty (Horn)
kind-goal = goal (Horn)
kind-fact = fact (Horn)
kind-definite = definite rule (Horn)
kind-disjunctive = disjunctive
kind-normal = normal (disjunctive)
kind-tautology = tautology
kinded-empty = This clause has no literals, so it is false.
kinded-goal = Each conjunct is a clause with variables of its own. This one has no positive literal: it is a goal.
kinded-fact = Each conjunct is a clause with variables of its own. This one is a single positive literal: a fact.
kinded-definite = Each conjunct is a clause with variables of its own. This one has one positive literal: it is a rule with that head.
kinded-disjunctive = This clause has more than one positive literal, so it is not a Horn clause.
kinded-normal = This was written as a rule with a negated literal in its body: a normal clause. It is not a Horn clause.
kinded-tautology = This clause holds a literal and its negation. It is always true, and can be left out.
clausify-result =
    { $count ->
         [one] There is one clause.
        *[other] There are { $count } clauses.
    }
clausify-horn = They are a definite program and one goal.
clausify-not-horn = Clause { $number } is not Horn, so they have no SLD tree.
clausify-goals =
    { $count ->
         [0] An SLD tree would need a goal: add a conclusion after `⊢`.
        *[other] All are Horn, but an SLD tree needs one goal and there are { $count }.
    }
clausify-too-large = The clausal form is too large to write out. It can double with each `↔`, and with each `∧` under a `∨`.
from-premise = given
from-conclusion = negated conclusion
from-resolvent = { $first }, { $second }
from-factor = factor of { $parent }
diagram-label = ({ $number }) { $mgu }
refute-searching = Looking for a refutation…
refute-premise = Clause { $number } is given. Variables carry the number of their clause, so no two clauses share one.
refute-conclusion = Clause { $number } comes from the negation of the conclusion.
refute-resolvent = `{ $left }` of clause { $first } and `{ $right }` of clause { $second } cancel under `{ $mgu }`. The literals that are left are the resolvent.
refute-factor = `{ $left }` and `{ $right }` of clause { $parent } become one under `{ $mgu }`. That gives a factor.
refute-refuted = *Refuted*: `□` is derived at level { $level }, so { $asked ->
         [conclusion] the conclusion follows.
        *[clauses] the clauses are unsatisfiable.
    }
refute-saturated = *Saturated, so satisfiable*: nothing new can be derived, and there is no `□`. { $asked ->
         [conclusion] The conclusion does not follow.
        *[clauses] The clauses have a model.
    }
refute-exhausted = *No verdict*: this strategy found no refutation, but that does not show that there is none. Try level saturation.
refute-limit = *Limit reached*: the search stopped without finding `□`. The clauses may or may not be satisfiable.
refute-listed = { $listed } of the { $count } clauses are listed.
refute-equality = Here `=` is an ordinary predicate, without the axioms of equality.
shape-sld = The refutation is linear, input and SLD.
shape-input = The refutation is linear and input, but not SLD.
shape-linear = The refutation is linear, but neither input nor SLD: one step uses an earlier resolvent.
shape-general = The refutation is not linear, so it is neither input nor SLD.
pick-next = Click a literal, then one of the opposite sign that unifies with it.
pick-undo = Undo
pick-same-sign = *No resolvent*: `{ $left }` and `{ $right }` have the same sign.
pick-clash = *No new clause*: the atoms of `{ $left }` and `{ $right }` do not unify, because two symbols clash.
pick-occurs = *No new clause*: the atoms of `{ $left }` and `{ $right }` do not unify, because a variable would occur in its own value.
model-no-clauses = The program has no clauses.
model-not-definite = A least model needs definite clauses, and this is negation, control or a predefined predicate.
model-start = Nothing is known at first. Each round adds the heads whose bodies were all known before it.
model-fact = *{ $clause }* is a fact, so the first round adds `{ $atom }`.
model-rule = Round { $round } adds `{ $atom }` by *{ $clause }*, from `{ $premises }`.
model-fixpoint = *Fixpoint*: nothing is added after round { $rounds }. The least Herbrand model is the atoms listed, { $count } in all.
model-limit = *Limit reached* after { $rounds } rounds and { $count } atoms. All are in the least model, which may be infinite.
model-general = An atom with variables, such as `{ $atom }`, stands for all its ground instances.
command-unify = Unify terms, step by step
command-compose = Compose substitutions
command-apply = Apply a substitution to a term
command-clausify = Put a formula in clausal form
command-refute = Look for a refutation by resolution
command-model = Find the least Herbrand model of a definite program
flag-terms = The terms or the equations to unify, or one set of them
flag-term = The term, the clause or the formula
flag-operands = Substitutions, such as {"{"}X/a{"}"}
flag-formula = The formula
flag-algorithm = The algorithm
flag-strategy = The strategy
flag-keep-all = Keep tautologies and subsumed clauses
chapter-unification = Substitutions and unification
chapter-logic = From formulas to refutations and models
lesson-unify-steps = Unification, rule by rule
    .hint = Step from the start, and watch the two trees grow into one.
lesson-unify-occurs = A hidden occurs check
    .hint = The terms share no variable, and still one ends up inside its own value.
lesson-unify-robinson = Disagreement sets
    .hint = Robinson's algorithm takes three terms at once, and binds one variable a step.
lesson-compose = Composition
    .hint = Three of the five bindings drop out, for two different reasons.
lesson-most-general = A unifier that says too much
    .hint = It makes the terms equal, but nothing called for `a`.
lesson-skolem = Skolem functions
    .hint = The mother depends on the person, so she becomes a function of `x`. The other `∃` is under a `¬`, and turns into `∀`.
lesson-to-a-program = From formulas to a program
    .hint = The clauses are definite and the negated conclusion is a goal, so they have an SLD tree.
lesson-syllogism = Proof by refutation
    .hint = The conclusion is negated, and `□` shows that this contradicts the premises.
lesson-factoring = Why factoring is needed
    .hint = Every resolvent of these two has two literals. Only their factors give `□`.
lesson-ancestor-resolution = Linear, but not input
    .hint = No given clause is a unit, so the last step has to use an earlier resolvent.
lesson-quantifier-order = The order of quantifiers
    .hint = The occurs check blocks the only step. Swap the two formulas, and there is a refutation.
lesson-by-hand = Resolution by hand
    .hint = Four steps reach `□`.
lesson-least-model = Forward reasoning
    .hint = Each round finds the paths that are one edge longer, until there are no more.
lesson-infinite-model = An infinite model
    .hint = Every round adds an atom, so no finite number of rounds reaches the fixpoint.

## Practice

practice = Practice
setting-task = Task
task-build = Build the tree
task-predict = Predict the answers
task-write = Write the predicate
task-debug = Find the bug
task-mgu = Find the MGU
task-rules = Unify by rules
task-compose = Compose
task-clausify = Clausal form
task-refute = Refute
setting-refutation = Refutation
refutation-any = Any
refutation-linear = Linear
refutation-sld = SLD
setting-level = Level
level-1 = 1: choose
level-2 = 2: MGUs
level-3 = 3: everything
setting-topic = Topic
topic-backtracking = Backtracking
topic-recursion = Recursion
topic-cut = Cut
topic-negation = Negation
topic-mgu = Unifiers
topic-composition = Composition
topic-write = Write a predicate
topic-debug = Find the bug
topic-rules = Unification by rules
topic-clausify = Clausal form
topic-refute = Refutation
setting-difficulty = Difficulty
difficulty-easy = Easy
difficulty-medium = Medium
difficulty-hard = Hard
practice-level = level { $level }
practice-exercises = Exercise ({ $done } of { $count } done)
practice-generate = New exercise
practice-starters = Starter set
practice-progress = My progress
practice-teachers = For teachers
    .hint = These links fix the rules, the level and the notation. To add a program or a problem of your own, open it, press Practice and choose its task.
practice-link-one = Link to this exercise
practice-link-set = Link to the set
practice-my-set = My set
practice-add = Add this exercise
practice-print = Print the worksheet
practice-print-solutions = Print the solutions
worksheet-title = Logic programming: worksheet
worksheet-solutions = Logic programming: solutions
worksheet-name = Name:
worksheet-date = Date:
practice-not-secure = This is practice, not secure assessment: the answers are worked out in the browser.
practice-holds-model = The link holds the model solution, so this is practice and not secure assessment.
worksheet-model = A model solution:
practice-check = Check
practice-none = None
practice-hint = Hint
practice-show-me = Show me
practice-right = Right.
practice-shown = The answer was:
practice-step-shown = One step has been taken for you.
practice-others = Other exercises
practice-restore = Bring my text back
practice-done = Done.
practice-next = Next exercise
practice-again = Start again
practice-explore = See it step by step
practice-counts = Mistakes: { $mistakes }. Hints: { $hints }. Shown: { $shown }.
practice-start-only = The tree goes on, but the exercise ends here.
practice-no-exercise = There is nothing to ask about this. Choose another exercise.
practice-has-constraints = A tree with constraints cannot be built by hand. Choose another task: its answers can be predicted if every variable gets a value.
practice-no-query = This task needs a query. Type one under Tree, or choose another task.
practice-satisfiable = These clauses are satisfiable, so they have no refutation.
practice-no-sld = These clauses have no SLD refutation. It needs a goal clause, and definite clauses to resolve it with.
practice-too-many-steps = A working may have { $most } steps. Undo some, or start again.
practice-unreadable = This cannot be read, so it makes no exercise. Leave Practice to mend it.
practice-undecided = This search is long, and may or may not end, so a prediction cannot be marked. You can still build the start of its tree.
practice-too-many-answers = This query has more than { $most } answers, which is too many to type.
ask-tree = Draw the tree of the query, with its MGUs and computed answers.
ask-literal = Which literal is selected?
ask-clauses = Which clauses apply to `{ $literal }`? If none does, this is a failure leaf.
ask-step = Take the step with { $clause }.
ask-remainder = Which goal is left after `{ $literal }`?
ask-leaf = What kind of leaf is this?
ask-builtin = What does `{ $literal }` do?
ask-pruning = Which branches does the cut prune?
ask-negation = The tree in the frame has ended. What does `{ $literal }` do?
ask-answer = What is the computed answer of this branch?
ask-predict = Give the answers in order, and say how the search ends. If it never does, the first { $first } answers are enough.
ask-mgu = Give a most general unifier, or say why there is none.
ask-compose = Give the composition { $name }: first θ, then σ.
given-goal = Goal
given-term = Term
given-equation = Equation
given-first = θ
given-second = σ
field-variant = Renamed clause
field-mgu = MGU
    .hint = Bindings, or nothing if there are none
field-resolvent = Resolvent
    .hint = A goal, or nothing for □
field-answer = Computed answer
    .hint = Bindings, or true
field-answers = Answers, one to a line
field-composition = { $name }
option-succeeds = It succeeds
option-fails = It fails
option-error = It raises an error
option-success = Success
option-failure = Failure
option-floundered = Floundered
option-branch = { $edge } for `{ $literal }`
ending-ends = Then it ends
ending-loops = It never ends
ending-error = It stops with an error
reason-unify = They unify
reason-clash = None: two symbols clash
reason-occurs = None: the occurs check
hint-literal = The computation rule is *{ $rule }*.
hint-clauses = A clause applies if its head unifies with the literal. Its body does not matter yet.
hint-clause-count = The number of clauses that apply is { $count }.
hint-step = Give the clause's variables new names. Then unify its head with the selected literal, one argument at a time.
hint-pair = With new names, you could unify `{ $literal }` with `{ $head }`.
hint-resolvent = That gives `{ $mgu }`. Put the body in the literal's place, and apply the MGU to the whole goal.
hint-remainder = The literal goes away. Whatever it bound is applied to the rest.
hint-leaf =
    A leaf succeeds when nothing is left to prove{ $flounders ->
        [true] , and flounders when no literal may be selected.
       *[false] .
    }
hint-builtin = This predicate is predefined. Work it out with the arguments as they stand.
hint-cut = A cut prunes the later clauses of its own call, and the alternatives of the literals to its left in that clause.
hint-cut-scope = This cut reaches up to the node that selected `{ $literal }`, and no higher.
hint-negation = A negation succeeds exactly when the tree of its goal has no success leaf.
hint-answer = Compose the MGUs from the root down to this leaf.
hint-answer-variables =
    { $count ->
         [0] The query has no variables, so the answer is empty.
        *[other] Then keep only the bindings of { $variables }.
    }
hint-predict = Sketch the tree, and read its success leaves in the order of the search.
hint-answer-count = The number of answers to give is { $count }.
hint-mgu = Go from left to right, and apply each binding everywhere before you go on.
hint-disagreement = The first disagreement set is `{ $set }`.
hint-compose = Apply σ to the values of θ. Then add the bindings of σ for the variables that θ does not bind.
hint-compose-applied = From θ comes `{ $bindings }`.
mistake-unreadable = That could not be read. { $cause }
mistake-empty = *{ $field }* is still empty.
mistake-anonymous = *No `_` is bound to `{ $term }`.* You may leave its binding out.
one-positive-literal = A clause of a program has exactly one positive literal.
mistake-literal = The rule *{ $rule }* selects another literal here.
mistake-clause-missed = *A clause was missed.* Every clause whose head unifies makes a branch, even if it fails or is pruned later.
mistake-clause-clashes = *{ $clause } does not apply.* { $reason }
mistake-success = Nothing is left to prove here, so this is no dead end.
mistake-floundered = Literals are left, and none of them has failed: they cannot be selected.
mistake-builtin = That is not what `{ $literal }` does. Look at which of its arguments are bound, and to what.
mistake-negation-fails = The goal in the frame succeeded, and negation says the opposite.
mistake-negation-succeeds = Every branch in the frame failed, and negation says the opposite.
mistake-pruned-too-much = *The cut pruned too much.* { $branch } was there before the cut's clause was called.
mistake-pruned-too-little = *The cut pruned too little.* It takes every alternative from its clause's call down to here.
mistake-not-a-variant = *That is another clause.* Renaming changes only the names of variables, each to a different one.
mistake-not-renamed = *The clause is not renamed apart:* `{ $variable }` is already in use on this branch.
mistake-occurs = *`{ $variable }` occurs in its own binding.* No finite term can be its value.
mistake-not-most-general = *It unifies, but is not most general.* It binds more than the terms require.
mistake-irrelevant = *It unifies, but involves a variable that is not in the two terms.*
mistake-not-composed = *The bindings are not applied to each other.* A substitution acts all at once, so write each value in its final form.
mistake-no-unifier = *That is not a unifier.* After it, one term still has `{ $left }` where the other has `{ $right }`.
mistake-rest-unapplied = *The substitution was not applied to the rest of the goal.*
mistake-body-unapplied = *The substitution was not applied to the clause's body.*
mistake-body-misplaced = *The body went in the wrong place.* It takes the place of the selected literal, in its own order.
mistake-selected-kept = *There is a literal too many.* The selected one is used up by the step.
mistake-literal-lost = *A literal was lost.* The resolvent has { $count } in all.
mistake-resolvent = *The literals are not those of the goal and the body.* Copy them, and change only what the bindings change.
mistake-not-restricted = *The answer is not restricted to the query's variables:* `{ $variable }` is not one of them.
mistake-answer-unbound = *`{ $variable }` has a value on this branch.* Follow it through all the MGUs.
mistake-answer-value = *The value of `{ $variable }` is not right.* Apply every later MGU to it, and nothing else.
mistake-answer-sharing = *Each value has the right shape,* but they do not share their variables as they should.
mistake-answer-extra = *Your answer { $number } is not found,* or not that many times.
mistake-answer-missed = *An answer is missing.* One that is found twice is given twice.
mistake-answer-order = *These are answers, but not in the order of the search.*
mistake-ending = *The answers are right.* Now think about what the search does after them.
mistake-they-unify = *These terms do unify.*
mistake-other-reason = *There is no unifier, but for the other reason.*
mistake-compose-order = *That is { $name }.* Here θ acts first.
mistake-compose-unapplied = *σ was not applied to the value of `{ $variable }`.*
mistake-compose-shadowed = *θ already binds `{ $variable }`,* so what σ says of it drops out.
mistake-compose-value = *`{ $variable }` does not end up like that.* Apply θ to it, and then σ.
ask-call = { $number ->
        [1] What does the call `{ $literal }` give first?
       *[other] The search comes back to `{ $literal }`. What is its answer number { $number }?
    }
    .hint = The tree is long, so the steps of this call are folded.
field-call = Its answer, if it has one
hint-whole-call = Take the call as a query of its own, and forget the rest of the goal.
hint-call-clause = The answer comes by way of { $clause }.
mistake-call-fails = *This call has no answer.* Try its clauses in turn.
mistake-call-succeeds = *This call has an answer.*
mistake-call-value = *The call does not leave `{ $variable }` like that.*
mistake-call-variable = *`{ $variable }` is not a variable of the call.*

## Practice: unification by rules

instruction-rules = Apply the rules of Martelli and Montanari, one at a time, until the system is solved or fails.
ask-rule = Apply one rule to one equation.
    .hint = Change the system below into the result, and say which rule it was. Any order will do.
field-equations = Equations, one to a line
option-solved = It is solved
equation-expected = `{ $text }` is not an equation.
hint-rules = Decompose takes one symbol off both sides, and Delete drops `t = t`. Swap turns `t = X` round. Eliminate puts `t` for `X` in all the other equations.
hint-rule-equation = Look at `{ $equation }`.
hint-rule = The rule for it is *{ $rule }*.
hint-solved = Each equation has a variable on its left that occurs nowhere else.
mistake-other-rule = *The system is right, but the rule is another:* { $rule }.
mistake-decomposed-clash = *`{ $equation }` cannot be decomposed.* Its sides differ in their symbol, or in their number of arguments.
mistake-rule-inapplicable = *{ $rule } applies to none of these equations.*
mistake-unchanged = That is the same as the last line. Change it by one step.
mistake-turned-round = *An equation was turned round.* Only Swap does that, as a step of its own.
mistake-not-everywhere = *`{ $variable }` was not replaced everywhere.* It should be left only in its own equation.
mistake-equation-dropped = *`{ $equation }` stays.* It will be a part of the unifier.
mistake-rule-result = *That is not what one step of { $rule } gives.* It applies to `{ $equation }`, for one.
mistake-not-solved = *It is not solved yet.* A rule still applies to `{ $equation }`.

## Practice: clausal form

instruction-clausify = { $conclusion ->
        [true] Put the premises, and the negation of the conclusion, in clausal form.
       *[false] Give the clausal form.
    }
ask-clausify = { $count ->
        [1] Put the formula in clausal form.
       *[other] Put formula { $number } in clausal form.
    }
    .hint = Change it into the next stage, or go straight to the clauses, one to a line.
ask-clausify-conclusion = Negate the conclusion, and put that in clausal form.
    .hint = Change it into the next stage, or go straight to the clauses, one to a line.
ask-clausify-negated = Put the negated conclusion in clausal form.
field-stage = Next stage, or the clauses
row-formula = { $count ->
        [1] Formula
       *[other] Formula { $number }
    }
row-conclusion = Conclusion
clausify-done = That is a clausal form.
hint-stage = The next stage is: *{ $stage }*.
hint-clauses-last = Leave out each `∀`, and write each disjunction on a line of its own.
how-negate = Put `¬` before the whole formula. Any free variable gets its `∀` first.
how-equivalences = `A ↔ B` becomes `(A → B) ∧ (B → A)`.
how-implications = `A → B` becomes `¬A ∨ B`.
how-negations = As `¬` moves inwards, `∧` and `∨` change places, and so do `∀` and `∃`. Two negations cancel.
how-rename = Give each quantifier a variable of its own.
how-prenex = Move the quantifiers to the front. One that lies in the scope of another stays after it.
how-skolemise = Put a new symbol for each `∃` variable, with the `∀` variables before it as its arguments.
how-distribute = `A ∨ (B ∧ C)` becomes `(A ∨ B) ∧ (A ∨ C)`.
mistake-other-predicate = *`{ $name }` is not a predicate of the problem.* Check its name and its number of arguments.
mistake-not-negated = *The conclusion was not negated.*
mistake-not-flipped = *The quantifier of `{ $variable }` was not flipped.* A negation passes through it, as one does through the left side of `→`.
mistake-made-existential = *`{ $variable }` is universal here.* It keeps its `∀`, and gets no Skolem term.
mistake-made-universal = *`{ $variable }` is existential here.* Its `∃` can go only when a Skolem term takes its place.
mistake-de-morgan = *A negation went in, and the connective stayed.* `¬(A ∧ B)` is `¬A ∨ ¬B`, and `¬(A ∨ B)` is `¬A ∧ ¬B`.
mistake-implication = *An implication was removed wrongly.* `A → B` is `¬A ∨ B`, and its negation is `A ∧ ¬B`.
mistake-quantifier-order = *The quantifiers of `{ $variable }` and `{ $other }` have changed places.* Their order is a part of the meaning.
mistake-skolem-lacks = *The Skolem term for `{ $variable }` lacks a variable.* Its value depends on `{ $other }`.
mistake-skolem-extra = *The Skolem term for `{ $variable }` has a variable too many.* It is chosen before `{ $other }` is.
mistake-symbol-shared = *One Skolem symbol is used twice,* for `{ $first }` and for `{ $second }`. They need not be the same individual.
mistake-symbol-old = *`{ $symbol }` is already in use.* The Skolem symbol for `{ $variable }` has to be new.
mistake-symbol-again = *A symbol is used again.* Each `∃` needs a new Skolem symbol of its own.
mistake-captured = *Two variables called `{ $variable }` have become one.* Rename them apart before their quantifiers move.
mistake-distributed = *`∨` was distributed wrongly.* `A ∨ (B ∧ C)` is `(A ∨ B) ∧ (A ∨ C)`: each clause takes one part of each conjunction, in every way.
mistake-sign = *A literal has the wrong sign,* or belongs to another formula. Count the negations over it, and the left sides of `→` that it is in.
mistake-says-more = *That says more than the last line does.* A literal may be missing from a clause. Try a smaller step.
mistake-says-less = *That says less than the last line does.* A clause may be missing. Try a smaller step.
mistake-other-meaning = *That says something else than the last line does.* Check the brackets and the arguments, or try a smaller step.

## Practice: refutation

instruction-refute = { $demand ->
        [linear] Give a linear refutation, with its MGUs.
        [sld] Give an SLD refutation, with its MGUs.
       *[any] Derive `□` by resolution, and give the MGUs.
    }
ask-refute = { $demand ->
        [linear] Derive `□` by linear resolution.
        [sld] Derive `□` by SLD resolution.
       *[any] Derive `□` by resolution.
    }
    .hint = { $variables ->
        [true] Pick two clauses for a resolvent, or one for a factor. Where both have `x`, call one of them `x1`.
       *[false] Pick two clauses, and give their resolvent.
    }
field-clause = New clause
    .hint = Literals, or nothing for □
clause-expected = A clause is a disjunction of literals.
refute-done = { $conclusion ->
        [true] `□` is derived, so the conclusion follows from the premises.
       *[false] `□` is derived, so the clauses are unsatisfiable.
    }
hint-parent = There is a way on from clause { $number }.
hint-parents = Resolve clause { $first } with clause { $second }.
hint-factor = Clause { $number } has a factor that helps. Pick it alone.
hint-atoms = { $renamed ->
        [0] The atoms are `{ $left }` and `{ $right }`.
       *[other] Renamed apart, the atoms are `{ $left }` and `{ $right }`.
    }
hint-dead-end = The prover finds no way on from here. Undo a step, and try another.
hint-no-refutation = The prover finds no refutation within its limit, so it has no hint.
mistake-pick = Pick two clauses in the list, or one that has a factor.
mistake-no-pair = *These clauses have no resolvent.* One must have a predicate that the other has negated.
mistake-do-not-unify = *`{ $left }` and `{ $right }` do not unify,* so this gives no new clause.
mistake-not-linear = *That step is not linear.* One parent has to be the latest resolvent, clause { $number }.
mistake-not-sld = *That is no SLD step.* It resolves a goal, whose literals are all negative, with a given clause that has one positive literal.
mistake-not-apart = *The clauses are not renamed apart.* The `{ $variable }` of one is not the `{ $variable }` of the other, so give one a new name.
mistake-two-pairs = *Two pairs were resolved at once.* One step removes one pair, and the other stays in the resolvent.
mistake-unifier-unapplied = *The unifier was not applied to the rest.* It acts on every literal that is left.
mistake-mgu = *That is not an MGU of the two atoms.*
mistake-literal-kept = *There is a literal too many.* The new clause has { $count } in all.
mistake-other-clause = *Those are not the literals that are left.* Copy them with their signs, and change only what the unifier changes.

## Practice: programs

instruction-write = Write a program that passes the tests.
instruction-debug = This program has one bug. Mend it, so that it passes the tests.
demand-forbidden = Not allowed: `{ $names }`.
demand-order = The order of the answers counts.
demand-repeats = An answer that comes too often counts as wrong.
demand-no-termination = The search need not end after its answers.
back-to-tests = ← Tests
marking-expects = Expected: `{ $answers }`
marking-expects-output = Expected: `{ $answers }`, and the output `{ $output }`
marking-expects-error = Expected: the error `{ $ball }`
marking-undefined = `{ $name }` has no clauses yet.
marking-wrong = It gives `{ $answer }`, which is wrong.
marking-fails = It fails.
marking-missing = It does not give `{ $answer }`.
marking-repeats = The number of times that it gives `{ $answer }` is { $count }, and should be { $wanted }.
marking-order = The answers are right, but come in another order.
marking-output = Its output is `{ $output }`.
marking-no-error = It raises no error.
marking-not-run = The test could not be run with this program.
marking-forbidden = uses `{ $name }`, which this exercise does not allow.
marking-left-out = `{ $test }` is left out, since the model solution comes to no good result with it. { $why }
marking-query-unreadable = The query cannot be read.
marking-test-unreadable = A test is left out, since it cannot be read. { $why }
marking-no-tests = This exercise has no queries or tests yet.
marking-too-many = An exercise may have { $most } queries, and as many tests.
marking-no-bug = No bug could be seeded that these tests show.
    .hint = Add queries that use the program's rules.
hint-define = Start with a clause for `{ $name }` that answers `{ $query }`.
hint-call = *Start from this call.* { $difference }
hint-order = Answers come in the order of the clauses and of the goals. Follow them in the tree of `{ $query }`.
hint-repeats = An answer comes once for each way to prove it. In the tree of `{ $query }`, see where those branches part.
hint-own-tree = Open the tree of `{ $query }`, and compare what it gives with what is expected.
hint-undefined = `{ $name }` is called, and has no clauses.
hint-predicate = Look at the clauses of `{ $name }`.
hint-clause = The likeliest is C{ $number }.
hint-clause-missing = `{ $name }` seems to lack a clause for that call.
authoring = Edit the exercise
authoring-about = Your program is now the model solution, and this is what a student sees. *Tree* takes you back to it.
authoring-other-bug = Another bug
authoring-data = Give the student the model's facts and directives
setting-statement = Statement
    .hint = What the predicate should do. Code goes between backquotes.
setting-queries = Queries, one to a line
    .hint = The model solution gives their answers.
setting-tests = Tests, as in plunit
setting-starter = Starter code
setting-forbid = Not allowed
    .hint = append/3, reverse, !
setting-order = The order of the answers counts
setting-repeats = Repeated answers count
setting-termination = The search has to end, if the model's does

## Practice: the statements of new exercises

write-chain = `p(X, Y)` holds if a step of `q` and then a step of `r` lead from `X` to `Y`.
write-common = `p(X, Y)` holds if `q` leads from `X`, and `r` from `Y`, to the same place.
write-either = `p(X, Y)` holds if `q` leads from `X` to `Y`, or `r` leads from `Y` to `X`.
write-siblings = `p(X, Y)` holds if `X` and `Y` differ, and `q` leads to both from the same place.
write-except = `p(X, Y)` holds if `q` leads from `X` to `Y`, and `r` leads nowhere from `Y`.
write-twice = `p(X, Y)` holds if two steps of `q` and then one of `r` lead from `X` to `Y`.
write-plus = plus { $number }
write-times = times { $number }
write-square = squared
write-above = is greater than { $number }
write-below = is less than { $number }
write-even = is even
write-odd = is odd
write-map = In `p(L, R)`, the list `R` has each number of `L` { $operation }, in order.
write-sum = `p(L, R)` takes each number of `L` { $operation }, and `R` is the sum of the results.
write-pairs = In `p(L, R)`, the list `R` has each number of `L`, and after it that number { $operation }.
write-each = `p(L, R)` has one answer for each number of `L`: `R` is that number { $operation }.
write-filter = In `p(L, R)`, the list `R` has each number of `L` that { $test }, in order.
write-count = In `p(L, R)`, `R` counts each number of `L` that { $test }.
write-first = In `p(L, R)`, `R` is the first number of `L` that { $test }. It fails if there is none.
write-filter-sum = `p(L, R)` picks each number of `L` that { $test }, and takes it { $operation }. `R` is the sum of the results.
write-replace = In `p(L, R)`, the list `R` is `L`, except that each number that { $test } becomes that number { $operation }.

## Practice: the statements of the starter set

exercise-grandparent = `parent(X, Y)` says that `X` is a parent of `Y`. Write `grandparent(X, Z)`.
exercise-sibling = `sibling(X, Y)` should hold if `X` and `Y` are two people with a parent in common.
exercise-solved-form = Find an MGU of two terms by rewriting their equation.
exercise-no-solution = These terms look as if they unify. Find out whether they do.
exercise-above = `on(X, Y)` says that block `X` rests on block `Y`. Write `above(X, Y)`: `X` is somewhere higher than `Y` in the same tower. Every search has to end.
exercise-double = Numbers are written `0`, `s(0)`, `s(s(0))` and so on. Write `double(N, M)`: `M` is twice `N`. It should halve too.
exercise-final = Write `final(L, X)`: `X` is the last item of the list `L`.
exercise-reverse = `backwards(L, R)` should reverse a list. It moves one item at a time onto an accumulator.
exercise-total = Write `total(L, S)`: `S` is the sum of the numbers in the list `L`.
exercise-power = `power(B, N, P)` should give one answer: `P` is `B` raised to the natural number `N`.
exercise-quicksort = This tree is too long to draw step by step, so it is asked for call by call.
exercise-insert = Write `insert(X, L, R)`: `L` is a list of numbers in rising order, and `R` is `L` with `X` put in its place. There is one answer.
exercise-larger = Write `larger(X, Y, M)`: `M` is the larger of two numbers. If you use a cut, take care when `M` is given.
exercise-without = `without(X, L, R)` should give one answer: `R` is the list `L` with every `X` taken out.
exercise-childless = Write `childless(X)`: `X` is a person who is no one's parent. It should find them too, so think about where the negation goes.
exercise-balanced = Write a grammar, `balanced`, for lists of `a` and `b` that match as opening and closing brackets do.
exercise-connectives = With no quantifiers there are three stages: the arrows, the negations, and distribution.
exercise-skolem = Every student reads some book, though not always the same one.
exercise-argument = One key opens every door, so every door has a key. Get this argument ready for resolution.
exercise-cases = From `p ∨ q`, `p → r` and `q → r`, prove `r`. The last clause is its negation.
exercise-sld = Prove that some even number has the form `s(s(x))`, as Prolog would.
exercise-linear = Each step has to use the resolvent before it. The given clauses are not enough as side clauses: you will need an earlier resolvent.
exercise-barber = A barber shaves all who do not shave themselves, and no one who does. Prove that there is no barber. You will need factors.
exercise-celsius = Write `degrees(C, F)` with a constraint, so that it converts whole degrees both ways: `F` is nine fifths of `C`, plus 32.
exercise-coins = `change(Amount, Count, Coins)` should find each way to pay `Amount` with `Count` coins of 1, 2 and 5. `Coins` says how many of each, up to nine.

## Large trees, and crashes

find = Find
find-call = Predicate, such as member/2
find-next = Next
find-clause = Breakpoint on clause number
find-run = Run to it
find-answer = Answer number
find-go = Go
find-nothing = No step of this tree matches that.
setting-successes-only = Branches
successes-only-false = All
successes-only-true = Only those that succeed
overview = The whole tree. Answers are green.
crash = Resolvent has stopped
crash-about = This is a fault in Resolvent, not in your program. Your text is not lost: a reload opens it without running it.
crash-reload = Reload
startup-loading = Loading… If this stays, the page's scripts are off or blocked.
startup-scripts = JavaScript is turned off. Resolvent runs in your browser, and needs it: turn it on for this site, and reload.
startup-wasm = Resolvent cannot start: WebAssembly is missing, turned off or blocked in this browser. A strict security mode, such as Lockdown Mode, turns it off. Allow it for this site, or use one of these or later: { $browsers }.
startup-browser = Resolvent cannot start in this browser, which may be too old. It works in these and later: { $browsers }.
startup-file = Resolvent cannot start: one of its files is missing, or a filter or the network has blocked it. Reload, and if this stays, tell whoever hosts the page which file it is.
paused = The page stopped last time, so the program has not been run.
paused-run = Run it

## Help

guide = How to read the tree
guide-boxes = *A box* is a goal: what is still to be proved. Its underlined literal is the next to be solved.
guide-edges = *An edge* is a step: the clause that was used, such as C1, and the values that it gave to variables.
guide-leaves = *□* is an answer, and *✗* a dead end, from which the search goes back to try another clause.
guide-more = More help
guide-close = Close these lines
help = Help
help-signs = *✂* marks what a cut pruned, *⋮* what was left open, *⚠* an error, and *↺* a call that repeats one above it.
help-frames = A *frame* holds the subsidiary tree of a negation, a condition or `findall`.
help-large = Your own program
help-folds = *A double line* is several steps folded into one, with what they bound. Click its count to open it, and double-click a box to fold its call again. *Every step* folds nothing.
help-marks = *A rounded mark* stands for branches that are not drawn, and says why they fail or how many answers they have. In a goal, `+2` is two more literals.
help-calls = *Calls* lists each call of a branch with what it bound. Click a call to see it in the tree and in the program, or click a clause to see the calls that use it.
help-variables = *Click a box* to see why each clause does or does not apply, and *click a variable* to see how it gets its value.
help-why = *Why?* says why a query fails, loops or throws, finds a wrong answer by asking you, and runs your tests.
help-keys = Keys
help-keys-steps = *→* and *←* step, *Home* and *End* go to the start and the end, and *P* plays.
help-keys-calls = *O* steps over a call, *U* steps out of one, and *N* goes to the next answer.
help-keys-view = With the focus on the tree, *↑* and *↓* go from box to box, *+* and *−* zoom, and *0* fits.

## Why?

symptom-failure = The query fails.
symptom-loop =
    { $answers ->
        [0] The search has not ended, and has found no answer. { $limit }
        [one] The search has not ended, after one answer. { $limit }
       *[other] The search has not ended, after { $answers } answers. { $limit }
    }
symptom-none =
    { $answers ->
        [one] The query ends, with one answer.
       *[other] The query ends, with { $answers } answers.
    }
fault-left-recursion = `{ $name }` calls itself before it has done anything else.
    .hint = This is left recursion. In { $clause }, put a goal that makes the problem smaller before the recursive call.
fault-symmetric = { $clause } only turns the arguments round, so `{ $call }` comes back again and again.
    .hint = Give the facts a name of their own, and write one rule for each direction that calls those facts.
fault-cycle = The search goes round a cycle, and comes back to `{ $call }`.
    .hint = If the cycle is in the data, keep a list of what has been visited, and do not go there again.
fault-repeated-call = `{ $call }` leads to the very same call, so it never gets any further.
    .hint = The recursive call in { $clause } must be on something smaller than what the head was given.
fault-nothing-to-shrink = `{ $name }` takes apart an argument that has no value yet, so `{ $call }` comes back again and again.
    .hint = Give that argument a value before the call.
fault-growing =
    { $kind ->
        [number] Argument { $argument } of `{ $name }` is a new number in each call, and nothing stops it.
       *[term] Argument { $argument } of `{ $name }` is larger in each call than in the last.
    }
    .hint = A recursion ends only if each call comes closer to a base case. Take the argument apart in the head, and recurse on a part.
fault-missing-guard =
    { $start ->
        [past] `{ $name }` counts away from { $bound }, where { $base } would stop it.
       *[before] `{ $name }` counts on past { $bound }, where { $base } was to stop it.
    }
    .hint = A base case does not keep the other clauses from being tried. { $clause } needs a test such as `{ $guard }`, and each step must lead towards the base case.
fault-generator = `{ $call }` keeps giving solutions, so the search does not end.
    .hint = That may be what you meant. If not, give its arguments values before it is called, or put a bound on it.
generator-answers =
    { $answers ->
        [0] So far, none of them has led to an answer.
        [one] So far, they have led to one answer.
       *[other] So far, they have led to { $answers } answers.
    }
fault-no-end = `{ $name }` has no base case: each of its clauses calls it again.
    .hint = Add a clause that says where the recursion stops.
fault-no-base-case = `{ $name }` has no base case, so the recursion fails when it gets to `{ $call }`.
    .hint = Add a clause for the simplest case, without a recursive call.
fault-unevaluated = `{ $expression }` is never worked out, so it does not match the number `{ $number }`.
    .hint = Only `is` and the comparisons do arithmetic. `=` and arguments leave an expression as it is written.
fault-lower-case = `{ $name }` is a constant, not a variable, so it does not match `{ $other }`.
    .hint = A variable starts with a capital letter: `{ $capital }`.
fault-lower-case-number = `{ $name }` is a constant, not a variable, so it has no value to calculate with.
    .hint = A variable starts with a capital letter: `{ $capital }`.
fault-text-kind = `{ $left }` is { $left_kind } and `{ $right }` is { $right_kind }, so they do not match.
    .hint = They meet in `{ $call }`. Write both the same way, or convert one, as `string_chars/2` and `atom_number/2` do.
sort-atom = an atom
sort-string = a string
sort-list = a list
sort-integer = an integer
sort-float = a float
fault-negation-too-early = `{ $goal }` runs while `{ $variable }` has no value yet, and fails.
    .hint = Such a test cannot look for values. Put it after `{ $later }`, which gives the variable one.
fault-too-early = `{ $goal }` runs before `{ $variable }` has a value.
    .hint = Goals run from left to right. { $beside ->
        [true] Put it after `{ $later }`.
       *[false] The call that leads to it has to come after `{ $later }`.
    }
fault-never-bound = `{ $call }` needs the value of `{ $variable }` from { $clause }, which has none.
    .hint =
    { $uses ->
        [one] The variable occurs only once in its clause. Is it misspelt, or is a goal missing?
       *[other] Check which goal was to give it a value, and that it runs first.
    }
fault-predicate-as-function = `{ $call }` is a predicate, and has no value to calculate with.
    .hint = A predicate gives its result in an argument. Call `{ $goal }` first, and then use `{ $result }`.
fault-not-arithmetic = `{ $operator }` is only for arithmetic, and `{ $term }` is not a number.
    .hint = For lists, atoms and structures, use `{ $meant }`.
fault-reassignment = `{ $goal }` cannot change a variable: it tests `{ $call }`, which is false.
    .hint = Put the new value in a new variable, and use that one from there on.
fault-wrong-arity = `{ $name }` is defined with { $defined ->
        [one] one argument
       *[other] { $defined } arguments
    }, but called with { $given }.
    .hint = With another number of arguments, it is another predicate.
fault-misspelt = `{ $name }` has no clauses, but `{ $meant }` has.
    .hint = Check the spelling.
lead-undefined = `{ $name }` has no clauses, so no call of it can succeed.
    .hint = If it should hold of something, write its clauses.
lead-no-clause = No clause of `{ $name }` accepts `{ $call }`.
    .hint = If this call should succeed, a clause for that case is missing or wrong.
lead-false-goal = The search got as far as `{ $call }`, which is false.
objection-clash = needs `{ $needs }` where the call has `{ $has }`.
objection-occurs = does not pass the occurs check.
objection-cut = matches, but a cut keeps it from being tried.
objection-goal =
    { $kind ->
        [call] matches, but `{ $goal }` has no solution.
       *[test] matches, but `{ $goal }` is false.
    }
objection-none = matches, but leads to no solution.
objection-table =
    { $count ->
        [one] One clause does not match the call.
       *[other] { $count } clauses do not match the call.
    }
lead-cut = Without this cut, the query gives `{ $answer }`.
    .hint = If that answer is right, the cut commits too early.
lead-hides-library = Your `{ $name }` hides the library's, with which the query would succeed.
    .hint = If the two are to mean the same, the fault is in yours. If not, give yours another name.
lead-swapped = With two arguments of `{ $goal }` exchanged, the query succeeds.
    .hint = Check their order against the predicate's clauses.
lead-overlap = `{ $answer }` is found twice: through { $first } and through { $second }, which both match `{ $call }`.
    .hint = Prolog gives an answer once for each proof. To get it once, make the cases exclude each other, or use `setof/3`.
lead-repeated = `{ $answer }` is found twice, from two solutions of `{ $call }`.
lead-unevaluated = The answer holds `{ $expression }`, which was never worked out.
    .hint = If you wanted its value, use `is`.
lead-unbound-in-query = `{ $call }` needs a value for `{ $variable }`, which the query leaves open.
    .hint = Give it one in the query, or add a goal that does before this one.
lead-unfinished = The search was at `{ $call }` when it stopped. Nothing shows that it would not end.
    .hint = Try a smaller input, or raise the limit.
lead-deep = `{ $name }` was { $rounds } calls deep when the search stopped. It may only be long.
    .hint = See whether the calls come closer to a base case. Try a smaller input, or raise the limit.
loop-calls = `{ $calls }`
loop-fact = gives `{ $fact }`.
repair-fails = With this change the query ends, with no answer:
repair-gives =
    { $count ->
        [one] With this change the query ends, and gives `{ $answer }`:
       *[other] With this change the query ends, and gives { $count } answers, starting with `{ $answer }`:
    }
fragment-title = The part of the program that is responsible
fragment-fails = This still fails. Whatever you change in the parts left out, the query will have no answer.
fragment-fails-impure = This still fails. It has a cut, a negation or another goal that is not pure logic, so the fault may also lie in the parts left out.
fragment-loops = This still loops. { $evidence } To end the loop, you must change something that is left.
fragment-loops-impure = This still loops. { $evidence } It has a cut, a negation or another goal that is not pure logic, so the fault may also lie in the parts left out.
fragment-may-loop = { $evidence } That does not prove a loop.
fragment-loop-proved = That is proved: a call meets a variant of itself.
fragment-loop-steady = That is not proved, but it outlasts its budget, and no round comes closer to an end.
fragment-loop-outlasts = This part alone outlasts the limit of { $nodes } nodes.
fragment-unfinished = The search for a smaller part stopped at its budget.
reference-wrong = `{ $call }` gives `{ $answer }`, and the model solution does not.
reference-missing = `{ $call }` does not give `{ $answer }`, and the model solution does.
reference-throws = `{ $call }` ends in an error, and in the model solution it does not.
reference-loops = `{ $call }` does not end, and in the model solution it does.
reference-output = `{ $call }` writes something else than in the model solution.
reference-diverges = `{ $call }` ends in neither program, but their first answers differ.
reference-agrees = The model solution does the same.
reference-undecided = The two programs could not be compared: one of them throws, or does not end within the budget.
report-line = Line { $line }:
suspects-title = Where to look, the likeliest first
suspect-clause = C{ $number }, of `{ $name }`
suspect-missing = `{ $name }`, which may lack a clause
ask-true = Is `{ $call }` true?
ask-always-true = Is `{ $call }` true, whatever its variables stand for?
ask-has-answer = Should `{ $call }` have an answer?
ask-is-missing = `{ $call }` gives `{ $answers }`. Is an answer missing?
ask-unreadable = That cannot be read. Write the answer as `X = value`, or as a whole goal.
ask-not-in-query = The query has no variable `{ $variable }`.
ask-is-proved = The program does prove that when it is asked directly.
    .hint = If the query does not give it, look for a cut, a negation or a loop that is met while a variable has no value.
ask-interrupted = `{ $call }` does not run to its end. { $reason }
    .hint = Make it the query, and ask why.
ask-too-long = The search is too long to ask about. Try a smaller input.
ask-all-sound = By your replies, the program is right about every call.
    .hint = If you expected something else, look at the query itself.
ask-unsure = The replies do not point at any clause.
    .hint = Try a smaller input, for which you know what each call should give.
verdict-wrong =
    { $kind ->
        [fact] { $clause } is wrong: it states `{ $call }`, which is false.
       *[rule] { $clause } is wrong: its body holds, and yet `{ $call }` is false.
    }
    .hint = Its head says too much, or its body lacks a condition.
verdict-premise = It relies on `{ $call }`.
verdict-missing = The fault is in `{ $name }`: `{ $call }` lacks an answer, and the calls that it makes do not.
    .hint = A clause for that case is missing, or one asks for too much.
verdict-asserted = `{ $call }` is false, and comes from a clause that was asserted.
verdict-doubt = You did not know about `{ $call }`, so the fault may also lie there.
diagnosing = Looking for the cause…
run-again = Run again
nothing-wrong = The run shows no mistake. If an answer is wrong or missing, say so below.
no-cause = The run shows no more about the cause.
not-as-expected = Not what you expected?
show-in-tree = Show it in the tree
in-the-tree = In the tree
spot-not-in-tree = The tree has not come to that node, because of a limit or a choice made by hand.
repair-apply = Make this change
asking-title = Find it by answering
asking-back = Take back
mark-wrong = This is wrong
mark-wrong-named = This is wrong: { $answer }
missing-answer = An answer that is missing
missing-answer-example = X = 3, or a whole goal
missing-answer-ask = Find out why
complaint-wrong = You said that `{ $answer }` is wrong.
complaint-missing = You said that `{ $answer }` is missing.
reply-yes = Yes
reply-no = No
reply-unknown = I don't know

## Tests

result-passed = passed
result-failed = failed
result-error = error
result-limit = does not end
result-skipped = skipped
test-passed = It passes.
test-failed = Expected { $expected }, but { $came }.
test-for = For `{ $case }`: { $message }
test-limit = It did not end. { $limit }
test-blocked = It is blocked: { $reason }.
test-condition = Its condition does not hold.
test-setup-failed = Its `setup` failed.
test-bad-option = `{ $option }` is not an option that a test can have here.
test-too-large = It has a term that is cyclic or too large to show.
expected-success = success
expected-failure = failure
expected-value = `{ $name }` to be `{ $value }`
expected-check = `{ $check }`
expected-answers =
    { $kind ->
        [set] the set of answers for `{ $name }` to be `{ $values }`
       *[all] the answers for `{ $name }` to be `{ $values }`
    }
expected-error = the error `{ $ball }`
came-value = got `{ $value }`
came-untrue = `{ $check }` is false
came-success = `{ $goal }` succeeded
came-failure = the goal failed
came-error = got the error `{ $ball }`
tests-totals = Passed: { $passed }. Failed: { $failed }. Skipped: { $skipped }.
tests-text = Tests, as in plunit
tests-example = test(two, true(N == 2)) :- length([a,b], N).
tests-about = A test is a query with what it should give: `true(X == 3)`, `all(X == [a,b])`, `fail` or `throws(…)`. Tests run again as you type.
tests-wait = The tests will run when the program can be read.
tests-running = Running the tests…
tests-score = Tests passed: { $passed } of { $count }
test-tree = Its tree
test-add = Add the query as a test
test-add-short = Make it a test
test-not-added = The query came to no result that a test could check.
tests-none = There are no tests.
    .hint = In a program, they stand between `:- begin_tests(name).` and `:- end_tests(name).`

## Constraints

edge-constraint = constraint
edge-choice = choice
step-constraint = `{ $literal }` is added to the constraints.
step-choice = { $side ->
        [first] Labelling tries `{ $choice }`.
       *[second] Labelling tries the other values: `{ $choice }`.
    }
step-narrows = It leaves `{ $domains }`.
step-narrows-by = `{ $constraint }` then leaves `{ $domains }`.
step-narrows-more = { $count ->
        [one] One more domain narrows.
       *[other] { $count } more domains narrow.
    }
step-wakes = `{ $literal }` has nothing more to wait for, so its goal runs.
conflict-empty = `{ $constraint }` leaves no value for `{ $variable }`
conflict-outside = `{ $variable }` must be in `{ $domain }`
conflict-false = `{ $constraint }` does not hold
found-conflict = { $reason }, so this branch fails.
caption-emptied = ✗ no value for `{ $variable }`
fold-emptied = no value for `{ $variable }`
cause-unbounded = `{ $variable }` has no finite domain to take values from
cause-not-a-constraint = `{ $culprit }` is not an integer expression that constraints know
cause-no-rule = no `=>` rule matches `{ $culprit }`
limit-propagation = Stopped: the constraints were still narrowing each other after { $runs } turns. They may have no solution, and a finite domain would show it.
domains = Domains
domains-none = No variable has a domain at this step.
domains-at-a-step = Step through the tree, or click a node, to see them.
lead-conflict = { $reason }.
    .hint = The constraints contradict each other there. One of them asks for too much, or a domain is too small.
objection-conflict = matches, but { $reason }.
fault-needs-constraint = `{ $operator }` needs a number, and `{ $variable }` has only a domain so far.
    .hint = Use the constraint `{ $meant }`, which works before the value is known.
