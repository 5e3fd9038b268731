% level: 3
% query: app(X, [b], [a,b])

app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
