% ?- value(plus(num(2), times(var(x), num(3))), [x-4], V).
% ?- value(num(1), [], V).
% ?- value(var(y), [x-1], V).
% ?- value(minus(var(y), var(x)), [x-1,y-5], V).
value(num(N), _, N).
value(var(X), Env, V) :- lookup(X, Env, V).
value(plus(A, B), Env, V) :- value(A, Env, VA), value(B, Env, VB), V is VA + VB.
value(minus(A, B), Env, V) :- value(A, Env, VA), value(B, Env, VB), V is VA - VB.
value(times(A, B), Env, V) :- value(A, Env, VA), value(B, Env, VB), V is VA * VB.

lookup(X, [X-V|_], V).
lookup(X, [Y-_|Env], V) :- X \= Y, lookup(X, Env, V).
