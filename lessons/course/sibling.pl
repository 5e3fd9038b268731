% task: debug
% bug: 0
% queries: sibling(diana, elena)
% queries: sibling(felix, Y)
% queries: sibling(berta, Y)
% queries: sibling(diana, felix)

parent(ana, berta).
parent(ana, carlos).
parent(berta, diana).
parent(berta, elena).
parent(carlos, felix).
parent(elena, gala).

sibling(X, Y) :- parent(P, X), parent(P, Y), X \= Y.
