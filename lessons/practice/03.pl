% tool: unify

p(X, f(Y), Y)
p(a, Z, b)
