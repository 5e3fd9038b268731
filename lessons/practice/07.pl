% task: predict
% query: mem(X, [c,a,b]), mem(X, [b,c])

mem(X, [X|_]).
mem(X, [_|T]) :- mem(X, T).
