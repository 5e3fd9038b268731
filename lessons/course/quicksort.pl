% level: 1
% query: quick([3,1,6,4,5,2], S)

quick([], []).
quick([P|T], S) :-
    split(T, P, L, G),
    quick(L, A),
    quick(G, B),
    append(A, [P|B], S).

split([], _, [], []).
split([X|T], P, [X|L], G) :- X =< P, split(T, P, L, G).
split([X|T], P, L, [X|G]) :- X > P, split(T, P, L, G).
