% task: write
% queries: double(0, M)
% queries: double(s(s(0)), M)
% queries: double(N, s(s(0)))
% queries: double(N, s(s(s(0))))

double(0, 0).
double(s(N), s(s(M))) :- double(N, M).
