% query: sudoku([[1,B,C,D], [E,F,G,2], [I,4,K,L], [M,N,3,P]])

:- use_module(library(clpfd)).

sudoku(Rows) :-
    append(Rows, Cells),
    Cells ins 1..4,
    maplist(all_different, Rows),
    transpose(Rows, Columns),
    maplist(all_different, Columns),
    boxes(Rows),
    label(Cells).

boxes([]).
boxes([[A,B,C,D], [E,F,G,H] | Rows]) :-
    all_different([A,B,E,F]),
    all_different([C,D,G,H]),
    boxes(Rows).
