% query: less(Y, Y)
% view: compare
% vs-occurs-check: true

less(X, s(X)).
