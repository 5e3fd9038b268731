% tool: unify

p(X, g(X))
p(f(Y), g(Y))
