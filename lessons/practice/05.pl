% tool: substitute

{X/g(Y), Y/Z}
{Y/a, Z/Y, X/b}
