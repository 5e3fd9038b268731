% Several long branches side by side, which breadth-first search goes round at every level.
down(0).
down(N) :- N > 0, M is N - 1, down(M).

fan(Width, Length) :- between(1, Width, _), down(Length).
