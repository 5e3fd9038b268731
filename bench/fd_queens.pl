:- use_module(library(clpfd)).

queens(N, Qs) :- length(Qs, N), Qs ins 1..N, safe(Qs), labeling([ff], Qs).

safe([]).
safe([Q|Qs]) :-
    peaceful(Qs, Q, 1),
    safe(Qs).

peaceful([], _, _).
peaceful([R|Rs], Q, D) :-
    Q #\= R,
    abs(Q - R) #\= D,
    E #= D + 1,
    peaceful(Rs, Q, E).
