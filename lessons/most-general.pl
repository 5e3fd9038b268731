% tool: substitute

p(X, f(X))
p(W, Y)
{W/a, X/a, Y/f(a)}
