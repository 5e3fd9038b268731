% Runs a query in SWI-Prolog, and writes how Resolvent's result differs, if it does.

compare_with(Text, OurAnswers, OurOutput, OurError, Input) :-
    term_string(Query, Text, [variable_names(Names)]),
    maplist([_=Value, Value]>>true, Names, Values),
    open_string(Input, In), set_input(In), prompt(_, ''),
    nb_setval(answers_, []),
    with_output_to(string(Output), catch((forall(limit(12, Query), note_(Values)), Ball = none), Ball, true)),
    nb_getval(answers_, Reversed), reverse(Reversed, Answers),
    maplist(our_answer_(Names), OurAnswers, Ours),
    term_string(OurBall, OurError), kind_(OurBall, OurKind), kind_(Ball, Kind),
    same_(answers, Ours, Answers), same_(output, OurOutput, Output), same_(error, OurKind, Kind).

note_(Values) :- copy_term(Values, Copy, _), nb_getval(answers_, Earlier), nb_setval(answers_, [Copy|Earlier]).

our_answer_(Names, Text, Values) :-
    term_string(Equations, Text, [variable_names(Ours)]),
    maplist([L=L]>>true, Equations),
    maplist(value_(Ours), Names, Values).

value_(Ours, Name=_, Value) :- ignore(memberchk(Name=Value, Ours)).

% The kind of an error is its name and, for those that have one, its class, such as type_error(integer).
kind_(error(Formal, _), Name-Class) :- !,
    functor(Formal, Name, _),
    ( memberchk(Name, [type_error, domain_error, evaluation_error, permission_error, existence_error]) -> arg(1, Formal, Class) ; Class = any ).
kind_(Ball, Ball).

same_(_, Ours, Theirs) :- Ours =@= Theirs, !.
same_(What, Ours, Theirs) :- format("  ~w: ours ~q, SWI-Prolog's ~q~n", [What, Ours, Theirs]).
