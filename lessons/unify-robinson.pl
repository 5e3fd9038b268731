% tool: unify
% algorithm: robinson

P(x, f(y), z)
P(g(u), f(a), z)
P(g(b), v, h(v))
