% task: rules

p(X, g(Y), Y)
p(f(Z), g(a), Z)
