% tool: unify
% algorithm: stack

p(X, X)
p(Y, f(Y))
