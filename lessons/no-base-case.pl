% query: size([a,b], N)
% view: why

size([_|Rest], N) :-
    size(Rest, M),
    N is M + 1.
