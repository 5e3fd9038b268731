% Whether SWI-Prolog finds that a fragment fails or loops, and that no smaller one does.

confirm(Symptom, Text, Query) :-
    sentences(Text, Sentences),
    pairs_keys(Sentences, Clauses),
    term_string(Goal, Query),
    (   \+ has(Symptom, Clauses, Goal) -> writeln(wrong)
    ;   select(Clause, Clauses, Smaller, Others), Clause \= (:- _),
        parts(Clause, Neck, Head, Goals), smaller(Symptom, Goals, Fewer), whole(Neck, Head, Fewer, Smaller),
        has(Symptom, Others, Goal) -> writeln('not minimal')
    ;   writeln(minimal)
    ).

has(failure, Clauses, Goal) :- run(Clauses, Goal, Ending), Ending == false.
has(loop, Clauses, Goal) :- run(Clauses, (Goal, false), Ending), Ending == limit.

smaller(failure, Goals, Fewer) :- select(_, Goals, Fewer).
smaller(loop, Goals, Stopped) :-
    append(Before, After, Goals),
    \+ memberchk(false, Before), After \= [false|_],
    append(Before, [false], Stopped).
