% query: factorial(N, 6)

:- use_module(library(clpfd)).

factorial(0, 1).
factorial(N, F) :-
    N #> 0,
    M #= N - 1,
    F #= N * G,
    factorial(M, G).
