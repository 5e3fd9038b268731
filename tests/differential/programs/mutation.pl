new(counter(0)).
tick(C) :- arg(1, C, N), M is N + 1, setarg(1, C, M).
count([], _).
count([_|T], C) :- tick(C), count(T, C).
swap(I, J, A) :- arg(I, A, X), arg(J, A, Y), setarg(I, A, Y), setarg(J, A, X).
:- dynamic kept/1.

% ?- new(A), new(B), tick(A), tick(A), tick(B).
% ?- new(C), count([a,b,c,d], C).
% ?- new(C), (tick(C), fail ; true).
% ?- new(C), member(N, [5,6]), setarg(1, C, N), tick(C).
% ?- new(C), findall(C, (member(_, [a,b]), tick(C)), L).
% ?- new(C), \+ \+ tick(C), tick(C), C = counter(1).
% ?- T = f(g(a), b), arg(1, T, G), setarg(1, G, z).
% ?- T = f(a), U = T, L = [U, T], setarg(1, T, g(X)), X = 1.
% ?- T = f(X), setarg(1, T, a).
% ?- A = v(1,2,3), swap(1, 3, A), swap(1, 2, A), A =.. L.
% ?- assertz(kept(c(0))), kept(A), kept(B), setarg(1, A, 1), kept(C).
% ?- new(C), tick(C), assertz(kept(C)), tick(C), kept(K).
% ?- T = 1 + 2, setarg(2, T, 5), X is T.
% ?- L = [a,b,c], setarg(2, L, []), length(L, N).
% ?- new(C), catch((tick(C), throw(C)), B, true).
% ?- setarg(0, f(a), b).
% ?- setarg(2, f(a), b).
% ?- setarg(-1, f(a), b).
% ?- setarg(_, f(a), b).
% ?- setarg(1, _, b).
