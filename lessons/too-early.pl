% query: area(door, A)
% view: why

width(door, 2).
height(door, 3).

area(Thing, A) :-
    width(Thing, W),
    A is W * H,
    height(Thing, H).
