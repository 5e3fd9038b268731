% ?- sorted([3,1,2], S).
% ?- sorted([], S).
% ?- sorted([2,1], S).
% ?- merged([1,3], [2], M).
sorted([], []).
sorted([X], [X]).
sorted([X,Y|T], S) :- halves([X,Y|T], A, B), sorted(A, SA), sorted(B, SB), merged(SA, SB, S).

halves([], [], []).
halves([X|T], [X|A], B) :- halves(T, B, A).

merged([], L, L).
merged([X|A], [], [X|A]).
merged([X|A], [Y|B], [X|M]) :- X =< Y, merged(A, [Y|B], M).
merged([X|A], [Y|B], [Y|M]) :- X > Y, merged([X|A], B, M).
