% Many long branches that part only after a long common stem, so that each needs all the bindings of the stem.
down(0).
down(N) :- N > 0, M is N - 1, down(M).

stem(Length, Width, Rest) :- down(Length), between(1, Width, _), down(Rest).
