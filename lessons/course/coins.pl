% task: debug
% bug: 0
% queries: change(4, 1, Coins)
% queries: change(10, 2, Coins)
% queries: change(12, 3, Coins)
% queries: change(9, 5, Coins)

:- use_module(library(clpfd)).

change(Amount, Count, [Ones,Twos,Fives]) :-
    [Ones,Twos,Fives] ins 0..9,
    Ones + 2*Twos + 5*Fives #= Amount,
    Ones + Twos + Fives #= Count,
    label([Ones,Twos,Fives]).
