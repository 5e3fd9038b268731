% tool: substitute

{X/f(Y), Y/Z}
{X/a, Y/b, Z/Y}
p(X, Y, Z)
