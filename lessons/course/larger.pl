% task: write
% forbid: is, max_list, max_member
% repeats: true
% queries: larger(3, 5, M)
% queries: larger(5, 3, M)
% queries: larger(4, 4, M)
% queries: larger(5, 3, 3)

larger(X, Y, M) :- X >= Y, !, M = X.
larger(_, Y, Y).
