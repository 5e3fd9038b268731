% task: write
% queries: grandparent(ana, diana)
% queries: grandparent(ana, berta)
% queries: grandparent(ana, Z)
% queries: grandparent(X, gala)

parent(ana, berta).
parent(ana, carlos).
parent(berta, diana).
parent(berta, elena).
parent(carlos, felix).
parent(elena, gala).

% ---
grandparent(X, Z) :- parent(X, Y), parent(Y, Z).
