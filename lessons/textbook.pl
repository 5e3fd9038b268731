% query: Path(a,y)
% goals: conjunction

Path(x,y) ← Arc(x,y)
Path(x,y) ← Arc(x,z) ∧ Path(z,y)

Arc(a,b) ←
Arc(b,c) ←
