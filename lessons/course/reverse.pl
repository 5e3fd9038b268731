% task: debug
% bug: 1
% queries: backwards([], R)
% queries: backwards([a], R)
% queries: backwards([a,b,c], R)

backwards(L, R) :- onto(L, [], R).

onto([], Done, Done).
onto([H|T], Done, R) :- onto(T, [H|Done], R).
