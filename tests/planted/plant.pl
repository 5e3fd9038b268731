% Plants one bug in a program, in every way, and keeps a seeded sample of those that show.
% It runs in SWI-Prolog, so that nothing here depends on the engine that is measured.

:- use_module(library(http/json)).

plant(Text, Queries, Seed, Count) :-
    set_random(seed(Seed)),
    sentences(Text, Clauses),
    maplist(outcome(Clauses), Queries, Right),
    findall(Kind, kind(Kind), Kinds),
    maplist(shuffled_bugs(Clauses), Kinds, ByKind),
    in_turn(ByKind, Bugs),
    findall(Json, limit(Count, (member(Bug, Bugs), shows(Bug, Queries, Right, Json))), Planted),
    foldl(test_text, Queries, Right, Tests, 1, _),
    program_text(Clauses, Model),
    atomics_to_string(Tests, Suite),
    json_write_dict(current_output, _{model: Model, tests: Suite, bugs: Planted}).

kind('goal dropped').
kind('clause dropped').
kind('goals swapped').
kind('arguments swapped').
kind('wrong variable').
kind('= for is').

shuffled_bugs(Clauses, Kind, Shuffled) :-
    findall(bug(Kind, Number, Predicate, Changed), bug(Kind, Clauses, Number, Predicate, Changed), Bugs),
    random_permutation(Bugs, Shuffled).

% The kinds take turns, or wrong variables would be nearly all.
in_turn([], []).
in_turn([[]|Kinds], Bugs) :- in_turn(Kinds, Bugs).
in_turn([[Bug|More]|Kinds], [Bug|Bugs]) :- append(Kinds, [More], Next), in_turn(Next, Bugs).

bug('clause dropped', Clauses, null, Predicate, Changed) :- !,
    select(Clause-_, Clauses, Changed),
    predicate(Clause, Predicate).
bug(Kind, Clauses, Number, Predicate, Changed) :-
    nth1(Number, Clauses, Clause-Names, Others),
    predicate(Clause, Predicate),
    parts(Clause, Neck, Head, Goals),
    change(Kind, [Head|Goals], [NewHead|NewGoals]),
    [Head|Goals] \=@= [NewHead|NewGoals],
    whole(Neck, NewHead, NewGoals, New),
    nth1(Number, Changed, New-Names, Others).

change('goal dropped', [Head|Goals], [Head|Fewer]) :- select(_, Goals, Fewer).
change('goals swapped', [Head|Goals], [Head|Swapped]) :-
    append(Before, [A, B|After], Goals),
    append(Before, [B, A|After], Swapped).
change('arguments swapped', Parts, Changed) :-
    select(Old, Parts, New, Changed),
    compound(Old), \+ is_list(Old), Old \= (_ ; _), Old \= forall(_, _), Old \= findall(_, _, _),
    Old =.. [Name|Arguments],
    append([Before, [A], Between, [B], After], Arguments),
    append([Before, [B], Between, [A], After], Swapped),
    New =.. [Name|Swapped].
change('wrong variable', Parts, Changed) :-
    term_variables(Parts, Variables),
    member(Other, Variables),
    one_variable(Other, Parts, Changed).
change('= for is', Parts, Changed) :- select(A is B, Parts, A = B, Changed).

one_variable(Other, Term, Other) :- var(Term), Term \== Other.
one_variable(Other, Term, Changed) :-
    compound(Term),
    Term =.. [Name|Arguments],
    select(Old, Arguments, New, Others),
    one_variable(Other, Old, New),
    Changed =.. [Name|Others].

predicate(Clause, Predicate) :-
    parts(Clause, Neck, Head, _),
    functor(Head, Name, Written),
    ( Neck == (-->) -> Arity is Written + 2 ; Arity = Written ),
    format(string(Predicate), "~w/~w", [Name, Arity]).

% With the first query whose answers or ending it changes.
shows(bug(Kind, Number, Predicate, Clauses), Queries, Right, Json) :-
    pairs_keys_values(Pairs, Queries, Right),
    once((member(Query-Wanted, Pairs), outcome(Clauses, Query, Outcome), Outcome \=@= Wanted)),
    program_text(Clauses, Text),
    Json = _{kind: Kind, clause: Number, predicate: Predicate, program: Text, query: Query}.

outcome(Clauses, Query, Outcome) :-
    term_string(Goal, Query, [variable_names(Names)]),
    maplist(arg(2), Names, Variables),
    pairs_keys(Clauses, Terms),
    run(Terms, findall(Variables, Goal, Answers), Ending),
    ( Ending == true -> sort(Answers, Outcome) ; Outcome = Ending ).

test_text(Query, Answers, Text, Number, Next) :-
    Next is Number + 1,
    term_string(_, Query, [variable_names(Names)]),
    maplist(arg(1), Names, Variables),
    (   Answers == [] -> Option = fail
    ;   Variables == [] -> Option = nondet
    ;   format(string(Option), "set(~w == ~q)", [Variables, Answers])
    ),
    format(string(Text), "test(t~w, ~w) :- ~w.~n", [Number, Option, Query]).

program_text(Clauses, Text) :-
    with_output_to(string(Text), forall(member(Clause-Names, Clauses), write_clause(Clause, Names))).

write_clause(Clause, Names) :-
    term_variables(Clause, Variables),
    foldl(named, Variables, Names, All),
    write_term(Clause, [quoted(true), variable_names(All), spacing(next_argument), fullstop(true), nl(true)]).

% An anonymous variable may have got a second occurrence.
named(Variable, Names, Names) :- member(_ = Known, Names), Known == Variable, !.
named(Variable, Names, [Name = Variable|Names]) :- length(Names, Count), atom_concat('_V', Count, Name).
