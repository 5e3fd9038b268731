% ?- gcd(12, 18, G).
% ?- gcd(5, 0, G).
% ?- lcm(4, 6, L).
% ?- gcd(7, 3, G).
gcd(A, 0, A).
gcd(A, B, G) :- B > 0, R is A mod B, gcd(B, R, G).

lcm(A, B, L) :- gcd(A, B, G), L is A * B // G.
