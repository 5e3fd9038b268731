% query: generate_and_test(Qs)
% view: compare
% vs-query: constrain_and_label(Qs)

:- use_module(library(clpfd)).

generate_and_test(Qs) :-
    board(Qs), label(Qs), safe(Qs).

constrain_and_label(Qs) :-
    board(Qs), safe(Qs), label(Qs).

board(Qs) :- length(Qs, 4), Qs ins 1..4.

safe([]).
safe([Q|Qs]) :- peaceful(Qs, Q, 1), safe(Qs).

peaceful([], _, _).
peaceful([R|Rs], Q, D) :-
    Q #\= R,
    abs(Q - R) #\= D,
    E #= D + 1,
    peaceful(Rs, Q, E).
