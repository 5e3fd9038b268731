% ?- rev([a,b,c], R).
% ?- rev([], R).
% ?- palindrome([a,b,a]).
% ?- palindrome([a,b]).
rev(L, R) :- rev(L, [], R).
rev([], Acc, Acc).
rev([H|T], Acc, R) :- rev(T, [H|Acc], R).

palindrome(L) :- rev(L, L).
