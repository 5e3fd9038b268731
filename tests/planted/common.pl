% Reading clauses, taking them apart, and running a goal against them within a limit.

% With `unknown` at `fail`, nothing is loaded on demand.
:- use_module(library(lists)).

sentences(Text, Clauses) :- open_string(Text, Stream), read_sentences(Stream, Clauses).

read_sentences(Stream, Clauses) :-
    read_term(Stream, Term, [variable_names(Names)]),
    (   Term == end_of_file -> Clauses = []
    ;   Clauses = [Term-Names|Others], read_sentences(Stream, Others)
    ).

parts((Head :- Body), (:-), Head, Goals) :- !, comma_list(Body, Goals).
parts((Head --> Body), (-->), Head, Goals) :- !, comma_list(Body, Goals).
parts(Head, (:-), Head, []).

whole((:-), Head, [], Head) :- !.
whole((-->), Head, [], (Head --> [])) :- !.
whole(Neck, Head, Goals, Clause) :- comma_list(Body, Goals), Clause =.. [Neck, Head, Body].

% Ending is true, false, limit or error. A predicate without clauses fails.
run(Clauses, Goal, Ending) :-
    gensym(trial, Module),
    set_prolog_flag(Module:unknown, fail),
    forall(member(Clause, Clauses), load(Module, Clause)),
    with_output_to(string(_), limited(Module:Goal, Ending)).

load(Module, (:- Directive)) :- !, Module:Directive.
load(Module, Clause) :- expand_term(Clause, Expanded), forall(expansion(Expanded, One), assertz(Module:One)).

expansion(Expanded, Clause) :- ( is_list(Expanded) -> member(Clause, Expanded) ; Clause = Expanded ), Clause \= (:- _).

limited(Goal, Ending) :-
    catch(call_with_time_limit(2, call_with_inference_limit(Goal, 300000, Result)), Ball, Result = Ball),
    !,
    (   memberchk(Result, [true, !]) -> Ending = true
    ;   memberchk(Result, [inference_limit_exceeded, time_limit_exceeded, error(resource_error(_), _)]) -> Ending = limit
    ;   Ending = error
    ).
limited(_, false).
