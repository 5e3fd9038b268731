% tool: unify

p(X, g(Y), f(g(b)))
p(a, Z, f(Z))
