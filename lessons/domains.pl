% query: dice(X, Y)

:- use_module(library(clpfd)).

dice(X, Y) :-
    [X, Y] ins 1..6,
    X + Y #= 9,
    X #< Y,
    label([X, Y]).
