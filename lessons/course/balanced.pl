% task: write
% queries: phrase(balanced, [])
% queries: phrase(balanced, [a,a,b,b])
% queries: phrase(balanced, [a,b,a,b])
% queries: phrase(balanced, [b,a])
% queries: phrase(balanced, [a,b,b])
% queries: phrase(balanced, [P,Q,R,S])

balanced --> [].
balanced --> [a], balanced, [b], balanced.
