% query: count([a,b], N)

:- dynamic total/1.
total(0).

count(List, _) :-
    member(X, List), writeln(X),
    retract(total(N)), M is N + 1,
    assertz(total(M)),
    fail.
count(_, N) :- total(N).
