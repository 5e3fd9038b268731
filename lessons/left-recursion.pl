% query: above(cup, What)
% view: why
% max-nodes: 2000

on(cup, book).
on(book, table).

above(X, Y) :- on(X, Y).
above(X, Y) :- above(Z, Y), on(X, Z).
