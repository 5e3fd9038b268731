% level: 2
% query: flies(X)

flies(X) :- bird(X), \+ penguin(X).
bird(pingu).
bird(tweety).
penguin(pingu).
