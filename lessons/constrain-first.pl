% query: queens([A,B,C,D])
% view: compare
% vs-select: rightmost

:- use_module(library(clpfd)).

queens(Qs) :-
    maplist(row, Qs),
    safe(Qs).

row(Q) :- between(1, 4, Q).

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
