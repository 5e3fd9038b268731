% query: from(1, N), N mod 2 =:= 0
% max-answers: 2

from(N, N).
from(N, M) :- K is N + 1, from(K, M).
