% ?- sum_of_evens([2,3,4], S).
% ?- sum_of_evens([], S).
% ?- sum_of_evens([1], S).
% ?- total([1,2], S).
sum_of_evens(L, S) :- evens(L, E), total(E, S).

evens([], []).
evens([H|T], [H|R]) :- H mod 2 =:= 0, evens(T, R).
evens([H|T], R) :- H mod 2 =\= 0, evens(T, R).

total([], 0).
total([H|T], S) :- total(T, R), S is R + H.
