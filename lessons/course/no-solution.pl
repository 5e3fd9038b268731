% task: rules

q(f(X), Y, X)
q(Y, f(g(Z)), Z)
