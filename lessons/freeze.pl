% query: double(X, Y), digit(X)

double(X, Y) :- freeze(X, Y is 2 * X).

digit(1).
digit(2).
